"""Filters and spectra by strike."""
