"""Form pieces, output tables and reports that the sounding tools share."""
