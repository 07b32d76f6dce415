import click

from d3learn.checking.content import check_content
from d3learn.commands.output import Report, json_command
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
    data = {
        "articles": len(edition.articles),
        "articles_with_lesson": checked.articles_with_lesson,
        "questions": len(checked.questions),
        "situations": sum(question.situation for question in checked.questions),
        "guessing": {name: round(score, 1) for name, score in guessing.items()},
        "errors": [],
    }
    text = (
        "Články s výkladem: {articles_with_lesson} z {articles}\n"
        "Otázky: {questions}, z toho situační: {situations}\n".format(**data)
        + "Úspěšnost hádání (%): "
        + ", ".join(f"{name} {score:.1f}" for name, score in guessing.items())
    )
    return Report(data, text, checked.problems)
