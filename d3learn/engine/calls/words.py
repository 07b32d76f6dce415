"""Typed text as words, with case, diacritics and punctuation set aside."""

import re
import unicodedata
from dataclasses import dataclass

from d3learn.czech import fold
from d3learn.refusal import Refusal

MAX_CHARACTERS = 600
MAX_WORDS = 100

_WORD = re.compile(r"[0-9]+(?:[.:,][0-9]+)?|[^\W_]+")


@dataclass(frozen=True)
class Word:
    text: str
    key: str
    joint: str = " "  # a hyphen or apostrophe where one ties it to the word before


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
        words.append(Word(match[0], fold(match[0]), gap if gap in ("-", "'", "’") else " "))
    return tuple(words)


def keys_of(text: str) -> tuple[str, ...]:
    return tuple(word.key for word in split_words(text))


def text_of(words: Words) -> str:
    return "".join((word.joint if n else "") + word.text for n, word in enumerate(words))
