"""Each module writes some of the made-up surveys in samples/, the same every time."""
