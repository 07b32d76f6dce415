from flask import Blueprint

from d3learn.notices.views import slots
from d3learn.notices.views.publishing import publishing
from d3learn.notices.views.reading import notices
from d3learn.notices.views.roll import roll

__all__ = ["blueprints", "slots"]

notice_office = Blueprint("notice_office", __name__)
for part in (roll, publishing):
    notice_office.register_blueprint(part, url_prefix="/seznamovani")

blueprints = [notices, notice_office]
