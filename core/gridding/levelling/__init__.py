"""Finds a level error on each line, from crossings and from neighbouring lines."""
