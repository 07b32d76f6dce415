"""Mappings from a file to validated records, with Czech errors that name the field."""

from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from d3learn.refusal import Problem, Refusal

_MESSAGES = {
    "missing": "Údaj chybí.",
    "extra_forbidden": "Takový údaj neexistuje.",
    "string_type": "Má zde být text.",
    "string_too_long": "Text je delší než {max_length} znaků.",
    "string_too_short": "Text nesmí být prázdný.",
    "too_long": "Položek může být nejvýše {max_length}.",
    "int_parsing": "Má zde být celé číslo.",
    "int_type": "Má zde být celé číslo.",
    "bool_parsing": "Má zde být true nebo false.",
    "tuple_type": "Má zde být seznam.",
    "literal_error": "Dovolené hodnoty jsou {expected}.",
    "enum": "Dovolené hodnoty jsou {expected}.",
    "value_error": "{error}",
}


class Record(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", str_strip_whitespace=True, coerce_numbers_to_str=True
    )


R = TypeVar("R", bound=BaseModel)


def read_record(kind: type[R], mapping: Any, where: str) -> R:
    try:
        return kind.model_validate(mapping)
    except ValidationError as error:
        raise Refusal.of(_problem(found, where) for found in error.errors()) from error


def _problem(error: Any, where: str) -> Problem:
    template = _MESSAGES.get(error["type"], "Hodnota nemá očekávaný tvar.")
    field = ".".join(str(part + 1 if isinstance(part, int) else part) for part in error["loc"])
    message = template.format(**error.get("ctx", {})).replace("' or '", "' nebo '")
    return Problem(message, ", ".join(filter(None, [where, field])))
