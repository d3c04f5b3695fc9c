"""Moves files into place in a way that can be undone."""

from __future__ import annotations

import errno
import os
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Optional

from ..base.errors import InputError

# Each place that has been changed, and where its earlier file waits in case a later step fails.
Changes = list[tuple[Path, Optional[Path]]]


def swap_in(target: Path, changes: dict[Path, Path | None], earlier: Path, changed: Changes) -> None:
    """Move each file to its place, or clear the place if its file is None, and note that in `changed`."""
    try:
        for place, file in changes.items():
            if place.is_dir():
                raise IsADirectoryError(errno.EISDIR, f"{place.name}, which it needs, is a folder")
            if file is not None and place.is_file():
                with suppress(OSError):
                    shutil.copymode(place, file)
            changed.append((place, _set_aside(place, earlier / place.name)))
            if file is None:
                place.unlink(missing_ok=True)
            else:
                os.replace(file, place)
    except OSError as error:
        raise InputError(
            f"Cannot replace {target}: {error.strerror}. Close it in other programs, or choose another name."
        ) from error


def _set_aside(place: Path, spare: Path) -> Path | None:
    if not os.path.lexists(place):
        return None
    # A second link leaves the file in place until it is replaced. Windows could not delete a link to an open file.
    if os.name != "nt":
        with suppress(OSError):
            os.link(place, spare)
            return spare
    os.replace(place, spare)
    return spare


def restore(changed: Changes) -> None:
    for place, spare in reversed(changed):
        with suppress(OSError):
            if spare is None:
                place.unlink()
            else:
                os.replace(spare, place)
