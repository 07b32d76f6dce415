import click

from d3learn.commands.explore import explore, find_accidents
from d3learn.commands.output import Report, json_command, read_file
from d3learn.engine.rules import ALL_RULES, RULES
from d3learn.engine.script import Script
from d3learn.reading.records import located
from d3learn.reading.yaml_file import MAX_BYTES, read_yaml


@click.group()
def drill() -> None:
    """The rules engine: list its rules, replay a script, search for accidents."""


drill.add_command(explore)
drill.add_command(find_accidents)


@drill.command()
@json_command
def rules() -> Report:
    """List the rules with their articles, whom they bind and how grave a breach is."""
    listed = [
        {
            "id": rule.id,
            "articles": list(rule.articles),
            "binds": rule.binds.value,
            "severity": rule.severity.value,
            "edition": rule.edition,
            "why": rule.why,
            "instead": rule.instead,
        }
        for rule in ALL_RULES
    ]
    width = max(map(len, RULES)) + 2
    text = "\n".join(
        f"{rule.id:{width}}{rule.binds:12}{rule.severity:8}{_cited(rule.articles)}"
        for rule in ALL_RULES
    )
    return Report({"rules": listed}, text)


@drill.command()
@click.argument("file")
@click.option("--without", multiple=True, metavar="RULE", help="Switch this rule off.")
@json_command
def replay(file: str, without: tuple[str, ...]) -> Report:
    """Replay a script, and list the rules that its steps break and the accidents."""
    script = Script.from_mapping(read_yaml(read_file(file, MAX_BYTES), file), file)
    findings, accidents, lines = [], [], []
    with located(file):
        for step in script.replay(ALL_RULES.without(without)):
            for finding in step.findings:
                rule = finding.rule
                findings.append(
                    {
                        "step": step.number,
                        "rule": rule.id,
                        "articles": list(rule.articles),
                        "severity": rule.severity.value,
                        "text": finding.text,
                    }
                )
                lines.append(f"krok {step.number}: {finding.text} ({_cited(rule.articles)})")
            for accident in step.accidents:
                accidents.append(
                    {"step": step.number, "kind": accident.kind.value, "text": accident.text}
                )
                lines.append(f"krok {step.number}: NEHODA. {accident.text}")
    text = "\n".join(lines) or "Žádný krok neporušuje předpis."
    return Report({"findings": findings, "accidents": accidents}, text)


def _cited(articles: tuple[int, ...]) -> str:
    return "čl. " + ", ".join(map(str, articles))
