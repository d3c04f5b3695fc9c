"""The form and the report that the optimal filters share."""
