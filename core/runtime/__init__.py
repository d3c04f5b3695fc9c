"""Memory, scratch files, threads and the cache."""
