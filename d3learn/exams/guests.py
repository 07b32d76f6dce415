"""Members of a commission who are only named: each is somebody else, and none is a candidate."""

import re
from collections.abc import Collection, Sequence

from sqlmodel import Session, col, select
from sqlmodel.sql.expression import SelectOfScalar

from d3learn.czech import fold
from d3learn.people.models import Person
from d3learn.refusal import Refusal

MAX_GUESTS = 9
_ADVICE = "Jde-li o jiného člověka téhož jména, připište v komisi „(jmenovec)“."
_NAMESAKE = frozenset({"jmenovec", "jmenovkyne"})
_TITLES = frozenset({"bc", "ing", "mgr", "judr", "phdr", "rndr", "ph", "d", "phd", "dis", "mba"})


def check_guests(db: Session, guests: Sequence[str], member_ids: Collection[int]) -> None:
    if len(guests) > MAX_GUESTS:
        raise Refusal(f"Dalších členů komise smí být nejvýše {MAX_GUESTS}.", "guest_names")
    members = _names(db, member_ids) if guests else []
    for place, guest in enumerate(guests):
        if any(_same(guest, other) for other in [*members, *guests[:place]]):
            raise Refusal(f"{guest} je v komisi dvakrát. {_ADVICE}", "guest_names")


def check_no_guest_sits(
    db: Session,
    guests: Sequence[str],
    candidate_ids: Collection[int] | SelectOfScalar[int],
    field: str,
) -> None:
    for name in _names(db, candidate_ids) if guests else []:
        if any(_same(guest, name) for guest in guests):
            raise Refusal(f"{name} nemůže skládat zkoušku a být v komisi. {_ADVICE}", field)


def _names(db: Session, ids: Collection[int] | SelectOfScalar[int]) -> list[str]:
    names = select(Person.first_name, Person.last_name).where(col(Person.id).in_(ids))
    return [f"{first} {last}" for first, last in db.exec(names)]


def _same(one: str, other: str) -> bool:
    """Whatever the order, case and diacritics, and with a title or a post added to either."""
    fewer, more = sorted((_words(one), _words(other)), key=len)
    return fewer == more or (len(fewer) > 1 and fewer < more and not (more - fewer) & _NAMESAKE)


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w+", fold(name))) - _TITLES
