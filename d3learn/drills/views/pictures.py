"""The engine's drawings, ready for a page. The engine escapes every text in them."""

from collections.abc import Sequence

from markupsafe import Markup

from d3learn.engine.drawing import TrainMark, track_diagram, train_graph
from d3learn.engine.line import Line
from d3learn.engine.play import Drill, accident_mark, graph_data
from d3learn.engine.state import Accident


def line_strip(
    line: Line, marks: Sequence[TrainMark] = (), accidents: Sequence[Accident] = ()
) -> Markup:
    accident = accident_mark(line, accidents[0]) if accidents else None
    return Markup(track_diagram(line, marks, accident=accident))


def graph(drill: Drill, truth: bool = False) -> Markup:
    return Markup(train_graph(**graph_data(drill, truth)))
