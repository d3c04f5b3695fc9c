"""Pictures of a filter's result, quick enough to follow the mouse."""
