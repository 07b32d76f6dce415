# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s492-co-k-odjezdu
  seats: [driver]
  options:
    a: Svolení k odjezdu, písemný rozkaz ne.
    b: Písemný rozkaz a k němu svolení k odjezdu.
    c: Písemný rozkaz, další svolení ne.
  cases:
  - text: >-
      Stojíte v Olšinkách a chcete do Vranětic. Vjezdovou kolej ani ohlašovací povinnost vám nikdo měnit
      nepotřebuje. Vedete nákladní vlak s cisternami a pojedete s náskokem dvou hodin, zcela mimo časy svého TJŘ. S
      žádným vlakem se nesetkáte, stejně jako podle TJŘ. Dispečer s jízdou souhlasí. Co od něj k odjezdu nejméně
      potřebujete?
    key: a
    fact: Náskok nemění žádné setkání vlaků.
    articles: [492]
    because: >-
      Čl. 492: souhlas k jízdě s náskokem je dán už samotným svolením k odjezdu.
  - text: >-
      Stojíte v Olšinkách a chcete do Vranětic. Vjezdovou kolej ani ohlašovací povinnost vám nikdo měnit
      nepotřebuje. Vedete nákladní vlak a pojedete s náskokem 10 minut. S vlakem 17504 se tak místo v Olšinkách
      setkáte ve Vraněticích; už tam stojí a jeho strojvedoucí o vás ví. Dispečer s jízdou souhlasí. Co od něj k
      odjezdu nejméně potřebujete?
    key: b
    fact: Náskokem se překládá křižování.
    articles: [492, 315]
    because: >-
      Čl. 492: náskok dovoluje svolení k odjezdu, ale o přeloženém křižování musíte být podle čl. 315 zpraveni
      rozkazem.
  - text: >-
      Stojíte v Olšinkách a chcete do Vranětic. Vjezdovou kolej ani ohlašovací povinnost vám nikdo měnit
      nepotřebuje. Pojedete s lokomotivou jako PMD, o 10 minut dříve, než jste původně chtěli. S žádným vlakem se
      nesetkáte. Dispečer s jízdou souhlasí. Co od něj k odjezdu nejméně potřebujete?
    key: c
    fact: Nejde o vlak s náskokem, ale o PMD.
    articles: [535, 492]
    because: >-
      Čl. 535: PMD má svolení k odjezdu z dopravny D3 už sepsáním rozkazu. Postup pro vlak s náskokem se na něj
      nepoužije.
- id: s498-zmena-zpozdeni
  seats: [driver]
  options:
    a: Jen ve Vraněticích.
    b: Jen ve Studené Lhotce.
    c: V obou dopravnách.
  cases:
  - text: >-
      V Olšinkách jste dispečerovi ohlásili zpoždění 13 minut. Ve Vraněticích máte 8 minut a v následující Studené
      Lhotce 12 minut. Další vývoj jste předem odhadnout nemohli a hlásíte jen to, co musíte. Kde musíte ohlásit
      změnu zpoždění?
    key: a
    fact: Zpoždění kleslo o pět minut a pak vzrostlo o čtyři.
    articles: [498]
    because: >-
      Čl. 498: hlásí se i zmenšení ohlášeného zpoždění o 5 minut. Následný nárůst o 4 minuty této meze nedosáhl.
  - text: >-
      V Olšinkách jste dispečerovi ohlásili zpoždění 6 minut. Ve Vraněticích máte 10 minut a v následující Studené
      Lhotce 11 minut. Další vývoj jste předem odhadnout nemohli a hlásíte jen to, co musíte. Kde musíte ohlásit
      změnu zpoždění?
    key: b
    fact: Pět minut proti ohlášenému zpoždění přibylo až ve Studené Lhotce.
    articles: [498]
    because: >-
      Čl. 498: změna se měří od naposledy ohlášeného zpoždění. Ve Vraněticích činí 4 minuty, ve Studené Lhotce 5.
  - text: >-
      V Olšinkách jste dispečerovi ohlásili zpoždění 17 minut. Ve Vraněticích máte 12 minut a v následující Studené
      Lhotce 7 minut. Další vývoj jste předem odhadnout nemohli a hlásíte jen to, co musíte. Kde musíte ohlásit
      změnu zpoždění?
    key: c
    fact: Zpoždění kleslo dvakrát o pět minut.
    articles: [498]
    because: >-
      Čl. 498: každá změna ohlášeného zpoždění o 5 minut a více se hlásí, i když jde o zkrácení.
- id: s498-ktere-zdrzeni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen ranní.
    b: Jen odpolední.
    c: Obě zdržení.
  cases:
  - text: >-
      Na dvou různých vlacích vás zdrží běžný nástup cestujících; žádné zpoždění jste dosud nehlásili. Ráno máte
      svolení k odjezdu z Olšinek v 7.10, ale odjet budete moci až v 7.13. Odpoledne přijedete ze zastávky do
      Javorce, kde vlak končí, o 4 minuty později. Které zdržení musíte dispečerovi zvlášť ohlásit?
    key: a
    fact: Ráno nedodržíte čas odjezdu stanovený dispečerem.
    articles: [498, 270]
    because: >-
      Čl. 498: zpoždění se hlásí od 5 minut. Že nelze odjet v čase stanoveném dispečerem, se však podle čl. 270
      hlásí vždy.
  - text: >-
      Na dvou různých vlacích vás zdrží běžný nástup cestujících; žádné zpoždění jste dosud nehlásili. Ráno
      přijedete ze zastávky do Javorce, kde vlak končí, o 4 minuty později. Odpoledne jste v Olšinkách zatím včas a
      bez svolení, ale čekáte odjezd o 5 minut později. Které zdržení musíte dispečerovi zvlášť ohlásit?
    key: b
    fact: Odpoledne předpokládáte zpoždění pět minut.
    articles: [498]
    because: >-
      Čl. 498: hlásí se už předpokládané zpoždění 5 minut. Čtyři minuty této meze nedosahují.
  - text: >-
      Na dvou různých vlacích vás zdrží běžný nástup cestujících; žádné zpoždění jste dosud nehlásili. Ráno máte
      svolení k odjezdu z Olšinek v 7.10, ale odjet budete moci až v 7.13. Odpoledne jste v Olšinkách zatím včas a
      bez svolení, ale čekáte odjezd o 5 minut později. Které zdržení musíte dispečerovi zvlášť ohlásit?
    key: c
    fact: Jednou nedodržíte stanovený čas, podruhé předpokládáte pět minut.
    articles: [498, 270]
    because: >-
      Čl. 498: předpokládané zpoždění 5 minut se hlásí a podle čl. 270 také každý odjezd, který nelze uskutečnit ve
      stanovené době.
