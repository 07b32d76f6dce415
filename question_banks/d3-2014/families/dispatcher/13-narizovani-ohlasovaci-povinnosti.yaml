# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d286-kdo-se-hlasi-z-prilehle
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Obojí od výpravčího.
    b: Obojí od strojvedoucího.
    c: Příjezd od strojvedoucího, žádost od výpravčího.
  cases:
  - text: >-
      Souprava přijede do přilehlé stanice Kamenný Brod jako vlak 17501 a vrátí se jako vlak 17502. Strojvedoucí
      má s vámi rádiové spojení a žádný rozkaz nedostal. Oba vlaky jedou o 20 minut později, než uvádí
      TJŘ. Od koho musíte dostat hlášení příjezdu a od koho žádost o svolení?
    key: a
    fact: Oba úkony připadnou do služby výpravčího.
    articles: [286, 260]
    because: >-
      Čl. 286: značka u přilehlé stanice váže strojvedoucího jen za výluky služby výpravčího. V obsazené
      stanici hlásí i žádá výpravčí (čl. 260).
    exhibit:
      kind: table
      caption: TJŘ vlaků v Kamenném Brodě
      columns: ["Vlak", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17501", "4.15", "", "ohlašovací povinnost"]
      - ["17502", "", "4.25", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího trvá podle rozvrhu od 22.00 do 4.30."
  - text: >-
      Souprava přijede do přilehlé stanice Kamenný Brod jako vlak 17501 a vrátí se jako vlak 17502. Strojvedoucí
      má s vámi rádiové spojení a žádný rozkaz nedostal. Oba vlaky jedou o 5 minut později, než uvádí
      TJŘ. Od koho musíte dostat hlášení příjezdu a od koho žádost o svolení?
    key: b
    fact: Oba úkony připadnou do výluky služby výpravčího.
    articles: [286, 260]
    because: >-
      Čl. 286: za výluky dopravní služby výpravčího plní ohlašovací povinnost v přilehlé stanici strojvedoucí.
    exhibit:
      kind: table
      caption: TJŘ vlaků v Kamenném Brodě
      columns: ["Vlak", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17501", "4.05", "", "ohlašovací povinnost"]
      - ["17502", "", "4.20", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího trvá podle rozvrhu od 22.00 do 4.30."
  - text: >-
      Souprava přijede do přilehlé stanice Kamenný Brod jako vlak 17501 a vrátí se jako vlak 17502. Strojvedoucí
      má s vámi rádiové spojení a žádný rozkaz nedostal. Oba vlaky jedou o 20 minut později, než uvádí
      TJŘ. Od koho musíte dostat hlášení příjezdu a od koho žádost o svolení?
    key: c
    fact: Výpravčí nastoupí mezi příjezdem a žádostí.
    articles: [286, 260]
    because: >-
      Čl. 286: příjezd ve 4.20 hlásí ještě strojvedoucí. Žádost o odjezd ve 4.45 už podle čl. 260 podává
      výpravčí.
    exhibit:
      kind: table
      caption: TJŘ vlaků v Kamenném Brodě
      columns: ["Vlak", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17501", "4.00", "", "ohlašovací povinnost"]
      - ["17502", "", "4.25", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího trvá podle rozvrhu od 22.00 do 4.30."
- id: d288-zruseni-a-projeti
  seats: [dispatcher]
  tags: [skips_report, practice_only]
  options:
    a: Zrušení ohlašovací povinnosti i souhlas k projetí.
    b: Jen zrušení ohlašovací povinnosti.
    c: Ani zrušení, ani souhlas k projetí.
  cases:
  - text: >-
      Nákladní vlak 87501 má ve Vraněticích ohlašovací povinnost jen kvůli křižování, které odpadlo.
      Nemanipuluje tam a určenou má 1. kolej, což měnit nebudete. Výhybky jsou ruční, uzamčené v základní poloze
      na 1. kolej. PMD, který stál na 3. koleji, mezitím skončil v Kamenném Brodě. Vlak 87501 chcete co nejméně
      zdržet. Co o Vraněticích dáte do rozkazu?
    key: a
    fact: Vlak nemá v dopravně žádný důvod zastavit.
    articles: [288, 285]
    because: >-
      Čl. 288: nemusí-li vlak v dopravně zastavit, dáte mu se zrušením ohlašovací povinnosti i souhlas
      k projetí.
  - text: >-
      Nákladní vlak 87501 má ve Vraněticích ohlašovací povinnost jen kvůli křižování, které odpadlo.
      Nemanipuluje tam a určenou má 2. kolej, což měnit nebudete. Výhybky jsou ruční, uzamčené v základní poloze
      na 1. kolej. PMD, který stál na 3. koleji, mezitím skončil v Kamenném Brodě. Vlak 87501 chcete co nejméně
      zdržet. Co o Vraněticích dáte do rozkazu?
    key: b
    fact: Vlak jede na kolej, na kterou výhybky v základní poloze nevedou.
    articles: [288, 348]
    because: >-
      Čl. 288: souhlas k projetí patří jen vlaku, který zastavit nemusí. Tento musí podle čl. 348 zastavit
      a výhybky přestavit.
  - text: >-
      Nákladní vlak 87501 má ve Vraněticích ohlašovací povinnost jen kvůli křižování, které odpadlo.
      Nemanipuluje tam a určenou má 1. kolej, což měnit nebudete. Výhybky jsou ruční, uzamčené v základní poloze
      na 1. kolej. PMD, který stojí na 3. koleji, odjede až po něm do Olšinek. Vlak 87501 chcete co nejméně
      zdržet. Co o Vraněticích dáte do rozkazu?
    key: c
    fact: Vlak se v dopravně setká s PMD.
    articles: [291, 294]
    because: >-
      Čl. 291: při setkání s PMD musí vlak ohlašovací povinnost mít. Kde ji má, nesmí projíždět (čl. 294).
- id: d289-komu-lze-zrusit
  seats: [dispatcher]
  tags: [skips_report]
  options:
    a: Smím ji zrušit písemným rozkazem.
    b: Zrušit ji nesmím.
    c: Není co rušit, volající ji tam nemá.
  cases:
  - text: >-
      Vlak 17503 dnes v dopravně D3 Javorec, kde má v TJŘ značku ohlašovací povinnosti, nekřižuje, protože
      protijedoucí vlak byl odřeknut. Nic za ním nejede a PND3 tam hlášení nepředepisuje. Strojvedoucí vás žádá,
      abyste mu tam pro tento vlak zrušili ohlašovací povinnost. Co platí?
    key: a
    fact: Jde o strojvedoucího v dopravně D3.
    articles: [285, 288]
    because: >-
      Čl. 285: odpadne-li křižování, smíte zrušit i ohlašovací povinnost nařízenou v TJŘ; učiníte to rozkazem
      podle čl. 288.
  - text: >-
      Vlak 17503 dnes v obsazené přilehlé stanici Kamenný Brod, kde končí, nekřižuje, protože protijedoucí vlak
      byl odřeknut. Nic za ním nejede a PND3 tam hlášení nepředepisuje. Výpravčí vás žádá, abyste mu tam pro
      tento vlak zrušili ohlašovací povinnost. Co platí?
    key: b
    fact: Jde o výpravčího přilehlé stanice.
    articles: [289]
    because: >-
      Čl. 289: výpravčímu přilehlé stanice ohlašovací povinnost zrušit nelze nikdy.
  - text: >-
      Vlak 17503 dnes v obsazené přilehlé stanici Kamenný Brod, kde končí, nekřižuje, protože protijedoucí vlak
      byl odřeknut. Nic za ním nejede a PND3 tam hlášení nepředepisuje. Strojvedoucí vás žádá, abyste mu tam pro
      tento vlak zrušili ohlašovací povinnost. Co platí?
    key: c
    fact: Jde o strojvedoucího v obsazené přilehlé stanici.
    articles: [286, 260]
    because: >-
      Čl. 286: strojvedoucí se z přilehlé stanice hlásí jen za výluky služby výpravčího. Jinak za vlak
      hlásí výpravčí (čl. 260).
- id: d291-komu-naridit
  seats: [dispatcher]
  tags: [skips_report, practice_only]
  options:
    a: Strojvedoucím obou vlaků.
    b: Jen strojvedoucímu vlaku 87501.
    c: Ani jednomu z nich.
  cases:
  - text: >-
      Vlak 87501 jede z Olšinek přes Vranětice do Studené Lhotky a má 30 minut zpoždění. Měníte proto
      dopravní situaci: vlak 17505 ho ve Vraněticích dostihne, zastaví na jiné koleji a pojede dál až
      za ním. Komu musíte rozkazem nařídit ohlašovací povinnost ve Vraněticích?
    key: a
    fact: Vlaky se dostihnou a žádný tam nemá ohlašovací povinnost v TJŘ.
    articles: [291]
    because: >-
      Čl. 291: v dopravně, kde se vlaky dostihnou, se musí hlásit oba. TJŘ to neukládá žádnému z nich.
    exhibit:
      kind: table
      caption: Ohlašovací povinnost podle TJŘ
      columns: ["Vlak", "Olšinky", "Vranětice", "Studená Lhotka"]
      rows:
      - ["87501", "ano", "ne", "ano"]
      - ["17505", "ano", "ne", "ano"]
  - text: >-
      Vlak 87501 jede z Olšinek přes Vranětice do Studené Lhotky a má 30 minut zpoždění. Měníte proto
      dopravní situaci: vlak 17505 vyjede z Olšinek hned, jak bude mít volný oddíl. Ve Vraněticích se
      nesetkají. Komu musíte rozkazem nařídit ohlašovací povinnost ve Vraněticích?
    key: b
    fact: Na uvolnění oddílu čeká následný vlak, který se tam hlásí už podle TJŘ.
    articles: [291, 286]
    because: >-
      Čl. 291: na hlášení vlaku 87501 závisí jízda následného vlaku. Vlak 17505 se tam hlásí podle TJŘ
      a rozkaz k tomu nepotřebuje (čl. 286).
    exhibit:
      kind: table
      caption: Ohlašovací povinnost podle TJŘ
      columns: ["Vlak", "Olšinky", "Vranětice", "Studená Lhotka"]
      rows:
      - ["87501", "ano", "ne", "ano"]
      - ["17505", "ano", "ano", "ano"]
  - text: >-
      Vlak 87501 jede z Olšinek přes Vranětice do Studené Lhotky a má 30 minut zpoždění. Měníte proto
      dopravní situaci: jeho křižování s vlakem 17504 překládáte mimořádně ze Studené Lhotky do Vranětic.
      Komu musíte rozkazem nařídit ohlašovací povinnost ve Vraněticích?
    key: c
    fact: Oba vlaky tam mají ohlašovací povinnost už v TJŘ.
    articles: [291, 286]
    because: >-
      Čl. 291: dispečer nařizuje ohlašovací povinnost jen tam, kde ji nenařizuje TJŘ. Rozkaz bude jen
      o křižování.
    exhibit:
      kind: table
      caption: Ohlašovací povinnost podle TJŘ
      columns: ["Vlak", "Olšinky", "Vranětice", "Studená Lhotka"]
      rows:
      - ["87501", "ano", "ano", "ano"]
      - ["17504", "ano", "ano", "ano"]
- id: d292-zruseni-pred-prejezdem
  seats: [dispatcher]
  tags: [skips_report]
  options:
    a: Smím, i bez rozkazu k jízdě se zvýšenou opatrností.
    b: Smím, ale jen s rozkazem k jízdě se zvýšenou opatrností.
    c: Nesmím, ani s rozkazem k jízdě se zvýšenou opatrností.
  cases:
  - text: >-
      Vlaku 17502 odpadlo křižování v Olšinkách a nic za ním nejede. Za Olšinkami ho čeká přejezd, jehož
      PZZ má indikace u vás v Lipnově a funguje. Před přejezdem stojí přejezdník. PND3 se o hlášení z
      Olšinek ani o jeho rušení nezmiňuje. Smíte vlaku zrušit ohlašovací povinnost v Olšinkách?
    key: a
    fact: Stav PZZ návěstí přejezdník.
    articles: [292, 285]
    because: >-
      Čl. 292: zachování ohlašovací povinnosti se týká jen přejezdů, jejichž stav nenávěstí přejezdník
      ani krycí návěstidlo. Zde ji podle čl. 285 zrušit smíte.
  - text: >-
      Vlaku 17502 odpadlo křižování v Olšinkách a nic za ním nejede. Za Olšinkami ho čeká přejezd, jehož
      PZZ má indikace u vás v Lipnově a funguje. Přejezdník ani krycí návěstidlo tam není. PND3 hlášení
      z Olšinek předepisuje a jeho zrušení za podmínky dané předpisem D3 výslovně připouští. Smíte vlaku
      zrušit ohlašovací povinnost v Olšinkách?
    key: b
    fact: PND3 zrušení výslovně připouští.
    articles: [292]
    because: >-
      Čl. 292: zrušení je možné, jen když je PND3 výslovně uvádí a strojvedoucí má rozkaz k jízdě přes
      přejezd se zvýšenou opatrností.
  - text: >-
      Vlaku 17502 odpadlo křižování v Olšinkách a nic za ním nejede. Za Olšinkami ho čeká přejezd, jehož
      PZZ má indikace u vás v Lipnově a funguje. Přejezdník ani krycí návěstidlo tam není. PND3 hlášení
      z Olšinek předepisuje a jeho zrušení výslovně nezakazuje ani nezmiňuje. Smíte vlaku zrušit ohlašovací
      povinnost v Olšinkách?
    key: c
    fact: PND3 o zrušení mlčí.
    articles: [292]
    because: >-
      Čl. 292: samotný rozkaz k opatrné jízdě nestačí; zrušení musí PND3 výslovně dovolovat.
