"""The commands that a page of the manual gives, and a place to run them as a reader would."""

from __future__ import annotations

import re
import shutil
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def code_blocks(page: Path, language: str) -> list[str]:
    blocks = re.findall(rf"^ *```{language}\n(.*?)^ *```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [textwrap.dedent(block) for block in blocks]


def shell_script(page: Path) -> str:
    """Its `sh` blocks, stopping at the first failure. Blocks that are not meant to be run as they stand are `text`."""
    return "\n".join(["set -e", *code_blocks(page, "sh")])


def like_a_checkout(folder: Path) -> Path:
    """Give a folder the scripts and the samples, and nothing else, so that outputs do not land in the checkout."""
    (folder / "scripts").symlink_to(ROOT / "scripts")
    shutil.copytree(ROOT / "samples", folder / "samples")
    return folder
