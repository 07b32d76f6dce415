"""The OSŘP's own questions, an edit, and a file waiting in preview; the carrier's approvals."""

from datetime import datetime, timedelta

from sqlmodel import Session

from d3learn.actor import Actor
from d3learn.bank.approving import approve_questions, approve_seen
from d3learn.bank.catalogue import catalogue
from d3learn.bank.deciding import set_exam_only, set_line
from d3learn.bank.editing import save_question
from d3learn.bank.shelves import shelves_of
from d3learn.bank.uploads import keep_upload
from d3learn.demo.world import World
from d3learn.engine.line import Line
from d3learn.lines.models import StoredLine
from d3learn.questions.formats import import_questions
from d3learn.questions.question import Kind, Question

_FILE = """Č.;Otázka;Článek
1.;"Která stanice je na trati Lipnov – Kamenný Brod dirigující?
A) Lipnov
B) Javorec
C) Kamenný Brod";PND3 (A)
"""


def fill(world: World, now: datetime) -> None:
    db, examiner, then = world.db, world.actor("zkousejici"), now - timedelta(days=1100)
    for line in (world.line("lipnov"), world.line("brezova")):
        add_pnd3_questions(db, examiner, line, then)

    shelf = shelves_of(catalogue(db, world.osrp.id))["12-ohlasovaci-povinnost"]
    first = next(entry for entry in shelf.entries if not entry.question.family)
    explanation = f"{first.question.explanation} Na školení si hovor nacvičíme ve dvojicích."
    edit = first.question.model_copy(update={"explanation": explanation})
    save_question(db, world.actor("ivana.chalupova"), edit, first.version_id, now)
    keep_upload(db, examiner, "test.csv", import_questions(_FILE.encode(), "test.csv"), False, now)

    begun = list(shelves_of(catalogue(db, world.carrier.id)).values())[:20]
    approve_questions(db, world.actor("dopravce"), [e for s in begun for e in s.entries], then)


def add_pnd3_questions(db: Session, examiner: Actor, line: StoredLine, now: datetime) -> None:
    for index, question in enumerate(_pnd3_questions(line.line)):
        code = f"m{examiner.organisation_id}-{line.id:03}{index:03}"
        version = save_question(db, examiner, question.model_copy(update={"id": code}), None, now)
        set_line(db, examiner, code, line.id, now)
        set_exam_only(db, examiner, code, index == 0, now)
        approve_seen(db, examiner, {version or 0}, now)


def _pnd3_questions(line: Line) -> list[Question]:
    """Their keys come from the fictional line's own data."""
    names, inner = [place.name for place in line.places], line.places[1:-1]
    source = f"Tak to uvádí PND3 trati {line.name}."
    order = Question(
        kind=Kind.ORDER,
        text=f"Seřaďte dopravny trati {line.name} od jejího začátku.",
        items=tuple(names),
        explanation=source,
    )
    tracks = [
        Question(
            kind=Kind.NUMBER,
            text=f"Kolik dopravních kolejí je podle PND3 {place.at}?",
            answer=str(len(place.tracks)),
            explanation=source,
        )
        for place in inner
    ]
    return [order, *tracks]
