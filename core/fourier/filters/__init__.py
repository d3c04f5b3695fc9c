"""Linear filters as values: frozen dataclasses that give their response at any wavenumbers."""
