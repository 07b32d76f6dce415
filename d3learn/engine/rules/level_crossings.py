"""Level crossings and their keepers (articles 87-90, 269, 551-552)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.arranging import order_of
from d3learn.engine.line import km_text
from d3learn.engine.rules.occasions import Leaving
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, Breach, Breaches, rule
from d3learn.engine.situation import (
    crossings_on,
    crossings_to_check,
    knows_of_failed_crossing,
    route_ahead,
)
from d3learn.engine.state import Condition, Consent, Note, State


@rule(
    [90, 88],
    DISPATCHER,
    DANGER,
    why="Přejezd bez přejezdníku strojvedoucímu svou poruchu neukáže, a řidiče nic nevaruje.",
    instead="Nařídit rozkazem jízdu se zvýšenou opatrností: už ve stanici, a nejde-li to, v "
    "poslední dopravně s ohlašovací povinností.",
    lasting=True,
)
def told_of_faulty_crossing(state: State, consent: Consent) -> Breaches:
    if not state.known:
        return
    from_station = state.place(consent.origin).is_station and not consent.is_pmd
    sections = (
        route_ahead(state, consent.train, consent.origin) if from_station else consent.sections
    )
    for crossing in crossings_on(state, sections):
        faulty = Condition(What.CROSSING_FAULT, km=crossing.km) in state.known
        if faulty and (crossing.checked_at or not crossing.prejezdnik):
            yield from _uncautioned(state, consent.train, crossing.km, "má poruchu")


@rule(
    [269, 552],
    DISPATCHER,
    DANGER,
    why="Závorář zavírá závory podle ohlášeného odjezdu. Jinak se o vlaku nedozví.",
    instead="Před svolením ohlásit závorářům předvídaný odjezd.",
)
def keepers_hear_first(state: State, consent: Consent) -> Breaches:
    if (
        Condition(What.KEEPER_UNREACHABLE) in state.known
        or "keepers" in state.sheet(consent.train).told
    ):
        return
    if any(crossing.keeper for crossing in crossings_on(state, consent.sections)):
        by = None if consent.by is None else state.place(consent.by).name
        text = f"Závorář neví o jízdě vlaku {consent.train}."
        yield Breach(text, a.WarnKeepers(train=consent.train, by=by))


@rule(
    [551, 552],
    DISPATCHER,
    DANGER,
    why="Závorář, kterému se nelze dovolat, nechá závory otevřené.",
    instead="Nařídit rozkazem jízdu přes jeho přejezdy se zvýšenou opatrností.",
)
def caution_when_keeper_is_unreachable(state: State, consent: Consent) -> Breaches:
    warned = "keepers" in state.sheet(consent.train).told
    if Condition(What.KEEPER_UNREACHABLE) in state.known and not warned:
        for crossing in crossings_on(state, consent.sections):
            if crossing.keeper:
                yield from _uncautioned(state, consent.train, crossing.km, "nikdo neuzavře")


@rule(
    [87, 88],
    DRIVER,
    DANGER,
    why="Stav tohoto přejezdu se indikuje jen v dopravně. Nikdo jiný jeho poruchu nezjistí.",
    instead="Před odjezdem přejezd zkontrolovat, a má-li poruchu, vyžádat si rozkaz k "
    "jízdě se zvýšenou opatrností.",
)
def crossing_is_checked(state: State, leaving: Leaving) -> Breaches:
    number, driver = leaving.number, state.driver(leaving.number)
    for crossing in crossings_to_check(state, state.train(number), leaving.place):
        if driver.knows(Note.CAUTION, crossing.km):
            continue
        if not driver.knows(Note.CROSSING_CHECKED, crossing.km):
            text = (
                f"Strojvedoucí vlaku {number} nezkontroloval přejezd v km {km_text(crossing.km)}."
            )
            yield Breach(text, a.CheckCrossing(train=number))
        elif Condition(What.CROSSING_FAULT, km=crossing.km) in state.known and not state.phone_down:
            yield from _uncautioned(state, number, crossing.km, "má poruchu")


@rule(
    [90, 88, 551],
    DRIVER,
    DANGER,
    why="Na nezabezpečeném přejezdu chrání silniční provoz jen opatrnost strojvedoucího.",
    instead="Jet k přejezdu uvedenému v rozkazu se zvýšenou opatrností; stejně tak k přejezdu, "
    "jehož poruchu nelze oznámit.",
)
def caution_is_kept(state: State, depart: a.Depart) -> Breaches:
    if depart.ignore_caution:
        for crossing in state.line.crossings_in(state.train(depart.train).section_ahead):
            if knows_of_failed_crossing(state, depart.train, crossing.km):
                yield Breach(
                    f"Vlak {depart.train} nejel k přejezdu v km {km_text(crossing.km)} "
                    "se zvýšenou opatrností.",
                    a.Depart(train=depart.train),
                )


def _uncautioned(state: State, number: int, km: float, trouble: str) -> Breaches:
    if not state.driver(number).knows(Note.CAUTION, km):
        text = f"Přejezd v km {km_text(km)} {trouble} a vlak {number} o tom nemá rozkaz."
        yield Breach(text, order_of(number, o.Caution(caution_km=km)))
