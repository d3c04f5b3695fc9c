"""Stations and flight lines on disk, and their place on a map."""
