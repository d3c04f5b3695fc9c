"""Measures sounding curves against the image series, and inversion time and misfit beside pyGIMLi.

Inverts generated field sheets, or the files named. pyGIMLi runs under the Python given by --peers-python.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

from fieldsift.core.base.resistivity.arrays import ArrayKind, ElectrodeArray, Floats, Spread
from fieldsift.core.base.resistivity.earth import Earth
from fieldsift.core.base.resistivity.sounding import Sounding
from fieldsift.core.io.soundings.reading import read_soundings
from fieldsift.core.soundings.forward import apparent_resistivity, design_kernel
from fieldsift.core.soundings.inversion.invert import InversionSettings, invert

LAYERS, ERROR, TARGET_SECONDS = 4, 0.03, 0.3
MODELS: dict[str, tuple[list[float], list[float]]] = {
    "HK": ([200, 30, 500, 10], [2, 8, 40]),
    "KH": ([50, 400, 20, 2000], [1.5, 6, 25]),
    "QH": ([1000, 200, 30, 5000], [2, 7, 30]),
    "AA": ([15, 60, 250, 3000], [3, 10, 30]),
    "QQ": ([900, 200, 40, 5], [2, 10, 35]),
    "HA": ([300, 20, 120, 4000], [1.5, 8, 30]),
}
PYGIMLI = """
import json, sys, time
import numpy as np
import pygimli
from pygimli.physics import VESManager

job, results = json.load(open(sys.argv[1])), []
for half_ab, half_mn, observed in (map(np.array, sounding) for sounding in job["soundings"]):
    seconds = []
    for _ in range(job["repeats"]):
        start, manager = time.perf_counter(), VESManager()
        errors = np.full(len(observed), job["error"])
        manager.invert(observed, errors, ab2=half_ab, mn2=half_mn, nLayers=job["layers"], verbose=False)
        seconds.append(time.perf_counter() - start)
    residuals = np.log(np.array(manager.inv.response) / observed)
    results.append([100 * np.sqrt(np.mean(residuals**2)), np.median(seconds)])
json.dump({"version": pygimli.__version__, "results": results}, open(sys.argv[2], "w"))
"""


def image_series(array: ElectrodeArray, top: float, spacings: Floats) -> Floats:
    """A layer of unit thickness on a half-space of unit resistivity."""
    reflection = (1 - top) / (1 + top)
    order = np.arange(1, int(36 / (1 - abs(reflection))))
    strengths, depths, sums = 2 * reflection**order, 2.0 * order, []
    for r in spacings:
        sine = r / np.hypot(r, depths)
        terms = np.zeros_like(sine) if array.intervals else sine**3 * (1 - 3 * array.dipole_factor * (1 - sine**2))
        for weight, centre, half in array.intervals:
            terms += (
                weight * r * (1 / np.hypot((centre - half) * r, depths) - 1 / np.hypot((centre + half) * r, depths))
            )
        sums.append(np.sum(strengths * terms))
    return top * (1 + np.array(sums))


def measure_curves() -> None:
    spacings = np.geomspace(0.1, 1e4, 101)
    print("Largest relative error against the image series, at 101 spacings from 0.1 to 10,000 thicknesses\n")
    print("| Array | Coefficients | 100 over 1 | 10,000 over 1 |\n|---|---|---|---|")
    finite = [ElectrodeArray(ArrayKind.SCHLUMBERGER, 0.2), ElectrodeArray(ArrayKind.AXIAL, 0.25)]
    for array in [*(ElectrodeArray(k, 0, 30) for k in ArrayKind if k is not ArrayKind.SCHLUMBERGER), *finite]:
        spread = Spread.of(array.kind, spacings, array.ratio, array.bearing)
        errors = [
            np.abs(apparent_resistivity(Earth.of([top, 1], [1]), spread) / image_series(array, top, spacings) - 1).max()
            for top in (100, 10_000)
        ]
        print(f"| {array} | {design_kernel(spread).filter_length} | {errors[0]:.0e} | {errors[1]:.0e} |")


def write_sheet(path: Path) -> Path:
    """A sheet of four-layer soundings with overlapping MN segments and noise."""
    segments = {0.5: [1, 2, 3, 4, 6, 8, 10], 2: [8, 10, 15, 20, 30, 40], 10: [30, 40, 60, 80, 100, 150, 200, 300]}
    half_mn, half_ab = np.transpose([(mn, ab) for mn, spacings in segments.items() for ab in spacings])
    spread, random = Spread.of(ArrayKind.SCHLUMBERGER, half_ab, half_mn / half_ab), np.random.default_rng(0)
    curves = np.array([apparent_resistivity(Earth.of(*model), spread) for model in MODELS.values()])
    table = np.vstack([half_ab, half_mn, curves * np.exp(ERROR * random.normal(size=curves.shape))]).T
    np.savetxt(path, table, "%.4g", ",", header=",".join(["AB/2", "MN/2", *MODELS]), comments="")
    return path


def best_of_random_starts(sounding: Sounding, starts: int) -> float:
    """The least misfit that scipy's bounded least squares finds, within wider bounds than the inversion's."""
    kernel, random = design_kernel(sounding.spread), np.random.default_rng(0)
    curve, reach = np.log(sounding.observed), np.log(sounding.spread.spacings)
    counts = [LAYERS, LAYERS - 1]
    lower, upper = np.repeat([[curve.min() - 7, reach.min() - 6], [curve.max() + 7, reach.max() + 2]], counts, axis=1)
    first, last = np.repeat([[curve.min() - 1, reach.min() - 1], [curve.max() + 1, reach.max() - 1]], counts, axis=1)

    def residuals(logs: Floats) -> Floats:
        earth = Earth(np.exp(logs[:LAYERS]), np.exp(logs[LAYERS:]))
        return np.log(np.maximum(earth.transform(kernel.wavenumbers) @ kernel.weights, 1e-9)) - curve

    fits = (
        least_squares(residuals, random.uniform(first, last), bounds=(lower, upper), max_nfev=150)
        for _ in range(starts)
    )
    return 100 * min(float(np.sqrt(np.mean(fit.fun**2))) for fit in fits)


def run_pygimli(python: str, soundings: list[Sounding], repeats: int, folder: Path) -> tuple[str, list[list[float]]]:
    layouts = []
    for sounding in soundings:
        spread = sounding.spread
        if spread.kind not in (ArrayKind.IDEAL, ArrayKind.SCHLUMBERGER, ArrayKind.WENNER):
            sys.exit(f"{sounding.name} is {spread.kind.value}; the comparison covers Schlumberger and Wenner.")
        is_wenner = spread.kind is ArrayKind.WENNER
        half_ab = spread.spacings * (1.5 if is_wenner else 1)
        # pyGIMLi has no ideal array.
        half_mn = half_ab * (1 / 3 if is_wenner else np.where(spread.ratios > 0, spread.ratios, 0.01))
        layouts.append([half_ab.tolist(), half_mn.tolist(), sounding.observed.tolist()])
    job, answer = folder / "job.json", folder / "answer.json"
    job.write_text(json.dumps({"soundings": layouts, "layers": LAYERS, "error": ERROR, "repeats": repeats}))
    done = subprocess.run([python, "-c", PYGIMLI, job, answer], capture_output=True, text=True, cwd=folder, check=False)
    if done.returncode:
        sys.exit(f"pyGIMLi failed under {python}:\n{done.stderr[-2000:]}")
    reply = json.loads(answer.read_text())
    return reply["version"], reply["results"]


def timed(sounding: Sounding, settings: InversionSettings, repeats: int) -> tuple[float, float]:
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        misfit = invert(sounding, settings).misfit
        seconds.append(time.perf_counter() - start)
    return misfit, float(np.median(seconds))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="field sheets (default: generated ones)")
    parser.add_argument("--peers-python", default=os.environ.get("PEERS_PYTHON"), help="a Python that has pyGIMLi")
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median time is taken")
    parser.add_argument("--starts", type=int, default=12, help="random starts for the best misfit found")
    options = parser.parse_args()
    measure_curves()
    with tempfile.TemporaryDirectory() as name:
        files = options.files or [write_sheet(Path(name) / "generated.csv")]
        found = [(path.stem, sounding) for path in files for sounding in read_soundings(path)]
        version, peers = "not run", [[np.nan, np.nan]] * len(found)
        if options.peers_python:
            python = os.path.abspath(options.peers_python) if os.sep in options.peers_python else options.peers_python
            version, peers = run_pygimli(python, [sounding for _, sounding in found], options.repeats, Path(name))
    print(f"\n{LAYERS} layers, {100 * ERROR:g} % errors; rms of ln(predicted/observed); pyGIMLi {version}\n")
    print("| Sounding | Misfit (%) | pyGIMLi (%) | Best found (%) | Time (s) | pyGIMLi (s) | Chosen (s) | Smooth (s) |")
    print("|---" * 8 + "|")
    missed = []
    for (stem, sounding), (peer_misfit, peer_seconds) in zip(found, peers):
        label = stem if stem == sounding.name else f"{stem} {sounding.name}"
        misfit, seconds = timed(sounding, InversionSettings(LAYERS, error=ERROR), options.repeats)
        chosen, smooth = (
            timed(sounding, InversionSettings(smooth=choice, error=ERROR), 1)[1] for choice in (False, True)
        )
        values = (
            misfit,
            peer_misfit,
            best_of_random_starts(sounding, options.starts),
            seconds,
            peer_seconds,
            chosen,
            smooth,
        )
        print(f"| {label} | " + " | ".join("" if np.isnan(value) else f"{value:.3f}" for value in values) + " |")
        missed += [label] * (misfit > peer_misfit or seconds > TARGET_SECONDS)
    print(f"\nWorse than pyGIMLi, or slower than {TARGET_SECONDS} s: {', '.join(missed) or 'none'}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
