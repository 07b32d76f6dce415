# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s474-s-kym-projednat
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen s dirigujícím dispečerem.
    b: S dispečerem i s přednostou dirigující stanice.
    c: S nikým.
  cases:
  - text: >-
      Povedete vlak dlouhý 280 m. Kolej č. 1 měří ve Vraněticích 300 m, kolej č. 2 jen 240 m; v ostatních dopravnách
      jsou všechny delší. Ve Vraněticích jedete na 2. kolej a s nikým se nesetkáte. PND3 podmínky pro dlouhé vlaky
      stanoví a váš vlak je splňuje. S kým musíte vy nebo dopravce jízdu kvůli délce projednat?
    key: a
    fact: Vlak je dlouhý a PND3 pro něj podmínky má.
    articles: [474, 18]
    because: >-
      Čl. 474: s dispečerem se jízda dlouhého vlaku projednává vždy, i když podmínky stanoví PND3.
  - text: >-
      Povedete vlak dlouhý 280 m. Kolej č. 1 měří ve Vraněticích 300 m, kolej č. 2 jen 240 m; v ostatních dopravnách
      jsou všechny delší. Ve Vraněticích jedete na 2. kolej a s nikým se nesetkáte. PND3 podmínky pro dlouhé vlaky
      neuvádí. S kým musíte vy nebo dopravce jízdu kvůli délce projednat?
    key: b
    fact: Vlak je dlouhý a PND3 podmínky nemá.
    articles: [474, 18]
    because: >-
      Čl. 474: chybějící podmínky projedná dopravce předem s přednostou dirigující stanice; vlastní jízda se vždy
      projedná ještě s dispečerem.
  - text: >-
      Povedete vlak dlouhý 280 m. Kolej č. 1 měří ve Vraněticích 300 m, kolej č. 2 jen 240 m; v ostatních dopravnách
      jsou všechny delší. Ve Vraněticích jedete na 1. kolej a křižujete s osobním vlakem. PND3 podmínky pro dlouhé
      vlaky neuvádí. S kým musíte vy nebo dopravce jízdu kvůli délce projednat?
    key: c
    fact: Vlak se na svou vjezdovou kolej vejde.
    articles: [474, 18]
    because: >-
      Čl. 474: projednává se jen dlouhý vlak. Tím je podle čl. 18 vlak delší než jeho vlastní vjezdová kolej, na
      ostatních kolejích nezáleží.
- id: s475-zadni-polovina
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen cestou tam.
    b: Jen cestou zpět.
    c: Při obou jízdách.
  cases:
  - text: >-
      Vedete vlak z Lipnova do přilehlé stanice Kamenný Brod a odpoledne zpět; oběma směry je ve všech dopravnách D3
      dlouhým vlakem. Cestou tam křižujete ve Vraněticích s MUV jedoucí jako PMD. Cestou zpět křižujete s osobním
      vlakem hned v Kamenném Brodě. Jiná setkání nejsou. Kdy musí být člen doprovodu v zadní polovině vlaku?
    key: a
    fact: V dopravně D3 se setkáte jen cestou tam, a to s PMD.
    articles: [475]
    because: >-
      Čl. 475: zadní polovina smí zůstat neobsazena, nedojde-li k setkání v dopravně D3. Křižování s PMD se počítá,
      křižování ve stanici ne.
  - text: >-
      Vedete vlak z Lipnova do přilehlé stanice Kamenný Brod a odpoledne zpět; oběma směry je ve všech dopravnách D3
      dlouhým vlakem. Cestou tam křižujete s osobním vlakem až v Kamenném Brodě. Cestou zpět vás v Javorci dostihne
      lokomotivní vlak, který tam končí. Jiná setkání nejsou. Kdy musí být člen doprovodu v zadní polovině vlaku?
    key: b
    fact: V dopravně D3 se setkáte jen cestou zpět, při dostižení.
    articles: [475]
    because: >-
      Čl. 475: obsazení vyžaduje i dostižení v dopravně D3. Křižování v přilehlé stanici je nevyžaduje.
  - text: >-
      Vedete vlak z Lipnova do přilehlé stanice Kamenný Brod a odpoledne zpět; oběma směry je ve všech dopravnách D3
      dlouhým vlakem. Cestou tam křižujete ve Vraněticích s MUV jedoucí jako PMD. Cestou zpět vás v Javorci dostihne
      lokomotivní vlak, který tam končí. Jiná setkání nejsou. Kdy musí být člen doprovodu v zadní polovině vlaku?
    key: c
    fact: K setkání v dopravně D3 dojde při obou jízdách.
    articles: [475]
    because: >-
      Čl. 475: výjimku vylučuje každé křižování, předjíždění i dostižení v dopravně D3, ať s vlakem, nebo s PMD.
- id: s477-co-hlasit
  seats: [driver]
  tags: [practice_only]
  options:
    a: Příjezd, o vjezdovém zhlaví nic.
    b: Příjezd a obsazené vjezdové zhlaví.
    c: Obsazené vjezdové zhlaví, příjezd ne.
  cases:
  - text: >-
      S vlakem projednaným jako dlouhý jste zastavili ve Vraněticích, kde máte ohlašovací povinnost. Vlak je celý a
      měří 295 m. Od jeho čela je to zpět 300 m k zadnímu námezníku, 350 m ke krajní výhybce a 460 m k
      lichoběžníkové tabulce. Co ohlásíte dispečerovi?
    key: a
    fact: Vlak uvolnil zadní námezník.
    articles: [476]
    because: >-
      Čl. 476: vlak, který uvolnil zadní námezník, se hlásí jako každý jiný, i když byl projednán jako dlouhý.
  - text: >-
      S vlakem projednaným jako dlouhý jste zastavili ve Vraněticích, kde máte ohlašovací povinnost. Vlak je celý a
      měří 445 m. Od jeho čela je to zpět 300 m k zadnímu námezníku, 350 m ke krajní výhybce a 460 m k
      lichoběžníkové tabulce. Co ohlásíte dispečerovi?
    key: b
    fact: Konec vlaku je mezi tabulkou a krajní výhybkou.
    articles: [477]
    because: >-
      Čl. 477: konec vlaku je už v obvodu dopravny, takže příjezd ohlásíte a doplníte, že vjezdové zhlaví je
      obsazeno.
  - text: >-
      S vlakem projednaným jako dlouhý jste zastavili ve Vraněticích, kde máte ohlašovací povinnost. Vlak je celý a
      měří 475 m. Od jeho čela je to zpět 300 m k zadnímu námezníku, 350 m ke krajní výhybce a 460 m k
      lichoběžníkové tabulce. Co ohlásíte dispečerovi?
    key: c
    fact: Konec vlaku zůstal před lichoběžníkovou tabulkou.
    articles: [477]
    because: >-
      Čl. 477: je-li konec vlaku mimo dopravnu, hlásí se místo příjezdu jen obsazené zhlaví a neuvolněná traťová
      kolej.
- id: s478-ktery-prijezd
  seats: [driver]
  options:
    a: Příjezd do Vranětic.
    b: Příjezd do Studené Lhotky.
    c: Zatím žádný příjezd.
  cases:
  - text: >-
      Vedete dlouhý vlak, hlásíte se v každé dopravně a nikde nekřižujete. Ve Vraněticích zůstal jeho konec na trati
      20 m před lichoběžníkovou tabulkou; podali jste tam předepsané hlášení. Teď stojíte v sousední Studené Lhotce
      a konec je na trati 10 m před lichoběžníkovou tabulkou. Příjezd do které dopravny teď výslovně ohlásíte?
    key: a
    fact: Konec vlaku zůstal před tabulkou v obou dopravnách.
    articles: [478, 477]
    because: >-
      Čl. 478: příjezd do Studené Lhotky ohlásit nemůžete, a proto odtud ohlásíte dosud neohlášený příjezd do
      Vranětic.
  - text: >-
      Vedete dlouhý vlak, hlásíte se v každé dopravně a nikde nekřižujete. Ve Vraněticích zůstal jeho konec na trati
      20 m před lichoběžníkovou tabulkou; podali jste tam předepsané hlášení. Teď stojíte v sousední Studené Lhotce
      a konec je mezi tabulkou a krajní výhybkou. Příjezd do které dopravny teď výslovně ohlásíte?
    key: b
    fact: Ve Studené Lhotce už je konec vlaku v dopravně.
    articles: [478, 477]
    because: >-
      Čl. 478: ohlásíte příjezd do Studené Lhotky s dovětkem o zhlaví. Dispečer jej bere zároveň jako příjezd do
      Vranětic.
  - text: >-
      Vedete dlouhý vlak, hlásíte se v každé dopravně a nikde nekřižujete. Ve Vraněticích zůstal jeho konec mezi
      lichoběžníkovou tabulkou a krajní výhybkou; podali jste tam předepsané hlášení. Teď stojíte v sousední Studené
      Lhotce a konec je na trati 10 m před lichoběžníkovou tabulkou. Příjezd do které dopravny teď výslovně
      ohlásíte?
    key: c
    fact: Příjezd do Vranětic už ohlášen byl a teď je konec před tabulkou.
    articles: [477, 478]
    because: >-
      Čl. 477: ve Vraněticích byl konec v dopravně, takže příjezd jste ohlásili tam. Teď hlásíte jen obsazení
      prostorového oddílu.
- id: s481-hlaseni-za-protivlak
  seats: [driver]
  options:
    a: Jeho příjezd do Javorce.
    b: Jen to, že uvolnil zadní námezník.
    c: Nic, hlášení bylo na jeho strojvedoucím.
  cases:
  - text: >-
      S vlakem 17504 křižujete v Javorci s dlouhým vlakem 87501. Ten zastavil s koncem ještě před lichoběžníkovou
      tabulkou. Jeho strojvedoucí podal předepsané hlášení a neposunoval. Teď odjel; viděli jste, že je celý, a
      cestu máte volnou. Co o něm musíte dispečerovi nově ohlásit, než požádáte o svolení k odjezdu?
    key: a
    fact: Dlouhý vlak uvolnil prostorový oddíl až svým odjezdem.
    articles: [481, 477]
    because: >-
      Čl. 481: jeho strojvedoucí příjezd ohlásit nemohl. Uvolní-li dlouhý vlak oddíl až odjezdem, hlásí jeho příjezd
      strojvedoucí protivlaku.
  - text: >-
      S vlakem 17504 křižujete v Javorci s dlouhým vlakem 87501. Ten zastavil s koncem mezi lichoběžníkovou tabulkou
      a krajní výhybkou. Jeho strojvedoucí podal předepsané hlášení a neposunoval. Teď odjel; viděli jste, že je
      celý, a cestu máte volnou. Co o něm musíte dispečerovi nově ohlásit, než požádáte o svolení k odjezdu?
    key: b
    fact: Příjezd byl ohlášen, námezník se uvolnil až odjezdem.
    articles: [481, 477]
    because: >-
      Čl. 481: příjezd ohlásil sám, protože měl konec v dopravně. Uvolnění námezníku, k němuž došlo až odjezdem,
      hlásíte vy.
  - text: >-
      S vlakem 17504 křižujete v Javorci s dlouhým vlakem 87501. Ten zastavil s koncem ještě před lichoběžníkovou
      tabulkou. Jeho strojvedoucí podal předepsané hlášení, odstavil šest vozů a se zbytkem stál mezi námezníky. Teď
      odjel; viděli jste, že je celý, a cestu máte volnou. Co o něm musíte dispečerovi nově ohlásit, než požádáte o
      svolení k odjezdu?
    key: c
    fact: Oddíl i námezník uvolnil dlouhý vlak už posunem.
    articles: [480, 481]
    because: >-
      Čl. 480: uvolní-li se oddíl a námezník posunem, ohlásí to strojvedoucí dlouhého vlaku sám spolu s ukončením
      posunu.
