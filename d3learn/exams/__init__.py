"""Blueprints, sittings, attempts and results."""
