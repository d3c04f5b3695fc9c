"""Copies a dataset with the files that go with it, and tells whether a folder can take one."""

from __future__ import annotations

import os
import re
import shutil
from contextlib import suppress
from itertools import count
from pathlib import Path

from .hidden_folder import HiddenFolder
from .sidecars import parts_of

# Added to a dataset's whole name: its statistics and metadata, its overviews, and a database's latest edits.
_AFTER_NAME = (".aux.xml", ".xml", ".ovr", "-wal")
# A judgement: with a folder's path, this stays well within the 260 characters that Windows allows.
_LONGEST_STEM = 80


def can_write_in(folder: Path) -> bool:
    """Tried, and not asked of the system, since Windows calls every folder writable."""
    try:
        HiddenFolder(folder).remove()
    except OSError:
        return False
    return True


def file_stem(words: str) -> str:
    """A name that any system takes for a file."""
    return re.sub(r"[^\w-]+", "_", words).strip("_")[:_LONGEST_STEM] or "result"


def free_path(folder: Path, stem: str, suffix: str) -> Path:
    """A name that no dataset in the folder has yet, whatever its case."""
    taken = {file.name.casefold() for file in folder.iterdir()}
    paths = (folder / f"{stem}{f'_{number}' * (number > 1)}{suffix}" for number in count(1))
    return next(path for path in paths if not any(file.name.casefold() in taken for file in _files_of(path)))


def copy_dataset(source: Path, target: Path, *, may_link: bool = False) -> None:
    """Copy all of it to a free name, or raise OSError and leave nothing. A link takes no time and no room."""
    pairs = [(old, new) for old, new in zip(_files_of(source), _files_of(target)) if old.is_file()]
    try:
        for old, new in pairs:
            with suppress(OSError):
                if may_link:
                    os.link(old, new)
            if not new.exists():
                shutil.copyfile(old, new)
    except OSError:
        for _, new in pairs:
            with suppress(OSError):
                new.unlink()
        raise


def _files_of(dataset: Path) -> list[Path]:
    return [*parts_of(dataset), *(dataset.with_name(dataset.name + ending) for ending in _AFTER_NAME)]
