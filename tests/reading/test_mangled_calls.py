import random

from d3learn.engine.calls import compare_call, parse_call
from d3learn.engine.shipped_lines import shipped_line
from d3learn.questions.question import Kind
from d3learn.questions.shipped_bank import shipped_questions
from d3learn.refusal import Refusal
from d3learn.rulebook.edition import current_edition

PIECES = ["", " ", ".", ",", "-", "\0", "²", "٣", "\u0301", "9" * 400, " 24.60 ", " km ", " PMD "]


def test_a_mangled_call_is_refused_or_read_as_a_wording_that_reads_the_same_again():
    line, chance, read = shipped_line("lipnov"), random.Random(1), 0
    calls = [q.answer for q in shipped_questions(current_edition()) if q.kind is Kind.CALL]
    for _ in range(150):
        typed = list(due := chance.choice(calls))
        for _ in range(chance.randint(1, 3)):
            typed[chance.randrange(len(typed))] = chance.choice(PIECES)
        assert compare_call(due, "".join(typed), line).pieces
        try:
            call = parse_call("".join(typed), line)
        except Refusal:
            continue
        read += 1
        assert parse_call(call.text, line).wording.id == call.wording.id
    assert 0 < read < 150
