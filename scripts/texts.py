"""Finds every text that a user can see, in the source and in the workflows."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
INTERFACE, CORE = "@default", "FieldSiftCore"
# Whatever the core passes to these is shown, however short it is.
_SHOWN_BY = re.compile(r"\w*Error|warn|info|tell|chose|named\w*|require_\w+|choice_named|gdal_errors|damaged|Damage")
# Whatever it passes to these is matched against files or written into them.
_HIDDEN_BY = re.compile(
    r"RuntimeError|AttributeError|NotImplementedError|compile|(full)?match|search|sub|split|find\w*|startswith|endswith|"
    r"remove(pre|suf)fix|r?partition|replace|einsum|get|has_word|ContextVar|cast|TypeVar|ExecuteSQL|Set\w+|strftime|strptime"
)
# Ids, such as a tool's, a parameter's or a column's, and the markup of patterns and formats.
_NOT_PROSE = re.compile(r"^[A-Z0-9_{}:]+$|\\[a-zA-Z(.]|\(\?|^\S*[_|/<\[]\S*$|</|\w\[\"|^%|^\+proj")
# A longer run of words is a phrase only if one of these joins it.
_LONGEST_TERM = 3
_SMALL_WORDS = {
    "a",
    "an",
    "and",
    "are",
    "at",
    "by",
    "for",
    "from",
    "in",
    "is",
    "it",
    "its",
    "no",
    "not",
    "of",
    "on",
    "or",
    "the",
    "to",
    "with",
}
# Messages quote these, but by themselves they look like ids.
_LONE_WORDS = (
    "assumed",
    "commas",
    "semicolons",
    "tabs",
    "spaces",
    "values",
    "mass",
    "moment",
    "pole-dipole",
    "pole-pole",
)
_WORD = re.compile(r"(?<![\w{])[A-Za-z][a-z]+(?!\w)")


def all_texts() -> dict[str, dict[str, str]]:
    """By context, each text and the first file that has it."""
    found: dict[str, dict[str, str]] = {INTERFACE: {}, CORE: {}}
    sources = [(INTERFACE, pattern, _interface_texts) for pattern in ("plugin.py", "algorithms/**/*.py", "gui/**/*.py")]
    sources += [(INTERFACE, "models/*.model3", _workflow_texts), (CORE, "core/**/*.py", _core_texts)]
    for context, pattern, texts_of in sources:
        for path in sorted(ROOT.glob(pattern)):
            for text in texts_of(path):
                found[context].setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def _interface_texts(path: Path) -> Iterator[str]:
    calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
    for call in sorted((call for call in calls if _name_of(call) == "tr"), key=lambda call: call.lineno):
        if isinstance(text := call.args[0], ast.Constant):
            yield str(text.value)


def _workflow_texts(path: Path) -> Iterator[str]:
    """A workflow's name, its help, and the labels of its inputs and outputs."""
    for option in ElementTree.parse(path).iter("Option"):
        if option.get("name") in (
            "model_name",
            "description",
            "component_description",
            "ALG_DESC",
            "SHORT_DESCRIPTION",
        ):
            yield from filter(None, [option.get("value")])


def _core_texts(path: Path) -> Iterator[str]:
    if path.name not in ("__init__.py", "moved.py"):
        source = path.read_text("utf-8")
        yield from _prose_in(ast.parse(source), is_shown=False)
        yield from (word for word in _LONE_WORDS if f'"{word}"' in source)
        # A report words what a job chose by its name, where the form has no label for it.
        yield from (name.replace("_", " ").capitalize() for name in re.findall(r'\.chose\(\s*"([A-Z_]+)"', source))


def _prose_in(node: ast.AST, *, is_shown: bool) -> Iterator[str]:
    """The texts below a node. Those that are not known to be shown must read as phrases."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Compare):
        return
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str)):
        text = _template(node).strip()
        if _WORD.search(text) and not _NOT_PROSE.search(text) and (is_shown or _is_phrase(text)):
            yield text
        for value in getattr(node, "values", ()):
            if isinstance(value, ast.FormattedValue):
                yield from _prose_in(value.value, is_shown=True)
        return
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.Call):
        children = [node.func] if _HIDDEN_BY.fullmatch(_name_of(node)) else children
        is_shown = bool(_SHOWN_BY.fullmatch(_name_of(node))) or (is_shown and _name_of(node) in ("join", "format"))
    elif isinstance(node, ast.ClassDef):
        # Messages give the values of choices.
        is_shown = any(getattr(base, "id", "") == "Enum" for base in node.bases)
    elif isinstance(node, ast.FunctionDef):
        is_shown = False
    elif isinstance(node, ast.Subscript):
        children = [node.value]
    elif isinstance(node, (ast.arg, ast.AnnAssign)):
        children = [child for child in children if child is not node.annotation]
    for child in children:
        yield from _prose_in(child, is_shown=is_shown)


def _is_phrase(text: str) -> bool:
    """As against a single id, or a list of the words that a reader knows."""
    words = text.split()
    if re.search(r"[\u0370-\u1fff\u3000-\uffff]", text):
        return False
    is_list = len(words) > _LONGEST_TERM and text.islower() and "{" not in text and not _SMALL_WORDS & set(words)
    return text[0].isupper() or (len(words) > 1 and not is_list)


def _template(node: ast.JoinedStr | ast.Constant) -> str:
    """With {0}, {1} and so on for its values, whether it is an f-string or is formatted later."""
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    text = "".join(str(part.value) if isinstance(part, ast.Constant) else "{}" for part in parts)
    pieces = re.split(r"\{\w*(?::[^{}]*)?\}", text)
    return pieces[0] + "".join(f"{{{number}}}{piece}" for number, piece in enumerate(pieces[1:]))


def _name_of(call: ast.Call) -> str:
    return str(getattr(call.func, "id", None) or getattr(call.func, "attr", ""))
