"""The rules engine of D3 working. Pure: no web, no database, no wall clock."""
