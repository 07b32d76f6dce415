"""Encrypt the secrets that must be read back, with a key that the database does not hold."""

import base64
import hashlib
import os

from cryptography.fernet import Fernet, InvalidToken, MultiFernet

from d3learn.refusal import Refusal

SETTING = "D3LEARN_SECRETS_KEY"
SHORTEST_KEY = 32

_MARK = b"d3learn-sealed:"


def seal(secret: bytes) -> bytes:
    """With the first key, or unchanged if the operator has set none. Text stays text."""
    keys = _keys()
    return _MARK + keys[0].encrypt(secret) if keys else secret


def unseal(stored: bytes) -> bytes:
    if (secret := _opened(stored, _keys())) is None:
        raise Refusal("Tajemství v databázi jsou šifrovaná klíčem, který tu chybí.", SETTING)
    return secret


def is_readable(stored: bytes) -> bool:
    return _opened(stored, _keys()) is not None


def resealed(stored: bytes) -> bytes:
    """The same bytes if they are already as `seal` would store them."""
    if stored.startswith(_MARK) and _opened(stored, _keys()[:1]) is not None:
        return stored
    return seal(unseal(stored))


def _opened(stored: bytes, keys: list[Fernet]) -> bytes | None:
    if not stored.startswith(_MARK):
        return stored
    try:
        return MultiFernet(keys).decrypt(stored.removeprefix(_MARK)) if keys else None
    except InvalidToken:
        return None


def _keys() -> list[Fernet]:
    texts = os.environ.get(SETTING, "").replace(",", " ").split()
    if any(len(text) < SHORTEST_KEY for text in texts):
        raise Refusal(f"Klíč musí mít alespoň {SHORTEST_KEY} náhodných znaků bez mezer.", SETTING)
    digests = (hashlib.sha256(os.fsencode(text)).digest() for text in texts)
    return [Fernet(base64.urlsafe_b64encode(digest)) for digest in digests]
