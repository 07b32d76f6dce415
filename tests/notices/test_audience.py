from datetime import date

from sqlmodel import delete

from d3learn.lines.models import LineWorker
from d3learn.lines.working import assign_to_line
from d3learn.notices.finding import owed_by
from d3learn.people.enrolling import add_person
from d3learn.people.models import CarrierJob, PersonJob
from d3learn.storage.tables import saved
from tests.notices.officiating import line_id, owed, publish


def join(site, username, job="strojvedouci"):
    with site.world() as world:
        details = {"first_name": "Nový", "last_name": "Kolega", "card_number": username}
        add_person(
            world.db, None, world.osrp, **details, jobs=[job], username=username, now=site.now
        )


def test_a_notice_is_owed_by_those_who_have_both_its_job_and_its_line(site):
    notice = publish(site.client("referent"), jobs="strojvedouci", lines=line_id(site, "brezova"))
    assert owed(site, "pavel.kriz") == [notice]
    assert owed(site, "strojvedouci") == owed(site, "dispecer") == []


def test_a_notice_without_a_line_stays_with_those_the_publisher_issues_for(site):
    notice, carrier = publish(site.client("referent")), site.client("david.holub")
    assert (owed(site, "spravce"), owed(site, "david.holub")) == ([notice], [])
    assert carrier.get(f"/oznameni/{notice}").status_code == 404
    with site.world() as world:
        world.carrier.issuer_id = world.osrp.id
    assert owed(site, "david.holub") == [notice]
    assert carrier.get(f"/oznameni/{notice}").status_code == 200


def test_the_keepers_notice_about_a_line_binds_a_carrier_who_keeps_its_own_proof(site):
    officer, carrier = site.client("referent"), site.client("dopravce")
    notice = publish(officer, lines=line_id(site, "lipnov"))
    assert owed(site, "david.holub") == [notice]
    ours, theirs = (one.get(f"/seznamovani/{notice}").text for one in (officer, carrier))
    assert "Novák Jan" in ours and "Holub David" not in ours
    assert "Holub David" in theirs and "Novák Jan" not in theirs
    assert carrier.get(f"/seznamovani/{notice}/zruseni").status_code == 404
    assert "Pokyn č. 7" in carrier.get(f"/trate/{line_id(site, 'lipnov')}").text


def test_a_carriers_notice_about_anothers_line_binds_only_its_own_people(site):
    notice = publish(site.client("dopravce"), lines=line_id(site, "lipnov"))
    assert (owed(site, "david.holub"), owed(site, "strojvedouci")) == ([notice], [])
    assert site.client("referent").get(f"/oznameni/{notice}").status_code == 404


def test_a_carriers_own_job_and_a_supervisor_count_as_the_job(site):
    with site.world() as world:
        scope = {"full": "1-6", "informative": "", "annexes": ""}
        own = saved(world.db, CarrierJob(organisation_id=world.carrier.id, name="Pilot", **scope))
        pilot, chief = world.person("adam.fiala"), world.person("tereza.blahova")
        world.db.exec(delete(PersonJob).filter_by(person_id=pilot.id))
        world.db.add(PersonJob(person_id=pilot.id, job_id=f"own-{own.id}"))
        world.db.add(PersonJob(person_id=chief.id, job_id="zavorar", supervised=True))
    jobs = ["dopravce", "zavorar"]
    notice = publish(site.client("referent"), jobs=jobs, lines=line_id(site, "lipnov"))
    assert owed(site, "adam.fiala") == owed(site, "tereza.blahova") == [notice]


def test_someone_who_joins_later_gets_the_notice_and_as_many_days(site):
    notice = publish(site.client("referent"), jobs="strojvedouci")
    site.wait(days=100)
    join(site, "novy")
    with site.world() as world:
        [(found, due_on)] = owed_by(world.db, world.person("novy").id, site.now.date())
    assert (found.id, due_on) == (notice, date(2026, 7, 2))


def test_someone_put_on_the_line_later_gets_its_notice(site):
    notice = publish(site.client("referent"), lines=line_id(site, "brezova"))
    with site.world() as world:
        assign_to_line(world.db, world.line("brezova").id, [world.person("strojvedouci").id])
    assert owed(site, "strojvedouci") == [notice]


def test_a_holder_of_a_card_gets_the_lines_notice_though_not_assigned_to_it(demo_site):
    with demo_site.world() as world:
        world.db.exec(delete(LineWorker))
    notice = publish(demo_site.client("referent"), lines=line_id(demo_site, "lipnov"))
    assert notice in owed(demo_site, "dispecer")
    assert notice not in owed(demo_site, "zavorar")


def test_a_newcomer_is_not_asked_about_what_was_repealed_before_they_came(site):
    officer = site.client("referent")
    notice = publish(officer)
    repeal = publish(officer, f"/seznamovani/{notice}/zruseni", effective_on="2026-03-20")
    site.wait(days=5)
    join(site, "vcas")
    assert owed(site, "vcas") == [notice, repeal]
    site.wait(days=10)
    join(site, "potom")
    assert (owed(site, "vcas"), owed(site, "potom")) == ([repeal], [])
