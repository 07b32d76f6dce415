"""When each notice of a family applies, given its amendments, postponements and repeals."""

from datetime import datetime, time

from sqlmodel import Session

from d3learn.czech import PRAGUE
from d3learn.notices.finding import followers_of
from d3learn.notices.models import Kind, Notice


def original_of(db: Session, notice: Notice) -> Notice:
    while notice.follows_id:
        notice = db.get_one(Notice, notice.follows_id)
    return notice


def settle_dates(db: Session, original: Notice) -> None:
    waiting: list[tuple[Notice, Notice | None]] = [(original, None)]
    while waiting:
        notice, parent = waiting.pop()
        followers = followers_of(db, notice)
        _settle(db, notice, parent, [one for one in followers if one.kind is Kind.REPEAL])
        waiting += [(follower, notice) for follower in followers]


def _settle(db: Session, notice: Notice, parent: Notice | None, repeals: list[Notice]) -> None:
    _postpone(db, notice)
    ends = [_postpone(db, repeal).starts_on for repeal in repeals]
    closings = [_taking_effect(repeal) for repeal in repeals]
    if parent and notice.kind is Kind.AMENDMENT:
        notice.starts_on = max(notice.starts_on, parent.starts_on)
    if parent and notice.kind is not Kind.REPEAL:  # it goes when what it changed goes
        ends += [parent.ends_on] if parent.ends_on else []
        closings += [parent.closed_at] if parent.closed_at else []
    if not notice.kind.sets_rules:
        closings.append(_taking_effect(notice))
    notice.ends_on, notice.closed_at = min(ends, default=None), min(closings, default=None)


def _postpone(db: Session, notice: Notice) -> Notice:
    later = [one.effective_on for one in followers_of(db, notice) if one.kind is Kind.POSTPONEMENT]
    notice.starts_on = max([notice.effective_on, *later])
    return notice


def _taking_effect(notice: Notice) -> datetime:
    return max(notice.published_at, datetime.combine(notice.starts_on, time(), PRAGUE))
