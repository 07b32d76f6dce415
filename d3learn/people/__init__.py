"""Organisations, people, their jobs and their logins."""
