"""An installation's settings. Each field is the environment variable D3LEARN_<FIELD>."""

import os
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, get_type_hints
from urllib.parse import urlsplit

from d3learn.refusal import Refusal

DEFAULT_PORT = 8000
THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Settings:
    data: Path = Path("data")
    database_url: str = ""
    base_url: str = f"http://127.0.0.1:{DEFAULT_PORT}"
    trusted_hosts: str = ""
    proxies: int = 0
    requests_per_minute: int = 1200
    smtp_url: str = ""
    mail_from: str = ""
    oidc_issuer: str = ""
    oidc_client_id: str = ""
    oidc_client_secret: str = ""
    oidc_trusted_domains: str = ""
    metrics_token: str = ""

    def __post_init__(self) -> None:
        address = urlsplit(self.base_url)
        if address.scheme not in ("http", "https") or not address.hostname:
            raise Refusal("Adresa musí začínat http:// nebo https://.", "D3LEARN_BASE_URL")
        if self.proxies < 0:
            raise Refusal("Počet proxy serverů nesmí být záporný.", "D3LEARN_PROXIES")
        if self.requests_per_minute < 1:
            raise Refusal("Limit musí být alespoň 1.", "D3LEARN_REQUESTS_PER_MINUTE")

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

    @property
    def backups(self) -> Path:
        """Where an upgrade leaves its backup."""
        return self.data / "backups"

    @property
    def behind_tls(self) -> bool:
        return self.base_url.startswith("https:")

    @property
    def hosts(self) -> list[str]:
        """The names under which the server answers. Loopback is for health checks."""
        named = self.trusted_hosts.replace(",", " ").split()
        return [str(urlsplit(self.base_url).hostname), "127.0.0.1", "localhost", *named]

    def public_url(self, path: str) -> str:
        """An address for a QR code or an e-mail: never built from a request's headers."""
        return self.base_url.rstrip("/") + path
