from dataclasses import asdict

import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.refusal import Refusal
from d3learn.rulebook.official_text import MAX_BYTES, Rulebook, read_rulebook
from d3learn.rulebook.scope import ranges_text


@click.group()
def rulebook() -> None:
    """The operator's own copy of the regulation."""


@rulebook.command("import")
@click.argument("file")
@click.option("--dry-run", is_flag=True, help="Show what the file holds, and store nothing.")
@json_command
def import_file(file: str, dry_run: bool) -> Report:
    """Read the regulation's articles from text or PDF."""
    book = read_rulebook(read_file(file, MAX_BYTES), file)
    if not dry_run:
        _store(book)
    text = f"Články: {len(book.articles)}, čísla na doplňky: {book.reserved}"
    if book.missing:
        text += f"\nPozor, v souboru chybí články {ranges_text(book.missing)}."
    return Report(asdict(book), text)


def _store(book: Rulebook) -> None:
    raise Refusal("Ukládání předpisu zatím není k dispozici. Použijte --dry-run.")
