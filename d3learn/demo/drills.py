"""A few drills passed, one failed by leaving too early, and one left half-way."""

from datetime import datetime, timedelta

from d3learn.demo.world import World
from d3learn.drills.catalogue import shipped_catalogue
from d3learn.drills.models import Mode, Run
from d3learn.drills.running import drill_of, make_move
from d3learn.drills.starting import start_run
from d3learn.engine.play import Drill, Move, hint, offers

# Login, scenario, mode, days ago, and how the run goes.
_RUNS = (
    ("dispecer", "prvni-svoleni", Mode.GUIDED, 40, "lawful"),
    ("dispecer", "prvni-svoleni", Mode.TEST, 39, "lawful"),
    ("dispecer", "nasledny-vlak", Mode.TEST, 33, "lawful"),
    ("eva.mala", "prvni-krizovani", Mode.TEST, 9, "hasty"),
    ("strojvedouci", "prvni-krizovani", Mode.GUIDED, 8, "hasty"),
    ("strojvedouci", "prvni-krizovani", Mode.TEST, 7, "lawful"),
    ("jiri.cermak", "zvyk-jet-dal", Mode.TEST, 6, "hasty"),
    ("strojvedouci", "rucni-vyhybky", Mode.GUIDED, 4, "lawful"),
    ("david.holub", "prvni-krizovani", Mode.GUIDED, 3, "lawful"),
    ("dispecer", "prelozte-krizovani", Mode.GUIDED, 1, "open"),
)
_OPEN_AFTER = 2  # moves


def fill(world: World, now: datetime) -> None:
    for seed, (username, key, mode, days_ago, manner) in enumerate(_RUNS):
        then = now - timedelta(days=days_ago, minutes=17 * seed)
        run = start_run(
            world.db, world.actor(username), key, shipped_catalogue()[key], mode, seed, then
        )
        play_out(world, run, manner, then)


def play_out(world: World, run: Run, manner: str, now: datetime) -> None:
    drill = drill_of(run)
    while (advice := hint(drill)) and not (manner == "open" and len(run.moves) == _OPEN_AFTER):
        move = (_departure(drill) if manner == "hasty" else None) or advice.move
        drill = make_move(world.db, run, drill, move, now)


def _departure(drill: Drill) -> Move | None:
    return next((offer.move for offer in offers(drill) if offer.move["do"] == "depart"), None)
