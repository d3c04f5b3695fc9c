"""Numbers in messages."""

from __future__ import annotations


def metres(length: float) -> str:
    """To four figures, and without an exponent at the size of a survey."""
    return f"{float(f'{length:.4g}'):g} m"
