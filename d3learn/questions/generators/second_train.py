"""Where a train stops when another crew has prepared its entry (articles 348, 369, 394, 396)."""

from d3learn.engine import actions as a
from d3learn.engine.working import apply
from d3learn.questions.generators.exhibits import timetable_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    bans_simultaneous_entries,
    elsewhere,
    meeting,
    normal_track,
    own_train,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.wording import basic_position, simultaneous_entries
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_CALLED_IN = Lesson(
    "Současné vjezdy jsou zakázány a vlak druhý dostává návěst od doprovodu vlaku prvního.",
    (396,),
    "Na návěst Souhlas k posunu od doprovodu vlaku prvního vjíždí vlak druhý bez zastavení.",
)
_CALLED_BY_DISPATCHER = Lesson(
    "Pokyn předává dispečer, ačkoli to PND3 nezavádí.",
    (396, 394),
    "Přes dispečera lze pokyn k vjezdu dát jen tam, kde to stanoví PND3. Jinak vlak druhý zastaví "
    "před lichoběžníkovou tabulkou.",
)
_NOBODY_IS_SECOND = Lesson(
    "Současné vjezdy nejsou zakázány.",
    (348, 369),
    "Zde si výhybky zajišťuje každý strojvedoucí sám. Jede-li na jinou kolej, než kam běžně vedou, "
    "zastaví před krajní výhybkou vždy.",
)


def _first_stops(number: int) -> tuple[Answer, ...]:
    board = a.Stop(train=number, before="board")
    switch = a.Stop(train=number, before="switch", on_sight=True)
    return (
        Answer("Před lichoběžníkovou tabulkou.", [board], burden=2),
        Answer("Před krajní výhybkou.", [switch], burden=1),
        Answer("Až na vjezdové koleji.", [a.Arrive(train=number, on_sight=True)]),
    )


def _stop_after_signal(s: Stage, _: Seat) -> list[Twin]:
    if not bans_simultaneous_entries(s):
        return []
    return [
        _signalled(s, _CALLED_IN, by_hand=True),
        _signalled(s, _CALLED_BY_DISPATCHER, by_hand=False),
        _signalled(elsewhere(s, allows_simultaneous_entries), _NOBODY_IS_SECOND, by_hand=True),
    ]


def _signalled(s: Stage, lesson: Lesson, *, by_hand: bool) -> Twin:
    me, other, place = s.train, s.other(opposing=True), s.ahead.name
    train = own_train(
        s,
        running=True,
        meets=meeting(s, other),
        tracks={place: track_beside(s, normal_track(s))},
        second_at=(place,) if s.ahead.orders_entries else (),
    )
    state = staged(s, [train, standing_ahead(s, other, normal_track(s), meets=meeting(s, me))])
    # The other crew does this whether it may or not.
    state = apply(state, a.SetSwitches(train=me, by=other))[0]
    if by_hand:
        state = apply(state, a.CallIn(train=me, by=other))[0]
        signal = "Jeho vlakvedoucí vám zřetelně dává ruční návěst Souhlas k posunu."
    else:
        signal = "Dispečer vám od jeho strojvedoucího rádiem vyřizuje, že můžete vjet."
    text = (
        f"S vlakem {me} přijíždíte {s.ahead.to}. {basic_position(s)} {simultaneous_entries(s)} "
        f"O pokynech k vjezdu nic nestanoví. Vlak {other} už v dopravně stojí a jeho doprovod "
        f"přestavil a zajistil výhybky na vaši volnou kolej. {signal} Kde musíte poprvé zastavit?"
    )
    return Twin(text, timetable_exhibit(s, train, time_of_day(s)), state, _first_stops(me), lesson)


GENERATORS = (
    Generator(
        "pokyn-k-vjezdu",
        "Kde zastavit, připraví-li vjezd doprovod jiného vlaku",
        Seat.DRIVER,
        (348, 369, 394, 396),
        _stop_after_signal,
    ),
)
