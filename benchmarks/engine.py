"""The search for accidents on every shipped line. Fails if it finds one.

python -m benchmarks.engine [TRAINS...]
"""

import sys
from time import process_time

from d3learn.engine.exploring.search import Search
from d3learn.engine.exploring.traffic import traffic_on
from d3learn.engine.shipped_lines import shipped_lines


def main(counts: tuple[int, ...] = (2, 3)) -> None:
    for count in counts:
        for line in shipped_lines().values():
            traffic, began = traffic_on(line, count), process_time()
            outcome = Search(traffic).run()
            seconds = process_time() - began
            figures = f"{line.id:11}{count} trains {outcome.states:8} states {seconds:6.1f} s"
            print(figures + ("" if outcome.complete else "  [INCOMPLETE]"), flush=True)
            if outcome.accident:
                sys.exit(str(outcome.accident.to_mapping()))


if __name__ == "__main__":
    main(tuple(map(int, sys.argv[1:])) or (2, 3))
