import ast
from pathlib import Path
from unittest.mock import Mock

import pytest
from sqlmodel import delete

import d3learn
from d3learn.refusal import FailedTry, Refusal
from d3learn.storage.models import Fact, fact, set_fact
from d3learn.storage.transactions import rehearsal, transaction

SOURCE = Path(d3learn.__file__).parent
SESSIONS = ("db", "db()", "g.db", "session", "writer", "db.connection()", "db().connection()")


def ended_transactions(source):
    return [
        node.lineno
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Attribute)
        and (
            node.attr in ("commit", "rollback")
            or (node.attr in ("close", "begin") and ast.unparse(node.value) in SESSIONS)
        )
    ]


def test_the_check_finds_each_way_to_end_a_transaction():
    source = "db.commit()\nother.rollback()\ndb().close()\nfile.close()"
    assert ended_transactions(source) == [1, 2, 3]


def test_no_view_verb_or_command_ends_a_transaction_itself():
    allowed = {"storage/transactions.py", "storage/migrating.py", "storage/postgres.py"}
    allowed.add("web/requests.py")  # closes the session when the request is over
    found = [
        f"{name}:{line}"
        for path in SOURCE.rglob("*.py")
        if (name := path.relative_to(SOURCE).as_posix()) not in allowed
        for line in ended_transactions(path.read_text(encoding="utf-8"))
    ]
    assert found == [], "see Transactions in docs/architecture.md"


@pytest.fixture
def db(site):
    with site.database.session() as db:
        yield db


def stored(site):
    with site.database.session() as db:
        return fact(db, "trial")


@pytest.mark.parametrize(
    ("error", "kept"), [(Refusal, None), (ValueError, None), (FailedTry, "written")]
)
def test_of_all_errors_only_a_failed_try_keeps_its_writes(site, db, error, kept):
    with pytest.raises(error), transaction(db):
        set_fact(db, "trial", "written")
        db.flush()
        raise error("no")
    assert stored(site) == kept


def test_a_rehearsal_is_undone_and_a_transaction_kept(site, db):
    for block, kept in ((rehearsal, None), (transaction, "written")):
        with block(db):
            set_fact(db, "trial", "written")
            assert fact(db, "trial") == "written"
        assert stored(site) == kept


def test_a_write_outside_a_transaction_is_an_error_and_not_a_silent_loss(db):
    with pytest.raises(RuntimeError, match="outside"):
        db.exec(delete(Fact))
    db.add(Fact(name="trial", value="written"))
    with pytest.raises(RuntimeError, match="outside"):
        db.flush()


def test_transactions_do_not_nest(db):
    with pytest.raises(RuntimeError, match="open already"), transaction(db), transaction(db):
        pass


def test_a_post_that_the_guard_turns_away_begins_no_writing(site, monkeypatch):
    client = site.client("strojvedouci")
    monkeypatch.setattr(site.database, "begin_writing", writes := Mock())
    assert client.post("/lide/aktivace/zrusit").status_code == 403
    assert not writes.called
    assert client.post("/ucet/odhlasit-ostatni").status_code == 302
    assert writes.called
