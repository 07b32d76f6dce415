"""The rows of the line editor. A field is named as the fact that it holds in `engine/line.py`."""

import re
from typing import Any, ClassVar

import wtforms
from wtforms import BooleanField, SelectChoice, SelectField
from wtforms.validators import InputRequired, NumberRange

from d3learn.engine.line import Kind, Protection, Switches, km_text
from d3learn.lines.name_forms import NameForms, suggest_forms
from d3learn.pages.forms import at_most, required

MAX_NAME = 80
KINDS = {
    Kind.DOPRAVNA: "dopravna D3",
    Kind.DISPATCHING: "dirigující stanice",
    Kind.ADJACENT: "přilehlá stanice",
}
SWITCHES = {
    Switches.NONE: "žádné",
    Switches.HAND: "ručně přestavované",
    Switches.SELF_RESTORING: "se samovratným přestavníkem",
}
PROTECTIONS = {
    Protection.LIGHTS: "světelné zařízení (PZS)",
    Protection.BARRIERS: "závory obsluhované závorářem",
    Protection.SIGNS: "jen výstražné kříže",
}


class TypedField(wtforms.Field):
    """Text that stands for a value. What was typed is shown again, valid or not."""

    widget = wtforms.widgets.TextInput()

    def read(self, text: str) -> Any:
        return text

    def show(self, value: Any) -> str:
        return str(value)

    def process_formdata(self, valuelist: list[Any]) -> None:
        self.data = None
        self.data = self.read(" ".join(" ".join(valuelist).split()))

    def _value(self) -> str:
        if self.raw_data:
            return str(self.raw_data[0])
        return "" if self.data is None else self.show(self.data)


class WholeField(TypedField):
    """Holds None for anything but a small number, which `NumberRange` then refuses."""

    def read(self, text: str) -> int | None:
        return int(text) if re.fullmatch("[0-9]{1,3}", text) else None


class KmField(TypedField):
    def read(self, text: str) -> float:
        if not re.fullmatch(r"[0-9]{1,3}([.,][0-9]{1,3})?", text):
            raise ValueError("Zadejte kilometr, například 8,3.")
        return float(text.replace(",", "."))

    def show(self, value: float) -> str:
        return km_text(value)


class TracksField(TypedField):
    def read(self, text: str) -> list[int]:
        numbers = re.findall(r"[^\s,;]+", text)
        if len(numbers) > 12 or not all(re.fullmatch("[1-9]|1[0-9]|20", n) for n in numbers):
            raise ValueError("Zadejte nejvýše 12 čísel od 1 do 20, oddělených čárkou.")
        return [int(number) for number in numbers]

    def show(self, value: list[int]) -> str:
        return ", ".join(map(str, value))


class NamesField(TypedField):
    def read(self, text: str) -> list[str]:
        names = [name.strip() for name in text.split(",") if name.strip()]
        if len(names) > 2:
            raise ValueError("Zadejte nejvýše dvě dopravny, oddělené čárkou.")
        return names

    def show(self, value: list[str]) -> str:
        return ", ".join(value)


def _options(labels: dict[Any, str]) -> list[SelectChoice]:
    return [SelectChoice(member.value, label) for member, label in labels.items()]


def _track(label: str) -> WholeField:
    return WholeField(label, [NumberRange(1, 20, "Zadejte číslo koleje od 1 do 20.")], default=1)


def _form_of_name(label: str) -> TypedField:
    return TypedField(label, [at_most(MAX_NAME)])


class Row(wtforms.Form):
    heading: ClassVar[str]

    class Meta:
        locales: ClassVar = ["cs_CZ", "cs"]

    @property
    def is_blank(self) -> bool:
        typed = (self[name].raw_data for name in ("name", "km") if name in self)
        return not any(text.strip() for texts in typed for text in texts or ())

    def as_typed(self) -> dict[str, str]:
        """What a browser would send for this row."""
        fields: list[Any] = [f for f in self if f.type != "BooleanField" or f.data]
        return {f.short_name: f.data if f.type == "SelectField" else f._value() for f in fields}

    def to_mapping(self) -> dict[str, Any]:
        return {name: value for name, value in self.data.items() if value not in ("", None)}


class NamedRow(Row):
    name = TypedField("Název", [required("Zadejte název."), at_most(MAX_NAME - 10)])
    km = KmField("Kilometr", render_kw={"inputmode": "decimal"})


class DeclinedRow(NamedRow):
    at = _form_of_name("Kde")
    from_ = _form_of_name("Odkud")
    to = _form_of_name("Kam")

    def suggest(self) -> dict[str, str]:
        """Fills the forms left empty, and returns them by field."""
        name = (self["name"].data or "")[:MAX_NAME]
        filled = {}
        for key, form in zip(NameForms._fields, suggest_forms(name), strict=True):
            if name and not self[key].data:
                self[key].data, self[key].raw_data = form, [form]
                filled[self[key].name] = form
        return filled


class PlaceRow(DeclinedRow):
    heading = "Dopravna"

    kind = SelectField("Druh", choices=_options(KINDS), default=Kind.DOPRAVNA.value)
    tracks = TracksField(
        "Čísla dopravních kolejí", [InputRequired("Zadejte čísla kolejí.")], default=[1]
    )
    switches = SelectField("Výhybky", choices=_options(SWITCHES), default=Switches.NONE.value)
    manipulation_tracks = TracksField("Manipulační koleje (čl. 435)")
    dead_end_tracks = TracksField("Z uvedených kolejí jsou kusé (čl. 436)")
    odd_track = _track("Kolej lichých vlaků v základní poloze výhybek")
    even_track = _track("Kolej sudých vlaků v základní poloze výhybek")
    meetings = BooleanField("Křižování, předjíždění a dostižení je dovoleno (čl. 50)")
    simultaneous_entries = BooleanField("Současné vjezdy jsou dovoleny (čl. 369)", default=True)
    always_report = BooleanField("PND3 tu nařizuje zachovat ohlašovací povinnost (čl. 290, 292)")


class SidingRow(DeclinedRow):
    heading = "Vlečka nebo nákladiště"

    clears_line = BooleanField("Vlak se tu může uzamknout a uvolnit traťovou kolej (čl. 458)")


class KeeperPostRow(NamedRow):
    heading = "Stanoviště závoráře"


class CrossingRow(Row):
    heading = "Přejezd"

    km = KmField("Kilometr", render_kw={"inputmode": "decimal"})
    protection = SelectField(
        "Zabezpečení", choices=_options(PROTECTIONS), default=Protection.LIGHTS.value
    )
    keeper = TypedField("Obsluhuje stanoviště závoráře (název)", [at_most(MAX_NAME)])
    checked_at = NamesField("Strojvedoucí jej kontroluje v dopravně (čl. 87)")
    prejezdnik = BooleanField("Stav přejezdu návěstí přejezdník")
