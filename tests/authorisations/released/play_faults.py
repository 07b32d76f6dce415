"""How `faults.sqlite.xz` was made: the first release issued these cards on top of its demo.

Copy this file and `depot.py` into a checkout of ece5693, and run it there with the file to write.
"""

import lzma
import sys
import tempfile
from datetime import date
from pathlib import Path

from d3learn.storage.backup import back_up
from tests.authorisations.depot import DRIVER, KEEPER, Depot
from tests.kit.site import Site


def play(depot):
    depot.give_job("pavel.kriz", KEEPER)
    depot.issue(depot.examine("pavel.kriz"))
    depot.examine("pavel.kriz", oral=False)
    depot.issue(depot.examine("pavel.kriz", KEEPER))

    depot.give_job("eva.mala", KEEPER)
    depot.issue(carried := depot.examine("eva.mala"))
    depot.issue(depot.examine("eva.mala", KEEPER))
    depot.void(carried.attempt_id)

    depot.issue(depot.examine("ruzena.stastna"))
    depot.void(depot.examine("ruzena.stastna").attempt_id)

    card = depot.issue(depot.examine("radek.tuma"))
    oral_only = depot.examine("radek.tuma", pnd3=False, written=False)
    depot.withdraw(card)
    depot.site.wait(days=3)
    depot.move(oral_only.sitting_id)
    depot.issue(oral_only)

    depot.issue(depot.examine("zavorar", KEEPER), keys=True)
    depot.issue(depot.examine("strojvedouci"), keys=False)
    depot.issue(depot.examine("jiri.cermak"), valid_until=date(2028, 1, 31))
    depot.issue(depot.examine("jiri.cermak"))

    exam = DRIVER, "brezova"
    depot.examine("eva.mala", *exam, oral=False)
    frozen = depot.enrol("radek.tuma", *exam)
    depot.change_pnd3("brezova")
    depot.issue(depot.examine("eva.mala", *exam))
    depot.issue(depot.sign(depot.sit(frozen)))
    depot.issue(depot.examine("pavel.kriz", *exam, pnd3=False))
    depot.issue(depot.examine("ruzena.stastna", *exam))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        demo, backup = Path(folder, "demo"), Path(folder, "backup")
        demo.write_bytes(lzma.decompress(Path("tests/storage/formats/0001.sqlite.xz").read_bytes()))
        site = Site(f"sqlite:///{demo}", None, data=Path(folder))
        play(Depot(site))
        back_up(site.database, backup)
        site.close()
        Path(sys.argv[1]).write_bytes(lzma.compress(backup.read_bytes()))
