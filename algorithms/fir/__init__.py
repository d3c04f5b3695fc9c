"""Form pieces and plots that the FIR tools share."""
