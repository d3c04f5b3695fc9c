import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from profile_scenes import cylinder, magnetised_cylinder, noise, rms, sphere, two_spheres

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.profile import Profile
from fieldsift.core.design.fir.design import FirRecipe, Method
from fieldsift.core.fourier.filters.transforms import Upward
from fieldsift.core.profiles.even import make_even
from fieldsift.core.profiles.separation import ProfileSettings, separate
from fieldsift.core.profiles.spectrum import ProfileSpectrum

X = np.linspace(-30_000, 30_000, 301)
DEEP, SHALLOW = two_spheres(X)


def spectrum(x, value, **options):
    return ProfileSpectrum.of(Profile.of(x, value), **options)


@pytest.mark.parametrize(
    ("length", "spacing", "level"), [(36e3, 150, 0), (50e3, 1000, 0), (80e3, 400, 0.3), (250e3, 500, 0.1)]
)
def test_two_spheres_beat_the_printed_errors(length, spacing, level):
    x = np.arange(-0.45 * length, 0.55 * length, spacing)
    deep, shallow = two_spheres(x)
    result = separate(spectrum(x, deep + shallow + noise(level, len(x))))
    assert np.abs(result.regional - deep).max() < 3.101
    assert rms(result.regional - deep) < 0.989


@pytest.mark.parametrize("options", [{"matched": False}, *({"recipe": FirRecipe(method)} for method in Method)])
def test_the_other_filters_beat_the_printed_hanning_errors(options):
    error = separate(spectrum(X, DEEP + SHALLOW), ProfileSettings(**options)).regional - DEEP
    assert np.abs(error).max() < 6.266
    assert rms(error) < 2.115


@pytest.mark.parametrize(("field", "order"), [(cylinder, 1), (magnetised_cylinder, 2)])
def test_depths_break_and_noise_of_two_cylinders(field, order):
    x = np.arange(-50_000, 50_000, 50.0)
    found = spectrum(x, field(x, 3000, 50) + field(x, 300, 8) + noise(0.03, len(x)), magnetic=order == 2)
    # The amplitude spectra are proportional to peak depth^order exp(-k depth).
    crossing = np.log(50 * 3000**order / (8 * 300**order)) / 2700
    assert found.stacked
    assert (found.split.regional_depth, found.split.local_depth) == pytest.approx((3000, 300), rel=0.1)
    assert found.split.wavenumber == pytest.approx(crossing, rel=0.1)
    assert found.noise_level == pytest.approx(0.03, rel=0.1)


def test_power_is_the_closed_form_density_wherever_the_body_lies():
    x = np.arange(0, 20_000, 25.0)
    # A Hann taper would leave a thousandth of the power of the body near the end.
    for centre, tolerance in ((10_000, 0.1), (1200, 0.35)):
        measured = spectrum(x, cylinder(x - centre, 150, 4)).measured
        expected = (np.pi * 4 * 150 * np.exp(-150 * measured.wavenumber)) ** 2 / 20_000
        assert measured.power[3:80] == pytest.approx(expected[3:80], rel=tolerance)


@pytest.mark.parametrize("seed", range(4))
def test_unrelated_sources_get_nearly_the_true_wiener_filter(seed):
    k = 2 * np.pi * np.fft.rfftfreq(4096, 50)
    spectra = 60 * np.exp(-2500 * k), 2 * np.exp(-250 * k)
    deep, shallow = (np.fft.irfft(np.fft.rfft(noise(1, 4096, 2 * seed + n)) * spectra[n]) for n in (0, 1))
    ideal = np.fft.irfft(np.fft.rfft(deep + shallow) / (1 + (2 / 60) ** 2 * np.exp(4500 * k)))
    result = separate(spectrum(np.arange(1200) * 50, (deep + shallow)[:1200] + noise(0.02, 1200, 99)))
    assert not result.separating.matched
    assert rms(result.regional - deep[:1200]) < 1.3 * rms((ideal - deep)[:1200])


def test_a_weak_local_anomaly_is_still_found():
    x = np.arange(-10_000, 10_000, 50.0)
    shallow = sphere(x, 200, 0.5)
    result = separate(spectrum(x, sphere(x, 2000, 10) + shallow + noise(0.01, len(x))))
    assert np.abs(result.residual - shallow).max() < 0.15


@pytest.mark.parametrize("recipe", [None, *map(FirRecipe, Method)])
def test_denoising_removes_noise_and_not_field(recipe):
    result = separate(spectrum(X, DEEP + SHALLOW + noise(0.5, len(X))), ProfileSettings(recipe))
    assert rms(result.denoised - DEEP - SHALLOW) < 0.65 * 0.5


def test_an_anomaly_one_station_wide_is_not_noise():
    x = np.arange(-32_000, 32_001, 1000.0)
    assert np.abs(separate(spectrum(x, sum(two_spheres(x)) + noise(0.1, len(x)))).noise).max() < 0.3


@pytest.mark.parametrize("method", Method)
def test_fir_result_is_the_plain_convolution_away_from_the_ends(method):
    value = DEEP + SHALLOW + noise(0.3, len(X))
    result = separate(spectrum(X, value), ProfileSettings(FirRecipe(method, 41), wavelength=2000, denoise=False))
    assert result.regional[20:-20] == pytest.approx(np.convolve(value, result.separating.fir.taps(), "valid"), abs=1e-5)


def test_predicted_ends_continue_a_cut_anomaly_better_than_padding():
    x = np.arange(0, 10_000, 50.0)
    value, higher = (cylinder(x - 9000, 2000 + up, 20_000 / (2000 + up)) for up in (0, 300))
    k = 2 * np.pi * np.fft.rfftfreq(3 * len(x), 50)
    padded = [np.pad(value, len(x), mode) for mode in ("symmetric", "edge")]
    best = min(rms(np.fft.irfft(np.fft.rfft(p) * np.exp(-300 * k))[len(x) : -len(x)] - higher) for p in padded)
    assert rms(make_even(Profile.of(x, value)).filtered(Upward(300), x) - higher) < 0.6 * best


@pytest.mark.parametrize("seed", range(6))
def test_the_shortest_noisy_lines_do_not_run_away(seed):
    x = np.arange(16) * 50.0
    smooth = np.sin(x / 200 + seed)
    assert (
        np.abs(
            separate(spectrum(x, smooth + noise(0.1, 16, seed)), ProfileSettings(wavelength=400)).regional - smooth
        ).max()
        < 0.4
    )


def test_a_bad_last_reading_does_not_spoil_the_line():
    x = np.arange(1000) * 10.0
    value = np.sin(x / 700) + noise(0.02, len(x)) + 5 * (x == x[-1])
    assert np.abs(separate(spectrum(x, value), ProfileSettings(wavelength=1000)).residual[:-80]).max() < 0.15


def test_a_gap_is_predicted_better_than_by_a_straight_line():
    kept = np.abs(X - 9000) > 3000
    value = DEEP + SHALLOW + noise(0.1, len(X))
    filled = make_even(Profile.of(X[kept], value[kept])).resampled(X[~kept])
    truth = (DEEP + SHALLOW)[~kept]
    assert rms(filled - truth) < 0.6 * rms(np.interp(X[~kept], X[kept], value[kept]) - truth)


@settings(max_examples=10)
@given(st.integers(0, 1000))
def test_uneven_repeated_shuffled_and_missing_stations_give_the_same_field(seed):
    random = np.random.default_rng(seed)
    x = np.append(X + random.uniform(-80, 80, len(X)), random.uniform(-2000, 2000, 40))
    x = random.permutation(np.append(x, x[::7]))
    x = x[np.abs(x + 15_000) > 1500]
    deep, shallow = two_spheres(x)
    value = deep + shallow + noise(0.1, len(x), seed)
    value[::31] = np.nan
    result = separate(spectrum(x, value))
    np.testing.assert_allclose(result.regional + result.residual + result.noise, value)
    assert np.nanmax(np.abs(result.regional - deep)) < 1.5


@settings(max_examples=8)
@given(st.floats(-6e4, 6e4), st.floats(-0.01, 0.01), st.sampled_from([1e-6, -1, 1e5]), st.sampled_from([1e-3, -1, 20]))
def test_level_trend_units_and_direction_do_not_matter(level, slope, gain, stretch):
    value = DEEP + SHALLOW + noise(0.2, len(X))
    plain = separate(spectrum(X, value)).residual
    moved = separate(spectrum(1e5 + stretch * X, gain * (value + level + slope * X))).residual
    assert moved / gain == pytest.approx(plain, abs=0.05)


def test_repeats_placed_afresh_do_not_shrink_the_spacing():
    x = np.repeat(np.arange(40) * 25.0, 3) + noise(0.2, 120)
    even = make_even(Profile.of(x, np.sin(x / 100)))
    assert even.spacing == pytest.approx(25, rel=0.03)
    assert set(even.stations.count) == {3}


def test_a_straight_line_is_all_regional():
    result = separate(spectrum(X, 58_000 + X / 100), ProfileSettings(wavelength=5000))
    assert result.regional == pytest.approx(58_000 + X / 100, abs=1e-8)


@pytest.mark.parametrize(
    ("x", "value", "options", "message"),
    [
        (X[:15], DEEP[:15], {}, "16 or more distinct stations, not 15"),
        (0 * X, DEEP, {}, "not 1"),
        (X, np.nan * X, {}, "not 0"),
        (X, 0 * X + 7, {}, "straight line"),
        (X, noise(1, len(X)), {}, "like pure noise"),
        (np.append(X[:-1], 3e7), DEEP, {}, "gap from 29800 to 3e.07 m"),
        (X, DEEP, {"wavelength": 300}, "from 420 to 240000 m, not 300"),
        (X, DEEP, {"wavelength": 5000, "noise_wavelength": 6000}, "from 420 m to under the split's 5000 m"),
    ],
)
def test_unusable_profiles_say_why(x, value, options, message):
    with pytest.raises(InputError, match=message):
        separate(spectrum(x, value), ProfileSettings(**options))


def test_work_can_be_cancelled():
    with pytest.raises(CancelledError):
        spectrum(X, DEEP, monitor=Monitor(is_cancelled=lambda: True))
