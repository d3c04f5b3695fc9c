#!/usr/bin/env python3
"""Builds the zip that QGIS's "Install from ZIP" takes, and prints its path."""

from __future__ import annotations

import argparse
import configparser
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    *("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md"),
    *("algorithms/**/*.py", "core/**/*.py", "gui/**/*.py"),
    *("icons/*.svg", "i18n/*.qm", "i18n/*.ts", "models/*.model3", "samples/*.*"),
    *("README.*.md", "docs/*.md", "docs/*.png", "docs/examples/*.md", "docs/pictures/*.png"),
    # The manual as a site, if scripts/manual has built it.
    "docs/site/**/*.*",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"fieldsift-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in sorted(path for pattern in SHIPPED for path in ROOT.glob(pattern)):
            # A fixed date and mode make the zip the same wherever it is built.
            entry = zipfile.ZipInfo(f"fieldsift/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist", help="where to put it (default: dist)")
    print(build(parser.parse_args().folder))
