"""What people have learnt and examiners have reviewed, carried into a later edition."""

from collections.abc import Mapping
from datetime import datetime

from sqlalchemy import case, or_
from sqlmodel import Session, col, select, update

from d3learn.actor import Actor
from d3learn.bank.catalogue import Entry, practice_entries, units_of
from d3learn.editions.draft import Draft, Fate
from d3learn.people.models import Person
from d3learn.questions.generated import CODE_PREFIX
from d3learn.questions.generators import GENERATOR_PREFIX
from d3learn.rulebook.edition import Edition, current_edition, in_force
from d3learn.rulebook.lessons import load_course
from d3learn.study.copies import latest_id, official_copies
from d3learn.study.models import Doubt, Recall, SectionReview, Verdict
from d3learn.study.reviewing import digest_of, standings


def carry_memory(db: Session, organisation_id: int, target: Edition) -> None:
    """A question on a changed article is learnt anew; the others keep their schedule."""
    base, before = current_edition().id, units_of(practice_entries(db, organisation_id))
    with in_force(target):
        after = units_of(practice_entries(db, organisation_id))
    versions = {
        _version(unit): _version(after[code])
        for code, unit in before.items()
        if code in after
        and not any(target.follows[base].touches(entry.question.articles) for entry in unit)
    }
    people = select(Person.id).filter_by(organisation_id=organisation_id)
    theirs = update(Recall).where(col(Recall.person_id).in_(people), col(Recall.edition) == base)
    generated = or_(*(col(Recall.code).startswith(p) for p in (CODE_PREFIX, GENERATOR_PREFIX)))
    unsynchronised = theirs.execution_options(synchronize_session=False)
    db.exec(unsynchronised.where(generated).values(edition=target.id))
    if versions:
        known = unsynchronised.where(col(Recall.version).in_(versions))
        db.exec(known.values(edition=target.id, version=case(versions, value=Recall.version)))


def carry_reviews(
    db: Session,
    actor: Actor,
    organisation_id: int,
    target: Edition,
    draft: Draft | None,
    now: datetime,
) -> None:
    """A correction outlives the move, unless the lesson was replaced. A lesson is approved if all
    its parts were and are unchanged, or if the examiner has just kept or written it."""
    renumbering = target.follows[current_edition().id]
    before = standings(db, organisation_id, load_course(current_edition()).sections.values())
    with in_force(target):
        copy_id = latest_id(official_copies(db))
    homes = [(renumbering.topics([one.section.topic]), one) for one in before]
    changed = set(map(str, renumbering.changed))
    for topic, section in load_course(target).sections.items():
        parts = [one for topics, one in homes if topic in topics]
        own = [p.review for p in parts if p.review and p.review.organisation_id == organisation_id]
        decision = draft.decisions.get(topic) if draft else None
        stays = decision is None or decision.lesson is Fate.KEEP
        correction = "\n\n".join(one.correction for one in own if one.correction) if stays else ""
        if decision and decision.lesson is not Fate.RETIRE:
            examiner_id, at = actor.id, now
        elif (
            own
            and stays
            and (correction or all(p.approved and p.section.topic not in changed for p in parts))
        ):
            examiner_id, at = own[0].examiner_id, own[0].at
        else:
            continue
        db.add(
            SectionReview(
                organisation_id=organisation_id,
                edition=target.id,
                chapter=section.chapter,
                topic=topic,
                digest=digest_of([section]),
                copy_id=copy_id,
                verdict=Verdict.CORRECTED if correction else Verdict.APPROVED,
                correction=renumbering.text(correction),
                examiner_id=examiner_id,
                at=at,
            )
        )


def carry_doubts(db: Session, organisation_id: int, target: Edition) -> None:
    """`about` keeps the heading as the learner saw it; `topic` only leads to the lesson."""
    numbers: Mapping[int, int | None] = target.follows[current_edition().id].numbers
    for doubt in db.exec(select(Doubt).filter_by(organisation_id=organisation_id)):
        if doubt.topic.isdigit():
            doubt.topic = str(numbers.get(int(doubt.topic)) or "")


def _version(unit: list[Entry]) -> int:
    return max(entry.version_id for entry in unit)
