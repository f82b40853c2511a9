"""Generators: every method takes a Request and a Monitor and returns an Outcome."""
