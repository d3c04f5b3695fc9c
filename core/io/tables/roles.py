"""The one way to choose a table's columns: a heading suggests a role, and the column's values must bear it out.

A reader supplies only its roles, and then asks for their columns:

    DEPTH = Role("the depth", headed("depthtobasement", "depth"), "DEPTH_FIELD", is_required=True)
    WELL = Role("the name", headed("well|borehole"), is_text=True, if_several=Several.FIRST)

    columns = Columns.named(table, {DEPTH: what_the_user_typed}).choose(DEPTH, WELL)
    columns.report(monitor)
    depths = table.measured(columns[DEPTH], Quantity.LENGTH)
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Callable, Optional

from ...base.errors import InputError
from ...base.monitor import Monitor
from .columns import counts_rows, meant_as_numbers, sample
from .model import Table
from .vocabulary import best_match, has_word

# How well a column's heading suits a role: the lowest number is the best, and None rules the column out.
Rank = Callable[[Table, int], Optional[int]]
Check = Callable[[Table, int], object]
# A judgement: a message that lists more columns than this is no longer read.
_MOST_LISTED = 20


class Several(Enum):
    """What is done when several columns suit a role equally well."""

    ASK = auto()
    FIRST = auto()
    ALL = auto()


def headed(*patterns: str, never: str = "") -> Rank:
    """Headings that fit one of these patterns, in `name_key`'s spelling, and hold no word that fits `never`.

    A heading that fits as a whole comes before one that fits by a word, and then an earlier pattern before a later.
    """

    def rank(table: Table, column: int) -> int | None:
        place, is_whole = best_match(table.names[column], dict(enumerate(patterns)))
        if place is None or (never and has_word(table.names[column], never)):
            return None
        return place if is_whole else len(patterns) + place

    return rank


def spelt(*spellings: str) -> Rank:
    """Headings that are one of these but for case, accents, punctuation and unit. An earlier one comes first."""

    def rank(table: Table, column: int) -> int | None:
        return next((place for place, spelling in enumerate(spellings) if column in table.find_all(spelling)), None)

    return rank


@dataclass(frozen=True, eq=False)
class Role:
    """A part that a column can play.

    `description` names it in messages, and `parameter` is the one by which a user gives it. A column must hold
    numbers unless the role `is_text`, and must pass `fits`. The tests in `prefer` part those that `rank` leaves equal.
    """

    description: str
    rank: Rank = lambda table, column: None
    parameter: str = ""
    is_required: bool = False
    is_text: bool = False
    fits: Check = lambda table, column: True
    prefer: Sequence[Check] = ()
    if_several: Several = Several.ASK


@dataclass
class Columns:
    """The role of each column that has one. `given` are those that the user named, and `doubts` tell of guesses."""

    table: Table
    roles: dict[int, Role] = field(default_factory=dict)
    given: frozenset[int] = frozenset()
    doubts: list[str] = field(default_factory=list)

    @classmethod
    def named(cls, table: Table, names: Mapping[Role, str]) -> Columns:
        """Start from the columns that the user gave, by name or by number from 1. Empty names are passed over."""
        roles: dict[int, Role] = {}
        for role, column in ((role, table.column(name)) for role, name in names.items() if name):
            if column in roles:
                raise InputError(
                    f"{table.source}: {table.label(column)} is given for two purposes, as "
                    f"{roles[column].description} and as {role.description}. {table.listing()}."
                )
            roles[column] = role
        return cls(table, roles, frozenset(roles))

    def __getitem__(self, role: Role) -> int:
        """The first column of a role that is known to have one."""
        return self.having(role)[0]

    def get(self, role: Role) -> int | None:
        return next(iter(self.having(role)), None)

    def having(self, *roles: Role, among: Sequence[int] | None = None) -> list[int]:
        return [n for n in (sorted(self.roles) if among is None else among) if self.roles.get(n) in roles]

    def guessed(self, *roles: Role) -> list[int]:
        return [column for column in self.having(*roles) if column not in self.given]

    def unknown(self) -> list[int]:
        """The columns of numbers that have no role yet."""
        return [column for column in self.table.numeric_columns() if column not in self.roles]

    def free(self, *, is_text: bool = False) -> list[int]:
        """The columns that a role may still take. Badly written numbers count, so that they are complained of."""
        columns = range(self.table.width) if is_text else self._meant_as_numbers
        return [column for column in columns if column not in self.roles]

    def best(self, role: Role, among: Iterable[int] | None = None) -> list[int]:
        """The free columns that suit a role best."""
        table, free = self.table, self.free(is_text=role.is_text) if among is None else among
        ranks = {n: rank for n in free if (rank := role.rank(table, n)) is not None and role.fits(table, n)}
        best = [column for column, rank in ranks.items() if rank == min(ranks.values())]
        for test in role.prefer if len(best) > 1 else ():
            best = [column for column in best if test(table, column)] or best
        return best

    def choose(self, *roles: Role) -> Columns:
        """Find the columns of each role in turn, unless it has one."""
        for role in roles:
            if not self.having(role):
                self.assign(role, self.best(role))
        return self

    def assign(self, role: Role, candidates: Sequence[int]) -> None:
        """Give a role to these equal candidates, or to the first of them, or ask which is meant."""
        if len(candidates) > 1 and role.if_several is Several.ASK:
            raise self.question(f"several columns could hold {role.description} ({self.labels(candidates)})", role)
        if not candidates and role.is_required:
            raise self.question(f"no column of {role.description.removeprefix('the ')} was found", role)
        self.roles.update(dict.fromkeys(candidates if role.if_several is Several.ALL else candidates[:1], role))

    def question(self, problem: str, role: Role) -> InputError:
        """An error that lists the columns, and says how to settle a role."""
        start = f"{self.table.source}: {problem}. {self.table.listing()}."
        if role.parameter:
            return InputError(f"{start} Give its column ({role.parameter}) by name or number.")
        return InputError(f"{start} Change the headings, so that one alone names {role.description}.")

    def labels(self, columns: Sequence[int]) -> str:
        return ", ".join(map(self.table.label, columns[:_MOST_LISTED])) + ", ..." * (len(columns) > _MOST_LISTED)

    def report(self, monitor: Monitor) -> None:
        """Log each column's role, and warn of the doubts."""
        roles = dict.fromkeys(role for _, role in sorted(self.roles.items()))
        told = "; ".join(f"{role.description} in {self.labels(self.having(role))}" for role in roles)
        monitor.info(f"{self.table.source} has {told}.")
        for doubt in self.doubts:
            monitor.warn(doubt)

    def warn_of_unused(self, remedy: str, monitor: Monitor, known: Iterable[int] = ()) -> None:
        """Name the columns of numbers that play no part, but for the `known` and those that only count the rows."""
        spare = [n for n in sorted(set(self.unknown()) - set(known)) if not counts_rows(sample(self.table, n))]
        if spare:
            monitor.warn(f"{self.table.source}: the numbers in {self.labels(spare)} are not used. {remedy}")

    @cached_property
    def _meant_as_numbers(self) -> list[int]:
        return sorted({*self.table.numeric_columns(), *meant_as_numbers(self.table)})
