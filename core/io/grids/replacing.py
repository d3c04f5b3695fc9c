"""What would be lost if an output replaced a grid file."""

from __future__ import annotations

from pathlib import Path

from ...base.errors import InputError
from ...base.geometry.gdal_errors import GdalError
from .crs_sources import sidecar_label
from .formats.bands import open_raster
from .raster_writer import driver_for
from .sources import GridSource

_SURFER = ("GSAG", "GSBG", "GS7BG")


def require_only_a_grid(path: Path) -> None:
    """A result can stand for its input only if that is one grid, in the format that the result will have."""
    dataset = open_raster(GridSource(str(path)), may_be_unknown=True)
    label, written_as = sidecar_label(path), driver_for(path).ShortName
    if dataset is None:
        # Text from elsewhere may have more columns than the three that are written.
        loss = "" if written_as == "XYZ" and label and label.history else "its format and whatever else it holds"
    elif dataset.RasterCount > 1:
        loss = "its other bands"
    elif dataset.GetSubDatasets():
        loss = "its other grids"
    else:
        found = dataset.GetDriver().ShortName
        loss = "" if found == written_as or {found, written_as} <= set(_SURFER) else "its format"
    if loss:
        raise InputError(f"An output written over the input {path.name} would destroy {loss}. Choose another name.")


def files_named_by(header: Path) -> list[Path]:
    """The files that hold the values of a virtual raster or an ER Mapper grid."""
    try:
        dataset = open_raster(GridSource(str(header)), may_be_unknown=True)
    except GdalError:
        return []
    return [] if dataset is None else [Path(file) for file in dataset.GetFileList() or ()]
