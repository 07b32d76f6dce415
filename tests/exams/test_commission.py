from datetime import timedelta

import pytest

from d3learn.exams.enrolling import enrol
from d3learn.exams.models import Sitting
from d3learn.refusal import Refusal
from tests.exams.hall import Hall


def arrange(hall, guests):
    with hall.site.world() as world:
        names = ("zkousejici", "strojvedouci", "eva.mala")
        member, candidate, later = map(world.person, names)
        closes = hall.site.now + timedelta(hours=5)
        data = {
            "opens_at": "2026-03-10T09:00",
            "closes_at": closes.strftime("%Y-%m-%dT%H:%M"),
            "commission": member.id,
            "guest_names": guests.format(member=member, candidate=candidate, later=later),
        }
    return hall.examiner.post(f"{hall.url}/nastaveni", data=data)


@pytest.mark.parametrize(
    ("guests", "message"),
    [
        ("{member.name}", "dvakrát"),
        ("Ing. {member.last_name} {member.first_name}, vedoucí", "dvakrát"),
        ("Jiří Host\nJiří Host", "dvakrát"),
        ("Bc. Jiří Host\nIng. jiri HOST", "dvakrát"),
        ("{candidate.name}", "nemůže skládat zkoušku a být v komisi"),
        ("\n".join(f"Host {n}" for n in range(10)), "nejvýše 9"),
    ],
)
def test_a_commission_names_nobody_twice_and_no_candidate(site, guests, message):
    assert message in arrange(Hall(site), guests).text


def test_a_namesake_may_sit_on_the_commission_but_a_guest_cannot_be_enrolled(site):
    hall = Hall(site)
    guests = "{member.name} (jmenovec)\n{candidate.name} (jmenovec)\n{later.name}"
    assert arrange(hall, guests).status_code == 302
    with site.world() as world, pytest.raises(Refusal, match="být v komisi"):
        sitting, later = world.db.get(Sitting, hall.id), world.person("eva.mala")
        enrol(world.db, world.actor("zkousejici"), sitting, [later.id], site.now)
