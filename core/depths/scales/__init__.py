"""What the searches for sources share: the field seen from a ladder of heights, and its ridges."""
