"""Map sheets for a report: ordinary QGIS layouts, made of QGIS's own items."""
