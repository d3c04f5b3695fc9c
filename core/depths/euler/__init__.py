"""Euler deconvolution that chooses its own windows, heights and structural indices."""
