"""Whole jobs that span layers, shared by the window and the command line."""
