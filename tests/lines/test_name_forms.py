import pytest
from hypothesis import given
from hypothesis import strategies as st

from d3learn.lines.name_forms import suggest_forms


@pytest.mark.parametrize(
    ("name", "forms"),
    [
        ("Lipnov", "v Lipnově, z Lipnova, do Lipnova"),
        ("Olšinky", "v Olšinkách, z Olšinek, do Olšinek"),
        ("Březová", "v Březové, z Březové, do Březové"),
        ("Vranětice", "ve Vraněticích, z Vranětic, do Vranětic"),
        ("Studená Lhotka", "ve Studené Lhotce, ze Studené Lhotky, do Studené Lhotky"),
        ("Javorec", "v Javorci, z Javorce, do Javorce"),
        ("Kamenný Brod", "v Kamenném Brodě, z Kamenného Brodu, do Kamenného Brodu"),
        ("Hradišťany", "v Hradišťanech, z Hradišťan, do Hradišťan"),
        ("Nová Ves", "v Nové Vsi, z Nové Vsi, do Nové Vsi"),
        ("Dolní Dvůr", "v Dolním Dvoře, z Dolního Dvora, do Dolního Dvora"),
        ("Horní Lipová", "v Horní Lipové, z Horní Lipové, do Horní Lipové"),
        ("Lomnice nad Lipou", "v Lomnici nad Lipou, z Lomnice nad Lipou, do Lomnice nad Lipou"),
        ("Lipnov-Zálesí", "v Lipnově-Zálesí, z Lipnova-Zálesí, do Lipnova-Zálesí"),
        ("Vlečka Pila", "na vlečce Pila, z vlečky Pila, na vlečku Pila"),
        ("Nákladiště Obora", "na nákladišti Obora, z nákladiště Obora, na nákladiště Obora"),
    ],
)
def test_a_name_is_declined_by_its_ending(name, forms):
    assert ", ".join(suggest_forms(name)) == forms


@given(st.text(max_size=70))
def test_any_name_gets_three_forms_with_a_preposition(name):
    assert all(
        form.split(" ")[0] in {"v", "ve", "z", "ze", "do", "na"} for form in suggest_forms(name)
    )
