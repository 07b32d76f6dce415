"""The operator's own copies of the regulation, and which articles they have changed."""

from collections.abc import Iterable, Sequence

from sqlmodel import Session, col, select

from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.official_pages import Footnote
from d3learn.rulebook.official_text import Article
from d3learn.study.models import LATER, OfficialArticle, OfficialCopy


def official_copies(db: Session) -> Sequence[OfficialCopy]:
    """Oldest first. The last one is shown beside the lessons."""
    return _copies(db, current_edition().id)


def later_copies(db: Session) -> Sequence[OfficialCopy]:
    """Renumbered texts, oldest first. They wait for an organisation to move to them."""
    return _copies(db, LATER)


def articles_of(db: Session, copy_id: int) -> tuple[Article, ...]:
    rows = select(OfficialArticle).filter_by(copy_id=copy_id).order_by(col(OfficialArticle.number))
    return tuple(
        Article(row.number, row.text, tuple(Footnote(**note) for note in row.footnotes))
        for row in db.exec(rows)
    )


def latest_id(copies: Sequence[OfficialCopy]) -> int:
    return copies[-1].id if copies else 0


def changed_in(copies: Sequence[OfficialCopy]) -> dict[str, int]:
    """For each topic that has changed, the copy that changed it last."""
    return {str(number): copy.id for copy in copies for number in copy.changed}


def official_articles(
    db: Session, copy_id: int, topics: Iterable[str]
) -> dict[str, OfficialArticle]:
    numbers = [int(topic) for topic in topics if topic.isdigit()]
    articles = select(OfficialArticle).filter_by(copy_id=copy_id)
    found = db.exec(articles.where(col(OfficialArticle.number).in_(numbers)))
    return {str(article.number): article for article in found}


def _copies(db: Session, edition: str) -> Sequence[OfficialCopy]:
    copies = select(OfficialCopy).filter_by(edition=edition)
    return db.exec(copies.order_by(col(OfficialCopy.id))).all()
