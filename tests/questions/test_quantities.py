import pytest

from d3learn.questions.asking import is_right
from d3learn.questions.question import Question


def asked(answer, unit):
    text = "Kolik klíčů má souprava na 3. kilometru po dvou hodinách?"
    return Question(kind="number", text=text, answer=answer, unit=unit)


@pytest.mark.parametrize(
    ("answer", "unit", "spellings"),
    [
        ("10", "min", ["10", "10 minut", "10 min.", "10min", "10 MINUT", "10,0 minuty", "10."]),
        ("10", "km/h", ["10 km/hod", "10 km/hod.", "10 km / h", "10kmh", "10 kilometrů za hodinu"]),
        ("700", "m", ["700 metrů", "700 metru", "700\u00a0m.", "700m"]),
        ("1000", "metrů", ["1 000 m"]),
        ("2.5", "‰", ["2,5 ‰", "2.5 promile"]),
        ("3", "pracovních dnů", ["3 dny", "3 pracovní dny", "3 pracovních dnů"]),
        ("2", "zaměstnanci", ["2 zaměstnance", "2 zaměstnanců"]),
        ("2", "ks", ["2 kusy", "2 klíče", "2x"]),
        ("2", "", ["2 klíče", "2 ks"]),
        ("5", "m2", ["5 m2"]),
    ],
)
def test_a_number_with_its_unit_gets_the_mark_of_the_bare_number(answer, unit, spellings):
    for typed in spellings:
        assert is_right(asked(answer, unit), [], typed), typed
        assert not is_right(asked("11", unit), [], typed), typed


@pytest.mark.parametrize("unit", ["min", "m", "km/h", "pracovních dnů"])
@pytest.mark.parametrize(
    "typed",
    ["10 hodin", "10 km", "10 mm", "10 nebo 20", "10-20", "10 tisíc", "deset", "10 ks", "min"],
)
def test_another_unit_or_a_second_number_is_never_right(unit, typed):
    assert not is_right(asked("10", unit), [], typed)
