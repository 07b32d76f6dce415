"""A token for the list to show. Its secret is thrown away."""

from datetime import datetime, timedelta

from d3learn.api.models import Scope
from d3learn.api.tokens import Grant, issue_token
from d3learn.demo.world import World


def fill(world: World, now: datetime) -> None:
    grant = Grant("ukázka", "Plánování směn", [Scope.LINES, Scope.AUTHORISATIONS])
    issue_token(world.db, world.actor("referent"), grant, now - timedelta(40))
