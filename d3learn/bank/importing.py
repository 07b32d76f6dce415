"""A file's questions into an organisation's bank: all of them or none."""

import hashlib
import re
from collections import Counter
from collections.abc import Container, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.catalogue import Entry, catalogue
from d3learn.bank.editing import new_code, write_versions
from d3learn.bank.holding import change_choice, hold_bank
from d3learn.czech import number
from d3learn.pictures.store import store_pictures
from d3learn.questions.family import by_family, case_codes, is_whole
from d3learn.questions.formats import UNFILED, Imported
from d3learn.questions.formats.pictures import UNDESCRIBED
from d3learn.questions.question import Kind, Question, read_number
from d3learn.questions.soundness import fitted_to
from d3learn.reading.picture_file import Figure
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition

MAX_BANK = 15_000


@dataclass(frozen=True)
class Arrival:
    """`entry` is the question of the bank that it is a version of. Without one, and without an
    id of its own, it gets a code when it is stored."""

    place: str
    question: Question
    entry: Entry | None


@dataclass(frozen=True)
class Plan:
    new: list[Arrival]
    changed: list[Arrival]
    known: list[Arrival]

    @property
    def reworded(self) -> set[str]:
        """Own questions and families, now in practice, that would come to ask something else."""
        return {
            entry.unit
            for arrival in self.changed
            if (entry := arrival.entry) and entry.local and not entry.exam_only
            if _gist(entry.question) != _gist(arrival.question)
        }

    @property
    def fingerprint(self) -> str:
        """Differs once the bank has changed in a way that the preview would show."""
        shown = [(a.place, a.entry and a.entry.version_id) for a in self.new + self.changed]
        return hashlib.sha256(repr(shown).encode()).hexdigest()


def plan_import(db: Session, organisation_id: int, imported: Imported, as_new: bool) -> Plan:
    """`as_new` ignores the file's ids, for a file that numbers its questions as another did."""
    bank = {entry.code: entry for entry in catalogue(db, organisation_id)}
    asked = {_gist(entry.question) for entry in bank.values()}
    plan, taken = Plan([], [], []), set[str]()
    held = {f.digest: f for entry in bank.values() for f in entry.question.pictures}
    questions = [_with_held_pictures(q, held, imported.originals) for q in imported.questions]
    coded = _coded(questions, organisation_id, {} if as_new else bank, as_new)
    for place, read in zip(imported.places, coded, strict=True):
        if read.id and read.id in taken:
            raise Refusal(f"Otázku {read.id} mění soubor dvakrát.", place)
        taken.add(read.id)
        question = fitted_to(current_edition(), read)
        if entry := bank.get(read.id):
            kept = UNFILED - question.as_mapping().keys() | {"family"}
            question = question.model_copy(update={n: getattr(entry.question, n) for n in kept})
            same = _exact(question) == _exact(entry.question)
            (plan.known if same else plan.changed).append(Arrival(place, question, entry))
        else:
            same = _gist(question) in asked
            (plan.known if same else plan.new).append(Arrival(place, question, None))
            asked.add(_gist(question))
    _check_families(plan, bank)
    if plan.new and len(bank) + len(plan.new) > MAX_BANK:
        raise Refusal(f"Banka může mít nejvýše {number(MAX_BANK)} otázek.")
    return plan


def store_import(
    db: Session,
    actor: Actor | None,
    organisation_id: int,
    imported: Imported,
    now: datetime,
    *,
    as_new: bool = False,
    released: bool = False,
    line_id: int | None = None,
    seen: str | None = None,
) -> Plan:
    """`seen` is the preview's fingerprint. `line_id` goes on new questions. Unless `released`,
    they and the reworded ones are kept for exams."""
    hold_bank(db, organisation_id)
    plan = plan_import(db, organisation_id, imported, as_new)
    if seen is not None and seen != plan.fingerprint:
        raise Refusal("Banka se od náhledu změnila. Projděte nový náhled a potvrďte jej znovu.")
    bank = catalogue(db, organisation_id)
    codes = {entry.code for entry in bank}
    new = [_with_code(arrival.question, organisation_id, codes) for arrival in plan.new]
    changes = [*((q, None) for q in new), *((a.question, a.entry) for a in plan.changed)]
    # An edited family becomes the organisation's whole, or an upgrade could split it.
    edited = {a.question.id: a.question.family for a in plan.changed if a.question.family}
    families, reworded = set(edited.values()), plan.reworded
    changes += [(e.question, e) for e in bank if e.unit in families and e.code not in edited]
    if changes:
        store_pictures(db, organisation_id, imported.by_digest.values(), now)
        write_versions(db, organisation_id, actor, changes, now)
        use = {"exam_only": not released, "line_id": line_id}
        change_choice(db, organisation_id, {question.id: use for question in new})
        if not released:
            hidden = [entry.code for entry in bank if entry.unit in reworded]
            change_choice(db, organisation_id, {code: {"exam_only": True} for code in hidden})
        summary = f"Import otázek. Nové: {len(new)}, změněné: {len(plan.changed)}."
        record(db, actor, "question.imported", summary, now, organisation_id=organisation_id)
    return plan


def _with_held_pictures(
    question: Question, held: Mapping[str, Figure], originals: Mapping[str, str]
) -> Question:
    """A picture that comes back from an export is the bank's own, not a worse copy of it."""
    figures = []
    for figure in question.pictures:
        if known := held.get(originals[figure.digest]) or held.get(figure.digest):
            described = figure.model_copy(update={"digest": known.digest})
            figure = known if figure.description == UNDESCRIBED else described
        figures.append(figure)
    return question.model_copy(update={"pictures": tuple(figures)}) if figures else question


def _coded(
    questions: Sequence[Question], organisation_id: int, bank: Container[str], as_new: bool
) -> Iterator[Question]:
    """Each under the code that it has, or will have, in the bank. The cases of a new family are
    numbered in the file's order."""
    families, numbers = by_family(questions), Counter[str]()
    for question in questions:
        if question.id in bank:
            yield question
        elif question.family:
            name = repr(families[question.family]) if as_new else question.family
            family = name if case_codes(name)[0] in bank else _local_code(organisation_id, name)
            numbers[family] += 1
            code = f"{family}-{numbers[family]}"
            yield question.model_copy(update={"id": code, "family": family})
        else:
            code = "" if as_new or not question.id else _local_code(organisation_id, question.id)
            yield question.model_copy(update={"id": code})


def _check_families(plan: Plan, bank: Mapping[str, Entry]) -> None:
    arrivals = [arrival for arrival in plan.new + plan.changed if arrival.question.family]
    after = {code: entry.question for code, entry in bank.items()}
    families = by_family((after | {a.question.id: a.question for a in arrivals}).values())
    for arrival in arrivals:
        if not is_whole(cases := families[arrival.question.family]):
            raise Refusal(
                "Rodina musí mít tři případy se stejnými třemi možnostmi, z nichž každá je "
                f"správná právě v jednom. Případů má {len(cases)}.",
                arrival.place,
            )
        if not arrival.question.fact:
            raise Refusal(
                "U případu z rodiny vyplňte sloupec „Rozhodující okolnost“.", arrival.place
            )


def _with_code(question: Question, organisation_id: int, used: set[str]) -> Question:
    code = question.id
    while not code or code in used:
        code = new_code(organisation_id)
    used.add(code)
    return question.model_copy(update={"id": code})


def _local_code(organisation_id: int, foreign: str) -> str:
    """The same for the same id, so that a corrected file updates its questions."""
    is_plain = re.fullmatch(r"[A-Za-z0-9_-]{1,40}", foreign)
    digest = hashlib.sha256(foreign.encode()).hexdigest()[:12]
    return f"i{organisation_id}-{foreign if is_plain else digest}"


def _exact(question: Question) -> dict[str, object]:
    """Moodle's formats respell a number, which is no change."""
    fields = question.as_mapping()
    if question.kind is Kind.NUMBER:
        fields["answer"] = read_number(question.answer)
        fields["tolerance"] = read_number(question.tolerance or "0")
    return fields


def _gist(question: Question) -> Hashable:
    """What is asked and what is right: all that every format keeps."""
    texts = [question.text, *question.choices, *(pair.left for pair in question.pairs)]
    exact = _exact(question)
    return (
        question.kind,
        question.exhibit,
        tuple(figure.digest for figure in question.pictures),
        *(" ".join(text.split()) for text in texts),
        *(option.correct for option in question.options),
        exact.get("answer"),
        exact.get("tolerance"),
    )
