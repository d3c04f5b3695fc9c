"""What a grid is: its survey, its kind of field, and what has been done to it."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from typing import TYPE_CHECKING, Any

from ... import __version__
from .labels import HISTORY_PREFIX, GridLabel
from .monitor import Monitor
from .units import Quantity, quantity_of

if TYPE_CHECKING:
    from .lattice import Array

# In nT: IGRF's least and greatest intensity at the Earth's surface, rounded outward.
_MAIN_FIELD = (21_000, 68_000)
# In mGal: gravity on the highest ground at the equator and at the poles, rounded outward.
_WHOLE_GRAVITY = (975_000, 984_000)
# No gravity anomaly on Earth spans this many mGal.
_WIDEST_GRAVITY = 1100
# The names under which files keep the facts of a history.
_FACTS = ("SURVEY", "NAME", "FIELD_KIND", "TREATMENTS", "COLOURS", "STEPS")
_BETWEEN_STEPS = " | "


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
    ":SPECTRUM_2D :UNCERTAINTY :ELEVATION",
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
    (Treatment.DERIVATIVE, _OWN_SMOOTHING, "It is taken as a first derivative, as gradiometer data are."),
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
class History:
    """What a grid is, and how it came to be. Files keep all of it but `title`, `filter` and `design`.

    `survey` names the data that it began as. `name` is short, such as "RTP 1VD", and empty for the survey itself.
    `evidence` says why `field` is believed, and `colours` names the ramp that suits it. `steps` holds each call that
    led here, and `title` says what the last one did. Of that call, `settings` holds what the file records, `chosen`
    the values that it settled on, `filter` the linear filter that it applied, if any, and `design` the evidence for it.
    """

    survey: str = ""
    name: str = ""
    field: FieldKind = FieldKind.UNKNOWN
    treatments: tuple[Treatment, ...] = ()
    evidence: str = ""
    description: str = ""
    colours: str = ""
    steps: tuple[str, ...] = ()
    title: str = ""
    settings: Mapping[str, str] = dataclasses.field(default_factory=dict, repr=False)
    chosen: Mapping[str, float | str] = dataclasses.field(default_factory=dict)
    filter: Any = dataclasses.field(default=None, repr=False, compare=False)
    design: Any = dataclasses.field(default=None, repr=False, compare=False)

    @classmethod
    def of(cls, label: GridLabel, survey: str) -> History:
        """From a file's own words. `survey` is the name that the user knows the file by."""
        saved = label.history
        if "TREATMENTS" in saved:
            treatments = tuple(each for each in Treatment if each.value in saved["TREATMENTS"].split("; "))
        else:
            treatments = _treatments(saved.get("TOOL", "").removeprefix("fieldsift:"), saved.get("RESULT", ""))
            treatments = treatments or (Treatment.DERIVATIVE,) * _is_gradient(label.unit)
        field = next((kind for kind in FieldKind if kind.value == saved.get("FIELD_KIND")), FieldKind.UNKNOWN)
        return cls(
            survey=saved.get("SURVEY", survey),
            name=saved.get("NAME", ""),
            field=field,
            treatments=treatments,
            evidence="its file says so" if field is not FieldKind.UNKNOWN else "",
            description=label.description,
            colours=saved.get("COLOURS", ""),
            steps=tuple(filter(None, saved.get("STEPS", "").split(_BETWEEN_STEPS))),
            settings={key: value for key, value in saved.items() if key not in _FACTS},
        )

    @property
    def metadata(self) -> dict[str, str]:
        """What a file records, and `of` reads back."""
        treatments = "; ".join(dict.fromkeys(each.value for each in self.treatments)) or "none"
        facts = (self.survey, self.name, self.field.value, treatments, self.colours, _BETWEEN_STEPS.join(self.steps))
        items = {**self.settings, **self.chosen, **{key: fact for key, fact in zip(_FACTS, facts) if fact}}
        return {} if self == History() else {HISTORY_PREFIX + key: str(value) for key, value in items.items()}

    @property
    def tool(self) -> str:
        """The id of the tool whose job made the grid, if one did."""
        return self.settings.get("TOOL", "").removeprefix("fieldsift:")

    def recorded(self, name: str) -> str:
        """A setting of the last job, or a value that it chose, as the file words it. Empty if there is none."""
        return str(self.chosen.get(name, self.settings.get(name, "")))

    def after(self, tool: str, output: str, title: str) -> History:
        """Of one output of a tool's job. An empty `title` leaves the name as it is."""
        added, name = _treatments(tool, output), title[:1].upper() + title[1:]
        field = FieldKind.MAGNETIC if {Treatment.POLE, Treatment.EQUATOR} & set(added) else self.field
        field = FieldKind.GRAVITY if Treatment.PSEUDO_GRAVITY in added else field
        if name and self.name:
            is_prefix = self.name in ("RTP", "RTE")
            name = f"{self.name} {name}" if is_prefix else f"{name} of {self.name.partition(' of ')[0]}"
        return History(
            survey=self.survey,
            name=name or self.name,
            field=field,
            treatments=(*self.treatments, *added),
            evidence=self.evidence if field is self.field else "of its history",
            description="" if name else self.description,
            colours=self.colours,
            steps=self.steps,
            title=title,
            settings={"TOOL": f"fieldsift:{tool}", "VERSION": __version__, "RESULT": output},
        )

    def shared_with(self, other: History) -> History:
        """What still holds of a sum or a difference. A survey less its regional is not a regional."""
        known = self if self.field is not FieldKind.UNKNOWN else other
        treatments = tuple(each for each in self.treatments if each in other.treatments)
        steps = tuple(step for step in self.steps if step in other.steps)
        return History(self.survey or other.survey, "", known.field, treatments, known.evidence, steps=steps)

    def identified(self, unit: str, sample: Array, title: str = "") -> tuple[History, str]:
        """With the kind of field that the evidence shows, and the unit if none is stated and one follows."""
        if self.field is not FieldKind.UNKNOWN:
            return self, unit
        treatments = self.treatments
        if not (treatments or self.settings or self.steps) and _is_gradient(unit):
            treatments = (Treatment.DERIVATIVE,)
        field, implied, evidence = _recognised(unit, f"{title} {self.description}", sample, treatments)
        return replace(self, field=field, evidence=evidence, treatments=treatments), unit or implied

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
    return _is_eotvos(unit) or (is_field and quantity_of(below.rstrip("^23²³ ")) is Quantity.LENGTH)


def _is_eotvos(unit: str) -> bool:
    """The unit of gravity gradiometry."""
    return unit.strip().lower() in ("e", "eo", "eö", "eotvos", "eötvös", "eotvos units")


def _recognised(stated: str, name: str, sample: Array, treatments: tuple[Treatment, ...]) -> tuple[FieldKind, str, str]:
    """The kind of field, its unit if that follows, and the evidence: the strongest first."""
    import numpy as np

    if Treatment.PSEUDO_GRAVITY in treatments:
        return FieldKind.GRAVITY, "mGal", "of its history"
    if {Treatment.POLE, Treatment.EQUATOR} & set(treatments):
        return FieldKind.MAGNETIC, "", "its file says so"
    by_unit = {Quantity.GRAVITY: FieldKind.GRAVITY, Quantity.MAGNETIC_FIELD: FieldKind.MAGNETIC}
    if (quantity := quantity_of(stated.partition("/m")[0])) in by_unit:
        return by_unit[quantity], "", f"its unit is {stated}"
    if _is_eotvos(stated):
        return FieldKind.GRAVITY, "", f"its unit is {stated}"
    sample = sample[np.isfinite(sample)]
    low, level, high = np.quantile(sample, [0.05, 0.5, 0.95]).tolist() if sample.size else (0, 0, 0)
    for kind, unit, (least, most) in (
        (FieldKind.MAGNETIC, "nT", _MAIN_FIELD),
        (FieldKind.GRAVITY, "mGal", _WHOLE_GRAVITY),
    ):
        if least < level < most and high - low < level / 4 and not stated:
            return kind, unit, f"its level of {level:,.0f} is that of the Earth's field in {unit}"
    words = re.findall(r"[a-z]+", name.lower())
    named = [kind for kind, pattern in _FIELD_WORDS.items() if any(re.fullmatch(pattern, word) for word in words)]
    if len(named) == 1:
        # Gravity comes in several units, but magnetic grids hardly ever in any other.
        return named[0], "nT" * (named[0] is FieldKind.MAGNETIC and not treatments), "of its name"
    return FieldKind.UNKNOWN, "", ""


def derived_unit(pattern: str, unit: str) -> str:
    """A result's unit. In `pattern`, {0} stands for the input's, which may be unknown."""
    return pattern.format(unit if unit or pattern == "{0}" else "unit")


def range_doubts(values: Array) -> list[str]:
    """For a grid that is about to be taken as gravity in mGal."""
    import numpy as np

    span = float(np.fmax.reduce(values, axis=None) - np.fmin.reduce(values, axis=None))
    if span <= _WIDEST_GRAVITY:
        return []
    return [f"The grid spans {span:,.0f}, more than any gravity anomaly in mGal. Check the kind of field (FIELD)."]


def sharpens(tool: str) -> bool:
    """Whether a tool takes derivatives of the field, or evens it out, with nothing to hold back its noise."""
    return tool in {*_SHARPENING_TOOLS, "agc", "relief"} - {"optimalderivative"}
