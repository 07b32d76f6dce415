import sys
from concurrent.futures import ThreadPoolExecutor

from reportlab import rl_config
from sqlmodel import select

from d3learn.authorisations.drawing import Drawing
from d3learn.authorisations.models import CardDocument
from d3learn.authorisations.sheets import print_cards
from d3learn.printing.document import TITLE, document, text


def test_documents_and_cards_drawn_at_once_are_the_same_as_drawn_alone(demo_site, monkeypatch):
    monkeypatch.setattr(rl_config, "invariant", 1)  # no time of day in the file
    with demo_site.world() as world:
        card = Drawing.model_validate(world.db.exec(select(CardDocument)).first().drawing)

    def draw(turn):
        words = "Příliš žluťoučký kůň úpěl ďábelské ódy"[turn:]
        return document("Protokol", [text(words, TITLE)]) if turn % 2 else print_cards([card])

    alone, usual = [draw(turn) for turn in range(24)], sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(draw, range(24))) == alone
    finally:
        sys.setswitchinterval(usual)
