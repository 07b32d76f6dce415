from collections.abc import Mapping

import click

from d3learn.checking.content import check_content
from d3learn.commands.output import Report, json_command
from d3learn.questions.family import by_family
from d3learn.questions.guessing import Guessing
from d3learn.refusal import Problem
from d3learn.rulebook.edition import current_edition


@click.group()
def content() -> None:
    """Lessons, questions, lines and scenarios."""


@content.command()
@click.option("--chapter", metavar="NAME", help="Only the lesson and questions in files so named.")
@json_command
def check(chapter: str | None) -> Report:
    """Validate the content, and measure how far guessing gets."""
    edition = current_edition()
    checked = check_content(edition, chapter)
    guessing = {"chance": checked.guessing.chance} | checked.guessing.scores
    papers, problems = ({}, checked.problems) if chapter or checked.problems else _papers()
    data = {
        "articles": len(edition.articles),
        "articles_with_lesson": checked.articles_with_lesson,
        "questions": len(checked.questions),
        "situations": sum(question.situation for question in checked.questions),
        "families": len(by_family(checked.questions)),
        "guessing": _rounded(guessing),
        "paper_guessing": {job: _rounded(each.scores) for job, each in papers.items()},
        "errors": [],
    }
    lines = [
        "Články s výkladem: {articles_with_lesson} z {articles}".format(**data),
        "Otázky: {questions}, z toho situační: {situations}; rodiny: {families}".format(**data),
        f"Úspěšnost hádání (%): {_listed(guessing)}",
        *(f"Ve výchozím testu, {job} (%): {_listed(each.scores)}" for job, each in papers.items()),
    ]
    return Report(data, "\n".join(lines), problems)


def _papers() -> tuple[dict[str, Guessing], list[Problem]]:
    # The database's libraries are slow to load.
    from d3learn.exams.default_papers import check_default_papers

    return check_default_papers()


def _rounded(scores: Mapping[str, float]) -> dict[str, float]:
    return {name: round(score, 1) for name, score in scores.items()}


def _listed(scores: Mapping[str, float]) -> str:
    return ", ".join(f"{name} {score:.1f}" for name, score in scores.items())
