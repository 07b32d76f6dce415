# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s453-kde-svoleni-k-posunu
  seats: [driver, shunter]
  options:
    a: Jen k rannímu.
    b: Jen k odpolednímu.
    c: K žádnému z nich.
  cases:
  - text: >-
      Váš manipulační vlak má ohlašovací povinnost ve všech dopravnách a dnes posunuje dvakrát. Ráno popotáhne v
      Olšinkách vůz o deset metrů po manipulační koleji za zamčenou výkolejkou. Odpoledne obsluhuje nákladiště na
      širé trati a hodinu posunuje po traťové koleji i přes přejezd; část vlaku na ní stále stojí. Ke kterému posunu
      je třeba svolení dispečera?
    key: a
    fact: Ráno se posunuje v dopravně D3.
    articles: [453, 502]
    because: >-
      Čl. 453: při obsluze bez uvolnění traťové koleje se o svolení k posunu nežádá. V dopravně D3 je podle čl. 502
      nutné.
  - text: >-
      Váš manipulační vlak má ohlašovací povinnost ve všech dopravnách a dnes posunuje dvakrát. Ráno obsluhuje
      nákladiště na širé trati a hodinu posunuje po traťové koleji i přes přejezd; část vlaku na ní stále stojí.
      Odpoledne se vrací z vlečky do Javorce, kde předtím ohlásil konec posunu a kde do večera nic nepojede. Ke
      kterému posunu je třeba svolení dispečera?
    key: b
    fact: Odpoledne se díl vrací z vlečky do dopravny.
    articles: [468, 453]
    because: >-
      Čl. 468: před návratem z vlečky do dopravny se o svolení k posunu žádá znovu. Obsluha bez uvolnění traťové
      koleje je podle čl. 453 nepotřebuje.
  - text: >-
      Váš manipulační vlak má ohlašovací povinnost ve všech dopravnách a dnes posunuje dvakrát. Ráno obsluhuje
      nákladiště na širé trati a hodinu posunuje po traťové koleji i přes přejezd; část vlaku na ní stále stojí.
      Odpoledne řadí vozy na vlečce odbočující z Javorce, kam už předtím zajel. Ke kterému posunu je třeba svolení
      dispečera?
    key: c
    fact: Ani jednou se neposunuje v dopravně D3.
    articles: [453, 468]
    because: >-
      Čl. 453: svolení se nežádá při obsluze bez uvolnění traťové koleje ani k vlastnímu posunu na vlečce.
- id: s458-co-ohlasit
  seats: [driver]
  options:
    a: Příjezd, volnou kolej a uzamčení výhybek.
    b: Ukončení posunu.
    c: V tuto chvíli nic.
  cases:
  - text: >-
      S manipulačním vlakem obsluhujete vlečku, která odbočuje ze širé trati; PND3 tu dovoluje traťovou kolej
      uvolnit. Všechna vozidla jsou na vlečce a odbočná výhybka je uzamčena v základní poloze. Právě jste ukončili
      posun, kterým jste sem zajeli, a zdržíte se dvě hodiny. Co teď máte ohlásit dispečerovi?
    key: a
    fact: Právě jste uvolnili traťovou kolej.
    articles: [458]
    because: >-
      Čl. 458: po uzamčení výhybek v základní poloze se hlásí příjezd vlaku, uvolnění traťové koleje a toto
      uzamčení.
  - text: >-
      S manipulačním vlakem obsluhujete vlečku, která odbočuje z 1. koleje v Javorci, kam jste ráno přijeli. Všechna
      vozidla jsou na vlečce a odbočná výhybka je uzamčena v základní poloze. Právě jste sem zajeli, zdržíte se dvě
      hodiny a Javorcem mezitím pojedou vlaky. Co teď máte ohlásit dispečerovi?
    key: b
    fact: Vlečka odbočuje z dopravny D3.
    articles: [468]
    because: >-
      Čl. 468: při delší obsluze vlečky zaústěné do dopravny se po vjezdu na ni hlásí ukončení posunu v dopravně.
  - text: >-
      S manipulačním vlakem obsluhujete vlečku, která odbočuje ze širé trati; PND3 tu dovoluje traťovou kolej
      uvolnit. Všechna vozidla jsou na vlečce a odbočná výhybka je uzamčena v základní poloze. Zajeli jste sem před
      hodinou a tehdy jste s dispečerem mluvili. Právě jste ukončili posun, o čemž dispečer neví; odjedete za další
      hodinu. Co teď máte ohlásit dispečerovi?
    key: c
    fact: Skončil jen vlastní posun na vlečce.
    articles: [459]
    because: >-
      Čl. 459: o posun na vlečce při uvolněné traťové koleji se nežádá a jeho konec se nehlásí.
- id: s458-pujceni-klicu
  seats: [shunter]
  options:
    a: Žádný z nich.
    b: Jen klíč od odbočné výhybky.
    c: Oba klíče.
  cases:
  - text: >-
      Váš vlak obsluhuje nákladiště na širé trati. Část vozů zůstává na traťové koleji. Posunovač by k práci
      chtěl ze soupravy hlavních klíčů klíč od odbočné výhybky a klíč od skříňky PZS. PND3 pro toto nákladiště
      žádné klíče nejmenuje. Který z nich ukládá D3 strojvedoucímu mít po celý pobyt u sebe?
    key: a
    fact: Traťová kolej není uvolněna.
    articles: [453, 458, 358]
    because: >-
      Čl. 453: strojvedoucí tu má přestavení výhybek zajistit a smí jím pověřit člena doprovodu. Mít soupravu stále
      u sebe musí až při uvolněné traťové koleji.
  - text: >-
      Váš vlak obsluhuje nákladiště na širé trati. Celý stojí v nákladišti a příjezd je ohlášen. Posunovač by k
      práci chtěl ze soupravy hlavních klíčů klíč od odbočné výhybky a klíč od skříňky PZS. PND3 pro zdejší
      posun jmenuje klíč k obsluze přejezdu. Který z nich ukládá D3 strojvedoucímu mít po celý pobyt u sebe?
    key: b
    fact: Traťová kolej je uvolněna a PND3 jeden klíč uvádí.
    articles: [458]
    because: >-
      Čl. 458: při uvolněné traťové koleji má strojvedoucí soupravu stále u sebe, kromě klíčů nutných k posunu,
      které uvádí PND3.
  - text: >-
      Váš vlak obsluhuje nákladiště na širé trati. Celý stojí v nákladišti a příjezd je ohlášen. Posunovač by k
      práci chtěl ze soupravy hlavních klíčů klíč od odbočné výhybky a klíč od skříňky PZS. PND3 pro toto
      nákladiště žádné klíče nejmenuje. Který z nich ukládá D3 strojvedoucímu mít po celý pobyt u sebe?
    key: c
    fact: Traťová kolej je uvolněna a PND3 žádný klíč neuvádí.
    articles: [458]
    because: >-
      Čl. 458: výjimka z povinnosti mít soupravu nepřetržitě u sebe platí jen pro klíče uvedené v PND3.
- id: s460-bez-spojeni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Přestavit vozy i odjet.
    b: Přestavit vozy, ale ne odjet.
    c: Ani přestavit vozy, ani odjet.
  cases:
  - text: >-
      S manipulačním vlakem stojíte na traťové koleji před výhybkou nákladiště v km 14,0. Poslední svolení k jízdě
      znělo z Vranětic do Studené Lhotky. Teď se s dispečerem ani s nikým jiným nelze dorozumět. Potřebujete tu
      přestavit dva vozy a pokračovat do Studené Lhotky. Co z toho smíte?
    key: a
    fact: Nákladiště obsluhujete bez uvolnění traťové koleje.
    articles: [453]
    because: >-
      Čl. 453: bez uvolnění traťové koleje svolení k posunu nepotřebujete a po uzamčení výhybek pokračujete na
      svolení, které už máte.
  - text: >-
      S manipulačním vlakem stojíte uvnitř nákladiště v km 14,0, za uzamčenou odbočnou výhybkou, a příjezd jste
      ohlásili. Poslední svolení k jízdě znělo z Vranětic do km 14,0. Teď se s dispečerem ani s nikým jiným nelze
      dorozumět. Potřebujete tu přestavit dva vozy a pokračovat do Studené Lhotky. Co z toho smíte?
    key: b
    fact: Traťovou kolej jste uvolnili.
    articles: [460, 459]
    because: >-
      Čl. 460: bez souhlasu dispečera nesmíte z nákladiště odjet. Vlastní posun uvnitř něj podle čl. 459 svolení
      nevyžaduje.
  - text: >-
      S manipulačním vlakem stojíte ve Vraněticích na manipulační koleji, za uzamčenou výkolejkou, a příjezd jste
      ohlásili. Poslední svolení k jízdě znělo z Olšinek do Vranětic. Teď se s dispečerem ani s nikým jiným nelze
      dorozumět. Potřebujete tu přestavit dva vozy a pokračovat do Studené Lhotky. Co z toho smíte?
    key: c
    fact: Stojíte v dopravně D3.
    articles: [513, 553]
    because: >-
      Čl. 513: v dopravně D3 se za nemožného dorozumění neposunuje a podle čl. 553 z ní vlak bez svolení neodjede.
- id: s460-vyhybka-a-hovor
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nejprve hovor, potom obsluhu výhybky.
    b: Nejprve obsluhu výhybky, potom hovor.
    c: Jen obsluhu výhybky, hovor ne.
  cases:
  - text: >-
      Obsluhujete vlečku na širé trati a všechny hlavní klíče budete mít při jízdě u sebe. Práce skončila, celý vlak
      stojí už hodinu na vlečce za uzamčenou výhybkou a chcete pokračovat do Javorce. Spojení funguje a jedete včas.
      Co vám teď D3 ukládá ohledně odbočné výhybky a hovoru s dispečerem?
    key: a
    fact: Odjíždíte z vlečky po uvolnění traťové koleje.
    articles: [460]
    because: >-
      Čl. 460: nejdřív si vyžádáte souhlas k jízdě do dopravny a teprve s ním smíte výhybku přestavit.
  - text: >-
      Obsluhujete vlečku na širé trati a všechny hlavní klíče budete mít při jízdě u sebe. Svolení jste měli jen k
      vlečce. Celý vlak na ni právě zajel a zůstane tu hodinu. Spojení funguje a jedete včas. Co vám teď D3 ukládá
      ohledně odbočné výhybky a hovoru s dispečerem?
    key: b
    fact: Právě uvolňujete traťovou kolej.
    articles: [458]
    because: >-
      Čl. 458: příjezd a uvolnění traťové koleje se hlásí až po uzamčení výhybky v základní poloze.
  - text: >-
      Obsluhujete vlečku na širé trati a všechny hlavní klíče budete mít při jízdě u sebe. Práce po hodině skončila,
      lokomotiva se z vlečky vrátila k vozům čekajícím před výhybkou a chcete pokračovat do Javorce. Spojení funguje
      a jedete včas. Co vám teď D3 ukládá ohledně odbočné výhybky a hovoru s dispečerem?
    key: c
    fact: Traťovou kolej jste neuvolnili.
    articles: [453]
    because: >-
      Čl. 453: stačí uzamknout výhybku v základní poloze a pokračovat. Ukončení posunu se nehlásí.
