"""Finish a move, and put an organisation under the new edition."""

import secrets
from dataclasses import dataclass
from datetime import date, datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import catalogue
from d3learn.bank.shipping import load_shipped_bank
from d3learn.bank.stamps import stamps_of
from d3learn.czech import plural
from d3learn.editions.carried_bank import carry_bank
from d3learn.editions.carried_study import carry_doubts, carry_memory, carry_reviews
from d3learn.editions.draft import Draft
from d3learn.editions.folder import edition_from
from d3learn.editions.moves import Move, edition_id_of, find_move
from d3learn.editions.steps import steps_of
from d3learn.people.editions import edition_named, edition_of
from d3learn.people.models import Organisation, StoredEdition
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.refusal import NotFound, Problem, Refusal
from d3learn.rulebook.edition import Edition, in_force
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.official_text import Rulebook
from d3learn.study.importing import import_rulebook


@dataclass(frozen=True)
class Finished:
    """An edition, with the draft and the state of the bank that it was made from."""

    edition: Edition
    draft: Draft
    stamps: frozenset[str]


def unfinished(db: Session, move: Move) -> list[str]:
    found = []
    if waiting := sum(not step.done for step in steps_of(db, move)):
        found.append(f"Zbývá vyřídit {plural(waiting, 'článek', 'články', 'článků')}.")
    if move.draft.vital is None:
        found.append("Rozsah znalostí není potvrzen.")
    return found


def finish(db: Session, move: Move, name: str, effective: date) -> Finished:
    """Writing and reading the folder is slow, so this only reads the database."""
    owner = move.row.organisation_id
    stamps = stamps_of(db, owner)
    if missing := unfinished(db, move):
        raise Refusal.of(map(Problem, missing))
    if name == move.base.name or not name.isprintable():
        raise Refusal("Název musí být z běžných znaků a lišit se od dosavadního.", "name")
    edition_id = f"d3-{effective.year}-{secrets.token_hex(3)}"
    edition = edition_from(move, edition_id, name, effective, catalogue(db, owner))
    load_course(edition)
    shipped_questions(edition)
    return Finished(edition, move.draft, stamps)


def switch(db: Session, actor: Actor, finished: Finished, now: datetime) -> None:
    owner, edition = actor.organisation_id, finished.edition
    move = find_move(db, owner, writing=True)
    if move is None or (move.draft, stamps_of(db, owner)) != (finished.draft, finished.stamps):
        raise Refusal("Přechod nebo banku otázek mezitím někdo změnil. Zkuste to znovu.")
    db.add(StoredEdition(id=edition.id, files=dict(edition.held or {}), made_at=now))
    load_shipped_bank(db, edition, now)
    with in_force(edition):
        import_rulebook(db, actor, Rulebook(tuple(move.new.values()), 0, ()), move.row.name, now)
    _put_under(db, actor, owner, edition, move.draft, now)
    db.delete(move.row)


def followers(db: Session, actor: Actor) -> list[tuple[Organisation, Edition]]:
    """The actor's organisations that can take over their issuer's edition, each with it."""
    own = actor.organisation_id
    served = select(Organisation).where((Organisation.id == own) | (Organisation.issuer_id == own))
    return [
        (one, target)
        for one in db.exec(served.order_by(Organisation.name)).all()
        if one.issuer_id
        and edition_named(db, one.edition).id in (target := edition_of(db, one.issuer_id)).follows
    ]


def follow_issuer(db: Session, actor: Actor, organisation_id: int | None, now: datetime) -> None:
    for organisation, target in followers(db, actor):
        if organisation.id == organisation_id:
            if find_move(db, organisation.id, writing=True):
                raise Refusal(
                    "Organizace má rozpracovaný vlastní přechod. Musí jej nejprve zrušit."
                )
            if (base := edition_id_of(db, organisation.id)) in target.follows:
                with in_force(edition_named(db, base)):
                    _put_under(db, actor, organisation.id, target, None, now)
            return
    raise NotFound


def _put_under(
    db: Session, actor: Actor, owner: int, edition: Edition, draft: Draft | None, now: datetime
) -> None:
    carry_bank(db, actor, owner, edition, draft, now)
    carry_memory(db, owner, edition)
    carry_reviews(db, actor, owner, edition, draft, now)
    carry_doubts(db, owner, edition)
    db.get_one(Organisation, owner).edition = edition.id
    summary = f"Organizace přešla na vydání „{edition.name}“."
    record(db, actor, "edition.switched", summary, now, organisation_id=owner)
