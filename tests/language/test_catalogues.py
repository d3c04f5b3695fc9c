"""Every catalogue has every text, with the same placeholders, and the product speaks from it."""

import html
import re

import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QTranslator
from support.commands import ROOT

from fieldsift.algorithms.framework.text import install_language, remove_language
from fieldsift.scripts.texts import all_texts
from fieldsift.scripts.translations import placeholders, read_catalogue

CATALOGUES = sorted(ROOT.glob("i18n/*.ts"))
CHINESE = re.compile("[\u4e00-\u9fff]")
# Three English words in a row are a sentence that was missed, and no id or name.
ENGLISH = re.compile(r"\b[A-Za-z][a-z]+ [a-z]{2,} [a-z]{2,}\b")


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_a_catalogue_is_complete_and_compiled(path, plugin):
    translations, compiled = read_catalogue(path), QTranslator()
    wanted = {(context, text) for context, texts in all_texts().items() for text in texts}
    assert sorted(wanted ^ {key for key, text in translations.items() if text}) == [], "Run scripts/translate"
    assert [source for (_, source), text in translations.items() if placeholders(text) != placeholders(source)] == []
    assert compiled.load(str(path.with_suffix(".qm")))
    stale = [key for key, text in translations.items() if compiled.translate(key[0], key[1].encode()) != text]
    assert stale == [], "Run scripts/translate"


@pytest.fixture
def chinese(plugin):
    provider = QgsApplication.processingRegistry().providerById("fieldsift")
    install_language("zh-Hans")
    provider.refreshAlgorithms()
    yield provider
    remove_language()
    provider.refreshAlgorithms()


def test_forms_and_workflows_are_in_chinese(chinese):
    for tool in (each.create() for each in chinese.algorithms()):
        texts = [tool.displayName(), tool.group(), tool.shortHelpString()]
        assert all(CHINESE.search(text) for text in texts), tool.name()
        labels = [item.description() for item in tool.parameterDefinitions()]
        assert [text for text in texts + labels if ENGLISH.search(text)] == []
    assert chinese.algorithm("rtp").displayName() == "化极"
    assert chinese.algorithm("Reduce to the pole, then tilt").validate() == (True, [])


def test_the_log_and_the_report_are_in_chinese_but_the_metadata_is_not(chinese, run, sample, tmp_path):
    outputs = {"REGIONAL": tmp_path / "a.tif", "RESIDUAL": tmp_path / "b.tif", "REPORT": tmp_path / "a.html"}
    run("separate", INPUT=sample, **outputs)
    again = run("separate", INPUT=tmp_path / "b.tif", REGIONAL=tmp_path / "c.tif", REPORT=tmp_path / "c.html")
    assert "剩余异常" in again.warnings
    report = html.unescape(
        re.sub(r"<style>.*?</style>|<[^>]+>", "\n", (tmp_path / "c.html").read_text(), flags=re.DOTALL)
    )
    assert ENGLISH.findall(again.log + report) == []
    metadata = gdal.Open(str(tmp_path / "b.tif")).GetMetadata()
    assert metadata["FIELDSIFT_NAME"].startswith("Residual")
    assert not CHINESE.search(str(metadata))


def test_an_error_is_in_chinese_and_keeps_the_parameters_ids(chinese, run, sample, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"日期.*DATE") as caught:
        run("rtp", INPUT=sample, OUTPUT=tmp_path / "a.tif")
    assert not ENGLISH.search(str(caught.value))


@pytest.mark.parametrize("locale", ["en_AU", "zh-Hant", "fr"])
def test_another_language_stays_in_english(plugin, locale):
    install_language(locale)
    assert QgsApplication.processingRegistry().algorithmById("fieldsift:rtp").displayName() == "Reduce to the pole"
