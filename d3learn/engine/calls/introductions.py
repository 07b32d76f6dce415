"""A call opened by its speaker's introduction (article 213), which must agree with it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from d3learn.engine.calls.call import Call, speak
from d3learn.engine.calls.wordings import WORDINGS
from d3learn.engine.line import Line

_REPORTS = {"arrival", "request", "arrival_and_request", "tail_inside", "line_occupied"}
_INTRODUCTIONS = ("driver_here", "dispatcher_here", "station_here")
_MAY_OPEN = {
    "driver_here": _REPORTS,
    "station_here": {*_REPORTS, "relay_confirmed", "arrival_confirmed", "consent", "wait"},
    "dispatcher_here": set(WORDINGS) - {*_REPORTS, *_INTRODUCTIONS, "relay_confirmed"},
}
INTRODUCTIONS = tuple(WORDINGS[wording_id] for wording_id in _INTRODUCTIONS)
_OWN = "own_"


def introduced(opening: Call, call: Call, line: Line) -> Call | None:
    """The call after this speaker's introduction, whose facts are put right from the call.

    None if the call is not this speaker's to make.
    """
    if call.wording.id not in _MAY_OPEN[opening.wording.id] or _OWN + "surname" in call.facts:
        return None
    own = {fact: call.facts.get(fact, value) for fact, value in opening.facts.items()}
    if "place" in own and (places := _speaker_places(call)) and own["place"] not in places:
        own["place"] = places[0]
    stations = [place.name for place in line.places if place.is_station]
    if opening.wording.id == "station_here" and own["place"] not in stations:
        return None
    first = [replace(e, fact=_OWN + e.fact) if e.fact else e for e in opening.variant]
    first[-1] = replace(first[-1], after=".")
    return Call(
        call.wording,
        {**call.facts, **_as_own(own)},
        (*first, *call.variant),
        (*speak(opening.variant, own, line), *call.spoken),
        tuple(dict.fromkeys((*opening.hints, *call.hints))),
    )


def agrees(opening: Call, whole: Call) -> bool:
    return _as_own(opening.meaning).items() <= whole.meaning.items()


def _as_own(facts: Mapping[str, Any]) -> dict[str, Any]:
    return {_OWN + fact: value for fact, value in facts.items()}


def _speaker_places(call: Call) -> list[str | float]:
    """Where the speaker of this call can be, if the call shows it."""
    if call.wording.id == "consent":
        return [call.facts["destination"], call.facts["origin"]]
    if call.wording.id in _REPORTS:
        return [call.facts[fact] for fact in ("at", "origin") if fact in call.facts][:1]
    return []
