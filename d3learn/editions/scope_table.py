"""The scope table, carried over to the new numbers and then edited."""

from collections.abc import Set
from datetime import datetime
from itertools import pairwise

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.editions.draft import Ranges
from d3learn.editions.moves import Move
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import Job, Row
from d3learn.rulebook.scope import ranges_text, read_ranges


def row_of(move: Move, job: Job) -> Row:
    full = _carried(move, job.scope.full)
    ranges = move.draft.rows.get(job.id) or Ranges(
        full=_printed(move, full),
        informative=_printed(move, _carried(move, job.scope.informative) - full),
        annexes=ranges_text(job.scope.annexes),
    )
    description = move.renumbering.text(job.row.description)
    return job.row.model_copy(update=ranges.model_dump() | {"description": description})


def vital_of(move: Move) -> str:
    if move.draft.vital is not None:
        return move.draft.vital
    return _printed(move, _carried(move, move.base.vital))


def edit_row(db: Session, actor: Actor, move: Move, job: Job, typed: Ranges, now: datetime) -> None:
    full = _numbers(typed.full, move.new.keys(), "full")
    informative = _numbers(typed.informative, move.new.keys(), "informative")
    if both := full & informative:
        message = f"V úplné i v informativní znalosti je: {ranges_text(both)}. Nechte jen v jedné."
        raise Refusal(message, "informative")
    move.draft.rows[job.id] = Ranges(
        full=_printed(move, full),
        informative=_printed(move, informative),
        annexes=ranges_text(_numbers(typed.annexes, move.base.whole.annexes, "annexes")),
    )
    move.save()
    record(db, actor, "edition.decided", f"Pro nové vydání upraven rozsah: {job.name}.", now)


def confirm_table(db: Session, actor: Actor, move: Move, vital: str, now: datetime) -> None:
    move.draft.vital = _printed(move, _numbers(vital, move.new.keys(), "vital"))
    move.save()
    record(db, actor, "edition.decided", "Potvrzen rozsah znalostí pro nové vydání.", now)


def _carried(move: Move, articles: frozenset[int]) -> set[int]:
    """A new article is proposed to whoever knows the one before it."""
    found, added = set(move.renumbering.articles(articles)), set(move.comparison.added)
    before = min(move.new.keys() - added, default=0)
    for number in sorted(move.new):
        if number in added and before in found:
            found.add(number)
        before = number
    return found


def _printed(move: Move, articles: Set[int]) -> str:
    """Its ranges run across unused numbers, as those of the regulation's own table do."""
    neighbours = (pair for pair in pairwise(sorted(move.new)) if articles >= set(pair))
    return ranges_text({*articles, *(n for first, last in neighbours for n in range(first, last))})


def _numbers(text: str, known: Set[int], where: str) -> frozenset[int]:
    """Ranges may span reserved numbers, as in the printed table."""
    numbers, last = read_ranges(text, where), max(known, default=0)
    if beyond := [number for number in numbers if not 1 <= number <= last]:
        raise Refusal(f"Číslo {min(beyond)} v předpisu není; poslední je {last}.", where)
    return numbers.intersection(known)
