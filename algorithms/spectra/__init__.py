"""A grid's power spectrum."""
