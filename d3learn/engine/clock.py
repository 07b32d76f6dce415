"""The time of day, as whole minutes since midnight."""

import re
from typing import Annotated

from pydantic import BeforeValidator, PlainSerializer

OPENING = 8 * 60


def clock_text(minute: int) -> str:
    """As a file stores it: 09:05."""
    return f"{minute // 60:02}:{minute % 60:02}"


def spoken(minute: int) -> str:
    """As the regulation prints it: 9.05."""
    return f"{minute // 60 % 24}.{minute % 60:02}"


def _read_minute(value: object) -> int:
    # YAML reads an unquoted 9:05 in base 60, which is already the minute of the day.
    if type(value) is int and 0 <= value < 30 * 60:
        return value
    # Hours from 24 on belong to the next day, so that a script can run past midnight.
    found = re.fullmatch(r"\s*([0-2]?[0-9])[:.]([0-5][0-9])\s*", str(value))
    if found and isinstance(value, str):
        return int(found[1]) * 60 + int(found[2])
    raise ValueError('Čas napište v uvozovkách jako hodiny a minuty, například "08:12".')


Minute = Annotated[int, BeforeValidator(_read_minute), PlainSerializer(clock_text)]
