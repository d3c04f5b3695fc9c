"""The depth of a density interface, from gravity."""
