"""Asking for consent, giving it, and leaving on it (articles 260-272, 552-553)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.clock import spoken
from d3learn.engine.line import Kind
from d3learn.engine.rules.occasions import Leaving
from d3learn.engine.rules.rule import (
    DANGER,
    DISPATCHER,
    DRIVER,
    FAULT,
    STATION,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import (
    assigned_track,
    consent_in,
    dopravny,
    expected_track,
    holders_of,
    may_be_in,
    next_reporting_place,
    origin_of,
    stand_in,
    works_on_closure,
)
from d3learn.engine.state import Consent, Motion, Note, State

LEAST_NOTICE, MOST_NOTICE = 1, 10  # minutes (article 266)


@rule(
    [263, 265],
    DRIVER,
    DANGER,
    why="Sled vlaků tu neřídí návěstidla, ale hovory. Že je oddíl volný, ví jen dispečer, "
    "a kdo odjede bez svolení, neví, zda tam dispečer nepustil jiný vlak.",
    instead="Požádat o svolení a odjet až po odpovědi „Ano, vlak … může odjet“.",
)
def consent_before_departure(state: State, leaving: Leaving) -> Breaches:
    if not state.phone_down and not _may_leave(state, leaving):
        yield Breach(f"Vlak {leaving.number} odjel {state.place(leaving.place).from_} bez svolení.")


@rule(
    [553, 263],
    DRIVER,
    DANGER,
    why="Mlčení není svolení. Dispečer mohl oddíl před poruchou spojení přidělit jinému vlaku.",
    instead="Zůstat stát a dál zkoušet spojení.",
)
def stay_when_cut_off(state: State, leaving: Leaving) -> Breaches:
    if state.phone_down and not _may_leave(state, leaving):
        place = state.place(leaving.place)
        yield Breach(f"Vlak {leaving.number} odjel {place.from_} bez spojení a bez svolení.")


@rule(
    [266],
    DRIVER,
    FAULT,
    why="Svolení dané příliš brzy blokuje oddíl a může zastarat; žádost na poslední chvíli "
    "nenechá čas na ohlášení jízdy.",
    instead="Žádat 1 až 10 minut před odjezdem.",
)
def request_in_time(state: State, request: a.Request) -> Breaches:
    leaving = consent_in(state, request).leaving
    if not LEAST_NOTICE <= leaving - state.now <= MOST_NOTICE:
        yield Breach(f"Žádost o odjezd v čase {spoken(leaving)} přišla v čase {spoken(state.now)}.")


@rule(
    [260, 264],
    DISPATCHER,
    FAULT,
    why="Teprve žádost dispečerovi říká, že je vlak připraven a kdy chce odjet.",
    instead="Počkat na žádost strojvedoucího nebo výpravčího přilehlé stanice.",
)
def consent_answers_request(state: State, grant: a.Grant) -> Breaches:
    train, asked = state.train(grant.train), state.sheet(grant.train).request
    at_home = state.place(train.at).kind is Kind.DISPATCHING and train.motion is Motion.STANDING
    if not at_home and not isinstance(asked, Consent):
        yield Breach(f"Vlak {train.number} dostal svolení, o které nikdo nežádal.")


@rule(
    [265, 241, 268, 477, 540],
    DISPATCHER,
    DANGER,
    why="V oddílu smí být jediný vlak. Oddíl je obsazen od svolení až do ohlášení příjezdu; "
    "nic jiného ho neuvolní.",
    instead="Odpovědět „Nikoliv čekejte“ a svolení dát až po ohlášení příjezdu.",
)
def section_is_free(state: State, consent: Consent) -> Breaches:
    for other, section in holders_of(state, consent.sections, consent.train):
        yield Breach(f"Oddíl {state.line.section_name(section)} ještě neuvolnil vlak {other}.")


@rule(
    [263, 493],
    DISPATCHER,
    DANGER,
    why="Svolení musí končit právě tam, kde se strojvedoucí znovu ozve. Jinak každý z nich "
    "počítá s jiným úsekem.",
    instead="Dát svolení do nejbližší dopravny, kde má vlak ohlašovací povinnost.",
)
def consent_to_next_reporting_place(state: State, consent: Consent) -> Breaches:
    due = next_reporting_place(state, consent.train, consent.origin)
    short_of_it = consent.to_siding and (due - consent.to) * consent.direction >= 0
    if consent.to != due and not consent.is_pmd and not short_of_it:
        given = state.place(consent.to).to
        yield Breach(f"Svolení pro vlak {consent.train} zní {given}, ne {state.place(due).to}.")


@rule(
    [269, 243, 535],
    DISPATCHER,
    FAULT,
    why="Výpravčí musí o jízdě vědět dřív, než začne, aby pro ni připravil stanici.",
    instead="Nejdřív ohlásit výpravčímu přilehlé stanice předvídaný odjezd.",
)
def station_hears_first(state: State, consent: Consent) -> Breaches:
    station = state.place(consent.to)
    if station.kind is not Kind.ADJACENT or consent.by is not None or consent.to_siding:
        return
    if "announce" not in state.sheet(consent.train).told:
        text = f"Výpravčí {station.at} o jízdě vlaku {consent.train} neví."
        yield Breach(text, a.Announce(train=consent.train))


@rule(
    [272, 271],
    DISPATCHER,
    DANGER,
    why="Svolení k odjezdu ještě neznamená, že předchozí vlak odjel. Může stále stát na "
    "koleji, na kterou vjede následný.",
    instead="Ověřit, že předchozí vlak dopravnu opustil, určit jinou kolej, nebo rozkazem "
    "nařídit vjezd podle rozhledových poměrů.",
)
def following_train_is_protected(state: State, consent: Consent) -> Breaches:
    number = consent.train
    for place in () if consent.is_pmd else dopravny(state, consent.entered):
        for ahead, sheet in state.others(number):
            if (
                ahead.direction != consent.direction
                or not may_be_in(state, ahead.number, place)
                or expected_track(state, ahead.number, place)
                != assigned_track(state, number, place)
                or state.driver(number).knows(Note.ON_SIGHT, (place, ahead.number))
            ):
                continue
            cure: a.Action | None = None
            if sheet.consent and sheet.consent.origin == place == sheet.reported:
                part = o.OnSight(on_sight=state.place(place).name, behind=ahead.number)
                cure = (
                    order_of(number, part)
                    if ahead.stands_in(place)
                    else a.ReportLeft(train=ahead.number)
                )
            text = (
                f"Na vjezdové koleji {state.place(place).at} může ještě stát vlak {ahead.number}."
            )
            yield Breach(text, cure)


@rule(
    [552, 47, 553, 263],
    STATION,
    DANGER,
    why="Výpravčí vidí jen oddíl u své stanice. Dokud je dispečer dosažitelný, rozhodovali "
    "by o něm dva lidé najednou.",
    instead="Dispečera zastoupit jen při nemožném dorozumění, a jen pro jízdu ze sousední "
    "dopravny D3 do vlastní stanice.",
)
def station_stands_in_only_when_cut_off(state: State, consent: Consent) -> Breaches:
    if consent.by is None:
        return
    if not state.phone_down:
        yield Breach("Svolení dal výpravčí, ačkoli spojení s dispečerem funguje.")
    elif consent.to != consent.by or len(consent.sections) > 1:
        yield Breach("Výpravčí dovolil jinou jízdu než ze sousední dopravny do své stanice.")


@rule(
    [553, 552],
    DISPATCHER,
    DANGER,
    why="Svolení, které nešlo řádně vyžádat a přijmout, nic nezaručuje.",
    instead="Počkat na obnovení spojení.",
)
def no_consent_without_contact(state: State, grant: a.Grant) -> Breaches:
    in_person = state.place(origin_of(state, grant.train)).kind is Kind.DISPATCHING
    if state.phone_down and stand_in(state, grant.by) is None and not in_person:
        yield Breach(f"Dispečer nemá s vlakem {grant.train} spojení, svolení mu dát nemůže.")


def _may_leave(state: State, leaving: Leaving) -> bool:
    consent = state.driver(leaving.number).consent
    return works_on_closure(state, leaving.number) or bool(
        consent and min(leaving.place, leaving.place + leaving.direction) in consent.sections
    )
