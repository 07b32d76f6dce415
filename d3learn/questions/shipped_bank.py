"""The question bank of an edition: for each chapter, a YAML file of single questions, and files
of families in `families/GROUP/`."""

from collections.abc import Callable
from functools import cache

from d3learn.questions.family import Family
from d3learn.questions.question import Question
from d3learn.reading.records import read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Edition
from d3learn.shipped import ContentFile, place_of


def question_files(edition: Edition) -> list[ContentFile]:
    return [*edition.bank_files("*.yaml"), *edition.bank_files("families/*/*.yaml")]


@cache
def shipped_questions(edition: Edition) -> tuple[Question, ...]:
    return tuple(question for path in question_files(edition) for question in read_bank(path))


def read_bank(path: ContentFile) -> list[Question]:
    """The file's single questions, then the cases of its families."""
    where = place_of(path)
    data = read_yaml(path.read_bytes(), where)
    lists = {name: data.get(name) for name in _READERS} if isinstance(data, dict) else {}
    if not any(isinstance(found, list) for found in lists.values()):
        raise Refusal("Soubor musí obsahovat seznam „questions“ nebo „families“.", where)
    questions: list[Question] = []
    problems: list[Problem] = []
    for name, read in _READERS.items():
        for number, mapping in enumerate(lists[name] or [], 1):
            label = isinstance(mapping, dict) and mapping.get("id")
            try:
                questions += read(mapping, f"{where}, {label or number}")
            except Refusal as refusal:
                problems += refusal.problems
    if problems:
        raise Refusal.of(problems)
    return questions


_READERS: dict[str, Callable[[object, str], list[Question]]] = {
    "questions": lambda mapping, where: [read_record(Question, mapping, where)],
    "families": lambda mapping, where: read_record(Family, mapping, where).questions(),
}
