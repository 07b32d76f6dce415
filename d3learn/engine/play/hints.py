"""For guided mode: what a lawful colleague would do now, and why."""

from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.play.drill import Ask, Drill, Move, Prompt
from d3learn.engine.play.labels import label
from d3learn.engine.play.logs import unwritten
from d3learn.engine.play.speech import order_words
from d3learn.engine.rules import ALL_RULES, RULES, Rule
from d3learn.engine.state import State

# The rule behind a step that is due by itself, and not as the way to another step.
_BEHIND: dict[type, str] = {
    a.ReportArrival: "report_on_arrival",
    a.Request: "consent_before_departure",
    a.RestoreSwitches: "switches_are_locked_back",
    a.Decline: "wait_for_opposing_trains",
    a.RelayArrival: "arrival_is_relayed",
    a.ReportDelay: "delay_is_reported",
    a.ReportFault: "fault_is_reported",
    a.ReportCleared: "throat_is_reported_clear",
    a.CheckCrossing: "crossing_is_checked",
    a.CallIn: "call_in_only_when_ready",
    a.AskShunting: "consent_before_shunting",
    a.EndShunting: "end_of_shunting_is_reported",
    a.HandKeys: "keys_only_to_the_authorised",
}


class Hint(NamedTuple):
    move: Move  # complete, so that `play` takes it as it is
    text: str
    rule: Rule | None = None  # its `instead` is a gentler nudge, its `why` the reason


def hint(drill: Drill) -> Hint | None:
    if drill.over:
        return None
    if drill.prompt:
        return _reply(drill.state, drill.prompt)
    for row in unwritten(drill)[:1]:
        rule = RULES["keys_are_logged" if row.book == "keys" else "calls_are_logged"]
        return Hint({"do": "log", "cells": dict(row.cells)}, f"Zapište: {row.about}.", rule)
    step, reason = drill.due[1:] if drill.due else (None, None)
    if step is None:
        text = (
            f"Zatím čekejte. {reason.rule.instead}"
            if reason
            else "Teď nemáte co dělat; počkejte na další událost."
        )
        return Hint({"do": "skip"}, text, reason.rule if reason else None)
    text = label(drill.state, step)
    text += f": {order_words(drill.state, step)}" if isinstance(step, a.Order) else "."
    return Hint(
        step.to_mapping(), text, reason.rule if reason else RULES.get(_BEHIND.get(type(step), ""))
    )


def _reply(state: State, prompt: Prompt) -> Hint:
    if prompt.ask is Ask.CONFIRM:
        return Hint({"do": "confirm"}, "Hlášení zopakujte a potvrďte.", RULES["prescribed_wording"])
    if prompt.ask is Ask.READ_BACK:
        move = {"do": "read_back", "parts": prompt.action.to_mapping()["parts"]}
        return Hint(
            move, "Přečtěte rozkaz přesně tak, jak zazněl.", RULES["order_is_taken_down_exactly"]
        )
    rule = RULES["wrong_read_back_is_caught"]
    if prompt.heard == prompt.action:
        for finding in ALL_RULES.findings(state, prompt.action):
            text = f"Přečtení souhlasí, ale váš rozkaz je chybný; vraťte krok. {finding.text}"
            return Hint({"do": "approve"}, text, finding.rule)
        return Hint({"do": "approve"}, "Přečtený rozkaz souhlasí s vaším.", rule)
    return Hint({"do": "correct"}, "Přečtený rozkaz se od vašeho liší.", rule)
