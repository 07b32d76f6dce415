"""The lines that come with the product, or from the operator's own content folder."""

from collections.abc import Mapping
from functools import lru_cache

from d3learn.engine.line import Line
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.shipped import content_files, place_of


def shipped_lines() -> dict[str, Line]:
    lines = (_read(path.read_bytes(), place_of(path)) for path in content_files("lines/*.yaml"))
    return {line.id: line for line in lines}


def shipped_line(line_id: str) -> Line:
    return line_from(line_id)


def line_from(value: object, lines: Mapping[str, Line] | None = None) -> Line:
    """A file's `line`: the id of one of `lines` (by default the shipped), or a whole line."""
    if isinstance(value, Mapping):
        return Line.from_mapping(value, "line")
    lines = shipped_lines() if lines is None else lines
    if not isinstance(value, str) or value not in lines:
        raise Refusal(f"Takovou trať neznáme. Známe: {', '.join(sorted(lines))}.", "line")
    return lines[value]


@lru_cache(maxsize=64)
def _read(data: bytes, where: str) -> Line:
    return Line.from_mapping(read_yaml(data, where), where)
