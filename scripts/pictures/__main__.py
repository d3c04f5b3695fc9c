"""Remakes the pictures in docs/pictures: scripts/python -m fieldsift.scripts.pictures [NAME...]"""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from ..headless import loaded_plugin, running_qgis
from . import examples, families
from .studio import Studio

if __name__ == "__main__":
    makers = {maker.__name__: maker for maker in (*examples.MAKERS, *families.MAKERS)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", nargs="*", help=f"any of {', '.join(makers)}; by default, all")
    with running_qgis(), loaded_plugin() as provider:
        for name in parser.parse_args().name or makers:
            with tempfile.TemporaryDirectory() as folder:
                makers[name](Studio(provider, Path(folder)))
