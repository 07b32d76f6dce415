import io
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest
from sqlmodel import select

from d3learn.notices.models import Notice
from d3learn.pages.links import topic_url
from tests.notices.officiating import confirm, line_id, owed, publish, send, stored


def on_lesson(site, topic="263"):
    return site.client("strojvedouci").get(topic_url(topic).partition("#")[0]).text


def test_a_notice_shows_on_its_lessons_only_while_it_is_in_force(site):
    officer = site.client("referent")
    notice = publish(officer, articles="263", effective_on="2026-03-11")
    publish(officer, f"/seznamovani/{notice}/odklad", title="Odklad", effective_on="2026-03-12")
    publish(officer, f"/seznamovani/{notice}/zruseni", title="Konec", effective_on="2026-03-14")
    shown = []
    for _ in range(5):
        shown.append("Pokyn č. 7" in on_lesson(site))
        assert "Pokyn č. 7" not in on_lesson(site, "43")
        site.wait(days=1)
    assert shown == [False, False, True, True, False]


def test_a_lesson_spends_one_query_on_notices_and_shows_none_of_a_strangers(site):
    publish(site.client("dopravce"), articles="263")
    with site.queries() as statements:
        assert "Pokyn č. 7" not in on_lesson(site)
    assert sum("notice" in statement for statement in statements) == 1


def test_an_amendment_needs_its_own_acknowledgement_from_the_same_people(site):
    officer, driver = site.client("referent"), site.client("strojvedouci")
    notice = publish(officer, jobs="strojvedouci")
    confirm(driver, notice)
    amendment = publish(officer, f"/seznamovani/{notice}/zmena", title="Dodatek", jobs="zavorar")
    assert (owed(site, "strojvedouci"), owed(site, "zavorar")) == ([amendment], [])
    assert "Dodatek" in driver.get(f"/oznameni/{notice}").text


def test_an_amendment_starts_no_sooner_and_ends_no_later_than_what_it_amends(site):
    officer = site.client("referent")
    notice = publish(officer, effective_on="2026-04-01")
    amendment = publish(officer, f"/seznamovani/{notice}/zmena", effective_on="2026-04-05")
    publish(officer, f"/seznamovani/{notice}/odklad", effective_on="2026-05-01")
    repeal = publish(officer, f"/seznamovani/{notice}/zruseni", effective_on="2026-06-01")
    publish(officer, f"/seznamovani/{repeal}/odklad", effective_on="2026-07-01")
    for one in (stored(site, notice), stored(site, amendment)):
        assert (one.starts_on, one.ends_on) == (date(2026, 5, 1), date(2026, 7, 1))


def test_a_postponement_must_postpone_and_a_repealed_notice_is_followed_no_more(site):
    officer = site.client("referent")
    notice = publish(officer)
    assert "musí být pozdější" in send(officer, f"/seznamovani/{notice}/odklad").text
    publish(officer, f"/seznamovani/{notice}/zruseni", effective_on="2026-03-10")
    for way in ("zmena", "odklad", "zruseni"):
        assert "navázat nelze" in send(officer, f"/seznamovani/{notice}/{way}").text
    assert "už neplatí" in confirm(site.client("strojvedouci"), notice).text


def test_a_form_sent_twice_at_once_publishes_one_notice(site):
    clients = [site.client("referent") for _ in range(2)]
    with ThreadPoolExecutor() as pool:
        assert len(set(pool.map(lambda client: publish(client, form_key="same"), clients))) == 1


def test_a_notice_can_be_corrected_only_until_someone_has_confirmed_it(site):
    officer, driver = site.client("referent"), site.client("strojvedouci")
    document = (io.BytesIO(b"%PDF-1.4 pokyn"), "pokyn.pdf")
    faulty = publish(officer, text="", document=document, jobs="zavorar")
    assert "Pokyn č. 7" in officer.get(f"/seznamovani/{faulty}/oprava").text
    assert "v minulosti" in send(officer, f"/seznamovani/{faulty}/oprava", due_on="1.1.2020").text
    fixed = publish(officer, f"/seznamovani/{faulty}/oprava", title="Pokyn č. 8", form_key="k")
    assert publish(officer, f"/seznamovani/{faulty}/oprava", form_key="k") == fixed
    assert confirm(driver, faulty).status_code == 404
    assert owed(site, "strojvedouci") == [fixed]
    assert driver.get(f"/oznameni/{fixed}/dokument").data == b"%PDF-1.4 pokyn"
    confirm(driver, fixed)
    assert "Vydejte jeho změnu" in send(officer, f"/seznamovani/{fixed}/oprava").text
    assert officer.post(f"/seznamovani/{fixed}/stazeni").status_code == 422
    assert stored(site, fixed).title == "Pokyn č. 8"


def test_taking_back_a_repeal_restores_the_notice(site):
    officer = site.client("referent")
    notice = publish(officer)
    repeal = publish(officer, f"/seznamovani/{notice}/zruseni")
    officer.post(f"/seznamovani/{repeal}/stazeni")
    assert owed(site, "strojvedouci") == [notice]


BAD = [
    ({"text": ""}, "nebo přiložte dokument"),
    ({"articles": "7"}, "Článek 7 v tomto vydání"),
    ({"articles": "9" * 200}, "není číslo ani rozsah"),
    ({"due_on": "2026-03-09"}, "nesmí být v minulosti"),
    ({"effective_on": "9999-12-31"}, "Takto to nejde"),
    ({"jobs": "own-99999999999999999999"}, "Takto to nejde"),
    ({"lines": "9" * 30}, "Takto to nejde"),
    ({"question_1": "Proč?"}, "alespoň jednu chybnou"),
    ({"question_1": "Proč?", "question_1_right": "A", "question_1_wrong": "a"}, "musí být jiná"),
    ({"document": (io.BytesIO(b"<script>"), "pokyn.html")}, "musí být soubor PDF"),
]


def test_bad_input_is_refused_and_what_was_typed_is_kept(site):
    officer = site.client("referent")
    for fields, message in BAD:
        page = send(officer, reference="123/26-X", **fields).text
        assert message in page and "123/26-X" in page, fields
    with site.world() as world:
        assert world.db.exec(select(Notice)).all() == []


def test_an_officer_cannot_address_a_line_that_they_do_not_work(site):
    assert send(site.client("dopravce"), lines=line_id(site, "brezova")).status_code == 200
    assert owed(site, "david.holub") == []


@pytest.mark.parametrize("path", ["/", "/oznameni", "/oznameni/{}"])
def test_a_notices_words_stay_text(site, path):
    notice = publish(site.client("referent"), title="<i>Pokyn</i>", text="<script>x</script>")
    page = site.client("strojvedouci").get(path.format(notice)).text
    assert "&lt;i&gt;Pokyn" in page and "<i>Pokyn" not in page and "<script>x" not in page


def test_the_demo_carries_the_decree_with_its_postponement_and_lapse(demo_site):
    with demo_site.world() as world:
        decree = world.db.exec(select(Notice).filter_by(reference="14620/10-OŘ")).one()
    dates = decree.effective_on, decree.starts_on, decree.ends_on
    assert dates == (date(2010, 6, 1), date(2010, 9, 30), date(2013, 7, 1))
    assert "K této lekci platí" not in on_lesson(demo_site, "vynos-3-2010")
    assert "K této lekci platí" in on_lesson(demo_site, "vyklad-z2-41")
