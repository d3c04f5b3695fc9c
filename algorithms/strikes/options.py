"""The strike, as given or as found in the spectrum."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING, Callable

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.directional_spectrum import Directions
    from ...core.fourier.edges import Extended


def strike_options(*, with_action: bool = True) -> list[form.Item]:
    return [
        form.hinted(
            form.number("STRIKE", tr("Strike (degrees from north)"), lowest=-360, highest=360),
            tr("Empty: from the spectrum."),
        ),
        *(
            [form.choice("ACTION", tr("Anomalies of this strike are"), [tr("Kept"), tr("Removed")])]
            if with_action
            else []
        ),
        form.number_output("STRIKE_USED", tr("Strike used (degrees)")),
    ]


def lazy_directions(run: Run, extended: Extended) -> Callable[[], Directions]:
    """Measures the spectrum on first use, since a filter that is given in full needs none."""
    from ...core.fourier.directional_spectrum import Directions
    from ...core.fourier.grid_spectrum import grid_periodogram

    return lru_cache(lambda: Directions(grid_periodogram(extended, monitor=run.monitor.part(0.45, 0.55))))


def read_strike(run: Run, directions: Callable[[], Directions]) -> float:
    strike, why = run.optional_number("STRIKE"), ""
    if strike is None:
        strike = directions().strikes[0][0]
        why = tr("the strongest of {0}").format(", ".join(f"{found:g}" for found, _ in directions().strikes))
    run.output_number("STRIKE_USED", strike, why)
    return strike


def strike_title(strike: float, removed: bool) -> str:
    return (tr("Strike {0:g}° removed") if removed else tr("Strike {0:g}°")).format(strike)
