"""Written questions: complete, within the edition, and no gift to a guesser."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence

from d3learn.czech import fold, number
from d3learn.questions.guessing import Guessing, near_duplicates
from d3learn.questions.question import Kind, Question
from d3learn.refusal import Problem
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.scope import topic_label

MIN_QUESTIONS_PER_TOPIC = 2

_CATCH_ALL = re.compile(r"\b(vse|vsechny|nic z|zadna z) (vyse )?uveden")


def question_problems(
    banks: Mapping[str, Sequence[Question]], topics: Collection[str]
) -> Iterator[Problem]:
    places: dict[str, str] = {}
    for file, questions in banks.items():
        for question in questions:
            where = f"{file}, {question.id}"
            yield from (Problem(fault, where) for fault in _faults(question, topics))
            if question.id in places:
                yield Problem(f"Stejné id už má {places[question.id]}.", where)
            places[question.id] = where
    for first, second in near_duplicates([q for bank in banks.values() for q in bank]):
        yield Problem(f"Otázka téměř opakuje otázku {first.id}.", places[second.id])


def thin_topics(edition: Edition, questions: Sequence[Question]) -> Iterator[Problem]:
    counts = Counter(topic for q in questions if q.kind is not Kind.ORAL for topic in q.topics)
    for topic in edition.whole.topics:
        if counts[topic] < MIN_QUESTIONS_PER_TOPIC:
            yield Problem(f"Méně než dvě otázky: {topic_label(topic)}.", _bank(edition))


def guessable(edition: Edition, guessing: Guessing) -> Iterator[Problem]:
    for name in guessing.too_good:
        score, chance = number(guessing.scores[name], 1), number(guessing.chance, 1)
        yield Problem(f"Hádání „{name}“ uspěje v {score} %, náhoda v {chance} %.", _bank(edition))


def _bank(edition: Edition) -> str:
    return f"question_banks/{edition.id}"


def _faults(question: Question, topics: Collection[str]) -> Iterator[str]:
    if not question.id:
        yield "Otázka nemá trvalé id."
    if question.pictures:
        yield "Obrázky se k otázce nahrávají v aplikaci; složka s obsahem je nenese."
    if not question.topics:
        yield "Otázka neuvádí článek, přílohu ani doplněk."
    for topic in question.topics:
        if topic not in topics:
            yield f"Otázka se odvolává na neexistující téma „{topic}“."
    if not question.explanation and question.kind is not Kind.ORAL:
        yield "Chybí vysvětlení."
    if question.kind is Kind.SINGLE and len(question.options) < 3:
        yield "Otázka potřebuje alespoň tři možnosti."
    if any(not option.correct and not option.why for option in question.options):
        yield "U nesprávné možnosti chybí zdůvodnění (why)."
    if any(_CATCH_ALL.match(fold(option.text)) for option in question.options):
        yield "Možnost „vše uvedené“ ani „nic z uvedeného“ se nepoužívá."
