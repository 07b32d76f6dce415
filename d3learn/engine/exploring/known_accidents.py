"""The accidents that the lessons replay, as the search found them."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

import yaml
from pydantic import Field

from d3learn.engine.exploring.search import Search
from d3learn.engine.exploring.traffic import Extra, Traffic, traffic_on
from d3learn.engine.rules.rule_set import rules_named
from d3learn.engine.script import Script
from d3learn.engine.shipped_lines import shipped_line
from d3learn.reading.records import Record, Slug, located, read_record, within
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.shipped import content_files, place_of

# One slip among lawful steps teaches more than a shorter string of slips.
_BREACH_COST = 12
_MAX_STATES = 30_000
_HEADER = "# `d3learn drill find-accidents` writes each `script` from the fields above it.\n"


class KnownAccident(Record):
    id: Slug
    title: str
    articles: tuple[int, ...] = Field(min_length=1)  # whose lessons link to it
    rules: tuple[str, ...] = Field(min_length=1)  # it breaks all of these, and no other
    line: Slug
    traffic: str  # the name of the traffic of two trains in which to look for it
    script: dict[str, Any] = Field(default_factory=dict)

    def played(self) -> Script:
        return Script.from_mapping(self.script, self.id)

    def found_anew(self) -> "KnownAccident":
        with located(self.id):
            rules_named(self.rules)
            traffic = [t for t in traffic_on(shipped_line(self.line), 2) if t.name == self.traffic]
            # An order that nobody needs only muddles the story.
            plain = [replace(t, extra=t.extra & ~Extra.REARRANGING) for t in traffic]
            accident = self._accident_in(plain) or self._accident_in(traffic)
            if accident is None:
                raise Refusal("V tomto provozu porušení těchto pravidel k nehodě nevede.")
        return self.model_copy(update={"script": accident.to_mapping()})

    def _accident_in(self, traffic: list[Traffic]) -> Script | None:
        search = Search(traffic, self.rules, self.rules, _BREACH_COST, parted_go_first=False)
        return search.run(_MAX_STATES).accident


@cache
def shipped_accidents(edition_id: str) -> dict[str, KnownAccident]:
    return {
        accident.id: accident
        for path in content_files(f"{edition_id}/accidents.yaml")
        for accident in read_accidents(path.read_bytes(), place_of(path))
    }


def read_accidents(data: bytes, where: str) -> list[KnownAccident]:
    entries = read_yaml(data, where)
    if not isinstance(entries, list):
        raise Refusal("Soubor musí obsahovat seznam nehod.", where)
    return [
        read_record(KnownAccident, entry, within(where, f"nehoda {number}"))
        for number, entry in enumerate(entries, 1)
    ]


def write_accidents(accidents: Iterable[KnownAccident]) -> str:
    return _HEADER + "".join(
        "\n" + as_yaml([accident.model_dump(mode="json")]) for accident in accidents
    )


def as_yaml(data: object) -> str:
    return yaml.safe_dump(
        data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=100
    )
