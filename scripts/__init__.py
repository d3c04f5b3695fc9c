"""Helpers for building and documenting the plugin. Run them with scripts/python -m fieldsift.scripts.NAME."""
