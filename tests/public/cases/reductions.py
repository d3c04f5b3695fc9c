"""From instruments' files to anomalies."""

from support.commands import ROOT
from support.parity import Case

from fieldsift import core

SAMPLES = ROOT / "samples"


def observed(files):
    """In um/s2, with heights in feet above the ellipsoid."""
    rows = [row.split(",") for row in (SAMPLES / "gravity_positions.csv").read_text().splitlines()[1:]]
    rows = [f"{name},{x},{y},{float(z) / 0.3048:.2f},{9_791_000 - 2.1 * float(z):.2f}" for name, x, y, z in rows]
    path = files.folder / "observed.csv"
    path.write_text("\n".join(["station,lon,lat,ellipsoidal height (ft),gravity (um/s2)", *rows]))
    return path


CASES = [
    Case(
        "gravimeter",
        lambda files: {
            "INPUT": SAMPLES / "gravimeter.dat",
            "POSITIONS": SAMPLES / "gravity_positions.csv",
            "BASE": "103",
        },
        lambda files, monitor: core.adjust_gravity(
            core.read_gravimeter(SAMPLES / "gravimeter.dat", monitor=monitor),
            positions=core.read_positions(SAMPLES / "gravity_positions.csv", monitor=monitor),
            base="103",
            monitor=monitor,
        ),
        tables={"STATIONS": lambda made: {"gravity": made.gravity, "sd": made.sd, "elevation": made.positions.height}},
        warns="A tare",
    ),
    Case(
        "bouguer",
        lambda files: {"INPUT": observed(files), "DEM": SAMPLES / "dem.asc", "RADIUS": 3000},
        lambda files, monitor: core.bouguer_anomaly(
            core.read_observed_gravity(observed(files), monitor=monitor),
            dem=core.read_grid(SAMPLES / "dem.asc", monitor=monitor),
            radius=3000,
            monitor=monitor,
        ),
        tables={"OUTPUT": lambda made: {"free_air": made.free_air, "complete_bouguer": made.complete_bouguer}},
        warns="above the ellipsoid",
    ),
    Case(
        "magnetometer",
        lambda files: {"INPUT": SAMPLES / "magnetometer.csv"},
        lambda files, monitor: core.correct_magnetics(
            core.read_magnetometer(SAMPLES / "magnetometer.csv", monitor=monitor), monitor=monitor
        ),
        tables={"OUTPUT": lambda made: {"corrected": made.corrected, "raw": made.points.field}},
        warns="no base station",
    ),
]
