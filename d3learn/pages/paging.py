"""Long lists, a page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode

from flask import request
from sqlalchemy import Select, func
from sqlmodel import Session, select

PAGE_SIZE = 50

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    rows: Sequence[T]
    number: int
    last: int
    total: int

    def url(self, number: int) -> str:
        kept = [(k, v) for k, v in request.args.items(multi=True) if k != "strana"]
        return "?" + urlencode([*kept, ("strana", number)])


def page_of_query(
    db: Session, query: Select[*tuple[Any, ...]], size: int = PAGE_SIZE, total: int | None = None
) -> Page[Any]:
    if total is None:
        total = db.exec(select(func.count()).select_from(query.order_by(None).subquery())).one()
    number, last = _asked_page(total, size)
    rows = db.exec(query.offset((number - 1) * size).limit(size)).all()  # type: ignore[call-overload]
    return Page(rows, number, last, total)


def page_of_list(rows: Sequence[T], size: int = PAGE_SIZE) -> Page[T]:
    number, last = _asked_page(len(rows), size)
    return Page(rows[(number - 1) * size : number * size], number, last, len(rows))


def _asked_page(total: int, size: int) -> tuple[int, int]:
    last = max(1, -(-total // size))
    return min(max(request.args.get("strana", 1, type=int), 1), last), last
