"""The public core's list, its reference page, and the import paths of earlier releases."""

import importlib
import inspect
import re

import pytest
from support.commands import ROOT, command

from fieldsift import core
from fieldsift.scripts.core_reference import CORE_PAGE, SHARED_PARAMETERS, core_reference

PINNED = (ROOT / "tests" / "fixtures" / "public-core.txt").read_text().split()
CALLS = [
    name
    for name in core.__all__
    if name.islower() and getattr(core, name).__module__.startswith("fieldsift.core.jobs.")
]


def test_the_list_is_the_pinned_one():
    assert core.__all__ == sorted(name for name in PINNED if "." not in name)


def test_released_import_paths_lead_to_the_same_things():
    for path in (name for name in PINNED if "." in name):
        module, _, name = path.rpartition(".")
        found = getattr(importlib.import_module(f"fieldsift.core.{module}"), name)
        if inspect.isclass(found) and found.__module__.startswith("fieldsift"):
            assert found is getattr(importlib.import_module(found.__module__), name), path


def test_an_old_path_works_as_the_first_import():
    script = "import fieldsift.core.io.rasters, fieldsift.core.optimal as o; from fieldsift.core.tradeoff import *"
    shown = "; print(o.Pole(5).depth, fieldsift.core.io.rasters.read_grid.__name__, Criterion(1).name)"
    assert command(ROOT / "scripts" / "python", "-c", script + shown).split() == ["5", "read_grid", "NOISE_RATIO"]


def test_the_core_reference_is_current():
    assert CORE_PAGE.read_text(encoding="utf-8") == core_reference(), (
        "Run scripts/python -m fieldsift.scripts.reference"
    )


@pytest.mark.parametrize("name", CALLS)
def test_each_call_documents_its_equation_and_parameters(name):
    call = getattr(core, name)
    text = inspect.cleandoc(call.__doc__)
    assert re.search(r"\n\n    \S", text.partition("Parameters")[0])
    described = {word for names in re.findall(r"^(\S.*?) : ", text, re.MULTILINE) for word in names.split(", ")}
    assert set(inspect.signature(call).parameters) - set(SHARED_PARAMETERS) <= described


def test_no_two_classes_share_a_name():
    sources = [path for folder in ("core", "algorithms", "gui") for path in (ROOT / folder).rglob("*.py")]
    names = [name for path in sources for name in re.findall(r"^class (\w+)", path.read_text("utf-8"), re.MULTILINE)]
    assert {name for name in names if names.count(name) > 1} == set()
