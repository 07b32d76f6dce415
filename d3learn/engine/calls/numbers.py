"""Times, kilometres, tracks and the order of entry, as they are said and typed."""

import re

TRACK_WORDS = dict(
    enumerate(
        (
            *("jedna", "dvě", "tři", "čtyři", "pět", "šest", "sedm", "osm", "devět", "deset"),
            *("jedenáct", "dvanáct", "třináct", "čtrnáct", "patnáct", "šestnáct", "sedmnáct"),
            *("osmnáct", "devatenáct", "dvacet"),
        ),
        start=1,
    )
)
ORDER_WORDS = {"first": "první", "second": "druhý"}
DAY = 24 * 60

# The hours whose names begin with dv-, tř- or čt-.
_HOURS_WITH_VE = {2, 3, 4, 12, 13, 14, 20, 21, 22, 23}


def clock_text(minutes: int) -> str:
    """Minutes after midnight as the regulation writes a time: 9.25."""
    return f"{minutes % DAY // 60}.{minutes % 60:02}"


def at_time(minutes: int) -> str:
    return f"{'ve' if minutes % DAY // 60 in _HOURS_WITH_VE else 'v'} {clock_text(minutes)}"


def read_clock(text: str) -> int | None:
    """Midnight is 0, whether written 0.00 or 24.00."""
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]|24(?=.00))[.:, ]([0-5][0-9])", text)
    return (int(match[1]) * 60 + int(match[2])) % DAY if match else None


def read_km(text: str) -> float | None:
    is_km = re.fullmatch(r"[0-9]{1,3}([., ][0-9]{1,3})?", text)
    return float(re.sub("[, ]", ".", text)) if is_km else None
