"""Typed text as words, with case, diacritics and punctuation set aside."""

import re
import unicodedata
from dataclasses import dataclass

from d3learn.czech import fold
from d3learn.refusal import Refusal

MAX_CHARACTERS = 600
MAX_WORDS = 100

# A unit may touch its figures: km8,3 and 9h25.
_WORD = re.compile(r"[0-9]+(?:[.:,][0-9]+)?|(?i:km|hod|h)(?=[0-9])|[^\W_]+")
_PAUSE = re.compile(r"[.,;:!?(\n–—]| - ")


@dataclass(frozen=True)
class Word:
    text: str
    key: str
    gap: str = " "  # what stands between it and the word before

    @property
    def joint(self) -> str:
        return self.gap if self.gap in ("-", "'", "’") else " "

    @property
    def after_pause(self) -> bool:
        return bool(_PAUSE.search(self.gap))


Words = tuple[Word, ...]


def read_words(text: str) -> Words:
    """The words of a call that someone typed, within the limits."""
    if len(text) > MAX_CHARACTERS:
        raise Refusal(f"Hovor může mít nejvýše {MAX_CHARACTERS} znaků.", "text")
    words = split_words(text)
    if len(words) > MAX_WORDS:
        raise Refusal(f"Hovor může mít nejvýše {MAX_WORDS} slov.", "text")
    return words


def split_words(text: str) -> Words:
    # Pasted text brings soft hyphens and zero-width marks, which would cut a word in two.
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    plain = unicodedata.normalize("NFKC", visible)
    words, end = [], 0
    for match in _WORD.finditer(plain):
        gap, end = plain[end : match.start()], match.end()
        words.append(Word(match[0], fold(match[0]), gap))
    return tuple(words)


def key_at(words: Words, index: int) -> str:
    return words[index].key if index < len(words) else ""


def keys_of(text: str) -> tuple[str, ...]:
    return tuple(word.key for word in split_words(text))


def text_of(words: Words) -> str:
    return "".join((word.joint if n else "") + word.text for n, word in enumerate(words))
