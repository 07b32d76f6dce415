"""Keys that stand apart from their questions: "Klíč: 1b, 2a", a list, or a table."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from d3learn import czech
from d3learn.questions.formats.intake import MAX_QUESTIONS, Intake
from d3learn.reading.paragraphs import unread_text
from d3learn.refusal import Refusal

KEY_TITLE = re.compile(
    r"(?:(?:varianta|test|skupina) \w{1,3}\W{1,3})?"
    r"(?:kl[ií][cč]|(?:spr[aá]vn[aáeé] )?(?:[rř]e[sš]en[ií]|odpov[eě]di)"
    r"|v[yý]sledky|vyhodnocení|answer key)"
    r"(?:\W{1,3}(?:k|ke|pro|na|testu|spr[aá]vn\w+|odpov\w+|ot[aá]zek|varian\w+|skupin\w+)\b[^:?]{0,60})?"
    r"\s*(?::|$)\s*",
    re.IGNORECASE,
)
_WIDEST_ROWS = 2000  # characters
_NUMBER = r"(?:(?:otázka|ot\.) ?(?:č\. ?)?)?(\d{1,4})"
_LETTERS = r"\(?(?:[a-l]|(?-i:[A-L]{2,4}))\)?(?: ?(?:[,+]|a ) ?[a-l]\)?(?!\w)){0,11}"
_PAIR = re.compile(rf"{_NUMBER}[\s.):=/–—-]{{0,5}}({_LETTERS}|ano|ne)(?![^\W\d])[\s,;.|]*", re.I)
_ENTRY = re.compile(rf"{_NUMBER}(?:[.):]|\t| [=–—-])[\s=–—-]*(\S.*)", re.IGNORECASE)


@dataclass(frozen=True)
class ListedKey:
    where: str
    number: int
    key: str


def check_keys(count: int, where: str) -> None:
    if count > MAX_QUESTIONS:
        raise Refusal(f"Soubor má více než {czech.number(MAX_QUESTIONS)} klíčů.", where)


def pairs_in(text: str, where: str) -> list[ListedKey]:
    """Of a line that holds nothing but numbers with letters."""
    keys: list[ListedKey] = []
    at = 0
    while found := _PAIR.match(text, at):
        keys.append(ListedKey(where, int(found[1]), found[2]))
        at = found.end()
        check_keys(len(keys), where)
    return keys if at == len(text) else []


def entry_in(text: str, where: str) -> list[ListedKey]:
    """Of a line under a key's title, where words may follow the number too."""
    found = _ENTRY.fullmatch(text)
    return pairs_in(text, where) or ([ListedKey(where, int(found[1]), found[2])] if found else [])


def pairs_across(numbers: str, letters: str, where: str) -> list[ListedKey]:
    """Of a row of numbers over a row of letters. Either may start with a caption."""
    if len(numbers) + len(letters) > _WIDEST_ROWS:
        return []
    above, below = (row.split("\t" if "\t" in row else None) for row in (numbers, letters))
    if above and not above[0][:1].isdecimal():
        above, below = above[1:], below[len(below) >= len(above) :]
    if len(above) < 2 or len(above) != len(below) or not above[0].rstrip(".").isdecimal():
        return []
    keys = [pairs_in(f"{number} {key}", where) for number, key in zip(above, below, strict=True)]
    return [key for (key,) in keys] if all(len(each) == 1 for each in keys) else []


def assign(
    numbers: Sequence[int | None], keys: Sequence[ListedKey], intake: Intake
) -> dict[int, str]:
    """By index in `numbers`. Where variants number alike, their keys follow in the same order."""
    asked, listed = (
        defaultdict[int | None, list[int]](list),
        defaultdict[int, list[ListedKey]](list),
    )
    for index, number in enumerate(numbers):
        asked[number].append(index)
    for key in keys:
        listed[key.number].append(key)
    assigned: dict[int, str] = {}
    for number, found in listed.items():
        if not asked[number]:
            message = unread_text(f"Otázka {number} v souboru není. Její klíč", found[0].key)
            intake.note(found[0].where, message)
        elif len(found) == len(asked[number]):
            assigned |= zip(asked[number], (each.key for each in found), strict=True)
        else:
            raise Refusal(
                f"Nelze poznat, který klíč patří ke které otázce: otázek s číslem {number} je "
                f"{len(asked[number])}, klíčů {len(found)}. Nahrajte každou variantu zvlášť.",
                found[0].where,
            )
    return assigned
