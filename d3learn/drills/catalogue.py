"""The written scenarios that an organisation's people can play, by key."""

from collections.abc import Collection, Iterable
from functools import cache

from sqlmodel import Session, col, func, or_, select

from d3learn.actor import Actor, Role
from d3learn.drills.models import OwnScenario
from d3learn.engine.rules import RULES
from d3learn.engine.scenarios.scenario import Level, Scenario
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound
from d3learn.rulebook.citing import cited, drills_edition
from d3learn.storage.database import remembered

Catalogue = dict[str, Scenario]


def shipped_catalogue() -> Catalogue:
    return _shipped(drills_edition())


@cache
def _shipped(edition: str) -> Catalogue:
    return {key: one for key, one in shipped_scenarios().items() if one.edition == edition}


def catalogue(db: Session, organisation_id: int, examining: bool = False) -> Catalogue:
    """From easy to hard, with what the organisation and its issuer have released for practice.
    Its examiners also have what it keeps for its own exams."""
    offered = {
        key: thawed(db, row)
        for key, row in uploads(db, organisation_id).items()
        if not row.retired
        and (not row.exam_only or (examining and row.organisation_id == organisation_id))
    }
    listed = shipped_catalogue() | offered
    return dict(sorted(listed.items(), key=lambda item: list(Level).index(item[1].level)))


def uploads(db: Session, organisation_id: int) -> dict[str, OwnScenario]:
    """The latest under each key, of the organisation and of its issuer, retired or not."""
    issuer = select(Organisation.issuer_id).filter_by(id=organisation_id).scalar_subquery()
    keeper = col(OwnScenario.organisation_id)
    latest = (
        select(func.max(OwnScenario.id))
        .where(or_(keeper == organisation_id, keeper == issuer))
        .group_by(keeper, col(OwnScenario.slug))
    )
    rows = db.exec(select(OwnScenario).where(col(OwnScenario.id).in_(latest)).order_by("id"))
    return {own_key(row): row for row in rows}


def find_scenario(db: Session, actor: Actor, key: str) -> Scenario:
    examining = Role.EXAMINER in actor.roles
    shipped = shipped_catalogue().get(key)
    if scenario := shipped or catalogue(db, actor.organisation_id, examining).get(key):
        return scenario
    raise NotFound


def is_kept_from(db: Session, actor: Actor, key: str) -> bool:
    """Whether it is for exams only, and the actor is no examiner of those who keep it."""
    keeper, _, slug = key.partition(".")  # a shipped key is no number
    if (
        not keeper.isdigit()
        or not slug
        or (Role.EXAMINER in actor.roles and keeper == str(actor.organisation_id))
    ):
        return False
    rows = select(OwnScenario.exam_only).filter_by(organisation_id=int(keeper), slug=slug)
    return bool(db.exec(rows.order_by(col(OwnScenario.id).desc())).first())


def own_key(row: OwnScenario) -> str:
    """A new upload of the same scenario keeps its key, and so its learners' progress."""
    return f"{row.organisation_id}.{row.slug}"


def thawed(db: Session, row: OwnScenario) -> Scenario:
    known: dict[int, Scenario] = remembered(db, "own scenarios")
    if row.id not in known:
        known[row.id] = Scenario.from_mapping(row.scenario)
    return known[row.id]


def resting_on(scenario: Scenario) -> set[int]:
    """Its own articles, and all those of the rules that it puts to the test."""
    return {*scenario.articles, *(n for rule in scenario.rules for n in RULES[rule].articles)}


def confirmation_key(key: str) -> str:
    return f"drill-{key}"


def is_within(articles: Iterable[int], topics: Collection[str]) -> bool:
    return all(str(article) in topics for article in cited(articles))


def within(listed: Catalogue, topics: Collection[str]) -> Catalogue:
    return {key: one for key, one in listed.items() if is_within(one.articles, topics)}
