from flask import Blueprint

from d3learn.editions.views.articles import articles
from d3learn.editions.views.overview import overview
from d3learn.editions.views.questions import questions
from d3learn.editions.views.scope import scope

editions = Blueprint("editions", __name__, url_prefix="/vydani")
for _part in (overview, articles, questions, scope):
    editions.register_blueprint(_part)

blueprints = [editions]
