"""The relief tool. Its picture is no grid, so tests/display/test_relief.py compares that with the call's."""

from support.parity import Case

from fieldsift import core

CASES = [
    Case(
        "relief",
        lambda files: {"INPUT": files.grid("derivative"), "OUTPUT": files.folder / "relief.tif"},
        lambda files, monitor: core.shaded_relief(core.read_grid(files.grid("derivative")), monitor=monitor),
    )
]
