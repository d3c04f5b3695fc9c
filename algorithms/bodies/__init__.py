"""Forward models of simple bodies, and their fit to a grid."""
