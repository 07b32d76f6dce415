"""What the demo's people have done so far, feature by feature."""

from datetime import datetime

from d3learn.demo import (
    api,
    authorisations,
    bank,
    courses,
    drills,
    exams,
    lines,
    notices,
    people,
    study,
)
from d3learn.demo.world import World


def live_in(world: World, now: datetime) -> None:
    for feature in (
        people,
        lines,
        courses,
        bank,
        drills,
        study,
        exams,
        authorisations,
        notices,
        api,
    ):
        feature.fill(world, now)
