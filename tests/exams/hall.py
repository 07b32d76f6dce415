"""A sitting set up through the verbs, and its people acting through the pages."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from uuid import uuid4

import pypdfium2
from sqlmodel import select, text

from d3learn.demo.exams import attempts_of, form_fields, write_paper
from d3learn.drills.models import Run
from d3learn.drills.running import drill_of, make_move
from d3learn.engine.play import hint, offers
from d3learn.exams.blueprints import change_blueprint, create_blueprint
from d3learn.exams.marking import written_marks
from d3learn.exams.models import Attempt, ExamBlueprint, Result
from d3learn.exams.papers import as_shown, written_items
from d3learn.exams.sittings import Arrangement, open_sitting

JSON = {"Accept": "application/json"}
SINGLES = {"families_only": False, "generated_count": 0, "vital_percent": 0}
SHORT = SINGLES | {"question_count": 10, "oral_count": 0, "scenarios": (), "commission_size": 1}


def blueprint_of(site, job="strojvedouci", **settings):
    with site.world() as world:
        examiner = world.actor("zkousejici")
        blueprint = create_blueprint(world.db, examiner, job, world.line("lipnov"), site.now)
        plan = blueprint.plan.model_copy(update=SHORT | settings)
        change_blueprint(world.db, examiner, blueprint, blueprint.name, plan, site.now)
        return blueprint.id


class Hall:
    def __init__(self, site, *names, blueprint=None, open_for=240, room_code="", **settings):
        self.site, self.names = site, names or ("strojvedouci",)
        self.blueprint = blueprint or blueprint_of(site, **settings)
        self._clients = {}
        with site.world() as world:
            examiner, closes = world.actor("zkousejici"), site.now + timedelta(minutes=open_for)
            ids = [world.person(name).id for name in self.names]
            sitting = open_sitting(
                world.db,
                examiner,
                world.db.get(ExamBlueprint, self.blueprint),
                Arrangement(site.now, closes, [examiner.id], [], room_code=room_code),
                ids,
                f"seed {self.names} {site.now}",
                site.now,
                uuid4().hex,
            )
            by_person = {a.person_id: a.id for a in attempts_of(world.db, sitting)}
        self.id, self.url = sitting.id, f"/terminy/{sitting.id}"
        self.seats = [Seat(self, n, by_person[i]) for n, i in zip(self.names, ids, strict=True)]
        self.seat = self.seats[0]

    def client(self, name):
        if name not in self._clients:
            self._clients[name] = self.site.client(name)
        return self._clients[name]

    @property
    def examiner(self):
        return self.client("zkousejici")


class Seat:
    def __init__(self, hall, name, attempt_id):
        self.hall, self.site, self.name, self.id = hall, hall.site, name, attempt_id
        self.url, self.office = f"/zkousky/{attempt_id}", f"/terminy/pokus/{attempt_id}"

    @property
    def client(self):
        return self.hall.client(self.name)

    def read(self, reader):
        with self.site.database.session(write=False) as db:
            return reader(db)

    @property
    def attempt(self):
        return self.read(lambda db: db.get(Attempt, self.id))

    @property
    def items(self):
        return self.read(lambda db: written_items(db, self.id))

    @property
    def paper(self):
        return self.read(lambda db: as_shown(db, written_items(db, self.id)))

    @property
    def written(self):
        attempt = self.attempt
        return self.read(lambda db: written_marks(db, [attempt], self.site.now).get(self.id))

    @property
    def results(self):
        own = select(Result).filter_by(attempt_id=self.id).order_by(Result.id)
        return self.read(lambda db: db.exec(own).all())

    def start(self):
        assert self.client.post(self.url).status_code == 302
        return self

    def save(self, position, answer, sequence=1, client=None):
        fields = form_fields(self.paper[position - 1].shown.kind, answer) | {"sequence": sequence}
        url = f"{self.url}/otazka/{position}"
        return (client or self.client).post(url, data=fields, headers=JSON).json

    def answer_rightly(self, *positions):
        for position in positions:
            assert self.save(position, self.paper[position - 1].key)["stored"]

    def timing(self):
        return self.client.post(f"{self.url}/stav").json

    def submit(self):
        return self.client.post(f"{self.url}/odevzdat")

    def write(self, mistakes=0):
        with self.site.world() as world:
            write_paper(world.db, world.db.get(Attempt, self.id), mistakes, self.site.now)
        return self

    def drive(self, without_consent=False):
        """Play the practical part's drill as the engine advises, or leave when one should ask."""
        with self.site.world() as world:
            run = world.db.get(Run, world.db.get(Attempt, self.id).runs[0])
            drill = drill_of(run)
            while advice := hint(drill):
                move = advice.move
                if without_consent and move["do"] == "request":
                    move = next(o.move for o in offers(drill) if o.move["do"] == "depart")
                drill = make_move(world.db, run, drill, move, self.site.now)

    def intervene(self, step, **more):
        page = self.hall.examiner.get(self.office).text
        data = {"step": step, "reason": "Porucha počítače", "seen": hidden(page, "seen")} | more
        return self.hall.examiner.post(self.office, data=data)

    def score(self, *points, **more):
        data = {f"points_{n}": given for n, given in enumerate(points, 1)} | more
        return self.hall.examiner.post(f"{self.office}/ustni", data=data)

    def sign(self):
        return self.hall.examiner.post(f"{self.office}/podpis")


def hidden(page, name):
    return page.split(f'name="{name}"')[1].split('value="')[1].split('"')[0]


def at_once(*requests):
    with ThreadPoolExecutor(len(requests)) as pool:
        return list(pool.map(lambda request: request(), requests))


def wait_until_blocked(site, request):
    """On PostgreSQL: until the request, a future, waits for a lock or has finished."""
    waiting = text(
        "SELECT 1 FROM pg_stat_activity"
        " WHERE datname = current_database() AND wait_event_type = 'Lock'"
    )
    while not request.done():
        with site.database.session(write=False) as db:
            if db.scalar(waiting):
                return
        time.sleep(0.02)


def words(text):
    return " ".join(text.split())


def pdf_words(data):
    return words(" ".join(p.get_textpage().get_text_range() for p in pypdfium2.PdfDocument(data)))
