"""Families in the editor, in files, and in an organisation's decisions."""

import pytest

from d3learn.bank.catalogue import units_of
from d3learn.bank.importing import store_import
from d3learn.questions.family import is_whole
from d3learn.questions.formats import export_questions, import_questions
from d3learn.refusal import Refusal
from tests.bank.examining import bank, fields_of

TYPED = {
    f"case{n}-{name}": value
    for n, (weather, tool) in enumerate(
        [("Prší", "deštník"), ("Sněží", "lopatu"), ("Fouká", "draka")], 1
    )
    for name, value in {
        "text": f"{weather}. Co si vezmete?",
        "answer": f"Vezmu si {tool}.",
        "fact": f"{weather}.",
        "articles": "263",
    }.items()
}
TABLE = """Rodina;Otázka;A;B;C;Správná odpověď;Rozhodující okolnost;Role;Článek
počasí;Prší. Co si vezmete?;deštník;lopatu;draka;A;Prší.;Strojvedoucí;263
počasí;Sněží. Co si vezmete?;deštník;lopatu;draka;B;Sněží.;strojvedoucí;263
počasí;Fouká. Co si vezmete?;deštník;lopatu;draka;C;Fouká.;driver;263
"""


def send(client, url="/otazky/nova-rodina", **changes):
    return client.post(url, data=fields_of(client.get(url)) | changes)


def family(site, code):
    return units_of(bank(site).values())[code]


def shipped_family(site):
    return next(entry.unit for entry in bank(site).values() if entry.question.family)


def imported(site, data, name="rodiny.csv", **options):
    with site.world() as world:
        read = import_questions(data, name)
        return store_import(world.db, None, world.osrp.id, read, site.now, **options)


def test_the_editor_writes_a_whole_family_that_waits_for_approval(site, examiner):
    code = send(examiner, **TYPED, seats="driver").location.rpartition("/")[2]
    cases = family(site, code)
    assert is_whole([case.question for case in cases])
    assert [(c.approved, c.exam_only, c.question.seats) for c in cases] == [
        (False, True, ("driver",))
    ] * 3
    assert cases[0].question.options[1].why == "Platí v jiném případě: Sněží."
    examiner.post("/otazky/schvaleni", data={"version": [c.version_id for c in cases[:2]]})
    assert not any(case.approved for case in family(site, code))
    examiner.post("/otazky/schvaleni", data=fields_of(examiner.get(f"/otazky/{code}")))
    assert all(case.approved for case in family(site, code))


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"case2-answer": "Vezmu si deštník."}, "Dvě možnosti mají stejný text"),
        ({"case3-text": "Prší. Co si vezmete?"}, "Dva případy mají stejné zadání"),
        ({"case3-fact": ""}, "čím se tento případ liší"),
        ({"case2-articles": "264, 999"}, "není čl.\xa0999"),
        ({"case1-exhibit": "track", "case1-caption": "Trať", "case1-number0": "x"}, "číslo vlaku"),
    ],
)
def test_a_faulty_family_is_refused_with_its_text_kept(site, examiner, fault, message):
    before = bank(site)
    page = send(examiner, **TYPED | fault)
    assert message in page.text and fields_of(page)["case2-text"] == TYPED["case2-text"]
    assert bank(site) == before


def test_opening_and_saving_a_shipped_family_changes_nothing(site, examiner):
    before = bank(site)
    cases = (entry.question for entry in before.values() if entry.question.family)
    shapes = {(q.exhibit and q.exhibit.kind, q.tags, q.seats, q.annexes): q.id for q in cases}
    for code in shapes.values():
        assert send(examiner, examiner.get(f"/otazky/{code}/uprava").location).status_code == 302
    assert bank(site) == before


def test_the_second_of_two_edits_is_shown_the_first(site, examiner):
    code = shipped_family(site)
    url = f"/otazky/{code}/rodina"
    mine = fields_of(examiner.get(url)) | {"case1-text": "Moje zadání."}
    send(site.client("ivana.chalupova"), url, **{"case2-text": "Její zadání."})
    clash = examiner.post(url, data=mine)
    assert clash.status_code == 409 and "Její" in clash.text
    assert [case.edited and not case.approved for case in family(site, code)] == [True] * 3
    assert examiner.post(url, data=fields_of(clash)).status_code == 302
    assert family(site, code)[0].question.text == "Moje zadání."


@pytest.mark.parametrize(("path", "field"), [("jen-zkousky", "exam_only"), ("vyrazeni", "retired")])
def test_a_decision_on_one_case_is_one_on_all(site, examiner, path, field):
    code = shipped_family(site)
    examiner.post(f"/otazky/{code}-2/{path}", data={"wanted": 1})
    assert [getattr(case, field) for case in family(site, code)] == [True] * 3


@pytest.mark.parametrize("as_new", [False, True])
def test_a_table_brings_a_family_once(site, as_new):
    (code,) = {a.question.family for a in imported(site, TABLE.encode(), as_new=as_new).new}
    assert is_whole([case.question for case in family(site, code)])
    assert {case.question.seats for case in family(site, code)} == {("driver",)}
    assert len(imported(site, TABLE.encode(), as_new=as_new).known) == 3


@pytest.mark.parametrize("fault", [(";C;Fouká", ";A;Fouká"), ("počasí;Fouká", "vítr;Fouká")])
def test_a_table_with_a_broken_family_is_refused_whole(site, fault):
    before = bank(site)
    with pytest.raises(Refusal, match="tři případy"):
        imported(site, TABLE.replace(*fault).encode())
    assert bank(site) == before


def test_a_family_survives_a_format_that_cannot_hold_it(site):
    code = shipped_family(site)
    cases = [case.question for case in family(site, code)]
    exported = export_questions(cases, "gift")
    assert "samostatné otázky" in " ".join(exported.losses)
    assert len(imported(site, exported.data, "r.gift").known) == 3
    cases[0] = cases[0].model_copy(update={"text": "Opravené zadání."})
    imported(site, export_questions(cases, "gift").data, "r.gift")
    assert [case.edited for case in family(site, code)] == [True] * 3
    assert [case.question for case in family(site, code)] == cases
