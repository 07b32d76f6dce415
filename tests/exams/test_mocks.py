from d3learn.exams.papers import written_items
from tests.exams.hall import blueprint_of
from tests.exams.own_questions import put_question, single


def start(site, client, **data):
    url = client.post("/zkouska-nanecisto", data=data).location
    with site.world() as world:
        return url, written_items(world.db, int(url.split("/")[-1]))


def test_a_mock_needs_neither_a_blueprint_nor_an_approved_bank(site):
    client = site.client("david.holub")
    url, items = start(site, client)
    assert len(items) == 50 and start(site, client)[0] == url
    assert "Správná možnost" not in client.get(url, follow_redirects=True).text
    client.post(f"{url}/odevzdat")
    review = client.get(url).text
    assert "0 z 50" in review and review.count("Správná možnost") == 50


def test_a_mock_follows_the_blueprint_but_never_shows_an_exam_only_or_draft_question(site):
    secret = put_question(site, single("secret"), exam_only=True)
    draft = put_question(site, single("draft"), approved_version_id=None)
    shared = put_question(site, single("shared"))
    blueprint = blueprint_of(site, critical=("secret", "draft", "shared"), minutes=7)
    client = site.client("strojvedouci")
    url, items = start(site, client, predloha=blueprint)
    assert len(items) == 10
    assert {item.version_id for item in items} & {secret, draft, shared} == {shared}
    assert client.post(f"{url}/stav").json["left"] == 7 * 60_000
    assert (
        site.client("zavorar").post("/zkouska-nanecisto", data={"predloha": blueprint}).status_code
        == 404
    )


def test_someone_without_a_job_is_told_why_there_is_no_mock(site):
    assert "přidělí referent" in site.client("spravce").post("/zkouska-nanecisto").text
