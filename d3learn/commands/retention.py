from dataclasses import asdict, dataclass, field
from datetime import UTC, date, datetime

import click

from d3learn.commands.output import Report, json_command
from d3learn.czech import day, local_date, number
from d3learn.people.models import Person
from d3learn.privacy.anonymising import anonymise, leavers, months_before
from d3learn.privacy.mentions import Mention, mentions
from d3learn.privacy.traces import traces_of
from d3learn.storage.database import Database
from d3learn.storage.opening import installed_database, is_blank_folder

DEFAULT_MONTHS = 60


@dataclass
class _Outcome:
    people: list[Person] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)


@click.command()
@click.option(
    "--months",
    type=click.IntRange(1, 1200),
    default=DEFAULT_MONTHS,
    envvar="D3LEARN_RETENTION_MONTHS",
    show_default=True,
    show_envvar=True,
    help="How long after leaving a person's data is kept.",
)
@click.option("--dry-run", is_flag=True, help="List who would be anonymised, and change nothing.")
@json_command
def retention(months: int, dry_run: bool) -> Report:
    """Anonymise people who left long ago. It cannot be undone."""
    now, outcome = datetime.now(UTC), _Outcome()
    left_by = months_before(local_date(now), months)
    if not (dry_run and is_blank_folder()):
        with installed_database(current=True) as database:
            outcome = _preview(database, left_by) if dry_run else _run(database, left_by, now)
    # Names only in a dry run: a real run's output ends up in cron's log.
    shown = [
        {"id": one.id, "left_on": str(one.left_on)} | ({"name": one.name} if dry_run else {})
        for one in outcome.people
    ]
    lines = ["\t".join(map(str, person.values())) for person in shown]
    lines += [f"Osobu {one.person_id} jmenuje cizí text: {one.where}." for one in outcome.mentions]
    done = "K anonymizaci (nic se nezměnilo)" if dry_run else "Anonymizováno"
    lines.append(f"Odchody do {day(left_by)}. {done}: {number(len(shown))}.")
    data = {
        "left_by": str(left_by),
        "people": shown,
        "mentions": [asdict(one) for one in outcome.mentions],
    }
    return Report(data, "\n".join(lines))


def _preview(database: Database, left_by: date) -> _Outcome:
    with database.session(write=False) as db:
        people = list(db.exec(leavers(left_by)))
        return _Outcome(people, list(mentions(db, [traces_of(db, one) for one in people])))


def _run(database: Database, left_by: date, now: datetime) -> _Outcome:
    """A transaction for each person, so that others' writes wait only a moment."""
    with database.session(write=False) as db:
        due = db.exec(leavers(left_by)).all()
    people, erased = [], []
    for person in due:
        with database.transaction() as db:
            if traces := anonymise(db, person.id, left_by, now):
                people.append(person)
                erased.append(traces)
    with database.session(write=False) as db:
        return _Outcome(people, list(mentions(db, erased)))
