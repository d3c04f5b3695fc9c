"""Writes the made-up field files: scripts/python -m fieldsift.scripts.samples.field_files samples

The gravity survey crosses hills of 2400 kg/m3 that hide a dense body in a regional field, over two days, with a tare on
the second. The drone's flight has a transit, turns, a lag and a heading error, and its base station has spikes.
"""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np
from scipy import ndimage

from ...core.base.geometry.ground import spatial_reference
from ...core.base.geometry.reprojection import reprojected
from ...core.base.lattice import Array
from ...core.io.instruments.times import date_seconds
from ...core.reductions.bouguer import corrections
from ...core.reductions.clock import DAY, HOUR, time_texts
from ...core.reductions.gravimeter.tide import tide_correction

CRS, ORIGIN, SEED = "EPSG:32750", np.array([500_000.0, 7_000_000.0]), 5
FIRST_DAY = date_seconds("2025-03-14")
# East, north, height and width of each hill, in metres.
HILLS = ((-700, 500, 95, 380), (600, -500, 75, 320), (800, 900, 60, 300), (-500, -900, 50, 420))
PLAIN, DENSITY, TARE = 400.0, 2400.0, 0.12
BASE_GRAVITY = 978_993.482
DEM_CELL, DEM_CELLS = 80.0, 161
LAG, HEADING_ERROR, MAIN_FIELD = 0.6, 5.0, 55_000.0
# East, north, depth below the sensor and peak of each magnetic body, in metres and nT.
BODIES = ((70, 110, 50, 160), (200, 260, 60, 220), (230, 70, 45, -70), (60, 310, 70, 90), (150, 180, 110, 60))


def degrees(places: Array) -> Array:
    return np.column_stack(reprojected(ORIGIN[0] + places[:, 0], ORIGIN[1] + places[:, 1], CRS, "EPSG:4326"))


def ground(east: Array, north: Array) -> Array:
    return PLAIN + sum(top * np.exp(-((east - x) ** 2 + (north - y) ** 2) / (2 * w**2)) for x, y, top, w in HILLS)


def ore_anomaly(east: Array, north: Array, height: Array) -> Array:
    """In mGal: a sphere of 60 million tonnes of excess mass, centred 450 m below the plain."""
    depth = height - PLAIN + 450
    return corrections.G_MGAL * 6e10 * depth / ((east - 200) ** 2 + (north - 100) ** 2 + depth**2) ** 1.5


def regional(east: Array, north: Array) -> Array:
    """In mGal: a sphere 5 km down and 4 km to the north-east, on a level that gives BASE its gravity."""

    def sphere(x: Array | float, y: Array | float) -> Array | float:
        return corrections.G_MGAL * 3e13 * 5000 / ((x - 3000) ** 2 + (y - 2500) ** 2 + 5000**2) ** 1.5

    return np.asarray(sphere(east, north) - sphere(0, -1700) - 30)


def observed_gravity(places: Array, height: Array) -> Array:
    """The terrain is summed ring by ring over the true hills, and not from the DEM."""
    edges, angles = np.geomspace(0.5, 6400, 150), np.linspace(0, 2 * np.pi, 72, endpoint=False)[:, None]
    radii, terrain = np.sqrt(edges[1:] * edges[:-1]), []
    for (east, north), own in zip(places, height):
        rise = ground(east + radii * np.sin(angles), north + radii * np.cos(angles)) - own
        terrain.append(2 * np.pi * np.sum(np.diff(edges) * np.mean(1 - radii / np.hypot(radii, rise), axis=0)))
    latitude = degrees(places)[:, 1]
    normal = corrections.normal_gravity(latitude, corrections.NormalGravity.GRS80)
    normal -= corrections.free_air_correction(latitude, height) + corrections.atmospheric_correction(height)
    rock = corrections.slab_attraction(height, DENSITY) + corrections.cap_less_slab(height, DENSITY)
    return (
        normal
        + rock
        - corrections.G_MGAL * DENSITY * np.array(terrain)
        + regional(places[:, 0], places[:, 1])
        + ore_anomaly(places[:, 0], places[:, 1], height)
    )


def write_gravity_survey(folder: Path, generator: np.random.Generator) -> None:
    axis = np.arange(-1400.0, 1401, 350)
    places = np.array([(east, north) for row, north in enumerate(axis) for east in axis[:: (-1) ** row]])
    places = np.vstack([[0, -1700], places + generator.normal(0, 30, places.shape)])
    names, height = ["BASE", *map(str, range(101, 100 + len(places)))], ground(*places.T).round(2)
    gravity, where = observed_gravity(places, height), degrees(places)
    rows = [f"{name},{x:.6f},{y:.6f},{z:.2f}" for name, (x, y), z in zip(names, where, height)]
    (folder / "gravity_positions.csv").write_text("\n".join(["station,longitude,latitude,elevation_m", *rows, ""]))
    rows = ["/\t\tCG-6 Survey", "/\t\tSurvey Name:\tmade-up sample", "/\t\tInstrument Serial Number:\t1"]
    rows.append("/Station\tDate\tTime\tCorrGrav\tLine\tStdDev\tTideCorr\tInstrHeight\tLatUser\tLonUser")
    for day, stations in enumerate(np.array_split(np.arange(1, len(places)), 2)):
        # Each loop ends by repeating one of its own stations, and then the base.
        route = [0, *(n for loop in np.array_split(stations, 5) for n in (*loop, loop[2], 0))]
        for visit, n in enumerate(route):
            time = FIRST_DAY + day * DAY + visit * 600 + np.array([0.0, 60.0])
            drift = 0.02 * visit * 600 / HOUR + 0.3 * day + TARE * (day == 1 and visit >= 31)
            readings = (
                gravity[n] - gravity[0] + 3500 + drift + generator.normal(0, 0.004) + generator.normal(0, 0.002, 2)
            )
            tides = tide_correction(time, *where[0])
            for stamp, reading, tide in zip(time_texts(time, "s"), readings, tides):
                cells = [names[n], *stamp.split("T"), f"{reading:.4f}", "1", "0.020", f"{tide:.4f}", "0.000"]
                rows.append("\t".join([*cells, f"{where[0, 1]:.4f}", f"{where[0, 0]:.4f}"]))
    (folder / "gravimeter.dat").write_text("\n".join([*rows, ""]))


def write_dem(folder: Path) -> None:
    axis = (np.arange(DEM_CELLS) - DEM_CELLS // 2) * DEM_CELL
    west, south = ORIGIN + axis[0] - DEM_CELL / 2
    header = f"ncols {DEM_CELLS}\nnrows {DEM_CELLS}\nxllcorner {west}\nyllcorner {south}\ncellsize {DEM_CELL}"
    np.savetxt(folder / "dem.asc", ground(axis, axis[::-1, None]).round(1), "%g", header=header, comments="")
    (folder / "dem.prj").write_text(spatial_reference(CRS).ExportToWkt() + "\n")


def magnetic_anomaly(places: Array) -> Array:
    """In nT, of dipoles at the magnetic pole."""
    total = np.zeros(len(places))
    for east, north, depth, peak in BODIES:
        squared = np.sum((places - (east, north)) ** 2, axis=1)
        total += peak * depth**3 * (depth**2 - squared / 2) / (depth**2 + squared) ** 2.5
    return total


def write_flight(folder: Path, generator: np.random.Generator) -> None:
    """Fifteen lines 20 m apart, flown at 8 m/s and logged twice a second."""
    corners = [(-150.0, -120.0)]
    for line in range(15):
        first, last = (0, 380)[:: (-1) ** line]
        corners += [(20.0 * line, first), (20.0 * line, last), (20.0 * line + 10, last + 15 * (-1) ** line)]
    distance = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    seconds = np.arange(0, distance[-1] / 8, 0.5)
    track = np.column_stack([np.interp(8 * seconds, distance, axis) for axis in np.transpose(corners)])
    track = ndimage.gaussian_filter1d(track, 1.2, axis=0)
    track += ndimage.gaussian_filter1d(generator.normal(0, 2.5, track.shape), 8, axis=0)
    base_seconds = np.arange(-300, seconds[-1] + 300, 5)
    variation = ndimage.gaussian_filter1d(np.cumsum(generator.normal(0, 0.7, len(base_seconds))), 4)
    field = MAIN_FIELD + np.interp(seconds - LAG, seconds, magnetic_anomaly(track))
    field += HEADING_ERROR / 2 * np.cos(np.arctan2(*np.gradient(track, axis=0).T))
    field += np.interp(seconds, base_seconds, variation) + generator.normal(0, 0.1, len(field))
    start = FIRST_DAY + 2 * HOUR
    rows = [
        f"{stamp[:-2]},{y:.6f},{x:.6f},{value:.1f}"
        for stamp, (x, y), value in zip(time_texts(start + seconds, "ms"), degrees(track), field)
    ]
    (folder / "magnetometer.csv").write_text("\n".join(["time,latitude,longitude,total_field_nT", *rows, ""]))
    base = MAIN_FIELD - 20 + variation + generator.normal(0, 0.05, len(variation))
    base[[90, 91, 170]] += (45, 60, -80)
    rows = [
        f"{stamp[11:].replace(':', '')}.0  {value:.2f} 99"
        for stamp, value in zip(time_texts(start + base_seconds, "s"), base)
    ]
    header = ["/Gem Systems GSM-19 (a made-up sample)", "/ID 1 file 01survey.b   14 III 25", "/time nT sq"]
    (folder / "magnetometer_base.txt").write_text("\n".join([*header, *rows, ""]))


def write_all(folder: Path) -> None:
    write_gravity_survey(folder, np.random.default_rng(SEED))
    write_dem(folder)
    write_flight(folder, np.random.default_rng(SEED))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to write the files")
    write_all(parser.parse_args().folder)
