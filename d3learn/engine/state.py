"""The state of a line. What is real is kept apart from what each person has been told.

All of it is immutable and hashable. A place is its position on the line; a direction is
1 for odd trains and -1 for even ones; a time is a minute, counted on past midnight.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from d3learn.engine.actions import AskPmd, AskShunting, Tail, What
from d3learn.engine.line import Line, Place
from d3learn.engine.timetable import Meeting, Timetable


class Motion(StrEnum):
    STANDING = "standing"  # in the place `at`
    RUNNING = "running"  # this and the next four: in the section beyond `at`
    AT_BOARD = "at_board"
    AT_SWITCH = "at_switch"
    AT_SIDING = "at_siding"
    IN_SIDING = "in_siding"  # clear of the running line
    ABSENT = "absent"  # not formed yet
    GONE = "gone"  # cancelled, or stabled at the end of its run


ON_THE_LINE = frozenset({Motion.RUNNING, Motion.AT_BOARD, Motion.AT_SWITCH, Motion.AT_SIDING})
OFF_DUTY = frozenset({Motion.ABSENT, Motion.GONE})


class Train(NamedTuple):
    """Where a train really is."""

    number: int
    direction: int
    at: int
    track: int
    motion: Motion = Motion.STANDING
    since: int = 0  # when it stopped at the board, or in a timed script made any move
    due: int = 0  # timed scripts: when it reaches whatever lies ahead
    ready: int = 0  # it cannot move on before this
    tail: Tail | None = None
    siding: str | None = None
    shunting: bool = False
    keys: bool = True
    pilot: bool = False
    worked: frozenset[str] = frozenset()  # places where it has shunted, sidings served

    @property
    def ahead(self) -> int:
        return self.at + self.direction

    @property
    def section_ahead(self) -> int:
        return min(self.at, self.ahead)

    @property
    def section(self) -> int | None:
        """The section that it really occupies."""
        if self.motion in ON_THE_LINE:
            return self.section_ahead
        return min(self.at, self.at - self.direction) if self.tail == "line" else None

    def stands_in(self, place: int) -> bool:
        return self.motion is Motion.STANDING and self.at == place

    def has_reached(self, place: int) -> bool:
        return (self.at - place) * self.direction >= 0


class Consent(NamedTuple):
    """Consent to run over a stretch: a train's (article 265) or a PMD's (article 535)."""

    train: int
    origin: int
    to: int
    leaving: int
    until: int | None = None  # only a PMD has it
    by: int | None = None  # the adjacent station, standing in for the dispatcher
    to_siding: str | None = None  # it ends there, short of `to`
    from_siding: bool = False

    @property
    def direction(self) -> int:
        return 1 if self.to > self.origin else -1

    @property
    def is_pmd(self) -> bool:
        return self.until is not None

    @property
    def sections(self) -> range:
        return range(min(self.origin, self.to), max(self.origin, self.to))

    @property
    def entered(self) -> range:
        step = self.direction
        return range(self.origin + step, self.to + (0 if self.to_siding else step), step)

    @property
    def left(self) -> range:
        step = self.direction
        return range(self.origin + (step if self.from_siding else 0), self.to, step)


class Condition(NamedTuple):
    """Something out of the ordinary that lasts: a fault, stabled vehicles, planned works."""

    what: What
    at: int | None = None  # a place; for works, a section
    km: float | None = None
    track: int | None = None


class Throw(NamedTuple):
    """Switches at one end of a dopravna that are not locked in their basic position."""

    place: int
    end: int  # -1 where odd trains enter, 1 where even trains do
    track: int
    train: int
    secured: bool = True


class Note(StrEnum):
    """What a driver can hold in mind, each with the value that goes with it."""

    ON_SIGHT = "on_sight"  # (place, the train ahead)
    MAY_PASS = "may_pass"  # place
    EXTRA = "extra"  # train
    CANCELLED = "cancelled"  # train
    CAUTION = "caution"  # km
    CHECK_SWITCHES = "check_switches"  # place
    OCCUPIED = "occupied"  # place
    VEHICLES = "vehicles"  # (place, track)
    SHUNT_WITHIN = "shunt_within"  # place
    CLOSURE = "closure"  # section
    CALLED_IN = "called_in"  # place
    EXIT_CHECKED = "exit_checked"  # place
    CROSSING_CHECKED = "crossing_checked"  # km
    CROSSING_FAILED = "crossing_failed"  # km; found so by this driver
    KEY_SOUGHT = "key_sought"  # place; came there under orders after a key was forgotten


class Driver(NamedTuple):
    """What a driver has been told: the TJŘ as orders have changed it, and consents."""

    reports_at: frozenset[int]
    meetings: frozenset[Meeting]
    second_at: frozenset[int]
    tracks: frozenset[tuple[int, int, int]] = frozenset()  # by order: train, place, track
    notes: frozenset[tuple[Note, Any]] = frozenset()
    consent: Consent | None = None
    reported: bool = True  # has made the call that is due on arrival
    seen: frozenset[Condition] = frozenset()  # faults found and not yet reported
    late_told: bool = False  # has said that the consented time will not be kept

    def knows(self, note: Note, value: object) -> bool:
        return (note, value) in self.notes

    def noting(self, note: Note, value: object) -> "Driver":
        return self._replace(notes=self.notes | {(note, value)})

    def forgetting(self, note: Note, value: object) -> "Driver":
        return self._replace(notes=self.notes - {(note, value)})

    def meeting_with(self, other: int) -> Meeting | None:
        return min((m for m in self.meetings if m.other == other), default=None)

    def ordered_track(self, train: int, place: int) -> int | None:
        return next((t for n, p, t in self.tracks if n == train and p == place), None)


class Sheet(NamedTuple):
    """What the dispatcher has been told about one train, and has said about it."""

    reported: int  # the place of its last arrival report
    consent: Consent | None = None
    request: Consent | AskShunting | AskPmd | None = None
    refused: bool = False
    left: bool = False  # it has certainly left `reported`
    tail: Tail | None = None
    tail_at: int | None = None
    siding: str | None = None
    shunting_until: int | None = None
    shunting_at: int | None = None
    told: frozenset[str] = frozenset()  # "announce", "keepers", and topics for the station
    relay_due: bool = False  # article 262
    delay: int = 0
    stabling: int | None = None  # the track on which it may leave vehicles
    overlooked: frozenset[str] = frozenset()  # findings already made against its consent

    @property
    def reach(self) -> int:
        """The farthest place that it may have got to."""
        return self.consent.to if self.consent else self.reported

    @property
    def sections(self) -> range:
        """The sections that the dispatcher must take as occupied by it."""
        if self.consent is None:
            return range(0)
        return range(min(self.reported, self.reach), max(self.reported, self.reach))


class Harm(StrEnum):
    COLLISION = "collision"
    TWO_IN_SECTION = "two_in_section"
    DERAILMENT = "derailment"
    WORKSITE = "worksite"
    LEVEL_CROSSING = "level_crossing"


class Accident(NamedTuple):
    kind: Harm
    trains: tuple[int, ...]
    km: float
    text: str


@dataclass(frozen=True, eq=False)
class Setting:
    """What no action changes. States share one, and hash it by identity."""

    line: Line
    timetables: Mapping[int, Timetable]
    slots: Mapping[int, int]
    timed: bool
    strict: bool  # a gap in a TJŘ is the dispatcher's to fill, and no call goes without saying


class State(NamedTuple):
    setting: Setting
    now: int
    # The truth.
    trains: tuple[Train, ...]
    # What people have been told, in the order of `trains`.
    drivers: tuple[Driver, ...]
    sheets: tuple[Sheet, ...]
    # More of the truth.
    conditions: frozenset[Condition] = frozenset()
    throws: frozenset[Throw] = frozenset()
    open_sidings: frozenset[tuple[str, int]] = frozenset()  # siding, the train that opened it
    closed: frozenset[int] = frozenset()
    accidents: tuple[Accident, ...] = ()
    # More of what the dispatcher knows.
    known: frozenset[Condition] = frozenset()
    untold: frozenset[tuple[int, int]] = frozenset()  # a meeting changed for one, not the other

    @property
    def line(self) -> Line:
        return self.setting.line

    @property
    def timed(self) -> bool:
        return self.setting.timed

    @property
    def strict(self) -> bool:
        return self.setting.strict

    @property
    def phone_down(self) -> bool:
        return (What.PHONE_DOWN, None, None, None) in self.conditions

    def place(self, position: int) -> Place:
        return self.setting.line.places[position]

    def has(self, number: int) -> bool:
        return number in self.setting.slots

    def train(self, number: int) -> Train:
        return self.trains[self.setting.slots[number]]

    def driver(self, number: int) -> Driver:
        return self.drivers[self.setting.slots[number]]

    def sheet(self, number: int) -> Sheet:
        return self.sheets[self.setting.slots[number]]

    def timetable(self, number: int) -> Timetable:
        return self.setting.timetables[number]

    def others(self, number: int | None) -> list[tuple[Train, Sheet]]:
        """The other trains that are on duty, each with the dispatcher's sheet on it."""
        return [
            (train, sheet)
            for train, sheet in zip(self.trains, self.sheets, strict=True)
            if train.number != number and train.motion not in OFF_DUTY
        ]

    def with_train(self, number: int, **changes: Any) -> "State":
        return self._replace(trains=_changed(self.trains, self.setting.slots[number], changes))

    def with_driver(self, number: int, **changes: Any) -> "State":
        return self._replace(drivers=_changed(self.drivers, self.setting.slots[number], changes))

    def with_sheet(self, number: int, **changes: Any) -> "State":
        return self._replace(sheets=_changed(self.sheets, self.setting.slots[number], changes))

    def with_note(self, number: int, note: Note, value: object) -> "State":
        return self.with_driver(number, notes=self.driver(number).notes | {(note, value)})


def _changed(items: tuple[Any, ...], slot: int, changes: dict[str, Any]) -> tuple[Any, ...]:
    return (*items[:slot], items[slot]._replace(**changes), *items[slot + 1 :])
