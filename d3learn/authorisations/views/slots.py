"""What the register shows on other features' pages."""

from collections.abc import Collection
from datetime import timedelta

from flask import render_template
from sqlmodel import select

from d3learn.actor import Role
from d3learn.authorisations.attention import WARNING_DAYS, open_reexams
from d3learn.authorisations.authority import issuing_for
from d3learn.authorisations.counting import count, within
from d3learn.authorisations.grounds import from_sitting, resting_on
from d3learn.authorisations.models import Card
from d3learn.authorisations.qualifications import eligible, held_back
from d3learn.authorisations.reexams import owing, reexams_owed, sitting_url
from d3learn.authorisations.register import BY_NAME, authorised_for, cards_of, line_names
from d3learn.authorisations.status import Status, cards_on, status_on
from d3learn.exams.models import Result, Sitting
from d3learn.lines.keeping import keeps
from d3learn.lines.models import Pnd3Version, StoredLine
from d3learn.pages.context import actor, db, today
from d3learn.pages.slots import fills
from d3learn.people.models import Person

MOST_NAMED = 20


def _is_officer() -> bool:
    return Role.OFFICER in actor().roles


def _render(name: str, **context: object) -> str:
    template = f"authorisations/slots/{name}.html"
    return render_template(template, officer=_is_officer(), lines=line_names(db()), **context)


@fills("home", order=30)
def _waiting() -> str:
    own = [row for row in cards_of(db(), actor().id, today()) if not row[0].replaced_on]
    waiting = held_back([actor().organisation_id], today()).where(Result.person_id == actor().id)
    with_card = {card.line_id for card, status in own if status is Status.VALID}
    own_held_back = [result for result, _ in db().exec(waiting) if result.line_id not in with_card]
    if not own and not own_held_back and not actor().roles:
        return ""
    reexams = []
    if Role.EXAMINER in actor().roles:
        for version, holders in open_reexams(db(), actor().organisations, today()):
            reexams.append((version, holders, sitting_url(db(), actor(), version, today())))
    return _render(
        "home",
        own=own,
        soon=today() + timedelta(WARNING_DAYS),
        owed=db().exec(reexams_owed(today()).where(Card.person_id == actor().id)).all(),
        reexams=reexams,
        held_back=own_held_back,
        eligible=_is_officer()
        and count(db(), eligible(issuing_for(db(), actor()).keys(), today())),
    )


@fills("login", order=10)
def _for_key_custodians() -> str:
    return render_template("authorisations/slots/login.html")


@fills("person", order=20)
def _held(person: Person) -> str:
    if not _is_officer() or person.organisation_id not in actor().organisations:
        return ""
    organisations = issuing_for(db(), actor()).keys()
    passed = eligible(organisations, today()).where(Result.person_id == person.id)
    return _render(
        "person",
        person=person,
        cards=cards_of(db(), person.id, today()),
        issuer=person.organisation_id in organisations and person.id != actor().id,
        eligible=count(db(), passed),
    )


@fills("line", order=20)
def _on_line(line: StoredLine) -> str:
    own = cards_of(db(), actor().id, today())
    reexams, organisations = [], actor().organisations
    examiner = Role.EXAMINER in actor().roles
    if examiner or _is_officer():
        for version, holders in open_reexams(db(), organisations, today(), line.id):
            first = db().exec(owing(version, organisations, today()).limit(MOST_NAMED))
            url = sitting_url(db(), actor(), version, today()) if examiner else None
            reexams.append((version, holders, [row[1].name for row in first], url))
    return _render(
        "line",
        line=line,
        own=next((row for row in own if row[0].line_id == line.id), None),
        authorised=_is_officer() and count(db(), authorised_for(line.id, today(), organisations)),
        examiner=examiner,
        reexams=reexams,
    )


@fills("pnd3_change", order=20)
def _after_change(version: Pnd3Version, line: StoredLine) -> str:
    return _render(
        "pnd3_change",
        version=version,
        keeper=keeps(actor(), line),
        examiner=Role.EXAMINER in actor().roles,
        holders=count(db(), owing(version, actor().organisations, today())),
        url=sitting_url(db(), actor(), version, today()),
    )


@fills("sitting")
def _of_sitting(sitting: Sitting) -> str:
    # The room's page reloads all through an exam, when nothing is signed yet.
    if not db().exec(select(Result.id).filter_by(sitting_id=sitting.id, passed=True)).first():
        return ""
    passed = eligible(actor().organisations, today()).where(Result.sitting_id == sitting.id)
    ours = within(actor().organisations)
    issued = cards_on(today()).where(
        ours, from_sitting(sitting.id), status_on(today()) == Status.VALID
    )
    outdated = held_back(actor().organisations, today()).where(Result.sitting_id == sitting.id)
    lists = {"eligible": passed, "issued": issued, "held_back": outdated}
    counts = {name: count(db(), rows) for name, rows in lists.items()}
    return _render("sitting", sitting=sitting, **counts) if any(counts.values()) else ""


@fills("regrade")
def _affected(result_ids: Collection[int]) -> str:
    standing = status_on(today()).in_([Status.VALID, Status.SUSPENDED])
    ours = within(actor().organisations)
    cards = cards_on(today()).where(resting_on(result_ids), standing, ours).order_by(*BY_NAME)
    rows = db().exec(cards).all()
    return _render("regrade", rows=rows) if rows else ""
