"""Questions from a line's facts: a family wherever three facts have three different answers."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from d3learn.courses.line_facts import Fact, Theme, themes_of
from d3learn.engine.line import Line
from d3learn.questions.family import CASES, LETTERS, Case, Family, Options
from d3learn.questions.question import Kind, Option, Question


@dataclass(frozen=True)
class Draft:
    """Three facts make a family. One makes a single question, with `wrong` beside its answer."""

    words: str
    facts: tuple[Fact, ...]
    wrong: tuple[str, ...] = ()

    def questions(self, line: Line, code: str) -> list[Question]:
        if not self.wrong:
            return self._family(line, code).questions()
        (fact,) = self.facts
        options = [
            Option(text=text, why="Údaje o trati říkají něco jiného.") for text in self.wrong
        ]
        options.append(Option(text=fact.answer, correct=True))
        return [
            Question(
                id=code,
                kind=Kind.SINGLE,
                text=_asked(line, fact),
                options=tuple(sorted(options, key=lambda option: option.text)),
                explanation=_because(fact),
            )
        ]

    def _family(self, line: Line, code: str) -> Family:
        keyed = list(zip(LETTERS, self.facts, strict=True))
        cases = [
            Case(text=_asked(line, fact), key=key, fact=fact.subject, because=_because(fact))
            for key, fact in keyed
        ]
        options = Options(**{key: fact.answer for key, fact in keyed})
        return Family(id=code, options=options, cases=tuple(cases))


def drafts_for(line: Line, asked: Collection[str] = ()) -> list[Draft]:
    """Enough to ask every fact whose id is not among those already `asked`."""
    return [draft for theme in themes_of(line) for draft in _drafts(theme, set(asked))]


def answers_on(line: Line) -> dict[str, str]:
    return {fact.id: fact.answer for theme in themes_of(line) for fact in theme.facts}


def _drafts(theme: Theme, asked: set[str]) -> Iterator[Draft]:
    by_answer: dict[str, list[Fact]] = defaultdict(list)
    for fact in theme.facts:
        by_answer[fact.answer].append(fact)
    if len(by_answer) < CASES:
        for fact in theme.facts:
            wrong = [a for a in dict.fromkeys([*by_answer, *theme.others]) if a != fact.answer]
            if fact.id not in asked and len(wrong) >= CASES - 1:
                yield Draft(theme.words, (fact,), tuple(wrong[: CASES - 1]))
        return

    def waiting(facts: list[Fact]) -> list[Fact]:
        return [fact for fact in facts if fact.id not in asked]

    while waiting(theme.facts):
        fullest = sorted(by_answer.values(), key=lambda facts: -len(waiting(facts)))[:CASES]
        # A fact that is asked already may still be a twin.
        twins = sorted(((waiting(facts) or facts)[0] for facts in fullest), key=theme.facts.index)
        asked.update(fact.id for fact in twins)
        yield Draft(theme.words, tuple(twins))


def _asked(line: Line, fact: Fact) -> str:
    return f"Trať {line.name}. {fact.question}"


def _because(fact: Fact) -> str:
    return f"Podle údajů o trati ({fact.subject}): {fact.answer}"
