"""The questions about a file's sheets, columns and job titles."""

from collections.abc import Mapping
from itertools import islice

from wtforms import BooleanField, Field, SelectField

from d3learn.czech import plural
from d3learn.pages.forms import Form
from d3learn.people.import_mapping import Choices
from d3learn.people.import_reading import Reading
from d3learn.reading.people_columns import LABELS, UNREAD
from d3learn.reading.tables import plain_name
from d3learn.rulebook.edition import Job

MOST_FIELDS = 250  # of each kind


class MappingForm(Form):
    """Each field is named after its kind and what it asks about."""

    skip_unknown_jobs = BooleanField("Funkce, které zůstanou nepřiřazené, tentokrát vynechat")

    @classmethod
    def asking(cls, reading: Reading, choices: Choices, jobs: Mapping[str, Job]) -> "MappingForm":
        kinds = {
            "sheet": _sheets(reading, choices),
            "column": _columns(reading),
            "job": _titles(reading, jobs),
        }
        fields = {
            f"{kind}-{name.encode().hex()}": field
            for kind, asked in kinds.items()
            for name, field in islice(asked.items(), MOST_FIELDS)
        }
        form: MappingForm = type(cls.__name__, (cls,), fields)(
            skip_unknown_jobs=choices.skip_unknown_jobs
        )
        return form

    def of_kind(self, kind: str) -> list[Field]:
        return [field for field in self if field.name.startswith(f"{kind}-")]

    def choices(self) -> Choices:
        """Only what was changed: the rest is read as before."""
        columns = {_subject(f): f.data for f in self.of_kind("column") if f.data != f.default}
        jobs = {_subject(f): f.data for f in self.of_kind("job") if f.data not in ("", f.default)}
        sheets = [_subject(field) for field in self.of_kind("sheet") if field.data]
        return Choices(columns, jobs, sheets, self["skip_unknown_jobs"].data)


def _subject(field: Field) -> str:
    return bytes.fromhex(field.name.partition("-")[2]).decode()


def _sheets(reading: Reading, choices: Choices) -> dict[str, Field]:
    titles = dict.fromkeys(table.grid.title for table in reading.tables)
    return {
        title: BooleanField(f"Vynechat list „{title}“", default=title in choices.skipped_sheets)
        for title in titles
        if len(titles) > 1
    }


def _columns(reading: Reading) -> dict[str, Field]:
    fields: dict[str, Field] = {}
    for table in reading.tables:
        keys = {at: key for key, columns in table.claims.items() for at in columns}
        for at in sorted({*keys, *table.unread}):
            if (name := plain_name(table.labels[at])) not in fields:
                examples = "; ".join(value[:40] for value in islice(table.values(at), 3))
                fields[name] = SelectField(
                    table.labels[at],
                    choices={UNREAD: "Nečíst"} | LABELS,
                    default=keys.get(at, UNREAD),
                    description=examples and f"Například: {examples}",
                )
    return fields


def _titles(reading: Reading, jobs: Mapping[str, Job]) -> dict[str, Field]:
    offered = {UNREAD: "Žádná funkce podle D3: vynechat"} | {j.id: j.name for j in jobs.values()}
    return {
        name: SelectField(
            title.text,
            choices=offered if title.job else {"": "Vyberte…"} | offered,
            default=title.job,
            description=f"V souboru: {plural(title.rows, 'řádek', 'řádky', 'řádků')}",
        )
        for name, title in sorted(reading.titles.items(), key=lambda item: bool(item[1].job))
    }
