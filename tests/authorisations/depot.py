"""Exams, changes of PND3 and cards, made through the real verbs, each in its own transaction."""

from datetime import timedelta

from sqlmodel import select

from d3learn.authorisations.issuing import Issuing, issue_cards
from d3learn.authorisations.models import Card
from d3learn.authorisations.standing import withdraw_card
from d3learn.bank.approving import approve_seen
from d3learn.bank.catalogue import catalogue
from d3learn.bank.deciding import set_line
from d3learn.bank.editing import save_question
from d3learn.czech import local_date
from d3learn.demo.exams import attempts_of, write_paper
from d3learn.exams.attempts import start_attempt, submit_attempt
from d3learn.exams.blueprints import change_blueprint, create_blueprint
from d3learn.exams.invigilating import Step, intervene
from d3learn.exams.models import Attempt, ExamBlueprint, Sitting
from d3learn.exams.oral import score_oral
from d3learn.exams.signing import sign_result
from d3learn.exams.sittings import Arrangement, open_sitting, rearrange_sitting
from d3learn.lines.pnd3 import Document, VersionFacts, publish_version
from d3learn.people.models import PersonJob
from d3learn.questions.question import Kind, Question
from tests.exams.hall import SHORT

DRIVER, KEEPER = "strojvedouci", "zavorar"


class Depot:
    """An hour passes before each step."""

    def __init__(self, site):
        self.site, self.blueprints = site, {}

    def step(self):
        self.site.wait(hours=1)
        return self.site.world()

    def give_job(self, name, job):
        with self.step() as world:
            world.db.add(PersonJob(person_id=world.person(name).id, job_id=job))

    def change_pnd3(self, line="lipnov", reexam=True):
        with self.step() as world:
            now = self.site.now
            facts = VersionFacts(f"Změna {now:%m%d%H}", local_date(now), "", reexam, "náměstek")
            officer, document = world.actor("referent"), Document("pnd3.pdf", b"%PDF")
            return publish_version(world.db, officer, world.line(line), facts, document, now)

    def blueprint(self, job=DRIVER, line="lipnov", pnd3=True, written=True):
        key = job, line, pnd3, written
        if key not in self.blueprints:
            with self.site.world() as world:
                db, examiner, now = world.db, world.actor("zkousejici"), self.site.now
                self._stock_pnd3(world, line)
                blueprint = create_blueprint(db, examiner, job, world.line(line), now)
                settings = {"question_count": 3 if written else 0, "pass_percent": 100}
                settings |= {"oral_count": 1, "pnd3_count": int(pnd3), "single_only": False}
                plan = blueprint.plan.model_copy(update=SHORT | settings)
                change_blueprint(db, examiner, blueprint, str(key), plan, now)
                self.blueprints[key] = blueprint.id
        return self.blueprints[key]

    def enrol(self, name, *exam, **settings):
        """In a new sitting that lasts 30 days."""
        blueprint_id = self.blueprint(*exam, **settings)
        with self.step() as world:
            db, examiner, now = world.db, world.actor("zkousejici"), self.site.now
            blueprint, people = db.get(ExamBlueprint, blueprint_id), [world.person(name).id]
            window = Arrangement(now, now + timedelta(30), [examiner.id], [])
            sitting = open_sitting(db, examiner, blueprint, window, people, str(now), now)
            return attempts_of(db, sitting)[0]

    def sit(self, attempt, written=True, oral=True):
        with self.step() as world:
            db, now = world.db, self.site.now
            attempt = db.get(Attempt, attempt.id)
            if "written" in attempt.parts and written:
                write_paper(db, attempt, 0, now)
            elif "written" in attempt.parts:
                start_attempt(db, world.actor("zkousejici"), attempt, "", now)
                submit_attempt(db, attempt, now)
            if "oral" in attempt.parts:
                score_oral(db, world.actor("zkousejici"), attempt, [10 if oral else 0], now)
        return attempt

    def sign(self, attempt):
        with self.site.world() as world:
            attempt = world.db.get(Attempt, attempt.id)
            return sign_result(world.db, world.actor("zkousejici"), attempt, self.site.now)

    def examine(self, name, *exam, oral=True, **settings):
        return self.sign(self.sit(self.enrol(name, *exam, **settings), oral=oral))

    def move(self, sitting_id):
        with self.step() as world:
            examiner, now = world.actor("zkousejici"), self.site.now
            window = Arrangement(now, now + timedelta(30), [examiner.id], [])
            rearrange_sitting(world.db, examiner, world.db.get(Sitting, sitting_id), window, now)

    def void(self, attempt_id):
        with self.step() as world:
            attempt, examiner = world.db.get(Attempt, attempt_id), world.actor("zkousejici")
            intervene(world.db, examiner, attempt, Step.VOID, "Opisoval", self.site.now)

    def issuing(self, world):
        return Issuing(world.actor("referent"), "https://d3.example.org", self.site.now)

    def issue(self, result, keys=True, valid_until=None):
        with self.step() as world:
            return issue_cards(world.db, self.issuing(world), {result.id: keys}, valid_until)[0]

    def withdraw(self, card):
        with self.step() as world:
            card = world.db.get(Card, card.id)
            withdraw_card(world.db, world.actor("referent"), card, "Nehoda", self.site.now)

    def last_card(self, name):
        with self.site.world() as world:
            held = select(Card).filter_by(person_id=world.person(name).id, replaced_on=None)
            return world.db.exec(held.filter_by(line_id=world.line("lipnov").id)).one()

    def _stock_pnd3(self, world, line):
        db, examiner, now = world.db, world.actor("zkousejici"), self.site.now
        line_id = world.line(line).id
        if any(entry.line_id == line_id for entry in catalogue(db, examiner.organisation_id)):
            return
        code = f"m{examiner.organisation_id}-{line_id:03}900"
        facts = {"text": "Kolik má trať dopraven?", "answer": "4", "explanation": "Podle PND3."}
        question = Question(id=code, kind=Kind.NUMBER, **facts)
        version = save_question(db, examiner, question, None, now)
        set_line(db, examiner, code, line_id, now)
        approve_seen(db, examiner, {version}, now)
