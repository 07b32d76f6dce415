from datetime import date, datetime, timedelta
from enum import StrEnum
from typing import Any

from sqlalchemy import BigInteger, Boolean, Index, column, text
from sqlmodel import Field, SQLModel

from d3learn.exams.plan import Plan
from d3learn.questions.asking import Answer
from d3learn.storage.tables import Numbered, enum_field, json_field, partial_index

# After its time runs out, a part that nobody has closed can be given more for this long.
REOPENS_WITHIN = timedelta(hours=24)


class Planned(Numbered):
    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    name: str
    job_id: str
    line_id: int = Field(foreign_key="line.id")
    settings: dict[str, Any] = json_field()
    created_at: datetime

    @property
    def plan(self) -> Plan:
        return Plan.model_validate(self.settings)


class ExamBlueprint(Planned, table=True):
    __tablename__ = "exam_blueprint"

    archived: bool = False


class StoredPool(SQLModel, table=True):
    """The questions that a sitting draws from, under the digest of their list."""

    __tablename__ = "exam_pool"

    digest: str = Field(primary_key=True)
    body: str


class Sitting(Planned, table=True):
    """It keeps its own copy of the blueprint, so that later edits leave it alone."""

    __tablename__ = "exam_sitting"

    blueprint_id: int = Field(foreign_key="exam_blueprint.id", index=True)
    pool_digest: str = Field(foreign_key="exam_pool.digest")
    job_name: str
    edition: str
    # The last version of the line's PND3 that was published when the pool was frozen.
    pnd3_id: int | None = Field(default=None, foreign_key="pnd3_version.id")
    seed: str
    form_key: str = Field(unique=True)  # a form sent twice opens one sitting
    opens_at: datetime
    closes_at: datetime
    place: str = ""
    room_code: str = ""
    commission: list[int] = json_field()  # examiners
    guests: list[str] = json_field()  # members of the commission who have no account
    cancelled: bool = False


class State(StrEnum):
    """Where the written part stands."""

    WAITING = "waiting"
    OPEN = "open"
    PAUSED = "paused"
    SUBMITTED = "submitted"
    EXPIRED = "expired"
    STOPPED = "stopped"
    ON_PAPER = "on_paper"
    EXCUSED = "excused"
    VOID = "void"

    @property
    def label(self) -> str:
        return _STATE_LABELS[self]

    @property
    def running(self) -> bool:
        return self in (State.OPEN, State.PAUSED)

    @property
    def finished(self) -> bool:
        return self in (State.SUBMITTED, State.EXPIRED, State.STOPPED, State.ON_PAPER)

    def at(self, deadline: datetime | None, now: datetime) -> "State":
        """An attempt closes by its deadline passing. Nothing has to run for that."""
        return State.EXPIRED if self is State.OPEN and deadline and deadline <= now else self


_STATE_LABELS = {
    State.WAITING: "nezahájeno",
    State.OPEN: "píše",
    State.PAUSED: "pozastaveno",
    State.SUBMITTED: "odevzdáno",
    State.EXPIRED: "čas vypršel",
    State.STOPPED: "ukončil zkoušející",
    State.ON_PAPER: "psáno na papír",
    State.EXCUSED: "bez písemné části",
    State.VOID: "zneplatněno",
}
_NOT_VOID = text("state != 'void'")


class Attempt(Numbered, table=True):
    """One person's place in a sitting, from enrolment on, or one mock exam."""

    __tablename__ = "exam_attempt"
    __table_args__ = (
        Index(
            "uq_exam_attempt_place",
            "sitting_id",
            "person_id",
            unique=True,
            sqlite_where=_NOT_VOID,
            postgresql_where=_NOT_VOID,
        ),
    )

    person_id: int = Field(foreign_key="person.id", index=True)
    sitting_id: int | None = Field(default=None, foreign_key="exam_sitting.id", index=True)
    name: str
    pass_percent: int
    parts: list[str] = json_field()  # those to be sat: a retake has only the failed ones
    retake_of_id: int | None = Field(default=None, foreign_key="exam_attempt.id", index=True)
    retake_number: int = 0
    first_sat_on: date | None = None  # of a retake: when its time limit began
    extra_minutes: int = 0
    rearrangements: int = 0  # how often the sitting's time or place changed since enrolment

    state: State = enum_field(State, default=State.WAITING)
    started_at: datetime | None = None
    deadline: datetime | None = None
    paused_at: datetime | None = None
    closed_at: datetime | None = None
    first_marked_at: datetime | None = None  # dates an attempt that has no written part
    variant: int | None = None
    login_id: int | None = None
    device_changes: int = 0
    seen_at: datetime | None = None

    oral: list[list[int]] = json_field(default_factory=list)  # version id and points
    runs: list[int] = json_field(default_factory=list)
    practical_until: datetime | None = None  # set while the practical part runs
    practical_passed: bool | None = None
    practical_note: str = ""

    def state_at(self, now: datetime) -> State:
        return self.state.at(self.deadline, now)

    def in_practical(self, now: datetime) -> bool:
        return self.practical_until is not None and now < self.practical_until

    def written_can_go_on(self, now: datetime) -> bool:
        return self.state_at(now - REOPENS_WITHIN).running

    def practical_can_go_on(self, now: datetime) -> bool:
        return self.in_practical(now - REOPENS_WITHIN)


class Correction(Numbered, table=True):
    """An organisation's ruling on a question's version: another key, or void if there is none."""

    __tablename__ = "exam_correction"

    organisation_id: int = Field(foreign_key="organisation.id", index=True)
    version_id: int = Field(foreign_key="question_version.id")
    key: Any = json_field()  # an answer to the question shown in its stored order
    reason: str
    examiner_id: int = Field(foreign_key="person.id")
    made_at: datetime


class PaperItem(SQLModel, table=True):
    """A question as it stands on one paper, with the answer given and its mark."""

    __tablename__ = "exam_answer"
    __table_args__ = ({"sqlite_with_rowid": False},)

    attempt_id: int = Field(foreign_key="exam_attempt.id", primary_key=True)
    position: int = Field(primary_key=True)  # from 1
    # No index: it would make every start write fifty more pages, to speed up a rare regrade.
    version_id: int = Field(foreign_key="question_version.id")
    choice_order: list[int] = json_field()
    critical: bool = False
    correction_id: int | None = Field(default=None, foreign_key="exam_correction.id")
    answer: Answer = json_field(default=None, nullable=False)
    # None when unanswered. Otherwise a bit for each option ticked, in the stored order.
    chosen: int | None = None
    mark: int | None = 0  # 1 or 0; None for a voided question
    flagged: bool = False
    sequence: int = Field(default=0, sa_type=BigInteger)


class Intervention(Numbered, table=True):
    """What an examiner did to an attempt, and why. The protocol lists it."""

    __tablename__ = "exam_intervention"

    attempt_id: int = Field(foreign_key="exam_attempt.id", index=True)
    examiner_id: int = Field(foreign_key="person.id")
    what: str
    reason: str
    at: datetime


_CURRENT, _PASSED = column("current", Boolean), column("passed", Boolean)


class Result(Numbered, table=True):
    """A signed verdict; a pass is a qualification. Only `current` ever changes: a correction is
    a new, linked row."""

    __tablename__ = "exam_result"
    __table_args__ = (
        Index("ix_exam_result_job", "line_id", "person_id", "job_id", "pnd3_id"),
        partial_index("ix_exam_result_passed", _CURRENT & _PASSED, "attempt_id"),
        partial_index("ix_exam_result_not_passed", _CURRENT & ~_PASSED, "person_id", "attempt_id"),
    )

    attempt_id: int = Field(foreign_key="exam_attempt.id", index=True)
    sitting_id: int = Field(foreign_key="exam_sitting.id", index=True)
    organisation_id: int = Field(foreign_key="organisation.id")  # the one that examined
    person_id: int = Field(foreign_key="person.id", index=True)
    line_id: int = Field(foreign_key="line.id")
    job_id: str
    job_name: str
    edition: str
    pnd3_id: int | None = Field(default=None, foreign_key="pnd3_version.id")  # as examined
    examined_on: date
    examined_at: datetime
    passed: bool
    voided: bool = False  # neither passed nor failed: it counts as not sat
    examiner_id: int = Field(foreign_key="person.id")
    examiner_name: str
    signed_at: datetime
    current: bool = True
    replaces_id: int | None = Field(default=None, foreign_key="exam_result.id", unique=True)
    reason: str = ""

    @property
    def verdict(self) -> str:
        return "zneplatněno" if self.voided else "prospěl" if self.passed else "neprospěl"


class StoredProtocol(SQLModel, table=True):
    """All that a result's protocol says, as it stood at signing."""

    __tablename__ = "exam_protocol"

    result_id: int = Field(foreign_key="exam_result.id", primary_key=True)
    body: dict[str, Any] = json_field()
