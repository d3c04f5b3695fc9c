"""Made flights, whose lag, heading error and daily variation are known."""

from dataclasses import replace

import numpy as np
import pytest
from reductions.field_scenes import DAY, HOUR, MIDNIGHT, flight, listening, scatter_about_truth
from scipy import ndimage

from fieldsift import core
from fieldsift.core import InputError, MagneticLog
from fieldsift.core.base.readings import LeftOut
from fieldsift.core.preview.survey_line import line_curves

NOISE = 0.2


def corrected(log, base=None, **options):
    monitor, warnings = listening()
    return core.correct_magnetics(log, base, monitor=monitor, **options), " ".join(warnings)


def later(log, hours, **changes):
    return replace(log, time=log.time + hours * HOUR, **changes)


@pytest.mark.parametrize(("seed", "lag", "heading"), [(0, 0.7, 6.0), (1, -0.35, -3.0), (2, 1.8, 0.0), (3, 0.0, 9.0)])
def test_a_flight_is_corrected_to_its_noise(seed, lag, heading):
    scene = flight(seed, lag, heading)
    survey, warnings = corrected(scene.log, scene.base)
    assert (survey.lag, survey.headings[0]) == (pytest.approx(lag, abs=0.03), pytest.approx(heading, abs=0.2))
    assert list(dict.fromkeys(survey.line)) == [str(n) for n in range(1, 15)]
    assert survey.points.x.min() > -5
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE
    np.testing.assert_array_equal(survey.points.field, scene.log.field[survey.left_out == 0])
    assert np.median(survey.shift) == pytest.approx(8 * lag, abs=0.3)
    assert not warnings


def test_a_faultless_flight_is_left_alone():
    for seed in (3, 4, 5):
        survey, _ = corrected(flight(seed, 0, 0, 0).log)
        np.testing.assert_array_equal(survey.corrected, survey.points.field)
        assert not survey.shift.any()


def test_each_step_can_be_overridden():
    scene = flight()
    survey, _ = corrected(scene.log, scene.base, lag=0, heading=0, lines="none", datum=49_000, spike=0)
    base = np.interp(scene.log.time, scene.base.time, scene.base.field)
    np.testing.assert_allclose(survey.corrected, scene.log.field - (base - 49_000))
    np.testing.assert_array_equal(survey.points.y, scene.log.y)
    given, _ = corrected(scene.log, scene.base, lag=0.7, heading=6)
    assert scatter_about_truth(given, scene) < 1.3 * NOISE


def test_lines_that_all_run_one_way_show_neither_error():
    scene = flight()
    survey, _ = corrected(scene.log.take(np.gradient(scene.log.y) > 1.5), scene.base)
    assert (survey.lag, survey.headings[0], np.isnan(survey.found_lag.value)) == (0, 0, True)


def test_lines_with_nothing_in_common_are_not_shifted_to_match():
    log = flight().log
    for seed in range(4):
        field = 50_000 + ndimage.gaussian_filter1d(np.random.default_rng(seed).normal(0, 100, len(log)), 5)
        assert corrected(replace(log, field=field))[0].lag == 0


def test_one_strong_anomaly_neither_hides_nor_moves_the_lag():
    scene = flight()
    iron = 5000 * np.exp(-((scene.log.x - 100) ** 2 + (scene.log.y - 150) ** 2) / 25**2)
    field = scene.log.field + np.interp(scene.log.time - 0.7, scene.log.time, iron)
    assert corrected(replace(scene.log, field=field), scene.base)[0].lag == pytest.approx(0.7, abs=0.05)


def test_geology_between_two_ties_is_no_heading_error():
    scene, east = flight(), np.arange(0, 260, 1.6)
    places = np.column_stack([np.append(east, east[::-1]), np.repeat([100.0, 300.0], len(east))])
    time = scene.log.time[-1] + 30 + np.arange(len(places)) / 5 + 30 * (places[:, 1] > 200)
    ties = MagneticLog(time, 50_000 + 40 * (places[:, 1] > 200), places[:, 0], places[:, 1])
    survey, _ = corrected([scene.log, ties], scene.base)
    assert (len(set(survey.line)), survey.headings) == (16, (pytest.approx(6, abs=0.2), 0))


def test_a_single_traverse_is_kept_whole():
    north = np.arange(300.0)
    east = np.random.default_rng(0).normal(0, 0.3, 300)
    survey, _ = corrected(MagneticLog(MIDNIGHT + north, 50_000 + north, east, north))
    assert (len(survey.line), set(survey.line)) == (300, {"1"})


def test_each_sensor_has_its_own_heading_error():
    scene = flight(heading=6)
    survey, _ = corrected(replace(scene.log, second_sensor=flight(heading=-10).log.field), scene.base)
    assert abs(np.mean((survey.second_corrected - survey.corrected) * survey.courses.sense)) < 0.1


def test_spikes_in_the_base_do_not_reach_the_survey():
    scene = flight()
    spikes = [0, 250, 251, 252, 300, 420]
    scene.base.field[spikes] += [30, 100, 60, -45, 8, -200]
    survey, _ = corrected(scene.log, scene.base)
    assert list(np.flatnonzero(survey.base.is_spike)) == spikes
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE
    assert scatter_about_truth(corrected(scene.log, scene.base, spike=0)[0], scene) > 3


def test_one_datum_holds_for_all_days():
    scene = flight()
    halves = [scene.log.take(scene.log.time < MIDNIGHT - 200), scene.log.take(scene.log.time >= MIDNIGHT - 200)]
    logs = [halves[0], later(halves[1], 24, field=halves[1].field + 25)]
    survey, _ = corrected(logs, [scene.base, later(scene.base, 24, field=scene.base.field + 25)])
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE


@pytest.mark.parametrize("hours", [-8, 5.5])
def test_clocks_in_different_zones_are_noticed(hours):
    scene = flight()
    survey, warnings = corrected(scene.log, later(scene.base, hours))
    assert (survey.base.shift, "different time zones" in warnings) == (-hours, True)
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE
    stated, warnings = corrected(replace(scene.log, utc_offset=0.0), later(scene.base, hours, utc_offset=hours))
    assert (stated.base.shift, warnings) == (-hours, "")


@pytest.mark.parametrize("hours", [0, 3])
def test_the_lines_find_the_zone_of_a_base_that_records_all_day(hours):
    scene = flight()
    others = [later(flight(seed).base, shift + hours) for seed, shift in enumerate((-3, -1, 1, 2), 1)]
    assert corrected(scene.log, [later(scene.base, hours), *others])[0].base.shift == -hours


def test_on_a_quiet_day_the_longitude_shows_the_zone_only_if_no_other_would_do():
    scene = flight(variation=0.01)
    log = replace(scene.log, x=scene.log.x + 500_000, y=scene.log.y + 7_000_000, crs="EPSG:32750")
    survey, warnings = corrected(log, later(scene.base, 8))
    assert (survey.base.shift, "cannot confirm" in warnings) == (-8, True)
    with pytest.raises(InputError, match="moved by -8, -7 hours"):
        corrected(log, [later(scene.base, 7), later(scene.base, 8)])


def test_a_base_of_other_hours_is_refused_and_one_that_stops_early_loses_those_readings():
    scene = flight()
    for wrong in (later(scene.base, 48), later(flight(5).base, 3)):
        with pytest.raises(InputError, match="does not cover the survey's hours. The survey ran 2024-04-07 23:5"):
            corrected(scene.log, wrong)
    survey, warnings = corrected(scene.log, scene.base.take(scene.base.time < MIDNIGHT - 120))
    assert "does not cover all the survey's hours" in warnings
    assert (survey.left_out[scene.log.time > MIDNIGHT] != 0).all()


def test_logs_with_no_dates_are_matched_across_midnight():
    scene = flight()
    survey, warnings = corrected(scene.log, replace(scene.base, time=scene.base.time - MIDNIGHT + DAY, has_dates=False))
    assert "same day" in warnings
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE


def test_dropouts_are_left_out_and_fixes_are_filled_in():
    scene = flight()
    field, is_fix = scene.log.field.copy(), np.arange(len(scene.log)) % 5 == 0
    field[1000:1008] = 0
    held = {axis: np.repeat(getattr(scene.log, axis)[is_fix], 5)[: len(field)] for axis in "xy"}
    empty = {axis: np.where(is_fix, values, np.nan) for axis, values in held.items()}
    for places in (held, empty):
        survey, warnings = corrected(replace(scene.log, field=field, **places), scene.base)
        assert list(np.flatnonzero(survey.left_out == LeftOut.DROPOUT)) == list(range(1000, 1008))
        assert (survey.lag, "no signal" in warnings) == (pytest.approx(0.7, abs=0.03), True)
        assert scatter_about_truth(survey, scene) < 1.5 * NOISE


def test_a_log_that_stamps_whole_seconds_keeps_its_order():
    scene = flight()
    survey, _ = corrected(replace(scene.log, time=np.floor(scene.log.time + 1e-3)), scene.base)
    assert survey.lag == pytest.approx(0.7, abs=0.03)


def test_a_fast_log_is_averaged_and_loses_its_hum():
    time = np.arange(20_000) / 1000
    log = MagneticLog(MIDNIGHT + time, 50_000 + time + 30 * np.sin(2 * np.pi * 50 * time), 5 * time, 0 * time + 9)
    survey, _ = corrected(log, lines="none")
    np.testing.assert_allclose(survey.corrected, 50_000 + survey.points.x / 5, atol=0.01)
    assert (len(survey.corrected), len(corrected(log, lines="none", rate=0)[0].corrected)) == (200, 20_000)


def test_stations_are_not_cut_into_lines():
    scene = flight(lag=0, heading=0)
    survey, _ = corrected(scene.log.take(np.arange(0, len(scene.log), 50)), scene.base)
    assert (survey.left_out.any(), set(survey.line)) == (False, {"1"})
    assert scatter_about_truth(survey, scene) < 1.3 * NOISE


def test_one_name_over_a_whole_block_is_no_line():
    scene = flight()
    survey, _ = corrected(replace(scene.log, line=np.where(scene.log.time < MIDNIGHT - 200, "a", "b")), scene.base)
    assert len(set(survey.line)) == 14


def test_a_line_is_drawn_the_same_way_whichever_way_it_was_walked():
    north = np.arange(5000.0)
    rows = np.column_stack([0 * north, north, north + 7, north, 2 + 0 * north])
    rows[3333, 2] = 9999
    there, back = line_curves(rows, ""), line_curves(rows[::-1], "")
    assert (there.heading, back.heading, there.raw[:, 1].max(), len(there.raw) <= 2000) == (0, 180, 9999, True)
    for curves, lag in ((there, 2), (back, -2)):
        np.testing.assert_allclose(*curves.corrected.T)
        assert np.median(curves.raw[:, 0] - (curves.raw[:, 1] - 7)) == lag
