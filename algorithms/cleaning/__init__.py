"""Removal of stripes and spikes."""
