"""Drills on the rules engine."""
