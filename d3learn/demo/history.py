"""What the demo's people have done so far, feature by feature."""

import importlib
import importlib.util
from datetime import datetime

from d3learn.demo.world import World
from d3learn.installation import FEATURES


def live_in(world: World, now: datetime) -> None:
    for feature in FEATURES:
        if importlib.util.find_spec(f"d3learn.demo.{feature}"):
            importlib.import_module(f"d3learn.demo.{feature}").fill(world, now)
