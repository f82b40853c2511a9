"""The panel of theme words."""
