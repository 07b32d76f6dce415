"""Fixtures: a fresh installation for each test, on SQLite or on PostgreSQL."""

import gc
from contextlib import closing
from datetime import timedelta

import pytest
from hypothesis import settings
from sqlmodel import select

from d3learn.bank.catalogue import questions_of
from d3learn.bank.models import QuestionVersion
from d3learn.demo.history import live_in
from d3learn.demo.world import World, create_world
from d3learn.storage.database import Database, remembered
from tests.kit.browser import chromium
from tests.kit.databases import Databases
from tests.kit.site import START, Site

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-browser", action="store_true", help="skip a test when it opens a page")


def pytest_collection_modifyitems(items):
    for item in items:
        if "databases" in item.fixturenames:
            item.add_marker("database")


@pytest.fixture(scope="session")
def databases(tmp_path_factory):
    made = Databases(tmp_path_factory.mktemp("databases"))
    yield made
    made.drop_all()


@pytest.fixture(scope="session")
def empty_template(databases):
    return databases.template(None, lambda db: None)


@pytest.fixture(scope="session")
def shipped_versions(empty_template):
    """Every template has them under the same ids, so they are parsed once and not for each test."""
    with closing(Database(empty_template)) as database, database.session() as db:
        versions = questions_of(db, db.exec(select(QuestionVersion.id)))
    gc.freeze()  # or every full collection would walk through them and all that is imported
    return versions


@pytest.fixture(scope="session")
def world_template(databases, empty_template):
    return databases.template(empty_template, lambda db: create_world(db, START - timedelta(1200)))


@pytest.fixture(scope="session")
def demo_template(databases, world_template):
    return databases.template(world_template, lambda db: live_in(World(db), START))


@pytest.fixture(scope="session")
def browser(pytestconfig):
    if pytestconfig.getoption("--no-browser"):
        pytest.skip("--no-browser")
    with chromium() as running:
        yield running


@pytest.fixture
def open_site(databases, shipped_versions, request):
    """`open_site(template, **settings)` runs the application on a copy of the template."""

    def opened(template, **options):
        url = databases.copy(template)
        site = Site(url, lambda: request.getfixturevalue("browser"), **options)
        request.addfinalizer(lambda: databases.drop(url))
        request.addfinalizer(site.close)
        if template:
            with site.database.session() as db:
                remembered(db, "questions").update(shipped_versions)
        return site

    return opened


@pytest.fixture
def empty_site(open_site, empty_template):
    """No organisation and nobody."""
    return open_site(empty_template)


@pytest.fixture
def site(open_site, world_template):
    """The demo's people and lines, before anyone has done anything."""
    return open_site(world_template)


@pytest.fixture
def demo_site(open_site, demo_template):
    """The demo as it is lived in."""
    return open_site(demo_template)
