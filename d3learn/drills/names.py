"""The engine's terms in Czech."""

from d3learn.engine.play import Outcome
from d3learn.engine.rules import Role
from d3learn.engine.scenarios.scenario import Level

SEATS = {
    Role.DRIVER: "strojvedoucí",
    Role.DISPATCHER: "dirigující dispečer",
    Role.STATION: "výpravčí přilehlé stanice",
}
LEVELS = {Level.EASY: "Základy", Level.MEDIUM: "Pokročilé", Level.HARD: "Těžké"}
OUTCOMES = {
    Outcome.RUNNING: "Rozehráno",
    Outcome.PASSED: "Splněno",
    Outcome.ACCIDENT: "Nehoda",
    Outcome.DANGEROUS: "Nebezpečná chyba",
    Outcome.UNFINISHED: "Nesplněno",
}
