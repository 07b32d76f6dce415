"""PDF documents in the house style."""
