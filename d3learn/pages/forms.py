"""Forms that speak Czech, keep what was typed, and show a verb's refusal beside its field."""

import re
import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any, ClassVar

import wtforms
from flask_wtf import FlaskForm
from wtforms.validators import DataRequired, Length

from d3learn.czech import PRAGUE, plural
from d3learn.pages.conflicts import FIELD, Besides, Edit
from d3learn.pages.context import db
from d3learn.pages.returning import returned_form, typed
from d3learn.reading.dates import read_likely_date
from d3learn.refusal import NotFound, Problem, Refusal
from d3learn.rulebook.citing import recited
from d3learn.storage.transactions import refused


class Form(FlaskForm):  # type: ignore[misc]
    edit: Edit | None = None

    class Meta:
        csrf = False  # every request is checked once, before its view
        locales: ClassVar = ["cs_CZ", "cs"]

        def wrap_formdata(self, form: Any, formdata: Any) -> Any:
            if returned_form() and formdata is not None and not hasattr(formdata, "getlist"):
                return typed()  # the view named no data of its own
            return FlaskForm.Meta.wrap_formdata(self, form, formdata)

        def bind_field(self, form: Any, unbound_field: Any, options: Any) -> Any:
            field = unbound_field.bind(form=form, **options)
            if not isinstance(field, wtforms.PasswordField):
                field.filters = [_stripped, *field.filters]
            field.label.text, field.description = map(
                recited, (field.label.text, field.description)
            )
            return field

    def edits(
        self, stored: Mapping[str, Any] | None = None, besides: Besides | None = None
    ) -> None:
        """The form changes a record. `stored` has what the record holds now, for any field that
        the form was not made with."""
        self.edit = Edit(self, stored or {}, besides or {}, typed().get(FIELD))

    def collides(self) -> bool:
        return self.edit is not None and self.edit.collides()

    def validate(self, extra_validators: Any = None) -> bool:
        return not self.collides() and bool(super().validate(extra_validators))

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """A refusal inside undoes the request's writes and becomes the form's errors."""
        try:
            yield
        except NotFound:
            raise
        except Refusal as refusal:
            refused(db(), refusal)
            for problem in refusal.problems:
                self._show(problem)

    def _show(self, problem: Problem) -> None:
        if problem.where in self:
            self[problem.where].errors = [*self[problem.where].errors, problem.message]
        else:
            self.form_errors.append(in_words(problem))


def in_words(problem: Problem) -> str:
    """A command's "lide.csv:8" is "lide.csv, řádek 8" on a page."""
    where = re.sub(r"(\.\w+(?:, list [^:]+)?):(\d+)$", r"\1, řádek \2", problem.where)
    return str(Problem(problem.message, where))


def _stripped(value: Any) -> Any:
    return value.strip() if type(value) is str else value


def required(message: str = "Tento údaj je povinný.") -> DataRequired:
    return DataRequired(message)


def at_most(length: int) -> Length:
    return Length(max=length, message=f"Nejvýše {plural(length, 'znak', 'znaky', 'znaků')}.")


def form_key_field() -> wtforms.HiddenField:
    """Lets a verb tell a form sent twice from two forms."""
    return wtforms.HiddenField(
        "Formulář", [required(), at_most(40)], default=lambda: secrets.token_hex(12)
    )


class CheckboxesField(wtforms.SelectMultipleField):
    """Drawn by forms.html as a group of checkboxes."""

    option_widget = wtforms.widgets.CheckboxInput()


class DayField(wtforms.DateField):
    """Left empty it holds None, unless `InputRequired` refuses that."""

    def process_formdata(self, valuelist: list[Any]) -> None:
        self.data = None
        if text := "".join(valuelist):
            try:
                self.data = read_likely_date(text)
            except Refusal as refusal:
                raise ValueError(str(refusal)) from refusal


class MomentField(wtforms.DateTimeLocalField):
    """Typed in Prague time, held in UTC."""

    def process_formdata(self, valuelist: list[Any]) -> None:
        super().process_formdata(valuelist)
        if self.data and not 2000 <= self.data.year <= 2100:
            raise ValueError("Rok musí být mezi 2000 a 2100.")
        if self.data and not self.data.tzinfo:
            self.data = self.data.replace(tzinfo=PRAGUE).astimezone(UTC)

    def _value(self) -> str:
        if self.raw_data or not isinstance(self.data, datetime):
            return " ".join(self.raw_data or [])
        return self.data.astimezone(PRAGUE).strftime("%Y-%m-%dT%H:%M")
