"""The cards that a person may practise on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.bank.catalogue import Entry, made_from_bank, practice_entries, units_of
from d3learn.bank.confirming import Confirmations, confirmations
from d3learn.bank.generating import practice_generators, sample_line
from d3learn.courses.grounds import withheld_on
from d3learn.engine.line import EDITION as RULES_EDITION
from d3learn.lines.models import LineWorker
from d3learn.questions.family import CASES, is_whole
from d3learn.questions.generated import CODE_PREFIX, POINTS, decision_of, generated_question
from d3learn.questions.generators import GENERATOR_PREFIX, Generator, twins
from d3learn.questions.question import Kind, Question
from d3learn.questions.situations.parts import Point
from d3learn.refusal import NotFound
from d3learn.rulebook.citing import cited, drills_edition
from d3learn.rulebook.seats import Seat


@dataclass(frozen=True, slots=True)
class Card:
    """One thing to remember. `draw` makes its question from a seed: a single question is always
    the same, a family gives any of its cases, a generated card another each time. A new `version`
    must be learnt anew."""

    code: str
    topics: tuple[str, ...]
    version: int
    draw: Callable[[int], Question]
    model_written: bool = True
    assumes: tuple[str, ...] = ()  # topics that it does not ask about, but is meaningless without
    chance: float = 0  # of a blind guess being right
    twins: Callable[[int], Sequence[Question]] | None = None  # of a family: the seed's three cases
    seats: tuple[Seat, ...] = ()
    lines: tuple[int, ...] = ()  # whose PND3 it asks about
    unconfirmed: bool = False  # the engine's, on an article that the edition has changed

    @property
    def generated(self) -> bool:
        return self.code.startswith((CODE_PREFIX, GENERATOR_PREFIX))

    @property
    def weight(self) -> int:
        return CASES if self.twins else 1


def load_deck(db: Session, actor: Actor, code: str | None = None) -> list[Card]:
    """Every card, in or out of the person's scope, or just the one with this code. Families come
    first, since they are what an exam asks."""
    owner = actor.organisation_id
    families, singles = _written(db, owner, code) if code else made_from_bank(db, owner, _written)
    lines = set(db.exec(select(LineWorker.line_id).where(LineWorker.person_id == actor.id)))
    confirmed = confirmations(db, owner)
    points = POINTS.values() if drills_edition() == RULES_EDITION else ()
    cards = [
        *families,
        *(_generator(each, confirmed) for each in practice_generators(db, owner)),
        *singles,
        *(_point(point, confirmed) for point in points),
    ]
    cards = [card for card in cards if code in (None, card.code) and lines.issuperset(card.lines)]
    asked = {line_id for card in cards for line_id in card.lines}
    withheld = {unit for line_id in asked for unit in withheld_on(db, line_id, actor.jobs)}
    return [card for card in cards if card.code not in withheld]


def find_card(db: Session, actor: Actor, code: str) -> Card:
    for card in load_deck(db, actor, code):
        return card
    raise NotFound


def _written(
    db: Session, organisation_id: int, code: str | None = None
) -> tuple[list[Card], list[Card]]:
    """The bank's families, and its single questions."""
    entries = practice_entries(db, organisation_id, code)
    families = units_of(entry for entry in entries if entry.question.family).values()
    return (
        [_family(cases) for cases in families if is_whole([case.question for case in cases])],
        [_single(entry) for entry in entries if not entry.question.family],
    )


def _single(entry: Entry) -> Card:
    question = entry.question
    return Card(
        entry.code,
        question.topics,
        entry.version_id,
        lambda _: question,
        entry.model_written,
        chance=1 / len(question.options) if question.kind is Kind.SINGLE else 0,
        lines=(entry.line_id,) if entry.line_id else (),
    )


def _family(entries: Sequence[Entry]) -> Card:
    cases = [entry.question for entry in entries]
    return Card(
        entries[0].unit,
        tuple(dict.fromkeys(topic for case in cases for topic in case.topics)),
        max(entry.version_id for entry in entries),
        lambda seed: cases[seed % CASES],
        entries[0].model_written,
        chance=1 / CASES,
        twins=lambda _: cases,
        seats=cases[0].seats,
        lines=tuple(entry.line_id for entry in entries if entry.line_id),
    )


def _generator(generator: Generator, confirmed: Confirmations) -> Card:
    def cases(seed: int) -> list[Question]:
        return twins(generator, sample_line(), seed // CASES)

    return Card(
        GENERATOR_PREFIX + generator.id,
        tuple(map(str, cited(generator.articles))),
        generator.version,
        lambda seed: cases(seed)[seed % CASES],
        chance=1 / CASES,
        twins=cases,
        seats=(generator.seat,),
        unconfirmed=confirmed.lack(GENERATOR_PREFIX + generator.id, generator.rests_on),
    )


def _point(point: Point, confirmed: Confirmations) -> Card:
    code = CODE_PREFIX + point.id
    return Card(
        code,
        tuple(map(str, cited(point.articles))),
        version=1,
        draw=partial(generated_question, point_id=point.id),
        assumes=tuple(map(str, cited([decision_of(point).article]))),
        chance=1 / 4,
        unconfirmed=confirmed.lack(code, point.articles),
    )
