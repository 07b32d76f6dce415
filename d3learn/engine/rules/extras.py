"""Extra and cancelled trains (articles 247-250, 346)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import answering_order, order_of
from d3learn.engine.line import Switches
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    FAULT,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import adjacent_stations, assigned_track, dopravny, is_cancelled
from d3learn.engine.state import Consent, Note, State, Train


@rule(
    [250, 247],
    DISPATCHER,
    DANGER,
    why="Mimořádný vlak nemají ostatní ve svém TJŘ. Kdo o něm neví, nebude na něj čekat.",
    instead="Před jeho odjezdem zpravit rozkazem strojvedoucí všech protijedoucích vlaků.",
)
def opposing_drivers_know_of_extra(state: State, consent: Consent) -> Breaches:
    for other in _opposing_an_extra(state, consent):
        if not state.driver(other.number).knows(Note.EXTRA, consent.train):
            cure = (
                answering_order(state, consent.train, other.number)
                if (consent.train, other.number) in state.untold
                else None
            )
            yield Breach(
                f"Strojvedoucí vlaku {other.number} o mimořádném vlaku {consent.train} neví.",
                cure or order_of(other.number, o.ExtraTrain(extra_train=consent.train)),
            )


@rule(
    [250],
    DISPATCHER,
    FAULT,
    why="Přilehlá stanice vypravuje vlaky proti mimořádnému a zpravuje jejich strojvedoucí.",
    instead="Před odjezdem mimořádného vlaku zpravit i výpravčího přilehlé stanice.",
)
def station_knows_of_extra(state: State, consent: Consent) -> Breaches:
    if not state.strict or "extra" in state.sheet(consent.train).told:
        return
    starts = {state.timetable(other.number).start for other in _opposing_an_extra(state, consent)}
    for station in sorted(starts.intersection(adjacent_stations(state.line))):
        text = f"Výpravčí {state.place(station).at} o mimořádném vlaku {consent.train} neví."
        yield Breach(text, a.NotifyStation(train=consent.train, about="extra"))


@rule(
    [346],
    DISPATCHER,
    FAULT,
    why="Mimořádný vlak nemusí mít koleje v TJŘ. Strojvedoucí by nevěděl, kam smí vjet.",
    instead="Už ve výchozí dopravně mu rozkazem určit koleje v dopravnách D3.",
)
def extra_has_its_tracks(state: State, consent: Consent) -> Breaches:
    number, timetable = consent.train, state.timetable(consent.train)
    if not (state.strict and timetable.spec.extra and consent.origin == timetable.start):
        return
    parts = [
        o.EntryTrack(track=assigned_track(state, number, position), at=place.name)
        for position in dopravny(state, timetable.route[1:])
        if (place := state.place(position)).switches is not Switches.NONE
        and place.name not in timetable.spec.tracks
        and not state.driver(number).ordered_track(number, position)
    ]
    if parts:
        names = ", ".join(part.at for part in parts)
        yield Breach(
            f"Mimořádný vlak {number} nemá určenou kolej: {names}.", order_of(number, *parts)
        )


@rule(
    [247, 248],
    DISPATCHER,
    FAULT,
    why="Strojvedoucí smí přestat čekat na vlak ze svého TJŘ jen na písemný rozkaz.",
    instead="O odřeknutém vlaku ho zpravit ve výchozí dopravně, a nejde-li to, nejpozději v "
    "dopravně před místem setkání.",
    lasting=True,
)
def told_of_cancelled_train(state: State, consent: Consent) -> Breaches:
    for other, place, _ in sorted(state.driver(consent.train).meetings):
        if is_cancelled(state, other) and place in (consent.origin, *_to_brief_on(state, consent)):
            text = f"Strojvedoucí vlaku {consent.train} neví, že vlak {other} je odřeknut."
            yield Breach(text, order_of(consent.train, o.CancelledTrain(cancelled_train=other)))


@rule(
    [247],
    DISPATCHER,
    DANGER,
    why="Mimořádný vlak jede jen někdy. Že pojede dnes, se strojvedoucí dozví pouze z rozkazu.",
    instead="O mimořádném vlaku ho zpravit ve výchozí dopravně, a nejde-li to, nejpozději v "
    "dopravně před místem setkání.",
)
def told_of_extra_train_ahead(state: State, consent: Consent) -> Breaches:
    driver = state.driver(consent.train)
    for other, place, _ in sorted(driver.meetings & state.timetable(consent.train).meetings):
        extra = state.has(other) and state.timetable(other).spec.extra
        due = extra and place in _to_brief_on(state, consent) and not is_cancelled(state, other)
        if due and not driver.knows(Note.EXTRA, other):
            text = f"Strojvedoucí vlaku {consent.train} neví, že mimořádný vlak {other} jede."
            yield Breach(text, order_of(consent.train, o.ExtraTrain(extra_train=other)))


def _to_brief_on(state: State, consent: Consent) -> range:
    """The whole run where it begins. A train that a script puts in mid-line began elsewhere."""
    timetable = state.timetable(consent.train)
    begins = state.place(timetable.start).is_station or timetable.spec.formed_from
    whole = begins and consent.origin == timetable.start and not consent.is_pmd
    return timetable.route[1:] if whole else consent.entered


def _opposing_an_extra(state: State, consent: Consent) -> list[Train]:
    """The trains that still have it ahead of them, when an extra train is to start."""
    timetable = state.timetable(consent.train)
    if not timetable.spec.extra or consent.origin != timetable.start:
        return []
    return [
        other
        for other, sheet in state.others(consent.train)
        if other.direction != consent.direction
        and (sheet.reported - consent.origin) * consent.direction >= 0
        and sheet.reported != state.timetable(other.number).end
    ]
