import io
import json

import docx
import openpyxl
import pytest
from click.testing import CliRunner
from PIL import Image

from d3learn.commands import main
from d3learn.questions.formats import export_questions, import_questions
from d3learn.questions.question import Kind
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.reading.picture_file import Figure, clean_picture
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from tests.bank.examining import bank, upload, write
from tests.kit.forms import form_with
from tests.pictures import samples
from tests.pictures.samples import BLUE, blank_png, noise, photo, pictures_on, saved, sketch
from tests.pictures.sitting import pictured

CARRYING = ["xlsx", "moodle-xml", "gift"]
AWKWARD = 'Terč "a" <b> {c} = d: #e ~ & \\n'


def word(*pictures):
    """A question for each list of pictures."""
    made = docx.Document()
    for number, own in enumerate(pictures, 1):
        made.add_paragraph(f"{number}. Co je to za návěst č. {number}?")
        for picture in own:
            made.add_picture(io.BytesIO(picture))
        for line in ("a) Stůj", "b) Volno", "Správně: a"):
            made.add_paragraph(line)
    made.save(file := io.BytesIO())
    return file.getvalue()


def one_of_each_kind():
    cleaned = [clean_picture(sketch()), clean_picture(sketch(BLUE))]
    figures = [Figure(digest=p.digest, description=f"{AWKWARD} {n}") for n, p in enumerate(cleaned)]
    by_kind = {q.kind: q for q in shipped_questions(current_edition()) if not q.exhibit}
    changes = {"pictures": tuple(figures), "text": f"{AWKWARD}\nCo?", "explanation": "a <b>\nc"}
    questions = [question.model_copy(update=changes) for question in by_kind.values()]
    return questions, {picture.digest: picture for picture in cleaned}


@pytest.mark.parametrize("name", CARRYING)
def test_every_kind_of_question_comes_back_with_its_pictures(name):
    questions, pictures = one_of_each_kind()
    assert {Kind.SINGLE, Kind.MATCH, Kind.ORAL} <= {question.kind for question in questions}
    back = import_questions(export_questions(questions, name, pictures).data, "otazky")
    assert (back.skipped, back.notes, back.by_digest) == ([], [], pictures)
    for field in ("pictures", "text", "choices", "explanation"):
        assert [getattr(q, field) for q in back.questions] == [getattr(q, field) for q in questions]


@pytest.mark.parametrize("name", ["csv", "aiken"])
def test_a_format_without_pictures_leaves_the_question_out_and_says_so(name):
    questions, pictures = one_of_each_kind()
    exported = export_questions(questions[:1], name, pictures)
    assert exported.count == 0
    assert exported.losses == ["Vynecháno, protože formát neunese obrázek: 1\xa0otázka."]


def test_a_workbook_that_has_lost_its_pictures_gives_no_question_without_them():
    questions, pictures = one_of_each_kind()
    file = io.BytesIO(export_questions(questions[:1], "xlsx", pictures).data)
    bare = openpyxl.Workbook()
    for row in openpyxl.load_workbook(file).active.values:
        bare.active.append(row)
    bare.save(file := io.BytesIO())
    back = import_questions(file.getvalue(), "otazky.xlsx")
    assert [each.reason for each in back.skipped] == [
        "Otázka má popis obrázku, který v jejím řádku není."
    ]


@pytest.mark.parametrize("name", CARRYING)
def test_a_photograph_exported_and_imported_again_changes_nothing(site, name):
    examiner = site.client("zkousejici")
    grainy = {"pictures-1-picture": samples.upload(saved(noise((90, 60)), "JPEG"))}
    write(examiner, **pictured("Terč") | grainy)
    file = examiner.post("/otazky/export", data={"format": name, "stav": "vlastni"}).data
    assert [len(q.pictures) for q in import_questions(file, "otazky").questions] == [1]
    preview = examiner.get(upload(examiner, file, "otazky").location).text
    assert "není nic, co by šlo do banky přidat" in preview


def test_a_word_test_is_previewed_and_stored_with_its_photograph_cleaned(site):
    examiner = site.client("zkousejici")
    preview = examiner.get(upload(examiner, word([photo()], []), "test.docx").location)
    assert "nemá popis" in preview.text
    assert pictures_on(preview.text)["Obrázek k otázce"].size == (300, 400)
    form_with("seen", preview).send(examiner)
    [code] = [code for code, entry in bank(site).items() if entry.question.pictures]
    [shown] = pictures_on(examiner.get(f"/otazky/{code}").text).values()
    assert (shown.size, dict(shown.getexif())) == ((300, 400), {})


def test_questions_that_differ_only_in_their_pictures_are_all_imported(site):
    examiner = site.client("zkousejici")
    for picture in (sketch(), sketch(BLUE), sketch()):
        preview = examiner.get(upload(examiner, word([picture]), "test.docx").location)
        if 'name="seen"' in preview.text:
            form_with("seen", preview).send(examiner)
    assert sum(entry.local for entry in bank(site).values()) == 2


def test_a_question_whose_picture_cannot_be_held_is_skipped_and_the_rest_are_listed(tmp_path):
    tiff, bomb = saved(Image.new("RGB", (9, 9)), "TIFF", dpi=(72, 72)), blank_png(6000, 6000)
    (file := tmp_path / "test.docx").write_bytes(word([tiff], [bomb], [sketch()] * 5, [sketch()]))
    done = CliRunner().invoke(main, ["questions", "import", str(file), "--dry-run", "--json"])
    report = json.loads(done.stdout)
    reasons = ["Soubor není obrázek", "příliš velký", "více než 4 obrázky"]
    assert all(r in s["reason"] for r, s in zip(reasons, report["skipped"], strict=True))
    [[picture]] = [question["pictures"] for question in report["questions"]]
    assert picture.keys() == {"description", "digest", "name", "bytes"}


def test_a_file_of_many_large_pictures_is_refused_before_any_is_decoded(monkeypatch):
    monkeypatch.setattr(Image.Image, "resize", None)
    large = blank_png(5000, 4000)
    with pytest.raises(Refusal, match="500 megapixelů"):
        import_questions(word(*([large + bytes(n)] for n in range(26))), "test.docx")
