"""Generate: running a search, watching it, and choosing among its results."""
