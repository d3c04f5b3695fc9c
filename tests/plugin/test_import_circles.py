"""import-linter holds the order of the core's folders. This holds that no files within one import each other."""

import ast
from graphlib import TopologicalSorter

from support.commands import ROOT


def imported_files(path):
    """Imports inside functions, and those for type checking, count too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            home = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                candidates = [home / f"{alias.name}.py", home / alias.name / "__init__.py"]
                candidates += [home.with_suffix(".py"), home / "__init__.py"]
                yield next(candidate for candidate in candidates if candidate.exists())


def test_no_files_of_the_core_import_each_other_in_a_circle():
    graph = {path: set(imported_files(path)) for path in ROOT.glob("core/**/*.py")}
    assert set(graph) <= set(TopologicalSorter(graph).static_order())
