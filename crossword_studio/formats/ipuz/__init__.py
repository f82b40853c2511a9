"""The .ipuz format: a JSON standard, and with one extension field our native format."""
