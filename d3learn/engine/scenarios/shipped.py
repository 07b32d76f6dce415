"""Scenario files: those that come with the product, and those that an examiner uploads."""

from collections.abc import Mapping
from functools import lru_cache

from d3learn.engine.line import Line
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.scenarios.solving import check_solvable
from d3learn.reading.records import located
from d3learn.reading.yaml_file import read_yaml
from d3learn.shipped import content_files, place_of


def shipped_scenarios() -> dict[str, Scenario]:
    """In the order of their file names, which runs from easy to hard."""
    paths = content_files("*/scenarios/*.yaml")
    scenarios = (_read(path.read_bytes(), place_of(path)) for path in paths)
    return {scenario.id: scenario for scenario in scenarios}


def read_scenario(data: bytes, where: str, lines: Mapping[str, Line] | None = None) -> Scenario:
    """Refuses a file that is malformed, or that lawful play cannot bring to a pass."""
    scenario = Scenario.from_mapping(read_yaml(data, where), where, lines)
    with located(where):
        check_solvable(scenario)
    return scenario


@lru_cache(maxsize=512)
def _read(data: bytes, where: str) -> Scenario:
    return Scenario.from_mapping(read_yaml(data, where), where)
