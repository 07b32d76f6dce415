"""Whatever people type stays text in every page, spreadsheet and PDF.

The markup is put straight into the database, so that the test does not rest on what a form refuses.
"""

import csv
import io
import re
from collections import Counter, deque
from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

from openpyxl import load_workbook
from sqlmodel import SQLModel, select
from werkzeug.exceptions import HTTPException

from d3learn.authorisations.models import Card, Suspension
from d3learn.storage.database import remembered
from tests.kit.accounts import printed
from tests.kit.routes import all_routes

FORMULA, TAG = "=1", "<u>"
# Unescaped, it makes an element u, or an attribute t whatever the quoting.
MARKUP = f"{FORMULA}\" t ' t {TAG}"

TYPED = {
    "api_token": "name",
    "audit_entry": "actor_name summary",
    "card": "withdrawal_reason",
    "card_document": "holder line",
    "carrier_job": "name",
    "doubt": "about text reply",
    "drill_run": "title scenario",
    "exam_attempt": "name",
    "exam_blueprint": "name",
    "exam_protocol": "body",
    "exam_result": "job_name examiner_name",
    "exam_sitting": "name place room_code",
    "lesson_version": "title text",
    "line": "name layout",
    "notice": "title reference text questions",
    "organisation": "name agreement",
    "person": "first_name last_name card_number email",
    "pnd3_text": "published",
    "pnd3_version": "label changes approver",
    "question_upload": "name content",
    "question_version": "body",
    "section_review": "correction",
    "suspension": "reason",
}
COLUMNS = [f"{table}.{column}" for table, columns in TYPED.items() for column in columns.split()]
# Inside JSON, the values under these keys, and one dopravna's name wherever it stands.
TYPED_KEYS = re.compile(
    "text|why|explanation|items|caption|rows|columns|title|briefing|wrong|note"
    "|person|card_number|employer|examined_by|commission"
)
DOPRAVNA = "Olšinky"
RECORDS_OF_A_PAGE = 3


def marked(value, mark, typed=True):
    if isinstance(value, dict):
        return {key: marked(one, mark, TYPED_KEYS.fullmatch(key)) for key, one in value.items()}
    if isinstance(value, list):
        return [marked(one, mark, typed) for one in value]
    return mark + value if isinstance(value, str) and (typed or value == DOPRAVNA) else value


def type_markup_everywhere(db):
    """Each column's markup ends in its number, which tells that a page has shown it."""
    for number, name in enumerate(COLUMNS):
        table = SQLModel.metadata.tables[name.partition(".")[0]]
        column, [key] = table.c[name.partition(".")[2]], table.primary_key
        for row_id, value in db.execute(table.select().with_only_columns(key, column)).all():
            changed = {column: marked(value, f"{MARKUP}§{number}§")}
            db.execute(table.update().where(key == row_id).values(changed))
    remembered(db, "questions").clear()


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.links, self.words, self.broken = [], [], False
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.broken |= tag == "u" or "t" in attributes
        self.words += filter(None, attributes.values())
        if tag == "a" and "href" in attributes:
            self.links.append(attributes["href"])

    def handle_data(self, data):
        self.words.append(data)


def cards_with_reasons(db):
    withdrawn = db.exec(select(Card.id).where(Card.withdrawal_reason != "")).first()
    suspended = db.exec(select(Suspension.card_id)).first()
    return [("referent", f"/evidence/zmocneni/{card_id}") for card_id in (withdrawn, suspended)]


def visits(site, starts):
    """Each user's address, and then a few more records of each page, by its links."""
    clients = {user: site.client(user) for user in dict(starts)}
    waiting = deque(starts)
    seen, counts, addresses = set(), Counter(), site.app.url_map.bind("")
    while waiting:
        user, url = waiting.popleft()
        path, query = urlsplit(url)[2:4]
        try:
            kind = addresses.match(path)[0], *re.findall(r"format=\w+|vyrizene", query)
        except HTTPException:
            continue
        if (path, kind) in seen or counts[kind] >= RECORDS_OF_A_PAGE:
            continue
        seen.add((path, kind))
        counts[kind] += 1
        response = clients[user].get(url)
        page = Page(response.text) if response.mimetype == "text/html" else None
        waiting += [(user, urljoin(url, link)) for link in page.links] if page else []
        yield url, response, page


def test_typed_markup_stays_text_on_every_page_and_in_every_download(demo_site):
    starts = [(route.user, route.url) for route in all_routes(demo_site) if route.method == "GET"]
    with demo_site.world() as world:
        starts += cards_with_reasons(world.db)
        type_markup_everywhere(world.db)
    faults, shown, downloads = [], set(), set()
    for url, response, page in visits(demo_site, starts):
        name, words = response.headers.get("Content-Disposition", ""), ""
        if page:
            words = " ".join(page.words)
            is_text = not page.broken and "&lt;u" not in words
            shown |= {COLUMNS[int(number)] for number in re.findall(r"§(\d+)§", words)}
        elif ".csv" in name:
            words = response.text
            rows = csv.reader(io.StringIO(words), delimiter=";")
            is_text = not any(cell.startswith(FORMULA) for row in rows for cell in row)
        elif ".xlsx" in name:
            cells = [
                cell for row in load_workbook(io.BytesIO(response.data)).active for cell in row
            ]
            words = " ".join(str(cell.value) for cell in cells)
            is_text = all(cell.data_type != "f" for cell in cells)
        elif response.mimetype == "application/pdf" and not url.endswith("/dokument"):  # an upload
            words = printed(response.data)
            is_text = not re.search(r"'t§\d", "".join(words.split()))  # the tag was taken for one
        else:
            is_text = True
        if not page and TAG in words:
            downloads.add(re.search(r"\.(csv|xlsx|pdf)", name)[1])
        if response.status_code >= 500 or not is_text:
            faults.append((url, response.status_code))
    assert faults == []
    assert set(COLUMNS) - shown == set()
    assert downloads == {"csv", "xlsx", "pdf"}
