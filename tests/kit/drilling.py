"""Play a drill as a learner would: over HTTP, or in the browser by touch or by keyboard alone.

    player = Player(site, page, keyboard=True)   # the page shows a run, in practice or in an exam
    player.play_lawfully()                       # or play_until(...), then make(some_move)

What is lawful comes from the engine, so this works in test mode too.
"""

import re
from collections import Counter

from playwright.sync_api import expect

from d3learn.demo.drills import play_out
from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.choosing import TERMS, Choice
from d3learn.drills.models import Mode, Run
from d3learn.drills.order_sheet import JOINT
from d3learn.drills.running import drill_of
from d3learn.drills.starting import start_run
from d3learn.engine.calls import call_parts
from d3learn.engine.calls.numbers import ORDER_WORDS, TRACK_WORDS
from d3learn.engine.play import FIELD_KINDS, ORDER_FORM, consequence, hint, offers, play


def run_at(site, url):
    with site.world() as world:
        return world.db.get_one(Run, int(re.search(r"/(?:jizdy|prakticka-zkouska)/(\d+)", url)[1]))


def leave_too_early(site, username):
    """A finished run that breaks articles 263 and 305, among others."""
    key = "prvni-krizovani"
    with site.world() as world:
        actor, scenario = world.actor(username), shipped_catalogue()[key]
        run = start_run(world.db, actor, key, scenario, Mode.TEST, 1, site.now)
        play_out(world, run, "hasty", site.now)
        return run.id


def fatal_move(drill):
    """An offered move that would lead to an accident, if there is one."""
    moves = (offer.move for offer in offers(drill) if not offer.form)
    return next((move for move in moves if consequence(play(drill, move))), None)


def choice_for(drill, move, by_hand=False):
    """The offer to pick for a move, and the fields to fill in for it, words apart."""

    def fixed(step):
        return {key: step[key] for key in step if key not in (*TERMS, "parts", "cells", "by")}

    choices = [Choice(*numbered) for numbered in enumerate(offers(drill))]
    alike = [choice for choice in choices if fixed(choice.offer.move) == fixed(move)]
    exact = [choice for choice in alike if choice.offer.move == move and not by_hand]
    choice = (exact or alike[::-1])[0]
    if choice.offer.form == "order":
        return choice, order_fields(move["parts"])
    if choice.offer.form:
        return choice, {f"cell-{column}": text for column, text in move["cells"].items()}
    terms = {
        name: str(move[name]) for name in choice.terms if move[name] != choice.offer.move[name]
    }
    return choice.on_terms(drill, terms), terms


def order_fields(parts):
    fields, copies = {}, Counter()
    for item in parts:
        named = item.keys() - {"cancelled"}
        prefix = next(
            f"{part.number}-{number}"
            for part in ORDER_FORM
            for number, line in enumerate(dict.fromkeys(part.lines))
            if set(line.fields) - set(line.optional) <= named <= set(line.fields)
            and line.cancels == ("cancelled" in item)
        )
        for field in named:
            for copy, text in enumerate(_written(FIELD_KINDS[field], item[field])):
                fields[f"{prefix}-{copies[prefix] + copy}-{field}"] = text
        copies[prefix] += 1
    return fields


def _written(kind, value):
    if kind == "places":
        return value
    spelled = {"track": TRACK_WORDS, "act_as": ORDER_WORDS}.get(kind)
    return [spelled[value] if spelled else JOINT.join(value) if kind == "between" else str(value)]


def form_for(drill, move, by_hand=False):
    choice, fields = choice_for(drill, move, by_hand)
    words = {"words": choice.offer.call.text} if choice.offer.call else {}
    return {"choice": choice.number, "send": 1} | fields | words


def send(site, client, url, move=None, **changes):
    """One move over HTTP, by default the lawful one."""
    run = run_at(site, url)
    drill = drill_of(run)
    form = form_for(drill, move or hint(drill).move)
    return client.post(url, data={"turn": run.turn} | form | changes)


def send_lawfully(site, client, url):
    while not run_at(site, url).finished_at:
        assert send(site, client, url).status_code == 302
    return run_at(site, url)


class Player:
    """By keyboard it types its calls; otherwise it taps them together."""

    def __init__(self, site, page, keyboard=False):
        self.site, self.page, self.keyboard = site, page, keyboard

    @property
    def drill(self):
        return drill_of(run_at(self.site, self.page.url))

    def play_lawfully(self):
        self.play_until(lambda drill: None)

    def play_until(self, found):
        """Lawful moves until `found(drill)` gives something, which is returned, or the end."""
        while not (drill := self.drill).over:
            if result := found(drill):
                return result
            self.make(hint(drill).move)
        return None

    def make(self, move):
        drill, turn = self.drill, run_at(self.site, self.page.url).turn
        choice, fields = choice_for(drill, move)
        if len(offers(drill)) > 1:
            self.press(f'button[name="choice"][value="{choice.number}"]')
        if choice.needs_input:
            self._fill_in(choice, fields)
        expect(self.page.locator(f'#drill[data-turn="{turn}"]')).to_have_count(0, timeout=20_000)
        self.page.wait_for_selector("#drill, [data-outcome]")
        self.page.wait_for_load_state()

    def press(self, selector):
        if self.keyboard:
            self._tab_to(selector)
            self.page.keyboard.press("Enter")
        else:
            self.page.locator(selector).first.click()

    def _fill_in(self, choice, fields):
        self.page.wait_for_selector("#send")
        for name in self.page.eval_on_selector_all(
            ".drill-step [name]", "all => all.map(e => e.name)"
        ):
            if name in fields:
                self._write(f'.drill-step [name="{name}"]', fields.pop(name))
        assert not fields
        if call := choice.offer.call:
            if self.page.locator("#step").inner_text() != choice.offer.label:
                self.press('details [name="again"]')
                expect(self.page.locator("#step")).to_have_text(choice.offer.label)
            if self.keyboard:
                self._write("#words", call.text)
                self.page.keyboard.press("Enter")
                return
            for part in call_parts(call):
                self.press(f'[name="tile"][value="{part}"]:not([aria-pressed="true"])')
                expect(self.page.locator("#words")).to_have_value(re.compile(re.escape(part) + "$"))
        self.press("#send")

    def _write(self, selector, text):
        field = self.page.locator(selector)
        if not field.is_visible():
            self.press(f"details:has({selector.split()[-1]}) > summary")
        is_list = field.evaluate("field => field.options !== undefined")
        if not self.keyboard:
            (field.select_option if is_list else field.fill)(text)
            return
        self._tab_to(selector)
        if is_list:
            self.page.keyboard.press("Home")
            for _ in range(field.evaluate("(f, v) => [...f].findIndex(o => o.value == v)", text)):
                self.page.keyboard.press("ArrowDown")
        else:
            self.page.keyboard.insert_text(text)

    def _tab_to(self, selector):
        target = self.page.locator(selector).first
        target.wait_for()
        way = """target => target === document.activeElement ? ""
            : document.activeElement.compareDocumentPosition(target) & 4 ? "Tab" : "Shift+Tab" """
        for _ in range(80):
            if not (key := target.evaluate(way)):
                return
            self.page.keyboard.press(key)
        raise AssertionError(f"The keyboard does not reach {selector}")
