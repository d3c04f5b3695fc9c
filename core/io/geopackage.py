"""Adds tables to a GeoPackage or SpatiaLite database, and keeps what else it holds."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.geometry.gdal_errors import gdal, gdal_errors, ogr, raise_last_failure, succeeded

DATABASES = (".gpkg", ".sqlite")
_SIGNATURE = b"SQLite format 3\0"


def is_database(path: Path) -> bool:
    if path.suffix.lower() not in DATABASES or not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_SIGNATURE)) == _SIGNATURE


def layer_names(path: Path) -> list[str]:
    """The tables and rasters in a database; none if there is no such database."""
    if not is_database(path):
        return []
    with gdal_errors(f"{path.name} is damaged or in use ({{}}). Choose another name."):
        # An empty GeoPackage opens only for writing.
        flags = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
        dataset = succeeded(gdal.OpenEx(str(path), flags))
        if dataset.GetDriver().ShortName != "GPKG":
            return [dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount())]
        rows = succeeded(dataset.ExecuteSQL("SELECT table_name FROM gpkg_contents"))
        names = [row.GetField(0) for row in rows]
        dataset.ReleaseResultSet(rows)
    return [name for name in names if name != "ogr_empty_table"]


def require_no_other_layers(path: Path) -> None:
    """A grid is written as a whole file, so it cannot join other layers."""
    if others := [name for name in layer_names(path) if name.lower() != path.stem.lower()]:
        raise InputError(
            f"{path.name} holds other layers ({', '.join(others[:6])}), which a grid written there would destroy. "
            "Choose another name."
        )


def merge_tables(tables: Mapping[str, Path], target: Path) -> None:
    """Copy each file's one table into a database under a new name, in one transaction: all arrive, or none does."""
    with gdal_errors(f"Cannot write to {target.name} ({{}}). Check the free space, and save any edits to its layers."):
        database = succeeded(gdal.OpenEx(str(target), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR))
        _require_done(database.StartTransaction())
        try:
            for name, file in tables.items():
                source = succeeded(gdal.OpenEx(str(file), gdal.OF_VECTOR))
                _copy_table(source.GetLayer(0), database, name)
            _require_done(database.CommitTransaction())
        except RuntimeError:
            with suppress(RuntimeError):
                database.RollbackTransaction()
            raise


def _copy_table(table: Any, database: Any, name: str) -> None:
    options = ["OVERWRITE=YES", "LAUNDER=NO", f"FID={table.GetFIDColumn()}"]
    copy = succeeded(database.CreateLayer(name, table.GetSpatialRef(), table.GetGeomType(), options))
    for field in table.schema:
        _require_done(copy.CreateField(field))
    for row in table:
        feature = ogr.Feature(copy.GetLayerDefn())
        feature.SetFrom(row)
        _require_done(copy.CreateFeature(feature))
    # This builds the spatial index, while a failure can still be undone.
    _require_done(copy.SyncToDisk())


def _require_done(code: int) -> None:
    raise_last_failure()
    if code:
        raise RuntimeError(gdal.GetLastErrorMsg())
