import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial import chebyshev
from scipy import signal

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.lattice import Wavenumbers
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.design.fir.design import FirRecipe, Method, Passes, design_fir, shortfalls
from fieldsift.core.design.fir.response import Figures
from fieldsift.core.fourier.filters.storage import dump_filter, load_filter


def gain(taps, frequency):
    return np.cos(np.outer(frequency, np.arange(len(taps)) - len(taps) // 2)) @ taps


def error_outside(taps, cutoff, transition):
    passed = np.linspace(0, cutoff * (1 - transition / 2), 150)
    stopped = np.geomspace(cutoff * (1 + transition / 2), np.pi, 450)
    return max(np.abs(gain(taps, passed) - 1).max(), np.abs(gain(taps, stopped)).max())


@pytest.mark.parametrize(
    ("method", "width", "peak", "at_zero"),
    [(Method.NODES, 0.015, 1.145, 1.020), (Method.HANNING, 0.039, 1.006, 1.000), (Method.REMEZ, 0.026, 1.010, 1.010)],
)
def test_checked_design_table(method, width, peak, at_zero):
    taps = design_fir(1, 2 / 0.3, FirRecipe(method, 101, 0.04 / 0.3)).taps(keep_level=False)
    figures = Figures.of(taps)
    assert (figures.width / np.pi, figures.peak_gain, taps.sum()) == pytest.approx((width, peak, at_zero), abs=5e-4)


def test_node_design_is_the_chebyshev_interpolant():
    series = chebyshev.chebinterpolate(lambda x: 1.0 * (np.arccos(x) <= 0.3 * np.pi), 50)
    frequency = np.linspace(0, np.pi, 300)
    taps = design_fir(1, 2 / 0.3, FirRecipe(Method.NODES, 101)).taps(keep_level=False)
    assert gain(taps, frequency) == pytest.approx(chebyshev.chebval(np.cos(frequency), series), abs=1e-11)


def test_hanning_design_is_scipys():
    taps = design_fir(50, 500, FirRecipe(Method.HANNING, 61)).taps()
    assert taps == pytest.approx(signal.firwin(61, 0.2, window="hann"), abs=1e-14)


def test_minimax_error_alternates_as_chebyshevs_theorem_demands():
    taps = design_fir(1, 10, FirRecipe(length=41, transition=0.5)).taps(keep_level=False)
    frequency = np.append(np.linspace(0, 0.15, 2000), np.linspace(0.25, 1, 8000)) * np.pi
    error = gain(taps, frequency) - (frequency < 0.2 * np.pi)
    peaks = np.sign(error[np.abs(error) > 0.97 * np.abs(error).max()])
    assert np.count_nonzero(np.diff(peaks)) + 1 >= 20 + 2


@given(st.floats(np.log(2.8), np.log(600)), st.sampled_from([0.001, 0.01, 0.05]))
def test_chosen_length_meets_the_ripple_without_waste(log_wavelength, ripple):
    cutoff = 2 * np.pi / np.exp(log_wavelength)
    fir = design_fir(1, np.exp(log_wavelength), FirRecipe(ripple=ripple))
    assert error_outside(fir.taps(), cutoff, 0.5) < 1.01 * ripple
    assert fir.length <= 1.1 * signal.kaiserord(-20 * np.log10(ripple), 0.5 * cutoff / np.pi)[0] + 4


@given(st.floats(2.1, 300), st.sampled_from(Method), st.sampled_from(Passes))
def test_taps_are_symmetric_and_never_scale_the_level(wavelength, method, passes):
    fir = design_fir(1, wavelength, FirRecipe(method), passes=passes, second_wavelength=2.5 * wavelength)
    assert fir.taps() == pytest.approx(fir.taps()[::-1], abs=1e-15)
    assert fir.taps().sum() == pytest.approx(float(passes == Passes.LOW), abs=1e-12)
    assert gain(fir.taps(), [2 * np.pi / wavelength])[0] == pytest.approx(0.5, abs=0.17)


def test_band_pass_stays_within_the_ripple():
    taps = design_fir(10, 100, passes=Passes.BAND, second_wavelength=600).taps()
    assert np.abs(gain(taps, 20 * np.pi / np.linspace(135, 475, 200)) - 1).max() < 0.01
    outside = np.append(np.linspace(20, 80, 200), np.geomspace(800, 1e5, 200))
    assert np.abs(gain(taps, 20 * np.pi / outside)).max() < 0.01


def test_a_very_low_cutoff_is_still_minimax():
    fir = design_fir(1, 3000)
    assert fir.length < 4.5 * 3000
    assert error_outside(fir.taps(), 2 * np.pi / 3000, 0.5) < 0.0101


def test_a_length_beyond_need_gives_a_tiny_ripple():
    fir = design_fir(1, 10, FirRecipe(length=4001, transition=0.5))
    assert fir.length == 4001
    assert error_outside(fir.taps(), np.pi / 5, 0.5) < 1e-5


@pytest.mark.parametrize(
    ("wavelength", "recipe", "second", "message"),
    [
        (150, {}, None, "from 210 to 1600000 m, not 150.*Nyquist"),
        (-5, {}, None, "from 210 to"),
        (1000, {"length": 100}, None, "odd number"),
        (10_000, {"length": 21}, None, "from 101 to 100,001"),
        (1000, {"transition": 2.5}, None, "up to 180 %"),
        (1000, {"transition": 0.0}, None, "above 0"),
        (500, {"length": 9001}, None, "does not converge.*Hanning"),
        (1e6, {"transition": 0.01}, None, "limit is 100,001"),
        (1000, {"transition": 0.5}, 800, "overlap.*up to 22.2 %"),
        (1000, {}, 1000, "two different"),
    ],
)
def test_impossible_designs_say_why(wavelength, recipe, second, message):
    passes = Passes.LOW if second is None else Passes.BAND
    with pytest.raises(InputError, match=message):
        design_fir(100, wavelength, FirRecipe(**recipe), passes=passes, second_wavelength=second)


def test_a_poor_filter_is_pointed_out():
    cramped = FirRecipe(length=31, transition=0.1)
    assert "ripple" in " ".join(shortfalls(design_fir(1, 10, cramped), cramped))
    short = FirRecipe(Method.HANNING, 31)
    narrow = design_fir(1, 10, short, passes=Passes.BAND, second_wavelength=9)
    assert "middle of the band" in " ".join(shortfalls(narrow, short))
    assert shortfalls(design_fir(1, 10), FirRecipe()) == []


@pytest.mark.parametrize("precision", [np.float64, np.float32])
@pytest.mark.parametrize("wavelength", [300, 40_000])
def test_saved_response_is_the_cosine_sum_in_metres(tmp_path, precision, wavelength):
    fir = design_fir(25, wavelength)
    (tmp_path / "f.json").write_text(dump_filter(fir.filter))
    k = np.linspace(0, 6 * np.pi / wavelength, 200).astype(precision)
    response = load_filter(tmp_path / "f.json").response(Wavenumbers(0.6 * k, 0.8 * k))
    assert response == pytest.approx(gain(fir.taps(), 25.0 * k), abs=3e-4)


def test_design_can_be_cancelled():
    with pytest.raises(CancelledError):
        design_fir(1, 10, monitor=Monitor(is_cancelled=lambda: True))
