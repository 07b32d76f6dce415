"""`make bench`: every figure in docs/performance.md. It needs Linux and a quiet machine."""

import argparse
import importlib

from benchmarks import compare
from tests.kit.postgres import postgres_programs
from tests.kit.stage import stage

SERVED = ["throughput", "exam_day", "scale", "weight"]
PURE = ["search", "drill", "engine"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join([*SERVED, *PURE])}; or faults")
    parser.add_argument("--only", choices=["sqlite", "postgresql"])
    parser.add_argument("--against", metavar="COMMIT", help="compare with it")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - {*SERVED, *PURE, "faults"}:
        parser.error(f"no such part: {', '.join(unknown)}")
    installed = ["sqlite", "postgresql"] if postgres_programs() else ["sqlite"]
    databases = [asked.only] if asked.only else installed
    if asked.against:
        for database in databases:
            print(f"{asked.against} and the working tree, on {database}", flush=True)
            compare.run(asked.against, database)
    for part in asked.parts or ([] if asked.against else SERVED + PURE):
        module = importlib.import_module(f"benchmarks.{part}")
        if part in PURE:
            print(part, flush=True)
            module.main()
            continue
        for database in databases:
            print(f"{part} on {database}", flush=True)
            with stage(database == "postgresql") as staged:
                module.run(staged)


main()
