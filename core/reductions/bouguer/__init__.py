"""From gravity at stations to free-air and Bouguer anomalies."""
