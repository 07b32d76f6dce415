"""An address for every route, from the samples in tests/*/route_samples.py.

Such a module has `samples(world)`, giving a value in the lived-in demo for each argument of its
feature's routes (the key is the argument's name, or "endpoint:name" for one route). A value whose
name ends in `_id` belongs to the OSŘP alone. `OWNERS` maps the arguments that belong to one
learner to that learner's login.
"""

import importlib
from dataclasses import dataclass
from pathlib import Path

from d3learn.actor import Role
from d3learn.web.permissions import Access, access_to

STAFF = {Role.EXAMINER: "zkousejici", Role.OFFICER: "referent", Role.ADMIN: "spravce"}


@dataclass(frozen=True)
class Route:
    endpoint: str
    method: str
    url: str
    access: Access
    private: bool
    owner: str | None

    @property
    def user(self):
        """Someone who may open it."""
        if self.access.roles:
            return next(name for role, name in STAFF.items() if role in self.access.roles)
        return self.owner or (None if self.access.public else "strojvedouci")


def all_routes(site):
    values, owners = {"version": "0", "assets.file:name": "icon.svg"}, {}
    with site.world() as world:
        for path in sorted(Path(__file__).parents[1].glob("*/route_samples.py")):
            module = importlib.import_module(f"tests.{path.parent.name}.route_samples")
            values |= module.samples(world)
            owners |= getattr(module, "OWNERS", {})
    routes = []
    for rule in site.app.url_map.iter_rules():
        keys = {
            name: own if (own := f"{rule.endpoint}:{name}") in values else name
            for name in rule.arguments - (rule.defaults or {}).keys()
        }
        url = rule.build({name: values[key] for name, key in keys.items()})[1]
        private = any(name.endswith("_id") for name in keys)
        owner = next((owners[key] for key in keys.values() if key in owners), None)
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"}):
            routes.append(
                Route(rule.endpoint, method, url, access_to(rule.endpoint), private, owner)
            )
    return routes
