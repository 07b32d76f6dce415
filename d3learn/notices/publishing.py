"""Publish a notice, alone or following another, and take back one that nobody has confirmed."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from datetime import date, datetime

from sqlmodel import Session, col, delete, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.czech import day, local_date
from d3learn.lines.pnd3 import Document, store_document
from d3learn.lines.working import visible_lines
from d3learn.notices.checks import Check, question_field
from d3learn.notices.finding import Audience, audience_of, followers_of
from d3learn.notices.models import Acknowledgement, Kind, Notice, NoticeJob, NoticeLine
from d3learn.notices.validity import original_of, settle_dates
from d3learn.people.jobs import jobs_open_to
from d3learn.people.models import Organisation
from d3learn.pictures.store import keep_pictures
from d3learn.reading.picture_file import Figure
from d3learn.refusal import NotFound, Problem, Refusal
from d3learn.rulebook.edition import Job, current_edition
from d3learn.rulebook.lessons import load_course
from d3learn.storage.models import StoredFile
from d3learn.storage.tables import locked, saved

TOO_LATE = "Oznámení už někdo potvrdil, nebo na ně navazuje jiné. Vydejte jeho změnu."


@dataclass(frozen=True)
class Draft:
    """A notice that follows another has that one's audience, whatever is given here."""

    form_key: str
    title: str
    effective_on: date
    due_on: date
    reference: str = ""
    text: str = ""
    document: Document | None = None
    topics: Sequence[str] = ()
    audience: Audience = field(default_factory=Audience)
    checks: Sequence[Check] = ()
    kind: Kind = Kind.ORIGINAL
    follows: Notice | None = None
    pictures: Sequence[Figure] = ()


def addressable_jobs(db: Session, actor: Actor) -> dict[str, Job]:
    jobs: dict[str, Job] = {}
    served = select(Organisation).where(col(Organisation.id).in_(actor.organisations))
    for organisation in db.exec(served.order_by("id")).all():
        jobs |= jobs_open_to(db, organisation)
    # A line's keeper also writes to carriers for which it does not issue.
    keeps = any(line.organisation_id == actor.organisation_id for line in visible_lines(db, actor))
    return current_edition().jobs | jobs if keeps else jobs


def ways_to_follow(notice: Notice, on: date) -> list[Kind]:
    if notice.has_ended(on) or notice.kind is Kind.POSTPONEMENT:
        return []
    if notice.kind is Kind.REPEAL:
        return [Kind.POSTPONEMENT] if on < notice.starts_on else []
    return [Kind.AMENDMENT, Kind.POSTPONEMENT] + ([] if notice.ends_on else [Kind.REPEAL])


def published_from(db: Session, actor: Actor, form_key: str) -> Notice | None:
    return db.exec(select(Notice).filter_by(form_key=_own_key(actor, form_key))).first()


def publish_notice(db: Session, actor: Actor, draft: Draft, now: datetime) -> Notice:
    _take_turn(db, actor)
    if published := published_from(db, actor, draft.form_key):
        return published
    follows = draft.follows and held(db, draft.follows)
    if problems := list(_problems(db, actor, draft, local_date(now))):
        raise Refusal.of(problems)
    audience = audience_of(db, follows) if follows else draft.audience
    topics = list(dict.fromkeys(draft.topics)) if draft.kind.sets_rules else []
    keep_pictures(db, draft.pictures)
    notice = Notice(
        organisation_id=actor.organisation_id,
        form_key=_own_key(actor, draft.form_key),
        kind=draft.kind,
        follows_id=follows.id if follows else None,
        title=draft.title,
        reference=draft.reference,
        text=draft.text,
        pictures=[figure.model_dump() for figure in draft.pictures],
        file_id=store_document(db, draft.document, now) if draft.document else None,
        topics=topics,
        edition=current_edition().id if topics else None,
        questions=[asdict(check) for check in draft.checks],
        every_job=not audience.job_ids,
        every_line=not audience.line_ids,
        published_at=now,
        due_on=draft.due_on,
        effective_on=draft.effective_on,
        starts_on=draft.effective_on,
    )
    _address(db, actor, saved(db, notice), audience)
    settle_dates(db, original_of(db, notice))
    summary = f"{draft.kind.label} „{notice.title}“, účinnost od {day(notice.effective_on)}."
    record(db, actor, "notice.published", summary, now, subject=f"notice:{notice.id}")
    return notice


def can_take_back(db: Session, notice: Notice) -> bool:
    confirmed = db.exec(select(Acknowledgement).filter_by(notice_id=notice.id).limit(1)).first()
    return not confirmed and not followers_of(db, notice)


def take_back(db: Session, actor: Actor, notice: Notice, now: datetime) -> None:
    _take_turn(db, actor)
    if not can_take_back(db, held(db, notice)):
        raise Refusal(TOO_LATE)
    original = original_of(db, notice)
    for table in (NoticeJob, NoticeLine):
        db.exec(delete(table).filter_by(notice_id=notice.id))
    db.exec(delete(Notice).filter_by(id=notice.id))
    db.exec(delete(StoredFile).filter_by(id=notice.file_id))
    if original is not notice:
        settle_dates(db, original)
    summary = f"Oznámení „{notice.title}“ staženo dříve, než je kdokoli potvrdil."
    record(db, actor, "notice.taken_back", summary, now, subject=f"notice:{notice.id}")


def held(db: Session, notice: Notice) -> Notice:
    """Locked, unless it has been taken back meanwhile."""
    if db.get(Notice, notice.id, with_for_update=True, populate_existing=True) is None:
        raise NotFound
    return notice


def _take_turn(db: Session, actor: Actor) -> None:
    """One organisation's notices change one at a time, since they move each other's dates."""
    locked(db, db.get_one(Organisation, actor.organisation_id))


def _own_key(actor: Actor, form_key: str) -> str:
    return f"{actor.organisation_id}:{form_key}"


def _address(db: Session, actor: Actor, notice: Notice, audience: Audience) -> None:
    kept = {x.id for x in visible_lines(db, actor) if x.organisation_id == actor.organisation_id}
    db.add_all(NoticeJob(notice_id=notice.id, job_id=job_id) for job_id in set(audience.job_ids))
    for line_id in set(audience.line_ids):
        db.add(NoticeLine(notice_id=notice.id, line_id=line_id, shared=line_id in kept))


def _problems(db: Session, actor: Actor, draft: Draft, today: date) -> Iterator[Problem]:
    if not draft.text and not draft.document:
        yield Problem("Napište text oznámení, nebo přiložte dokument.", "text")
    if draft.due_on < today:
        yield Problem("Lhůta k seznámení nesmí být v minulosti.", "due_on")
    sections = load_course(current_edition()).sections
    if unknown := [topic for topic in draft.topics if topic not in sections]:
        yield Problem(f"„{unknown[0]}“ v tomto vydání předpisu není.", "articles")
    for index, check in enumerate(draft.checks):
        if fault := check.fault():
            yield Problem(fault, question_field(index))
    if draft.follows:
        yield from _problems_following(draft, draft.follows, today)
        return
    if not set(draft.audience.job_ids) <= addressable_jobs(db, actor).keys():
        yield Problem("Vyberte funkce z nabídky.", "jobs")
    if not set(draft.audience.line_ids) <= {line.id for line in visible_lines(db, actor)}:
        yield Problem("Vyberte tratě z nabídky.", "lines")


def _problems_following(draft: Draft, earlier: Notice, today: date) -> Iterator[Problem]:
    if draft.kind not in ways_to_follow(earlier, today):
        yield Problem(f"Na oznámení „{earlier.title}“ už takto navázat nelze.")
    elif earlier.ends_on and draft.effective_on >= earlier.ends_on:
        yield Problem(f"Původní oznámení je od {day(earlier.ends_on)} zrušeno.", "effective_on")
    elif draft.kind is Kind.POSTPONEMENT and draft.effective_on <= earlier.starts_on:
        yield Problem(f"Nový den musí být pozdější než {day(earlier.starts_on)}.", "effective_on")
