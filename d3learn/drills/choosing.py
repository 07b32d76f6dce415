"""From the offer that a learner picked, and what they filled in, to a move."""

from collections.abc import Mapping
from dataclasses import dataclass

from d3learn.drills.order_sheet import order_parts
from d3learn.engine.actions import read_action
from d3learn.engine.play import CALL_COLUMNS, KEY_COLUMNS, Drill, Move, Offer, play
from d3learn.engine.play.labels import label
from d3learn.engine.play.speech import prescribed_call
from d3learn.refusal import Refusal

TERMS = {
    "leaving": "Odjezd v",
    "until": "Nejdéle do",
    "to": "Kam",
    "minutes": "Zpoždění v minutách",
}
BOOKS = {"calls": CALL_COLUMNS, "keys": KEY_COLUMNS}
CLOCK_COLUMNS = ("2", "5", "6", "7", "8")


@dataclass(frozen=True)
class Choice:
    number: int  # its place among the offers
    offer: Offer

    @property
    def terms(self) -> dict[str, str]:
        """What the learner may change in the step, as it stands."""
        move = self.offer.move
        return {name: str(move[name]) for name in TERMS if name in move}

    @property
    def needs_input(self) -> bool:
        return bool(self.offer.call or self.offer.form or self.terms)

    def on_terms(self, drill: Drill, typed: Mapping[str, str]) -> "Choice":
        """With the learner's own times and destination, which its call must then name."""
        changes = {
            name: _term(name, typed[name].strip())
            for name, offered in self.terms.items()
            if typed.get(name, offered) != offered
        }
        if not changes:
            return self
        move = {**self.offer.move, **changes}
        play(drill, move)  # refuses the impossible, and says nothing of the unlawful
        step, state = read_action(move), drill.state
        call = prescribed_call(state, step, drill.surname(drill.learner))
        offer = self.offer._replace(move=step.to_mapping(), label=label(state, step), call=call)
        return Choice(self.number, offer)

    def move(self, typed: Mapping[str, str]) -> Move:
        offer = self.offer
        if offer.form == "order":
            return {**offer.move, "parts": order_parts(typed)}
        if offer.form:
            return {**offer.move, "cells": _cells(BOOKS[offer.form], typed)}
        if not offer.call:
            return offer.move
        if not (words := " ".join(typed.get("words", "").split())):
            raise Refusal("Sestavte hovor z částí, nebo ho napište.")
        return {**offer.move, "words": _bounded(words)}


def _term(name: str, text: str) -> str | int:
    if name != "minutes":
        return text if name == "to" else text.replace(",", ".")
    if not (text.isascii() and text.isdigit() and len(text) <= 3):
        raise Refusal("Zpoždění napište jako celý počet minut.")
    return int(text)


def _cells(columns: Mapping[str, str], typed: Mapping[str, str]) -> dict[str, str]:
    """A phone's number pad has a comma where a time has a full stop."""
    written = {column: _bounded(typed.get(f"cell-{column}", "").strip()) for column in columns}
    if not any(written.values()):
        raise Refusal("Řádek je prázdný.")
    return {
        column: text.replace(",", ".") if column in CLOCK_COLUMNS else text
        for column, text in written.items()
        if text
    }


def _bounded(text: str) -> str:
    if len(text) > 600:
        raise Refusal("Text smí mít nejvýše 600 znaků.")
    return text
