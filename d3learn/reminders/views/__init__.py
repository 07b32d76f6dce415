from flask import Blueprint, render_template
from sqlmodel import col

from d3learn.mailing.sending import can_mail
from d3learn.pages.context import actor, db, now, site
from d3learn.pages.slots import fills
from d3learn.people.models import Person
from d3learn.reminders import upcoming
from d3learn.reminders.sittings import sittings_called_off

reminders = Blueprint("reminders", __name__, url_prefix="/pripominky")


@reminders.get("")
def index() -> str:
    return render_template(
        "reminders/index.html",
        reminders=upcoming.reminders(db(), col(Person.id) == actor().id, now()),
        email=can_mail(site().settings) and db().get_one(Person, actor().id).email,
    )


@fills("home", order=11)
def _called_off() -> str:
    news = list(sittings_called_off(db(), col(Person.id) == actor().id, now()))
    return render_template("reminders/home.html", reminders=news) if news else ""


blueprints = [reminders]
