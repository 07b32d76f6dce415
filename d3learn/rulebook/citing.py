"""The engine and the program's own texts cite one edition. A later one has other numbers."""

from collections.abc import Iterable

from d3learn.engine.line import EDITION as RULES_EDITION
from d3learn.rulebook.edition import Edition, current_edition
from d3learn.rulebook.references import Renumbering
from d3learn.rulebook.scope import Scope

_AS_IS = Renumbering({})


def from_rules() -> Renumbering:
    """From the numbers that the rules cite to those of the edition in force."""
    return current_edition().follows.get(RULES_EDITION, _AS_IS)


def cited(articles: Iterable[int]) -> tuple[int, ...]:
    return from_rules().articles(articles)


def recited(text: str) -> str:
    return from_rules().text(text)


def drills_edition() -> str:
    """Whose rules, scenarios and accidents serve the edition in force."""
    edition = current_edition()
    return RULES_EDITION if RULES_EDITION in edition.follows else edition.id


def counterparts(articles: Iterable[int], source: Edition, target: Edition) -> frozenset[int]:
    """By way of the last edition that both come from."""
    wanted = frozenset(articles)
    shared = shared_lineage(source, target)
    if source.id == target.id or not shared:
        return wanted
    to_source, to_target = (one.follows.get(shared[-1], _AS_IS) for one in (source, target))
    if to_source.numbers:
        wanted = frozenset(old for old, new in to_source.numbers.items() if new in wanted)
    return frozenset(to_target.articles(wanted))


def topics_in(target: Edition, topics: Iterable[str], source: Edition) -> list[str]:
    found: list[str] = []
    for topic in topics:
        is_article = topic.isdigit()
        found += (
            map(str, sorted(counterparts([int(topic)], source, target))) if is_article else [topic]
        )
    return list(dict.fromkeys(found))


def scope_in(target: Edition, scope: Scope, source: Edition, otherwise: Scope) -> Scope:
    """Articles that the source does not have are known as in `otherwise`."""
    new = target.articles - counterparts(source.articles, source, target)
    full = counterparts(scope.full, source, target) | (otherwise.full & new)
    informative = counterparts(scope.informative, source, target) | (otherwise.informative & new)
    return Scope(full, informative - full, scope.annexes)


def shared_lineage(one: Edition, other: Edition) -> list[str]:
    """The editions that both are or follow, the oldest first."""
    return [key for key in (*one.follows, one.id) if key in (*other.follows, other.id)]
