"""Let notices and corrections of lessons hold pictures"""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    for table in ("notice", "section_review"):
        op.add_column(table, sa.Column("pictures", sa.JSON(), nullable=False, server_default="[]"))
