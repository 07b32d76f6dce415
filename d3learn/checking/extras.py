"""What stands beside lessons and questions: the glossary, diagrams, search aids, lines, drills."""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial

from d3learn.engine.scenarios.shipped import read_scenario
from d3learn.engine.shipped_lines import shipped_line
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.diagrams import load_diagrams
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.glossary import load_glossary
from d3learn.search.vernacular import load_phrasings, load_synonyms
from d3learn.shipped import content_files, place_of


def extras_problems(edition: Edition, topics: Collection[str]) -> Iterator[Problem]:
    def taught(named: Iterable[str], file: str) -> None:
        if unknown := sorted(set(named) - set(topics)):
            raise Refusal(f"Téma „{unknown[0]}“ neexistuje.", f"content/{edition.id}/{file}")

    checks: list[Callable[[], object]] = [
        lambda: load_glossary(edition),
        lambda: load_synonyms(edition),
        lambda: taught(load_phrasings(edition), "phrasings.yaml"),
        lambda: taught((t for d in load_diagrams(edition) for t in d.topics), "diagrams.yaml"),
        *(partial(shipped_line, path.stem) for path in content_files("lines/*.yaml")),
        *(
            partial(read_scenario, path.read_bytes(), place_of(path))
            for path in edition.files("scenarios/*.yaml")
        ),
    ]
    for check in checks:
        try:
            check()
        except Refusal as refusal:
            yield from refusal.problems
