"""The equation for lambda, against checked values and against its own sums written out in full."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from support.processing import read_rows

from fieldsift.core.base.lattice import Lattice
from fieldsift.core.design.tradeoff import Criterion, TradeOff, Waves
from fieldsift.core.fourier.filters.optimal import OptimalFilter
from fieldsift.core.fourier.spectra.model import SourceSpectrum


@pytest.mark.parametrize(
    ("b", "h1", "h2", "ratio", "with_zero", "without_zero"),
    [(50, 2, 12, 0.65, 9.8323e-5, 6.0076e-3), (5, 2, 8, 0.25, 5.0390e-2, 0.59790)],
)
def test_the_published_example(run, tmp_path, b, h1, h2, ratio, with_zero, without_zero):
    for summed, expected in ((1, with_zero), (2, without_zero)):
        results = run("solvelambda", A=1, B=b, H1=h1, H2=h2, RATIO=ratio, SUM=summed, OUTPUT=tmp_path / "table.csv")
        assert results["LAMBDA_USED"] == pytest.approx(expected, rel=2e-5)
        assert results["NOISE_RATIO"] == pytest.approx(ratio, rel=1e-9)


def test_the_table_covers_every_combination(run, tmp_path):
    lists = {
        "B_LIST": "5,20,50",
        "H1_LIST": "2; 4",
        "H2_LIST": "4, 8, 12",
        "RATIO_LIST": "0.25 0.35 0.45 0.55 0.65 0.75",
    }
    run("solvelambda", SUM=1, **lists, OUTPUT=tmp_path / "table.gpkg", REPORT=tmp_path / "report.html")
    table = {(row["B"], row["H1"], row["H2"], row["r"]): row["lambda"] for row in read_rows(tmp_path / "table.gpkg")}
    assert len(table) == 108
    assert table[50, 2, 12, 0.65] == pytest.approx(9.8323e-5, rel=2e-5)
    assert table[5, 2, 12, 0.65] == pytest.approx(9.8323e-3, rel=2e-5)
    # With equal depths L is a constant, the square root of r.
    assert table[20, 4, 4, 0.25] == pytest.approx(1 / 400)
    assert "data:image/png" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"RATIO": 1}, "less than 1"),
        ({"A": 0}, "greater than 0"),
        ({"RATIO_LIST": "0,25"}, "decimal points"),
        ({"B_LIST": "1 " * 80, "A_LIST": "1 " * 80}, "limit is 5000"),
    ],
)
def test_bad_values_are_refused(run, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("solvelambda", **parameters, OUTPUT=tmp_path / "table.csv")


def whole_plane_ratios(design, shape, width, height):
    k = 2 * np.pi * np.hypot(np.fft.fftfreq(shape[0], height)[:, None], np.fft.fftfreq(shape[1], width)).ravel()[1:]
    signal, noise = (
        sum(s.power * np.exp(-2 * s.depth * k) for s in part.sources) for part in (design.signal, design.interference)
    )
    power = 0.5 if design.matched else 1
    gain = signal**power / (signal**power + (np.exp(design.log_lambda) * noise) ** power)
    weight = np.exp(2 * design.depth * k) * k ** (2 * design.order)
    return np.sum(weight * gain**2 * noise) / np.sum(weight * noise), np.sum(
        weight * (1 - gain) ** 2 * signal
    ) / np.sum(weight * signal)


@given(
    st.tuples(st.integers(16, 70), st.integers(16, 70)),
    st.floats(150, 1500),
    st.floats(0, 100),
    st.floats(1e-4, 0.95),
    st.sampled_from([Criterion.NOISE_RATIO, Criterion.DISTORTION]),
    st.sampled_from([{}, {"depth": 120.0}, {"order": 4.0}, {"matched": True}]),
)
def test_the_ratio_asked_for_is_the_ratio_obtained(shape, h1, h2, ratio, criterion, operator):
    spectra = SourceSpectrum.pole(300, h1), SourceSpectrum.pole(2, h2)
    log_lambda = TradeOff(OptimalFilter(*spectra, **operator), Waves.of_grid(shape, Lattice.north_up(100, 130))).solve(
        criterion, ratio
    )
    obtained = whole_plane_ratios(OptimalFilter(*spectra, log_lambda, **operator), shape, 100, 130)
    assert obtained[criterion - 1] == pytest.approx(ratio, rel=1e-6)


def test_the_ratio_holds_on_a_large_grid_whose_waves_are_merged():
    spectra, shape = (SourceSpectrum.pole(3e4, 2000), SourceSpectrum.pole(2, 30)), (1500, 1300)
    tradeoff = TradeOff(OptimalFilter(*spectra), Waves.of_grid(shape, Lattice.north_up(100)))
    for criterion in (Criterion.NOISE_RATIO, Criterion.DISTORTION):
        design = OptimalFilter(*spectra, tradeoff.solve(criterion, 0.01))
        assert whole_plane_ratios(design, shape, 100, 100)[criterion - 1] == pytest.approx(0.01, rel=1e-6)


def test_deep_continuation_and_tiny_ratios_do_not_overflow():
    design = OptimalFilter(SourceSpectrum.pole(1e6, 30_000), SourceSpectrum.pole(1, 0), depth=20_000)
    tradeoff = TradeOff(design, Waves.of_grid((64, 64), Lattice.north_up(100)))
    assert tradeoff.log_noise_ratio(tradeoff.solve(Criterion.NOISE_RATIO, 1e-200)) == pytest.approx(
        np.log(1e-200), abs=1e-7
    )
