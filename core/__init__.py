"""The mathematics, on numpy arrays. Nothing here imports QGIS or Qt, and only `core.io` imports GDAL."""
