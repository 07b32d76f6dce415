from datetime import UTC, datetime
from fractions import Fraction

import pytest

from d3learn import czech


def test_names_sort_as_in_a_czech_dictionary():
    names = ["Cibulka", "Čermák", "Hájek", "Holub", "Chalupa", "Ilek", "Říha", "Sýkora", "Žák"]
    backwards = names[::-1]
    assert sorted(backwards, key=czech.sort_key) == names


@pytest.mark.parametrize(
    ("count", "form"), [(0, "otázek"), (1, "otázka"), (4, "otázky"), (5, "otázek"), (22, "otázek")]
)
def test_a_count_takes_its_plural(count, form):
    assert czech.plural(count, "otázka", "otázky", "otázek") == f"{count}\u00a0{form}"


@pytest.mark.parametrize(
    ("share", "shown"), [(Fraction(26, 29), "89,6"), (Fraction(8999, 10000), "89,9"), (0.58, "58")]
)
def test_a_percentage_is_never_rounded_up(share, shown):
    assert czech.percent(share) == f"{shown}\u00a0%"


def test_a_moment_is_shown_in_prague_time():
    late = datetime(2026, 6, 30, 22, 5, tzinfo=UTC)
    assert czech.day_and_clock(late).replace("\u00a0", " ") == "1. 7. 2026 0:05"
