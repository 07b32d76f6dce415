"""Moving an organisation to a later edition of the regulation."""
