"""Writes files beside their targets and renames them into place, so that a failure harms nothing."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from ..errors import InputError

# GDAL would read these, left by an earlier file of the same name, as the new file's statistics, overviews, mask and
# unsaved GeoPackage edits.
_STALE_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_WITH_PRJ = (".asc", ".bil", ".sdat")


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
        # Each place that has been changed, and where its earlier file waits in case a later step fails.
        changed: list[tuple[Path, Path | None]] = []
        for target, folder in self._folders.items():
            try:
                written = sorted(folder.iterdir())
                changes: dict[Path, Path | None] = dict.fromkeys(_stale_sidecars(target) if written else ())
                changes.update({target.with_name(file.name): file for file in written})
                earlier = Path(tempfile.mkdtemp(dir=folder))
                for place, file in changes.items():
                    if place.is_dir():
                        raise IsADirectoryError(errno.EISDIR, f"{place.name}, which it needs, is a folder")
                    changed.append((place, _set_aside(place, earlier / place.name)))
                    if file is None:
                        place.unlink(missing_ok=True)
                    else:
                        os.replace(file, place)
            except OSError as error:
                _restore(changed)
                raise InputError(
                    f"Cannot replace {target}: {error.strerror}. Close it in other programs, or choose another name."
                ) from error


def _stale_sidecars(target: Path) -> list[Path]:
    files = [target.with_name(target.name + suffix) for suffix in _STALE_SIDECARS]
    # A .prj goes by the name without its extension, so it may belong to a shapefile instead.
    if target.suffix.lower() in _WITH_PRJ and target.exists() and not target.with_suffix(".shp").exists():
        files.append(target.with_suffix(".prj"))
    return [file for file in files if file.is_file()]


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


def _restore(changed: list[tuple[Path, Path | None]]) -> None:
    for place, spare in reversed(changed):
        with suppress(OSError):
            if spare is None:
                place.unlink()
            else:
                os.replace(spare, place)
