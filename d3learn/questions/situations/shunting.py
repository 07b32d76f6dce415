"""The dispatcher is asked to allow shunting, or the driver is about to begin it."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import OPENING
from d3learn.engine.line import Switches
from d3learn.engine.rules import Role
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.situations.meetings import (
    crossing_with,
    opposing_train,
    takes_both_directions,
)
from d3learn.questions.situations.parts import Decision, Point, Setup, Stage

_UNTIL = OPENING + 30


def _train_on_its_way(s: Stage, kept: bool) -> Setup | None:
    if not takes_both_directions(s.here):
        return None
    other = opposing_train(s, s.ahead, s.here, running=True)
    story = f"Vlak {other.number} od vás dostal svolení k jízdě {s.ahead.from_} {s.here.to}"
    if not kept:
        story += f" a dojede asi za {s.chance.randrange(5, 9)} minut; posun by trval jen tři."
        return Setup(story, (), (other,), crossing_with(other))
    return Setup(
        story + "; příjezd už ohlásil a o další jízdu zatím nežádá.",
        (a.Arrive(train=other.number), a.ReportArrival(train=other.number)),
        (other,),
        crossing_with(other),
    )


def _next_door(s: Stage, kept: bool) -> Setup | None:
    if s.behind.is_station or s.behind.switches is Switches.NONE:
        return None
    other = s.other(opposing=False)
    story = f"V sousední dopravně {s.behind.name} s vaším svolením posunuje vlak {other}"
    limit = order_of(other, o.ShuntWithin(shunt_within=s.behind.name))
    return Setup(
        story
        + (
            ", a to podle rozkazu PvD3 jen po lichoběžníkové tabulky."
            if kept
            else ". Rozkaz PvD3 k posunu nemá žádný z obou vlaků."
        ),
        (*[limit] * kept, a.AllowShunting(train=other, until=_UNTIL)),
        (TrainSpec(number=other, at=s.behind.name),),
    )


def _second_driver(s: Stage, kept: bool) -> Setup | None:
    if not takes_both_directions(s.here):
        return None
    other = opposing_train(s, s.here, s.here)
    return Setup(
        f"Na jiné koleji {s.here.at} je vlak {other.number}, kterému jste posun dovolili "
        "dříve. Jeho "
        + (
            "strojvedoucí ohlásil, že skončil, a o odjezd zatím nežádá."
            if kept
            else "strojvedoucí dosud pracuje na opačném zhlaví."
        ),
        (
            a.AllowShunting(train=other.number, until=_UNTIL),
            *[a.EndShunting(train=other.number)] * kept,
        ),
        (other,),
        crossing_with(other),
    )


def _consent(s: Stage, kept: bool) -> Setup | None:
    if s.here.switches is Switches.NONE:
        return None
    if kept:
        return Setup(
            "Dispečer vám posun dovolil a z určené doby zbývá ještě dvacet minut.",
            (a.AllowShunting(train=s.train, until=_UNTIL),),
        )
    return Setup(
        s.one_of(
            "O posunu jste s dispečerem nemluvili; podle TJŘ sem celou hodinu nic nepojede.",
            "Dispečer o posunu neví; chcete zůstat mezi lichoběžníkovými tabulkami.",
        )
    )


def _contact(s: Stage, kept: bool) -> Setup:
    failure = a.Event(what=a.What.PHONE_DOWN)
    if kept:
        story = "Před chvílí vypadlo spojení s dispečerem, ale už je obnoveno."
        return Setup(story, (failure, a.Event(what=a.What.PHONE_UP)))
    return Setup("Pak ale vypadlo spojení a nedaří se ho obnovit.", (failure,))


ALLOWING = Decision(
    Role.DISPATCHER,
    opening=lambda s: (
        f"Jste dirigující dispečer. Strojvedoucí vlaku {s.train} ohlásil příjezd {s.here.to} a "
        "žádá tam o posun."
    ),
    question=lambda s: f"Smíte teď vlaku {s.train} dovolit posun bez dalšího opatření?",
    steps=lambda s: (a.AllowShunting(train=s.train, until=_UNTIL),),
    article=503,
    points=(
        Point(
            "posun-a-vlak",
            (503,),
            ("no_shunting_before_train",),
            _train_on_its_way,
            permits="Ano, vlak se svolením už do dopravny dojel.",
            forbids="Ne, do dopravny je dovolena jízda vlaku.",
            myth="Ano, krátký posun se s jízdou vlaku nevylučuje.",
            lesson="Posun nelze dovolit v dopravně, do které má vlak dovolenou jízdu, ať je "
            "jakkoli daleko.",
        ),
        Point(
            "sousedni-posun",
            (503, 504),
            ("neighbouring_shunting_is_limited",),
            _next_door,
            permits="Ano, jeden z obou posunů je omezen na obvod dopravny.",
            forbids="Ne, žádný z obou sousedních posunů není omezen.",
            myth="Ano, na posunu v sousední dopravně nezáleží.",
            lesson="V sousedních dopravnách se smí posunovat současně, jen když je aspoň v jedné "
            "posun rozkazem PvD3 omezen na její obvod.",
        ),
        Point(
            "jeden-posun",
            (514,),
            ("one_driver_shunts",),
            _second_driver,
            permits="Ano, svolení tu už žádný jiný strojvedoucí nemá.",
            forbids="Ne, svolení tu stále má jiný strojvedoucí.",
            myth="Ano, na každém zhlaví smí posunovat jeden vlak.",
            lesson="Svolení k posunu má v dopravně vždy jen jeden strojvedoucí. Posunovat na "
            "více místech zároveň se nesmí; jedinou výjimkou je současný vjezd vlaků na stejnou "
            "kolej.",
        ),
    ),
)

BEGINNING = Decision(
    Role.DRIVER,
    opening=lambda s: (
        f"Jste strojvedoucí vlaku {s.train} {s.here.at}. Příjezd jste ohlásili a potřebujete "
        "přestavit vůz na jinou kolej."
    ),
    question=lambda s: "Smíte teď začít posunovat?",
    steps=lambda s: (a.Shunt(train=s.train),),
    article=502,
    points=(
        Point(
            "svoleni-k-posunu",
            (502,),
            ("consent_before_shunting",),
            _consent,
            permits="Ano, posun je dovolen a doba trvá.",
            forbids="Ne, chybí svolení dispečera.",
            myth="Ano, uvnitř dopravny se posunuje volně.",
            lesson="V dopravně, kde má ohlašovací povinnost, zahájí strojvedoucí posun jen se "
            "svolením dispečera, který určí, do kdy platí.",
        ),
        Point(
            "posun-bez-spojeni",
            (513,),
            ("no_shunting_when_cut_off",),
            _contact,
            permits="Ano, dorozumění s dispečerem je znovu možné.",
            forbids="Ne, s dispečerem se teď nelze dorozumět.",
            myth="Ano, se svolením se smí posunovat i bez spojení.",
            lesson="Za nemožného dorozumění s dispečerem se v dopravně D3 neposunuje, ani se "
            "svolením daným dříve. Smí se jen popojet mezi námezníky kvůli uvolnění nástupiště "
            "nebo kvůli signálu.",
        ),
    ),
)
