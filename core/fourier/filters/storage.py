"""Filters as versioned, readable JSON."""

from __future__ import annotations

import importlib
import json
import math
import pkgutil
from collections.abc import Mapping
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any

from ...base.errors import InputError
from ..storable import KINDS, Storable
from .base import Filter

FORMAT = "fieldsift-filter"
# Of the file format. It rises only if older releases could not read the files.
VERSION = 1
# Bytes. A judgement: room for the most taps that a filter may have, so that a wrong file is refused unread.
LARGEST_FILE = 5_000_000
# A judgement: chains and complements within each other, far more than any tool makes.
_DEEPEST = 20
_UNITS = "Lengths are metres, wavenumbers radians per metre, and angles degrees clockwise from north."


def dump_filter(saved: Filter, made_by: Mapping[str, str] | None = None) -> str:
    """The text of a filter file. `made_by` is a note for readers, and has no effect on the filter."""
    document = {"format": FORMAT, "version": VERSION, "units": _UNITS, "filter": _encode(saved)}
    return json.dumps({**document, "made_by": dict(made_by or {})}, indent=2, allow_nan=False) + "\n"


def load_filter(path: str | Path) -> Filter:
    """The filter in a file that a tool, or `dump_filter`, wrote."""
    return read_filter_file(path)[0]


def read_filter_file(path: str | Path) -> tuple[Filter, dict[str, Any]]:
    """The filter in a file, and the note on how it was made."""
    path = Path(path)
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(f"it is larger than {LARGEST_FILE // 10**6} MB")
        document = json.loads(path.read_bytes())
        note = document.get("made_by") if isinstance(document, dict) else None
        return _open_document(document), note if isinstance(note, dict) else {}
    except OSError as error:
        raise InputError(f"The filter file {path} cannot be read: {error.strerror}.") from error
    except InputError as error:
        raise InputError(f"The filter file {path.name} cannot be used: {str(error).rstrip('.')}.") from error
    except (ValueError, OverflowError, RecursionError) as error:
        raise InputError(
            f"The filter file {path.name} is damaged, or is not JSON ({error}). Save the filter again."
        ) from error


def _open_document(document: Any) -> Filter:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("it is not a FieldSift filter. Choose a file saved from a tool's filter output")
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise InputError("its format version is missing or damaged")
    if version > VERSION:
        raise InputError(f"it has format version {version}, from a newer FieldSift. Update the plugin to open it")
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f".{module.name}", __package__)
    return _decode(document.get("filter"), "Filter", "filter", 0)


def _encode(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_encode(item) for item in value]
    if isinstance(value, Storable):
        return {"kind": value.kind, **{field.name: _encode(getattr(value, field.name)) for field in _fields(value)}}
    return value.item() if hasattr(value, "item") else value


def _fields(storable: Any) -> tuple[Any, ...]:
    return fields(storable)


def _decode(value: Any, annotation: str, name: str, depth: int) -> Any:
    """Build a value of the annotated type: float, int, bool, str, a `Storable`, `X | None` or `tuple[X, ...]`."""
    if depth > _DEEPEST:
        raise InputError("its filters are nested too deeply")
    if annotation.endswith(" | None"):
        return None if value is None else _decode(value, annotation.removesuffix(" | None"), name, depth)
    if annotation.startswith("tuple[") and isinstance(value, list):
        item_type = annotation.removeprefix("tuple[").removesuffix(", ...]")
        return tuple(_decode(item, item_type, name, depth + 1) for item in value)
    if annotation == "float" and type(value) in (int, float) and math.isfinite(value):
        return float(value)
    if annotation in ("int", "bool", "str") and type(value).__name__ == annotation:
        return value
    if isinstance(value, dict) and isinstance(value.get("kind"), str):
        if value["kind"] not in KINDS:
            raise InputError(f"the kind '{value['kind']:.40}' is unknown. It may come from a newer FieldSift")
        if any(base.__name__ == annotation for base in KINDS[value["kind"]].__mro__):
            return _build(value, depth)
    raise InputError(f"'{name}' is missing or has a wrong value")


def _build(entry: dict[str, Any], depth: int) -> Storable:
    kind = KINDS[entry["kind"]]
    unknown = set(entry) - {"kind"} - {field.name for field in _fields(kind)}
    if unknown:
        raise InputError(
            f"'{min(unknown):.40}' is not a setting of '{entry['kind']}'. It may come from a newer FieldSift"
        )
    given = [field for field in _fields(kind) if field.name in entry or field.default is MISSING]
    return kind(**{field.name: _decode(entry.get(field.name), field.type, field.name, depth + 1) for field in given})
