"""Maps that are not one linear filter of the field, such as the tilt angle."""
