"""Runs GMT and harmonica on netCDF grids."""

from __future__ import annotations

import json
import os
import subprocess
import time
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

from ..core.base.lattice import Array

_PLAIN_NETCDF = ["--IO_NC4_DEFLATION_LEVEL=0", "--IO_NC4_CHUNK_SIZE=classic", "--GMT_HISTORY=false"]
# harmonica's guide pads a grid before its FFT. The operation is an expression in the padded grid.
_HARMONICA = """
import json, resource, sys, time, warnings
import harmonica, xarray, xrft
warnings.simplefilter("ignore")
start = time.perf_counter()
for source, target, operation in json.load(sys.stdin):
    grid = xarray.load_dataarray(source).rename(x="easting", y="northing")
    widths = {name: size // 4 for name, size in grid.sizes.items()}
    padded = xrft.pad(grid, widths, mode="edge", constant_values=None)
    xrft.unpad(eval(operation), widths).astype("float32").rename("z").to_netcdf(target, format="NETCDF3_64BIT")
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024)
"""


def write_netcdf(path: Path, values: Array, cell: float) -> Path:
    """An uncompressed grid, from rows that run north to south."""
    with netcdf_file(path, "w", version=2) as file:
        for name, size in zip("yx", values.shape):
            file.createDimension(name, size)
            file.createVariable(name, "d", (name,))[:] = np.arange(size) * cell
        file.createVariable("z", "f", ("y", "x"))[:] = values[::-1]
    return path


def read_netcdf(path: Path) -> Array:
    with netcdf_file(path, mmap=False) as file:
        return np.array(file.variables["z"][::-1], dtype=float)


def gmt_fft(source: Path, target: Path, *options: str) -> float:
    """Run `gmt grdfft`, and give its seconds."""
    start = time.perf_counter()
    subprocess.run(["gmt", "grdfft", str(source), *options, f"-G{target}", "-Ve", *_PLAIN_NETCDF], check=True)
    return time.perf_counter() - start


def harmonica(jobs: list[tuple[Path, Path, str]]) -> tuple[float, float]:
    """Run harmonica on each source, target and operation, and give its seconds, imports left out, and peak bytes."""
    command = [os.environ["PEERS_PYTHON"], "-c", _HARMONICA]
    listed = json.dumps(jobs, default=str).encode()
    seconds, peak = subprocess.run(command, input=listed, check=True, stdout=subprocess.PIPE).stdout.split()
    return float(seconds), float(peak)
