"""The database: connection, column types, migrations and backup."""
