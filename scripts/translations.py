"""Brings each catalogue in i18n/ up to date with the source, and compiles it. Name a locale to start a new one."""

from __future__ import annotations

import argparse
import re
import subprocess
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from .texts import ROOT, all_texts

CATALOGUES = ROOT / "i18n"
# By context and source text.
Translations = Mapping[tuple[str, str], str]


def read_catalogue(path: Path) -> Translations:
    """An unfinished translation counts as empty."""
    return {
        (context.findtext("name", ""), message.findtext("source", "")): (
            "" if message.find("translation[@type]") is not None else message.findtext("translation", "")
        )
        for context in ElementTree.parse(path).iter("context")
        for message in context.iter("message")
    }


def catalogue_text(locale: str, known: Translations) -> str:
    """Every text of the source, in Qt Linguist's format. Lines are left out, so that an edit does not move them all."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", f'<TS version="2.1" language="{locale}">']
    for context, texts in all_texts().items():
        lines += ["<context>", f"<name>{context}</name>"]
        for text, file in texts.items():
            translation = known.get((context, text), "")
            state = "" if translation else ' type="unfinished"'
            lines += [
                f'<message><location filename="../{file}"/>',
                f"  <source>{escape(text)}</source>",
                f"  <translation{state}>{escape(translation)}</translation></message>",
            ]
        lines.append("</context>")
    return "\n".join([*lines, "</TS>", ""])


def placeholders(text: str) -> list[str]:
    return sorted(re.findall(r"\{[^{}]*\}", text))


def update(path: Path) -> None:
    known = read_catalogue(path) if path.exists() else {}
    path.write_text(catalogue_text(path.stem.removeprefix("fieldsift_"), known), encoding="utf-8")
    subprocess.run(["lrelease", str(path)], check=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("locale", nargs="*", help="such as fr or pt_BR")
    CATALOGUES.mkdir(exist_ok=True)
    new = {CATALOGUES / f"fieldsift_{locale}.ts" for locale in parser.parse_args().locale}
    for catalogue in sorted(new | set(CATALOGUES.glob("*.ts"))):
        update(catalogue)
