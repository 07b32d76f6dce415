from datetime import timedelta

from sqlmodel import select

from d3learn.exams.models import Attempt, State
from d3learn.people.models import Login, Person, SecondFactor


def test_a_person_downloads_their_own_records_and_no_secret(demo_site):
    client = demo_site.client("dispecer")
    with demo_site.world() as world:
        me = world.person("dispecer")
        world.db.add(SecondFactor(person_id=me.id, secret="TAJEMSTVI"))
        secrets = [me.password_hash, "TAJEMSTVI", *world.db.exec(select(Login.token_digest))]
    assert "/moje-udaje" in client.get("/ucet").text
    answer = client.get("/moje-udaje")
    tables = {name: table["rows"] for name, table in answer.json["tables"].items()}
    assert [(row["last_name"], row["organisation"]) for row in tables["person"]] == [
        ("Sýkora", "OSŘP Lipnov")
    ]
    for name in ("card", "exam_result", "exam_answer", "exam_protocol", "notice_acknowledgement"):
        assert tables[name], name
    assert {row.get("person_id", me.id) for rows in tables.values() for row in rows} == {me.id}
    assert {row["attempt_id"] for row in tables["exam_answer"]} <= {
        row["id"] for row in tables["exam_attempt"]
    }
    assert [secret for secret in secrets if secret in answer.text] == []
    assert '"mark"' not in answer.text


def test_an_officers_download_tells_nothing_of_those_they_dealt_with(demo_site):
    answer = demo_site.client("referent").get("/moje-udaje")
    with demo_site.world() as world:
        others = world.db.exec(select(Person).where(Person.username != "referent")).all()
    assert answer.json["tables"]["audit_act"]["rows"]
    assert [one.name for one in others if one.name in answer.text] == []


def test_the_download_is_closed_during_an_exam(demo_site):
    with demo_site.world() as world:
        mine = {"person_id": world.person("strojvedouci").id, "state": State.WAITING}
        attempt = world.db.exec(select(Attempt).filter_by(**mine)).first()
        attempt.state, attempt.deadline = State.OPEN, demo_site.now + timedelta(hours=1)
    assert demo_site.client("strojvedouci").get("/moje-udaje").status_code == 423


def test_the_download_tells_no_key_of_an_exam(demo_site):
    """A question stores its steps and pairs in the right order, so the shuffle is its key."""
    rows = demo_site.client("dispecer").get("/moje-udaje").json["tables"]["exam_answer"]["rows"]
    assert rows[0]["answer"]
    assert not rows[0].keys() & {"mark", "choice_order", "chosen"}
