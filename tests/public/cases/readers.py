"""Importing grids."""

from support.parity import Case, itself

from fieldsift import core


def nodes(files):
    path = files.folder / "nodes.xyz"
    rows = [f"{100 * (n % 5)},{100 * (n // 5)},{n * n},{n % 7}" for n in range(20)]
    path.write_text("\n".join(["x,y,bouguer,freeair", *rows, ""]))
    return path


def imported(name, source, warns=""):
    return Case(
        "importgrid",
        lambda files: {"INPUT": source(files), "NODATA": 49},
        lambda files, monitor: core.import_grid(source(files), extra_nodata=[(49.0, 49.0)], monitor=monitor),
        {"OUTPUT": itself},
        warns=warns,
        name=name,
    )


CASES = [
    imported("xyz", nodes, "No CRS was found"),
    imported("gravity", lambda files: files.grid("gravity")),
    imported("reduced", lambda files: files.grid("reduced")),
]
