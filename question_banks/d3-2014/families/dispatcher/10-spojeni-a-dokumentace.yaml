# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d219-zapis-bezneho-hovoru
  seats: [dispatcher]
  options:
    a: Jen já.
    b: Já i strojvedoucí.
    c: Nikdo z nás.
  cases:
  - text: >-
      Grafikon splněné vlakové dopravy podle PND3 nevedete. Mluvíte rádiem se strojvedoucím vlaku 17503 ve
      Vraněticích; je sám na vozidle, daleko od služební místnosti se zápisníkem. Záznamové zařízení funguje.
      Jde o vaše svolení k odjezdu do Studené Lhotky. Kdo to musí zapsat do Telefonního zápisníku D3?
    key: a
    fact: Svolení k odjezdu se zaznamenává.
    articles: [219, 221]
    because: >-
      Čl. 219: hovory o dopravní službě se zapisují. Záznam zbavuje této povinnosti strojvedoucího,
      dispečera nikoli.
  - text: >-
      Grafikon splněné vlakové dopravy podle PND3 nevedete. Mluvíte rádiem se strojvedoucím vlaku 17503 ve
      Vraněticích; je sám na vozidle, daleko od služební místnosti se zápisníkem. Záznamové zařízení má poruchu,
      kterou jste ráno všem oznámili. Jde o jeho hlášení příjezdu do Vranětic. Kdo to musí zapsat do Telefonního
      zápisníku D3?
    key: b
    fact: Hlášení příjezdu se nezaznamenává.
    articles: [219, 221]
    because: >-
      Čl. 219: bez záznamu zapisuje hovor dispečer i strojvedoucí.
  - text: >-
      Grafikon splněné vlakové dopravy podle PND3 nevedete. Mluvíte rádiem se strojvedoucím vlaku 17503 ve
      Vraněticích; je sám na vozidle, daleko od služební místnosti se zápisníkem. Záznamové zařízení má poruchu,
      kterou jste ráno všem oznámili. Jde o jeho žádost o svolení k odjezdu do Studené Lhotky, ne o vaši
      odpověď. Kdo to musí zapsat do Telefonního zápisníku D3?
    key: c
    fact: Jde o samotnou žádost o svolení.
    articles: [264, 219]
    because: >-
      Čl. 264: žádost o svolení k odjezdu se nezapisuje, ani když se hovor nezaznamenává.
- id: d221-kdo-zapisuje-klice
  seats: [dispatcher]
  options:
    a: Nikdo z nás.
    b: Já i ten, s kým mluvím.
    c: Jen ten, s kým mluvím.
  cases:
  - text: >-
      Mluvíte s dopravnou D3 Javorec, kde je uložen Telefonní zápisník D3. Záznamové zařízení
      funguje a hovor je dobře slyšet. Strojvedoucímu diktujete rozkaz PvD3, kterým překládáte
      křižování do Vranětic. Kdo musí tento hovor zapsat do Telefonního zápisníku D3?
    key: a
    fact: Diktuje se písemný rozkaz.
    articles: [182]
    because: >-
      Čl. 182: hovory o sepisování rozkazů se do telefonních zápisníků nepíší.
  - text: >-
      Mluvíte s dopravnou D3 Javorec, kde je uložen Telefonní zápisník D3. Záznamové zařízení
      funguje a hovor je dobře slyšet. Strojvedoucímu dovolujete vzít si na deset minut náhradní
      klíč od výhybky č. 1. Kdo musí tento hovor zapsat do Telefonního zápisníku D3?
    key: b
    fact: Hovor se týká náhradního klíče.
    articles: [161]
    because: >-
      Čl. 161: hovory o náhradních klíčích zapisují obě strany doslovně, i když se zaznamenávají.
  - text: >-
      Mluvíte s dopravnou D3 Javorec, kde je uložen Telefonní zápisník D3. Záznamové zařízení
      funguje a hovor je dobře slyšet. Udržujícímu zaměstnanci dovolujete na deset minut odemknout
      hlavním klíčem výhybku č. 1. Kdo musí tento hovor zapsat do Telefonního zápisníku D3?
    key: c
    fact: Hovor se týká použití hlavních klíčů.
    articles: [121]
    because: >-
      Čl. 121: svolení zapisuje žadatel. Dispečer jen tehdy, když se hovor nezaznamenává.
- id: d232-kam-zaznamenat-jizdy
  seats: [dispatcher]
  options:
    a: V tiskopisu grafikonu.
    b: V Telefonním zápisníku D3, bez grafikonu.
    c: Jen v dopravním deníku.
  cases:
  - text: >-
      Nastupujete službu a počítač pro vedení grafikonu splněné vlakové dopravy není k dispozici. Trať má jednu
      dopravnu D3 a její dopravní poměry jsou zcela jednoduché: celý den po ní jezdí jediný motorový vůz. PND3
      se dokumentací nezabývá. Kde budete jízdy vlaků zaznamenávat?
    key: a
    fact: PND3 žádnou úlevu nedovoluje.
    articles: [232]
    because: >-
      Čl. 232: bez výpočetní techniky kreslí dispečer grafikon do tiskopisu. I na nejjednodušší trati platí
      úleva jen tehdy, když ji dovolí PND3.
  - text: >-
      Nastupujete službu a počítač pro vedení grafikonu splněné vlakové dopravy není k dispozici.
      Trať má dvě dopravny D3 a její dopravní poměry jsou zcela jednoduché. PND3 využívá všech úlev
      v dokumentaci, které D3 pro takovou trať připouští. Kde budete jízdy vlaků zaznamenávat?
    key: b
    fact: Poměry jsou zcela jednoduché a dopraven D3 je více.
    articles: [232]
    because: >-
      Čl. 232: za zcela jednoduchých poměrů smí PND3 od grafikonu upustit; údaje se pak píší do
      Telefonního zápisníku D3.
  - text: >-
      Nastupujete službu a počítač pro vedení grafikonu splněné vlakové dopravy není k dispozici.
      Trať má jednu dopravnu D3 a její dopravní poměry jsou zcela jednoduché. PND3 využívá všech
      úlev v dokumentaci, které D3 pro takovou trať připouští. Kde budete jízdy vlaků zaznamenávat?
    key: c
    fact: Na trati je jediná dopravna D3.
    articles: [232]
    because: >-
      Čl. 232: pro trať s jedinou dopravnou D3 smí PND3 dovolit zápisy pouze v dopravním deníku.
