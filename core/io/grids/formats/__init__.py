"""Readers of the grid formats that GDAL lacks or misreads."""
