from sqlmodel import select

from d3learn.bank.catalogue import catalogue
from d3learn.bank.models import QuestionUpload


def samples(world):
    bank = catalogue(world.db, world.osrp.id)
    edited = next(entry for entry in bank if entry.edited)
    return {
        "bank.family_editor.edit:question_code": next(e.unit for e in bank if e.question.family),
        "question_code": edited.code,
        "shelf_slug": "12-ohlasovaci-povinnost",
        "upload_id": world.db.exec(select(QuestionUpload.id)).first(),
    }
