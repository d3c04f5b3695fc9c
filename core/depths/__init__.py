"""Depths and structures from a grid."""
