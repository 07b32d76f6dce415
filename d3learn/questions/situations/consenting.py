"""The dispatcher is asked for consent to depart."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import OPENING, spoken
from d3learn.engine.line import Kind, Protection, Switches, km_text
from d3learn.engine.rules import Role
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.situations.meetings import (
    crossing_with,
    opposing_train,
    takes_both_directions,
)
from d3learn.questions.situations.parts import Decision, Point, Setup, Stage


def _train_ahead(s: Stage, kept: bool) -> Setup | None:
    other = s.other(opposing=False)
    if not s.beyond:
        return None
    story = f"Před ním odjel {s.here.from_} týmž směrem vlak {other}"
    if kept:
        return Setup(
            f"{story}; ohlásil příjezd {s.ahead.to} a později i {s.beyond.to}.",
            (a.Arrive(train=other), a.ReportArrival(train=other)),
            (TrainSpec(number=other, at=s.ahead.name, running=True),),
        )
    since = s.one_of(
        f"podle jízdního řádu už má být {s.beyond.at}, ale od odjezdu se neozval",
        f"od té doby se ozval jen s žádostí o odjezd {s.ahead.from_}, na kterou zatím nemá odpověď",
    )
    return Setup(
        f"{story}; {since}.", trains=(TrainSpec(number=other, at=s.here.name, running=True),)
    )


def _entry_track(s: Stage, kept: bool) -> Setup | None:
    other = s.other(opposing=False)
    if not s.beyond:
        return None
    story = (
        f"Předchozí vlak {other} ohlásil příjezd {s.ahead.to} a má svolení k jízdě {s.beyond.to}. "
        f"Oba vlaky mají {s.ahead.at} stejnou kolej a v TJŘ o tom není žádná poznámka. "
    )
    steps: tuple[a.Action, ...] = (a.Grant(train=other),)
    if not kept:
        story += f"Od svolení se vlak {other} neozval."
    elif s.chance.random() < 0.5:
        story += f"Strojvedoucí vlaku {other} vám potvrdil, že už dopravnu celým vlakem opustil."
        steps += (a.Depart(train=other), a.ReportLeft(train=other))
    else:
        story += (
            f"Vlak {s.train} má rozkaz vjíždět se zřetelem na předchozí vlak podle rozhledových "
            "poměrů."
        )
        steps += (order_of(s.train, o.OnSight(on_sight=s.ahead.name, behind=other)),)
    return Setup(story, steps, (TrainSpec(number=other, at=s.ahead.name),))


def _crossing(s: Stage, kept: bool) -> Setup | None:
    if not takes_both_directions(s.here):
        return None
    other = opposing_train(s, s.ahead, s.here, running=True)
    report = "vám příjezd ohlásil" if kept else "se od svého odjezdu neozval"
    return Setup(
        f"Vlak {s.train} křižuje {s.here.at} s vlakem {other.number}. Volající strojvedoucí říká, "
        f"že ho už vidí stát vedle sebe. Strojvedoucí vlaku {other.number} {report}.",
        (a.Arrive(train=other.number), *[a.ReportArrival(train=other.number)] * kept),
        (other,),
        crossing_with(other),
    )


def _shunting_ahead(s: Stage, kept: bool) -> Setup | None:
    if not takes_both_directions(s.ahead):
        return None
    other = opposing_train(s, s.ahead, s.ahead)
    until = OPENING + s.chance.randrange(15, 50, 5)
    now = until + s.chance.randrange(4, 12)
    return Setup(
        f"Vlak {s.train} má podle TJŘ křižovat {s.ahead.at} s vlakem {other.number}. Ten tam stojí "
        f"na jiné koleji, ohlásil příjezd a dostal svolení k posunu do {spoken(until)}. Teď je "
        f"{spoken(now)}. "
        + (
            f"Vlak {other.number} ohlásil, že posun skončil na téže koleji a nic neodstavil."
            if kept
            else f"Vlak {other.number} se od té doby neozval."
        ),
        (
            a.AllowShunting(train=other.number, until=until),
            *[a.EndShunting(train=other.number)] * kept,
            a.Wait(time=now),
        ),
        (other,),
        crossing_with(other),
    )


def _warned(s: Stage, kept: bool, trouble: str, event: a.Event, part: o.Part, order: str) -> Setup:
    if kept:
        story = f"{trouble} Strojvedoucí vlaku {s.train} sepsal a správně přečetl rozkaz {order}."
        return Setup(story, (event, order_of(s.train, part)))
    told = s.one_of("jste o tom řekli ústně", "to podle jeho slov řekl kolega")
    return Setup(f"{trouble} Strojvedoucímu vlaku {s.train} {told}.", (event,))


def _level_crossing(s: Stage, kept: bool) -> Setup | None:
    for crossing in s.line.crossings_in(min(s.position, s.position + s.direction)):
        if crossing.protection is Protection.LIGHTS and not crossing.prejezdnik:
            return _warned(
                s,
                kept,
                f"Před chvílí vám ohlásili poruchu PZZ v km {km_text(crossing.km)}. Přejezd leží v "
                "příštím oddílu a nemá přejezdník.",
                a.Event(what=a.What.CROSSING_FAULT, km=crossing.km),
                o.Caution(caution_km=crossing.km),
                "k jízdě se zvýšenou opatrností",
            )
    return None


def _vehicles(s: Stage, kept: bool) -> Setup | None:
    if s.ahead.is_station or s.ahead.switches is Switches.NONE:
        return None
    track = s.ahead.normal_track(s.direction)
    return _warned(
        s,
        kept,
        f"Na koleji, na kterou musí vlak {s.train} {s.ahead.at} vjet, mimořádně zůstaly "
        "odstavené vozy.",
        a.Event(what=a.What.VEHICLES_LEFT, at=s.ahead.name, track=track),
        o.OccupiedTrack(occupied_track=s.ahead.name),
        "o vjezdu na kolej obsazenou vozidly",
    )


def _dark_signal(s: Stage, kept: bool) -> Setup | None:
    if s.ahead.switches is not Switches.SELF_RESTORING:
        return None
    return _warned(
        s,
        kept,
        f"U samovratné výhybky {s.ahead.at}, přes kterou vlak {s.train} pojede proti hrotu, "
        "nesvítí návěst Jízda zajištěna.",
        a.Event(what=a.What.SWITCH_SIGNAL_DARK, at=s.ahead.name),
        o.StopBeforeSwitch(stop_before_switch=s.ahead.name),
        "zastavit před výhybkou a ověřit její polohu a zajištění",
    )


def _station(s: Stage, kept: bool) -> Setup | None:
    if s.ahead.kind is not Kind.ADJACENT:
        return None
    story = f"{s.ahead.name} je přilehlá stanice. "
    if kept:
        story += "Jejímu výpravčímu jste ohlásili předvídaný odjezd."
        return Setup(story, (a.Announce(train=s.train),))
    return Setup(story + "S jejím výpravčím jste o této jízdě nemluvili, vlak jede včas.")


POINTS = (
    Point(
        "oddil",
        (265, 268),
        ("section_is_free", "following_train_is_protected"),
        _train_ahead,
        permits="Ano, předchozí vlak uvolnil oddíl i příští dopravnu.",
        forbids="Ne, předchozí vlak zatím oddíl hlášením neuvolnil.",
        myth="Ano, za vlakem téhož směru se na hlášení o příjezdu nečeká.",
        lesson="Jízdní řád ani žádost o odjezd nejsou hlášením příjezdu.",
    ),
    Point(
        "nasledny",
        (272,),
        ("following_train_is_protected",),
        _entry_track,
        permits="Ano, podmínka pro jízdu následného vlaku je splněna.",
        forbids="Ne, vjezdová kolej nemusí být volná a rozkaz k tomu chybí.",
        myth="Ano, stačí, že předchozí vlak má svolení k další jízdě.",
        lesson="Na stejnou kolej smí následný vlak, je-li jisté, že předchozí dopravnu opustil, "
        "nebo má-li v TJŘ či v rozkazu vjezd podle rozhledových poměrů.",
        clashes=("oddil", "obsazena-kolej"),
    ),
    Point(
        "krizovani",
        (267,),
        ("opposing_trains_reported_in", "section_is_free", "meeting_is_arranged"),
        _crossing,
        permits="Ano, protijedoucí vlak se sám ohlásil a oddíl je volný.",
        forbids="Ne, protijedoucí vlak sám příjezd ještě neohlásil.",
        myth="Ano, stačí, že protijedoucí vlak vidí ten, kdo volá.",
        lesson="Z místa křižování smí dispečer dovolit odjezd, až když má ohlášen příjezd vlaku "
        "opačného směru. Že vlak dojel celý, zjišťuje a hlásí jeho vlastní strojvedoucí.",
    ),
    Point(
        "posun-v-cili",
        (503, 511),
        ("no_train_towards_shunting",),
        _shunting_ahead,
        permits="Ano, konec posunu v příští dopravně je ohlášen.",
        forbids="Ne, konec posunu v příští dopravně není ohlášen.",
        myth="Ano, uplynutím dovolené doby posun skončil.",
        lesson="Do dopravny, kde byl dovolen posun, smí vlak až po hlášení, že posun skončil. "
        "Uplynutí dovolené doby nestačí.",
    ),
    Point(
        "prejezd",
        (90,),
        ("told_of_faulty_crossing",),
        _level_crossing,
        permits="Ano, strojvedoucí má k vadnému přejezdu písemný rozkaz.",
        forbids="Ne, k vadnému přejezdu ještě nemá písemný rozkaz.",
        myth="Ano, o poruše PZZ stačí vědět, na způsobu nezáleží.",
        lesson="O poruše přejezdu bez přejezdníku se strojvedoucí zpravuje písemným rozkazem: ve "
        "stanici, a nejde-li to, v poslední dopravně D3 s ohlašovací povinností.",
    ),
    Point(
        "obsazena-kolej",
        (433,),
        ("told_of_occupied_entry_track",),
        _vehicles,
        permits="Ano, strojvedoucí má o obsazené koleji písemný rozkaz.",
        forbids="Ne, o vozech na koleji zatím nemá písemný rozkaz.",
        myth="Ano, na odstavené vozy na koleji stačí upozornit ústně.",
        lesson="O mimořádném vjezdu na obsazenou kolej se strojvedoucí zpravuje písemným "
        "rozkazem v poslední dopravně, kde má ohlašovací povinnost.",
    ),
    Point(
        "samovratna",
        (380,),
        ("told_of_dark_switch_signal",),
        _dark_signal,
        permits="Ano, zastavení před výhybkou je nařízeno písemně.",
        forbids="Ne, zastavení před výhybkou ještě nemá v rozkazu.",
        myth="Ano, zhaslou návěst uvidí sám, takže rozkaz není třeba.",
        lesson="Nesvítí-li návěst Jízda zajištěna, nařídí dispečer písemným rozkazem každému "
        "vlaku jedoucímu proti hrotu, aby před výhybkou zastavil a ověřil ji.",
    ),
    Point(
        "prilehla",
        (269,),
        ("station_hears_first",),
        _station,
        permits="Ano, výpravčí přilehlé stanice už předvídaný odjezd zná.",
        forbids="Ne, výpravčí přilehlé stanice o jízdě ještě neví.",
        myth="Ano, výpravčímu se vlak hlásí, jen když nejede včas.",
        lesson="Před svolením k jízdě do přilehlé stanice ohlásí dispečer jejímu výpravčímu "
        "předvídaný odjezd, ať jede vlak včas, nebo ne.",
    ),
)

DECISION = Decision(
    Role.DISPATCHER,
    opening=lambda s: (
        f"Jste dirigující dispečer. Vlak {s.train} ohlásil příjezd {s.here.to} a žádá o odjezd "
        f"{s.ahead.to}."
    ),
    question=lambda s: f"Smíte teď dát vlaku {s.train} svolení?",
    steps=lambda s: (a.Request(train=s.train), a.Grant(train=s.train)),
    points=POINTS,
    article=265,
)
