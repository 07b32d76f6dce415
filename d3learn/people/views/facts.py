"""What both a person's own page and the staff's page say about them."""

from typing import Any

from d3learn.pages.context import db
from d3learn.people.details import details_of, job_names
from d3learn.people.jobs import find_jobs
from d3learn.people.keeping import roles_of
from d3learn.people.models import Organisation, Person, ProviderIdentity
from d3learn.people.second_factor import has_second_factor
from d3learn.rulebook.scope import Scope


def facts_about(person: Person) -> dict[str, Any]:
    details = details_of(db(), person)
    jobs = find_jobs(db(), details.all_jobs)
    return {
        "person": person,
        "organisation": db().get_one(Organisation, person.organisation_id),
        "held": job_names(details.jobs, jobs),
        "supervised": job_names(details.supervised, jobs),
        "scope": Scope.union(job.scope for job in jobs.values()),
        "roles": sorted(roles_of(db(), person.id)),
        "second_factor": has_second_factor(db(), person.id),
        "linked": db().get(ProviderIdentity, person.id) is not None,
    }
