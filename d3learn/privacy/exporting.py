"""All that is held about a person, as one JSON document."""

import json
from datetime import datetime
from typing import Any

from pydantic_core import to_jsonable_python
from sqlalchemy import Select, select
from sqlmodel import Session, col

from d3learn.audit.models import AuditEntry
from d3learn.lines.models import StoredLine
from d3learn.notices.models import Notice
from d3learn.people.models import Organisation
from d3learn.privacy.holdings import HOLDINGS, Holding

# An id says nothing outside the installation, so these get their names beside them.
_NAMES = {
    "organisation": col(Organisation.name),
    "line": col(StoredLine.name),
    "notice": col(Notice.title),
}


def own_data(db: Session, person_id: int, now: datetime) -> bytes:
    tables: dict[str, Any] = {
        holding.name: {"title": holding.title, "rows": _rows(db, _held(holding, person_id))}
        for holding in HOLDINGS.values()
    }
    for protocol in tables["exam_protocol"]["rows"]:
        for part in protocol["body"]["parts"]:
            part.pop("items", None)  # the same answers as `exam_answer`, with their marks
    # Without the summaries, which speak of other people.
    acts = select(*map(col, (AuditEntry.at, AuditEntry.action, AuditEntry.subject)))
    acts = acts.where(col(AuditEntry.actor_id) == person_id).order_by(col(AuditEntry.number))
    tables["audit_act"] = {"title": "Vaše úkony v auditním záznamu", "rows": _rows(db, acts)}
    document = {"format": 1, "exported_at": now, "person_id": person_id, "tables": tables}
    return json.dumps(document, ensure_ascii=False, indent=1, default=to_jsonable_python).encode()


def _held(holding: Holding, person_id: int) -> Select[Any]:
    table, names = holding.table, []
    for key in sorted(table.foreign_keys, key=lambda key: key.parent.name):
        if key.column.table.name in _NAMES:
            name = select(_NAMES[key.column.table.name]).where(key.column == key.parent)
            names.append(name.scalar_subquery().label(key.parent.name.removesuffix("_id")))
    columns = [column for column in table.c if column.name not in holding.withheld]
    return select(*columns, *names).where(holding.of(person_id)).order_by(*table.primary_key)


def _rows(db: Session, query: Select[*tuple[Any, ...]]) -> list[dict[str, Any]]:
    return [dict(row) for row in db.execute(query).mappings()]
