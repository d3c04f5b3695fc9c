"""The structural index of each source, by Bayes's rule, and how far it may be from the right one.

One anomaly seldom settles its index, and a wrong one moves the depth by a third or more. An ideal body fits a whole
index to within the fit's deviation. An irregular one fits only roughly the index that gives the depth of its top. A
survey's anomalies together show what share of its bodies are irregular.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from .search import LOWEST_INDEX

# Beside other bodies, ideal ones fit their index only to about this, beyond the fit's own deviation.
_IDEAL_SCATTER = 0.13
# The indices of irregular bodies are summed over steps of this size, which is finer than any of them is known.
_STEP = 0.1
# The share of bodies thought to have no ideal shape before any is seen. A judgement, which counts for one body.
_IRREGULAR_SHARE = 0.3
# How common irregular contacts, dykes, pipes and spheres are. A judgement: the tops of real rock units and intrusions
# are mostly edges and sheets. A survey's own fits cannot tell, since neighbours lower them all.
_IRREGULAR_SHAPES = (1.0, 1.0, 0.25, 0.08)
# The deviation of an irregular body's index about its shape's. A judgement: it mostly stays near one shape.
_PEAK_WIDTH = 0.15
# A normal error lies beyond two deviations on one side with this chance. So a smaller chance of a quite different
# shape does not widen them.
_BEYOND_TWO_DEVIATIONS = 0.023
# Rounds of expectation and maximisation. A judgement: the shares need only be roughly right.
_ROUNDS = 30
# Solutions in a batch, which bounds the memory.
_BATCH = 20_000
# The index that gives the depth of an irregular body's top scatters by this much about what the fit foretells,
# over the made basements of `scripts/benchmark depths cover`.
_IRREGULAR_ERROR = 0.3


@dataclass(frozen=True)
class IndexScatter:
    """How far `below` and `above` the right index a method's fit lies for an irregular body, beyond its deviation.

    The right index is that which gives the depth of the body's top. Both are standard deviations.
    """

    below: float
    above: float


@dataclass(frozen=True, eq=False)
class Shapes:
    """The whole indices of the `ideal` bodies, and the indices in small steps that `irregular` ones may have."""

    ideal: Array
    irregular: Array
    scatter: IndexScatter

    @classmethod
    def between(cls, lowest: int, lowest_irregular: int, highest: int, scatter: IndexScatter) -> Shapes:
        irregular = np.arange(lowest_irregular + _STEP / 2, highest, _STEP)
        return cls(np.arange(lowest, highest + 1.0), irregular, scatter)

    @property
    def indices(self) -> Array:
        """The ideal ones, and then the irregular."""
        return np.append(self.ideal, self.irregular)

    @property
    def is_irregular(self) -> Array:
        return np.arange(len(self.indices)) >= len(self.ideal)

    def likelihoods(self, fitted: Array, deviation: Array) -> Array:
        """p(fit | N) for each fit and each of `indices`: a normal density, whose two halves may differ in width."""
        miss, variance = fitted[:, None] - self.indices, deviation[:, None] ** 2 + _IDEAL_SCATTER**2
        below = np.sqrt(variance + self.is_irregular * self.scatter.below**2)
        # A contact in gravity is never endlessly thick, and its base raises the fit as irregularity does.
        is_raised = self.is_irregular | (self.indices == LOWEST_INDEX)
        above = np.sqrt(variance + is_raised * self.scatter.above**2)
        # The floor leaves a fit that is far from every index with the prior, and not with 0 / 0.
        exponent = np.minimum((miss / np.where(miss < 0, below, above)) ** 2 / 2, 600)
        return np.exp(-exponent) * math.sqrt(2 / math.pi) / (below + above)

    @property
    def irregular_prior(self) -> Array:
        """p(N) at `indices` for an irregular body: a peak about the index of each shape."""
        shape = np.rint(self.irregular)
        peaks = np.exp(-(((self.irregular - shape) / _PEAK_WIDTH) ** 2) / 2)
        shape = (shape - shape[0]).astype(int)
        chances = np.take(_IRREGULAR_SHAPES, shape) * peaks / np.bincount(shape, peaks)[shape]
        return np.append(np.zeros(len(self.ideal)), _normalised(chances))

    def learnt_prior(self, fitted: Array, deviation: Array) -> Array:
        """p(N) at `indices`, with the shares under which these fits, one for each source, are most probable.

        What is learnt is the share of irregular bodies, and that of each shape among the ideal ones. An irregular
        body tells nothing of the second, so it counts equally for all shapes.
        """
        likelihoods, is_ideal = self.likelihoods(fitted, deviation), ~self.is_irregular
        of_irregular, counts = self.irregular_prior, np.zeros(len(self.indices))
        for _ in range(_ROUNDS):
            irregular = counts[self.is_irregular].sum()
            share = (irregular + _IRREGULAR_SHARE) / (counts.sum() + 1)
            of_ideal = _normalised(is_ideal * (counts + 1 + irregular / len(self.ideal)))
            prior = (1 - share) * of_ideal + share * of_irregular
            counts = _normalised(likelihoods * prior).sum(axis=0)
        return prior

    def choose(self, fitted: Array, deviation: Array, prior: Array) -> tuple[Array, Array]:
        """The median of each source's posterior index, and the deviation of that choice.

            p(N | fit) ~ p(N) p(fit | N)

        The median is a whole number wherever one ideal shape is likely enough, and lies between them otherwise.
        """
        rising = np.argsort(self.indices)
        index, variance = np.empty(len(fitted)), np.empty(len(fitted))
        for batch in np.array_split(np.arange(len(fitted)), 1 + len(fitted) // _BATCH):
            chances = _normalised(self.likelihoods(fitted[batch], deviation[batch]) * prior)
            median = np.argmax(np.cumsum(chances[:, rising], axis=1) >= 0.5, axis=1)
            index[batch] = self._rounded(self.indices[rising][median])
            squared_errors = (self.indices - index[batch, None]) ** 2 + self.is_irregular * _IRREGULAR_ERROR**2
            is_wrong = np.maximum(np.sum(chances * (squared_errors > 0), axis=1), _BEYOND_TWO_DEVIATIONS)
            variance[batch] = np.sum(chances * squared_errors, axis=1) * (1 - _BEYOND_TWO_DEVIATIONS / is_wrong)
        # A fit beyond every shape is of no body at all, and is in error by at least as much.
        beyond = fitted - np.clip(fitted, self.ideal[0] - self.scatter.below, self.ideal[-1])
        # A fit above the index by more than chance is a sign of width, which makes a body seem too deep.
        misfit = np.clip(np.maximum(fitted - index, 0) ** 2 - deviation**2, 0, _IRREGULAR_ERROR**2)
        return index.round(2), np.sqrt(np.maximum(variance, misfit) + beyond**2)

    def _rounded(self, index: Array) -> Array:
        """The whole index, where that is near, or where the body is a wide dyke or pipe.

        Such a body fits a little above its whole index, and that would only make it deeper still.
        """
        nearest = np.rint(index) + 0.0
        farthest_above = np.where(nearest > self.irregular[0], 0.5, 2 * _STEP)
        return np.where((nearest - _STEP < index) & (index < nearest + farthest_above), nearest, index)


def _normalised(weights: Array) -> Array:
    return weights / weights.sum(axis=-1, keepdims=True)
