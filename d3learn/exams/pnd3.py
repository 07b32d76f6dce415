"""Which PND3 an exam examines, and whether that is enough after a change (article 42).

A line's versions are published in the order of their ids. Whoever was examined on one was
examined on the changes before it too.
"""

from sqlalchemy import func
from sqlmodel import Session, col, select

from d3learn.czech import day
from d3learn.exams.models import Attempt, ExamBlueprint, Sitting
from d3learn.exams.plan import Part
from d3learn.exams.results import current_result
from d3learn.lines.models import REEXAM_ORDERED, Pnd3Version
from d3learn.lines.pnd3 import versions_of


def last_published(db: Session, line_id: int) -> int | None:
    return db.scalar(select(func.max(Pnd3Version.id)).where(Pnd3Version.line_id == line_id))


def missed_change(db: Session, line_id: int, examined_id: int | None) -> Pnd3Version | None:
    """The last change that calls for a new exam, if it came after the version examined."""
    later = select(Pnd3Version).filter_by(line_id=line_id)
    later = later.where(REEXAM_ORDERED, Pnd3Version.id > (examined_id or 0))
    return db.exec(later.order_by(col(Pnd3Version.id).desc())).first()


def version_examined(db: Session, attempt: Attempt, sitting: Sitting) -> int | None:
    """PND3 is asked in the written part, so a retake that takes it over takes its version too."""
    if Part.WRITTEN not in attempt.parts and attempt.retake_of_id:
        earlier = current_result(db, attempt.retake_of_id)
        return earlier.pnd3_id if earlier else None
    return sitting.pnd3_id if sitting.plan.pnd3_count else None


def version_name(db: Session, line_id: int, examined_id: int | None) -> str:
    known = (version for version in versions_of(db, line_id) if version.id <= (examined_id or 0))
    if version := next(known, None):
        return f"{version.label}, účinnost od {day(version.effective_on)}"
    return "žádná verze nebyla zkoušena"


def pnd3_warning(db: Session, exam: ExamBlueprint | Sitting) -> str:
    """Why a pass in this exam would earn nothing, or ""."""
    if not exam.plan.pnd3_count:
        change = missed_change(db, exam.line_id, None)
        cause = "Tato zkouška nemá žádnou otázku z PND3"
        remedy = "Přidejte otázky z PND3 do předlohy a teprve potom vypište termín."
    elif isinstance(exam, Sitting):
        change = missed_change(db, exam.line_id, exam.pnd3_id)
        cause = "Otázky tohoto termínu byly vybrány před touto změnou"
        remedy = "Zkontrolujte otázky z PND3 a vypište nový termín."
    else:
        return ""
    if change is None:
        return ""
    return (
        f"Schvalovatel PND3 nařídil novou zkoušku ({change.label}). {cause}, a proto se jako nová "
        f"zkouška nezapočítá a Zmocnění na ni vydat nepůjde. {remedy}"
    )
