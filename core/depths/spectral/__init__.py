"""Depths to the top and the base of the sources, from spectra in moving windows."""
