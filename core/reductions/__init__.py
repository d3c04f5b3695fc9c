"""From what an instrument records to an anomaly."""
