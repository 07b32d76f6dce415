from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path

import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.rulebook.official_text import MAX_BYTES, Changes, Rulebook, read_rulebook
from d3learn.rulebook.pairing import compare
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
    data = asdict(book)
    lines = [f"Články: {len(book.articles)}, čísla na doplňky: {book.reserved}"]
    if book.missing:
        lines.append(f"Pozor, v souboru chybí články {ranges_text(book.missing)}.")
    if not dry_run:
        changes, is_later = _store(book, Path(file).name)
        data["changes"] = asdict(changes)
        data["renumbered"] = is_later
        lines.append(
            "Text je přečíslovaný. Je uložen jako pozdější vydání, na které může zkoušející přejít."
            if is_later
            else "Text je uložen a zobrazuje se u lekcí."
        )
        lines += [
            f"{label}: {ranges_text(numbers)}"
            for label, numbers in (
                ("Změněné články", changes.reworded),
                ("Nové články", changes.added),
                ("Zrušené články", changes.removed),
            )
            if numbers
        ]
    return Report(data, "\n".join(lines))


@rulebook.command("compare")
@click.argument("old")
@click.argument("new")
@json_command
def compare_files(old: str, new: str) -> Report:
    """Pair the articles of two copies by their text."""
    before, after = (read_rulebook(read_file(file, MAX_BYTES), file) for file in (old, new))
    found = compare(before.articles, after.articles)
    data = {
        "pairs": [
            {"old": str(p.old), "new": str(p.new), "changed": p.changed} for p in found.pairs
        ],
        "removed": list(map(str, found.removed)),
        "added": list(map(str, found.added)),
    }
    changed = sum(pair.changed for pair in found.pairs)
    lines = [
        *(
            f"{p.old:>4} → {p.new:<4} {'změněn' if p.changed else 'beze změny'}"
            for p in found.pairs
        ),
        f"Spárované články: {len(found.pairs)}, z toho změněné: {changed}",
        f"Zrušené články (stará čísla): {ranges_text(found.removed) or 'žádné'}",
        f"Nové články: {ranges_text(found.added) or 'žádné'}",
    ]
    return Report(data, "\n".join(lines))


def _store(book: Rulebook, name: str) -> tuple[Changes, bool]:
    # Imported here, since a dry run needs no database.
    from d3learn.storage.opening import command_transaction
    from d3learn.study.importing import import_rulebook

    with command_transaction() as db:
        if copy := import_rulebook(db, None, book, name, datetime.now(UTC)):
            return Changes(
                tuple(copy.added), tuple(copy.removed), tuple(copy.reworded)
            ), copy.is_later
    return Changes((), (), ()), False
