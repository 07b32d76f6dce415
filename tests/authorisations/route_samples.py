from sqlmodel import select

from d3learn.authorisations.models import Card, CardDocument

OWNERS = {"own_card_id": "dispecer"}


def samples(world):
    def card_of(username):
        held = select(Card).filter_by(person_id=world.person(username).id, replaced_on=None)
        return world.db.exec(held).first()

    driver = card_of("ondrej.hajek")
    return {
        "card_id": driver.id,
        "own_card_id": card_of("dispecer").id,
        "card_token": world.db.get(CardDocument, driver.id).token,
        "holder_id": world.person("radek.tuma").id,
        "concern_key": "konci",
    }
