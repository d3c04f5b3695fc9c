"""The spectrum and separation of profiles."""
