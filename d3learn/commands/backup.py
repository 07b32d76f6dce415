"""Back up, restore, and move an installation to another database."""

import sys
from pathlib import Path

import click

from d3learn.commands.output import Report, json_command
from d3learn.refusal import Refusal
from d3learn.settings import Settings
from d3learn.storage import backup as backups
from d3learn.storage.opening import installed_database, opened

_FILE = click.argument("file", type=click.Path(path_type=Path))
_FORCE = click.option("--force", is_flag=True, help="Overwrite what is there.")
_TO_RECHECK = (
    "později odebraná a pozastavená Zmocnění: znovu platí",
    "později vydaná Zmocnění a podepsané výsledky: v evidenci nejsou",
    "později zrušené klíče k API: znovu fungují",
    "později zablokované osoby, odebrané role a změněná hesla: platí dřívější stav",
    "pozdější výměnu podpisového klíče a výmaz osobních údajů: je třeba je zopakovat",
)


@click.command()
@_FILE
@_FORCE
@json_command
def backup(file: Path, force: bool) -> Report:
    """Write everything, uploads and keys included, to FILE. The server may be running."""
    with installed_database() as database:
        if file.resolve() == Path(str(database.engine.url.database)).resolve():
            raise Refusal("Toto je soubor živé databáze. Zvolte jiný.", str(file))
        if file.exists() and not force:
            raise Refusal("Soubor už existuje. Přepíšete jej volbou --force.", str(file))
        backups.back_up(database, file, _progress)
    return Report({"file": str(file), "bytes": file.stat().st_size}, f"Záloha je v {file}.")


@click.command()
@_FILE
@_FORCE
@json_command
def restore(file: Path, force: bool) -> Report:
    """Fill this installation from the backup FILE. Stop the server first."""
    with opened(Settings.from_environment().database) as database:
        backups.restore(file, database, _progress, overwrite=force)
    lines = [
        "Instalace je obnovena ze zálohy. Všechna přihlášení a jednorázové kódy přestaly platit.",
        "Co se stalo po vytvoření zálohy, tu chybí. Než pustíte uživatele k práci, zkontrolujte:",
        *(f"- {matter}" for matter in _TO_RECHECK),
    ]
    return Report({"restored": str(file), "recheck": _TO_RECHECK}, "\n".join(lines))


@click.command("move-database")
@click.argument("url")
@_FORCE
@json_command
def move_database(url: str, force: bool) -> Report:
    """Copy this installation to the database at URL. Stop the server first."""
    with installed_database() as source, opened(url) as target:
        if source.engine.url == target.engine.url:
            raise Refusal("Cíl je táž databáze, kterou instalace používá.", "URL")
        backups.replace_contents(source, target, _progress, overwrite=force)
    advice = "Data jsou zkopírována. Nastavte novou adresu do D3LEARN_DATABASE_URL."
    return Report({"moved": True}, advice)


def _progress(table: str) -> None:
    if sys.stderr.isatty():
        click.echo(f"Kopíruji {table}…", err=True)
