"""The lines that come with the product, or from the operator's own content folder."""

from d3learn.engine.line import Line
from d3learn.reading.yaml_file import read_yaml
from d3learn.refusal import Refusal
from d3learn.shipped import content_files


def shipped_lines() -> dict[str, Line]:
    lines = (
        Line.from_mapping(read_yaml(path.read_bytes(), path.name), path.name)
        for path in content_files("lines/*.yaml")
    )
    return {line.id: line for line in lines}


def shipped_line(line_id: str) -> Line:
    lines = shipped_lines()
    if line_id not in lines:
        raise Refusal(f"Trať „{line_id}“ neznáme. Známe: {', '.join(sorted(lines))}.", "line")
    return lines[line_id]
