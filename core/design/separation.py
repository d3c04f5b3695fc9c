"""Parts regional from residual: by the linear filter or, where the ground has quiet parts, by pinning to them."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

import numpy as np
from scipy import ndimage

from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..base.wording import length
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Complement, Filter
from ..fourier.spectra.bands import Bands
from ..fourier.spectra.measure import RadialSpectrum
from ..fourier.spectra.model import Spectrum
from ..runtime.scratch import gathered
from .coarse import coarsened
from .optimal import Design, Settings, design_separation
from .pinning.area import SurveyArea
from .pinning.direction import with_direction
from .pinning.quiet import LEAST_UNEVENNESS, LEAST_UNEVENNESS_OF_PROFILE, unevenness
from .pinning.regional import PinnedRegional
from .pinning.split import MOST_SENSITIVITY, stable_split
from .slices import low_pass_at, rival_splits
from .tradeoff import Criterion, Waves

# The split, as a multiple of the local anomalies' size, with the least error on synthetic worlds of prisms and dykes.
_SPLIT_PER_SIZE = 2.8
# A size that gives a split this many times shorter than the break is that of gridding marks or of fine detail. On the
# synthetic worlds the ratio is under 2, and on three real gravity surveys over it.
_MOST_BELOW_BREAK = 2.0
# The linear filter's result is checked on a sample of about this many cells a side, which takes a few milliseconds.
_CHECKED_SIDE = 400
# An anomaly's surroundings reach this many split wavelengths from its peak. A judgement: the filter's own reach.
_SURROUNDINGS = 2
# An anomaly is strong if it stands this many times the spread of its surroundings above them. A judgement.
_STRONG = 5
# Surroundings that cover more than this share of the survey are no longer one place in it. A judgement.
_ONE_PLACE = 0.25
# Cells along the longer side of a report's small maps: about their width in pixels.
_PICTURED_SIDE = 260
# The most coarse cells on which each of their regionals is solved, which takes about half a second.
_PICTURED_CELLS = 10_000


@dataclass(frozen=True, eq=False)
class SeparationDesign(Design):
    """The linear filter at the split that was used, and what the adaptive separation found.

    `unevenness` is None unless `adaptive` was asked for, and `is_adaptive` says whether the data allowed it. If so,
    `filter` did not make the result. `split` and `first_split_tried` are in metres. `activity` maps the rms of the
    local anomalies, `uncertainty` is one standard deviation of the regional, and `coarse` and `pictured` are the survey
    for pictures. `sensitivity` is the share by which a split next to the automatic one changes the residual.
    """

    split: float = 0.0
    is_adaptive: bool = False
    unevenness: float | None = None
    first_split_tried: float | None = None
    activity: Grid | None = None
    uncertainty: Grid | None = None
    coarse: Extended | None = None
    sensitivity: float | None = None
    pictured: SurveyArea | None = None

    @property
    def regional_filter(self) -> Filter:
        return self.filter if self.filter.keeps_level else Complement(self.filter)

    @property
    def residual_filter(self) -> Filter:
        return Complement(self.filter) if self.filter.keeps_level else self.filter

    def other_residuals(self) -> dict[float, Grid]:
        """The residuals of `coarse` at up to four splits (m) an octave apart, among them the one used."""
        if self.coarse is None:
            return {}
        splits = rival_splits(self.bands, self.split)
        if (ground := self.pictured) is not None:
            return {each: self.coarse.grid.minus(PinnedRegional.fit(ground, each).grid()) for each in splits}
        filters = [Complement(low_pass_at(self.bands, each)) for each in splits]
        return dict(zip(splits, apply_filters(self.coarse, filters))) if splits else {}


def describes_linear_filter(settings: Settings) -> bool:
    """Whether the settings ask for more than a split, and so have a meaning only for a linear filter."""
    has_spectra = settings.signal is not None or settings.interference is not None
    return has_spectra or settings.matched or settings.criterion != Criterion.WIENER


def first_split(measured: RadialSpectrum, signal: Spectrum, order: float) -> float:
    """Where the search for an adaptive split starts (m): in proportion to the size of the local anomalies.

        size = 2 pi / exp(mean(log k)),  weighted by k^(2 order) P(k)

    That is the typical wavelength of a derivative of the field, in which the regional has almost no part. P is
    the fitted spectrum without its noise. The break alone varies threefold between surveys of the same bodies.
    """
    k = measured.wavenumber
    log_energy = signal.log_power(k) + np.log(measured.count) + 2 * order * np.log(k)
    size = 2 * math.pi / math.exp(np.average(np.log(k), weights=np.exp(log_energy - log_energy.max())))
    return min(_SPLIT_PER_SIZE * size, 2 * math.pi / float(k[0]))


def first_grid_split(bands: Bands, *, magnetic: bool) -> float:
    """`first_split` for a grid, or the spectrum's break if that is far longer. The form of `bands` plays no part."""
    poles = replace(bands, magnetic=False) if bands.magnetic else bands
    # A magnetic field is already a derivative of the same bodies' gravity.
    by_size = first_split(bands.measured, poles.signal_and_noise()[0], 1 if magnetic else 2)
    spectral_break = poles.split.wavelength
    if magnetic and spectral_break > _MOST_BELOW_BREAK * by_size:
        spectral_break = min(spectral_break, replace(bands, magnetic=True).split.wavelength)
    return spectral_break if spectral_break > _MOST_BELOW_BREAK * by_size else by_size


@dataclass(frozen=True, eq=False)
class AdaptiveSplit:
    """`split` is in metres, and None on crowded ground. `ground` has gained the direction of a magnetic field."""

    ground: SurveyArea
    unevenness: float
    split: float | None = None
    sensitivity: float | None = None

    def pinned(self, monitor: Monitor) -> PinnedRegional | None:
        return None if self.split is None else PinnedRegional.fit(self.ground, self.split, monitor)


def adaptive_split(ground: SurveyArea, guess: float, given: float | None, monitor: Monitor) -> AdaptiveSplit:
    """Whether to pin the regional, and at what split: the `given` one, or one near `guess` that cuts no anomaly."""
    measured = unevenness(ground, given or guess, monitor)
    least = LEAST_UNEVENNESS_OF_PROFILE if ground.is_profile else LEAST_UNEVENNESS
    if measured < least and not (ground.whole or ground.quiet):
        return AdaptiveSplit(ground, measured)
    ground = with_direction(ground, guess, monitor)
    if given:
        return AdaptiveSplit(ground, measured, given)
    split, sensitivity = stable_split(ground, guess, monitor)
    if sensitivity >= MOST_SENSITIVITY:
        monitor.warn(
            f"Anomalies come in every size here, so any split cuts some in two. One a little longer or shorter than "
            f"{length(split)} changes the residual by {sensitivity:.0%}. Give the split that suits your target, or a "
            "polygon over it (WHOLE)."
        )
    return AdaptiveSplit(ground, measured, split, sensitivity)


def design_split(
    ground: SurveyArea, bands: Bands, waves: Waves, settings: Settings, *, adaptive: bool, monitor: Monitor = SILENT
) -> tuple[SeparationDesign, PinnedRegional | None]:
    """The design, and the pinned regional if that is the one to use."""
    linear = design_separation(bands, waves, settings, monitor=monitor)
    split, pinned, choice, start = linear.cutoff_wavelength, None, None, None
    if adaptive and describes_linear_filter(settings):
        monitor.warn(
            "A criterion, a matched filter or spectra of your own describe a linear filter, so that is used, and not "
            "the adaptive separation (ADAPTIVE)."
        )
    elif adaptive:
        given = settings.split_wavelength or (None if settings.split_depth is None else split)
        guess = first_grid_split(bands, magnetic=ground.magnetic)
        start = None if given else guess
        choice = adaptive_split(ground, guess, given, monitor.part(0, 0.3))
        pinned = choice.pinned(monitor.part(0.3, 1))
    coarse = None if bands.split.is_break and pinned is None else coarsened(ground.extended, _PICTURED_SIDE)
    pictured = None
    if pinned is not None and coarse is not None:
        split = pinned.split
        pictured = replace(pinned.ground, extended=coarse, whole=(), quiet=(), most_cells=_PICTURED_CELLS)
        if start is not None:
            at = float(np.clip(split, 2 * bands.cell, 4 * math.pi / bands.measured.wavenumber[0]))
            linear = design_separation(bands, waves, replace(settings, split_wavelength=at))
    parts = {field.name: getattr(linear, field.name) for field in fields(Design)}
    design = SeparationDesign(
        **parts,
        split=split,
        is_adaptive=pinned is not None,
        unevenness=None if choice is None else choice.unevenness,
        first_split_tried=start,
        activity=None if pinned is None else pinned.activity(),
        coarse=coarse,
        sensitivity=None if choice is None else choice.sensitivity,
        pictured=pictured,
    )
    return design, pinned


def note_strong_anomaly(field: Grid, residual: Grid, split: float, *, is_automatic: bool, monitor: Monitor) -> None:
    """Warn if one anomaly holds most of a linear residual's energy, or if most of its height stays in the regional."""
    stride = math.ceil(math.sqrt(math.prod(field.shape)) / _CHECKED_SIDE)
    values, local = (np.array(gathered(each.values[::stride, ::stride]), float) for each in (field, residual))
    energy = np.nan_to_num(local) ** 2
    if not energy.any():
        return
    # The blur keeps a lone spike from being taken for the strongest anomaly.
    centre = np.unravel_index(np.argmax(ndimage.uniform_filter(energy, 3) * (energy > 0)), energy.shape)
    rows, columns = np.ogrid[: energy.shape[0], : energy.shape[1]]
    distance = stride * np.hypot(*field.lattice.offsets(rows - centre[0], columns - centre[1])) / split
    known = np.isfinite(values)
    near, ring = known & (distance < _SURROUNDINGS), known & (np.abs(distance - _SURROUNDINGS) < 0.5)
    if not ring.any():
        return
    if is_automatic and energy[near].sum() > energy.sum() / 2 and near.sum() < _ONE_PLACE * known.sum():
        monitor.warn(
            f"One strong anomaly rules the spectrum, so the split of {length(split)} is that anomaly's own, and cuts "
            "it in two. Use the adaptive separation (ADAPTIVE), or give a longer split."
        )
    level = np.median(values[ring])
    heights = np.where(known & (distance < 0.5), values - level, 0)
    peak = np.unravel_index(np.argmax(np.abs(heights)), heights.shape)
    if abs(heights[peak]) > _STRONG * np.std(values[ring]) and local[peak] / heights[peak] < 0.5:
        left = 100 * min(1 - local[peak] / heights[peak], 1)
        monitor.warn(
            f"The linear filter leaves {left:.0f} % of the strongest anomaly's height in the regional, and a false "
            "ring of the opposite sign round it in the residual. The adaptive separation (ADAPTIVE) keeps it whole."
        )
