"""The situations that generated questions are made of, by what the learner has to decide."""

from d3learn.questions.situations import consenting, departing, shunting

DECISIONS = (consenting.DECISION, departing.DECISION, shunting.ALLOWING, shunting.BEGINNING)
