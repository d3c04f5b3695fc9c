"""Symmetric FIR filters: their taps, their responses, and their design from a cut-off."""
