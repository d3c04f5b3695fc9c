"""Remakes docs/panel.png in a real QGIS window: scripts/python -m fieldsift.scripts.panel_picture"""

from __future__ import annotations

import importlib
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

_ROOT = Path(__file__).resolve().parents[1]
# Pixels: wide enough for the panel beside the map, and small enough for a README.
_WINDOW = (1280, 760)


def photograph(user: Any) -> None:
    """The sample survey, with the preview of its residual at the automatic split."""
    user.window.showNormal()
    user.window.resize(*_WINDOW)
    user.desktop.show_panel.trigger()
    user.click(user.panel.sample)
    user.wait(lambda: user.panel.filter.frame is not None)
    user.settle()
    user.canvas.zoomToFullExtent()
    if not user.panel.filter.showing.isChecked():
        user.click(user.panel.filter.showing)
    user.settle()
    user.iface.messageBar().clearWidgets()
    user.window.grab().save(str(_ROOT / "docs" / "panel.png"))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        script = f"from {__spec__.name} import photograph\nfrom support.user import play\nplay(photograph)\n"
        (folder / "start.py").write_text(script)
        importlib.import_module("support.desktop").run_desktop(folder / "start.py", folder)
        sys.exit(json.loads((folder / "outcomes.json").read_text())["photograph"] or None)


if __name__ == "__main__":
    sys.path.insert(0, str(_ROOT / "tests"))
    main()
