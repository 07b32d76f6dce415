import random
import re

import pypdfium2

from d3learn.exams.letters import in_letters, read_letters
from d3learn.exams.models import Sitting
from d3learn.exams.on_paper import variant_paper
from d3learn.questions.asking import right_answer, show, shuffled_order
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import current_edition
from tests.exams.hall import Hall, pdf_words, words


def variant(hall, number):
    return hall.seat.read(lambda db: variant_paper(db, db.get(Sitting, hall.id), number))


def test_every_shipped_key_survives_being_written_in_letters():
    chance = random.Random(1)
    for question in shipped_questions(current_edition()):
        if question.choices:
            order = shuffled_order(question, chance)
            shown, key = show(question, order), right_answer(question, order)
            assert read_letters(shown, " ".join(in_letters(shown, key).lower())) == key


def test_every_shipped_exhibit_can_be_printed():
    from d3learn.exams.documents.questions import printed_question
    from d3learn.printing.document import document

    asked = [q for q in shipped_questions(current_edition()) if q.exhibit]
    story = [printed_question(1, show(q, range(len(q.choices))), [], {}) for q in asked]
    printed = pdf_words(document("Test", story))
    assert asked and all(words(q.exhibit.caption)[:25] in printed for q in asked)


def test_the_printed_key_fits_the_printed_variant_and_its_entry(site):
    hall = Hall(site, single_only=False, question_count=20)
    sheets, key = (
        pdf_words(hall.examiner.get(f"{hall.url}/{n}.pdf?pocet=2").data)
        for n in ("varianty", "klic")
    )
    paper, second_sheet = variant(hall, 2), sheets.split("varianta 2")[1]
    assert [p.version_id for p in paper] != [p.version_id for p in variant(hall, 1)]
    typed = {}
    for number, placed in enumerate(paper, 1):
        typed[f"answer_{number}"] = in_letters(placed.shown, placed.key)
        assert words(f"{number}. {placed.shown.text}")[:40] in second_sheet
        assert f"{number}. {typed[f'answer_{number}']}"[:12] in key.split("varianta 2")[1]
    url = f"{hall.seat.office}/papir?varianta=2"
    choice = next(f"answer_{n}" for n, placed in enumerate(paper, 1) if placed.shown.choices)
    assert "Pište jen písmena" in hall.examiner.post(url, data=typed | {choice: "x"}).text
    assert "nebo pomlčku" in hall.examiner.post(url, data=typed | {"answer_20": ""}).text
    entered = hall.examiner.post(url, data=typed | {choice: "-"})
    assert entered.location == f"{hall.url}/vysledky"
    assert 'value="-"' in hall.examiner.get(url).text
    assert hall.seat.written.got == 19
    hall.seat.sign()
    hall.examiner.post(url, data=typed | {"reason": "Přehlédnutá odpověď"})
    assert (hall.seat.written.got, len(hall.seat.results)) == (20, 2)
    assert hall.examiner.get(f"{hall.url}/klic.pdf?pocet=10000000").status_code == 422


def test_each_variant_starts_a_sheet_and_names_itself_on_every_page(site):
    hall = Hall(site, question_count=3)
    pdf = pypdfium2.PdfDocument(hall.examiner.get(f"{hall.url}/varianty.pdf?pocet=3").data)
    pages = [words(page.get_textpage().get_text_range()) for page in pdf]
    footers = [re.search(r"Varianta (\d) .* Strana (\d)", page).groups() for page in pages]
    assert footers[:5] == [("1", "1"), ("1", "2"), ("2", "1"), ("2", "2"), ("3", "1")]


def test_paper_never_replaces_what_was_written_on_the_screen(site):
    seat = Hall(site).seat.write()
    refused = seat.hall.examiner.post(f"{seat.office}/papir?varianta=1")
    assert "Papír zapsat nelze" in refused.text and seat.written.got == 10


def test_answers_are_typed_in_with_the_keyboard_alone(site):
    hall, page = Hall(site), site.page("zkousejici")
    page.goto(f"{hall.seat.office}/papir?varianta=3")
    page.locator("[name=answer_1]:focus").wait_for()
    letters = "".join(in_letters(p.shown, p.key) for p in variant(hall, 3)).lower()
    page.keyboard.type("-")
    page.keyboard.press("Backspace")
    page.keyboard.type(letters)
    page.keyboard.press("Enter")
    page.get_by_text("10 z 10").wait_for()
