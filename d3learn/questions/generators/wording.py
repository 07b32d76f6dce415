"""Sentences that the cases of several generators share."""

from d3learn.engine.actions import Tail
from d3learn.engine.calls import say
from d3learn.engine.line import Switches
from d3learn.questions.generators.staging import normal_track
from d3learn.questions.situations.parts import Stage

SURNAMES = ("Novák", "Svoboda", "Dvořák", "Černý", "Veselý", "Horák")
TAILS: dict[Tail | None, str] = {
    None: "konec vlaku minul lichoběžníkovou tabulku i zadní námezník",
    "throat": "konec vlaku minul lichoběžníkovou tabulku, zadní námezník ale ne",
    "line": "konec vlaku neminul lichoběžníkovou tabulku ani zadní námezník",
}


def basic_position(s: Stage) -> str:
    if s.ahead.switches is Switches.SELF_RESTORING:
        switches = "Výhybky se samovratným přestavníkem tam v přednostní poloze"
    else:
        switches = "Ručně stavěné výhybky tam v základní poloze"
    return f"{switches} vedou ve směru vaší jízdy na kolej {normal_track(s)}."


def simultaneous_entries(s: Stage) -> str:
    if s.ahead.orders_entries:
        return f"PND3 {s.ahead.at} současné vjezdy zakazuje."
    return f"PND3 {s.ahead.at} současné vjezdy nijak neupravuje."


def arrival_call(s: Stage, number: int, time: int, surname: str) -> str:
    return say("arrival", s.line, train=number, at=s.ahead.name, time=time, surname=surname)
