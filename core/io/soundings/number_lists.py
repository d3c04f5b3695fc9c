"""Lists of numbers as users type them into a form."""

from __future__ import annotations

import math
import re

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import Floats
from ...base.resistivity.sounding import MOST_READINGS
from ..tables.cells import is_ambiguous, to_number

# A judgement: as dense as the densest field soundings, which draws a smooth curve.
_POINTS_A_DECADE = 10


def parse_numbers(text: str, what: str) -> Floats:
    """Numbers between semicolons or spaces, or if there are none, commas."""
    text = text.strip().strip("[]()")
    words = re.split(r"[;\s]+", re.sub(r",\s", " ", text)) if re.search(r"[;\s]", text) else text.split(",")
    # In 5,20,50 the commas can only be separators, but 0,25 might be one number or two.
    if re.fullmatch("[-+]?0,[0-9]+", text):
        raise InputError(f"{what}: '{text:.40}' may be one number or two. Write decimal points, as in 0.25; 0.5.")
    values = []
    for word in filter(None, words):
        value = to_number(word, ".")
        if (
            value is None
            or not math.isfinite(value)
            or ("," in word and is_ambiguous(word))
            or re.match("0[0-9]", word)
        ):
            raise InputError(f"{what}: '{word:.40}' is not a plain number. Write a list such as 100; 2.5; 1000.")
        values.append(value)
    if len(values) > MOST_READINGS:
        raise InputError(f"{what}: the list may have {MOST_READINGS:,} numbers.")
    return np.array(values)


def parse_spacings(text: str, what: str) -> Floats:
    """A list, or a range such as 1..1000."""
    if ".." not in text:
        return parse_numbers(text, what)
    ends = np.concatenate([parse_numbers(end + ";", what) for end in text.split("..", 1)])
    if len(ends) != 2 or not 1e-9 < ends[0] < ends[1] < 1e12:
        raise InputError(f"{what}: a range must go from a positive number to a larger one, as in 1..1000.")
    return spacing_range(*ends)


def spacing_range(first: float, last: float) -> Floats:
    return np.geomspace(first, last, max(round(_POINTS_A_DECADE * math.log10(last / first)), 1) + 1)
