"""An examiner's own scenarios."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from sqlmodel import Session, select

from d3learn.actor import Actor
from d3learn.audit.recording import record
from d3learn.drills.models import OwnScenario
from d3learn.engine.line import Line
from d3learn.engine.play import start
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.scenarios.shipped import read_scenario
from d3learn.people.models import Organisation
from d3learn.reading.records import located
from d3learn.refusal import NotFound, Refusal
from d3learn.rulebook.citing import drills_edition
from d3learn.rulebook.edition import load_edition
from d3learn.storage.tables import locked, saved

MAX_BYTES = 100_000
MAX_SCENARIOS = 200  # of one organisation


def read_upload(data: bytes, name: str, lines: Mapping[str, Line]) -> Scenario:
    if len(data) > MAX_BYTES:
        raise Refusal("Scénář smí mít nejvýše 100 kB.", name)
    scenario, edition = read_scenario(data, name, lines), load_edition(drills_edition())
    with located(name):
        if scenario.edition != drills_edition():
            raise Refusal(f"Scénář musí být pro vydání {drills_edition()}.", "edition")
        for article in scenario.articles:
            if str(article) not in edition.whole.topics:
                raise Refusal(f"Článek {article} v předpisu není.", "articles")
        if start(scenario, 0).over:
            raise Refusal("Úkol je splněn dřív, než cvičící cokoli udělá.", "goal")
    return scenario


def own_scenarios(db: Session, actor: Actor) -> Sequence[OwnScenario]:
    kept = select(OwnScenario).filter_by(organisation_id=actor.organisation_id, retired=False)
    return db.exec(kept.order_by("slug")).all()


def own_scenario(db: Session, actor: Actor, scenario_id: int) -> OwnScenario:
    row = db.get(OwnScenario, scenario_id)
    if row is None or row.organisation_id != actor.organisation_id:
        raise NotFound
    return row


def keep_scenario(
    db: Session, actor: Actor, scenario: Scenario, now: datetime, *, released: bool = False
) -> OwnScenario:
    """It replaces the organisation's scenario of the same id. Runs already begun keep theirs."""
    locked(db, db.get_one(Organisation, actor.organisation_id))
    kept, frozen = {row.slug: row for row in own_scenarios(db, actor)}, scenario.to_mapping(True)
    if earlier := kept.pop(scenario.id, None):
        if earlier.scenario == frozen:
            set_exam_only(db, actor, earlier, not released, now)
            return earlier
        earlier.retired = True
    if len(kept) >= MAX_SCENARIOS:
        raise Refusal(f"Organizace smí mít nejvýše {MAX_SCENARIOS} scénářů. Některý vyřaďte.")
    row = OwnScenario(
        organisation_id=actor.organisation_id,
        slug=scenario.id,
        scenario=frozen,
        uploaded_at=now,
        exam_only=not released,
    )
    _record(db, actor, saved(db, row), "uploaded", "Nahrán", now)
    return row


def set_exam_only(
    db: Session, actor: Actor, row: OwnScenario, exam_only: bool, now: datetime
) -> None:
    if locked(db, row).retired:
        raise Refusal("Scénář byl mezitím vyřazen nebo nahrazen. Obnovte stránku.")
    if row.exam_only != exam_only:
        row.exam_only = exam_only
        deed = "Jen pro zkoušky ponechán" if exam_only else "K procvičování uvolněn"
        _record(db, actor, row, "exam_only", deed, now)


def retire_scenario(db: Session, actor: Actor, row: OwnScenario, now: datetime) -> None:
    if not locked(db, row).retired:
        row.retired = True
        _record(db, actor, row, "retired", "Vyřazen", now)


def _record(
    db: Session, actor: Actor, row: OwnScenario, action: str, deed: str, now: datetime
) -> None:
    summary = f"{deed} scénář „{row.scenario['title']}“."
    record(db, actor, f"scenario.{action}", summary, now, subject=f"drill_scenario:{row.id}")
