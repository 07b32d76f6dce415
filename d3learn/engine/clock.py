"""Time, as whole minutes since the midnight before a script or a drill began."""

import re
from typing import Annotated

from pydantic import BeforeValidator, PlainSerializer, ValidationInfo

from d3learn.reading.records import FROM_FILE

OPENING = 8 * 60
DAY = 24 * 60
_TIME = re.compile("([0-3]?[0-9])[:.]([0-5][0-9])")


def clock_text(minute: int) -> str:
    """As a file stores it: 09:05."""
    return f"{minute // 60:02}:{minute % 60:02}"


def spoken(minute: int) -> str:
    """As the regulation prints it: 9.05."""
    return f"{minute // 60 % 24}.{minute % 60:02}"


def dated(minute: int, now: int) -> int:
    """People name no day, so a time over twelve hours past means the next such time."""
    while minute < now - DAY // 2:
        minute += DAY
    return minute


def _read_minute(value: object, info: ValidationInfo) -> int:
    # YAML reads an unquoted 9:05 as 545, which a file could not tell from a mistyped 5:45.
    if type(value) is int and info.context != FROM_FILE:
        return value
    # Hours from 24 on belong to the next day, so that a script can run past midnight.
    if isinstance(value, str) and (found := _TIME.fullmatch(value.strip())):
        return int(found[1]) * 60 + int(found[2])
    raise ValueError('Čas napište v uvozovkách jako hodiny a minuty, například "08:12".')


Minute = Annotated[int, BeforeValidator(_read_minute), PlainSerializer(clock_text)]
