"""A short Czech name for every step: on a button, in a log, in the debrief."""

from d3learn.czech import plural
from d3learn.engine import actions as a
from d3learn.engine.actions import What
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.clock import spoken
from d3learn.engine.line import km_text
from d3learn.engine.situation import assigned_track, consent_in, delay_of
from d3learn.engine.state import Condition, Motion, State
from d3learn.engine.timetable import siding_named

# {train} is "vlaku 17501" or "PMD".
_PLAIN: dict[type, str] = {
    a.Refuse: "Zamítnutí žádosti {train}",
    a.Decline: "Vrácení svolení k odjezdu {train}",
    a.Withdraw: "Odvolání svolení k odjezdu {train}",
    a.Announce: "Ohlášení předvídaného odjezdu {train} přilehlé stanici",
    a.WarnKeepers: "Ohlášení předvídaného odjezdu {train} závorářům",
    a.RelayArrival: "Ohlášení příjezdu {train} přilehlé stanici",
    a.Order: "Rozkaz PvD3 pro strojvedoucího {train}",
    a.ReportArrival: "Hlášení příjezdu {train}",
    a.ReportLineOccupied: "Hlášení, že konec {train} zůstal na trati",
    a.ReportPreviousArrival: "Hlášení příjezdu {train} do předchozí dopravny",
    a.ReportCleared: "Hlášení, že konec {train} uvolnil zhlaví",
    a.ReportLeft: "Dotaz, zda konec {train} už opustil dopravnu",
    a.ReportFault: "Hlášení poruchy strojvedoucím {train}",
    a.CheckCrossing: "Kontrola přejezdu před odjezdem {train}",
    a.CallIn: "Pokyn k vjezdu {train}",
    a.Shunt: "Zahájení posunu {train}",
    a.EndShunting: "Ukončení posunu {train} a jeho ohlášení",
    a.HandKeys: "Vydání soupravy hlavních klíčů pro jízdu {train}",
    a.EndDuty: "Odstavení vozidel {train} a ukončení služby",
}
TOPICS = {
    "extra": "mimořádné jízdě",
    "long": "délce",
    "crossing": "přeložení křižování",
    "early": "náskoku",
}
_HAPPENINGS = {
    What.PHONE_DOWN: "Spojení s dispečerem je přerušeno.",
    What.PHONE_UP: "Spojení s dispečerem je obnoveno.",
    What.CROSSING_FAULT: "Přejezd v km {km} má poruchu.",
    What.CROSSING_REPAIRED: "Přejezd v km {km} je opraven.",
    What.KEEPER_UNREACHABLE: "Závoráři se nelze dovolat.",
    What.KEEPER_BACK: "Spojení se závorářem je obnoveno.",
    What.SWITCH_SIGNAL_DARK: "U výhybky {at} nesvítí návěst Jízda zajištěna.",
    What.SWITCH_DAMAGED: "Výhybka {at} byla rozříznuta.",
    What.SWITCH_REPAIRED: "Výhybka {at} je opravena.",
    What.KEY_LOST: "Ztratil se hlavní klíč od výhybek {at}.",
    What.KEY_FORGOTTEN: "Strojvedoucí zapomněl {at} hlavní klíč.",
    What.KEY_FOUND: "Hlavní klíč od výhybek {at} se našel.",
    What.MAIN_KEYS_OVERDUE: "Údržba {at} včas neohlásila uzamčení výhybek.",
    What.MAIN_KEYS_BACK: "Údržba {at} ohlásila uzamčení výhybek.",
    What.SPARE_KEYS_OUT: "Náhradní klíče {at} jsou vydány a dosud nevráceny.",
    What.SPARE_KEYS_BACK: "Náhradní klíče {at} jsou uschovány.",
    What.VEHICLES_LEFT: "Na koleji {track} {at} stojí odstavená vozidla.",
    What.VEHICLES_REMOVED: "Kolej {track} {at} je opět volná.",
    What.TRACK_IMPASSABLE: "Kolej v úseku {between} není sjízdná.",
    What.TRACK_PASSABLE: "Kolej v úseku {between} je opět sjízdná.",
    What.CLOSURE_DUE: "V úseku {between} má začít výluka.",
    What.WORKS_FINISHED: "Práce v úseku {between} skončily, kolej je volná a sjízdná.",
    What.DELAY: "Vlak {train} se zdrží o {minutes}.",
    What.CANCELLED: "Vlak {train} je odřeknut.",
    What.PILOT_JOINS: "K vlaku {train} nastoupil pilot s platným Zmocněním.",
}


def minutes_text(minutes: int) -> str:
    return plural(minutes, "minutu", "minuty", "minut")


def condition_text(state: State, condition: Condition) -> str:
    what, at = condition.what, condition.at
    return _HAPPENINGS[what].format(
        at="" if at is None else state.place(at).at,
        km=km_text(condition.km or 0),
        track=condition.track,
        between=state.line.section_name(at or 0) if what in a.OF_SECTIONS else "",
    )


def label(state: State, action: a.Action) -> str:
    if isinstance(action, a.Event):
        places = {place.name: place.at for place in state.line.places}
        return _HAPPENINGS[action.what].format(
            at=places.get(action.at or "", ""),
            km=km_text(action.km or 0),
            track=action.track,
            train=action.train,
            between=" – ".join(action.between or ()),
            minutes=minutes_text(action.minutes or 0),
        )
    if isinstance(action, a.CloseTrack | a.OpenTrack):
        verb = "Zahájení" if isinstance(action, a.CloseTrack) else "Ukončení"
        return f"{verb} výluky {' – '.join(action.between)}"
    if not isinstance(action, a.TrainAction):
        return "Čekání"
    name = "PMD" if state.timetable(action.train).spec.pmd else f"vlaku {action.train}"
    return (_PLAIN.get(type(action)) or _call(state, action) or _work(state, action)).replace(
        "{train}", name
    )


def _call(state: State, action: a.TrainAction) -> str | None:
    match action:
        case a.Request() | a.Grant():
            consent = consent_in(state, action)
            to = (
                siding_named(state.line, consent.to_siding)
                if consent.to_siding
                else state.place(consent.to)
            )
            what = "Žádost o svolení" if isinstance(action, a.Request) else "Svolení"
            return f"{what} k odjezdu {{train}} {at_time(consent.leaving)} {to.to}"
        case a.AskShunting() | a.AllowShunting():
            what = "Žádost o svolení" if isinstance(action, a.AskShunting) else "Svolení"
            return f"{what} k posunu {{train}} do {spoken(action.until)}"
        case a.AskPmd() | a.AllowPmd():
            what = "Žádost o jízdu" if isinstance(action, a.AskPmd) else "Rozkaz k jízdě"
            return f"{what} PMD {state.line.place(action.to).to}, nejdéle do {spoken(action.until)}"
        case a.NotifyStation():
            return f"Zpráva přilehlé stanici o {TOPICS[action.about]} {{train}}"
        case a.ReportDelay():
            minutes = delay_of(state, action.train) if action.minutes is None else action.minutes
            return f"Hlášení zpoždění {{train}} ({minutes} min)"
    return None


def _work(state: State, action: a.TrainAction) -> str:
    train = state.train(action.train)
    manner = " podle rozhledových poměrů" if vars(action).get("on_sight") else ""
    match action:
        case a.Depart():
            origin = (
                siding_named(state.line, train.siding) if train.siding else state.place(train.at)
            )
            return f"Odjezd {{train}} {origin.from_}" + (
                " traťovou rychlostí" if action.ignore_caution else ""
            )
        case a.Stop(before="board"):
            return "Zastavení {train} před lichoběžníkovou tabulkou"
        case a.Stop():
            return f"Jízda {{train}}{manner} ke krajní výhybce a zastavení před ní"
        case a.Arrive():
            return f"Vjezd {{train}} {state.place(train.ahead).to}{manner}"
        case a.Pass():
            return f"Průjezd {{train}} {state.place(train.ahead).at} bez zastavení"
        case a.ServeSiding():
            how = "s uvolněním" if action.clear_line else "bez uvolnění"
            return f"Obsluha {siding_named(state.line, action.siding).at} {how} traťové koleje"
        case a.SetSwitches():
            verb = "Přestavení a zajištění" if action.secured else "Přestavení"
            if train.motion is Motion.STANDING:
                return f"{verb} výhybek pro odjezd {{train}}"
            return (
                f"{verb} výhybek pro vjezd {{train}} na kolej "
                f"{assigned_track(state, train.number, train.ahead)}"
            )
    if vars(action)["secured"]:
        return "Uzamčení výhybek v základní poloze po jízdě {train}"
    return "Přestavení výhybek do základní polohy po jízdě {train}"
