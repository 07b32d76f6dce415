# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v551-rozkaz-kvuli-zavoram
  options:
    a: Smí odjet, až mu rozkaz nadiktuje dirigující dispečer.
    b: Smí odjet, až mu rozkaz nadiktuje výpravčí.
    c: Smí odjet na svolení, bez písemného rozkazu.
  cases:
  - text: >-
      Vlak má odjet z dopravny D3 Javorec do sousední přilehlé stanice; cestou je přejezd se závorářem. Leží těsně
      před stanicí a závorář patří k jejím zaměstnancům. Je mlha a vlak veze cestující. Strojvedoucí se dovolá
      dispečerovi i výpravčímu přilehlé stanice. Závoráři se nedovolá nikdo. Jiná překážka není. Co pro vlak platí?
    key: a
    fact: Chybí jen spojení se závorářem.
    articles: [551]
    because: >-
      Čl. 551: dispečer, který závoráři nemůže ohlásit předvídaný odjezd, nařídí rozkazem jízdu přes
      přejezd se zvýšenou opatrností.
  - text: >-
      Vlak má odjet z dopravny D3 Javorec do sousední přilehlé stanice; cestou je přejezd se závorářem. Leží těsně
      před stanicí a závorář patří k jejím zaměstnancům. Je mlha a vlak veze cestující. Strojvedoucí se dovolá
      výpravčímu přilehlé stanice, dispečerovi ne. Závoráři se nedovolá nikdo. Jiná překážka není. Co pro vlak
      platí?
    key: b
    fact: Chybí spojení s dispečerem i se závorářem.
    articles: [552]
    because: >-
      Čl. 552: dispečera zastoupí výpravčí, a protože se závoráři nedovolá, nadiktuje rozkaz PvD3.
  - text: >-
      Vlak má odjet z dopravny D3 Javorec do sousední přilehlé stanice; cestou je přejezd se závorářem. Leží těsně
      před stanicí a závorář patří k jejím zaměstnancům. Je mlha a vlak veze cestující. Strojvedoucí se dovolá
      výpravčímu přilehlé stanice, dispečerovi ne. Závoráři se dovolá výpravčí, dispečer ne. Jiná překážka není. Co
      pro vlak platí?
    key: c
    fact: Výpravčí zastupuje dispečera a se závorářem spojení má.
    articles: [552]
    because: >-
      Čl. 552: výpravčí ohlásí závoráři předvídaný odjezd a dá svolení. Rozkaz diktuje, jen když se
      se závorářem nedorozumí.
