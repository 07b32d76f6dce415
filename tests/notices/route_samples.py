from datetime import date

from d3learn.lines.pnd3 import Document
from d3learn.notices.publishing import Draft, publish_notice, published_from
from tests.kit.site import START


def samples(world):
    officer, day = world.actor("referent"), date(2026, 4, 1)
    draft = Draft("příloha", "Pokyn s přílohou", day, day, document=Document("a.pdf", b"%PDF-1.4"))
    attached = publish_notice(world.db, officer, draft, START)
    return {
        "notice_id": published_from(world.db, officer, "z2").id,
        "notices.document:notice_id": attached.id,
        "way": "zmena",
    }
