"""One tab of the panel a file."""
