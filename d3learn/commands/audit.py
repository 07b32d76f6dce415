import re

import click

from d3learn.audit.verifying import Anchor, verify_chain
from d3learn.commands.output import Report, json_command
from d3learn.czech import plural
from d3learn.refusal import Refusal
from d3learn.storage.opening import installed_database


@click.group()
def audit() -> None:
    """The hash-chained log of decisions."""


@audit.command()
@click.option("--anchor", metavar="NUMBER:DIGEST", help="The head that an earlier run printed.")
@json_command
def verify(anchor: str | None) -> Report:
    """Check the whole chain, and name the first altered or missing entry."""
    known = None if anchor is None else _read_anchor(anchor)
    with installed_database(current=True) as database, database.session(write=False) as db:
        verdict = verify_chain(db, known)
    data = {"entries": verdict.entries, "intact": verdict.fault is None}
    if verdict.fault:
        return Report(data, "Auditní záznam je porušen.", [verdict.fault])
    text = (
        f"Auditní záznam je neporušený: {plural(verdict.entries, 'zápis', 'zápisy', 'zápisů')}.\n"
        f"Otisk konce (uložte jej mimo tento server): {verdict.head}"
    )
    return Report(data | {"head": str(verdict.head)}, text)


def _read_anchor(text: str) -> Anchor:
    if not (match := re.fullmatch(r"([0-9]{1,12}):([0-9a-f]{64})?", text.strip())):
        raise Refusal("Otisk má tvar číslo:64 šestnáctkových číslic.", "--anchor")
    return Anchor(int(match[1]), match[2] or "")
