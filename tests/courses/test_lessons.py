import io

import docx

from tests.courses.documents import saved, sketch
from tests.kit.forms import form_with

READ = "/lekce/vlastni/1"


def test_a_preview_stores_nothing_and_keeps_the_text_and_the_picture(office):
    page = office.write_lesson(picture=True, text="**Pozor** <script>x</script>", preview="")
    assert "<strong>Pozor</strong> &lt;script&gt;" in page.text
    assert 'alt="Plánek kolejiště"' in page.text
    assert office.client.get("/kurzy/lekce/1").status_code == 404
    form_with("title", page).send(office.client, publish="")
    assert 'alt="Plánek kolejiště"' in office.site.client("strojvedouci").get(READ).text


def test_learners_read_the_published_version_whichever_it_is(office):
    learner, editor = office.site.client("strojvedouci"), office.write_lesson().location
    assert learner.get(READ).status_code == 404
    office.edit(editor, publish="")
    office.edit(editor, text="Nová věta.")
    assert "Stará věta." in learner.get(READ).text
    assert "<ins>Nová" in office.client.get(f"{editor}/verze/2").text
    for number, words in ((2, "Nová věta."), (1, "Stará věta.")):
        office.client.post(f"{editor}/verze/{number}")
        assert words in learner.get(READ).text
    office.client.post(f"{editor}/stazeni")
    assert learner.get(READ).status_code == 404


def test_a_form_sent_twice_makes_one_lesson_with_one_version(office):
    form = form_with("title", office.client.get("/kurzy/lekce/nova"))
    first, second = (form.send(office.client, title="A", text="B").location for _ in range(2))
    assert first == second
    assert office.client.get(f"{first}/verze/2").status_code == 404


def test_a_keepers_lesson_on_a_line_reaches_the_carrier_and_its_others_do_not(office):
    office.write_lesson(publish="")
    office.write_lesson(on_line=False, title="Jen naše", publish="")
    carrier = office.site.client("david.holub")
    assert [carrier.get(f"/lekce/vlastni/{n}").status_code for n in (1, 2)] == [200, 404]
    assert office.site.client("dopravce").get("/kurzy/lekce/1").status_code == 404


def test_a_lesson_is_listed_found_and_kept_offline_for_its_jobs_alone(office):
    office.write_lesson(text="Zarážky leží pod přístřeškem.", jobs="zavorar", publish="")
    for name, is_theirs in (("zavorar", True), ("strojvedouci", False)):
        client = office.site.client(name)
        for url in ("/lekce", "/hledani?q=zarazky", "/bez-signalu.json"):
            assert (READ in client.get(url).text) is is_theirs


def test_only_the_regulations_articles_become_links(office):
    office.write_lesson(text="Viz čl. 263, čl. 41 PND3 a PND3 čl. 42.", publish="")
    page = office.client.get(READ).text
    assert [f"#cl-{n}" in page for n in (263, 41, 42)] == [True, False, False]


def test_a_document_opens_in_the_editor_with_its_picture(office):
    word = docx.Document()
    word.add_heading("Posun v Javorci", 1)
    word.add_paragraph("zajistit vozy", "List Bullet")
    word.add_picture(io.BytesIO(sketch()))
    upload = {"document": (io.BytesIO(saved(word)), "posun.docx")}
    form = form_with("title", office.client.post("/kurzy/lekce/ze-souboru", data=upload))
    assert form.values["title"] == "Posun v Javorci"
    form.send(office.client, publish="")
    page = office.client.get(READ).text
    assert "<li>zajistit vozy</li>" in page
    assert "data:image/png" in page


def test_a_file_that_cannot_be_read_is_refused_by_name(office):
    upload = {"document": (io.BytesIO(b"PK\x03\x04 broken"), "posun.docx")}
    page = office.client.post("/kurzy/lekce/ze-souboru", data=upload)
    assert "posun.docx: Soubor je poškozený" in page.text
