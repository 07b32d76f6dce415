from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect

from d3learn.bank.catalogue import questions_of
from d3learn.bank.history import versions_of
from d3learn.questions.asking import is_right
from d3learn.questions.question import Kind
from tests.bank.examining import SINGLE, bank, edit, fields_of, write
from tests.kit.browser import page_faults

ROWS = {"text": "Zadání", "text0": "a", "text1": "b"}
TRACK = {"exhibit": "track", "caption": "Stav", "number0": "17501", "at0": "Javorec"}


def texts(site, code):
    with site.world() as world:
        return [v.question.text for v in versions_of(world.db, world.osrp.id, code).values()]


@pytest.mark.parametrize(
    ("fields", "stored"),
    [
        (
            ROWS | {"kind": "multiple", "correct0": "y", "correct1": "y", "answer": "zbytek"},
            {"options": [{"text": "a", "correct": True}, {"text": "b", "correct": True}]},
        ),
        (ROWS | {"kind": "order", "why0": "zbytek"}, {"items": ["a", "b"]}),
        (
            ROWS | {"kind": "match", "right0": "1", "right1": "2"},
            {"pairs": [{"left": "a", "right": "1"}, {"left": "b", "right": "2"}]},
        ),
        (ROWS | {"kind": "number", "answer": "2,5", "unit": "m"}, {"answer": "2,5", "unit": "m"}),
        (ROWS | {"kind": "short", "answer": "a\r\nb;c"}, {"answer": "a; b; c"}),
        (
            ROWS | {"kind": "single", "text1": "nic z uvedeného", "correct0": "y"},
            {
                "options": [{"text": "a", "correct": True}, {"text": "nic z uvedeného"}],
                "shuffle": False,
            },
        ),
        (ROWS | {"kind": "call", "answer": "Rozumím."}, {"answer": "Rozumím."}),
        (ROWS | {"kind": "oral", "answer": "a\r\nb"}, {"answer": "a\nb"}),
    ],
)
def test_each_kind_keeps_its_own_fields_and_no_others(site, examiner, fields, stored):
    code = write(examiner, fields)
    named = {"id": code, "kind": fields["kind"], "text": "Zadání"}
    assert bank(site)[code].question.as_mapping() == named | stored


def test_a_table_may_be_pasted_from_a_spreadsheet(site, examiner):
    code = write(
        examiner, exhibit="table", caption="TJŘ", table="Vlak\tKolej\r\n17501\r\n\t2 \\| 3"
    )
    exhibit = bank(site)[code].question.exhibit
    assert (exhibit.columns, exhibit.rows) == (("Vlak", "Kolej"), (("17501", ""), ("", "2 | 3")))


def test_opening_and_saving_a_shipped_question_changes_nothing(site, examiner):
    before = bank(site)
    shapes = {
        (q.kind, q.exhibit and (q.exhibit.kind, bool(q.exhibit.notes)), q.tags, q.supplement): q.id
        for q in (entry.question for entry in before.values() if not entry.question.family)
    }
    assert {kind for kind, *_ in shapes} >= set(Kind) - {Kind.SHORT}
    for code in shapes.values():
        assert edit(examiner, code).status_code == 302
    assert bank(site) == before


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"correct1": "y"}, "Právě jedna"),
        ({"why2": "bez textu"}, "Doplňte text"),
        ({"articles": "26"}, "není čl."),
        ({"articles": "1-9999"}, "nejvýše 200"),
        ({"kind": "number", "answer": "hodně"}, "není číslo"),
        ({"kind": "call", "answer": "a" * 501}, "500 znaků"),
        (TRACK | {"at0": "Nikde"}, "Nikde"),
        (TRACK | {"track0": "9"}, "není kolej 9"),
        (TRACK | {"drawn_line": "x"}, "neznáme"),
        ({"exhibit": "table", "caption": "T", "table": "a\nb|c"}, "více buněk"),
        ({"line": "999999999999"}, "Vyberte trať"),
    ],
)
def test_a_faulty_question_is_not_saved_and_stays_as_typed(site, examiner, fault, message):
    count = len(bank(site))
    typed = fields_of(examiner.get("/otazky/nova")) | SINGLE | fault
    response = examiner.post("/otazky/nova", data=typed)
    assert message in response.text
    assert fields_of(response).items() >= (SINGLE | {"kind": typed["kind"]}).items() - {
        ("articles", "263")
    }
    assert len(bank(site)) == count


def test_an_edit_leaves_the_version_that_people_answered_as_it_was(site, examiner):
    code = write(examiner)
    answered = bank(site)[code].version_id
    edit(examiner, code, correct0="", correct1="y", text1="vrátný")
    with site.world() as world:
        seen = questions_of(world.db, [answered])[answered]
    assert seen.choices == ("zahradník", "hlídač")
    assert is_right(seen, [0, 1], [0])
    assert not is_right(bank(site)[code].question, [0, 1], [0])
    page = examiner.get(f"/otazky/{code}/verze").text
    assert "<del>hlídač</del>" in page
    assert "<ins>vrátný</ins>" in page
    assert fields_of(examiner.get(f"/otazky/{code}/uprava?verze={answered}"))["text1"] == "hlídač"


def test_two_people_editing_at_once_lose_nothing(site, examiner):
    code = write(examiner)
    url, colleague = f"/otazky/{code}/uprava", site.client("ivana.chalupova")
    mine = fields_of(examiner.get(url)) | {"text": "Moje zadání", "text0": "správce"}
    edit(colleague, code, text="Její zadání", text1="vrátný", explanation="Její vysvětlení")
    clash = examiner.post(url, data=mine)
    assert (clash.status_code, "Ivana Chalupová" in clash.text) == (409, True)
    assert bank(site)[code].question.text == "Její zadání"
    assert examiner.post(url, data=fields_of(clash)).status_code == 302
    both = bank(site)[code].question
    assert (both.choices, both.explanation) == (("správce", "vrátný"), "Její vysvětlení")
    assert texts(site, code) == [SINGLE["text"], "Její zadání", "Moje zadání"]


def test_of_simultaneous_saves_one_wins_and_a_double_submit_makes_one_version(site):
    clients = [site.client("zkousejici") for _ in range(4)]

    def race(url, changes):
        opened = fields_of(clients[0].get(url))
        del opened["csrf_token"]
        with ThreadPoolExecutor(4) as pool:
            sent = pool.map(lambda c, change: c.post(url, data=opened | change), clients, changes)
            return opened["code"], sorted(response.status_code for response in sent)

    code, statuses = race("/otazky/nova", [SINGLE] * 4)
    assert (statuses, len(texts(site, code))) == ([302] * 4, 1)
    _, statuses = race(f"/otazky/{code}/uprava", [{"text": f"Verze {n}"} for n in range(4)])
    assert (statuses, len(texts(site, code))) == ([302, 409, 409, 409], 2)


def test_another_organisation_sees_neither_our_questions_nor_our_edits(site, examiner):
    code, shipped = write(examiner), next(iter(bank(site)))
    edit(examiner, shipped, text="Jen naše znění")
    ours, carrier = bank(site)[shipped].version_id, site.client("dopravce")
    for page in ("", "/verze", "/uprava"):
        assert carrier.get(f"/otazky/{code}{page}").status_code == 404
        assert "Jen naše" not in carrier.get(f"/otazky/{shipped}{page}").text
    assert carrier.get(f"/otazky/{shipped}/verze?do={ours}").status_code == 404
    assert carrier.get(f"/otazky/{shipped}/uprava?verze={ours}").status_code == 404
    assert carrier.post("/otazky/nova", data=SINGLE | {"code": code}).status_code == 404
    assert carrier.post(f"/otazky/{code}/vyrazeni", data={"wanted": 1}).status_code == 404


def test_the_preview_follows_typing_and_shows_markup_as_text(site):
    page = site.page("zkousejici")
    page.goto("/otazky/nova")
    page.get_by_label("Typ otázky").select_option("order")
    page.get_by_label("Zadání").fill("<b>Seřaďte</b>")
    expect(page.get_by_label("Správná možnost 1", exact=True)).to_be_hidden()
    expect(page.get_by_label("Položka 4", exact=True)).to_be_hidden()
    for row in range(1, 5):
        page.get_by_label(f"Položka {row}", exact=True).fill(f"krok {row}")
    page.get_by_label("Podklad", exact=True).select_option("track")
    page.get_by_label("Nadpis podkladu").fill("Stav")
    page.get_by_label("Vlak 1: číslo").fill("17501")
    page.get_by_label("Vlak 1: dopravna").fill("Javorec")
    preview = page.locator("#question-preview")
    expect(preview.locator("legend.question-text")).to_have_text("<b>Seřaďte</b>")
    expect(preview.locator(".d-diagram")).to_have_count(2)
    assert page_faults(page) == []
    page.get_by_role("button", name="Uložit").click()
    page.get_by_role("button", name="Schválit pro zkoušky").click()
    expect(page.get_by_text("Schválená", exact=True)).to_be_visible()


def test_without_script_a_button_shows_the_preview_and_saves_nothing(site, examiner):
    typed = fields_of(examiner.get("/otazky/nova")) | SINGLE | {"preview": "1"}
    assert "Správná možnost" in examiner.post("/otazky/nova", data=typed).text
    assert typed["code"] not in bank(site)
