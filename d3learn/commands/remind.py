from datetime import UTC, datetime

import click

from d3learn.commands.output import Report, json_command
from d3learn.czech import number
from d3learn.people.code_letters import mail_codes
from d3learn.reminders.letters import Round, mail_reminders, unmailed
from d3learn.settings import Settings
from d3learn.storage.opening import installed_database, is_blank_folder


@click.command()
@click.option("--dry-run", is_flag=True, help="Count what would be sent, and send nothing.")
@json_command
def remind(dry_run: bool) -> Report:
    """Mail reminders of sittings, notices, expiring cards and new exams. Run it hourly."""
    outcome, now = Round(), datetime.now(UTC)
    if not (dry_run and is_blank_folder()):
        with installed_database(current=True) as database:
            if dry_run:
                counts = [len(waiting) for _, waiting in unmailed(database, now)]
                outcome = Round(len(counts), sum(counts))
            else:
                settings = Settings.from_environment()
                outcome = mail_reminders(database, settings, now)
                # Codes that a stopped server left in the queue.
                codes = mail_codes(database, settings, lambda: datetime.now(UTC))
                outcome.problems += codes.problems
    text = (
        f"{'Zprávy k odeslání' if dry_run else 'Odeslané zprávy'}: {number(outcome.letters)}, "
        f"připomínky v nich: {number(outcome.reminders)}."
    )
    data = {"letters": outcome.letters, "reminders": outcome.reminders}
    return Report(data, text, outcome.problems)
