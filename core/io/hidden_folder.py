"""The hidden folder in which an output waits, and the sweeping up of those that killed runs have left."""

from __future__ import annotations

import os
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

_PREFIX = ".fieldsift-"
# A folder whose owner cannot be told is left for this long, which is longer than any run.
_ABANDONED_SECONDS = 24 * 3600


class HiddenFolder:
    """`new` holds the files being written, and `earlier` those that they have replaced until all are in place.

    The run holds a lock on a file in it, which the system frees however the run ends.
    """

    def __init__(self, parent: Path) -> None:
        # Not tempfile.mkdtemp: on Windows it retries almost for ever where it may not write, and its files stay
        # readable by their owner alone after they have been moved.
        self.path = parent / f"{_PREFIX}{os.urandom(6).hex()}"
        self.new, self.earlier = self.path / "new", self.path / "earlier"
        self._lock: BinaryIO | None = None
        self.path.mkdir()
        try:
            self.new.mkdir()
            self.earlier.mkdir()
            self._lock = (self.path / "lock").open("wb", buffering=0)
            if _locked(self._lock):
                self._lock.write(b"locked")
        except OSError:
            self.remove()
            raise

    def remove(self) -> None:
        if self._lock is not None:
            self._lock.close()
        shutil.rmtree(self.path, ignore_errors=True)


def sweep(parent: Path) -> None:
    """Remove the hidden folders of runs that are over, first putting back any file that one had only moved aside."""
    with suppress(OSError):
        for folder in list(parent.glob(f"{_PREFIX}*")):
            with suppress(OSError):
                if folder.is_dir() and not folder.is_symlink() and _is_abandoned(folder):
                    for spare in list(folder.glob("earlier/*")) if any(folder.glob("new/*")) else ():
                        if not os.path.lexists(parent / spare.name):
                            os.replace(spare, parent / spare.name)
                    shutil.rmtree(folder, ignore_errors=True)


def _is_abandoned(folder: Path) -> bool:
    lock = folder / "lock"
    if not (lock.is_file() and lock.stat().st_size):
        return time.time() - folder.stat().st_mtime > _ABANDONED_SECONDS
    with lock.open("r+b", buffering=0) as file:
        return _locked(file)


def _locked(file: BinaryIO) -> bool:
    """Try to take the lock on a file, which lasts until it is closed."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True
