"""All that the play page shows. Outside guided mode nothing here depends on what is lawful."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from d3learn.drills.choosing import BOOKS, CLOCK_COLUMNS, TERMS, Choice
from d3learn.drills.models import Mode, Run
from d3learn.drills.order_sheet import order_sheet
from d3learn.drills.remarks import Remarks, remarks_on
from d3learn.drills.resuming import position_of
from d3learn.drills.views.pictures import graph, line_strip
from d3learn.drills.views.steps import TIME_STEPS, StepGroup, step_groups
from d3learn.engine import play
from d3learn.engine.calls import call_tiles
from d3learn.engine.clock import spoken
from d3learn.engine.play.logs import day_of, unwritten
from d3learn.engine.play.verdict import skips_the_point
from d3learn.engine.play.view import Happening, happening
from d3learn.engine.rules import Role


class Screen:
    def __init__(self, run: Run, typed: Mapping[str, str], choice: Choice | None) -> None:
        drill, old_entries = position_of(run)
        self.run, self.typed, self._drill = run, typed, drill
        self._fresh = drill.journal[old_entries:]
        self._choices = [Choice(*numbered) for numbered in enumerate(play.offers(drill))]
        self.guided = run.mode is Mode.GUIDED
        self.scenario, self.prompted = drill.scenario, drill.prompt is not None
        self.only_choice = len(self._choices) == 1
        self.choice = choice or (self._choices[0] if self.only_choice else None)
        self.clock, self.until = spoken(drill.state.now), spoken(drill.scenario.until)
        self.surname = drill.surname(drill.learner)
        self.introduction, self.goal = play.introduction(drill), play.goal_text(drill)
        self.situation, self.transcript = play.situation(drill), play.transcript(drill)
        self.timetables, self.orders = play.timetables(drill), play.held_orders(drill)
        self.hint = play.hint(drill) if self.guided else None

    @property
    def strip(self) -> Markup:
        drill = self._drill
        return line_strip(self.scenario.line, play.known_marks(drill.state, drill.learner))

    @property
    def followed_train(self) -> object:
        """The one to keep in view where the line is wider than the screen."""
        drill = self._drill
        if self.scenario.seat is Role.DRIVER:
            return self.scenario.post
        known = (entry for entry in reversed(drill.journal) if entry.is_known_to(drill.learner))
        return next(filter(None, (vars(entry.action).get("train") for entry in known)), "")

    @property
    def graph(self) -> Markup | None:
        return graph(self._drill) if self.scenario.seat is Role.DISPATCHER else None

    @property
    def books(self) -> dict[str, list[Mapping[str, str]]]:
        rows = play.kept_rows(self._drill)
        return {book: [row.cells for row in rows if row.book == book] for book in BOOKS}

    @property
    def latest(self) -> list[Happening]:
        """What the last move brought, or else the last thing that happened."""
        drill = self._drill
        if self.choice and self.choice.offer.form in BOOKS:
            return [happening(drill, unwritten(drill)[0].entry)]
        fresh = sum(entry.is_known_to(drill.learner) for entry in self._fresh)
        shown = self.transcript[-max(fresh, 1) :]
        # The learner's own call gives way to its answer, except where the two must be compared.
        answers = (one._replace(speech=[s for s in one.speech if not s.mine]) for one in shown)
        heard = [one for one in answers if one.speech or not one.mine]
        return heard if heard and not self.prompted else shown

    @property
    def remarks(self) -> list[Remarks]:
        own = [e for e in self._fresh if self.guided and e.actor == self._drill.learner]
        return list(filter(None, (remarks_on(self._drill, entry) for entry in own)))

    @property
    def point_missed(self) -> bool:
        findings = play.verdict(self._drill).findings if self.guided else ()
        return any(skips_the_point(self._drill, finding) for finding in findings)

    @property
    def groups(self) -> list[StepGroup]:
        return step_groups(self._drill, self._choices, self.followed_train)

    @property
    def time_steps(self) -> dict[str, int]:
        return {
            c.offer.move["do"]: c.number for c in self._choices if c.offer.move["do"] in TIME_STEPS
        }

    @property
    def sheet(self) -> dict[str, Any]:
        """What the form of the chosen step needs."""
        assert self.choice
        offer, line = self.choice.offer, self.scenario.line
        seed = self.run.seed + len(self.run.moves)
        return {
            "tiles": call_tiles(offer.call, line, seed) if offer.call else [],
            "words": " ".join(
                f"{self.typed.get('words', '')} {self.typed.get('tile', '')}".split()
            ),
            "wording": offer.call.text if offer.call and self.guided else "",
            "order": order_sheet(self._drill, self.typed) if offer.form == "order" else [],
            # In life one knows who picked up; here not every call gets a spoken answer.
            "partner": unwritten(self._drill)[0].cells["10"] if offer.form == "calls" else "",
            "day": day_of(self._drill),
            "terms": TERMS,
            "destinations": [named.name for named in (*line.places, *line.sidings)],
            "clock_columns": CLOCK_COLUMNS,
        }

    @property
    def columns(self) -> Mapping[str, Mapping[str, str]]:
        return BOOKS
