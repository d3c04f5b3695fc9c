"""Made-up surveys over a known bedrock, for judging soundings that are inverted together."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.random import Generator

from fieldsift.core.base.resistivity.arrays import ArrayKind, Floats, Spread
from fieldsift.core.base.resistivity.earth import Earth
from fieldsift.core.base.resistivity.sounding import Sounding, Station
from fieldsift.core.soundings.forward import apparent_resistivity

KINDS = ("valley", "fault", "pinch-out", "area", "aquifer", "contact", "rough")
SPREAD = Spread.of(ArrayKind.IDEAL, np.geomspace(1.5, 200, 20))
NOISE = 0.05


def _drift(generator: Generator, points: Floats, scale: float) -> Floats:
    """A smooth random field of unit variance, which changes over about `scale` metres."""
    phases = points @ generator.normal(0, 1 / scale, (2, 30)) + generator.uniform(0, 2 * np.pi, 30)
    return np.sqrt(2 / 30) * np.cos(phases).sum(axis=1)


def _layers(
    generator: Generator, points: Floats, resistivities: list[float], thicknesses: list[float]
) -> tuple[Floats, Floats]:
    """Resistivities that drift by 8 % and scatter by 5 % (the soil's by 25 %), and thicknesses that drift by 25 %."""
    scatter = generator.normal(0, [0.25] + [0.05] * (len(resistivities) - 1), (len(points), len(resistivities)))
    drifts = np.transpose([_drift(generator, points, 200) for _ in (*resistivities, *thicknesses)])
    return (
        np.array(resistivities) * np.exp(0.08 * drifts[:, : len(resistivities)] + scatter),
        np.array(thicknesses) * np.exp(0.25 * drifts[:, len(resistivities) :]),
    )


def world(kind: str, seed: int, count: int | None = None) -> tuple[Floats, Floats, Floats]:
    """Each station's position, resistivities and thicknesses."""
    generator = np.random.default_rng(seed)
    count = count or (25 if kind == "area" else 14)
    points = np.column_stack([np.cumsum(generator.uniform(30, 80, count)), np.zeros(count)])
    if kind == "area":
        points = generator.uniform(0, 80 * np.sqrt(count), (count, 2))
    along = (points[:, 0] - points[:, 0].min()) / np.ptp(points[:, 0])
    middle = generator.uniform(0.35, 0.65)
    usual: dict[str, tuple[list[float], list[float]]] = {
        "valley": ([200, 900, 35, 3000], [1.4, 6, 14]),
        "fault": ([300, 40, 2000], [3, 14]),
        "pinch-out": ([150, 800, 30, 1500], [2, 7, 18]),
        "area": ([400, 60, 2500], [3, 18]),
        "aquifer": ([60, 400, 12], [3, 20]),
        "contact": ([250, 30, 1500], [3, 20]),
        "rough": ([300, 40, 2000], [3, 18]),
    }
    resistivities, thicknesses = _layers(generator, points, *usual[kind])
    if kind in ("valley", "area"):
        thicknesses[:, -1] *= 1 + 1.5 * np.exp(-(((along - middle) / 0.2) ** 2))
    elif kind == "fault":
        thicknesses[along > middle, -1] *= 2.5
    elif kind == "pinch-out":
        thicknesses[:, 1] *= np.clip(2.5 * (middle - along), 0, None)
    elif kind == "contact":
        resistivities[along > middle, 1] *= 3
    elif kind == "rough":
        resistivities *= generator.lognormal(0, 0.3, resistivities.shape)
        thicknesses *= generator.lognormal(0, 0.4, thicknesses.shape)
    return points, resistivities, thicknesses


def surveyed(points: Floats, resistivities: Floats, thicknesses: Floats, seed: int) -> list[Sounding]:
    generator, soundings = np.random.default_rng(seed + 999), []
    for number, (point, *layers) in enumerate(zip(points.tolist(), resistivities, thicknesses), 1):
        curve = apparent_resistivity(Earth(*layers), SPREAD) * generator.lognormal(0, NOISE, len(SPREAD))
        soundings.append(replace(Sounding.of(SPREAD, curve, NOISE, f"S{number}"), station=Station(*point)))
    return soundings
