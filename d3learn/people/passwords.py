"""Passwords: Argon2id at OWASP's recommended cost, which a small worker can afford."""

import unicodedata
from collections.abc import Iterable
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from d3learn.czech import fold
from d3learn.refusal import Refusal

MIN_LENGTH = 12
MAX_LENGTH = 128

_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)

# zxcvbn knows the commonest English passwords; these are the Czech ones and this site's words.
_LOCAL_WORDS = (
    "heslo hesla heslicko mojeheslo noveheslo tajneheslo moje nove tajne nevim ahoj qwertz "
    "qwertzuiop maminka slunicko lokomotiva masinka vlak zeleznice draha sprava strojvedouci "
    "dispecer vypravci zavorar spravce referent zkousejici zmocneni szdc d3learn ukazka praha"
)
_ENOUGH_SCORE = 3
_JUDGED_LENGTH = 40  # zxcvbn's time grows steeply with length


def check_not_guessable(password: str, own_words: Iterable[str]) -> None:
    from zxcvbn import zxcvbn  # its word lists are large, and few requests need them

    words = [*_LOCAL_WORDS.split(), *map(fold, own_words)]
    if zxcvbn(fold(password)[:_JUDGED_LENGTH] or " ", words)["score"] < _ENOUGH_SCORE:
        advice = "Zvolte třeba čtyři slova, která spolu nesouvisejí."
        raise Refusal(f"Takové heslo se dá snadno uhodnout. {advice}", "password")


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
