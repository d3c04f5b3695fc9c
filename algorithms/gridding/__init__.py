"""From stations and flight lines to a grid."""
