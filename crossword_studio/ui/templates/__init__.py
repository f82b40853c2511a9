"""Ready-made patterns, saving one's own, and offers for a theme that cannot be symmetric."""
