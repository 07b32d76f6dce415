"""Mappings from a file to validated records, with Czech errors that name the field."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, StringConstraints, ValidationError

from d3learn.refusal import Problem, Refusal

MAX_PROBLEMS = 20
FROM_FILE = "file"  # the validation context, for fields that code may give in another form

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=80)]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=60)]

_MESSAGES = {
    "missing": "Údaj chybí.",
    "extra_forbidden": "Takový údaj neznáme; zkontrolujte, jak je napsán.",
    "string_type": "Má tu být text.",
    "string_too_short": "Text nesmí být prázdný.",
    "string_too_long": "Text smí mít nejvýše {max_length} znaků.",
    "string_pattern_mismatch": "Použijte jen malá písmena bez diakritiky, číslice a spojovník.",
    "int": "Má tu být celé číslo.",
    "float": "Má tu být číslo, například 8.3.",
    "finite": "Má tu být číslo, například 8.3.",
    "bool": "Má tu být true, nebo false.",
    "tuple": "Má tu být seznam.",
    "list": "Má tu být seznam.",
    "dict": "Mají tu být dvojice „název: hodnota“.",
    "model": "Mají tu být dvojice „název: hodnota“.",
    "too_short": "Položek musí být alespoň {min_length}.",
    "too_long": "Položek smí být nejvýše {max_length}.",
    "greater_than_equal": "Hodnota musí být alespoň {ge}.",
    "less_than_equal": "Hodnota smí být nejvýše {le}.",
    "enum": "Dovolené hodnoty: {expected}.",
    "literal_error": "Dovolené hodnoty: {expected}.",
    "value_error": "{error}",
}


class Record(BaseModel):
    """An immutable record that refuses fields it does not know."""

    model_config = ConfigDict(
        defer_build=True,  # most of the engine's records are not needed at start-up
        frozen=True,
        extra="forbid",
        populate_by_name=True,
        str_strip_whitespace=True,
        coerce_numbers_to_str=True,
    )


R = TypeVar("R", bound=BaseModel)


def read_record(kind: type[R], data: object, where: str) -> R:
    """Validate plain data, or refuse it with each fault and its place."""
    try:
        return kind.model_validate(data, context=FROM_FILE)
    except ValidationError as error:
        faults = error.errors()
        # A list whose items failed also counts as too short, which would only mislead.
        parents = {fault["loc"][:n] for fault in faults for n in range(len(fault["loc"]))}
        problems = [
            Problem(_message(fault), _place(where, fault["loc"], data))
            for fault in faults
            if fault["loc"] not in parents
        ]
        raise Refusal.of(problems[:MAX_PROBLEMS]) from None
    except ValueError:
        # Python will not turn a number of thousands of digits into text.
        raise Refusal("Některé číslo je příliš dlouhé.", where) from None


def within(*parts: object) -> str:
    """Join the parts of a place in a file, leaving out the empty ones."""
    return ", ".join(str(part) for part in parts if part != "")


@contextmanager
def located(where: str) -> Iterator[None]:
    """Say where in a file any refusal raised inside belongs."""
    try:
        yield
    except Refusal as refusal:
        placed = (Problem(p.message, within(where, p.where)) for p in refusal.problems)
        raise Refusal.of(placed) from None


def _message(fault: Mapping[str, Any]) -> str:
    kind = fault["type"]
    text = _MESSAGES.get(kind) or _MESSAGES.get(kind.split("_")[0], "Hodnota není platná.")
    return text.format(**fault.get("ctx", {})).replace("' or '", "' nebo '")


def _place(where: str, path: tuple[int | str, ...], data: Any) -> str:
    """Name a list item by its own name or number where it has one, else count from 1."""
    parts = []
    for key in path:
        try:
            data = data[key]
        except (LookupError, TypeError):
            data = None
        label = data.get("name") or data.get("number") if isinstance(data, Mapping) else None
        if not isinstance(label, str | int) or (isinstance(label, int) and abs(label) > 10**9):
            label = None
        parts.append(str(label or f"položka {key + 1}" if isinstance(key, int) else key)[:80])
    return within(where, *parts)
