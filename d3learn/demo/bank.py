"""The OSŘP's edit of a question, and a file waiting in preview; the carrier's approvals."""

from datetime import datetime, timedelta

from d3learn.bank.approving import approve_questions
from d3learn.bank.catalogue import catalogue
from d3learn.bank.editing import save_question
from d3learn.bank.shelves import shelves_of
from d3learn.bank.uploads import keep_upload
from d3learn.demo.world import World
from d3learn.questions.formats import import_questions

_FILE = """Č.;Otázka;Článek
1.;"Která stanice je na trati Lipnov – Kamenný Brod dirigující?
A) Lipnov
B) Javorec
C) Kamenný Brod";PND3 (A)
"""


def fill(world: World, now: datetime) -> None:
    db, examiner, then = world.db, world.actor("zkousejici"), now - timedelta(days=1100)
    shelf = shelves_of(catalogue(db, world.osrp.id))["12-ohlasovaci-povinnost"]
    first = next(entry for entry in shelf.entries if not entry.question.family)
    explanation = f"{first.question.explanation} Na školení si hovor nacvičíme ve dvojicích."
    edit = first.question.model_copy(update={"explanation": explanation})
    save_question(db, world.actor("ivana.chalupova"), edit, first.version_id, now)
    keep_upload(db, examiner, "test.csv", import_questions(_FILE.encode(), "test.csv"), False, now)

    begun = list(shelves_of(catalogue(db, world.carrier.id)).values())[:20]
    approve_questions(db, world.actor("dopravce"), [e for s in begun for e in s.entries], then)
