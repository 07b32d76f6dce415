"""Throwaway databases: SQLite files, or databases on the server in D3LEARN_TEST_POSTGRES."""

import os
import shutil
import uuid
from pathlib import Path

from sqlalchemy import create_engine, make_url

from d3learn.installation import prepare
from d3learn.storage.database import Database
from tests.kit.site import START


class Databases:
    def __init__(self, folder, postgres=None):
        self.folder = folder
        self.postgres = postgres or os.environ.get("D3LEARN_TEST_POSTGRES")
        self.urls = set()

    def copy(self, template):
        """A new database: blank, or a copy of the template's."""
        name = f"test_{uuid.uuid4().hex}"
        source = template and make_url(template).database
        if self.postgres:
            self._administer(f"CREATE DATABASE {name}" + (f" TEMPLATE {source}" if source else ""))
            url = make_url(self.postgres).set(database=name).render_as_string(hide_password=False)
        else:
            if source:
                shutil.copy(source, self.folder / name)
            url = f"sqlite:///{self.folder / name}"
        self.urls.add(url)
        return url

    def template(self, base, fill):
        url = self.copy(base)
        database = Database(url)
        prepare(database, START)
        with database.transaction() as db:
            fill(db)
        database.close()
        return url

    def drop(self, url):
        self.urls.discard(url)
        if self.postgres:
            self._administer(f"DROP DATABASE {make_url(url).database} WITH (FORCE)")
        else:
            Path(make_url(url).database).unlink(missing_ok=True)

    def drop_all(self):
        for url in list(self.urls):
            self.drop(url)

    def _administer(self, statement):
        url = make_url(self.postgres).set(drivername="postgresql+psycopg")
        engine = create_engine(url, isolation_level="AUTOCOMMIT")
        with engine.connect() as connection:
            connection.exec_driver_sql(statement)
        engine.dispose()
