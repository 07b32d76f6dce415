from flask import Blueprint, render_template
from sqlmodel import col

from d3learn.mailing.sending import can_mail
from d3learn.pages.context import actor, db, now, site
from d3learn.people.models import Person
from d3learn.reminders import upcoming

reminders = Blueprint("reminders", __name__, url_prefix="/pripominky")


@reminders.get("")
def index() -> str:
    return render_template(
        "reminders/index.html",
        reminders=upcoming.reminders(db(), col(Person.id) == actor().id, now()),
        email=can_mail(site().settings) and db().get_one(Person, actor().id).email,
    )


blueprints = [reminders]
