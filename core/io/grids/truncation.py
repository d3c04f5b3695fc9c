"""Finds the truncated files that GDAL would pad with zeros, or would find out only after long work."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...base.geometry.gdal_errors import gdal
from ...base.monitor import Monitor
from .formats.stored import damaged, require_length

_TEXT_DRIVERS = ("AAIGrid", "GSAG", "GRASSASCIIGrid")
_RAW_DRIVERS = ("GSBG", "GS7BG", "ENVI")
# A judgement: an ER Mapper header gives its type and offset long before this.
_HEADER_BYTES = 1 << 16


def require_whole(dataset: gdal.Dataset, path: str, monitor: Monitor) -> None:
    if not os.path.isfile(path):
        return
    driver, name, length = dataset.GetDriver().ShortName, os.path.basename(path), os.path.getsize(path)
    cells = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
    data = cells * gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
    if driver in _TEXT_DRIVERS:
        require_length(name, 2 * cells, length)
        warn_if_cut_short(path, monitor)
    elif driver in _RAW_DRIVERS and dataset.GetMetadataItem("file_compression", "ENVI") in (None, "0"):
        header = dataset.GetMetadataItem("header_offset", "ENVI") or ""
        require_length(name, data + (int(header) if header.isdecimal() else 0), length)
    elif driver == "ERS":
        with open(path, "rb") as file:
            text = file.read(_HEADER_BYTES)
        # GDAL lists the file of values last. A translated header only points to a grid in another format.
        values = dataset.GetFileList()[-1]
        if os.path.isfile(values) and not re.search(rb'(?i)DataSetType\s*=\s*"?Translated', text):
            offset = re.search(rb"(?i)HeaderOffset\s*=\s*(\d+)", text)
            require_length(name, data + (int(offset[1]) if offset else 0), os.path.getsize(values))


def warn_if_cut_short(path: str, monitor: Monitor) -> None:
    """A text file cut inside its last number still parses. The only sign is that this number has fewer digits."""
    with open(path, "rb") as file:
        file.seek(max(os.path.getsize(path) - 400, 0))
        tail = file.read()
    decimals = [len(word.partition(b".")[2]) for word in re.findall(rb"[-+.\deE]+", tail)[1:]]
    if re.search(rb"[-.\d]\Z", tail) and len(decimals) > 1 and decimals[-1] < min(decimals[:-1]):
        monitor.warn(f"The last number in {os.path.basename(path)} looks cut short. Check that the file is whole.")


@contextmanager
def classic_netcdf(path: str) -> Iterator[Any]:
    """A classic netCDF file in scipy's reader. Mapping it keeps a false length in its header from being allocated."""
    from scipy.io import netcdf_file

    class ClassicFile(netcdf_file):
        def _read_gatt_array(self) -> None:
            # scipy makes each global attribute one of its own, so one called 'mode' or 'variables' would derail it.
            self._attributes.update(self._read_att_array())

        def __del__(self) -> None:
            """The mapping ends with its last array, and the file is closed below."""

    with open(path, "rb") as file:
        yield ClassicFile(file, mmap=True)


def require_whole_netcdf(path: str) -> None:
    """The netCDF library reads zeros past the end of a classic file, and may crash on a damaged header.

    scipy's reader maps each variable, and fails cleanly.
    """
    if not os.path.isfile(path):
        return
    with open(path, "rb") as file:
        if file.read(4) not in (b"CDF\x01", b"CDF\x02"):
            return
    try:
        with classic_netcdf(path):
            pass
    except (ValueError, TypeError, LookupError, OverflowError, MemoryError) as error:
        raise damaged(os.path.basename(path), "it does not hold what its header describes") from error
