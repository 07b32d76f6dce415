"""Index passes, failures and leavers for the register"""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    current, passed = sa.column("current", sa.Boolean), sa.column("passed", sa.Boolean)
    op.drop_index("ix_exam_result_line_id_person_id", "exam_result")
    op.create_index(
        "ix_exam_result_job", "exam_result", ["line_id", "person_id", "job_id", "pnd3_id"]
    )
    for name, table, columns, where in (
        ("ix_exam_result_passed", "exam_result", ["attempt_id"], current & passed),
        (
            "ix_exam_result_not_passed",
            "exam_result",
            ["person_id", "attempt_id"],
            current & ~passed,
        ),
        ("ix_person_left", "person", ["left_on"], sa.column("left_on").is_not(None)),
    ):
        op.create_index(name, table, columns, sqlite_where=where, postgresql_where=where)
