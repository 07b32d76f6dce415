import click

from d3learn.commands.output import Report, json_command
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import topic_label
from d3learn.search import finding


@click.command()
@click.argument("text", nargs=-1, required=True)
@json_command
def search(text: tuple[str, ...]) -> Report:
    """Find the articles that answer TEXT, best first."""
    hits = finding.search(current_edition(), " ".join(text))
    found = {
        "results": [{"article": int(h.topic), "title": h.title} for h in hits if h.topic.isdigit()],
        "other": [{"topic": h.topic, "title": h.title} for h in hits if not h.topic.isdigit()],
    }
    lines = [f"{topic_label(hit.topic)}: {hit.title}" for hit in hits]
    return Report(found, "\n".join(lines) or "Nic nenalezeno.")
