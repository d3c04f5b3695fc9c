"""Resistivity soundings and their filters."""
