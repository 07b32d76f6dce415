"""From a generator and a line to a family whose keys the engine's rules have given."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from random import Random

from d3learn.czech import listing
from d3learn.engine.exploring.moves import Umpire
from d3learn.engine.line import Line
from d3learn.engine.state import State
from d3learn.questions.family import CASES, LETTERS, Case, Family, Letter, Options
from d3learn.questions.generators.generator import Answer, Generator, Twin
from d3learn.questions.generators.staging import sites
from d3learn.questions.question import Question
from d3learn.questions.renumbering import renumbered
from d3learn.questions.situations.parts import Stage
from d3learn.questions.situations.playing import UMPIRE, lawfully_after
from d3learn.refusal import Refusal
from d3learn.rulebook.citing import from_rules

GENERATOR_PREFIX = "generator-"
_PROBING_SEED = 0


@lru_cache(maxsize=2048)
def suits(generator: Generator, line: Line) -> bool:
    """Whether all three outcomes can be staged on the line. If so, every seed gives twins."""
    return any(_family(generator, stage) for stage in stages(generator, line, _PROBING_SEED))


def twins(generator: Generator, line: Line, seed: int) -> list[Question]:
    """Three cases with the same three options, each of which is the key of one."""
    for stage in chain(stages(generator, line, seed), stages(generator, line, _PROBING_SEED)):
        if family := _family(generator, stage):
            return [renumbered(case, from_rules()) for case in family.questions()]
    raise Refusal(f"Otázku „{generator.title}“ nelze na trati {line.name} sestavit.")


def stages(generator: Generator, line: Line, seed: int) -> Iterator[Stage]:
    """Every place and direction, in the order that the seed gives."""
    chance = Random(f"{generator.id} {seed}")
    return sites(line, 2 * chance.randrange(8700, 8990), chance)


def key_of(twin: Twin, umpire: Umpire = UMPIRE) -> Letter | None:
    """The one lawful answer that asks least. None if the rules leave none, or a tie."""
    burdens = {
        letter: answer.burden
        for letter, answer in zip(LETTERS, twin.answers, strict=True)
        if _is_lawful(twin.state, answer, umpire)
    }
    least = [letter for letter, burden in burdens.items() if burden == min(burdens.values())]
    return least[0] if len(least) == 1 else None


def _is_lawful(state: State, answer: Answer, umpire: Umpire) -> bool:
    after = lawfully_after(state, answer.steps, umpire)
    return after is not None and all(lawfully_after(after, [step], umpire) for step in answer.then)


def _family(generator: Generator, stage: Stage) -> Family | None:
    try:
        staged = generator.stage(stage, generator.seat)
    except Refusal:
        return None
    cases = [_case(twin, key) for twin in staged if (key := key_of(twin))]
    if len({case.key for case in cases}) < CASES:
        return None
    ((a, b, c),) = {tuple(answer.text for answer in twin.answers) for twin in staged}
    return Family(
        id=GENERATOR_PREFIX + generator.id,
        seats=(generator.seat,),
        options=Options(a=a, b=b, c=c),
        cases=tuple(cases),
    )


def _case(twin: Twin, key: Letter) -> Case:
    lesson = twin.lesson
    return Case(
        text=twin.text,
        key=key,
        fact=lesson.fact,
        because=f"Čl. {listing(lesson.articles)}: {lesson.because}",
        articles=lesson.articles,
        exhibit=twin.exhibit,
    )
