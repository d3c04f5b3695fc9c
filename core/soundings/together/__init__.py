"""Inverts many soundings at once, with neighbours tied to each other."""
