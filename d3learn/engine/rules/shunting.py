"""Shunting in a dopravna D3, or beyond the označník of a station (articles 502-529)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import spoken
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    DRIVER,
    FAULT,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import dopravny, is_reported_in, works_on_closure
from d3learn.engine.state import Consent, Motion, Note, State


@rule(
    [502, 505, 528],
    DRIVER,
    DANGER,
    why="Dispečer, který o posunu neví, do dopravny pustí vlak.",
    instead="Požádat o svolení k posunu a začít až po něm.",
)
def consent_before_shunting(state: State, shunt: a.Shunt) -> Breaches:
    place = state.train(shunt.train).at
    if (
        state.sheet(shunt.train).shunting_at != place
        and place in state.driver(shunt.train).reports_at
    ):
        yield Breach(f"Vlak {shunt.train} posunuje {state.place(place).at} bez svolení.")


@rule(
    [503],
    DISPATCHER,
    DANGER,
    why="Posunový díl smí až za lichoběžníkovou tabulku, tedy vstříc vlaku, který už má svolení.",
    instead="Posun dovolit, až vlak jedoucí do dopravny ohlásí příjezd.",
)
def no_shunting_before_train(state: State, allowing: a.AllowShunting) -> Breaches:
    for place in dopravny(state, [state.train(allowing.train).at]):
        for other, sheet in state.others(allowing.train):
            if (
                sheet.consent
                and place in sheet.consent.entered
                and not is_reported_in(state, other.number, place)
            ):
                yield Breach(f"Vlak {other.number} už má dovolenou jízdu {state.place(place).to}.")


@rule(
    [503, 511, 538],
    DISPATCHER,
    DANGER,
    why="Během posunu mohou být výhybky v jakékoli poloze a vozy na kterékoli koleji.",
    instead="Svolení dát až po ohlášení konce posunu, i když dovolený čas už uplynul.",
)
def no_train_towards_shunting(state: State, consent: Consent) -> Breaches:
    for _, sheet in state.others(consent.train):
        if sheet.shunting_at is not None and sheet.shunting_at in dopravny(state, consent.entered):
            yield Breach(f"Konec posunu {state.place(sheet.shunting_at).at} nikdo neohlásil.")


@rule(
    [503, 504, 529],
    DISPATCHER,
    DANGER,
    why="Dva posunové díly by mohly vyjet do téhož oddílu proti sobě.",
    instead="Alespoň v jedné z dopraven D3 omezit posun rozkazem na její obvod.",
)
def neighbouring_shunting_is_limited(state: State, allowing: a.AllowShunting) -> Breaches:
    train = state.train(allowing.train)
    for other, sheet in state.others(train.number):
        if sheet.shunting_at is None or abs(sheet.shunting_at - train.at) != 1:
            continue
        sites = [
            (n, p)
            for n, p in ((train.number, train.at), (other.number, sheet.shunting_at))
            if not state.place(p).is_station
        ]
        if not any(state.driver(n).knows(Note.SHUNT_WITHIN, p) for n, p in sites):
            number, place = sites[0]
            yield Breach(
                f"Posunuje se i {state.place(sheet.shunting_at).at} a žádný z posunů není omezen.",
                order_of(number, o.ShuntWithin(shunt_within=state.place(place).name)),
            )


@rule(
    [514],
    DISPATCHER,
    DANGER,
    why="Dva posunující strojvedoucí by si navzájem přestavovali výhybky.",
    instead="Druhému strojvedoucímu dát svolení, až první ohlásí konec posunu.",
)
def one_driver_shunts(state: State, allowing: a.AllowShunting) -> Breaches:
    for place in dopravny(state, [state.train(allowing.train).at]):
        for other, sheet in state.others(allowing.train):
            if sheet.shunting_at == place:
                yield Breach(f"Svolení k posunu {state.place(place).at} už má vlak {other.number}.")


@rule(
    [506],
    DRIVER,
    DANGER,
    why="Posun za odjíždějícím vlakem mu může vjet do boku nebo do konce.",
    instead="O posun žádat, až celý odjíždějící vlak opustí zhlaví.",
)
def departing_train_clears_first(state: State, asking: a.AskShunting | a.AllowShunting) -> Breaches:
    place = state.train(asking.train).at
    for other, _ in state.others(asking.train):
        about_to = other.stands_in(place) and state.driver(other.number).consent
        just_off = (
            state.timed
            and other.at == place
            and other.motion is Motion.RUNNING
            and other.since == state.now
        )
        if about_to or just_off:
            yield Breach(f"Odjíždějící vlak {other.number} ještě neuvolnil zhlaví.")


@rule(
    [512, 502],
    DRIVER,
    FAULT,
    why="Na konec dovolené doby dispečer plánuje další jízdy.",
    instead="Posun skončit nejpozději v čase, který určil dispečer.",
)
def shunting_ends_in_time(state: State, step: a.Shunt | a.EndShunting) -> Breaches:
    until = state.sheet(step.train).shunting_until
    moving = isinstance(step, a.Shunt) or state.train(step.train).shunting
    if moving and until is not None and state.now > until:
        yield Breach(f"Vlak {step.train} měl posun dovolen jen do {spoken(until)}.")


@rule(
    [510],
    DRIVER,
    FAULT,
    why="Dokud konec posunu není ohlášen, nesmí dispečer do dopravny nikoho pustit.",
    instead="Konec posunu hned ohlásit.",
)
def end_of_shunting_is_reported(state: State, step: a.Depart | a.EndDuty) -> Breaches:
    if isinstance(step, a.Depart) and works_on_closure(state, step.train):
        return
    if state.sheet(step.train).shunting_at == state.train(step.train).at and not state.phone_down:
        text = f"Strojvedoucí vlaku {step.train} neohlásil konec posunu."
        yield Breach(text, a.EndShunting(train=step.train))


@rule(
    [509],
    DRIVER,
    DANGER,
    why="Nezajištěné vozy mohou ujet na trať.",
    instead="Odstavená vozidla zajistit proti ujetí dřív, než se ohlásí konec posunu.",
)
def stabled_vehicles_are_secured(state: State, end: a.EndShunting) -> Breaches:
    if end.vehicles_on and not end.secured:
        yield Breach(f"Vozidla na koleji {end.vehicles_on} zůstala nezajištěná.")


@rule(
    [430],
    DRIVER,
    FAULT,
    why="Vozy na dopravní koleji omezí každé další křižování a musí o nich vědět všechny vlaky.",
    instead="Vozidla nechat na dopravní koleji jen se svolením dispečera.",
)
def running_track_is_occupied_by_leave(state: State, end: a.EndShunting) -> Breaches:
    sheet, place = state.sheet(end.train), state.place(state.train(end.train).at)
    if place.is_station or end.vehicles_on not in place.tracks:
        return
    implied = not state.strict and sheet.shunting_at is not None and sheet.stabling is None
    if end.vehicles_on != sheet.stabling and not implied:
        yield Breach(
            f"Vozidla zůstala {place.at} na dopravní koleji {end.vehicles_on} bez svolení."
        )


@rule(
    [513],
    DRIVER,
    DANGER,
    why="Bez spojení nelze zjistit, zda do dopravny nejede vlak, ani ohlásit konec posunu.",
    instead="S posunem počkat na obnovení spojení.",
)
def no_shunting_when_cut_off(state: State, step: a.Shunt | a.AllowShunting) -> Breaches:
    if state.phone_down and dopravny(state, [state.train(step.train).at]):
        yield Breach(f"Vlak {step.train} má posunovat za nemožného dorozumění s dispečerem.")
