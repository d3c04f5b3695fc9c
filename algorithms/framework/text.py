"""Translation of what forms, reports and the core say, by Qt's own system."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator, QXmlStreamReader

from .core_messages import MessageTranslator

CATALOGUES = Path(__file__).parents[2] / "i18n"
# "@default" is the context that Qt's tools give to calls of a plain function named tr.
INTERFACE, CORE = "@default", "FieldSiftCore"
_installed: list[QTranslator] = []


def tr(text: str) -> str:
    return QCoreApplication.translate(INTERFACE, text)


def from_core(message: str) -> str:
    """A message or a name that the core made, in the user's language."""
    return _core_translator().translate(message) if _installed else message


def is_translated() -> bool:
    return bool(_installed)


def install_language(locale: str) -> None:
    """Use the catalogue for a locale such as "zh_CN" or "zh-Hans", if there is one."""
    remove_language()
    translator = QTranslator()
    if any(translator.load(f"fieldsift_{name}.qm", str(CATALOGUES), "") for name in _catalogue_names(locale)):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)


def remove_language() -> None:
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    _core_translator.cache_clear()


def _catalogue_names(locale: str) -> list[str]:
    """With its country and then without. Qt gives "zh-Hans" the country CN, and "zh-Hant" TW."""
    name = QLocale(locale).name()
    return [each for each in (name, name.partition("_")[0]) if (CATALOGUES / f"fieldsift_{each}.qm").exists()]


@cache
def _core_translator() -> MessageTranslator:
    """A compiled catalogue cannot list its texts, so they come from a source one. All have the same."""
    reader, templates, context = QXmlStreamReader(min(CATALOGUES.glob("*.ts")).read_bytes()), [], ""
    while not reader.atEnd():
        reader.readNext()
        if reader.isStartElement() and str(reader.name()) == "name":
            context = reader.readElementText()
        elif reader.isStartElement() and str(reader.name()) == "source" and context == CORE:
            templates.append(reader.readElementText())
    return MessageTranslator(templates, lambda template: QCoreApplication.translate(CORE, template))
