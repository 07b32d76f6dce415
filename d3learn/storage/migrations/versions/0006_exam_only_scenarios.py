"""Let a scenario be kept for exams"""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column(
        "drill_scenario",
        sa.Column("exam_only", sa.Boolean(), nullable=False, server_default=sa.false()),
    )
