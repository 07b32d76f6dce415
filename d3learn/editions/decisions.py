"""What an examiner decides on the worklist. The move was loaded for writing."""

from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.checking.lessons import block_faults
from d3learn.editions.draft import Decision, Fate
from d3learn.editions.lessons import kept_lesson
from d3learn.editions.moves import Move
from d3learn.editions.steps import Step, can_be_kept, step_key
from d3learn.pictures.store import keep_pictures
from d3learn.questions.question import Question
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.lessons import Section
from d3learn.rulebook.pairing import Pair


def decide(
    db: Session, actor: Actor, move: Move, step: Step, decision: Decision, now: datetime
) -> None:
    """One that is not `done` is only put by, so that nothing typed is lost."""
    if decision.done:
        _check(move, step, decision)
        summary = f"Přechod na nové vydání: vyřízen {step.change} čl. {step.new or step.olds[0]}."
        record(db, actor, "edition.decided", summary, now)
    for other in move.draft.decisions.values():  # a question on two articles has one fate
        other.retired = [code for code in other.retired if code not in step.units]
    move.draft.decisions[step.key] = decision
    move.save()


def write_question(
    db: Session, actor: Actor, move: Move, code: str, cases: list[Question], now: datetime
) -> None:
    keep_pictures(db, [figure for case in cases for figure in case.pictures])
    move.draft.written[code] = cases
    for decision in move.draft.decisions.values():
        decision.retired = [other for other in decision.retired if other != code]
    move.save()
    record(db, actor, "edition.decided", f"Pro nové vydání napsána otázka {code}.", now)


def pair_by_hand(
    db: Session, actor: Actor, move: Move, old: int, new: int | None, now: datetime
) -> None:
    """Every article that this gives or takes a text counts as changed, and is opened again."""
    if old not in move.base.articles:
        raise Refusal(f"V dosavadním vydání čl. {old} není.", "old")
    if new is not None and new not in move.new:
        raise Refusal(f"V novém textu čl. {new} není.", "new")
    draft, former = move.draft, move.renumbering.numbers[old]
    if former == new:
        return
    draft.pairs = [
        Pair(pair.old, pair.new, pair.changed or pair.new in (former, new))
        for pair in draft.pairs
        if pair.old != old
    ] + ([] if new is None else [Pair(old, new, True)])
    for number in (former, new):
        decision = draft.decisions.pop(step_key(number, [old]), None)
        if decision and decision.lesson is Fate.REWRITE:
            draft.decisions[str(number)] = decision.model_copy(update={"done": False})
    draft.vital = None
    move.save()
    fate = f"je nově čl. {new}" if new else "je zrušen"
    record(db, actor, "edition.decided", f"Přechod na nové vydání: čl. {old} {fate}.", now)


def _check(move: Move, step: Step, decision: Decision) -> None:
    problems = [Problem(fault, "markdown") for fault in _lesson_faults(move, step, decision)]
    if not set(step.versions) <= set(decision.seen):
        problems.append(Problem("Otázky k článku se mezitím změnily. Projděte je znovu."))
    problems += [
        Problem("V novém vydání by neměla oporu. Přepište ji, nebo ji vyřaďte.", f"q-{code}")
        for code, unit in step.units.items()
        if code not in decision.retired and not can_be_kept(move, code, unit)
    ]
    if problems:
        raise Refusal.of(problems)


def _lesson_faults(move: Move, step: Step, decision: Decision) -> list[str]:
    if step.new is None:
        return []
    if decision.lesson is not Fate.REWRITE:
        kept = kept_lesson(move, step.new)
        is_edited = (decision.title, decision.markdown) != kept
        if is_edited and (decision.lesson is Fate.KEEP or not step.olds):
            return ["Výklad jste upravili. Má-li úprava platit, zvolte, že jej píšete nově."]
        return []
    if not (decision.title and decision.markdown):
        return ["Napište název i text výkladu."]
    if any(line.startswith("## ") for line in decision.markdown.splitlines()):
        return ["Řádek nesmí začínat „## “. Mezititulek začněte „### “."]
    return list(block_faults(Section("", decision.title, decision.markdown, "", "")))
