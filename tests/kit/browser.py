"""Chromium under Playwright, and what every page must satisfy in it."""

import os
import shutil
from contextlib import contextmanager

PHONE, DESK = 390, 1280

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def chromium_path():
    """The headless shell is the lightest. None leaves the choice to Playwright's own download."""
    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    return os.environ.get("D3LEARN_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=_QUIET)
        yield browser
        browser.close()


def page_faults(page):
    """Serious accessibility violations, and content wider than the screen."""
    from axe_playwright_python.sync_playwright import Axe

    faults = [
        f"{found['id']}: {found['nodes'][0]['html'][:160]}"
        for found in Axe().run(page).response["violations"]
        if found["impact"] in ("serious", "critical")
    ]
    if page.evaluate("document.documentElement.scrollWidth > innerWidth + 1"):
        faults.append("the page scrolls sideways")
    return faults
