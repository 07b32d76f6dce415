from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from wtforms import (
    BooleanField,
    HiddenField,
    IntegerField,
    RadioField,
    SelectChoice,
    SelectField,
    StringField,
    TextAreaField,
)
from wtforms.validators import InputRequired, NumberRange, Optional

from d3learn.exams.plan import ORAL_POINTS, Plan
from d3learn.exams.sittings import Arrangement
from d3learn.pages.forms import CheckboxesField, DayField, Form, MomentField, at_most, required
from d3learn.rulebook.lessons import Chapter

MAX_QUESTIONS = 200


def whole_number(label: str, low: int, high: int, hint: str = "", optional: bool = False) -> Any:
    message = f"Napište celé číslo od {low} do {high}."
    presence = Optional() if optional else InputRequired(message)
    return IntegerField(label, [presence, NumberRange(low, high, message)], description=hint)


def reason_field(label: str = "Důvod", hint: str = "Zapíše se do protokolu.") -> Any:
    return StringField(label, [required("Napište důvod."), at_most(300)], description=hint)


def with_fields(base: type[Form], fields: dict[str, Any], **options: Any) -> Any:
    return type(base.__name__, (base,), fields)(**options)


class NewBlueprintForm(Form):
    job_id = SelectField("Funkce", description="Určuje rozsah znalostí, ze kterého se zkouší.")
    line_id = SelectField("Trať", coerce=int)
    supervised = CheckboxesField("Funkce, které vedoucí řídí nebo kontroluje")


class PlanForm(Form):
    name = StringField("Název", [required(), at_most(150)])
    question_count = whole_number("Počet otázek", 0, MAX_QUESTIONS)
    minutes = whole_number("Čas v minutách", 1, 480)
    pass_percent = whole_number("Hranice úspěchu v %", 1, 100)
    single_only = BooleanField(
        "Jen otázky s jedinou správnou odpovědí z nejméně tří možností",
        description="Tak se zkoušejí strojvedoucí.",
    )
    families_only = BooleanField(
        "Jen rodiny otázek a generované otázky",
        description="Ze samotných možností se u nich nic nepozná. Samostatná otázka se pak losuje, "
        "jen je-li kritická, nebo patří-li k PND3 či k doplňku.",
    )
    generated_count = whole_number(
        "Z toho otázek generovaných na trati zkoušky", 0, MAX_QUESTIONS, optional=True
    )
    vital_percent = whole_number(
        "Nejmenší podíl článků, na nichž závisí životy, v %",
        0,
        100,
        "Ohlašování, svolení, křižování, vjezd, posun a nemožné dorozumění.",
        optional=True,
    )
    pnd3_count = whole_number("Z toho otázek z PND3 trati", 0, MAX_QUESTIONS)
    critical_codes = StringField(
        "Kritické otázky",
        [at_most(2000)],
        description="Kódy otázek nebo rodin, oddělené čárkou. Dostane je každý, a kdo v některé "
        "chybuje, neprospěl bez ohledu na součet.",
    )
    oral_count = whole_number("Počet ústních otázek", 0, 20)
    oral_pass_percent = whole_number("Hranice ústní části v %", 1, 100)
    scenarios = CheckboxesField("Úlohy v trenažéru")
    practical_minutes = whole_number("Čas praktické části v minutách", 1, 480)
    commission_size = whole_number("Nejmenší počet členů komise", 1, 9)
    retakes = whole_number("Kolikrát lze část opakovat", 0, 5)
    retake_months = whole_number("Lhůta k opakování v měsících", 1, 36)

    def group(self, prefix: str) -> list[Any]:
        return [field for field in self if field.name.startswith(prefix)]

    def plan(self, old: Plan) -> Plan:
        def counts(prefix: str) -> dict[str, int]:
            given = [field for field in self.group(prefix) if field.data is not None]
            return {field.name.removeprefix(prefix): field.data for field in given}

        codes = (self.critical_codes.data or "").replace(",", " ").split()
        changes = {
            "generated_count": self.generated_count.data or 0,
            "vital_percent": self.vital_percent.data or 0,
            "quotas": counts("quota-"),
            "supplements": {slug: n for slug, n in counts("supplement-").items() if n},
            "critical": tuple(dict.fromkeys(codes)),
            "scenarios": tuple(dict.fromkeys(self.scenarios.data or ())),
        }
        return Plan.model_validate(old.model_dump() | self.data | changes)


def plan_form(name: str, plan: Plan, chapters: Iterable[Chapter]) -> Any:
    fields, data = (
        {},
        plan.model_dump() | {"name": name, "critical_codes": ", ".join(plan.critical)},
    )
    for chapter in chapters:
        key = f"{'supplement' if chapter.supplement else 'quota'}-{chapter.slug}"
        fields[key] = whole_number(chapter.title, 0, MAX_QUESTIONS, optional=True)
        data[key] = (plan.quotas | plan.supplements).get(chapter.slug)
    return with_fields(PlanForm, fields, data=data)


class RejectionForm(Form):
    reason = reason_field("Důvod zamítnutí", "Zapíše se k otázce a do auditního záznamu.")


class AdoptionForm(Form):
    reason = reason_field("Proč je přebíráte bez čtení", "Zapíše se do auditního záznamu.")
    aware = BooleanField(
        "Vím, že je v naší organizaci nikdo nepřečetl a že to uvede každý protokol.",
        [InputRequired("Bez tohoto potvrzení otázky převzít nelze.")],
    )


class PeopleForm(Form):
    people = CheckboxesField("Koho zkoušíte", coerce=int, validate_choice=False)
    card_numbers = TextAreaField(
        "Další zkoušení podle čísel průkazů",
        [at_most(100_000)],
        description="Každé číslo na jeden řádek; můžete vložit sloupec z tabulky.",
    )


class ArrangementForm(Form):
    opens_at = MomentField("Začátek", [InputRequired("Zadejte datum a čas.")])
    closes_at = MomentField("Konec", [InputRequired("Zadejte datum a čas.")])
    place = StringField("Místo (nepovinné)", [at_most(150)])
    room_code = StringField(
        "Kód učebny (nepovinný)",
        [at_most(30)],
        description="Vyplníte-li ho, zahájí zkoušku jen ten, komu ho na místě řeknete.",
    )
    commission = CheckboxesField("Komise", coerce=int)
    guest_names = TextAreaField(
        "Další členové komise",
        [at_most(500)],
        description="Kdo tu nemá účet zkoušejícího. Každé jméno na vlastní řádek.",
    )

    def arrangement(self) -> Arrangement:
        guests = [" ".join(line.split()) for line in (self.guest_names.data or "").splitlines()]
        return Arrangement(
            self["opens_at"].data,
            self["closes_at"].data,
            sorted(set(self["commission"].data)),
            list(filter(None, guests)),
            self.place.data or "",
            self.room_code.data or "",
        )


class NewSittingForm(ArrangementForm, PeopleForm):
    form_key = HiddenField(validators=[at_most(64)])


class StartForm(Form):
    room_code = StringField("Kód učebny", [at_most(100)])


class InterventionForm(Form):
    step = RadioField("Co udělat", [InputRequired("Vyberte jednu možnost.")])
    minutes = whole_number("Kolik minut", 1, 480, optional=True)
    reason = reason_field()
    seen = HiddenField()


class TimeBackForm(Form):
    minutes = whole_number("Kolik minut vrátit", 1, 480)
    outage_began = MomentField(
        "Začátek výpadku (nepovinný)",
        [Optional()],
        description="Komu od té doby vypršel čas, tomu se test znovu otevře a prohlížeč odešle "
        "odpovědi, které si podržel. Odevzdané a podepsané testy zůstanou zavřené.",
    )
    reason = reason_field()
    seen = HiddenField()


class RegradeForm(Form):
    void = BooleanField("Otázku vyřadit: nebude se počítat nikomu")
    reason = reason_field()


def marking_form(fields: dict[str, Any], signed: bool, data: dict[str, Any]) -> Any:
    hint = "Výsledek je podepsaný. Původní protokol zůstane a vznikne nový."
    extra = {"reason": reason_field("Důvod opravy", hint)} if signed else {}
    return with_fields(Form, fields | extra, data=data)


def oral_form(count: int, points: Sequence[int], signed: bool) -> Any:
    scale = [SelectChoice(str(n), str(n)) for n in range(ORAL_POINTS + 1)]
    needed = InputRequired("Zvolte počet bodů.")
    fields = {
        f"points_{n}": RadioField(f"Body za {n}. otázku", [needed], choices=scale, coerce=int)
        for n in range(1, count + 1)
    }
    return marking_form(fields, signed, dict(zip(fields, points, strict=False)))


def practical_form(passed: bool | None, note: str, signed: bool) -> Any:
    verdicts = [SelectChoice("yes", "prospěl"), SelectChoice("no", "neprospěl")]
    fields = {
        "verdict": RadioField("Výsledek", [InputRequired("Zvolte výsledek.")], choices=verdicts),
        "note": StringField("Poznámka do protokolu", [at_most(500)]),
    }
    verdict = None if passed is None else "yes" if passed else "no"
    return marking_form(fields, signed, {"verdict": verdict, "note": note})


def paper_form(count: int, typed: Sequence[str], written_on: date, signed: bool) -> Any:
    as_stored = [lambda text: text.upper() if text and text.isalpha() else text]
    fields = {
        f"answer_{n}": StringField(f"Otázka {n}", filters=as_stored) for n in range(1, count + 1)
    }
    data = dict(zip(fields, typed, strict=False)) | {"written_on": written_on}
    dated = DayField("Test psán dne", description="Tento den bude v protokolu jako den zkoušky.")
    return marking_form(fields | {"written_on": dated}, signed, data)
