"""The family editor's forms: one for the family, and one for each of its three cases."""

from collections.abc import Sequence
from typing import Any

import wtforms
from wtforms import SelectChoice

from d3learn.bank.exhibit_form import ExhibitFields, exhibit_data
from d3learn.bank.forms import UseForm, pictures_field, seats_field, tags_field, typed_numbers
from d3learn.pages.forms import at_most, required
from d3learn.questions.family import LETTERS, Case, Family
from d3learn.questions.question import Kind, Question
from d3learn.questions.soundness import check_question
from d3learn.reading.records import read_record
from d3learn.reading.text import tidy
from d3learn.rulebook.edition import current_edition


class FamilyForm(UseForm):
    code = wtforms.HiddenField(default="")
    opened = wtforms.HiddenField(default="")
    seats = seats_field()
    tags = tags_field()


class CaseForm(ExhibitFields):
    key = wtforms.SelectField(choices=[SelectChoice(letter, letter) for letter in LETTERS])
    supplement = wtforms.HiddenField(default="")
    text = wtforms.TextAreaField("Zadání", [required("Napište zadání."), at_most(4000)])
    pictures = pictures_field()
    answer = wtforms.TextAreaField(
        "Správná odpověď",
        [required("Napište správnou odpověď."), at_most(4000)],
        description="V obou ostatních případech bude nesprávnou možností.",
    )
    fact = wtforms.StringField(
        "Rozhodující okolnost",
        [required("Napište, čím se tento případ liší."), at_most(300)],
        description="Krátká věta o tom, čím se případ liší od ostatních.",
    )
    because = wtforms.TextAreaField("Vysvětlení", [at_most(4000)])
    articles = wtforms.StringField("Články", [at_most(1000)], description="Hlavní první.")
    annexes = wtforms.StringField("Přílohy", [at_most(50)])

    def case(self) -> Case | None:
        """None if the form has errors."""
        if self.validate():
            with self.refusals():
                names = ("key", "text", "fact", "because", "supplement")
                fields: dict[str, Any] = {name: tidy(self[name].data or "") for name in names}
                fields |= {name: typed_numbers(self[name]) for name in ("articles", "annexes")}
                fields["pictures"] = self["pictures"].data
                case = read_record(Case, fields | {"exhibit": self.exhibit_fields()}, "")
                cited = case.model_dump(include={"text", "articles", "annexes", "exhibit"})
                check_question(Question(kind=Kind.ORAL, answer="-", **cited), current_edition())
                return case
        return None


def case_forms(shown: Family | None = None) -> list[CaseForm]:
    """Showing a family, or else holding what the request sent."""
    forms = []
    for index, letter in enumerate(LETTERS):
        data = _case_data(shown, shown.cases[index]) if shown else {"key": letter}
        forms.append(CaseForm(prefix=f"case{index + 1}", data=data))
    return forms


def read_family(form: FamilyForm, forms: Sequence[CaseForm]) -> Family | None:
    """None if any of the forms has errors."""
    cases = [each.case() for each in forms]
    if form.validate() and all(cases):
        with form.refusals():
            fields = {name: form[name].data for name in ("seats", "tags")}
            options = {each["key"].data: tidy(each["answer"].data) for each in forms}
            fields |= {"id": form["code"].data, "options": options, "cases": cases}
            return read_record(Family, fields, "")
    return None


def _case_data(family: Family, case: Case) -> dict[str, Any]:
    data = case.model_dump(mode="json") | exhibit_data(case.exhibit)
    data |= {name: ", ".join(map(str, data[name])) for name in ("articles", "annexes")}
    return data | {"answer": getattr(family.options, case.key)}
