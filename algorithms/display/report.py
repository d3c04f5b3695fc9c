"""A report: one self-contained HTML file. All text is escaped here."""

from __future__ import annotations

import base64
import io
import numbers
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from html import escape
from typing import TYPE_CHECKING, Callable

from ..framework.labels import by_labels, setting_label
from ..framework.run import Run
from ..framework.text import from_core, tr
from .fonts import draw_texts_as_written, literal

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["Report", "literal"]
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 1100px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.5em; margin-bottom: 0 } h2 { font-size: 1.15em; margin-top: 1.8em }
figure { margin: 1em 0 } img { max-width: 100% } figcaption, .subject { color: #56636f }
table { border-collapse: collapse; margin: 1em 0 }
th, td { padding: .2em .9em; border-bottom: 1px solid #d9dee3; text-align: left; vertical-align: top }
.table { overflow-x: auto } td { overflow-wrap: break-word; max-width: 45em }
td.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.warning { background: #fff4d6; border-left: 4px solid #e0a100; padding: .4em .8em }
"""


def _cell(value: object) -> str:
    if isinstance(value, numbers.Real):
        number = float(value)
        shown = f"{number:,.0f}" if 1000 <= abs(number) < 1e9 else f"{number:.4g}"
        return f'<td class="number">{shown if number == number else ""}</td>'
    return f"<td>{'' if value is None else escape(from_core(str(value)))}</td>"


def _labelled_settings(run: Run) -> Iterator[tuple[str, object]]:
    """As the form words them. A grid's metadata has the same settings by their names."""
    for name, text in run.settings().items():
        item = run.tool.parameterDefinition(name) or run.tool.outputDefinition(name)
        value: object = text
        if item is not None and item.type() == "enum" and text.isdigit():
            value = item.options()[int(text)]
        elif item is not None and item.type() == "boolean":
            value = tr("Yes") if text.lower() in ("true", "1") else tr("No")
        elif item is None or item.type() in ("number", "outputNumber"):
            with suppress(ValueError):
                value = float(text)
        yield setting_label(run.tool, name), value


class Report:
    """Collects sections in order. The run's warnings go at the top and its settings at the foot."""

    def __init__(self, run: Run, subject: str = "") -> None:
        self._run, self._subject = run, subject
        self._parts: list[str] = []

    @property
    def unit(self) -> str:
        """Of the run's input grid; empty if it is not known."""
        return self._run.unit

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(from_core(text))}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(by_labels(self._run.tool, text))}</p>")

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        head = "".join(f"<th>{escape(from_core(name))}</th>" for name in header)
        body = "".join(f"<tr>{''.join(map(_cell, row))}</tr>\n" for row in rows)
        self._parts.append(f'<div class="table"><table><tr>{head}</tr>\n{body}</table></div>')

    def figure(
        self,
        caption: str,
        draw: Callable[[Figure], None],
        height: float = 4.0,
        width: float = 11.0,
        *,
        laid_out: bool = False,
    ) -> None:
        """Add a plot, sized in inches. `draw` fills an empty figure, and may have `laid_out` its own margins."""
        self._run.monitor.check()
        try:
            from matplotlib.backends.backend_agg import FigureCanvasAgg
            from matplotlib.figure import Figure
        except ImportError:
            self._run.monitor.warn(
                tr("The report has no plots, because this QGIS lacks the Python package matplotlib.")
            )
            return
        figure = Figure(figsize=(width, height), dpi=100, constrained_layout=not laid_out)
        canvas = FigureCanvasAgg(figure)
        draw(figure)
        draw_texts_as_written(figure)
        image = io.BytesIO()
        canvas.print_png(image, pil_kwargs={"compress_level": 2})
        source = "data:image/png;base64," + base64.b64encode(image.getvalue()).decode()
        caption = escape(caption)
        self._parts.append(f'<figure><img alt="{caption}" src="{source}"><figcaption>{caption}</figcaption></figure>')

    def save(self, output: str = "REPORT") -> None:
        self.heading(tr("Settings"))
        self.table([tr("Setting"), tr("Value")], _labelled_settings(self._run))
        title = escape(self._run.tool.displayName())
        page = [
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style></head>',
            f'<body><h1>{title}</h1><p class="subject">{escape(self._subject)}</p>',
            *(f'<p class="warning">{escape(by_labels(self._run.tool, warning))}</p>' for warning in self._run.warnings),
            *self._parts,
            "</body></html>\n",
        ]
        self._run.output_path(output).write_text("\n".join(page), encoding="utf-8", errors="replace")
