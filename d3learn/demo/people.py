"""A supervisor, a carrier's own jobs, two newcomers and someone who has left."""

import json
from datetime import datetime, timedelta

from d3learn.czech import local_date
from d3learn.demo.world import LOGINS, PASSWORD, World
from d3learn.people.carrier_jobs import JobDraft, define_job
from d3learn.people.details import Details
from d3learn.people.enrolling import enrol_person
from d3learn.people.jobs import CARRIER_ROW, own_job_id
from d3learn.people.leaving import record_leaving
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import ranges_text, read_ranges
from d3learn.storage.models import set_fact


def fill(world: World, now: datetime) -> None:
    set_fact(world.db, "demo_logins", json.dumps({"password": PASSWORD, "logins": LOGINS}))
    db, officer, carrier_officer = world.db, world.actor("referent"), world.actor("dopravce")
    then, edition = now - timedelta(days=1190), current_edition()

    row = edition.job(CARRIER_ROW).row
    driver = JobDraft("Strojvedoucí", row.full, row.informative, row.annexes)
    define_job(db, carrier_officer, world.carrier, driver, then)
    shunting = edition.job("posunova-ceta").row
    informative = ranges_text(read_ranges(shunting.informative) | {260, 263})
    shunter = JobDraft("Vedoucí posunu", shunting.full, informative, shunting.annexes)
    job = own_job_id(define_job(db, carrier_officer, world.carrier, shunter, then))
    newcomer = Details("Vojtěch", "Linhart", "008901", jobs=frozenset({job}))
    enrol_person(db, carrier_officer, world.carrier, newcomer, then)

    supervised = frozenset({"dispecer", "zavorar"})
    chief = Details(
        "Dana",
        "Přibylová",
        "005701",
        "dana.pribylova@example.org",
        frozenset({"vedouci"}),
        supervised,
    )
    enrol_person(db, officer, world.osrp, chief, then)
    two_jobs = Details("Matěj", "Ševčík", "005738", jobs=frozenset({"vyhybkar", "zavorar"}))
    enrol_person(db, officer, world.osrp, two_jobs, then)
    retired = Details("Bohumil", "Janda", "003120", jobs=frozenset({"zavorar"}))
    left_at = now - timedelta(days=1100)
    leaver = enrol_person(db, officer, world.osrp, retired, then)
    record_leaving(db, officer, leaver, local_date(left_at), left_at)
