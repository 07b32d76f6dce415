"""The tables of a personnel list: where each starts, and what its columns hold."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

from d3learn.czech import listing
from d3learn.reading.grid import Grid, Line
from d3learn.reading.people_columns import HEADINGS, LABELS, UNREAD, WHOLE_NAMES
from d3learn.reading.person_names import without_titles
from d3learn.reading.tables import HEADER_WITHIN, continues, plain_name
from d3learn.refusal import Problem, Refusal

MAX_COLUMNS = 500
MAX_TABLES = 2_000
UNHEADED = re.compile(r"sloupec\d+")  # a column's label, as a plain name, where it has no heading

Mapped = Mapping[str, str]  # a column's key or UNREAD, by the plain name of its heading


@dataclass(frozen=True)
class Table:
    grid: Grid
    mapped: Mapped
    header: Line
    body: list[Line]
    above: list[Line]

    @property
    def where(self) -> str:
        return self.grid.place(self.header[0]) if self.header[0] else self.grid.where

    @cached_property
    def labels(self) -> list[str]:
        """One for each column, no two alike."""
        width = max(len(cells) for _, cells in [self.header, *self.body])
        labels, seen = [], Counter[str]()
        for at, heading in enumerate(self.header[1] + [""] * (width - len(self.header[1]))):
            label = " ".join(heading[:99].split())
            label = label if plain_name(label) else f"Sloupec {at + 1}"
            seen[name := plain_name(label)] += 1
            labels.append(f"{label} ({seen[name]})" if seen[name] > 1 else label)
        return labels

    def values(self, at: int) -> Iterator[str]:
        return (cells[at] for _, cells in self.body if at < len(cells) and cells[at])

    @cached_property
    def claims(self) -> dict[str, list[int]]:
        """For each key the columns with the best claim to it. Several are a question."""
        found: dict[str, list[tuple[int, int]]] = {}
        for at, label in enumerate(self.labels):
            if meaning := _meaning(label, self.mapped):
                found.setdefault(meaning[0], []).append((meaning[1], at))
        claims = {}
        for key, ranked in found.items():
            best = min(ranked)[0]
            claims[key] = [at for rank, at in ranked if rank == best or best < 0]
        return claims

    @cached_property
    def positions(self) -> dict[str, int]:
        """Of the columns that are read: the name in two, or else in one."""
        found = {key: columns[0] for key, columns in self.claims.items()}
        names = {key: found.pop(key) for key in ("first_name", "last_name") if key in found}
        wholes = [(key, found.pop(key)) for key in WHOLE_NAMES if key in found]
        if len(names) < 2 and wholes:
            return found | dict(wholes[:1])
        if list(names) == ["first_name"]:
            spaced = [" " in without_titles(name) for name in self.values(names["first_name"])]
            if 2 * sum(spaced) > len(spaced):
                return found | {"whole_name": names["first_name"]}
        return found | names

    @cached_property
    def questions(self) -> list[Problem]:
        """What has to be mapped before the table can be read."""
        messages = [
            f"Údaj „{LABELS[key]}“ je v záhlaví dvakrát: {self._quoted(columns)}."
            for key, columns in self.claims.items()
            if len(columns) > 1 and columns[0] in self.positions.values()
        ]
        has_whole = any(key in self.positions for key in WHOLE_NAMES)
        needed = [*([] if has_whole else ["first_name", "last_name"]), "card_number", "job"]
        if missing := [f"„{LABELS[key]}“" for key in needed if key not in self.positions]:
            noun = "sloupec" if len(missing) == 1 else "sloupce"
            others = f" Nepřiřazeno zůstává: {self._quoted(self.unread)}." if self.unread else ""
            messages.append(f"V záhlaví tabulky chybí {noun} {listing(missing)}.{others}")
        return [Problem(message, self.where) for message in messages]

    @cached_property
    def unread(self) -> list[int]:
        filled = {at for _, cells in self.body for at, cell in enumerate(cells) if cell}
        return sorted(filled - set(self.positions.values()))

    def _quoted(self, columns: Sequence[int]) -> str:
        more = ["další"] if columns[20:] else []
        return listing([*(f"„{self.labels[at]}“" for at in columns[:20]), *more])


def tables_in(grids: Sequence[Grid], mapped: Mapped) -> list[Table]:
    tables: list[Table] = []
    for grid in grids:
        if not grid.lines:
            continue
        if any(any(cells[MAX_COLUMNS:]) for _, cells in grid.lines):
            raise Refusal(f"Seznam má více než {MAX_COLUMNS} sloupců.", grid.where)
        grid = replace(grid, lines=[(line, cells[:MAX_COLUMNS]) for line, cells in grid.lines])
        if headed := list(_headed(grid, mapped)):
            tables += headed
        elif tables and continues(grid, tables[-1].header):
            tables.append(Table(grid, mapped, (0, tables[-1].header[1]), grid.lines, []))
        else:
            tables.append(_likeliest(grid, mapped))
    return tables


def _meaning(heading: str, mapped: Mapped) -> tuple[str, int] | None:
    """A key, and a rank that is negative if somebody has chosen it."""
    if mapped and (key := mapped.get(plain_name(heading[:120]))):
        return None if key == UNREAD else (key, -1)
    return HEADINGS.meaning(heading)


def _is_known(heading: str, mapped: Mapped) -> bool:
    return bool(heading and (HEADINGS.meaning(heading) or plain_name(heading[:120]) in mapped))


def _score(cells: list[str], mapped: Mapped) -> int:
    return sum(_is_known(cell, mapped) for cell in set(cells))


def _has_numbers(cells: list[str]) -> bool:
    return any(cell[-1:].isdigit() for cell in cells)


def _headed(grid: Grid, mapped: Mapped) -> Iterator[Table]:
    """A report repeats its header on each page, and a sheet may hold several tables."""
    lines, heads, index = grid.lines, list[tuple[int, int, list[str]]](), 0
    while index < len(lines):
        height = 1
        if index < HEADER_WITHIN or not _has_numbers(lines[index][1]):
            cells, rows = _header_at(lines, index, mapped)
            if _score(cells, mapped) > 2:
                heads.append((index, height := rows, cells))
        if len(heads) > MAX_TABLES:
            raise Refusal("List má více než 2 000 záhlaví.", grid.where)
        index += height
    ends = [start for start, _, _ in heads[1:]] + [len(lines)]
    for (start, height, cells), end in zip(heads, ends, strict=False):
        above = lines[:start] if start == heads[0][0] else []
        yield Table(grid, mapped, (lines[start][0], cells), lines[start + height : end], above)


def _likeliest(grid: Grid, mapped: Mapped) -> Table:
    """With few known headings, the header is the first row that is about as wide as the rest."""
    lines = grid.lines
    heads = [_header_at(lines, at, mapped) for at in range(min(len(lines), HEADER_WITHIN))]
    widths = [len(set(cells) - {""}) for cells, _ in heads]
    wide = [at for at, width in enumerate(widths) if 5 * width >= 3 * max(widths)]
    start = max(wide, key=lambda at: _score(heads[at][0], mapped))
    cells, height = heads[start]
    if not _score(cells, mapped) and any(re.search(r"\d{3}|^\d+$", cell) for cell in cells):
        return Table(grid, mapped, (0, []), lines[start:], lines[:start])
    return Table(grid, mapped, (lines[start][0], cells), lines[start + height :], lines[:start])


def _header_at(lines: list[Line], index: int, mapped: Mapped) -> tuple[list[str], int]:
    """The headings, and whether they take one row or two."""
    upper = lines[index][1]
    if index + 1 == len(lines) or _has_numbers(lower := lines[index + 1][1]):
        return upper, 1
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    joined = list(_joined(pairs, mapped))
    above, below, both = (_score(cells, mapped) for cells in (upper, lower, joined))
    is_new = any(
        (heading != a or b.startswith("(")) and _is_known(heading, mapped)
        for heading, (a, b) in zip(joined, pairs, strict=True)
    )
    interlock = any(a and not b for a, b in pairs) and any(b and not a for a, b in pairs)
    is_wide = min(sum(map(bool, upper)), sum(map(bool, lower))) > 1
    gains = both > below and (both > above or (is_new and both == above) or 1 < below < above)
    is_merged = interlock and is_wide and both >= above and (above > 0 or below == 0)
    return (joined, 2) if gains or is_merged else (upper, 1)


def _joined(pairs: list[tuple[str, str]], mapped: Mapped) -> Iterator[str]:
    """A merged cell has its text in its first row and column only."""
    group = ""
    for upper, lower in pairs:
        group = upper or (group if lower else "")
        if not lower or lower.startswith("("):
            yield upper
        else:
            whole = f"{group} {lower}".strip()
            readings = (whole, lower, f"{lower} {group}")
            yield next((each for each in readings if _is_known(each, mapped)), whole)
