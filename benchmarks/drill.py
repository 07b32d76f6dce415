"""Processor time of a move with the bots' replies, of resuming a drill, and of generating one."""

from collections.abc import Callable
from functools import partial
from statistics import median, quantiles
from time import process_time

from d3learn.engine.play import offers, play, resume, start
from d3learn.engine.scenarios.generator import generate, seats_on
from d3learn.engine.scenarios.shipped import shipped_scenarios
from d3learn.engine.scenarios.solving import solve
from d3learn.engine.shipped_lines import shipped_lines


def milliseconds(work: Callable[[], object]) -> float:
    began = process_time()
    work()
    return (process_time() - began) * 1000


def main() -> None:
    timings: dict[str, list[float]] = {"move": [], "offers": [], "resume": [], "generate": []}
    for scenario in shipped_scenarios().values():
        moves, drill = solve(scenario).moves, start(scenario, 0)
        for move in moves:
            timings["offers"].append(milliseconds(partial(offers, drill)))
            timings["move"].append(milliseconds(partial(play, drill, move)))
            drill = play(drill, move)
        timings["resume"].append(milliseconds(partial(resume, scenario, 0, moves)))
    for line in shipped_lines().values():
        for seat in seats_on(line):
            timings["generate"] += [
                milliseconds(partial(generate, line, seat, s)) for s in range(20)
            ]
    for name, times in timings.items():
        print(
            f"{name:9}n={len(times):4}  median {median(times):5.1f} ms"
            f"  p95 {quantiles(times, n=20)[-1]:5.1f} ms  worst {max(times):5.1f} ms"
        )


if __name__ == "__main__":
    main()
