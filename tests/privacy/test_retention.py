import json
import re
from datetime import date, timedelta

import pypdfium2
from hypothesis import given
from hypothesis import strategies as st
from sqlmodel import SQLModel, select

from d3learn.authorisations.models import Card, CardDocument
from d3learn.authorisations.standing import suspend_card
from d3learn.czech import fold, sort_key
from d3learn.drills.models import Mode, Run
from d3learn.engine.rules import Role as Seat
from d3learn.exams.models import Intervention, Result, Sitting, StoredProtocol
from d3learn.people.details import Details
from d3learn.people.leaving import enable_person, record_leaving
from d3learn.people.models import PeopleUpload
from d3learn.privacy.anonymising import anonymise, leavers, months_before
from tests.kit.accounts import command
from tests.notices.officiating import publish

LONG_AGO = date(2015, 1, 31)


def leave(site, username, on=LONG_AGO):
    with site.world() as world:
        record_leaving(world.db, None, person := world.person(username), on, site.now)
    return person


def pdf_text(data):
    return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(data))


def stored_texts(site):
    """Every value of every table, with stored PDFs read."""
    with site.world() as world:
        for table in SQLModel.metadata.sorted_tables:
            for row in world.db.execute(table.select()):
                for column, value in zip(table.c, row, strict=True):
                    if isinstance(value, bytes) and value.startswith(b"%PDF"):
                        value = pdf_text(value)
                    yield str(column), json.dumps(value, ensure_ascii=False, default=str)


def places_naming(site, *people):
    whole = {fold(x) for one in people for x in (one.name, one.email, one.card_number) if x}
    surnames = {x for one in people for x in (fold(one.last_name), sort_key(one.last_name))}
    found = set()
    for place, text in set(stored_texts(site)):
        # Shipped questions have common surnames in their calls, and a digest has any digits.
        needles = whole if place == "question_version.body" else whole | surnames
        folded = fold(re.sub("[0-9a-f]{32,}", "", text) if "sort" not in place else text)
        if any(needle in folded for needle in needles):
            found.add(place)
    return found


def test_no_value_anywhere_names_a_leaver_and_the_chain_still_holds(demo_site):
    site = demo_site
    with site.world() as world:
        db, holder, examiner = world.db, world.person("dispecer"), world.person("zkousejici")
        card = db.exec(select(Card).filter_by(person_id=holder.id, replaced_on=None)).first()
        suspend_card(db, world.actor("referent"), card, "Šetření pana Sýkory (Sýkora)", site.now)
        result = db.exec(select(Result).filter_by(person_id=holder.id)).first()
        db.get(Sitting, result.sitting_id).name = f"Přezkoušení: {holder.name}"
        done = {"what": "Pauza", "reason": "Sýkora je nemocný", "at": site.now}
        db.add(Intervention(attempt_id=result.attempt_id, examiner_id=examiner.id, **done))
        run = {"key": "", "title": "Jízda", "seat": Seat.DRIVER, "mode": Mode.TEST, "seed": 1}
        moves = [{"say": "Zde dispečer Sýkora."}]
        db.add(Run(person_id=holder.id, scenario={}, moves=moves, started_at=site.now, **run))
        file = {"name": "a.csv", "token": "t", "rows": [[holder.name]]}
        uploader = {"uploader_id": world.person("spravce").id, "organisation_id": world.osrp.id}
        db.add(PeopleUpload(**file, **uploader, uploaded_at=site.now - timedelta(400)))
        token = db.exec(select(CardDocument.token).filter_by(holder=holder.name)).first()
    gone = [leave(site, username) for username in ("dispecer", "zkousejici", "referent")]
    before = places_naming(site, *gone)
    assert {"exam_protocol.body", "card_document.drawing", "audit_entry.summary"} <= before
    assert site.client().get(f"/overeni/{token}").status_code == 200

    status, report = command(site, "retention")

    assert (status, len(report["people"]), report["mentions"]) == (0, 3, [])
    assert places_naming(site, *gone) == set()
    assert site.client().get(f"/overeni/{token}").status_code == 404
    assert command(site, "audit", "verify")[1]["intact"]
    assert command(site, "retention")[1]["people"] == []


def test_a_leavers_results_and_cards_stay_readable_under_an_alias(demo_site):
    gone = leave(demo_site, "dispecer")
    command(demo_site, "retention")
    with demo_site.world() as world:
        cards = world.db.exec(select(Card.id).filter_by(person_id=gone.id)).all()
        result = world.db.exec(select(Result).filter_by(person_id=gone.id)).first()
    officer, alias = demo_site.client("referent"), f"Bývalý zaměstnanec {gone.id}"
    for path in (f"/lide/{gone.id}", *(f"/evidence/zmocneni/{card}" for card in cards)):
        page = officer.get(path).text
        assert alias in page and "Sýkora" not in page
    printed = pdf_text(officer.get(f"/protokoly/{result.id}.pdf").data)
    assert alias in printed and "Sýkora" not in printed and gone.card_number not in printed
    assert demo_site.client().log_in("dispecer").status_code != 302


def test_nobody_elses_records_change_not_even_a_namesakes(demo_site):
    with demo_site.world() as world:
        twin = world.person("zavorar")
        twin.sqlmodel_update(Details("Petr", "Sýkora", twin.card_number).columns())
        protocols = [
            one.body for one in world.db.exec(select(StoredProtocol).order_by("result_id"))
        ]
    namesake = demo_site.client("dispecer")
    before = namesake.get("/moje-udaje").json
    leave(demo_site, "zavorar")
    assert len(command(demo_site, "retention")[1]["people"]) == 1
    assert namesake.get("/moje-udaje").json == before
    with demo_site.world() as world:
        after = world.db.exec(select(StoredProtocol).order_by("result_id"))
        assert [one.body for one in after] == protocols


def test_a_dry_run_lists_only_those_past_the_time_and_changes_nothing(site, tmp_path):
    gone = leave(site, "dispecer")
    leave(site, "zavorar", site.now.date())
    before = sorted(stored_texts(site))
    listed = command(site, "retention", "--dry-run", "--months", 120)[1]["people"]
    assert listed == [{"id": gone.id, "left_on": "2015-01-31", "name": "Petr Sýkora"}]
    assert command(site, "retention", "--months", 1200)[1]["people"] == []
    assert sorted(stored_texts(site)) == before
    assert command(tmp_path, "retention", "--dry-run")[0] == 0 and not list(tmp_path.iterdir())


def test_a_name_in_anothers_text_is_reported_and_not_rewritten(site):
    notice = publish(site.client("referent"), text="Dotazy vyřídí PETR SÝKORA.")
    gone = leave(site, "dispecer")
    expected = [{"person_id": gone.id, "where": f"notice:{notice}"}]
    assert command(site, "retention")[1]["mentions"] == expected
    assert "PETR SÝKORA" in site.client("referent").get(f"/oznameni/{notice}").text


def test_someone_taken_back_since_the_list_was_made_is_left_alone(site):
    gone = leave(site, "dispecer")
    with site.world() as world:
        assert world.db.exec(leavers(LONG_AGO - timedelta(1))).all() == []
        assert [one.id for one in world.db.exec(leavers(LONG_AGO))] == [gone.id]
        enable_person(world.db, None, world.person("dispecer"), site.now)
        assert anonymise(world.db, gone.id, LONG_AGO, site.now) is None
        assert world.person("dispecer").name == "Petr Sýkora"


@given(st.dates(date(2000, 1, 1), date(2100, 1, 1)), st.integers(1, 1200))
def test_data_is_never_kept_for_less_than_the_months_asked(on, months):
    earlier = months_before(on, months)
    assert (on.year - earlier.year) * 12 + on.month - earlier.month == months
    assert earlier.day == on.day or (earlier.day < on.day and (earlier + timedelta(1)).day == 1)
