"""Inline SVG of a line and its traffic. The look is in `static/css/drawings.css`."""

from d3learn.engine.drawing.graph import Closure, Run, Shunting, train_graph
from d3learn.engine.drawing.marks import Accident, TrainMark
from d3learn.engine.drawing.track import track_diagram

__all__ = ["Accident", "Closure", "Run", "Shunting", "TrainMark", "track_diagram", "train_graph"]
