# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v269-kdo-vola-zavorari
  seats: [keeper]
  options:
    a: Dirigující dispečer, ještě před svolením k jízdě.
    b: Výpravčí přilehlé stanice, ještě před svolením k jízdě.
    c: Nikdo; strojvedoucí dostane písemný rozkaz.
  cases:
  - text: >-
      Obsluhujete závory 400 m před přilehlou stanicí Kamenný Brod. Ze sousední dopravny D3 Javorec
      má do této stanice odjet vlak. Dispečer se dovolá všem a výpravčí také. Strojvedoucí se dovolá
      dispečerovi, ale vám ne. Kdo vám podle D3 ohlásí jeho předvídaný odjezd?
    key: a
    fact: Dispečer má spojení se všemi.
    articles: [269]
    because: >-
      Čl. 269: závorářům hlásí předvídaný odjezd dispečer, dříve než dá svolení, i když vlak jede
      do přilehlé stanice.
  - text: >-
      Obsluhujete závory 400 m před přilehlou stanicí Kamenný Brod. Ze sousední dopravny D3 Javorec
      má do této stanice odjet vlak. Strojvedoucí se dovolá výpravčímu, dispečerovi ne. Vy máte spojení
      se strojvedoucím i s výpravčím. Kdo vám podle D3 ohlásí jeho předvídaný odjezd?
    key: b
    fact: Strojvedoucí se nedorozumí s dispečerem.
    articles: [552]
    because: >-
      Čl. 552: svolení dává místo dispečera výpravčí a před ním sám ohlásí předvídaný odjezd závorářům.
  - text: >-
      Obsluhujete závory 400 m před přilehlou stanicí Kamenný Brod. Ze sousední dopravny D3 Javorec
      má do této stanice odjet vlak. Dispečer má spojení se strojvedoucím i s výpravčím. Vám se ohlášení
      nedaří předat po žádné lince. Kdo vám podle D3 ohlásí jeho předvídaný odjezd?
    key: c
    fact: Závoráři se nelze dovolat.
    articles: [551]
    because: >-
      Čl. 551: když odjezd závoráři ohlásit nelze, nařídí dispečer strojvedoucímu rozkazem jízdu přes
      přejezd se zvýšenou opatrností.
