"""An organisation's edition as a zipped content folder, for `D3LEARN_CONTENT` elsewhere."""

import io
from zipfile import ZIP_DEFLATED, ZipFile

from sqlmodel import Session

from d3learn.bank.catalogue import Entry, catalogue, units_of
from d3learn.editions.folder import bank_texts
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.lessons import load_course


def export_edition(db: Session, organisation_id: int) -> bytes:
    """With the bank as it stands today. A folder is open to all who load it and holds no pictures
    or lines of ours, so own questions that are kept for exams, or need either, stay behind."""
    edition = current_edition()
    if edition.held is None:
        raise Refusal("Vyvézt lze jen vydání, na které organizace přešla zde.")
    units = units_of(catalogue(db, organisation_id)).values()
    questions = [entry.question for unit in units if all(map(_leaves, unit)) for entry in unit]
    chapters = {topic: one.chapter for topic, one in load_course(edition).sections.items()}
    files = {path: text for path, text in edition.held.items() if path.startswith("content/")}
    with ZipFile(packed := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
        for path, text in sorted((files | bank_texts(edition.id, questions, chapters)).items()):
            archive.writestr(path, text)
    return packed.getvalue()


def _leaves(entry: Entry) -> bool:
    is_secret = entry.exam_only and not entry.model_written
    return not (entry.retired or entry.line_id or entry.question.pictures or is_secret)
