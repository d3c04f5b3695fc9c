"""Digital filters between resistivity transforms and apparent resistivities."""
