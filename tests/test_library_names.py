"""Every name and keyword that the core takes from numpy and scipy exists, on lines that no test reaches too."""

import ast
import importlib
import inspect
from contextlib import suppress

from support.commands import ROOT


def resolved(dotted):
    parts = dotted.split(".")
    found = importlib.import_module(parts[0])
    for count, part in enumerate(parts[1:], 2):
        found = getattr(found, part) if hasattr(found, part) else importlib.import_module(".".join(parts[:count]))
    return found


def imported(tree):
    names = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names |= {
                a.asname or a.name.split(".")[0]: a.name if a.asname else a.name.split(".")[0] for a in node.names
            }
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names |= {alias.asname or alias.name: f"{node.module}.{alias.name}" for alias in node.names}
    return {name: full for name, full in names.items() if full.split(".")[0] in ("numpy", "scipy")}


def full_name(node, names):
    if isinstance(node, ast.Attribute):
        return (base := full_name(node.value, names)) and f"{base}.{node.attr}"
    return names.get(node.id) if isinstance(node, ast.Name) else None


def faults(source):
    tree = ast.parse(source)
    names = imported(tree)
    for node in ast.walk(tree):
        name = full_name(node.func if isinstance(node, ast.Call) else node, names)
        try:
            found = resolved(name) if name else None
        except ImportError:
            yield name
            continue
        if found is not None and isinstance(node, ast.Call):
            # Compiled functions have no signature to check.
            with suppress(ValueError, TypeError):
                known = inspect.signature(found).parameters
                if not any(parameter.kind is parameter.VAR_KEYWORD for parameter in known.values()):
                    yield from (f"{name}({word.arg}=)" for word in node.keywords if word.arg and word.arg not in known)


def test_the_check_finds_an_unknown_name_and_an_unknown_keyword():
    source = "import numpy as np\nfrom scipy import fft\nnp.linalg.nothing\nfft.rfft([1], n=2, colour=3)"
    assert set(faults(source)) == {"numpy.linalg.nothing", "scipy.fft.rfft(colour=)"}


def test_the_code_uses_only_what_these_libraries_have():
    files = (path for folder in ("core", "algorithms", "gui") for path in (ROOT / folder).rglob("*.py"))
    found = {f"{path.relative_to(ROOT)}: {fault}" for path in files for fault in faults(path.read_text("utf-8"))}
    assert sorted(found) == []
