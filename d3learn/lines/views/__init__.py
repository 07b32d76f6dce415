from flask import Blueprint

from d3learn.lines.views.editor import editor
from d3learn.lines.views.pnd3 import pnd3
from d3learn.lines.views.reading import lines
from d3learn.lines.views.staffing import staffing

line_office = Blueprint("line_office", __name__, url_prefix="/trate")
for part in (editor, pnd3, staffing):
    line_office.register_blueprint(part)

blueprints = [lines, line_office]
