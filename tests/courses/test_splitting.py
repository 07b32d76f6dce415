import io
import json
import subprocess
import sys

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from markupsafe import Markup

from d3learn.courses.articles import Article, corrected, merged, read_selection, selection_text
from d3learn.courses.splitting import read_pnd3
from d3learn.printing.document import HEADING, document, text
from d3learn.reading.paragraphs import Emphasis, Paragraph, Run
from d3learn.reading.picture_file import Figure
from d3learn.reading.prose import as_markdown
from d3learn.refusal import Refusal
from d3learn.rulebook.markup import render_markdown
from tests.courses.documents import ARTICLES, as_docx, as_text, saved, sketch


def as_pdf(articles=ARTICLES):
    numbered = enumerate(articles.items(), 1)
    pairs = [(text(f"{n}. {title}", HEADING), text(words)) for n, (title, words) in numbered]
    return document("PND3", [each for pair in pairs for each in pair])


def split(words):
    return read_pnd3(words.encode(), "pnd3.txt")


def numbers(words):
    return [article.number for article in split(words).articles]


@pytest.mark.parametrize("write", [as_docx, as_pdf, as_text])
def test_each_kind_of_file_gives_the_same_articles(write):
    articles = read_pnd3(write(), "pnd3").articles
    assert [article.number for article in articles] == ["1", "2", "3", "4"]
    assert {article.title: article.text for article in articles} == ARTICLES


def test_a_pdf_of_many_pages_loses_no_word_and_keeps_paragraphs_whole():
    long = {
        f"Dopravna {n}": f"Kolej {n} je kusá, viz čl. {n + 1}. " * 30 + "Konec." for n in range(99)
    }
    articles = read_pnd3(as_pdf(long), "pnd3.pdf").articles
    assert {a.title: a.wording.removeprefix(f"{a.title} ") for a in articles} == long


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("1. První věta.\n2. Druhá věta.\n2a. Vložená věta.\n3. Třetí.", "1 2 2a 3"),
        ("1. Postup:\n1. zastaví,\n2. ohlásí se,\n3. čeká.\n2. Druhý článek.\n3. Třetí.", "1 2 3"),
        ("503. Číslo na obálce.\n1. Věta.\n2. Věta.\n11. Věta.", "0 1 2 11"),
        ("Článek 1\n1. Věta.\n2. Věta.\nČlánek 2\n1. Věta.", "1 2"),
        ("Čl. 1 A ..... 3\nČl. 2 B ..... 4\nČl. 1 A\nVěta.\nČl. 2 B\nVěta.", "0 1 2"),
        ("Čl. 1 A\nČl. 2 B\nČl. 1 A\nVěta.\nČl. 2 B\nVěta.", "0 1 2"),
        ("Čl. 1 A\nČl. 263 předpisu D3 platí i zde.\nČl. 2 B\nVěta.", "1 2"),
        ("1. Platí od\n\n12. 5. 2020 do odvolání.\n2. Věta.\n2.1 Odstavec.", "1 2"),
        ("1. Věta.\n2. Věta.\nPříloha č. 1 Plánek\n1. Bod.\n3. Bod.", "1 2 P1"),
    ],
)
def test_lists_contents_dates_and_citations_start_no_article(words, expected):
    assert numbers(words) == expected.split()


def test_a_gap_and_a_number_out_of_order_are_named():
    read = split("Čl. 1 A\nVěta.\nČl. 90 X\nVěta.\nČl. 4 B\nVěta.")
    assert "Čl. 90 X" in read.articles[0].text
    assert [note.where for note in read.notes] == ["pnd3.txt:3", "pnd3.txt:5"]


def test_a_text_without_numbers_is_kept_whole_with_a_warning():
    read = split("Jen věta.\nA druhá.")
    assert [article.text for article in read.articles] == ["Jen věta.\n\nA druhá."]
    assert "nepodařilo" in read.notes[0].message


def test_chapters_tables_and_pictures_stay_where_they_stood():
    word = docx.Document()
    word.add_heading("Část první", 1)
    word.add_heading("Článek 1 Koleje", 2)
    for row, values in zip(word.add_table(2, 2).rows, ["Kolej Délka", "1 240|m"], strict=True):
        for cell, value in zip(row.cells, values.split(), strict=True):
            cell.text = value
    word.add_heading("Část druhá", 1)
    word.add_heading("Článek 2 Plánek", 2)
    word.add_picture(io.BytesIO(sketch()))
    word.sections[0].footer.paragraphs[0].text = "Jen pro služební potřebu"
    read = read_pnd3(saved(word), "pnd3.docx")
    first, second = read.articles
    assert (first.chapter, second.chapter) == ("Část první", "Část druhá")
    assert "<td>240|m</td>" in render_markdown(first.text)
    assert (first.figures, second.text) == ((), "[obrázek 1]")
    assert second.figures[0].digest == read.pictures[0].digest
    assert ["služební" in n.message or "nemá popis" in n.message for n in read.notes] == [True] * 2


_RUNS = st.builds(
    Run,
    st.text("ab1 *_`[]()<>&;#!\\|~:.=+", max_size=8),
    st.sampled_from([Emphasis.NONE, Emphasis.BOLD]),
)


@given(st.lists(_RUNS, max_size=4))
def test_no_sign_in_a_document_turns_into_markup(runs):
    paragraph = Paragraph("x", (Run("Ž "), *runs))
    html = render_markdown(as_markdown([paragraph], lambda *_: ""))
    assert Markup(html).striptags().split() == paragraph.text.split()


def test_a_list_keeps_its_own_numbers():
    html = render_markdown(
        split("Čl. 1 A\n3. tři,\n4. čtyři,\n7. sedm.\nČl. 2 B\nx.").articles[0].text
    )
    assert 'start="3"' in html
    assert "7. sedm." in html


def test_dividing_and_joining_carry_the_pictures():
    figure = Figure(digest="a" * 64, description="Plánek", number=1)
    typed = Article("1", "A", "Věta.\n=== 1a Plánek\n[obrázek 1]", figures=(figure,))
    first, second = corrected([Article("1", "", "")], "1", typed)
    assert (first, second) == (
        Article("1", "A", "Věta."),
        Article("1a", "Plánek", "[obrázek 1]", figures=(figure,)),
    )
    (whole,) = merged([Article("1", "A", "[obrázek 1]", figures=(figure,)), second], "1a")
    assert [f"[obrázek {each.number}]" in whole.text for each in whole.figures] == [True, True]
    assert len({each.number for each in whole.figures}) == 2
    with pytest.raises(Refusal, match="dva články"):
        corrected([first, second], "1", Article("1a", "", "x"))


@given(st.sets(st.sampled_from(["0", "1", "2", "2a", "5", "P1", "P2"])))
def test_a_selection_is_read_back_as_it_was_written(chosen):
    articles = [Article(n, "", "", key=n) for n in ("0", "1", "2", "2a", "5", "P1", "P2")]
    assert {a.key for a in read_selection(selection_text(chosen, articles), articles, "")} == chosen


def _wide_table():
    word = docx.Document()
    for cell in word.add_table(20, 1).column_cells(0):
        cell.text = "x" * 30_000
    return saved(word)


def _pictures():
    word = docx.Document()
    word.add_paragraph("Plánky.")
    for _ in range(200):
        word.add_picture(io.BytesIO(sketch()))
    return saved(word)


_CAPPED = """
import resource; resource.setrlimit(resource.RLIMIT_AS, (400_000_000,) * 2)
from d3learn.commands import main; main()"""
HEAVY = {
    "bytes": (lambda: b"x" * 20_000_001, "20 MB"),
    "one line": (lambda: b"x " * 9_000_000, "Dokument má více než"),
    "short lines": (lambda: b"x\n" * 240_000, "Dokument má více než"),
    "table": (_wide_table, "Dokument má více než"),
    "articles": (lambda: "".join(f"{n}. Věta.\n" for n in range(1, 9999)).encode(), "až 500"),
    "one article": (lambda: ("slovo " * 4 + "\n").encode() * 19_000, "Článek smí mít nejvýše"),
    "pictures": (_pictures, "jen prvních 30"),
}


@pytest.mark.parametrize("name", HEAVY)
def test_the_reader_keeps_to_its_limits_under_a_memory_cap(name, tmp_path):
    write, said = HEAVY[name]
    (file := tmp_path / "pnd3").write_bytes(write())
    command = [sys.executable, "-c", _CAPPED, "pnd3", "split", str(file), "--json"]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert said in json.dumps(json.loads(run.stdout), ensure_ascii=False)
