"""The .xd text format, as specified and in the dialect of Puzzmo."""
