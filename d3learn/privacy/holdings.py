"""Every place that holds data about a person: what they download, and what a leaver leaves.

A table joins a person through one column, which refers either to them or to another table here.
A test fails for a reference to a person, or to such a table, that this file does not mention.
"""

from dataclasses import dataclass

from sqlalchemy import ColumnElement, Table, select
from sqlmodel import SQLModel


@dataclass(frozen=True)
class Holding:
    name: str
    title: str
    through: str = "person_id"
    withheld: tuple[str, ...] = ()  # columns left out of the download: secrets and exam keys
    # A leaver's rows are deleted, unless they are kept as evidence, with these columns emptied.
    kept: bool = False
    blanked: tuple[str, ...] = ()

    @property
    def table(self) -> Table:
        return SQLModel.metadata.tables[self.name]

    def of(self, person_id: int) -> ColumnElement[bool]:
        column = self.table.c[self.through]
        parent = next((key.column for key in column.foreign_keys), None)
        if parent is None or parent.table.name == "person":
            return column == person_id
        return column.in_(select(parent).where(HOLDINGS[parent.table.name].of(person_id)))


# A table follows the one that it refers to.
_HOLDINGS = [
    Holding("person", "Osobní údaje", "id", withheld=("password_hash",), kept=True),
    Holding("anonymisation", "Výmaz údajů", kept=True),
    Holding("absence", "Odchody a návraty", kept=True),
    Holding("person_role", "Role"),
    Holding("person_job", "Funkce"),
    Holding("line_worker", "Přiřazení k tratím"),
    Holding("login", "Přihlášená zařízení", withheld=("token_digest",)),
    Holding("access_code", "Jednorázové kódy", withheld=("digest",)),
    Holding("second_factor", "Ověření ve dvou krocích", withheld=("secret", "last_step")),
    Holding("provider_identity", "Propojení s firemním účtem"),
    Holding(
        "people_upload", "Rozpracovaný import", "uploader_id", withheld=("token", "rows", "source")
    ),
    Holding("unsent_form", "Neodeslané formuláře", withheld=("key", "fields")),
    # Kept, since an exam's practical part rests on the outcomes of its runs.
    Holding(
        "drill_run",
        "Jízdy v trenažéru",
        withheld=("scenario", "seed"),
        kept=True,
        blanked=("moves", "findings"),
    ),
    Holding("drill_breach", "Chyby v trenažéru"),
    Holding("recall", "Procvičování"),
    Holding("doubt", "Podněty k otázkám a lekcím"),
    Holding("exam_attempt", "Pokusy u zkoušek", kept=True, blanked=("practical_note",)),
    # A mark tells the key, and so does the stored order of the choices. Others may yet be asked.
    Holding(
        "exam_answer",
        "Odpovědi u zkoušek",
        "attempt_id",
        withheld=("mark", "choice_order", "chosen"),
        kept=True,
    ),
    Holding("exam_intervention", "Zásahy do zkoušek", "attempt_id", kept=True, blanked=("reason",)),
    Holding("exam_result", "Výsledky zkoušek", kept=True, blanked=("reason",)),
    Holding("exam_protocol", "Protokoly o zkouškách", "result_id", kept=True),
    Holding("card", "Zmocnění", kept=True, blanked=("withdrawal_reason",)),
    Holding("card_ground", "Podklady Zmocnění", "card_id", kept=True),
    Holding("card_document", "Vydané průkazy", "card_id", withheld=("drawing",), kept=True),
    Holding("suspension", "Pozastavení Zmocnění", "card_id", kept=True, blanked=("reason",)),
    Holding("notice_acknowledgement", "Seznámení s oznámeními", kept=True),
    Holding("mailed_reminder", "Odeslané připomínky"),
    Holding("api_token", "Klíče k API", "creator_id", withheld=("digest", "form_key"), kept=True),
    Holding(
        "audit_entry",
        "Auditní záznam o vás",
        withheld=("salt", "details_digest", "digest"),
        kept=True,
    ),
]
HOLDINGS = {holding.name: holding for holding in _HOLDINGS}

_OFFICE = "Says who acted in office on another's record. The audit log gives them the act."
_SAME_PERSON = "The row is already reached through its own person."

LEFT_OUT = {
    "question_version.author_id": _OFFICE,
    "lesson_version.author_id": _OFFICE,
    "section_review.examiner_id": _OFFICE,
    "doubt.settled_by": _OFFICE,
    "exam_correction.examiner_id": _OFFICE,
    "exam_intervention.examiner_id": _OFFICE,
    "exam_result.examiner_id": _OFFICE,
    "notice_acknowledgement.recorder_id": _OFFICE,
    "exam_attempt.retake_of_id": _SAME_PERSON,
    "exam_result.attempt_id": _SAME_PERSON,
    "exam_result.replaces_id": _SAME_PERSON,
    "drill_breach.run_id": _SAME_PERSON,
    "card.result_id": _SAME_PERSON,
    "card_ground.attempt_id": _SAME_PERSON,
    "api_token.backer_id": _SAME_PERSON,
    "api_token.backer_role": _SAME_PERSON,
}
