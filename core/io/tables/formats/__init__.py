"""Turns each file format into sheets of cells."""
