from PIL import Image

from d3learn.printing.document import document
from d3learn.printing.pictures import printed_figures
from d3learn.reading.picture_file import Figure, clean_picture
from tests.exams.hall import pdf_words
from tests.pictures.samples import RED, pictures_in_pdf, sketch

PICTURE = clean_picture(sketch())
FIGURE = Figure(digest=PICTURE.digest, description="Terč")


def test_a_picture_in_many_variants_is_decoded_no_oftener_than_in_one(monkeypatch):
    decoded, whole = [], Image.Image.tobytes
    monkeypatch.setattr(Image.Image, "tobytes", lambda image: decoded.append(1) or whole(image))
    printed = document("Test", printed_figures([FIGURE] * 20, {PICTURE.digest: PICTURE}))
    assert len(decoded) == 1
    assert pictures_in_pdf(printed) == [RED] * 20


def test_a_picture_that_is_not_stored_is_named():
    assert "Obrázek chybí: Terč" in pdf_words(document("Test", printed_figures([FIGURE], {})))
