"""Moved to `data.crs_option`."""

from ..data.crs_option import grid_crs as grid_crs
