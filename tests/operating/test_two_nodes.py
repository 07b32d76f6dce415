"""Two servers on one database, with every request going to the other one."""

import itertools
import re

import pytest

from d3learn.demo.world import PASSWORD
from d3learn.exams.papers import as_shown, written_items
from d3learn.people.password_checks import TRIES_FROM_ONE_ADDRESS
from tests.kit.room import fill_room, login_headers
from tests.kit.server import Server, csrf_token, http_session


class Balancer:
    def __init__(self, nodes, headers=()):
        self.nodes, self.session = itertools.cycle(nodes), http_session()
        self.session.headers.update(headers)

    def get(self, path):
        return self.session.get(next(self.nodes).url + path, allow_redirects=False)

    def post(self, path, files=None, **form):
        url = next(self.nodes).url + path
        return self.session.post(url, data=form, files=files, allow_redirects=False)


@pytest.fixture
def nodes(site, tmp_path):
    first, second = (Server(tmp_path / n, database_url=site.settings.database) for n in "ab")
    with first, second:
        yield first, second


def test_an_exam_a_card_an_upload_and_throttling_span_the_nodes(site, nodes):
    with site.world() as world:
        _, [seat] = fill_room(world.db, 1, question_count=5, generated_count=0, pass_percent=60)
        examiner, officer = (
            Balancer(nodes, login_headers(world.db, world.person(name).id))
            for name in ("zkousejici", "referent")
        )
        line_id = world.line("lipnov").id
    candidate = Balancer(nodes, seat.headers)
    assert candidate.post(seat.path).status_code == 302
    with site.world() as world:
        paper = as_shown(world.db, written_items(world.db, seat.attempt_id))
    for position, placed in enumerate(paper, 1):
        candidate.post(f"{seat.path}/otazka/{position}", answer=placed.key, sequence=1)
        assert " checked" in candidate.get(f"{seat.path}/otazka/{position}").text
        assert candidate.get("/lekce").status_code == 423
    candidate.post(f"{seat.path}/odevzdat")
    assert "100\u00a0%" in candidate.get(seat.path).text
    assert examiner.post(f"/terminy/pokus/{seat.attempt_id}/podpis").status_code == 302

    # The signing key is made on the node that issues, and published by both.
    result = re.search(r'name="result" value="(\d+)"', officer.get("/evidence/k-vydani").text)[1]
    assert officer.post("/evidence/k-vydani", result=result, keys=result).status_code == 302
    first, second = (officer.get("/overeni/klice.json").json() for _ in nodes)
    assert first == second
    assert len(first["keys"]) == 1

    document = {"document": ("pnd3.pdf", b"%PDF-1.7 PND3")}
    facts = {"label": "Změna", "effective_on": "2026-01-01", "reexam": "None"}
    assert officer.post(f"/trate/{line_id}/pnd3", document, **facts).status_code == 302
    link = re.search(r"/trate/pnd3/\d+/dokument", officer.get(f"/trate/{line_id}").text)[0]
    assert [officer.get(link).content for _ in nodes] == [b"%PDF-1.7 PND3"] * 2

    stranger = Balancer(nodes)
    stranger.session.headers["X-CSRFToken"] = csrf_token(stranger.get("/prihlaseni").text)
    for _ in range(TRIES_FROM_ONE_ADDRESS):
        stranger.post("/prihlaseni", username="dispecer", password="špatné")
    for _ in nodes:
        assert (
            "Příliš mnoho"
            in stranger.post("/prihlaseni", username="dispecer", password=PASSWORD).text
        )
