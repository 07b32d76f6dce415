# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v86-co-hledat-v-pnd3
  options:
    a: U obou.
    b: Jen u jedné.
    c: U žádné.
  cases:
  - text: >-
      Před první službou na trati D3 si zaměstnanec potřebuje zjistit dvě věci: jak se pozná poruchový
      stav přejezdového zařízení a co dělat při nežádoucí výstraze. U kolika z nich ho předpis D3
      odkazuje na PND3?
    key: a
    fact: Obě věci se týkají přejezdových zařízení.
    articles: [86]
    because: >-
      Čl. 86: zjišťování poruchy PZZ i postup při nežádoucí výstraze stanoví PND3.
  - text: >-
      Před první službou na trati D3 si zaměstnanec potřebuje zjistit dvě věci: jak jsou zabezpečeny
      jednotlivé přejezdy a jakým způsobem se na trati organizuje drážní doprava. U kolika z nich
      ho předpis D3 odkazuje na PND3?
    key: b
    fact: Jde o přejezdy a o způsob organizování dopravy.
    articles: [86, 3]
    because: >-
      Čl. 86: seznam přejezdů se zabezpečením je v PND3. Způsob organizování dopravy se podle čl.
      3 uvádí v TTP.
  - text: >-
      Před první službou na trati D3 si zaměstnanec potřebuje zjistit dvě věci: jak se na trati organizují
      plánované výluky a jakým způsobem se na ní organizuje drážní doprava. U kolika z nich ho předpis
      D3 odkazuje na PND3?
    key: c
    fact: Jde o výluky a o způsob organizování dopravy.
    articles: [561, 3]
    because: >-
      Čl. 561: výluková činnost se řídí předpisy D1 a D7/2. Způsob organizování dopravy je podle čl.
      3 v TTP.
