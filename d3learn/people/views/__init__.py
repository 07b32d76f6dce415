from d3learn.people.views import first_steps  # noqa: F401 (importing fills its slot)
from d3learn.people.views.account import account
from d3learn.people.views.activation import activation
from d3learn.people.views.admin import admin
from d3learn.people.views.importing import importing
from d3learn.people.views.inviting import inviting
from d3learn.people.views.jobs import jobs
from d3learn.people.views.login import login
from d3learn.people.views.people import people
from d3learn.people.views.provider import provider

login.register_blueprint(activation)
login.register_blueprint(provider)
people.register_blueprint(importing)
people.register_blueprint(inviting)

blueprints = [login, account, people, jobs, admin]
