"""Keep own lessons and PND3 articles"""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    op.create_table(
        "own_lesson",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=True),
        sa.Column("form_key", sa.String(), nullable=False),
        sa.Column("published_number", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name=op.f("fk_own_lesson_line_id")),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name=op.f("fk_own_lesson_organisation_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_own_lesson")),
        sa.UniqueConstraint("form_key", name=op.f("uq_own_lesson_form_key")),
    )
    op.create_index(op.f("ix_own_lesson_organisation_id"), "own_lesson", ["organisation_id"])
    op.create_table(
        "lesson_version",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("lesson_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("pictures", sa.JSON(), nullable=False),
        sa.Column("jobs", sa.JSON(), nullable=False),
        sa.Column("articles", sa.JSON(), nullable=False),
        sa.Column("pnd3_id", sa.Integer(), nullable=True),
        sa.Column("author_id", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["author_id"], ["person.id"], name=op.f("fk_lesson_version_author_id")
        ),
        sa.ForeignKeyConstraint(
            ["lesson_id"], ["own_lesson.id"], name=op.f("fk_lesson_version_lesson_id")
        ),
        sa.ForeignKeyConstraint(
            ["pnd3_id"], ["pnd3_version.id"], name=op.f("fk_lesson_version_pnd3_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_lesson_version")),
        sa.UniqueConstraint("lesson_id", "number", name=op.f("uq_lesson_version_lesson_id_number")),
    )
    op.create_table(
        "pnd3_text",
        sa.Column("version_id", sa.Integer(), nullable=False),
        sa.Column("file_id", sa.Integer(), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.Column("draft", sa.JSON(), nullable=False),
        sa.Column("notes", sa.JSON(), nullable=False),
        sa.Column("published", sa.JSON(), nullable=False),
        sa.Column("digests", sa.JSON(), nullable=False),
        sa.Column("scopes", sa.JSON(), nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(["file_id"], ["stored_file.id"], name=op.f("fk_pnd3_text_file_id")),
        sa.ForeignKeyConstraint(
            ["version_id"], ["pnd3_version.id"], name=op.f("fk_pnd3_text_version_id")
        ),
        sa.PrimaryKeyConstraint("version_id", name=op.f("pk_pnd3_text")),
    )
    op.create_table(
        "question_basis",
        sa.Column("unit", sa.String(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("version_id", sa.Integer(), nullable=True),
        sa.Column("articles", sa.JSON(), nullable=False),
        sa.Column("facts", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name=op.f("fk_question_basis_line_id")),
        sa.ForeignKeyConstraint(
            ["version_id"], ["pnd3_version.id"], name=op.f("fk_question_basis_version_id")
        ),
        sa.PrimaryKeyConstraint("unit", "line_id", name=op.f("pk_question_basis")),
    )
    op.create_index(op.f("ix_question_basis_line_id"), "question_basis", ["line_id"])
