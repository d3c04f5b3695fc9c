"""The work behind the Filter page, which a worker does."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from qgis.core import QgsRasterLayer

from ..core.base.history import History
from ..core.base.monitor import Monitor
from .pages.modes import Mode, ShownPart
from .plots import Curve
from .reading import grid_reader

if TYPE_CHECKING:
    from ..core.preview.pictures import Picture, Previewer, View
    from ..core.preview.trials import Dial, DialSetting


@dataclass(frozen=True)
class Request:
    """A `value` of None is chosen from the data. With no `view`, no picture is drawn."""

    mode: Mode
    part: ShownPart
    value: float | None
    view: View | None
    exact: bool = False


@dataclass(frozen=True)
class Frame:
    request: Request
    dial: Dial
    trial: DialSetting
    gain: Curve
    picture: Picture | None
    unit: str


class LayerPreview:
    """Reads and extends its layer once, at the first request."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self._read = grid_reader(layer)
        self._opened: tuple[Previewer, History, list[str]] | None = None

    def frame(self, request: Request, monitor: Monitor) -> Frame:
        previewer, source, warnings = self._opened = self._opened or self._open(monitor)
        for warning in (*source.doubts(request.mode.tool), *warnings):
            monitor.warn(warning)
        dial = previewer.dial(request.mode.tool, monitor)
        trial = dial.trial(request.value, monitor)
        shown = dial.rest(trial.filter) if request.part.is_rest else trial.filter
        style = request.mode.style(request.part)
        picture = None
        if request.view is not None:
            picture = previewer.trial_picture(
                dial, trial, style, request.view, monitor, is_rest=request.part.is_rest, exact=request.exact
            )
        places, gain = dial.gain(shown)
        return Frame(request, dial, trial, (places.tolist(), gain.tolist()), picture, previewer.unit)

    def _open(self, monitor: Monitor) -> tuple[Previewer, History, list[str]]:
        from ..core.cleaning.preparation import prepare
        from ..core.preview.pictures import Previewer

        warnings: list[str] = []
        monitor = replace(monitor, warn=warnings.append)
        grid, source = self._read(monitor)
        # The undamaged copy is made later, under this monitor, so the end of this request must not cancel it.
        opening = [monitor.is_cancelled]
        extended = prepare(grid, monitor=replace(monitor, is_cancelled=lambda: any(test() for test in opening)))
        opening.clear()
        return Previewer(extended), source, warnings
