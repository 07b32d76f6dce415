"""Write down how a run ended, and count what its learner broke."""

from collections import Counter
from collections.abc import Collection, Iterable
from datetime import datetime
from itertools import groupby

from pydantic import BaseModel
from sqlmodel import Session, col, func, select

from d3learn.czech import NBSP, plural
from d3learn.drills.models import Breach, Run
from d3learn.engine.play import Drill, verdict
from d3learn.engine.rules import Finding, Severity
from d3learn.people.editions import edition_named
from d3learn.rulebook.citing import cited, recited
from d3learn.rulebook.edition import current_edition, in_force
from d3learn.rulebook.scope import ranges_text


class Fault(BaseModel):
    """A finding as it was graded."""

    rule: str
    articles: tuple[int, ...]
    dangerous: bool
    text: str
    instead: str
    why: str

    @classmethod
    def of(cls, finding: Finding) -> "Fault":
        rule = finding.rule
        return cls(
            rule=rule.id,
            articles=cited(rule.articles),
            dangerous=rule.severity is Severity.DANGER,
            text=recited(finding.text),
            instead=rule.instead,
            why=rule.why,
        )

    def __str__(self) -> str:
        articles = ranges_text(self.articles)
        return f"{self.text} (čl.{NBSP}{articles})" if articles else self.text


def faults_in(findings: Iterable[Finding]) -> list[Fault]:
    """What one step did against one rule is one fault, however many sentences tell it."""
    by_rule = groupby(findings, key=lambda finding: finding.rule)
    return [Fault.of(Finding(rule, " ".join(f.text for f in same))) for rule, same in by_rule]


def faults_of(run: Run) -> list[Fault]:
    return [Fault.model_validate(stored) for stored in run.findings]


def grade(db: Session, run: Run, drill: Drill, now: datetime) -> None:
    graded = verdict(drill)
    steps = [entry.findings for entry in drill.journal if entry.actor == drill.learner]
    left_undone = graded.findings[sum(map(len, steps)) :]
    with in_force(edition_named(db, run.edition)):
        faults = [fault for findings in (*steps, left_undone) for fault in faults_in(findings)]
    run.finished_at, run.outcome, run.verdict = now, graded.outcome, graded.text
    if graded.passed and faults:
        count = plural(
            len(faults), "méně závažná chyba", "méně závažné chyby", "méně závažných chyb"
        )
        run.verdict = f"Splněno. Zbývá co zlepšit: {count}."
    run.findings = [fault.model_dump(mode="json") for fault in faults]
    broken = sorted({(fault.rule, str(article)) for fault in faults for article in fault.articles})
    edition = run.edition
    db.add_all(
        Breach(
            run_id=run.id, rule=rule, topic=topic, person_id=run.person_id, edition=edition, at=now
        )
        for rule, topic in broken
    )


def breaches_by_article(db: Session, person_ids: Collection[int]) -> Counter[str]:
    """In how many of these people's runs each article was broken."""
    counted = (
        select(Breach.topic, func.count(col(Breach.run_id).distinct()))
        .where(col(Breach.person_id).in_(person_ids), Breach.edition == current_edition().id)
        .group_by(Breach.topic)
    )
    return Counter(dict(db.exec(counted).all()))


def last_breaches(db: Session, person_id: int) -> dict[str, datetime]:
    """When this person last broke each article: spaced practice brings those forward."""
    latest = (
        select(Breach.topic, func.max(Breach.at))
        .filter_by(person_id=person_id, edition=current_edition().id)
        .group_by(Breach.topic)
    )
    return dict(db.exec(latest).all())
