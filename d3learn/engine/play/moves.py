"""The learner's move, and all that follows from it."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any

from pydantic import ConfigDict, Field, StringConstraints

from d3learn.engine import actions as a
from d3learn.engine.calls import Call, compare_call
from d3learn.engine.play.drill import Ask, Drill, Entry, Move, Prompt, Stage
from d3learn.engine.play.logs import check_row, unwritten
from d3learn.engine.play.offers import reply_call
from d3learn.engine.play.options import may_order, options
from d3learn.engine.play.order_form import check_names, from_words
from d3learn.engine.play.seats import actor_of
from d3learn.engine.play.speech import prescribed_call
from d3learn.engine.play.traffic import (
    a_minute_later,
    perform,
    read_back_by_bot,
    settle,
    start,
    to_next_event,
)
from d3learn.engine.rules import ALL_RULES, Finding, Role
from d3learn.engine.rules.paperwork import Approval, FilledForm, ReadBack, Wording
from d3learn.engine.scenarios.scenario import Scenario
from d3learn.engine.working import apply
from d3learn.reading.records import Name, Record, located, read_record
from d3learn.refusal import Refusal

MAX_MOVES = 2000

Typed = Annotated[str, StringConstraints(max_length=600, pattern=r"^[^\x00]*$")]
_REPLIES = {
    Ask.CONFIRM: ("confirm",),
    Ask.APPROVE: ("approve", "correct"),
    Ask.READ_BACK: ("read_back",),
}
# The rest of a step, such as where a long train's tail stops, is not the learner's to choose.
_FREE_FIELDS = {"leaving", "until", "to", "minutes", "track"}


class _Move(Record):
    model_config = ConfigDict(extra="ignore")

    do: Name
    words: Typed | None = None
    cells: dict[Name, Typed] = Field(default_factory=dict, max_length=20)


def resume(scenario: Scenario, seed: int, moves: Iterable[Move]) -> Drill:
    """To undo a move, resume without it."""
    drill = start(scenario, seed)
    for count, move in enumerate(moves, 1):
        with located(f"tah {count}"):
            drill = play_again(drill, move)
    return drill


def play_again(drill: Drill, move: Move) -> Drill:
    """A stored move. It may read back a false order that bots of an earlier release gave."""
    if not (drill.prompt or drill.over) and read_record(_Move, move, "").do == "read_back":
        return drill._replace(moves=(*drill.moves, dict(move)))
    return play(drill, move)


def play(drill: Drill, move: Move) -> Drill:
    """Refuses a move that is malformed, impossible, or not this seat's to make."""
    read = read_record(_Move, move, "")
    if drill.over:
        raise Refusal("Cvičení už skončilo.")
    drill = drill._replace(moves=(*drill.moves, dict(move)))
    if read.do == "finish" or len(drill.moves) >= MAX_MOVES:
        return drill._replace(ended=True)
    if drill.prompt:
        if read.do not in _REPLIES[drill.prompt.ask]:
            raise Refusal("Nejdřív dokončete rozhovor.")
        return settle(_reply(drill._replace(prompt=None), drill.prompt, read, move))
    if read.do in ("wait", "skip"):
        return a_minute_later(drill) if read.do == "wait" else to_next_event(drill)
    if read.do == "log":
        return settle(_log(drill, read.cells))
    return settle(_order(drill, move) if read.do == "order" else _step(drill, move, read.words))


def _step(drill: Drill, move: Move, words: str | None) -> Drill:
    state = drill.state
    action = a.read_action({key: value for key, value in move.items() if key != "words"})
    number = vars(action).get("train")
    known = number is None or state.has(number)
    if not known or _fixed(action) not in map(_fixed, options(state, drill.learner, number)):
        raise Refusal("Tento krok teď ze svého místa udělat nemůžete.")
    action = action.model_copy(update={"time": state.now}).said_at(state.now)
    call = None if words is None else prescribed_call(state, action, drill.surname(drill.learner))
    return perform(drill, action, also=_wording(drill, call, words), words=words if call else None)


def _fixed(action: a.Action) -> tuple[str, dict[str, Any]]:
    return action.do, {key: value for key, value in vars(action).items() if key not in _FREE_FIELDS}


def _wording(drill: Drill, call: Call | None, words: str | None) -> tuple[Finding, ...]:
    if call is None or words is None:
        return ()
    comparison = compare_call(call.text, words, drill.state.line)
    faults = () if comparison.right else (*comparison.faults, f"Správně: „{call.text}“")
    return ALL_RULES.findings(drill.state, Wording(faults))


def _filled_in(drill: Drill, move: Move, **heading: object) -> tuple[a.Order, tuple[Finding, ...]]:
    parts, figures = from_words(move.get("parts"))
    order = a.read_action({"do": "order", "parts": parts, **heading})
    assert isinstance(order, a.Order)
    return order, ALL_RULES.findings(drill.state, FilledForm(figures))


def _order(drill: Drill, move: Move) -> Drill:
    state, learner = drill.state, drill.learner
    by = state.place(learner.post).name if learner.role is Role.STATION else None
    order, findings = _filled_in(drill, move, train=move.get("train"), by=by)
    if not state.has(order.train) or not may_order(state, learner, order.train):
        raise Refusal("Tomuto vlaku teď rozkaz dát nemůžete.")
    check_names(state, order)
    return perform(drill, order, also=findings)


def _reply(drill: Drill, prompt: Prompt, read: _Move, move: Move) -> Drill:
    state, learner, order = drill.state, drill.learner, prompt.action
    if not isinstance(order, a.Order):
        call = reply_call(drill, prompt)
        findings = _wording(drill, call, read.words)
        return drill.recording(
            Entry(
                state,
                state,
                learner,
                order,
                Stage.CONFIRMED,
                findings,
                read.words if call else None,
            )
        )
    if prompt.heard is None:
        return _read_back(drill, prompt, order, move)
    if read.do == "correct":
        return read_back_by_bot(
            drill.recording(Entry(state, state, learner, order, Stage.CORRECTED)), order
        )
    findings = (
        ALL_RULES.findings(state, order)
        + ALL_RULES.findings(state, Approval(ReadBack(order, prompt.heard)))
        + _wording(drill, reply_call(drill, prompt), read.words)
    )
    # The driver acts on what the driver wrote down.
    after, _ = apply(state, prompt.heard)
    return drill.recording(
        Entry(state, after, learner, prompt.heard, Stage.APPROVED, findings, read.words)
    )


def _read_back(drill: Drill, prompt: Prompt, order: a.Order, move: Move) -> Drill:
    state, learner = drill.state, drill.learner
    taken, findings = _filled_in(drill, move, train=order.train, by=order.by)
    apply(state, taken)  # refuses places that are not on the line
    wrong = ALL_RULES.findings(state, ReadBack(order, taken))
    drill = drill.recording(Entry(state, state, learner, taken, Stage.READ_BACK, findings + wrong))
    issuer = actor_of(state, order, learner)
    if wrong:
        return drill.recording(Entry(state, state, issuer, order, Stage.CORRECTED))._replace(
            prompt=prompt
        )
    after, findings = apply(state, order)
    return drill.recording(Entry(state, after, issuer, order, Stage.APPROVED, findings))


def _log(drill: Drill, cells: Mapping[str, str]) -> Drill:
    rows = unwritten(drill)
    if not rows:
        raise Refusal("Teď není co zapsat.")
    state, findings = drill.state, check_row(drill, rows[0], cells)
    entry = Entry(state, state, drill.learner, a.Wait(), Stage.LOGGED, findings, rows[0].about)
    return drill.recording(entry)._replace(written=(*drill.written, cells))
