from wtforms import FileField, HiddenField, RadioField, SelectChoice, TextAreaField

from d3learn.pages.forms import Form, at_most, required
from d3learn.pictures.forms import PicturesField
from d3learn.study.models import Verdict


class DoubtForm(Form):
    text = TextAreaField(
        "Co se vám nezdá?",
        [required("Napište, co je podle vás špatně."), at_most(2000)],
        description="Pomůže, když uvedete, jak to má být a z čeho vycházíte.",
    )


class ReplyForm(Form):
    reply = TextAreaField(
        "Odpověď",
        [required("Napište, jak jste podnět vyřídili."), at_most(2000)],
        description="Uvidí ji ten, kdo podnět poslal.",
    )


class ReviewForm(Form):
    seen = HiddenField()
    verdict = RadioField(
        "Vaše posouzení",
        [required("Zvolte jednu z možností.")],
        choices=[
            SelectChoice(Verdict.APPROVED.value, "Výklad je správný, schvaluji ho"),
            SelectChoice(Verdict.CORRECTED.value, "Připojuji k výkladu opravu"),
            SelectChoice(Verdict.WITHDRAWN.value, "Odvolávám dřívější schválení nebo opravu"),
        ],
    )
    correction = TextAreaField(
        "Oprava",
        [at_most(4000)],
        description="Studující ji uvidí nad výkladem. Uloží se jen s volbou „Připojuji opravu“.",
    )
    pictures = PicturesField("Obrázky k opravě", most=4, numbered=True)


class RulebookForm(Form):
    file = FileField(
        "Soubor s předpisem",
        [required("Vyberte soubor.")],
        description="Text nebo PDF s textovou vrstvou, nejvýše 20 MB.",
    )
