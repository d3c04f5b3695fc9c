"""Finds and removes what is not geology: damage, spikes and flight-line stripes."""
