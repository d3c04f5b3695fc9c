"""The values that every other floor works on, with their units, map geometry and errors."""
