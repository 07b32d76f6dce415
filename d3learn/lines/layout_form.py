"""The line editor's form: rows that are added, moved and removed by submitting it."""

import re
from collections.abc import Iterator
from typing import Any

from werkzeug.datastructures import MultiDict
from wtforms import BooleanField, FieldList, FormField
from wtforms.validators import NumberRange

from d3learn.czech import fold
from d3learn.engine.line import Kind, Line
from d3learn.lines import layout_rows
from d3learn.lines.layout_rows import MAX_NAME, DeclinedRow, Row, TypedField, WholeField
from d3learn.pages.forms import Form, at_most, required
from d3learn.reading.records import read_record
from d3learn.refusal import Problem, Refusal

MOST_ROWS = {"places": 40, "crossings": 200, "sidings": 40, "keeper_posts": 40}
NEW_LINE = {"places": [{"kind": Kind.DISPATCHING.value}, {}, {}]}


def _rows(row: type[Row], group: str, label: str) -> Any:
    return FieldList(FormField(row), label, max_entries=MOST_ROWS[group])


class LayoutForm(Form):
    name = TypedField(
        "Název trati",
        [required("Zadejte název trati."), at_most(MAX_NAME)],
        description="Tak, jak má stát na Zmocnění, například „Lipnov – Kamenný Brod“.",
    )
    speed = WholeField(
        "Traťová rychlost v km/h",
        [NumberRange(10, 90, "Zadejte rychlost od 10 do 90 km/h.")],
        default=50,
        render_kw={"inputmode": "numeric"},
        description="Trenažér z ní počítá jízdní doby.",
    )
    report_everywhere = BooleanField(
        "Ohlašovací povinnost platí v každé dopravně D3",
        default=True,
        description="Podle veřejných zdrojů to tak je od 15. 8. 2020. Vypnete-li to, mohou "
        "zkoušky obsahovat i otázky o vynechání ohlášení podle vydání z roku 2014.",
    )
    places = _rows(layout_rows.PlaceRow, "places", "Dopravny")
    crossings = _rows(layout_rows.CrossingRow, "crossings", "Přejezdy")
    sidings = _rows(layout_rows.SidingRow, "sidings", "Vlečky a nákladiště")
    keeper_posts = _rows(layout_rows.KeeperPostRow, "keeper_posts", "Stanoviště závorářů")

    def process(self, formdata: Any = None, *args: Any, **options: Any) -> None:
        for name in self.meta.wrap_formdata(self, formdata) or ():
            group, _, rest = name.partition("-")
            number = re.match("[0-9]{1,3}(?=-)", rest)
            if group in MOST_ROWS and not (number and int(number[0]) < MOST_ROWS[group]):
                raise Refusal("Formulář obsahuje řádek, který do něj nepatří. Obnovte stránku.")
        super().process(formdata, *args, **options)

    def rows(self, group: str) -> list[Row]:
        return [entry.form for entry in self[group]]

    def rearrange(self, action: str) -> Row | None:
        """Carries out "add places", "remove places 2" or "raise places 2". Returns the row to
        put the cursor in."""
        found = re.fullmatch(r"(add|remove|raise) ([a-z_]+)(?: ([0-9]{1,3}))?", action)
        if not found or found[2] not in MOST_ROWS:
            return None
        verb, group, index = found[1], found[2], int(found[3] or 0)
        entries = self[group].entries
        if verb == "add" and len(entries) < MOST_ROWS[group]:
            self[group].append_entry()
            index = len(entries) - 1
        elif verb == "remove" and index < len(entries):
            del entries[index]
        elif verb == "raise" and 0 < index < len(entries):
            index -= 1
            entries.insert(index, entries.pop(index + 1))
        self._renumber(group)
        return self.rows(group)[min(index, len(entries) - 1)] if entries else None

    def suggest(self) -> dict[str, str]:
        rows = (row for group in MOST_ROWS for row in self.rows(group))
        suggestions = (row.suggest() for row in rows if isinstance(row, DeclinedRow))
        return {field: form for filled in suggestions for field, form in filled.items()}

    def sketch(self) -> Line | None:
        """As much of the line as can be drawn yet, contradictions and all."""
        complete = {
            group: [row.to_mapping() for row in self.rows(group) if _is_sound(row)]
            for group in MOST_ROWS
        }
        try:
            return read_record(Line, {"id": "nahled", "name": "Náhled"} | complete, "")
        except Refusal:
            return None

    def to_line(self) -> Line:
        """Rows left blank are ignored."""
        if problems := list(self._typing_problems()):
            raise Refusal.of(problems)
        facts = {name: self[name].data for name in ("name", "speed", "report_everywhere")}
        rows = {group: [row.to_mapping() for row in self._filled(group)] for group in MOST_ROWS}
        if len(rows["places"]) < 2:
            raise Refusal("Zadejte alespoň dvě dopravny.")
        slug = "-".join(re.findall("[a-z0-9]+", fold(facts["name"])))[:60] or "trat"
        try:
            return Line.from_mapping({"id": slug} | facts | rows)
        except Refusal as refusal:
            raise Refusal.of(
                Problem(problem.message, "" if problem.where in MOST_ROWS else problem.where)
                for problem in refusal.problems
            ) from refusal

    def problems(self) -> list[str]:
        """What would stop the line from being saved as it is."""
        try:
            self.to_line()
        except Refusal as refusal:
            return [p.message if p.where in self else str(p) for p in refusal.problems]
        return []

    def _filled(self, group: str) -> list[Row]:
        return [row for row in self.rows(group) if not row.is_blank]

    def _typing_problems(self) -> Iterator[Problem]:
        for name in ("name", "speed"):
            if not self[name].validate(self):
                yield Problem(self[name].errors[-1], name)
            self[name].errors = []  # the refusal brings them back
        for group in MOST_ROWS:
            for number, row in enumerate(self.rows(group), 1):
                if not row.is_blank and not row.validate():
                    for field in row:
                        field.errors = list(field.errors)[:1]
                        where = f"{row.heading} {number}, {str(field.label.text).lower()}"
                        yield from (Problem(error, where) for error in field.errors)

    def _renumber(self, group: str) -> None:
        """A browser sends rows back by the numbers in their names, so these follow the order."""
        typed = MultiDict(
            (f"{group}-{index}-{name}", text)
            for index, row in enumerate(self.rows(group))
            for name, text in row.as_typed().items()
        )
        self[group].last_index = -1
        self[group].process(typed)


def _is_sound(row: Row) -> bool:
    """Leaves no errors on the row, since it may still be being typed."""
    errors = [field.errors for field in row]
    sound = row.validate()
    for field, before in zip(row, errors, strict=True):
        field.errors = before
    return sound
