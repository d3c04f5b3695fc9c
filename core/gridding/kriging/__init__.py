"""Least-squares collocation in tiles, under a covariance that is fitted to the readings."""
