"""The notices of content/notices/demo.yaml, most of them confirmed by most people."""

from datetime import date, datetime, timedelta

from d3learn.czech import local_date
from d3learn.demo.world import World
from d3learn.notices.acknowledging import acknowledge, record_signatures
from d3learn.notices.checks import Check, checks_of
from d3learn.notices.finding import Audience
from d3learn.notices.models import Kind, Notice
from d3learn.notices.publishing import Draft, publish_notice
from d3learn.notices.roll import missing_people
from d3learn.people.actors import actor_of
from d3learn.reading.records import Record, read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.shipped import content_files, place_of

DAYS_TO_READ = 14
# Who has yet to read what. The newcomer has read nothing that is in force.
_LATE = {
    "d1": {"radek.tuma"},
    "z2": {"strojvedouci", "zavorar", "radek.tuma", "pavel.kriz", "hana.vesela", "milan.simek"},
    "pnd3": {"zavorar", "radek.tuma"},
}


class _Entry(Record):
    id: str
    days_ago: int
    kind: Kind = Kind.ORIGINAL
    follows: str = ""
    title: str
    reference: str = ""
    effective_on: date | None = None
    topics: tuple[str, ...] = ()
    jobs: tuple[str, ...] = ()
    lines: tuple[str, ...] = ()
    text: str
    checks: tuple[Check, ...] = ()


def fill(world: World, now: datetime) -> None:
    [path] = content_files("notices/demo.yaml")
    published: dict[str, Notice] = {}
    for data in read_yaml(path.read_bytes(), place_of(path)):
        entry = read_record(_Entry, data, place_of(path))
        moment = now - timedelta(entry.days_ago)
        due_on = local_date(moment) + timedelta(DAYS_TO_READ)
        draft = Draft(
            form_key=entry.id,
            title=entry.title,
            effective_on=entry.effective_on or due_on,
            due_on=due_on,
            reference=entry.reference,
            text=entry.text,
            topics=entry.topics,
            audience=Audience(entry.jobs, [world.line(line).id for line in entry.lines]),
            checks=entry.checks,
            kind=entry.kind,
            follows=published.get(entry.follows),
        )
        published[entry.id] = publish_notice(world.db, world.actor("referent"), draft, moment)
        _read(world, published[entry.id], _LATE.get(entry.id, set()))


def _read(world: World, notice: Notice, late: set[str]) -> None:
    """Those with no e-mail sign on paper."""
    db, officer = world.db, world.actor("referent")
    people = [one for one in db.exec(missing_people(officer, notice)) if one.username not in late]
    answers = [check.right for check in checks_of(notice)]
    for index, person in enumerate(one for one in people if one.email):
        moment = notice.published_at + timedelta(days=index % 5, minutes=20 + 23 * index)
        acknowledge(db, actor_of(db, person.id), notice, answers, moment)
    moment = notice.published_at + timedelta(hours=7)
    signed = [person.id for person in people if not person.email]
    record_signatures(db, officer, notice, signed, local_date(moment), moment)
