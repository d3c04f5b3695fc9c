"""Soundings, and the filters for them. The sheet is in feet, and has a jump that is warned of."""

import numpy as np
from support.parity import Case

from fieldsift import core

FEET = np.array([3, 5, 8, 12, 20, 20, 30, 50, 80, 120, 200, 300])
SERIES, WANTED = [2, 1, 0.5, -1], [1, 0, 0, 0]


def sheet(files):
    rows = ["name,x,y,AB/2 (ft),rho"]
    for n in range(3):
        curve = core.sounding_curve(0.3048 * FEET, [100, 20], [3 + n]) * np.repeat([1, 1 + 0.5 * (n == 1)], [5, 7])
        rows += [f"S{n},{500_000 + 40 * n},7000000,{spacing},{rho:.4g}" for spacing, rho in zip(FEET, curve)]
    (files.folder / "sheet.csv").write_text("\n".join(rows))
    return files.folder / "sheet.csv"


def pair(files):
    (files.folder / "pair.csv").write_text("input,wanted\n" + "".join(f"{a},{b}\n" for a, b in zip(SERIES, WANTED)))
    return files.folder / "pair.csv"


def shaping_filter(files):
    (files.folder / "shaping.csv").write_text("lag,coefficient\n-1,0.5\n0,2\n")
    return files.folder / "shaping.csv"


def inversion(together):
    return Case(
        "vesinvert",
        lambda files: {"INPUT": sheet(files), "CRS": "EPSG:32750", "TOGETHER": together, "LAYERS": 2, "ERROR": 5},
        lambda files, monitor: core.invert_soundings(
            core.read_soundings(sheet(files), monitor=monitor), together=together, layers=2, error=0.05, monitor=monitor
        ),
        tables={
            "MODEL": lambda made: {"resistivity": np.concatenate([r.earth.resistivities for r in made.inversions])},
            "DEPTHS": lambda made: {"depth": made.horizon.depth, "sd_depth": made.horizon.deviation},
        },
        warns="jumps by a factor",
        name="together" if together else "one by one",
    )


CASES = [
    inversion(together=False),
    inversion(together=True),
    Case(
        "vesforward",
        lambda files: {"ARRAY": 8, "MN2": "0.5"},
        lambda files, monitor: core.model_soundings(
            {"model": ([100, 10, 1000], [5, 20])}, array="pole dipole", half_mn=0.5, monitor=monitor
        ),
        tables={"OUTPUT": lambda made: {"ao": made[0].spread.spacings, "rho_a": made[0].apparent}},
    ),
    Case(
        "vesfilter",
        lambda files: {"ARRAY": 2, "DENSITY": 3, "DIGITS": 9},
        lambda files, monitor: core.design_sounding_filter("schlumberger", density=3, digits=9, monitor=monitor),
        tables={"OUTPUT": lambda made: {"coefficient": made.filter.coefficients}},
        warns="No filter reaches",
    ),
    Case(
        "shapingfilter",
        lambda files: {"INPUT": pair(files), "DAMPING": 2},
        lambda files, monitor: core.design_shaping_filter(SERIES, WANTED, damping=0.02, monitor=monitor),
        tables={"OUTPUT": lambda made: {"lag": made.lags, "coefficient": made.coefficients}},
    ),
    Case(
        "vesapply",
        lambda files: {"INPUT": sheet(files), "JOIN": 1},
        lambda files, monitor: core.apply_sounding_filter(
            core.read_soundings(sheet(files), monitor=monitor), joining="hold last", monitor=monitor
        ),
        tables={"OUTPUT": lambda made: {"transform": np.concatenate([curve.filtered for curve in made])}},
        name="curves",
    ),
    Case(
        "vesapply",
        lambda files: {"INPUT": pair(files), "FILTER": shaping_filter(files)},
        lambda files, monitor: core.apply_shaping_filter(SERIES, [0.5, 2], -1, monitor=monitor),
        tables={"OUTPUT": lambda made: {"filtered": made}},
        name="series",
    ),
]
