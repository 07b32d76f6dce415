from d3learn.people.carrier_jobs import JobDraft, define_job
from d3learn.people.models import OrganisationKind
from d3learn.people.organisations import Charter, create_organisation
from tests.kit.site import START


def samples(world):
    charter = Charter("Vlečková doprava", OrganisationKind.CARRIER, world.osrp.id, "č. j. 12/2026")
    served = create_organisation(world.db, None, charter, START)
    draft = JobDraft("Posunovač", "1-25", "41", "2")
    return {
        "person_id": world.person("matej.sevcik").id,
        "people.show:person_id": world.person("dispecer").id,
        "organisation_id": world.osrp.id,
        "carrier_job_id": define_job(world.db, world.actor("referent"), served, draft, START).id,
    }
