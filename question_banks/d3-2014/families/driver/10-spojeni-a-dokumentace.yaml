# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s211-kdo-zada-o-svoleni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Já.
    b: Strojvedoucí druhé lokomotivy.
    c: Výpravčí Kamenného Brodu.
  cases:
  - text: >-
      Jste strojvedoucím vlakové lokomotivy vlaku 87502 a máte soupravu hlavních klíčů. Druhá lokomotiva pojede jen
      jeden úsek, a to na postrku; obě mají rádio. Stojíte v dopravně D3 Javorec, kam jste přijeli z obsazeného
      Kamenného Brodu. PND3 o vlacích s více lokomotivami mlčí. Kdo požádá dispečera o svolení k odjezdu?
    key: a
    fact: Stojíte v dopravně D3 a vaše lokomotiva je vedoucí.
    articles: [211, 260]
    because: >-
      Čl. 211: s dispečerem jedná strojvedoucí vedoucího hnacího vozidla, a tím jste vy.
  - text: >-
      Jste strojvedoucím vlakové lokomotivy vlaku 87502 a máte soupravu hlavních klíčů. Druhá lokomotiva pojede jen
      jeden úsek, a to na přípřeži; obě mají rádio. Stojíte v dopravně D3 Javorec, kam jste přijeli z obsazeného
      Kamenného Brodu. PND3 o vlacích s více lokomotivami mlčí. Kdo požádá dispečera o svolení k odjezdu?
    key: b
    fact: Stojíte v dopravně D3 a vedoucí je přípřežní lokomotiva.
    articles: [211, 260]
    because: >-
      Čl. 211: s dispečerem jedná strojvedoucí vedoucího hnacího vozidla. I pro krátkou přípřež by to mohlo změnit
      jen PND3.
  - text: >-
      Jste strojvedoucím vlakové lokomotivy vlaku 87502 a máte soupravu hlavních klíčů. Druhá lokomotiva pojede jen
      jeden úsek, a to na přípřeži; obě mají rádio. Stojíte v obsazeném Kamenném Brodě, odkud pojedete do Javorce.
      PND3 o vlacích s více lokomotivami mlčí. Kdo požádá dispečera o svolení k odjezdu?
    key: c
    fact: Stojíte v obsazené přilehlé stanici.
    articles: [260]
    because: >-
      Čl. 260: v přilehlé stanici obsazené výpravčím žádá o svolení k odjezdu výpravčí.
- id: s219-kdo-z-volajicich-pise
  seats: [driver, maintainer, ozov]
  options:
    a: Oba.
    b: Jen jeden z nich.
    c: Ani jeden.
  cases:
  - text: >-
      Z Javorce postupně volají dispečerovi nahrávaným rádiem dva vaši kolegové: strojvedoucí vlaku 17501 a
      strojvedoucí vlaku 17502. Každý z nich hlásí, že vrátil náhradní klíč, který si vzal. Telefonní zápisník D3
      mají oba po ruce. Kdo z nich musí svůj hovor zapsat?
    key: a
    fact: Oba hovory se týkají náhradních klíčů.
    articles: [161]
    because: >-
      Čl. 161: hovory o náhradních klíčích zapisují i strojvedoucí, přestože se nahrávají.
  - text: >-
      Z Javorce postupně volají dispečerovi nahrávaným rádiem dva vaši kolegové: strojvedoucí vlaku 17501 a
      udržující zaměstnanec. Každý z nich hlásí, že skončil práci s hlavními klíči a výhybky zamkl v základní
      poloze. Telefonní zápisník D3 mají oba po ruce. Kdo z nich musí svůj hovor zapsat?
    key: b
    fact: Jedním z volajících je udržující zaměstnanec.
    articles: [221, 121]
    because: >-
      Čl. 221: strojvedoucí nahrávaný rádiový hovor zapisovat nemusí. Udržující konec manipulace podle čl. 121
      zapisuje vždy.
  - text: >-
      Z Javorce postupně volají dispečerovi nahrávaným rádiem dva vaši kolegové: strojvedoucí vlaku 17501 a
      strojvedoucí vlaku 17502. Každý z nich hlásí, že našel rozříznutou výhybku na svém zhlaví. Telefonní zápisník
      D3 mají oba po ruce. Kdo z nich musí svůj hovor zapsat?
    key: c
    fact: Volají dva strojvedoucí a nejde o náhradní klíče.
    articles: [221]
    because: >-
      Čl. 221: nahrávané rádiové hovory strojvedoucí zapisovat nemusí, ani když hlásí mimořádnost.
- id: s220-datum-a-misto
  seats: [driver]
  tags: [practice_only]
  options:
    a: Datum i místo, odkud volám.
    b: Jen datum.
    c: Jen místo, odkud volám.
  cases:
  - text: >-
      Záznamové zařízení má poruchu. Z Vranětic hlásíte rádiem v 9.25 příjezd vlaku a zapisujete to do Telefonního
      zápisníku D3 na hnacím vozidle, na první řádek nové strany. Předchozí zápis je z Olšinek z 9.15 téhož dne.
      Které z údajů datum a místo, odkud voláte, musíte vyplnit?
    key: a
    fact: Píšete na vozidle první zápis na straně.
    articles: [220]
    because: >-
      Čl. 220: datum patří k prvnímu zápisu na každé straně a místo hovoru se píše v zápisníku na hnacím vozidle.
  - text: >-
      Záznamové zařízení má poruchu. Z Vranětic hlásíte telefonem v 0.05 příjezd vlaku a zapisujete to do
      Telefonního zápisníku D3 ve služební místnosti, doprostřed strany. Předchozí zápis je z 23.50. Které z údajů
      datum a místo, odkud voláte, musíte vyplnit?
    key: b
    fact: Píšete v dopravně první zápis po půlnoci.
    articles: [220]
    because: >-
      Čl. 220: datum se píše u prvního zápisu po jeho změně. Místo, odkud se hovoří, se v zápisníku dopravny
      nevyplňuje.
  - text: >-
      Záznamové zařízení má poruchu. Z Vranětic hlásíte rádiem v 9.25 příjezd vlaku a zapisujete to do Telefonního
      zápisníku D3 na hnacím vozidle, doprostřed strany. Předchozí zápis je od střídaného kolegy z 9.15 téhož dne.
      Které z údajů datum a místo, odkud voláte, musíte vyplnit?
    key: c
    fact: Píšete na vozidle další zápis téhož dne a strany.
    articles: [220]
    because: >-
      Čl. 220: datum se neopakuje, dokud se nezmění den nebo strana. Místo se na vozidle uvádí u každého hovoru.
- id: s221-do-ktereho-zapisniku
  seats: [driver]
  options:
    a: Do zápisníku na hnacím vozidle.
    b: Do zápisníku v dopravně.
    c: Do žádného.
  cases:
  - text: >-
      Dispečer vám oznámil poruchu záznamového zařízení. Stojíte s vlakem ve Vraněticích; Telefonní zápisník D3 je
      na vozidle i u telefonu ve služební místnosti. Právě z této místnosti mluvíte s dispečerem služebním mobilem a
      ten vám dává svolení k odjezdu. Kam hovor zapíšete?
    key: a
    fact: Hovor jde po mobilním telefonu.
    articles: [221]
    because: >-
      Čl. 221: hovory po rádiu i mobilním telefonu patří do zápisníku na vedoucím hnacím vozidle.
  - text: >-
      Dispečer vám oznámil poruchu záznamového zařízení. Stojíte s vlakem ve Vraněticích; Telefonní zápisník D3 je
      na vozidle i u telefonu ve služební místnosti. Právě z této místnosti mluvíte s dispečerem traťovým telefonem
      a ten vám dává svolení k odjezdu. Kam hovor zapíšete?
    key: b
    fact: Hovor jde po traťovém telefonu.
    articles: [219, 195, 221]
    because: >-
      Čl. 219: hovor se zapisuje, a to do zápisníku uloženého u telefonu. Zápisník na vozidle slouží pro rádio a
      mobilní telefon.
  - text: >-
      Dispečer vám oznámil poruchu záznamového zařízení. Stojíte s vlakem ve Vraněticích; Telefonní zápisník D3 je
      na vozidle i u telefonu ve služební místnosti. Právě z této místnosti mluvíte s dispečerem traťovým telefonem
      a ten vám diktuje rozkaz PvD3 o přeloženém křižování. Kam hovor zapíšete?
    key: c
    fact: Jde o diktování rozkazu.
    articles: [182]
    because: >-
      Čl. 182: rozhovory o sepisování rozkazů se do telefonních zápisníků nepíší.
