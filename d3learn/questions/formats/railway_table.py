"""Any table of questions, including the railway's usual one: a number, the question with its
options, and the article, with the key written like "(B)"."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from d3learn.questions.formats.intake import Fields, Intake, Unsupported, few
from d3learn.questions.formats.key_lists import pairs_across
from d3learn.questions.formats.lettered import LETTERS, key_letters, split_options
from d3learn.questions.formats.outline import NUMBERED
from d3learn.questions.formats.sheet import COLUMNS, TICKS, TRUTH, pictures_of
from d3learn.questions.formats.sheet_keys import sheet_fields
from d3learn.reading.grid import Grid
from d3learn.reading.paragraphs import stray_picture
from d3learn.reading.tables import (
    HEADER_WITHIN,
    Row,
    continues,
    header_of,
    plain_name,
    rows_of,
    unread_in,
)
from d3learn.refusal import Problem, Refusal

HEADING = "Řádek nemá číslo ani možnosti, vypadá jako nadpis nebo součet."
NO_OPTIONS = "Otázka nemá možnosti. Jejich sloupce nazvěte A, B, C, nebo přidejte „Typ“."

_NUMBERED = [column.key for column in COLUMNS if column.key.startswith("option ")]
_WRONG = [column.key for column in COLUMNS if column.key.startswith("wrong")]
_OPTION_START = re.compile(r"\(?[A-La-l](\)|[.:/]\s)")
_SECOND_OPTION = re.compile(r"(?<!\S)\(?[Bb](\)|[.:/]\s)\s*\S")
_LETTER = re.compile(r"\(?([A-La-l])[).]?")
_LABEL = re.compile(r"\(?([A-La-l])\)")
_KEY_CAPTION = re.compile("$|spr|odp|klic|reseni")
_TOTAL = re.compile(r"(?:celk|součet|suma|počet (?:bodů|otázek)|total|sum\b)[^?]*$", re.IGNORECASE)
_NUMBER = re.compile(r"\d+[.)]?")
_KEY = r"\( ?([A-L](?: ?, ?[A-L])*) ?\)"
_KEY_BESIDE = re.compile(_KEY, re.IGNORECASE)
_KEY_IN_TEXT = re.compile(rf"(?:[Ss]právn\w{{1,3}}(?: odpověď)?:? ?)?{_KEY}[^\S\n]*$", re.MULTILINE)


def holds_options(grid: Grid) -> bool:
    _, columns = header_of(grid, COLUMNS) or (None, set())
    named = {"A", "option 1", "options", "kind", *_WRONG} & columns
    return bool(named) or any(_SECOND_OPTION.search(c) for _, cells in grid.lines for c in cells)


def is_question_table(grid: Grid, before: Sequence[Grid]) -> bool:
    """Otherwise it only lays text out, or is about something else."""
    if _has_keys_across(grid):
        return False
    if _has_header(grid) or (before and _goes_on(grid, before)):
        return True
    return any(
        _SECOND_OPTION.search(cell) and not _OPTION_START.match(cell)
        for _, cells in grid.lines
        if sum(map(bool, cells)) > 1
        for cell in cells
    ) or _has_option_rows(grid)


def _has_keys_across(grid: Grid) -> bool:
    """Its row "Otázka, 1, 2, 3" looks like a header with numbered options."""
    return any(
        _KEY_CAPTION.match(plain_name(below[0]))
        and not below[0].endswith("?")
        and pairs_across("\t".join(above).strip(), "\t".join(below).strip(), grid.where)
        for (_, above), (_, below) in pairwise(grid.lines[:HEADER_WITHIN])
    )


def _has_option_rows(grid: Grid) -> bool:
    """Under a question whose number has a cell of its own."""
    rows = [[cell for cell in cells if cell] for _, cells in grid.lines]
    return any(
        len(row) > 1 and _NUMBER.fullmatch(row[0]) and _OPTION_START.match(under[0])
        for row, under in pairwise(rows)
    )


def _has_header(grid: Grid) -> bool:
    _, columns = header_of(grid, COLUMNS) or (None, set())
    # With no column A, a column C is "Č." typed without its háček.
    has_several = any(sum(map(bool, cells)) > 1 for _, cells in grid.lines)
    if len(columns) == 1 or {"A", "C"} & columns == {"C"}:
        return has_several and not holds_options(grid)
    return bool(columns)


def _goes_on(grid: Grid, before: Sequence[Grid]) -> bool:
    header = header_of(before[0], COLUMNS)
    numbered = any(_NUMBER.fullmatch(cells[0]) for _, cells in grid.lines)
    return bool(header and continues(grid, header[0])) and (numbered or holds_options(grid))


def question_rows(grids: Sequence[Grid], where: str, unread: list[Problem]) -> list[list[Row]]:
    """The rows of each question. Adds to `unread` what belongs to none."""
    headed, rows = list[Grid](), list[Row]()
    for grid in grids:
        if _has_header(grid) or (headed and _goes_on(grid, headed)):
            headed.append(grid)
        else:
            rows += _rows_without_header(grid)
    if headed:
        rows += map(_usual, rows_of(headed, where, COLUMNS))
        unread += unread_in(headed, COLUMNS)
    order = {grid.where: index for index, grid in enumerate(grids)}
    rows.sort(key=lambda row: order[row.grid.where] if row.grid else 0)
    _hang_pictures(grids, rows, unread)
    return list(_questions(rows)) if rows else []


def _hang_pictures(grids: Sequence[Grid], rows: list[Row], unread: list[Problem]) -> None:
    """A picture in a row with no text hangs under the question above it."""
    by_grid = {where: list(own) for where, own in groupby(rows, lambda r: r.grid and r.grid.where)}
    for grid in grids:
        own = by_grid.get(grid.where, [])
        lines = [row.line for row in own]
        for (line, _), cell in grid.typeset.items():
            pictures = [picture for each in cell for picture in each.pictures]
            if pictures and (at := bisect_right(lines, line)):
                own[at - 1].pictures.extend(pictures)
            else:
                unread += [Problem(stray_picture(each), grid.place(line)) for each in pictures]


def numbers_of(groups: Sequence[Sequence[Row]]) -> list[int | None]:
    """A table that numbers none of its questions is counted from 1."""
    found = [re.match(r"\d{1,4}(?!\d)", _numbered(group[0])["number"]) for group in groups]
    if not any(found):
        return list(range(1, len(groups) + 1))
    return [int(number[0]) if number else None for number in found]


def group_fields(group: Sequence[Row], listed: str, intake: Intake, is_understood: bool) -> Fields:
    """`listed` is its key from a list elsewhere. Where no column has options, those that were
    not understood may have them, so a key alone is not taken for a short answer."""
    intake.attach(pictures_of(group))
    group = [_numbered(group[0]), *group[1:]]
    row = _keyed(_lettered(group[0])) if _has_own_columns(group[0]) else _unpacked(group)
    if listed and row["key"] and key_letters(listed) != key_letters(row["key"]):
        raise Refusal(f"Otázka má více klíčů: {row['key'][:20]}, {listed[:20]}. Ponechte jeden.")
    row = replace(row, cells=row.cells | {"key": row["key"] or listed})
    is_typed = row["key"] and plain_name(row["key"]) not in TRUTH
    if not (row["A"] or row["kind"] or row["number"]) and _TOTAL.match(row["text"]):
        raise Unsupported(HEADING)
    is_understood = is_understood or _has_own_columns(group[0]) or "options" in group[0].cells
    if is_typed and not (row["A"] or row["kind"] or is_understood):
        raise Unsupported(NO_OPTIONS)
    keys = ("text", "options", *LETTERS, *_NUMBERED)
    lines = (line for each in group for key in keys for line in each.as_set(key))
    return sheet_fields(row, [] if row["kind"] and row["key"] else list(lines), intake)


def _usual(row: Row) -> Row:
    """A column "Odpověď" is the key, unless the key has one of its own."""
    if "answer" not in row.cells:
        return row
    name = "options" if "key" in row.cells else "key"
    positions = {name: row.positions["answer"]} | row.positions
    return replace(row, cells={name: row["answer"]} | row.cells, positions=positions)


def _numbered(row: Row) -> Row:
    """In a table with no column of numbers, the number may lead the question."""
    found = NUMBERED.match(row["text"])
    if row["number"] or row["kind"] or not found or not row["text"][found.end() :][:1].isupper():
        return row
    cells = {"number": found["number"], "text": row["text"][found.end() :]}
    return replace(row, cells=row.cells | cells)


def _lettered(row: Row) -> Row:
    """From numbered columns, or from a right answer beside wrong ones."""
    if wrong := [row[key] for key in _WRONG if row[key]]:
        cells = dict(zip(LETTERS, [row["key"], *wrong], strict=False)) | {"key": "A"}
        return replace(row, cells=row.cells | cells)
    if "A" in row.cells or "option 1" not in row.cells:
        return row
    cells = dict(zip(LETTERS, (row[key] for key in _NUMBERED), strict=True))
    places = (
        re.findall(r"\d+", row["key"])
        if re.fullmatch(r"\d\d?([ ,;+a]+\d\d?)*\.?", row["key"])
        else []
    )
    if places and all(row[f"option {place}"] for place in places):
        key = ", ".join(LETTERS[int(place) - 1] for place in places)
        if any(text == row["key"] and letter != key for letter, text in cells.items()):
            raise Refusal(f"„{row['key']}“ může být číslo možnosti i její text. Napište písmeno.")
        cells["key"] = key
    return replace(row, cells=row.cells | cells)


def _has_own_columns(row: Row) -> bool:
    if not {"A", "option 1", *_WRONG}.isdisjoint(row.cells):
        return True
    return bool(row["kind"]) and not (row["options"] or _SECOND_OPTION.search(row["text"]))


def _keyed(row: Row) -> Row:
    keys = _KEY_BESIDE.findall(row["articles"])
    if row["key"] or len(keys) != 1:
        return row
    cells = {"key": keys[0], "articles": _KEY_BESIDE.sub("", row["articles"])}
    return replace(row, cells=row.cells | cells)


def _rows_without_header(grid: Grid) -> Iterator[Row]:
    """The question is in the column that has options; the number before it, the rest after."""
    columns = Counter(
        index
        for _, cells in grid.lines
        for index, cell in enumerate(cells)
        if _SECOND_OPTION.search(cell)
    )
    after_labels = Counter(
        index
        for _, cells in grid.lines
        for index, cell in enumerate(cells[:-1], 1)
        if _LABEL.fullmatch(cell) and cells[index]
    )
    are_apart = after_labels.total() > columns.total() and _has_option_rows(grid)
    for at, _ in (after_labels if are_apart else columns).most_common(1):
        for line, cells in grid.lines:
            before, text, after = cells[:at], cells[at : at + 1], cells[at + 1 :]
            numbers = [cell for cell in before if _NUMBER.fullmatch(cell)][:1]
            if are_apart and _LABEL.fullmatch(label := "".join(before[-1:])):
                numbers, before = [label], [cell for cell in before if cell not in numbers]
            keys = [cell for cell in after if _LETTER.fullmatch(cell)]
            values = {
                "number": numbers,
                "text": [cell for cell in before if cell not in numbers] + text,
                "key": keys,
                "articles": [cell for cell in after if not _LETTER.fullmatch(cell)],
            }
            if len(keys) > 1:
                raise Refusal("Řádek má dvě správné odpovědi. Doplňte záhlaví.", grid.place(line))
            joined = {key: "\n".join(texts).strip() for key, texts in values.items()}
            yield Row(grid.place(line), line, joined, grid, {"text": at})


def _questions(rows: Sequence[Row]) -> Iterator[list[Row]]:
    """Options may stand in rows of their own under the question."""
    group: list[Row] = []
    for row in rows:
        if group and not _continues(row, group[0]):
            yield group
            group = []
        group.append(row)
    yield group


def _continues(row: Row, first: Row) -> bool:
    if _has_own_columns(row) or row["id"]:
        return False
    if row["number"] not in ("", first["number"]):
        return bool(_LETTER.fullmatch(row["number"]))
    return not row["text"] or bool(_OPTION_START.match(row["text"]))


def _option_rows(group: Sequence[Row]) -> Row | None:
    """Where each option has a row and the key's column ticks the right ones, or no labels."""
    rows = [row for row in group if row["options"]] or group[1:]
    texts = [row["options"] or row["text"] for row in rows]
    ticks = [row["key"] in ("*", "✓", "✔") or TICKS.get(plain_name(row["key"])) for row in rows]
    is_labelled = all(_OPTION_START.match(text) for text in texts)
    if len(rows) < 2 or not all(texts) or None in ticks or (not any(ticks) and is_labelled):
        return None
    if not any(ticks) and not rows[0]["options"]:
        return None
    if is_labelled:
        texts = split_options("\n".join(texts))[1]
    cells = dict(zip(LETTERS, few(texts), strict=False))
    key = ", ".join(letter for letter, tick in zip(LETTERS, ticks, strict=False) if tick)
    own = "" if rows[0] is group[0] else group[0]["key"]
    return _keyed(replace(group[0], cells=group[0].cells | cells | {"key": key or own}))


def _unpacked(group: Sequence[Row]) -> Row:
    """The same question as one row with a column for each option."""
    if rows := _option_rows(group):
        return rows
    lines = []
    for row in group:
        letter = _LETTER.fullmatch(row["number"])
        lines += [f"{letter[1]}) {row['text']}" if letter else row["text"], row["options"]]
    text = "\n".join(filter(None, lines))
    beside = "\n".join(row[column] for row in group for column in ("number", "articles"))
    keys = [row["key"] for row in group if row["key"]] or _KEY_BESIDE.findall(beside)
    if not keys:
        keys, text = _KEY_IN_TEXT.findall(text), _KEY_IN_TEXT.sub("", text)
    stem, options = split_options(text)
    if not options and len(unlabelled := group[0]["options"].split("\n")) > 1:
        stem, options = group[0]["text"], [line.removeprefix("– ") for line in unlabelled]
    if not options and not keys and not _NUMBER.fullmatch(group[0]["number"]):
        raise Unsupported(HEADING)
    if len(set(keys)) > 1:
        raise Refusal(f"Otázka má více klíčů: {', '.join(keys)[:40]}. Ponechte jeden.")
    if len(options) > len(LETTERS):
        raise Unsupported(f"Otázka má více než {len(LETTERS)} možností.")
    articles = [_KEY_BESIDE.sub("", row["articles"]).strip() for row in group]
    cells = {
        "text": stem,
        "key": keys[0] if keys else "",
        "articles": "\n".join(dict.fromkeys(filter(None, articles))),
    }
    lettered = dict(zip(LETTERS, options, strict=False))
    if "" in options and any(row.pictures for row in group):
        raise Unsupported("Možnosti otázky jsou obrázky.")
    if "" in options:
        raise Refusal(f"Možnost {LETTERS[options.index('')]} je prázdná.")
    return Row(group[0].where, group[0].line, group[0].cells | cells | lettered)
