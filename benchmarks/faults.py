"""The fault test at full length."""

from benchmarks.reporting import report
from tests.faults.storm import weather


def run(stage):
    # On PostgreSQL every third fault is a crash of the database, and the other 102 are kills.
    faults = 153 if stage.postgres else 102
    storm = weather(stage.database, stage.server(), stage.postgres, faults)
    report(
        f"{faults} faults",
        f"{len(storm.answers)} answers and {len(storm.issued)} cards acknowledged; none lost, "
        "none issued twice, audit chain intact",
        met=True,  # `weather` raises otherwise
    )
