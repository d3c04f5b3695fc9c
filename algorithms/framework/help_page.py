"""The page that a tool's Help button opens. It is a file on this machine, so it needs no network."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingUtils

from .text import is_translated, tr

DOCS = Path(__file__).parents[2] / "docs"
SITE = DOCS / "site"
_STYLE = "body { font: 16px/1.5 system-ui, sans-serif; max-width: 840px; margin: 2em auto } img { max-width: 100% }"


class Topic(NamedTuple):
    """The page of the manual that has a tool's method, and the picture that shows it at work."""

    page: str
    picture: str


_TOOLS_BY_TOPIC = {
    Topic("separation", "separation"): "separate depthslices detrend",
    Topic("methods", "denoising"): "denoise wiener solvelambda applyfilter",
    Topic("methods", "continuation"): "upward downward integrate",
    Topic(
        "methods", "derivatives"
    ): "derivative optimalderivative ringderivative hanning rolloff strakhov comparefilters",
    Topic("methods", "spectrum"): "spectrum directionalspectrum",
    Topic("methods", "strikes"): "elliptical directionalcosine",
    Topic("methods", "magnetic-pole"): "rtp rte pseudogravity",
    Topic("methods", "magnetic-maps"): "standardmaps tilt analyticsignal horizontalgradient agc",
    Topic("methods", "susceptibility"): "apparentsusceptibility apparentdensity",
    Topic("fir", "wavelengths"): "chebyshev butterworth gaussian cosine",
    Topic("fir", "fir-designs"): "firdesign",
    Topic("cleaning", "spikes"): "despike",
    Topic("cleaning", "stripes"): "decorrugate",
    Topic("edges", "gaps"): "fillgaps",
    Topic("files", "magnetic-survey"): "importgrid",
    Topic("maps", "magnetic-survey"): "relief",
    Topic("gridding", "gridding"): "gridpoints drapetolevel",
    Topic("depths", "magnetic-depths"): "euler",
    Topic("depths", "edge-depths"): "sourcedepth worms",
    Topic("layers", "basement"): "basement depthmap",
    Topic("modelling", "bodies"): "fitbodies forwardmodel",
    Topic("profiles", "profiles"): "profileseparate profilespectrum",
    Topic("soundings", "sounding"): "vesinvert vesforward vesfilter vesapply shapingfilter",
    Topic("gravity-reduction", "gravity-stations"): "gravimeter bouguer",
    Topic("magnetometer", "drone-corrections"): "magnetometer",
}
TOPICS = {tool: topic for topic, tools in _TOOLS_BY_TOPIC.items() for tool in tools.split()}


def help_url(tool: QgsProcessingAlgorithm) -> str:
    """The tool's page of the built manual. In a bare checkout, or in another language, one is written from its form."""
    page = SITE / "tools" / f"{tool.name()}.html"
    if is_translated() or not page.exists():
        page = Path(QgsProcessingUtils.tempFolder(), f"fieldsift-{tool.name()}.html")
        page.write_text(_page_from_form(tool), encoding="utf-8")
    return page.absolute().as_uri()


def _page_from_form(tool: QgsProcessingAlgorithm) -> str:
    title, topic = escape(tool.displayName()), TOPICS[tool.name()]
    method = SITE / f"{topic.page}.html" if SITE.exists() else DOCS / f"{topic.page}.md"
    picture = DOCS / "pictures" / f"{topic.picture}.png"
    link = escape(tr("The method and its limits, in the manual"))
    rows = (
        f"<tr><td><code>{item.name()}</code></td><td>{escape(item.description())}</td></tr>"
        for item in tool.parameterDefinitions()
    )
    return "\n".join(
        [
            f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head>',
            f'<body><h1>{title}</h1><img alt="" src="{picture.absolute().as_uri()}">',
            *(f"<p>{paragraph}</p>" for paragraph in tool.shortHelpString().split("\n\n")),
            f"<table>{''.join(rows)}</table>",
            f'<p><a href="{method.absolute().as_uri()}">{link}</a></p>',
            "</body></html>",
        ]
    )
