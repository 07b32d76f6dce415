"""The `d3learn` command. Each subcommand is imported only when it is run."""

import importlib
import io
import sys

import click

COMMANDS = {
    "audit": "d3learn.commands.audit:audit",
    "backup": "d3learn.commands.backup:backup",
    "certificate": "d3learn.commands.certificate:certificate",
    "content": "d3learn.commands.content:content",
    "demo": "d3learn.commands.demo:demo",
    "drill": "d3learn.commands.drill:drill",
    "init": "d3learn.commands.init:init",
    "move-database": "d3learn.commands.backup:move_database",
    "people": "d3learn.commands.people:people",
    "phrase": "d3learn.commands.phrase:phrase",
    "pnd3": "d3learn.commands.pnd3:pnd3",
    "questions": "d3learn.commands.questions:questions",
    "remind": "d3learn.commands.remind:remind",
    "reset-secrets": "d3learn.commands.reset_secrets:reset_secrets",
    "restore": "d3learn.commands.backup:restore",
    "retention": "d3learn.commands.retention:retention",
    "rulebook": "d3learn.commands.rulebook:rulebook",
    "scope": "d3learn.commands.scope:scope",
    "search": "d3learn.commands.search:search",
    "serve": "d3learn.commands.serve:serve",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, name = COMMANDS[cmd_name].split(":")
        command: click.Command = getattr(importlib.import_module(module), name)
        return command


@click.group(cls=_Commands, name="d3learn")
@click.version_option(package_name="d3learn")
def main() -> None:
    """Study, drills, exams and authorisations for the regulation SŽDC D3."""
    # A Windows pipe defaults to a code page that cannot hold Czech.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
