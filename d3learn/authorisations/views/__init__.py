from flask import Blueprint

from d3learn.authorisations.views import slots  # noqa: F401 (importing fills them)
from d3learn.authorisations.views.attention import attention
from d3learn.authorisations.views.card import card
from d3learn.authorisations.views.holder import cards
from d3learn.authorisations.views.issuing import issuing
from d3learn.authorisations.views.lists import lists
from d3learn.authorisations.views.paper import paper
from d3learn.authorisations.views.public import verify

register = Blueprint("register", __name__, url_prefix="/evidence")
for part in (attention, card, issuing, lists, paper):
    register.register_blueprint(part)

blueprints = [cards, register, verify]
