import io
import json

import pytest
from click.testing import CliRunner
from sqlmodel import select

from d3learn.bank.models import QuestionUpload
from d3learn.bank.uploads import content_of
from d3learn.commands import main
from d3learn.questions.formats import FORMATS
from tests.bank.examining import bank, edit, fields_of, upload, write
from tests.questions.formats.office_files import png, saved, word_with_lists

GIFT = """// [id:t/1] [tag:clanek-263] [tag:clanek-26]
Kdo zalévá?{=zahradník ~hlídač}

Doplňte slovo.{=kon*}

Kolik je konví?{#2}
"""


def local(site):
    return {entry.question.text: entry for entry in bank(site).values() if entry.local}


def confirm(client, preview_url, **fields):
    return client.post(preview_url, data=fields_of(client.get(preview_url)) | fields)


def test_an_import_stores_nothing_until_its_preview_is_confirmed_and_then_once(site, examiner):
    url = upload(examiner, GIFT.encode("cp1250")).location
    preview = examiner.get(url)
    assert "Kdo zalévá?" in preview.text
    assert "otazky.txt:4: Odpověď se zástupným" in preview.text
    assert local(site) == {}
    for _ in range(2):
        assert examiner.post(url, data=fields_of(preview)).status_code == 302
    stored = local(site)
    assert [(e.waiting, e.exam_only) for e in bank(site).values() if e.local] == [(True, True)] * 2
    question = stored["Kdo zalévá?"].question
    assert (question.articles, question.explanation) == ((263,), "Zdroj: čl.\u00a026")
    assert examiner.get(f"/otazky/{question.id}").status_code == 200


def test_one_bad_question_refuses_the_file_and_each_is_named(site, examiner):
    page = upload(examiner, f"{GIFT}\nA{{~a ~b}}\n\nB{{#x}}".encode()).text
    assert "otazky.txt, řádek 8" in page
    assert "otazky.txt, řádek 10" in page
    assert local(site) == {}


def test_a_corrected_file_updates_its_questions_unless_its_ids_are_ignored(site, examiner):
    confirm(examiner, upload(examiner, GIFT.encode()).location)
    code = local(site)["Kdo zalévá?"].code
    confirm(examiner, upload(examiner, GIFT.replace("zalévá", "kropí").encode()).location)
    assert (len(local(site)), local(site)["Kdo kropí?"].code) == (2, code)
    confirm(examiner, upload(examiner, GIFT.encode(), as_new="y").location)
    assert set(local(site)) == {"Kdo kropí?", "Kdo zalévá?", "Kolik je konví?"}


def test_an_import_does_not_overwrite_an_edit_made_after_its_preview(site, examiner):
    code = write(examiner)
    url = upload(examiner, f"// [id:{code}]\nZe souboru?{{T}}".encode()).location
    seen = fields_of(examiner.get(url))
    edit(examiner, code, text="Mezitím")
    assert "od náhledu změnila" in examiner.post(url, data=seen).text
    assert bank(site)[code].question.text == "Mezitím"


@pytest.mark.parametrize("name", FORMATS)
def test_our_export_imports_again_as_no_change(examiner, name):
    write(examiner, kind="number", answer="2,5", tolerance="0,5")
    chosen = {"format": name, "kapitola": "12-ohlasovaci-povinnost"}
    file = examiner.post("/otazky/export", data=chosen).data
    preview = examiner.get(upload(examiner, file, "otazky" + FORMATS[name].suffix).location).text
    assert "není nic, co by šlo do banky přidat" in preview
    assert "<dt>Už v bance</dt><dd>0<" not in preview


def test_the_export_page_says_what_each_format_cannot_hold(examiner):
    page = examiner.get("/otazky/export").text
    assert "nezná typ „seřazení“" in page
    assert "neunese podklad" in page


def test_the_commands_store_into_and_export_the_named_organisations_bank(site, tmp_path):
    def run(*words):
        environment = {"D3LEARN_DATABASE_URL": site.settings.database}
        result = CliRunner().invoke(
            main, ["questions", *map(str, words), "--json"], env=environment
        )
        return result.exit_code, json.loads(result.stdout)

    file, ours = tmp_path / "otazky.gift", ["--organisation", "OSŘP Lipnov"]
    file.write_text(GIFT, "utf-8")
    assert run("import", file)[1]["errors"][0]["where"] == "--organisation"
    assert [run("import", file, *ours)[1]["added"] for _ in range(2)] == [2, 0]
    assert not any(entry.local for entry in bank(site, "carrier").values())
    assert run("export", file, "--format", "gift", *ours)[0] == 0
    assert "Kdo zalévá?" in file.read_text("utf-8")


def test_listing_exporting_and_a_dry_run_leave_an_empty_data_folder_empty(tmp_path):
    data, file = tmp_path / "data", str(tmp_path / "otazky.txt")
    for words in (["list"], ["export", file, "--format", "aiken"], ["import", file, "--dry-run"]):
        result = CliRunner().invoke(main, ["questions", *words], env={"D3LEARN_DATA": str(data)})
        assert result.exit_code == 0
    assert not data.exists()


def test_the_preview_shows_an_inferred_key_a_picture_and_what_was_not_read(site, examiner):
    made = word_with_lists()
    for index in (2, 5, 11):
        made.paragraphs[index].runs[0].bold = True
    made.paragraphs[0].add_run().add_picture(io.BytesIO(png()))
    made.add_paragraph("Podpis zkoušejícího")
    url = upload(examiner, saved(made), "test.docx").location
    preview = examiner.get(url).text
    assert preview.count("Klíč odhadnut: tučné písmo") == 3
    assert "image1.png" in preview
    assert "Podpis zkoušejícího" in preview
    with site.world() as world:
        (kept,) = world.db.exec(select(QuestionUpload))
        assert [p.data for each in content_of(kept).pictures.values() for p in each] == [png()]
    confirm(examiner, url)
    assert len(local(site)) == 3
