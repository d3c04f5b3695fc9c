"""Short spellings of the parameters and outputs that forms are made of."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from .text import tr

# A parameter or output definition.
Item = Any
UNBOUNDED = sys.float_info.max
# By name, so that only a dialog loads it.
_COLUMN_PICKER = f"{__name__.rsplit('.', 3)[0]}.gui.column_picker.ColumnWrapper"


def advanced(*items: Item) -> list[Item]:
    for item in items:
        item.setFlags(item.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(items)


def hinted(item: Item, hint: str) -> Item:
    """Add what would make a label too wide for the dialog. It shows as a tooltip, and in the tool's help."""
    item.setHelp(hint)
    return item


def number(
    name: str,
    label: str,
    default: float | None = None,
    *,
    lowest: float = -UNBOUNDED,
    highest: float = UNBOUNDED,
    required: bool = False,
) -> Item:
    """A real number. With no default it may be left empty, unless `required`."""
    optional = default is None and not required
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, optional, lowest, highest)


def integer(name: str, label: str, default: int | None = None, *, lowest: int = 0, highest: int = 2**31 - 1) -> Item:
    """A whole number. With no default it may be left empty."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, lowest, highest)


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Item:
    """One of several options. Models store the position, so new options go at the end."""
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def flag(name: str, label: str, default: bool = False) -> Item:
    # Optional, so that a model saved before the tool had this flag is still valid.
    return QgsProcessingParameterBoolean(name, label, default, True)


def text(name: str, label: str, default: str | None = None, *, lines: bool = False) -> Item:
    return QgsProcessingParameterString(name, label, default, lines, default is None)


def column(name: str, label: str, *, of: Sequence[str] = ("INPUT", "LAYER")) -> Item:
    """A column's name or number, which may be left empty. It is a text, but the dialog lists the columns.

    `of` names the parameters that may hold the table, as a file or a layer.
    """
    item = text(name, label)
    item.setMetadata({"widget_wrapper": {"class": _COLUMN_PICKER, "tables": list(of)}})
    return item


def file(name: str, label: str, pattern: str, *, optional: bool = False) -> Item:
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=f"{pattern};;{tr('All files')} (*.*)")


def grid_output(name: str, label: str, *, optional: bool = False, by_default: bool = True) -> Item:
    return QgsProcessingParameterRasterDestination(name, label, None, optional, by_default)


def table_output(
    name: str, label: str, *, optional: bool = False, by_default: bool = True, points: bool = False, lines: bool = False
) -> Item:
    """A table; with `points` or `lines`, one that may carry geometry."""
    kind = QgsProcessing.SourceType.TypeVectorPoint if points else QgsProcessing.SourceType.TypeVector
    kind = QgsProcessing.SourceType.TypeVectorLine if lines else kind
    return QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default)


def file_output(name: str, label: str, pattern: str, *, optional: bool = True, by_default: bool = False) -> Item:
    return QgsProcessingParameterFileDestination(name, label, pattern, None, optional, by_default)


def report_output(*, optional: bool = True) -> Item:
    return file_output("REPORT", tr("Report"), tr("HTML files (*.html)"), optional=optional, by_default=True)


def number_output(name: str, label: str) -> Item:
    return QgsProcessingOutputNumber(name, label)
