"""Item analysis of a sitting, or of the latest attempts under a blueprint."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Any

from sqlalchemy import BigInteger, String, cast, func
from sqlmodel import Session, col, select

from d3learn.bank.catalogue import questions_of
from d3learn.exams.item_statistics import Group, discrimination, reliability
from d3learn.exams.keys import corrections_in_force, keyed
from d3learn.exams.models import Attempt, ExamBlueprint, PaperItem, Sitting
from d3learn.exams.room import finished_by
from d3learn.questions.generators import GENERATOR_PREFIX
from d3learn.questions.question import MAX_CHOICES, Question
from d3learn.rulebook.edition import current_edition

LATEST_ATTEMPTS = 2500
SUSPECT_FROM = 8  # answers; fewer say nothing about a key
_BLANK = 1 << MAX_CHOICES
_PER_VERSION = 4 * _BLANK


@dataclass
class ItemAnalysis:
    version_id: int
    question: Question
    right: Group = field(default_factory=Group)
    wrong: Group = field(default_factory=Group)
    choices: dict[int, Group] = field(default_factory=dict)  # of the wrong ones, by bits ticked
    ticks: Counter[int] = field(default_factory=Counter)  # by option
    blank: int = 0

    @property
    def count(self) -> int:
        return self.right.count + self.wrong.count

    @property
    def difficulty(self) -> float:
        """The share of right answers."""
        return self.right.count / self.count

    @cached_property
    def discrimination(self) -> float | None:
        return discrimination(self.right, self.wrong)

    @cached_property
    def suspect(self) -> bool:
        """One wrong answer was given more often than the key, by people who did no worse in
        the rest of the test."""
        if self.count < SUSPECT_FROM:
            return False
        keyed_rest = self.right.total / self.right.count - 1 if self.right.count else 0
        return any(
            rival.count > self.right.count
            and rival.count >= self.count / 3
            and rival.total / rival.count >= keyed_rest
            for rival in self.choices.values()
        )


@dataclass(frozen=True)
class FamilyAnalysis:
    """The cases of one family or generator, taken together. A single question stands alone."""

    cases: list[ItemAnalysis]

    @property
    def name(self) -> str:
        return self.cases[0].question.family

    @property
    def title(self) -> str:
        generator = self.name.removeprefix(GENERATOR_PREFIX)
        return f"Rodina {self.name}" if generator == self.name else f"Generátor {generator}"

    @cached_property
    def whole(self) -> ItemAnalysis:
        whole = ItemAnalysis(self.cases[0].version_id, self.cases[0].question)
        for case in self.cases:
            whole.right.add(case.right)
            whole.wrong.add(case.wrong)
        return whole


@dataclass(frozen=True)
class Analysis:
    items: list[ItemAnalysis]  # probable wrong keys first, then the hardest
    scores: list[tuple[int, int]]  # for each attempt: right, out of

    @cached_property
    def families(self) -> list[FamilyAnalysis]:
        """Probable wrong keys first, then the hardest."""
        grouped = defaultdict[str | int, list[ItemAnalysis]](list)
        for item in self.items:
            grouped[item.question.family or item.version_id].append(item)
        families = map(FamilyAnalysis, grouped.values())
        return sorted(families, key=lambda f: (not f.cases[0].suspect, f.whole.difficulty))

    @property
    def same_paper(self) -> bool:
        return all(item.count == len(self.scores) for item in self.items)

    @property
    def mean_share(self) -> float:
        return sum(got / out_of for got, out_of in self.scores) / len(self.scores)

    @property
    def reliability(self) -> float | None:
        length = sum(out_of for _, out_of in self.scores) / (len(self.scores) or 1)
        common = [item.difficulty for item in self.items] if self.same_paper else None
        return reliability([got for got, _ in self.scores], length, common)

    @property
    def histogram(self) -> list[int]:
        """Attempts in each tenth of the scale; full marks count in the last."""
        tenths = Counter(min(got * 10 // out_of, 9) for got, out_of in self.scores)
        return [tenths[tenth] for tenth in range(10)]


def attempts_under(source: Sitting | ExamBlueprint, column: Any, now: datetime) -> Any:
    if isinstance(source, Sitting):
        return select(column).where(Attempt.sitting_id == source.id, finished_by(now))
    ours = select(column).join(Sitting).where(Sitting.blueprint_id == source.id, finished_by(now))
    ours = ours.where(Sitting.edition == current_edition().id)  # topics of two would not add up
    return ours.order_by(col(Attempt.id).desc()).limit(LATEST_ATTEMPTS)


def analyse(db: Session, source: Sitting | ExamBlueprint, now: datetime) -> Analysis:
    """Voided questions are left out."""
    scores, groups = _count(db, attempts_under(source, Attempt.id, now))
    questions = questions_of(db, {code // _PER_VERSION for code in groups})
    corrections = corrections_in_force(db, source.organisation_id)
    items = {
        version_id: ItemAnalysis(
            version_id, keyed(q, range(len(q.choices)), corrections.get(version_id)).question
        )
        for version_id, q in questions.items()
    }
    for code, group in groups.items():
        version_id, rest = divmod(code, _PER_VERSION)
        _add(items[version_id], rest >> 1, bool(rest & 1), group)
    ordered = sorted(
        items.values(), key=lambda i: (not i.suspect, i.difficulty, -i.count, i.version_id)
    )
    return Analysis(ordered, scores)


def _count(db: Session, attempt_ids: Any) -> tuple[list[tuple[int, int]], dict[int, Group]]:
    """Each answer travels as one number, and each paper as one string: a row for each of
    125,000 answers would take several times as long."""
    mark = col(PaperItem.mark)
    answer = func.coalesce(PaperItem.chosen, _BLANK) * 2 + mark
    code = cast(PaperItem.version_id, BigInteger) * _PER_VERSION + answer
    papers = (
        select(func.sum(mark), func.count(), func.aggregate_strings(cast(code, String), " "))
        .where(col(PaperItem.attempt_id).in_(attempt_ids), mark.is_not(None))
        .group_by(col(PaperItem.attempt_id))
    )
    scores, by_total = [], defaultdict[int, Counter[str]](Counter)
    for got, out_of, codes in db.exec(papers):
        scores.append((got or 0, out_of))
        by_total[got or 0].update(codes.split())
    groups = defaultdict[str, Group](Group)
    for total, counted in by_total.items():
        for text, count in counted.items():
            group = groups[text]
            group.count += count
            group.total += count * total
            group.total_squared += count * total * total
    return scores, {int(text): group for text, group in groups.items()}


def _add(item: ItemAnalysis, chosen: int, is_right: bool, group: Group) -> None:
    (item.right if is_right else item.wrong).add(group)
    if chosen == _BLANK:
        item.blank += group.count
        return
    if chosen and not is_right:
        item.choices[chosen] = group
    for option in range(len(item.question.options)):
        if chosen >> option & 1:
            item.ticks[option] += group.count
