# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s261-kde-hlasit-hned
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: Máte ohlašovací povinnost; celý vlak pokaždé zastavil a uvolnil zadní námezník. V Olšinkách máte klíče
      u sebe, ale protivlak právě vjíždí, ještě nezastavil a svůj námezník dosud neuvolnil. V Javorci je kolej za
      vámi v pořádku a průvodčí vám rádiem potvrdil, že klíče z minulé dopravny má u sebe. Kde už smíte ohlásit
      příjezd?
    key: a
    fact: V Olšinkách jen dosud nedojel protivlak, v Javorci má klíče ještě průvodčí.
    articles:
    - 419
    - 261
    because: 'Čl. 419: dokud průvodčí klíče strojvedoucímu neodevzdá, příjezd se hlásit nesmí. Čl. 261: s hlášením
      příjezdu se na protivlak nečeká.'
  - text: Máte ohlašovací povinnost; celý vlak pokaždé zastavil a uvolnil zadní námezník. V Olšinkách je kolej za
      vámi v pořádku a průvodčí vám rádiem potvrdil, že klíče z minulé dopravny má u sebe. V Javorci máte klíče
      u sebe, ale na samovratné výhybce za vámi se nerozsvítila návěst Jízda zajištěna. Kde už smíte ohlásit příjezd?
    key: b
    fact: V Olšinkách má klíče ještě průvodčí, v Javorci jen nesvítí návěst na výhybce.
    articles:
    - 419
    - 261
    because: 'Čl. 419: dokud průvodčí klíče strojvedoucímu neodevzdá, příjezd se hlásit nesmí. Čl. 261: závada návěsti
      na výhybce hlášení příjezdu neodkládá.'
  - text: Máte ohlašovací povinnost; celý vlak pokaždé zastavil a uvolnil zadní námezník. V Olšinkách máte klíče
      u sebe, ale na samovratné výhybce za vámi se nerozsvítila návěst Jízda zajištěna. V Javorci máte klíče u sebe,
      ale protivlak právě vjíždí, ještě nezastavil a svůj námezník dosud neuvolnil. Kde už smíte ohlásit příjezd?
    key: c
    fact: V Olšinkách jen nesvítí návěst na výhybce, v Javorci jen dosud nedojel protivlak.
    articles:
    - 261
    because: 'Čl. 261: závada návěsti na výhybce hlášení příjezdu neodkládá. Čl. 261: s hlášením příjezdu se na
      protivlak nečeká.'
- id: s272-kdy-rozkaz-za-vlakem
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: >-
      Žádáte o svolení do Vranětic na 1. kolej. Předchozí vlak tam ohlásil příjezd. V pondělí dostal svolení k
      odjezdu z 1. koleje na čas před čtvrthodinou; víc dispečer neví. Váš TJŘ o něm mlčí. V úterý dosud stojí přímo
      na 1. koleji, jak předpokládá GVD i poznámka o rozhledových poměrech pod vaším TJŘ. Kdy potřebujete ke svolení
      i písemný rozkaz?
    key: a
    fact: V pondělí není jisté, že uvolnil vaši kolej, v úterý máte poznámku pod TJŘ.
    articles:
    - 272
    - 271
    because: 'Čl. 272: bez poznámky pod TJŘ a bez jistoty, že předchozí vlak z vaší koleje odjel, je nutný rozkaz.
      Čl. 272: s poznámkou pod TJŘ o předchozím vlaku se další opatření nevyžaduje.'
  - text: >-
      Žádáte o svolení do Vranětic na 1. kolej. Předchozí vlak tam ohlásil příjezd. V pondělí dosud stojí podle GVD
      na 2. koleji a v husté mlze z něj vystupují cestující. Poznámku pod TJŘ nemáte. V úterý dostal svolení k
      odjezdu z 1. koleje na čas před čtvrthodinou; víc dispečer neví. Váš TJŘ o něm mlčí. Kdy potřebujete ke
      svolení i písemný rozkaz?
    key: b
    fact: V pondělí stojí na jiné koleji, v úterý není jisté, že uvolnil vaši kolej.
    articles:
    - 272
    because: 'Čl. 272: bez poznámky pod TJŘ a bez jistoty, že předchozí vlak z vaší koleje odjel, je nutný rozkaz.
      Čl. 272: má-li následný vlak jinou vjezdovou kolej, stačí svolení.'
  - text: >-
      Žádáte o svolení do Vranětic na 1. kolej. Předchozí vlak tam ohlásil příjezd. V pondělí dosud stojí přímo na
      1. koleji, jak předpokládá GVD i poznámka o rozhledových poměrech pod vaším TJŘ. V úterý dosud stojí podle GVD
      na 2. koleji a v husté mlze z něj vystupují cestující. Poznámku pod TJŘ nemáte. Kdy potřebujete ke svolení i
      písemný rozkaz?
    key: c
    fact: V pondělí máte poznámku pod TJŘ, v úterý stojí na jiné koleji.
    articles:
    - 272
    - 271
    because: 'Čl. 272: s poznámkou pod TJŘ o předchozím vlaku se další opatření nevyžaduje. Čl. 272: má-li následný
      vlak jinou vjezdovou kolej, stačí svolení.'
- id: s266-zadost-v-rozmezi
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Máte dlouhý pobyt, příjezd jste ohlásili, nekřižujete a odjedete včas. V Olšinkách voláte devět minut
      před odjezdem, když se ještě nakládá a průvodčí není u vlaku. V Javorci voláte půl minuty před odjezdem, hned
      jak skončil nástup a vlak je připraven. Kde žádáte o svolení k odjezdu v době, kterou D3 stanoví?
    key: a
    fact: V Olšinkách voláte devět minut předem, v Javorci voláte půl minuty předem.
    articles:
    - 266
    because: 'Čl. 266: žádá se nejdříve deset minut a nejpozději minutu před odjezdem; devět minut vyhovuje. Čl.
      266: půl minuty před odjezdem je méně než stanovená jedna minuta.'
  - text: Máte dlouhý pobyt, příjezd jste ohlásili, nekřižujete a odjedete včas. V Olšinkách voláte dvanáct minut
      před odjezdem, když je vlak připraven a oddíl volný. V Javorci voláte devět minut před odjezdem, když se ještě
      nakládá a průvodčí není u vlaku. Kde žádáte o svolení k odjezdu v době, kterou D3 stanoví?
    key: b
    fact: V Olšinkách voláte dvanáct minut předem, v Javorci voláte devět minut předem.
    articles:
    - 266
    because: 'Čl. 266: žádá se nejdříve deset minut a nejpozději minutu před odjezdem; devět minut vyhovuje. Čl.
      266: dvanáct minut před odjezdem je více než dovolených deset.'
  - text: Máte dlouhý pobyt, příjezd jste ohlásili, nekřižujete a odjedete včas. V Olšinkách voláte půl minuty před
      odjezdem, hned jak skončil nástup a vlak je připraven. V Javorci voláte dvanáct minut před odjezdem, když
      je vlak připraven a oddíl volný. Kde žádáte o svolení k odjezdu v době, kterou D3 stanoví?
    key: c
    fact: V Olšinkách voláte půl minuty předem, v Javorci voláte dvanáct minut předem.
    articles:
    - 266
    because: 'Čl. 266: půl minuty před odjezdem je méně než stanovená jedna minuta. Čl. 266: dvanáct minut před
      odjezdem je více než dovolených deset.'
- id: s263-jedine-svoleni
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: >-
      Stojíte s vlakem ve Vraněticích a v TJŘ máte všude ohlašovací povinnost. Jiný vlak na trati není. V pondělí
      pojedete na širou trať do km 14,2, tři hodiny tam budete skládat dřevo a za tmy se vrátíte. V úterý pojedete
      do sousední Studené Lhotky a po dvou minutách se s toutéž jednotkou vrátíte. Kdy vám na celou jízdu stačí
      jediné svolení?
    key: a
    fact: V pondělí jedete na širou trať a zpět, v úterý obracíte v dopravně s ohlašovací povinností.
    articles:
    - 265
    - 263
    because: 'Čl. 265: jízdu do kilometru na trati i návrat lze dovolit jedním svolením. Čl. 263: v dopravně s ohlašovací
      povinností svolení končí a k návratu je třeba nové.'
  - text: >-
      Stojíte s vlakem ve Vraněticích a v TJŘ máte všude ohlašovací povinnost. Jiný vlak na trati není. V pondělí
      pojedete bez cestujících stále jedním směrem přes Studenou Lhotku do Javorce. V úterý pojedete na širou trať
      do km 14,2, tři hodiny tam budete skládat dřevo a za tmy se vrátíte. Kdy vám na celou jízdu stačí jediné
      svolení?
    key: b
    fact: V pondělí jedete přes dopravnu s ohlašovací povinností, v úterý jedete na širou trať a zpět.
    articles:
    - 265
    - 263
    because: 'Čl. 265: jízdu do kilometru na trati i návrat lze dovolit jedním svolením. Čl. 263: svolení sahá jen
      k nejbližší dopravně s ohlašovací povinností.'
  - text: Stojíte s vlakem ve Vraněticích a v TJŘ máte všude ohlašovací povinnost. Jiný vlak na trati není. V pondělí
      pojedete do sousední Studené Lhotky a po dvou minutách se s toutéž jednotkou vrátíte. V úterý pojedete bez
      cestujících stále jedním směrem přes Studenou Lhotku do Javorce. Kdy vám na celou jízdu stačí jediné svolení?
    key: c
    fact: V pondělí obracíte v dopravně s ohlašovací povinností, v úterý jedete přes dopravnu s ohlašovací povinností.
    articles:
    - 263
    because: 'Čl. 263: v dopravně s ohlašovací povinností svolení končí a k návratu je třeba nové. Čl. 263: svolení
      sahá jen k nejbližší dopravně s ohlašovací povinností.'
- id: s264-zneni-zadosti
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: 'Stojíte v Olšinkách, příjezd je ohlášen a voláte dispečerovi. V pondělí řeknete: „Může odjet vlak 17503
      v 9.30 z Olšinek do Vranětic? Novák.“ V úterý řeknete: „Vlak 17503 žádá svolení k odjezdu z Olšinek do Vranětic
      v 9.30. Novák.“ Kdy jste o svolení požádali předepsaným zněním?'
    key: a
    fact: V pondělí zazněla předepsaná otázka, v úterý žádost nebyla otázkou.
    articles:
    - 264
    because: 'Čl. 264: žádost je otázka „Může odjet vlak…“ s číslem vlaku, časem, oběma místy a příjmením. Čl. 264:
      oznamovací věta „žádá svolení“ předepsaným zněním není.'
  - text: 'Stojíte v Olšinkách, příjezd je ohlášen a voláte dispečerovi. V pondělí řeknete: „Je volno pro vlak 17503
      z Olšinek do Vranětic s odjezdem v 9.30? Novák.“ V úterý řeknete: „Může odjet vlak 17503 v 9.30 z Olšinek
      do Vranětic? Novák.“ Kdy jste o svolení požádali předepsaným zněním?'
    key: b
    fact: V pondělí zazněl dotaz na volnost, v úterý zazněla předepsaná otázka.
    articles:
    - 264
    because: 'Čl. 264: žádost je otázka „Může odjet vlak…“ s číslem vlaku, časem, oběma místy a příjmením. Čl. 264:
      dotaz, zda je volno, předepsaným zněním není.'
  - text: 'Stojíte v Olšinkách, příjezd je ohlášen a voláte dispečerovi. V pondělí řeknete: „Vlak 17503 žádá svolení
      k odjezdu z Olšinek do Vranětic v 9.30. Novák.“ V úterý řeknete: „Je volno pro vlak 17503 z Olšinek do Vranětic
      s odjezdem v 9.30? Novák.“ Kdy jste o svolení požádali předepsaným zněním?'
    key: c
    fact: V pondělí žádost nebyla otázkou, v úterý zazněl dotaz na volnost.
    articles:
    - 264
    because: 'Čl. 264: oznamovací věta „žádá svolení“ předepsaným zněním není. Čl. 264: dotaz, zda je volno, předepsaným
      zněním není.'
