"""The tables and point layers of an inversion. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsPalLayerSettings, QgsVectorLayerSimpleLabeling

from ...core.base.history import History
from ...core.base.resistivity.arrays import ArrayKind, Spread
from ..data.columns import stacked
from ..data.table_output import write_table
from ..display.styles import present
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.jobs.soundings import InvertedSoundings
    from ...core.soundings.inversion.invert import Inversion

Columns = dict[str, Any]


def spread_columns(spread: Spread) -> Columns:
    """Electrode positions, under names that the sheet reader knows."""
    if spread.kind is ArrayKind.SCHLUMBERGER:
        return {"ab2": spread.spacings, "mn2": spread.spacings * spread.ratios}
    if spread.kind is ArrayKind.POLE_DIPOLE:
        return {"ao": spread.spacings, "mn2": spread.spacings * spread.ratios, "array": spread.kind.value}
    if spread.kind is ArrayKind.POLE_POLE:
        return {"a": spread.spacings, "array": spread.kind.value}
    if spread.kind is ArrayKind.AXIAL and spread.ratios.all():
        return {"a": spread.spacings * spread.ratios, "n": 1 / spread.ratios - 1}
    return {{ArrayKind.IDEAL: "ab2", ArrayKind.WENNER: "a"}.get(spread.kind, "spacing"): spread.spacings}


def model_columns(result: Inversion) -> Columns:
    earth, ranges, elevation = result.earth, result.ranges, result.sounding.station.elevation
    tops = np.r_[0, earth.depths]
    lengths = {
        "thickness": earth.thicknesses,
        "depth_base": earth.depths,
        "rho_min": ranges.resistivities[0],
        "rho_max": ranges.resistivities[1],
        "thick_min": ranges.thicknesses[0],
        "thick_max": ranges.thicknesses[1],
        "base_min": ranges.depths[0],
        "base_max": ranges.depths[1],
        "conductance": earth.conductances,
        "transverse": earth.transverse_resistances,
    }
    return {
        "sounding": result.sounding.name,
        "layer": np.arange(1, len(earth) + 1),
        "resistivity": earth.resistivities,
        "depth_top": tops,
        **{name: np.append(values, np.nan)[: len(earth)] for name, values in lengths.items()},
        **({} if elevation is None else {"elev_top": elevation - tops}),
        "open_ended": [_open_ends(result, layer) for layer in range(len(earth))],
        "misfit_pct": result.misfit,
    }


def _open_ends(result: Inversion, layer: int) -> str:
    """The limits that the search set, rather than the readings."""
    ranges = result.ranges
    flags = [*ranges.open_resistivities[:, layer], *ranges.open_thicknesses[:, layer : layer + 1].ravel()]
    return " ".join(name for name, flag in zip(("rho_min", "rho_max", "thick_min", "thick_max"), flags) if flag)


def _fit_columns(result: Inversion) -> Columns:
    sounding = result.sounding
    return {
        "sounding": sounding.name,
        "row": sounding.rows,
        **spread_columns(sounding.spread),
        "observed": result.observed,
        "predicted": result.predicted,
        "resid_pct": 100 * result.residuals,
        "error_pct": 100 * result.errors,
        "join_by": result.observed / sounding.observed,
        "weight": result.weights,
    }


def _station_columns(result: Inversion, most_layers: int) -> Columns:
    earth, station = result.earth, result.sounding.station
    columns: Columns = {
        "sounding": result.sounding.name,
        "elevation": station.elevation,
        "layers": len(earth),
        "misfit_pct": result.misfit,
        "depth_last": earth.depths[-1] if len(earth) > 1 else None,
        "rho_last": earth.resistivities[-1],
    }
    for layer in range(most_layers):
        columns[f"rho_{layer + 1}"] = earth.resistivities[layer] if layer < len(earth) else None
        if layer + 1 < most_layers:
            columns[f"depth_{layer + 1}"] = earth.depths[layer] if layer + 1 < len(earth) else None
    columns["last_min"], columns["last_max"] = result.ranges.depths[:, -1] if len(earth) > 1 else (None, None)
    columns["reach"] = result.depth_reached
    return columns


def _write_depths(run: Run, inverted: InvertedSoundings, crs: QgsCoordinateReferenceSystem) -> None:
    horizon, soundings = inverted.horizon, [result.sounding for result in inverted.inversions]
    found = np.flatnonzero(np.isfinite(horizon.depth))
    if run.wants("DEPTHS") and not len(found):
        run.monitor.warn(tr("The depths (DEPTHS) are empty, as the models are smooth or lack that layer."))
    columns: Columns = {
        "sounding": [soundings[n].name for n in found],
        "depth": horizon.depth[found],
        "sd_depth": horizon.deviation[found],
    }
    places = [soundings[n].station.point for n in found]
    points = places if any(places) else None
    title = (
        tr("Depth to layer {0}").format(run.integer("HORIZON")) if run.given("HORIZON") else tr("Depth to last layer")
    )
    write_table(run, "DEPTHS", columns, title, points=points, crs=crs, coloured_by="depth" if points else "", unit="m")


def write_inversions(run: Run, inverted: InvertedSoundings, crs: QgsCoordinateReferenceSystem, subject: str) -> None:
    run.source, results = History(subject), inverted.inversions
    _write_depths(run, inverted, crs)
    places = [result.sounding.station.point for result in results]
    by_layer = [place for place, result in zip(places, results) for _ in range(len(result.earth))]
    is_placed, most = any(places), max(len(result.earth) for result in results)
    models, title = stacked(map(model_columns, results)), tr("Layers")
    write_table(run, "MODEL", models, title, points=by_layer if is_placed else None, crs=crs)
    write_table(run, "FIT", stacked(map(_fit_columns, results)), tr("Fit"))
    stations, title = stacked(_station_columns(result, most) for result in results), tr("Soundings")
    write_table(run, "STATIONS", stations, title, points=places if is_placed else None, crs=crs)
    if is_placed and run.wants("STATIONS"):
        present(run, "STATIONS", "", _label_by_name)


def _label_by_name(layer: QgsMapLayer) -> None:
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist = "sounding", 1.5
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
