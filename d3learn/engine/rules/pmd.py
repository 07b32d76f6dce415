"""Posun mezi dopravnami (articles 533-541)."""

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
from d3learn.engine.situation import assigned_track, holders_of, is_pmd
from d3learn.engine.state import Consent, State


@rule(
    [538, 540],
    DISPATCHER,
    DANGER,
    why="PMD potřebuje oddíl pro sebe stejně jako vlak. Vlak před ním může kdykoli zastavit.",
    instead="PMD dovolit, až předchozí jízda ohlásí příjezd.",
)
def pmd_follows_nobody(state: State, consent: Consent) -> Breaches:
    for other, _ in holders_of(state, consent.sections, consent.train) if consent.is_pmd else ():
        yield Breach(f"PMD byl dovolen do oddílu, který neuvolnil vlak {other}.")


@rule(
    [538],
    DISPATCHER,
    FAULT,
    why="PMD nemá jízdní řád. Dispečer o něm proto rozhoduje v každé dopravně znovu.",
    instead="Dovolit PMD nejdál do nejbližší dopravny.",
)
def pmd_to_nearest_place(state: State, consent: Consent) -> Breaches:
    if consent.is_pmd and len(consent.sections) > 1:
        yield Breach(f"PMD byl dovolen až {state.place(consent.to).to}.")


@rule(
    [535],
    DISPATCHER,
    FAULT,
    why="PMD nemá TJŘ. Na kterou kolej smí vjet, se strojvedoucí dozví jen z rozkazu.",
    instead="V rozkazu k jízdě PMD určit i vjezdovou kolej v dopravně D3.",
)
def pmd_has_its_track(state: State, consent: Consent) -> Breaches:
    number, place = consent.train, state.place(consent.to)
    if not (state.strict and consent.is_pmd) or place.is_station:
        return
    if not state.driver(number).ordered_track(number, consent.to):
        part = o.EntryTrack(track=assigned_track(state, number, consent.to), at=place.name)
        yield Breach(f"PMD nemá {place.at} určenou vjezdovou kolej.", order_of(number, part))


@rule(
    [535, 540],
    DRIVER,
    FAULT,
    why="PMD jede v přestávce mezi vlaky. Po jejím konci už je zdržuje.",
    instead="Dojet do dopravny v čase, který určuje rozkaz.",
)
def pmd_ends_in_time(state: State, move: a.Depart | a.Arrive) -> Breaches:
    consent = state.driver(move.train).consent
    if consent and consent.until is not None and state.now > consent.until:
        yield Breach(f"PMD byl dovolen jen do {spoken(consent.until)}.")


@rule(
    [541],
    DRIVER,
    DANGER,
    why="Bez spojení by nešlo ohlásit konec PMD ani žádnou potíž na trati.",
    instead="S jízdou počkat na obnovení spojení, i když rozkaz už je sepsán.",
)
def no_pmd_when_cut_off(state: State, step: a.AllowPmd | a.Depart) -> Breaches:
    if state.phone_down and (isinstance(step, a.AllowPmd) or is_pmd(state, step.train)):
        yield Breach("PMD má začít za nemožného dorozumění s dispečerem.")
