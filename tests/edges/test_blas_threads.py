"""The switch for BLAS threads."""

from fieldsift.core.runtime import blas


def test_one_thread_lasts_until_the_last_of_overlapping_blocks_ends():
    own = blas.blas_threads()
    blas._set_threads([2] * len(own))
    first, second = blas.one_blas_thread(), blas.one_blas_thread()
    first.__enter__()
    second.__enter__()
    first.__exit__(None, None, None)
    during = blas.blas_threads()
    second.__exit__(KeyError, KeyError(), None)
    after = blas.blas_threads()
    blas._set_threads(own)
    assert during == [1] * len(own)
    assert after == [2] * len(own)
