# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s552-odkud-na-slovo-vypravciho
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: >-
      Dispečera se nikdo nedovolá. Výpravčí přilehlé stanice Kamenný Brod se ozývá, oddíl je volný a výpravčí s vaší
      jízdou souhlasí. V pondělí jedete ze sousední dopravny D3 Javorec do Kamenného Brodu. Neozývá se ani závorář;
      výpravčí vám k tomu nadiktoval rozkaz. V úterý jedete z Kamenného Brodu do sousední dopravny D3 Javorec.
      Závorář odjezd potvrdil a od výpravčího máte rozkaz. Kdy smíte s vlakem odjet?
    key: a
    fact: V pondělí jedete ze sousední dopravny do přilehlé stanice, v úterý jedete z přilehlé stanice na trať.
    articles:
    - 552
    - 553
    because: 'Čl. 552: ze sousední dopravny dá svolení výpravčí, a neozývá-li se závorář, nadiktuje rozkaz PvD3.
      Čl. 553: bez svolení dispečera se neodjíždí; výjimka platí jen směrem do přilehlé stanice.'
  - text: >-
      Dispečera se nikdo nedovolá. Výpravčí přilehlé stanice Kamenný Brod se ozývá, oddíl je volný a výpravčí s vaší
      jízdou souhlasí. V pondělí jedete ze Studené Lhotky do Javorce, který s Kamenným Brodem sousedí. Závorář
      odjezd potvrdil a výpravčí vám nadiktoval rozkaz. V úterý jedete ze sousední dopravny D3 Javorec do Kamenného
      Brodu. Neozývá se ani závorář; výpravčí vám k tomu nadiktoval rozkaz. Kdy smíte s vlakem odjet?
    key: b
    fact: V pondělí jedete mezi dvěma dopravnami D3, v úterý jedete ze sousední dopravny do přilehlé stanice.
    articles:
    - 552
    - 553
    because: 'Čl. 552: ze sousední dopravny dá svolení výpravčí, a neozývá-li se závorář, nadiktuje rozkaz PvD3.
      Čl. 553: jízdu mezi dvěma dopravnami D3 výpravčí dovolit nemůže.'
  - text: >-
      Dispečera se nikdo nedovolá. Výpravčí přilehlé stanice Kamenný Brod se ozývá, oddíl je volný a výpravčí s vaší
      jízdou souhlasí. V pondělí jedete z Kamenného Brodu do sousední dopravny D3 Javorec. Závorář odjezd potvrdil a
      od výpravčího máte rozkaz. V úterý jedete ze Studené Lhotky do Javorce, který s Kamenným Brodem sousedí.
      Závorář odjezd potvrdil a výpravčí vám nadiktoval rozkaz. Kdy smíte s vlakem odjet?
    key: c
    fact: V pondělí jedete z přilehlé stanice na trať, v úterý jedete mezi dvěma dopravnami D3.
    articles:
    - 553
    - 552
    because: 'Čl. 553: bez svolení dispečera se neodjíždí; výjimka platí jen směrem do přilehlé stanice. Čl. 553:
      jízdu mezi dvěma dopravnami D3 výpravčí dovolit nemůže.'
