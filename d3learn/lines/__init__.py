"""The lines that organisations work, and their PND3."""
