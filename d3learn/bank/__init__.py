"""Each organisation's question bank: versions and approval."""
