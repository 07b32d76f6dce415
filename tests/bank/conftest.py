import pytest


@pytest.fixture
def examiner(site):
    return site.client("zkousejici")
