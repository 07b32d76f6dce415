from flask import Blueprint

from d3learn.courses.views.lessons import lessons
from d3learn.courses.views.office import office
from d3learn.courses.views.pnd3 import pnd3_office
from d3learn.courses.views.questions import questions
from d3learn.courses.views.reading import courses

course_office = Blueprint("course_office", __name__, url_prefix="/kurzy")
for _part in (office, lessons, questions):
    course_office.register_blueprint(_part)

blueprints = [courses, course_office, pnd3_office]
