"""Questions to and from the files that examiners bring."""

from d3learn.questions.formats.exporting import (
    FORMATS,
    UNFILED,
    Exported,
    export_questions,
    held_by,
)
from d3learn.questions.formats.importing import import_questions
from d3learn.questions.formats.intake import Imported, Skipped

__all__ = [
    "FORMATS",
    "UNFILED",
    "Exported",
    "Imported",
    "Skipped",
    "export_questions",
    "held_by",
    "import_questions",
]
