"""Writers for the formats that GDAL does not write, made from their specifications. Arrays are north-up."""

import struct
import zlib

import numpy as np
from osgeo import gdal
from scipy.io import netcdf_file

GEOSOFT_DUMMIES = {"i1": -127, "u1": 255, "i2": -32767, "u2": 65535, "i4": -2147483647, "u4": 4294967295}
ORIGIN, SPACING = (500_000.0, 7_000_000.0), (100.0, 50.0)
TRANSFORM_6_ROWS = (499_950, 100, 0, 7_000_275, 0, -50)


def survey(rows=6, columns=9):
    """Values that differ in every cell and are exact in any type, with a gap off the centre."""
    values = np.arange(rows * columns).reshape(rows, columns) % 101 * 0.5 + 20
    values[1, 2:4] = np.nan
    return values


def geosoft_bytes(values, kind="f4", *, order=1, block=0, rotation=0.0, base=0.0, factor=1.0):
    """`block` is the number of vectors in a compressed block."""
    vectors = values[::-1] if order == 1 else values[::-1].T
    stored = np.where(np.isnan(vectors), GEOSOFT_DUMMIES.get(kind, -1e32), (vectors - base) * factor).astype("<" + kind)
    size_code, steps = stored.itemsize + (1024 if block else 0), SPACING[::order]
    numbers = (size_code, "uif".index(kind[0]), *stored.shape[::-1], order, *steps, *ORIGIN, rotation, base, factor)
    header = struct.pack("<5i7d", *numbers).ljust(512, b"\0")
    if not block:
        return header + stored.tobytes()
    blocks = [bytes(16) + zlib.compress(stored[n : n + block].tobytes()) for n in range(0, len(stored), block)]
    sizes, count = list(map(len, blocks)), len(blocks)
    offsets = 528 + 12 * count + np.cumsum([0, *sizes[:-1]])
    return header + struct.pack(f"<8x2i{count}q{count}i", count, block, *offsets, *sizes) + b"".join(blocks)


def native_gmt_bytes(values, kind="f4", pixels=0, scale=1.0):
    rows, columns = values.shape
    west, south = np.subtract(ORIGIN, np.multiply(SPACING, pixels / 2))
    east, north = west + (columns - 1 + pixels) * SPACING[0], south + (rows - 1 + pixels) * SPACING[1]
    ranges = (west, east, south, north, np.nanmin(values), np.nanmax(values))
    stored = values / scale if kind[0] == "f" else np.nan_to_num(values / scale, nan=np.iinfo(kind).min)
    header = struct.pack("<3i10d", columns, rows, pixels, *ranges, *SPACING, scale, 0)
    return header.ljust(892, b"\0") + stored.astype("<" + kind).tobytes()


def write_old_gmt(path, values):
    size = values.shape[::-1]
    with netcdf_file(path, "w") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", values.size)
        for name, start, step, count in zip(("x_range", "y_range"), ORIGIN, SPACING, size):
            file.createVariable(name, "d", ("side",))[:] = start, start + step * (count - 1)
        file.createVariable("spacing", "d", ("side",))[:] = SPACING
        file.createVariable("dimension", "i", ("side",))[:] = size
        file.createVariable("z", "f", ("xysize",))[:] = values.ravel()
    return path


def gxf_text(stored, *, spacing=SPACING, data=None, **objects):
    """`stored` is in the file's own order. For the default sense that is from the bottom row up."""
    objects = {"POINTS": stored.shape[1], "ROWS": len(stored), "PTSEPARATION": spacing[0], **objects}
    objects |= {"RWSEPARATION": spacing[1], "XORIGIN": ORIGIN[0], "YORIGIN": ORIGIN[1], "DUMMY": -9999}
    data = data or "\n".join(" ".join(f"{value:.2f}" for value in row) for row in np.nan_to_num(stored, nan=-9999))
    return "A survey\n" + "".join(f"#{key}\n{value}\n" for key, value in objects.items()) + f"#GRID\n{data}\n"


def node_rows(values):
    """x, y and the value of each measured node."""
    rows, columns = np.nonzero(np.isfinite(values))
    x, y = ORIGIN[0] + SPACING[0] * columns, ORIGIN[1] + SPACING[1] * (len(values) - 1 - rows)
    return np.column_stack([x, y, values[rows, columns]])


def xyz_text(rows, pattern="{:.1f} {:.1f} {:.2f}"):
    return "".join(pattern.format(*row) + "\n" for row in rows)


def surfer_7(source, path):
    """Not by copying, since GDAL 3.11.5 to 3.13.3 cannot do that for a grid that is not square."""
    given = gdal.Open(str(source))
    band, blank = given.GetRasterBand(1), 1.701410009187828e38
    written = gdal.GetDriverByName("GS7BG").Create(str(path), given.RasterXSize, given.RasterYSize, 1, gdal.GDT_Float64)
    written.SetGeoTransform(given.GetGeoTransform())
    written.SetProjection(given.GetProjection())
    values = np.where(band.GetMaskBand().ReadAsArray() == 0, blank, band.ReadAsArray().astype(float))
    written.GetRasterBand(1).WriteArray(values)
    del written
    return path


def translated(source, target, driver, options=()):
    if driver == "GS7BG":
        return surfer_7(source, target)
    # A strict copy to ER Mapper fails where GDAL lacks that format's table of CRSs, as on Debian 13.
    copy = gdal.GetDriverByName(driver).CreateCopy(str(target), gdal.Open(str(source)), strict=0, options=list(options))
    assert copy is not None, gdal.GetLastErrorMsg()
    return target


def saved(path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path
