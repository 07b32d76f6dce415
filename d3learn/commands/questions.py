from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.questions.formats import FORMATS, export_questions, import_questions
from d3learn.questions.question import Question
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.reading.grid import MAX_BYTES
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition


@click.group()
def questions() -> None:
    """The question bank and its files."""


@questions.command("list")
@json_command
def list_questions() -> Report:
    """List the shipped bank."""
    bank = shipped_questions(current_edition())
    return Report({"questions": [_listed(q) for q in bank]}, "\n".join(map(_line, bank)))


@questions.command("import")
@click.argument("file")
@click.option("--dry-run", is_flag=True, help="Show what the file holds, and store nothing.")
@json_command
def import_file(file: str, dry_run: bool) -> Report:
    """Read GIFT, Aiken, Moodle XML, or a table in xlsx, docx or CSV."""
    imported = import_questions(read_file(file, MAX_BYTES), file)
    if not dry_run:
        _store(imported.questions)
    data = {
        "questions": [_listed(question) for question in imported.questions],
        "skipped": [asdict(skipped) for skipped in imported.skipped],
    }
    lines = [
        *map(_line, imported.questions),
        *(f"{skipped.where}: Přeskočeno. {skipped.reason}" for skipped in imported.skipped),
        f"{'Přečtené' if dry_run else 'Uložené'} otázky: {len(imported.questions)}, "
        f"přeskočené: {len(imported.skipped)}",
    ]
    return Report(data, "\n".join(lines))


@questions.command("export")
@click.argument("file")
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), required=True)
@json_command
def export_file(file: str, format_name: str) -> Report:
    """Write the bank, and say what the format cannot hold."""
    exported = export_questions(shipped_questions(current_edition()), format_name)
    Path(file).write_bytes(exported.data)
    return Report(
        {"file": file, "exported": exported.count, "losses": exported.losses},
        "\n".join([f"Zapsané otázky: {exported.count}", *exported.losses]),
    )


def _store(imported: Sequence[Question]) -> None:
    raise Refusal("Ukládání otázek zatím není k dispozici. Použijte --dry-run.")


def _listed(question: Question) -> dict[str, Any]:
    always = {"id", "kind", "text", "articles", "explanation", "options"}
    return question.as_mapping() | question.model_dump(mode="json", include=always)


def _line(question: Question) -> str:
    return f"{question.id or '–':12} {' '.join(question.text.split())}"
