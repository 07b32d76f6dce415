import io
import json
import random
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from d3learn.commands import main
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.official_pages import Footnote
from d3learn.rulebook.official_text import Article, changed_articles, read_rulebook
from d3learn.shipped import STATIC

SOURCE = Path(__file__).resolve().parents[3] / "shared" / "sources" / "d3-zmena-2.txt"
SAMPLE = """OBSAH
1. Zahrada
2. Kůlna
\fČÁST PRVNÍ
-
ZAHRADA
Kapitola I
-
Zalévání záhonů
1. Záhony u tratě D3 zalévá podle provozního řádu3 zahrad-
ník, který má konev a je-
li sucho, také hadici.
 Konev se vrací do kůlny.
2. Před zaléváním se v PND3 a na nástěnce u vrat ověří:
a) zda už od rána neprší a zda není v předpovědi na odpo-
3 Řád visí na vratech a vydává jej každé jaro správce za-
hrady.
\fSŽDC D3 – Změna č. 9 - Účinnost od 1. dubna 2030
2
ledne bouřka;
b) zda je voda.
3.- 7. Na doplňky.
A. KŮLNA
8. Kůlna se zamyká večer a klíč od ní zůstává u správce do
5. hodiny ranní.
\fPŘÍLOHY
1. Vzor nástěnky
"""
ARTICLES = (
    Article(
        1,
        "Záhony u tratě D3 zalévá podle provozního řádu zahradník, který má konev a je-li sucho, "
        "také hadici.\nKonev se vrací do kůlny.",
        (Footnote(3, "Řád visí na vratech a vydává jej každé jaro správce zahrady."),),
    ),
    Article(
        2,
        "Před zaléváním se v PND3 a na nástěnce u vrat ověří:\na) zda už od rána neprší a zda není "
        "v předpovědi na odpoledne bouřka;\nb) zda je voda.",
    ),
    Article(8, "Kůlna se zamyká večer a klíč od ní zůstává u správce do 5. hodiny ranní."),
)


def printed(text):
    """As a PDF, with footnote marks raised."""
    pdfmetrics.registerFont(TTFont("Sample", STATIC / "fonts" / "fira-sans-regular.ttf"))
    out = io.BytesIO()
    canvas = Canvas(out)
    for page in text.split("\f"):
        pen = canvas.beginText(40, 820)
        for line in filter(str.strip, page.split("\n")):
            pieces = re.split(r"((?<=řádu)3|^3(?= Ř))", line.strip())
            for index, piece in enumerate(pieces):
                pen.setFont("Sample", 6 if index % 2 else 9, 11)
                pen.setRise(3 if index % 2 else 0)
                pen.textOut(piece)
            pen.textLine()
        canvas.drawText(pen)
        canvas.showPage()
    canvas.save()
    return out.getvalue()


@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: text.replace("\n", " \r\n\r\n").encode("cp1250"),
        lambda text: text.replace("\f", "").encode("utf-16"),
        printed,
    ],
    ids=["clean", "windows", "no page breaks", "pdf"],
)
def test_an_article_is_its_own_words_and_nothing_else_of_the_page(save):
    book = read_rulebook(save(SAMPLE), "f")
    assert (book.articles, book.reserved, book.missing) == (ARTICLES, 5, ())


def test_the_command_reports_numbers_that_the_copy_lacks(tmp_path):
    file = tmp_path / "d3.txt"
    file.write_bytes(SAMPLE.replace("3.- 7.", "3.-5.").encode())
    result = CliRunner().invoke(main, ["rulebook", "import", str(file), "--dry-run", "--json"])
    report = json.loads(result.stdout)
    assert [article["number"] for article in report["articles"]] == [1, 2, 8]
    assert (report["reserved"], report["missing"]) == (3, [6, 7])


def test_a_later_edition_lists_what_changed_and_not_what_was_only_reset():
    later = SAMPLE.replace("zahrad-\nník", "\nzahradník").replace("je voda", "není voda")
    later = later.replace("3.- 7.", "3. Hrábě visí.\n4.-8.").replace("8. Kůlna", "Kůlna")
    changes = changed_articles(ARTICLES, read_rulebook(later.encode(), "f").articles)
    assert (changes.added, changes.removed, changes.reworded) == ((3,), (8,), (2,))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"Jen dopis.", "žádný článek"),
        (lambda: b"", "žádný článek"),
        (lambda: b"%PDF-1.7 nic", "poškozené"),
        (lambda: printed(""), "obrázky"),
        (lambda: printed("\f" * 500), "500 stran"),
        (lambda: b"a\n" * 100_001, "řádků"),
    ],
)
def test_what_is_no_regulation_is_refused(make, message):
    with pytest.raises(Refusal, match=message):
        read_rulebook(make(), "f")


def test_a_mangled_copy_still_gives_articles_in_order():
    pieces = ["\n", "\f", "-\n", "\n9. A", "\n7 B", "9.-1. Na doplňky.", "\n" + " " * 40 + "\n", ""]
    chance = random.Random(1)
    for _ in range(500):
        text = list(SAMPLE)
        for _ in range(chance.randint(1, 12)):
            text[chance.randrange(len(text))] = chance.choice(pieces)
        articles = read_rulebook("".join(text).encode(), "f").articles
        numbers = [article.number for article in articles]
        assert numbers == sorted(set(numbers))
        assert all(article.text and "\f" not in article.text for article in articles)


@pytest.mark.skipif(not SOURCE.is_file(), reason="the regulation is not here")
def test_the_2014_edition_has_276_clean_articles_and_314_reserved_numbers():
    book = read_rulebook(SOURCE.read_bytes(), "f")
    assert {article.number for article in book.articles} == current_edition().articles
    assert (len(book.articles), book.reserved, book.missing) == (276, 314, ())
    notes = {a.number: [note.number for note in a.footnotes] for a in book.articles if a.footnotes}
    assert notes == {1: [3, 4, 5], 2: [6], 231: [7]}
    debris = r"Účinnost od|V době schválení|Kapitola|ČÁST|Na doplňky|[^\W\d]-\s|[a-zů]{3}\d|SŽDC\d"
    assert [a.number for a in book.articles if re.search(debris, a.text)] == []
    assert all(article.text.endswith(tuple(".!“)")) for article in book.articles)
    # The test's font has no glyphs for the symbols of the timetable.
    pdf = printed(re.sub("[\ue000-\uf8ff]", "[značka]", SOURCE.read_text("utf-8")))
    assert changed_articles(book.articles, read_rulebook(pdf, "f").articles).numbers == []
