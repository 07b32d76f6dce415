# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d430-ktera-okolnost-do-rozkazu
  seats: [dispatcher]
  options: {a: Jen o první., b: Jen o druhé., c: O žádné z nich.}
  cases:
  - text: 'Vlak 17503 pojede přes Olšinky a Vranětice po kolejích, které má v TJŘ; poznámky pod TJŘ nemá. Víte o
      dvou okolnostech. První: v Olšinkách stojí zajištěný vůz na nejvzdálenější dopravní koleji, kam nepojede.
      Druhá: ve Vraněticích dnes stojí vozy přímo na manipulační koleji, na kterou podle PND3 vjíždí. O které ho
      musíte zpravit písemným rozkazem?'
    key: a
    fact: V Olšinkách je obsazena jiná dopravní kolej.
    articles: [430, 435]
    because: 'Čl. 430: o obsazení kterékoli dopravní koleje se zpravují všechny vlaky. O vozidlech na manipulační
      koleji se nezpravuje.'
  - text: 'Vlak 17503 pojede přes Olšinky a Vranětice po kolejích, které má v TJŘ; poznámky pod TJŘ nemá. Víte o
      dvou okolnostech. První: v Olšinkách dnes stojí vozy přímo na manipulační koleji, na kterou podle PND3 vjíždí.
      Druhá: ve Vraněticích stojí zajištěný vůz na kusé dopravní koleji, kam nepojede. O které ho musíte zpravit
      písemným rozkazem?'
    key: b
    fact: Ve Vraněticích je obsazena jiná dopravní kolej.
    articles: [430, 435]
    because: 'Čl. 430: zpravuje se i o dopravní koleji, na kterou vlak nejede. S vozidly na manipulační koleji musí
      strojvedoucí počítat sám.'
  - text: 'Vlak 17503 pojede přes Olšinky a Vranětice po kolejích, které má v TJŘ; poznámky pod TJŘ nemá. Víte o
      dvou okolnostech. První: v Olšinkách bude sousední dopravní kolej celá obsazena nákladním vlakem, s nímž pravidelně
      křižuje. Druhá: ve Vraněticích dnes stojí cisterny přímo na manipulační koleji, na kterou podle PND3 vjíždí.
      O které ho musíte zpravit písemným rozkazem?'
    key: c
    fact: Koleje obsazuje jiný vlak a vozy na manipulační koleji.
    articles: [430, 435]
    because: 'Čl. 430: obsazení jiným vlakem se takto neoznamuje a při vjezdu na manipulační kolej se o vozidlech
      nezpravuje.'
- id: d432-co-jen-v-nezbytnem-pripade
  seats: [dispatcher]
  options: {a: Jen první žádosti., b: Jen druhé žádosti., c: Oběma žádostem.}
  cases:
  - text: 'Dopravce má pro dopravnu Vranětice dvě nesouvisející žádosti, obě jen pro své pohodlí; obešel by se i
      bez nich. PND3 k nim nic nestanoví. První: vzít osobní vlak mimořádně na volnou kusou dopravní kolej. Druhá:
      nechat hodinu stát zajištěný vůz na dopravní koleji, kterou dnes nikdo nepotřebuje. Které smíte podle D3 vyhovět?'
    key: a
    fact: Odstavení vozu na dopravní koleji není nezbytné.
    articles: [430, 347, 436]
    because: 'Čl. 430: dopravní kolej se smí obsadit jen v nezbytném případě. Změna vjezdu na kusou dopravní kolej
      tak omezena není.'
  - text: 'Dopravce má pro dopravnu Vranětice dvě nesouvisející žádosti, obě jen pro své pohodlí; obešel by se i
      bez nich. PND3 k nim nic nestanoví. První: vzít lokomotivní vlak mimořádně na zcela volnou manipulační kolej.
      Druhá: nechat dva osobní vlaky vjet z opačných stran současně, každý na svou kolej. Které smíte podle D3 vyhovět?'
    key: b
    fact: Vjezd vlaku na manipulační kolej není nezbytný.
    articles: [435, 369]
    because: 'Čl. 435: bez opory v PND3 smí vlak na manipulační kolej jen v nezbytném případě. Současné vjezdy jsou
      zásadně dovoleny.'
  - text: 'Dopravce má pro dopravnu Vranětice dvě nesouvisející žádosti, obě jen pro své pohodlí; obešel by se i
      bez nich. PND3 k nim nic nestanoví. První: vzít PMD na manipulační kolej, na níž stojí vozy. Druhá: vzít osobní
      vlak mimořádně na volnou kusou dopravní kolej. Které smíte podle D3 vyhovět?'
    key: c
    fact: Jde o PMD a o kusou dopravní kolej.
    articles: [436, 347, 537]
    because: 'Čl. 436: vjezd na kusou dopravní kolej není vázán na nezbytnost a PMD smí na manipulační kolej vždy.'
- id: d434-kdo-zastavil-spravne
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Oba vlaky., b: Jen jeden z nich., c: Žádný z nich.}
  cases:
  - text: Do Vranětic vjely současně z opačných stran osobní vlak 17503 a osobní vlak 17504, každý na svou kolej.
      Vlak 17503 zastavil jeden metr před svou návěstí Místo zastavení, protivlak dva metry před svou. Prověřujete,
      zda dodržely D3. Který zastavil správně?
    key: a
    fact: Vlaky vjely na různé koleje a zastavily před návěstí.
    articles: [370]
    because: 'Čl. 370: při křižování stačí zastavit před návěstí Místo zastavení, odstup předepsán není.'
  - text: Do Vranětic vjely současně z opačných stran osobní vlak 17503 a nákladní vlak 87502, osobní na kolej vzdálenější
      od budovy, nákladní na bližší. Vlak 17503 zastavil tři metry před svou návěstí Místo zastavení, protivlak
      až u námezníku na konci své volné koleje. Prověřujete, zda dodržely D3. Který zastavil správně?
    key: b
    fact: Nákladní vlak nezastavil před návěstí Místo zastavení.
    articles: [370]
    because: 'Čl. 370: jede-li vlak s cestujícími na vzdálenější kolej, zastavují před návěstí oba vlaky. Popotáhnout
      lze až potom.'
  - text: Do Vranětic vjely současně z opačných stran osobní vlak 17503 a osobní vlak 17504, oba s rozkazem na 1.
      kolej, od krajních výhybek posunem. Vlak 17503 zastavil osm metrů před svou návěstí Místo zastavení, protivlak
      pět metrů před svou. Prověřujete, zda dodržely D3. Který zastavil správně?
    key: c
    fact: Při vjezdech na stejnou kolej nebyl dodržen odstup 10 m.
    articles: [434]
    because: 'Čl. 434: při současných vjezdech na stejnou kolej musí každý vlak zastavit odhadem alespoň 10 m před
      návěstí.'
- id: d434-komu-o-obsazene-koleji
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Oběma vlakům., b: Jen vlaku 17504., c: Žádnému z nich.}
  cases:
  - text: Vlaky 17503 a 17504 musíte ve Vraněticích nezbytně vzít z opačných stran na tutéž dopravní kolej; PND3
      vjezdy na ni dovoluje. Vlak 17503 tam bude asi o šest minut dříve a svolení vlaku 17504 dáte ještě za jeho
      jízdy; současné vjezdy zakázány nejsou. Komu napíšete, že pojede na kolej obsazenou vozidly?
    key: a
    fact: Jde o současné vjezdy na stejnou dopravní kolej.
    articles: [434]
    because: 'Čl. 434: při současných vjezdech na stejnou kolej se o obsazené koleji zpravují oba vlaky, i ten,
      který přijede dříve.'
  - text: Vlaky 17503 a 17504 musíte ve Vraněticích nezbytně vzít z opačných stran na tutéž dopravní kolej; PND3
      vjezdy na ni dovoluje. Vlak 17503 tam bude asi o deset minut dříve a svolení vlaku 17504 dáte až po jeho hlášení
      z Vranětic; současné vjezdy jsou zakázány. Komu napíšete, že pojede na kolej obsazenou vozidly?
    key: b
    fact: Vlak 17503 vjede na volnou kolej před jízdou protivlaku.
    articles: [433]
    because: 'Čl. 433: o mimořádném vjezdu na obsazenou kolej se zpravuje vlak, který na ni k vozidlům vjíždí.'
  - text: Vlaky 17503 a 17504 musíte ve Vraněticích nezbytně vzít z opačných stran na tutéž manipulační kolej; PND3
      vjezdy na ni dovoluje. Vlak 17503 tam bude asi o deset minut dříve a svolení vlaku 17504 dáte až po jeho hlášení
      z Vranětic; současné vjezdy jsou zakázány. Komu napíšete, že pojede na kolej obsazenou vozidly?
    key: c
    fact: Vlaky vjíždějí na manipulační kolej.
    articles: [435]
    because: 'Čl. 435: manipulační kolej se pokládá za obsazenou vždy, proto se o jejím obsazení nezpravuje.'
- id: d435-kde-deset-kilometru
  seats: [dispatcher]
  options: {a: Jen pro první jízdu., b: Jen pro druhou jízdu., c: Pro žádnou z nich.}
  cases:
  - text: >-
      Odhadujete, o kolik se prodlouží dvě jízdy vlaků ve Vraněticích. PND3 obě dovoluje a rychlost neupravuje.
      První: odjezd lokomotivního vlaku z jinak prázdné manipulační koleje. Druhá: vjezd osobního vlaku za tmy
      na kusou dopravní kolej, na které stojí cisterny. Pro kterou z nich stanoví D3 nejvyšší rychlost 10 km/h?
    key: a
    fact: První vlak odjíždí z manipulační koleje.
    articles: [435, 437]
    because: 'Čl. 435: 10 km/h platí na manipulační koleji i při odjezdu. Na obsazenou dopravní kolej se jede podle
      rozhledových poměrů.'
  - text: 'Odhadujete, o kolik se prodlouží dvě jízdy vlaků ve Vraněticích. PND3 obě dovoluje a rychlost neupravuje.
      První: vjezd osobního vlaku na krátkou kusou dopravní kolej obsazenou vozy. Druhá: odjezd motorového vozu
      z jinak prázdné manipulační koleje. Pro kterou z nich stanoví D3 nejvyšší rychlost 10 km/h?'
    key: b
    fact: Druhý vlak odjíždí z manipulační koleje.
    articles: [435, 437]
    because: 'Čl. 435: číselný limit je vázán na manipulační kolej, při vjezdu i odjezdu. Pro kusou a obsazenou
      dopravní kolej platí rozhledové poměry.'
  - text: >-
      Odhadujete, o kolik se prodlouží dvě jízdy vlaků ve Vraněticích. PND3 obě dovoluje a rychlost neupravuje.
      První: vjezd osobního vlaku za tmy na kusou dopravní kolej, na které stojí cisterny. Druhá: vjezd
      nákladního vlaku na volnou průjezdnou dopravní kolej. Pro kterou z nich stanoví D3 nejvyšší rychlost 10
      km/h?
    key: c
    fact: Oba vlaky jedou na dopravní kolej.
    articles: [437, 435]
    because: >-
      Čl. 437: na kusou nebo obsazenou dopravní kolej se od lichoběžníkové tabulky jede podle rozhledových
      poměrů. Limit 10 km/h patří manipulační koleji.
