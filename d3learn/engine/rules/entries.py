"""Entry tracks, free or occupied (articles 347-349, 430-437)."""

from d3learn.engine import actions as a
from d3learn.engine import orders as o
from d3learn.engine.actions import What
from d3learn.engine.arranging import meeting_order, order_of
from d3learn.engine.effects import briefing
from d3learn.engine.rules.consents import following_train_is_protected
from d3learn.engine.rules.occasions import (
    Entering,
    PastBoard,
    on_sight,
    stop_at_switch,
)
from d3learn.engine.rules.rule import DANGER, DISPATCHER, DRIVER, FAULT, Breach, Breaches, rule
from d3learn.engine.rules.second_train import is_late_first
from d3learn.engine.situation import (
    assigned_track,
    booked_track,
    dopravny,
    expected_track,
    is_pmd,
    may_be_in,
    meetings_at,
    track_led_to,
    trains_on,
    unused_consent,
    vehicles_on,
)
from d3learn.engine.state import Condition, Consent, Motion, Note, State, Train
from d3learn.engine.timetable import Meet


@rule(
    [349, 348, 358],
    DRIVER,
    DANGER,
    why="Jiná než určená kolej může být obsazena, nebo na ni právě vjíždí jiný vlak.",
    instead="Zastavit před krajní výhybkou a přestavit ji na určenou kolej.",
)
def enter_the_assigned_track(state: State, entering: Entering) -> Breaches:
    train = entering.train
    due = assigned_track(state, train.number, train.ahead)
    led_to = track_led_to(state, train.ahead, -train.direction)
    if led_to != due:
        at_switch = train.motion is Motion.AT_SWITCH
        yield Breach(
            f"Vlak {train.number} vjel {state.place(train.ahead).at} na kolej {led_to} místo "
            f"na kolej {due}.",
            a.SetSwitches(train=train.number) if at_switch else stop_at_switch(train),
        )


@rule(
    [347, 346],
    DISPATCHER,
    DANGER,
    why="Podle koleje druhého vlaku strojvedoucí staví výhybky a posuzuje, zda smí vjet.",
    instead="O změně koleje zpravit její vlak i všechny vlaky, které se s ním v dopravně setkají.",
    lasting=True,
)
def track_change_is_told(state: State, consent: Consent) -> Breaches:
    me = consent.train
    for position in dopravny(state, consent.entered):
        place = state.place(position)
        for other in (m.other for m in meetings_at(state, me, position) if state.has(m.other)):
            if (other, me) in state.untold or state.train(other).motion is Motion.GONE:
                continue
            # Who must know, whose track it is, and who has it in writing.
            pairs = [(me, other, other), (me, me, other)]
            pairs += [(other, me, me)] if may_be_in(state, other, position) else []
            for reader, owner, holder in pairs:
                track = state.driver(holder).ordered_track(owner, position)
                known = state.driver(reader).ordered_track(owner, position)
                if reader == owner and known:
                    continue  # a train's own order stands
                if track and track != (known or booked_track(state, owner, position)):
                    part = o.EntryTrack(
                        track=track, at=place.name, of=None if reader == owner else owner
                    )
                    text = (
                        f"Strojvedoucí vlaku {reader} neví, že vlak {owner} má {place.at} "
                        f"kolej {track}."
                    )
                    yield Breach(text, order_of(reader, part))


@rule(
    [434, 347, 432],
    DISPATCHER,
    DANGER,
    why="Dva protijedoucí vlaky na jedné koleji se srazí, pokud o sobě nevědí.",
    instead="Určit každému vlaku jinou kolej, nebo je zpravit o vjezdu na obsazenou kolej.",
)
def opposing_trains_on_separate_tracks(state: State, consent: Consent) -> Breaches:
    number = consent.train
    for place in dopravny(state, consent.entered):
        track = assigned_track(state, number, place)
        for other, sheet in state.others(number):
            if other.direction == consent.direction or not may_be_in(state, other.number, place):
                continue
            movers = [number] if sheet.reported == place else [number, other.number]
            ordered = any(state.driver(n).ordered_track(n, place) for n in (number, other.number))
            if (
                (state.strict or ordered)
                and expected_track(state, other.number, place) == track
                and not all(state.driver(n).knows(Note.OCCUPIED, place) for n in movers)
            ):
                yield Breach(
                    f"Vlaky {number} a {other.number} mají {state.place(place).at} tutéž "
                    f"kolej {track}.",
                    meeting_order(state, number, other.number, place, Meet.CROSSING, first=False),
                )


@rule(
    [347, 434, 272],
    DISPATCHER,
    DANGER,
    why="Vlak, který už má svolení, se na nic dalšího ptát nebude. Na kolej z nového rozkazu "
    "vjede, i když patří jinému vlaku.",
    instead="Po svolení měnit kolej jen na takovou, na které jiný vlak nestojí ani na ni nejede.",
)
def late_order_keeps_tracks_apart(state: State, order: a.Order) -> Breaches:
    if state.sheet(order.train).consent is None:
        return
    after = briefing.order(state, order)
    for consent in (sheet.consent for sheet in state.sheets if sheet.consent):
        checks = [opposing_trains_on_separate_tracks, following_train_is_protected]
        if unused_consent(state, consent.train) is None:  # or it is judged as the train leaves
            checks.append(told_of_occupied_entry_track)
        for check in checks:
            before = {breach.text for breach in check(state, consent)}
            for breach in check(after, consent):
                if breach.text not in before:
                    yield Breach(f"Rozkaz mění kolej až po svolení. {breach.text}")
                    return


@rule(
    [433, 430, 432],
    DISPATCHER,
    DANGER,
    why="Strojvedoucí, který čeká volnou kolej, před odstavenými vozy nezastaví.",
    instead="Před svolením ho rozkazem zpravit, že pojede na kolej obsazenou vozidly.",
    lasting=True,
)
def told_of_occupied_entry_track(state: State, consent: Consent) -> Breaches:
    number = consent.train
    for position, track in _vehicles_ahead(state, consent):
        place = state.place(position)
        if track == assigned_track(state, number, position) and not state.driver(number).knows(
            Note.OCCUPIED, position
        ):
            text = f"Strojvedoucí vlaku {number} neví, že na jeho koleji {place.at} stojí vozidla."
            yield Breach(text, order_of(number, o.OccupiedTrack(occupied_track=place.name)))


@rule(
    [430],
    DISPATCHER,
    FAULT,
    why="Kolej se může na poslední chvíli změnit. O vozech v dopravně proto musí vědět každý.",
    instead="O obsazené dopravní koleji zpravit všechny vlaky, i ty, které jedou na jinou.",
    lasting=True,
)
def told_of_vehicles_in_dopravna(state: State, consent: Consent) -> Breaches:
    number, driver = consent.train, state.driver(consent.train)
    for position, track in _vehicles_ahead(state, consent):
        told = driver.knows(Note.VEHICLES, (position, track)) or driver.knows(
            Note.OCCUPIED, position
        )
        if track != assigned_track(state, number, position) and not told:
            place = state.place(position)
            text = f"Strojvedoucí vlaku {number} neví o vozidlech {place.at} na koleji {track}."
            yield Breach(text, order_of(number, o.VehiclesOn(vehicles_on=track, at=place.name)))


@rule(
    [437, 435, 537],
    DRIVER,
    DANGER,
    why="Na obsazené, manipulační nebo kusé koleji musí vlak zastavit před tím, co "
    "strojvedoucí teprve uvidí.",
    instead="Od lichoběžníkové tabulky jet podle rozhledových poměrů.",
)
def on_sight_to_obstructed_track(state: State, entering: Entering) -> Breaches:
    train, move = entering
    place, track = state.place(train.ahead), assigned_track(state, train.number, train.ahead)
    if _is_obstructed(state, train) and not move.on_sight:
        text = (
            f"Vlak {train.number} nevjížděl {place.at} na kolej {track} podle rozhledových poměrů."
        )
        yield Breach(text, on_sight(move))


@rule(
    [437, 435, 404],
    DRIVER,
    FAULT,
    why="Překážka může stát už na zhlaví, mezi tabulkou a výhybkou.",
    instead="Podle rozhledových poměrů jet už od lichoběžníkové tabulky, ne až od výhybky.",
)
def on_sight_from_the_board(state: State, past: PastBoard) -> Breaches:
    train, move = past
    to_switch = isinstance(move, a.Stop) and not move.on_sight
    if to_switch and (_is_obstructed(state, train) or is_late_first(state, train)):
        text = f"Vlak {train.number} nejel od tabulky k výhybce podle rozhledových poměrů."
        yield Breach(text, on_sight(move))


def _is_obstructed(state: State, train: Train) -> bool:
    place, track = state.place(train.ahead), assigned_track(state, train.number, train.ahead)
    return bool(
        state.driver(train.number).knows(Note.OCCUPIED, train.ahead)
        or track in place.manipulation_tracks + place.dead_end_tracks
        # Nobody has to warn a PMD (article 537).
        or (
            state.strict
            and is_pmd(state, train.number)
            and (vehicles_on(state, train.ahead, track) or trains_on(state, train.ahead, track))
        )
    )


@rule(
    [272, 271],
    DRIVER,
    DANGER,
    why="Předchozí vlak může stále stát na vjezdové koleji.",
    instead="Vjíždět podle rozhledových poměrů, jak ukládá rozkaz nebo poznámka v TJŘ.",
)
def on_sight_behind_train(state: State, entering: Entering) -> Breaches:
    train, move = entering
    notes = state.driver(train.number).notes
    if not move.on_sight and any(n is Note.ON_SIGHT and v[0] == train.ahead for n, v in notes):
        text = (
            f"Vlak {train.number} vjel {state.place(train.ahead).to} bez ohledu na předchozí vlak."
        )
        yield Breach(text, on_sight(move))


def _vehicles_ahead(state: State, consent: Consent) -> list[tuple[int, int]]:
    return [
        (place, track)
        for place in (
            dopravny(state, consent.entered) if state.known and not consent.is_pmd else ()
        )
        for track in state.place(place).tracks
        if Condition(What.VEHICLES_LEFT, place, track=track) in state.known
    ]
