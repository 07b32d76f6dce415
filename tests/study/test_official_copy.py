import io
import json
import re

from click.testing import CliRunner

from d3learn.commands import main
from d3learn.rulebook.edition import current_edition
from d3learn.study.copies import official_copies
from d3learn.study.rechecking import flagged_questions
from tests.study.studying import REPORTING, review, section_in


def rulebook(reworded=(), without=()):
    """Invented words under the edition's article numbers."""
    return "\n".join(
        f"{n}. Znění {'pozdější' if n in reworded else 'původní'} <{n}>."
        if n in current_edition().articles and n not in without
        else f"{n}. Na doplňky."
        for n in range(1, 591)
    ).encode()


def upload(site, data):
    form = {"file": (io.BytesIO(data), "d3.txt")}
    return site.client("spravce").post("/predpis", data=form, follow_redirects=True).text


def read(site, topic):
    return section_in(site.client("strojvedouci").get(f"/lekce/{REPORTING}").text, topic)


def flagged(site, organisation="osrp"):
    with site.world() as world:
        return flagged_questions(world.db, getattr(world, organisation).id)


def test_the_official_article_appears_beside_its_lesson_until_it_is_taken_back(site):
    assert "Úřední text" not in read(site, "261")
    copy = re.search(r'name="copy" value="(\d+)"', upload(site, rulebook()))[1]
    assert "Znění původní &lt;261&gt;." in read(site, "261")
    assert flagged(site) == []
    assert "už nahrán je" in upload(site, rulebook())
    assert "žádný článek" in upload(site, b"Dopis babicce")
    site.client("spravce").post("/predpis/odebrat", data={"copy": copy})
    assert "Úřední text" not in read(site, "261")


def test_a_later_edition_flags_what_rests_on_its_changes_until_it_is_checked(site):
    examiner = site.client("zkousejici")
    upload(site, rulebook())
    review(examiner, "261", "approved")
    listed = upload(site, rulebook(reworded=[261], without=[262]))
    assert "<dt>Změněné články</dt><dd>261</dd>" in listed
    assert "<dt>Zrušené články</dt><dd>262</dd>" in listed
    assert "nikdo nezkontroloval" in read(site, "261")
    assert "schválil" not in read(site, "261")
    assert re.findall(r"/podnety/vyklad/(\d+)", examiner.get("/podnety/zmeny").text) == [
        "261",
        "262",
    ]
    compared = examiner.get("/podnety/vyklad/261").text
    assert "Znění původní" in compared
    assert "Znění pozdější" in compared
    questions = flagged(site)
    assert all({261, 262} & set(entry.question.articles) for entry in questions)

    review(examiner, "261", "approved")
    examiner.post("/podnety/zmeny", data={"code": questions[0].code})
    assert "nikdo nezkontroloval" not in read(site, "261")
    assert flagged(site) == questions[1:]
    assert len(flagged(site, "carrier")) == len(questions)


def test_the_command_stores_the_text_and_lists_the_changes(site, tmp_path):
    def run(data, *options):
        (tmp_path / "d3.txt").write_bytes(data)
        command = ["rulebook", "import", str(tmp_path / "d3.txt"), "--json", *options]
        environment = {
            "D3LEARN_DATABASE_URL": site.settings.database,
            "D3LEARN_DATA": str(tmp_path),
        }
        return json.loads(CliRunner().invoke(main, command, env=environment).stdout)

    assert len(run(rulebook())["articles"]) == 276
    run(rulebook(reworded=[1]), "--dry-run")
    assert run(rulebook(reworded=[5]))["changes"] == {"added": [], "removed": [], "reworded": [5]}
    with site.world() as world:
        assert len(official_copies(world.db)) == 2
