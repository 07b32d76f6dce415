from dataclasses import replace

import pytest

from d3learn.refusal import Refusal
from d3learn.rulebook.official_pages import Footnote
from d3learn.rulebook.official_text import Article, read_rulebook
from d3learn.rulebook.pairing import Pair, compare
from d3learn.rulebook.references import Renumbering
from tests.editions.copies import later_edition
from tests.kit.accounts import command
from tests.rulebook.test_official_text import SOURCE

OLD = """1. Záhony zalévá zahradník každé ráno konví ze sudu u vrat.
2. Kůlna se zamyká večer a klíč od ní zůstává u správce podle čl. 1.
3. Listí se hrabe na podzim a vozí se na kompost za plotem.
4. Ovoce se češe do košů a ukládá se ve sklepě nejvýše 5 dní.
"""
NEW = """OBSAH
Článek 11 Včely ........ 2
Článek 12 Práce ........ 2
Článek 11
Včely
(1) Úly stojí daleko od cesty a chodí k nim jen včelař.
Článek 12 – Práce
1. Záhony zalévá zahradník každé ráno konví
ze sudu u vrat.
2. Ovoce se češe do košů a ukládá se ve sklepě nejvýše 6 dní.
Článek 13
Neobsazeno.
Článek 14
Kůlna se zamyká večer a klíč od ní zůstává u správce podle čl. 12.
"""


def articles(text):
    return read_rulebook(text.encode(), "d3.txt").articles


def test_headings_start_articles_and_their_paragraphs_are_numbered_alike():
    read = articles(NEW)
    assert [article.number for article in read] == [11, 12, 14]
    assert read[0].text == "Včely\n(1) Úly stojí daleko od cesty a chodí k nim jen včelař."
    assert read[1].text.splitlines()[:2] == ["Práce", f"(1) {articles(OLD)[0].text}"]


def test_headings_at_the_top_of_every_page_are_no_running_head():
    pages = (f"Článek {n}\n(1) Záhon {'x' * n} se zalévá.\n" for n in range(1, 13))
    assert len(articles("\f".join(pages))) == 12


def test_the_command_pairs_by_text_and_a_renumbered_reference_is_no_change(empty_site, tmp_path):
    (old := tmp_path / "old.txt").write_text(OLD)
    (new := tmp_path / "new.txt").write_text(NEW)
    assert command(empty_site, "rulebook", "compare", str(old), str(new))[1] == {
        "pairs": [
            {"old": "1", "new": "12", "changed": False},
            {"old": "2", "new": "14", "changed": False},
            {"old": "4", "new": "12", "changed": True},
        ],
        "removed": ["3"],
        "added": ["11"],
    }


@pytest.mark.parametrize(
    "after",
    [
        Article(7, "(1) Kůlna se zamyká podle čl. 9.\n(2) V zimě to neplatí."),
        Article(7, "Kůlna se zamyká podle čl. 8."),
        Article(7, "Kůlna se nezamyká podle čl. 9."),
        Article(7, "Kůlna se zamyká podle čl. 9.", (Footnote(1, "Jen v létě."),)),
    ],
)
def test_a_new_paragraph_reference_word_or_footnote_is_a_change(after):
    assert compare([Article(1, "Kůlna se zamyká podle čl. 9.")], [after]).pairs == (
        Pair(1, 7, True),
    )


def test_articles_of_equal_wording_keep_their_neighbours():
    texts = ["Vrata.", "Platí totéž.", "Plot.", "Platí totéž.", "Sud."]
    old = [Article(number, text) for number, text in enumerate(texts, 1)]
    new = [Article(number, text) for number, text in enumerate(texts[:1] + texts[2:], 11)]
    found = compare(old, new)
    assert (found.removed, found.renumbering.numbers[4]) == ((2,), 13)


def test_too_many_paragraphs_are_refused():
    with pytest.raises(Refusal, match="10 000"):
        compare([Article(1, "Plot.")], [Article(1, "(1) Plot.\n" * 10_001)])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("(čl. 1, 2 a 4)", "(čl. 12 a 14)"),
        ("Podle článku 2 nebo 1.", "Podle článku 14 nebo 12."),
        ("čl. 1–4", "čl. 12, 14"),
        ("čl. 3 a 2", "čl. 14, zruš.\u00a0čl.\u00a03"),
        ("čl. 1, 2 minuty", "čl. 12, 2 minuty"),
        ("čl. 1 a 2 předpisu Z2", "čl. 1 a 2 předpisu Z2"),
        ("čl. 1 PND3, PND3 čl. 2", "čl. 1 PND3, PND3 čl. 2"),
        ("zruš. čl. 2, čl. 2097", "zruš. čl. 2, čl. 2097"),
    ],
)
def test_references_follow_the_new_numbers(before, after):
    assert Renumbering({1: 12, 2: 14, 3: None, 4: 12}).text(before) == after


@pytest.mark.skipif(not SOURCE.exists(), reason="the regulation's text is not shipped")
@pytest.mark.parametrize(("form", "together"), [("plain", 1), ("headed", 1), ("headed", 5)])
@pytest.mark.parametrize("seed", range(4))
def test_a_renumbered_and_reworded_copy_of_the_regulation_is_paired(form, together, seed):
    old = [replace(a, footnotes=()) for a in read_rulebook(SOURCE.read_bytes(), "d3").articles]
    later = later_edition(old, seed, form, together)
    found = compare(old, articles(later.text))
    numbers = found.renumbering.numbers
    right = sum(numbers[a.number] == later.numbers.get(a.number) for a in old)
    assert right >= 0.97 * len(old)
    unchanged = {pair.old for pair in found.pairs if not pair.changed}
    assert unchanged.isdisjoint(later.changed | later.removed)
    assert len(unchanged) >= 0.97 * (len(later.numbers) - len(later.changed))
