from flask import Blueprint

from d3learn.exams.views import slots
from d3learn.exams.views.analysis import analysis
from d3learn.exams.views.approval import approval
from d3learn.exams.views.candidate import candidate
from d3learn.exams.views.marking import marking
from d3learn.exams.views.mocks import mocks
from d3learn.exams.views.paper import paper
from d3learn.exams.views.planning import planning
from d3learn.exams.views.practical_run import exam_drills
from d3learn.exams.views.protocols import protocols
from d3learn.exams.views.room import room
from d3learn.exams.views.scheduling import scheduling

__all__ = ["blueprints", "slots"]

exams = Blueprint("exams", __name__, url_prefix="/zkousky")
mock_exams = Blueprint("mock_exams", __name__, url_prefix="/zkouska-nanecisto")
exam_office = Blueprint("exam_office", __name__)

for _parent, _children in (
    (exams, [candidate, paper]),
    (mock_exams, [mocks, paper]),
    (exam_office, [planning, approval, scheduling, room, marking, analysis]),
):
    for _child in _children:
        _parent.register_blueprint(_child)

blueprints = [exams, exam_drills, mock_exams, exam_office, protocols]
