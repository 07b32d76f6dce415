"""How often search puts a query's article in its first three results, and how fast.

python -m benchmarks.search
"""

import time
from pathlib import Path

import yaml

from d3learn.rulebook.edition import current_edition
from d3learn.search.finding import search


def main() -> None:
    edition, started = current_edition(), time.perf_counter()
    search(edition, "vlak")
    print(f"first search, which builds the index: {time.perf_counter() - started:.2f} s")
    for path in sorted(Path(__file__).with_name("search_queries").glob("*.yaml")):
        queries, found, times = yaml.safe_load(path.read_bytes())["queries"], 0, []
        for query in queries:
            started = time.perf_counter()
            hits = search(edition, query["text"])
            times.append(1000 * (time.perf_counter() - started))
            found += str(query["article"]) in [hit.topic for hit in hits[:3]]
        times.sort()
        print(
            f"{path.stem}: {found} of {len(queries)} ({found / len(queries):.1%}), "
            f"median {times[len(times) // 2]:.1f} ms, slowest {times[-1]:.1f} ms"
        )


if __name__ == "__main__":
    main()
