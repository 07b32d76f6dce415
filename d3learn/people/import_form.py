"""The questions of an import's preview."""

from collections.abc import Sequence

from wtforms import BooleanField, RadioField

from d3learn.pages.forms import Form
from d3learn.people.import_doubts import Answers, Doubt

MOST_DOUBTS = 500
_DIFFERENT = "ne"


class DoubtsForm(Form):
    """An import's questions. Each is a field named after the card number in the file."""

    namesakes = BooleanField("Kde u nového průkazu chybí odpověď, přidat novou osobu")

    @classmethod
    def asking(cls, doubts: Sequence[Doubt]) -> "DoubtsForm":
        first = sorted(doubts, key=lambda doubt: not doubt.card_is_taken)[:MOST_DOUBTS]
        fields = {
            f"card-{doubt.listed.card_number.encode().hex()}": RadioField(
                doubt.question, choices=_replies(doubt), validate_choice=False
            )
            for doubt in first
        }
        form: DoubtsForm = type(cls.__name__, (cls,), fields)()
        return form

    def questions(self) -> list[RadioField]:
        return [field for field in self if field.type == "RadioField"]

    def answers(self) -> Answers:
        given = {
            bytes.fromhex(field.name.removeprefix("card-")).decode(): field.data
            for field in self.questions()
            if field.data
        }
        different = frozenset(card for card in given if given[card] == _DIFFERENT)
        same = {card: given[card].removeprefix("ano ") for card in given.keys() - different}
        return Answers(same, different, self["namesakes"].data)


def _replies(doubt: Doubt) -> dict[str, str]:
    if doubt.card_is_taken:
        return {
            f"ano {doubt.listed.card_number}": "Ano, změnit jméno. Výsledky i Zmocnění zůstanou.",
            _DIFFERENT: "Ne, tento řádek vynechat",
        }
    return {
        f"ano {one.card_number}": f"Ano, má nový průkaz místo {one.card_number}"
        for one in doubt.enrolled
    } | {_DIFFERENT: "Ne, přidat jako novou osobu"}
