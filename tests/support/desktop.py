"""Starts the real QGIS desktop, in a throwaway profile that asks nothing of the network, and runs a script in it."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from .commands import bare_environment

ROOT = Path(__file__).resolve().parents[2]
SETTINGS = r"""
[PythonPlugins]
fieldsift=true
processing=true
db_manager=false
MetaSearch=false
grassprovider=false
sagaprovider=false
otbprovider=false
[qgis]
checkVersion=false
allowVersionCheck=false
showTips=false
askToSaveProjectChanges=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
NewsFeed\httpfeedqgisorg\disabled=true
[app]
askToSaveMemoryLayers=false
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugins]
automatically-check-for-updates=false
[plugin-manager]
automatically-check-for-updates=false
"""


@contextmanager
def screen():
    """A virtual one, since QGIS 3.22 crashes on Qt's offscreen platform, which has no clipboard."""
    words = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


def run_desktop(script, folder, timeout=400, *, plugin=ROOT, **variables):
    """The script starts in `folder`, and must end QGIS itself. With `plugin` as None, QGIS has no FieldSift."""
    profile = folder / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    if plugin is not None:
        (profile / "python" / "plugins" / "fieldsift").symlink_to(plugin)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS if plugin else SETTINGS.replace("fieldsift=true", ""))
    (folder / "tmp").mkdir()
    bare = bare_environment()
    modules = [str(ROOT / "tests"), str(Path(script).parent), bare.get("PYTHONPATH")]
    environment = {
        **bare,
        "LANG": "C.UTF-8",
        "HOME": str(folder),
        "TMPDIR": str(folder / "tmp"),
        "XDG_RUNTIME_DIR": str(folder),
        "PYTHONFAULTHANDLER": "1",
        "PYTHONDONTWRITEBYTECODE": "1",
        "PYTHONPATH": os.pathsep.join(filter(None, modules)),
        **variables,
    }
    programs = (shutil.which(name, path=place) for place in bare["PATH"].split(":") for name in ("qgis.bin", "qgis"))
    program = next(filter(None, programs), None) or sys.exit("QGIS is not installed.")
    words = [program, "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    with screen() as environment["DISPLAY"]:
        return subprocess.run(words, env=environment, cwd=folder, capture_output=True, text=True, timeout=timeout)
