"""A random stamp that is renewed with every change to a bank, in the same transaction.

While the stamps stay the same, a process may reuse the catalogue that it has read.
"""

import secrets

from sqlmodel import Session, col, select

from d3learn.storage.models import Fact
from d3learn.storage.tables import upsert


def renew_stamp(db: Session, organisation_id: int | None) -> None:
    """None stands for the shipped bank."""
    stamp = {"name": _name(organisation_id), "value": secrets.token_hex(16)}
    insert = upsert(db, Fact).values(stamp)
    db.connection().execute(insert.on_conflict_do_update(index_elements=["name"], set_=stamp))


def stamps_of(db: Session, organisation_id: int) -> frozenset[str]:
    """Those of the organisation's bank and of the shipped one under it."""
    names = _name(None), _name(organisation_id)
    return frozenset(db.exec(select(Fact.value).where(col(Fact.name).in_(names))))


def _name(organisation_id: int | None) -> str:
    return f"bank stamp {organisation_id or 'shipped'}"
