from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.questions.formats import FORMATS, Imported, export_questions, import_questions
from d3learn.questions.question import Question
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.questions.soundness import exhibit_drawing
from d3learn.reading.grid import MAX_BYTES
from d3learn.reading.picture_file import ByDigest
from d3learn.rulebook.edition import current_edition

_STORED = "Ke schválení uloženy nové: {added}, změněné: {changed}. Už v bance: {unchanged}."


@click.group()
def questions() -> None:
    """The question bank and its files."""


@questions.command("list")
@json_command
def list_questions() -> Report:
    """List the shipped bank."""
    bank = shipped_questions(current_edition())
    return Report({"questions": [_listed(q) for q in bank]}, "\n".join(map(_line, bank)))


@questions.command()
@click.argument("job")
@click.option(
    "--seed", type=int, default=0, metavar="N", help="The same seed gives the same paper."
)
@json_command
def paper(job: str, seed: int) -> Report:
    """Draw the job's default written part on the line lipnov, from the whole shipped bank."""
    from d3learn.exams.default_papers import default_paper

    drawn = default_paper(job, seed)
    data = {"questions": [_listed(q) | {"generated": generated} for q, generated in drawn]}
    return Report(data, "\n".join(_line(question) for question, _ in drawn))


@questions.command("import")
@click.argument("file")
@click.option("--organisation", metavar="NAME", help="Its name or id, where there are several.")
@click.option("--as-new", is_flag=True, help="Ignore the file's ids, so that nothing is replaced.")
@click.option(
    "--release", is_flag=True, help="Open the new questions for practice, with their keys."
)
@click.option("--dry-run", is_flag=True, help="Show what the file holds, and store nothing.")
@json_command
def import_file(
    file: str, organisation: str | None, as_new: bool, release: bool, dry_run: bool
) -> Report:
    """Read a test in docx, PDF or text, a table in xlsx or CSV, GIFT, Aiken or Moodle XML."""
    imported = import_questions(read_file(file, MAX_BYTES), file)
    stored = {} if dry_run else _store(imported, organisation, as_new, release)
    data = {
        **stored,
        "questions": [
            _read(imported, *each) for each in zip(imported.places, imported.questions, strict=True)
        ],
        "skipped": [asdict(skipped) for skipped in imported.skipped],
        "notes": [asdict(note) for note in imported.notes],
    }
    lines = [
        *map(_line, imported.questions),
        *(f"{skipped.where}: Přeskočeno. {skipped.reason}" for skipped in imported.skipped),
        *(f"{place}: Klíč je odhadnut: {means}." for place, means in imported.inferred.items()),
        *map(str, imported.notes),
        f"Přečtené otázky: {len(imported.questions)}, přeskočené: {len(imported.skipped)}.",
        "Nic se neuložilo." if dry_run else _STORED.format(**stored),
    ]
    return Report(data, "\n".join(lines))


@questions.command("export")
@click.argument("file")
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), required=True)
@click.option("--organisation", metavar="NAME", help="Its bank instead of the shipped one.")
@json_command
def export_file(file: str, format_name: str, organisation: str | None) -> Report:
    """Write the bank, and say what the format cannot hold."""
    bank, pictures = (
        _bank_of(organisation) if organisation else (shipped_questions(current_edition()), {})
    )
    exported = export_questions(bank, format_name, pictures)
    Path(file).write_bytes(exported.data)
    return Report(
        {"file": file, "exported": exported.count, "losses": exported.losses},
        "\n".join([f"Zapsané otázky: {exported.count}", *exported.losses]),
    )


def _store(
    imported: Imported, organisation: str | None, as_new: bool, release: bool
) -> dict[str, int]:
    from d3learn.commands.stored_bank import (
        import_into,  # the database's libraries are slow to load
    )

    return import_into(organisation, imported, as_new, release)


def _bank_of(organisation: str) -> tuple[Sequence[Question], ByDigest]:
    from d3learn.commands.stored_bank import export_from

    return export_from(organisation)


def _listed(question: Question) -> dict[str, Any]:
    always = {"id", "kind", "text", "articles", "explanation", "options", "shuffle"}
    listed = question.as_mapping() | question.model_dump(mode="json", include=always)
    drawn = [each for each in [question.exhibit] if each and each.kind == "track"]
    pictures = [{"description": each.caption, "svg": exhibit_drawing(each)} for each in drawn]
    pictures += [figure.model_dump(exclude_defaults=True) for figure in question.pictures]
    return listed | {"family": question.family or None, "pictures": pictures}


def _read(imported: Imported, place: str, question: Question) -> dict[str, Any]:
    listed = _listed(question)
    embedded = [each for each in listed["pictures"] if "digest" in each]
    for each, picture in zip(embedded, imported.pictures.get(place, []), strict=True):
        each |= {"name": picture.name, "bytes": len(picture.data)}
    return listed | (
        {"key_inferred": imported.inferred[place]} if place in imported.inferred else {}
    )


def _line(question: Question) -> str:
    return f"{question.id or '–':12} {' '.join(question.text.split())}"
