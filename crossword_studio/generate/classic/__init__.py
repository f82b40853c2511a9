"""Published fill methods, kept for comparison and study."""
