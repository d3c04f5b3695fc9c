"""Writes files beside their targets and renames them into place, so that a failure harms nothing."""

from __future__ import annotations

import errno
import os
import sys
import traceback
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..base.errors import InputError
from .hidden_folder import HiddenFolder, sweep
from .sidecars import bystander, parts_of, shares_prj, stale_sidecars
from .swapping import Changes, restore, swap_in


def file_key(path: str | Path) -> tuple[int, int] | str:
    """The same for any two names of one file, whether or not it exists yet."""
    with suppress(OSError, ValueError):
        facts = os.stat(path)
        if facts.st_ino:
            return facts.st_dev, facts.st_ino
    name = os.path.realpath(path)
    return name.lower() if sys.platform in ("win32", "darwin") else name


class Staging:
    """A context whose files all appear if it ends without an error, and otherwise none do.

    Each is written under its final name in a hidden folder, so that formats with sidecar files work too.
    """

    def __init__(self) -> None:
        self._folders: dict[Path, HiddenFolder] = {}
        self._tables: dict[Path, dict[str, HiddenFolder]] = {}
        self._protected: set[tuple[int, int] | str] = set()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, _: type | None, error: BaseException | None, __: object) -> None:
        try:
            if error is None:
                self._commit()
        except (OSError, InputError) as failure:
            error = failure
            if not _is_out_of_room(error):
                raise
        finally:
            _close_files(error)
            for folder in [*self._folders.values(), *(f for tables in self._tables.values() for f in tables.values())]:
                folder.remove()
        if isinstance(error, OSError) and _is_out_of_room(error):
            names = ", ".join(dict.fromkeys(target.name for target in self.targets))
            raise InputError(
                f"Cannot write {names}: {error.strerror}. Nothing was changed. Free some space, or choose another disk."
            ) from error

    @property
    def targets(self) -> list[Path]:
        return [*self._folders, *self._tables]

    def protect(self, files: Iterable[str | Path]) -> None:
        """Let nothing replace or remove these, not even as a sidecar."""
        self._protected.update(map(file_key, files))

    def path_for(self, target: str | Path) -> Path:
        """Where to write `target` for now. Fails at once if the target cannot be written."""
        target = Path(os.path.realpath(target))
        if target not in self._folders:
            _require_writable(target)
            if (other := bystander(target)) is not None:
                raise _taken(target, other)
            for part in parts_of(target):
                _require_not_open(part)
            self._folders[target] = _folder_beside(target)
        return self._folders[target].new / target.name

    def path_for_table(self, database: str | Path, table: str) -> Path:
        """Where to write a database of one table, which will join any others in `database` under this name."""
        database = Path(os.path.realpath(database))
        tables = self._tables.setdefault(database, {})
        if table not in tables:
            _require_writable(database)
            tables[table] = _folder_beside(database)
        return tables[table].new / database.name

    def _commit(self) -> None:
        merges = {}
        for database, tables in self._tables.items():
            from .geopackage import is_database, merge_tables

            files = {name: folder.new / database.name for name, folder in tables.items() if any(folder.new.iterdir())}
            if files and not is_database(database):
                first = next(iter(files))
                self._folders[database] = tables[first]
                del files[first]
            merges[database] = files
        changed: Changes = []
        plans = self._plans()
        for file in (file for changes in plans.values() for file in changes.values() if file and file.is_file()):
            _require_room_to_spare(file)
        try:
            for target, changes in plans.items():
                swap_in(target, changes, self._folders[target].earlier, changed)
            # A database is changed in place, because QGIS may have its other layers open. That cannot be undone.
            for database, files in merges.items():
                if files:
                    merge_tables(files, database)
        except BaseException:
            restore(changed)
            raise

    def _plans(self) -> dict[Path, dict[Path, Path | None]]:
        """For each target, the file that goes to each place, or None where the place is to be cleared."""
        news = {
            target: {target.with_name(file.name): file for file in sorted(folder.new.iterdir())}
            for target, folder in self._folders.items()
        }
        owners: dict[tuple[int, int] | str, Path] = {}
        for target, files in news.items():
            if shares_prj(target):
                self.protect([target.with_suffix(".prj")])
            for place, file in list(files.items()):
                earlier = owners.get(file_key(place), place if file_key(place) in self._protected else None)
                if earlier is None:
                    owners[file_key(place)] = file
                elif file.is_file() and earlier.is_file() and file.read_bytes() == earlier.read_bytes():
                    del files[place]
                else:
                    raise _taken(target, place)
        kept = self._protected | owners.keys()
        return {
            target: {**{old: None for old in stale_sidecars(target) if file_key(old) not in kept}, **files}
            for target, files in news.items()
            if files
        }


def _taken(target: Path, part: Path) -> InputError:
    return InputError(
        f"{target.name} needs {part.name}, which is part of an input or of another dataset. Choose another name."
    )


def _require_writable(target: Path) -> None:
    if target.exists() and not target.is_file():
        raise InputError(f"Cannot write {target}: it is a folder or a device. Give a file name.")
    if target.exists() and not os.access(target, os.W_OK):
        raise InputError(f"Cannot write {target}: the file is read-only. Choose another name.")
    if not target.parent.is_dir():
        raise InputError(f"Cannot write {target}: the folder does not exist. Create it, or choose another.")


def _require_not_open(file: Path) -> None:
    """Windows will not rename an open file, even to its own name. Elsewhere this does nothing."""
    if file.is_file():
        try:
            os.replace(file, file)
        except PermissionError as error:
            raise InputError(
                f"Cannot replace {file}: it is open. Remove its layer from the project, close it in other programs, or "
                "choose another name."
            ) from error


def _require_room_to_spare(file: Path) -> None:
    """A file that cannot take one more byte has met the end of the disk or of a quota, whatever its writer said."""
    with file.open("ab", buffering=0) as opened:
        size = opened.tell()
        opened.write(b"\0")
        opened.truncate(size)


def _is_out_of_room(error: BaseException) -> bool:
    return isinstance(error, OSError) and errno.errorcode.get(error.errno or 0) in ("ENOSPC", "EFBIG", "EDQUOT")


def _folder_beside(target: Path) -> HiddenFolder:
    sweep(target.parent)
    try:
        return HiddenFolder(target.parent)
    except OSError as error:
        raise InputError(f"Cannot write {target}: {error.strerror}. Choose another folder.") from error


def _close_files(error: BaseException | None) -> None:
    """A traceback keeps each failed call's datasets open, and Windows will not remove an open file."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
