"""The most probable level errors of the lines, given what their crossings and their neighbours show.

Each observed difference y is a sum of level errors e, plus an error of its own:

    y = A e + X c + n,   var(e) = s^2,   var(n) = a + b roughness

with one a and b for crossings and another for neighbours. All five are those under which y is likeliest. So a survey
that is level already gets a small s and hardly moves, and a crossing in steep ground counts for little. Where the
lines were microlevelled, X holds the stripes which that leaves in the mis-ties.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import optimize, sparse
from scipy.sparse.linalg import splu

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ..kriging.sites import Sites
from .crossings import Crossings, crossings_of
from .neighbours import neighbour_differences
from .profiles import Differences, Profiles

# Both n and e follow Student's t, with these degrees of freedom. A judgement: an anomaly along one line must not
# outweigh its crossings, and one line that is far off must not make the rest seem so.
_DIFFERENCE_FREEDOM = 4.0
_LEVEL_FREEDOM = 8.0
# The variances are fitted this many times, and each time the outliers are weighed afresh so many times.
_FITS = 6
_REWEIGHTINGS = 3
# The first guess of b for crossings and for neighbours, near what squares of Osborne give.
_ROUGHNESS_FACTORS = (0.05, 2.0)
# Judgements of how far the logarithms of s^2, the two a and the two b may lie from their first guesses: one deviation.
_LOG_SPREADS = (6.0, 4.0, 6.0, 3.0, 0.7)
# A judgement: the deviation of c. Microlevelling takes a stripe whole, and three columns of X share it.
_STRIPE_SHARE = 0.5
# Where lines are read in opposite directions in turn, a heading error shows twice over in each difference from
# neighbours. A judgement: it is solved for only if it would show this many times over on average.
_ALTERNATING = 1.6
# Ties that are off together by this many standard errors are moved alone, and the survey's level stays that of its
# lines.
_SIGNIFICANT = 3.0


@dataclass(frozen=True, eq=False)
class LineLevels:
    """For each line: its name, the correction added to its readings, and how many other lines it crosses.

    Also, at each crossing, the difference between the two lines before and after; and the fitted deviation of the
    lines' level errors.
    """

    lines: Array
    corrections: Array
    crossings: Array
    misties_before: Array
    misties_after: Array
    spread: float


def solve_levels(
    readings: Sites, headings: Array, names: Array | None, monitor: Monitor = SILENT
) -> tuple[LineLevels, Array]:
    """The lines' levels, and the correction to each reading. Lengths are in line spacings.

    With no `names` the lines were traced. They are then numbered from 1, and the correction on a turn or a transit
    passes from that of the line before it to that of the next.
    """
    profiles, line = Profiles.of(readings, headings), np.asarray(readings.line)
    crossed = crossings_of(profiles)
    at_crossings = crossed.misties
    steps = (np.diff(readings.xy, axis=0) @ np.array([1, 1j]) / profiles.directions[line[1:]]).real
    senses = np.sign(np.bincount(line[1:], steps * (line[1:] == line[:-1]), len(headings)))
    errors, spread = level_errors(crossed, neighbour_differences(profiles), profiles.families, senses, monitor)
    crossings = np.bincount(at_crossings.lines.ravel(), minlength=len(headings))
    if untied := np.count_nonzero((crossings == 0) & (headings != 0)):
        monitor.warn(
            f"{untied:,} of the {np.count_nonzero(headings):,} lines cross no tie line, so they are levelled to their "
            "neighbours. That removes stripes but not a slow drift, and may weaken an anomaly along one line."
        )
    after = at_crossings.observed - (at_crossings.factors * errors[at_crossings.lines]).sum(axis=1)
    corrections, listed = -errors[line], np.flatnonzero((headings != 0) | (names is not None))
    if names is None:
        on_lines = np.flatnonzero(headings[line])
        corrections = np.interp(np.arange(len(line)), on_lines, corrections[on_lines])
        names = np.arange(len(listed)) + 1
    return LineLevels(names, -errors[listed], crossings[listed], at_crossings.observed, after, spread), corrections


def level_errors(
    crossings: Crossings, beside: Differences, families: Array, senses: Array, monitor: Monitor = SILENT
) -> tuple[Array, float]:
    """Each line's error, and s.

    Besides e and c, the unknowns are an error that each family of ties has in common, and a heading error. That has
    the sign of `senses`, which says which way each line was read.
    """
    at_crossings = crossings.misties
    both, lines = (at_crossings, beside), len(families)
    observed, roughness = np.append(*(each.observed for each in both)), np.append(*(each.roughness for each in both))
    if not observed.any():
        return np.zeros(lines), 0.0
    kind = np.repeat([0, 1], [len(each.observed) for each in both])
    of_lines = sparse.vstack([_design(each, lines) for each in both])
    membership = np.column_stack([families[:, None] == np.arange(1, families.max() + 1), senses * (families == 0)])
    stripes = np.pad(crossings.stripes, ((0, len(beside.observed)), (0, 0)))
    design = sparse.hstack([of_lines, sparse.csr_matrix(np.hstack([of_lines @ membership, stripes]))], format="csr")
    correlations = np.append(crossings.correlations, np.zeros(len(beside.observed)))
    # The ties' errors are left to the data.
    common_priors = np.append(np.full(families.max(), 100), 1e-12) * np.mean(observed**2)
    if len(beside.observed) and np.abs((beside.factors * senses[beside.lines]).sum(axis=1)).mean() > _ALTERNATING:
        common_priors[-1] += np.median(beside.observed**2) / 4
    common_priors = np.append(common_priors, np.full(stripes.shape[1], _STRIPE_SHARE**2))
    guess = _first_guess(both, float(np.median(np.square(observed[observed != 0]))))
    trust, usualness = np.ones(len(observed)), np.ones(lines)

    def variances(logarithms: Array) -> Array:
        return np.exp(logarithms[1:3])[kind] + np.exp(logarithms[3:])[kind] * roughness

    def solved(logarithms: Array) -> tuple[Array, float]:
        priors = np.append(np.exp(logarithms[0]) / usualness, common_priors)
        return _solved(design, observed, variances(logarithms) / trust, correlations, priors)

    def cost(logarithms: Array) -> float:
        return solved(logarithms)[1] + float(np.sum(np.square((logarithms - guess) / _LOG_SPREADS)))

    # Geology along the lines looks like level errors to their neighbours, so those must earn their weight.
    logarithms, bounds = guess.copy(), np.column_stack([guess - 12, guess + 16])
    if len(at_crossings.observed) and len(beside.observed):
        logarithms[2] = np.logaddexp(guess[2], np.log(np.mean(beside.observed**2) + 1e-300))
    for fit in range(_FITS):
        monitor.advance(fit / _FITS)
        options = {"eps": 1e-4, "ftol": 1e-5, "maxiter": 30}
        logarithms = optimize.minimize(cost, logarithms, method="L-BFGS-B", bounds=bounds, options=options).x
        for _ in range(_REWEIGHTINGS):
            unknowns = solved(logarithms)[0]
            trust = _student_weights(
                np.square(observed - design @ unknowns) / variances(logarithms), _DIFFERENCE_FREEDOM
            )
            usualness = _student_weights(np.square(unknowns[:lines]) / np.exp(logarithms[0]), _LEVEL_FREEDOM)
    unknowns = solved(logarithms)[0]
    errors = unknowns[:lines] + membership @ unknowns[lines : lines + membership.shape[1]]
    spread = float(np.exp(logarithms[0] / 2))
    return _about_datum(errors, families, spread, monitor), spread


def _design(differences: Differences, lines: int) -> sparse.csr_matrix:
    count, terms = differences.lines.shape
    places = np.repeat(np.arange(count), terms), differences.lines.ravel()
    return sparse.csr_matrix((differences.factors.ravel(), places), (count, lines))


def _first_guess(both: tuple[Differences, Differences], usual_square: float) -> Array:
    """The logarithms of s^2, the two a and the two b. Each a starts as what b gives to quiet ground."""
    quiet = [float(np.quantile(each.roughness, 0.25)) if len(each.roughness) else 0.0 for each in both]
    return np.log([usual_square, *(np.multiply(quiet, _ROUGHNESS_FACTORS) + 1e-6 * usual_square), *_ROUGHNESS_FACTORS])


def _student_weights(squares: Array, freedom: float) -> Array:
    """(f + 1) / (f + z^2) for a miss of z deviations, and at most 1."""
    return np.minimum((freedom + 1) / (freedom + squares), 1)


def _solved(
    design: sparse.csr_matrix, observed: Array, variances: Array, correlations: Array, priors: Array
) -> tuple[Array, float]:
    """The unknowns e, and -2 log likelihood of y, where each error is correlated by r with the one before it.

    W makes the errors independent, with a variance of 1. With z = n / sqrt(variances) and P = diag(priors):

        (W n)_i = (z_i - r_i z_(i-1)) / sqrt(1 - r_i^2),   M = (W A)' W A + P^-1,   e = M^-1 (W A)' W y
        -2 log likelihood = |W (y - A e)|^2 + e' P^-1 e - 2 log det W + log det P + log det M
    """
    fresh, deviations = np.sqrt(1 - correlations**2), np.sqrt(variances)
    diagonal = 1 / (fresh * deviations)
    whitening = sparse.diags([diagonal, -(correlations / fresh)[1:] / deviations[:-1]], [0, -1], format="csr")
    design, observed = whitening @ design, whitening @ observed
    factors = splu((design.T @ design + sparse.diags(1 / priors)).tocsc(), permc_spec="MMD_AT_PLUS_A")
    unknowns = factors.solve(design.T @ observed)
    misfit = np.sum(np.square(observed - design @ unknowns)) + np.sum(np.square(unknowns) / priors)
    determinants = np.log(priors).sum() + np.log(np.abs(factors.U.diagonal())).sum() - 2 * np.log(diagonal).sum()
    return unknowns, float(misfit + determinants)


def _about_datum(errors: Array, families: Array, spread: float, monitor: Monitor) -> Array:
    """Differences leave one constant free. It makes the errors average nothing, but for ties that are off together."""
    counted = families == 0
    for number in range(1, families.max() + 1):
        members = families == number
        standard_error = spread * np.sqrt(1 / members.sum() + 1 / np.sum(families == 0))
        offset = errors[members].mean() - errors[families == 0].mean()
        if abs(offset) <= _SIGNIFICANT * standard_error:
            counted |= members
            continue
        moved = np.std(errors[families == 0])
        monitor.info(
            f"The tie lines differ from the other lines by {offset:+.3g} on average, so they are moved to the lines' "
            f"level. The corrections to the other lines have an rms of {moved:.2g}."
        )
    return np.where(families >= 0, errors - errors[counted].mean(), 0)
