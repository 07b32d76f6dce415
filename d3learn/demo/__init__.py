"""Fictional data for `d3learn demo` and for the tests."""
