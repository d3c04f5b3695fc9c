"""Measurements of accuracy and speed. Run them with scripts/benchmark."""
