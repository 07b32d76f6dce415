"""Against a real server that defers."""

from contextlib import nullcontext
from functools import partial

import pytest

from d3learn.mailing import pacing
from d3learn.mailing.sending import Letter
from d3learn.settings import Settings
from tests.kit.mail import mailbox

PEOPLE = [f"{number}@example.org" for number in range(25)]


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(pacing, "sleep", taken.append)
    return taken


def post(box, people=PEOPLE):
    errands = (partial(nullcontext, Letter(to, "x", "x")) for to in people)
    return pacing.post(Settings(**box.settings), errands)


def test_a_server_that_takes_ten_letters_a_connection_gets_them_all(pauses):
    with mailbox(command_call_limit={"MAIL": 10, "*": 99}) as box:
        assert post(box) == pacing.Outcome(25)
    assert (box.recipients, pauses) == (sorted(PEOPLE), [1, 1])


@pytest.mark.parametrize("code", [421, 450, 451, 452])
@pytest.mark.parametrize("step", ["MAIL", "RCPT", "DATA"])
def test_a_deferral_at_any_step_loses_no_letter_and_repeats_none(pauses, step, code):
    with mailbox() as box:
        box.replies[step] = [None, None, *[f"{code} later"] * 3]
        assert post(box) == pacing.Outcome(25)
    assert box.recipients == sorted(PEOPLE) and pauses


def test_full_mailboxes_hold_up_nobody_and_are_given_up_after_ever_longer_pauses(pauses):
    with mailbox() as box:
        outcome = post(box, [f"{n}@full.example.org" for n in range(12)] + PEOPLE)
    assert box.recipients == sorted(PEOPLE) and pauses == [1, *pacing.PAUSES]
    assert "odložil" in outcome.problems[0].message and not outcome.fault


def test_a_permanent_refusal_is_not_tried_again(pauses):
    with mailbox() as box:
        box.replies["DATA"] = ["554 no"]
        assert post(box).sent == 24
        box.replies["MAIL"] = ["550 not you"]
        assert "odesílatele" in str(post(box).fault)
    assert pauses == []


def test_a_server_that_is_down_is_not_waited_for(pauses):
    with mailbox() as box:
        pass
    outcome = post(box)
    assert "Spojení" in outcome.problems[0].message and not outcome.fault and pauses == []
