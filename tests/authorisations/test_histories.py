"""Random histories go through the real verbs, and the register must agree with `rules.py`."""

import random
import re
from datetime import timedelta
from itertools import product

import pytest
from sqlmodel import true

from d3learn.api.models import Scope
from d3learn.authorisations.attention import CONCERNS
from d3learn.authorisations.issuing import renew_card, replace_card
from d3learn.authorisations.models import Card
from d3learn.authorisations.qualifications import eligible, held_back
from d3learn.authorisations.reexams import reexams_owed, set_deadline
from d3learn.authorisations.register import Selection, selected_cards
from d3learn.czech import local_date
from d3learn.exams.models import Attempt
from d3learn.exams.oral import score_oral
from d3learn.exams.papers import written_items
from d3learn.exams.regrading import asked_question, preview_regrade, regrade
from d3learn.exams.results import current_result
from d3learn.lines.pnd3 import VersionFacts, amend_version
from d3learn.people.leaving import enable_person, record_leaving
from d3learn.questions.asking import right_answer
from d3learn.questions.question import Kind
from d3learn.refusal import Refusal
from d3learn.reminders.upcoming import reminders
from tests.api.calling import new_token
from tests.authorisations.depot import DRIVER, KEEPER, Depot
from tests.authorisations.office import Office
from tests.authorisations.rules import Career, Exam

PEOPLE, LINES, JOBS = ("strojvedouci", "eva.mala"), ("lipnov", "brezova"), (DRIVER, KEEPER)
STEPS = 70
WEIGHTS = {
    "examine": 12, "enrol": 2, "sit": 3, "issue": 9, "change": 2, "decide": 1, "move": 1,
    "correct": 2, "regrade": 1, "void": 2, "reissue": 3, "withdraw": 1, "leave": 0.5,
}  # fmt: skip


class History:
    def __init__(self, site, seed):
        self.site, self.depot, self.chance = site, Depot(site), random.Random(seed)
        self.orders, self.versions = {n: [] for n in LINES}, {n: [] for n in LINES}
        self.careers = {place: Career(self.orders[place[1]]) for place in product(PEOPLE, LINES)}
        self.enrolled, self.exams, self.away, self.cards, self.rekeyed = [], {}, set(), {}, set()
        for name in PEOPLE:
            self.depot.give_job(name, KEEPER)
        with site.world() as world:
            self.names = {world.person(name).id: name for name in PEOPLE}
            self.lines = {world.line(line).id: line for line in LINES}

    def play(self):
        """Most happens to one person on one line, so that events meet."""
        [action] = self.chance.choices([*WEIGHTS], [*WEIGHTS.values()])
        [self.place] = self.chance.choices([*self.careers], [8, 1, 2, 1])
        (self.name, self.line), self.career = self.place, self.careers[self.place]
        if self.name in self.away and self.chance.random() < 0.5:
            action = "come_back"
        getattr(self, action)()

    def enrol(self):
        if self.name not in self.away:
            job, pnd3 = self.chance.choice(JOBS), self.chance.random() < 0.8
            attempt = self.depot.enrol(self.name, job, self.line, pnd3)
            self.enrolled.append(
                (attempt, job, len(self.career.orders) if pnd3 else 0, self.career)
            )

    def sit(self, index=0):
        if self.enrolled:
            attempt, job, asked, career = self.enrolled.pop(index)
            marks = {"written": self.chance.random() < 0.85, "oral": self.chance.random() < 0.7}
            self.depot.sign(self.depot.sit(attempt, **marks))
            parts, earlier = (
                {p: marks[p] for p in attempt.parts},
                self.exams.get(attempt.retake_of_id),
            )
            self.exams[attempt.id] = Exam(attempt.id, job, self.site.now, parts, asked, earlier)
            career.exams.append(self.exams[attempt.id])

    def examine(self):
        self.enrol()
        self.sit(-1)

    def change(self):
        self.orders[self.line].append(order := self.chance.choice([True, True, False, None]))
        self.versions[self.line].append(version := self.depot.change_pnd3(self.line, order))
        with self.depot.step() as world:
            due_on = local_date(self.site.now) + timedelta(20)
            set_deadline(world.db, world.actor("referent"), version, due_on, self.site.now)

    def decide(self):
        if versions := self.versions[self.line]:
            old = versions[number := self.chance.randrange(len(versions))]
            self.orders[self.line][number] = order = not self.orders[self.line][number]
            facts = VersionFacts(old.label, old.effective_on, "", order, "náměstek")
            with self.depot.step() as world:
                officer, version = world.actor("referent"), world.db.get(type(old), old.id)
                amend_version(world.db, officer, version, facts, None, self.site.now)

    def recent_exam(self, part=None):
        exams = [e for e in self.career.exams if not e.void and (not part or part in e.parts)]
        return self.chance.choice(exams[-4:]) if exams else None

    def move(self):
        if exam := self.recent_exam():
            with self.site.world() as world:
                sitting_id = world.db.get(Attempt, exam.id).sitting_id
            self.depot.move(sitting_id)

    def correct(self):
        if exam := self.recent_exam("oral"):
            exam.parts["oral"] = not exam.parts["oral"]
            with self.depot.step() as world:
                attempt, points = world.db.get(Attempt, exam.id), [10 if exam.parts["oral"] else 0]
                examiner = world.actor("zkousejici")
                score_oral(world.db, examiner, attempt, points, self.site.now, "Překlep")

    def regrade(self):
        """A key is changed, so every paper that asked the question now has a mistake."""
        if not (exam := self.recent_exam("written")):
            return
        with self.depot.step() as world:
            db, examiner, now = world.db, world.actor("zkousejici"), self.site.now
            version_id = self.chance.choice(written_items(db, exam.id)).version_id
            asked = asked_question(db, examiner, version_id)
            if asked.question.kind is not Kind.SINGLE or version_id in self.rekeyed:
                return
            key = [0] if right_answer(asked.question, asked.order) != [0] else [1]
            digest = preview_regrade(db, examiner, version_id, key, now).digest
            regrade(db, examiner, version_id, key, "Chybný klíč", digest, now)
            self.rekeyed.add(version_id)
            for one in self.exams.values():
                if version_id in {item.version_id for item in written_items(db, one.id)}:
                    one.parts["written"] = False

    def void(self):
        if exam := self.recent_exam():
            self.depot.void(exam.id)
            exam.void = True

    def waiting(self, place, outdated=False):
        jobs = [] if place[0] in self.away else JOBS
        return [e for job in jobs for e in self.careers[place].waiting(job, outdated=outdated)]

    def issue(self):
        due = self.waiting(self.place)
        if exam := self.chance.choice(due) if due else self.recent_exam():
            with self.site.world() as world:
                result = current_result(world.db, exam.id)
            if self.allowed(bool(due), lambda: self.depot.issue(result)):
                self.career.issue(due)

    def reissue(self):
        if not (status := self.career.status):
            return
        flaws = {flaw for exam in self.career.card.values() for flaw in self.career.flaws(exam)}
        if self.chance.random() < 0.5:
            verb, terms = replace_card, ["Ztráta"]
            may = status == "valid" and "overturned" not in flaws
        else:
            verb, terms = renew_card, [True, None, "Obnova"]
            may = status != "withdrawn" and self.name not in self.away and not flaws

        def act():
            with self.depot.step() as world:
                card = world.db.get(Card, self.cards[self.place].id)
                return verb(world.db, self.depot.issuing(world), card, *terms)

        if self.allowed(may, act):
            self.career.status = "valid"

    def allowed(self, may, act):
        if may:
            self.cards[self.place] = act()
        else:
            with pytest.raises(Refusal):
                act()
        return may

    def withdraw(self):
        if self.career.status in ("valid", "ended"):
            self.depot.withdraw(self.cards[self.place])
            self.career.status, self.career.withdrawn_at = "withdrawn", self.site.now

    def leave(self):
        with self.depot.step() as world:
            person, now = world.person(self.name), self.site.now
            record_leaving(world.db, None, person, local_date(now), now)
        self.away.add(self.name)
        for line in LINES:
            if (career := self.careers[self.name, line]).status == "valid":
                career.status = "ended"

    def come_back(self):
        with self.depot.step() as world:
            enable_person(world.db, None, world.person(self.name), self.site.now)
        self.away.remove(self.name)

    def expected(self):
        careers = self.careers.items()
        watched = [(place, c, exam) for place, c in careers for exam in c.watched]
        owed = {(p, self.versions[p[1]][n].id) for p, c, exam in watched for n in c.owed(exam)}
        return {
            "eligible": {exam.id for p in self.careers for exam in self.waiting(p)},
            "held_back": {exam.id for p in self.careers for exam in self.waiting(p, True)},
            "prehodnocena": {p for p, c, exam in watched if "overturned" in c.flaws(exam)},
            "neprospeli": {p for p, c, exam in watched if "failed" in c.flaws(exam)},
            "owed": owed,
            "reminded": {(place[0], version_id) for place, version_id in owed},
            "cards": {place: (c.status, set(c.card)) for place, c in careers if c.status},
        }

    def place_of(self, card):
        return self.names[card.person_id], self.lines[card.line_id]

    def found(self):
        with self.site.world() as world:
            db, officer, today = world.db, world.actor("referent"), local_date(self.site.now)
            ours, cards = officer.organisations, selected_cards(officer, Selection(today))
            sent = [r for r in reminders(db, true(), self.site.now) if r.key.startswith("reexam")]
            return {
                "eligible": {result.attempt_id for result, _ in db.exec(eligible(ours, today))},
                "held_back": {result.attempt_id for result, _ in db.exec(held_back(ours, today))},
                "owed": {
                    (self.place_of(row[0]), row[3].id) for row in db.exec(reexams_owed(today))
                },
                "reminded": {(self.names[r.person_id], int(r.key.split(":")[1])) for r in sent},
                "cards": {self.place_of(c): (s, set(c.job_ids)) for c, _, s in db.exec(cards)},
            } | {
                key: {self.place_of(row[0]) for row in db.exec(CONCERNS[key].cards(officer, today))}
                for key in ("prehodnocena", "neprospeli")
            }

    def check_pages_and_api(self, token):
        expected, office = self.expected(), Office(self.site, "referent")
        places = {str(card.id): place for place, card in self.cards.items()}

        def cards_listed(address):
            return {
                places[n] for n in re.findall(r"/evidence/zmocneni/(\d+)", office.page(address))
            }

        for key in ("prehodnocena", "neprospeli"):
            assert cards_listed(f"/evidence/pozornost/{key}") == expected[key]
        for line in LINES:
            for order, version in zip(self.orders[line], self.versions[line], strict=True):
                owing = {place for place, owed in expected["owed"] if owed == version.id}
                assert not order or cards_listed(f"/evidence/prezkouseni/{version.id}") == owing
        with self.site.world() as world:
            attempts = {str(current_result(world.db, key).id): key for key in self.exams}
        offered, _, held = office.page("/evidence/k-vydani").partition('id="po-zmene"')
        for key, part in (("eligible", offered), ("held_back", held)):
            assert {attempts[n] for n in re.findall(r"/protokoly/(\d+)", part)} == expected[key]

        def ask(address):
            answer = self.site.client().get(address, headers={"Authorization": f"Bearer {token}"})
            return {
                (self.names[one["person"]["id"]], self.lines[one["line_id"]]): (
                    one["status"],
                    set(one["jobs"]),
                )
                for one in answer.json["items"]
            }.items()

        held = [one for key in self.names for one in ask(f"/api/v1/people/{key}/authorisations")]
        assert dict(held) == expected["cards"]
        serving = dict(one for key in self.lines for one in ask(f"/api/v1/lines/{key}/authorised"))
        assert serving == {p: card for p, card in expected["cards"].items() if card[0] == "valid"}


@pytest.fixture
def site(open_site, world_template):
    return open_site(world_template)


@pytest.mark.parametrize("seed", range(8))
def test_every_list_card_reminder_and_api_answer_follows_the_rules(site, seed):
    history = History(site, seed)
    token = new_token(site, scopes=Scope.AUTHORISATIONS)
    for step in range(1, STEPS + 1):
        history.play()
        assert history.found() == history.expected(), step
        if step % 14 == 0:
            history.check_pages_and_api(token)
