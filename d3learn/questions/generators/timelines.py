"""Cases that tell of events a minute apart, and ask after which of them something may be done."""

from collections.abc import Sequence
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.calls.numbers import at_time
from d3learn.questions.family import CASES
from d3learn.questions.generators.generator import Answer


class Moment(NamedTuple):
    words: str
    steps: Sequence[a.Action] = ()


class Timeline(NamedTuple):
    start: int
    story: str
    answers: Sequence[Answer]


def timelines(first: int, moments: Sequence[Moment], deed: a.Action) -> list[Timeline]:
    """Five moments, shifted so that the middle one falls on each of three minutes from `first`."""
    return [_timeline(first, first + n - len(moments) // 2, moments, deed) for n in range(CASES)]


def _timeline(first: int, start: int, moments: Sequence[Moment], deed: a.Action) -> Timeline:
    def answer(time: int) -> Answer:
        steps = [
            step
            for minute, moment in enumerate(moments[: time - start + 1], start)
            for step in (a.Wait(time=minute), *moment.steps)
        ]
        return Answer(f"{at_time(time).capitalize()}.", [*steps, deed], burden=time)

    *earlier, last = (f"{at_time(n)} {moment.words}" for n, moment in enumerate(moments, start))
    story = f"{', '.join(earlier)} a {last}"
    return Timeline(start, story, [answer(first + n) for n in range(CASES)])
