"""The installation's Ed25519 keys, and the file in which they are published (RFC 8037)."""

import hashlib
import json
from datetime import datetime
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from sqlmodel import Session, col, select, update

from d3learn.audit.recording import record
from d3learn.authorisations.codes import from_base64, to_base64
from d3learn.authorisations.models import SigningKey
from d3learn.refusal import Refusal
from d3learn.storage.sealing import seal, unseal
from d3learn.storage.tables import saved


def current_key(db: Session, now: datetime) -> tuple[str, Ed25519PrivateKey]:
    """The first card makes the first key. Should two nodes each make one, both are published."""
    usable = select(SigningKey).where(col(SigningKey.private).is_not(None))
    key = db.exec(usable.order_by(col(SigningKey.id))).first() or _new_key(db, now)
    assert key.private
    return key.id, Ed25519PrivateKey.from_private_bytes(unseal(key.private))


def rotate_key(db: Session, now: datetime) -> SigningKey:
    """Old keys lose their secret half and stay published, so that old cards still verify."""
    db.exec(update(SigningKey).values(private=None))
    key = _new_key(db, now)
    record(db, None, "key.rotated", f"Zmocnění se nově podepisují klíčem {key.id}.", now)
    return key


def published_keys(db: Session) -> dict[str, Any]:
    keys = db.exec(select(SigningKey).order_by(col(SigningKey.created_at)))
    return {
        "keys": [
            {"kty": "OKP", "crv": "Ed25519", "use": "sig", "kid": k.id, "x": to_base64(k.public)}
            for k in keys
        ]
    }


def public_keys(published: Any) -> dict[str, Ed25519PublicKey]:
    return {
        key["kid"]: Ed25519PublicKey.from_public_bytes(from_base64(key["x"]))
        for key in published["keys"]
    }


def read_key_file(data: bytes, where: str) -> dict[str, Ed25519PublicKey]:
    try:
        return public_keys(json.loads(data))
    except (ValueError, TypeError, KeyError, RecursionError) as error:
        raise Refusal("Toto není soubor se zveřejněnými klíči (klice.json).", where) from error


def _new_key(db: Session, now: datetime) -> SigningKey:
    private = Ed25519PrivateKey.generate()
    public = private.public_key().public_bytes_raw()
    key_id = hashlib.sha256(public).hexdigest()[:8]
    sealed = seal(private.private_bytes_raw())
    return saved(db, SigningKey(id=key_id, public=public, private=sealed, created_at=now))
