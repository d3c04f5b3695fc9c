"""Cross-validation: readings are withheld, whole lines at a time, and predicted afresh from the rest."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from .checks import FEWEST_PLACES
from .kriging.collocation import predict
from .kriging.covariance import SourceLayers
from .kriging.sites import Sites
from .kriging.tiles import SLIGHT, effort_for

# Judgements of cost: so many tiles hold some thousands of withheld sites.
FOLDS = 5
_TILES_A_FOLD = 50
# Errors have heavier tails than normal ones, so the uncertainty is scaled by where this share of them falls.
_SHARE_WITHIN_TWICE = 0.95
# The scaling is believed in proportion to the readings that show it, against this many that show none.
_PRIOR_READINGS = 30
# A judgement: withheld lines leave wider gaps than the grid has, so they are not believed beyond these factors.
_LEAST_SCALING = 0.6
_MOST_SCALING = 3.0
# Errors this large, as a share of the readings' own deviation, are hardly better than those of their mean.
_UNSKILLED = 0.95


@dataclass(frozen=True, eq=False)
class CrossValidation:
    """Withheld readings, each with its prediction and the standard deviation that the model gave for the error."""

    observed: Array
    predicted: Array
    modelled_error: Array
    by_lines: bool

    def __len__(self) -> int:
        return len(self.observed)

    @property
    def errors(self) -> Array:
        return self.predicted - self.observed

    @property
    def rms(self) -> float:
        return float(np.sqrt(np.mean(np.square(self.errors)))) if len(self) else float("nan")

    @property
    def scaling(self) -> float:
        """The factor on the model's standard deviations that makes them fit these errors:

        (95th percentile of |error| / modelled error / 2)^(n / (n + prior readings))
        """
        if not len(self):
            return 1.0
        measured = np.quantile(np.abs(self.errors) / self.modelled_error, _SHARE_WITHIN_TWICE) / 2
        return float(np.clip(measured, _LEAST_SCALING, _MOST_SCALING) ** (len(self) / (len(self) + _PRIOR_READINGS)))

    def share_within_twice(self, scaling: float) -> float:
        return float(np.mean(np.abs(self.errors) <= 2 * scaling * self.modelled_error))

    def note_skill(self, monitor: Monitor) -> None:
        if len(self) >= FEWEST_PLACES and self.rms > _UNSKILLED * self.observed.std():
            monitor.warn(
                f"Withheld {'lines' if self.by_lines else 'stations'} are predicted hardly better than by the survey's "
                "mean, so the grid says little between them. The readings are mostly noise, or are too far apart for "
                "their anomalies, or the column of values (VALUE_FIELD) is the wrong one."
            )

    def in_units(self, level: float, scale: float) -> CrossValidation:
        observed, predicted = (level + scale * values for values in (self.observed, self.predicted))
        return CrossValidation(observed, predicted, scale * self.modelled_error, self.by_lines)


def cross_validate(sites: Sites, layers: SourceLayers, tested: Array, monitor: Monitor = SILENT) -> CrossValidation:
    """A fifth is withheld at a time, and those that are `tested` are predicted: of very many, a random sample."""
    folds, parts = _folds(sites), [np.empty((3, 0))]
    effort = effort_for(sites)._replace(cover=SLIGHT.cover, support=SLIGHT.support, most_tiles=_TILES_A_FOLD)
    for fold in range(FOLDS):
        kept, withheld = sites.take(folds != fold), sites.take((folds == fold) & tested)
        if len(withheld) and len(kept) >= FEWEST_PLACES // 2:
            part = monitor.part(fold / FOLDS, (fold + 1) / FOLDS)
            found = predict(kept, layers, withheld.places, effort, monitor=part)
            parts.append(
                np.array([withheld.values, found.values, np.sqrt(found.variance + found.noise / withheld.count)])
            )
    table = np.concatenate(parts, axis=1)
    observed, predicted, modelled_error = table[:, np.isfinite(table[1])]
    return CrossValidation(observed, predicted, modelled_error, sites.line is not None)


def _folds(sites: Sites) -> Array:
    """Lines are dealt out by their place across the survey, so that the parts of one go together. Ties stay in."""
    if sites.line is None or (angle := sites.line_angle) is None:
        return np.random.default_rng(0).permutation(len(sites)) % FOLDS
    across = sites.xy @ np.array([-np.sin(angle), np.cos(angle)])
    across = (np.bincount(sites.line, across) / np.maximum(np.bincount(sites.line), 1))[sites.line]
    phase = np.angle(np.mean(np.exp(2j * np.pi * across))) / (2 * np.pi)
    places = np.round(across - phase).astype(int)
    # Repeats of one line have all the same place.
    return np.where(sites.is_tie, -1, (places if np.ptp(places) else sites.line) % FOLDS)
