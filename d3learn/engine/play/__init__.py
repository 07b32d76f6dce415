"""Playing a scenario from one seat. Pure: a drill is its scenario, its seed and its moves."""

from d3learn.engine.play.debrief import as_script, consequence, timeline
from d3learn.engine.play.drill import Drill, Move
from d3learn.engine.play.hints import Hint, hint
from d3learn.engine.play.logs import CALL_COLUMNS, KEY_COLUMNS, expected_rows, kept_rows
from d3learn.engine.play.moves import play, play_again, resume
from d3learn.engine.play.offers import Offer, offers
from d3learn.engine.play.order_form import FIELD_KINDS, ORDER_FORM
from d3learn.engine.play.pictures import accident_mark, graph_data, known_marks, true_marks
from d3learn.engine.play.timetables import timetables
from d3learn.engine.play.traffic import start
from d3learn.engine.play.verdict import Outcome, Verdict, verdict
from d3learn.engine.play.view import goal_text, held_orders, introduction, situation, transcript

__all__ = [
    "CALL_COLUMNS",
    "FIELD_KINDS",
    "KEY_COLUMNS",
    "ORDER_FORM",
    "Drill",
    "Hint",
    "Move",
    "Offer",
    "Outcome",
    "Verdict",
    "accident_mark",
    "as_script",
    "consequence",
    "expected_rows",
    "goal_text",
    "graph_data",
    "held_orders",
    "hint",
    "introduction",
    "kept_rows",
    "known_marks",
    "offers",
    "play",
    "play_again",
    "resume",
    "situation",
    "start",
    "timeline",
    "timetables",
    "transcript",
    "true_marks",
    "verdict",
]
