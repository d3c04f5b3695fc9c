"""Draws a prediction towards a plain spline, wherever the two differ by no more than the prediction's own doubt.

Where a survey is too coarse for its anomalies, the fitted model makes bold guesses between the readings. A spline
errs in other ways, so a blend of the two is safer than either. Where the model is sure, the spline has no say.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from .covariance import squared_distances
from .likelihood import cholesky, solve_with_base_level
from .local import LocalModel
from .sites import Places

# Chosen on withheld lines in 21 squares of the Osborne survey: the spline's share, the standard deviations over
# which it fades, and the width of its rounded tip in spacings.
_SHARE, _FADE, _TIP = 0.3, 8.0, 0.3


@dataclass(frozen=True, eq=False)
class Hedge:
    """Hardy's multiquadric through a tile's sites, which is the ladder with a variance in step with the depth."""

    xy: Array
    weights: Array
    base_level: float

    @classmethod
    def of(cls, model: LocalModel, values: Array) -> Hedge:
        cones = _cones(model.sites.xy, model.sites.xy)
        variances = np.append(model.varying.variances, model.steady.variances)
        depths = np.append(model.varying.depths, model.steady.depths)
        # As curved about a site as the model's own field is, so that it treats the noise alike.
        scale = 0.75 * _TIP * np.sum(variances / np.maximum(depths, _TIP / 2) ** 2)
        root = cholesky(2 * cones.max() - cones + model.error_matrix / scale)
        return cls(model.sites.xy, *solve_with_base_level(root, values))

    def applied(self, places: Places, mean: Array, variance: Array) -> Array:
        difference = self.base_level - _cones(places.xy, self.xy) @ self.weights - mean
        return mean + _SHARE * difference * variance / (variance + np.square(difference / _FADE) + 1e-300)


def _cones(first: Array, second: Array) -> Array:
    squared = squared_distances(first, second)
    squared += _TIP**2
    return np.sqrt(squared, out=squared)
