"""When nobody calls the second train in, and what the first must then expect (article 404)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.arranging import order_of
from d3learn.engine.calls.numbers import at_time
from d3learn.engine.rules.second_train import LATE_FIRST_TRAIN, WAIT_AT_BOARD
from d3learn.questions.generators.exhibits import order_exhibit, timetable_exhibit
from d3learn.questions.generators.generator import Answer, Generator, Lesson, Twin
from d3learn.questions.generators.staging import (
    allows_simultaneous_entries,
    bans_simultaneous_entries,
    elsewhere,
    meeting,
    normal_track,
    own_train,
    sending_off,
    staged,
    standing_ahead,
    time_of_day,
    track_beside,
)
from d3learn.questions.generators.wording import basic_position, simultaneous_entries
from d3learn.questions.situations.parts import Stage
from d3learn.rulebook.seats import Seat

_SAME_TRACK = Lesson(
    "Oba vlaky mají tutéž vjezdovou kolej.",
    (404,),
    "Bez pokynu smí vlak druhý od tabulky pokračovat, jen má-li jinou kolej než vlak první.",
)
_LATE_FIRST = Lesson(
    "Vlak první má při křižování více než 5 minut zpoždění.",
    (404,),
    "Vlak druhý už může vjíždět bez pokynu. Vlak první proto jede od tabulky podle rozhledových "
    "poměrů.",
)
_NO_ORDER_OF_ENTRY = Lesson(
    "Současné vjezdy nejsou zakázány, takže žádný vlak není první ani druhý.",
    (369, 404),
    "Omezení při zpoždění má jen vlak první v dopravně se zakázanými současnými vjezdy.",
)
_LATE_SECOND = Lesson(
    "Vlak má v TJŘ značku lichoběžníkové tabulky.",
    (394,),
    "Vlak druhý bez pokynu zastaví před tabulkou, ať jede včas, nebo ne.",
)


def _wait_at_board(s: Stage, seat: Seat) -> list[Twin]:
    if not bans_simultaneous_entries(s):
        return []
    me, other, place = s.train, s.other(opposing=False), s.ahead.name
    mine, first = normal_track(s), time_of_day(s)
    times = (first, first + 5)
    on_sight = a.Stop(train=me, before="switch", on_sight=True)
    answers = [
        *(
            Answer(f"{at_time(time).capitalize()}.", [a.Wait(time=time), on_sight], burden=time)
            for time in times
        ),
        Answer("Až na pokyn k vjezdu.", [a.CallIn(train=me, by=other), on_sight], burden=first * 2),
    ]

    def twin(theirs: int, stopped: int, lesson: Lesson) -> Twin:
        parts: list[o.Part] = [
            o.CatchUp(other=other, at=place, track=mine, other_track=theirs, act_as="second"),
            o.OccupiedTrack(occupied_track=place),
        ]
        if theirs == mine:
            parts.append(o.OnSight(on_sight=place, behind=other))
        order = order_of(me, *parts)
        state = staged(
            s,
            [own_train(s), standing_ahead(s, other, theirs)],
            order,
            order_of(other, o.CaughtUpBy(other=me, at=place, act_as="first")),
            *sending_off(s.here, me),
            a.Stop(train=me, before="board", time=stopped),
            now=stopped - 30,
        )
        if seat is Seat.DRIVER:
            who, may = f"S vlakem {me} a tímto rozkazem jste", "smíte"
        else:
            who, may = f"Vlak {me}, kterému jste nadiktovali tento rozkaz,", f"smí vlak {me}"
        stop = "zastavili" if seat is Seat.DRIVER else "zastavil"
        text = (
            f"{who} {at_time(stopped)} {stop} před lichoběžníkovou tabulkou dopravny {place}. "
            f"{simultaneous_entries(s)} Do zhlaví ústí jediná traťová kolej. Vlak {other} v "
            "dopravně stojí, jeho doprovod ale není vidět a nejméně čtvrt hodiny žádný pokyn nedá. "
            f"Kdy nejdříve {may} od tabulky pokračovat?"
        )
        return Twin(text, order_exhibit(state, order), state, answers, lesson)

    def waited(stopped: int) -> Lesson:
        return Lesson(
            f"Vlaky mají různé koleje a vlak druhý zastavil {at_time(stopped)}.",
            (404,),
            "Po 5 minutách bez pokynu smí vlak druhý dojet podle rozhledových poměrů před krajní "
            "výhybku a cestu si zajistit sám.",
        )

    stops = [time - WAIT_AT_BOARD for time in times]
    return [
        *(twin(track_beside(s, mine), stopped, waited(stopped)) for stopped in stops),
        twin(mine, s.chance.choice(stops), _SAME_TRACK),
    ]


def _late_entry(s: Stage, _: Seat) -> list[Twin]:
    if not (s.beyond and bans_simultaneous_entries(s)):
        return []
    free = elsewhere(s, lambda at: bool(at.beyond) and allows_simultaneous_entries(at))
    slightly = LATE_FIRST_TRAIN + s.chance.randrange(1, 4)
    return [
        _late(s, slightly, _LATE_FIRST),
        _late(free, s.chance.randrange(12, 19), _NO_ORDER_OF_ENTRY),
        _late(s, s.chance.randrange(9, 19), _LATE_SECOND, second=True),
    ]


def _late(s: Stage, delay: int, lesson: Lesson, *, second: bool = False) -> Twin:
    me, other, left = s.train, s.other(opposing=True), time_of_day(s)
    train = own_train(
        s,
        running=True,
        times={s.here.name: left},
        meets=meeting(s, other),
        second_at=(s.ahead.name,) if second else (),
    )
    booked = staged(s, [train], now=left).timetable(me).arrivals[s.position + s.direction]
    state = staged(s, [train], a.Wait(time=booked + delay), now=left)
    text = (
        f"S vlakem {me} přijedete {s.ahead.to} {at_time(booked + delay)}. Vlak {other} tam měl "
        f"být {at_time(booked + (-2 if second else 2))}; nevidíte ho, pokyn vám nikdo nedává a "
        f"rozkaz nemáte. {simultaneous_entries(s)} {basic_position(s)} Co pro vás platí u "
        "lichoběžníkové tabulky?"
    )
    answers = (
        Answer("Minout ji smím a rozhledové poměry nařízeny nejsou.", [a.Arrive(train=me)]),
        Answer(
            "Minout ji smím, dál musím jet podle rozhledových poměrů.",
            [a.Arrive(train=me, on_sight=True)],
            burden=1,
        ),
        Answer(
            "Minout ji nesmím, dokud před ní nezastavím.",
            [a.Stop(train=me, before="board")],
            burden=2,
        ),
    )
    return Twin(text, timetable_exhibit(s, train, booked, stay=4), state, answers, lesson)


GENERATORS = (
    Generator(
        "cekani-u-tabulky",
        "Kdy pokračovat od lichoběžníkové tabulky",
        Seat.DRIVER,
        (404,),
        _wait_at_board,
    ),
    Generator(
        "druhy-vlak-bez-pokynu",
        "Kdy se vlak druhý rozjede od lichoběžníkové tabulky",
        Seat.DISPATCHER,
        (404,),
        _wait_at_board,
    ),
    Generator(
        "zpozdeny-vjezd",
        "Jak vjíždět se zpožděním ke křižování",
        Seat.DRIVER,
        (369, 394, 404),
        _late_entry,
    ),
)
