"""The classical filters against their weights in the space domain, and the comparison against simulation."""

import numpy as np
import pytest
from scipy import ndimage
from support import fields
from support.processing import read_rows

NOISE = np.random.default_rng(0).normal(size=(40, 48))
RINGS = [
    ((64, -8, -16, -40), 60),
    ((16, 8, 0, -24), 28),
    ((44, 16, -12, -48), 62),
    ((96, -72, -32, 8), 24),
    ((6, -8, 2, 0), 1),
]


def test_hanning_is_a_quarter_a_half_a_quarter(filtered):
    expected = NOISE
    for axis in (0, 1, 0, 1):
        expected = ndimage.correlate1d(expected, [0.25, 0.5, 0.25], axis, mode="wrap")
    layout = {"transform": fields.transform_of(*fields.centres(NOISE.shape, 80, 130, turn=20))}
    np.testing.assert_allclose(filtered("hanning", NOISE, layout=layout, PASSES=2, EDGES=2), expected, atol=1e-6)


@pytest.mark.parametrize("formula", range(5))
@pytest.mark.parametrize("cells", [1, 3])
def test_ring_formulas_are_their_weights(filtered, formula, cells):
    squared = np.add.outer(*[np.arange(-2 * cells, 2 * cells + 1) ** 2] * 2)
    weights, divisor = RINGS[formula]
    kernel = sum(w * (squared == n * cells**2) / np.sum(squared == n * cells**2) for w, n in zip(weights, (0, 1, 2, 5)))
    expected = ndimage.correlate(NOISE, kernel / divisor / (100 * cells) ** 2, mode="wrap")
    np.testing.assert_allclose(
        filtered("ringderivative", NOISE, FORMULA=formula, SPACING=100 * cells, EDGES=2), expected, atol=1e-9
    )


@pytest.mark.parametrize("formula", range(5))
def test_ring_formulas_approach_the_second_derivative(filtered, formula):
    east, north = fields.centres((120, 120))
    values, truth = (fields.gravity([(0, 0, 1500, 1e7)], east, north, order=order) for order in (0, 2))
    assert (
        fields.error(
            filtered("ringderivative", values, layout={"dtype": np.float64}, FORMULA=formula, SPACING=70), truth
        )
        < 0.02
    )


def test_the_roll_off_is_flat_and_then_falls(filtered):
    east, _ = fields.centres((20, 40))
    flat, halfway, gone = (np.cos(np.pi * fraction * east / 100) for fraction in (0.4, 0.5, 0.6))
    np.testing.assert_allclose(
        filtered("rolloff", flat + halfway + gone, FLAT=0.4, FALL=0.2, EDGES=2), flat + halfway / 2, atol=1e-5
    )


@pytest.mark.parametrize("field", [0, 1])
def test_strakhovs_response_and_weights(filtered, tmp_path, field):
    east, _ = fields.centres((20, 40))
    k, alpha = 2 * np.pi / 1000, 0.25
    signal = (150 * k) ** (2 * field) * np.exp(-2 * 150 * k)
    result = filtered(
        "strakhov",
        900 + np.cos(k * east),
        FIELD=field,
        DEPTH=150,
        ALPHA=alpha,
        EDGES=2,
        RADIUS=150,
        WEIGHTS=tmp_path / "weights.gpkg",
    )
    np.testing.assert_allclose(result, 900 + np.cos(k * east) * signal / (signal + alpha), atol=2e-4)
    total = sum(row["weight"] for row in read_rows(tmp_path / "weights.gpkg"))
    assert total == pytest.approx((1 / (1 + alpha), 0)[field], abs=0.005)


def test_strakhov_fits_itself_to_the_grid(filtered, survey):
    assert np.std(filtered("strakhov", survey.path) - survey.regional - survey.local) < 0.45 * survey.noise
    assert filtered.results["DEPTH_USED"] == pytest.approx(400, rel=0.2)


def test_the_comparison_predicts_the_errors_that_the_filters_make(run, filtered, survey, tmp_path):
    filtered("upward", survey.path, HEIGHT=100, FILTER=tmp_path / "=up.json")
    run(
        "comparefilters",
        INPUT=survey.path,
        FILTERS=[str(tmp_path / "=up.json")],
        OUTPUT=tmp_path / "ranks.gpkg",
        REPORT=tmp_path / "report.html",
    )
    rows = {(row["job"], row["filter"]): row for row in read_rows(tmp_path / "ranks.gpkg")}
    assert len(rows) == 11
    assert {name for (_, name), row in rows.items() if row["rank"] == 1} == {"Optimal (Wiener)"}
    assert all(row["distortion"] >= row["optimal_distortion"] * (1 - 1e-6) for row in rows.values())
    # White noise through weights w keeps sum(w^2) of its variance.
    assert rows["Smoothing", "Hanning"]["noise_ratio"] == pytest.approx((3 / 8) ** 2, rel=0.05)
    assert rows["Smoothing", "=up.json"]["rank"] == 5
    truth = fields.gravity(survey.sources, survey.east, survey.north, order=2)
    for formula, name in ((0, "Elkins I"), (3, "Rosenbach")):
        measured = 100 * fields.error(filtered("ringderivative", survey.path, FORMULA=formula), truth)
        assert rows["Vertical derivative 2", name]["error_percent"] == pytest.approx(measured, rel=0.2)
    assert (tmp_path / "report.html").read_text().count("data:image/png") == 2


def test_a_saved_filters_name_stays_text_in_a_spreadsheet(run, filtered, survey, tmp_path):
    filtered("hanning", survey.path, FILTER=tmp_path / "=1+1.json")
    run("comparefilters", INPUT=survey.path, FILTERS=str(tmp_path / "=1+1.json"), OUTPUT=tmp_path / "ranks.csv")
    assert ",'=1+1.json," in (tmp_path / "ranks.csv").read_text()
