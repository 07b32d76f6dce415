# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d345-rozkaz-o-koleji
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Určení koleje a upozornění, že je obsazená nebo kusá.
    b: Jen určení koleje.
    c: Nic, rozkaz není třeba.
  cases:
  - text: >-
      Je neděle. Vlak 17503 končí ve Vraněticích a s nikým se tam nesetká. Potřebujete, aby vjel na dopravní
      kolej číslo tři. Ta je podle PND3 průjezdná, dlouhá 300 m a na jejím konci je mimořádně odstaven
      jeden vůz; jinde v dopravně vozidla nestojí. Co musíte dát strojvedoucímu do rozkazu?
    key: a
    fact: Kolej se mění a je obsazena vozidly.
    articles: [347, 433]
    because: >-
      Čl. 347: změna koleje vyžaduje rozkaz. O mimořádném vjezdu na kolej obsazenou vozidly se zpravuje
      podle čl. 433.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1"]
      - ["Vranětice", "9.16", "", "1 (viz poznámka)"]
      notes:
      - "V sobotu vjezd na kolej 3."
  - text: >-
      Je neděle. Vlak 17503 končí ve Vraněticích a s nikým se tam nesetká. Potřebujete, aby vjel na dopravní
      kolej číslo tři. Ta je podle PND3 kusá, dlouhá jen 70 m a až k zarážedlu volná; jinde v dopravně
      vozidla nestojí. Co musíte dát strojvedoucímu do rozkazu?
    key: b
    fact: Kolej se mění a je kusá.
    articles: [347, 436]
    because: >-
      Čl. 347: změnu koleje nařídíte rozkazem. Že je kusá, se podle čl. 436 zvlášť neoznamuje.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1"]
      - ["Vranětice", "9.16", "", "1 (viz poznámka)"]
      notes:
      - "V sobotu vjezd na kolej 3."
  - text: >-
      Je neděle. Vlak 17503 končí ve Vraněticích a s nikým se tam nesetká. Potřebujete, aby vjel na dopravní
      kolej číslo tři. Ta je podle PND3 kusá, dlouhá jen 70 m a až k zarážedlu volná; jinde v dopravně
      vozidla nestojí. Co musíte dát strojvedoucímu do rozkazu?
    key: c
    fact: Tuto kolej určuje pro dnešek poznámka pod TJŘ.
    articles: [345, 436]
    because: >-
      Čl. 345: kolej pro některé dny určuje poznámka pod TJŘ, takže nejde o změnu. Na kusou kolej se neupozorňuje
      (čl. 436).
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1"]
      - ["Vranětice", "9.16", "", "1 (viz poznámka)"]
      notes:
      - "V sobotu a v neděli vjezd na kolej 3."
- id: d346-komu-koleje-mimoradneho
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Strojvedoucím obou vlaků.
    b: Jen strojvedoucímu vlaku 17504.
    c: Ani jednomu z nich.
  cases:
  - text: >-
      Zavádíte mimořádný vlak 87591 z Lipnova. Jeho TJŘ uvádí časy a křižování, koleje ne. Pravidelný
      vlak 17504 o něm v TJŘ nic nemá, zůstává na své koleji a ve Vraněticích s ním křižuje. Komu musíte
      rozkazem oznámit, na kterou kolej vjede vlak 87591 ve Vraněticích?
    key: a
    fact: TJŘ mimořádného vlaku koleje neuvádí a vlaky se setkají.
    articles: [346]
    because: >-
      Čl. 346: kolej určíte rozkazem mimořádnému vlaku a oznámíte ji i vlakům, které se s ním v dopravně
      setkají.
  - text: >-
      Zavádíte mimořádný vlak 87591 z Lipnova. Jeho TJŘ uvádí časy, křižování i koleje. Pravidelný vlak
      17504 o něm v TJŘ nic nemá, zůstává na své koleji a ve Vraněticích s ním křižuje. Komu musíte rozkazem
      oznámit, na kterou kolej vjede vlak 87591 ve Vraněticích?
    key: b
    fact: Kolej je v TJŘ mimořádného vlaku a vlaky se setkají.
    articles: [346]
    because: >-
      Čl. 346: mimořádnému vlaku stačí jeho TJŘ. Vlak, který se s ním setká, se kolej dozví jen z vašeho
      rozkazu.
  - text: >-
      Zavádíte mimořádný vlak 87591 z Lipnova. Jeho TJŘ uvádí časy, křižování i koleje. Pravidelný vlak
      17504 o něm v TJŘ nic nemá, zůstává na své koleji a křižuje s ním už v Olšinkách, kam z Vranětic
      odjede před jeho příjezdem. Komu musíte rozkazem oznámit, na kterou kolej vjede vlak 87591 ve Vraněticích?
    key: c
    fact: Kolej je v TJŘ mimořádného vlaku a vlaky se setkají jinde.
    articles: [346]
    because: >-
      Čl. 346: jiným vlakům se oznamuje kolej jen pro dopravnu, kde se s mimořádným vlakem setkají; zde
      pro Olšinky, ne pro Vranětice.
- id: d346-kde-zpravit-o-koleji
  seats: [dispatcher]
  options:
    a: Rozkazem už v Lipnově.
    b: Rozkazem až ve Studené Lhotce.
    c: Nikde, rozkaz se o tom nedává.
  cases:
  - text: >-
      Zvláštní vlak 17591 pojede z Lipnova do Javorce a hlásí se v každé dopravně, naposledy před cílem ve
      Studené Lhotce. S nikým se nesetká. V Javorci vjede na 3. kolej, která je průjezdná a volná. Jeho TJŘ
      kolej pro Javorec neuvádí. V Lipnově si strojvedoucí u vás osobně přebírá klíče. Kde má být strojvedoucí
      podle D3 o tomto vjezdu zpraven?
    key: a
    fact: TJŘ mimořádného vlaku kolej neuvádí.
    articles: [346]
    because: >-
      Čl. 346: koleje, které nejsou v TJŘ, oznámíte mimořádnému vlaku rozkazem PvD3 už ve výchozí dopravně.
  - text: >-
      Zvláštní vlak 17591 pojede z Lipnova do Javorce a hlásí se v každé dopravně, naposledy před cílem ve
      Studené Lhotce. S nikým se nesetká. V Javorci vjede na 3. kolej, která je průjezdná a už od včerejška
      mimořádně zčásti obsazená vozy. Jeho TJŘ tuto kolej uvádí bez poznámky. V Lipnově si strojvedoucí u vás
      osobně přebírá klíče. Kde má být strojvedoucí podle D3 o tomto vjezdu zpraven?
    key: b
    fact: Kolej je v TJŘ, ale stojí na ní vozidla.
    articles: [433, 346]
    because: >-
      Čl. 433: o mimořádném vjezdu na kolej obsazenou vozidly se zpravuje v poslední dopravně s ohlašovací
      povinností. Kolej samu už určuje TJŘ.
  - text: >-
      Zvláštní vlak 17591 pojede z Lipnova do Javorce a hlásí se v každé dopravně, naposledy před cílem ve
      Studené Lhotce. S nikým se nesetká. V Javorci vjede na 3. kolej, která je kusá a volná. Jeho TJŘ tuto
      kolej uvádí bez poznámky. V Lipnově si strojvedoucí u vás osobně přebírá klíče. Kde má být strojvedoucí
      podle D3 o tomto vjezdu zpraven?
    key: c
    fact: Kolej je v TJŘ a je volná.
    articles: [346, 436]
    because: >-
      Čl. 346: kolej smí mimořádnému vlaku určit jeho TJŘ. O tom, že je kusá, se nezpravuje (čl. 436).
- id: d347-komu-zmenu-koleje
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen strojvedoucího vlaku 17503.
    b: Strojvedoucí vlaků 17503 a 17504.
    c: Strojvedoucí všech tří vlaků.
  cases:
  - text: >-
      Vlaku 17503 měníte ve Vraněticích vjezdovou kolej z první na třetí. Ostatní vlaky jedou včas a na
      koleje podle svých TJŘ, jak ukazuje přehled. Koho všeho musíte o změně zpravit písemným rozkazem?
    key: a
    fact: Vlak 17503 se ve Vraněticích s nikým nesetká.
    articles: [347]
    because: >-
      Čl. 347: kromě vlaku samého se zpravují jen ty, které se s ním v dopravně setkají. Že jiné použijí
      tutéž kolej později, nerozhoduje.
    exhibit:
      kind: table
      caption: Dnešní jízdy ve Vraněticích
      columns: ["Vlak", "Od", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "Olšinek", "9.10", "9.20", "3 (místo 1)"]
      - ["17504", "Studené Lhotky", "9.44", "9.58", "3"]
      - ["87501", "Olšinek", "9.52", "10.05", "1"]
  - text: >-
      Vlaku 17503 měníte ve Vraněticích vjezdovou kolej z první na třetí. Ostatní vlaky jedou včas a na
      koleje podle svých TJŘ, jak ukazuje přehled. Koho všeho musíte o změně zpravit písemným rozkazem?
    key: b
    fact: Vlak 17503 se setká jen s vlakem 17504.
    articles: [347]
    because: >-
      Čl. 347: vlak 17504 se s ním setká, a proto rozkaz dostane. Vlak 87501 přijede na třetí kolej až
      po jeho odjezdu.
    exhibit:
      kind: table
      caption: Dnešní jízdy ve Vraněticích
      columns: ["Vlak", "Od", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "Olšinek", "9.10", "9.20", "3 (místo 1)"]
      - ["17504", "Studené Lhotky", "9.14", "9.16", "2"]
      - ["87501", "Olšinek", "9.42", "9.50", "3"]
  - text: >-
      Vlaku 17503 měníte ve Vraněticích vjezdovou kolej z první na třetí. Ostatní vlaky jedou včas a na
      koleje podle svých TJŘ, jak ukazuje přehled. Koho všeho musíte o změně zpravit písemným rozkazem?
    key: c
    fact: Vlak 17503 se setká s oběma vlaky.
    articles: [347]
    because: >-
      Čl. 347: zpravují se všechny vlaky, které se s ním v dopravně setkají, i vlak téhož směru, který
      tam už stojí na jiné koleji.
    exhibit:
      kind: table
      caption: Dnešní jízdy ve Vraněticích
      columns: ["Vlak", "Od", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "Olšinek", "9.10", "9.20", "3 (místo 1)"]
      - ["17504", "Studené Lhotky", "9.14", "9.16", "2"]
      - ["87501", "Olšinek", "8.35", "9.45", "4"]
- id: d348-zastaveni-pred-vyhybkou
  seats: [dispatcher]
  options:
    a: Zastavit musí a já mu to musím výslovně nařídit.
    b: Zastavit musí, ale výslovně mu to nenařizuji.
    c: Zastavit nemusí.
  cases:
  - text: >-
      Vlaku 17503 diktujete rozkaz, kterým mu ve Vraněticích určujete 1. kolej místo 2. koleje. S nikým se tam
      nesetká. Krajní výhybka, přes kterou pojede proti hrotu, je samovratná, vede na 1. kolej a podle hlášení
      na ní chybí návěst Jízda zajištěna. Přijede za tmy a strojvedoucí tuto změnu nečeká. Co platí o zastavení
      před ní?
    key: a
    fact: Na samovratné výhybce chybí návěst Jízda zajištěna.
    articles: [380]
    because: >-
      Čl. 380: vlakům jedoucím proti hrotu nařídíte zastavení před takovou výhybkou písemným rozkazem.
  - text: >-
      Vlaku 17503 diktujete rozkaz, kterým mu ve Vraněticích určujete 2. kolej místo 1. koleje. S nikým se tam
      nesetká. Krajní výhybka, přes kterou pojede proti hrotu, je ruční, uzamčená v základní poloze na 1. kolej
      a žádná závada na ní hlášena není. Přijede za tmy a strojvedoucí tuto změnu nečeká. Co platí o zastavení
      před ní?
    key: b
    fact: Určená kolej neodpovídá základní poloze výhybky.
    articles: [348, 347]
    because: >-
      Čl. 348: zastavit a výhybku přestavit musí strojvedoucí sám už proto, že má určenou jinou kolej.
      V rozkazu stačí kolej.
  - text: >-
      Vlaku 17503 diktujete rozkaz, kterým mu ve Vraněticích určujete 1. kolej místo 2. koleje. S nikým se tam
      nesetká. Krajní výhybka, přes kterou pojede proti hrotu, je ruční, bez návěsti Jízda zajištěna, uzamčená v
      základní poloze na 1. kolej a bez závad. Přijede za tmy a strojvedoucí tuto změnu nečeká. Co platí o
      zastavení před ní?
    key: c
    fact: Určená kolej odpovídá základní poloze výhybky.
    articles: [348, 358]
    because: >-
      Čl. 348: zastavuje se jen při jízdě na jinou kolej, než kam vede základní poloha. Výhybku v základní
      poloze strojvedoucí nekontroluje (čl. 358).
- id: d360-kam-dojede-nakladni
  seats: [dispatcher]
  options:
    a: Před návěstidlo s návěstí Místo zastavení.
    b: K námezníku na konci koleje.
    c: Před výkolejku.
  cases:
  - text: >-
      Ve Vraněticích jsou dovoleny současné vjezdy. Od výpravní budovy leží dopravní koleje 1 a 2, obě s návěstí
      Místo zastavení, a manipulační kolej 3, u které je před námezníkem výkolejka. Pro křižování určujete
      osobnímu vlaku 2. kolej a nákladnímu 1. kolej. Ten přijede dříve a svou kolej zaplní téměř celou. Kam
      nejdále smí podle D3 při vjezdu dojet nákladní vlak, který se tam hlásí?
    key: a
    fact: Vlak s cestujícími jede na vzdálenější kolej.
    articles: [370]
    because: >-
      Čl. 370: jede-li vlak s cestujícími při křižování na vzdálenější kolej, zastavují před návěstí Místo
      zastavení oba vlaky.
  - text: >-
      Ve Vraněticích jsou dovoleny současné vjezdy. Od výpravní budovy leží dopravní koleje 1 a 2, obě s návěstí
      Místo zastavení, a manipulační kolej 3, u které je před námezníkem výkolejka. Pro křižování určujete
      osobnímu vlaku 1. kolej a nákladnímu 2. kolej. Ten přijede dříve a svou kolej zaplní téměř celou. Kam
      nejdále smí podle D3 při vjezdu dojet nákladní vlak, který se tam hlásí?
    key: b
    fact: Vlak s cestujícími jede na bližší kolej a nákladní na dopravní.
    articles: [360, 370]
    because: >-
      Čl. 360: vlak zastaví nejdále u námezníku. Povinnost z čl. 370 nevzniká, protože vlak s cestujícími
      jede na bližší kolej.
  - text: >-
      Ve Vraněticích jsou dovoleny současné vjezdy. Od výpravní budovy leží dopravní koleje 1 a 2, obě s návěstí
      Místo zastavení, a manipulační kolej 3, u které je před námezníkem výkolejka. Pro křižování určujete
      osobnímu vlaku 1. kolej a nákladnímu 3. kolej. Ten přijede dříve a svou kolej zaplní téměř celou. Kam
      nejdále smí podle D3 při vjezdu dojet nákladní vlak, který se tam hlásí?
    key: c
    fact: Nákladní vlak jede na manipulační kolej.
    articles: [360]
    because: >-
      Čl. 360: na manipulační koleji musí vlak zastavit už před výkolejkou na jejím konci.
- id: d361-pokyny-k-cestujicim
  seats: [dispatcher]
  options:
    a: Kvůli cestujícím vlaku 17503.
    b: Kvůli cestujícím vlaku 17504.
    c: Kvůli cestujícím žádného z nich.
  cases:
  - text: >-
      Ve Vraněticích křižují dva osobní vlaky podle přehledu a u obou se vystupuje i nastupuje. U výpravní
      budovy leží 1. kolej, za ní 2. kolej; přístup je v úrovni kolejí. PND3 nic bližšího nestanoví. Je tma a
      vlakem 17504 přijede školní výprava. Kvůli kterým cestujícím vám D3 ukládá dát zaměstnancům dopravce
      pokyny k zajištění bezpečnosti?
    key: a
    fact: Za pobytu vlaku 17503 odjíždí druhý vlak po bližší koleji.
    articles: [361]
    because: >-
      Čl. 361: pokyny dáváte, když se za pobytu vlaku s cestujícími jede po koleji blíže k budově. Takovou
      jízdou je i odjezd vlaku 17504.
    exhibit:
      kind: table
      caption: Křižování ve Vraněticích
      columns: ["Vlak", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "9.14", "9.22", "2"]
      - ["17504", "9.08", "9.17", "1"]
  - text: >-
      Ve Vraněticích křižují dva osobní vlaky podle přehledu a u obou se vystupuje i nastupuje. U výpravní
      budovy leží 1. kolej, za ní 2. kolej; přístup je v úrovni kolejí. PND3 nic bližšího nestanoví. Je tma a
      vlakem 17503 přijede školní výprava. Kvůli kterým cestujícím vám D3 ukládá dát zaměstnancům dopravce
      pokyny k zajištění bezpečnosti?
    key: b
    fact: Za pobytu vlaku 17504 jede druhý vlak po bližší koleji.
    articles: [361]
    because: >-
      Čl. 361: vlak 17503 vjíždí i odjíždí po bližší koleji, zatímco 17504 stojí na vzdálenější; bezpečnost
      zajistí dopravce podle vašich pokynů.
    exhibit:
      kind: table
      caption: Křižování ve Vraněticích
      columns: ["Vlak", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "9.14", "9.17", "1"]
      - ["17504", "9.08", "9.22", "2"]
  - text: >-
      Ve Vraněticích křižují dva osobní vlaky podle přehledu a u obou se vystupuje i nastupuje. U výpravní
      budovy leží 1. kolej, za ní 2. kolej; přístup je v úrovni kolejí. PND3 nic bližšího nestanoví. Je tma a
      vlakem 17504 přijede školní výprava. Kvůli kterým cestujícím vám D3 ukládá dát zaměstnancům dopravce
      pokyny k zajištění bezpečnosti?
    key: c
    fact: Za pobytu vlaku na vzdálenější koleji se po bližší nejede.
    articles: [361]
    because: >-
      Čl. 361: rozhoduje jízda po bližší koleji během pobytu. Vlak 17503 na ní po celý pobyt vlaku 17504
      stojí.
    exhibit:
      kind: table
      caption: Křižování ve Vraněticích
      columns: ["Vlak", "Příjezd", "Odjezd", "Kolej"]
      rows:
      - ["17503", "9.08", "9.22", "1"]
      - ["17504", "9.14", "9.17", "2"]
- id: d369-dva-vlaky-zaroven
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Nic dalšího, oba smějí vjet současně.
    b: Rozkazem určit, který vlak je první a který druhý.
    c: Jednomu nařídit, aby si u lichoběžníkové tabulky vyžádal můj souhlas.
  cases:
  - text: >-
      Do Vranětic chcete mimořádně pustit dva vlaky najednou, každý na jinou kolej; o setkání i kolejích
      je zpravíte. Přijedou proti sobě, každý přes jiné zhlaví. Výhybky jsou ruční, bez samovratných přestavníků
      a PND3 o současných vjezdech mlčí. Co ještě musíte udělat?
    key: a
    fact: Vlaky vjíždějí z opačných stran a PND3 to nezakazuje.
    articles: [369]
    because: >-
      Čl. 369: současné vjezdy jsou dovoleny, dokud je PND3 nezakáže. Na samovratných přestavnících nezáleží.
  - text: >-
      Do Vranětic chcete mimořádně pustit dva vlaky najednou, každý na jinou kolej; o setkání i kolejích
      je zpravíte. Přijedou proti sobě, každý přes jiné zhlaví. Výhybky mají samovratné přestavníky a
      PND3 současné vjezdy nedovoluje. Co ještě musíte udělat?
    key: b
    fact: PND3 současné vjezdy zakazuje.
    articles: [369, 393]
    because: >-
      Čl. 369: PND3 smí současné vjezdy zakázat. Pak se podle čl. 393 určuje pořadí vjezdů.
  - text: >-
      Do Vranětic chcete mimořádně pustit dva vlaky najednou, každý na jinou kolej; o setkání i kolejích
      je zpravíte. Přijedou ze dvou tratí a jejich cesty se na zhlaví stýkají. Výhybky jsou ruční, bez
      samovratných přestavníků a PND3 o současných vjezdech mlčí. Co ještě musíte udělat?
    key: c
    fact: Cesty ze dvou tratí se stýkají na jednom zhlaví.
    articles: [371]
    because: >-
      Čl. 371: jeden vlak dostane rozkaz zastavit u lichoběžníkové tabulky a požádat vás o souhlas k vjezdu.
      Pořadí vjezdů se tu neurčuje.
- id: d369-kdo-prestavi-vyhybku
  seats: [dispatcher]
  options:
    a: Doprovod vlaku 17504 sám.
    b: Doprovod vlaku 17503.
    c: Nikdo, přestavovat se nebude.
  cases:
  - text: >-
      Plánujete křižování ve Vraněticích, kde jsou jen ruční výhybky. Vlak 17503 bude stát na 1. koleji deset
      minut před příjezdem vlaku 17504, kterému určujete 2. kolej. Výhybka na jeho vjezdu vede v základní poloze
      na 1. kolej. PND3 tam současné vjezdy nezakazuje. Vlak 17503 má dva průvodčí, 17504 žádného. Kdo má vlaku
      17504 výhybku přestavit?
    key: a
    fact: Současné vjezdy nejsou zakázány a výhybka vede jinam.
    articles: [369, 348]
    because: >-
      Čl. 369: kde současné vjezdy zakázány nejsou, zajišťuje si přestavení výhybek každý strojvedoucí
      pro svůj vlak, i když tam jiný už stojí.
  - text: >-
      Plánujete křižování ve Vraněticích, kde jsou jen ruční výhybky. Vlak 17503 bude stát na 1. koleji deset
      minut před příjezdem vlaku 17504, kterému určujete 2. kolej. Výhybka na jeho vjezdu vede v základní poloze
      na 1. kolej. PND3 tam současné vjezdy zakazuje a pořadí jste určili podle příjezdů. Vlak 17504 má dva
      průvodčí, 17503 žádného. Kdo má vlaku 17504 výhybku přestavit?
    key: b
    fact: Současné vjezdy jsou zakázány a 17504 je vlak druhý.
    articles: [369, 396, 397]
    because: >-
      Čl. 369: zásada, že si každý staví cestu sám, platí jen bez zákazu současných vjezdů. Zde ji vlaku
      druhému připraví doprovod vlaku prvního (čl. 396 a 397).
  - text: >-
      Plánujete křižování ve Vraněticích, kde jsou jen ruční výhybky. Vlak 17503 bude stát na 1. koleji deset
      minut před příjezdem vlaku 17504, kterému určujete 2. kolej. Výhybka na jeho vjezdu vede v základní poloze
      na 2. kolej. PND3 tam současné vjezdy nezakazuje. Vlak 17503 má dva průvodčí, 17504 žádného. Kdo má vlaku
      17504 výhybku přestavit?
    key: c
    fact: Základní poloha vede na určenou kolej.
    articles: [363, 348]
    because: >-
      Čl. 363: základní poloha může vést z každé strany na jinou kolej. Vede-li na určenou, čl. 348 se
      neuplatní.
- id: d370-popotazeni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Smí, moje svolení k tomu nepotřebuje.
    b: Smí, ale až s mým svolením k posunu.
    c: Nesmí a svolení mu teď dát nemohu.
  cases:
  - text: >-
      Jste dirigující dispečer. Nákladní vlak 87501 zastavil při křižování ve Vraněticích u návěsti Místo
      zastavení; současné vjezdy jsou dovoleny. Osobní vlak 17504 už stojí na vzdálenější koleji a příjezd
      ohlásil. Cestující ohroženi nejsou. Strojvedoucí chce popojet s celým vlakem k přednímu námezníku, protože
      konec vlaku zůstal na vjezdovém zhlaví. Co pro tuto jízdu platí?
    key: a
    fact: Vlak jen popotahuje, aby uvolnil vjezdové zhlaví.
    articles: [370]
    because: >-
      Čl. 370: popotažení vlaku bez cestujících nejdále k přednímu námezníku je posun, ke kterému se vaše
      svolení nevyžaduje.
  - text: >-
      Jste dirigující dispečer. Nákladní vlak 87501 zastavil při křižování ve Vraněticích u návěsti Místo
      zastavení; současné vjezdy jsou dovoleny. Osobní vlak 17504 už stojí na vzdálenější koleji a příjezd
      ohlásil. Cestující ohroženi nejsou. Strojvedoucí chce po ohlášení příjezdu popojet s lokomotivou a prvním
      vozem, aby ho odstavil na manipulační kolej. Co pro tuto jízdu platí?
    key: b
    fact: Jde o běžný posun a žádný vlak do dopravny nejede.
    articles: [502, 370]
    because: >-
      Čl. 502: posun vyžaduje vaše svolení. Výjimka z čl. 370 platí jen pro uvolnění vjezdového zhlaví.
  - text: >-
      Jste dirigující dispečer. Nákladní vlak 87501 zastavil při křižování ve Vraněticích u návěsti Místo
      zastavení; současné vjezdy jsou dovoleny. Osobní vlak 17504 má svolení do Vranětic a na vzdálenější kolej
      dojede za čtvrt hodiny. Cestující ohroženi nejsou. Strojvedoucí chce po ohlášení příjezdu popojet s
      lokomotivou a prvním vozem, aby ho během pěti minut odstavil na manipulační kolej. Co pro tuto jízdu
      platí?
    key: c
    fact: Jde o běžný posun a do dopravny je dovolena jízda vlaku.
    articles: [503, 370]
    because: >-
      Čl. 503: dovolil-li jste jízdu vlaku do dopravny, posun v ní dovolit nesmíte. O popotažení podle
      čl. 370 nejde.
- id: d371-jizda-z-druhe-trate
  seats: [dispatcher]
  options:
    a: Jízdu dovolím, rozkaz k zastavení není třeba.
    b: Jízdu dovolím, jen s rozkazem zastavit u lichoběžníkové tabulky.
    c: Jízdu zatím nedovolím, ani s rozkazem.
  cases:
  - text: >-
      Do Vranětic ústí na jednom zhlaví hlavní i odbočná trať; současné vjezdy zakázány nejsou. Vlak 27501
      z odbočné trati nutně potřebuje svolení a dojel by tam za šest minut. Ve stejnou minutu tam přes
      totéž zhlaví vjede z hlavní trati vlak 17503, s nímž se má podle TJŘ setkat. Jejich cesty jsou souběžné
      a nestýkají se. Jak rozhodnete?
    key: a
    fact: Cesty obou vlaků se nekříží ani nestýkají.
    articles: [371, 369]
    because: >-
      Čl. 371: omezení platí jen pro cesty, které se na zhlaví kříží nebo stýkají. Jinak jsou současné
      vjezdy dovoleny (čl. 369).
  - text: >-
      Do Vranětic ústí na jednom zhlaví hlavní i odbočná trať; současné vjezdy zakázány nejsou. Vlak 27501
      z odbočné trati nutně potřebuje svolení a dojel by tam za dvacet minut. Už za dvě minuty tam přes
      totéž zhlaví vjede z hlavní trati vlak 17503, s nímž se má podle TJŘ setkat. Jejich cesty mají společnou
      jednu výhybku. Jak rozhodnete?
    key: b
    fact: Cesty obou vlaků se stýkají.
    articles: [371]
    because: >-
      Čl. 371: rozhoduje, že jsou obě jízdy dovoleny současně, ne časový odstup. Jeden vlak musí zastavit
      u lichoběžníkové tabulky a vyžádat si souhlas.
  - text: >-
      Do Vranětic ústí na jednom zhlaví hlavní i odbočná trať; současné vjezdy zakázány nejsou. Vlak 27501
      z odbočné trati nutně potřebuje svolení a dojel by tam za dvacet minut. Ještě pět minut tam na opačném
      zhlaví s vaším svolením posunuje lokomotiva. Její cesta se s cestou vlaku nestýká. Jak rozhodnete?
    key: c
    fact: V dopravně je dovolen posun.
    articles: [503, 371]
    because: >-
      Čl. 503: během dovoleného posunu nesmíte jízdu do dopravny dovolit vůbec. Rozkaz podle čl. 371 řeší
      jen jízdy ze dvou tratí.
- id: d371-souhlas-k-vjezdu
  seats: [dispatcher]
  options:
    a: Až mi vlak z hlavní trati ohlásí příjezd.
    b: Až mi vlak z hlavní trati na dotaz potvrdí, že celý minul lichoběžníkovou tabulku.
    c: Hned, na vlak z hlavní trati čekat nemusím.
  cases:
  - text: >-
      Vlak 27501 z odbočné trati stojí podle rozkazu u lichoběžníkové tabulky Vranětic a žádá o souhlas k vjezdu
      na 3. kolej. Obě tratě ústí do olšineckého zhlaví, kde se všechny cesty stýkají. Vlak 17503 na hlavní
      trati má svolení z Olšinek do Vranětic na 1. kolej a právě se rozjel; polohu umí hlásit rádiem. Kdy
      nejdříve smíte souhlas dát?
    key: a
    fact: Druhý vlak přes společné zhlaví vjíždí.
    articles: [371]
    because: >-
      Čl. 371: u vjíždějícího vlaku čekáte na hlášení příjezdu; zpráva o jeho poloze nestačí.
  - text: >-
      Vlak 27501 z odbočné trati stojí podle rozkazu u lichoběžníkové tabulky Vranětic a žádá o souhlas k vjezdu
      na 3. kolej. Obě tratě ústí do olšineckého zhlaví, kde se všechny cesty stýkají. Vlak 17504 na hlavní
      trati má svolení z 1. koleje Vranětic do Olšinek a právě se rozjel; polohu umí hlásit rádiem. Kdy nejdříve
      smíte souhlas dát?
    key: b
    fact: Druhý vlak přes společné zhlaví odjíždí.
    articles: [371]
    because: >-
      Čl. 371: že odjíždějící vlak dopravnu opustil, smíte zjistit i dotazem u strojvedoucího; na příjezd
      do další dopravny čekat nemusíte.
  - text: >-
      Vlak 27501 z odbočné trati stojí podle rozkazu u lichoběžníkové tabulky Vranětic a žádá o souhlas k vjezdu
      na 3. kolej. Obě tratě ústí do olšineckého zhlaví, kde se všechny cesty stýkají. Vlak 17503 na hlavní
      trati má svolení z 1. koleje Vranětic, kde ohlásil příjezd, do Studené Lhotky a právě se rozjel; polohu
      umí hlásit rádiem. Kdy nejdříve smíte souhlas dát?
    key: c
    fact: Druhý vlak už příjezd ohlásil a odjíždí přes opačné zhlaví.
    articles: [371]
    because: >-
      Čl. 371: příjezd je ohlášen a odjezd přes opačné zhlaví se s cestou vjíždějícího vlaku nestýká.
- id: d380-obsah-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Příkaz zastavit před výhybkou a ověřit její polohu.
    b: Zprávu o stavu výhybky, bez příkazu zastavit.
    c: Nic, rozkaz pro něj předepsán není.
  cases:
  - text: >-
      Na samovratné výhybce č. 1 v Olšinkách trvale nesvítí návěst Jízda zajištěna. Výhybka leží na lipnovském
      zhlaví hrotem k Lipnovu, v přednostní poloze na 1. kolej. Předchozí strojvedoucí ji prohlédl a našel
      v pořádku, zámek nepoužil. Po 1. koleji pojede vlak 17503 z Lipnova. Co mu musíte dát do rozkazu?
    key: a
    fact: Vlak pojede přes nezajištěnou výhybku proti hrotu.
    articles: [380]
    because: >-
      Čl. 380: každý vlak jedoucí proti hrotu musí dostat rozkaz zastavit a pokračovat až po zjištění,
      že je výhybka správně přestavena a zajištěna.
  - text: >-
      Na samovratné výhybce č. 1 v Olšinkách trvale nesvítí návěst Jízda zajištěna. Výhybka leží na lipnovském
      zhlaví hrotem k Lipnovu, v přednostní poloze na 1. kolej. Předchozí strojvedoucí ji prohlédl, našel
      vadný přestavník a použil výměnový zámek. Po 1. koleji pojede vlak 17503 z Lipnova. Co mu musíte
      dát do rozkazu?
    key: b
    fact: Výhybka je zajištěna výměnovým zámkem.
    articles: [380]
    because: >-
      Čl. 380: u výhybky zajištěné zámkem se strojvedoucí zpravují jen o poruše samovratné činnosti a
      o zajištění.
  - text: >-
      Na samovratné výhybce č. 1 v Olšinkách trvale nesvítí návěst Jízda zajištěna. Výhybka leží na lipnovském
      zhlaví hrotem k Lipnovu, v přednostní poloze na 1. kolej. Předchozí strojvedoucí ji prohlédl a našel
      v pořádku, zámek nepoužil. Po 1. koleji pojede vlak 17504 do Lipnova. Co mu musíte dát do rozkazu?
    key: c
    fact: Vlak pojede přes nezajištěnou výhybku po hrotu.
    articles: [380]
    because: >-
      Čl. 380: dokud výhybka není zajištěna zámkem, předepisuje se rozkaz jen vlakům jedoucím proti hrotu.
- id: d380-indikace-u-dispecera
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Od 9.00.
    b: Od 9.20.
    c: Ani od jednoho z těchto časů.
  cases:
  - text: >-
      V 9.00 vám v Lipnově zhasla indikace přednostní polohy samovratné výhybky v Olšinkách. ZDD její
      použití k tomuto účelu s vyjádřením OSPD uvádí. V 9.20 odtud strojvedoucí, který právě přijel a
      s výhybkou nic nedělal, hlásí, že návěst Jízda zajištěna nesvítí. Odkdy vám D3 ukládá nařizovat
      vlakům zastavení před výhybkou?
    key: a
    fact: Indikaci lze podle ZDD k tomuto účelu použít.
    articles: [380]
    because: >-
      Čl. 380: je-li použití indikace podloženo vyjádřením OSPD a uvedeno v ZDD, jednáte podle ní stejně
      jako podle hlášení.
  - text: >-
      V 9.00 vám v Lipnově zhasla indikace přednostní polohy samovratné výhybky v Olšinkách. ZDD ji popisuje,
      její použití k tomuto účelu ale neuvádí. V 9.20 odtud strojvedoucí, který právě přijel a s výhybkou
      nic nedělal, hlásí, že návěst Jízda zajištěna nesvítí. Odkdy vám D3 ukládá nařizovat vlakům zastavení
      před výhybkou?
    key: b
    fact: ZDD použití indikace k tomuto účelu neuvádí.
    articles: [380]
    because: >-
      Čl. 380: bez opory v ZDD indikace tuto povinnost nezakládá. Vzniká hlášením zaměstnance, že návěst
      chybí.
  - text: >-
      V 9.00 vám v Lipnově zhasla indikace přednostní polohy samovratné výhybky v Olšinkách. ZDD její použití k
      tomuto účelu s vyjádřením OSPD uvádí. V 9.20 odtud strojvedoucí, který tam od 8.55 s vaším svolením
      posunuje a výhybku má od té doby přepnutou na ruční obsluhu, hlásí, že návěst Jízda zajištěna nesvítí.
      Odkdy vám D3 ukládá nařizovat vlakům zastavení před výhybkou?
    key: c
    fact: Samovratná činnost je při posunu vypnuta.
    articles: [380]
    because: >-
      Čl. 380: na návěst, která nesvítí při vypnuté samovratné činnosti, například za posunu, se článek
      nevztahuje.
- id: d382-odjezd-pres-samovratnou
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Před jízdou ji musí přestavit.
    b: Musí ji na místě zkontrolovat, přestavovat ji nebude.
    c: Smí přes ni jet bez přestavení i bez kontroly.
  cases:
  - text: >-
      Dáváte svolení vlaku 17504, který odjede z 2. koleje v Olšinkách po hrotu přes samovratnou výhybku s
      přednostní polohou na 1. kolej. Rozkazem jste ho zpravili, že její samovratná činnost je vypnuta.
      Strojvedoucí se ptá, co má u výhybky udělat. Co mu odpovíte?
    key: a
    fact: Samovratná činnost je vypnuta a vlak jede z druhé koleje.
    articles: [382]
    because: >-
      Čl. 382: při vypnuté samovratné činnosti se z koleje mimo přednostní polohu smí odjet až po přestavení
      výhybky.
  - text: >-
      Dáváte svolení vlaku 17504, který odjede z 1. koleje v Olšinkách po hrotu přes samovratnou výhybku s
      přednostní polohou na 1. kolej. Rozkazem jste ho zpravili, že se ztratil hlavní klíč od jejího zámku.
      Strojvedoucí se ptá, co má u výhybky udělat. Co mu odpovíte?
    key: b
    fact: Strojvedoucí ví o ztrátě hlavního klíče.
    articles: [358, 147]
    because: >-
      Čl. 358: po zprávě o ztrátě hlavního klíče se na místě kontroluje i výhybka pojížděná v základní
      poloze.
  - text: >-
      Dáváte svolení vlaku 17504, který odjede z 2. koleje v Olšinkách po hrotu přes samovratnou výhybku
      s přednostní polohou na 1. kolej. Rozkaz o ní nemá; od kolegy ví, že při takovém odjezdu zhasíná
      návěst Jízda zajištěna. Strojvedoucí se ptá, co má u výhybky udělat. Co mu odpovíte?
    key: c
    fact: Samovratná činnost je zapnuta.
    articles: [382, 380, 22]
    because: >-
      Čl. 382: přestavuje se jen při vypnuté samovratné činnosti. Zapnutá výhybka je pro tuto jízdu zajištěná
      (čl. 22) a zhasnutí návěsti není závadou (čl. 380).
