from sqlmodel import select

from d3learn.bank.catalogue import exam_entries
from d3learn.exams.mocks import start_mock
from d3learn.exams.models import Attempt, PaperItem, Result, Sitting
from d3learn.rulebook.seats import Seat
from tests.kit.site import START

OWNERS = {}
_OWN_PAGES = {
    "exams.candidate": ("attempt", "start", "calendar", "close", "practical", "end_practical"),
    "exams.paper": ("question", "overview", "whole", "save", "presence", "submit"),
    "mock_exams.paper": ("question", "overview", "whole", "save", "presence", "submit"),
    "mock_exams.mocks": ("review",),
}
for _blueprint, _views in _OWN_PAGES.items():
    OWNERS |= {f"{_blueprint}.{view}:attempt_id": "strojvedouci" for view in _views}


def samples(world):
    db, driver = world.db, world.actor("strojvedouci")
    result = db.exec(select(Result).filter_by(person_id=world.person("eva.mala").id)).first()
    waiting = db.exec(select(Attempt).filter_by(person_id=driver.id)).first()
    mock = start_mock(db, driver, None, "sample", START)
    return {key: (mock if key.startswith("mock") else waiting).id for key in OWNERS} | {
        "attempt_id": result.attempt_id,
        "exam_office.marking.paper:attempt_id": waiting.id,
        "result_id": result.id,
        "sitting_id": result.sitting_id,
        "blueprint_id": db.get(Sitting, result.sitting_id).blueprint_id,
        "asked": db.get(PaperItem, (result.attempt_id, 1)).version_id,
        "unit_key": next(
            e.unit
            for e in exam_entries(db, world.osrp.id)
            if e.question.seats == (Seat.DRIVER,) and not e.question.tags
        ),
        "position": 2,
        "table_format": "csv",
        "sheet": "klic",
    }
