"""What every command shares: `--json`, and refusals as exit status 1."""

import functools
import json
import sys
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import click

from d3learn.refusal import Problem, Refusal


@dataclass(frozen=True)
class Report:
    """A command's result for programs and for people. Problems make it a failed check."""

    data: dict[str, Any]
    text: str
    problems: Sequence[Problem] = ()


def json_command(run: Callable[..., Report]) -> Callable[..., None]:
    """Put this under `@click.command()`, on a function that returns a Report."""

    @click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
    @functools.wraps(run)
    def command(*args: Any, as_json: bool, **options: Any) -> None:
        try:
            report = run(*args, **options)
        except Refusal as refusal:
            report = Report({}, "", refusal.problems)
        except OSError as error:
            problem = Problem(f"Operace se nezdařila: {error.strerror}.", str(error.filename or ""))
            report = Report({}, "", [problem])
        _print(report, as_json)
        sys.exit(1 if report.problems else 0)

    return command


def read_file(path: str, max_bytes: int) -> bytes:
    """A file named on the command line, refused before it is read if it is too large."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise Refusal(f"Soubor nelze přečíst: {error.strerror}.", path) from error
    if len(data) > max_bytes:
        raise Refusal(f"Soubor je větší než {max_bytes // 1_000_000} MB.", path)
    return data


def _print(report: Report, as_json: bool) -> None:
    if as_json:
        errors = {"errors": [asdict(p) for p in report.problems]} if report.problems else {}
        click.echo(json.dumps(report.data | errors, ensure_ascii=False))
        return
    if report.text:
        click.echo(report.text)
    for problem in report.problems:
        click.echo(str(problem), err=True)
