"""A person's own data, and anonymising leavers."""
