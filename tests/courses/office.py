"""An examiner at work on the course of the line Lipnov."""

import io
from datetime import timedelta

from d3learn.courses.questions import questions_on
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from tests.courses.documents import ARTICLES, as_docx, sketch
from tests.kit.forms import form_with, forms_in


class Office:
    def __init__(self, site):
        self.site, self.client = site, site.client("zkousejici")
        with site.world() as world:
            self.line_id = world.line("lipnov").id
        self.questions_url = f"/kurzy/trat/{self.line_id}/otazky"

    def add_version(self, articles=ARTICLES, label="První vydání", days=0, reexam=None, data=None):
        self.site.wait(minutes=1)
        facts = VersionFacts(label, self.site.now.date() + timedelta(days), "", reexam, "náměstek")
        document = Document("pnd3.docx", data or as_docx(articles))
        with self.site.world() as world:
            officer, line = world.actor("referent"), world.line("lipnov")
            self.id = publish_version(world.db, officer, line, facts, document, self.site.now).id
        self.url, self.course_url = f"/pnd3/{self.id}", f"/lekce/pnd3/{self.id}"

    def form(self, url, ending):
        return next(form for form in forms_in(self.client.get(url)) if form.action.endswith(ending))

    def publish(self, *version, **facts):
        self.add_version(*version, **facts)
        assert self.client.post(self.url).status_code == 302
        assert self.form(self.url, "/zverejneni").send(self.client).status_code == 302

    def edit(self, url, **typed):
        return form_with("as_opened", self.client.get(url)).send(self.client, **typed)

    def write_lesson(self, on_line=True, picture=False, **typed):
        url = "/kurzy/lekce/nova" + (f"?trat={self.line_id}" if on_line else "")
        if picture:
            typed["figures-1-picture"] = io.BytesIO(sketch()), "planek.png"
            typed["figures-1-description"] = "Plánek kolejiště"
        form = form_with("title", self.client.get(url))
        return form.send(self.client, **{"title": "Klíče", "text": "Stará věta."} | typed)

    def questions(self):
        with self.site.world() as world:
            return questions_on(world.db, world.actor("zkousejici"), world.line("lipnov"))

    def draft_and_approve(self):
        self.client.post(f"{self.questions_url}/navrzeni")
        seen = [question.seen for question in self.questions()]
        self.client.post(f"{self.questions_url}/schvaleni", data={"seen": seen, "practice": ""})

    def rest(self, unit, articles):
        assert self.edit(f"{self.questions_url}/kontrola/{unit}", articles=articles).location
