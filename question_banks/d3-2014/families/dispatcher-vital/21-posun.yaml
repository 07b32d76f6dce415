# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d502-kdo-z-cety-odpovida
  seats: [dispatcher]
  options: {a: Posunovač na konci posunového dílu., b: Strojvedoucí., c: Vedoucí posunové čety.}
  cases:
  - text: Ve Vraněticích jste dovolili posun do 10.30, bez omezení rozkazem. Posun řídí vedoucí posunové čety, který
      stojí u výhybky; lokomotiva táhne osm vozů a na posledním jede posunovač. Při prověřování posunu zjišťujete,
      kdo podle D3 odpovídal za to, že díl při vytahování nevyjede celý za lichoběžníkovou tabulku. Kdo to byl?
    key: a
    fact: Jde o mez jízdy za lichoběžníkovou tabulku.
    articles: [502]
    because: 'Čl. 502: za to, že konec dílu nemine tabulku, odpovídá zaměstnanec na tomto konci.'
  - text: Ve Vraněticích jste dovolili posun do 10.30, bez omezení rozkazem. Posun řídí vedoucí posunové čety, který
      stojí u výhybky; lokomotiva táhne osm vozů a na posledním jede posunovač. Při prověřování posunu zjišťujete,
      kdo podle D3 odpovídal za to, že se díl po 10.30 bude pohybovat už jen směrem do dopravny. Kdo to byl?
    key: b
    fact: Jde o pohyb po uplynutí stanovené doby.
    articles: [512]
    because: 'Čl. 512: za směr pohybu po stanovené době odpovídá vždy strojvedoucí.'
  - text: Ve Vraněticích jste dovolili posun do 10.30, bez omezení rozkazem. Posun řídí vedoucí posunové čety, který
      stojí u výhybky; lokomotiva táhne osm vozů a na posledním jede posunovač. Při prověřování posunu zjišťujete,
      kdo podle D3 odpovídal za to, že cestující u vlaku na vzdálenější koleji budou před jedoucím dílem varováni.
      Kdo to byl?
    key: c
    fact: Jde o varování cestujících.
    articles: [516]
    because: 'Čl. 516: za varování cestujících odpovídá zaměstnanec řídící posun.'
- id: d502-ktera-jizda-za-tabulku
  seats: [dispatcher]
  tags: [practice_only]
  options: {a: Jen jízda s vozy., b: Jen jízda samotné lokomotivy., c: Obě jízdy.}
  cases:
  - text: V Javorci jste ústně dovolili posun do 10.30. V 10.10 vytáhla lokomotiva s vozy, celkem 260 m, čelem 220
      m za lichoběžníkovou tabulku. V 10.20 vyjela samotná lokomotiva, dlouhá 14 m, čelem 20 m za tabulku. Která
      jízda byla v mezích vašeho svolení?
    key: a
    fact: Samotná lokomotiva minula tabulku celá.
    articles: [502]
    because: 'Čl. 502: za tabulku se smí, dokud ji nemine konec dílu. Dlouhý díl to splnil, lokomotiva ne.'
  - text: V Javorci jste ústně dovolili posun do 10.30. V 10.10 vytáhla lokomotiva s vozy, celkem 60 m, čelem 70
      m za lichoběžníkovou tabulku. V 10.20 vyjela samotná lokomotiva, dlouhá 14 m, čelem 10 m za tabulku. Která
      jízda byla v mezích vašeho svolení?
    key: b
    fact: Díl s vozy minul tabulku celý.
    articles: [502]
    because: 'Čl. 502: konec dílu s vozy byl 10 m za tabulkou. Konec samotné lokomotivy zůstal před ní.'
  - text: V Javorci jste ústně dovolili posun do 10.30. V 10.10 vytáhla lokomotiva s vozy, celkem 320 m, čelem 300
      m za lichoběžníkovou tabulku. V 10.20 vyjela samotná lokomotiva, dlouhá 14 m, čelem 8 m za tabulku. Která
      jízda byla v mezích vašeho svolení?
    key: c
    fact: Konec žádného dílu tabulku neminul.
    articles: [502]
    because: 'Čl. 502: vzdálenost čela nerozhoduje. Při obou jízdách zůstal konec dílu v dopravně.'
- id: d503-co-brani-posunu
  seats: [dispatcher]
  options: {a: Jen první okolnost., b: Jen druhá okolnost., c: Žádná z nich.}
  cases:
  - text: >-
      Strojvedoucí vlaku 87501 žádá ve Vraněticích o pět minut posunu na 1. koleji u výpravní budovy a na zhlaví
      k Olšinkám. Víte o dvou okolnostech. První: vlak ze Studené Lhotky má svolení do Vranětic, ale dorazí až
      za dvacet minut, opačným zhlavím na 3. kolej. Druhá: u osobního vlaku na 2. koleji vystupuje školní
      výprava a přechází přes 1. kolej. Která vám nedovoluje dát mu teď svolení?
    key: a
    fact: Do dopravny je dovolena jízda vlaku.
    articles: [503, 516]
    because: 'Čl. 503: po svolení k jízdě do dopravny v ní posun dovolit nelze. Cestující posunu nebrání, musí být
      varováni.'
  - text: 'Strojvedoucí vlaku 87501 žádá ve Vraněticích o pět minut posunu na 1. koleji u výpravní budovy a na zhlaví
      k Olšinkám. Víte o dvou okolnostech. První: k Olšinkám právě odjel osobní vlak, který uvolnil zhlaví, ale
      ještě neminul lichoběžníkovou tabulku. Druhá: na opačném konci dopravny má vaše svolení posunovat MUV na manipulační
      koleji. Která vám nedovoluje dát mu teď svolení?'
    key: b
    fact: Svolení k posunu už má jiný strojvedoucí.
    articles: [514, 506]
    because: 'Čl. 514: svolení smí mít v dopravně jen jeden strojvedoucí. Za odjíždějícím vlakem lze posunovat po
      uvolnění zhlaví.'
  - text: >-
      Strojvedoucí vlaku 87501 žádá ve Vraněticích o pět minut posunu na 1. koleji u výpravní budovy a na zhlaví
      k Olšinkám. Víte o dvou okolnostech. První: k Olšinkám pomalu odjíždí vlak; celý je za krajní výhybkou,
      ale dopravnu ještě neopustil. Druhá: u osobního vlaku na 2. koleji vystupuje školní výprava a přechází
      přes 1. kolej. Která vám nedovoluje dát mu teď svolení?
    key: c
    fact: Odjíždějící vlak uvolnil zhlaví a druhý vlak stojí.
    articles: [506, 516]
    because: 'Čl. 506: stačí, že odjíždějící vlak uvolnil zhlaví. Posun u stojícího vlaku s cestujícími je dovolen,
      musí však být varováni.'
- id: d507-zhasla-navest-pri-jizde
  seats: [dispatcher]
  options: {a: 'Kontrolu výhybky na místě, bez mého rozkazu.', b: 'Kontrolu výhybky na místě, na můj rozkaz.', c: 'Ani
      kontrolu výhybky, ani můj rozkaz.'}
  cases:
  - text: >-
      Víte, že na výhybce č. 1 ve Vraněticích nesvítí návěst Jízda zajištěna. Samovratná činnost je zapnuta a
      zámkem výhybka zajištěna není. Po koleji, na kterou vede přednostní poloha, přes ni má jet proti hrotu
      posunový díl s cisternami. Příčinu neznáte a výhybku dosud nikdo neprohlédl. Co D3 před touto jízdou
      vyžaduje?
    key: a
    fact: Přes výhybku se posunuje.
    articles: [507]
    because: 'Čl. 507: při posunu se zkontroluje poloha výhybky a zapnutí samovratného režimu. Rozkaz k tomu předepsán
      není.'
  - text: >-
      Víte, že na výhybce č. 1 ve Vraněticích nesvítí návěst Jízda zajištěna. Samovratná činnost je zapnuta a
      zámkem výhybka zajištěna není. Po koleji, na kterou vede přednostní poloha, přes ni má jet proti hrotu
      lokomotivní vlak, jehož strojvedoucí o závadě už ví. Příčinu neznáte a výhybku dosud nikdo neprohlédl. Co
      D3 před touto jízdou vyžaduje?
    key: b
    fact: Vlak pojede proti hrotu.
    articles: [380]
    because: 'Čl. 380: každému vlaku jedoucímu proti hrotu nařídíte rozkazem zastavení a ověření výhybky.'
  - text: >-
      Víte, že na výhybce č. 1 ve Vraněticích nesvítí návěst Jízda zajištěna. Samovratná činnost je zapnuta a
      zámkem výhybka zajištěna není. Po koleji, na kterou vede přednostní poloha, přes ni má jet po hrotu plně
      obsazený osobní vlak, který je teprve v Javorci. Příčinu neznáte a výhybku dosud nikdo neprohlédl. Co D3
      před touto jízdou vyžaduje?
    key: c
    fact: Vlak pojede po hrotu.
    articles: [380]
    because: 'Čl. 380: zastavení a ověření výhybky se nařizuje jen vlakům jedoucím proti hrotu.'
