"""The parts of a rozkaz PvD3, as a script writes them."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import Field

from d3learn.engine.line import Km, Track
from d3learn.reading.records import Name, Record, read_record
from d3learn.refusal import Refusal

TrainNumber = Annotated[int, Field(ge=1, le=999_999)]
Places = Annotated[tuple[Name, ...], Field(min_length=1, max_length=40)]
EntryOrder = Literal["first", "second"]


def _keyed(key: str) -> Any:
    return Field(validation_alias=key, serialization_alias=key)


class Part(Record):
    def to_mapping(self) -> dict[str, Any]:
        return self.model_dump(mode="json", by_alias=True, exclude_defaults=True)


class MeetingPart(Part):
    """This train meets `other` at a place, each on its own track."""

    other: TrainNumber
    at: Name
    track: Track | None = None
    other_track: Track | None = None
    act_as: EntryOrder | None = None


class Cross(MeetingPart):
    other: TrainNumber = _keyed("cross")


class Overtake(MeetingPart):
    other: TrainNumber = _keyed("overtake")


class OvertakenBy(MeetingPart):
    other: TrainNumber = _keyed("overtaken_by")


class CatchingPart(MeetingPart):
    cancelled: bool = False  # "nedostihnete", "nebudete dostižen"


class CatchUp(CatchingPart):
    other: TrainNumber = _keyed("catch_up")


class CaughtUpBy(CatchingPart):
    other: TrainNumber = _keyed("caught_up_by")


class EntryTrack(Part):
    track: Track
    at: Name
    of: TrainNumber | None = None
    act_as: EntryOrder | None = None


class NoStopAtBoard(Part):
    no_stop_at_board: Name


class ReportAt(Part):
    report_at: Places


class NoReportAt(Part):
    no_report_at: Places


class MayPass(Part):
    may_pass: Name


class OnSight(Part):
    on_sight: Name
    behind: TrainNumber


class ExtraTrain(Part):
    extra_train: TrainNumber


class CancelledTrain(Part):
    cancelled_train: TrainNumber


class Caution(Part):
    caution_km: Km


class StopBeforeSwitch(Part):
    stop_before_switch: Name


class OccupiedTrack(Part):
    occupied_track: Name


class VehiclesOn(Part):
    vehicles_on: Track
    at: Name


class ShuntWithin(Part):
    shunt_within: Name


class Closure(Part):
    closure: tuple[Name, Name]


class ClosureEnded(Part):
    closure_ended: tuple[Name, Name]


# `track` comes last, because the meeting parts have a field of that name too.
PARTS: dict[str, type[Part]] = {
    "cross": Cross,
    "overtake": Overtake,
    "overtaken_by": OvertakenBy,
    "catch_up": CatchUp,
    "caught_up_by": CaughtUpBy,
    "no_stop_at_board": NoStopAtBoard,
    "report_at": ReportAt,
    "no_report_at": NoReportAt,
    "may_pass": MayPass,
    "on_sight": OnSight,
    "extra_train": ExtraTrain,
    "cancelled_train": CancelledTrain,
    "caution_km": Caution,
    "stop_before_switch": StopBeforeSwitch,
    "occupied_track": OccupiedTrack,
    "vehicles_on": VehiclesOn,
    "shunt_within": ShuntWithin,
    "closure": Closure,
    "closure_ended": ClosureEnded,
    "track": EntryTrack,
}


def read_part(data: object, where: str = "") -> Part:
    if isinstance(data, Mapping):
        for key, kind in PARTS.items():
            if key in data:
                return read_record(kind, data, where)
    raise Refusal(f"Část rozkazu musí mít jeden z údajů: {', '.join(PARTS)}.", where)
