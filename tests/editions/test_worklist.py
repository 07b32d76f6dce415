from tests.editions.moving import SWITCH, Mover, upload_both
from tests.kit.forms import form_with

CHANGED, ADDED, REMOVED = (f"/vydani/clanky/{key}" for key in ("1263", "1273", "zruseny-62"))


def test_a_renumbered_text_is_kept_apart_from_the_lessons_and_can_be_taken_back(site):
    administrator = upload_both(site)
    page = administrator.get("/predpis")
    assert "přečíslováno" in page.text
    assert "<dt>Změněné články</dt><dd>1263</dd>" in page.text
    lesson = site.client("strojvedouci").get("/lekce/12-ohlasovaci-povinnost").text
    assert "Platí: " in lesson
    assert "bez výjimky:" not in lesson
    administrator.post("/predpis/odebrat", data={"copy": 2})
    assert "přečíslováno" not in administrator.get("/predpis").text


def test_the_worklist_has_each_changed_new_and_removed_article_old_beside_new(site):
    mover = Mover(site).begin()
    assert list(mover.steps) == ["1263", "1273", "zruseny-62"]
    assert "<ins>(1) Platí vždy a bez výjimky: </ins>" in mover.client.get(CHANGED).text
    assert "Zahájit přechod" in site.client("dopravce").get("/vydani").text


def test_nobody_switches_before_the_list_and_the_scope_table_are_done(site):
    mover = Mover(site).begin()
    mover.send(CHANGED)
    refused = mover.client.post("/vydani/dokonceni", data=SWITCH).text.replace("\u00a0", " ")
    assert "Zbývá vyřídit 2 články." in refused
    assert "Rozsah znalostí není potvrzen." in refused


def test_a_question_edited_in_the_bank_opens_its_article_again(site):
    mover = Mover(site).begin()
    stale = form_with("lesson", mover.client.get(CHANGED))
    mover.send(CHANGED)
    assert mover.steps["1263"].done
    editor = form_with("kind", mover.client.get("/otazky/q263-01/uprava"))
    editor.send(mover.client, text="Jiné zadání?")
    assert not mover.steps["1263"].done
    assert "mezitím změnily" in stale.send(mover.client).text


def test_a_question_cannot_be_kept_without_its_article(site):
    mover = Mover(site).begin()
    assert "neměla oporu" in mover.send(REMOVED, **{"q-q62-01": "keep"}).text


def test_a_lesson_that_is_refused_stays_in_its_form(site):
    mover = Mover(site).begin()
    for lesson, text, said in (
        ("keep", "Můj text.", "Výklad jste upravili"),
        ("rewrite", "## čl. 5: Podvrh", "Řádek nesmí začínat"),
        ("rewrite", "::: why", "není uzavřen"),
    ):
        page = mover.send(CHANGED, lesson=lesson, markdown=text).text
        assert said in page
        assert text in page
    assert not mover.steps["1263"].done


def test_articles_paired_by_hand_become_one_changed_article(site):
    mover = Mover(site).begin()
    assert "čl. 9999 není" in mover.send("/vydani/parovani", old="62", new="9999").text
    mover.send("/vydani/parovani", old="62", new="1273")
    assert {key: step.olds for key, step in mover.steps.items()} == {"1263": [263], "1273": [62]}
    assert "Tabulka s křížem" in mover.client.get(ADDED).text


def test_a_row_of_the_scope_table_is_carried_over_and_can_be_edited(site):
    mover, row = Mover(site).begin(), "/vydani/rozsah/smlouvy"
    assert form_with("full", mover.client.get(row)).values["full"] == "1004"
    assert "poslední je 1590" in mover.send(row, full="1591").text
    assert "Nechte jen v jedné" in mover.send(row, informative="1004").text
    mover.send(row, full="1001-1010", informative="1273")
    edition = mover.switch()
    scope = edition.job("smlouvy").scope
    assert (scope.full, scope.informative) == (set(range(1001, 1007)), {1273})
    assert {1263, 1273} <= edition.job("dispecer").scope.full & edition.vital
    assert edition.job("dispecer").row.seats == ("dispatcher",)


def test_a_move_that_is_given_up_leaves_nothing(site):
    mover = Mover(site).begin()
    mover.client.post("/vydani/zruseni")
    assert mover.client.get(CHANGED).location == "/vydani"
    assert "Zahájit přechod" in mover.client.get("/vydani").text
