"""What a grid is: its survey, its kind of field, its unit, and what has been done to it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import Enum
from typing import TYPE_CHECKING

from .io.grids.labels import GridLabel
from .monitor import Monitor
from .units import Quantity, quantity_of

if TYPE_CHECKING:
    from .grid import Array

# The main field's range in nT, and that of gravity at the Earth's surface in mGal.
_MAIN_FIELD, _WHOLE_GRAVITY = (21_000, 68_000), (975_000, 984_000)
# No gravity anomaly on Earth spans this many mGal.
_WIDEST_GRAVITY = 1100


class FieldKind(Enum):
    UNKNOWN = ""
    GRAVITY = "gravity"
    MAGNETIC = "magnetic"


class Treatment(Enum):
    """Each value is saved in grids' metadata, and completes the sentence 'The grid is ...'."""

    POLE = "reduced to the pole"
    EQUATOR = "reduced to the equator"
    PSEUDO_GRAVITY = "pseudo-gravity"
    DERIVATIVE = "a derivative"
    RESIDUAL = "a residual"
    REGIONAL = "a regional"
    DENOISED = "denoised"
    FILTERED = "filtered by wavelength or strike"
    RAISED = "continued upward"
    LOWERED = "continued downward"
    EDGE_MAP = "an edge map"
    NOT_A_FIELD = "a map of something other than the field"


_FIELD_WORDS = {
    FieldKind.MAGNETIC: r"tmi|tma|tmf|tfa|mtf|rmi|rtp|rte|(aero)?mag(netics?)?",
    FieldKind.GRAVITY: r"bouguer|boug|cba|faa|freeair|isostatic|grav(ity)?",
}
# By tool and output; an empty name stands for any.
_TREATMENTS = {
    Treatment.POLE: "rtp: :RTP",
    Treatment.EQUATOR: "rte:",
    Treatment.PSEUDO_GRAVITY: "pseudogravity:",
    Treatment.DERIVATIVE: "derivative: optimalderivative: ringderivative: :DERIVATIVE",
    Treatment.RESIDUAL: ":RESIDUAL",
    Treatment.REGIONAL: ":REGIONAL",
    Treatment.DENOISED: "denoise:OUTPUT wiener:OUTPUT",
    Treatment.FILTERED: "butterworth: chebyshev: cosine: gaussian: hanning: rolloff: depthslices: elliptical: "
    "directionalcosine: strakhov:",
    Treatment.RAISED: "upward:OUTPUT",
    Treatment.LOWERED: "downward:OUTPUT",
    Treatment.EDGE_MAP: "tilt: analyticsignal: horizontalgradient: agc: :TILT :ANALYTIC_SIGNAL :HORIZONTAL_GRADIENT",
    Treatment.NOT_A_FIELD: "apparentdensity: apparentsusceptibility: basement:OUTPUT depthmap: "
    ":SPECTRUM_2D :UNCERTAINTY",
}
_REDUCTIONS = (Treatment.POLE, Treatment.EQUATOR, Treatment.PSEUDO_GRAVITY)
_MAGNETIC_TOOLS = {"rtp", "rte", "pseudogravity", "apparentsusceptibility"}
_GRAVITY_TOOLS = {"basement", "apparentdensity"}
_SHARPENING_TOOLS = {"tilt", "analyticsignal", "horizontalgradient", "standardmaps", "derivative", "optimalderivative"}
_SHARPENING_TOOLS |= {"ringderivative", "worms"}
_SPLITTING_TOOLS = {"separate", "depthslices"}
_OWN_SMOOTHING = {"euler", "sourcedepth", "depthmap"}
_DEPTH_TOOLS = {"euler", "sourcedepth", "depthmap", "fitbodies", "apparentsusceptibility", *_GRAVITY_TOOLS}
_FIELD_TOOLS = (
    {"upward", "downward", "integrate"} | _MAGNETIC_TOOLS | _SHARPENING_TOOLS | _SPLITTING_TOOLS | _DEPTH_TOOLS
)
_OTHER_LEVEL = "Depths then count from that level and not from the sensor, so any height given must be that level's."
# For each treatment, the tools that a second look should come before, and what they would then give.
_WRONG_TURNS = [
    (Treatment.EDGE_MAP, _FIELD_TOOLS, "This tool needs a gravity or magnetic field."),
    (Treatment.NOT_A_FIELD, _FIELD_TOOLS, "This tool needs a gravity or magnetic field."),
    (Treatment.DERIVATIVE, _SHARPENING_TOOLS, "The result is of a higher order than usual, and noisier."),
    (Treatment.DERIVATIVE, _SPLITTING_TOOLS | _DEPTH_TOOLS, "This tool expects the field itself."),
    (Treatment.RESIDUAL, _SPLITTING_TOOLS, "Splitting it again does not move the first split."),
    (Treatment.REGIONAL, _SPLITTING_TOOLS, "Splitting it again does not move the first split."),
    (Treatment.RAISED, {*_OWN_SMOOTHING, "basement"}, _OTHER_LEVEL),
    (Treatment.LOWERED, {*_OWN_SMOOTHING, "basement"}, _OTHER_LEVEL),
    (Treatment.FILTERED, _OWN_SMOOTHING, "That changes the shapes from which depths are read."),
    (Treatment.RESIDUAL, _OWN_SMOOTHING, "Without their long waves, sources seem shallower or thinner than they are."),
    (Treatment.DENOISED, _OWN_SMOOTHING, "Smoothing makes sources seem deeper, and this tool deals with noise itself."),
    (Treatment.REGIONAL, _OWN_SMOOTHING, "Smoothing makes sources seem deeper."),
    (Treatment.DENOISED, {"denoise"}, "A second pass removes signal."),
]


@dataclass(frozen=True)
class Provenance:
    """`name` is short, such as "RTP 1VD", and empty for the survey itself. `evidence` says why `field` is believed."""

    survey: str
    name: str = ""
    field: FieldKind = FieldKind.UNKNOWN
    unit: str = ""
    treatments: tuple[Treatment, ...] = ()
    evidence: str = ""

    @classmethod
    def of(cls, label: GridLabel, title: str, values: Array) -> Provenance:
        """From a file's own words, the name that the user knows it by, and its values."""
        history = label.history
        if "TREATMENTS" in history:
            treatments = tuple(each for each in Treatment if each.value in history["TREATMENTS"].split("; "))
        else:
            treatments = _treatments(history.get("TOOL", "").removeprefix("fieldsift:"), history.get("RESULT", ""))
            treatments = treatments or (Treatment.DERIVATIVE,) * _is_gradient(label.unit)
        field, unit, evidence = _recognised(label, title, values, treatments)
        return cls(
            history.get("SURVEY", title), history.get("NAME", ""), field, label.unit or unit, treatments, evidence
        )

    def after(self, tool: str, output: str, title: str, unit: str = "{0}") -> Provenance:
        """Of a tool's result. In `unit`, {0} stands for the input's; an empty `title` leaves the name as it is."""
        added = _treatments(tool, output)
        field = FieldKind.MAGNETIC if {Treatment.POLE, Treatment.EQUATOR} & set(added) else self.field
        field = FieldKind.GRAVITY if Treatment.PSEUDO_GRAVITY in added else field
        if title and self.name:
            is_prefix = self.name in ("RTP", "RTE")
            title = f"{self.name} {title}" if is_prefix else f"{title} of {self.name.partition(' of ')[0]}"
        unit = unit.format(self.unit) if self.unit or unit in ("{0}", "") or "{0}" not in unit else unit.format("unit")
        return replace(self, name=title or self.name, field=field, unit=unit, treatments=(*self.treatments, *added))

    @property
    def history(self) -> dict[str, str]:
        """What `of` reads back."""
        treatments = "; ".join(dict.fromkeys(each.value for each in self.treatments))
        facts = {"SURVEY": self.survey, "NAME": self.name, "FIELD_KIND": self.field.value}
        return {**{key: value for key, value in facts.items() if value}, "TREATMENTS": treatments or "none"}

    @property
    def is_reduced(self) -> bool:
        return any(each in self.treatments for each in _REDUCTIONS)

    @property
    def is_at_pole(self) -> bool:
        return set(_REDUCTIONS).intersection(self.treatments) == {Treatment.POLE}

    def doubts(self, tool: str) -> list[str]:
        """Why this may be the wrong grid for a tool. QGIS offers the last result, which is seldom the one meant."""
        remedy = f"If you meant the survey itself, choose '{self.survey}'." if self.name else "Check the input."
        for treatment, tools, outcome in _WRONG_TURNS:
            if treatment in self.treatments and tool in tools:
                return [f"The grid is already {treatment.value}. {outcome} {remedy}"]
        if tool == "apparentsusceptibility" and self.is_at_pole:
            return []
        if tool in _MAGNETIC_TOOLS and self.is_reduced:
            done = next(each for each in self.treatments if each in _REDUCTIONS)
            outcome = "Reducing it again moves its anomalies off their sources, unless the inclination is its new one."
            return [f"The grid is already {done.value}. {outcome} {remedy}"]
        if tool in _MAGNETIC_TOOLS | _GRAVITY_TOOLS:
            return self.field_doubts(FieldKind.MAGNETIC if tool in _MAGNETIC_TOOLS else FieldKind.GRAVITY)
        return []

    def should_reduce(self, *, has_direction: bool, monitor: Monitor) -> bool:
        """Whether a set of maps should start with a reduction to the pole, saying why not where that may surprise."""
        if self.is_reduced:
            tell = monitor.warn if has_direction else monitor.info
            tell("The grid is already reduced, so the maps are made from it as it is.")
            return False
        if has_direction:
            for doubt in self.field_doubts(FieldKind.MAGNETIC):
                monitor.warn(doubt)
        elif self.field is FieldKind.MAGNETIC:
            monitor.warn(
                f"The grid looks like magnetic data, because {self.evidence}, but is not reduced to the pole, so "
                "anomalies lie off their sources. Give the survey date (DATE), or the field's direction."
            )
        else:
            monitor.info("No field direction is given, so the grid is not reduced to the pole.")
        return has_direction

    def field_doubts(self, taken_as: FieldKind) -> list[str]:
        if self.field in (FieldKind.UNKNOWN, taken_as):
            return []
        return [
            f"The grid looks like {self.field.value} data, because {self.evidence}, but it is taken as "
            f"{taken_as.value} data. The result is wrong if it is not."
        ]


def _treatments(tool: str, output: str) -> tuple[Treatment, ...]:
    keys = {f"{tool}:", f":{output}", f"{tool}:{output}"}
    return tuple(treatment for treatment, cases in _TREATMENTS.items() if keys & set(cases.split()))


def _is_gradient(unit: str) -> bool:
    """Whether a unit is that of a field over a power of length, such as nT/m or mGal/km2."""
    above, _, below = unit.rpartition("/")
    is_field = quantity_of(above) in (Quantity.GRAVITY, Quantity.MAGNETIC_FIELD)
    return is_field and quantity_of(below.rstrip("^23²³ ")) is Quantity.LENGTH


def _recognised(
    label: GridLabel, title: str, values: Array, treatments: tuple[Treatment, ...]
) -> tuple[FieldKind, str, str]:
    """The kind of field, its unit if that follows, and the evidence: the strongest first."""
    import numpy as np

    remembered = next((kind for kind in FieldKind if kind.value == label.history.get("FIELD_KIND")), None)
    if Treatment.PSEUDO_GRAVITY in treatments and remembered is None:
        return FieldKind.GRAVITY, "mGal", "of its history"
    if remembered or {Treatment.POLE, Treatment.EQUATOR} & set(treatments):
        return remembered or FieldKind.MAGNETIC, "", "its file says so"
    by_unit = {Quantity.GRAVITY: FieldKind.GRAVITY, Quantity.MAGNETIC_FIELD: FieldKind.MAGNETIC}
    if (quantity := quantity_of(label.unit.partition("/m")[0])) in by_unit:
        return by_unit[quantity], "", f"its unit is {label.unit}"
    sample = values[:: max(len(values) // 100, 1), :: max(values.shape[1] // 100, 1)]
    sample = sample[np.isfinite(sample)]
    low, level, high = np.quantile(sample, [0.05, 0.5, 0.95]).tolist() if sample.size else (0, 0, 0)
    for kind, unit, (least, most) in (
        (FieldKind.MAGNETIC, "nT", _MAIN_FIELD),
        (FieldKind.GRAVITY, "mGal", _WHOLE_GRAVITY),
    ):
        if least < level < most and high - low < level / 4 and not label.unit:
            return kind, unit, f"its level of {level:,.0f} is that of the Earth's field in {unit}"
    words = re.findall(r"[a-z]+", f"{title} {label.description}".lower())
    named = [kind for kind, pattern in _FIELD_WORDS.items() if any(re.fullmatch(pattern, word) for word in words)]
    if len(named) == 1:
        # Gravity comes in several units, but magnetic grids hardly ever in any other.
        return named[0], "nT" * (named[0] is FieldKind.MAGNETIC and not treatments), "of its name"
    return FieldKind.UNKNOWN, "", ""


def range_doubts(values: Array) -> list[str]:
    """For a grid that is about to be taken as gravity in mGal."""
    import numpy as np

    span = float(np.fmax.reduce(values, axis=None) - np.fmin.reduce(values, axis=None))
    if span <= _WIDEST_GRAVITY:
        return []
    return [f"The grid spans {span:,.0f}, more than any gravity anomaly in mGal. Check the kind of field (FIELD)."]
