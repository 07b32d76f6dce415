"""The driver is about to leave a dopravna D3."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.line import Kind, Switches
from d3learn.engine.rules import Role
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.situations.meetings import (
    crossing_with,
    opposing_train,
    takes_both_directions,
)
from d3learn.questions.situations.parts import Decision, Point, Setup, Stage


def _consent(s: Stage, kept: bool) -> Setup:
    if kept:
        story = f"Dispečer vám dal svolení odjet právě teď {s.ahead.to}."
        return Setup(story, (a.Grant(train=s.train),))
    return Setup(
        s.one_of(
            "Dispečer vaše hlášení potvrdil slovem „Rozuměl“. O čase odjezdu řeč nebyla.",
            "Na žádost o odjezd jste před několika minutami slyšeli „Nikoliv čekejte“. Od té doby "
            "dispečer nevolal.",
        )
    )


def _contact_lost(s: Stage, kept: bool) -> Setup | None:
    if s.ahead.kind is Kind.ADJACENT:
        return None  # article 552
    failure = a.Event(what=a.What.PHONE_DOWN)
    if kept:
        story = f"Dispečer vám dal svolení odjet právě teď {s.ahead.to}. Po hovoru spojení vypadlo."
        return Setup(story, (a.Grant(train=s.train), failure))
    story = "Než jste stačili požádat o odjezd, spojení vypadlo a nikomu se nelze dovolat."
    return Setup(story, (failure,))


def _crossing(s: Stage, kept: bool) -> Setup | None:
    if not takes_both_directions(s.here):
        return None
    other = opposing_train(s, s.ahead, s.here, running=True)
    story = f"Podle TJŘ tu křižujete s vlakem {other.number} a žádný rozkaz to nemění. "
    if not kept:
        return Setup(story + "Sousední kolej je dosud prázdná.", (), (other,), crossing_with(other))
    return Setup(
        story + f"Vlak {other.number} vjel celý na sousední kolej a ohlásil příjezd.",
        (a.Arrive(train=other.number), a.ReportArrival(train=other.number)),
        (other,),
        crossing_with(other),
    )


def _moved_crossing(s: Stage, kept: bool) -> Setup | None:
    if not (s.beyond and s.here.meetings and takes_both_directions(s.ahead)):
        return None
    other = opposing_train(s, s.beyond, s.here)
    story = f"Podle TJŘ tu křižujete s vlakem {other.number}, ten je ale zpožděn a nedojel. "
    if not kept:
        story += f"Dispečer se v hovoru zmínil, že se potkáte až {s.ahead.at}; nic jste nepsali."
        return Setup(story, (), (other,), crossing_with(other))
    mine, theirs = s.ahead.normal_track(s.direction), s.ahead.normal_track(-s.direction)
    orders = (
        order_of(one, o.Cross.model_validate({"other": two, "at": s.ahead.name} | tracks))
        for one, two, tracks in (
            (s.train, other.number, {"track": mine, "other_track": theirs}),
            (other.number, s.train, {"track": theirs, "other_track": mine}),
        )
    )
    story += f"Sepsali jste rozkaz PvD3, podle kterého s ním křižujete {s.ahead.at}."
    return Setup(story, tuple(orders), (other,), crossing_with(other))


def _overtaking(s: Stage, kept: bool) -> Setup | None:
    if not (s.beyond and s.here.meetings):
        return None
    other = s.other(opposing=False)
    story = f"Podle TJŘ vás tu předjíždí vlak {other} a žádný rozkaz to nemění. " + (
        f"Vlak {other} " + ("už přijel a odjel před vámi." if kept else "zatím nedojel.")
    )
    at = s.beyond if kept else s.behind
    train = TrainSpec(number=other, at=at.name, meets={s.here.name: (s.train,)})
    return Setup(story, (), (train,), {"overtaken_by": {s.here.name: (other,)}})


def _exit_switches(s: Stage, kept: bool) -> Setup | None:
    if s.here.switches is not Switches.HAND:
        return None
    basic = s.here.normal_track(-s.direction)
    track = s.chance.choice([track for track in s.here.tracks if track != basic])
    story = (
        f"Stojíte na koleji {track}; ruční odjezdová výhybka vede v základní poloze na kolej "
        f"{basic}. "
    )
    timetable = {"tracks": {s.here.name: track}}
    if kept:
        story += "Přestavili jste ji pro svou kolej a zajistili."
        return Setup(story, (a.SetSwitches(train=s.train),), timetable=timetable)
    story += s.one_of("V této poloze je uzamčena.", "Od vašeho příjezdu s ní nikdo nehnul.")
    return Setup(story, timetable=timetable)


GROUNDS = (
    Point(
        "svoleni",
        (263, 265),
        ("consent_before_departure",),
        _consent,
        permits="Ano, dispečer dal svolení pro příští oddíl.",
        forbids="Ne, dispečer odjezd zatím nedovolil.",
        myth="Ano, v čase odjezdu stačí ohlášený příjezd.",
        lesson="Z dopravny s ohlašovací povinností se odjíždí až po svolení dispečera. Jízdní "
        "řád ani potvrzení příjezdu svolením nejsou.",
    ),
    Point(
        "bez-spojeni",
        (553,),
        ("stay_when_cut_off",),
        _contact_lost,
        permits="Ano, svolení přišlo ještě před výpadkem spojení.",
        forbids="Ne, svolení chybí a bez spojení ho nelze získat.",
        myth="Ano, bez spojení se smí jet podle rozhledových poměrů.",
        lesson="Kdo si pro nemožné dorozumění nemůže vyžádat svolení, nesmí odjet. Na "
        "svolení udělené před výpadkem tento zákaz nemíří. Jízdu do sousední přilehlé stanice smí "
        "místo dispečera dovolit její výpravčí (čl. 552).",
    ),
)
POINTS = (
    Point(
        "protivlak",
        (305,),
        ("wait_for_opposing_trains",),
        _crossing,
        permits="Ano, protijedoucí vlak už je v dopravně.",
        forbids="Ne, protijedoucí vlak ještě nedojel.",
        myth="Ano, za křižování odpovídá sám dispečer.",
        lesson="Vlak nesmí odjet, dokud nedojely vlaky, se kterými má v dopravně křižovat, ani "
        "když už má svolení.",
    ),
    Point(
        "prelozeni",
        (305, 315),
        ("wait_for_opposing_trains",),
        _moved_crossing,
        permits="Ano, křižování je písemně přeloženo do další dopravny.",
        forbids="Ne, křižování stále platí zde a je nutné vyčkat.",
        myth="Ano, zpožděním vlaku se křižování překládá samo.",
        lesson="Křižování se překládá jen písemným rozkazem. Bez něj strojvedoucí čeká tam, kde "
        "ho má v TJŘ, i když dostal svolení.",
    ),
    Point(
        "predjizdeni",
        (307,),
        ("wait_to_be_overtaken",),
        _overtaking,
        permits="Ano, předjíždění se už uskutečnilo.",
        forbids="Ne, předjíždění se ještě neuskutečnilo.",
        myth="Ano, svolení k jízdě předjíždění ruší.",
        lesson="Předjížděný vlak odjede až po předjetí, nebo s písemným rozkazem, který "
        "předjíždění mění či ruší.",
    ),
    Point(
        "odjezdova-vyhybka",
        (358, 418),
        ("exit_switches_are_set",),
        _exit_switches,
        permits="Ano, výhybka je správně přestavena a zajištěna.",
        forbids="Ne, výhybka ještě není přestavena pro tuto kolej.",
        myth="Ano, po hrotu si vlak ruční výhybku přestaví sám.",
        lesson="Výhybky pro odjezd přestavuje a zajišťuje strojvedoucí, nebo jím určený člen "
        "doprovodu. Teprve potom přes ně smí vlak jet.",
    ),
)

DECISION = Decision(
    Role.DRIVER,
    opening=lambda s: (
        f"Jste strojvedoucí vlaku {s.train} {s.here.at}. Příjezd jste ohlásili a nastal čas "
        "odjezdu."
    ),
    question=lambda s: f"Smíte teď odjet {s.ahead.to}?",
    steps=lambda s: (a.Depart(train=s.train),),
    points=POINTS,
    grounds=GROUNDS,
    article=263,
)
