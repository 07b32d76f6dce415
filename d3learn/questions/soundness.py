"""What a well-formed question needs besides, before it can be asked under an edition."""

from collections.abc import Container, Iterable
from functools import cache

from d3learn.engine.drawing import TrainMark, track_diagram
from d3learn.engine.line import Line
from d3learn.engine.shipped_lines import shipped_line
from d3learn.questions.asking import MAX_TYPED
from d3learn.questions.question import Exhibit, Kind, Question
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import Edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.scope import annex_topic, read_ranges, topic_label

MAX_TOPICS = 200
MAX_TRAINS = 6
MAX_EXHIBIT_LENGTH = 10_000
MAX_UNIT_LENGTH = 30


def read_numbers(parts: Iterable[str], where: str = "") -> list[int]:
    """Articles or annexes in the order written. A part is a number, a range, or empty."""
    numbers: dict[int, None] = {}
    for part in dict.fromkeys(parts):
        found = read_ranges(part, where)
        if len(numbers) + len(found) > MAX_TOPICS:
            raise Refusal(f"Uveďte nejvýše {MAX_TOPICS} čísel.", where)
        numbers |= dict.fromkeys(sorted(found))
    return list(numbers)


def exhibit_drawing(exhibit: Exhibit) -> str:
    trains = [TrainMark(t.number, t.at, t.track, t.running) for t in exhibit.trains]
    return track_diagram(exhibit.stretch or _line(exhibit.line), trains, crop=True)


@cache
def _line(line_id: str) -> Line:
    return shipped_line(line_id)


def check_askable(question: Question) -> None:
    """Refuses a question that could not be shown, or that nobody could answer."""
    if question.kind is Kind.CALL and len(question.answer) > MAX_TYPED:
        raise Refusal(f"Hovor smí mít nejvýše {MAX_TYPED} znaků.", "answer")
    if question.kind is Kind.SHORT and len(question.answer) > MAX_TYPED:
        raise Refusal(f"Uznávaná znění smějí mít dohromady nejvýše {MAX_TYPED} znaků.", "answer")
    if len(question.articles) + len(question.annexes) > MAX_TOPICS:
        raise Refusal(f"Uveďte nejvýše {MAX_TOPICS} článků a příloh.", "articles")
    if len(question.unit) > MAX_UNIT_LENGTH:
        raise Refusal(f"Jednotka smí mít nejvýše {MAX_UNIT_LENGTH} znaků.", "unit")
    if not (exhibit := question.exhibit):
        return
    if len(exhibit.model_dump_json()) > MAX_EXHIBIT_LENGTH or len(exhibit.trains) > MAX_TRAINS:
        raise Refusal(f"Podklad smí mít nejvýše 10 000 znaků a {MAX_TRAINS} vlaků.", "exhibit")
    if any(not 0 < train.number < 1_000_000 for train in exhibit.trains):
        raise Refusal("Číslo vlaku má mít nejvýše šest číslic.", "exhibit")
    if exhibit.kind == "track":
        try:
            exhibit_drawing(exhibit)
        except Refusal as refusal:
            raise Refusal(refusal.problems[0].message, "exhibit") from refusal


def check_question(question: Question, edition: Edition) -> None:
    check_askable(question)
    if unknown := _unknown_topics(question, load_course(edition).sections):
        raise Refusal.of(Problem(f"V tomto vydání předpisu není {n}.", f) for f, n in unknown)


def fitted_to(edition: Edition, question: Question) -> Question:
    """References that this edition lacks, as a newer one's may be, are kept as words."""
    known = load_course(edition).sections
    if not (unknown := _unknown_topics(question, known)):
        return question
    source = ", ".join(name for _, name in unknown)
    explanation = f"{question.explanation}\nZdroj: {source}".strip()
    return question.model_copy(
        update={
            "articles": tuple(n for n in question.articles if str(n) in known),
            "annexes": tuple(n for n in question.annexes if annex_topic(n) in known),
            "supplement": question.supplement if question.supplement in known else "",
            "explanation": explanation if len(explanation) <= 4000 else question.explanation,
        }
    )


def _unknown_topics(question: Question, known: Container[str]) -> list[tuple[str, str]]:
    """Each as its field and its name."""
    topics = [("articles", str(number)) for number in question.articles]
    topics += [("annexes", annex_topic(number)) for number in question.annexes]
    unknown = [(field, topic_label(topic)) for field, topic in topics if topic not in known]
    if question.supplement and question.supplement not in known:
        unknown.append(("supplement", f"doplněk {question.supplement[:80]}"))
    return unknown
