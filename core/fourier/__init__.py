"""Filters, spectra, edges, and the one engine that applies a filter."""
