"""Points a layer at another file, and keeps all else about it."""

from __future__ import annotations

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsRasterLayer


def change_source(layer: QgsMapLayer, source: str, provider: str) -> None:
    """QGIS alone would forget a CRS or nodata values that the user has set, and how a raster is resampled."""
    was_valid, crs, style = layer.isValid(), layer.crs(), QgsMapLayerStyle()
    bands = range(1, layer.bandCount() + 1) if was_valid and isinstance(layer, QgsRasterLayer) else ()
    data = layer.dataProvider()
    gaps = {band: (data.userNoDataValues(band), data.useSourceNoDataValue(band)) for band in bands}
    if was_valid:
        style.readFromLayer(layer)
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    if not (was_valid and layer.isValid()):
        return
    style.writeToLayer(layer)
    layer.setCrs(crs)
    for band, (ranges, uses_own) in gaps.items():
        layer.dataProvider().setUserNoDataValue(band, ranges)
        layer.dataProvider().setUseSourceNoDataValue(band, uses_own)
    layer.triggerRepaint()
