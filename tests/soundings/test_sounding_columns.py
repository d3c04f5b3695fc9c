"""The derived columns of the sounding tools' tables, against values worked by hand."""

import numpy as np
import pytest
from layered_references import by_quadrature, transform
from support.processing import read_rows

SPACINGS = np.geomspace(1, 400, 16)


def column(path, name):
    return np.array([row[name] for row in read_rows(path)], dtype=float)


@pytest.fixture
def inverted(run, tmp_path):
    def invert(heading, *columns, **options):
        np.savetxt(tmp_path / "in.csv", np.column_stack(columns), "%.8f", ",", header=heading, comments="")
        outputs = {name: tmp_path / f"{name}.gpkg" for name in ("MODEL", "STATIONS", "FIT")}
        return run("vesinvert", INPUT=tmp_path / "in.csv", **outputs, **options)

    return invert


def test_the_columns_of_three_known_layers(inverted):
    results = inverted("AB/2,rho", SPACINGS, by_quadrature([120, 15, 600], [4, 18], SPACINGS), LAYERS=3)
    expected = {
        "depth_top": [0, 4, 22],
        "depth_base": [4, 22, np.nan],
        "conductance": [1 / 30, 1.2, np.nan],
        "transverse": [480, 270, np.nan],
    }
    for name, values in expected.items():
        assert column(results["MODEL"], name) == pytest.approx(values, rel=1e-3, nan_ok=True), name
    middle = read_rows(results["MODEL"])[1]
    for name, truth in (("rho", 15), ("thick", 18), ("base", 22)):
        ends = middle[f"{name}_min"], middle[f"{name}_max"]
        assert ends[0] < truth < ends[1], name
        assert np.sqrt(np.prod(ends)) == pytest.approx(truth, rel=0.05), name
    (station,) = read_rows(results["STATIONS"])
    summary = [station[name] for name in ("layers", "depth_last", "rho_last", "rho_2", "depth_2")]
    assert summary == pytest.approx([3, 22, 600, 15, 22], rel=1e-3)


def test_uniform_ground_is_the_geometric_mean_with_its_95_percent_range(inverted):
    misses = 0.02 * np.tile([1, 1, -2, 0], 4)
    results = inverted("AB/2,rho", SPACINGS, 50 * np.exp(misses), LAYERS=1)
    (layer,) = read_rows(results["MODEL"])
    assert layer["resistivity"] == pytest.approx(50)
    # Sixteen readings, each with the default error of 3 %.
    reach = 1.96 * 0.03 / 4
    assert np.log([layer["rho_min"] / 50, layer["rho_max"] / 50]) == pytest.approx([-reach, reach], rel=0.1)
    assert [layer["misfit_pct"], results["MISFIT"]] == pytest.approx([2 * np.sqrt(1.5)] * 2)
    assert column(results["FIT"], "resid_pct") == pytest.approx(-100 * misses, abs=1e-3)
    assert column(results["FIT"], "error_pct") == pytest.approx(3)
    assert column(results["FIT"], "predicted") == pytest.approx(50)


def test_join_by_is_the_factor_that_brings_a_segment_to_the_longest_mn(inverted):
    half_ab, half_mn = [2, 3, 5, 8, 5, 8, 12, 20], np.repeat([0.5, 2], 4)
    results = inverted("AB/2,MN/2,rho", half_ab, half_mn, np.repeat([40, 50], 4), LAYERS=1, JOIN=1)
    assert column(results["FIT"], "join_by") == pytest.approx(np.repeat([1.25, 1], 4), rel=1e-3)


def test_a_modelled_curves_transform_is_at_one_over_the_spacing(run, tmp_path):
    run("vesforward", RESISTIVITIES="120; 15; 600", THICKNESSES="4; 18", SPACINGS="2 9 70", OUTPUT=tmp_path / "c.gpkg")
    expected = transform([120, 15, 600], [4, 18], 1 / np.array([2, 9, 70]))
    assert column(tmp_path / "c.gpkg", "transform") == pytest.approx(expected)


def test_a_table_of_the_fit_can_be_inverted_again(inverted):
    curve, ones = by_quadrature([120, 15], [4], SPACINGS), np.ones(len(SPACINGS))
    heading = "ab2,observed,predicted,resid_pct,error_pct,join_by,weight"
    results = inverted(heading, SPACINGS, curve, 1.01 * curve, np.sin(SPACINGS), 3 * ones, ones, ones, LAYERS=2)
    np.testing.assert_allclose(column(results["MODEL"], "resistivity"), [120, 15], rtol=1e-3)
