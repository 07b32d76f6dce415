"""Exam questions that the engine stages on any line, as families of three twin cases."""

from d3learn.questions.generators import (
    arrival_reports,
    departure_requests,
    following_trains,
    meeting_orders,
    missing_signal,
    occupied_tracks,
    second_train,
    shunting,
)
from d3learn.questions.generators.generator import Generator
from d3learn.questions.generators.judging import GENERATOR_PREFIX, suits, twins

_SUBJECTS = (
    departure_requests,
    arrival_reports,
    following_trains,
    meeting_orders,
    second_train,
    missing_signal,
    occupied_tracks,
    shunting,
)
GENERATORS: dict[str, Generator] = {
    generator.id: generator for subject in _SUBJECTS for generator in subject.GENERATORS
}

__all__ = ["GENERATORS", "GENERATOR_PREFIX", "Generator", "suits", "twins"]
