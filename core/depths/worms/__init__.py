"""Crests of the horizontal gradient at several heights, joined into lines."""
