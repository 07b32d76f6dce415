import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any, BinaryIO

import click
from sqlmodel import Session

from d3learn.commands.output import Report, json_command, read_file
from d3learn.commands.people_mapping import HOW_TO_MAP_JOBS, MappingOptions
from d3learn.czech import day_and_clock, fold, number
from d3learn.exams.running import check_no_answer_would_wait
from d3learn.mailing.pacing import Outcome
from d3learn.mailing.sending import can_mail
from d3learn.people import founding, inviting
from d3learn.people.code_letters import mail_codes, queue_letters
from d3learn.people.codes import Code
from d3learn.people.details import Details
from d3learn.people.import_doubts import Answers, Unanswered
from d3learn.people.import_mapping import Choices, remember, remembered
from d3learn.people.import_plan import Plan, plan_import
from d3learn.people.import_reading import Reading, open_list
from d3learn.people.importing import import_people
from d3learn.people.job_names import resolve_jobs
from d3learn.people.jobs import jobs_open_to
from d3learn.people.keeping import kept_organisations
from d3learn.people.models import Organisation
from d3learn.reading.grid import MAX_BYTES
from d3learn.reading.people_columns import LABELS
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.settings import Settings
from d3learn.storage.opening import (
    command_session,
    command_transaction,
    installed_database,
    is_blank_folder,
)
from d3learn.storage.transactions import transaction

MAX_INVITATIONS = 5_000
_HOW_TO_ANSWER = (
    "Odpovězte volbou --same PRŮKAZ, nebo --different PRŮKAZ, s číslem ze souboru. "
    "Mezi jmenovci vyberete zápisem --same PRŮKAZ=DOSAVADNÍ."
)

_organisation_option = click.option(
    "--organisation", metavar="NAME", help="Its name or id. Not needed where there is only one."
)


@click.group()
def people() -> None:
    """Import people, invite them, and recover an account."""


@people.command("import")
@click.argument("file")
@_organisation_option
@click.option("--dry-run", is_flag=True, help="Show what the file holds, and change nothing.")
@click.option(
    "--same",
    multiple=True,
    metavar="CARD[=OLD]",
    help="The row with this card is the enrolled person asked about, or the one with card OLD.",
)
@click.option(
    "--different", multiple=True, metavar="CARD", help="The row with this card is someone else."
)
@click.option("--namesakes", is_flag=True, help="Any other known name with a new card is new too.")
@click.option(
    "--column",
    multiple=True,
    metavar="HEADING=FIELD",
    help=f"What a column holds: {', '.join(LABELS)}, or - for nothing.",
)
@click.option(
    "--job", multiple=True, metavar="TITLE=JOB", help="A job's id or name, or - to leave it out."
)
@click.option("--skip-unknown-jobs", is_flag=True, help="Leave out any other unknown job title.")
@click.option("--skip-sheet", multiple=True, metavar="NAME", help="Do not read this sheet.")
@json_command
def import_(
    file: str,
    organisation: str | None,
    dry_run: bool,
    same: Sequence[str],
    different: Sequence[str],
    namesakes: bool,
    **mapping: Any,
) -> Report:
    """Add and update people from a FILE in xlsx, xls, ods or CSV, matched on their card numbers.

    --column and --job are remembered for the organisation."""
    document, options = open_list(read_file(file, MAX_BYTES), file), MappingOptions(**mapping)
    pairs = (answer.partition("=") for answer in same)
    answers = Answers({card: old for card, _, old in pairs}, frozenset(different), namesakes)
    if both := sorted(answers.different & answers.same.keys()):
        raise Refusal(f"Průkaz {both[0]} je uveden i u --same.", "--different")
    if dry_run and organisation is None and _organisation_count() != 1:
        jobs = current_edition().jobs
        reading = options.read(document, jobs, Choices(), dry_run=True)
        listed = [details for _, details in resolve_jobs(reading.rows(), jobs)]
        ending = f"Osob v souboru: {number(len(listed))}. Nic se neuložilo."
        return _listing(listed, reading, [], {}, ending)
    with command_session() as db:
        chosen = chosen_organisation(db, organisation)
        jobs = jobs_open_to(db, chosen)
        reading = options.read(document, jobs, remembered(db, chosen), dry_run=dry_run)
        rows, now = reading.rows(), datetime.now(UTC)
        if dry_run:
            plan = plan_import(db, None, chosen, rows, answers)
            return _plan_report(plan, reading, "Nic se neuložilo.")
        with transaction(db):
            check_no_answer_would_wait(db, len(rows), now)
            try:
                plan = import_people(db, None, chosen, rows, now, answers)
            except Unanswered as unanswered:
                raise Refusal.of([*unanswered.problems, Problem(_HOW_TO_ANSWER)]) from unanswered
            remember(db, None, chosen, options.choices(jobs), now)
        return _plan_report(plan, reading, "Uloženo.")


@people.command()
@_organisation_option
@click.option("--sheet", metavar="FILE", help="Write the codes to a new PDF instead of mailing.")
@json_command
def invite(organisation: str | None, sheet: str | None) -> Report:
    """Give one-time codes to people who have neither an account nor a code."""
    settings, now = Settings.from_environment(), datetime.now(UTC)
    with installed_database(current=True) as database, database.session() as db:
        chosen = chosen_organisation(db, organisation)
        if sheet:
            outcome = Outcome(_print_codes(db, settings, chosen, sheet, now))
        else:
            _queue_codes(db, settings, chosen, now)
            outcome = mail_codes(database, settings, lambda: datetime.now(UTC))
        now = datetime.now(UTC)
        left = inviting.count_newcomers(db, None, chosen, now)
        waiting = left.with_mail + left.without_mail + inviting.count_queued(db, chosen, now)
    text = f"Vydané kódy: {number(outcome.sent)}. Na kód ještě čeká: {number(waiting)}."
    return Report({"invited": outcome.sent, "waiting": waiting}, text, outcome.problems)


@people.command()
@click.argument("username")
@click.option("--admin", is_flag=True, help="Also make this person an administrator.")
@json_command
def recover(username: str, admin: bool) -> Report:
    """Let USERNAME back in: enable them, remove their second factor, and print a code."""
    with command_transaction() as db:
        return code_report(founding.recover(db, username, admin, datetime.now(UTC)))


def code_report(code: Code) -> Report:
    link = code.link(Settings.from_environment())
    text = (
        f"Přihlašovací jméno: {code.person.username}\n"
        f"Jednorázový kód: {code.text} (platí do {day_and_clock(code.expires_at)})\n"
        f"Heslo si nastavte na {link}"
    )
    return Report({"username": code.person.username, "code": code.text, "url": link}, text)


def _organisation_count() -> int:
    """Without leaving a database behind in an empty folder."""
    if is_blank_folder():
        return 0
    try:
        with command_transaction() as db:
            return len(kept_organisations(db, None))
    except Refusal:
        return 0


def chosen_organisation(db: Session, wanted: str | None) -> Organisation:
    known = kept_organisations(db, None)
    if not known:
        raise Refusal("Není tu žádná organizace. Spusťte „d3learn init“.", "D3LEARN_DATA")
    found = [o for o in known if wanted is None or fold(wanted) in (str(o.id), fold(o.name))]
    if len(found) != 1:
        names = "; ".join(f"{o.name} ({o.id})" for o in known)
        raise Refusal(f"Zvolte jednu z organizací: {names}.", "--organisation")
    return found[0]


def _plan_report(plan: Plan, reading: Reading, outcome: str) -> Report:
    counts = {"added": len(plan.added), "changed": len(plan.changed), "unchanged": plan.unchanged}
    lines = [f"{change.new.name}: {change.summary}" for change in plan.changed]
    if plan.doubts:
        lines += [*(str(doubt.problem) for doubt in plan.doubts), _HOW_TO_ANSWER]
    lines.append(
        "Noví: {added}, změnění: {changed}, beze změny: {unchanged}. ".format(**counts) + outcome
    )
    questions = [
        asdict(doubt.problem)
        | {
            "card_number": doubt.listed.card_number,
            "enrolled": [one.card_number for one in doubt.enrolled],
        }
        for doubt in plan.doubts
    ]
    return _listing(
        plan.people, reading, plan.notes, {**counts, "questions": questions}, "\n".join(lines)
    )


def _listing(
    listed: Sequence[Details],
    reading: Reading,
    notes: list[Problem],
    more: dict[str, object],
    ending: str,
) -> Report:
    rows = [
        {
            "first_name": person.first_name,
            "last_name": person.last_name,
            "card_number": person.card_number,
            "job": job,
            "email": person.email,
        }
        for person in listed
        for job in sorted(person.jobs)
    ]
    lines = ["\t".join(row.values()) for row in rows]
    notes = [*reading.notes, *notes]
    lines += map(str, notes)
    if reading.unknown:
        lines += [*map(str, reading.open), HOW_TO_MAP_JOBS]
    unknown = [asdict(t.problem) | {"title": t.text, "rows": t.rows} for t in reading.unknown]
    data = {"people": rows, "notes": [asdict(note) for note in notes], "unknown_jobs": unknown}
    return Report(data | more, "\n".join([*lines, ending]))


def _queue_codes(db: Session, settings: Settings, chosen: Organisation, now: datetime) -> None:
    """A run that finds only an earlier one's letters left just sends those."""
    with transaction(db):
        waiting = inviting.count_newcomers(db, None, chosen, now).with_mail
        if waiting or not inviting.count_queued(db, chosen, now):
            codes = inviting.invite(
                db, None, chosen, now, by_mail=True, can_mail=True, limit=MAX_INVITATIONS
            )
            queue_letters(db, settings, codes, now)


def _print_codes(
    db: Session, settings: Settings, chosen: Organisation, path: str, now: datetime
) -> int:
    from d3learn.people.code_sheet import code_sheet

    ways = {"by_mail": False, "can_mail": can_mail(settings)}
    with ExitStack() as files:
        with transaction(db):
            codes = inviting.invite(db, None, chosen, now, limit=MAX_INVITATIONS, **ways)
            file = files.enter_context(_new_sheet(path))
        file.write(code_sheet(settings, codes))
    return len(codes)


def _new_sheet(path: str) -> BinaryIO:
    """Never over an earlier sheet, whose codes could not be printed again."""
    return open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600))
