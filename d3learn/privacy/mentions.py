"""Find leavers named in what others wrote, which must not be rewritten behind their backs."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import select
from sqlmodel import Session, SQLModel

from d3learn.privacy.traces import Traces

_WORD = re.compile(r"\w+")
_TEXTS = {
    "audit_entry": ("summary",),
    "notice": ("title", "text"),
    "pnd3_version": ("changes", "approver"),
    "doubt": ("text", "reply"),
    "section_review": ("correction",),
    "exam_blueprint": ("name",),
    "exam_correction": ("reason",),
    "stored_file": ("name",),
}


@dataclass(frozen=True)
class Mention:
    person_id: int
    where: str


def mentions(db: Session, leavers: Sequence[Traces]) -> Iterator[Mention]:
    """One pass over the texts, however many leavers there are."""
    by_word = defaultdict(set)
    for traces in leavers:
        for phrase in traces.names | traces.identifiers:
            by_word[max(_WORD.findall(phrase.lower()), key=len, default="")].add(traces)
    for name, columns in _TEXTS.items() if leavers else ():
        table = SQLModel.metadata.tables[name]
        rows = select(*table.primary_key, *(table.c[column] for column in columns))
        if name == "audit_entry":  # an entry about a person names that person: here, a namesake
            rows = rows.where(table.c.person_id.is_(None))
        for key, *texts in db.execute(rows.execution_options(yield_per=2000)):
            text = "\n".join(texts)
            suspects = {
                one for word in _WORD.findall(text.lower()) for one in by_word.get(word, ())
            }
            for traces in suspects:
                if traces.pattern.search(text):
                    yield Mention(traces.person_id, f"{name}:{key}")
