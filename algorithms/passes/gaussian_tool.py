from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework.run import Run
from ..framework.text import tr
from .cutoffs import PassTool, pass_help

if TYPE_CHECKING:
    from ...core.fourier.filters.base import Filter


class GaussianTool(PassTool):
    tool_id = "gaussian"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Gaussian filter")

    def keywords(self) -> str:
        return tr("gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,smooth")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes a range of wavelengths with a Gaussian filter. Use it where ringing cannot be "
                "accepted: its low-pass never overshoots, at the price of a very gradual cut."
            ),
            pass_help(),
        ]

    def low_pass(self, run: Run, wavelength: float) -> Filter:
        from ...core.fourier.filters.passes import Gaussian

        return Gaussian(wavelength)
