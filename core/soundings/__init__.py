"""DC resistivity soundings: digital filters, layered-earth curves, inversion and field sheets."""
