"""Where a run's outputs go, what they may replace, and the layers that showed what they replaced."""
