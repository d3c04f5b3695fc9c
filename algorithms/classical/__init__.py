"""Classical filters, saved filters, and their comparison."""
