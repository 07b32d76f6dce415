"""A database that stalls, and one behind PgBouncer."""

import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError, OperationalError

from d3learn.audit.models import AuditHead
from d3learn.pages.context import db
from d3learn.storage.database import Database
from d3learn.storage.limits import Limits
from d3learn.storage.models import fact, set_fact
from tests.kit.pgbouncer import pgbouncer_program, running_pgbouncer
from tests.kit.postgres import postgres_programs
from tests.kit.room import fill_room
from tests.kit.server import Server, http_session
from tests.kit.site import Site
from tests.kit.stage import stage

DOWN = "Databáze teď neodpovídá"


@pytest.fixture(scope="module")
def staged():
    if not postgres_programs():
        pytest.skip("PostgreSQL is not installed")
    with stage(postgres=True) as on:
        yield on


@pytest.fixture(scope="module")
def pooled(staged):
    if not pgbouncer_program():
        pytest.skip("PgBouncer is not installed")
    with running_pgbouncer(staged.postgres) as url:
        yield url


@pytest.fixture(params=["direct", "pooled"])
def url(request, staged):
    return staged.url if request.param == "direct" else request.getfixturevalue("pooled")


def audited_post(site):
    client = site.client("zkousejici")
    return lambda: client.post("/otazky/export", data={"format": "gift", "kapitola": "none"})


def test_a_post_gives_up_on_a_held_audit_row_with_a_clear_page(open_site, world_template):
    site = open_site(world_template, limits=Limits(lock=1))
    post = audited_post(site)
    with site.database.transaction() as stalled:
        stalled.get_one(AuditHead, 1, with_for_update=True)
        refused = post()
    assert refused.status_code == 503 and DOWN in refused.text
    assert post().status_code == 200


def test_a_stalled_node_loses_its_locks_and_its_writes(url):
    with (
        closing(Site(url, None, Limits(lock=60))) as healthy,
        closing(Database(url, Limits(silent_writer=4))) as other,
    ):
        post = audited_post(healthy)
        with pytest.raises(DBAPIError), other.transaction() as stalled:
            set_fact(stalled, "stalled", "yes")
            stalled.get_one(AuditHead, 1, with_for_update=True)
            status = post().status_code
        assert status == 200
        with other.session() as reader:
            assert fact(reader, "stalled") is None


@pytest.mark.parametrize(
    ("limits", "method", "work"),
    [
        (Limits(statement=1), "get", lambda: db().execute(text("SELECT pg_sleep(60)"))),
        (Limits(silent_writer=1), "post", lambda: time.sleep(2.5)),
    ],
    ids=["a slow statement", "a stalled request"],
)
def test_a_request_over_a_limit_gets_a_clear_page(url, limits, method, work):
    with closing(Site(url, None, limits)) as site:
        client = site.client()
        site.app.view_functions["login.sign_out" if method == "post" else "operations.ready"] = (
            lambda: str(work())
        )
        answer = getattr(client, method)("/odhlaseni" if method == "post" else "/readyz")
        assert answer.status_code == 503 and DOWN in answer.text
        assert client.get("/prihlaseni").status_code == 200


def test_a_database_that_never_greets_is_given_up():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"postgresql://postgres@127.0.0.1:{silent.getsockname()[1]}/postgres"
        with pytest.raises(OperationalError, match="timeout"):
            Database(url, Limits(connecting=2)).engine.connect()


def test_limits_do_not_stay_behind_in_the_poolers_sessions(pooled):
    with closing(Database(pooled, Limits())) as limited, closing(Database(pooled)) as command:
        for _ in range(4):
            with limited.transaction() as writer:
                assert writer.scalar(text("SHOW lock_timeout")) == "10s"
        for _ in range(4):
            with command.session() as reader:
                assert reader.scalar(text("SHOW lock_timeout")) == "0"


def test_statements_are_prepared_on_a_direct_connection(staged):
    with closing(Database(staged.url)) as database, database.session() as reader:
        counts = [
            reader.scalar(text("SELECT count(*) FROM pg_prepared_statements")) for _ in range(8)
        ]
    assert counts[-1] > 0


def test_a_room_saves_its_answers_through_pgbouncer(staged, pooled, tmp_path):
    with staged.database.transaction() as writer:
        _, seats = fill_room(writer, 4)

    def sit(seat):
        with http_session() as session:
            session.headers.update(seat.headers | {"Accept": "application/json"})
            page = server.url + seat.path
            assert session.post(page, allow_redirects=False).status_code == 302
            form = {"answer": 1, "sequence": 1}
            return [session.post(f"{page}/otazka/{n}", form).json() for n in range(1, 21)]

    with ExitStack() as stack:
        server = stack.enter_context(Server(tmp_path / "log", database_url=pooled))
        answers = stack.enter_context(ThreadPoolExecutor(4)).map(sit, seats)
        assert [one.get("stored") for seat in answers for one in seat] == [True] * 80
