"""The question bank of an edition: one YAML file for each chapter."""

from functools import cache
from pathlib import Path

from d3learn.questions.question import Question
from d3learn.reading.records import read_record
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Edition
from d3learn.shipped import bank_files, place_of


def question_files(edition: Edition) -> list[Path]:
    return bank_files(f"{edition.id}/*.yaml")


@cache
def shipped_questions(edition: Edition) -> tuple[Question, ...]:
    return tuple(question for path in question_files(edition) for question in read_bank(path))


def read_bank(path: Path) -> list[Question]:
    where = place_of(path)
    data = read_yaml(path.read_bytes(), where)
    if not isinstance(data, dict) or not isinstance(data.get("questions"), list):
        raise Refusal("Soubor musí obsahovat seznam „questions“.", where)
    questions: list[Question] = []
    problems: list[Problem] = []
    for number, mapping in enumerate(data["questions"], 1):
        name = isinstance(mapping, dict) and mapping.get("id")
        try:
            questions.append(read_record(Question, mapping, f"{where}, {name or number}"))
        except Refusal as refusal:
            problems += refusal.problems
    if problems:
        raise Refusal.of(problems)
    return questions
