"""An installation's settings. Each field is the environment variable D3LEARN_<FIELD>."""

import os
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, get_type_hints
from urllib.parse import urlsplit

from d3learn.refusal import Refusal

DEFAULT_PORT = 8000


@dataclass(frozen=True)
class Settings:
    data: Path = Path("data")
    database_url: str = ""
    base_url: str = f"http://127.0.0.1:{DEFAULT_PORT}"
    trusted_hosts: str = ""
    proxies: int = 0
    smtp_url: str = ""
    mail_from: str = ""
    oidc_issuer: str = ""
    oidc_client_id: str = ""
    oidc_client_secret: str = ""
    metrics_token: str = ""

    def __post_init__(self) -> None:
        address = urlsplit(self.base_url)
        if address.scheme not in ("http", "https") or not address.hostname:
            raise Refusal("Adresa musí začínat http:// nebo https://.", "D3LEARN_BASE_URL")

    @classmethod
    def from_environment(cls, **defaults: Any) -> "Settings":
        values = dict(defaults)
        for field in fields(cls):
            name = f"D3LEARN_{field.name.upper()}"
            if text := os.environ.get(name, "").strip():
                try:
                    values[field.name] = get_type_hints(cls)[field.name](text)
                except ValueError as error:
                    raise Refusal(f"„{text}“ není celé číslo.", name) from error
        return cls(**values)

    @property
    def database(self) -> str:
        return self.database_url or f"sqlite:///{self.data.resolve() / 'd3learn.sqlite'}"

    def public_url(self, path: str) -> str:
        """An address for a QR code or an e-mail: never built from a request's headers."""
        return self.base_url.rstrip("/") + path
