"""Importing grids and filling their gaps."""
