"""An organisation's own questions and decisions, put straight into its bank."""

from d3learn.bank.models import QuestionChoice, QuestionVersion
from d3learn.bank.stamps import renew_stamp
from d3learn.questions.question import Question
from d3learn.storage.tables import saved


def single(code, right=0, **more):
    options = [{"text": f"Možnost {n}", "correct": n == right} for n in range(3)]
    return {"id": code, "kind": "single", "text": f"Otázka {code}?", "options": options} | more


def put_question(site, body, **decisions):
    """Approved at once. The same code again is an edit. Returns the version's id."""
    body = Question.model_validate({"articles": [260]} | body).as_mapping()
    with site.world() as world:
        key = {"organisation_id": world.osrp.id, "edition": "d3-2014", "code": body["id"]}
        version = saved(world.db, QuestionVersion(**key, body=body, created_at=site.now))
        ids = {"own_version_id": version.id, "approved_version_id": version.id}
        world.db.merge(QuestionChoice(**key, **ids | decisions))
        renew_stamp(world.db, world.osrp.id)
        return version.id
