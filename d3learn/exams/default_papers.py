"""The default papers of the shipped bank, drawn and checked. No database is opened."""

from d3learn.czech import number
from d3learn.exams.defaults import shipped_supply
from d3learn.exams.guessability import MAX_SCORE, measure_pool
from d3learn.exams.papers import fresh_paper
from d3learn.questions.guessing import CUES, LEARNED, Guessing
from d3learn.questions.question import Question
from d3learn.refusal import Problem, Refusal
from d3learn.rulebook.edition import current_edition
from d3learn.rulebook.seats import Seat


def default_paper(job_id: str, seed: int) -> list[tuple[Question, bool]]:
    """Each question with its options in the order shown, and whether the engine made it."""
    if current_edition().job(job_id).derived:
        raise Refusal("Vedoucí má rozsah funkcí, které řídí. Zvolte některou z nich.", "job")
    paper = []
    for placed in fresh_paper(shipped_supply(job_id), f"paper {seed}"):
        question = placed.keyed.question
        shown = tuple(question.options[index] for index in placed.order if question.options)
        paper.append((question.model_copy(update={"options": shown}), placed.version_id < 0))
    return paper


def check_default_papers() -> tuple[dict[str, Guessing], list[Problem]]:
    """What guessing gets on the default paper of each job that runs trains, and whatever keeps any
    job from a sound default exam."""
    edition, measured, problems = current_edition(), {}, []
    for job in (job for job in edition.jobs.values() if not job.derived):
        supply, where = shipped_supply(job.id), f"question_banks/{edition.id}, {job.id}"
        faults = list(supply.shortfalls)
        if not supply.plan.parts:
            faults.append("Pro funkci nelze sestavit zkoušku.")
        if job.row.seats in ((Seat.DRIVER,), (Seat.DISPATCHER,)):
            guessing = measured[job.id] = measure_pool(supply, supply.pool).paper
            too_good = {*guessing.too_good, *([LEARNED] * (guessing.scores[LEARNED] > MAX_SCORE))}
            faults += [
                f"Ve výchozím testu uspěje „{CUES[name]}“ v {number(guessing.scores[name], 1)} %."
                for name in sorted(too_good)
                if supply.plan.families_only  # an edition without families is only told its score
            ]
        problems += [Problem(fault, where) for fault in faults]
    return measured, problems
