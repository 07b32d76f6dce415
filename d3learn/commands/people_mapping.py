"""The options of `people import` that map a file's columns and job titles."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from d3learn.people.import_mapping import Choices
from d3learn.people.import_reading import Reading, read_list
from d3learn.people.job_names import JobTitles
from d3learn.reading.document import Document
from d3learn.reading.people_columns import HEADINGS, LABELS, UNREAD
from d3learn.reading.tables import plain_name
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Job

HOW_TO_MAP_JOBS = (
    "Funkci přiřadíte volbou --job NÁZEV=FUNKCE, vynecháte volbou --job NÁZEV=-. "
    "Všechny neznámé vynechá --skip-unknown-jobs."
)
_FIELDS = f"Údaje jsou {', '.join(LABELS)}; pomlčka znamená nečíst."
_HOW_TO_MAP_COLUMNS = (
    f"Sloupec přiřadíte volbou --column ZÁHLAVÍ=ÚDAJ. {_FIELDS} List vynechá --skip-sheet NÁZEV."
)


@dataclass(frozen=True)
class MappingOptions:
    column: Sequence[str]
    job: Sequence[str]
    skip_sheet: Sequence[str]
    skip_unknown_jobs: bool

    def choices(self, jobs: Mapping[str, Job]) -> Choices:
        return Choices(
            {name: _key(meant) for name, meant in _pairs(self.column, "--column")},
            {name: _job(meant, jobs) for name, meant in _pairs(self.job, "--job")},
            list(self.skip_sheet),
            self.skip_unknown_jobs,
        )

    def read(
        self, document: Document, jobs: Mapping[str, Job], earlier: Choices, *, dry_run: bool
    ) -> Reading:
        """A dry run may leave job titles open, as long as it has somebody to show."""
        if absent := sorted(set(self.skip_sheet) - {grid.title for grid in document.grids}):
            raise Refusal(f"List „{absent[0]}“ v souboru není.", "--skip-sheet")
        choices = self.choices(jobs)
        reading = read_list(document, choices.over(earlier), jobs)
        if reading.questions:
            raise Refusal.of([*reading.questions, Problem(_HOW_TO_MAP_COLUMNS)])
        if reading.unknown and not (dry_run and reading.kept):
            raise Refusal.of([*reading.open, Problem(f"{HOW_TO_MAP_JOBS} {_offer(jobs)}")])
        labels = {plain_name(label) for table in reading.tables for label in table.labels}
        for name in sorted(choices.columns.keys() - labels):
            reading.notes.append(Problem(f"Sloupec „{name}“ v souboru není.", "--column"))
        return reading


def _pairs(given: Sequence[str], option: str) -> Iterator[tuple[str, str]]:
    for pair in given:
        name, _, meant = pair.rpartition("=")
        if not name.strip():
            raise Refusal(f"„{pair}“ nemá tvar NÁZEV=VÝZNAM.", option)
        yield plain_name(name), meant.strip()


def _key(meant: str) -> str:
    if meant in (UNREAD, *LABELS):
        return meant
    if meaning := HEADINGS.meaning(meant):
        return meaning[0]
    raise Refusal(f"Údaj „{meant}“ neznáme. {_FIELDS}", "--column")


def _job(meant: str, jobs: Mapping[str, Job]) -> str:
    if meant in (UNREAD, *jobs):
        return meant
    if job := JobTitles(jobs, {}).meanings(meant).get(meant):
        return job
    raise Refusal(f"Funkci „{meant}“ neznáme. {_offer(jobs)}", "--job")


def _offer(jobs: Mapping[str, Job]) -> str:
    return f"Funkce jsou: {'; '.join(f'{job.name} ({job.id})' for job in jobs.values())}."
