"""The moves on offer, lawful and unlawful alike, in an order that does not tell which."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from d3learn.engine import actions as a
from d3learn.engine.bots.slips import mishearings
from d3learn.engine.calls import Call, compose
from d3learn.engine.effects import EFFECTS
from d3learn.engine.play.drill import Ask, Drill, Move, Prompt
from d3learn.engine.play.labels import label
from d3learn.engine.play.logs import unwritten
from d3learn.engine.play.options import may_order, options
from d3learn.engine.play.speech import order_words, prescribed_call
from d3learn.refusal import Refusal


class Offer(NamedTuple):
    move: Move  # plain JSON, to be given to `play`
    label: str
    train: int | None = None  # for grouping
    call: Call | None = None  # the move may carry the learner's `words` for this call
    form: str | None = None  # "order": add `parts`; "calls" or "keys": add `cells`


def offers(drill: Drill) -> list[Offer]:
    if drill.over:
        return []
    if drill.prompt:
        return list(_replies(drill, drill.prompt))
    found = [offer for train in drill.state.trains for offer in _for_train(drill, train.number)]
    found += _for_train(drill, None)
    found += [
        Offer({"do": "log"}, f"Zápis: {row.about}", form=row.book) for row in unwritten(drill)[:1]
    ]
    return [
        *found,
        Offer({"do": "wait"}, "Počkat minutu"),
        Offer({"do": "skip"}, "Počkat na další událost"),
        Offer({"do": "finish"}, "Ukončit cvičení"),
    ]


def reply_call(drill: Drill, prompt: Prompt) -> Call | None:
    if prompt.ask is Ask.APPROVE:
        return compose("read_back_right", drill.state.line)
    return prescribed_call(
        drill.state, prompt.action, drill.surname(drill.learner), confirming=True
    )


def _for_train(drill: Drill, number: int | None) -> Iterator[Offer]:
    state, learner = drill.state, drill.learner
    steps = list(options(state, learner, number))
    for step in steps:
        try:
            EFFECTS[type(step)](state, step)
        except Refusal:
            continue
        text = label(state, step)
        if (
            isinstance(step, a.Depart)
            and step != (heedless := step.model_copy(update={"ignore_caution": True}))
            and heedless in steps
        ):
            text += ", k přejezdu se zvýšenou opatrností"
        yield Offer(
            step.to_mapping(), text, number, prescribed_call(state, step, drill.surname(learner))
        )
    if number and may_order(state, learner, number):
        blank = a.Order.model_construct(train=number, parts=())
        yield Offer({"do": "order", "train": number}, label(state, blank), number, form="order")


def _replies(drill: Drill, prompt: Prompt) -> Iterator[Offer]:
    number = vars(prompt.action)["train"]
    if prompt.ask is Ask.CONFIRM:
        yield Offer({"do": "confirm"}, "Potvrzení hlášení", number, reply_call(drill, prompt))
    elif prompt.ask is Ask.APPROVE:
        yield Offer(
            {"do": "approve"}, "Schválení přečteného rozkazu", number, reply_call(drill, prompt)
        )
        yield Offer({"do": "correct"}, "Oprava přečteného rozkazu", number)
    elif isinstance(order := prompt.action, a.Order):
        chance = Random(f"{drill.seed} {len(drill.journal)}")
        wrong = mishearings(drill.state, order)
        versions = [order, *chance.sample(wrong, min(2, len(wrong)))]
        for version in chance.sample(versions, len(versions)):
            move = {"do": "read_back", "parts": version.to_mapping()["parts"]}
            yield Offer(move, order_words(drill.state, version), number)
        yield Offer(
            {"do": "read_back"},
            "Sepsání rozkazu do tiskopisu a jeho přečtení",
            number,
            form="order",
        )
