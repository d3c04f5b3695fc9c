"""The optimal filters against noise, and lambda."""

from support.parity import Case, grid_case, itself

from fieldsift import core
from fieldsift.core.jobs.linear import removed_part

FIRST = {"OUTPUT": lambda result: result[0]}


def with_a_sample(files, monitor):
    grid, sample = (core.read_grid(files.grid(name)) for name in ("gravity", "milligals"))
    result = core.wiener_filter(grid, core.Settings(signal=sample), monitor=monitor)
    return result, removed_part(grid, result)


CASES = [
    grid_case("denoise", "denoise", "gravity", grids=FIRST),
    grid_case(
        "denoise",
        "denoise",
        "derivative",
        {"ADAPTIVE": True, "RATIO": 0.3},
        {"adaptive": True, "settings": core.Settings(value=0.3)},
        grids=FIRST,
        warns="RATIO is not used",
    ),
    grid_case(
        "downward",
        "downward_continuation",
        "reduced",
        {"CRITERION": 1, "FIELD": 1},
        {"settings": core.Settings("noise ratio", magnetic=True)},
        grids={"OUTPUT": itself},
    ),
    grid_case(
        "optimalderivative",
        "optimal_derivative",
        "derivative",
        {"ORDER": 1, "NOISE_LEVEL": 1e-4},
        {"order": 1, "settings": core.Settings(interference=core.NoiseLevel(1e-4))},
        warns="already a derivative",
    ),
    Case(
        "wiener",
        lambda files: {"INPUT": files.grid("gravity"), "SIGNAL_SAMPLE": files.grid("milligals")},
        with_a_sample,
        {"OUTPUT": lambda both: both[0], "REMOVED": lambda both: both[1]},
    ),
    Case(
        "solvelambda",
        lambda _: {"SUM": 1, "H2_LIST": "4 12"},
        lambda _, monitor: core.solve_lambda(
            1, 2, 5, 8, 0.25, summation="quadrant", tabulate={"h2": [4, 12]}, monitor=monitor
        ),
        tables={"OUTPUT": lambda solution: solution.table},
    ),
]
