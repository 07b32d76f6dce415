"""A date as Czech people and their spreadsheets write it."""

import re
from datetime import date, timedelta

from d3learn.czech import fold
from d3learn.refusal import Refusal

_MONTH_NAMES = (
    "leden ledna, unor unora, brezen brezna, duben dubna, kveten kvetna, cerven cervna, "
    "cervenec cervence, srpen srpna, zari, rijen rijna, listopad listopadu, prosinec prosince"
)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_MONTHS = {
    name: month
    for month, names in enumerate(_MONTH_NAMES.split(","), 1)
    for name in [*names.split(), _ROMAN[month - 1], f"{month}", f"{month:02}"]
}
_TIME = r"(?:[ t]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-./]?(\d\d)[-./]?(\d\d){_TIME}")
_DAY_FIRST = re.compile(rf"(\d{{1,2}}) ?([-./ ]) ?(\d{{1,2}}|[a-z]+) ?[-./ ] ?(\d{{2,4}}){_TIME}")
_EXCEL_EPOCH = date(1899, 12, 30)
_FIRST_YEAR, _LAST_YEAR = 1990, 2100


def read_date(text: str, where: str = "") -> date:
    plain = " ".join(fold(text[:100]).split())

    def refusal(fault: str) -> Refusal:
        return Refusal(f"„{text[:40].strip()}“ {fault}. Pište datum jako 21. 12. 2026.", where)

    if re.fullmatch(r"[2-6]\d{4}", plain):  # a date cell that lost its format: 1954 to 2091
        return _EXCEL_EPOCH + timedelta(int(plain))
    if found := _YEAR_FIRST.fullmatch(plain):
        year, month, day = map(int, found.groups())
    elif (found := _DAY_FIRST.fullmatch(plain)) and found[3] in _MONTHS:
        year, month, day = int(found[4]), _MONTHS[found[3]], int(found[1])
        if len(found[4]) < 4:
            raise refusal("nemá celý letopočet")
        if found[2] == "/" and found[3].isdigit() and day <= 12 and day != month:
            raise refusal("lze číst česky i americky")
    else:
        raise refusal("není datum")
    try:
        return date(year, month, day)
    except ValueError as error:
        raise refusal("v kalendáři není") from error


def read_likely_date(text: str) -> date:
    """A year far from ours is a slip of the hand, and counting days from it could overflow."""
    if not _FIRST_YEAR <= (day := read_date(text)).year <= _LAST_YEAR:
        raise Refusal(f"Rok musí být mezi {_FIRST_YEAR} a {_LAST_YEAR}.")
    return day
