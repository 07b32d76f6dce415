"""Two small texts for the shipped edition, and an examiner who moves from one to the other.

The old text is our own lessons' words. In the new one every number is 1000 higher, article 263 is
reworded, 62 is gone, 13 and 14 are one article, and 1273 is new.
"""

import io
import re

from d3learn.editions.moves import find_move
from d3learn.editions.steps import steps_of
from d3learn.people.editions import edition_of
from d3learn.rulebook.edition import installed_edition
from d3learn.rulebook.lessons import load_course
from d3learn.rulebook.markup import plain_text
from tests.kit.forms import forms_in

NAME = "SŽ D3 z roku 2026"
SWITCH = {"name": NAME, "effective": "2026-03-01", "understood": "y"}


def texts(reworded=263):
    old = {
        int(topic): "Platí: " + " ".join(re.findall(r"[^\W\d]+", plain_text(s.markdown))[:40]) + "."
        for topic, s in load_course(installed_edition()).sections.items()
        if topic.isdigit()
    }
    new = {number + 1000: [text] for number, text in old.items() if number != 62}
    new[1013] += new.pop(1014)
    new[reworded + 1000] = [old[reworded].replace("Platí:", "Platí vždy a bez výjimky:")]
    new[1273] = ["Každý vlak veze zapečetěný tablet pro spojení přes družici."]
    headed = (
        f"Článek {number}\n" + "\n".join(f"({n}) {text}" for n, text in enumerate(parts, 1))
        for number, parts in sorted(new.items())
    )
    return "\n".join(f"{n}. {text}" for n, text in sorted(old.items())), "\n".join(headed)


def upload_both(site, reworded=263):
    administrator = site.client("spravce")
    for name, text in zip(("d3-2014.txt", "d3-2026.txt"), texts(reworded), strict=True):
        administrator.post("/predpis", data={"file": (io.BytesIO(text.encode()), name)})
    return administrator


class Mover:
    def __init__(self, site, name="zkousejici"):
        self.site, self.name, self.client = site, name, site.client(name)

    def begin(self, reworded=263):
        upload_both(self.site, reworded)
        copy = re.search(r'name="copy" value="(\d+)"', self.client.get("/vydani").text)[1]
        assert self.client.post("/vydani/zahajeni", data={"copy": copy}).status_code == 302
        return self

    @property
    def steps(self):
        with self.site.world() as world:
            move = find_move(world.db, world.person(self.name).organisation_id)
            return {step.key: step for step in steps_of(world.db, move)}

    def send(self, url, **changes):
        """The page's form as it opens, with these changes."""
        [form] = [f for f in forms_in(self.client.get(url)) if f.action.startswith("/vydani")]
        return form.send(self.client, **changes)

    def decide_the_rest(self):
        for key, step in self.steps.items():
            if not step.done:
                changes = {} if step.olds else {"lesson": "retire"}
                assert self.send(f"/vydani/clanky/{key}", **changes).status_code == 302
        assert self.send("/vydani/rozsah").status_code == 302

    def switch(self):
        self.decide_the_rest()
        assert self.client.post("/vydani/dokonceni", data=SWITCH).status_code == 302
        with self.site.world() as world:
            return edition_of(world.db, world.person(self.name).organisation_id)
