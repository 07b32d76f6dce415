from flask import Blueprint

from d3learn.drills import names
from d3learn.drills.views import slots
from d3learn.drills.views.catalogue import catalogue_pages
from d3learn.drills.views.runs import runs
from d3learn.drills.views.scenarios import scenarios
from d3learn.drills.views.watching import watching

__all__ = ["blueprints", "slots"]

drills = Blueprint("drills", __name__)
drills.add_app_template_global(lambda: names, "drill_names")
for part in (catalogue_pages, runs):
    drills.register_blueprint(part, url_prefix="/trenazer")

drill_office = Blueprint("drill_office", __name__)
for part in (watching, scenarios):
    drill_office.register_blueprint(part, url_prefix="/nacviky")

blueprints = [drills, drill_office]
