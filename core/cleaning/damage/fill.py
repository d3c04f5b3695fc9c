"""Cells that hold a fill value, such as the zeros that a clip leaves round a survey, in place of nodata."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import ndimage

from ...base.grid import Grid
from ...base.lattice import Array
from ...runtime import scratch
from ..dummies import DUMMIES
from ..transects import Transects, thinned
from .screening import Damage, Screening

# The commonest repeated values that are tried, as many as a grid may have fills.
_CANDIDATES = 3
# Two equal neighbours, or two steps, occur by chance; three are the least evidence.
_FEWEST_PAIRS = 3
# In cells. Gridding can leave a few neighbours with one value, as it did eight on a real survey.
_SMALLEST_AREA = 24
# A fill is this many times commoner than the data's own repeated values.
_COMMONER = 3
# A field that fades or is clipped to a level meets it with a step smaller than the one before. A fill's is larger, by
# at least this factor.
_CLIFF = 2.0
# A judgement: a patch too small to be told by its area must step by this many usual steps.
_HIGH_CLIFF = 10.0
# A judgement: a step under this share of the data's deviation would do no harm if it were a fill's.
_LEAST_SHARE_OF_SPREAD = 0.02
# Rounding alone makes steps of one or two quanta.
_LEAST_QUANTA = 3
# Fewer distinct values than this make a map of blocks, such as a model, whose background is no fill.
_FEWEST_LEVELS = 30
# A judgement: this many values one quantum apart are a rounded field, and no map of blocks.
_FEWEST_ROUNDED_LEVELS = 8
# Resampling blends a fill into the cells beside it. That is plain only where the fill is this many spreads away.
_REMOTE = 20
# The cells across the rim that bilinear, cubic and Lanczos resampling leave.
_RIMS = (2, 4, 6)
# The last two overshoot a step, so a dummy may be only this share as far from the data as its farthest blend.
_OVERSHOT = 0.8
# A grid in scratch files is judged band by band, with this many rows on either side.
_HALO = 16


def find_fill(screening: Screening) -> Damage | None:
    """One value that covers whole areas, and meets the data at a cliff."""
    grid, transects = screening.grid, screening.transects
    for value in _repeated_values(transects):
        if _meets_data_at_cliff(value, transects):
            filled = scratch.by_bands(partial(_filled_cells, value=value, transects=transects), grid.values, halo=_HALO)
            is_plain = value == 0 or _is_remote(value, transects.sample[transects.sample != value])
            if scratch.count_true(filled) >= (1 if is_plain else _SMALLEST_AREA):
                return _fill_damage(grid, filled, value)
    # The transects can miss a small hole, but not its rim.
    for value in _stray_values(screening):
        filled = scratch.by_bands(partial(np.equal, value), grid.values)
        if not _is_usual(value, grid.values.dtype) and scratch.count_true(filled) < _SMALLEST_AREA:
            continue
        lowest, highest = scratch.extremes(_blanked(grid.values, filled))
        if max(lowest - value, value - highest) > highest - lowest:
            return _fill_damage(grid, filled, value)
    return _smeared_rim(screening)


def _smeared_rim(screening: Screening) -> Damage | None:
    """Blends of a dummy with the data, which resampling leaves round gaps whose dummy was not marked at the time."""
    grid, along = screening.grid, screening.transects.along
    if not any(np.isnan(lines).any() for lines in along):
        return None
    inland = thinned(*(lines[~_beside_gaps(lines, (1, 2 * _RIMS[1] + 1))] for lines in along))
    if not any(_is_remote(end.reduce(lines, None), inland) for lines in along for end in (np.fmin, np.fmax)):
        return None
    rim, middle, spread = _rim_and_range(grid.values)
    # A real anomaly at the edge of a survey fades through many cells, where a blend ends at a cliff.
    cliff = scratch.by_bands(lambda band: _is_cliff((band - middle) / spread), grid.values, halo=_HALO)
    if not spread > 0 or scratch.count_true(cliff) < 2 * _FEWEST_PAIRS:
        return None
    blended = scratch.by_bands(partial(_blended_cells, middle=middle, spread=spread), grid.values, rim, halo=_HALO)
    farthest = max(scratch.extremes(grid.values), key=lambda end: abs(end - middle))
    nodata = grid.georeference.nodata if grid.georeference else None
    farther = [each for each in (0, *DUMMIES) if (each - middle) / (farthest - middle) >= _OVERSHOT]
    dummy = nodata if nodata in farther else min(farther, key=lambda each: abs(each - farthest), default=farthest)
    return Damage(
        f"The cells round the gaps reach {farthest:.7g}, far beyond all the others. A dummy such as {dummy:.7g} seems "
        f"to have been blended into them by resampling, so they are taken as gaps ({scratch.count_true(blended):,} in "
        "all). Mark the dummy as nodata before resampling, or switch CHECK off if these values were measured.",
        lambda: grid.with_values(_blanked(grid.values, blended)),
    )


def _blended_cells(values: Array, rim: Array, middle: float, spread: float) -> Array:
    """The rim's cells that lie beyond all the data, and those beside them that do not fit the data nearby.

    The faintest blends pass for data elsewhere in the grid, so each is judged by the cells near it that touch no blend.
    """
    beyond = rim & (np.abs(values - middle) > spread)
    doubtful = rim & ndimage.maximum_filter(beyond, 3)
    is_sound = np.isfinite(values) & ~doubtful
    lowest = ndimage.minimum_filter(np.where(is_sound, values, np.inf), 5)
    highest = ndimage.maximum_filter(np.where(is_sound, values, -np.inf), 5)
    with np.errstate(invalid="ignore"):
        fits = np.maximum(lowest - values, values - highest) <= highest - lowest
    return beyond | (doubtful & ~fits)


def _rim_and_range(values: Array) -> tuple[Array, float, float]:
    """The narrowest rim that holds all the blends, and the middle and the range of the values inside it."""
    rims = [scratch.by_bands(partial(_beside_gaps, size=2 * width + 1), values, halo=_HALO) for width in _RIMS]
    ends = [scratch.extremes(_blanked(values, rim)) for rim in rims]
    ranges = [highest - lowest for lowest, highest in ends]
    first = next((n for n in range(len(rims) - 1) if not ranges[n] > _CLIFF * ranges[n + 1]), -1)
    return rims[first], sum(ends[first]) / 2, ranges[first]


def _is_cliff(offsets: Array) -> Array:
    """The cells that lie remote from the data, beside one that does not. `offsets` are in units of the data's range."""
    is_high, is_low = offsets > _REMOTE / 2, offsets < -_REMOTE / 2
    return (is_high & ndimage.maximum_filter(offsets < 1, 3)) | (is_low & ndimage.maximum_filter(offsets > -1, 3))


def _beside_gaps(values: Array, size: int | tuple[int, int]) -> Array:
    """The cells that hold a value, and have a gap in the window of this size round them."""
    return ndimage.maximum_filter(np.isnan(values), size) & np.isfinite(values)


def _stray_values(screening: Screening) -> list[float]:
    """Zeros, usual dummies and repeated values among the cells that stand out, if they lie far from the data."""
    (rows, columns), values = screening.sharpest_cells, screening.grid.values
    beside = values[rows[:, None], np.clip(columns[:, None] + np.arange(-1, 2), 0, values.shape[1] - 1)]
    found, counts = np.unique(beside[np.isfinite(beside)], return_counts=True)
    # One spike is seen three times: from its own cell, and from those on either side.
    suspects = [value for value, count in zip(found.tolist(), counts) if count > 3 or _is_usual(value, values.dtype)]
    return [value for value in suspects if _is_remote(value, screening.transects.sample)]


def _is_usual(value: float, dtype: np.dtype) -> bool:
    return value in np.array([0, *DUMMIES], dtype).tolist()


def _fill_damage(grid: Grid, filled: Array, value: float) -> Damage:
    count = scratch.count_true(filled)
    return Damage(
        f"The value {value:.7g} fills {count:,} cells ({100 * count / filled.size:.2g} % of the grid) and does not "
        "join the data beside it, so those cells are taken as gaps. Mark that value as nodata, or switch CHECK off "
        "if it was measured.",
        lambda: grid.with_values(_blanked(grid.values, filled)),
    )


def _blanked(values: Array, filled: Array) -> Array:
    return scratch.by_bands(lambda band, gaps: np.where(gaps, values.dtype.type(np.nan), band), values, filled)


def _is_remote(value: float, data: Array) -> bool:
    """Whether a value lies far beyond all that these data do."""
    if not data.size:
        return False
    low, middle, high = np.percentile(data, [10, 50, 90])
    return bool(abs(value - middle) > _REMOTE * (high - low) > 0)


def _repeated_values(transects: Transects) -> list[float]:
    repeats = [lines[:, 1:][steps == 0] for lines, steps in zip(transects.along, transects.steps)]
    values, counts = np.unique(thinned(*repeats), return_counts=True)
    order = np.argsort(-counts, kind="stable")
    usual = counts[order[_CANDIDATES]] if len(order) > _CANDIDATES else 0
    least = max(_FEWEST_PAIRS, _COMMONER * usual)
    common = [values[n] for n in order[:_CANDIDATES] if counts[n] >= least]
    # Zero is tried however rare it is, and so is a value that stands apart at either end.
    apart = values[[0, -1]][np.diff(values)[[0, -1]] > np.ptp(values) / 2] if len(values) > _CANDIDATES else []
    return [float(value) for value in dict.fromkeys([*common, *values[values == 0], *apart])]


def _shores(value: float, transects: Transects) -> Array:
    """The four cells that follow each run of the value along a transect, less the value; NaN where there are none."""
    found = []
    for lines in transects.along:
        for way in (lines, lines[:, ::-1]):
            same = way == value
            # A lone cell of the value, with data on both sides, may be one of the data.
            in_run = np.pad(same | np.isnan(way), ((0, 0), (1, 0)), constant_values=True)
            rows, columns = np.nonzero(in_run[:, :-2] & same[:, :-1] & ~same[:, 1:])
            places = columns[:, None] + np.arange(1, 5)
            cells = way[rows[:, None], np.minimum(places, way.shape[1] - 1)].astype(float) - value
            found.append(np.where((places < way.shape[1]) & (cells != 0), cells, np.nan))
    shores = np.concatenate(found)
    return shores[np.isfinite(shores[:, 0])]


def _median_size(values: Array, otherwise: float) -> float:
    values = values[np.isfinite(values)]
    return float(np.median(np.abs(values))) if values.size else otherwise


def _meets_data_at_cliff(value: float, transects: Transects) -> bool:
    shores, data = _shores(value, transects), transects.sample[transects.sample != value]
    if not data.size:
        return False
    if len(shores) < _FEWEST_PAIRS:
        # A survey's own gaps may lie between it and the fill, as when a ragged grid is put on a larger sheet.
        is_area = sum(np.count_nonzero(lines == value) for lines in transects.along) >= _SMALLEST_AREA
        return is_area and len(np.unique(data)) >= _FEWEST_LEVELS and (value == 0 or _is_remote(value, data))
    levels, jump = np.unique(data), _median_size(shores[:, 0], 0)
    is_rounded = np.count_nonzero(np.diff(levels) < 1.5 * transects.quantum) >= _FEWEST_ROUNDED_LEVELS
    if len(levels) < _FEWEST_LEVELS and not (is_rounded and jump > np.ptp(levels)):
        return len(levels) > 3 and jump > _REMOTE * np.ptp(levels)
    if jump < max(_LEAST_SHARE_OF_SPREAD * data.std(), _LEAST_QUANTA * transects.quantum):
        return False
    step = _median_size(shores[:, 1] - shores[:, 0], 0)
    if jump > _CLIFF * step:
        return True
    # Rough data, such as a derivative, change as much from cell to cell as they do at the fill, but on both sides.
    if abs(np.sign(shores[:, 0]).mean()) < 0.5 and jump > step / 2 and len(levels) > 0.9 * len(data):
        return True
    inland = _median_size(shores[:, 3], 0) > _REMOTE * _median_size(shores[:, 3] - shores[:, 2], np.inf)
    return inland and _is_remote(value, data)


def _filled_cells(values: Array, value: float, transects: Transects) -> Array:
    filled, data = values == value, transects.sample[transects.sample != value]
    if _is_remote(value, data):
        low, middle, high = np.percentile(data, [10, 50, 90])
        # The cells that are joined to the fill, and lie far on the way to it, are blends of fill and data.
        blended = (values - middle) * np.sign(value - middle) > _REMOTE / 2 * (high - low)
        return ndimage.binary_propagation(filled, np.ones((3, 3)), blended) if (blended & ~filled).any() else filled
    if not data.min() <= value <= data.max() and np.abs(data - value).min() > _LEAST_QUANTA * transects.quantum:
        return filled
    # The data may pass through the value too, so each patch needs a cliff of its own, a high one if it is small.
    patches, count = ndimage.label(filled)
    beside = np.where(filled, 0, ndimage.maximum_filter(patches, 3)) * np.isfinite(values)
    jumps = np.bincount(beside[beside > 0], np.abs(values[beside > 0] - value), count + 1)
    steps = thinned(*transects.steps)
    least = np.full(count + 1, _LEAST_QUANTA * transects.quantum)
    least[np.bincount(patches.ravel()) < _SMALLEST_AREA] += _HIGH_CLIFF * _median_size(steps[steps != 0], 0)
    is_fill = jumps >= least * np.bincount(beside.ravel(), minlength=count + 1)
    is_fill[0] = False
    return is_fill[patches]
