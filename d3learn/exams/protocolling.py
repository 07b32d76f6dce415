"""Draw up a protocol from an attempt as it stands, and read a signed one back."""

from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.czech import day
from d3learn.exams.marking import drill_records, marks_of
from d3learn.exams.models import Attempt, Intervention, Result, Sitting, State, StoredProtocol
from d3learn.exams.papers import written_items
from d3learn.exams.plan import Part
from d3learn.exams.pnd3 import version_examined, version_name
from d3learn.exams.pool import frozen_pool
from d3learn.exams.protocol import PartRecord, Protocol
from d3learn.exams.results import current_result
from d3learn.exams.sittings import commission_names
from d3learn.lines.models import StoredLine
from d3learn.people.editions import edition_named
from d3learn.people.models import Organisation, Person
from d3learn.people.namesakes import unmistakable_name


def signed_protocol(db: Session, result: Result) -> Protocol:
    return Protocol.model_validate(db.get_one(StoredProtocol, result.id).body)


def protocol_facts(result: Result, protocol: Protocol) -> list[tuple[str, str]]:
    retake = f" ({protocol.retake_number}. opravná)" if protocol.retake_number else ""
    replaces = f"Nahrazuje protokol č. {result.replaces_id}. {result.reason}"
    facts = {
        "Zkoušený": f"{protocol.person}, průkaz č. {protocol.card_number}",
        "Zaměstnavatel": protocol.employer,
        "Zkouška": protocol.name + retake,
        "Funkce": result.job_name,
        "Trať": protocol.line,
        "Předpis": protocol.edition,
        "PND3": protocol.pnd3,
        "Datum": day(result.examined_on),
        "Místo": protocol.place,
        "Pořadatel": protocol.examined_by,
        "Komise": ", ".join(protocol.commission),
        "Převzato bez čtení": protocol.unread_note,
        "Oprava": replaces if result.replaces_id else "",
    }
    return [(label, value) for label, value in facts.items() if value]


def draw_up_protocol(db: Session, attempt: Attempt, sitting: Sitting, now: datetime) -> Protocol:
    person = db.get_one(Person, attempt.person_id)
    carried = _carried_parts(db, attempt)
    parts = {part: carried[part] for part in sitting.plan.parts if part in carried}
    parts |= _own_parts(db, attempt, sitting, now)
    if attempt.state is State.VOID and (signed := current_result(db, attempt.id)):
        sat, void = signed_protocol(db, signed).parts, {"passed": False, "void": True}
        parts = {record.part: record.model_copy(update=void) for record in sat}
    return Protocol(
        name=sitting.name,
        person=person.name,
        card_number=person.card_number,
        employer=db.get_one(Organisation, person.organisation_id).name,
        examined_by=db.get_one(Organisation, sitting.organisation_id).name,
        line=db.get_one(StoredLine, sitting.line_id).name,
        edition=edition_named(db, sitting.edition).name,
        pnd3=version_name(db, sitting.line_id, version_examined(db, attempt, sitting)),
        place=sitting.place,
        commission=commission_names(db, sitting),
        retake_number=attempt.retake_number,
        void=attempt.state is State.VOID,
        parts=[parts[part] for part in Part if part in parts],
        events=events_of(db, attempt, now),
    )


def events_of(db: Session, attempt: Attempt, now: datetime) -> list[tuple[datetime, str]]:
    interventions = select(Intervention, Person).join(Person).order_by(col(Intervention.id))
    events = [
        (done.at, f"{done.what} ({unmistakable_name(db, examiner)}): {done.reason}")
        for done, examiner in db.exec(interventions.where(Intervention.attempt_id == attempt.id))
    ]
    if attempt.started_at and not attempt.variant:
        events.insert(0, (attempt.started_at, "Zahájena písemná část."))
    state = attempt.state_at(now)
    if state.finished and (end := attempt.closed_at or attempt.deadline):
        variant = f", varianta {attempt.variant}" if attempt.variant else ""
        devices = f" Změny zařízení: {attempt.device_changes}." if attempt.device_changes else ""
        events.append((end, f"Konec písemné části: {state.label}{variant}.{devices}"))
    return sorted(events, key=lambda event: event[0])


def _own_parts(
    db: Session, attempt: Attempt, sitting: Sitting, now: datetime
) -> dict[Part, PartRecord]:
    parts, unread = {}, frozen_pool(db, sitting.pool_digest).unread
    for part, mark in marks_of(db, [attempt], sitting.plan, now)[attempt.id].items():
        if mark and part is Part.WRITTEN:
            mark.items = written_items(db, attempt.id)
        elif mark and part is Part.ORAL:
            mark.oral = [(version_id, points) for version_id, points in attempt.oral]
        elif mark:
            mark.drills = drill_records(db, attempt)
            mark.got, mark.out_of = sum(drill.passed for drill in mark.drills), len(mark.drills)
        if mark:
            asked = [item.version_id for item in mark.items] + [each for each, _ in mark.oral]
            mark.unread = {each: unread[each] for each in asked if each in unread}
        parts[part] = mark or PartRecord(part=part, passed=False, sat=False)
    return parts


def _carried_parts(db: Session, attempt: Attempt) -> dict[Part, PartRecord]:
    if not attempt.retake_of_id or not (earlier := current_result(db, attempt.retake_of_id)):
        return {}
    return {
        record.part: record.model_copy(
            update={
                "carried_from": record.carried_from or earlier.examined_on,
                "void": record.void or (earlier.voided and not record.passed),
            }
        )
        for record in signed_protocol(db, earlier).parts
    }
