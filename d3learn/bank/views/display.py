"""What the macros of bank/question.html call. Practice and exams draw questions with them."""

from functools import lru_cache

from flask import Blueprint
from markupsafe import Markup

from d3learn.questions.asking import call_comparison, is_right, right_answer, show
from d3learn.questions.comparing import differences, set_apart
from d3learn.questions.question import Exhibit
from d3learn.questions.soundness import exhibit_drawing

display = Blueprint("question_display", __name__)

for _function in (call_comparison, differences, is_right, right_answer, set_apart):
    display.add_app_template_global(_function)
display.add_app_template_global(show, "show_question")


@display.app_template_global()
@lru_cache(maxsize=256)
def exhibit_diagram(exhibit: Exhibit) -> Markup:
    return Markup(exhibit_drawing(exhibit))
