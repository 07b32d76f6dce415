"""Questions: their kinds, marking and file formats."""
