"""Switches that cannot be trusted: faults, and keys out of hand (122, 139-147, 163, 380)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.arranging import order_of
from d3learn.engine.rules.occasions import (
    Entering,
    Leaving,
    stop_at_switch,
)
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, Breach, Breaches, rule
from d3learn.engine.state import Condition, Consent, Motion, Note, State

_ORDER_TO_STOP = "Před svolením nařídit rozkazem zastavení před výhybkou a její kontrolu."


@rule(
    [380],
    DISPATCHER,
    DANGER,
    why="Bez návěsti Jízda zajištěna nemusí jazyk doléhat a vlak jedoucí proti hrotu může "
    "vykolejit.",
    instead=_ORDER_TO_STOP,
    lasting=True,
)
def told_of_dark_switch_signal(state: State, consent: Consent) -> Breaches:
    yield from _untold(
        state, consent, What.SWITCH_SIGNAL_DARK, "nesvítí návěst Jízda zajištěna", leaving=False
    )


@rule(
    [141],
    DISPATCHER,
    DANGER,
    why="Rozříznutá výhybka může vypadat v pořádku, a přitom nedržet polohu.",
    instead=_ORDER_TO_STOP,
    lasting=True,
)
def told_of_damaged_switch(state: State, consent: Consent) -> Breaches:
    yield from _untold(state, consent, What.SWITCH_DAMAGED, "byla rozříznuta výhybka")


@rule(
    [147, 164],
    DISPATCHER,
    DANGER,
    why="Ztraceným klíčem může výhybku odemknout kdokoli.",
    instead=_ORDER_TO_STOP,
    lasting=True,
)
def told_of_lost_key(state: State, consent: Consent) -> Breaches:
    yield from _untold(state, consent, What.KEY_LOST, "se ztratil hlavní klíč")


@rule(
    [146, 122],
    DISPATCHER,
    DANGER,
    why="Dokud někdo výhybku neprohlédne, není jisté, že zůstala uzamčena ve správné poloze.",
    instead=_ORDER_TO_STOP,
    lasting=True,
)
def told_of_keys_left_behind(state: State, consent: Consent) -> Breaches:
    # Article 146 concerns only the first train to get there.
    sought = {
        place
        for driver in (state.drivers if state.known else ())
        for note, place in driver.notes
        if note is Note.KEY_SOUGHT
    }
    if sought:
        visited = {Condition(What.KEY_FORGOTTEN, place) for place in sought}
        state = state._replace(known=state.known - visited)
    yield from _untold(state, consent, What.KEY_FORGOTTEN, "zůstal hlavní klíč", leaving=False)
    yield from _untold(
        state, consent, What.MAIN_KEYS_OVERDUE, "nebyl ohlášen konec práce s klíči", leaving=False
    )


@rule(
    [163],
    DISPATCHER,
    DANGER,
    why="Dokud náhradní klíče nejsou zpět, může s výhybkami někdo pracovat.",
    instead="Počkat na hlášení o uschování klíčů, nebo strojvedoucího zpravit rozkazem.",
    lasting=True,
)
def told_of_spare_keys(state: State, consent: Consent) -> Breaches:
    yield from _untold(state, consent, What.SPARE_KEYS_OUT, "nebyly vráceny náhradní klíče")


@rule(
    [358, 122, 141, 146, 147, 163, 380],
    DRIVER,
    DANGER,
    why="Rozkaz říká, že na základní polohu výhybky se tentokrát spolehnout nelze.",
    instead="Zastavit před výhybkou a na místě ověřit, že je správně přestavena a zajištěna.",
)
def doubtful_switch_is_checked(state: State, deed: Entering | Leaving) -> Breaches:
    if isinstance(deed, Entering):
        train = deed.train
        if (
            state.driver(train.number).knows(Note.CHECK_SWITCHES, train.ahead)
            and train.motion is not Motion.AT_SWITCH
        ):
            text = (
                f"Vlak {train.number} přes rozkaz nezastavil {state.place(train.ahead).at} "
                "před výhybkou."
            )
            yield Breach(text, stop_at_switch(train))
        return
    driver = state.driver(deed.number)
    both_ends = (What.KEY_LOST, What.SPARE_KEYS_OUT, What.SWITCH_DAMAGED)
    if (
        state.strict
        and driver.knows(Note.CHECK_SWITCHES, deed.place)
        and not driver.knows(Note.EXIT_CHECKED, deed.place)
        and any(Condition(what, deed.place) in state.known for what in both_ends)
    ):
        text = f"Vlak {deed.number} odjel {state.place(deed.place).from_} bez kontroly výhybek."
        yield Breach(text, a.SetSwitches(train=deed.number))


@rule(
    [22, 380],
    DRIVER,
    DANGER,
    why="Samovratná výhybka je pro jízdu proti hrotu zajištěna, jen když svítí návěst Jízda "
    "zajištěna.",
    instead="Zastavit před výhybkou, zkontrolovat ji a zajistit.",
)
def stop_at_dark_switch_signal(state: State, entering: Entering) -> Breaches:
    train = entering.train
    if (
        Condition(What.SWITCH_SIGNAL_DARK, train.ahead) in state.conditions
        and train.motion is not Motion.AT_SWITCH
    ):
        text = (
            f"Vlak {train.number} vjel {state.place(train.ahead).at} na výhybku bez "
            "návěsti Jízda zajištěna."
        )
        yield Breach(text, stop_at_switch(train))


@rule(
    [58, 59, 88, 380],
    DRIVER,
    DANGER,
    why="Další vlaky může varovat jen dispečer, a ten o poruše neví.",
    instead="Zjištěnou poruchu hned oznámit dispečerovi.",
)
def fault_is_reported(state: State, step: a.Depart | a.EndDuty) -> Breaches:
    found = state.driver(step.train).seen - state.known
    if any(fault.what is not What.TRACK_IMPASSABLE for fault in found) and not state.phone_down:
        text = f"Strojvedoucí vlaku {step.train} neoznámil poruchu, kterou zjistil."
        yield Breach(text, a.ReportFault(train=step.train))


def _untold(
    state: State, consent: Consent, what: What, trouble: str, leaving: bool = True
) -> Breaches:
    if not state.known:
        return
    for position in sorted({*consent.entered, *(consent.left if leaving else ())}):
        if Condition(what, position) in state.known and not state.driver(consent.train).knows(
            Note.CHECK_SWITCHES, position
        ):
            place = state.place(position)
            yield Breach(
                f"Strojvedoucí vlaku {consent.train} neví, že {trouble} ({place.name}).",
                order_of(consent.train, o.StopBeforeSwitch(stop_before_switch=place.name)),
            )
