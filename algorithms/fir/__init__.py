"""FIR filters: the Chebyshev filter and its design."""
