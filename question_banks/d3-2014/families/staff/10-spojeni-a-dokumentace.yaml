# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v212-kam-patri-telefon
  seats: [keeper, operator, maintainer]
  options:
    a: Obě místa.
    b: Jen jedno z nich.
    c: Žádné z nich.
  cases:
  - text: >-
      Prověřujete spojení na trati D3. Dispečer se se strojvedoucími dorozumívá rádiem a zřízen je
      i traťový telefon. Na trati je mimo jiné neobsazené nákladiště a stanoviště závoráře, který
      má služební mobil. Která z těchto míst musí být podle D3 zapojena do traťového telefonního spojení?
    key: a
    fact: Traťové spojení je zřízeno a jde o nákladiště a stanoviště závoráře.
    articles: [212]
    because: >-
      Čl. 212: do zřízeného traťového spojení patří místa s kolejovým rozvětvením i stanoviště závorářů.
  - text: >-
      Prověřujete spojení na trati D3. Dispečer se se strojvedoucími dorozumívá rádiem a zřízen je
      i traťový telefon. Na trati je mimo jiné neobsazené nákladiště a rušná zastávka bez výhybek,
      s pokladnou. Která z těchto míst musí být podle D3 zapojena do traťového telefonního spojení?
    key: b
    fact: Traťové spojení je zřízeno a jde o nákladiště a zastávku.
    articles: [212]
    because: >-
      Čl. 212: nákladiště je místem s kolejovým rozvětvením. Zastávka mezi povinně zapojenými místy
      není.
  - text: >-
      Prověřujete spojení na trati D3. Dispečer se se strojvedoucími dorozumívá rádiem, traťový telefon zřízen
      není. Na trati je mimo jiné dopravna D3, kde se křižuje, a stanoviště závoráře, který má služební mobil.
      Která z těchto míst musí být podle D3 zapojena do traťového telefonního spojení?
    key: c
    fact: Traťové telefonní spojení zřízeno není.
    articles: [212]
    because: >-
      Čl. 212: povinnost zapojit tato místa platí jen tam, kde traťové telefonní spojení existuje.
- id: v220-datum-a-misto
  seats: [keeper, operator, maintainer, ozov]
  options:
    a: Datum i místo, odkud se hovoří.
    b: Datum ano, místo, odkud se hovoří, ne.
    c: Ani datum, ani místo, odkud se hovoří.
  cases:
  - text: >-
      Kontrolujete zápis hovoru v Telefonním zápisníku D3, který je uložen na hnacím vozidle. Zápis
      je na prvním řádku strany a pořídil ho týž zaměstnanec jako předchozí, ze stejného místa. Předchozí
      zápis je z téhož dne. Co v něm musí být vedle času vyplněno?
    key: a
    fact: Zápisník je na vozidle a zápis je první na straně.
    articles: [220]
    because: >-
      Čl. 220: datum se píše do prvního zápisu strany; místo, odkud se hovoří, patří do zápisníku
      na hnacím vozidle.
  - text: >-
      Kontrolujete zápis hovoru v Telefonním zápisníku D3, který je uložen v dopravně D3. Zápis je
      na prvním řádku strany a pořídil ho týž zaměstnanec jako předchozí. Předchozí zápis je z téhož
      dne. Co v něm musí být vedle času vyplněno?
    key: b
    fact: Zápisník je v dopravně a zápis je první na straně.
    articles: [220]
    because: >-
      Čl. 220: na nové straně se datum opakuje. Místo, odkud se hovoří, se v zápisníku dopravny nevyplňuje.
  - text: >-
      Kontrolujete zápis hovoru v Telefonním zápisníku D3, který je uložen v dopravně D3. Zápis je
      uprostřed strany a pořídil ho jiný zaměstnanec, jako první ve své směně. Předchozí zápis je
      z téhož dne. Co v něm musí být vedle času vyplněno?
    key: c
    fact: Zápisník je v dopravně a nezměnila se strana ani datum.
    articles: [220]
    because: >-
      Čl. 220: datum vyžaduje jen nový den nebo nová strana, místo jen zápisník na vozidle.
- id: v220-kam-smi-vlak
  seats: [keeper, operator]
  tags: [skips_report]
  options:
    a: Jen Olšinky, bez zlomku.
    b: Zlomek s Olšinkami v čitateli.
    c: Zlomek s Olšinkami ve jmenovateli.
  cases:
  - text: >-
      V Telefonním zápisníku D3 kontrolujete sloupec „Vlak může odjet do“. Vlak stojí v Lipnově a
      podle jízdního řádu pojede do sousední dopravny D3 Olšinky, kde má ohlašovací povinnost, a hned
      zpět. Dispečer mu dovolil vše, co jedním svolením dovolit lze. Co má ve sloupci být?
    key: a
    fact: V Olšinkách má vlak ohlašovací povinnost.
    articles: [220]
    because: >-
      Čl. 220: zlomek je pro jízdu tam a zpět bez ohlášení v místě obratu. Tady svolení končí v Olšinkách.
  - text: >-
      V Telefonním zápisníku D3 kontrolujete sloupec „Vlak může odjet do“. Vlak stojí v Lipnově a
      podle jízdního řádu pojede do sousední dopravny D3 Olšinky, kde ohlašovací povinnost nemá, a
      hned zpět. Dispečer mu dovolil vše, co jedním svolením dovolit lze. Co má ve sloupci být?
    key: b
    fact: Vlak se v Olšinkách obrací bez ohlašovací povinnosti.
    articles: [220]
    because: >-
      Čl. 220: do čitatele se píše místo, kde končí jízda tam, do jmenovatele dopravna návratu.
  - text: >-
      V Telefonním zápisníku D3 kontrolujete sloupec „Vlak může odjet do“. Vlak stojí v dopravně D3
      Olšinky a podle jízdního řádu pojede na nejbližší zastávku na širé trati a hned zpět. Dispečer
      mu dovolil vše, co jedním svolením dovolit lze. Co má ve sloupci být?
    key: c
    fact: Vlak se do Olšinek vrací ze širé trati.
    articles: [220]
    because: >-
      Čl. 220: v čitateli je zastávka, ve jmenovateli dopravna, kam se vlak smí vrátit.
- id: v222-dopravni-denik
  seats: [operator]
  options:
    a: Jako daná odhláška.
    b: Jako přijetí.
    c: Jako došlá odhláška.
  cases:
  - text: >-
      Jste operátorem v přilehlé stanici Kamenný Brod, kde se podle PND3 Telefonní zápisník D3 nepoužívá.
      Sousední dopravnou D3 je Javorec. Mezi výpravčím a dispečerem zaznělo, že vlak 17503 z Javorce
      dojel v 9.12. Jak se to zapíše do dopravního deníku?
    key: a
    fact: Vlak dojel do vlastní stanice.
    articles: [222]
    because: >-
      Čl. 222: hlášení o příjezdu do vlastní stanice se vede jako daná odhláška.
  - text: >-
      Jste operátorem v přilehlé stanici Kamenný Brod, kde se podle PND3 Telefonní zápisník D3 nepoužívá.
      Sousední dopravnou D3 je Javorec. Mezi výpravčím a dispečerem zaznělo, že vlak 17504 může v
      9.12 odjet do Javorce. Jak se to zapíše do dopravního deníku?
    key: b
    fact: Dispečer dal svolení k odjezdu.
    articles: [222]
    because: >-
      Čl. 222: dispečerovo svolení k odjezdu se vede jako přijetí.
  - text: >-
      Jste operátorem v přilehlé stanici Kamenný Brod, kde se podle PND3 Telefonní zápisník D3 nepoužívá.
      Sousední dopravnou D3 je Javorec. Mezi výpravčím a dispečerem zaznělo, že vlak 17504 dojel do
      Javorce v 9.12. Jak se to zapíše do dopravního deníku?
    key: c
    fact: Vlak dojel do první dopravny D3.
    articles: [222]
    because: >-
      Čl. 222: zpráva o příjezdu do první dopravny D3 se vede jako došlá odhláška.
- id: v232-kam-se-vedou-jizdy
  seats: [operator]
  options:
    a: Do tiskopisu grafikonu splněné vlakové dopravy.
    b: Do Telefonního zápisníku D3.
    c: Stačí do dopravního deníku.
  cases:
  - text: >-
      Pomáháte dirigujícímu dispečerovi na trati se zcela jednoduchými poměry a jedinou dopravnou
      D3. Počítač pro splněný grafikon tu není. PND3 o vedení dokumentace nic zvláštního nestanoví.
      Kam se zaznamenávají jízdy vlaků?
    key: a
    fact: PND3 žádnou úlevu nedává.
    articles: [232]
    because: >-
      Čl. 232: bez počítače se grafikon kreslí do tiskopisu. Jednoduché poměry samy nestačí, úlevu
      musí dát PND3.
  - text: >-
      Pomáháte dirigujícímu dispečerovi na trati se zcela jednoduchými poměry a dvěma dopravnami D3.
      Počítač pro splněný grafikon tu není. PND3 využívá všech úlev, které D3 pro takovou trať připouští.
      Kam se zaznamenávají jízdy vlaků?
    key: b
    fact: PND3 dává úlevu a dopravny D3 jsou dvě.
    articles: [232]
    because: >-
      Čl. 232: nevede-li se grafikon, píší se údaje do Telefonního zápisníku D3. Samotný deník lze
      dovolit jen při jediné dopravně D3.
  - text: >-
      Pomáháte dirigujícímu dispečerovi na trati se zcela jednoduchými poměry a jedinou dopravnou
      D3. Počítač pro splněný grafikon tu není. PND3 využívá všech úlev, které D3 pro takovou trať
      připouští. Kam se zaznamenávají jízdy vlaků?
    key: c
    fact: PND3 dává úlevu a dopravna D3 je jediná.
    articles: [232]
    because: >-
      Čl. 232: na trati s jedinou dopravnou D3 smí PND3 dovolit zápis jen do dopravního deníku.
- id: v232-rucni-zaznam
  seats: [operator]
  options:
    a: Modře.
    b: Červeně.
    c: Hnědě.
  cases:
  - text: >-
      Jako operátor vedete pro dirigujícího dispečera záznamy ručně, do tiskopisu splněného grafikonu.
      Od 9.10 do 11.40 bude kvůli opravě vyloučena traťová kolej. Jak tuto dobu vyznačíte, aby ji
      střídající směna správně přečetla?
    key: a
    fact: Výluka se kreslí do grafikonu.
    articles: [232]
    because: >-
      Čl. 232: výluka koleje je v grafikonu modrá vlnovka.
  - text: >-
      Jako operátor vedete pro dirigujícího dispečera záznamy ručně, do tiskopisu splněného grafikonu.
      Od 9.10 do 11.40 je kvůli opravě dovolen posun v dopravně D3. Jak tuto dobu vyznačíte, aby ji
      střídající směna správně přečetla?
    key: b
    fact: Do grafikonu se kreslí posun v dopravně.
    articles: [232]
    because: >-
      Čl. 232: doba posunu v dopravně je červená vodorovná čára.
  - text: >-
      Jako operátor vedete pro dirigujícího dispečera záznamy ručně, do tiskopisu splněného grafikonu.
      Od 9.10 do 11.40 je kvůli opravě dovolen PMD na traťovou kolej. Jak tuto dobu vyznačíte, aby
      ji střídající směna správně přečetla?
    key: c
    fact: Do grafikonu se kreslí PMD.
    articles: [232]
    because: >-
      Čl. 232: doba, na kterou je dovolen PMD, se kreslí hnědou čarou.
