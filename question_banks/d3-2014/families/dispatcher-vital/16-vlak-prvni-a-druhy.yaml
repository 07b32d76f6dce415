# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d396-co-nahradi-zastaveni
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Jen po prvním., b: Jen po druhém., c: Po žádném z nich.}
  cases:
  - text: 'Vlak druhý 17504 se blíží k Javorci, kde je pro něj vše připraveno. Hovory se nahrávají a PND3 o pokynech
      k vjezdu nic nestanoví. Nabízejí se dva způsoby. První: průvodčí vlaku prvního mu viditelně dá ruční návěst
      Souhlas k posunu. Druhý: vy mu rádiem vyřídíte pokyn strojvedoucího vlaku prvního k vjezdu. Po kterém z nich
      nemusí zastavit před lichoběžníkovou tabulkou?'
    key: a
    fact: Člen doprovodu vlaku prvního dává Souhlas k posunu.
    articles: [396]
    because: 'Čl. 396: Souhlas k posunu od doprovodu vlaku prvního stačí. Přes dispečera lze pokyn předat, jen stanoví-li
      to PND3.'
  - text: 'Vlak druhý 17504 se blíží k Javorci, kde je pro něj vše připraveno. Hovory se nahrávají a PND3 o pokynech
      k vjezdu nic nestanoví. Nabízejí se dva způsoby. První: vy mu jako dirigující dispečer dáte rádiem vlastní
      souhlas k vjezdu. Druhý: strojvedoucí vlaku prvního mu dá pokyn přímo, bez vašeho vědomí. Po kterém z nich
      nemusí zastavit před lichoběžníkovou tabulkou?'
    key: b
    fact: Pokyn dává přímo strojvedoucí vlaku prvního.
    articles: [396, 400]
    because: 'Čl. 396: návěst lze nahradit přímým pokynem od vlaku prvního. Dispečer může povinnost zastavit zrušit
      jen písemným rozkazem.'
  - text: 'Vlak druhý 17504 se blíží k Javorci, kde je pro něj vše připraveno. Hovory se nahrávají a PND3 o pokynech
      k vjezdu nic nestanoví. Nabízejí se dva způsoby. První: vy mu rádiem doslova vyřídíte pokyn strojvedoucího
      vlaku prvního k vjezdu. Druhý: vy mu po ověření volnosti koleje dáte rádiem vlastní souhlas k vjezdu. Po kterém
      z nich nemusí zastavit před lichoběžníkovou tabulkou?'
    key: c
    fact: Oba pokyny by dával rádiem dispečer.
    articles: [396, 400]
    because: 'Čl. 396: bez opory v PND3 dispečer pokyn nezprostředkuje a sám ruší povinnost zastavit jen písemným
      rozkazem.'
- id: d398-kdo-prevezme-povinnosti
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Strojvedoucí vlaku 87501., b: Strojvedoucí vlaku 17504., c: Strojvedoucí vlaku 17505.}
  cases:
  - text: Z Javorce, kde jsou současné vjezdy zakázány, odjel vlak první. Zůstaly tam nákladní vlak 87501 (pobyt
      9.02-9.25) a osobní vlaky 17504 (9.08-9.50) a 17505 (9.14-9.30). Strojvedoucímu vlaku 17504 jste rádiem řekli,
      ať jeho povinnosti převezme, protože zůstává nejdéle. Kdo má teď povinnosti strojvedoucího vlaku prvního?
    key: a
    fact: Nejdříve dojel vlak 87501 a rozkaz vydán nebyl.
    articles: [398]
    because: 'Čl. 398: povinnosti přecházejí na vlak, který ze zbylých dojel nejdříve. Jinak je lze určit jen písemným
      rozkazem.'
  - text: Z Javorce, kde jsou současné vjezdy zakázány, odjel vlak první. Zůstaly tam nákladní vlak 87501 (pobyt
      9.08-9.50) a osobní vlaky 17504 (9.02-9.25) a 17505 (9.14-9.30). Strojvedoucí vlaku 87501 vám rádiem nabídl,
      že jeho povinnosti převezme, a vy jste souhlasili. Kdo má teď povinnosti strojvedoucího vlaku prvního?
    key: b
    fact: Nejdříve dojel vlak 17504 a rozkaz vydán nebyl.
    articles: [398]
    because: 'Čl. 398: ústní dohoda nestačí. Bez písemného rozkazu přecházejí povinnosti na vlak, který ze zbylých
      dojel nejdříve.'
  - text: Z Javorce, kde jsou současné vjezdy zakázány, odjel vlak první. Zůstaly tam nákladní vlak 87501 (pobyt
      9.02-9.50) a osobní vlaky 17504 (9.08-9.30) a 17505 (9.14-9.25). Strojvedoucímu vlaku 17505 jste jeho povinnosti nadiktovali
      do rozkazu PvD3, ostatním jste nic neřekli. Kdo má teď povinnosti strojvedoucího vlaku prvního?
    key: c
    fact: Povinnosti určil písemný rozkaz.
    articles: [398]
    because: 'Čl. 398: písemný rozkaz má přednost před pořadím příjezdů. Ostatní vyrozumí určený strojvedoucí sám.'
- id: d400-odkud-se-to-dozvi
  seats: [dispatcher]
  options: {a: Z mého písemného rozkazu., b: Z PND3., c: Z poznámky pod svým TJŘ.}
  cases:
  - text: Připravujete jízdu pravidelného vlaku 17503 do dopravny D3 Javorec a ověřujete, co všechno musí jeho strojvedoucí
      vědět. Jezdí tam jako vlak druhý kvůli vlaku 17504, který podle GVD o nedělích nejede. Je neděle. Odkud se
      má podle D3 dozvědět, že nemusí zastavit před lichoběžníkovou tabulkou?
    key: a
    fact: Křižující vlak v tento den pravidelně nejede.
    articles: [400]
    because: 'Čl. 400: značka v TJŘ platí i ve dnech, kdy protivlak nejede. Povinnost zastavit ruší pokaždé dispečer
      rozkazem.'
  - text: >-
      Připravujete jízdu pravidelného vlaku 17503 do dopravny D3 Javorec a ověřujete, co všechno musí jeho
      strojvedoucí vědět. Dnes mu tam písemným rozkazem měníte vjezd na 3. dopravní kolej. Ještě nikdy na ni
      nejel a přijede za tmy. Odkud se má podle D3 dozvědět, že tato kolej končí zarážedlem?
    key: b
    fact: Určená dopravní kolej je kusá.
    articles: [436]
    because: 'Čl. 436: kusé dopravní koleje uvádí PND3. Zvlášť se o nich nezpravuje ani při mimořádném vjezdu.'
  - text: Připravujete jízdu pravidelného vlaku 17503 do dopravny D3 Javorec a ověřujete, co všechno musí jeho strojvedoucí
      vědět. Vjíždí tam na 1. kolej a podle GVD se pak souprava každý den přestavuje. Odkud se má podle D3 dozvědět,
      že odjede ze 2. koleje?
    key: c
    fact: Odjezdová kolej se pravidelně liší od vjezdové.
    articles: [345]
    because: 'Čl. 345: ve sloupci Kolej je jen vjezdová kolej s odkazem, odjezdová je v poznámce pod TJŘ.'
- id: d403-u-ktereho-setkani-poradi
  seats: [dispatcher]
  options: {a: Jen v první situaci., b: Jen ve druhé situaci., c: V žádné z nich.}
  cases:
  - text: 'PND3 zakazuje současné vjezdy jen v Javorci. Mimořádný vlak, jehož TJŘ pořadí vjezdů neřeší, čekají dvě
      situace. První: v Javorci dostihne vlak téhož směru, který tam čeká už půl hodiny na jiné koleji. Druhá: v
      Olšinkách s ručními výhybkami křižuje s osobním vlakem, oba vjedou v téže minutě. Kdy mu musíte rozkazem určit
      pořadí vjezdů?'
    key: a
    fact: V Javorci dojde k dostižení.
    articles: [403, 369]
    because: 'Čl. 403: při zákazu současných vjezdů se pořadí určuje i pro dostižení. V Olšinkách smějí vlaky vjet
      zároveň.'
  - text: 'PND3 zakazuje současné vjezdy jen v Javorci. Mimořádný vlak, jehož TJŘ pořadí vjezdů neřeší, čekají dvě
      situace. První: ve Vraněticích nezbytně vjede současně s protivlakem na tutéž kolej. Druhá: v Javorci ho na
      jiné koleji předjede vlak, který dorazí o čtyřicet minut později. Kdy mu musíte rozkazem určit pořadí vjezdů?'
    key: b
    fact: V Javorci dojde k předjíždění.
    articles: [403, 434]
    because: 'Čl. 403: v Javorci se pořadí určuje i pro předjíždění. Při současných vjezdech na stejnou kolej se
      vlaky zpravují o obsazené koleji, ne o pořadí.'
  - text: >-
      PND3 zakazuje současné vjezdy jen v Javorci. Mimořádný vlak, jehož TJŘ pořadí vjezdů neřeší, čekají dvě
      situace. První: v Olšinkách s ručními výhybkami křižuje s osobním vlakem v téže minutě. Druhá: v Javorci
      stojí souprava výchozího protivlaku, který odjede půl hodiny po jeho příjezdu; strojvedoucí protivlaku
      nastupuje čtvrt hodiny před odjezdem. Kdy mu musíte rozkazem určit pořadí vjezdů?
    key: c
    fact: Strojvedoucí v Javorci nastoupí službu až po příjezdu mimořádného vlaku.
    articles: [399, 401, 369]
    because: >-
      Čl. 399: dokud strojvedoucí výchozího vlaku nenastoupil službu, není přijíždějící vlak vlakem druhým. V
      Olšinkách se pořadí neurčuje.
- id: d404-odkdy-bez-pokynu
  seats: [dispatcher]
  options: {a: Od 9.15., b: Od 9.20., c: Bez pokynu vůbec ne.}
  cases:
  - text: Vlak druhý 17504 zastavil před lichoběžníkovou tabulkou Javorce v 9.10; podle TJŘ má příjezd v 9.10. Vlak
      první má určenou jinou kolej a jeho doprovod se neozývá. Do vjezdového zhlaví ústí jediná traťová kolej a
      je hustá mlha. Odhadujete zpoždění. Odkdy smí vlak 17504 sám pokračovat ke krajní výhybce?
    key: a
    fact: Vlak zastavil v 9.10 a obě podmínky jsou splněny.
    articles: [404]
    because: 'Čl. 404: po pěti minutách bez pokynu smí vlak druhý pokračovat, má-li jinou kolej a do zhlaví ústí
      jediná traťová kolej.'
  - text: Vlak druhý 17504 zastavil před lichoběžníkovou tabulkou Javorce v 9.15; podle TJŘ má příjezd v 9.10. Vlak
      první má určenou jinou kolej a jeho doprovod se neozývá. Do vjezdového zhlaví ústí jediná traťová kolej a
      je tma. Odhadujete zpoždění. Odkdy smí vlak 17504 sám pokračovat ke krajní výhybce?
    key: b
    fact: Vlak zastavil v 9.15 a obě podmínky jsou splněny.
    articles: [404]
    because: 'Čl. 404: pět minut se čeká po zastavení u tabulky, čas příjezdu v TJŘ nerozhoduje.'
  - text: Vlak druhý 17504 zastavil před lichoběžníkovou tabulkou Javorce v 9.10; podle TJŘ má příjezd v 9.15. Vlak
      první má určenou jinou kolej a jeho doprovod se neozývá. Do vjezdového zhlaví ústí i odbočná trať, po které
      dnes nic nejede, a je dobrá viditelnost. Odhadujete zpoždění. Odkdy smí vlak 17504 sám pokračovat ke krajní
      výhybce?
    key: c
    fact: Do vjezdového zhlaví ústí dvě traťové koleje.
    articles: [404]
    because: 'Čl. 404: jízda bez pokynu je dovolena jen tam, kde do vjezdového zhlaví ústí jediná traťová kolej.'
- id: d418-u-koho-maji-byt-klice
  seats: [dispatcher]
  options: {a: Musí je mít průvodčí., b: Smí je mít kterýkoli z obou., c: Musí je mít strojvedoucí.}
  cases:
  - text: Vlak 17503 jede z Olšinek do dopravny D3 Vranětice. Výhybku pro odjezd, pojížděnou proti hrotu, obsluhuje
      v Olšinkách z příkazu strojvedoucího průvodčí. Strojvedoucí se vás ptá na klíče od jejího zámku. Co o nich
      platí ve chvíli, kdy má vlak dostat pokyn k jízdě na olšinecké záhlaví?
    key: a
    fact: Vlak má teprve dostat pokyn k jízdě přes výhybku.
    articles: [418]
    because: 'Čl. 418: před pokynem k jízdě musí mít klíče u sebe ten, kdo výhybky přestavoval.'
  - text: Vlak 17503 jede z Olšinek do dopravny D3 Vranětice. Výhybku pro odjezd, pojížděnou proti hrotu, obsluhuje
      v Olšinkách z příkazu strojvedoucího průvodčí. Strojvedoucí se vás ptá na klíče od jejího zámku. Co o nich
      platí ve chvíli, kdy už vlak jede po širé trati k Vraněticím?
    key: b
    fact: Vlak jede do příští dopravny.
    articles: [419]
    because: 'Čl. 419: člen doprovodu si smí hlavní klíče ponechat nejdéle do příští dopravny, kde vlak zastaví.'
  - text: Vlak 17503 jede z Olšinek do dopravny D3 Vranětice. Výhybku pro odjezd, pojížděnou proti hrotu, obsluhuje
      v Olšinkách z příkazu strojvedoucího průvodčí. Strojvedoucí se vás ptá na klíče od jejího zámku. Co o nich
      platí ve chvíli, kdy vám má být ohlášen příjezd do Vranětic, odkud vlak za minutu pokračuje?
    key: c
    fact: Má se hlásit příjezd.
    articles: [419]
    because: 'Čl. 419: příjezd smí strojvedoucí ohlásit až po převzetí klíčů.'
