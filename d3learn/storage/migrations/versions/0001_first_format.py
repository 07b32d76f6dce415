"""The first stored format."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "audit_entry",
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("action", sa.String(), nullable=False),
        sa.Column("actor_id", sa.Integer(), nullable=True),
        sa.Column("organisation_id", sa.Integer(), nullable=True),
        sa.Column("person_id", sa.Integer(), nullable=True),
        sa.Column("subject", sa.String(), nullable=False),
        sa.Column("actor_name", sa.String(), nullable=False),
        sa.Column("summary", sa.String(), nullable=False),
        sa.Column("salt", sa.String(), nullable=False),
        sa.Column("details_digest", sa.String(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("number", name="pk_audit_entry"),
    )
    op.create_index("ix_audit_entry_actor_id", "audit_entry", ["actor_id"])
    op.create_index(
        "ix_audit_entry_organisation_id_number", "audit_entry", ["organisation_id", "number"]
    )
    op.create_index("ix_audit_entry_person_id", "audit_entry", ["person_id"])
    op.create_table(
        "audit_head",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_audit_head"),
    )
    op.create_table(
        "exam_pool",
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("body", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("digest", name="pk_exam_pool"),
    )
    op.create_table(
        "fact",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("name", name="pk_fact"),
    )
    op.create_table(
        "official_copy",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("follows", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("articles", sa.Integer(), nullable=False),
        sa.Column("added", sa.JSON(), nullable=False),
        sa.Column("removed", sa.JSON(), nullable=False),
        sa.Column("reworded", sa.JSON(), nullable=False),
        sa.Column("imported_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_official_copy"),
        sa.UniqueConstraint("edition", "follows", name="uq_official_copy_edition_follows"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "organisation",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("kind", sa.String(30), nullable=False),
        sa.Column("issuer_id", sa.Integer(), nullable=True),
        sa.Column("agreement", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["issuer_id"], ["organisation.id"], name="fk_organisation_issuer_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_organisation"),
        sa.UniqueConstraint("name", name="uq_organisation_name"),
    )
    op.create_index("ix_organisation_issuer_id", "organisation", ["issuer_id"])
    op.create_table(
        "signing_key",
        sa.Column("id", sa.String(), nullable=False),
        sa.Column("public", sa.LargeBinary(), nullable=False),
        sa.Column("private", sa.LargeBinary(), nullable=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_signing_key"),
    )
    op.create_table(
        "stored_file",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.Column("stored_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_stored_file"),
    )
    op.create_table(
        "throttle",
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("count", sa.Integer(), nullable=False),
        sa.Column("since", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("key", name="pk_throttle"),
    )
    op.create_index("ix_throttle_since", "throttle", ["since"])
    op.create_table(
        "carrier_job",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("full", sa.String(), nullable=False),
        sa.Column("informative", sa.String(), nullable=False),
        sa.Column("annexes", sa.String(), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_carrier_job_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_carrier_job"),
        sa.UniqueConstraint("organisation_id", "name", name="uq_carrier_job_organisation_id_name"),
    )
    op.create_table(
        "drill_scenario",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("slug", sa.String(), nullable=False),
        sa.Column("scenario", sa.JSON(), nullable=False),
        sa.Column("uploaded_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_drill_scenario_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_drill_scenario"),
    )
    op.create_index("ix_drill_scenario_organisation_id", "drill_scenario", ["organisation_id"])
    op.create_table(
        "line",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("layout", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_line_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_line"),
        sa.UniqueConstraint("organisation_id", "name", name="uq_line_organisation_id_name"),
    )
    op.create_index("ix_line_organisation_id", "line", ["organisation_id"])
    op.create_table(
        "notice",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("form_key", sa.String(), nullable=False),
        sa.Column("kind", sa.String(30), nullable=False),
        sa.Column("follows_id", sa.Integer(), nullable=True),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("reference", sa.String(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("file_id", sa.Integer(), nullable=True),
        sa.Column("topics", sa.JSON(), nullable=False),
        sa.Column("edition", sa.String(), nullable=True),
        sa.Column("questions", sa.JSON(), nullable=False),
        sa.Column("every_job", sa.Boolean(), nullable=False),
        sa.Column("every_line", sa.Boolean(), nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("due_on", sa.Date(), nullable=False),
        sa.Column("effective_on", sa.Date(), nullable=False),
        sa.Column("starts_on", sa.Date(), nullable=False),
        sa.Column("ends_on", sa.Date(), nullable=True),
        sa.Column("closed_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(["file_id"], ["stored_file.id"], name="fk_notice_file_id"),
        sa.ForeignKeyConstraint(["follows_id"], ["notice.id"], name="fk_notice_follows_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_notice_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_notice"),
        sa.UniqueConstraint("form_key", name="uq_notice_form_key"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_notice_edition", "notice", ["edition"])
    op.create_index("ix_notice_follows_id", "notice", ["follows_id"])
    op.create_index("ix_notice_organisation_id", "notice", ["organisation_id"])
    op.create_table(
        "official_article",
        sa.Column("copy_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("footnotes", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(
            ["copy_id"], ["official_copy.id"], name="fk_official_article_copy_id"
        ),
        sa.PrimaryKeyConstraint("copy_id", "number", name="pk_official_article"),
    )
    op.create_table(
        "person",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("first_name", sa.String(), nullable=False),
        sa.Column("last_name", sa.String(), nullable=False),
        sa.Column("sort_name", sa.String(), nullable=False),
        sa.Column("search_name", sa.String(), nullable=False),
        sa.Column("card_number", sa.String(), nullable=False),
        sa.Column("email", sa.String(), nullable=False),
        sa.Column("username", sa.String(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=True),
        sa.Column("disabled", sa.Boolean(), nullable=False),
        sa.Column("left_on", sa.Date(), nullable=True),
        sa.Column("previous_jobs", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_person_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_person"),
        sa.UniqueConstraint(
            "organisation_id", "card_number", name="uq_person_organisation_id_card_number"
        ),
        sa.UniqueConstraint("username", name="uq_person_username"),
    )
    op.create_index(
        "ix_person_organisation_id_sort_name", "person", ["organisation_id", "sort_name"]
    )
    op.create_table(
        "question_check",
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("copy_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_question_check_organisation_id"
        ),
        sa.PrimaryKeyConstraint("organisation_id", "code", name="pk_question_check"),
    )
    op.create_table(
        "question_upload",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("content", sa.JSON(), nullable=False),
        sa.Column("as_new", sa.Boolean(), nullable=False),
        sa.Column("uploaded_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("done", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_question_upload_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_question_upload"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "absence",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("left_on", sa.Date(), nullable=False),
        sa.Column("returned_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_absence_person_id"),
        sa.PrimaryKeyConstraint("id", name="pk_absence"),
    )
    op.create_index("ix_absence_person_id", "absence", ["person_id"])
    op.create_table(
        "access_code",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("requested", sa.Boolean(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_access_code_person_id"),
        sa.PrimaryKeyConstraint("person_id", "requested", name="pk_access_code"),
        sa.UniqueConstraint("digest", name="uq_access_code_digest"),
    )
    op.create_table(
        "anonymisation",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("left_on", sa.Date(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_anonymisation_person_id"),
        sa.PrimaryKeyConstraint("person_id", name="pk_anonymisation"),
    )
    op.create_table(
        "doubt",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("topic", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("about", sa.String(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("reported_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("reply", sa.String(), nullable=False),
        sa.Column("settled_by", sa.Integer(), nullable=True),
        sa.Column("settled_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_doubt_organisation_id"
        ),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_doubt_person_id"),
        sa.ForeignKeyConstraint(["settled_by"], ["person.id"], name="fk_doubt_settled_by"),
        sa.PrimaryKeyConstraint("id", name="pk_doubt"),
    )
    op.create_index(
        "ix_doubt_organisation_id_settled_at", "doubt", ["organisation_id", "settled_at"]
    )
    op.create_index("ix_doubt_person_id", "doubt", ["person_id"])
    op.create_table(
        "drill_run",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("seat", sa.String(30), nullable=False),
        sa.Column("mode", sa.String(30), nullable=False),
        sa.Column("scenario", sa.JSON(), nullable=False),
        sa.Column("seed", sa.Integer(), nullable=False),
        sa.Column("moves", sa.JSON(), nullable=False),
        sa.Column("turn", sa.Integer(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("finished_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("outcome", sa.String(30), nullable=False),
        sa.Column("verdict", sa.String(), nullable=False),
        sa.Column("findings", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_drill_run_person_id"),
        sa.PrimaryKeyConstraint("id", name="pk_drill_run"),
    )
    op.create_index("ix_drill_run_person_id_key", "drill_run", ["person_id", "key"])
    op.create_table(
        "exam_blueprint",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("settings", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("archived", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_exam_blueprint_line_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_exam_blueprint_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_blueprint"),
    )
    op.create_index("ix_exam_blueprint_organisation_id", "exam_blueprint", ["organisation_id"])
    op.create_table(
        "line_use",
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_line_use_line_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_line_use_organisation_id"
        ),
        sa.PrimaryKeyConstraint("line_id", "organisation_id", name="pk_line_use"),
    )
    op.create_index("ix_line_use_organisation_id", "line_use", ["organisation_id"])
    op.create_table(
        "line_worker",
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_line_worker_line_id"),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_line_worker_person_id"),
        sa.PrimaryKeyConstraint("line_id", "person_id", name="pk_line_worker"),
    )
    op.create_index("ix_line_worker_person_id", "line_worker", ["person_id"])
    op.create_table(
        "login",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("token_digest", sa.String(), nullable=False),
        sa.Column("device", sa.String(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_login_person_id"),
        sa.PrimaryKeyConstraint("id", name="pk_login"),
        sa.UniqueConstraint("token_digest", name="uq_login_token_digest"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_login_person_id", "login", ["person_id"])
    op.create_table(
        "mailed_reminder",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_mailed_reminder_person_id"),
        sa.PrimaryKeyConstraint("person_id", "key", name="pk_mailed_reminder"),
    )
    op.create_table(
        "notice_acknowledgement",
        sa.Column("notice_id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("signed_on", sa.Date(), nullable=False),
        sa.Column("recorded_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("recorder_id", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(
            ["notice_id"], ["notice.id"], name="fk_notice_acknowledgement_notice_id"
        ),
        sa.ForeignKeyConstraint(
            ["person_id"], ["person.id"], name="fk_notice_acknowledgement_person_id"
        ),
        sa.ForeignKeyConstraint(
            ["recorder_id"], ["person.id"], name="fk_notice_acknowledgement_recorder_id"
        ),
        sa.PrimaryKeyConstraint("notice_id", "person_id", name="pk_notice_acknowledgement"),
    )
    op.create_index("ix_notice_acknowledgement_person_id", "notice_acknowledgement", ["person_id"])
    op.create_table(
        "notice_job",
        sa.Column("notice_id", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["notice_id"], ["notice.id"], name="fk_notice_job_notice_id"),
        sa.PrimaryKeyConstraint("notice_id", "job_id", name="pk_notice_job"),
    )
    op.create_table(
        "notice_line",
        sa.Column("notice_id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("shared", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_notice_line_line_id"),
        sa.ForeignKeyConstraint(["notice_id"], ["notice.id"], name="fk_notice_line_notice_id"),
        sa.PrimaryKeyConstraint("notice_id", "line_id", name="pk_notice_line"),
    )
    op.create_index("ix_notice_line_line_id", "notice_line", ["line_id"])
    op.create_table(
        "people_upload",
        sa.Column("uploader_id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("token", sa.String(), nullable=False),
        sa.Column("rows", sa.JSON(), nullable=False),
        sa.Column("uploaded_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_people_upload_organisation_id"
        ),
        sa.ForeignKeyConstraint(
            ["uploader_id"], ["person.id"], name="fk_people_upload_uploader_id"
        ),
        sa.PrimaryKeyConstraint("uploader_id", name="pk_people_upload"),
    )
    op.create_table(
        "person_job",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("supervised", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_person_job_person_id"),
        sa.PrimaryKeyConstraint("person_id", "job_id", name="pk_person_job"),
    )
    op.create_index("ix_person_job_job_id", "person_job", ["job_id"])
    op.create_table(
        "person_role",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("role", sa.String(30), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_person_role_person_id"),
        sa.PrimaryKeyConstraint("person_id", "role", name="pk_person_role"),
    )
    op.create_table(
        "pnd3_version",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("label", sa.String(), nullable=False),
        sa.Column("effective_on", sa.Date(), nullable=False),
        sa.Column("changes", sa.String(), nullable=False),
        sa.Column("file_id", sa.Integer(), nullable=False),
        sa.Column("reexam", sa.Boolean(), nullable=True),
        sa.Column("approver", sa.String(), nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["file_id"], ["stored_file.id"], name="fk_pnd3_version_file_id"),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_pnd3_version_line_id"),
        sa.PrimaryKeyConstraint("id", name="pk_pnd3_version"),
        sa.UniqueConstraint("line_id", "label", name="uq_pnd3_version_line_id_label"),
    )
    op.create_table(
        "provider_identity",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("issuer", sa.String(), nullable=False),
        sa.Column("subject", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["person_id"], ["person.id"], name="fk_provider_identity_person_id"
        ),
        sa.PrimaryKeyConstraint("person_id", name="pk_provider_identity"),
        sa.UniqueConstraint("issuer", "subject", name="uq_provider_identity_issuer_subject"),
    )
    op.create_table(
        "question_version",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=True),
        sa.Column("author_id", sa.Integer(), nullable=True),
        sa.Column("body", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["author_id"], ["person.id"], name="fk_question_version_author_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_question_version_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_question_version"),
    )
    op.create_index("ix_question_version_code", "question_version", ["code"])
    op.create_table(
        "recall",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("first_right", sa.Boolean(), nullable=False),
        sa.Column("answers", sa.Integer(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("answer", sa.JSON(), nullable=False),
        sa.Column("right", sa.Boolean(), nullable=False),
        sa.Column("answered_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("missed_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("stability", sa.Float(), nullable=True),
        sa.Column("difficulty", sa.Float(), nullable=True),
        sa.Column("due_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_recall_person_id"),
        sa.PrimaryKeyConstraint("person_id", "edition", "code", name="pk_recall"),
    )
    op.create_table(
        "second_factor",
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("secret", sa.String(), nullable=False),
        sa.Column("confirmed", sa.Boolean(), nullable=False),
        sa.Column("last_step", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_second_factor_person_id"),
        sa.PrimaryKeyConstraint("person_id", name="pk_second_factor"),
    )
    op.create_table(
        "section_review",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("chapter", sa.String(), nullable=False),
        sa.Column("topic", sa.String(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("copy_id", sa.Integer(), nullable=False),
        sa.Column("verdict", sa.String(30), nullable=False),
        sa.Column("correction", sa.String(), nullable=False),
        sa.Column("examiner_id", sa.Integer(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["examiner_id"], ["person.id"], name="fk_section_review_examiner_id"
        ),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_section_review_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_section_review"),
    )
    op.create_index("ix_section_review_edition_chapter", "section_review", ["edition", "chapter"])
    op.create_index("ix_section_review_organisation_id", "section_review", ["organisation_id"])
    op.create_table(
        "api_token",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("creator_id", sa.Integer(), nullable=False),
        sa.Column("backer_id", sa.Integer(), nullable=True),
        sa.Column("backer_role", sa.String(30), nullable=True),
        sa.Column("form_key", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("scopes", sa.JSON(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("ending", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("valid_until", sa.Date(), nullable=True),
        sa.Column("used_on", sa.Date(), nullable=True),
        sa.Column("revoked_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["backer_id", "backer_role"],
            ["person_role.person_id", "person_role.role"],
            name="fk_api_token_backer_id",
            ondelete="SET NULL",
        ),
        sa.ForeignKeyConstraint(["creator_id"], ["person.id"], name="fk_api_token_creator_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_api_token_organisation_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_api_token"),
        sa.UniqueConstraint("digest", name="uq_api_token_digest"),
        sa.UniqueConstraint("form_key", name="uq_api_token_form_key"),
    )
    op.create_index("ix_api_token_organisation_id", "api_token", ["organisation_id"])
    op.create_table(
        "drill_breach",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("rule", sa.String(), nullable=False),
        sa.Column("topic", sa.String(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_drill_breach_person_id"),
        sa.ForeignKeyConstraint(["run_id"], ["drill_run.id"], name="fk_drill_breach_run_id"),
        sa.PrimaryKeyConstraint("run_id", "rule", "topic", name="pk_drill_breach"),
    )
    op.create_index("ix_drill_breach_person_id", "drill_breach", ["person_id"])
    op.create_table(
        "exam_correction",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("version_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.JSON(), nullable=False),
        sa.Column("reason", sa.String(), nullable=False),
        sa.Column("examiner_id", sa.Integer(), nullable=False),
        sa.Column("made_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["examiner_id"], ["person.id"], name="fk_exam_correction_examiner_id"
        ),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_exam_correction_organisation_id"
        ),
        sa.ForeignKeyConstraint(
            ["version_id"], ["question_version.id"], name="fk_exam_correction_version_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_correction"),
    )
    op.create_index("ix_exam_correction_organisation_id", "exam_correction", ["organisation_id"])
    op.create_table(
        "exam_sitting",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("settings", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("blueprint_id", sa.Integer(), nullable=False),
        sa.Column("pool_digest", sa.String(), nullable=False),
        sa.Column("job_name", sa.String(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("seed", sa.String(), nullable=False),
        sa.Column("form_key", sa.String(), nullable=False),
        sa.Column("opens_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("closes_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("place", sa.String(), nullable=False),
        sa.Column("room_code", sa.String(), nullable=False),
        sa.Column("commission", sa.JSON(), nullable=False),
        sa.Column("guests", sa.JSON(), nullable=False),
        sa.Column("cancelled", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["blueprint_id"], ["exam_blueprint.id"], name="fk_exam_sitting_blueprint_id"
        ),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_exam_sitting_line_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_exam_sitting_organisation_id"
        ),
        sa.ForeignKeyConstraint(
            ["pool_digest"], ["exam_pool.digest"], name="fk_exam_sitting_pool_digest"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_sitting"),
        sa.UniqueConstraint("form_key", name="uq_exam_sitting_form_key"),
    )
    op.create_index("ix_exam_sitting_blueprint_id", "exam_sitting", ["blueprint_id"])
    op.create_index("ix_exam_sitting_organisation_id", "exam_sitting", ["organisation_id"])
    op.create_table(
        "question_choice",
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("own_version_id", sa.Integer(), nullable=True),
        sa.Column("based_on_version_id", sa.Integer(), nullable=True),
        sa.Column("approved_version_id", sa.Integer(), nullable=True),
        sa.Column("line_id", sa.Integer(), nullable=True),
        sa.Column("exam_only", sa.Boolean(), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["approved_version_id"],
            ["question_version.id"],
            name="fk_question_choice_approved_version_id",
        ),
        sa.ForeignKeyConstraint(
            ["based_on_version_id"],
            ["question_version.id"],
            name="fk_question_choice_based_on_version_id",
        ),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_question_choice_line_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_question_choice_organisation_id"
        ),
        sa.ForeignKeyConstraint(
            ["own_version_id"], ["question_version.id"], name="fk_question_choice_own_version_id"
        ),
        sa.PrimaryKeyConstraint("organisation_id", "edition", "code", name="pk_question_choice"),
    )
    op.create_table(
        "reexam_deadline",
        sa.Column("version_id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("due_on", sa.Date(), nullable=False),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_reexam_deadline_organisation_id"
        ),
        sa.ForeignKeyConstraint(
            ["version_id"], ["pnd3_version.id"], name="fk_reexam_deadline_version_id"
        ),
        sa.PrimaryKeyConstraint("version_id", "organisation_id", name="pk_reexam_deadline"),
    )
    op.create_table(
        "shipped_question",
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("version_id", sa.Integer(), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["version_id"], ["question_version.id"], name="fk_shipped_question_version_id"
        ),
        sa.PrimaryKeyConstraint("edition", "code", name="pk_shipped_question"),
    )
    op.create_table(
        "exam_attempt",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("sitting_id", sa.Integer(), nullable=True),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("pass_percent", sa.Integer(), nullable=False),
        sa.Column("parts", sa.JSON(), nullable=False),
        sa.Column("retake_of_id", sa.Integer(), nullable=True),
        sa.Column("retake_number", sa.Integer(), nullable=False),
        sa.Column("first_sat_on", sa.Date(), nullable=True),
        sa.Column("extra_minutes", sa.Integer(), nullable=False),
        sa.Column("state", sa.String(30), nullable=False),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("deadline", sa.DateTime(timezone=True), nullable=True),
        sa.Column("paused_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("closed_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("variant", sa.Integer(), nullable=True),
        sa.Column("login_id", sa.Integer(), nullable=True),
        sa.Column("device_changes", sa.Integer(), nullable=False),
        sa.Column("seen_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("oral", sa.JSON(), nullable=False),
        sa.Column("runs", sa.JSON(), nullable=False),
        sa.Column("practical_until", sa.DateTime(timezone=True), nullable=True),
        sa.Column("practical_passed", sa.Boolean(), nullable=True),
        sa.Column("practical_note", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_exam_attempt_person_id"),
        sa.ForeignKeyConstraint(
            ["retake_of_id"], ["exam_attempt.id"], name="fk_exam_attempt_retake_of_id"
        ),
        sa.ForeignKeyConstraint(
            ["sitting_id"], ["exam_sitting.id"], name="fk_exam_attempt_sitting_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_attempt"),
    )
    op.create_index("ix_exam_attempt_person_id", "exam_attempt", ["person_id"])
    op.create_index("ix_exam_attempt_retake_of_id", "exam_attempt", ["retake_of_id"])
    op.create_index("ix_exam_attempt_sitting_id", "exam_attempt", ["sitting_id"])
    op.create_index(
        "uq_exam_attempt_place",
        "exam_attempt",
        ["sitting_id", "person_id"],
        unique=True,
        sqlite_where=sa.text("state != 'void'"),
        postgresql_where=sa.text("state != 'void'"),
    )
    op.create_table(
        "exam_answer",
        sa.Column("attempt_id", sa.Integer(), nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("version_id", sa.Integer(), nullable=False),
        sa.Column("choice_order", sa.JSON(), nullable=False),
        sa.Column("critical", sa.Boolean(), nullable=False),
        sa.Column("correction_id", sa.Integer(), nullable=True),
        sa.Column("answer", sa.JSON(), nullable=False),
        sa.Column("chosen", sa.Integer(), nullable=True),
        sa.Column("mark", sa.Integer(), nullable=True),
        sa.Column("flagged", sa.Boolean(), nullable=False),
        sa.Column("sequence", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(
            ["attempt_id"], ["exam_attempt.id"], name="fk_exam_answer_attempt_id"
        ),
        sa.ForeignKeyConstraint(
            ["correction_id"], ["exam_correction.id"], name="fk_exam_answer_correction_id"
        ),
        sa.ForeignKeyConstraint(
            ["version_id"], ["question_version.id"], name="fk_exam_answer_version_id"
        ),
        sa.PrimaryKeyConstraint("attempt_id", "position", name="pk_exam_answer"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "exam_intervention",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("attempt_id", sa.Integer(), nullable=False),
        sa.Column("examiner_id", sa.Integer(), nullable=False),
        sa.Column("what", sa.String(), nullable=False),
        sa.Column("reason", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["attempt_id"], ["exam_attempt.id"], name="fk_exam_intervention_attempt_id"
        ),
        sa.ForeignKeyConstraint(
            ["examiner_id"], ["person.id"], name="fk_exam_intervention_examiner_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_intervention"),
    )
    op.create_index("ix_exam_intervention_attempt_id", "exam_intervention", ["attempt_id"])
    op.create_table(
        "exam_result",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("attempt_id", sa.Integer(), nullable=False),
        sa.Column("sitting_id", sa.Integer(), nullable=False),
        sa.Column("organisation_id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("job_id", sa.String(), nullable=False),
        sa.Column("job_name", sa.String(), nullable=False),
        sa.Column("edition", sa.String(), nullable=False),
        sa.Column("examined_on", sa.Date(), nullable=False),
        sa.Column("passed", sa.Boolean(), nullable=False),
        sa.Column("examiner_id", sa.Integer(), nullable=False),
        sa.Column("examiner_name", sa.String(), nullable=False),
        sa.Column("signed_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("current", sa.Boolean(), nullable=False),
        sa.Column("replaces_id", sa.Integer(), nullable=True),
        sa.Column("reason", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["attempt_id"], ["exam_attempt.id"], name="fk_exam_result_attempt_id"
        ),
        sa.ForeignKeyConstraint(["examiner_id"], ["person.id"], name="fk_exam_result_examiner_id"),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_exam_result_line_id"),
        sa.ForeignKeyConstraint(
            ["organisation_id"], ["organisation.id"], name="fk_exam_result_organisation_id"
        ),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_exam_result_person_id"),
        sa.ForeignKeyConstraint(
            ["replaces_id"], ["exam_result.id"], name="fk_exam_result_replaces_id"
        ),
        sa.ForeignKeyConstraint(
            ["sitting_id"], ["exam_sitting.id"], name="fk_exam_result_sitting_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_exam_result"),
        sa.UniqueConstraint("replaces_id", name="uq_exam_result_replaces_id"),
    )
    op.create_index("ix_exam_result_attempt_id", "exam_result", ["attempt_id"])
    op.create_index("ix_exam_result_line_id_person_id", "exam_result", ["line_id", "person_id"])
    op.create_index("ix_exam_result_person_id", "exam_result", ["person_id"])
    op.create_index("ix_exam_result_sitting_id", "exam_result", ["sitting_id"])
    op.create_table(
        "card",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("issuer_id", sa.Integer(), nullable=False),
        sa.Column("agreement", sa.String(), nullable=False),
        sa.Column("result_id", sa.Integer(), nullable=True),
        sa.Column("examined_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("exams_count_after", sa.DateTime(timezone=True), nullable=False),
        sa.Column("job_ids", sa.JSON(), nullable=False),
        sa.Column("keys", sa.Boolean(), nullable=False),
        sa.Column("issued_on", sa.Date(), nullable=False),
        sa.Column("valid_until", sa.Date(), nullable=True),
        sa.Column("paper", sa.Boolean(), nullable=False),
        sa.Column("entered_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("withdrawn_on", sa.Date(), nullable=True),
        sa.Column("withdrawal_reason", sa.String(), nullable=False),
        sa.Column("replaced_on", sa.Date(), nullable=True),
        sa.ForeignKeyConstraint(["issuer_id"], ["organisation.id"], name="fk_card_issuer_id"),
        sa.ForeignKeyConstraint(["line_id"], ["line.id"], name="fk_card_line_id"),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name="fk_card_person_id"),
        sa.ForeignKeyConstraint(["result_id"], ["exam_result.id"], name="fk_card_result_id"),
        sa.PrimaryKeyConstraint("id", name="pk_card"),
    )
    op.create_index("ix_card_line_id", "card", ["line_id"])
    op.create_index("ix_card_result_id", "card", ["result_id"])
    op.create_index(
        "ix_card_status",
        "card",
        ["person_id", "line_id", "issued_on", "replaced_on", "withdrawn_on", "valid_until", "keys"],
    )
    op.create_index("ix_card_valid_until", "card", ["valid_until"])
    op.create_index(
        "uq_card_latest",
        "card",
        ["person_id", "line_id"],
        unique=True,
        sqlite_where=sa.text("replaced_on IS NULL"),
        postgresql_where=sa.text("replaced_on IS NULL"),
    )
    op.create_table(
        "exam_protocol",
        sa.Column("result_id", sa.Integer(), nullable=False),
        sa.Column("body", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(
            ["result_id"], ["exam_result.id"], name="fk_exam_protocol_result_id"
        ),
        sa.PrimaryKeyConstraint("result_id", name="pk_exam_protocol"),
    )
    op.create_table(
        "card_document",
        sa.Column("card_id", sa.Integer(), nullable=False),
        sa.Column("token", sa.String(), nullable=False),
        sa.Column("holder", sa.String(), nullable=False),
        sa.Column("line", sa.String(), nullable=False),
        sa.Column("drawing", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], name="fk_card_document_card_id"),
        sa.PrimaryKeyConstraint("card_id", name="pk_card_document"),
        sa.UniqueConstraint("token", name="uq_card_document_token"),
    )
    op.create_table(
        "suspension",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("card_id", sa.Integer(), nullable=False),
        sa.Column("since", sa.Date(), nullable=False),
        sa.Column("lifted_on", sa.Date(), nullable=True),
        sa.Column("reason", sa.String(), nullable=False),
        sa.Column("for_reexam", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], name="fk_suspension_card_id"),
        sa.PrimaryKeyConstraint("id", name="pk_suspension"),
    )
    op.create_index("ix_suspension_card_id", "suspension", ["card_id"])
    op.create_index(
        "uq_suspension_open",
        "suspension",
        ["card_id"],
        unique=True,
        sqlite_where=sa.text("lifted_on IS NULL"),
        postgresql_where=sa.text("lifted_on IS NULL"),
    )
