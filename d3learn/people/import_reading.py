"""A personnel file read with an organisation's mapping: its rows, or what is still to be mapped."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from d3learn.czech import plural
from d3learn.people.import_mapping import Choices
from d3learn.people.job_names import JobTitles
from d3learn.reading.document import Document
from d3learn.reading.people_columns import COLUMNS, UNREAD
from d3learn.reading.people_file import PeopleList, PersonRow, distinct_rows, read_people
from d3learn.reading.people_tables import Table, tables_in
from d3learn.reading.tables import plain_name, read_document
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Job

MOST_NOTES = 1_000


@dataclass
class Title:
    text: str
    where: str
    job: str  # an id, UNREAD, or "" while it is unknown
    rows: int = 0

    @property
    def problem(self) -> Problem:
        return Problem(f"Funkci „{self.text}“ neznáme.", self.where)


@dataclass
class Reading:
    tables: list[Table]
    questions: list[Problem] = field(default_factory=list)  # about columns
    titles: dict[str, Title] = field(default_factory=dict)  # by their plain names
    unknown: list[Title] = field(default_factory=list)
    kept: list[tuple[PersonRow, list[str]]] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)

    @property
    def open(self) -> list[Problem]:
        return [*self.questions, *(title.problem for title in self.unknown)]

    def rows(self) -> list[PersonRow]:
        """Those whose jobs are known, with the jobs as ids. Never none."""
        if rows := distinct_rows(self.kept):
            return rows
        cause = "Po vynechání funkcí nezbyla" if self.titles else "Pod záhlavím tabulky není"
        empty = Problem(f"{cause} žádná osoba.", self.tables[0].grid.where)
        raise Refusal.of(self.open or [empty, *self.notes[:20]])


def open_list(data: bytes, where: str) -> Document:
    document = read_document(data, where, COLUMNS)
    if not any(grid.lines for grid in document.grids):
        empty = Problem("Soubor neobsahuje žádnou tabulku s údaji.", where)
        raise Refusal.of([empty, *document.unread[:20]])
    return document.tables_only()


def read_list(document: Document, choices: Choices, jobs: Mapping[str, Job]) -> Reading:
    reading = Reading(tables_in(document.grids, choices.columns))
    notes = list(document.unread)
    found = read_people(_understood(reading, choices, notes))
    notes += _sort_by_job(reading, found, JobTitles(jobs, choices.jobs), choices.skip_unknown_jobs)
    # Notes on whole sheets and columns come before those on single rows, which may be many.
    notes += sorted(found.notes, key=lambda note: note.where.rpartition(":")[2].isdecimal())
    reading.notes = list(dict.fromkeys(notes))
    if (more := len(reading.notes) - MOST_NOTES) > 0:
        reading.notes[MOST_NOTES:] = [Problem(f"Dalších upozornění: {more}.")]
    return reading


def _understood(reading: Reading, choices: Choices, notes: list[Problem]) -> list[Table]:
    """A table that nearly has the columns is a question: its people must not go missing."""
    tables = []
    for table in reading.tables:
        if table.grid.title in choices.skipped_sheets:
            notes.append(Problem(f"List „{table.grid.title}“ se vynechá.", table.grid.where))
        else:
            tables.append(table)
    if not tables:
        reading.questions.append(Problem("Aspoň jeden list se musí číst."))
        return []
    best = max(tables, key=lambda table: (not table.questions, len(table.claims), len(table.body)))
    for table in tables:
        if table is best or (len(table.claims) > 1 and table.body):
            reading.questions += table.questions
        elif table.questions:
            name = f"List „{table.grid.title}“" if table.grid.title else "Tabulka"
            start = " ".join(filter(None, table.header[1] or table.body[0][1]))[:80]
            message = f"{name} („{start}“) nemá známé sloupce, a tak se nečte."
            notes.append(Problem(message, table.where))
    return [table for table in tables if not table.questions]


def _sort_by_job(
    reading: Reading, found: PeopleList, titles: JobTitles, skip_unknown: bool
) -> list[Problem]:
    ids: dict[str, str] = {}
    places = {row.job: row.where for row, _ in reversed(found.rows)}
    for text, count in Counter(row.job for row, _ in found.rows if row.job).items():
        meanings = titles.meanings(text)
        ids[text] = ",".join(job for job in meanings.values() if job not in ("", UNREAD))
        for part, job in meanings.items():
            reading.titles.setdefault(
                plain_name(part), Title(part, places[text], job)
            ).rows += count
    reading.kept = [
        (replace(row, job=ids.get(row.job, "")), faults)
        for row, faults in found.rows
        if not row.job or ids[row.job]
    ]
    notes = []
    for title in reading.titles.values():
        if title.job == UNREAD or (skip_unknown and not title.job):
            rows = plural(title.rows, "řádek", "řádky", "řádků")
            notes.append(Problem(f"Funkce „{title.text}“ se vynechá ({rows}).", title.where))
        elif not title.job:
            reading.unknown.append(title)
    return notes
