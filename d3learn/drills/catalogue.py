"""The written scenarios that an organisation's people can play, by key."""

from collections.abc import Collection, Iterable
from functools import cache

from sqlmodel import Session, col, or_, select

from d3learn.drills.models import OwnScenario
from d3learn.engine.scenarios.scenario import Level, Scenario
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.people.models import Organisation
from d3learn.refusal import NotFound
from d3learn.rulebook.edition import current_edition
from d3learn.storage.database import remembered

Catalogue = dict[str, Scenario]


def shipped_catalogue() -> Catalogue:
    return _shipped(current_edition().id)


@cache
def _shipped(edition: str) -> Catalogue:
    return {key: one for key, one in shipped_scenarios().items() if one.edition == edition}


def catalogue(db: Session, organisation_id: int, retired_too: bool = False) -> Catalogue:
    """From easy to hard, with the uploads of the organisation and of its issuer."""
    issuer = select(Organisation.issuer_id).filter_by(id=organisation_id).scalar_subquery()
    keeper = col(OwnScenario.organisation_id)
    ours = select(OwnScenario).where(or_(keeper == organisation_id, keeper == issuer))
    uploaded = db.exec((ours if retired_too else ours.filter_by(retired=False)).order_by("id"))
    listed = shipped_catalogue() | {own_key(row): thawed(db, row) for row in uploaded}
    return dict(sorted(listed.items(), key=lambda item: list(Level).index(item[1].level)))


def find_scenario(
    db: Session, organisation_id: int, key: str, retired_too: bool = False
) -> Scenario:
    scenario = shipped_catalogue().get(key) or catalogue(db, organisation_id, retired_too).get(key)
    if scenario is None:
        raise NotFound
    return scenario


def own_key(row: OwnScenario) -> str:
    """A new upload of the same scenario keeps its key, and so its learners' progress."""
    return f"{row.organisation_id}.{row.slug}"


def thawed(db: Session, row: OwnScenario) -> Scenario:
    known: dict[int, Scenario] = remembered(db, "own scenarios")
    if row.id not in known:
        known[row.id] = Scenario.from_mapping(row.scenario)
    return known[row.id]


def is_within(articles: Iterable[int], topics: Collection[str]) -> bool:
    return all(str(article) in topics for article in articles)


def within(listed: Catalogue, topics: Collection[str]) -> Catalogue:
    return {key: one for key, one in listed.items() if is_within(one.articles, topics)}
