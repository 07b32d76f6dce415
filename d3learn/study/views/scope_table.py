from flask import Blueprint, render_template, request

from d3learn.pages.context import actor, db
from d3learn.people.jobs import jobs_open_to
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import Job, current_edition
from d3learn.study.course import course, parts_of

scope_table = Blueprint("scope_table", __name__, url_prefix="/rozsah")


@scope_table.get("")
def table() -> str:
    return render_template("study/scope_table.html", jobs=_jobs(), chapters=course().chapters)


@scope_table.get("/funkce/<scope_row>")
def row(scope_row: str) -> str:
    if not (job := _jobs().get(scope_row)):
        raise NotFound
    return render_template("study/scope_row.html", job=job, parts=parts_of(job.scope))


@scope_table.get("/porovnani")
def compare() -> str:
    jobs = {job.id: job for job in _jobs().values() if not job.derived}
    usual = list(dict.fromkeys([*(held for held in actor().jobs if held in jobs), *jobs]))
    first = jobs.get(request.args.get("prvni", "")) or jobs[usual[0]]
    second = jobs.get(request.args.get("druha", "")) or jobs[usual[1 % len(usual)]]
    differing = [
        section
        for topic, section in course().sections.items()
        if first.scope.topics.get(topic) != second.scope.topics.get(topic)
    ]
    return render_template(
        "study/scope_compare.html", jobs=jobs, first=first, second=second, differing=differing
    )


def _jobs() -> dict[str, Job]:
    """The printed table, followed by a carrier's own jobs."""
    organisation = db().get_one(Organisation, actor().organisation_id)
    return current_edition().jobs | jobs_open_to(db(), organisation)
