"""A cell's value as the text that Excel shows."""

import re
from datetime import datetime, time

_DIGIT_FORMAT = re.compile(r"[A-Za-z/ -]*0[0/ -]*")


def shown(value: object, number_format: str) -> str:
    if isinstance(value, bool):
        return "ano" if value else "ne"
    if isinstance(value, datetime):
        return str(value.date() if value.time() == time() else value.replace(microsecond=0))
    if isinstance(value, float) and not value.is_integer():
        return f"{value:.15g}".replace(".", ",")
    if isinstance(value, int | float):
        return _padded(int(value), number_format)
    return str(value)


def _padded(value: int, number_format: str) -> str:
    """4512 in the format 000000 is the card number 004512."""
    pattern = re.sub(r'["\\]', "", number_format.split(";")[0])
    if value < 0 or not _DIGIT_FORMAT.fullmatch(pattern):
        return str(value)
    digits = str(value).zfill(pattern.count("0"))
    spare = len(digits) - pattern.count("0")
    return pattern.replace("0", "{}").format(digits[: spare + 1], *digits[spare + 1 :])
