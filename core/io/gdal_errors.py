"""Calls GDAL the same way whether or not someone has turned its exceptions on for the whole process."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from osgeo import gdal

from ..errors import InputError

T = TypeVar("T")


@contextmanager
def gdal_errors(failure: str) -> Iterator[None]:
    """Keep GDAL quiet, and turn its failures into an `InputError`. `{}` in `failure` stands for GDAL's reason."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        before, _, after = failure.rpartition("{}")
        raise InputError(before + (str(error).strip().rstrip(".") or "no reason given") + after) from error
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
