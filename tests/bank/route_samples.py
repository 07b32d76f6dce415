from sqlmodel import select

from d3learn.bank.catalogue import catalogue
from d3learn.bank.models import QuestionUpload


def samples(world):
    edited = next(entry for entry in catalogue(world.db, world.osrp.id) if entry.edited)
    return {
        "question_code": edited.code,
        "shelf_slug": "12-ohlasovaci-povinnost",
        "upload_id": world.db.exec(select(QuestionUpload.id)).first(),
    }
