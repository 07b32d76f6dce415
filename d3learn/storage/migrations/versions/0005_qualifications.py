"""Fix what each result examined, and rest each job on a card on its own result

No card's terms or document and no protocol is changed. Once a card has its grounds, the register
itself flags a failure, a voiding or a re-exam that another job's exam used to hide. What it cannot
work out is noted in `card.doubts`.
"""

from collections import defaultdict
from datetime import UTC, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

PRAGUE = ZoneInfo("Europe/Prague")
DRIVERS = {"strojvedouci", "dopravce"}
NAMED_BY_116 = DRIVERS | {"udrzba-zz", "vyluky"}
MOMENT = sa.DateTime(timezone=True)
Row = dict[str, Any]


def upgrade() -> None:
    _add_columns()
    versions = defaultdict(list)
    for version in _read("pnd3_version", "line_id", published_at=MOMENT):
        versions[version["line_id"]].append(version)
    results = _date_results(_date_sittings(versions))
    with op.batch_alter_table("exam_result") as batch:
        batch.alter_column("examined_at", existing_type=MOMENT, nullable=False)
    _ground_cards(results, versions)


def _add_columns() -> None:
    op.add_column("exam_attempt", sa.Column("first_marked_at", MOMENT, nullable=True))
    op.add_column("card", sa.Column("doubts", sa.String(), nullable=False, server_default=""))
    op.create_index("ix_card_doubts", "card", ["doubts"])
    op.add_column("exam_result", sa.Column("examined_at", MOMENT, nullable=True))
    op.add_column(
        "exam_result", sa.Column("voided", sa.Boolean(), nullable=False, server_default="0")
    )
    for table in ("exam_sitting", "exam_result"):
        with op.batch_alter_table(table) as batch:
            batch.add_column(sa.Column("pnd3_id", sa.Integer(), nullable=True))
            batch.create_foreign_key(f"fk_{table}_pnd3_id", "pnd3_version", ["pnd3_id"], ["id"])
    op.create_table(
        "card_ground",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("card_id", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("attempt_id", sa.Integer(), nullable=True),
        sa.Column("examined_at", MOMENT, nullable=False),
        sa.Column("pnd3_id", sa.Integer(), nullable=True),
        sa.Column("printed", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], "fk_card_ground_card_id"),
        sa.ForeignKeyConstraint(["attempt_id"], ["exam_attempt.id"], "fk_card_ground_attempt_id"),
        sa.ForeignKeyConstraint(["pnd3_id"], ["pnd3_version.id"], "fk_card_ground_pnd3_id"),
        sa.PrimaryKeyConstraint("id", name="pk_card_ground"),
        sa.UniqueConstraint("card_id", "job_id", name="uq_card_ground_card_id_job_id"),
    )
    op.create_index("ix_card_ground_attempt_id", "card_ground", ["attempt_id"])


def _date_sittings(versions: dict[int, list[Row]]) -> dict[int, Row]:
    sittings = _read(
        "exam_sitting", "line_id", settings=sa.JSON, created_at=MOMENT, opens_at=MOMENT
    )
    for sitting in sittings:
        sitting["pnd3_id"] = _published_before(versions[sitting["line_id"]], sitting["created_at"])
    _write("exam_sitting", sittings, pnd3_id=sa.Integer)
    return {sitting["id"]: sitting for sitting in sittings}


def _date_results(sittings: dict[int, Row]) -> dict[int, Row]:
    signed = sa.text("id IN (SELECT attempt_id FROM exam_result)")
    rows = _read("exam_attempt", "retake_of_id", where=signed, parts=sa.JSON, started_at=MOMENT)
    attempts, latest = {row["id"]: row for row in rows}, dict[int, Row]()
    names = "attempt_id", "sitting_id", "job_id"
    results = _read("exam_result", *names, passed=sa.Boolean, examined_on=sa.Date)
    for result in results:
        attempt, sitting = attempts[result["attempt_id"]], sittings[result["sitting_id"]]
        # The signed day stands. A sitting that has been moved since no longer tells the hour.
        began, day = attempt["started_at"] or sitting["opens_at"], result["examined_on"]
        if began.astimezone(PRAGUE).date() != day:
            began = datetime.combine(day, time(), PRAGUE).astimezone(UTC)
        earlier = latest.get(attempt["retake_of_id"])
        if earlier and "written" not in attempt["parts"]:
            result["pnd3_id"] = earlier["pnd3_id"]
        else:
            asked = sitting["settings"].get("pnd3_count")
            result["pnd3_id"] = sitting["pnd3_id"] if asked else None
        result["examined_at"] = began
        result["voided"] = not result["passed"] and _is_voided(result, earlier)
        latest[attempt["id"]] = result
    _write("exam_result", results, pnd3_id=sa.Integer, examined_at=MOMENT, voided=sa.Boolean)
    return {result["id"]: result for result in results}


def _is_voided(result: Row, earlier: Row | None) -> bool:
    """Also a retake that lost only the parts which it took over from a voided attempt."""
    protocols = sa.table("exam_protocol", sa.column("result_id"), sa.column("body", sa.JSON))
    query = sa.select(protocols.c.body).where(protocols.c.result_id == result["id"])
    body = op.get_bind().scalar(query) or {"void": False, "parts": []}
    own = [part for part in body["parts"] if not part["carried_from"]]
    took_over = earlier is not None and earlier["voided"] and len(own) < len(body["parts"])
    return bool(body["void"] or (took_over and all(p["passed"] or not p["sat"] for p in own)))


def _ground_cards(results: dict[int, Row], versions: dict[int, list[Row]]) -> None:
    cards = _read(
        "card",
        *("person_id", "line_id", "result_id", "valid_until", "withdrawn_on", "replaced_on"),
        job_ids=sa.JSON,
        keys=sa.Boolean,
        paper=sa.Boolean,
        examined_at=MOMENT,
        exams_count_after=MOMENT,
    )
    last: dict[tuple[int, int], Row] = {}
    for card in cards:
        place, result = (card["person_id"], card["line_id"]), results.get(card["result_id"])
        previous, at = last.get(place), card["examined_at"]
        pnd3_id = _published_before(versions[card["line_id"]], at)
        on_paper = {"attempt_id": None, "examined_at": at, "pnd3_id": pnd3_id}
        known = dict(previous["grounds"]) if previous and not card["paper"] else {}
        if result:
            known[result["job_id"]] = {name: result[name] for name in on_paper}
        card["grounds"] = {job: known.get(job, on_paper) for job in card["job_ids"] or [""]}
        card["found"] = _doubts(card, previous, result)
        card["doubts"] = " ".join(card["found"])
        last[place] = card
    standing = [card for card in last.values() if card["doubts"] and not card["withdrawn_on"]]
    _write("card", standing, doubts=sa.String)
    grounds = [
        {"card_id": card["id"], "job_id": job, "printed": True} | ground
        for card in cards
        for job, ground in card["grounds"].items()
    ]
    types = {"examined_at": MOMENT, "printed": sa.Boolean}
    if grounds:
        op.bulk_insert(_table("card_ground", *grounds[0].keys() - types, **types), grounds)


def _doubts(card: Row, previous: Row | None, result: Row | None) -> list[str]:
    """Terms chosen at an issue are in doubt. Those chosen at a renewal, or on paper, are not."""
    if card["paper"]:
        return []
    jobs, found = set(card["job_ids"]), []
    if previous and previous["result_id"] == card["result_id"]:
        changed = {"job"} if card["keys"] == previous["keys"] else {"job", "keys", "no_keys"}
        changed |= {"expiry"} if card["valid_until"] else set()
        found = [doubt for doubt in previous["found"] if doubt not in changed]
    elif result:
        withdrawn_at = previous and previous["withdrawn_on"] and previous["exams_count_after"]
        as_before = previous is not None and previous["keys"] == card["keys"]
        own_job = any(job.startswith("own-") for job in jobs)
        checks = {
            "withdrawal": withdrawn_at and result["examined_at"] <= withdrawn_at,
            "keys": card["keys"] and not jobs & NAMED_BY_116 and not own_job,
            "no_keys": not card["keys"] and jobs & DRIVERS,
            "expiry": previous and previous["valid_until"] and not card["valid_until"],
        }
        settled = {"keys", "no_keys"} - set(previous["found"]) if previous and as_before else set()
        found = [doubt for doubt, holds in checks.items() if holds and doubt not in settled]
    return [*found, "job"] if "dopravce" in jobs else found


def _published_before(versions: list[Row], moment: datetime) -> int | None:
    return max((one["id"] for one in versions if one["published_at"] < moment), default=None)


def _table(name: str, *plain: str, **typed: Any) -> sa.TableClause:
    columns = [sa.column(key, kind) for key, kind in typed.items()]
    return sa.table(name, *map(sa.column, plain), *columns)


def _read(name: str, *plain: str, where: Any = None, **typed: Any) -> list[Row]:
    table = _table(name, "id", *plain, **typed)
    query = sa.select(table).where(sa.true() if where is None else where).order_by(table.c.id)
    rows = op.get_bind().execute(query).mappings()
    return [{key: _in_utc(value) for key, value in row.items()} for row in rows]


def _in_utc(value: Any) -> Any:
    """SQLite keeps UTC without saying so."""
    if not isinstance(value, datetime):
        return value
    return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


def _write(name: str, rows: list[Row], **typed: Any) -> None:
    table = _table(name, "id", **typed)
    if rows:
        values = [{"key": row["id"]} | {column: row[column] for column in typed} for row in rows]
        op.get_bind().execute(table.update().where(table.c.id == sa.bindparam("key")), values)
