"""Let an organisation move to a later edition"""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    op.create_table(
        "stored_edition",
        sa.Column("id", sa.String(), nullable=False),
        sa.Column("files", sa.JSON(), nullable=False),
        sa.Column("made_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_stored_edition"),
    )
    op.create_table(
        "edition_move",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("texts", sa.JSON(), nullable=False),
        sa.Column("draft", sa.JSON(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_edition_move_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_edition_move"),
        sa.UniqueConstraint("organisation_id", name="uq_edition_move_organisation_id"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "rule_confirmation",
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_rule_confirmation_organisation_id"
        ),
        sa.PrimaryKeyConstraint("organisation_id", "edition", "key", name="pk_rule_confirmation"),
    )
    op.add_column("organisation", sa.Column("edition", sa.String(), nullable=True))
    for table in ("carrier_job", "drill_run", "lesson_version"):
        op.add_column(
            table, sa.Column("edition", sa.String(), nullable=False, server_default="d3-2014")
        )
