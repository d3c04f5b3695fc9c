"""The one import of GDAL, and calls that behave alike whether or not someone has turned its exceptions on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from ..errors import InputError

T = TypeVar("T")
_MISSING = (
    "Grid files, old .xls workbooks and CRSs need GDAL's Python bindings (osgeo), which {}. Use QGIS's own Python, or "
    "run 'conda install -c conda-forge gdal' or 'sudo apt install python3-gdal'. Arrays and DataArrays need no GDAL."
)


class GdalError(InputError):
    """GDAL has refused a file or a CRS."""


class MissingGdalError(InputError, ImportError):
    """GDAL's Python bindings cannot be imported."""


class _MissingBindings:
    """Stands where GDAL's modules would, so that the core imports without them and only their use fails."""

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name) if name.startswith("_") else MissingGdalError(_MISSING.format("this Python lacks"))


try:
    from osgeo import gdal, ogr, osr
except ImportError:
    gdal = ogr = osr = _MissingBindings()


@contextmanager
def gdal_errors(failure: str) -> Iterator[None]:
    """Keep GDAL quiet, and turn its failures into an `InputError`. `{}` in `failure` stands for GDAL's reason."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        before, _, after = failure.rpartition("{}")
        raise GdalError(before + (str(error).strip().rstrip(".") or "no reason given") + after) from error
    except ImportError as error:
        raise MissingGdalError(_MISSING.format(f"do not work with this numpy ({error})")) from error
    finally:
        gdal.PopErrorHandler()


def succeeded(result: T | None) -> T:
    """The result of a GDAL call that returns None on failure."""
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def raise_last_failure() -> None:
    """For calls, such as closing a file, that report a failure only through GDAL's error state."""
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
