from datetime import date

import pytest

from d3learn.reading.dates import read_date
from d3learn.refusal import Refusal


@pytest.mark.parametrize(
    "text",
    [
        *("21. 12. 2026", "21.12.2026", " 21.\u00a012.\u00a02026 ", "21.12.2026 0:00"),
        *("2026-12-21", "2026-12-21T08:00:00", "20261221", "21/12/2026", "21-12-2026"),
        *("21. prosince 2026", "21. XII. 2026", "46377"),
    ],
)
def test_every_usual_spelling_is_the_same_day(text):
    assert read_date(text) == date(2026, 12, 21)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("01/02/2026", "americky"),
        ("1. 2. 26", "letopočet"),
        ("30. 2. 2026", "kalendáři"),
        ("12/21/2026", "není datum"),
        ("", "není datum"),
    ],
)
def test_a_doubtful_date_is_never_guessed(text, fault):
    with pytest.raises(Refusal, match=f"f:3: .*{fault}"):
        read_date(text, "f:3")
