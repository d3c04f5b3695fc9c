"""What the check reports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...base.grid import Grid


@dataclass(frozen=True)
class Damage:
    """A warning, and a way to make the grid without that damage."""

    message: str
    without: Callable[[], Grid]
