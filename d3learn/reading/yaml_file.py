"""YAML within limits, with errors that name the line."""

from typing import Any

import yaml

from d3learn.reading.text import decode
from d3learn.refusal import Refusal

MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(data: bytes, where: str) -> Any:
    if len(data) > MAX_BYTES:
        raise Refusal("Soubor je větší než 2 MB.", where)
    text = decode(data, where)
    try:
        _check_shape(text, where)
        return yaml.load(text, Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise Refusal(f"Soubor není platný YAML ({error.problem}).", f"{where}:{line}") from error
    except (yaml.YAMLError, ValueError, LookupError, AttributeError) as error:
        # PyYAML lets the last three escape from impossible dates and mistagged values.
        raise Refusal(f"Soubor není platný YAML ({error}).", where) from error


def _check_shape(text: str, where: str) -> None:
    """Refuse deep nesting, aliases that multiply, and a key given twice, before building."""
    values = 0
    anchored: dict[str, int] = {}
    # For each open collection: its anchor, the count at its start, and a mapping's members.
    stack: list[tuple[str | None, int, list[str | None] | None]] = []
    for event in yaml.parse(text, Loader=_Loader):
        if isinstance(event, yaml.CollectionEndEvent):
            anchor, start, members = stack.pop()
            if anchor:
                anchored[anchor] = values - start
            seen: set[str | None] = set()
            for key in (members or [])[::2]:
                if key is not None and key in seen:
                    raise Refusal(f"Klíč „{key}“ je uveden dvakrát.", _line(where, event))
                seen.add(key)
        elif isinstance(event, yaml.NodeEvent):
            if stack and (siblings := stack[-1][2]) is not None:
                siblings.append(getattr(event, "value", None))
            is_alias = isinstance(event, yaml.AliasEvent)
            values += 1 + (anchored.get(event.anchor or "", 0) if is_alias else 0)
            if isinstance(event, yaml.CollectionStartEvent):
                is_mapping = isinstance(event, yaml.MappingStartEvent)
                stack.append((event.anchor, values, [] if is_mapping else None))
            if len(stack) > MAX_DEPTH:
                raise Refusal(f"Vnoření je hlubší než {MAX_DEPTH} úrovní.", _line(where, event))
            if values > MAX_VALUES:
                raise Refusal("Soubor má více než 200 000 hodnot.", _line(where, event))


def _line(where: str, event: yaml.Event) -> str:
    return f"{where}:{event.start_mark.line + 1}" if event.start_mark else where
