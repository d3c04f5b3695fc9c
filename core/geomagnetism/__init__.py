"""The Earth's main field."""
