"""Writing files that Czech users' programs open correctly."""
