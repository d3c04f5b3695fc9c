"""From a magnetometer's log to corrected survey lines."""
