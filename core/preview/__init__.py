"""Pictures of a filter's result, quick enough to follow the mouse."""

from .coarse import coarsened

__all__ = ["coarsened"]
