"""A candidate's phone."""

import socket

from playwright.sync_api import expect

from d3learn.demo.exams import form_fields
from tests.kit.browser import PHONE

expect.set_options(timeout=20_000)


class Screen:
    def __init__(self, seat, page=None):
        self.seat, self.page = seat, page or seat.site.page(seat.name, PHONE)
        self.trouble, self.timer = self.page.locator("#trouble"), self.page.get_by_role("timer")

    def start(self):
        self.page.goto(self.seat.url)
        self.page.get_by_role("button", name="Zahájit zkoušku").click()
        self.page.locator("#exam[data-kept]").wait_for()
        return self

    def answer(self, *positions):
        """Rightly, moving on after each."""
        paper = self.seat.paper
        for position in positions:
            sheet, placed = (
                self.page.locator(f'[data-view="otazka/{position}"]'),
                paper[position - 1],
            )
            for name, values in form_fields(placed.shown.kind, placed.key).items():
                for value in values:
                    if placed.shown.choices:
                        sheet.locator(f'[name="{name}"][value="{value}"]').check()
                    else:
                        sheet.locator(f'[name="{name}"]').fill(value)
            self.move_on(position)

    def move_on(self, position):
        if position < len(self.seat.items):
            self.page.get_by_role("button", name="Další").click()

    def wait_until_saved(self):
        expect(self.page.locator("#saving")).to_have_text("Uloženo")

    def go_offline(self):
        """Chromium's offline mode leaks a request across a reload, so the server hangs up too."""
        app, cookie = self.seat.site.app, self.page.context.cookies()[0]["value"]
        self._served = served = app.wsgi_app

        def hang_up(environ, start_response):
            if cookie in environ.get("HTTP_COOKIE", ""):
                environ["werkzeug.socket"].shutdown(socket.SHUT_RDWR)
                raise ConnectionError
            return served(environ, start_response)

        app.wsgi_app = hang_up
        self.page.context.set_offline(True)

    def go_online(self):
        self.seat.site.app.wsgi_app = self._served
        self.page.context.set_offline(False)

    def submit(self):
        self.page.get_by_role("button", name="Přehled a odevzdání").click()
        self.page.get_by_role("button", name="Odevzdat test").click()
        self.page.wait_for_url(f"**{self.seat.url}")
