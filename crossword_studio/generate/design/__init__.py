"""Designing a block pattern around theme answers."""
