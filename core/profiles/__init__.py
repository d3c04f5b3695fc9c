"""Profiles: stations along a line, made even and whole, and their spectrum and separation."""
