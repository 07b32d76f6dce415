"""The seats from which a question can be asked: whose part the candidate plays in it."""

from enum import StrEnum


class Seat(StrEnum):
    DRIVER = "driver"
    DISPATCHER = "dispatcher"
    STATION = "station"
    OPERATOR = "operator"
    SHUNTER = "shunter"
    KEEPER = "keeper"
    MAINTAINER = "maintainer"
    OZOV = "ozov"
    STAFF = "staff"  # anyone who neither drives nor dispatches

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    Seat.DRIVER: "strojvedoucí",
    Seat.DISPATCHER: "dirigující dispečer",
    Seat.STATION: "výpravčí přilehlé stanice",
    Seat.OPERATOR: "operátor železniční dopravy",
    Seat.SHUNTER: "posunová četa",
    Seat.KEEPER: "závorář",
    Seat.MAINTAINER: "udržující zaměstnanec",
    Seat.OZOV: "OZOV nebo zaměstnanec pro řízení sledu",
    Seat.STAFF: "ostatní zaměstnanci",
}
