"""Every tool gives what its call in the core gives: values, metadata, numbers and warnings."""

import importlib
import pkgutil
import re

import pytest
from public import cases
from support.commands import ROOT
from support.parity import Files, assert_same_grid

from fieldsift import core

CASES = [
    case
    for module in pkgutil.iter_modules(cases.__path__)
    for case in importlib.import_module(f"{cases.__name__}.{module.name}").CASES
]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return Files(tmp_path_factory.mktemp("one_path"))


def test_every_tool_has_a_row():
    tools = {path.stem.removesuffix("_tool") for path in ROOT.glob("algorithms/*/*_tool.py")}
    assert tools - {case.tool for case in CASES} == set()


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.tool} {case.name}".strip())
def test_a_tool_gives_what_its_call_gives(run, files, tmp_path, case):
    from support.processing import read_rows

    outputs = {name: tmp_path / f"{name}.tif" for name in case.grids}
    outputs |= {name: tmp_path / f"{name}.gpkg" for name in case.tables}
    by_tool = run(case.tool, **case.parameters(files), **outputs)
    warnings, chosen = [], {}
    result = case.call(files, core.Monitor(warn=warnings.append, on_choice=lambda *choice: chosen.update([choice[:2]])))

    # A dialog adds the labels of the parameters that a warning names.
    assert {re.sub(r" \[[A-Z_0-9]+: .*\]$", "", line) for line in by_tool.warnings.splitlines()} == set(warnings)
    assert case.warns in by_tool.warnings
    numbers = {name: value for name, value in by_tool.items() if isinstance(value, (int, float))}
    assert {name: chosen.get(name) for name in numbers} == pytest.approx(numbers, rel=1e-6, nan_ok=True)
    for name, pick in case.grids.items():
        core.write_grid(pick(result), tmp_path / "call.tif")
        assert_same_grid(by_tool[name], tmp_path / "call.tif", chosen)
    for name, pick in case.tables.items():
        rows = read_rows(by_tool[name])
        assert rows
        for column, values in pick(result).items():
            assert [row[column] for row in rows] == pytest.approx(list(values), rel=1e-6), column
    assert case.grids or case.tables or numbers
