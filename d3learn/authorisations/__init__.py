"""The Zmocnění and its register."""
