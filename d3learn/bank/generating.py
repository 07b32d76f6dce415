"""The engine's question generators as one organisation sees them, and what they have made."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cache

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.confirming import confirmations
from d3learn.bank.holding import hold_bank
from d3learn.bank.models import GeneratorChoice, QuestionVersion
from d3learn.czech import local_date
from d3learn.engine.line import EDITION as RULES_EDITION
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line
from d3learn.people.models import Organisation
from d3learn.questions.generators import GENERATOR_PREFIX, GENERATORS, Generator, suits
from d3learn.questions.question import Question
from d3learn.rulebook.citing import cited, drills_edition
from d3learn.rulebook.edition import current_edition

SAMPLE_LINE = "lipnov"


@dataclass(frozen=True)
class Source:
    """A generator, with the organisation's decision on its present version."""

    generator: Generator
    approved: bool = False
    adopted_on: date | None = None
    rejection: str = ""

    @property
    def unit(self) -> str:
        """The id of the families that it makes."""
        return GENERATOR_PREFIX + self.generator.id

    @property
    def articles(self) -> tuple[int, ...]:
        return cited(self.generator.articles)

    @property
    def read(self) -> bool:
        return self.approved and not self.adopted_on


@cache
def sample_line() -> Line:
    """Where questions are generated for someone who has no line. Trains report everywhere on it,
    so that nobody practises leaving a report out."""
    return Line.from_mapping(shipped_line(SAMPLE_LINE).to_mapping() | {"report_everywhere": True})


def shipped_generators() -> list[Generator]:
    """The engine knows the rules of one edition, and serves those that follow it."""
    return list(GENERATORS.values()) if drills_edition() == RULES_EDITION else []


def sources_of(db: Session, organisation_id: int) -> list[Source]:
    """Without those that wait to be confirmed under a later edition."""
    confirmed = confirmations(db, organisation_id)
    rows = db.exec(select(GeneratorChoice).filter_by(organisation_id=organisation_id))
    choices = {(row.generator, row.version): row for row in rows}
    return [
        Source(generator, not choice.rejection, choice.adopted_on, choice.rejection)
        if (choice := choices.get((generator.id, generator.version)))
        else Source(generator)
        for generator in shipped_generators()
        if not confirmed.lack(GENERATOR_PREFIX + generator.id, generator.rests_on)
    ]


def practice_generators(
    db: Session, organisation_id: int, line: Line | None = None
) -> list[Generator]:
    """Those that neither the organisation nor the OSŘP that examines its people has rejected."""
    owners = [organisation_id, db.get_one(Organisation, organisation_id).issuer_id or 0]
    rejections = select(GeneratorChoice.generator, GeneratorChoice.version).where(
        col(GeneratorChoice.organisation_id).in_(owners), GeneratorChoice.rejection != ""
    )
    rejected = set(map(tuple, db.exec(rejections)))
    return [
        each
        for each in shipped_generators()
        if (each.id, each.version) not in rejected and suits(each, line or sample_line())
    ]


def approve_generators(
    db: Session, actor: Actor, generators: Sequence[Generator], now: datetime
) -> None:
    _decide(db, actor, generators, "approved", "Schváleno podle ukázek.", now)


def adopt_generators(
    db: Session, actor: Actor, generators: Sequence[Generator], reason: str, now: datetime
) -> None:
    said = f"Převzato pro zkoušky bez čtení ukázek. Důvod: {reason}"
    _decide(db, actor, generators, "adopted_unread", said, now, adopted_on=local_date(now))


def reject_generator(
    db: Session, actor: Actor, generator: Generator, reason: str, now: datetime
) -> None:
    _decide(db, actor, [generator], "rejected", f"Zamítnuto: {reason}", now, rejection=reason)


def store_generated(
    db: Session, organisation_id: int, questions: Sequence[Question], now: datetime
) -> list[int]:
    """Freezes them as versions that no catalogue lists, and returns their ids."""
    edition = current_edition().id
    versions = [
        QuestionVersion(
            edition=edition,
            code=question.id,
            organisation_id=organisation_id,
            body=question.as_mapping(),
            created_at=now,
        )
        for question in questions
    ]
    db.add_all(versions)
    db.flush()
    return [version.id for version in versions]


def _decide(
    db: Session,
    actor: Actor,
    generators: Sequence[Generator],
    action: str,
    said: str,
    now: datetime,
    *,
    adopted_on: date | None = None,
    rejection: str = "",
) -> None:
    if not generators:
        return
    hold_bank(db, actor.organisation_id)
    for generator in generators:
        db.merge(
            GeneratorChoice(
                organisation_id=actor.organisation_id,
                generator=generator.id,
                version=generator.version,
                adopted_on=adopted_on,
                rejection=rejection,
            )
        )
    listed = ", ".join(f"„{each.title}“ (verze {each.version})" for each in generators)
    record(db, actor, f"generator.{action}", f"Generátory otázek: {listed}. {said}", now)
