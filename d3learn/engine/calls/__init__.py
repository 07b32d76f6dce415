"""The prescribed calls and order texts: checking them, saying them, and tapping them together."""

from d3learn.engine.calls.call import Call, compose, say
from d3learn.engine.calls.comparing import Comparison, compare_call
from d3learn.engine.calls.difference import Piece
from d3learn.engine.calls.parsing import parse_call
from d3learn.engine.calls.tiles import call_parts, call_tiles
from d3learn.engine.calls.wordings import WORDINGS, Wording

__all__ = [
    "WORDINGS",
    "Call",
    "Comparison",
    "Piece",
    "Wording",
    "call_parts",
    "call_tiles",
    "compare_call",
    "compose",
    "parse_call",
    "say",
]
