"""Walking from a filled grid to other valid fills."""
