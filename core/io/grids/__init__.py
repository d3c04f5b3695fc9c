"""Grids on disk, and their cells on the ground."""
