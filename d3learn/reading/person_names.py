"""Names as personnel lists write them: with academic titles, and often in one cell."""

import re
from collections.abc import Iterable

from d3learn.czech import fold

_TITLES = (
    "Bc BcA Ing Mgr MgA MUDr MDDr MVDr JUDr PhDr RNDr PharmDr ThDr ThLic PaedDr RSDr PhMr Dr "
    "PhD ThD CSc DrSc DSc DiS MBA MPA MSc BSc BBA DBA LLM"
)
_UNDOTTED = {spelling for title in _TITLES.split() for spelling in (title, title.upper())}
_DOTTED = {*_TITLES.lower().split(), "doc", "prof", "arch", "dipl", "tech", "akad", "hc"}
_IN_PARTS = re.compile(r"\b(?:Ph\. ?D|Th\. ?D|LL\. ?M|h\. ?c)\b\.?", re.IGNORECASE)
_WORD = re.compile(r"[^\s,.]+\.?|,")
_SUFFIXES = ("ml.", "st.", "jr.", "sr.")
_COMMON_FIRST_NAMES = (
    "adam ales antonin bohumil bohuslav dalibor daniel david dominik dusan filip frantisek ivan "
    "ivo jakub jan jaromir jaroslav jindrich jiri josef jozef kamil karel ladislav leos libor "
    "lubomir lubos ludek lukas marcel marek marian martin matej michael michal milan milos "
    "miloslav miroslav oldrich ondrej ota otakar patrik pavel peter petr radek radim radomir rene "
    "richard robert roman rostislav rudolf stanislav stepan tomas vaclav viktor vit vitezslav "
    "vladimir vladislav vlastimil vojtech zbynek zdenek alena andrea aneta anna barbora blanka "
    "bozena dagmar dana daniela eliska eva gabriela hana helena ida ilona irena iva ivana iveta "
    "jana jarmila jaroslava jirina jitka karolina katerina klara kristyna lenka libuse lucie "
    "ludmila marcela maria marie marketa marta martina michaela milada milena miroslava monika "
    "nikola olga pavla pavlina petra radka renata romana simona sarka tereza vera veronika "
    "vlasta zdenka zuzana"
)
_FIRST_NAMES = frozenset(_COMMON_FIRST_NAMES.split())


def without_titles(name: str) -> str:
    """Whatever has no title, or nothing else, stays as it is."""
    if name.isalpha():
        return name
    words = _WORD.findall(_IN_PARTS.sub(" PhD ", name))
    kept = [word for word in words if not _is_title(word)]
    if len(kept) == len(words):
        return name
    text = " ".join(word for word in kept if word != "et").replace(" ,", ",")
    return text.strip(" ,") or name


def _is_title(word: str) -> bool:
    return word[:-1].lower() in _DOTTED if word.endswith(".") else word in _UNDOTTED


def surname_leads(names: Iterable[str]) -> bool | None:
    """By most of the names that give a sign of it."""
    votes = 0
    for name in names:
        if len(words := _words(without_titles(name))) > 1:
            votes += _surname_signs(words[0]) - _surname_signs(words[-1])
    return votes > 0 if votes else None


def _surname_signs(word: str) -> int:
    is_surname = word.lower().endswith(("á", "ý")) + word.isupper()
    return is_surname - (fold(word) in _FIRST_NAMES)


def _words(name: str) -> list[str]:
    words = re.sub(" ?- ?", "-", name).replace(",", " ").split()
    return [word for word in words if word.lower() not in _SUFFIXES]


def split_name(name: str, surname_first: bool) -> tuple[str, str] | None:
    """First name and surname. A word between them goes with the surname, unless it is a common
    first name."""
    suffixes = [word for word in name.replace(",", " ").split() if word.lower() in _SUFFIXES]
    before, _, after = map(_words, name.partition(","))
    words = [word for word in _words(name) if not word.endswith(".")]
    if before and after and surname_first:
        return " ".join(after), " ".join(before + suffixes)
    if len(words) < 2:
        return None
    inwards = words[::-1] if surname_first else words
    count = 1
    while count < len(words) - 1 and fold(inwards[count]) in _FIRST_NAMES:
        count += 1
    if surname_first:
        return " ".join(words[-count:]), " ".join(words[:-count] + suffixes)
    return " ".join(words[:count]), " ".join(words[count:] + suffixes)
