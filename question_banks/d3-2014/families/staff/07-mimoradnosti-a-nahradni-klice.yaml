# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v158-co-se-peceti
  seats: [maintainer, ozov]
  options:
    a: Oba.
    b: Jen jeden z nich.
    c: Žádný z nich.
  cases:
  - text: >-
      V dopravně D3 kontrolujete skříňku s náhradními klíči. Dva z nich nemají vlastní pečeť. Hlavní
      klíč k prvnímu je od výkolejky a je držen v zámku výhybky, hlavní klíč ke druhému je od výhybky
      v manipulační koleji a je držen v ústředním zámku. Které z obou náhradních klíčů mají být jednotlivě
      zapečetěny?
    key: a
    fact: Oba hlavní klíče jsou drženy v zámcích.
    articles: [158]
    because: >-
      Čl. 158: jednotlivě se pečetí náhradní klíče k těm hlavním, které jsou drženy v zámcích.
  - text: >-
      V dopravně D3 kontrolujete skříňku s náhradními klíči. Dva z nich nemají vlastní pečeť. Hlavní
      klíč k prvnímu je od krajní výhybky a nosí se v soupravě, hlavní klíč ke druhému je od výhybky
      v manipulační koleji a je držen v ústředním zámku. Které z obou náhradních klíčů mají být jednotlivě
      zapečetěny?
    key: b
    fact: Jeden hlavní klíč je v soupravě, druhý v zámku.
    articles: [158]
    because: >-
      Čl. 158: pečeť potřebuje jen náhradní klíč ke klíči drženému v zámku.
  - text: >-
      V dopravně D3 kontrolujete skříňku s náhradními klíči. Dva z nich nemají vlastní pečeť. Hlavní
      klíč k prvnímu je od krajní výhybky a nosí se v soupravě, hlavní klíč ke druhému je od druhé
      krajní výhybky a nosí se v soupravě také. Které z obou náhradních klíčů mají být jednotlivě
      zapečetěny?
    key: c
    fact: Oba hlavní klíče jsou v soupravě.
    articles: [158]
    because: >-
      Čl. 158: náhradní klíče ke klíčům ze soupravy se pečetit nemusí; pečetí se klíček od skříňky.
