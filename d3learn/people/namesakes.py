"""How a document names a person."""

from sqlmodel import Session, select

from d3learn.people.models import Person


def unmistakable_name(db: Session, person: Person) -> str:
    """With the card number only if someone else in their organisation has that name."""
    same = {"organisation_id": person.organisation_id, "sort_name": person.sort_name}
    namesakes = select(Person.id).filter_by(**same).where(Person.id != person.id)
    return person.label if db.exec(namesakes.limit(1)).first() else person.name
