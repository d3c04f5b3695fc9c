"""Writes files beside their targets and renames them into place, so that a failure harms nothing."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..errors import InputError

# GDAL would read these, left by an earlier file of the same name, as the new file's statistics, overviews and mask.
_STALE_SIDECARS = (".aux.xml", ".ovr", ".msk")


class Staging:
    """A context whose files all appear if it ends without an error, and otherwise none do.

    Each is written under its final name in a hidden folder, so that formats with sidecar files work too.
    """

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, error_type: type | None, *_: object) -> None:
        try:
            if error_type is None:
                self._commit()
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)

    def path_for(self, target: str | Path) -> Path:
        """Where to write `target` for now. Fails at once if the target cannot be written."""
        target = Path(os.path.realpath(target))
        if target not in self._folders:
            if target.exists() and not target.is_file():
                raise InputError(f"Cannot write {target}: it is a folder or a device. Give a file name.")
            if target.exists() and not os.access(target, os.W_OK):
                raise InputError(f"Cannot write {target}: the file is read-only. Choose another name.")
            if not target.parent.is_dir():
                raise InputError(f"Cannot write {target}: the folder does not exist. Create it, or choose another.")
            try:
                self._folders[target] = Path(tempfile.mkdtemp(prefix=".fieldsift-", dir=target.parent))
            except OSError as error:
                raise InputError(f"Cannot write {target}: {error.strerror}. Choose another folder.") from error
        return self._folders[target] / target.name

    def _commit(self) -> None:
        for target, folder in self._folders.items():
            try:
                written = sorted(folder.iterdir(), key=lambda file: file.name != target.name)
                for file in written:
                    os.replace(file, target.with_name(file.name))
                stale = {target.name + suffix for suffix in _STALE_SIDECARS} - {file.name for file in written}
                for name in stale if written else ():
                    target.with_name(name).unlink(missing_ok=True)
            except OSError as error:
                raise InputError(
                    f"Cannot replace {target}: {error.strerror}. Close it in other programs, or choose another name."
                ) from error
