"""A sitting as an iCalendar file."""

from datetime import datetime
from hashlib import sha256

from d3learn.exams.models import Sitting
from d3learn.writing.tables import writable


def calendar_entry(sitting: Sitting, url: str, now: datetime, *, void: bool = False) -> bytes:
    """Importing it again after a change moves the same entry. The room code is never in it."""
    from icalendar import Calendar, Event

    event = Event()
    for name, value in {
        "uid": f"{sha256(sitting.seed.encode()).hexdigest()[:32]}@d3learn",
        "dtstamp": now,
        "sequence": max(int((now - sitting.created_at).total_seconds()), 0),
        "dtstart": sitting.opens_at,
        "dtend": sitting.closes_at,
        "summary": writable(f"Zkouška D3: {sitting.name}"),
        "location": writable(sitting.place),
        "status": "CANCELLED" if sitting.cancelled or void else "CONFIRMED",
        "url": url,
    }.items():
        event.add(name, value)
    calendar = Calendar(prodid="-//d3learn//CS", version="2.0")
    calendar.add_component(event)
    return bytes(calendar.to_ical())
