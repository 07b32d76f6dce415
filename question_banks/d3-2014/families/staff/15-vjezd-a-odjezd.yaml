# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v359-kdo-ruci-za-vyhybky
  seats: [shunter, ozov]
  options:
    a: Posunovač.
    b: Strojvedoucí.
    c: Vedoucí posunové čety.
  cases:
  - text: >-
      Jste v četě manipulačního vlaku. V dopravně D3 řídí posun vedoucí posunové čety a výhybky na
      příkaz strojvedoucího přestavuje i zamyká posunovač. Dva vozy tu zůstanou. Kdo podle D3 odpovídá
      za to, že výhybky budou pro odjezd vlaku správně přestaveny a zajištěny?
    key: a
    fact: Jde o přestavení výhybek pro jízdu.
    articles: [359]
    because: >-
      Čl. 359: za přestavení a zajištění odpovídá ten, kdo výhybku přestavoval.
  - text: >-
      Jste v četě manipulačního vlaku. V dopravně D3 řídí posun vedoucí posunové čety a výhybky na
      příkaz strojvedoucího přestavuje i zamyká posunovač. Dva vozy tu zůstanou. Kdo podle D3 odpovídá
      za to, že výhybky zůstanou po odjezdu vlaku uzamčeny v základní poloze?
    key: b
    fact: Jde o stav výhybek po odjezdu.
    articles: [125]
    because: >-
      Čl. 125: za uzamčení v základní poloze po odjezdu odpovídá strojvedoucí, i když zamykal někdo
      jiný.
  - text: >-
      Jste v četě manipulačního vlaku. V dopravně D3 řídí posun vedoucí posunové čety a výhybky na
      příkaz strojvedoucího přestavuje i zamyká posunovač. Dva vozy tu zůstanou. Kdo podle D3 odpovídá
      za to, že odstavené vozy neujedou a jízdní cesty před nimi ochrání výkolejka?
    key: c
    fact: Jde o odstavená vozidla.
    articles: [509]
    because: >-
      Čl. 509: zajištění odstavených vozidel a boční ochrana jsou na zaměstnanci řídícím posun.
- id: v380-koho-zpravit
  seats: [shunter, maintainer, ozov]
  options:
    a: Dispečera i oba strojvedoucí.
    b: Stačí dispečera.
    c: Nikoho.
  cases:
  - text: >-
      Jste v dopravně D3 u výhybky se samovratným přestavníkem; v dopravně jsou dva vlaky. Samovratná
      činnost je zapnuta, nic přes výhybku nejede a jazyky přiléhají. Návěst Jízda zajištěna nesvítí.
      Oba vlaky odjedou přes druhé zhlaví. Koho o tom musíte podle D3 zpravit?
    key: a
    fact: Návěst nesvítí bez zjevného důvodu.
    articles: [380]
    because: >-
      Čl. 380: zpravuje se dispečer a strojvedoucí všech vlaků v dopravně, ať pojedou kamkoli.
  - text: >-
      Jste v dopravně D3 u výhybky se samovratným přestavníkem; v dopravně jsou dva vlaky. Návěst
      Jízda zajištěna svítí. V trávě u výhybky najdete její ztracený hlavní klíč. Oba vlaky přes ni
      mají odjet. Koho o tom musíte podle D3 zpravit?
    key: b
    fact: Našel se ztracený hlavní klíč.
    articles: [147]
    because: >-
      Čl. 147: nález ztraceného hlavního klíče se hlásí dirigujícímu dispečerovi.
  - text: >-
      Jste v dopravně D3 u výhybky se samovratným přestavníkem; v dopravně jsou dva vlaky. Samovratná
      činnost je zapnuta a přes výhybku právě po hrotu odjíždí jeden z nich z koleje, na kterou přestavena
      není. Návěst Jízda zajištěna zhasla. Koho o tom musíte podle D3 zpravit?
    key: c
    fact: Návěst nesvítí při jízdě po hrotu z jiné koleje.
    articles: [380]
    because: >-
      Čl. 380: při takové jízdě návěst nesvítí běžně a článek se na ni nevztahuje.
