"""Filter files: saving, applying, combining, exporting as weights, and refusing."""

import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsApplication, QgsProcessingException
from scipy import ndimage
from support import fields
from support.processing import read_rows
from support.rasters import read_raster, write_raster

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.lattice import Wavenumbers
from fieldsift.core.fourier.filters.storage import VERSION, dump_filter, load_filter
from fieldsift.core.fourier.storable import KINDS

FIXTURES = Path(__file__).parent.parent / "fixtures"
FIELD = {"INCLINATION": -35, "DECLINATION": 12}
SAVERS = {
    **{name: {} for name in ("denoise", "downward", "optimalderivative", "wiener", "upward", "integrate", "chebyshev")},
    **{
        name: {}
        for name in ("gaussian", "hanning", "rolloff", "ringderivative", "strakhov", "directionalcosine", "decorrugate")
    },
    **dict.fromkeys(("rtp", "rte", "pseudogravity"), FIELD),
    "separate": {"SIGNAL": 1, "CRITERION": 1},
    "derivative": {"DIRECTION": 3},
    "butterworth": {"PASS": 3},
    "cosine": {"PASS": 1},
    "elliptical": {"RECIPE": 3, "ACTION": 1},
}


@pytest.fixture(scope="module")
def ragged(survey, tmp_path_factory):
    values = (survey.values + 0.01 * survey.east + 900)[:70, :80]
    values[:15, :25] = np.nan
    return write_raster(tmp_path_factory.mktemp("ragged") / "ragged.tif", values)


def test_every_tool_that_saves_a_filter_is_tried_here(plugin):
    tools = QgsApplication.processingRegistry().providerById("fieldsift").algorithms()
    saving = {tool.name() for tool in tools if tool.parameterDefinition("EDGES") and tool.outputDefinition("FILTER")}
    assert saving == set(SAVERS)


@pytest.mark.parametrize("tool", SAVERS)
def test_a_saved_filter_reproduces_its_run(filtered, ragged, tmp_path, tool):
    output = "REGIONAL" if tool == "separate" else "OUTPUT"
    first = filtered(tool, ragged, output=output, FILTER=tmp_path / "saved.json", **SAVERS[tool])
    again = filtered("applyfilter", ragged, FILTER=tmp_path / "saved.json")
    np.testing.assert_allclose(again, first, rtol=2e-7 if tool == "separate" else 0)


def test_several_filters_act_in_one_pass_on_other_cells(filtered, survey, tmp_path):
    filtered("upward", survey.path, HEIGHT=300, FILTER=tmp_path / "up.json")
    filtered("derivative", survey.path, FILTER=tmp_path / "dz.json")
    east, north = fields.centres((200, 170), 70, 60, turn=15)
    values, truth = (fields.gravity([(0, 0, 400, 1e6)], east, north, up=300 * n, order=n) for n in (0, 1))
    files, layout = (
        [str(tmp_path / name) for name in ("up.json", "dz.json")],
        {"transform": fields.transform_of(east, north)},
    )
    result = filtered("applyfilter", values, layout=layout, FILTER=files, COMBINED=tmp_path / "both.json")
    assert fields.error(result, truth) < 0.02
    np.testing.assert_array_equal(filtered("applyfilter", values, layout=layout, FILTER=tmp_path / "both.json"), result)


def test_other_edges_than_the_saved_runs_get_a_warning(filtered, ragged, tmp_path):
    filtered("upward", ragged, EDGES=1, FILTER=tmp_path / "up.json")
    filtered("applyfilter", ragged, FILTER=tmp_path / "up.json")
    assert "EDGES = 1" in filtered.results.warnings


def test_weights_laid_on_the_grid_give_the_filtered_grid(filtered, survey, tmp_path):
    filtered("gaussian", survey.path, WAVELENGTH=900, FILTER=tmp_path / "smooth.json")
    filtered("derivative", survey.path, DIRECTION=3, AZIMUTH=30, FILTER=tmp_path / "slope.json")
    files = [str(tmp_path / name) for name in ("smooth.json", "slope.json")]
    result = filtered("applyfilter", survey.path, FILTER=files, WEIGHTS=tmp_path / "weights.gpkg", RADIUS=9)
    rows, kernel = read_rows(tmp_path / "weights.gpkg"), np.zeros((19, 19))
    for row in rows:
        kernel[row["row"] + 9, row["column"] + 9] = row["weight"]
    inside = np.s_[9:-9, 9:-9]
    np.testing.assert_allclose(
        ndimage.correlate(survey.values, kernel)[inside], result[inside], atol=1e-3 * result.std()
    )
    assert sum(row["weight"] * row["east_m"] for row in rows) == pytest.approx(np.sin(np.radians(30)), abs=1e-3)


def test_fitting_recognises_a_residual_and_uses_its_filter(run, tmp_path):
    east, north = fields.centres((96, 96))
    sphere = fields.gravity([(300, -500, 500, 1e6)], east, north)
    source = write_raster(
        tmp_path / "in.tif", sphere + 0.001 * east + np.random.default_rng(0).normal(0, 0.01, east.shape)
    )
    parts = {
        "REGIONAL": tmp_path / "regional.tif",
        "RESIDUAL": tmp_path / "residual.tif",
        "FILTER": tmp_path / "split.json",
    }
    run("separate", INPUT=source, SPLIT_WAVELENGTH=3000, SIGNAL=1, **parts)
    assert np.nanmax(read_raster(parts["RESIDUAL"])) < 0.8 * sphere.max()
    run("fitbodies", INPUT=parts["RESIDUAL"], FILTER=parts["FILTER"], COUNT=1, BODIES=tmp_path / "bodies.gpkg")
    assert read_rows(tmp_path / "bodies.gpkg")[0]["depth"] == pytest.approx(500, rel=0.02)


def test_there_is_a_fixture_of_every_version_and_kind():
    for version in range(1, VERSION + 1):
        load_filter(FIXTURES / f"filter-v{version}.json")
    text = (FIXTURES / f"filter-v{VERSION}.json").read_text()
    assert [
        kind for kind, made in KINDS.items() if f'"{kind}"' not in text and made.__module__.startswith("fieldsift")
    ] == []


def test_version_1_opens_whole():
    path = FIXTURES / "filter-v1.json"
    assert json.loads(dump_filter(load_filter(path)))["filter"] == json.loads(path.read_text())["filter"]
    k = 0.002
    gains = {step.kind: step.response(Wavenumbers.along([k], 90))[0] for step in load_filter(path).steps}
    signal = 4e6 * np.exp(-2 * 800 * k)
    assert gains["optimal"] == pytest.approx(np.exp(100 * k) * k**2 * signal / (signal + np.exp(0.5) * 1e4))
    assert gains["upward"] == pytest.approx(np.exp(-500 * k))
    assert gains["horizontal derivative"] == pytest.approx(0.5j * k)
    assert gains["butterworth"] == pytest.approx(1 / (1 + (k * 4000 / (2 * np.pi)) ** 8))


GOOD = '{"format": "fieldsift-filter", "version": 1, "filter": {"kind": "upward", "height": 500}}'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_an_editor_opens(tmp_path, encoding):
    (tmp_path / "up.json").write_text(GOOD, encoding=encoding)
    assert load_filter(tmp_path / "up.json").height == 500


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GOOD[:50], "damaged"),
        ("", "damaged"),
        ("[" * 100_000, "damaged"),
        ('{"type": "FeatureCollection"}', "not a FieldSift filter"),
        (GOOD.replace(": 1,", ": 99,"), "version 99, from a newer FieldSift"),
        (GOOD.replace("upward", "sideways"), "'sideways' is unknown"),
        (GOOD.replace("500", '"high"'), "'height' is missing or has a wrong value"),
        (GOOD.replace("500", "NaN"), "'height' is missing or has a wrong value"),
        (GOOD.replace("500", "-1"), "greater than 0"),
        (GOOD.replace("height", "hieght"), "'hieght' is not a setting"),
        (GOOD + " " * 5_000_000, "larger than 5 MB"),
    ],
    ids=range(11),
)
def test_a_bad_file_gets_a_clear_error(filtered, ragged, tmp_path, text, message):
    (tmp_path / "bad.json").write_text(text)
    with pytest.raises(QgsProcessingException, match=f"bad.json.*{message}"):
        filtered("applyfilter", ragged, FILTER=tmp_path / "bad.json")


@given(st.randoms(use_true_random=True), st.integers(0, 10**6))
def test_a_mangled_file_opens_or_is_refused_plainly(tmp_path, random, seed):
    random.seed(seed)
    lines = (FIXTURES / "filter-v1.json").read_text().splitlines()
    for _ in range(20):
        place = random.choice([n for n, line in enumerate(lines) if line.endswith(",") and ":" in line])
        value = random.choice(["null", "-1", "0", "1e308", "1" + "0" * 400, "[]", "{}", '"x"', "true", "[[1]]"])
        (tmp_path / "odd.json").write_text(
            "\n".join([*lines[:place], f"{lines[place].split(':')[0]}: {value},", *lines[place + 1 :]])
        )
        try:
            outcome = load_filter(tmp_path / "odd.json").kind
        except InputError as error:
            outcome = str(error)
        assert outcome == "chain" or "odd.json" in outcome
