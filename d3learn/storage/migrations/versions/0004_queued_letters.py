"""Queue the letters with codes, and count the changes of a sitting's time and place"""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("access_code", sa.Column("mail_at", sa.DateTime(timezone=True), nullable=True))
    op.add_column(
        "access_code", sa.Column("mail_problem", sa.String(), nullable=False, server_default="")
    )
    op.add_column(
        "exam_attempt",
        sa.Column("rearrangements", sa.Integer(), nullable=False, server_default="0"),
    )
