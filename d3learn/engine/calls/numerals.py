"""Czech numerals in any case form, and figures, read as the groups of digits that they name."""

from functools import lru_cache

from d3learn.engine.calls.words import Words

_THOUSAND = 1000
_HUNDREDS = -1  # "stě", "set": takes its value from the numeral before it
_STA = -2  # the same in "tři sta", but otherwise a case form of "sto"
_LONGEST_NUMERAL = 60

_SMALL = {
    0: "nula nuly nule nulu nulou",
    1: "jedna jeden jedne jednu jednou jednoho jednomu jednom jednim",
    2: "dva dve dvou dvema",
    3: "tri trech trem tremi",
    4: "ctyri ctyr ctyrech ctyrem ctyrmi ctyry styri styry",
    9: "devet deviti",
    10: "deset deseti desiti",
    100: "sto stu stem jednosto",
    _HUNDREDS: "ste set stech stum sty",
    _STA: "sta",
    _THOUSAND: "tisic tisice tisici tisicu tisicum tisicem tisicich",
}
# All their other case forms add -i.
_REGULAR = {
    **{5: "pet", 6: "sest", 7: "sedm sedum", 8: "osm osum", 11: "jedenact", 12: "dvanact"},
    **{13: "trinact", 14: "ctrnact", 15: "patnact", 16: "sestnact", 17: "sedmnact sedumnact"},
    **{18: "osmnact osumnact", 19: "devatenact", 20: "dvacet", 30: "tricet", 40: "ctyricet"},
    **{50: "padesat", 60: "sedesat", 70: "sedmdesat sedumdesat", 80: "osmdesat osumdesat"},
    90: "devadesat",
}
_UNIT_FIRST = {
    **{"jedn": 1, "jeden": 1, "dva": 2, "tri": 3, "ctyri": 4, "ctyry": 4, "pet": 5, "sest": 6},
    **{"sedm": 7, "osm": 8, "devet": 9},
}
_VALUES = {form: value for value, forms in _SMALL.items() for form in forms.split()} | {
    form + ending: value
    for value, forms in _REGULAR.items()
    for form in forms.split()
    for ending in ("", "i")
}
_VALUES |= {
    f"{stem}a{form}": tens + unit  # pětadvacet
    for form, tens in _VALUES.items()
    if 20 <= tens <= 90
    for stem, unit in _UNIT_FIRST.items()
}

_Part = tuple[int | str, bool]  # a numeral's value or a figure, and whether a pause precedes it


def is_numeral(key: str) -> bool:
    return bool(_values(key))


def groups_at(words: Words, start: int) -> tuple[int, list[str]]:
    """Where the number ends, and its groups: "sedmnáct pět set jedna" gives 17 and 501.

    It is read whole and in one way only, so that no part of a wrong number can pass as right.
    There are no groups where the numerals make no number.
    """
    parts: list[_Part] = []
    end = start
    for word in words[start:]:
        if word.key.isascii() and word.key.isdigit() and len(word.key) <= 3:
            parts.append((word.key, word.after_pause))
        elif values := _values(word.key):
            parts += [(value, word.after_pause and not n) for n, value in enumerate(values)]
        else:
            break
        end += 1
    return end, _with_thousands(_groups(_with_hundreds(parts)))


@lru_cache(maxsize=1024)
def _values(key: str) -> tuple[int, ...]:
    """Numerals may be written together: dvacetpět."""
    if len(key) > _LONGEST_NUMERAL:
        return ()
    if key in _VALUES:
        return (_VALUES[key],)
    for cut in range(len(key) - 1, 0, -1):
        if key[:cut] in _VALUES and (rest := _values(key[cut:])):
            return _VALUES[key[:cut]], *rest
    return ()


def _with_hundreds(parts: list[_Part]) -> list[_Part]:
    joined: list[_Part] = []
    for value, pause in parts:
        if value not in (_HUNDREDS, _STA):
            joined.append((value, pause))
        elif joined and isinstance(times := joined[-1][0], int) and 2 <= times <= 9:
            joined[-1] = (times * 100, joined[-1][1])
        elif value == _STA:
            joined.append((100, pause))
        else:
            return []
    return joined


def _groups(parts: list[_Part]) -> list[str]:
    groups: list[int | str] = []
    for value, pause in parts:
        last = groups[-1] if groups else 0
        if isinstance(last, int) and isinstance(value, int) and _continues(last, value, pause):
            groups[-1] = last + value
        else:
            groups.append(value)
    return [str(group) for group in groups]


def _continues(group: int, value: int, pause: bool) -> bool:
    if not 0 < group < _THOUSAND:
        return False
    if group % 100 == 0:
        return 0 < value < 100
    return group % 10 == 0 and group % 100 >= 20 and 0 < value < 10 and not pause


def _with_thousands(groups: list[str]) -> list[str]:
    if str(_THOUSAND) not in groups:
        return groups
    at = groups.index(str(_THOUSAND))
    before, after = groups[:at], groups[at + 1 :]
    rest = "".join(after)
    if len(before) > 1 or len(rest) > 3 or (len(after) > 1 and len(rest) < 3):
        return []
    return [("".join(before) or "1") + rest.zfill(3)]
