import click

from d3learn.commands.output import Report, json_command
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.scope import Scope, ranges_text


@click.command()
@click.argument("job", required=False)
@click.option("--supervises", multiple=True, metavar="JOB", help="For vedouci: a job supervised.")
@json_command
def scope(job: str | None, supervises: tuple[str, ...]) -> Report:
    """List the jobs of the scope table, or what one of them must know."""
    edition = current_edition()
    if job is None:
        jobs = edition.jobs.values()
        return Report(
            {"jobs": [{"id": row.id, "name": row.name} for row in jobs]},
            "\n".join(f"{row.id:15}{row.name}" for row in jobs),
        )
    row = edition.job(job)
    if supervises and not row.derived:
        raise click.UsageError("--supervises goes only with a supervisor's job.")
    known = Scope.union([row.scope, *(edition.job(other).scope for other in supervises)])
    lists = {"full": known.full, "informative": known.informative, "annexes": known.annexes}
    text = (
        f"{row.name}\n"
        f"úplná znalost: {ranges_text(known.full) or 'nic'}\n"
        f"informativní znalost: {ranges_text(known.informative) or 'nic'}\n"
        f"přílohy: {ranges_text(known.annexes) or 'žádné'}"
    )
    if row.derived and not supervises:
        text = f"{row.name}\nRozsah se řídí podřízenými: uveďte je volbou --supervises."
    return Report({name: sorted(numbers) for name, numbers in lists.items()}, text)
