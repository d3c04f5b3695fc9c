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

# Chosen on withheld lines in 21 squares of the Osborne survey: the spline's share, the standard deviations over
# which it fades, and the width of its rounded tip in spacings.
_SHARE = 0.3
_FADE = 8.0
_TIP = 0.3


@dataclass(frozen=True, eq=False)
class Spline:
    """Hardy's multiquadric through a tile's sites: base level - sum(weight sqrt(r^2 + tip^2))."""

    xy: Array
    weights: Array
    base_level: float

    @classmethod
    def of(cls, model: LocalModel, values: Array) -> Spline:
        """It is kriging under the covariance constant - scale sqrt(r^2 + tip^2), with the model's errors.

        That falls as scale r^2 / (2 tip) near r = 0, and the layers' as 3 r^2 sum(a_j / z_j^2) / 8. The scale makes the
        two equal, so that the spline treats the noise as the model does.
        """
        cones = _cones(model.sites.xy, model.sites.xy)
        variances = np.append(model.shallow.variances, model.deep.variances)
        depths = np.append(model.shallow.depths, model.deep.depths)
        scale = 0.75 * _TIP * np.sum(variances / np.maximum(depths, _TIP / 2) ** 2)
        root = cholesky(2 * cones.max() - cones + model.errors / scale)
        return cls(model.sites.xy, *solve_with_base_level(root, values))

    def at(self, xy: Array) -> Array:
        return self.base_level - _cones(xy, self.xy) @ self.weights


def blended(mean: Array, variance: Array, spline: Array) -> Array:
    """mean + share d variance / (variance + (d / fade)^2),   d = spline - mean"""
    difference = spline - mean
    return mean + _SHARE * difference * variance / (variance + np.square(difference / _FADE) + 1e-300)


def _cones(first: Array, second: Array) -> Array:
    squared = squared_distances(first, second)
    squared += _TIP**2
    return np.sqrt(squared, out=squared)
