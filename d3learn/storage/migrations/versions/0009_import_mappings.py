"""Remember what the columns and job titles of personnel files mean"""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.create_table(
        "import_mapping",
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("columns", sa.JSON(), nullable=False),
        sa.Column("jobs", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_import_mapping_organisation_id"
        ),
        sa.PrimaryKeyConstraint("organisation_id", name="pk_import_mapping"),
    )
    op.add_column(
        "people_upload", sa.Column("source", sa.JSON(), nullable=False, server_default="{}")
    )
