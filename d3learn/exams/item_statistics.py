"""Classical test theory over sums, so that the database can do the counting."""

import math
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(slots=True)
class Group:
    """People who answered one question alike, with their totals in the whole test."""

    count: int = 0
    total: int = 0
    total_squared: int = 0

    def add(self, other: "Group") -> None:
        self.count += other.count
        self.total += other.total
        self.total_squared += other.total_squared


def discrimination(right: Group, wrong: Group) -> float | None:
    """Pearson's correlation of the question's mark with the score in the rest of the test."""
    count = right.count + wrong.count
    rest_of_right = right.total - right.count
    rest = rest_of_right + wrong.total
    squares = right.total_squared - 2 * right.total + right.count + wrong.total_squared
    variances = right.count * wrong.count * (count * squares - rest * rest)
    return (
        (count * rest_of_right - right.count * rest) / math.sqrt(variances) if variances else None
    )


def reliability(
    totals: Sequence[int], length: float, difficulties: Sequence[float] | None
) -> float | None:
    """KR-20 given the difficulties of questions that everyone had. Papers drawn at random have
    no common questions, and for them KR-21 is the estimate that applies."""
    if len(set(totals)) < 2 or length <= 1:
        return None
    mean = sum(totals) / len(totals)
    variance = sum((total - mean) ** 2 for total in totals) / len(totals)
    if difficulties is None:
        noise = mean * (1 - mean / length)
    else:
        noise = sum(share * (1 - share) for share in difficulties)
    return length / (length - 1) * (1 - noise / variance)
