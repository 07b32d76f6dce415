"""Lessons, practice and readiness."""
