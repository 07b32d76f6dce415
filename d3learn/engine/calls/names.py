"""The names on a line, recognised in any case form."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from d3learn.engine.calls.words import Words, keys_of
from d3learn.engine.line import Line

# Noun and adjective endings, without diacritics.
_ENDINGS = (
    *("", "a", "e", "i", "o", "u", "y", "ou", "em", "im", "ym", "am", "um", "ach", "ech", "ich"),
    *("ych", "ami", "emi", "imi", "ymi", "eho", "iho", "emu", "imu", "ovi"),
)


@dataclass(frozen=True)
class _Form:
    name: str
    keys: tuple[str, ...]
    stems: tuple[frozenset[str], ...]


def names_at(words: Words, start: int, line: Line) -> Iterator[tuple[int, str]]:
    """Each name that begins at this word, with where it ends.

    A form from the line's data wins over a guessed ending, so that Lipov and Lipová stay apart.
    """
    exact: dict[tuple[int, str], None] = {}
    guessed: dict[tuple[int, str], None] = {}
    for form in _forms(line):
        end = start + len(form.keys)
        typed = tuple(word.key for word in words[start:end])
        if typed == form.keys:
            exact[end, form.name] = None
        elif end <= len(words) and all(map(_declines, typed, form.stems)):
            guessed[end, form.name] = None
    yield from exact
    taken = {end for end, _ in exact}
    yield from (found for found in guessed if found[0] not in taken)


def _declines(key: str, stems: frozenset[str]) -> bool:
    return not stems.isdisjoint(_stems(key))


@lru_cache(maxsize=1024)
def _stems(key: str) -> frozenset[str]:
    cut = (key.removesuffix(ending) for ending in _ENDINGS)
    return frozenset({key, *(stem for stem in cut if len(stem) >= 2)})


@lru_cache(maxsize=16)
def _forms(line: Line) -> tuple[_Form, ...]:
    spellings = {post.name: [keys_of(post.name)] for post in line.keeper_posts}
    for named in (*line.places, *line.sidings):
        declined = (keys_of(form)[1:] for form in (named.at, named.from_, named.to))
        spellings[named.name] = [keys_of(named.name), *declined]
    forms = []
    for name, spelled in spellings.items():
        for keys in filter(None, dict.fromkeys(spelled)):
            alike = [other for other in spelled if len(other) == len(keys)]
            columns = zip(*alike, strict=True)
            stems = tuple(frozenset[str]().union(*map(_stems, column)) for column in columns)
            forms.append(_Form(name, keys, stems))
    return tuple(forms)
