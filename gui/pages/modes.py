"""The filters that can be tried, and how each maps on to its tool."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ...algorithms.framework.text import tr
from ...core.base.wording import length
from ...core.maps.colours import Style

if TYPE_CHECKING:
    from ...core.preview.trials import DialSetting

# Its position among the choices of PASS.
_HIGH_PASS = 1


@dataclass(frozen=True)
class ShownPart:
    """What the map shows: the filter's result, or the rest. The tool gives it as `outputs`, if it is given `values`."""

    name: str
    outputs: tuple[str, ...] = ("OUTPUT",)
    is_rest: bool = False
    values: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Mode:
    """`setting` labels the number that is dragged, which is the tool's `parameter`."""

    tool: str
    name: str
    setting: str
    parameter: str
    advice: str
    parts: tuple[ShownPart, ...]

    @property
    def is_strike(self) -> bool:
        return self.parameter == "STRIKE"

    def style(self, part: ShownPart) -> Style:
        return Style.DIVERGING if part.is_rest and not self.is_strike else Style.FIELD

    def worded(self, value: float) -> str:
        return f"{value:g}°" if self.is_strike else length(value)

    def tool_values(self, trial: DialSetting) -> dict[str, Any]:
        """For a setting that the user chose."""
        if trial.lambda_ is not None:
            return {"CRITERION": 3, self.parameter: trial.lambda_}
        return {self.parameter: trial.value}


def modes() -> list[Mode]:
    both, adaptive = ("REGIONAL", "RESIDUAL"), {"ADAPTIVE": True}
    removed = ShownPart(tr("What is removed"), ("OUTPUT", "REMOVED"), is_rest=True)
    return [
        Mode(
            "separate",
            tr("Separate regional and residual"),
            tr("Split at"),
            "SPLIT_WAVELENGTH",
            tr("Drag the split. Further left, deeper sources join the residual."),
            (
                ShownPart(tr("Residual"), both, is_rest=True, values=adaptive),
                ShownPart(tr("Regional"), ("REGIONAL",), values=adaptive),
            ),
        ),
        Mode(
            "denoise",
            tr("Remove noise"),
            tr("Half gain at"),
            "LAMBDA",
            tr("Drag left to filter harder. What is removed should show no geology."),
            (ShownPart(tr("Denoised")), removed),
        ),
        Mode(
            "upward",
            tr("Continue upward"),
            tr("Height"),
            "HEIGHT",
            tr("Drag left to go higher. The marker is on the wave that is halved."),
            (ShownPart(tr("Up")),),
        ),
        Mode(
            "downward",
            tr("Continue downward"),
            tr("Depth"),
            "DEPTH",
            tr("Drag left to go deeper. The marker is on the wave that is doubled."),
            (ShownPart(tr("Down")),),
        ),
        Mode(
            "butterworth",
            tr("Cut off at a wavelength"),
            tr("Cut-off"),
            "WAVELENGTH",
            tr("Drag the cut-off of a Butterworth filter of order 8."),
            (ShownPart(tr("Low-pass")), ShownPart(tr("High-pass"), is_rest=True, values={"PASS": _HIGH_PASS})),
        ),
        Mode(
            "directionalcosine",
            tr("Pick out a strike"),
            tr("Strike"),
            "STRIKE",
            tr("Drag to a peak. Each is a trend on the map."),
            (ShownPart(tr("Strike kept")), ShownPart(tr("Strike removed"), is_rest=True, values={"ACTION": 1})),
        ),
    ]
