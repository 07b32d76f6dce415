"""What an office's sheet leaves unsaid: a question's kind, and a key shown by a mark or type."""

import re
from collections.abc import Sequence

from d3learn.questions.formats.emphasis import key_by_type
from d3learn.questions.formats.intake import Fields, Intake, Unsupported
from d3learn.questions.formats.lettered import LETTERS, key_letters
from d3learn.questions.formats.sheet import TRUTH, kind_of, row_fields
from d3learn.questions.question import Kind, read_number
from d3learn.reading.paragraphs import Paragraph, unread_text
from d3learn.reading.tables import Row, plain_name
from d3learn.refusal import Refusal

NO_ANSWER = "Otázka nemá možnosti ani odpověď."

_MARK = re.compile(
    r"^[*✓✔] ?(?=\w)|(?<=\S) ?[*✓✔]$| [(\[]správn(?:ě|á|á odpověď)[)\]]$| [–-] správně$", re.I
)
_LETTER_FIRST = re.compile(r"\(?([A-La-l])(?:\)\.?|\.(?=\s)|(?=\t| [(–-]|, čl))[\s,–-]*(.+)", re.S)
_ARTICLE = re.compile(r"\(?(?:viz )?((?:D ?3,? )?čl(?:\.|ánek) ?\d[^()]{0,40})\)?$")
_ORDERING = re.compile(r"\b(?:seřaď|uspořádej|očísluj)(?:te)?\b", re.IGNORECASE)
_MATCHING = re.compile(r"\b(?:přiřaď|spoj)(?:te)?\b", re.IGNORECASE)
_GAP = re.compile(r"(?:__|\.{3}|…)[\W_]*")
_SHORT_WORDS = 4


def sheet_fields(row: Row, lines: Sequence[Paragraph], intake: Intake) -> Fields:
    """`lines` are the question and its options as they were set."""
    cells = dict(row.cells)
    letters = [letter for letter in LETTERS if row[letter]]
    if not letters:
        cells |= {} if row["kind"] else _without_options(row)
        _check_gaps(row, cells.get("kind", ""))
    elif kind_of(row) in (None, Kind.SINGLE, Kind.MULTIPLE):
        cells |= _with_options(row, letters, lines, intake)
    return row_fields(Row(row.where, row.line, cells))


def _check_gaps(row: Row, kind: str) -> None:
    """The answers to several gaps would pass for wordings of one. Our own export, which names
    the kind as we do, means just that."""
    if row["kind"]:
        is_typed = kind_of(row) is Kind.SHORT and kind not in (Kind.SHORT, Kind.SHORT.label)
    else:
        is_typed = kind in (Kind.SHORT, Kind.NUMBER) or ";" in row["key"]
    if is_typed and len(_GAP.findall(row["text"])) > 1:
        raise Unsupported("Otázka má více míst k doplnění. Rozdělte ji na otázky s jedním.")


def _without_options(row: Row) -> dict[str, str]:
    key = row["key"]
    if not key:
        raise Unsupported(NO_ANSWER)
    if plain_name(key) in TRUTH or re.fullmatch(r"\(?[A-La-l]\)?(, ?[A-La-l]\)?)*", key):
        return {}
    if _MATCHING.search(row["text"]) or _ORDERING.search(row["text"]):
        raise Unsupported("Přiřazení ani seřazení nelze z tohoto zápisu přečíst.")
    if read_number(key) is not None:
        return {"kind": Kind.NUMBER}
    is_short = all(len(wording.split()) <= _SHORT_WORDS for wording in key.split(";"))
    return {"kind": Kind.SHORT if is_short and "\n" not in key else Kind.ORAL}


def _with_options(
    row: Row, letters: list[str], lines: Sequence[Paragraph], intake: Intake
) -> dict[str, str]:
    options = [row[letter] for letter in letters]
    cells = _plain_key(row, intake)
    key = cells["key"]
    named = re.findall("[A-L]", key.upper()) if re.fullmatch(r"[A-La-l\W]+", key) else []
    if not row["kind"] and _ORDERING.search(row["text"]) and sorted(named) == letters:
        steps = dict(zip(letters, (row[letter] for letter in named), strict=True))
        return cells | steps | {"kind": Kind.ORDER, "key": ""}
    is_choice = (
        row["kind"] or key in options or key.isdecimal() or (named and len(named) < len(letters))
    )
    if not is_choice and (_MATCHING.search(row["text"]) or _ORDERING.search(row["text"])):
        raise Unsupported("Přiřazení ani seřazení nelze z tohoto zápisu přečíst.")
    marked = [letter for letter in letters if _MARK.search(row[letter])]
    is_marked = not key or (key_letters(key) == marked and not row["kind"])
    if is_marked and 0 < len(marked) < len(letters):
        cells |= {letter: _MARK.sub("", row[letter]) for letter in marked}
        return cells | {"key": ", ".join(marked)}
    if not key:
        cells["key"], means = key_by_type(lines, row["text"], options)
        intake.infer(means)
    elif key.isdecimal() and key not in options and 0 < int(key[:3]) <= len(letters):
        cells["key"] = letters[int(key[:3]) - 1]
    elif key_letters(key):
        _compare_with_type(row, options, key, lines, intake)
    return cells


def _plain_key(row: Row, intake: Intake) -> dict[str, str]:
    """A key's letter may be followed by its option's words, an article or a remark."""
    key = row["key"]
    is_option = any(key.casefold() == row[letter].casefold() for letter in LETTERS)
    if "\t" in key and key_letters(key):
        raise Refusal("Klíč má pro otázku více sloupců. Ponechte jen ten pro tuto variantu.")
    if is_option or key_letters(key) or not (found := _LETTER_FIRST.fullmatch(key)):
        return {"key": key}
    letter, rest = found[1].upper(), found[2]
    cells = {"key": letter}
    if article := _ARTICLE.search(rest):
        rest, cells["articles"] = (
            rest[: article.start()],
            f"{row['articles']}\n{article[1]}".strip(),
        )
    if plain_name(rest) not in ("", plain_name(row[letter])):
        if re.search(r"(?<!\w)[A-La-l]\)", rest) or plain_name(rest) in (
            plain_name(row[x]) for x in LETTERS
        ):
            raise Refusal(f"Klíč „{key[:40]}“ ukazuje na více možností. Napište jen písmena.")
        intake.note(row.where, unread_text("Text za klíčem", rest))
    return cells


def _compare_with_type(
    row: Row, options: list[str], key: str, lines: Sequence[Paragraph], intake: Intake
) -> None:
    try:
        shown, means = key_by_type(lines, row["text"], options)
    except Refusal:
        return
    if shown and key_letters(shown) != sorted(key_letters(key)):
        intake.note(row.where, f"Platí napsaný klíč {key}, ale {means} označuje {shown}.")
