"""Notices that staff must provably acknowledge."""
