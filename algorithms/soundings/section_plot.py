"""A resistivity section through soundings along a line. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.base.resistivity.arrays import Floats
from ...core.base.resistivity.earth import Earth
from ...core.soundings.inversion.invert import Inversion
from ...core.soundings.sections import Section, blend
from ..display.report import literal
from ..display.styles import Style
from ..framework.text import tr
from .curve_plots import plain_numbers

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_LABELS = 40


def draw_section(figure: Figure, section: Section, everything: Sequence[Inversion]) -> None:
    from matplotlib.colors import LinearSegmentedColormap, LogNorm

    results = [everything[index] for index in section.members]
    places = np.arange(len(results), dtype=float) if section.distances is None else section.distances
    elevations = np.array([result.sounding.station.elevation for result in results], dtype=float)
    has_ground = bool(np.isfinite(elevations).all())
    ground = elevations if has_ground else np.zeros(len(results))
    floors = np.array([_depth_seen(result) for result in results])
    # The layers that the readings cannot bound would otherwise take most of the colours.
    readings = np.concatenate([result.observed for result in results])
    values = np.concatenate([result.earth.resistivities for result in results])
    lowest, highest = np.clip([values.min(), values.max()], readings.min() / 4, readings.max() * 6)
    scale = {
        "norm": LogNorm(lowest / 1.1, highest * 1.1),
        "cmap": LinearSegmentedColormap.from_list("", Style.FIELD.value[:-1]),
    }
    axes, sign = figure.add_subplot(), 1 if has_ground else -1
    if section.distances is not None:
        across, depths = np.linspace(0, places[-1], 300), np.linspace(0, floors.max(), 200)
        earths = [Earth(np.clip(r.earth.resistivities, lowest, highest), r.earth.thicknesses) for r in results]
        between = _interpolated(earths, places, across, (depths[1:] + depths[:-1]) / 2)
        between[depths[1:, None] > np.interp(across[1:], places, floors)] = np.nan
        heights = np.interp(across, places, ground) - depths[:, None]
        axes.pcolormesh(np.broadcast_to(across, heights.shape), sign * heights, between, **scale)
    half_width = 0.4 if section.distances is None else places[-1] / max(60, 4 * len(results))
    for result, place, top, floor in zip(results, places, ground, floors):
        edges = sign * (top - np.minimum(np.r_[0, result.earth.depths, floor], floor))
        outline = {"edgecolors": "#1c2733" if len(result.earth) <= 12 else "face", "linewidth": 0.4}
        sides = [place - half_width, place + half_width]
        mesh = axes.pcolormesh(sides, edges, result.earth.resistivities[:, None], **outline, **scale)
        axes.vlines(sides, edges[0], edges[-1], color="#1c2733", linewidth=0.4)
    axes.set_ylim(sign * (ground - floors).min(), sign * ground.max())
    axes.set_ylabel(tr("Elevation (m)") if has_ground else tr("Depth (m)"))
    if section.distances is None:
        axes.set_xticks([])
    else:
        axes.set_xlabel(tr("Distance (m) towards azimuth {0:.0f}").format(section.azimuth))
    names, every = axes.secondary_xaxis("top"), len(results) // _MOST_LABELS + 1
    names.set_xticks(places[::every])
    labels = [literal(result.sounding.name[:20]) for result in results[::every]]
    names.set_xticklabels(labels, rotation=90 if sum(map(len, labels)) > 70 else 0, fontsize=9)
    plain_numbers(figure.colorbar(mesh, ax=axes, label=tr("Resistivity (ohm m)"), extend="both").ax.yaxis)


def _depth_seen(result: Inversion) -> float:
    reach = float(result.sounding.spread.equivalent_half_spreads.max())
    return float(np.clip(1.25 * result.earth.thicknesses.sum(), 0.35 * reach, 0.6 * reach))


def _interpolated(earths: Sequence[Earth], places: Floats, across: Floats, depths: Floats) -> Floats:
    """Resistivity between the soundings, with a row for each depth below the ground."""
    positions = np.interp((across[1:] + across[:-1]) / 2, places, np.arange(len(places)))
    lefts = np.minimum(positions.astype(int), len(places) - 2)
    return np.vstack([blend(earths[n], earths[n + 1], positions[lefts == n] - n, depths) for n in np.unique(lefts)]).T
