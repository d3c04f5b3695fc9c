"""A resistivity section through soundings along a line. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.base.errors import InputError
from ...core.maps.colours import Style
from ..display.fonts import draw_texts_as_written
from ..framework.run import Run
from ..framework.text import tr
from .curve_plots import FAINT, plain_numbers

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ...core.jobs.soundings import InvertedSoundings
    from ...core.soundings.inversion.invert import Inversion
    from ...core.soundings.sections import Section, SectionPicture

# In inches: A4 on its side.
PAGE = (11.69, 8.27)
FORMATS = (".pdf", ".svg", ".png")
# Judgements of what fits across a page, in stations; and of how many sections one file should hold.
_MOST_NAMED = 50
_MOST_LABELLED = 20
MOST_SECTIONS = 40
_INK = "#1c2733"
# The left edge and width of the plots, and the foot and height of each, as shares of the page.
_LEFT, _WIDTH = 0.07, 0.825
_MISFITS, _GROUND, _READINGS = (0.835, 0.06), (0.355, 0.465), (0.125, 0.19)


def draw_section(figure: Figure, inverted: InvertedSoundings, section: Section, title: str, place: int = 0) -> None:
    """Fill one page of the figure, which may be several pages tall; `place` counts them from the top."""
    from matplotlib.colors import LinearSegmentedColormap, LogNorm

    pages = max(round(figure.get_figheight() / figure.get_figwidth() * PAGE[0] / PAGE[1]), 1)

    def panel(foot: float, height: float, left: float = _LEFT, width: float = _WIDTH) -> Axes:
        axes = figure.add_axes((left, (pages - 1 - place + foot) / pages, width, height / pages))
        axes.tick_params(labelsize=9)
        return axes

    results, picture = [inverted.inversions[index] for index in section.members], inverted.picture(section)
    colours = LinearSegmentedColormap.from_list("", Style.FIELD.value[:-1])
    scale = {"norm": LogNorm(*picture.colour_limits), "cmap": colours, "rasterized": True}
    misfits, ground, readings = panel(*_MISFITS), panel(*_GROUND), panel(*_READINGS)
    _draw_misfits(misfits, section, results)
    mesh = _draw_ground(ground, section, picture, scale)
    _draw_models(ground, section, picture, results, is_tied=inverted.tying is not None)
    _draw_boreholes(ground, section, picture, inverted)
    _draw_readings(readings, section, picture, results, scale)
    for axes in (misfits, ground, readings):
        axes.set_xlim(picture.along[0], picture.along[-1])
    bar = panel(_READINGS[0], sum(_GROUND) - _READINGS[0], _LEFT + _WIDTH + 0.02, 0.016)
    plain_numbers(figure.colorbar(mesh, cax=bar, label=tr("Resistivity (ohm m)"), extend="both").ax.yaxis)

    heading = " - ".join(filter(None, [title, section.line and tr("line {0}").format(section.line)]))
    if section.distances is not None:
        scales = np.ptp(picture.along) / (_WIDTH * PAGE[0]), np.ptp(ground.get_ylim()) / (_GROUND[1] * PAGE[1])
        note = tr("Vertical exaggeration {0:.2g}").format(scales[0] / scales[1])
        figure.text(_LEFT + _WIDTH, (pages - place - 0.035) / pages, note, ha="right", fontsize=9, color=_INK)
    figure.text(_LEFT, (pages - place - 0.035) / pages, heading[:90], fontsize=13, color=_INK)
    handles, labels = ground.get_legend_handles_labels()
    anchor = (_LEFT + _WIDTH / 2, (pages - 1 - place + 0.01) / pages)
    figure.legend(handles, labels, loc="lower center", bbox_to_anchor=anchor, ncol=4, fontsize=9, frameon=False)


def _draw_misfits(axes: Axes, section: Section, results: Sequence[Inversion]) -> None:
    places, every = section.places, (len(results) - 1) // _MOST_NAMED + 1
    misfits = [result.misfit for result in results]
    axes.bar(places, misfits, width=places[-1] / max(4 * len(places), 50), color=FAINT)
    for place, misfit in zip(places, misfits) if len(results) <= _MOST_LABELLED else ():
        axes.annotate(f"{misfit:.1f}", (place, misfit), (0, 1), textcoords="offset points", ha="center", fontsize=7.5)
    axes.set(ylabel=tr("Misfit (%)"), ylim=(0, 1.5 * max(*misfits, 1)))
    labels = [result.sounding.name[:12] for result in results[::every]]
    is_crowded = len(labels) * (max(map(len, labels)) + 1) > 90
    axes.set_xticks([])
    style = {"rotation": 45, "ha": "left"} if is_crowded else {"ha": "center"}
    for place, label in zip(places[::every], labels):
        where = {"xycoords": axes.get_xaxis_transform(), "textcoords": "offset points"}
        axes.annotate(label, (place, 1), (0, 4), va="bottom", fontsize=8, **where, **style)


def _level(picture: SectionPicture, ground: Any, depth: Any) -> Any:
    """The vertical coordinate: elevation if it is known, or else depth."""
    return ground - depth if picture.has_ground else depth + 0 * ground


def _draw_ground(axes: Axes, section: Section, picture: SectionPicture, scale: dict[str, Any]) -> Any:
    surface = np.interp(picture.along, section.places, picture.ground)
    levels = _level(picture, surface, picture.depths[:, None])
    along = np.broadcast_to(picture.along, levels.shape)
    mesh = axes.pcolormesh(along, levels, picture.resistivities, **scale)
    # The colours are mixed with white here, since see-through cells show their seams in many viewers.
    colours, white = mesh.to_rgba(picture.resistivities), 0.85 * picture.unseen[:, :, None]
    mesh.set_visible(False)
    faded = (colours * (1 - white) + white).reshape(-1, 4)
    shown = axes.pcolormesh(along, levels, picture.resistivities, rasterized=True)
    shown.set_array(None)
    shown.set_facecolor(faded)
    axes.plot(picture.along, levels[0], color=_INK, linewidth=1.2)
    top, foot = (levels.max(), levels[-1].max()) if picture.has_ground else (0, levels.max())
    axes.set_ylim(foot, top + 0.04 * (top - foot))
    axes.set_ylabel(tr("Elevation (m)") if picture.has_ground else tr("Depth (m)"))
    axes.tick_params(labelbottom=section.distances is not None, bottom=section.distances is not None)
    return mesh


def _draw_models(
    axes: Axes, section: Section, picture: SectionPicture, results: Sequence[Inversion], *, is_tied: bool
) -> None:
    """Each station's interfaces with their ranges, its layers' resistivities, and the depth that it reaches."""
    from matplotlib.patheffects import withStroke

    places, floor = section.places, picture.depths[-1]
    halo = [withStroke(linewidth=2, foreground="white")]
    line_height = np.ptp(axes.get_ylim()) / (_GROUND[1] * PAGE[1]) * 0.11
    label = tr("interface, with its 95 % range")
    for result, place, ground in zip(results, places, picture.ground):
        earth = result.earth
        axes.plot(place, _level(picture, ground, -0.4 * line_height), "v", color=_INK, markersize=5)
        # A smooth model's layers are not beds.
        if len(earth) > 12:
            continue
        seen = np.flatnonzero(earth.depths < floor)
        depths, ends = earth.depths[seen], np.minimum(result.ranges.depths[:, seen], floor)
        spans = np.abs(ends - depths)[:: -1 if picture.has_ground else 1]
        if len(seen):
            levels = _level(picture, ground, depths)
            bars = {"fmt": "o", "markersize": 2.5, "color": _INK, "linewidth": 0.7, "capsize": 2}
            drawn = axes.errorbar(np.full(len(seen), place), levels, spans, label=label, **bars)
            for part in drawn.get_children():
                part.set_path_effects(halo)
            label = ""
        edges = np.r_[0, depths, floor - np.ptp(picture.ground)]
        for top, base, value in zip(edges, edges[1:], earth.resistivities) if len(results) <= _MOST_LABELLED else ():
            middle = (top + min(base, top + 8 * line_height)) / 2
            if base - top > line_height:
                where, text = (place, _level(picture, ground, middle)), f"{float(f'{value:.2g}'):,g}"
                options = {"textcoords": "offset points", "va": "center", "fontsize": 7.5, "path_effects": halo}
                axes.annotate(text, where, (4, 0), **options)
    if is_tied:
        interfaces = np.array([result.earth.depths for result in results])
        levels = _level(picture, picture.ground[:, None], np.where(interfaces < floor, interfaces, np.nan))
        axes.plot(places, levels, color=_INK, linewidth=0.6)
    reached = np.array([result.depth_reached for result in results])
    if reached.min() < floor:
        label = tr("depth that the readings reach")
        axes.plot(places, _level(picture, picture.ground, reached), "--", color=_INK, linewidth=0.7, label=label)
    if len(results) <= _MOST_LABELLED and len(results[0].earth) <= 12:
        axes.plot([], [], " ", label=tr("numbers: resistivity (ohm m)"))


def _draw_boreholes(axes: Axes, section: Section, picture: SectionPicture, inverted: InvertedSoundings) -> None:
    for count, (index, place) in enumerate(section.others):
        ground = np.interp(place, section.places, picture.ground)
        levels = _level(picture, ground, np.array([0, inverted.boreholes[index, 2]]))
        style = {"color": _INK, "linewidth": 2, "marker": "s", "markevery": [1], "markerfacecolor": "white"}
        axes.plot([place, place], levels, label="" if count else tr("borehole"), **style)


def _draw_readings(
    axes: Axes, section: Section, picture: SectionPicture, results: Sequence[Inversion], scale: dict[str, Any]
) -> None:
    axes.pcolormesh(picture.along, picture.spacings, np.ma.masked_invalid(picture.apparent), **scale)
    for result, place in zip(results, section.places):
        spacings = result.sounding.spread.equivalent_half_spreads
        axes.plot(np.full(len(spacings), place), spacings, ".", color=_INK, markersize=1.5)
    is_schlumberger = all(result.sounding.spread.kind.spacing_name == "AB/2" for result in results)
    axes.set(yscale="log", ylim=picture.spacings[[-1, 0]])
    axes.set_ylabel(tr("Pseudosection\nAB/2 (m)") if is_schlumberger else tr("Pseudosection\nequivalent AB/2 (m)"))
    plain_numbers(axes.yaxis)
    if section.distances is None:
        axes.set(xticks=[], xlabel=tr("In the order of the sheet; distances are not known"))
    else:
        axes.set_xlabel(tr("Distance (m) towards azimuth {0:.0f}").format(section.azimuth))


def check_section_file(run: Run) -> None:
    """Before any work is done."""
    from importlib.util import find_spec

    if run.destinations["SECTION"].path.suffix.lower() not in FORMATS:
        raise InputError(tr("The section (SECTION) can be saved as .pdf, .svg or .png. Choose one of those."))
    if find_spec("matplotlib") is None:
        raise InputError(tr("The section (SECTION) cannot be drawn, as this QGIS lacks the Python package matplotlib."))


def write_sections(run: Run, inverted: InvertedSoundings, title: str) -> None:
    """A PDF has a page for each section. In the other formats they stand one below another."""
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.figure import Figure

    sections = inverted.sections[:MOST_SECTIONS]
    if not sections:
        run.monitor.warn(
            tr("No section is saved, as the soundings are not in a line. Name their lines in a column 'line'.")
        )
        return
    if len(sections) < len(inverted.sections):
        run.monitor.warn(tr("Only the first {0} sections are saved.").format(MOST_SECTIONS))

    def sheet(stacked: Sequence[Section]) -> Figure:
        figure = Figure(figsize=(PAGE[0], PAGE[1] * len(stacked)))
        for place, section in enumerate(stacked):
            run.monitor.check()
            draw_section(figure, inverted, section, title, place)
        draw_texts_as_written(figure)
        return figure

    path = run.output_path("SECTION")
    if path.suffix.lower() == ".pdf":
        with PdfPages(path) as pages:
            for section in sections:
                pages.savefig(sheet([section]), dpi=200)
    else:
        sheet(sections).savefig(path, dpi=150 if len(sections) < 10 else 80)
