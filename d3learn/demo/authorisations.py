"""Cards at every stage of their life."""

from datetime import datetime, timedelta

from d3learn.authorisations.issuing import Issuing, issue_cards, replace_card
from d3learn.authorisations.models import Card
from d3learn.authorisations.paper import PaperCard, enter_paper_cards
from d3learn.authorisations.reexams import set_deadline
from d3learn.authorisations.standing import suspend_card, withdraw_card
from d3learn.czech import local_date
from d3learn.demo.exams import pass_exam
from d3learn.demo.world import World
from d3learn.lines.pnd3 import versions_of

# Officer, holder, line, keys, and in how many days it ends.
_ON_PAPER = [
    ("referent", "milan.simek", "lipnov", True, None),
    ("referent", "filip.kolar", "lipnov", False, -12),
    ("referent", "lukas.zak", "lipnov", True, None),
    ("referent", "martin.dolezal", "lipnov", True, None),
    ("referent", "lukas.zak", "brezova", True, None),
    ("referent", "martin.dolezal", "brezova", True, None),
    ("referent", "hana.vesela", "brezova", False, None),
    ("referent", "josef.zeman", "brezova", False, None),
    ("dopravce", "david.holub", "lipnov", True, 500),
    ("dopravce", "michal.vlcek", "lipnov", True, 45),
]


def fill(world: World, now: datetime) -> None:
    db, officer, address = world.db, world.actor("referent"), world.base_url

    def ago(days: int) -> datetime:
        return now - timedelta(days)

    def examined(name: str, keys: bool, ends_in: int | None) -> Card:
        [result] = pass_exam(world, [world.person(name)], world.line("lipnov"), ago(402))
        until = None if ends_in is None else local_date(ago(-ends_in))
        return issue_cards(db, Issuing(officer, address, ago(400)), {result.id: keys}, until)[0]

    examined("dispecer", False, None)
    examined("ondrej.hajek", True, 24)
    lost = examined("jiri.cermak", True, 690)
    replace_card(db, Issuing(officer, address, ago(90)), lost, "Držitel ohlásil ztrátu.")

    paper = _enter_paper(world, now)
    reason = "Do skončení šetření mimořádné události."
    suspend_card(db, officer, paper["lukas.zak", "lipnov"], reason, ago(9))
    withdraw_card(
        db, officer, paper["martin.dolezal", "lipnov"], "Přeložen na jinou trať.", ago(60)
    )
    carrier = Issuing(world.actor("dopravce"), address, ago(30))
    replace_card(db, carrier, paper["david.holub", "lipnov"], "Výměna poškozeného papírového.")

    brezova = world.line("brezova")
    set_deadline(db, officer, versions_of(db, brezova.id)[0], local_date(ago(-21)), ago(19))
    pass_exam(world, [world.person("josef.zeman")], brezova, ago(2))


def _enter_paper(world: World, now: datetime) -> dict[tuple[str, str], Card]:
    cards, today = {}, local_date(now)
    lines = {shipped_id: world.line(shipped_id).id for shipped_id in ("lipnov", "brezova")}
    for index, (officer, name, line, keys, ends_in) in enumerate(_ON_PAPER):
        issued_on = today - timedelta(1100 - 31 * index)
        until = None if ends_in is None else today + timedelta(ends_in)
        paper = PaperCard(world.person(name).id, lines[line], keys, issued_on, until)
        entered_at = now - timedelta(500)
        [cards[name, line]] = enter_paper_cards(world.db, world.actor(officer), [paper], entered_at)
    return cards
