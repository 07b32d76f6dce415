# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d260-co-vam-musi-ohlasit
  seats: [dispatcher]
  options: {a: Jen první skutečnost., b: Jen druhou skutečnost., c: Žádnou z nich.}
  cases:
  - text: 'Sledujete jízdu vlaku 17503 mezi dopravnami D3; PND3 žádná zvláštní hlášení nezavádí a na nic jste se
      neptali. Během ní nastanou dvě skutečnosti. První: z Olšinek bude moci odjet až dvě minuty po čase ze svolení.
      Druhá: před Vraněticemi jako vlak druhý tři minuty stojí u lichoběžníkové tabulky. Kterou z nich vám strojvedoucí
      podle D3 musí ohlásit?'
    key: a
    fact: Vlak nemůže odjet ve stanovené době.
    articles: [270, 394]
    because: 'Čl. 270: nemožnost odjet ve stanovené době se hlásí bez ohledu na počet minut. Hlášení o zastavení
      vlaku druhého u tabulky předepsáno není.'
  - text: 'Sledujete jízdu vlaku 17503 mezi dopravnami D3; PND3 žádná zvláštní hlášení nezavádí a na nic jste se
      neptali. Během ní nastanou dvě skutečnosti. První: z Olšinek odjíždí s hlavními klíči u průvodčího v posledním
      voze. Druhá: ve Vraněticích dokončí dovolený posun včas a na původní koleji. Kterou z nich vám strojvedoucí
      podle D3 musí ohlásit?'
    key: b
    fact: Skončil dovolený posun.
    articles: [510, 419]
    because: 'Čl. 510: konec posunu se hlásí vždy. Klíče smí mít průvodčí do příští dopravny D3 u sebe a nehlásí
      se to.'
  - text: >-
      Sledujete jízdu vlaku 17503 mezi dopravnami D3; PND3 žádná zvláštní hlášení nezavádí a na nic jste se
      neptali. Během ní nastanou dvě skutečnosti. První: z Olšinek se po křižování skutečně rozjel, přesně v
      čase ze svolení. Druhá: před Vraněticemi zůstane jako vlak druhý stát u lichoběžníkové tabulky, takže
      oddíl je dál obsazen. Kterou z nich vám strojvedoucí podle D3 musí ohlásit?
    key: c
    fact: Vlak odjel podle svolení a zastavil jako vlak druhý u tabulky.
    articles: [260, 419]
    because: >-
      Čl. 260: hlásí se příjezd a žádá se o svolení. Hlášení o skutečném odjezdu ani o zastavení vlaku druhého u
      tabulky předepsáno není.
- id: d265-zneni-odpovedi
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Je přesně podle předpisu., b: Něco předepsaného v ní chybí., c: Něco je v ní navíc.}
  cases:
  - text: 'Strojvedoucí, který příjezd ohlásil už dříve, žádá: „Může odjet vlak 17503 v 9.20 z Olšinek do Vranětic?
      Dvořák.“ Na stejném kanálu poslouchají i jiné vlaky. Oddíl je obsazen. Zacvičovaný kolega odpoví: „Nikoliv
      čekejte. Novák.“ Pak sdělí důvod. Jak jeho odpověď obstojí proti předepsanému znění?'
    key: a
    fact: Zákaz odjezdu zazněl bez čísla vlaku.
    articles: [265]
    because: 'Čl. 265: znění zákazu je právě takové, číslo vlaku ani dopravnu neobsahuje. Důvod následuje až po
      něm.'
  - text: 'Strojvedoucí, který příjezd ohlásil už dříve, žádá: „Může odjet vlak 17503 v 9.20 z Olšinek do Vranětic?
      Dvořák.“ Na stejném kanálu poslouchají i jiné vlaky. Oddíl je volný a vlak jede včas. Zacvičovaný kolega odpoví:
      „Ano, vlak 17503 může odjet z Olšinek do Vranětic. Novák.“ Jak jeho odpověď obstojí proti předepsanému znění?'
    key: b
    fact: Ve svolení nezazněl čas odjezdu.
    articles: [265]
    because: 'Čl. 265: svolení uvádí i čas odjezdu, a to také u vlaku jedoucího včas.'
  - text: 'Strojvedoucí, který příjezd ohlásil už dříve, žádá: „Může odjet vlak 17503 v 9.20 z Olšinek do Vranětic?
      Dvořák.“ Na stejném kanálu poslouchají i jiné vlaky. Oddíl je volný a vlak jede včas. Zacvičovaný kolega odpoví:
      „Ano, vlak 17503 může odjet v 9.20 z Olšinek do Vranětic. Rozuměl Novák.“ Jak jeho odpověď obstojí proti předepsanému
      znění?'
    key: c
    fact: Svolení končí slovem „Rozuměl“ a příjmením.
    articles: [265, 261]
    because: 'Čl. 265: svolení končí samotným příjmením. Slovo „Rozuměl“ patří do potvrzení příjezdu.'
- id: d266-prijezd-se-zadosti
  seats: [dispatcher]
  options: {a: Oba strojvedoucí., b: Jen jeden z nich., c: Žádný z nich.}
  cases:
  - text: >-
      Osobní vlak 17503 přijel do Olšinek a má tam pobyt dvě minuty. Nákladní vlak 87501 přijel do Javorce a má
      tam pobyt deset minut. Oba jedou včas, s nikým se nesetkají a oddíly před nimi jsou volné. Hovory se
      nahrávají a oba to mají k telefonu daleko. Kdo smí spojit hlášení příjezdu se žádostí o svolení k odjezdu?
    key: a
    fact: Žádný pobyt není delší než deset minut.
    articles: [266]
    because: 'Čl. 266: hlášení lze spojit se žádostí při pobytu do deseti minut včetně.'
  - text: >-
      Osobní vlak 17503 přijel do Olšinek a má tam pobyt dvanáct minut. Nákladní vlak 87501 přijel do Javorce a
      má tam pobyt devět minut. Oba jedou včas, s nikým se nesetkají a oddíly před nimi jsou volné. Hovory se
      nahrávají a oba to mají k telefonu daleko. Kdo smí spojit hlášení příjezdu se žádostí o svolení k odjezdu?
    key: b
    fact: Deset minut přesahuje jen pobyt osobního vlaku.
    articles: [266]
    because: 'Čl. 266: rozhoduje jen délka pobytu. Devět minut vyhovuje, dvanáct už ne.'
  - text: >-
      Osobní vlak 17503 přijel do Olšinek a má tam pobyt jedenáct minut. Nákladní vlak 87501 přijel do Javorce a
      má tam pobyt dvanáct minut. Oba jedou včas, s nikým se nesetkají a oddíly před nimi jsou volné. Hovory se
      nahrávají a oba to mají k telefonu daleko. Kdo smí spojit hlášení příjezdu se žádostí o svolení k odjezdu?
    key: c
    fact: Oba pobyty jsou delší než deset minut.
    articles: [266]
    because: 'Čl. 266: při pobytu nad deset minut se nejprve hlásí příjezd a o svolení se žádá zvlášť.'
- id: d267-co-vylucuje-svoleni
  seats: [dispatcher]
  options: {a: Jen první okolnost., b: Jen druhá okolnost., c: Žádná z nich.}
  cases:
  - text: 'Osobní vlak 17503 žádá o svolení z Olšinek do Vranětic. Víte o dvou okolnostech. První: protivlak 17504
      už stojí v Olšinkách a jeho strojvedoucí vás odtud zatím jen požádal o svolení. Druhá: závorář na trati se
      vůbec nehlásí. Která z nich vám teď nedovoluje dát svolení ani s písemným rozkazem?'
    key: a
    fact: Protivlak neohlásil příjezd.
    articles: [267, 268, 551]
    because: 'Čl. 267: bez hlášení příjezdu protivlaku svolení dát nelze a žádost je nenahrazuje. Nedostupného závoráře
      řeší rozkaz.'
  - text: >-
      Osobní vlak 17503 žádá o svolení z Olšinek do Vranětic. Víte o dvou okolnostech. První: předchozí vlak,
      jehož příjezd máte ohlášen, dosud stojí ve Vraněticích na koleji určené i pro 17503. Druhá: posledním
      hovorem odtud bylo vaše svolení k posunu na manipulační koleji; jeho doba už uplynula. Která z nich vám
      teď nedovoluje dát svolení ani s písemným rozkazem?
    key: b
    fact: Není ohlášeno ukončení posunu.
    articles: [511, 272]
    because: 'Čl. 511: uplynutí času nenahradí hlášení o konci posunu. Za předchozím vlakem lze jet s rozkazem.'
  - text: 'Osobní vlak 17503 žádá o svolení z Olšinek do Vranětic. Víte o dvou okolnostech. První: závorář na trati
      se nehlásí a nevíte, zda uzavře přejezd. Druhá: na vranětické samovratné výhybce, kterou vlak pojede proti
      hrotu, nesvítí návěst Jízda zajištěna. Která z nich vám teď nedovoluje dát svolení ani s písemným rozkazem?'
    key: c
    fact: Obě okolnosti se řeší rozkazem.
    articles: [551, 380]
    because: 'Čl. 551: přes přejezd nařídíte jízdu se zvýšenou opatrností, před výhybkou zastavení a ověření její
      polohy. Pak vlak jet smí.'
