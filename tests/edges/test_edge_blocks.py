"""Work shared between threads."""

import weakref

import numpy as np
import pytest

from fieldsift.core.base.errors import CancelledError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.runtime.threads import in_blocks, in_parallel


def test_blocks_cover_every_line_once_and_in_order():
    progress = []
    parts = in_blocks(lambda rows: np.arange(1001)[rows], 1001, 10_000, Monitor(on_progress=progress.append))
    np.testing.assert_array_equal(np.concatenate(parts), np.arange(1001))
    assert progress == sorted(progress)
    assert progress[-1] == 1


def test_an_error_in_any_thread_reaches_the_caller():
    for failing in range(4):
        with pytest.raises(ZeroDivisionError):
            in_parallel(lambda number: 1 / number, [number - failing for number in range(4)])


def test_cancelling_reaches_the_caller():
    with pytest.raises(CancelledError):
        in_parallel(abs, range(100), Monitor(is_cancelled=lambda: True))


def test_calls_may_nest_more_deeply_than_there_are_threads():
    def leaves(depth):
        return sum(in_parallel(leaves, [depth - 1] * 3)) if depth else 1

    assert leaves(5) == 3**5


def test_the_pool_holds_on_to_nothing_that_a_task_used():
    def summed(values):
        return sum(in_parallel(lambda number: values[number], range(len(values))))

    values = np.ones(8)
    watcher = weakref.ref(values)
    assert summed(values) == 8
    del values
    assert watcher() is None
