"""An examiner approves a lesson's section or corrects it, for their organisation."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func
from sqlmodel import Session, col, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.people.models import Organisation
from d3learn.pictures.store import keep_pictures
from d3learn.reading.picture_file import Figure
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import Section
from d3learn.study.copies import changed_in, latest_id, official_copies
from d3learn.study.models import SectionReview, Verdict

_DONE = {
    Verdict.APPROVED: "Schválen výklad",
    Verdict.CORRECTED: "Opraven výklad",
    Verdict.WITHDRAWN: "Odvoláno posouzení výkladu",
}


@dataclass(frozen=True)
class Standing:
    """Where a section stands with an organisation."""

    section: Section
    review: SectionReview | None
    changed_in: int  # the official copy that last changed its article, or 0

    @property
    def flagged(self) -> bool:
        """The official article has changed since anyone looked."""
        return self.changed_in > (self.review.copy_id if self.review else 0)

    @property
    def outdated(self) -> bool:
        """The review was of other words: the section's, or the article's."""
        if self.review is None:
            return False
        return self.flagged or self.review.digest != digest_of([self.section])

    @property
    def needs_a_look(self) -> bool:
        return self.flagged or self.outdated

    @property
    def approved(self) -> bool:
        return bool(self.review and self.review.verdict is Verdict.APPROVED and not self.outdated)

    @property
    def correction(self) -> str:
        """It outlives a change of the section, since the fault may have outlived it too."""
        return self.review.correction if self.review else ""


def digest_of(sections: Iterable[Section]) -> str:
    words = "\0".join(f"{section.title}\0{section.markdown}" for section in sections)
    return hashlib.sha256(words.encode()).hexdigest()


def standings(db: Session, organisation_id: int, sections: Iterable[Section]) -> list[Standing]:
    """The organisation's own word counts; failing that, the word of the OSŘP that issues for it."""
    owners = [db.get_one(Organisation, organisation_id).issuer_id or 0, organisation_id]
    last = (
        select(func.max(SectionReview.id))
        .where(SectionReview.edition == current_edition().id)
        .where(col(SectionReview.organisation_id).in_(owners))
        .group_by(col(SectionReview.organisation_id), col(SectionReview.topic))
    )
    in_force = select(SectionReview).where(
        col(SectionReview.id).in_(last), SectionReview.verdict != Verdict.WITHDRAWN
    )
    own_last = sorted(db.exec(in_force), key=lambda r: r.organisation_id == organisation_id)
    reviews = {review.topic: review for review in own_last}
    changed = changed_in(official_copies(db))
    return [Standing(s, reviews.get(s.topic), changed.get(s.topic, 0)) for s in sections]


def review_sections(
    db: Session,
    actor: Actor,
    sections: Sequence[Section],
    verdict: Verdict,
    now: datetime,
    *,
    seen: str,
    correction: str = "",
    pictures: Sequence[Figure] = (),
) -> None:
    """`seen` is the digest of the sections as the examiner read them."""
    if seen != digest_of(sections):
        raise Refusal("Výklad nebo jeho posouzení se mezitím změnily. Přečtěte si je znovu.")
    if verdict is Verdict.CORRECTED and not correction:
        raise Refusal("Napište, co je ve výkladu špatně a jak to má být.", "correction")
    figures = pictures if verdict is Verdict.CORRECTED else ()
    keep_pictures(db, figures)
    copy_id = latest_id(official_copies(db))
    db.add_all(
        SectionReview(
            organisation_id=actor.organisation_id,
            edition=current_edition().id,
            chapter=section.chapter,
            topic=section.topic,
            digest=digest_of([section]),
            copy_id=copy_id,
            verdict=verdict,
            correction=correction if verdict is Verdict.CORRECTED else "",
            pictures=[figure.model_dump() for figure in figures],
            examiner_id=actor.id,
            at=now,
        )
        for section in sections
    )
    listed = ", ".join(f"{section.label} ({section.title})" for section in sections)
    record(db, actor, f"lesson.{verdict}", f"{_DONE[verdict]}: {listed}.", now)
