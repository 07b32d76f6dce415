"""An edition of the regulation: a folder of content with its articles and its scope table."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import PurePosixPath
from typing import TypeVar

from pydantic import Field

from d3learn.reading.records import Record, read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.rulebook.references import Renumbering
from d3learn.rulebook.scope import Scope, read_ranges
from d3learn.rulebook.seats import Seat
from d3learn.shipped import ContentFile, HeldFile, bank_files, content_files, place_of

DEFAULT_EDITION = "d3-2014"


Folder = Mapping[str, str]  # texts by path, which starts with "content/" or "question_banks/"


class _Followed(Record):
    numbers: dict[int, int | None]
    changed: str = ""


class _EditionFile(Record):
    name: str
    effective: date
    superseded: str = ""
    articles: str
    annexes: str
    vital: str = ""
    follows: dict[str, _Followed] = Field(default_factory=dict)


class Row(Record):
    """A row of the scope table as printed: its ranges still include reserved numbers."""

    id: str
    name: str
    description: str
    footnotes: tuple[str, ...] = ()
    derived: bool = False
    full: str = ""
    informative: str = ""
    annexes: str = ""
    seats: tuple[Seat, ...] = ()
    takes_keys: bool = False  # article 116 names the job among those who take the main keys


class _ScopeFile(Record):
    footnotes: dict[str, str]
    jobs: tuple[Row, ...]


@dataclass(frozen=True)
class Job:
    id: str
    name: str
    scope: Scope
    row: Row

    @property
    def derived(self) -> bool:
        """A supervisor's scope is that of the jobs supervised."""
        return self.row.derived


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    name: str
    effective: date
    superseded: str
    whole: Scope
    jobs: dict[str, Job]
    footnotes: dict[str, str]
    vital: frozenset[int] = frozenset()  # the articles whose breach can kill
    follows: dict[str, Renumbering] = field(default_factory=dict)  # by edition, the oldest first
    held: Folder | None = None  # its files, where they are not on disk

    def files(self, pattern: str) -> list[ContentFile]:
        if self.held is None:
            return [*content_files(f"{self.id}/{pattern}")]
        return _held(self.held, f"content/{self.id}/{pattern}")

    def bank_files(self, pattern: str) -> list[ContentFile]:
        if self.held is None:
            return [*bank_files(f"{self.id}/{pattern}")]
        return _held(self.held, f"question_banks/{self.id}/{pattern}")

    @property
    def articles(self) -> frozenset[int]:
        """The articles in use."""
        return self.whole.full

    def job(self, job_id: str) -> Job:
        if job_id not in self.jobs:
            known = ", ".join(self.jobs)
            raise Refusal(f"Funkce „{job_id}“ v rozsahu znalostí není. Známé: {known}.", "job")
        return self.jobs[job_id]


_IN_FORCE = ContextVar[Edition | None]("edition", default=None)


def current_edition() -> Edition:
    """That of the organisation or the record at hand; outside any, the installation's."""
    return _IN_FORCE.get() or installed_edition()


@contextmanager
def in_force(edition: Edition) -> Iterator[None]:
    token = _IN_FORCE.set(edition)
    try:
        yield
    finally:
        _IN_FORCE.reset(token)


def installed_edition() -> Edition:
    return load_edition(os.environ.get("D3LEARN_EDITION") or DEFAULT_EDITION)


@cache
def load_edition(edition_id: str) -> Edition:
    return read_edition(edition_id, None)


def read_edition(edition_id: str, held: Folder | None) -> Edition:
    facts, where = _read(_EditionFile, edition_id, held, "edition.yaml")
    follows = {
        earlier: Renumbering(followed.numbers, read_ranges(followed.changed, where))
        for earlier, followed in facts.follows.items()
    }
    whole = Scope(read_ranges(facts.articles, where), annexes=read_ranges(facts.annexes, where))
    vital = read_ranges(facts.vital, where) & whole.full
    table, where = _read(_ScopeFile, edition_id, held, "scope.yaml")
    jobs = {row.id: job_of(row, whole, f"{where}, {row.id}") for row in table.jobs}
    return Edition(
        edition_id,
        facts.name,
        facts.effective,
        facts.superseded,
        whole,
        jobs,
        table.footnotes,
        vital,
        follows,
        held,
    )


def job_of(row: Row, whole: Scope, where: str) -> Job:
    full = read_ranges(row.full, where) & whole.full
    informative = read_ranges(row.informative, where) & whole.full
    if both := full & informative:
        raise Refusal(f"Článek {min(both)} je v úplné i v informativní znalosti.", where)
    annexes = read_ranges(row.annexes, where) & whole.annexes
    return Job(row.id, row.name, Scope(full, informative, annexes), row)


def _held(held: Folder, pattern: str) -> list[ContentFile]:
    paths = sorted(map(PurePosixPath, held))
    return [HeldFile(path, held[str(path)]) for path in paths if path.match(pattern)]


R = TypeVar("R", bound=Record)


def _read(kind: type[R], edition_id: str, held: Folder | None, name: str) -> tuple[R, str]:
    for path in content_files(f"*/{name}") if held is None else _held(held, f"content/*/{name}"):
        if path.parent.name == edition_id:
            where = place_of(path)
            return read_record(kind, read_yaml(path.read_bytes(), where), where), where
    raise Refusal("Soubor tohoto vydání předpisu chybí.", f"content/{edition_id}/{name}")
