"""The report of a fit. This module needs numpy."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import ndimage

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.bodies import Body, Shape
from ...core.bodies.fitting import Fit
from ..data import grids
from ..display.plots import draw_map, map_unit
from ..display.report import Report, literal
from ..display.styles import Style
from ..framework.run import Run
from ..framework.text import tr
from .results import decimals, with_deviation

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Three rows of three plots.
_MOST_PROFILES = 9
_UNITS = {
    **dict.fromkeys(("depth", "radius", "length", "width", "thickness"), "m"),
    **dict.fromkeys(("strike", "inclination", "declination"), "°"),
    **{"density": "kg/m³", "mass": "kg", "magnetisation": "A/m", "moment": "A m²", "apparent_k": "SI"},
}


def save_fit_report(run: Run, fit: Fit, columns: Mapping[str, Sequence[Any]]) -> None:
    report, unit = Report(run, grids.input_name(run)), fit.model.unit
    window, style = fit.window, grids.style_of(fit.model)
    model, misfit = (grid.with_values(grid.values[window]) for grid in (fit.model, fit.misfit))
    data = model.with_values(model.values + misfit.values)
    middle = (np.arange(n)[span].mean() - (n - 1) / 2 for n, span in zip(fit.model.shape, window))
    east, north = fit.model.lattice.offsets(*map(np.asarray, middle))
    bodies = [e.body.changed({"east": e.body.east - east, "north": e.body.north - north}) for e in fit.estimates]
    report.paragraph(
        tr("The bodies explain {0:.1%} of the variance about the background. The rms misfit is {1:.4g} {2}.").format(
            fit.explained, fit.rms, unit
        )
    )
    _add_maps(report, data, model, misfit, bodies, unit, style)
    _add_table(report, columns)
    shown = [body for body, e in zip(bodies, fit.estimates) if not e.neighbour][:_MOST_PROFILES]
    across, down = min(len(shown), 3), math.ceil(len(shown) / 3)

    def draw(figure: Figure) -> None:
        for place, body in enumerate(shown, 1):
            _draw_profile(figure.add_subplot(down, across, place), body, data, model, unit)
        figure.axes[0].legend()

    report.figure(tr("Profiles through the bodies, across the strike or else from south to north."), draw, 3 * down)
    report.save()


def _add_maps(
    report: Report, data: Grid, model: Grid, misfit: Grid, bodies: Sequence[Body], unit: str, ramp: Style
) -> None:
    maps = ((tr("Data"), data, ramp), (tr("Model"), model, ramp), (tr("Misfit"), misfit, Style.DIVERGING))
    metres, aspect = map_unit(data)[0], min(data.size[0] / data.size[1], 1.6)
    wide = aspect < 0.55

    def draw(figure: Figure) -> None:
        for place, (title, grid, style) in enumerate(maps, 1):
            axes = figure.add_subplot(*((3, 1) if wide else (1, 3)), place)
            draw_map(axes, f"{title} ({unit})", grid, style)
            axes.set_autoscale_on(False)
            for body in bodies:
                outline, centre = _outline(body, 2 * max(data.size)) / metres, (body.east / metres, body.north / metres)
                axes.plot(outline.real, outline.imag, "k", *centre, "k+", linewidth=0.9)
                axes.annotate(literal(body.name[:20]), centre, (4, 4), textcoords="offset points", fontsize=8)

    caption = tr(
        "The data and the model as they were compared, after any filter. Distances are from the area's centre."
    )
    report.figure(caption, draw, height=3 * (min(9 * aspect, 3.6) + 1.2) if wide else 3.1 * aspect + 1.4)


def _outline(body: Body, endless: float) -> Array:
    """Seen from above, as east + i north."""
    if body.shape in (Shape.SPHERE, Shape.POLE):
        shape = min(body.radius or 0, body.depth) * np.exp(2j * np.pi * np.linspace(0, 1, 40))
    else:
        length, width = min(body.length, endless), body.width if body.shape is Shape.PRISM else 0
        shape = (np.array([1, 1, -1, -1, 1]) * width + 1j * np.array([1, -1, -1, 1, 1]) * length) / 2
    return body.east + 1j * body.north + shape * np.exp(-1j * math.radians(body.strike))


def _add_table(report: Report, columns: Mapping[str, Sequence[Any]]) -> None:
    report.heading(tr("Bodies"))
    names = [name for name in columns if not name.startswith("sd_") and name != "note"]
    empty = [None] * len(columns["name"])
    cells = [[with_deviation(*pair) for pair in zip(columns[n], columns.get(f"sd_{n}", empty))] for n in names]
    for axis in ("x", "y"):
        # Positions are in map units, and their deviations in metres.
        spreads = [
            "" if sd is None else f" ± {sd:,.{max(decimals(sd), 0)}f} m" for sd in columns.get(f"sd_{axis}", empty)
        ]
        cells[names.index(axis)] = [f"{value:.8g}{spread}" for value, spread in zip(columns[axis], spreads)]
    labels = [f"{name} ({_UNITS[name]})" if name in _UNITS else name for name in names]
    for first in range(0, len(empty), 4):
        report.table(
            [labels[0], *cells[0][first : first + 4]],
            ([n, *row[first : first + 4]] for n, row in zip(labels[1:], cells[1:])),
        )
    report.paragraph(
        tr(
            "± is one standard deviation. It allows for a misfit that is correlated from cell to cell, but not for a "
            "wrong choice of shape. Depths are below the survey, to a prism's top and to other bodies' centres. A "
            "cylinder's mass or moment is per metre of its length, and a magnetic pole's strength is in A m."
        )
    )
    notes: dict[str, list[str]] = {}
    for name, note in zip(columns["name"], columns.get("note", ())):
        notes.setdefault(note, []).append(name)
    for note, owners in notes.items():
        if note:
            report.paragraph(f"{', '.join(owners)}: {note}")


def _draw_profile(axes: Axes, body: Body, data: Grid, model: Grid, unit: str) -> None:
    azimuth = math.radians(0 if body.shape in (Shape.SPHERE, Shape.POLE) else body.strike + 90)
    reach = 5 * body.depth + (2 * body.width if body.shape is Shape.PRISM else 0) + 8 * max(data.lattice.spacing)
    distance = np.linspace(-1, 1, 241) * min(reach, max(data.size))
    steps, last = np.transpose([data.lattice.row_step, data.lattice.column_step]), np.subtract(data.shape, 1)
    centre = np.linalg.solve(steps, [body.east, body.north]) + last / 2
    if ((centre < 0) | (centre > last)).any() and body.shape in (Shape.CYLINDER, Shape.PRISM):
        # Its middle is off the grid, so cross it where it comes nearest to the grid's.
        along = np.array([-math.cos(azimuth), math.sin(azimuth)])
        slide = np.clip(-along @ (body.east, body.north), -body.length / 2, body.length / 2)
        centre += np.linalg.solve(steps, slide * along)
    centre = np.clip(centre, 0.03 * last, 0.97 * last)
    cells = centre[:, None] + np.outer(np.linalg.solve(steps, [math.sin(azimuth), math.cos(azimuth)]), distance)
    metres, length_unit = map_unit(data)
    for grid, label, style in ((data, tr("Data"), "#56636f"), (model, tr("Model"), "#d5553f")):
        axes.plot(
            distance / metres, ndimage.map_coordinates(grid.values, cells, order=1, cval=np.nan), style, label=label
        )
    axes.set(title=literal(body.name[:40]), xlabel=length_unit, ylabel=unit)
    axes.grid(alpha=0.3)
