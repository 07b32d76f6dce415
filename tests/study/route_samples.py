from sqlmodel import select

from d3learn.study.models import Doubt, Recall


def samples(world):
    driver = world.person("strojvedouci").id
    return {
        "chapter_slug": "12-ohlasovaci-povinnost",
        "queue_name": "dnes",
        "practised_code": world.db.exec(select(Recall.code).filter_by(person_id=driver)).first(),
        "section_topic": "260",
        "accident_slug": "nevyckal-protivlaku",
        "scope_row": "zavorar",
        "doubt_id": world.db.exec(select(Doubt.id).filter_by(settled_at=None)).first(),
    }
