"""Measures what a refinement gains, by running the same case with it switched off."""

import pytest

from fieldsift.core.runtime.cache import clear_cache


def error_ratio(error, setting, off):
    """`error()` as the code stands, over the same with a setting in the core, given by its path, at the value `off`."""
    clear_cache()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(f"fieldsift.core.{setting}", off)
        without = error()
    clear_cache()
    return error() / without
