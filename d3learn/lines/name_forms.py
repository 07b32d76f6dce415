"""Guess the three forms in which a call names a place: "v Javorci", "z Javorce", "do Javorce".

The ending of a Czech place name does not always tell its gender or number, so this is only ever
a suggestion, which an officer corrects.
"""

import re
from enum import Enum, auto
from typing import NamedTuple


class NameForms(NamedTuple):
    at: str
    from_: str
    to: str


class _Gender(Enum):
    MASCULINE = auto()  # the neuter declines its adjectives alike
    FEMININE = auto()
    PLURAL = auto()


_M, _F, _P = _Gender
# The first pattern that ends the noun is replaced by the locative and by the genitive.
_NOUNS = [
    ("(?<=^v)es", "si", "si", _F),
    ("(?<=^dv)ůr", "oře", "ora", _M),
    ("(?<=^d)ůl", "ole", "olu", _M),
    ("(?<=^lázn)ě", "ích", "í", _P),
    ("(?<=^hor)y", "ách", "", _P),
    ("(?<=išt)ě", "i", "ě", _M),
    ("(?:(?<=[^a]nic)|(?<=střic))e", "i", "e", _F),
    ("(?<=ic)e", "ích", "", _P),
    ("(?<=[aáeéěiíoóuůyý][kh])y", "ách", "", _P),
    ("ky", "kách", "ek", _P),
    ("y", "ech", "", _P),
    ("á", "é", "é", _F),
    ("[éý]", "ém", "ého", _M),
    ("í", "í", "í", _M),
    ("ka", "ce", "ky", _F),
    ("cha", "še", "chy", _F),
    ("ha", "ze", "hy", _F),
    ("ra", "ře", "ry", _F),
    ("(?<=[lsz])a", "e", "y", _F),
    ("a", "ě", "y", _F),
    ("(?<=[kh])o", "u", "a", _M),
    ("(?<=[lsz])o", "e", "a", _M),
    ("o", "ě", "a", _M),
    ("e", "i", "e", _F),
    ("ě", "i", "ě", _F),
    ("ec", "ci", "ce", _M),
    ("ek", "ku", "ku", _M),
    ("e?ň", "ni", "ně", _F),
    ("ť", "ti", "tě", _F),
    ("(?<=[cčjřšž])", "i", "e", _M),
    ("(?:(?<=ov)|(?<=[íý]n)|(?<=ýr)|(?<=ejn))", "ě", "a", _M),
    ("(?<=[kghr])", "u", "u", _M),
    ("(?<=[lsz])", "e", "u", _M),
    ("(?<=[bdfmnptv])", "ě", "u", _M),
]
_ADJECTIVES = {_M: ("ém", "ého"), _F: ("é", "é"), _P: ("ých", "ých")}
_SOFT_ADJECTIVES = {_M: ("ím", "ího"), _F: ("í", "í"), _P: ("ích", "ích")}
_LINESIDE = {
    "vlečka": ("vlečce", "vlečky", "vlečku"),
    "nákladiště": ("nákladišti",) + ("nákladiště",) * 2,
}
_CLUSTER = "[sšzž][^aáeéěiíoóuúůyýrl]|zl|dv|tř|mš|lh"


def suggest_forms(name: str) -> NameForms:
    first, _, rest = name.partition(" ")
    if forms := _LINESIDE.get(first.lower()):
        at, from_, to = (f"{form} {rest}".strip() for form in forms)
        return NameForms(f"na {at}", f"z {from_}", f"na {to}")
    parts = [_decline(part) for part in name.split("-")]
    locative, genitive = ("-".join(case) for case in zip(*parts, strict=True))
    v = "ve" if re.match(f"[vf]|{_CLUSTER}", name.lower()) else "v"
    z = "ze" if re.match("[sšzž]|dv|tř|mš|vs|vš|lh", name.lower()) else "z"
    return NameForms(f"{v} {locative}", f"{z} {genitive}", f"do {genitive}")


def _decline(phrase: str) -> tuple[str, str]:
    """What follows the capitalised words ("nad Bečvou", "město", "II") stays as it is."""
    words = phrase.split(" ")
    count = next((n for n, word in enumerate(words) if n and not word.istitle()), len(words))
    head, tail = words[:count], words[count:]
    locative, genitive, gender = _noun(head[-1])
    forms = [_attribute(word, gender) for word in head[:-1]] + [(locative, genitive)]
    locatives, genitives = zip(*forms, strict=True)
    return " ".join([*locatives, *tail]), " ".join([*genitives, *tail])


def _noun(word: str) -> tuple[str, str, _Gender]:
    for ending, locative, genitive, gender in _NOUNS:
        if found := re.search(f"{ending}$", word, re.IGNORECASE):
            stem = word[: found.start()]
            return stem + locative, stem + genitive, gender
    return word, word, _M


def _attribute(word: str, gender: _Gender) -> tuple[str, str]:
    if not word.endswith(("ý", "á", "é", "í")):
        return _noun(word)[:2]
    if word.endswith("á"):
        gender = _F
    locative, genitive = (_SOFT_ADJECTIVES if word.endswith("í") else _ADJECTIVES)[gender]
    return word[:-1] + locative, word[:-1] + genitive
