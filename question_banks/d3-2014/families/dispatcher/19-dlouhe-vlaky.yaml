# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d474-s-kym-projednat
  seats: [dispatcher]
  options:
    a: Jen se mnou.
    b: Se mnou i s přednostou dirigující stanice.
    c: S nikým.
  cases:
  - text: >-
      Jste dirigující dispečer. Dopravce chystá vlak 87501 o délce 230 m. Jeho nejkratší vjezdová kolej, ve
      Vraněticích, měří 220 m, sousední kolej 300 m. Vlak tam s nikým nekřižuje. PND3 podmínky pro dlouhé vlaky
      stanoví a vlak je splňuje. Stejně dlouhý vlak tudy jezdí každý týden. S kým musí dopravce kvůli délce
      vlaku jednat?
    key: a
    fact: Vlak je dlouhý a PND3 podmínky stanoví.
    articles: [474, 18]
    because: >-
      Čl. 474: vlastní jízda dlouhého vlaku se s dispečerem projednává vždy, i když podmínky stanoví PND3.
  - text: >-
      Jste dirigující dispečer. Dopravce chystá vlak 87501 o délce 230 m. Jeho nejkratší vjezdová kolej, ve
      Vraněticích, měří 220 m, sousední kolej 300 m. Vlak tam s nikým nekřižuje. PND3 podmínky pro dlouhé vlaky
      nestanoví, jejich jízdu ale nezakazuje. Tak dlouhý vlak tudy ještě nejel. S kým musí dopravce kvůli délce
      vlaku jednat?
    key: b
    fact: Vlak je dlouhý a PND3 podmínky nestanoví.
    articles: [474, 18]
    because: >-
      Čl. 474: podmínky chybějící v PND3 se předem projednají s přednostou, vlastní jízda pak s dispečerem.
  - text: >-
      Jste dirigující dispečer. Dopravce chystá vlak 87501 o délce 290 m. Jeho nejkratší vjezdová kolej, ve
      Vraněticích, měří 300 m, sousední kolej 220 m. Vlak tam křižuje s osobním vlakem. PND3 podmínky pro dlouhé
      vlaky nestanoví, jejich jízdu ale nezakazuje. Tak dlouhý vlak tudy ještě nejel. S kým musí dopravce kvůli
      délce vlaku jednat?
    key: c
    fact: Vlak se na svou vjezdovou kolej vejde.
    articles: [18, 474]
    because: >-
      Čl. 18: rozhoduje délka vlastní vjezdové koleje. Vlak tedy dlouhý není a čl. 474 se na něj nevztahuje.
- id: d478-prijezd-dlouheho-vlaku
  seats: [dispatcher]
  options:
    a: Ohlásí ho hned z Vranětic.
    b: Ohlásí ho výslovně až ze Studené Lhotky.
    c: Neohlásí ho; odvodím si ho z jiného hlášení.
  cases:
  - text: >-
      Dlouhý vlak 87501 má ohlašovací povinnost ve Vraněticích i v následující Studené Lhotce a nikde
      nekřižuje. Ve Vraněticích zůstane jeho konec na vjezdových výhybkách, ve Studené Lhotce na širé trati.
      Jak se od strojvedoucího dozvíte příjezd do Vranětic?
    key: a
    fact: Ve Vraněticích je konec vlaku za lichoběžníkovou tabulkou.
    articles: [477]
    because: >-
      Čl. 477: je-li konec v obvodu dopravny, příjezd se hlásí hned, s dodatkem o obsazeném vjezdovém zhlaví.
  - text: >-
      Dlouhý vlak 87501 má ohlašovací povinnost ve Vraněticích i v následující Studené Lhotce a nikde
      nekřižuje. Ve Vraněticích zůstane jeho konec na širé trati, ve Studené Lhotce také na širé trati. Jak se
      od strojvedoucího dozvíte příjezd do Vranětic?
    key: b
    fact: Konec vlaku zůstane na trati v obou dopravnách.
    articles: [478, 477]
    because: >-
      Čl. 478: nemůže-li ohlásit příjezd ani do následující dopravny, ohlásí z ní výslovně příjezd do
      předchozí.
  - text: >-
      Dlouhý vlak 87501 má ohlašovací povinnost ve Vraněticích i v následující Studené Lhotce a nikde
      nekřižuje. Ve Vraněticích zůstane jeho konec na širé trati, ve Studené Lhotce na vjezdových výhybkách.
      Jak se od strojvedoucího dozvíte příjezd do Vranětic?
    key: c
    fact: Do následující dopravny příjezd ohlásit může.
    articles: [478, 477]
    because: >-
      Čl. 478: hlášení příjezdu do následující dopravny platí i za příjezd do předchozí.
- id: d480-svoleni-u-dlouheho-vlaku
  seats: [dispatcher]
  options:
    a: Hned, na další hlášení čekat nemusím.
    b: Až po dalším hlášení strojvedoucího vlaku 87501.
    c: Až po dalším hlášení strojvedoucího vlaku 17504.
  cases:
  - text: >-
      Ve Vraněticích křižují vlaky 17504 a 87501. Vlak 17504 příjezd ohlásil. Od 87501 máte jen: „Ve Vraněticích
      je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák“. Vlak 87501 tu má odstavit
      šest vozů a zbytek se na kolej vejde; strojvedoucí 17504 stojí přímo u zadního námezníku a má rádio. Kdy
      nejdříve smíte dát vlaku 87501 svolení k posunu?
    key: a
    fact: O svolení k posunu žádá dlouhý vlak.
    articles: [480]
    because: >-
      Čl. 480: dlouhý vlak smí o posun žádat, i když příjezd ohlásit nemohl.
  - text: >-
      Ve Vraněticích křižují vlaky 17504 a 87501. Vlak 17504 příjezd ohlásil. Od 87501 máte jen: „Ve Vraněticích
      je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák“. Vlak 87501 tu odstaví šest
      vozů a zbytek se na kolej vejde; strojvedoucí 17504 stojí přímo u zadního námezníku a má rádio. Kdy
      nejdříve smíte dát vlaku 17504 svolení k odjezdu?
    key: b
    fact: Oddíl se uvolní při posunu.
    articles: [480, 267]
    because: >-
      Čl. 480: uvolní-li se oddíl posunem, ohlásí příjezd strojvedoucí dlouhého vlaku spolu s ukončením
      posunu. Dřív protijedoucí vlak svolení nedostane (čl. 267).
  - text: >-
      Ve Vraněticích křižují vlaky 17504 a 87501. Vlak 17504 příjezd ohlásil. Od 87501 máte jen: „Ve
      Vraněticích je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Novák“. Vlak 87501 tu
      žádné vozy neodstaví a za dvě minuty pojede dál; spojení s ním máte i za jízdy. Kdy nejdříve smíte dát
      vlaku 17504 svolení k odjezdu?
    key: c
    fact: Oddíl se uvolní až odjezdem dlouhého vlaku.
    articles: [481]
    because: >-
      Čl. 481: příjezd dlouhého vlaku tu ohlásí strojvedoucí vlaku opačného směru, až zjistí, že vjel celý a
      uvolnil námezník.
- id: d482-kdy-rici-vypravcimu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Před jeho odjezdem z Lipnova.
    b: Před svolením k jeho odjezdu z Javorce.
    c: Vůbec mu o něm říkat nemusím.
  cases:
  - text: >-
      Pravidelný nákladní vlak o délce 190 m pojede včas z výchozího Lipnova přes Javorec do Kamenného Brodu.
      Všude má ohlašovací povinnost. Jeho vjezdová kolej v Olšinkách měří 180 m, ostatní přes 400 m. Kdy
      nejpozději o něm musíte poprvé říci výpravčímu přilehlé stanice Kamenný Brod?
    key: a
    fact: Vlak je dlouhý a dojede do přilehlé stanice.
    articles: [482, 18]
    because: >-
      Čl. 482: o dlouhém vlaku, který se ho bude týkat, se výpravčí vyrozumí už před odjezdem z výchozí
      dopravny.
  - text: >-
      Pravidelný nákladní vlak o délce 370 m pojede včas z výchozího Lipnova přes Javorec do Kamenného Brodu.
      Všude má ohlašovací povinnost. Jeho vjezdová kolej v Olšinkách měří 380 m, ostatní přes 400 m. Kdy
      nejpozději o něm musíte poprvé říci výpravčímu přilehlé stanice Kamenný Brod?
    key: b
    fact: Vlak není dlouhý.
    articles: [269, 18, 482]
    because: >-
      Čl. 269: výpravčímu se hlásí předvídaný odjezd před svolením k jízdě do jeho stanice. Čl. 482 platí jen
      pro dlouhé vlaky.
  - text: >-
      Pravidelný nákladní vlak o délce 370 m pojede včas z výchozího Lipnova směrem ke Kamennému Brodu a
      skončí ve Vraněticích; jiné vlaky neovlivní. Všude má ohlašovací povinnost. Jeho vjezdová kolej v
      Olšinkách měří 180 m, ostatní přes 400 m. Kdy nejpozději o něm musíte poprvé říci výpravčímu přilehlé
      stanice Kamenný Brod?
    key: c
    fact: Dlouhý vlak se přilehlé stanice netýká.
    articles: [482]
    because: >-
      Čl. 482: výpravčí se o dlouhém vlaku vyrozumívá jen tehdy, když se ho jeho jízda týká.
