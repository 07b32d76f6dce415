import socket

import pytest
from playwright.sync_api import expect

from d3learn.demo.world import PASSWORD
from tests.kit.browser import PHONE
from tests.study.studying import start_exam

KEPT = """async () => (await Promise.all((await caches.keys()).map(
    async (name) => (await (await caches.open(name)).keys()).map((r) => new URL(r.url).pathname)
))).flat()"""


class Signal:
    """Cuts the connection at the server, so that the service worker loses it too."""

    def __init__(self, app):
        self.on, self.serve = True, app.wsgi_app
        app.wsgi_app = self

    def __call__(self, environ, start_response):
        if not self.on:
            environ["werkzeug.socket"].shutdown(socket.SHUT_RDWR)
            raise ConnectionError
        return self.serve(environ, start_response)


def saved_page(site, username):
    page = site.page(username, PHONE)
    page.goto("/lekce")
    expect(page.locator("#offline-state")).to_contain_text("uložené", timeout=60_000)
    return page


def until_nothing_is_kept(page, under="/"):
    for _ in range(200):
        if not any(path.startswith(under) for path in page.evaluate(KEPT)):
            return
        page.wait_for_timeout(50)
    pytest.fail(f"still kept: {page.evaluate(KEPT)}")


def test_own_lessons_stay_readable_with_no_signal_until_logging_out(site):
    signal = Signal(site.app)
    page = saved_page(site, "zavorar")
    signal.on = False
    page.goto("/")
    page.get_by_role("link", name="Kapitoly z vašeho rozsahu").click()
    page.get_by_role("link", name="Všeobecná ustanovení").click()
    expect(page.locator("#cl-43")).to_be_visible()
    expect(page.get_by_text("Čtete kopii uloženou")).to_be_visible()
    assert page.evaluate("document.fonts.load('1em \"Fira Sans\"').then((fonts) => fonts.length)")
    page.goto("/lekce/21-posun")
    expect(page.locator("h1")).to_have_text("Bez signálu")

    signal.on = True
    page.goto("/lekce/03-vseobecna-ustanoveni")
    expect(page.get_by_text("Čtete kopii uloženou")).to_have_count(0)
    page.get_by_role("button", name="Nabídka").click()
    page.get_by_role("button", name="Odhlásit se").click()
    page.wait_for_url("**/prihlaseni")
    until_nothing_is_kept(page)


def test_the_next_person_on_the_device_finds_no_copy_of_the_last(site):
    page = saved_page(site, "zavorar")
    page.goto("/prihlaseni")
    page.locator("#username").fill("spravce")
    page.locator("#password").fill(PASSWORD)
    page.locator("main form").first.evaluate("form => { form.action = '?next=/hledani' }")
    page.keyboard.press("Enter")
    page.wait_for_url(f"{site.url}/hledani")
    until_nothing_is_kept(page)


def test_a_holders_zmocneni_opens_with_no_signal(demo_site):
    signal = Signal(demo_site.app)
    page = saved_page(demo_site, "dispecer")
    signal.on = False
    page.goto("/zmocneni")
    page.locator('main a[href^="/zmocneni/"]:not([href$="pdf"])').first.click()
    expect(page.locator("main")).to_contain_text("Petr Sýkora")
    expect(page.get_by_text("Čtete kopii uloženou")).to_be_visible()


def test_an_exam_takes_the_kept_lessons_off_the_device(site):
    page = saved_page(site, "strojvedouci")
    start_exam(site, "strojvedouci")
    assert page.goto("/lekce/21-posun").status == 423
    until_nothing_is_kept(page, "/lekce")


def test_the_browser_finds_the_app_installable(site):
    page = site.page("zavorar")
    page.goto("/hledani")
    devtools = page.context.new_cdp_session(page)
    assert devtools.send("Page.getAppManifest")["errors"] == []
    faults = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {fault["errorId"] for fault in faults} <= {"in-incognito"}
