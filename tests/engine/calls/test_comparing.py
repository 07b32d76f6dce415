import pytest

from d3learn.engine.calls import compare_call
from d3learn.engine.shipped_lines import shipped_line

LINE = shipped_line("lipnov")
REQUEST = "Může odjet vlak 17502 ve 12.45 z Javorce do Studené Lhotky? Malá"


def test_a_wrong_case_form_is_right_with_a_hint():
    marked = compare_call(
        REQUEST, "muze odjet vlak 17502 ve 12:45 z Javorec do studene lhotky mala", LINE
    )
    assert marked.right
    assert marked.hints == ("Česky se říká „z Javorce“, ne „z Javorec“.",)


@pytest.mark.parametrize(
    ("due", "typed"),
    [
        ("17502", "17504"),
        ("ve 12.45", "ve 12.54"),
        ("z Javorce", "z Olšinek"),
        ("do Studené Lhotky", "do Vranětic"),
        ("Může", "Smí"),
        ("Malá", "Sýkora"),
    ],
)
def test_a_wrong_train_time_place_name_or_word_is_wrong(due, typed):
    marked = compare_call(REQUEST, REQUEST.replace(due, typed), LINE)
    assert not marked.right
    assert marked.faults == (f"Místo „{typed}“ má být „{due}“.",)


def test_a_confirmation_is_not_the_report_that_it_confirms():
    report = "Vlak 17501 v Javorci v 9.25. Novák"
    marked = compare_call(report, report.replace("Novák", "Rozuměl Novák"), LINE)
    assert marked.faults == ("Navíc je „Rozuměl“.",)


def test_the_preprinted_form_of_an_order_counts_as_the_article_s():
    order = "Do Olšinek vjíždějte se zřetelem na předchozí vlak 17501 podle rozhledových poměrů"
    assert compare_call(order, order.replace("vlak", "vlak číslo"), LINE).right


def test_a_key_from_another_line_is_compared_word_for_word():
    key = "Vlak 17505 v Lubenci v 9.25. Malá"
    assert compare_call(key, "vlak 17505 v lubenci v 09:25 mala", LINE).right
    assert not compare_call(key, "vlak 17505 v lubenci v 9:26 mala", LINE).right


@pytest.mark.parametrize("typed", ["", REQUEST * 50])
def test_an_empty_or_overlong_answer_is_wrong(typed):
    assert not compare_call(REQUEST, typed, LINE).right
