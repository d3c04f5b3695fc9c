"""Linear-phase FIR filters: three designs of a low-pass, and the choice of their length."""
