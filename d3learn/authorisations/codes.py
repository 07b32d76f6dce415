"""What a card's QR code says: the public page's address, then the page's facts, signed.

    https://example.org/overeni/<token>#<key id>.<facts>.<signature>

A browser sends nothing after "#" to the server, so no name reaches an access log.
"""

import base64
import json
import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from d3learn.refusal import Refusal

PUBLIC_PATH = "/overeni/"
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's: nothing to misread
_TOKEN_LENGTH = 20  # 100 bits
_TOKEN = f"[{_ALPHABET}]{{{_TOKEN_LENGTH}}}"
_CODE = re.compile(rf"\S*{PUBLIC_PATH}({_TOKEN})#([\w-]+)\.([\w-]+)\.([\w-]+)", re.ASCII)


@dataclass(frozen=True)
class PublicFacts:
    token: str
    holder: str
    line: str
    keys: bool
    issued_on: date
    valid_until: date | None


def new_token() -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(_TOKEN_LENGTH))


def printed_token(token: str) -> str:
    return "-".join(re.findall("....", token))


def typed_token(text: str) -> str | None:
    """From the token as it is printed, or from an address that holds it."""
    typed = text.partition("#")[0].rpartition("/")[2].upper()
    token = re.sub(r"[\s\-–]", "", typed).translate(str.maketrans("OIL", "011"))
    return token if re.fullmatch(_TOKEN, token) else None


def write_code(facts: PublicFacts, base_url: str, key_id: str, key: Ed25519PrivateKey) -> str:
    listed = [facts.holder, facts.line, facts.keys, facts.issued_on, facts.valid_until]
    text = json.dumps(listed, ensure_ascii=False, separators=(",", ":"), default=str)
    payload = to_base64(text.encode())
    signature = to_base64(key.sign(_signed(facts.token, key_id, payload)))
    return f"{base_url.rstrip('/')}{PUBLIC_PATH}{facts.token}#{key_id}.{payload}.{signature}"


def read_code(code: str, keys: Mapping[str, Ed25519PublicKey]) -> PublicFacts:
    if not (found := _CODE.fullmatch(code)):
        raise Refusal("Toto není kód Zmocnění.")
    token, key_id, payload, signature = found.groups()
    if key_id not in keys:
        raise Refusal(
            "Kód je podepsán klíčem, který mezi zveřejněnými není. "
            "Stáhněte si klíče vydavatele znovu; nepomůže-li to, Zmocnění není pravé."
        )
    try:
        keys[key_id].verify(from_base64(signature), _signed(token, key_id, payload))
        holder, line, has_keys, issued_on, valid_until = json.loads(from_base64(payload))
        until = valid_until and date.fromisoformat(valid_until)
        return PublicFacts(token, holder, line, has_keys, date.fromisoformat(issued_on), until)
    except (InvalidSignature, ValueError, TypeError) as error:
        raise Refusal("Podpis nesouhlasí: údaje v kódu někdo změnil.") from error


def to_base64(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def from_base64(text: str) -> bytes:
    data = base64.urlsafe_b64decode(text + "==")
    if to_base64(data) != text:  # the last letter has spare bits
        raise ValueError(text)
    return data


def _signed(token: str, key_id: str, payload: str) -> bytes:
    return f"d3learn-zmocneni-1.{token}.{key_id}.{payload}".encode()
