import numpy as np

from fieldsift.core.base.readings import LeftOut, Readings


def test_a_reading_that_is_left_out_keeps_its_row_its_first_reason_and_what_was_read():
    readings = Readings(np.arange(4), np.arange(4), [5, -9999, 0, 8], survey="north block")
    readings = readings.leaving_out(readings.values == -9999, LeftOut.DUMMY).leaving_out([1, 2], LeftOut.DROPOUT)
    np.testing.assert_array_equal(readings.values, [5, np.nan, np.nan, 8])
    last = readings.take(np.arange(1, 4))
    assert last.reasons.tolist() == [LeftOut.DUMMY, LeftOut.DROPOUT, 0]
    assert last.as_read.tolist() == [-9999, 0, 8]
    assert last.survey == "north block"
