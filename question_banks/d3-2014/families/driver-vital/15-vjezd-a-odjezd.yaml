# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s348-kde-pred-vyhybkou
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Současné vjezdy zakázány nejsou, výhybky jsou ruční a v základní poloze vedou na 1. kolej. V Olšinkách
      jedete jako každý den podle TJŘ na volnou 2. kolej a z dálky vidíte, že výhybka na ni už leží. V Javorci jedete
      podle rozkazu mimořádně na 1. kolej obsazenou odstavenými vozy; jiný vlak tam není. Kde musíte zastavit před
      krajní výhybkou?
    key: a
    fact: V Olšinkách jedete mimo základní polohu výhybek, v Javorci jedete v základní poloze na obsazenou kolej.
    articles:
    - 348
    - 437
    - 358
    because: 'Čl. 348: při vjezdu na kolej, kam základní poloha nevede, se před krajní výhybkou zastavuje vždy.
      Čl. 437: obsazená kolej znamená jízdu podle rozhledových poměrů, ne zastavení před výhybkou.'
  - text: Současné vjezdy zakázány nejsou, výhybky jsou ruční a v základní poloze vedou na 1. kolej. V Olšinkách
      jedete podle rozkazu na 1. kolej místo obvyklé druhé a z druhé strany právě vjíždí na 2. kolej protivlak.
      V Javorci jedete jako každý den podle TJŘ na volnou 2. kolej a z dálky vidíte, že výhybka na ni už leží. Kde
      musíte zastavit před krajní výhybkou?
    key: b
    fact: V Olšinkách vás rozkaz posílá na kolej základní polohy, v Javorci jedete mimo základní polohu výhybek.
    articles:
    - 348
    - 358
    - 369
    because: 'Čl. 348: při vjezdu na kolej, kam základní poloha nevede, se před krajní výhybkou zastavuje vždy.
      Čl. 358: výhybka v základní poloze se na místě neověřuje a současný vjezd je dovolen.'
  - text: Současné vjezdy zakázány nejsou, výhybky jsou ruční a v základní poloze vedou na 1. kolej. V Olšinkách
      jedete podle rozkazu mimořádně na 1. kolej obsazenou odstavenými vozy; jiný vlak tam není. V Javorci jedete
      podle rozkazu na 1. kolej místo obvyklé druhé a z druhé strany právě vjíždí na 2. kolej protivlak. Kde musíte
      zastavit před krajní výhybkou?
    key: c
    fact: V Olšinkách jedete v základní poloze na obsazenou kolej, v Javorci vás rozkaz posílá na kolej základní
      polohy.
    articles:
    - 437
    - 358
    - 369
    because: 'Čl. 437: obsazená kolej znamená jízdu podle rozhledových poměrů, ne zastavení před výhybkou. Čl. 358:
      výhybka v základní poloze se na místě neověřuje a současný vjezd je dovolen.'
- id: s369-kde-jizda-naraz
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: PND3 o současných vjezdech mlčí. K dopravně se blížíte zároveň s jiným vlakem. V Olšinkách jedete proti
      sobě na různé koleje přes ruční výhybky; rozkaz nemáte a spolu se nedovoláte. V Javorci jedete každý ze své
      trati přes totéž zhlaví na jinou kolej; cesty se nekříží, jen stýkají. Oba máte rozkaz o kolejích. Kde smějí
      oba vlaky minout lichoběžníkové tabulky současně?
    key: a
    fact: V Olšinkách jde o běžné křižování s ručními výhybkami, v Javorci se cesty ze dvou tratí stýkají.
    articles:
    - 371
    - 369
    because: 'Čl. 371: i když se cesty ze dvou tratí jen stýkají, musí jeden vlak počkat. Čl. 369: nezakáže-li je
      PND3, jsou současné vjezdy dovoleny i s ručními výhybkami.'
  - text: PND3 o současných vjezdech mlčí. K dopravně se blížíte zároveň s jiným vlakem. V Olšinkách jedete každý
      ze své trati přes totéž zhlaví na jinou kolej; cesty se nekříží, jen stýkají. Oba máte rozkaz o kolejích.
      V Javorci jedete proti sobě s cestujícími na tutéž kolej; oba to máte v rozkaze. Kde smějí oba vlaky minout
      lichoběžníkové tabulky současně?
    key: b
    fact: V Olšinkách se cesty ze dvou tratí stýkají, v Javorci jde o současné vjezdy na stejnou kolej.
    articles:
    - 371
    - 434
    because: 'Čl. 371: i když se cesty ze dvou tratí jen stýkají, musí jeden vlak počkat. Čl. 434: jsou-li zpraveni
      oba, jsou současné vjezdy možné i na stejnou kolej; jízda vlaků končí až před krajní výhybkou.'
  - text: PND3 o současných vjezdech mlčí. K dopravně se blížíte zároveň s jiným vlakem. V Olšinkách jedete proti
      sobě s cestujícími na tutéž kolej; oba to máte v rozkaze. V Javorci jedete proti sobě na různé koleje přes
      ruční výhybky; rozkaz nemáte a spolu se nedovoláte. Kde smějí oba vlaky minout lichoběžníkové tabulky současně?
    key: c
    fact: V Olšinkách jde o současné vjezdy na stejnou kolej, v Javorci jde o běžné křižování s ručními výhybkami.
    articles:
    - 434
    - 369
    because: 'Čl. 434: jsou-li zpraveni oba, jsou současné vjezdy možné i na stejnou kolej; jízda vlaků končí až
      před krajní výhybkou. Čl. 369: nezakáže-li je PND3, jsou současné vjezdy dovoleny i s ručními výhybkami.'
- id: s369-kde-stavite-sami
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: >-
      Pro vaši jízdu je třeba přestavit ruční výhybku; dispečer k tomu nikomu nic neuložil. V Olšinkách odjíždíte a
      jste na vlaku sami. Vjeli jste jako vlak druhý; průvodčí vlaku prvního dosud postává u výhybek. V Javorci
      právě přijíždíte se značkou lichoběžníkové tabulky v TJŘ. Vezete dva průvodčí; strojvedoucí protivlaku, který
      už stojí v dopravně, je sám. Kde je to na vás nebo na vašem doprovodu?
    key: a
    fact: V Olšinkách odjíždíte, v Javorci vjíždíte jako vlak druhý.
    articles:
    - 396
    - 394
    - 418
    because: 'Čl. 396: vlaku druhému připravuje vjezd vlak první. Čl. 418: výhybky pro odjezd obsluhuje odjíždějící
      vlak, i když vjel jako druhý.'
  - text: >-
      Pro vaši jízdu je třeba přestavit ruční výhybku; dispečer k tomu nikomu nic neuložil. V Olšinkách právě
      přijíždíte se značkou lichoběžníkové tabulky v TJŘ. Vezete dva průvodčí; strojvedoucí protivlaku, který už
      stojí v dopravně, je sám. V Javorci právě přijíždíte a jste na vlaku sami. Průvodčí dávno stojícího protivlaku
      postává u vaší výhybky; PND3 současné vjezdy neupravuje. Kde je to na vás nebo na vašem doprovodu?
    key: b
    fact: V Olšinkách vjíždíte jako vlak druhý, v Javorci vjíždíte při povolených současných vjezdech.
    articles:
    - 396
    - 394
    - 369
    because: 'Čl. 396: vlaku druhému připravuje vjezd vlak první. Čl. 369: kde současné vjezdy zakázány nejsou,
      staví si výhybky každý vlak sám.'
  - text: >-
      Pro vaši jízdu je třeba přestavit ruční výhybku; dispečer k tomu nikomu nic neuložil. V Olšinkách právě
      přijíždíte a jste na vlaku sami. Průvodčí dávno stojícího protivlaku postává u vaší výhybky; PND3 současné
      vjezdy neupravuje. V Javorci odjíždíte a jste na vlaku sami. Vjeli jste jako vlak druhý; průvodčí vlaku
      prvního dosud postává u výhybek. Kde je to na vás nebo na vašem doprovodu?
    key: c
    fact: V Olšinkách vjíždíte při povolených současných vjezdech, v Javorci odjíždíte.
    articles:
    - 369
    - 418
    because: 'Čl. 369: kde současné vjezdy zakázány nejsou, staví si výhybky každý vlak sám. Čl. 418: výhybky pro
      odjezd obsluhuje odjíždějící vlak, i když vjel jako druhý.'
- id: s371-kdy-souhlas-od-tabulky
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: Podle rozkazu stojíte u lichoběžníkové tabulky odbočné dopravny kvůli vlaku na druhé trati. V pondělí
      ten vlak odjíždí. Do další dopravny nedojel; jeho strojvedoucí jen dispečerovi na dotaz řekl, že dopravnu
      opustil. V úterý ten vlak vjel. Sami vidíte, že celý stojí za námezníkem, a dispečerovi to potvrdíte; jeho
      strojvedoucí dosud nevolal. Kdy už vám dispečer smí dát souhlas k vjezdu?
    key: a
    fact: V pondělí odjíždějící vlak potvrdil, že dopravnu opustil, v úterý vjezd druhého vlaku hlásíte jen vy.
    articles:
    - 371
    because: 'Čl. 371: u odjíždějícího vlaku stačí, když jeho strojvedoucí na dotaz potvrdí, že dopravnu opustil.
      Čl. 371: příjezd vjíždějícího vlaku musí ohlásit jeho vlastní strojvedoucí.'
  - text: Podle rozkazu stojíte u lichoběžníkové tabulky odbočné dopravny kvůli vlaku na druhé trati. V pondělí
      ten vlak vjel. Jeho strojvedoucí vám rádiem potvrdil, že celý stojí a zhlaví je volné; vy to dispečerovi vyřídíte.
      V úterý ten vlak odjíždí. Do další dopravny nedojel; jeho strojvedoucí jen dispečerovi na dotaz řekl, že dopravnu
      opustil. Kdy už vám dispečer smí dát souhlas k vjezdu?
    key: b
    fact: V pondělí jeho příjezd jen vyřizujete, v úterý odjíždějící vlak potvrdil, že dopravnu opustil.
    articles:
    - 371
    because: 'Čl. 371: u odjíždějícího vlaku stačí, když jeho strojvedoucí na dotaz potvrdí, že dopravnu opustil.
      Čl. 371: zpráva předaná mezi strojvedoucími ohlášení příjezdu nenahrazuje.'
  - text: Podle rozkazu stojíte u lichoběžníkové tabulky odbočné dopravny kvůli vlaku na druhé trati. V pondělí
      ten vlak vjel. Sami vidíte, že celý stojí za námezníkem, a dispečerovi to potvrdíte; jeho strojvedoucí dosud
      nevolal. V úterý ten vlak vjel. Jeho strojvedoucí vám rádiem potvrdil, že celý stojí a zhlaví je volné; vy
      to dispečerovi vyřídíte. Kdy už vám dispečer smí dát souhlas k vjezdu?
    key: c
    fact: V pondělí vjezd druhého vlaku hlásíte jen vy, v úterý jeho příjezd jen vyřizujete.
    articles:
    - 371
    because: 'Čl. 371: příjezd vjíždějícího vlaku musí ohlásit jeho vlastní strojvedoucí. Čl. 371: zpráva předaná
      mezi strojvedoucími ohlášení příjezdu nenahrazuje.'
- id: s380-kde-vyhybku-zajistit
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Pojedete proti hrotu přes samovratnou výhybku, na níž nesvítí návěst Jízda zajištěna. Leží správně, bez
      zjevné závady. V Olšinkách vjíždíte s prázdnou jednotkou jako vlak. Dispečer o návěsti ví, dal vám rozkaz
      a u výhybky dosud nikdo nebyl. V Javorci posunujete s loženými cisternami. Výhybka je zapnuta do samovratného
      režimu a žádný zámek na ní není. Kde ji musíte před jízdou sami zajistit nebo dát zajistit?
    key: a
    fact: V Olšinkách jede vlak přes nezajištěnou výhybku, v Javorci jde o posun.
    articles:
    - 380
    - 507
    because: 'Čl. 380: vlak smí přes takovou výhybku proti hrotu, až když je správně přestavena a zajištěna. Čl.
      507: při posunu stačí zkontrolovat polohu a samovratný režim.'
  - text: Pojedete proti hrotu přes samovratnou výhybku, na níž nesvítí návěst Jízda zajištěna. Leží správně, bez
      zjevné závady. V Olšinkách vjíždíte s plným osobním vlakem. Podle rozkazu má poruchu a je na ní od včerejška
      uzamčen přenosný výměnový zámek. V Javorci vjíždíte s prázdnou jednotkou jako vlak. Dispečer o návěsti ví,
      dal vám rozkaz a u výhybky dosud nikdo nebyl. Kde ji musíte před jízdou sami zajistit nebo dát zajistit?
    key: b
    fact: V Olšinkách je výhybka už zajištěna zámkem, v Javorci jede vlak přes nezajištěnou výhybku.
    articles:
    - 380
    because: 'Čl. 380: vlak smí přes takovou výhybku proti hrotu, až když je správně přestavena a zajištěna. Čl.
      380: o výhybce zajištěné zámkem je strojvedoucí jen zpraven.'
  - text: Pojedete proti hrotu přes samovratnou výhybku, na níž nesvítí návěst Jízda zajištěna. Leží správně, bez
      zjevné závady. V Olšinkách posunujete s loženými cisternami. Výhybka je zapnuta do samovratného režimu a žádný
      zámek na ní není. V Javorci vjíždíte s plným osobním vlakem. Podle rozkazu má poruchu a je na ní od včerejška
      uzamčen přenosný výměnový zámek. Kde ji musíte před jízdou sami zajistit nebo dát zajistit?
    key: c
    fact: V Olšinkách jde o posun, v Javorci je výhybka už zajištěna zámkem.
    articles:
    - 507
    - 380
    because: 'Čl. 507: při posunu stačí zkontrolovat polohu a samovratný režim. Čl. 380: o výhybce zajištěné zámkem
      je strojvedoucí jen zpraven.'
