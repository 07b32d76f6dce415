"""When two states count as one.

They may differ in the clock, in what a driver remembers of places that nobody will ask about
again, and in which of two trains of one direction has which number.
"""

from collections.abc import Hashable, Iterator, Mapping

from d3learn.engine.state import Consent, Driver, Motion, Note, Sheet, State, Train

_ABOUT_A_PLACE = (Note.CHECK_SWITCHES, Note.OCCUPIED, Note.EXIT_CHECKED)


def likeness(state: State) -> Hashable:
    crews = sorted(zip(state.trains, state.drivers, state.sheets, strict=True), key=_rank)
    ranks = {train.number: rank for rank, (train, _, _) in enumerate(crews)}
    return (
        *(
            (*_whereabouts(state, *crew), frozenset(_knowledge(state, *crew, ranks)) or None)
            for crew in crews
        ),
        frozenset((t.place, t.end, t.track, t.secured, ranks[t.train]) for t in state.throws),
        frozenset((ranks[told], ranks[untold]) for told, untold in state.untold),
        state.conditions,
        state.known,
        state.closed,
        bool(state.accidents),
    )


def last_place(train: Train, sheet: Sheet) -> int:
    """The hindmost place where the train is, or where the dispatcher believes it to be."""
    return min(train.at, sheet.reported) if train.direction > 0 else max(train.at, sheet.reported)


def _rank(crew: tuple[Train, Driver, Sheet]) -> tuple[int, int, str, int, bool]:
    train, driver, _ = crew
    return train.direction, train.at, train.motion, train.track, driver.consent is None


def _whereabouts(state: State, train: Train, driver: Driver, sheet: Sheet) -> tuple[Hashable, ...]:
    # The track that it has left counts until the dispatcher knows that it has.
    track = train.track if train.motion is Motion.STANDING or not sheet.left else None
    timetable = state.timetable(train.number)
    return (
        *(timetable.tracks, timetable.meetings),
        *(train.direction, train.at, track, train.motion, train.shunting),
        *(_stretch(driver.consent), driver.reported, driver.reports_at, driver.seen),
        *(_stretch(sheet.consent), sheet.reported, sheet.left, sheet.shunting_at),
        *(sheet.told, sheet.relay_due, sheet.overlooked),
    )


def _stretch(consent: Consent | None) -> Hashable:
    return consent and (consent.origin, consent.to, consent.by)


def _knowledge(
    state: State, train: Train, driver: Driver, sheet: Sheet, ranks: Mapping[int, int]
) -> Iterator[Hashable]:
    if not (driver.meetings or driver.tracks or driver.second_at or driver.notes):
        return
    live = _places_that_matter(state, train, sheet)
    unsettled = {number for pair in state.untold if train.number in pair for number in pair}
    yield from driver.second_at & live
    for other, place, kind in driver.meetings:
        if place in live or other in unsettled:
            yield kind, place, ranks[other]
    for owner, place, track in driver.tracks:
        if place in live:
            yield ranks[owner], place, track
    for note, value in driver.notes:
        if note is Note.ON_SIGHT:
            if value[0] in live:
                yield note, value[0], ranks[value[1]]
        elif note is Note.VEHICLES:
            if value[0] in live:
                yield note, value
        elif note not in _ABOUT_A_PLACE or value in live:
            yield note, value


def _places_that_matter(state: State, train: Train, sheet: Sheet) -> set[int]:
    """Those that it has yet to clear, and those where another train still expects it."""
    last = last_place(train, sheet)
    live = set(range(last, len(state.line.places)) if train.direction > 0 else range(last + 1))
    for other, driver in zip(state.trains, state.drivers, strict=True):
        for meeting in driver.meetings:
            if meeting.other == train.number and (meeting.place - other.at) * other.direction >= 0:
                live.add(meeting.place)
    return live
