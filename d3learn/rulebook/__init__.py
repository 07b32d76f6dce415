"""Editions of the regulation: the scope table, lessons and search."""
