"""Passwords: Argon2id at OWASP's recommended cost, which a small worker can afford."""

import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from d3learn.refusal import Refusal

MIN_LENGTH = 12
MAX_LENGTH = 128

_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)


def hash_password(password: str) -> str:
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH:
        raise Refusal(f"Heslo musí mít {MIN_LENGTH} až {MAX_LENGTH} znaků.", "password")
    return _HASHER.hash(unicodedata.normalize("NFKC", password))


def password_matches(stored: str | None, password: str) -> bool:
    """Takes as long for an unknown account, so that timing does not reveal who has one."""
    try:
        _HASHER.verify(stored or _decoy(), unicodedata.normalize("NFKC", password))
    except VerificationError:
        return False
    return stored is not None


@cache
def _decoy() -> str:
    return _HASHER.hash("")
