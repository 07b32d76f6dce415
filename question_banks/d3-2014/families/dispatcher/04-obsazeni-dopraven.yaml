# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d76-vyluka-sluzby-dispecera
  seats: [dispatcher]
  options:
    a: Ano, nic tomu nebrání.
    b: Ne, brání tomu stav v Javorci.
    c: Ne, brání tomu stav v Olšinkách.
  cases:
  - text: >-
      Má začít výluka vaší dopravní služby; do rána nepojede vlak ani PMD. PND3 dovoluje odstavovat
      vozidla na dopravních kolejích. V Javorci zůstala souprava na hlavní dopravní koleji;
      strojvedoucí ohlásil její zajištění a ukončení dopravní služby, hlavní klíče má při přerušení
      směny u sebe. V Olšinkách je souprava na manipulační koleji; strojvedoucí ohlásil ukončení
      posunu i dopravní služby. Smíte výluku zahájit?
    key: a
    fact: Oba strojvedoucí ukončili dopravní službu.
    articles: [76, 20]
    because: >-
      Čl. 76: rozhoduje, že nic nepojede a všichni strojvedoucí ukončili dopravní službu. Obsazená
      dopravní kolej ani ponechané klíče výluce nebrání.
  - text: >-
      Má začít výluka vaší dopravní služby; do rána nepojede vlak ani PMD. PND3 dovoluje odstavovat
      vozidla na dopravních kolejích. V Javorci je souprava na manipulační koleji; strojvedoucí
      ohlásil ukončení posunu, uzamčení výhybek a odchod na nocležnu. V Olšinkách zůstala souprava
      na hlavní dopravní koleji; strojvedoucí ohlásil její zajištění a ukončení dopravní služby,
      hlavní klíče má při přerušení směny u sebe. Smíte výluku zahájit?
    key: b
    fact: Strojvedoucí v Javorci neohlásil ukončení dopravní služby.
    articles: [76, 20]
    because: >-
      Čl. 76: výluka nesmí začít, dokud je na trati strojvedoucí, který neukončil dopravní službu.
      Hlášení o konci posunu k tomu nestačí.
  - text: >-
      Má začít výluka vaší dopravní služby; do rána nepojede vlak ani PMD. PND3 dovoluje odstavovat
      vozidla na dopravních kolejích. V Javorci zůstal nákladní vlak na hlavní dopravní koleji;
      strojvedoucí ohlásil jeho zajištění a ukončení dopravní služby, hlavní klíče má při přerušení
      směny u sebe. V Olšinkách strojvedoucí ohlásil zajištění odstavené soupravy a uložení hlavních
      klíčů do skříňky. Smíte výluku zahájit?
    key: c
    fact: Strojvedoucí v Olšinkách neohlásil ukončení dopravní služby.
    articles: [76, 20]
    because: >-
      Čl. 76: dopravní služba strojvedoucího končí, až když její ukončení ohlásí. Do té doby výluka
      služby dispečera začít nesmí.
