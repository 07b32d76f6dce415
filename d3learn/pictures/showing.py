"""A picture travels inside the page that shows it, and has no address.

So it is exactly as secret as that page, and is in every copy of it that is kept for use offline.
"""

import re
from collections.abc import Sequence

from flask import g
from markupsafe import Markup

from d3learn.pages.context import db
from d3learn.pictures.store import kept_pictures
from d3learn.reading.picture_file import FIGURE_CALL, CleanPicture, Figure

_CALL = re.compile(f"<p>{FIGURE_CALL}</p>")
_IMAGE = Markup('<img class="picture" alt="{}" width="{}" height="{}" src="{}">')


def at_hand() -> dict[str, CleanPicture]:
    """By digest, the pictures that this request has loaded or that its form holds."""
    pictures: dict[str, CleanPicture] = g.setdefault("pictures", {})
    return pictures


def picture_html(figure: Figure) -> Markup:
    if figure.digest not in at_hand():
        at_hand().update(kept_pictures(db(), [figure]))
    if not (picture := at_hand().get(figure.digest)):
        return Markup('<p class="note warning">{}</p>').format(figure.missing)
    return _IMAGE.format(figure.description, *picture.size, picture.data_url)


def with_pictures(html: Markup, figures: Sequence[Figure]) -> Markup:
    """Rendered Markdown with each figure where a paragraph says "[obrázek 2]", or at the end."""
    waiting = list(figures)

    def placed(call: re.Match[str]) -> str:
        for figure in waiting:
            if figure.number == int(call[1]):
                waiting.remove(figure)
                return str(captioned_picture(figure))
        return call[0]

    return Markup(_CALL.sub(placed, str(html))) + Markup().join(map(captioned_picture, waiting))


def captioned_picture(figure: Figure) -> Markup:
    html = Markup('<figure>{}<figcaption aria-hidden="true">{}</figcaption></figure>')
    return html.format(picture_html(figure), figure.caption)
