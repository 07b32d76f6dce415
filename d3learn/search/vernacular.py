"""How people speak, against how the lessons do. An edition need not have either file."""

from functools import cache

from d3learn.czech import fold
from d3learn.reading.records import Record, read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.rulebook.edition import Edition
from d3learn.shipped import place_of


class _SynonymsFile(Record):
    synonyms: dict[str, str]


class _PhrasingsFile(Record):
    articles: dict[int, tuple[str, ...]]


@cache
def load_phrasings(edition: Edition) -> dict[str, tuple[str, ...]]:
    """By topic: ways in which someone might ask what the article answers."""
    found: dict[str, tuple[str, ...]] = {}
    for path in edition.files("phrasings.yaml"):
        where = place_of(path)
        listed = read_record(_PhrasingsFile, read_yaml(path.read_bytes(), where), where).articles
        found |= {str(article): phrasings for article, phrasings in listed.items()}
    return found


@cache
def load_synonyms(edition: Edition) -> dict[str, str]:
    """By the beginning of a word, folded."""
    found: dict[str, str] = {}
    for path in edition.files("synonyms.yaml"):
        where = place_of(path)
        listed = read_record(_SynonymsFile, read_yaml(path.read_bytes(), where), where).synonyms
        for beginnings, meaning in listed.items():
            found |= dict.fromkeys(fold(beginnings).split(), meaning)
    return found


def meanings(edition: Edition, word: str) -> list[str]:
    folded = fold(word)
    return [
        meaning for start, meaning in load_synonyms(edition).items() if folded.startswith(start)
    ]
