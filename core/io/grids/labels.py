"""Reads what a grid's file says of its values, without reading them."""

from __future__ import annotations

from ...base.geometry.gdal_errors import gdal
from ...base.labels import GridLabel


def read_label(source: str, band: int = 1) -> GridLabel:
    """Empty for a file that GDAL cannot open."""
    try:
        dataset = gdal.Open(source)
    except RuntimeError:
        return GridLabel()
    if dataset is None or not 1 <= band <= dataset.RasterCount:
        return GridLabel()
    values = dataset.GetRasterBand(band)
    return GridLabel(values.GetDescription(), values.GetUnitType(), dataset.GetMetadata() or {})
