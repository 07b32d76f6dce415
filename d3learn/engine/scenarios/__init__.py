"""Scenarios: what a drill is played from. Written ones, uploaded ones and generated ones."""
