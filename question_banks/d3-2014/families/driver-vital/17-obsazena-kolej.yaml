# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s436-co-musi-rozkaz-zminit
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: >-
      Dispečer vám diktuje rozkaz, kterým vám určuje vjezdovou kolej. V Olšinkách budete nově křižovat. Protivlak
      tam pojede na svou obvyklou kolej, která se vaší cesty nijak netýká. V Javorci pojedete s cestujícími
      mimořádně na 3. dopravní kolej. Ta je kusá, končí zarážedlem v oblouku a za tmy jste na ni ještě nejeli. Kde
      musí rozkaz uvést i zmíněnou okolnost?
    key: a
    fact: V Olšinkách jde o kolej protivlaku, v Javorci jde o kusou kolej.
    articles:
    - 316
    - 436
    because: 'Čl. 316: rozkaz o přeloženém křižování uvádí i kolej protivlaku. Čl. 436: že je kolej kusá, stojí
      v PND3 a zvlášť se o tom nezpravuje.'
  - text: >-
      Dispečer vám diktuje rozkaz, kterým vám určuje vjezdovou kolej. V Olšinkách pojedete na manipulační kolej, kam
      PND3 vjezdy dovoluje. Nově na ní stojí dvě cisterny, které od výhybky neuvidíte. V Javorci budete nově
      křižovat. Protivlak tam pojede na svou obvyklou kolej, která se vaší cesty nijak netýká. Kde musí rozkaz uvést
      i zmíněnou okolnost?
    key: b
    fact: V Olšinkách jde o vozy na manipulační koleji, v Javorci jde o kolej protivlaku.
    articles:
    - 316
    - 435
    because: 'Čl. 316: rozkaz o přeloženém křižování uvádí i kolej protivlaku. Čl. 435: manipulační kolej se bere
      vždy jako obsazená a o vozech na ní se nezpravuje.'
  - text: >-
      Dispečer vám diktuje rozkaz, kterým vám určuje vjezdovou kolej. V Olšinkách pojedete s cestujícími mimořádně
      na 3. dopravní kolej. Ta je kusá, končí zarážedlem v oblouku a za tmy jste na ni ještě nejeli. V Javorci
      pojedete na manipulační kolej, kam PND3 vjezdy dovoluje. Nově na ní stojí dvě cisterny, které od výhybky
      neuvidíte. Kde musí rozkaz uvést i zmíněnou okolnost?
    key: c
    fact: V Olšinkách jde o kusou kolej, v Javorci jde o vozy na manipulační koleji.
    articles:
    - 436
    - 435
    because: 'Čl. 436: že je kolej kusá, stojí v PND3 a zvlášť se o tom nezpravuje. Čl. 435: manipulační kolej se
      bere vždy jako obsazená a o vozech na ní se nezpravuje.'
- id: s434-vlak-nebo-posun
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Přijíždíte s vlakem do dopravny, kde současné vjezdy zakázány nejsou. V Olšinkách vezete cestující od
      krajní výhybky k nástupišti, na dopravní kolej, kam podle TJŘ současně vjíždí i protivlak. V Javorci jedete
      od krajní výhybky na obsazenou kolej a rovnou najedete na odstavené vozy, abyste je přivěsili. Kde je popsaná
      jízda podle D3 posunem?
    key: a
    fact: V Olšinkách jde o současné vjezdy na stejnou kolej, v Javorci najíždíte při vjezdu na vozy.
    articles:
    - 434
    - 432
    because: 'Čl. 434: při současných vjezdech na stejnou kolej se od krajní výhybky jede jako posun. Čl. 432: najetí
      na stojící vozidla kvůli svěšení je dovoleno v rámci vjezdu vlaku.'
  - text: Přijíždíte s vlakem do dopravny, kde současné vjezdy zakázány nejsou. V Olšinkách jedete od krajní výhybky
      krokem na manipulační kolej k rampě, kam vás v souladu s PND3 vede TJŘ. V Javorci vezete cestující od krajní
      výhybky k nástupišti, na dopravní kolej, kam podle TJŘ současně vjíždí i protivlak. Kde je popsaná jízda podle
      D3 posunem?
    key: b
    fact: V Olšinkách vjíždíte na manipulační kolej, v Javorci jde o současné vjezdy na stejnou kolej.
    articles:
    - 434
    - 435
    because: 'Čl. 434: při současných vjezdech na stejnou kolej se od krajní výhybky jede jako posun. Čl. 435: dovolený
      vjezd na manipulační kolej je jízdou vlaku.'
  - text: Přijíždíte s vlakem do dopravny, kde současné vjezdy zakázány nejsou. V Olšinkách jedete od krajní výhybky
      na obsazenou kolej a rovnou najedete na odstavené vozy, abyste je přivěsili. V Javorci jedete od krajní výhybky
      krokem na manipulační kolej k rampě, kam vás v souladu s PND3 vede TJŘ. Kde je popsaná jízda podle D3 posunem?
    key: c
    fact: V Olšinkách najíždíte při vjezdu na vozy, v Javorci vjíždíte na manipulační kolej.
    articles:
    - 432
    - 435
    because: 'Čl. 432: najetí na stojící vozidla kvůli svěšení je dovoleno v rámci vjezdu vlaku. Čl. 435: dovolený
      vjezd na manipulační kolej je jízdou vlaku.'
