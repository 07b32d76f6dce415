"""Sidings and loading places on the open line (articles 448-461)."""

from d3learn.engine import actions as a
from d3learn.engine.rules.occasions import Nearing
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.state import Consent, Motion, State
from d3learn.engine.timetable import siding_named


@rule(
    [453, 458, 460, 125],
    DRIVER,
    DANGER,
    why="Další vlak jede přes odbočnou výhybku traťovou rychlostí a bez zastavení.",
    instead="Výhybku a výkolejku uzamknout v základní poloze dřív, než vlak pokračuje nebo "
    "ohlásí uvolnění trati.",
)
def siding_is_locked(state: State, deed: a.Depart | a.ReportArrival | Nearing) -> Breaches:
    number = deed.train.number if isinstance(deed, Nearing) else deed.train
    if isinstance(deed, a.Depart) and state.train(number).motion is not Motion.AT_SIDING:
        return
    for name, opener in sorted(state.open_sidings):
        if (
            opener == number
            and state.line.section_at(siding_named(state.line, name).km)
            == state.train(number).section_ahead
        ):
            text = (
                f"Výhybka {siding_named(state.line, name).to} zůstala po vlaku {number} odemčená."
            )
            yield Breach(text, a.RestoreSwitches(train=number))


@rule(
    [263, 458],
    DISPATCHER,
    FAULT,
    why="Uzamknout se s celým vlakem mimo traťovou kolej lze jen tam, kde s tím PND3 počítá.",
    instead="Jinde obsloužit vlečku bez uvolnění traťové koleje, se svolením až do dopravny.",
)
def line_is_cleared_only_where_allowed(state: State, deed: a.ServeSiding | Consent) -> Breaches:
    name = deed.to_siding if isinstance(deed, Consent) else deed.siding if deed.clear_line else None
    if name and not siding_named(state.line, name).clears_line:
        yield Breach(f"PND3 nedovoluje uvolnit traťovou kolej {siding_named(state.line, name).at}.")


@rule(
    [460, 263, 553],
    DRIVER,
    DANGER,
    why="Po ohlášení z vlečky je oddíl volný a dispečer jím může pouštět jiné vlaky.",
    instead="Z vlečky vyjet až na nové svolení k jízdě do dopravny.",
)
def consent_to_leave_siding(state: State, deed: a.Depart | Nearing) -> Breaches:
    train = deed.train if isinstance(deed, Nearing) else state.train(deed.train)
    consent = state.driver(train.number).consent
    ends_here = consent and consent.to_siding and consent.to == train.ahead
    if isinstance(deed, Nearing) and ends_here:
        yield Breach(f"Vlak {train.number} měl svolení jen na vlečku, ale jel dál.")
    elif (
        isinstance(deed, a.Depart)
        and train.motion is Motion.IN_SIDING
        and (not consent or ends_here)
    ):
        yield Breach(f"Vlak {train.number} vyjel na trať bez svolení.")
