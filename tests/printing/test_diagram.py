import pypdfium2
import pytest
from pypdfium2.raw import FPDF_PAGEOBJ_PATH

from d3learn.engine.drawing import TrainMark, track_diagram
from d3learn.engine.shipped_lines import shipped_line
from d3learn.exams.documents.questions import printed_question
from d3learn.printing.diagram import diagram
from d3learn.printing.document import TEXT_WIDTH, document
from d3learn.questions.asking import show
from d3learn.questions.generators import GENERATORS, twins

BREZOVA = shipped_line("brezova")


def printed(question):
    return document("Test", [printed_question(1, show(question, [0, 1, 2]), [], {})])


def test_a_diagram_is_printed_as_a_picture_with_its_places_and_trains():
    question = twins(GENERATORS["soucasny-posun"], BREZOVA, 1)[0]
    data = printed(question.model_copy(update={"text": "Co uděláte?"}))
    page = pypdfium2.PdfDocument(data)[0]
    words = page.get_textpage().get_text_range()
    assert all(str(t.number) in words and t.at in words for t in question.exhibit.trains)
    assert len(list(page.get_objects([FPDF_PAGEOBJ_PATH]))) > 20
    assert b"Helvetica" not in data and b"Times" not in data


@pytest.mark.parametrize("generator", GENERATORS.values(), ids=GENERATORS)
def test_a_generated_question_prints_on_one_page(generator):
    assert len(pypdfium2.PdfDocument(printed(twins(generator, BREZOVA, 1)[2]))) == 1


def test_a_line_too_long_for_the_width_of_the_page_stands_upright():
    short = diagram(track_diagram(BREZOVA, [TrainMark(17501, "Dubnice")], crop=True))
    long = diagram(track_diagram(BREZOVA))
    assert short.height < short.width <= TEXT_WIDTH
    assert long.width < long.height
