import click

from d3learn.commands.output import Report, json_command
from d3learn.engine.calls import parse_call
from d3learn.engine.shipped_lines import shipped_line


@click.group()
def phrase() -> None:
    """Check the prescribed calls and order texts."""


@phrase.command()
@click.argument("text")
@click.option("--line", "line_id", required=True, metavar="LINE", help="The line's id: lipnov.")
@json_command
def parse(text: str, line_id: str) -> Report:
    """Say which wording TEXT is, or how it differs from the nearest one."""
    call = parse_call(text, shipped_line(line_id))
    data: dict[str, object] = {"article": call.article}
    if isinstance(train := call.facts.get("train"), int):
        data["train"] = train
    if (time := call.facts.get("time")) is not None:
        data["time"] = f"{time // 60:02}:{time % 60:02}"
    data |= {"wording": call.wording.id, "text": call.text, "hints": list(call.hints)}
    heading = f"čl. {call.article}: {call.wording.title}"
    return Report(data, "\n".join([heading, call.text, *call.hints]))
