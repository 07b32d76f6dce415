# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d430-koho-zpravit
  seats: [dispatcher]
  options:
    a: Strojvedoucí obou vlaků.
    b: Jen strojvedoucího vlaku 17505.
    c: Ani jednoho ze strojvedoucích.
  cases:
  - text: >-
      Ve Vraněticích mimořádně stojí na 2. dopravní koleji jeden odstavený vůz. Během té doby tam vjede vlak
      17505 na tutéž kolej a vlak 17507 na volnou 1. kolej. PND3 dovoluje vjezdy vlaků na všechny tři koleje.
      Koho musíte rozkazem zpravit o obsazení koleje nebo o vjezdu na obsazenou kolej?
    key: a
    fact: Dopravní kolej obsazuje odstavený vůz.
    articles: [430]
    because: >-
      Čl. 430: o obsazení dopravní koleje se zpravují všechny vlaky, ať jedou na kteroukoli kolej.
  - text: >-
      Ve Vraněticích mimořádně stojí na 2. dopravní koleji vlak 87502, který čeká na další jízdu. Během té
      doby tam vjede vlak 17505 na tutéž kolej a vlak 17507 na volnou 1. kolej. PND3 dovoluje vjezdy vlaků na
      všechny tři koleje. Koho musíte rozkazem zpravit o obsazení koleje nebo o vjezdu na obsazenou kolej?
    key: b
    fact: Dopravní kolej obsazuje jiný vlak.
    articles: [430, 433]
    because: >-
      Čl. 430: na obsazení jiným vlakem se zpravování všech vlaků nevztahuje. Rozkaz podle čl. 433 dostane jen
      ten, kdo na obsazenou kolej vjede.
  - text: >-
      Ve Vraněticích mimořádně stojí na 3. manipulační koleji šest odstavených vozů. Během té doby tam vjede
      vlak 17505 na tutéž kolej a vlak 17507 na volnou 1. kolej. PND3 dovoluje vjezdy vlaků na všechny tři
      koleje. Koho musíte rozkazem zpravit o obsazení koleje nebo o vjezdu na obsazenou kolej?
    key: c
    fact: Vozy stojí na manipulační koleji.
    articles: [435, 430]
    because: >-
      Čl. 435: vjezd na manipulační kolej dovolený v PND3 se vždy bere jako vjezd na obsazenou kolej a
      nezpravuje se o něm. Čl. 430 platí jen pro dopravní koleje.
- id: d433-kde-zpravit
  seats: [dispatcher]
  options:
    a: Rozkazem už v Kamenném Brodě.
    b: Rozkazem až ve Vraněticích.
    c: Nikde, rozkaz se o tom nedává.
  cases:
  - text: >-
      Vlak 17502 ještě stojí v přilehlé stanici Kamenný Brod. Pojede přes Javorec, Studenou Lhotku a Vranětice
      do Olšinek a všude má ohlašovací povinnost. Už teď víte, že mezi Vraněticemi a Olšinkami má poruchu PZS
      bez přejezdníku. Kde ho o této okolnosti podle D3 zpravíte?
    key: a
    fact: Jde o poruchu PZS bez přejezdníku.
    articles: [90]
    because: >-
      Čl. 90: o poruše se zpravuje v poslední stanici před přejezdem; v dopravně D3 jen tehdy, když to ve
      stanici nejde.
  - text: >-
      Vlak 17502 ještě stojí v přilehlé stanici Kamenný Brod. Pojede přes Javorec, Studenou Lhotku a Vranětice
      do Olšinek a všude má ohlašovací povinnost. Už teď víte, že na jeho koleji v Olšinkách budou mimořádně
      stát vozy a vjede k nim. Kde ho o této okolnosti podle D3 zpravíte?
    key: b
    fact: Jde o mimořádný vjezd na obsazenou kolej.
    articles: [433]
    because: >-
      Čl. 433: zpravuje se v poslední dopravně D3 s ohlašovací povinností; ve stanici jen tehdy, je-li blíže.
  - text: >-
      Vlak 17502 ještě stojí v přilehlé stanici Kamenný Brod. Pojede přes Javorec, Studenou Lhotku a Vranětice
      do Olšinek a všude má ohlašovací povinnost. Už teď víte, že dopravní kolej, kterou mu v Olšinkách
      mimořádně určujete, končí zarážedlem. Kde ho o této okolnosti podle D3 zpravíte?
    key: c
    fact: Jde o vjezd na kusou kolej.
    articles: [436]
    because: >-
      Čl. 436: kusé koleje uvádí PND3. O tom, že je kolej kusá, se nezpravuje ani při mimořádném vjezdu.
- id: d434-zneni-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: „V Javorci pojedete na kolej obsazenou vozidly - současné vjezdy“
    b: „V Javorci pojedete na kolej obsazenou vozidly“
    c: Žádnou větu o obsazené koleji.
  cases:
  - text: >-
      Vlaky 17503 a 17504 musíte mimořádně přijmout v Javorci na tutéž, dosud prázdnou kolej. Oba budou na
      cestě zároveň; 17504 dorazí k dopravně o čtyři minuty dříve. PND3 tam současné vjezdy neomezuje a značku
      lichoběžníkové tabulky nemá v TJŘ nikdo. Pořadí neměníte. Kterou větu dostane v rozkaze vlak 17504?
    key: a
    fact: Současné vjezdy zakázány nejsou.
    articles: [434]
    because: >-
      Čl. 434: větu o současných vjezdech dostanou strojvedoucí obou vlaků, tedy i ten, který má dorazit
      dříve.
  - text: >-
      Vlaky 17503 a 17504 musíte mimořádně přijmout v Javorci na tutéž, dosud prázdnou kolej. Oba budou na
      cestě zároveň; 17504 dorazí k dopravně o minutu dříve. PND3 tam současné vjezdy zakazuje a značku
      lichoběžníkové tabulky má v TJŘ 17504. Pořadí neměníte. Kterou větu dostane v rozkaze vlak 17504?
    key: b
    fact: Vlak 17504 je vlakem druhým.
    articles: [433, 394, 434]
    because: >-
      Čl. 433: vlak druhý vjede až po prvním, tedy na obsazenou kolej. Současné vjezdy podle čl. 434 tu možné
      nejsou.
  - text: >-
      Vlaky 17503 a 17504 musíte mimořádně přijmout v Javorci na tutéž, dosud prázdnou kolej. Oba budou na
      cestě zároveň; 17504 dorazí k dopravně o minutu později. PND3 tam současné vjezdy zakazuje a značku
      lichoběžníkové tabulky má v TJŘ 17503. Pořadí neměníte. Kterou větu dostane v rozkaze vlak 17504?
    key: c
    fact: Vlak 17504 je vlakem prvním.
    articles: [433, 394]
    because: >-
      Čl. 433: zpravuje se vlak, který na obsazenou kolej vjíždí. Vlak první vjede na prázdnou, protože druhý
      čeká u tabulky (čl. 394).
- id: d434-dva-posuny
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Smějí, a mé svolení k posunu nepotřebují.
    b: Smějí, ale jen s mým svolením k posunu.
    c: Nesmějí, ani s mým svolením k posunu.
  cases:
  - text: >-
      Strojvedoucí vlaků 17503 a 17504 mají všude ohlašovací povinnost a chtějí posunovat ve stejnou dobu. Oba
      mají rozkaz k současným vjezdům ve Vraněticích a od krajních výhybek pojedou posunem proti sobě na 1.
      kolej. Žádné další jízdy jste nedovolili a spojení funguje. Smějí takto posunovat oba zároveň?
    key: a
    fact: Posunem se dokončují současné vjezdy na stejnou kolej.
    articles: [434, 514]
    because: >-
      Čl. 434: od krajní výhybky se jede jako posun bez zvláštního souhlasu dispečera. Je to jediná výjimka ze
      zákazu posunu na více místech (čl. 514).
  - text: >-
      Strojvedoucí vlaků 17503 a 17504 mají všude ohlašovací povinnost a chtějí posunovat ve stejnou dobu. Oba
      už ohlásili příjezd, jeden do Olšinek, druhý do Javorce, a každý chce jen přejet na vedlejší kolej.
      Žádné další jízdy jste nedovolili a spojení funguje. Smějí takto posunovat oba zároveň?
    key: b
    fact: Každý posunuje v jiné dopravně.
    articles: [502]
    because: >-
      Čl. 502: posun v dopravně D3 vyžaduje svolení dispečera. Ve dvou různých dopravnách může probíhat
      zároveň.
  - text: >-
      Strojvedoucí vlaků 17503 a 17504 mají všude ohlašovací povinnost a chtějí posunovat ve stejnou dobu. Oba
      už ohlásili příjezd do Vranětic a každý chce na opačném zhlaví přejet na jinou kusou kolej; jejich cesty
      se nestýkají. Žádné další jízdy jste nedovolili a spojení funguje. Smějí takto posunovat oba zároveň?
    key: c
    fact: Oba chtějí po příjezdu posunovat v téže dopravně.
    articles: [514]
    because: >-
      Čl. 514: svolení má vždy jen jeden strojvedoucí a na více místech jedné dopravny se zároveň posunovat
      nesmí.
- id: d435-kdy-dovolit-vjezd
  seats: [dispatcher]
  options:
    a: Smím, i když to nezbytné není.
    b: Smím, ale jen v nezbytném případě.
    c: Nesmím, ani v nezbytném případě.
  cases:
  - text: >-
      Chcete dovolit PMD jízdu z Olšinek do Vranětic na 3. kolej. PND3 se o vjezdech na tamní 3. manipulační
      kolej nezmiňuje. Na té koleji stojí čtyři odstavené cisterny, obě dopravní koleje jsou prázdné. Oddíl je
      volný. Smíte takový vjezd dovolit?
    key: a
    fact: Na manipulační kolej jede PMD.
    articles: [537]
    because: >-
      Čl. 537: PMD smí na manipulační kolej vždy, i když je obsazena.
  - text: >-
      Chcete dovolit vlaku 17503 s cestujícími jízdu z Olšinek do Vranětic na 3. kolej. PND3 se o vjezdech na
      tamní 3. manipulační kolej nezmiňuje. Na té koleji stojí čtyři odstavené cisterny, obě dopravní koleje
      jsou prázdné. Oddíl je volný. Smíte takový vjezd dovolit?
    key: b
    fact: Na manipulační kolej jede vlak a PND3 to neupravuje.
    articles: [435]
    because: >-
      Čl. 435: kde vjezdy na manipulační kolej nedovoluje PND3, smí je dispečer vlaku mimořádně dovolit jen v
      nezbytných případech.
  - text: >-
      Chcete dovolit nákladnímu vlaku 87501 jízdu z Olšinek do Vranětic na volnou 1. dopravní kolej. PND3 se o
      vjezdech na tamní 3. manipulační kolej nezmiňuje. Na té koleji, za uzamčenou výkolejkou a mimo cestu
      vlaku, lokomotiva s vaším svolením posunuje se čtyřmi vozy. Oddíl je volný. Smíte takový vjezd dovolit?
    key: c
    fact: V dopravně je dovolen posun.
    articles: [503]
    because: >-
      Čl. 503: dokud je v dopravně dovolen posun, nesmí se do ní dovolit jízda na žádnou kolej.
- id: d435-co-k-urceni-koleje
  seats: [dispatcher]
  options:
    a: Nic dalšího.
    b: Že pojede na kolej obsazenou vozidly.
    c: Že má vjíždět se zřetelem na předchozí vlak podle rozhledových poměrů.
  cases:
  - text: >-
      Vlaku 17505 v Olšinkách měníte rozkazem vjezdovou kolej ve Vraněticích na 3. manipulační. PND3 na ni
      vjezdy vlaků dovoluje a pod TJŘ žádná poznámka není. Na koleji teď stojí vozy, které tam zanechal
      předchozí vlak 87501; ten už dojel do Javorce. Co musíte k určení koleje připsat?
    key: a
    fact: Nová kolej je manipulační.
    articles: [435]
    because: >-
      Čl. 435: vjezd na manipulační kolej dovolený v PND3 se vždy považuje za vjezd na obsazenou kolej, a
      proto se o tom nezpravuje.
  - text: >-
      Vlaku 17505 v Olšinkách měníte rozkazem vjezdovou kolej ve Vraněticích na 2. dopravní. PND3 na ni vjezdy
      vlaků dovoluje a pod TJŘ žádná poznámka není. Na koleji teď stojí dvě stě metrů za místem, kde 17505
      zastavuje, vůz, který tam zanechal předchozí vlak 87501; ten už dojel do Javorce. Co musíte k určení
      koleje připsat?
    key: b
    fact: Na dopravní koleji stojí odstavený vůz.
    articles: [433]
    because: >-
      Čl. 433: o mimořádném vjezdu na obsazenou dopravní kolej se vlak zpravuje rozkazem, ať vůz stojí
      kdekoli.
  - text: >-
      Vlaku 17505 v Olšinkách měníte rozkazem vjezdovou kolej ve Vraněticích na 2. dopravní. PND3 na ni vjezdy
      vlaků dovoluje a pod TJŘ žádná poznámka není. Na koleji teď stojí lokomotiva a vozy vlaku 87501; ten má
      svolení do Studené Lhotky s odjezdem osm minut před příjezdem 17505. Co musíte k určení koleje připsat?
    key: c
    fact: Na koleji je ještě předchozí vlak, který má odjet.
    articles: [272]
    because: >-
      Čl. 272: nemá-li dispečer jistotu, že předchozí vlak z téže koleje dopravnu opustil, nařídí vjezd se
      zřetelem na něj.
- id: d437-rozhledove-pomery
  seats: [dispatcher]
  options:
    a: Musí, a to i bez rozkazu.
    b: Musí, a já mu to musím nařídit rozkazem.
    c: Nemusí.
  cases:
  - text: >-
      Jste dirigující dispečer. Vlak 17505 žádá o svolení z Olšinek do Vranětic, kde má určenu kusou 2. dopravní
      kolej. V TJŘ nemá žádnou poznámku. Na 1. koleji nic nestojí. Předchozí vlak 17503 už ohlásil příjezd do
      Javorce. Musí 17505 vjíždět podle rozhledových poměrů?
    key: a
    fact: Vjezdová kolej je kusá.
    articles: [437, 436]
    because: >-
      Čl. 437: na kusou kolej se od lichoběžníkové tabulky jede podle rozhledových poměrů vždy. Zvlášť se o
      tom nezpravuje (čl. 436).
  - text: >-
      Jste dirigující dispečer. Vlak 17505 žádá o svolení z Olšinek do Vranětic, kde má určenu průjezdnou 2.
      dopravní kolej. V TJŘ nemá žádnou poznámku. Na 1. koleji nic nestojí. Předchozí vlak 17503 měl z 2. koleje
      před minutou odjet a od svolení se neozval. Musí 17505 vjíždět podle rozhledových poměrů?
    key: b
    fact: Není jisté, že předchozí vlak z téže koleje odjel.
    articles: [272]
    because: >-
      Čl. 272: bez jistoty, že předchozí vlak dopravnu opustil, smí následný jet jen s rozkazem k vjezdu podle
      rozhledových poměrů.
  - text: >-
      Jste dirigující dispečer. Vlak 17505 žádá o svolení z Olšinek do Vranětic, kde má určenu průjezdnou 2.
      dopravní kolej. V TJŘ nemá žádnou poznámku. Na 1. koleji jsou mimořádně odstaveny cisterny s benzinem, o
      kterých ho právě zpravujete rozkazem. Předchozí vlak 17503 už ohlásil příjezd do Javorce. Musí 17505
      vjíždět podle rozhledových poměrů?
    key: c
    fact: Obsazena je jen sousední kolej.
    articles: [437, 430]
    because: >-
      Čl. 437: rozhledové poměry platí pro vjezd na obsazenou, manipulační nebo kusou kolej. O vozech na jiné
      koleji se jen zpravuje (čl. 430).
- id: d438-kdy-nejpozdeji-zpravit
  seats: [dispatcher]
  options:
    a: Před odjezdem z Javorce, později už ne.
    b: Stačí to i cestou, až zastaví před vjezdem.
    c: Zpravovat ho o tom nemusím.
  cases:
  - text: >-
      V Javorci stojí nákladní vlak 87502 a strojvedoucí se vám odtud hlásí. Pojede do sousední dopravny D3
      Studená Lhotka, kde bude nutné ho mimořádně přijmout na dopravní kolej obsazenou vozidly. Rádiové
      spojení je po celé trati. Kdy nejpozději musí být o takovém vjezdu zpraven?
    key: a
    fact: Vlak vjede na obsazenou kolej v dopravně D3.
    articles: [433]
    because: >-
      Čl. 433: rozkaz se dává v poslední dopravně s ohlašovací povinností. Zpravení až u lichoběžníkové
      tabulky D3 nezná.
  - text: >-
      V Javorci stojí osobní vlak 17503 a strojvedoucí se vám odtud hlásí. Pojede do sousední přilehlé stanice
      Kamenný Brod, kde bude nutné ho mimořádně přijmout na dopravní kolej obsazenou vozidly. Rádiové spojení
      je po celé trati. Kdy nejpozději musí být o takovém vjezdu zpraven?
    key: b
    fact: Vlak vjede na obsazenou kolej ve stanici.
    articles: [438]
    because: >-
      Čl. 438: o vjezdu na obsazenou kolej ve stanici lze vlak zpravit také až u jejího vjezdového návěstidla.
  - text: >-
      V Javorci stojí lokomotiva s pěti vozy jako PMD a strojvedoucí se vám odtud hlásí. Pojede do sousední
      dopravny D3 Studená Lhotka, kde bude nutné ho mimořádně přijmout na dopravní kolej obsazenou vozidly.
      Rádiové spojení je po celé trati. Kdy nejpozději musí být o takovém vjezdu zpraven?
    key: c
    fact: Na obsazenou kolej jede PMD.
    articles: [537]
    because: >-
      Čl. 537: PMD smí na kolej obsazenou vozidly vjet bez zpravení rozkazem.
