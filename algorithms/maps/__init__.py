"""Edge maps, and other maps that are not one linear filter."""
