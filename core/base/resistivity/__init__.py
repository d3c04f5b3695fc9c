"""The values of DC resistivity work: electrode arrays, soundings and layered earths."""
