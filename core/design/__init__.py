"""Filters designed from a spectrum or a specification, and how good they are."""
