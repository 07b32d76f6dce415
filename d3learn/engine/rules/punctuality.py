"""Running early and running late (articles 270, 492-498)."""

from d3learn.czech import plural
from d3learn.engine import actions as a
from d3learn.engine.clock import spoken
from d3learn.engine.line import Kind
from d3learn.engine.rules.occasions import (
    Leaving,
)
from d3learn.engine.rules.rule import (
    DISPATCHER,
    DRIVER,
    FAULT,
    Breach,
    Breaches,
    rule,
)
from d3learn.engine.situation import (
    delay_of,
    is_pmd,
)
from d3learn.engine.state import Consent, State

NOTABLE_DELAY = 5  # minutes (article 498)


@rule(
    [265, 492],
    DRIVER,
    FAULT,
    why="Na čas ze svolení se spoléhají závoráři i přilehlá stanice. O náskoku rozhoduje dispečer.",
    instead="Odjet nejdříve v čase, který zazněl ve svolení.",
)
def not_before_consented_time(state: State, leaving: Leaving) -> Breaches:
    consent = state.driver(leaving.number).consent
    if consent and state.now < consent.leaving:
        yield Breach(f"Vlak {leaving.number} odjel dřív než v čase {spoken(consent.leaving)}.")


@rule(
    [493],
    DISPATCHER,
    FAULT,
    why="Stanice čeká vlak podle jízdního řádu a dřív pro něj nemusí mít kolej.",
    instead="Jízdu s náskokem do přilehlé stanice nejdřív sjednat s jejím výpravčím.",
)
def early_run_to_station_is_agreed(state: State, consent: Consent) -> Breaches:
    number, station = consent.train, state.place(consent.to)
    early = consent.leaving < state.timetable(number).departures.get(consent.origin, 0)
    if (
        early
        and station.kind is Kind.ADJACENT
        and consent.by is None
        and not consent.is_pmd
        and "early" not in state.sheet(number).told
    ):
        text = f"Náskok vlaku {number} není sjednán s výpravčím {station.at}."
        yield Breach(text, a.NotifyStation(train=number, about="early"))


@rule(
    [270],
    DRIVER,
    FAULT,
    why="Dispečer má za to, že vlak už jede, a podle toho plánuje ostatní jízdy.",
    instead="Nelze-li odjet v dovoleném čase, hned to dispečerovi oznámit.",
)
def missed_departure_is_reported(state: State, leaving: Leaving) -> Breaches:
    driver = state.driver(leaving.number)
    consent = driver.consent
    if (
        consent
        and _is_judged(state, leaving)
        and consent.origin == leaving.place
        and state.now > consent.leaving
        and not driver.late_told
    ):
        text = f"Vlak {leaving.number} neodjel v čase {spoken(consent.leaving)} a neoznámil to."
        yield Breach(text, a.ReportDelay(train=leaving.number))


@rule(
    [498],
    DRIVER,
    FAULT,
    why="Jen o zpoždění, které zná, může dispečer rozhodnout, například přeložit křižování.",
    instead="Hlásit zpoždění od 5 minut a každou jeho změnu o 5 minut a více.",
)
def delay_is_reported(state: State, leaving: Leaving) -> Breaches:
    number = leaving.number
    if _is_judged(state, leaving) and has_delay_to_report(state, number):
        minutes = plural(delay_of(state, number), "minuta", "minuty", "minut")
        yield Breach(
            f"Zpoždění vlaku {number} ({minutes}) nikdo neohlásil.", a.ReportDelay(train=number)
        )


def has_delay_to_report(state: State, number: int) -> bool:
    return abs(delay_of(state, number) - state.sheet(number).delay) >= NOTABLE_DELAY


def _is_judged(state: State, leaving: Leaving) -> bool:
    return (
        state.timed
        and not state.phone_down
        and state.train(leaving.number).stands_in(leaving.place)
        and state.place(leaving.place).kind is not Kind.DISPATCHING
        and not is_pmd(state, leaving.number)
    )
