from typing import Any

import wtforms
from wtforms import SelectChoice
from wtforms.validators import InputRequired, Optional

from d3learn.editions.draft import Decision, Fate
from d3learn.editions.lessons import kept_lesson
from d3learn.editions.moves import Move
from d3learn.editions.steps import Change, Step, can_be_kept
from d3learn.pages.forms import DayField, Form, at_most, required

_LESSON_FATES = {
    Change.CHANGED: {
        Fate.KEEP: "Ponechat: novému znění odpovídá",
        Fate.REWRITE: "Přepsat: platí text níže",
        Fate.RETIRE: "Vyřadit: článek zůstane bez výkladu",
    },
    Change.ADDED: {Fate.REWRITE: "Napsat: platí text níže", Fate.RETIRE: "Nechat bez výkladu"},
    Change.REMOVED: {Fate.RETIRE: "Vyřadit spolu s článkem"},
}
_QUESTION_FATES = [SelectChoice(Fate.KEEP, "Ponechat"), SelectChoice(Fate.RETIRE, "Vyřadit")]


class StepForm(Form):
    seen = wtforms.HiddenField(default="")
    lesson = wtforms.RadioField("Co s výkladem", [required("Vyberte jednu z možností.")])
    title = wtforms.StringField("Název", [at_most(200)], default="")
    markdown = wtforms.TextAreaField(
        "Text výkladu",
        [at_most(60_000)],
        default="",
        description="Odstavce oddělte prázdným řádkem, **takto** se píše tučně. Zdůvodnění patří "
        "mezi řádky „::: why“ a „:::“, příklad mezi „::: example“ a „:::“.",
    )

    def decision(self, step: Step, *, done: bool) -> Decision:
        fields = {code: self[f"q-{code}"] for code in step.units}
        return Decision(
            lesson=Fate(self.lesson.data),
            title=" ".join((self.title.data or "").splitlines()),
            markdown=(self.markdown.data or "").replace("\r\n", "\n"),
            retired=[code for code, field in fields.items() if field.data == Fate.RETIRE],
            seen=[v for v in step.versions if str(v) in (self.seen.data or "").split(",")],
            done=done,
        )


def step_form(move: Move, step: Step) -> StepForm:
    """With a choice for each question of the step."""
    fates, retired = _LESSON_FATES[step.change], move.draft.retired
    title, markdown = kept_lesson(move, step.new) if step.new else ("", "")
    data: dict[str, Any] = {"lesson": next(iter(fates)), "title": title, "markdown": markdown}
    if step.decision:
        data |= step.decision.model_dump(include=set(data))
    fields = {}
    for code, unit in step.units.items():
        fields[f"q-{code}"] = wtforms.RadioField(f"Otázka {code}", choices=_QUESTION_FATES)
        stays = code not in retired and can_be_kept(move, code, unit)
        data[f"q-{code}"] = Fate.KEEP if stays else Fate.RETIRE
    form: StepForm = type("StepForm", (StepForm,), fields)(data=data)
    form.lesson.choices = [SelectChoice(fate, label) for fate, label in fates.items()]
    return form


class PairForm(Form):
    old = wtforms.IntegerField("Dosavadní článek", [InputRequired("Napište číslo článku.")])
    new = wtforms.IntegerField(
        "Je v novém textu článkem", [Optional()], description="Je-li zrušen, nechte prázdné."
    )


class RowForm(Form):
    full = wtforms.TextAreaField(
        "Úplná znalost", [at_most(5000)], description="Nová čísla článků, například 1–25, 43."
    )
    informative = wtforms.TextAreaField("Informativní znalost", [at_most(5000)])
    annexes = wtforms.StringField("Přílohy", [at_most(100)])


class TableForm(Form):
    vital = wtforms.TextAreaField(
        "Články, jejichž porušení může stát život",
        [at_most(5000)],
        description="V testu mají větší váhu. Tento výběr je náš, v předpisu není.",
    )


class SwitchForm(Form):
    name = wtforms.StringField(
        "Název vydání",
        [required(), at_most(60)],
        description="Bude na lekcích, protokolech a Zmocněních, například SŽ D3, změna č. 1.",
    )
    effective = DayField("Účinnost od", [InputRequired("Napište datum.")])
    understood = wtforms.BooleanField(
        "Vím, že přechod platí hned a nelze jej vzít zpět", [required("Potvrďte to prosím.")]
    )
