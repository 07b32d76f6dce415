"""The lines of a typed test, sorted into questions, listed keys and what belongs to neither."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from d3learn.questions.formats.intake import check_count
from d3learn.questions.formats.key_lists import (
    KEY_TITLE,
    ListedKey,
    check_keys,
    entry_in,
    pairs_across,
    pairs_in,
)
from d3learn.reading.paragraphs import Paragraph
from d3learn.refusal import Refusal

MAX_QUESTION_LINES = 500

NUMBERED = re.compile(
    r"(?:(?P<word>(?i:ot[aá]zka|úloha))\s*(?:č\.\s*)?)?(?P<part>\d{1,2}\.(?=\d+\.?\s+[^\Wa-z\d]))?"
    r"(?P<number>\d{1,4})(?P<closing>\s?\.\)|\s?[.)/](?!\d)|(?(word)\s?[:–-]?|(?(part)|(?!))))\s*"
)
OPTION = re.compile(r"(?P<tick>[*✓✔☒☑☐□○]\s*)?\(?(?P<letter>[A-La-l])(?:[\s.]?\)|[.:/](?=\s|$))\s*")
BULLET = re.compile(r"[-–•*▪◦○□☐☒☑]\s+")
ANSWER = re.compile(
    r"[(\[]?(?:answer|spr[aá]vn[aáeéě](?: (?:odpov[eě][dď]i?|možnost|varianta|řešení))?"
    r"|spr\. ?odp\."
    r"|(?:vzorová )?odpov[eě][dď]|odp\.|[rř]e[sš]en[ií]|kl[ií][cč])(?: je| jsou)?"
    r"(?:\s*[:=]|\s+[–-]|\s(?=\(?[a-l]\)?[.\])]?$))\s*",
    re.IGNORECASE,
)
_EXPLANATION = re.compile(r"(?:vysvětlení|zdůvodnění|odůvodnění)\s*:\s*", re.IGNORECASE)
_SOURCE = re.compile(
    r"(?:zdroj|článek|ustanovení)\s*:\s*"
    r"|(?=\(?(?:viz )?(?:D ?\d,? )?(?:čl\.|článek) ?\d[^?]{0,40}$)"
    r"|(?=\((?-i:[A-L])\)$)",
    re.IGNORECASE,
)
_BARE_NUMBER = re.compile(r"^(\d{1,3})\s+(?=[A-ZÁČĎÉÍŇÓŘŠŤÚŽ])")
_SECOND = re.compile(r"\s\(?[bB]\)")
_MATCHING = re.compile(r"\b(?:přiřaď|spoj)(?:te)?\b", re.IGNORECASE)
_ILLUSTRATED = re.compile(r"obráz|obr\.|náčrt|fotograf|schéma", re.IGNORECASE)
_BEFORE_NUMBER = re.compile(r"\b(?:(?:čl|odst|č)\.|článku|článek|bodu|odstavce)$")
_LOOKAHEAD = 30  # lines


@dataclass
class Block:
    """One question as it was typed. `last` is the part that a wrapped line would continue."""

    where: str
    number: int | None = None
    lines: list[Paragraph] = field(default_factory=list)
    stem: list[str] = field(default_factory=list)
    options: list[str] = field(default_factory=list)  # with their labels
    answers: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    explanation: list[str] = field(default_factory=list)
    last: list[str] = field(default_factory=list)
    listing: tuple[int, str] = (0, "")  # the last number of a list in the stem, and its closing

    @property
    def letters(self) -> list[str]:
        return [found["letter"] for text in self.options if (found := OPTION.match(text))]

    @property
    def is_open(self) -> bool:
        return not (self.options or self.answers)

    def add(self, part: list[str], text: str, line: Paragraph) -> None:
        part.append(text)
        self.last = part
        self._hold(line)

    def extend(self, text: str, line: Paragraph) -> None:
        self.last[-1] = f"{self.last[-1]} {text}".strip()
        self._hold(line)

    def _hold(self, line: Paragraph) -> None:
        self.lines.append(line)
        if len(self.lines) > MAX_QUESTION_LINES:
            raise Refusal(f"Otázka má více než {MAX_QUESTION_LINES} řádků.", self.where)


class Outline:
    def __init__(self, lines: Sequence[Paragraph]) -> None:
        self.blocks: list[Block] = []
        self.keys: list[ListedKey] = []
        self.strays: list[Paragraph] = []
        self._lines, self._texts = lines, [line.text.replace("\xa0", " ") for line in lines]
        self._block: Block | None = None
        self._pending: list[Paragraph] = []  # a heading, or the stem of a question with no number
        self._in_key = False
        self._at = 0
        while self._at < len(lines):
            line, text = lines[self._at], self._texts[self._at]
            if not text:
                (self._block.lines if self._is_open() and self._block else self._pending).append(
                    line
                )
            elif not any(
                take(line, text) for take in (self._key, self._part, self._number, self._option)
            ):
                self._plain(line, text)
            self._at += 1
        self._settle()

    def _is_open(self) -> bool:
        return self._block is not None and self._block.is_open

    def _ahead(self) -> list[str]:
        return self._texts[self._at + 1 : self._at + _LOOKAHEAD]

    def _next_label(self) -> str:
        """The number or letter of the next line that has one, or "=" for a key."""
        for text in self._ahead():
            if found := NUMBERED.match(text):
                return found["number"]
            if found := OPTION.match(text):
                return found["letter"].lower()
            if ANSWER.match(text):
                return "="
        return ""

    def _key(self, line: Paragraph, text: str) -> bool:
        block, title = self._block, KEY_TITLE.match(text)
        if block and not block.answers and ANSWER.match(text) and _MATCHING.search(block.stem[0]):
            return False
        rest, following = text[title.end() :] if title else text, "".join(self._ahead()[:1])
        if keys := pairs_across(rest, following, line.where):
            self._at += 1
        elif self._in_key and self._next_label() != "a" and not text.endswith("?"):
            keys = entry_in(rest, line.where)
        elif title or not self._is_open() or len(pairs_in(text, "")) > 1:
            keys = pairs_in(rest, line.where)
        starts_list = bool(title and not rest) and self._next_label() != "a" and self._lists_keys()
        if keys or starts_list:
            self._settle()
            self._block, self._in_key = None, True
            self.keys += keys
            check_keys(len(self.keys), line.where)
        return bool(keys or starts_list)

    def _lists_keys(self) -> bool:
        """A bare "Řešení:" may as well lead the answer to one question."""
        if self._is_open() and self._block and self._block.number == 1:
            return False
        return any(
            re.match(r"(?i)(otázka\W+|č\.\s+)?0?1(?!\d)", text) for text in self._ahead()[:3]
        )

    def _part(self, line: Paragraph, text: str) -> bool:
        if not (block := self._block) and not (self._pending and ANSWER.match(text)):
            return False
        if found := ANSWER.match(text):
            if found.end() == len(text) and self._is_open() and self._next_label() == "a":
                return False  # the last words of a stem, such as "klíč:"
            if not block or (block.answers and self._pending and block.number is None):
                block = self._start_unnumbered()
            part = block.answers
        elif block and (found := _EXPLANATION.match(text)):
            part = block.explanation
        elif block and (found := _SOURCE.match(text)) and not self._goes_on(line, text):
            part = block.sources
        else:
            return False
        self._settle()
        block.add(part, text[found.end() :].removesuffix("]"), line)
        return True

    def _goes_on(self, line: Paragraph, text: str) -> bool:
        """A sentence may be broken just before its "čl. 263"."""
        ended = self._texts[self._at - 1].endswith((".", "?", ":"))
        return line.wrapped and not ended and text[0].islower() and not text.endswith(")")

    def _number(self, line: Paragraph, text: str) -> bool:
        if _BARE_NUMBER.match(text) and self._next_label() == "a" and not self._is_open():
            text = _BARE_NUMBER.sub(r"\1. ", text)
        if not (found := NUMBERED.match(text)):
            return False
        number, rest, block = int(found["number"]), text[found.end() :], self._block
        if block and not found["word"]:
            is_next = number == (block.number or 0) + 1
            if block.is_open and self._is_listed(
                block, found, is_next and rest.endswith(("?", ":"))
            ):
                block.listing = number, found["closing"]
                block.add(block.stem, text, line)
                return True
            if line.wrapped and self._is_mid_question(block, is_next):
                return False
            is_doubted = not is_next or self._next_label() == found["number"]
            if line.wrapped and is_doubted and not rest[:1].isupper():
                return False
        own = []
        has_picture = any(each.pictures for each in self._lines[self._at : self._at + 2])
        if _ILLUSTRATED.search(rest) and not has_picture:
            while self._pending and not self._pending[-1].text:
                own.append(self._pending.pop())
        block = self._start(Block(line.where, number, own[::-1]))
        block.add(block.stem, line.text[len(line.text) - len(rest) :], line)
        return True

    def _is_mid_question(self, block: Block, is_next: bool) -> bool:
        """The number ends a reference, or the question's next option is still to come."""
        if not is_next and _BEFORE_NUMBER.search(self._texts[self._at - 1]):
            return True
        if block.last is not block.options or not (letters := block.letters):
            return False
        return self._next_label() == chr(ord(letters[-1].lower()) + 1)

    def _is_listed(self, block: Block, found: re.Match[str], asks_next: bool) -> bool:
        count, closing = block.listing
        if int(found["number"]) != count + 1:
            return False
        if count:
            return found["closing"] == closing and not asks_next
        return self._next_label() == "2" and not found.string.endswith("?")

    def _option(self, line: Paragraph, text: str) -> bool:
        if not (found := OPTION.match(text)) or line.heading:
            return False
        block, letter = self._block, found["letter"]
        seen = block.letters if block else []
        if letter in "aA" and not self._is_open():
            if self._next_label() not in ("b", "c") and not _SECOND.search(text):
                return False
            if block and seen and letter not in seen and not block.answers and block.number:
                # The letters so far marked statements, and the options only begin.
                block.stem += [*block.options, *(each.text for each in self._pending)]
                block.options, self._pending = [], []
            elif any(each.text for each in self._pending) or not block:
                block = self._start_unnumbered()
        elif (
            not block
            or (letter in seen and line.wrapped)
            or (seen and letter.isupper() != seen[0].isupper() and self._next_label().isdecimal())
            or ord(letter.lower()) - ord("a") > len(seen) + 3
        ):
            return False
        elif block.options:
            for each in self._pending:
                block.last = block.options
                block.extend(each.text, each)
            self._pending = []
        block.add(block.options, text, line)
        return True

    def _plain(self, line: Paragraph, text: str) -> None:
        block = self._block
        if not block or self._pending or line.heading:
            self._pending.append(line)
        elif block.is_open:
            is_item = BULLET.match(text) or "\t" in text or block.last is not block.stem
            goes_on = line.wrapped and not is_item and not block.stem[-1].endswith(("?", ":"))
            if goes_on:
                block.extend(text, line)
            else:
                block.add(block.stem, line.text, line)
        elif not block.last[-1] or (
            (text[0].islower() or line.wrapped) and self._next_label() != "a"
        ):
            block.extend(text, line)
        elif block.last is block.answers and not block.options and BULLET.match(text):
            block.answers[-1] += f"\n{text}"
        else:
            self._pending.append(line)

    def _start(self, block: Block) -> Block:
        self._settle()
        self.blocks.append(block)
        check_count(len(self.blocks), block.where)
        self._block, self._in_key = block, False
        return block

    def _start_unnumbered(self) -> Block:
        """A title before the first question is no sentence, and no part of its stem."""
        lines = self._pending
        starts = [
            index
            for index, line in enumerate(lines)
            if line.text and not line.wrapped and not line.text[0].islower()
        ]
        is_cut = not self.blocks or self.blocks[-1].number is not None
        headings = [index + 1 for index, line in enumerate(lines[:-1]) if line.heading]
        start = starts[-1] if starts and is_cut else 0
        while start and lines[start - 1].text.endswith("."):
            start -= 1
        start = max([start, *headings])
        self._pending, own = lines[:start], lines[start:]
        where = (own or self._lines[self._at : self._at + 1])[0].where
        block = self._start(Block(where, None, own, [line.text for line in own] or [""]))
        block.last = block.stem
        return block

    def _settle(self) -> None:
        """A picture straight under a question is its own; other loose lines are nobody's."""
        own = list(takewhile(lambda line: not line.text, self._pending)) if self._block else []
        if self._block:
            self._block.lines += own
        self.strays += self._pending[len(own) :]
        self._pending = []
