"""Tells repeated readings of one sounding from several soundings."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...base.monitor import Monitor
from ..tables.vocabulary import has_word
from .columns import SheetColumns
from .roles import PER_READING, READINGS, Role, role_of
from .shapes import agree

# Repeats differ by noise. Neighbouring soundings may be nearly as alike, but those are given as resistivities.
_REPEATS_AGREE = {Role.RESISTIVITY: 0.1, Role.RESISTANCE: 0.25, Role.VOLTAGE: 0.25}
_REPEAT_WORDS = "[ri]?[0-9]+|readings?|trial|repeat|run|stack|normal|forward|reversed?|lectura|mesure|pengukuran"


def find_repeats(
    columns: SheetColumns, found: Mapping[Role, Sequence[int]], leading: Sequence[int], monitor: Monitor
) -> list[dict[Role, int]]:
    """The columns of each reading, if those such as V1, I1, V2, I2 repeat one sounding rather than hold several."""
    table, count = columns.table, max(len(found.get(role, ())) for role in READINGS)
    if count < 2:
        return []
    role = columns.roles[leading[0]]
    repeats = [
        {
            each: found[each][min(index, len(found[each]) - 1)]
            for each in PER_READING
            if each in found and (len(found[each]) == 1 or index < len(found[each]))
        }
        for index in range(count)
    ]
    if len(leading) == 1:
        return repeats
    titles = {row.cell(column) for row in table.title[-1:] for column in leading if sum(map(bool, row.cells)) > 1}
    if columns.given.issuperset(leading):
        are_named = role is Role.RESISTIVITY
    else:
        stems = {re.sub("[0-9]", "", table.names[column]) for column in leading}
        are_named = not all(role_of(stem) in READINGS or has_word(stem, _REPEAT_WORDS) for stem in stems)
    if are_named or sum(not has_word(title, _REPEAT_WORDS) for title in titles - {""}) > 1:
        return []
    values = [columns.values(own[role]) for own in repeats if role in own]
    if role is Role.VOLTAGE:
        with np.errstate(all="ignore"):
            values = [each / columns.values(own.get(Role.CURRENT, own[role])) for each, own in zip(values, repeats)]
    labels = f"{table.source}: {', '.join(map(table.label, leading[:10]))}"
    if not agree(values, _REPEATS_AGREE[role]):
        if role is not Role.RESISTIVITY:
            monitor.warn(f"{labels} differ too much to be repeats, so each is a sounding. To use one, set COLUMNS.")
        return []
    if role is Role.RESISTIVITY:
        monitor.warn(
            f"{labels} agree, so they are averaged. If they are separate soundings, list them as rho (COLUMNS)."
        )
    else:
        monitor.info(f"{labels} are repeated readings, and are averaged.")
    return repeats
