"""An officer at the register's pages."""

from sqlmodel import col, select

from d3learn.authorisations.models import Card, CardDocument
from d3learn.authorisations.register import status_of
from d3learn.czech import local_date
from d3learn.demo.exams import pass_exam
from d3learn.exams.models import Result
from tests.exams.hall import hidden


class Office:
    def __init__(self, site, username):
        self.site, self.username = site, username
        self.client = site.client(username)

    def wait(self, **duration):
        self.site.wait(**duration)
        self.client = self.site.client(self.username)

    def examine(self, name):
        with self.site.world() as world:
            return pass_exam(world, [world.person(name)], world.line("lipnov"), self.site.now)[0]

    def result(self, name):
        with self.site.world() as world:
            own = select(Result).filter_by(
                person_id=world.person(name).id, current=True, passed=True
            )
            return world.db.exec(own.order_by(col(Result.id).desc())).first()

    def send_issue(self, *names, keys=True, **fields):
        results = [self.result(name).id for name in names]
        data = {"result": results, "keys": results if keys else []} | fields
        return self.confirmed(data)

    def confirmed(self, data):
        """The issuing form, with any departures agreed to."""
        response = self.client.post("/evidence/k-vydani", data=data)
        if 'name="seen"' in response.text:
            data = data | {"seen": hidden(response.text, "seen")}
            return self.client.post("/evidence/k-vydani", data=data)
        return response

    def issue(self, name="strojvedouci", **terms):
        assert self.send_issue(name, **terms).status_code == 302
        return self.cards(name)[-1]

    def decide(self, card, decision, **fields):
        address = f"/evidence/zmocneni/{card.id}/{decision}"
        return self.client.post(address, data={"reason": "Soukromý důvod"} | fields)

    def cards(self, name="strojvedouci"):
        with self.site.world() as world:
            held = select(Card).filter_by(person_id=world.person(name).id)
            return world.db.exec(held.order_by(col(Card.id))).all()

    def status(self, card):
        with self.site.world() as world:
            return status_of(world.db, card, local_date(self.site.now))

    def document(self, card):
        with self.site.world() as world:
            return world.db.get(CardDocument, card.id)

    def pdf(self, card):
        return self.client.get(f"/evidence/zmocneni/{card.id}/pdf").data

    def public_page(self, card):
        return self.site.client().get(f"/overeni/{self.document(card).token}").text

    def page(self, address):
        response = self.client.get(address)
        assert response.status_code == 200
        return response.text.replace("\u00a0", " ")
