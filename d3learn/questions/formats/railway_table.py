"""Any table of questions, including the railway's usual one: a number, the question with its
options, and the article, with the key written like "(B)"."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from d3learn.questions.formats.intake import Imported, Intake, Unsupported
from d3learn.questions.formats.lettered import LETTERS, split_options
from d3learn.questions.formats.sheet import COLUMNS, row_fields
from d3learn.reading.grid import Grid
from d3learn.reading.tables import Row, has_header, rows_of
from d3learn.refusal import Refusal

_OPTION_START = re.compile(r"\(?[A-La-l](\)|[.:/]\s)")
_SECOND_OPTION = re.compile(r"(?<!\S)\(?[Bb](\)|[.:/]\s)\s*\S")
_LETTER = re.compile(r"\(?([A-La-l])[).]?")
_NUMBER = re.compile(r"\d+[.)]?")
_KEY = r"\( ?([A-L](?: ?, ?[A-L])*) ?\)"
_KEY_BESIDE = re.compile(_KEY, re.IGNORECASE)
_KEY_IN_TEXT = re.compile(rf"(?:[Ss]právn\w{{1,3}}(?: odpověď)?:? ?)?{_KEY}[^\S\n]*$", re.MULTILINE)


def read_question_table(grids: Sequence[Grid], where: str) -> Imported:
    rows = rows_of(grids, where, COLUMNS) if has_header(grids, COLUMNS) else []
    # With no column A, a column C is "Č." typed without its háček.
    if not rows or len(rows[0].cells) < 2 or {"A", "C"} & set(rows[0].cells) == {"C"}:
        rows = [row for grid in grids for row in _rows_without_header(grid)] or rows
    if not rows:
        raise Refusal(
            "V souboru nejsou žádné otázky. Tabulka má mít sloupec „Otázka“; "
            "číst lze také GIFT, Aiken a Moodle XML.",
            where,
        )
    intake = Intake()
    for group in _questions(rows):
        with intake.question(group[0].where) as fields:
            first = group[0]
            fields |= row_fields(_keyed(first) if _has_own_columns(first) else _unpacked(group))
    return intake.result()


def _has_own_columns(row: Row) -> bool:
    return "A" in row.cells or (bool(row["kind"]) and not _SECOND_OPTION.search(row["text"]))


def _keyed(row: Row) -> Row:
    keys = _KEY_BESIDE.findall(row["articles"])
    if row["key"] or len(keys) != 1:
        return row
    cells = {"key": keys[0], "articles": _KEY_BESIDE.sub("", row["articles"])}
    return Row(row.where, row.line, row.cells | cells)


def _rows_without_header(grid: Grid) -> Iterator[Row]:
    """The question is in the column that has options; the number before it, the rest after."""
    columns = Counter(
        index
        for _, cells in grid.lines
        for index, cell in enumerate(cells)
        if _SECOND_OPTION.search(cell)
    )
    for at, _ in columns.most_common(1):
        for line, cells in grid.lines:
            before, text, after = cells[:at], cells[at : at + 1], cells[at + 1 :]
            numbers = [cell for cell in before if _NUMBER.fullmatch(cell)][:1]
            keys = [cell for cell in after if _LETTER.fullmatch(cell)]
            values = {
                "number": numbers,
                "text": [cell for cell in before if cell not in numbers] + text,
                "key": keys,
                "articles": [cell for cell in after if not _LETTER.fullmatch(cell)],
            }
            if len(keys) > 1:
                raise Refusal("Řádek má dvě správné odpovědi. Doplňte záhlaví.", grid.place(line))
            yield Row(grid.place(line), line, {k: "\n".join(v).strip() for k, v in values.items()})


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


def _unpacked(group: Sequence[Row]) -> Row:
    """The same question as one row with a column for each option."""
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
    has_key = any(_LETTER.fullmatch(key) or key.lower() in ("ano", "ne") for key in keys)
    if not options and not has_key and not _NUMBER.fullmatch(group[0]["number"]):
        raise Unsupported("Řádek nemá číslo ani možnosti, vypadá jako nadpis.")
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
    if "" in options:
        raise Refusal(f"Možnost {LETTERS[options.index('')]} je prázdná.")
    return Row(group[0].where, group[0].line, group[0].cells | cells | lettered)
