import sys
from pathlib import Path

import click

from d3learn.commands.output import Report, json_command, read_file
from d3learn.czech import listing, number, plural
from d3learn.engine.exploring.known_accidents import (
    as_yaml,
    read_accidents,
    shipped_accidents,
    write_accidents,
)
from d3learn.engine.exploring.search import MAX_STATES, Outcome, Search, broken_rules
from d3learn.engine.exploring.traffic import MOST_TRAINS, traffic_on
from d3learn.engine.line import Line
from d3learn.engine.rules.rule_set import rules_named
from d3learn.engine.shipped_lines import shipped_line
from d3learn.reading.yaml_file import MAX_BYTES, read_yaml
from d3learn.refusal import Refusal

_FILE_ENDINGS = (".yaml", ".yml", ".json")


@click.command()
@click.argument("line_name", metavar="LINE")
@click.option("--trains", type=int, default=2, show_default=True, help=f"1 to {MOST_TRAINS}.")
@click.option(
    "--without", multiple=True, metavar="RULE", help="Let this rule be broken. Repeat, or use A,B."
)
@click.option(
    "--max-states",
    type=click.IntRange(1),
    default=MAX_STATES,
    show_default=True,
    help="Stop here, with the search incomplete.",
)
@json_command
def explore(line_name: str, trains: int, without: tuple[str, ...], max_states: int) -> Report:
    """Search every order of lawful actions on LINE (an id or a file) for an accident."""
    if not 1 <= trains <= MOST_TRAINS:
        raise Refusal(f"Prohledat lze provoz 1 až {MOST_TRAINS} vlaků.", "--trains")
    named = (name.strip() for names in without for name in names.split(","))
    waived = list(dict.fromkeys(rule.id for rule in rules_named(named)))
    from_file = line_name.endswith(_FILE_ENDINGS)
    line = _read_line(line_name) if from_file else shipped_line(line_name)
    traffic = traffic_on(line, trains)
    outcome, backups = Search(traffic, waived).run(max_states, _progress), []
    if outcome.complete and (further := _backups(line, waived)):
        together = Search(traffic, waived + further, shown=waived).run(max_states, _progress)
        if together.accident:
            outcome = together
            backups = sorted(broken_rules(together.accident) - set(waived))
    if sys.stderr.isatty():
        click.echo("\r\033[K", nl=False, err=True)
    script = outcome.accident and outcome.accident.to_mapping(whole_line=from_file)
    data = {
        "states": outcome.states,
        "complete": outcome.complete,
        "collision": script,
        "without": waived,
        "backed_up_by": backups,
        "max_states": max_states,
    }
    return Report(data, _verdict(outcome, backups) + (f"\n{as_yaml(script)}" if script else ""))


@click.command("find-accidents")
@click.argument("file")
@json_command
def find_accidents(file: str) -> Report:
    """Search anew for each accident that FILE lists for the lessons, and rewrite its script."""
    listed = read_accidents(read_file(file, MAX_BYTES), file)
    with click.progressbar(listed, file=sys.stderr, hidden=not sys.stderr.isatty()) as waiting:
        found = [accident.found_anew() for accident in waiting]
    Path(file).write_text(write_accidents(found), encoding="utf-8")
    changed = [new.id for new, old in zip(found, listed, strict=True) if new != old]
    text = f"Nehody: {len(found)}, z toho změněné: {len(changed)}."
    return Report({"accidents": len(found), "changed": changed}, text)


def _read_line(file: str) -> Line:
    return Line.from_mapping(read_yaml(read_file(file, MAX_BYTES), file), file)


def _backups(line: Line, waived: list[str]) -> list[str]:
    """The other rules of the smallest known set that includes the waived ones."""
    known = (set(accident.rules) for accident in shipped_accidents(line.edition).values())
    sets = [rules for rules in known if waived and rules > set(waived)]
    return sorted(min(sets, key=len, default=set()) - set(waived))


def _progress(states: int) -> None:
    if states % 500 == 0 and sys.stderr.isatty():
        click.echo(f"\r\033[KProhledané stavy: {number(states)}", nl=False, err=True)


def _verdict(outcome: Outcome, backups: list[str]) -> str:
    """Beside a script the words are comments, so that the output replays as it is."""
    states = plural(outcome.states, "stav", "stavy", "stavů")
    if outcome.complete:
        return f"Žádné pořadí dovolených kroků nevede k nehodě (prohledáno vše: {states})."
    if not outcome.accident:
        return f"Hledání skončilo na limitu ({states}). Nehodu nenašlo, ale ani nevyloučilo."
    *_, last = outcome.accident.replay()
    lines = [f"# {last.accidents[0].text}"]
    if backups:
        lines.append(f"# Samo k nehodě nestačí; porušit se musí i {listing(backups)}.")
    return "\n".join(lines)
