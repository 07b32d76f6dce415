"""Find the article that answers what someone typed."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache

from d3learn.czech import fold
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.glossary import load_glossary
from d3learn.rulebook.lessons import Section, load_course
from d3learn.rulebook.markup import plain_text
from d3learn.rulebook.scope import annex_topic
from d3learn.search.passages import shortened
from d3learn.search.ranking import Ranking, features, words
from d3learn.search.vernacular import load_phrasings, meanings

MAX_QUERY = 300  # characters; the rest is ignored
_SYNONYM_WEIGHT = 0.5

_NAMED = re.compile(
    r"^\W*(\d{1,4})\W*$|\b(?:cl|clan\w+)\W*(\d{1,4})\b|\bpriloh?\w*\W*(?:c\W*)?(\d)\b"
)


@dataclass(frozen=True)
class Hit:
    topic: str
    title: str
    snippet: str


def search(edition: Edition, text: str, limit: int = 10) -> list[Hit]:
    """Best first. A snippet is a lesson's paragraph: questions only help to rank."""
    text = text[:MAX_QUERY]
    sections = load_course(edition).sections
    topics = [topic for topic in _named_topics(edition, text) if topic in sections]
    query = _weighted_words(
        edition, _NAMED.sub(" ", fold(text)) if _NAMED.search(fold(text)) else text
    )
    if query:
        scores, listed = _ranking(edition).scores(query), list(sections)
        topics += [listed[number] for number in sorted(scores, key=lambda n: (-scores[n], n))]
    best = [sections[topic] for topic in list(dict.fromkeys(topics))[:limit]]
    return [Hit(section.topic, section.title, _snippet(section, query)) for section in best]


def _named_topics(edition: Edition, text: str) -> list[str]:
    """An article or annex asked for by number, or the one that defines the term typed."""
    numbered = [
        annex_topic(int(annex)) if annex else str(int(bare or article))
        for bare, article, annex in _NAMED.findall(fold(text))
    ]
    defined = _defining_articles(edition).get(tuple(words(fold(text))))
    return numbered + ([str(defined)] if defined else [])


@cache
def _defining_articles(edition: Edition) -> dict[tuple[str, ...], int | None]:
    terms = load_glossary(edition).terms
    return {tuple(words(fold(form))): term.article for term in terms for form in term.spellings}


def _weighted_words(edition: Edition, text: str) -> dict[str, float]:
    typed = words(text)
    meant = words(" ".join(meaning for word in typed for meaning in meanings(edition, word)))
    return dict.fromkeys(meant, _SYNONYM_WEIGHT) | dict.fromkeys(typed, 1.0)


@cache
def _ranking(edition: Edition) -> Ranking:
    asked: dict[str, list[str]] = defaultdict(list)
    for question in shipped_questions(edition):
        right = [option.text for option in question.options if option.correct]
        for topic in question.topics[:1]:
            asked[topic] += [question.text, question.explanation, *right]
    phrasings = load_phrasings(edition)
    documents = [
        (
            section.title,
            section.markdown,
            " ".join(asked[topic]),
            " ".join(phrasings.get(topic, ())),
        )
        for topic, section in load_course(edition).sections.items()
    ]
    return Ranking(documents, weights=(4, 1, 1, 3))


def _snippet(section: Section, query: dict[str, float]) -> str:
    wanted = {feature for word in query for feature in features(word)}

    def shared(paragraph: str) -> int:
        return len(wanted.intersection(f for word in words(paragraph) for f in features(word)))

    return shortened(max(_paragraphs(section), key=shared, default=""))


@lru_cache(maxsize=512)
def _paragraphs(section: Section) -> list[str]:
    """Of the rule itself. An example or a table cell misleads when it stands alone."""
    rule = re.sub(r"(?ms)^:::\s\w.*?^:::$|^\|.*?$", "", section.markdown)
    return [line for line in plain_text(rule).splitlines() if line.strip()]
