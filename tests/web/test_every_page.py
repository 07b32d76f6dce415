"""Open every page in Chromium. D3LEARN_SCREENSHOTS names a folder to keep pictures in, and
D3LEARN_PAGES a pattern for the endpoints to open. Without one, the wide, dark pass opens every
third page, since all share their colours."""

import os
import re
from pathlib import Path

import pytest

from tests.kit.browser import DESK, PHONE, page_faults
from tests.kit.routes import all_routes


@pytest.mark.parametrize(("width", "scheme", "step"), [(PHONE, "light", 1), (DESK, "dark", 3)])
def test_every_page_is_accessible_marked_as_demo_and_self_contained(demo_site, width, scheme, step):
    pages, faults = {}, []

    def watch(page):
        page.on("pageerror", lambda error: faults.append((page.url, error.message)))
        page.on(
            "console", lambda line: line.type == "error" and faults.append((page.url, line.text))
        )
        return page

    wanted = os.environ.get("D3LEARN_PAGES", "")
    shown = [
        r for r in all_routes(demo_site) if r.method == "GET" and re.search(wanted, r.endpoint)
    ]
    for route in shown if wanted else shown[::step]:
        if route.user not in pages:
            options = {"color_scheme": scheme, "service_workers": "block"}
            pages[route.user] = watch(demo_site.page(route.user, width, **options))
        page = pages[route.user]
        response = page.request.get(route.url, max_redirects=0)
        if response.status != 200 or not response.body().startswith(b"<!doctype html>"):
            continue
        page.goto(route.url)
        faults += [(route.url, fault) for fault in page_faults(page)]
        if not page.locator(".demo-mark").is_visible():
            faults.append((route.url, "not marked as a demo"))
        if folder := os.environ.get("D3LEARN_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{route.endpoint}-{width}.png"), full_page=True)
    assert pages
    assert faults == []
