from datetime import date

import pytest

from d3learn.authorisations.register import status_of


@pytest.fixture
def card(office):
    card = office.issue()
    office.wait(days=10)
    return card


def leave(office, card):
    office.client.post(f"/lide/{card.person_id}/odchod", data={"left_on": "2026-03-15"})


def come_back(office, card):
    office.client.post(f"/lide/{card.person_id}/obnovit")
    office.wait(minutes=1)


def test_a_card_stays_ended_when_its_holder_comes_back(site, office, card):
    leave(office, card)
    come_back(office, card)
    assert "neplatí: je ukončené" in office.public_page(card)
    with site.world() as world:
        assert world.person("strojvedouci").left_on is None
        before, after = (status_of(world.db, card, date(2026, 3, day)) for day in (14, 15))
    assert (before, after) == ("valid", "ended")


def test_blocking_access_for_a_time_ends_no_card(office, card):
    office.client.post(f"/lide/{card.person_id}/zablokovat")
    come_back(office, card)
    assert office.status(card) == "valid"


def test_an_ended_card_can_be_renewed_only_once_its_holder_is_back(office, card):
    leave(office, card)
    assert "je ukončené" in office.decide(card, "obnovit", keys="ano").text
    come_back(office, card)
    office.decide(card, "obnovit", keys="ano")
    assert [office.status(one) for one in office.cards()] == ["replaced", "valid"]


def test_leaving_and_coming_back_is_no_way_out_of_a_suspension(office, card):
    office.decide(card, "pozastavit")
    leave(office, card)
    come_back(office, card)
    assert "před odchodem pozastaveno" in office.decide(card, "obnovit", keys="ano").text
    assert len(office.cards()) == 1
