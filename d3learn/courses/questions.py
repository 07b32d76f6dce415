"""An organisation's questions on a line: draft them, and say what each rests on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.bank.approving import approve_seen
from d3learn.bank.catalogue import Entry, catalogue, units_of, versions_seen
from d3learn.bank.deciding import set_exam_only, set_retired
from d3learn.bank.editing import new_code, write_versions
from d3learn.bank.holding import change_choice, hold_bank
from d3learn.bank.models import QuestionVersion
from d3learn.courses.articles import Article, read_selection
from d3learn.courses.drafting import Draft, drafts_for
from d3learn.courses.grounds import Flag, Grounds
from d3learn.courses.models import Digests, Pnd3Text, QuestionBasis
from d3learn.courses.texts import course_versions, latest_articles, outline_of
from d3learn.czech import fold
from d3learn.lines.models import StoredLine
from d3learn.refusal import NotFound


@dataclass(frozen=True)
class LineQuestion:
    """A single question, or a family."""

    cases: list[Entry]
    articles: list[Article]
    flag: Flag | None

    @property
    def unit(self) -> str:
        return self.cases[0].unit

    @property
    def seen(self) -> str:
        return versions_seen(self.cases)

    @property
    def waiting(self) -> bool:
        return not all(case.approved for case in self.cases)


def questions_on(db: Session, actor: Actor, line: StoredLine) -> list[LineQuestion]:
    """Those in use, the flagged first and the approved last."""
    bank = catalogue(db, actor.organisation_id)
    entries = [entry for entry in bank if entry.line_id == line.id and not entry.retired]
    grounds, articles = Grounds(db, line.id), latest_articles(db, line.id)
    older, found = _older_than_pnd3(db, line, entries), []
    for unit, cases in units_of(sorted(entries, key=lambda entry: entry.version_id)).items():
        keys, basis, flag = grounds.keys(unit), grounds.bases.get(unit), grounds.flag(unit)
        is_checked = basis and (keys or basis.version_id == grounds.outline.version_id)
        if not flag and not is_checked and cases[0].version_id in older:
            flag = Flag.UNPLACED
        found.append(LineQuestion(cases, [each for each in articles if each.key in keys], flag))
    return sorted(found, key=lambda question: (not question.flag, not question.waiting))


def _older_than_pnd3(db: Session, line: StoredLine, entries: Sequence[Entry]) -> set[int]:
    """The versions written before the latest text replaced another."""
    if len(versions := course_versions(db, line.id)) < 2:
        return set()
    published_at = db.get_one(Pnd3Text, versions[0].id).published_at
    ours = col(QuestionVersion.id).in_([entry.version_id for entry in entries])
    older = select(QuestionVersion.id).where(ours, col(QuestionVersion.created_at) < published_at)
    return set(db.exec(older))


def question_on(db: Session, actor: Actor, line: StoredLine, unit: str) -> LineQuestion:
    for question in questions_on(db, actor, line):
        if question.unit == unit:
            return question
    raise NotFound


def missing_drafts(db: Session, actor: Actor, line: StoredLine) -> list[Draft]:
    """What an examiner has retired is not offered again, unless its facts change."""
    grounds = Grounds(db, line.id)
    ours = {e.unit for e in catalogue(db, actor.organisation_id) if e.line_id == line.id}
    sound = [unit for unit in ours & grounds.bases.keys() if grounds.flag(unit) is not Flag.FACTS]
    return drafts_for(line.line, {fact for unit in sound for fact in grounds.bases[unit].facts})


def draft_questions(db: Session, actor: Actor, line: StoredLine, now: datetime) -> int:
    """They wait for approval, and replace those whose facts have changed."""
    hold_bank(db, actor.organisation_id)
    for question in questions_on(db, actor, line):
        if question.flag is Flag.FACTS:
            set_retired(db, actor, question.unit, True, now)
    taken = {entry.unit for entry in catalogue(db, actor.organisation_id)}
    drafts, layout = missing_drafts(db, actor, line), line.line
    articles, version_id = latest_articles(db, line.id), outline_of(db, line.id).version_id
    questions = []
    for draft in drafts:
        while (code := new_code(actor.organisation_id)) in taken:
            continue
        taken.add(code)
        questions += draft.questions(layout, code)
        basis = QuestionBasis(unit=code, line_id=line.id, version_id=version_id)
        basis.facts = {fact.id: fact.answer for fact in draft.facts}
        basis.articles = _likely_sources(draft, articles)
        db.add(basis)
    if drafts:
        write_versions(db, actor.organisation_id, actor, [(q, None) for q in questions], now)
        change_choice(db, actor.organisation_id, {q.id: {"line_id": line.id} for q in questions})
        summary = f"Z údajů o trati {line.name} navrženo otázek a rodin: {len(drafts)}."
        record(db, actor, "question.drafted", summary, now, subject=f"line:{line.id}")
    return len(drafts)


def _likely_sources(draft: Draft, articles: Sequence[Article]) -> Digests:
    """For each fact, the best match among the articles that name its subject."""
    from d3learn.search.passages import Passage, ranked  # the stemmer is slow to load

    passages, found = [Passage(article.title, article.text) for article in articles], {}
    for fact in draft.facts:
        matches = [articles[place] for place in ranked(passages, f"{draft.words} {fact.mention}")]
        naming = (each for each in matches if fold(fact.mention) in fold(each.wording))
        if source := next(naming, None):
            found[source.key] = source.digest
    return found


def confirm_question(
    db: Session, actor: Actor, line: StoredLine, unit: str, numbers: str, now: datetime
) -> None:
    """The examiner has read it against these articles of the latest text."""
    hold_bank(db, actor.organisation_id)
    question = question_on(db, actor, line, unit)
    articles = read_selection(numbers, latest_articles(db, line.id), "articles")
    basis = db.get(QuestionBasis, (unit, line.id)) or QuestionBasis(unit=unit, line_id=line.id)
    basis.articles = {article.key: article.digest for article in articles}
    basis.version_id = outline_of(db, line.id).version_id
    if question.flag is Flag.FACTS:
        answers = Grounds(db, line.id).answers
        basis.facts = {fact: answers[fact] for fact in basis.facts if fact in answers}
    db.add(basis)
    summary = f"Otázka {unit} zkontrolována podle PND3 trati {line.name}."
    record(db, actor, "question.checked", summary, now, subject=f"question:{unit}")


def approve_on_line(
    db: Session,
    actor: Actor,
    line: StoredLine,
    seen: Collection[str],
    now: datetime,
    *,
    practised: bool,
) -> int:
    """`seen` has `LineQuestion.seen` of each. Returns how many still stand so."""
    hold_bank(db, actor.organisation_id)
    chosen = [question for question in questions_on(db, actor, line) if question.seen in seen]
    approve_seen(db, actor, {case.version_id for each in chosen for case in each.cases}, now)
    for question in chosen:
        set_exam_only(db, actor, question.unit, not practised, now)
    return len(chosen)
