"""Setting, securing and restoring switches (articles 22, 125, 348, 358, 369, 418)."""

from d3learn.engine import actions as a
from d3learn.engine.line import Switches
from d3learn.engine.rules.occasions import Entering, Leaving, Nearing, stop_at_switch
from d3learn.engine.rules.rule import DANGER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.situation import assigned_track, throw_at, track_led_to
from d3learn.engine.state import ON_THE_LINE, Motion, Note, State


@rule(
    [348, 358],
    DRIVER,
    DANGER,
    why="O výhybce mimo základní polohu se strojvedoucí musí přesvědčit na místě.",
    instead="Má-li vlak jinou kolej, než kam výhybky běžně vedou, zastavit před krajní výhybkou.",
)
def stop_for_another_track(state: State, entering: Entering) -> Breaches:
    train = entering.train
    driver, place = state.driver(train.number), state.place(train.ahead)
    called = train.ahead in driver.second_at and driver.knows(Note.CALLED_IN, train.ahead)
    unusual = assigned_track(state, train.number, train.ahead) != place.normal_track(
        train.direction
    )
    if unusual and not called and train.motion is not Motion.AT_SWITCH:
        text = f"Vlak {train.number} nezastavil {place.at} před krajní výhybkou."
        yield Breach(text, stop_at_switch(train))


@rule(
    [22, 358, 359, 125],
    DRIVER,
    DANGER,
    why="Výhybka, která je jen přestavena, se může pod vlakem pohnout.",
    instead="Výhybku po přestavení vždy zajistit; v základní poloze ji uzamknout.",
)
def switch_is_secured(state: State, work: a.SetSwitches | a.RestoreSwitches) -> Breaches:
    if not work.secured:
        yield Breach(f"Strojvedoucí vlaku {work.by or work.train} nechal výhybku nezajištěnou.")


@rule(
    [369],
    DRIVER,
    FAULT,
    why="Kde vlaky smějí vjíždět současně, ručí každý strojvedoucí za svou cestu a nečeká, "
    "že mu ji někdo změní.",
    instead="Nechat vjezdové výhybky strojvedoucímu vlaku, který po nich pojede.",
)
def each_driver_sets_own_entry(state: State, work: a.SetSwitches) -> Breaches:
    train = state.train(work.train)
    if (
        work.by not in (None, work.train)
        and train.motion in ON_THE_LINE
        and state.place(train.ahead).simultaneous_entries
    ):
        yield Breach(f"Výhybky pro vjezd vlaku {work.train} stavěl strojvedoucí jiného vlaku.")


@rule(
    [418, 358],
    DRIVER,
    DANGER,
    why="Výhybku uzamčenou pro jinou kolej vlak rozřízne a může na ní vykolejit.",
    instead="Před odjezdem přestavit výhybky pro svou kolej a zajistit je.",
)
def exit_switches_are_set(state: State, leaving: Leaving) -> Breaches:
    place, throw = state.place(leaving.place), throw_at(state, leaving.place, leaving.direction)
    if place.is_station or (place.switches is not Switches.HAND and throw is None):
        return
    if track_led_to(state, leaving.place, leaving.direction) != leaving.track or (
        throw and not throw.secured
    ):
        text = (
            f"Vlak {leaving.number} odjel {place.from_} přes výhybku, která pro něj nebyla "
            "zajištěna."
        )
        yield Breach(text, a.SetSwitches(train=leaving.number))


@rule(
    [125, 348],
    DRIVER,
    DANGER,
    why="Další vlak vjíždí bez zastavení a spoléhá, že výhybky jsou v základní poloze.",
    instead="Po vjezdu i po odjezdu vrátit výhybky do základní polohy a uzamknout je.",
)
def switches_are_locked_back(state: State, deed: Leaving | Nearing | a.EndDuty) -> Breaches:
    if not state.throws:
        return
    if isinstance(deed, Leaving):
        number, place, ends = deed.number, deed.place, [-deed.direction]
    elif isinstance(deed, Nearing):
        number, place, ends = deed.train.number, deed.train.at, [deed.train.direction]
    else:
        number, place, ends = deed.train, state.train(deed.train).at, [-1, 1]
    if any(t.train == number and t.place == place and t.end in ends for t in state.throws):
        text = (
            f"Po vlaku {number} nejsou výhybky {state.place(place).at} uzamčeny v základní poloze."
        )
        yield Breach(text, a.RestoreSwitches(train=number))
