"""Open, change and cancel sittings."""

from collections.abc import Collection
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlmodel import Session, col, select, update

from d3learn.actor import Actor, Role
from d3learn.audit.recording import record
from d3learn.czech import day_and_clock, plural
from d3learn.exams.blueprints import job_names
from d3learn.exams.enrolling import candidate_ids, enrol, is_candidate
from d3learn.exams.guests import check_guests, check_no_guest_sits
from d3learn.exams.models import Attempt, ExamBlueprint, Result, Sitting, State
from d3learn.exams.pnd3 import last_published
from d3learn.exams.pool import freeze_pool
from d3learn.exams.stocking import SITTING_ROUNDS, store_stock
from d3learn.exams.supply import supply_for
from d3learn.people.models import Person, PersonRole
from d3learn.people.namesakes import unmistakable_name
from d3learn.refusal import NotFound, Problem, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.storage.tables import locked, saved

_WHEN_AND_WHERE = ("opens_at", "closes_at", "place")


@dataclass(frozen=True)
class Arrangement:
    opens_at: datetime
    closes_at: datetime
    commission: list[int]
    guests: list[str]
    place: str = ""
    room_code: str = ""


def own_sitting(db: Session, actor: Actor, sitting_id: int) -> Sitting:
    """An examiner who is a candidate in it must see neither its papers nor its controls."""
    sitting = db.get(Sitting, sitting_id)
    if sitting is None or sitting.organisation_id != actor.organisation_id:
        raise NotFound
    if is_candidate(db, sitting, [actor.id]):
        raise Refusal("V tomto termínu sami skládáte zkoušku, a proto ho nemůžete vést.")
    return sitting


def examiners(db: Session, organisation_id: int) -> list[Person]:
    query = select(Person).join(PersonRole).where(PersonRole.role == Role.EXAMINER)
    query = query.where(Person.organisation_id == organisation_id, ~col(Person.disabled))
    return list(db.exec(query.order_by(Person.sort_name)))


def commission_names(db: Session, sitting: Sitting) -> list[str]:
    members = select(Person).where(col(Person.id).in_(sitting.commission))
    listed = db.exec(members.order_by(Person.sort_name, col(Person.id))).all()
    return [unmistakable_name(db, person) for person in listed] + sitting.guests


def open_sitting(
    db: Session,
    actor: Actor,
    blueprint: ExamBlueprint,
    arrangement: Arrangement,
    person_ids: Collection[int],
    seed: str,
    now: datetime,
    form_key: str = "",
) -> Sitting:
    locked(db, blueprint)
    form_key = f"{actor.id}:{form_key or seed}"
    if sent_before := db.exec(select(Sitting).where(Sitting.form_key == form_key)).first():
        return sent_before
    if blueprint.archived:
        raise Refusal("Předloha je odložená. Obnovte ji, nebo zvolte jinou.")
    if arrangement.closes_at <= now:
        raise Refusal("Konec termínu už minul.", "closes_at")
    _check(db, actor, arrangement, blueprint.plan.commission_size)
    supply = supply_for(db, blueprint)
    if supply.shortfalls:
        raise Refusal.of(map(Problem, supply.shortfalls))
    pool = store_stock(db, actor.organisation_id, supply.stocked(seed, SITTING_ROUNDS), now)
    sitting = Sitting(
        **blueprint.model_dump(
            include={"organisation_id", "name", "job_id", "line_id", "settings"}
        ),
        **asdict(arrangement),
        blueprint_id=blueprint.id,
        pool_digest=freeze_pool(db, pool),
        job_name=job_names(db, [blueprint]).get(blueprint.job_id, blueprint.job_id),
        edition=current_edition().id,
        pnd3_id=last_published(db, blueprint.line_id),
        seed=seed,
        form_key=form_key,
        created_at=now,
    )
    _record(db, actor, saved(db, sitting), "opened", "Vypsán", now)
    enrol(db, actor, sitting, person_ids, now)
    return sitting


def rearrange_sitting(
    db: Session, actor: Actor, sitting: Sitting, arrangement: Arrangement, now: datetime
) -> None:
    """Attempts that are running keep their deadlines."""
    _check(db, actor, arrangement, locked(db, sitting).plan.commission_size)
    if is_candidate(db, sitting, arrangement.commission):
        raise Refusal("Člen komise nemůže v témže termínu skládat zkoušku.", "commission")
    check_no_guest_sits(db, arrangement.guests, candidate_ids(sitting), "guest_names")
    if any(getattr(sitting, name) != getattr(arrangement, name) for name in _WHEN_AND_WHERE):
        places = update(Attempt).filter_by(sitting_id=sitting.id)
        ahead = places.where(col(Attempt.state).in_([State.WAITING, State.EXCUSED]))
        db.exec(ahead.values(rearrangements=Attempt.rearrangements + 1))
    sitting.sqlmodel_update(asdict(arrangement))
    _record(db, actor, sitting, "changed", "Upraven", now)


def cancel_sitting(db: Session, actor: Actor, sitting: Sitting, now: datetime) -> None:
    places = col(Attempt.sitting_id) == locked(db, sitting).id
    untouched = col(Attempt.state).in_([State.WAITING, State.EXCUSED])
    db.exec(update(Attempt).where(places, untouched).values(state=State.VOID, practical_until=None))
    begun = select(Attempt.id).where(places, Attempt.state != State.VOID)
    signed = select(Result.id).where(Result.sitting_id == sitting.id)
    if db.exec(begun).first() or db.exec(signed).first():
        raise Refusal("Zkouška už začala. Zneplatnit lze jen jednotlivé pokusy.")
    sitting.cancelled = True
    _record(db, actor, sitting, "cancelled", "Zrušen", now)


def _check(db: Session, actor: Actor, arrangement: Arrangement, commission_size: int) -> None:
    if arrangement.closes_at <= arrangement.opens_at:
        raise Refusal("Konec termínu musí být po jeho začátku.", "closes_at")
    members = set(arrangement.commission)
    if not members or not members <= {e.id for e in examiners(db, actor.organisation_id)}:
        raise Refusal("V komisi musí být zkoušející vaší organizace.", "commission")
    check_guests(db, arrangement.guests, members)
    if len(members) + len(arrangement.guests) < commission_size:
        wanted = plural(commission_size, "člena", "členy", "členů")
        raise Refusal(f"Podle předlohy má mít komise alespoň {wanted}.", "commission")


def _record(
    db: Session, actor: Actor, sitting: Sitting, action: str, done: str, now: datetime
) -> None:
    summary = f"{done} termín zkoušky „{sitting.name}“ na {day_and_clock(sitting.opens_at)}."
    record(db, actor, f"sitting.{action}", summary, now, subject=f"sitting:{sitting.id}")
