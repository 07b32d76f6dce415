import secrets
from collections.abc import Mapping

from flask_wtf.file import FileField, FileRequired
from wtforms import BooleanField, HiddenField, RadioField, SelectChoice, SelectField

from d3learn.drills.models import Mode
from d3learn.drills.names import SEATS
from d3learn.drills.starting import ENTERED
from d3learn.engine.line import Line
from d3learn.pages.forms import Form
from d3learn.storage.tables import MAX_ID


def _new_seed() -> str:
    return str(secrets.randbelow(MAX_ID))


class StartForm(Form):
    """The button pressed gives the mode."""

    seed = HiddenField(default=_new_seed)
    mode = HiddenField()

    @property
    def chosen_mode(self) -> Mode:
        return Mode.TEST if self.mode.data == Mode.TEST else Mode.GUIDED

    @property
    def chosen_seed(self) -> int:
        sent = self.seed.data or ""
        return int(sent if sent.isascii() and sent.isdigit() and len(sent) <= 10 else _new_seed())


class GenerateForm(StartForm):
    seat = RadioField(
        "Kým budete",
        choices=[SelectChoice(seat.value, name.capitalize()) for seat, name in SEATS.items()],
    )
    line = SelectField("Trať")

    def offer(self, lines: Mapping[str, Line]) -> None:
        self.line.choices = [
            SelectChoice(key, line.name + ("" if key.startswith(ENTERED) else " (cvičná)"))
            for key, line in lines.items()
        ]


class UploadForm(Form):
    file = FileField(
        "Soubor se scénářem",
        [FileRequired("Vyberte soubor.")],
        description="YAML, nejvýše 100 kB. Scénář se stejným id nahradí ten dosavadní.",
    )
    released = BooleanField(
        "Uvolnit k procvičování",
        description="Vaši lidé ho pak uvidí v trenažéru. Jinak zůstává jen pro zkoušky.",
    )
