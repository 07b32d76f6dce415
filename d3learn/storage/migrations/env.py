"""Alembic's entry point. `storage.migrating` hands it a connection inside a transaction."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import TypeDecorator
from sqlmodel import SQLModel


def plain_type(kind: str, item: Any, _context: Any) -> str | Literal[False]:
    """A drafted migration names SQLAlchemy's types, so that it outlives changes in SQLModel's."""
    return f"sa.{item.impl!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=SQLModel.metadata,
    render_as_batch=True,  # SQLite alters a table by copying it
    render_item=plain_type,
)
context.run_migrations()
