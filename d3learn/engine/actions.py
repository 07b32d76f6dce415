"""Everything that can be done or can happen on a line: the steps of a script."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, SerializeAsAny

from d3learn.engine.clock import Minute, dated
from d3learn.engine.line import Km, Track
from d3learn.engine.orders import Part, TrainNumber, read_part
from d3learn.reading.records import Name, Record, read_record, within
from d3learn.refusal import Refusal

MAX_PARTS = 40

Tail = Literal["throat", "line"]
Topic = Literal["extra", "long", "crossing", "early"]
Minutes = Annotated[int, Field(ge=0, le=600)]

ACTIONS: dict[str, type["Action"]] = {}


class What(StrEnum):
    PHONE_DOWN = "phone_down"
    PHONE_UP = "phone_up"
    CROSSING_FAULT = "crossing_fault"
    CROSSING_REPAIRED = "crossing_repaired"
    KEEPER_UNREACHABLE = "keeper_unreachable"
    KEEPER_BACK = "keeper_back"
    SWITCH_SIGNAL_DARK = "switch_signal_dark"
    SWITCH_DAMAGED = "switch_damaged"
    SWITCH_REPAIRED = "switch_repaired"
    KEY_LOST = "key_lost"
    KEY_FORGOTTEN = "key_forgotten"
    KEY_FOUND = "key_found"
    MAIN_KEYS_OVERDUE = "main_keys_overdue"
    MAIN_KEYS_BACK = "main_keys_back"
    SPARE_KEYS_OUT = "spare_keys_out"
    SPARE_KEYS_BACK = "spare_keys_back"
    VEHICLES_LEFT = "vehicles_left"
    VEHICLES_REMOVED = "vehicles_removed"
    TRACK_IMPASSABLE = "track_impassable"
    TRACK_PASSABLE = "track_passable"
    CLOSURE_DUE = "closure_due"
    WORKS_FINISHED = "works_finished"
    DELAY = "delay"
    CANCELLED = "cancelled"
    PILOT_JOINS = "pilot_joins"


OF_SECTIONS = (What.CLOSURE_DUE, What.WORKS_FINISHED, What.TRACK_IMPASSABLE, What.TRACK_PASSABLE)


class Action(Record):
    do: ClassVar[str]
    time: Minute | None = None

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "do" in vars(cls):
            ACTIONS[cls.do] = cls

    def said_at(self, now: int) -> Self:
        """With each time that it names put on the day that is meant."""
        changes = {}
        for field in ("time", "leaving", "until"):
            named = vars(self).get(field)
            if named is not None and dated(named, now) != named:
                changes[field] = dated(named, now)
            if field == "time" and named is not None:
                now = dated(named, now)
        return self.model_copy(update=changes) if changes else self

    def to_mapping(self) -> dict[str, Any]:
        return {"do": self.do} | self.model_dump(mode="json", by_alias=True, exclude_defaults=True)


class Wait(Action):
    do = "wait"


class Event(Action):
    do = "event"
    what: What
    at: Name | None = None
    km: Km | None = None
    track: Track | None = None
    between: tuple[Name, Name] | None = None
    train: TrainNumber | None = None
    minutes: Minutes | None = None
    unseen: bool = False  # nobody has told the dispatcher


class CloseTrack(Action):
    do = "close_track"
    between: tuple[Name, Name]


class OpenTrack(Action):
    do = "open_track"
    between: tuple[Name, Name]


class TrainAction(Action):
    train: TrainNumber


class Request(TrainAction):
    do = "request"
    to: Name | None = None
    leaving: Minute | None = None


class Grant(TrainAction):
    do = "grant"
    to: Name | None = None
    leaving: Minute | None = None
    by: Name | None = None


class Refuse(TrainAction):
    do = "refuse"
    to: Name | None = None
    by: Name | None = None


class Decline(TrainAction):
    """The driver gives back a consent that cannot be used."""

    do = "decline"


class Withdraw(TrainAction):
    """The dispatcher takes a consent back. It is too late once the train has left."""

    do = "withdraw"


class Announce(TrainAction):
    do = "announce"


class WarnKeepers(TrainAction):
    do = "warn_keepers"
    by: Name | None = None


class NotifyStation(TrainAction):
    do = "notify_station"
    about: Topic


class RelayArrival(TrainAction):
    do = "relay_arrival"


class Order(TrainAction):
    do = "order"
    parts: tuple[SerializeAsAny[Part], ...] = Field(min_length=1, max_length=MAX_PARTS)
    by: Name | None = None


class Depart(TrainAction):
    do = "depart"
    ignore_caution: bool = False


class Stop(TrainAction):
    do = "stop"
    before: Literal["board", "switch"]
    on_sight: bool = False


class Arrive(TrainAction):
    do = "arrive"
    on_sight: bool = False
    tail: Tail | None = None


class Pass(TrainAction):
    do = "pass"
    on_sight: bool = False


class ReportArrival(TrainAction):
    do = "report_arrival"


class ReportLineOccupied(TrainAction):
    do = "report_line_occupied"


class ReportPreviousArrival(TrainAction):
    """A long train's arrival in the dopravna before this one (article 478)."""

    do = "report_previous_arrival"


class ReportCleared(TrainAction):
    """Another driver reports that this long train has cleared the throat (article 481)."""

    do = "report_cleared"
    by: TrainNumber


class ReportLeft(TrainAction):
    """The dispatcher asks whether the train has left its last dopravna, and hears the truth."""

    do = "report_left"


class ReportDelay(TrainAction):
    do = "report_delay"
    minutes: Minutes | None = None


class ReportFault(TrainAction):
    do = "report_fault"


class CheckCrossing(TrainAction):
    do = "check_crossing"


class SetSwitches(TrainAction):
    do = "set_switches"
    by: TrainNumber | None = None
    secured: bool = True


class RestoreSwitches(TrainAction):
    do = "restore_switches"
    by: TrainNumber | None = None
    secured: bool = True


class CallIn(TrainAction):
    do = "call_in"
    by: TrainNumber


class ServeSiding(TrainAction):
    do = "serve_siding"
    siding: Name
    clear_line: bool = False


class AskShunting(TrainAction):
    do = "ask_shunting"
    until: Minute


class AllowShunting(TrainAction):
    do = "allow_shunting"
    until: Minute
    vehicles_on: Track | None = None  # the track on which vehicles may be left (article 430)


class Shunt(TrainAction):
    do = "shunt"


class EndShunting(TrainAction):
    do = "end_shunting"
    vehicles_on: Track | None = None
    secured: bool = True
    tail: Tail | None = None  # of a long train that has left vehicles and still does not fit


class AskPmd(TrainAction):
    do = "ask_pmd"
    to: Name
    until: Minute


class AllowPmd(TrainAction):
    do = "allow_pmd"
    to: Name
    until: Minute
    track: Track | None = None  # its entry track there


class HandKeys(TrainAction):
    do = "hand_keys"


class EndDuty(TrainAction):
    do = "end_duty"


def read_action(data: object, where: str = "") -> Action:
    if not isinstance(data, Mapping):
        raise Refusal("Krok se píše jako {do: …, train: …}.", where)
    fields = dict(data)
    do = fields.pop("do", None)
    if not isinstance(do, str) or do not in ACTIONS:
        raise Refusal(f"Údaj „do“ musí být jeden z těchto: {', '.join(ACTIONS)}.", where)
    if ACTIONS[do] is Order and "parts" in fields:
        if not isinstance(fields["parts"], list | tuple):
            raise Refusal("Má tu být seznam částí rozkazu.", within(where, "parts"))
        fields["parts"] = [
            read_part(part, within(where, f"část {count}"))
            for count, part in enumerate(fields["parts"][: MAX_PARTS + 1], 1)
        ]
    return read_record(ACTIONS[do], fields, where)
