"""Form pieces, inputs and reports that the profile tools share."""
