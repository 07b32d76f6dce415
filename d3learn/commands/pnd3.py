import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.courses.splitting import read_pnd3
from d3learn.reading.prose import MAX_BYTES


@click.group()
def pnd3() -> None:
    """A line's PND3."""


@pnd3.command()
@click.argument("file")
@json_command
def split(file: str) -> Report:
    """Show the articles that a docx, PDF or text would give. Nothing is stored."""
    read = read_pnd3(read_file(file, MAX_BYTES), file)
    articles = [
        {name: getattr(article, name) for name in ("number", "title", "chapter", "text")}
        for article in read.articles
    ]
    notes = list(map(str, read.notes))
    lines = [*(article.name for article in read.articles), *notes]
    return Report({"articles": articles, "notes": notes}, "\n".join(lines))
