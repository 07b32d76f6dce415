from flask import Blueprint

from d3learn.study.views.accidents import accidents
from d3learn.study.views.doubt_office import doubt_office
from d3learn.study.views.doubts import doubts
from d3learn.study.views.home import home
from d3learn.study.views.lesson_office import lesson_office
from d3learn.study.views.lessons import lessons
from d3learn.study.views.looking_up import looking_up
from d3learn.study.views.offline import offline
from d3learn.study.views.practice import practice
from d3learn.study.views.progress import progress
from d3learn.study.views.rulebook import rulebook
from d3learn.study.views.scope_table import scope_table

study = Blueprint("study", __name__)
for _part in (lessons, practice, progress, scope_table, looking_up, doubts, accidents):
    study.register_blueprint(_part)

study_office = Blueprint("study_office", __name__, url_prefix="/podnety")
for _part in (doubt_office, lesson_office):
    study_office.register_blueprint(_part)

blueprints = [home, study, offline, study_office, rulebook]
