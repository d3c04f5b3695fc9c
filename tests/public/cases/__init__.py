"""The table of tools and their calls: one module for each family, each with a list `CASES`."""
