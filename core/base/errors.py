"""The errors that users are meant to see."""

from __future__ import annotations

import math
from enum import Enum
from numbers import Integral
from typing import TypeVar

Choice = TypeVar("Choice", bound=Enum)
# Metres: from a micrometre to well beyond the Moon. Any distance outside that is a slip, and its powers may overflow.
_SHORTEST, _LONGEST = 1e-6, 1e9


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class FieldSiftWarning(UserWarning):
    """A doubt about a result, which the tools would show in their log and report."""


class CancelledError(Exception):
    """The user stopped the run."""


def require_positive(what: str, value: float) -> None:
    if not (math.isfinite(value) and value > 0):
        raise InputError(f"{what} must be greater than 0, not {value:g}.")


def require_distance(what: str, metres: float) -> None:
    require_positive(what, metres)
    require_between(what, metres, _SHORTEST, _LONGEST)


def require_between(what: str, value: float, lowest: float, highest: float) -> None:
    if not lowest <= value <= highest:
        raise InputError(f"{what} must be from {lowest:g} to {highest:g}, not {value:g}.")


def choice_named(choices: type[Choice], what: str, name: str | int | Choice) -> Choice:
    """The member with this name, in any case and with spaces for underscores, or with this number."""
    if isinstance(name, choices):
        return name
    if isinstance(name, Integral) and any(member.value == name for member in choices):
        return choices(name)
    members = {key.lower().replace("_", " "): member for key, member in choices.__members__.items()}
    if (found := members.get(str(name).lower().replace("_", " "))) is None:
        raise InputError(f"{what} must be one of {', '.join(map(repr, members))}; not {name!r}.")
    return found
