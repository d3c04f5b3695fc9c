"""Tools that take raw readings to anomalies."""
