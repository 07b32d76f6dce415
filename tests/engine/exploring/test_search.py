from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from d3learn.engine import actions as a
from d3learn.engine.exploring.likeness import likeness
from d3learn.engine.exploring.search import Search, broken_rules
from d3learn.engine.exploring.traffic import Extra, traffic_on
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line, shipped_lines
from d3learn.engine.state import OFF_DUTY

SHORT = Line.from_mapping(yaml.safe_load(Path(__file__).with_name("short_line.yaml").read_bytes()))


def named(line, name, **changes):
    return [replace(t, **changes) for t in traffic_on(line, 2) if t.name == name]


def has_finished(state):
    return all(train.at == state.timetable(train.number).end for train in state.trains)


def places_shared(state):
    on_duty = [train for train in state.trains if train.motion not in OFF_DUTY]
    return {
        t.at for t in on_duty for u in on_duty if t != u and u.stands_in(t.at) and t.stands_in(t.at)
    }


def with_the_clock_stopped(state):
    """Everything but the time, without which no search would end."""

    def untimed(record):
        return record._replace(consent=record.consent and record.consent._replace(leaving=0))

    return state._replace(
        setting=None,
        now=0,
        trains=tuple(train._replace(since=0) for train in state.trains),
        drivers=tuple(map(untimed, state.drivers)),
        sheets=tuple(map(untimed, state.sheets)),
    )


@pytest.mark.parametrize("trains", [2, 3])
def test_all_traffic_gets_through_a_short_line_without_an_accident(trains):
    traffic, finished = traffic_on(SHORT, trains), set()
    for visit in Search(traffic).visits():
        assert not visit.state.accidents, visit.trail.script().to_mapping()
        sections = [train.section for train in visit.state.trains if train.section is not None]
        assert len(set(sections)) == len(sections)
        if has_finished(visit.state):
            finished.add(visit.traffic)
    assert finished == set(traffic)


@pytest.mark.parametrize("line", shipped_lines().values(), ids=lambda line: line.id)
def test_trains_from_the_two_ends_cross_wherever_they_may_and_get_through(line):
    (traffic,) = named(line, "odd + even", extra=Extra.NOTHING)

    class FromTheEnds(type(traffic)):
        def openings(self):
            ends = [line.places[0].name, line.places[-1].name]
            return [s for s in super().openings() if [train.at for train in s.trains] == ends]

    visits = list(Search([FromTheEnds(**vars(traffic))]).visits())
    assert not any(visit.state.accidents for visit in visits)
    met = {place for visit in visits for place in places_shared(visit.state)}
    assert met == {n for n, place in enumerate(line.places) if place.allows_meeting}
    script = next(visit for visit in visits if has_finished(visit.state)).trail.script()
    assert sum(isinstance(step, a.Arrive) for step in script.steps) == 2 * (len(line.places) - 1)
    assert broken_rules(script) == set()


def test_a_booked_crossing_is_held_or_moved_but_never_to_where_trains_may_not_meet():
    line = shipped_line("lipnov")
    visits = Search(named(line, "odd + even, booked at Vranětice")).visits()
    met = {line.places[place].name for visit in visits for place in places_shared(visit.state)}
    assert {"Olšinky", "Vranětice"} <= met
    assert "Studená Lhotka" not in met


@pytest.mark.parametrize(
    ("line", "name"),
    [(SHORT, "odd + even"), (SHORT, "odd + odd"), (shipped_line("hradistany"), "even + even")],
    ids=lambda value: getattr(value, "id", value),
)
def test_states_that_count_as_one_lead_to_the_same_states(line, name):
    whole = Search(named(line, name), alike=with_the_clock_stopped, parted_go_first=False)
    every = [visit.state for visit in whole.visits()]
    fewer = [visit.state for visit in replace(whole, alike=likeness).visits()]
    assert len(fewer) < len(every)
    assert set(map(likeness, fewer)) == set(map(likeness, every))


def test_letting_a_parted_train_go_first_hides_nothing_that_a_train_can_do():
    def lives(search):
        seen, states = defaultdict(set), 0
        for visit in search.visits():
            states += 1
            for train in visit.state.trains:
                seen[train.number].add((train.at, train.track, train.motion))
        return seen, states

    search = Search(named(shipped_line("hradistany"), "odd + even", extra=Extra.NOTHING))
    (fewer, visited), (every, total) = lives(search), lives(replace(search, parted_go_first=False))
    assert fewer == every
    assert visited < total


def test_a_search_is_complete_only_when_no_state_is_left():
    search = Search(named(SHORT, "even + even"))
    whole = search.run()
    assert (whole.complete, whole.accident) == (True, None)
    assert search.run(whole.states).complete
    assert not search.run(whole.states - 1).complete
