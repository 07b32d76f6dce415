"""What someone who knows nothing of D3 would score on a blueprint's pool, and by which cues."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sqlmodel import Session

from d3learn.exams.pool import Pool
from d3learn.exams.stocking import stock
from d3learn.exams.supply import Supply
from d3learn.questions.guessing import CUES, Guessing, measure_cues
from d3learn.questions.question import Kind, Question
from d3learn.questions.word_guesser import telling_words
from d3learn.storage.database import remembered

MAX_SCORE = 38.0  # per cent, for the guesser that learns words
CLEAR_ADVANTAGE = 5.0  # percentage points over chance
KEPT = 64  # measurements in a process


@dataclass(frozen=True)
class Group:
    """The single-choice questions of one origin."""

    label: str
    count: int
    guessing: Guessing
    right_words: list[str]
    wrong_words: list[str]

    @property
    def cues(self) -> dict[str, float]:
        """Those that clearly beat chance, the best first."""
        scores, bar = self.guessing.scores, self.guessing.chance + CLEAR_ADVANTAGE
        best_first = sorted(scores, key=scores.__getitem__, reverse=True)
        return {CUES[name]: scores[name] for name in best_first if scores[name] > bar}


@dataclass(frozen=True)
class Guessability:
    groups: list[Group]
    paper: Guessing  # each group weighed by its share of a paper

    @property
    def too_easy(self) -> bool:
        return self.paper.best > self.paper.chance + CLEAR_ADVANTAGE


def guessability_of(db: Session, supply: Supply, pool: Pool) -> Guessability:
    known: dict[int, Guessability] = remembered(db, "guessability")
    generators = [source.unit for source in supply.generators]
    key = hash((*supply.questions, None, *pool.written, *generators, repr(supply.plan)))
    if (found := known.get(key)) is None:
        if len(known) >= KEPT:
            known.clear()
        found = known[key] = measure_pool(supply, pool)
    return found


def measure_pool(supply: Supply, pool: Pool) -> Guessability:
    plan, local = supply.plan, {e.version_id for e in supply.entries if not e.model_written}
    weights, members = defaultdict[str, float](float), defaultdict[str, list[Question]](list)

    def add(label: str, questions: Sequence[Question], weight: float) -> None:
        if singles := [question for question in questions if question.kind is Kind.SINGLE]:
            members[label] += singles
            weights[label] += weight

    spread = (plan.question_count - plan.generated_count - plan.pnd3_count) / max(
        len(pool.written) - len(pool.pnd3), 1
    )
    for first in pool.written:
        cases = [supply.questions[case] for case in pool.cases([first])]
        if first in pool.pnd3:
            add("Otázky k PND3", cases, plan.pnd3_count / len(pool.pnd3))
        elif first in local:
            add("Vlastní, upravené a importované otázky", cases, spread)
        else:
            add("Dodané rodiny" if cases[0].family else "Dodané samostatné otázky", cases, spread)
    if supply.generators:
        made = stock(Pool(), supply.generators, supply.layout, "guessing").unsaved
        add("Generované otázky", list(made.values()), plan.generated_count)
    seen = list(supply.questions.values())
    groups = [
        Group(label, len(questions), measure_cues(questions, seen), *telling_words(questions))
        for label, questions in members.items()
    ]
    return Guessability(groups, _weighed(groups, weights))


def _weighed(groups: Sequence[Group], weights: Mapping[str, float]) -> Guessing:
    def mean(score: Callable[[Guessing], float]) -> float:
        total = sum(score(group.guessing) * weights[group.label] for group in groups)
        return total / (sum(weights.values()) or 1)

    def cue(name: str) -> float:
        return mean(lambda guessing: guessing.scores[name])

    return Guessing(mean(lambda guessing: guessing.chance), {name: cue(name) for name in CUES})
