"""Draft the next migration from the difference between the migrations and the models.

python -m tests.storage.draft_migration "What changes"
"""

import sys
import tempfile
from contextlib import closing

from alembic import command

from d3learn.installation import import_models
from d3learn.storage.database import Database
from d3learn.storage.migrating import alembic_config, known_versions, migrate, sole_writer

if __name__ == "__main__":
    import_models()
    version = f"{len(known_versions()) + 1:04}"
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database(f"sqlite:///{folder}/blank")) as database,
        sole_writer(database) as connection,
    ):
        migrate(connection)
        command.revision(alembic_config(connection), sys.argv[1], autogenerate=True, rev_id=version)
