import re
import uuid

from d3learn.api.models import Scope


def new_token(site, username="referent", **fields):
    typed = {"form_key": uuid.uuid4().hex, "name": "Směny", "scopes": list(Scope)} | fields
    page = site.client(username).post("/api-klice/novy", data=typed).text
    return re.search(r"d3l_\w+", page)[0]


def call(site, token, path="/lines"):
    address = path if path.startswith("/api/") else f"/api/v1{path}"
    return site.client().get(address, headers={"Authorization": f"Bearer {token}"})
