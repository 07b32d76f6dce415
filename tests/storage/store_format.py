"""Keep the demo, in the current format, for every later release to migrate.

python -m tests.storage.store_format
"""

import lzma
import tempfile
from contextlib import closing
from datetime import timedelta
from pathlib import Path

from d3learn.demo.history import live_in
from d3learn.demo.world import create_world
from d3learn.installation import prepare
from d3learn.storage.backup import back_up
from d3learn.storage.database import Database
from d3learn.storage.migrating import known_versions
from tests.kit.site import START

FORMATS = Path(__file__).with_name("formats")

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database(f"sqlite:///{folder}/demo")) as database,
    ):
        prepare(database, START)
        with database.transaction() as db:
            live_in(create_world(db, START - timedelta(1200)), START)
        back_up(database, backup := Path(folder, "backup"))
        with lzma.open(FORMATS / f"{known_versions()[-1]}.sqlite.xz", "xb") as stored:
            stored.write(backup.read_bytes())
