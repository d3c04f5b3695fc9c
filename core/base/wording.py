"""Numbers with their units, as names and reports give them."""

from __future__ import annotations


def length(metres: float) -> str:
    rounded = float(f"{metres:.3g}")
    return f"{rounded / 1000:g} km" if rounded >= 1000 else f"{rounded:g} m"


def per_metre(order: float) -> str:
    """The unit of a derivative, with {0} standing for the field's."""
    return "{0}" + ({0.0: "", 1: "/m", 2: "/m²", 3: "/m³"}.get(order, f"/m^{order:g}"))


def amount(value: float, unit: str) -> str:
    return f"{float(f'{value:.3g}'):,g} {unit}".strip()


def metres(length: float) -> str:
    """To four figures, and without an exponent at the size of a survey."""
    return f"{float(f'{length:.4g}'):g} m"
