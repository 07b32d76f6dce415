"""Every twist that the generator knows. Importing a module of them registers its twists."""

from d3learn.engine.scenarios import fault_twists, traffic_twists
from d3learn.engine.scenarios.sketch import TWISTS

__all__ = ["TWISTS", "fault_twists", "traffic_twists"]
