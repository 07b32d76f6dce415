# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d448-cim-obslouzit
  seats: [dispatcher]
  options:
    a: Jen jako vlak.
    b: Jako vlak, nebo jako PMD.
    c: Jako posun.
  cases:
  - text: >-
      Z Olšinek je třeba přistavit jeden vůz uhlí pro soukromého zákazníka na vlečku a vrátit se zpět. Vlečka je
      dlouhá sto metrů a její odbočná výhybka leží v km 5,9; lichoběžníkové tabulky Olšinek stojí v km 4,9 a
      5,5. Je dlouhá vlaková přestávka. Jak smíte tuto obsluhu nechat provést?
    key: a
    fact: Vlečka na širé trati se obsluhuje pro zákazníka.
    articles: [448]
    because: >-
      Čl. 448: vlečky na širé trati obsluhují vlaky. PMD je přípustný jen pro potřeby SŽDC.
  - text: >-
      Z Olšinek je třeba přistavit deset vozů štěrku pro potřeby SŽDC na vlečku a vrátit se zpět. Vlečka je
      dlouhá sto metrů a její odbočná výhybka leží v km 9,5; lichoběžníkové tabulky Olšinek stojí v km 4,9 a
      5,5. Je dlouhá vlaková přestávka. Jak smíte tuto obsluhu nechat provést?
    key: b
    fact: Vlečka na širé trati se obsluhuje pro potřeby SŽDC.
    articles: [448]
    because: >-
      Čl. 448: vedle vlaků smí vlečku na širé trati obsloužit i PMD, jde-li o potřeby SŽDC.
  - text: >-
      Z Olšinek je třeba přistavit deset vozů uhlí pro soukromého zákazníka na vlečku a vrátit se zpět. Vlečka
      je dlouhá čtyři kilometry a její odbočná výhybka leží v km 5,4; lichoběžníkové tabulky Olšinek stojí v km
      4,9 a 5,5. Je dlouhá vlaková přestávka. Jak smíte tuto obsluhu nechat provést?
    key: c
    fact: Vlečka odbočuje z dopravny D3.
    articles: [468]
    because: >-
      Čl. 468: na vlečku odbočující z dopravny D3 se jede posunem, ať je jakkoli dlouhá.
- id: d453-vyjezd-z-vlecky
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Nepotřebuje ode mne nic.
    b: Potřebuje souhlas k jízdě.
    c: Potřebuje svolení k posunu.
  cases:
  - text: >-
      Lokomotiva vlaku 87501 hodinu posunovala na vlečce, která odbočuje ze širé trati v km 7,0. Strojvedoucí
      měl svolení z Olšinek do Vranětic a mezitím vám nic nehlásil. Teď chce s vozy z vlečky vyjet na traťovou
      kolej, kde nechal zbytek vlaku. Co k tomuto výjezdu od vás potřebuje?
    key: a
    fact: Vlak traťovou kolej neuvolnil.
    articles: [453]
    because: >-
      Čl. 453: při obsluze bez uvolnění traťové koleje se o svolení k posunu nežádá a vlak pokračuje na
      původní svolení.
  - text: >-
      Lokomotiva vlaku 87501 hodinu posunovala na vlečce, která odbočuje ze širé trati v km 7,0. Strojvedoucí po
      vjezdu za sebou uzamkl výhybky a podal vám předepsané hlášení. Teď chce s vozy z vlečky vyjet na traťovou
      kolej, posunem, a tam zamknout výhybku před cestou do Vranětic. Co k tomuto výjezdu od vás potřebuje?
    key: b
    fact: Vlak traťovou kolej uvolnil.
    articles: [460]
    because: >-
      Čl. 460: po uvolnění traťové koleje je k výjezdu nutný souhlas k jízdě do dopravny. Teprve potom se
      smějí přestavit výhybky.
  - text: >-
      Lokomotiva vlaku 87501 hodinu posunovala na vlečce, která odbočuje z Vranětic a měří tři kilometry.
      Strojvedoucí po vjezdu za sebou uzamkl výhybky a podal vám předepsané hlášení. Teď chce s vozy z vlečky
      vyjet a dojet do Vranětic, kde bude pokračovat jako vlak. Co k tomuto výjezdu od vás potřebuje?
    key: c
    fact: Vlečka odbočuje z dopravny D3.
    articles: [468]
    because: >-
      Čl. 468: před návratem z takové vlečky si strojvedoucí znovu vyžádá svolení k posunu v dopravně.
- id: d458-kam-svoleni
  seats: [dispatcher]
  options:
    a: Z Olšinek do km 7,0.
    b: Z Olšinek do km 7,0 a zpět do Olšinek.
    c: Z Olšinek do Vranětic.
  cases:
  - text: >-
      Vlak má z Olšinek obsloužit vlečku v km 7,0 na širé trati směrem k Vraněticím. PND3 tam dovoluje oba
      způsoby obsluhy. Vlak se zdrží dvacet minut a pak se vrátí do Olšinek. Traťovou kolej přitom uvolní, ale
      žádný jiný vlak tudy mezitím nepojede. Jaké svolení k odjezdu mu v Olšinkách dáte?
    key: a
    fact: Vlak na vlečce uvolní traťovou kolej.
    articles: [458, 263, 460]
    because: >-
      Čl. 458: vlak na vlečce ohlásí příjezd, svolení proto platí jen tam (čl. 263). K návratu si vyžádá nový
      souhlas (čl. 460).
  - text: >-
      Vlak má z Olšinek obsloužit vlečku v km 7,0 na širé trati směrem k Vraněticím. PND3 tam dovoluje oba
      způsoby obsluhy. Vlak se zdrží podle nakládky dvě až tři hodiny a pak se vrátí do Olšinek. Traťovou kolej
      přitom neuvolní a strojvedoucí nabízí, že po práci z vlečky zavolá. Jaké svolení k odjezdu mu v Olšinkách
      dáte?
    key: b
    fact: Vlak traťovou kolej neuvolní a vrací se.
    articles: [453, 265]
    because: >-
      Čl. 453: bez uvolnění traťové koleje se z vlečky o nic nežádá. Svolení se dává rovnou tam i zpět (čl.
      265).
  - text: >-
      Vlak má z Olšinek obsloužit vlečku v km 7,0 na širé trati směrem k Vraněticím. PND3 tam dovoluje oba
      způsoby obsluhy. Vlak se zdrží podle nakládky dvě až tři hodiny a pak pojede dál. Traťovou kolej přitom
      neuvolní a strojvedoucí nabízí, že po práci z vlečky zavolá. Jaké svolení k odjezdu mu v Olšinkách dáte?
    key: c
    fact: Vlak traťovou kolej neuvolní a pokračuje.
    articles: [453, 263]
    because: >-
      Čl. 453: bez uvolnění traťové koleje vlak po manipulaci prostě pokračuje. Svolení zní až do dopravny
      (čl. 263).
- id: d459-co-ohlasi
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Ukončení posunu.
    b: Příjezd, uvolnění koleje a uzamčení výhybek.
    c: Nic.
  cases:
  - text: >-
      Strojvedoucí vlaku 87501 obsluhuje vlečku, která odbočuje z dopravny Vranětice. Právě na ni se všemi
      vozy zajel a zůstane tam tři hodiny. Výhybky jsou opět uzamčeny v základní poloze a hlavní klíče má u
      sebe. Spojení funguje. Jaké hlášení od něj teď podle D3 čekáte?
    key: a
    fact: Vlečka odbočuje z dopravny D3.
    articles: [468]
    because: >-
      Čl. 468: při delší obsluze se po vjezdu na vlečku hlásí ukončení posunu v dopravně.
  - text: >-
      Strojvedoucí vlaku 87501 obsluhuje vlečku, která odbočuje ze širé trati. Právě na ni se všemi vozy
      posunem zajel a posunovat už dál nebude; zůstane tam tři hodiny. Výhybky jsou opět uzamčeny v základní
      poloze a hlavní klíče má u sebe. Spojení funguje. Jaké hlášení od něj teď podle D3 čekáte?
    key: b
    fact: Celý vlak zajel na vlečku ze širé trati.
    articles: [458, 459]
    because: >-
      Čl. 458: hlásí se příjezd, uvolnění traťové koleje a uzamčení výhybek. Ukončení posunu na vlečce se
      nehlásí (čl. 459).
  - text: >-
      Strojvedoucí vlaku 87501 obsluhuje vlečku, která odbočuje ze širé trati. Právě na ní dokončil posun a
      vrátil se k vozům, které nechal na traťové koleji; jede včas. Výhybky jsou opět uzamčeny v základní
      poloze a hlavní klíče má u sebe. Spojení funguje. Jaké hlášení od něj teď podle D3 čekáte?
    key: c
    fact: Vlak traťovou kolej neuvolnil.
    articles: [453]
    because: >-
      Čl. 453: při obsluze bez uvolnění traťové koleje se ukončení posunu nehlásí.
- id: d468-vlecka-a-jizda-vlaku
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Smím mu to dovolit hned.
    b: Smím mu to dovolit, až 17503 ohlásí příjezd.
    c: Mé svolení k tomu nepotřebuje.
  cases:
  - text: >-
      Vlak 17503 před minutou opustil Olšinky a jede do Vranětic, kde bude za deset minut. Na vlečce
      odbočující z Olšinek je lokomotiva s vozy, která svůj vjezd na vlečku řádně ohlásila. Její strojvedoucí
      chce vyjet do dopravny přes zhlaví, kterým 17503 odjel. Nic jiného jste nedovolili. Co platí?
    key: a
    fact: Vlak z dopravny s vlečkou už odjel.
    articles: [468, 506, 503]
    because: >-
      Čl. 468: k návratu z vlečky je třeba svolení k posunu. Za odjíždějícím vlakem je lze dát, jakmile
      uvolnil zhlaví (čl. 506).
  - text: >-
      Vlak 17503 před minutou opustil Olšinky a jede do Vranětic, kde bude za deset minut. Na vlečce
      odbočující z Vranětic je lokomotiva s vozy, která svůj vjezd na vlečku řádně ohlásila. Její strojvedoucí
      chce za tři minuty přejet na tamní manipulační kolej, mimo cestu vlaku 17503. Nic jiného jste
      nedovolili. Co platí?
    key: b
    fact: Vlak do dopravny s vlečkou právě jede.
    articles: [468, 503]
    because: >-
      Čl. 468: návrat z vlečky je posun v dopravně. Ten nelze dovolit, dokud je do ní dovolena jízda vlaku
      (čl. 503).
  - text: >-
      Vlak 17503 před minutou opustil Olšinky a jede do Vranětic, kde bude za deset minut. Na vlečce
      odbočující ze širé trati mezi nimi je lokomotiva s vozy, která svůj vjezd na vlečku řádně ohlásila. Její
      strojvedoucí chce hned začít posunovat na vlečkových kolejích těsně vedle trati, za uzamčenou
      výkolejkou. Nic jiného jste nedovolili. Co platí?
    key: c
    fact: Jde o vlastní posun na vlečce.
    articles: [459]
    because: >-
      Čl. 459: k posunu na vlečce při uvolněné traťové koleji se svolení nežádá.
