"""Grids and tables on disk."""
