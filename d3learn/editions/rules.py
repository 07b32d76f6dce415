"""The drills and generators that rest on an article which the edition in force has changed."""

from dataclasses import dataclass

from sqlmodel import Session

from d3learn.bank.confirming import confirmations
from d3learn.bank.generating import Source, shipped_generators
from d3learn.drills.catalogue import confirmation_key
from d3learn.drills.exam_runs import drill_grounds
from d3learn.engine.rules import RULES
from d3learn.questions.generated import CODE_PREFIX, POINTS
from d3learn.rulebook.citing import from_rules, recited


@dataclass(frozen=True)
class Doubted:
    key: str
    kind: str
    title: str
    changed: list[int]  # as the rules cite them
    confirmed: bool

    @property
    def rules(self) -> list[str]:
        """What the engine demands under those articles."""
        resting = (rule for rule in RULES.values() if set(rule.articles) & set(self.changed))
        return list(dict.fromkeys(rule.instead for rule in resting))


def doubted(db: Session, organisation_id: int) -> list[Doubted]:
    grounds = drill_grounds(db, organisation_id)
    listed = [
        *((confirmation_key(key), "Nácvik", *ground) for key, ground in grounds.items()),
        *((Source(g).unit, "Generátor", g.title, set(g.rests_on)) for g in shipped_generators()),
        *(
            (CODE_PREFIX + point.id, "Procvičování", recited(point.lesson), set(point.articles))
            for point in POINTS.values()
        ),
    ]
    confirmed = confirmations(db, organisation_id).keys
    return [
        Doubted(key, kind, title, sorted(changed), key in confirmed)
        for key, kind, title, articles in listed
        if (changed := articles & from_rules().changed)
    ]
