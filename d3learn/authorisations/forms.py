from datetime import date
from typing import Any

from flask_wtf.file import FileField, FileRequired
from wtforms import BooleanField, RadioField, SelectChoice, SelectField, StringField, TextAreaField
from wtforms.validators import InputRequired

from d3learn.authorisations.register import Selection
from d3learn.authorisations.status import Status
from d3learn.pages.forms import DayField, Form, at_most, required

LACKING = "bez"


def choices(labels: dict[Any, str], empty: str | None = None) -> list[SelectChoice]:
    first = [SelectChoice("", empty)] if empty else []
    return first + [SelectChoice(str(value), label) for value, label in labels.items()]


def _valid_until() -> DayField:
    hint = "Bez data platí do odvolání. Předpis D3 platnost neomezuje, může ji omezit vydavatel."
    return DayField("Platí do", description=hint)


def _keys() -> RadioField:
    return RadioField(
        "Oprávnění k převzetí hlavních klíčů",
        [InputRequired("Vyberte jednu možnost.")],
        choices=choices({"ano": "Ano", "ne": "Ne (Zmocnění s červeným pruhem)"}),
    )


class IssueForm(Form):
    valid_until = DayField(
        "Platí do",
        description="Bez data platí to, co je u každého v tabulce. Předpis D3 platnost neomezuje, "
        "může ji omezit vydavatel.",
    )
    unlimited = BooleanField("Všem vydat s platností do odvolání")


class ReasonForm(Form):
    reason = TextAreaField(
        "Důvod",
        [required("Napište důvod."), at_most(500)],
        description="Zapíše se do auditního záznamu a může jej vidět držitel, veřejnost ne.",
    )


class RenewalForm(ReasonForm):
    keys = _keys()
    valid_until = _valid_until()


class DeadlineForm(Form):
    due_on = DayField("Zkoušku složit do", description="Prázdné pole lhůtu zruší.")


class PaperForm(Form):
    line = SelectField("Trať")
    issued_on = DayField("Vystaveno dne", [InputRequired("Zadejte datum vystavení.")])
    keys = _keys()
    valid_until = _valid_until()


class PaperFileForm(Form):
    file = FileField("Soubor CSV nebo xlsx", [FileRequired("Vyberte soubor.")])
    check_only = BooleanField("Jen zkontrolovat, nic neukládat")


class CodeForm(Form):
    kod = StringField(
        "Kód ze Zmocnění",
        description="Dvacet znaků pod QR kódem na zadní straně.",
        render_kw={"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"},
    )


class FilterForm(Form):
    """Sent by GET, so its fields have the Czech names that the address shows."""

    hledat = StringField("Jméno nebo průkaz", default="")
    organizace = SelectField("Organizace", default="")
    funkce = SelectField("Funkce", default="")
    trat = SelectField("Trať", default="")
    stav = SelectField("Stav", default="")
    klice = SelectField(
        "Hlavní klíče", choices=choices({"ano": "ano", "ne": "ne"}, "Nezáleží"), default=""
    )
    den = DayField("Ke dni")

    def selection(self, today: date) -> Selection:
        """A value that is not on offer filters nothing, and shows as an error."""
        self.validate()
        chosen: dict[str, Any] = {f.name: None if f.errors else f.data or None for f in self}
        return Selection(
            on=chosen["den"] or today,
            text=chosen["hledat"] or "",
            organisation_id=chosen["organizace"] and int(chosen["organizace"]),
            job_id=chosen["funkce"] or "",
            line_id=chosen["trat"] and int(chosen["trat"]),
            status=None if chosen["stav"] in (None, LACKING) else Status(chosen["stav"]),
            keys=chosen["klice"] and chosen["klice"] == "ano",
        )
