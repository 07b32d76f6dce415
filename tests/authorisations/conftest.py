from datetime import timedelta

import pytest

from d3learn.demo.exams import pass_exam
from d3learn.demo.world import World
from tests.authorisations.office import Office
from tests.kit.site import START

PASSED = ("strojvedouci", "eva.mala", "referent", "david.holub")


@pytest.fixture(scope="session")
def passed_template(databases, world_template):
    def examine(db):
        world = World(db)
        people = [world.person(name) for name in PASSED]
        pass_exam(world, people, world.line("lipnov"), START - timedelta(days=5))

    return databases.template(world_template, examine)


@pytest.fixture
def site(open_site, passed_template):
    """Four people have passed the exam for Lipnov, and nobody holds a card."""
    return open_site(passed_template)


@pytest.fixture
def office(site):
    return Office(site, "referent")
