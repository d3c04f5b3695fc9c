"""The tide, and the adjustment of made surveys whose gravity is known."""

from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
import pytest
from reductions.field_scenes import HOUR, MIDNIGHT, PLACE, errors_of, listening, loops, true_tide

from fieldsift import core
from fieldsift.core import InputError, KnownStations, MeterReadings, StationPositions
from fieldsift.core.reductions.gravimeter.network import TermKind
from fieldsift.core.reductions.gravimeter.tide import tide_correction


def adjusted(readings, **options):
    monitor, warnings = listening()
    return core.adjust_gravity(readings, monitor=monitor, **options), " ".join(warnings)


def changed(readings, rows, by):
    gravity = readings.gravity.copy()
    gravity[rows] += by
    return replace(readings, gravity=gravity)


def test_the_tide_under_a_total_eclipse_is_that_of_both_bodies_overhead():
    """On 8 April 2024 at 18:17 UTC both stood over 7.6 N, 93.9 W, at 359,800 km and 1.0015 au."""
    time, radius = datetime(2024, 4, 8, 18, 17, tzinfo=timezone.utc).timestamp(), 6.378e6
    bodies = ((4.9028e12, 3.598e8), (1.32712e20, 1.4982e11))
    overhead = 1.16e5 * sum(gm / (d - radius) ** 2 - gm / d**2 for gm, d in bodies)
    on_horizon = -1.16e5 * sum(gm * radius / d**3 for gm, d in bodies)
    assert tide_correction(time, -93.9, 7.6) == pytest.approx(overhead, abs=0.002)
    assert tide_correction(time, -3.9, 0) == pytest.approx(on_horizon, abs=0.001)
    # At 45 degrees from the zenith, 3 cos^2 - 1 is a quarter of its greatest. An hour's error would show here.
    assert tide_correction(time, -48.5, 7.6) == pytest.approx(-on_horizon / 2, abs=0.003)


def test_the_adjustment_is_that_of_plain_least_squares():
    readings, _ = loops()
    stations, warnings = adjusted(readings)
    names, day = list(stations.station), (readings.time - MIDNIGHT) // (24 * HOUR) == np.arange(2)[:, None]
    design = np.column_stack([*(readings.station == name for name in names[1:]), *day, *(day * readings.time % 86_400)])
    expected = np.linalg.lstsq(design, readings.gravity, rcond=None)[0][: len(names) - 1]
    np.testing.assert_allclose(stations.gravity, [0, *expected], atol=0.0005)
    np.testing.assert_allclose(stations.network.rate, [0.03, 0.01], atol=0.002)
    assert (names[0], warnings, stations.is_absolute) == ("B", "", False)


def test_the_deviations_are_honest_and_sound_surveys_are_left_alone():
    scores, terms = [], 0
    for seed in range(25):
        readings, truth = loops(seed, noise=0.012)
        stations, _ = adjusted(readings, tide=False)
        scores.append(errors_of(stations, truth)[1:] / stations.sd[1:])
        terms += len(stations.network.terms)
    assert np.std(scores) == pytest.approx(1, abs=0.15)
    assert terms <= 2


def test_a_tare_is_found_and_the_stations_beside_it_are_named():
    readings, truth = loops()
    readings = changed(readings, slice(3 * 16, 3 * 31), 0.2)
    stations, warnings = adjusted(readings)
    (tare,) = stations.network.terms
    assert (tare.kind, tare.size) == (TermKind.TARE, pytest.approx(0.2, abs=0.015))
    assert list(stations.station[stations.is_doubtful]) == ["S10", "S11"]
    assert "'S10', 'S11'" in warnings
    assert (np.abs(errors_of(stations, truth)) < 3 * stations.sd)[1:].all()
    assert np.abs(errors_of(stations, truth)[~stations.is_doubtful]).max() < 0.015
    assert np.abs(errors_of(adjusted(readings, find_faults=False)[0], truth)[~stations.is_doubtful]).max() > 0.05


def test_several_blunders_do_not_hide_each_other():
    readings, truth = loops()
    for visit, size in ((6, 1.0), (18, -0.9), (43, 1.1)):
        readings = changed(readings, slice(3 * visit, 3 * visit + 3), size)
    stations, warnings = adjusted(readings)
    assert list(np.flatnonzero(stations.network.is_blunder)) == [6, 18, 43]
    assert "'B' at 2024-04-08 09:23 is doubtful" in warnings
    assert np.abs(errors_of(stations, truth)).max() < 0.015


def test_of_two_occupations_that_disagree_neither_is_believed():
    readings, truth = loops()
    stations, warnings = adjusted(changed(readings, slice(6, 9), 0.4))
    station = list(stations.station).index("S1")
    assert "nothing shows which is wrong" in warnings
    assert stations.is_doubtful[station]
    assert stations.sd[station] > abs(errors_of(stations, truth)[station]) > 0.15


def test_one_stray_reading_is_left_out_of_its_occupation():
    readings, truth = loops()
    assert np.abs(errors_of(adjusted(changed(readings, 3, 5.0))[0], truth)).max() < 0.015


def test_a_shaken_reading_counts_for_less():
    names, time = np.array(["B", "S", "S", "B"]), MIDNIGHT + 60 * np.arange(4.0)
    readings = MeterReadings(names, time, np.array([0, 1.0, 1.05, 0]), sd=np.array([0.01, 0.01, 0.02, 0.01]))
    assert adjusted(readings)[0].gravity[1] == pytest.approx(1.01, abs=0.001)


def test_a_meter_that_is_left_recording_shows_its_drift():
    hours = np.arange(600) / 60
    readings = MeterReadings(np.full(600, "B"), MIDNIGHT + HOUR * hours, 0.02 * hours)
    assert adjusted(readings)[0].network.rate == pytest.approx([0.02], abs=0.0005)


def test_curved_drift_is_fitted_where_the_repeats_show_it():
    readings, truth = loops(days=1)
    stations, _ = adjusted(changed(readings, slice(None), 0.004 * ((readings.time - readings.time.mean()) / HOUR) ** 2))
    assert [term.kind for term in stations.network.terms] == [TermKind.CURVE]
    assert np.abs(errors_of(stations, truth)).max() < 0.015


def test_a_second_meter_joins_with_its_own_scale():
    (first, truth), (second, _) = loops(), loops(1, days=1, meter="Z")
    stations, warnings = adjusted([first, replace(second, gravity=1.005 * second.gravity)])
    (scale,) = stations.network.terms
    assert scale.size == pytest.approx(0.005, abs=0.0005)
    assert "meter Z reads differences" in warnings
    assert np.abs(errors_of(stations, truth)).max() < 0.015


def test_known_stations_are_held_or_weighted():
    readings, truth = loops()
    stations, _ = adjusted(readings, base="s1", base_gravity=979_000.0)
    assert stations.gravity[0] == pytest.approx(979_000 - truth["S1"], abs=0.01)
    values = 979_000 + np.array([0, truth["S1"] + 0.02, 5])
    weighted, _ = adjusted(readings, known=KnownStations(np.array(["B", "S1", "far"]), values, 0.03))
    assert weighted.gravity[0] == pytest.approx(979_000.01, abs=0.004)
    assert weighted.sd[0] == pytest.approx(0.03 / np.sqrt(2), rel=0.05)
    with pytest.raises(InputError, match=r"'X' \(BASE\) is not among"):
        adjusted(readings, base="X")


def test_a_network_in_pieces_is_refused_unless_each_has_a_known_station():
    readings, truth = loops()
    is_renamed = (readings.station == "B") & (readings.time > MIDNIGHT + 24 * HOUR)
    readings = replace(readings, station=np.where(is_renamed, "C", readings.station))
    with pytest.raises(InputError, match=r"separate pieces. The work of 2024-04-09 07:31 .* \('C', 'S20'"):
        adjusted(readings)
    stations, _ = adjusted(readings, known=KnownStations(np.array(["B", "C"]), np.zeros(2)))
    assert np.abs(errors_of(stations, truth | {"C": 0})).max() < 0.015


def test_a_day_with_no_repeat_has_growing_deviations():
    stations, warnings = adjusted(loops(days=1)[0].take(np.arange(15)))
    assert "No repeated station shows the drift" in warnings
    assert stations.sd[-1] > 3 * stations.sd[1] > 0.03


def with_meter_tide(readings, tide, **changes):
    return replace(readings, gravity=readings.gravity - readings.meter_tide + tide, meter_tide=tide, **changes)


@pytest.mark.parametrize(
    ("spoil", "warning"),
    [
        (lambda r: r, ""),
        (lambda r: with_meter_tide(r, 0.0), ""),
        (lambda r: with_meter_tide(r, 0.0, utc_offset=np.nan), "state no time zone"),
        (lambda r: with_meter_tide(r, tide_correction(r.time + 8 * HOUR, *PLACE), utc_offset=-8.0), "sign of its time"),
        (lambda r: with_meter_tide(r, tide_correction(r.time, *PLACE), utc_offset=0.0), "tide for UTC+8"),
        (
            lambda r: with_meter_tide(
                r, tide_correction(r.time - 8 * HOUR, 100, -25), tide_longitude=100.0, tide_latitude=-25.0
            ),
            "2,016 km from the stations",
        ),
        (lambda r: replace(r, meter_tide=0.0), "corrected already"),
    ],
    ids=["right", "not corrected", "no zone", "wrong sign", "local taken as UTC", "stale place", "corrected unstated"],
)
def test_the_tide_ends_up_corrected_exactly_once(spoil, warning):
    readings, truth = loops()
    assert np.ptp(true_tide(readings)) > 0.2
    stations, warnings = adjusted(spoil(readings))
    assert np.abs(errors_of(stations, truth)).max() < 0.015
    assert warning in warnings if warning else not warnings


def test_with_no_place_the_tide_is_not_guessed():
    readings, truth = loops()
    readings = with_meter_tide(readings, 0.0, longitude=np.nan, latitude=np.nan)
    assert "place on Earth is unknown" in adjusted(readings)[1]
    assert np.abs(errors_of(adjusted(readings, place=PLACE)[0], truth)).max() < 0.015


def test_a_raised_sensor_is_brought_down_with_the_stations_own_gradient():
    readings, truth = loops()
    height = 0.5 * (readings.station == "S3")
    readings = replace(readings, gravity=readings.gravity - 0.2 * height, sensor_height=height)
    plain, warnings = adjusted(readings)
    assert errors_of(plain, truth)[4] == pytest.approx(0.5 * (0.3086 - 0.2), abs=0.01)
    assert "varies by 0.50 m" in warnings
    assert plain.sd[4] > 0.025 > 2 * plain.sd[3]
    own = StationPositions(np.array(["S3"]), *PLACE, gradient=0.2)
    for options in ({"gradient": 0.2}, {"positions": own}):
        assert abs(errors_of(adjusted(readings, **options)[0], truth)[4]) < 0.01


def test_a_line_may_be_a_day_or_a_line_on_the_ground():
    readings, truth = loops()
    day = ((readings.time - MIDNIGHT) // (24 * HOUR)).astype(int)
    readings = replace(
        readings, line=day.astype(str), longitude=np.nan, tide_longitude=PLACE[0], tide_latitude=PLACE[1]
    )
    assert len(adjusted(readings)[0].station) == 41
    # The second day's stations are numbered from 0 again.
    names = np.array([name if name == "B" else f"S{int(name[1:]) % 20}" for name in readings.station])
    stations, warnings = adjusted(replace(readings, station=names))
    assert (len(stations.station), stations.station[0], stations.station[-1]) == (41, "B", "1/S19")
    assert stations.gravity[-1] == pytest.approx(truth["S39"], abs=0.015)
    assert "named line/station" in warnings


def test_a_second_download_of_the_same_readings_adds_nothing():
    readings, _ = loops()
    np.testing.assert_allclose(adjusted([readings, readings])[0].sd, adjusted(readings)[0].sd)


def test_one_reading_is_one_station():
    stations, _ = adjusted(MeterReadings(np.array(["a"]), np.array([MIDNIGHT]), np.array([5.0])), base_gravity=9.0)
    assert (stations.gravity, stations.sd) == (pytest.approx([9]), [0])
