"""Places and lengths on the Earth and on maps. Only the modules that need a CRS import GDAL."""
