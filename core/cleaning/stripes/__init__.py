"""Finds the stripes of flight lines, and tells them from straight geology."""
