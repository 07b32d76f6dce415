"""Record how questions were approved, and runs of right answers"""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "generator_choice",
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("generator", sa.String(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("adopted_on", sa.Date(), nullable=True),
        sa.Column("rejection", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"],
            ["organisation.id"],
            name=op.f("fk_generator_choice_organisation_id"),
        ),
        sa.PrimaryKeyConstraint(
            "organisation_id", "generator", "version", name=op.f("pk_generator_choice")
        ),
    )
    op.add_column("question_choice", sa.Column("adopted_on", sa.Date(), nullable=True))
    op.add_column("question_choice", sa.Column("rejection", sa.String(), nullable=True))
    for name in ("misses", "streak"):
        op.add_column("recall", sa.Column(name, sa.Integer(), nullable=False, server_default="0"))
    # Only the last miss was kept, so a card that has one counts as missed once.
    op.execute("UPDATE recall SET streak = answers WHERE missed_at IS NULL")
    op.execute(
        'UPDATE recall SET misses = 1, streak = CASE WHEN "right" THEN 1 ELSE 0 END'
        " WHERE missed_at IS NOT NULL"
    )
