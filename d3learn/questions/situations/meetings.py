"""Further trains that several situations need."""

from d3learn.engine.line import Place
from d3learn.engine.timetable import TrainSpec
from d3learn.questions.situations.parts import Stage


def opposing_train(stage: Stage, at: Place, crossing: Place, running: bool = False) -> TrainSpec:
    """A train whose TJŘ has it cross the train in question."""
    meets: dict[str, tuple[int, ...]] = {crossing.name: (stage.train,)}
    return TrainSpec(number=stage.other(opposing=True), at=at.name, meets=meets, running=running)


def crossing_with(other: TrainSpec) -> dict[str, object]:
    """The same crossing in the TJŘ of the train in question."""
    return {"meets": dict.fromkeys(other.meets, (other.number,))}


def takes_both_directions(place: Place) -> bool:
    """Two trains cross here with no work on the switches and no order of entry."""
    return place.meetings and place.odd_track != place.even_track and not place.orders_entries
