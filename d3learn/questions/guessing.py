"""How well someone who knows nothing would do, and which questions repeat each other."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import fuzz, process

from d3learn.czech import fold
from d3learn.questions.question import Kind, Question
from d3learn.questions.word_guesser import WordGuesser

MAX_ADVANTAGE = 7.0  # percentage points over chance
DUPLICATE_SIMILARITY = 90
LEARNED = "learned_words"

_ABSOLUTES = {"vzdy", "nikdy", "pouze"}


@lru_cache(maxsize=50_000)
def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"\w+", fold(text)))


def _opens_alone(question: Question, index: int) -> bool:
    """The lone "Ne" among two "Ano"."""
    openings = [re.split(r"\W", fold(option.text))[0] for option in question.options]
    return openings.count(openings[index]) == 1


# A strategy scores each option, picks the best, and breaks ties at random.
Strategy = Callable[[Question, int], float]
STRATEGIES: dict[str, Strategy] = {
    "longest": lambda q, i: len(q.options[i].text),
    "shortest": lambda q, i: -len(q.options[i].text),
    "first": lambda q, i: i == 0,
    "second": lambda q, i: i == 1,
    "last": lambda q, i: i == len(q.options) - 1,
    "most_shared_words": lambda q, i: len(_words(q.options[i].text) & _words(q.text)),
    "odd_opening": _opens_alone,
    "avoid_absolutes": lambda q, i: not _words(q.options[i].text) & _ABSOLUTES,
}
# What each strategy that survives shuffling looks for, as an examiner is told.
CUES = {
    LEARNED: "slova, která ve správných odpovědích bývají",
    "longest": "nejdelší možnost",
    "shortest": "nejkratší možnost",
    "most_shared_words": "možnost, která nejvíc opakuje zadání",
    "odd_opening": "možnost, která začíná jinak než ostatní",
    "avoid_absolutes": "možnost bez slov „vždy“, „nikdy“ a „pouze“",
}


@dataclass(frozen=True)
class Guessing:
    """Expected scores in per cent."""

    chance: float
    scores: dict[str, float]

    @property
    def best(self) -> float:
        return max(self.chance, *self.scores.values())

    @property
    def too_good(self) -> list[str]:
        return [name for name, score in self.scores.items() if score - self.chance > MAX_ADVANTAGE]


def measure_guessing(
    questions: Sequence[Question], strategies: Mapping[str, Strategy] = STRATEGIES
) -> Guessing:
    singles = [question for question in questions if question.kind is Kind.SINGLE]

    def score(strategy: Strategy) -> float:
        return 100 * sum(_expected(strategy, q) for q in singles) / max(len(singles), 1)

    return Guessing(score(lambda q, i: 0), {name: score(way) for name, way in strategies.items()})


def measure_cues(questions: Sequence[Question], seen: Iterable[Question]) -> Guessing:
    """With the options shuffled, for a guesser who has practised on the questions `seen`."""
    strategies = {LEARNED: WordGuesser(seen).liking} | STRATEGIES
    return measure_guessing(questions, {name: strategies[name] for name in CUES})


def _expected(strategy: Strategy, question: Question) -> float:
    scores = [strategy(question, index) for index in range(len(question.options))]
    picked = [o for o, score in zip(question.options, scores, strict=True) if score == max(scores)]
    return sum(option.correct for option in picked) / len(picked)


def near_duplicates(questions: Sequence[Question]) -> Iterator[tuple[Question, Question]]:
    """Pairs that ask nearly the same and want nearly the same answer, other than twins."""
    texts = [fold(f"{question.text} {_key_text(question)}") for question in questions]
    for index, text in enumerate(texts):
        for _, _, earlier in process.extract(
            text, texts[:index], scorer=fuzz.ratio, score_cutoff=DUPLICATE_SIMILARITY
        ):
            if not questions[index].family or questions[index].family != questions[earlier].family:
                yield questions[earlier], questions[index]


def _key_text(question: Question) -> str:
    right = [option.text for option in question.options if option.correct]
    return " ".join([*(right or question.choices), question.answer])
