"""A file as an office keeps it: tables, numbered paragraphs and lists of keys, in any mixture."""

import re
from collections.abc import Iterator
from dataclasses import replace

from d3learn.questions.formats.intake import Imported, Intake
from d3learn.questions.formats.key_lists import KEY_TITLE, ListedKey, assign
from d3learn.questions.formats.outline import Outline
from d3learn.questions.formats.railway_table import (
    HEADING,
    NO_OPTIONS,
    group_fields,
    holds_options,
    is_question_table,
    numbers_of,
    question_rows,
)
from d3learn.questions.formats.sheet import COLUMNS
from d3learn.questions.formats.sheet_keys import NO_ANSWER
from d3learn.questions.formats.typed_test import block_fields
from d3learn.reading.document import Document
from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import Paragraph, Run, stray_picture, unread_text
from d3learn.reading.tables import UNREAD_COLUMN, Column, has_header, rows_of, unread_in
from d3learn.refusal import Problem, Refusal

_NO_QUESTIONS = (
    "V souboru nejsou žádné otázky. Test má mít číslované otázky s možnostmi a), b), c), "
    "tabulka sloupce „Otázka“, „A“, „B“, „C“ a „Správná odpověď“; "
    "číst lze také GIFT, Aiken a Moodle XML."
)
_NAMES = {column.key: column.names for column in COLUMNS}
_KEY_COLUMNS = [
    Column("number", (*_NAMES["number"], "Otázka"), required=True),
    Column("key", (*_NAMES["key"], *_NAMES["answer"]), required=True),
]
_MAX_NAMED = 20


def read_office_file(document: Document, where: str) -> Imported:
    intake, unread = Intake(), list(document.unread)
    tables, lines, keys = list[Grid](), list[Paragraph](), list[ListedKey]()
    for part in document.body:
        if isinstance(part, Paragraph):
            lines.append(part)
        elif listed := _key_table(part):
            keys += listed
            unread += unread_in([part], _KEY_COLUMNS)
        elif is_question_table(part, tables):
            tables.append(part)
        elif part.source == "docx":
            lines += _lines_of(part)
        elif (own := list(_sheet_lines(part))) and ((read := Outline(own)).keys or _asks(read)):
            lines += own
        elif part.source != "csv" and (part.lines or part.typeset):
            unread.append(Problem("Na listu nejsou otázky ani klíč, a tak se nečetl.", part.where))
    outline, groups = Outline(lines), question_rows(tables, where, unread)
    for problem in unread:
        intake.note(problem.where, problem.message)
    for stray in outline.strays:
        _name_stray(stray, intake)
    # A numbered heading has no key, though it shares its number with a question that has.
    with_options = {block.number for block in outline.blocks if block.options}
    numbers = [
        b.number if b.options or b.number not in with_options else None for b in outline.blocks
    ]
    listed_keys = assign([*numbers_of(groups), *numbers], [*keys, *outline.keys], intake)
    is_understood = not any(problem.message.startswith(UNREAD_COLUMN) for problem in unread)
    for index, group in enumerate(groups):
        with intake.question(group[0].where) as fields:
            fields |= group_fields(group, listed_keys.get(index, ""), intake, is_understood)
    for index, block in enumerate(outline.blocks, len(groups)):
        with intake.question(block.where) as fields:
            fields |= block_fields(block, listed_keys.get(index, ""), intake)
    try:
        imported = intake.result()
        if not imported.questions and all(
            s.reason in (HEADING, NO_ANSWER, NO_OPTIONS) for s in imported.skipped
        ):
            raise Refusal(_NO_QUESTIONS, where)
    except Refusal as refusal:
        # What was not read is often the cause.
        raise Refusal.of([*refusal.problems, *dict.fromkeys(unread[:_MAX_NAMED])]) from refusal
    return imported


def _asks(outline: Outline) -> bool:
    return any(not block.is_open for block in outline.blocks)


def _name_stray(line: Paragraph, intake: Intake) -> None:
    if line.text:
        intake.note(line.where, unread_text("Text mimo otázky", line.text))
    for picture in line.pictures:
        intake.note(line.where, stray_picture(picture))


def _key_table(grid: Grid) -> list[ListedKey]:
    """Of a table that has numbers and keys under a header, and no options."""
    if grid.source == "csv" or not has_header([grid], _KEY_COLUMNS) or holds_options(grid):
        return []
    try:
        rows = rows_of([grid], grid.where, _KEY_COLUMNS)
    except Refusal:  # pairs of columns side by side, which are read as lines
        return []
    numbered = [row for row in rows if re.fullmatch(r"\d{1,4}[.)]?", row["number"]) and row["key"]]
    lettered = sum(len(row["key"]) < 3 and not row["key"].isdecimal() for row in numbered)
    asks = any(cell.endswith("?") for _, cells in grid.lines for cell in cells)
    if asks and 2 * lettered <= len(rows) and not KEY_TITLE.match(grid.title):
        return []
    return [ListedKey(row.where, int(row["number"].rstrip(".)")), row["key"]) for row in numbered]


def _sheet_lines(grid: Grid) -> Iterator[Paragraph]:
    if KEY_TITLE.match(grid.title):
        yield Paragraph(grid.where, (Run("Klíč"),))
    yield from _lines_of(grid)


def _lines_of(grid: Grid) -> Iterator[Paragraph]:
    """A row as one line with tabs, unless its cells have several."""
    for line, row in grid.rows_as_set():
        if all(len(cell) == 1 for cell in row):
            runs = [run for (cell,) in row for run in (Run("\t"), *cell.runs)]
            pictures = tuple(picture for (cell,) in row for picture in cell.pictures)
            yield Paragraph(grid.place(line), tuple(runs), pictures)
        else:
            for count, each in enumerate((each for cell in row for each in cell), 1):
                yield replace(each, where=f"{grid.where}, řádek {line}, odstavec {count}")
