"""The first stored format."""

from alembic import op
from sqlmodel import SQLModel

revision = "0001"
down_revision = None


def upgrade() -> None:
    from d3learn.installation import import_models

    import_models()
    SQLModel.metadata.create_all(op.get_bind())
