from datetime import UTC, datetime

import click

from d3learn import stored_secrets
from d3learn.commands.output import Report, json_command
from d3learn.czech import number
from d3learn.installation import upgrade
from d3learn.refusal import Refusal
from d3learn.storage.opening import installed_database


@click.command("reset-secrets")
@click.option("--force", is_flag=True, help="Confirm: it cannot be undone.")
@json_command
def reset_secrets(force: bool) -> Report:
    """Replace the cookie's key, and drop secrets whose key is lost. Stop the server first."""
    if not force:
        raise Refusal(
            "Příkaz ukončí všechna přihlášení a zahodí podpisové klíče a ověření ve dvou krocích, "
            "které nejde přečíst. Potvrďte jej volbou --force.",
            "--force",
        )
    now = datetime.now(UTC)
    with installed_database() as database, upgrade(database, now) as db:
        lost = stored_secrets.reset_secrets(db, now)
    text = f"Všechna přihlášení skončila. Zrušená ověření ve dvou krocích: {number(lost)}."
    return Report({"second_factors_removed": lost}, text)
