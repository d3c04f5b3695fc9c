"""Grids, tables and other inputs and outputs that several families share."""
