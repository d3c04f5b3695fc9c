"""Field sheets as people keep them, read into soundings."""
