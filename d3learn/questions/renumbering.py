"""A question under another edition's numbers."""

from typing import Any

from d3learn.questions.question import Question
from d3learn.reading.records import read_record
from d3learn.rulebook.references import Renumbering


def renumbered(question: Question, renumbering: Renumbering) -> Question:
    """Refuses if that spoils it, as when two options come to cite the same article."""
    if not renumbering.numbers:
        return question
    body = renumbered_texts(question.as_mapping(), renumbering)
    return read_record(Question, body | {"articles": renumbering.articles(question.articles)}, "")


def renumbered_texts(value: Any, renumbering: Renumbering) -> Any:
    """Every string in plain data."""
    if isinstance(value, dict):
        return {key: renumbered_texts(each, renumbering) for key, each in value.items()}
    if isinstance(value, list):
        return [renumbered_texts(each, renumbering) for each in value]
    return renumbering.text(value) if isinstance(value, str) else value
