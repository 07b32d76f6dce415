# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s502-ke-kteremu-posunu-svoleni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Máte ohlašovací povinnost a spojení s dispečerem funguje. V Olšinkách chcete na manipulační koleji za
      uzamčenou výkolejkou přistavit vůz o pět metrů k rampě; žádný vlak se nečeká. V Javorci chcete při křižování
      po zastavení popotáhnout nákladní vlak za návěst Místo zastavení a uvolnit tak zhlaví; cestující jsou v bezpečí.
      Kde k tomu potřebujete jeho svolení k posunu?
    key: a
    fact: V Olšinkách přistavujete vůz, v Javorci popotahujete pro uvolnění zhlaví.
    articles:
    - 502
    - 370
    because: 'Čl. 502: i krátký posun na manipulační koleji vyžaduje svolení. Čl. 370: popotažení pro uvolnění vjezdového
      zhlaví je posun bez svolení.'
  - text: Máte ohlašovací povinnost a spojení s dispečerem funguje. V Olšinkách chcete posunem dojet od krajní výhybky
      na kolej, na kterou podle TJŘ z druhé strany současně vjíždí protivlak. V Javorci chcete na manipulační koleji
      za uzamčenou výkolejkou přistavit vůz o pět metrů k rampě; žádný vlak se nečeká. Kde k tomu potřebujete jeho
      svolení k posunu?
    key: b
    fact: V Olšinkách dokončujete současný vjezd na stejnou kolej, v Javorci přistavujete vůz.
    articles:
    - 502
    - 434
    because: 'Čl. 502: i krátký posun na manipulační koleji vyžaduje svolení. Čl. 434: posun od krajní výhybky při
      současných vjezdech zvláštní souhlas nepotřebuje.'
  - text: Máte ohlašovací povinnost a spojení s dispečerem funguje. V Olšinkách chcete při křižování po zastavení
      popotáhnout nákladní vlak za návěst Místo zastavení a uvolnit tak zhlaví; cestující jsou v bezpečí. V Javorci
      chcete posunem dojet od krajní výhybky na kolej, na kterou podle TJŘ z druhé strany současně vjíždí protivlak.
      Kde k tomu potřebujete jeho svolení k posunu?
    key: c
    fact: V Olšinkách popotahujete pro uvolnění zhlaví, v Javorci dokončujete současný vjezd na stejnou kolej.
    articles:
    - 370
    - 434
    because: 'Čl. 370: popotažení pro uvolnění vjezdového zhlaví je posun bez svolení. Čl. 434: posun od krajní
      výhybky při současných vjezdech zvláštní souhlas nepotřebuje.'
- id: s502-jak-daleko-za-tabulku
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Máte svolení k posunu bez dalšího omezení a čas vám stačí. V Olšinkách vytáhnete posunový díl dlouhý 320
      m tak, že čelo bude 280 m za lichoběžníkovou tabulkou, v nepřehledném oblouku. V Javorci vyjedete s lokomotivou
      dlouhou 14 m tak, že čelo bude 20 m za lichoběžníkovou tabulkou, na přehledné rovině. Kde vám toto svolení
      na popsanou jízdu stačí?
    key: a
    fact: V Olšinkách konec dílu zůstane před tabulkou, v Javorci celá lokomotiva tabulku mine.
    articles:
    - 502
    because: 'Čl. 502: svolení platí i za tabulku, dokud konec dílu tabulku nemine. Čl. 502: lokomotiva by tabulku
      minula celá, a to svolení k posunu nekryje.'
  - text: Máte svolení k posunu bez dalšího omezení a čas vám stačí. V Olšinkách vyjedete s motorovou jednotkou
      dlouhou 28 m tak, že čelo bude 35 m za lichoběžníkovou tabulkou, a hned se vrátíte. V Javorci vytáhnete posunový
      díl dlouhý 320 m tak, že čelo bude 280 m za lichoběžníkovou tabulkou, v nepřehledném oblouku. Kde vám toto
      svolení na popsanou jízdu stačí?
    key: b
    fact: V Olšinkách celá jednotka tabulku mine, v Javorci konec dílu zůstane před tabulkou.
    articles:
    - 502
    because: 'Čl. 502: svolení platí i za tabulku, dokud konec dílu tabulku nemine. Čl. 502: konec jednotky by tabulku
      minul, a to svolení k posunu nekryje.'
  - text: Máte svolení k posunu bez dalšího omezení a čas vám stačí. V Olšinkách vyjedete s lokomotivou dlouhou
      14 m tak, že čelo bude 20 m za lichoběžníkovou tabulkou, na přehledné rovině. V Javorci vyjedete s motorovou
      jednotkou dlouhou 28 m tak, že čelo bude 35 m za lichoběžníkovou tabulkou, a hned se vrátíte. Kde vám toto
      svolení na popsanou jízdu stačí?
    key: c
    fact: V Olšinkách celá lokomotiva tabulku mine, v Javorci celá jednotka tabulku mine.
    articles:
    - 502
    because: 'Čl. 502: lokomotiva by tabulku minula celá, a to svolení k posunu nekryje. Čl. 502: konec jednotky
      by tabulku minul, a to svolení k posunu nekryje.'
- id: s515-co-je-na-strojvedoucim
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: Posunujete s četou; posun řídí její vedoucí, který má vlastní rádio k dispečerovi. V Olšinkách je třeba,
      aby se vedoucí dozvěděl, dokdy a za jakých podmínek dispečer posun dovolil. V Javorci je třeba varovat cestující,
      před kterými pojedete lokomotivou napřed po koleji u budovy; vy na ně vidíte nejlépe. Kde ukládá D3 tento
      úkol vám?
    key: a
    fact: V Olšinkách se předávají podmínky posunu, v Javorci se varují cestující.
    articles:
    - 516
    - 515
    because: 'Čl. 516: za varování cestujících odpovídá zaměstnanec řídící posun. Čl. 515: o svolení a jeho podmínkách
      informuje vedoucího čety strojvedoucí.'
  - text: Posunujete s četou; posun řídí její vedoucí, který má vlastní rádio k dispečerovi. V Olšinkách je třeba
      varovat cestující, před kterými pojedete lokomotivou napřed po koleji u budovy; vy na ně vidíte nejlépe. V
      Javorci je třeba oznámit dispečerovi, které dopravní koleje zůstaly po posunu obsazeny; vozy na ně rozstavil
      a zajistil vedoucí. Kde ukládá D3 tento úkol vám?
    key: b
    fact: V Olšinkách se varují cestující, v Javorci se hlásí stav kolejí.
    articles:
    - 516
    - 510
    because: 'Čl. 516: za varování cestujících odpovídá zaměstnanec řídící posun. Čl. 510: konec posunu i stav kolejí
      hlásí strojvedoucí.'
  - text: Posunujete s četou; posun řídí její vedoucí, který má vlastní rádio k dispečerovi. V Olšinkách je třeba
      oznámit dispečerovi, které dopravní koleje zůstaly po posunu obsazeny; vozy na ně rozstavil a zajistil vedoucí.
      V Javorci je třeba, aby se vedoucí dozvěděl, dokdy a za jakých podmínek dispečer posun dovolil. Kde ukládá
      D3 tento úkol vám?
    key: c
    fact: V Olšinkách se hlásí stav kolejí, v Javorci se předávají podmínky posunu.
    articles:
    - 510
    - 515
    because: 'Čl. 510: konec posunu i stav kolejí hlásí strojvedoucí. Čl. 515: o svolení a jeho podmínkách informuje
      vedoucího čety strojvedoucí.'
