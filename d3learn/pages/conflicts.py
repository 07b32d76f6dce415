"""Two people edit one record: the second to save learns what the first has stored.

A form carries a digest of each field as it was stored when the page was opened. Its view is
marked `@editing` and calls `form.edits()`, and its template writes `token(form)`.
"""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import wraps
from typing import Any, ParamSpec, TypeVar
from urllib.parse import parse_qsl, urlencode

import wtforms
from flask import request

from d3learn.czech import day, day_and_clock
from d3learn.pages.context import db
from d3learn.storage.tables import take_turn

FIELD = "as_opened"

# What is saved with the form but is none of its fields: label → (as stored, as it will be saved).
Besides = Mapping[str, tuple[Any, Any]]

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")


def editing(view: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    """Saves of one record wait for each other, so that each reads what the last has stored."""

    @wraps(view)
    def in_turn(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Answer:
        if request.method == "POST":
            take_turn(db(), f"{request.endpoint} {request.view_args}")
        return view(*args, **kwargs)

    vars(in_turn)["editing"] = True
    return in_turn


@dataclass(frozen=True)
class Conflict:
    """A field that was changed meanwhile. If this person left it alone, it is `adopted`."""

    label: str
    stored: str
    adopted: bool


class Edit:
    def __init__(
        self, form: wtforms.Form, stored: Mapping[str, Any], besides: Besides, sent: str | None
    ) -> None:
        self._besides = besides
        self._fields = [field for field in form if not isinstance(field, wtforms.HiddenField)]
        self._stored = {f.name: stored.get(f.name, f.object_data) for f in self._fields}
        self._stored |= {label: value for label, (value, _) in besides.items()}
        self.as_opened = sent or self._as_stored()
        self.conflicts: list[Conflict] = []

    def collides(self) -> bool:
        """Once the conflicts have been shown, the form may be saved over them."""
        opened = dict(parse_qsl(self.as_opened))
        for label, (stored, typed) in self._besides.items():
            if _digest(stored) not in (opened.get(label), _digest(typed)):
                self.conflicts.append(Conflict(label, _plain(stored), adopted=False))
        for field in self._fields:
            stored = self._stored[field.name]
            was, present, typed = opened.get(field.name), _digest(stored), _digest(field.data)
            if was is not None and present not in (was, typed):
                if adopted := typed == was:
                    field.raw_data = None
                    field.process(None, stored)
                self.conflicts.append(
                    Conflict(str(field.label.text), _worded(field, stored), adopted)
                )
        self.as_opened = self._as_stored()
        return bool(self.conflicts)

    def _as_stored(self) -> str:
        return urlencode({name: _digest(value) for name, value in self._stored.items()})


def _digest(value: Any) -> str:
    return hashlib.sha256(_plain(value).encode()).hexdigest()[:10]


def _plain(value: Any) -> str:
    """The same for a value as it is stored and as a browser sends it back."""
    if value is None or value is False:
        return ""
    if isinstance(value, datetime):
        return f"{value.astimezone(UTC):%Y-%m-%d %H:%M}"
    if isinstance(value, list | tuple | set | frozenset):
        return "\0".join(sorted(map(_plain, value)))
    return str(value).replace("\r\n", "\n").strip()


def _worded(field: wtforms.Field, value: Any) -> str:
    if isinstance(field, wtforms.BooleanField):
        return "ano" if value else "ne"
    if isinstance(field, wtforms.FieldList):
        return "řádky se změnily"
    if isinstance(field, wtforms.SelectField):
        chosen = _plain(value).split("\0")
        labels = (str(one.label.text) for one in field if str(one.data) in chosen)
        return ", ".join(labels) or "nic"
    if isinstance(value, date):
        return day_and_clock(value) if isinstance(value, datetime) else day(value)
    return _plain(value).replace("\0", "; ") or "nic"
