import pytest

from tests.courses.office import Office


@pytest.fixture
def office(site):
    return Office(site)
