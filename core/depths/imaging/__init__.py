"""Depths along contacts and dykes: source parameter imaging and tilt depth."""
