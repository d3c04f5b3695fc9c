"""Helpers and independent references for the tests."""
