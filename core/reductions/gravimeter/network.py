"""One least-squares adjustment of all occupations, over all sessions and meters.

    reading = gravity(station) + offset(session) + rate(session) time + further terms + error

The further terms are tares, curved drift and a meter's scale. Each is added only where the repeats demand it, and the
same test finds the occupations that disagree with the rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from scipy import linalg, sparse, special
from scipy.sparse.csgraph import connected_components

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ..clock import HOUR, span_text
from ..columns import listed, numbered, quoted
from .occupations import Occupations
from .readings import KnownStations

# In mGal/h. A judgement: a quartz spring drifts by up to about 1 mGal a day. It counts only where no repeat shows
# drift.
_RATE_SD = 0.05
# In mGal: how well a station repeats when the meter is set up again. Makers state 0.005, and field work gives more.
_USUAL_SETUP_SD = 0.008
# A judgement: that figure counts as this many repeats, so it rules a small survey and hardly touches a large one.
_PRIOR_REPEATS = 3.0
# In mGal: the deviation given to a station that is held, well below any meter's resolution.
_HELD_SD = 1e-5
# In mGal. A smaller fault is left in, as other programs leave it: real errors reach five deviations more often than
# normal ones would.
_LEAST_FAULT = 5 * _USUAL_SETUP_SD
# The chance that a faultless survey is given a further term.
_FALSE_ALARM = 0.01
# Two explanations whose effects on the residuals correlate by more than this cannot be told apart.
_ALIKE = 0.99
# A term is untestable if the other unknowns absorb all but this share of its square.
_UNTESTABLE = 1e-3
# The estimate of the set-up error settles to a percent within these rounds.
_VARIANCE_ROUNDS = 8
# So many faults are sought past the last significant one, since several large faults hide each other.
_LOOK_AHEAD = 4


class TermKind(Enum):
    BLUNDER = "blunder"
    CURVE = "curved drift"
    TARE = "tare"
    SCALE = "scale"


@dataclass(frozen=True, eq=False)
class Term:
    """`size` times `shape` is its part in the readings of the occupations `rows`.

    A tare lies between the occupations `between`, and its shape rises from 0 to 1 over that time.
    """

    kind: TermKind
    rows: Array
    shape: Array
    between: tuple[int, int] = (0, 0)
    size: float = 0.0


@dataclass(frozen=True, eq=False)
class Network:
    """`stations`, `gravity` and `sd` are by station; `rate` and `rate_sd` (mGal/h) by session; the rest by occupation.

    `drift` is all that the meter adds to a reading, and `redundancy` the share of an occupation's error that shows in
    its `residual`: 0 where nothing checks it. `setup_sd` is the error that setting up adds to the readings' own.
    """

    occupations: Occupations
    stations: Array
    gravity: Array
    sd: Array
    drift: Array
    residual: Array
    redundancy: Array
    rate: Array
    rate_sd: Array
    setup_sd: float
    terms: tuple[Term, ...]

    def of_kind(self, kind: TermKind) -> list[Term]:
        return [term for term in self.terms if term.kind is kind]

    @property
    def is_blunder(self) -> Array:
        """The occupations that disagree with the rest, and have been given little weight."""
        blunders = np.zeros(len(self.occupations), bool)
        for term in self.of_kind(TermKind.BLUNDER):
            blunders[term.rows] = True
        return blunders

    @property
    def is_suspect(self) -> Array:
        """The occupations whose residuals are improbable, though too small to be set aside."""
        expected = np.sqrt(np.maximum(self.redundancy, _UNTESTABLE) * (self.occupations.sd**2 + self.setup_sd**2))
        return np.asarray((np.abs(self.residual) > np.maximum(3 * expected, _LEAST_FAULT / 2)) & ~self.is_blunder)

    @property
    def is_doubtful(self) -> Array:
        """The occupations that are in any doubt, with those that a tare may have come before or after."""
        doubtful = self.is_blunder | self.is_suspect
        for term in self.of_kind(TermKind.TARE):
            doubtful[term.between[0] + 1 : term.between[1]] = True
        return np.asarray(doubtful)

    @property
    def has_drift_control(self) -> Array:
        """The sessions whose drift is measured, rather than assumed."""
        return np.asarray(self.rate_sd < _RATE_SD / np.sqrt(2))


class Adjustment:
    """The weighted equations, with the stations eliminated by taking each row from its station's weighted mean.

    The rows are the occupations, then the known stations, and then one for each session that says rate = 0 loosely.
    Only the `active` rows, those of stations with more than one, say anything of the meter.
    """

    def __init__(
        self, occupations: Occupations, known: KnownStations, setup_sd: float, terms: tuple[Term, ...] = ()
    ) -> None:
        self.occupations, self.known, self.setup_sd, self.terms = occupations, known, setup_sd, terms
        self.count, self.sessions = len(occupations), int(occupations.session[-1]) + 1
        self.stations, self.station = numbered(np.append(occupations.station, known.station))
        variance = occupations.sd**2 + setup_sd**2
        for term in terms:
            if term.kind is TermKind.BLUNDER:
                variance[term.rows] += term.size**2
        weight = 1 / np.append(variance, np.maximum(known.sd, _HELD_SD) ** 2)
        self.station_weight = np.bincount(self.station, weight)
        shares = weight / self.station_weight[self.station]
        self._station_mean = sparse.csr_matrix((shares, (self.station, np.arange(len(weight)))))
        self.active = np.flatnonzero(np.bincount(self.station)[self.station] > 1)
        self._root_weight = np.sqrt(weight[self.active])
        self.fitted = [term for term in terms if term.kind is not TermKind.BLUNDER]
        self.design = self.columns([*self._offsets_and_rates(), *self.fitted])
        reduced = self.reduced(self.design)
        reduced[len(self.active) :, self.sessions : 2 * self.sessions] = np.eye(self.sessions) / _RATE_SD
        self.basis, self.triangle = linalg.qr(reduced, mode="economic")
        self.observed = np.append(occupations.gravity, known.gravity)
        right_side = self.reduced(sparse.csr_matrix(self.observed[:, None]))[:, 0]
        self.unknowns = linalg.solve_triangular(self.triangle, self.basis.T @ right_side)
        self.weighted_residual = self.unexplained(right_side)
        self.gravity = self._station_mean @ (self.observed - self.design @ self.unknowns)
        self.redundancy = np.zeros(len(weight))
        self.redundancy[self.active] = 1 - shares[self.active] - np.sum(self.basis[: len(self.active)] ** 2, axis=1)

    def _offsets_and_rates(self) -> list[Term]:
        sessions = [np.flatnonzero(self.occupations.session == number) for number in range(self.sessions)]
        offsets = [Term(TermKind.CURVE, rows, np.ones(len(rows))) for rows in sessions]
        return offsets + [Term(TermKind.CURVE, rows, self.hours(rows)) for rows in sessions]

    def hours(self, rows: Array) -> Array:
        """From the middle of these occupations."""
        return (self.occupations.time[rows] - self.occupations.time[rows].mean()) / HOUR

    def columns(self, terms: list[Term]) -> sparse.csr_matrix:
        rows, shapes = np.concatenate([term.rows for term in terms]), np.concatenate([term.shape for term in terms])
        column = np.repeat(np.arange(len(terms)), [len(term.rows) for term in terms])
        return sparse.csr_matrix((shapes, (rows, column)), shape=(len(self.station), len(terms)))

    def reduced(self, columns: sparse.csr_matrix) -> Array:
        """Columns less their stations' means, over the deviation of each active row."""
        centred = (columns[self.active] - (self._station_mean @ columns)[self.station[self.active]]).toarray()
        return np.vstack([centred * self._root_weight[:, None], np.zeros((self.sessions, columns.shape[1]))])

    def unexplained(self, reduced: Array) -> Array:
        return np.asarray(reduced - self.basis @ (self.basis.T @ reduced))

    def misfits(self, changes: Array) -> Array:
        """The sum of squared weighted residuals, if each column of `changes` were added to the occupations."""
        padded = np.vstack([changes, np.zeros((len(self.known), changes.shape[1]))])
        residuals = self.weighted_residual[:, None] + self.unexplained(self.reduced(sparse.csr_matrix(padded)))
        return np.asarray(np.sum(residuals**2, axis=0))

    @property
    def freedom(self) -> float:
        """The degrees of freedom of the repeats."""
        return float(self.redundancy.sum())

    @property
    def misfit(self) -> float:
        return float(np.sum(self.weighted_residual[: len(self.active)] ** 2))

    def is_significant(self, gain: float, trials: int, left: float) -> bool:
        """Student's test of a fall in the misfit, the largest of so many trials, against the misfit that is `left`."""
        freedom = max(self.freedom - 1, 0) + _PRIOR_REPEATS
        variance = (max(left, 0) + _PRIOR_REPEATS * (_USUAL_SETUP_SD / self.setup_sd) ** 2) / freedom
        return bool(gain / variance > special.stdtrit(freedom, 1 - _FALSE_ALARM / (2 * trials)) ** 2)

    def with_setup_error(self) -> Adjustment:
        """With the set-up error s that the residuals show: s^2 <- (s^2 misfit + n s0^2) / (freedom + n)."""
        fit = self
        for _ in range(_VARIANCE_ROUNDS):
            squares = fit.setup_sd**2 * fit.misfit + _PRIOR_REPEATS * _USUAL_SETUP_SD**2
            setup_sd = float(np.sqrt(squares / (fit.freedom + _PRIOR_REPEATS)))
            fit = Adjustment(self.occupations, self.known, setup_sd, self.terms)
        return fit

    def network(self) -> Network:
        """var(gravity) = 1 / (the station's weight) + a C a', for its mean row a and the unknowns' covariance C."""
        root_covariance = linalg.solve_triangular(self.triangle, np.eye(len(self.triangle)))
        variance = 1 / self.station_weight + np.sum(((self._station_mean @ self.design) @ root_covariance) ** 2, axis=1)
        sizes = self.unknowns[2 * self.sessions :]
        terms = [replace(term, size=float(size)) for term, size in zip(self.fitted, sizes)]
        for term in terms:
            if term.kind is TermKind.TARE:
                # The tare came before an occupation with the probability `shape`.
                np.add.at(variance, self.station[term.rows], term.size**2 * term.shape * (1 - term.shape))
        variance[self.station[self.count :][self.known.sd == 0]] = 0
        drift = (self.design @ self.unknowns)[: self.count]
        rates = slice(self.sessions, 2 * self.sessions)
        return Network(
            self.occupations,
            self.stations,
            # Or the base would read -3e-17.
            self.gravity.round(8) + 0.0,
            np.sqrt(variance),
            drift,
            self.occupations.gravity - drift - self.gravity[self.station[: self.count]],
            self.redundancy[: self.count],
            self.unknowns[rates],
            np.linalg.norm(root_covariance[rates], axis=1),
            self.setup_sd,
            (*terms, *(term for term in self.terms if term.kind is TermKind.BLUNDER)),
        )


def plain_adjustment(occupations: Occupations, known: KnownStations) -> Adjustment:
    """With straight drift alone."""
    _require_one_piece(occupations, known)
    return Adjustment(occupations, known, _USUAL_SETUP_SD)


def adjust(occupations: Occupations, known: KnownStations, *, find_faults: bool, monitor: Monitor = SILENT) -> Network:
    """Add the term that lowers the misfit most, again and again, and keep all up to the last significant one."""
    accepted = fit = plain_adjustment(occupations, known)
    # Faults must stay a minority of what the repeats can test.
    for _ in range(int(fit.freedom + 1) // 2 if find_faults else 0):
        monitor.check()
        found = _best_term(fit)
        if found is None or len(fit.terms) - len(accepted.terms) >= _LOOK_AHEAD:
            break
        fit = Adjustment(occupations, known, fit.setup_sd, (*fit.terms, found[0]))
        accepted = fit if found[1] else accepted
    return accepted.with_setup_error().network()


def _best_term(fit: Adjustment) -> tuple[Term, bool] | None:
    """The best further term, and whether it is significant.

    For a term's column c and the residuals r, both less what the present unknowns explain, size = c.r / c.c and the
    misfit falls by (c.r)^2 / c.c.
    """
    terms = _possible_terms(fit)
    if not terms:
        return None
    whole = fit.reduced(fit.columns(terms))
    effects = fit.unexplained(whole)
    squares = np.sum(effects**2, axis=0)
    is_testable = np.sum(effects[: len(fit.active)] ** 2, axis=0) > _UNTESTABLE * np.maximum(np.sum(whole**2, 0), 1)
    sizes = np.where(is_testable, fit.weighted_residual @ effects, 0) / np.where(is_testable, squares, 1)
    is_large = np.abs(sizes) * [np.ptp(np.append(term.shape, 0)) for term in terms] > _LEAST_FAULT
    gains = is_large * sizes**2 * squares
    if not gains.any():
        return None
    # Of equal explanations the first is taken, and the terms are listed with the most cautious first.
    best = int(np.argmax(gains > (1 - 1e-6) * gains.max()))
    term = replace(terms[best], size=float(sizes[best]))
    if term.kind is TermKind.BLUNDER:
        is_alike = is_testable & ((effects[:, best] @ effects) ** 2 > _ALIKE**2 * squares * squares[best])
        rows = np.concatenate([each.rows for each, alike in zip(terms, is_alike) if alike and each.kind is term.kind])
        term = replace(term, rows=rows, shape=np.ones(len(rows)))
    return term, fit.is_significant(float(gains[best]), int(is_testable.sum()), fit.misfit - gains[best])


def _possible_terms(fit: Adjustment) -> list[Term]:
    occupations, repeats = fit.occupations, fit.active[fit.active < fit.count]
    doubted = {row for term in fit.terms if term.kind is TermKind.BLUNDER for row in term.rows}
    repeats = np.array([row for row in repeats if row not in doubted], int)
    terms = [Term(TermKind.BLUNDER, np.array([row]), np.ones(1)) for row in repeats]
    for session in range(fit.sessions):
        rows = np.flatnonzero(occupations.session == session)
        checked = repeats[occupations.session[repeats] == session]
        terms.append(Term(TermKind.CURVE, rows, fit.hours(rows) ** 2 - np.mean(fit.hours(rows) ** 2)))
        for before, after in zip(checked, checked[1:]):
            later = rows[rows > before]
            shape = np.interp(occupations.time[later], occupations.time[[before, after]], [0, 1])
            terms.append(Term(TermKind.TARE, later, shape, (before, after)))
    meters, counts = np.unique(occupations.meter, return_counts=True)
    # Where only the ratio of two meters' scales shows, the meter that was used less takes it.
    for meter in meters[np.argsort(counts, kind="stable")] if len(meters) > 1 or len(fit.known) > 1 else ():
        rows = np.flatnonzero(occupations.meter == meter)
        gravity = fit.gravity[fit.station[rows]]
        terms.append(Term(TermKind.SCALE, rows, gravity - gravity.mean()))
    scaled = sum(term.kind is TermKind.SCALE for term in fit.terms)
    can_scale = scaled < len(meters) - (len(set(fit.known.station)) < 2)
    return [term for term in terms if can_scale or term.kind is not TermKind.SCALE]


def untied(occupations: Occupations, known: KnownStations) -> Array:
    """The occupations that no chain of shared stations joins to a known one."""
    stations, station = numbered(occupations.station)
    size = len(stations) + occupations.session[-1] + 1
    links = sparse.coo_matrix((np.ones(len(station)), (station, len(stations) + occupations.session)), (size, size))
    piece = connected_components(links, directed=False)[1][station]
    return ~np.isin(piece, piece[np.isin(occupations.station, known.station)])


def _require_one_piece(occupations: Occupations, known: KnownStations) -> None:
    loose = occupations.take(untied(occupations, known))
    if len(loose):
        times = [loose.time[loose.session == session] for session in np.unique(loose.session)]
        raise InputError(
            f"The network is in separate pieces. The work of {listed(span_text(t[0], t[-1]) for t in times)} shares no "
            f"station with the piece that holds {quoted(known.station)}, so its stations "
            f"({quoted(numbered(loose.station)[0])}) cannot be tied. Check the spelling of the stations' names, add "
            "the readings that tie the pieces (MORE), or give a known station in each (KNOWN). If the meter ran on "
            "undisturbed between them, lengthen the pause that ends a session (SESSION_GAP)."
        )
