"""An uploaded picture waits until the record that holds it is saved, and is then kept for good."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from sqlalchemy import delete, update
from sqlmodel import Session, col, select

from d3learn.pictures.models import StoredPicture
from d3learn.reading.picture_file import CleanPicture, Figure
from d3learn.refusal import Refusal
from d3learn.storage.tables import upsert

WAITS = timedelta(days=14)
GONE = "Obrázek už není uložen. Nahrajte jej znovu."


def store_pictures(
    db: Session, organisation_id: int, pictures: Iterable[CleanPicture], now: datetime
) -> None:
    abandoned = ~col(StoredPicture.kept) & (col(StoredPicture.uploaded_at) < now - WAITS)
    db.exec(delete(StoredPicture).where(abandoned))
    for picture in pictures:
        key = {"digest": picture.digest, "organisation_id": organisation_id}
        row = upsert(db, StoredPicture).values(**key, data=picture.data, uploaded_at=now)
        db.exec(row.on_conflict_do_update(index_elements=list(key), set_={"uploaded_at": now}))


def keep_pictures(db: Session, figures: Iterable[Figure]) -> None:
    """Every verb that saves figures calls this. Until then only their form shows them."""
    if digests := {figure.digest for figure in figures}:
        kept = update(StoredPicture).where(col(StoredPicture.digest).in_(digests)).values(kept=True)
        if digests - set(db.exec(kept.returning(col(StoredPicture.digest))).scalars()):
            raise Refusal(GONE)


def kept_pictures(db: Session, figures: Iterable[Figure]) -> dict[str, CleanPicture]:
    """By digest. The caller has made sure that whatever holds the figures may be seen."""
    if not (digests := {figure.digest for figure in figures}):
        return {}
    found = select(StoredPicture.digest, StoredPicture.data).where(
        col(StoredPicture.digest).in_(digests), col(StoredPicture.kept)
    )
    return {digest: CleanPicture(data) for digest, data in db.exec(found)}


def own_picture(db: Session, organisation_id: int, digest: str) -> CleanPicture | None:
    """For a digest that someone has sent: another organisation's opens nothing."""
    row = db.get(StoredPicture, (digest, organisation_id))
    return CleanPicture(row.data) if row else None
