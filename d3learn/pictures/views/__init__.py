from flask import Blueprint, jsonify
from flask.typing import ResponseReturnValue

from d3learn.pages.context import in_steps
from d3learn.pictures.showing import captioned_picture, picture_html, with_pictures
from d3learn.pictures.uploads import received, takes_pictures
from d3learn.refusal import Refusal

pictures = Blueprint("pictures", __name__)
pictures.add_app_template_global(picture_html)
pictures.add_app_template_global(captioned_picture)
pictures.add_app_template_filter(with_pictures)


@pictures.post("/obrazky")
@in_steps
@takes_pictures
def upload() -> ResponseReturnValue:
    """The field's script sends a file as soon as it is chosen."""
    picture = next(iter(received().values()), Refusal("Vyberte soubor."))
    if isinstance(picture, Refusal):
        return jsonify(problem=str(picture)), 422
    return jsonify(digest=picture.digest, source=picture.data_url)


blueprints = [pictures]
