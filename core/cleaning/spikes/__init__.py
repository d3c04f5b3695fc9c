"""Finds spikes, which are a few cells that their surroundings cannot account for."""
