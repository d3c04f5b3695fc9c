"""Butterworth, Gaussian and cosine filters."""
