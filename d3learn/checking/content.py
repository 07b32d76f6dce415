"""Read all content, collecting every problem rather than stopping at the first."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from d3learn.checking.extras import extras_problems
from d3learn.checking.lessons import lesson_problems, missing_sections
from d3learn.checking.questions import guessable, question_problems, thin_topics
from d3learn.questions.guessing import Guessing, measure_guessing
from d3learn.questions.question import Question
from d3learn.questions.shipped_bank import question_files, read_bank
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.lessons import lesson_files, read_chapter
from d3learn.shipped import ContentFile, place_of

T = TypeVar("T")


@dataclass(frozen=True)
class Checked:
    articles_with_lesson: int
    questions: list[Question]
    guessing: Guessing
    problems: list[Problem]


def check_content(edition: Edition, chapter: str | None = None) -> Checked:
    """Given a chapter's file name, only what can be judged from its two files."""
    problems: list[Problem] = []

    def read_each(paths: Iterable[ContentFile], read: Callable[[ContentFile], T]) -> dict[str, T]:
        found = {}
        for path in paths:
            try:
                if chapter in (None, path.stem):
                    found[place_of(path)] = read(path)
            except Refusal as refusal:
                problems.extend(refusal.problems)
        return found

    chapters = list(read_each(lesson_files(edition), read_chapter).values())
    banks = read_each(question_files(edition), read_bank)
    if chapter and not (chapters or banks or problems):
        raise Refusal(f"Kapitola „{chapter}“ neexistuje.", "--chapter")
    questions = [question for bank in banks.values() for question in bank]
    taught = {topic for lesson in chapters for topic in lesson.topics}
    guessing = measure_guessing(questions)

    problems += lesson_problems(edition, chapters)
    problems += question_problems(banks, taught | edition.whole.topics.keys())
    if chapter is None:
        problems += missing_sections(edition, chapters)
        problems += thin_topics(edition, questions)
        problems += guessable(edition, guessing)
        problems += extras_problems(edition, taught)
    with_lesson = sum(str(article) in taught for article in edition.articles)
    return Checked(with_lesson, questions, guessing, problems)
