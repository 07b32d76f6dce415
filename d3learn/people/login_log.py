"""Tries to prove who one is go to the server's log, without anything that was typed."""

import logging
from typing import Literal

log = logging.getLogger("d3learn.logins")

Proof = Literal["password", "second factor", "one-time code"]


def log_login(event: str, person_id: int, address: str | None) -> None:
    log.info(event, extra={"facts": {"person": person_id, "address": address}})


def log_refusal(
    proof: Proof, person_id: int | None, address: str | None = None, *, throttled: bool = False
) -> None:
    facts = {"proof": proof, "person": person_id, "address": address, "throttled": throttled}
    log.warning("proof refused", extra={"facts": facts})
