# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s345-kolej-podle-tjr
  seats: [driver]
  options:
    a: Vjedu bez zastavení.
    b: Zastavím před výhybkou; přestavovat ji nebudu.
    c: Zastavím před výhybkou a přestavím ji.
  cases:
  - text: >-
      Je neděle a blížíte se k Vraněticím; rozkaz nemáte a dopravna je prázdná. Současné vjezdy tam zakázány
      nejsou. Ručně přestavovaná krajní výhybka vede v základní poloze na 1. kolej. Zdálky vidíte, že teď leží na
      1. kolej. Jak vjedete?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.40", "1 (pozn. 1)", "", "ohlašovací povinnost"]
      notes:
      - "1) V sobotu a v neděli odjezd z 2. koleje."
    key: a
    fact: Vjezdová kolej je první a vede na ni základní poloha.
    articles: [345, 358]
    because: >-
      Čl. 345: sloupec Kolej udává kolej vjezdovou, poznámka zde jen odjezdovou. Výhybka v základní poloze se na
      místě nekontroluje (čl. 358).
  - text: >-
      Je neděle a blížíte se k Vraněticím; rozkaz nemáte a dopravna je prázdná. Současné vjezdy tam zakázány
      nejsou. Ručně přestavovaná krajní výhybka vede v základní poloze na 1. kolej. Zdálky vidíte, že teď leží na
      2. kolej. Jak vjedete?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.40", "1 (pozn. 1)", "", "ohlašovací povinnost"]
      notes:
      - "1) V sobotu a v neděli vjezd na 2. kolej."
    key: b
    fact: Určená kolej není ta, na kterou vede základní poloha.
    articles: [348, 345]
    because: >-
      Čl. 348: na jinou kolej, než kam vede základní poloha, se vždy zastavuje před krajní výhybkou. I když už
      leží správně, je třeba to ověřit a zajistit ji.
  - text: >-
      Je neděle a blížíte se k Vraněticím; rozkaz nemáte a dopravna je prázdná. Současné vjezdy tam zakázány
      nejsou. Ručně přestavovaná krajní výhybka vede v základní poloze na 2. kolej. Zdálky vidíte, že teď leží na
      2. kolej. Jak vjedete?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.40", "1 (pozn. 1)", "", "ohlašovací povinnost"]
      notes:
      - "1) V sobotu a v neděli odjezd z 2. koleje."
    key: c
    fact: Výhybka vede na kolej, která je jen odjezdová.
    articles: [345, 348, 349]
    because: >-
      Čl. 345: vjet máte na kolej ze sloupce, tedy první. Před výhybkou zastavíte a přestavíte ji (čl. 348).
- id: s346-kde-se-dozvite-kolej
  seats: [driver]
  options:
    a: Rozkazem už v Lipnově.
    b: Rozkazem až ve Studené Lhotce.
    c: Rozkaz k tomu není třeba.
  cases:
  - text: >-
      Vedete mimořádný vlak z Lipnova a hlásíte se v každé dopravně; poslední před Javorcem je Studená Lhotka. S
      žádným vlakem se nesetkáte. V Javorci pojedete na volnou 1. kolej, kam vede základní poloha výhybek; váš TJŘ
      koleje neuvádí. Dispečer to ví už před vaším odjezdem. Kde vás má o tomto vjezdu zpravit?
    key: a
    fact: Mimořádný vlak nemá koleje v TJŘ.
    articles: [346]
    because: >-
      Čl. 346: koleje, které mimořádný vlak nemá v TJŘ, mu dispečer oznámí rozkazem PvD3 už ve výchozí dopravně.
  - text: >-
      Vedete pravidelný vlak z Lipnova a hlásíte se v každé dopravně; poslední před Javorcem je Studená Lhotka. S
      žádným vlakem se nesetkáte. V Javorci pojedete na 1. kolej, kterou uvádí váš TJŘ; dnes ji zčásti obsadí
      souprava jiného vlaku, odstavená tam od rána. Dispečer to ví už před vaším odjezdem. Kde vás má o tomto
      vjezdu zpravit?
    key: b
    fact: Jde o mimořádný vjezd na obsazenou kolej.
    articles: [433]
    because: >-
      Čl. 433: o mimořádném vjezdu na obsazenou kolej se zpravuje v poslední dopravně D3 s ohlašovací povinností.
  - text: >-
      Vedete mimořádný vlak z Lipnova a hlásíte se v každé dopravně; poslední před Javorcem je Studená Lhotka. S
      žádným vlakem se nesetkáte. V Javorci pojedete na volnou 2. kolej, kam základní poloha výhybek nevede; váš
      TJŘ ji uvádí. Dispečer to ví už před vaším odjezdem. Kde vás má o tomto vjezdu zpravit?
    key: c
    fact: Mimořádný vlak má kolej v TJŘ.
    articles: [346]
    because: >-
      Čl. 346: koleje může mít v TJŘ i mimořádný vlak; rozkazem se určují jen v ostatních případech.
- id: s346-mimoradny-vlak-v-rozkaze
  seats: [driver]
  options:
    a: Jeho jízdu i jeho kolej.
    b: Jeho jízdu, kolej ne.
    c: Ani jeho jízdu, ani kolej.
  cases:
  - text: >-
      Vedete pravidelný vlak z Lipnova do přilehlé stanice Kamenný Brod. Dnes jede i mimořádný vlak, o němž váš
      TJŘ nic neříká; sám má své koleje ve vlastním TJŘ. Potkáte ho v dopravně D3 Javorec, kde oba vjedete na
      různé koleje po základní poloze výhybek. Co vám o něm musí oznámit rozkaz?
    key: a
    fact: Setkáte se v dopravně D3.
    articles: [346, 247]
    because: >-
      Čl. 346: koleje mimořádného vlaku se oznamují všem, kdo ho v dopravně D3 potkají, i když je sám má v TJŘ.
  - text: >-
      Vedete pravidelný vlak z Lipnova do přilehlé stanice Kamenný Brod. Dnes jede i mimořádný vlak, o němž váš
      TJŘ nic neříká; sám má své koleje ve vlastním TJŘ. Potkáte ho v Kamenném Brodě, kde čeká na váš příjezd, aby
      mohl odjet proti vašemu směru. Co vám o něm musí oznámit rozkaz?
    key: b
    fact: Křižujete v přilehlé stanici.
    articles: [247, 316, 346]
    because: >-
      Čl. 247: o setkání s mimořádným vlakem se zpravuje rozkazem. Kolej se při křižování ve stanici neurčuje (čl.
      316).
  - text: >-
      Vedete pravidelný vlak z Lipnova do přilehlé stanice Kamenný Brod. Dnes jede i mimořádný vlak, o němž váš
      TJŘ nic neříká; sám má své koleje ve vlastním TJŘ. Pojede celou cestu dva oddíly za vámi a v dopravnách D3
      po stejných kolejích jako vy; nikde vás nedostihne. Co vám o něm musí oznámit rozkaz?
    key: c
    fact: S mimořádným vlakem se nesetkáte.
    articles: [247, 346]
    because: >-
      Čl. 247 a 346: zpravují se jen vlaky, které se s mimořádným vlakem mají setkat.
- id: s347-komu-zmena-koleje
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jemu i mně.
    b: Jen jemu.
    c: Ani jednomu z nás.
  cases:
  - text: >-
      Je pátek. Vedete vlak 17503 a vaše koleje se nikde nemění. Jiný vlak pojede v dopravně D3 Vranětice na
      volnou 3. kolej místo obvyklé 2. koleje; poznámka pod jeho TJŘ uvádí 3. kolej pro soboty. Jede před vámi a
      končí tam; za jeho pobytu vjedete jako vždy na 1. kolej. Komu musí být podle D3 o jeho koleji dán rozkaz?
    key: a
    fact: S vlakem se setkáte v dopravně D3, kde mění kolej.
    articles: [347]
    because: >-
      Čl. 347: rozkaz dostane vlak jedoucí na jinou kolej i všechny vlaky, které se s ním v té dopravně setkají.
  - text: >-
      Je pátek. Vedete vlak 17503 a vaše koleje se nikde nemění. Jiný vlak pojede v dopravně D3 Vranětice na
      volnou 3. kolej místo obvyklé 2. koleje; poznámka pod jeho TJŘ uvádí 3. kolej pro soboty. Jede proti vám a
      křižujete s ním ve Studené Lhotce; Vraněticemi pojedete krátce před ním. Komu musí být podle D3 o jeho
      koleji dán rozkaz?
    key: b
    fact: S vlakem se setkáte v jiné dopravně.
    articles: [347]
    because: >-
      Čl. 347: z ostatních vlaků se zpravují jen ty, které ho potkají právě v dopravně, kde se kolej mění.
  - text: >-
      Je sobota. Vedete vlak 17503 a vaše koleje se nikde nemění. Jiný vlak pojede v dopravně D3 Vranětice na
      volnou 3. kolej místo obvyklé 2. koleje; poznámka pod jeho TJŘ uvádí 3. kolej pro soboty. Jede před vámi a
      končí tam; za jeho pobytu vjedete jako vždy na 1. kolej. Komu musí být podle D3 o jeho koleji dán rozkaz?
    key: c
    fact: Kolej pro dnešní den určuje poznámka pod TJŘ.
    articles: [345, 347]
    because: >-
      Čl. 345: jinou kolej pro některé dny určuje už poznámka pod TJŘ. Dispečer nic nemění, a rozkaz podle čl.
      347 se proto nedává.
- id: s348-prvni-zastaveni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Až na vjezdové koleji.
    b: Před krajní výhybkou.
    c: Před lichoběžníkovou tabulkou.
  cases:
  - text: >-
      Blížíte se s tímto rozkazem k Javorci. Ručně přestavované výhybky tam z obou stran vedou v základní poloze
      na 1. kolej. Současné vjezdy PND3 nezakazuje. Protivlak se právě blíží k opačnému zhlaví a nikdo vám nedává
      návěst ani pokyn. Kde musíte poprvé zastavit?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo jedna."
      - "Vlaku číslo 17504 určuji v Javorci kolej číslo dvě."
    key: a
    fact: Současné vjezdy jsou dovoleny a jedete po základní poloze.
    articles: [369, 348, 358]
    because: >-
      Čl. 369: bez zákazu v PND3 smějí oba vlaky vjíždět současně. Na vaši kolej vede základní poloha, před
      výhybkou proto zastavovat nemusíte.
  - text: >-
      Blížíte se s tímto rozkazem k Javorci. Ručně přestavované výhybky tam z obou stran vedou v základní poloze
      na 1. kolej. Současné vjezdy PND3 nezakazuje. Protivlak už stojí v dopravně a nikdo vám nedává návěst ani
      pokyn. Kde musíte poprvé zastavit?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo dvě."
      - "Vlaku číslo 17504 určuji v Javorci kolej číslo jedna."
    key: b
    fact: Máte jinou kolej, než kam vede základní poloha.
    articles: [348, 369]
    because: >-
      Čl. 348: před krajní výhybkou zastavíte a cestu si postavíte. U tabulky se bez zákazu současných vjezdů
      nečeká.
  - text: >-
      Blížíte se s tímto rozkazem k Javorci. Ručně přestavované výhybky tam z obou stran vedou v základní poloze
      na 1. kolej. Současné vjezdy PND3 zakazuje. Protivlak už stojí v dopravně a nikdo vám nedává návěst ani
      pokyn. Kde musíte poprvé zastavit?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo jedna. Jednejte jako vlak druhý!"
      - "Vlaku číslo 17504 určuji v Javorci kolej číslo dvě."
    key: c
    fact: Rozkaz vás určil jako vlak druhý.
    articles: [394, 348]
    because: >-
      Čl. 394: vlak druhý zastavuje před lichoběžníkovou tabulkou, i když výhybky vedou na jeho kolej.
- id: s348-od-krajni-vyhybky
  seats: [driver]
  options:
    a: Nic, smím pokračovat.
    b: Ověření na místě mnou nebo mým doprovodem.
    c: Zajištění výhybky.
  cases:
  - text: >-
      S plným osobním vlakem stojíte před krajní výhybkou Vranětic, kde současné vjezdy zakázány nejsou. Máte 2.
      kolej, základní poloha vede na první. Váš průvodčí ji na váš příkaz přestavil a závěrný hák dal svisle, klíč
      je v odemčeném zámku. Stojí u ní, do dopravny dojde pěšky až za vámi a dává vám pokyn k jízdě. Co ještě chybí,
      abyste směli vjet?
    key: a
    fact: Výhybku střeží váš pověřený průvodčí.
    articles: [348, 22]
    because: >-
      Čl. 348: stačí pokyn určeného člena doprovodu. Střežená výhybka se svislým závěrným hákem je zajištěná i bez
      zamčení (čl. 22).
  - text: >-
      S plným osobním vlakem stojíte před krajní výhybkou Vranětic, kde současné vjezdy zakázány nejsou. Máte 2.
      kolej, základní poloha vede na první. Průvodčí protivlaku ji ochotně přestavil, závěrný hák dal svisle a zamkl
      ji. Stojí u ní, do dopravny dojde pěšky až za vámi a dává vám pokyn k jízdě. Co ještě chybí, abyste směli
      vjet?
    key: b
    fact: Výhybku obsloužil někdo mimo váš doprovod.
    articles: [348, 369]
    because: >-
      Čl. 348: jet smíte po osobním ověření nebo na pokyn vámi určeného člena svého doprovodu. Bez zákazu
      současných vjezdů si cestu zajišťuje každý vlak sám (čl. 369).
  - text: >-
      S plným osobním vlakem stojíte před krajní výhybkou Vranětic, kde současné vjezdy zakázány nejsou. Máte 2.
      kolej, základní poloha vede na první. Váš průvodčí ji na váš příkaz přestavil a závěrný hák dal svisle, klíč
      je v odemčeném zámku. Polohu zkontroloval, nastoupil do vlaku a dává vám pokyn k jízdě. Co ještě chybí, abyste
      směli vjet?
    key: c
    fact: Výhybka není zamčena ani střežena.
    articles: [348, 22]
    because: >-
      Čl. 348: výhybka musí být i zajištěna. Nezamčená je zajištěna jen tehdy, když ji někdo po dobu jízdy střeží
      (čl. 22).
- id: s348-navrat-vyhybky
  seats: [driver]
  options:
    a: Vrátit ji do základní polohy hned po vjezdu.
    b: Vrátit ji do základní polohy, až přes ni odjedu.
    c: Vracet ji nemusím.
  cases:
  - text: >-
      Ve Vraněticích máte 2. kolej a za čtvrt hodiny z ní odjedete. Posunovat nebudete, jiný vlak tu není. Obě
      krajní výhybky vedou v základní poloze na 1. kolej. Vjezdovou, ručně stavěnou výhybku jste přestavili a
      zamkli. Budete se přes ni vracet jako vlak opačného směru. Co s ní musíte udělat nebo zařídit?
    key: a
    fact: Výhybku jste přestavili pro vjezd.
    articles: [348]
    because: >-
      Čl. 348: po vjezdu na určenou kolej se výhybky vracejí do základní polohy a zamykají. Pozdější odjezd na tom
      nic nemění.
  - text: >-
      Ve Vraněticích máte 2. kolej a za čtvrt hodiny z ní odjedete. Posunovat nebudete, jiný vlak tu není. Obě
      krajní výhybky vedou v základní poloze na 1. kolej. Odjezdovou, ručně stavěnou výhybku jste přestavili a
      zamkli. Jedete sami. Kolega, který tu později vjede také na 2. kolej, vás prosil, ať mu ji tak necháte. Co s
      ní musíte udělat nebo zařídit?
    key: b
    fact: Výhybku jste přestavili pro odjezd.
    articles: [125, 418]
    because: >-
      Čl. 125: strojvedoucí odpovídá za to, že po jeho odjezdu jsou výhybky zamčeny v základní poloze.
  - text: >-
      Ve Vraněticích máte 2. kolej a za čtvrt hodiny z ní odjedete. Posunovat nebudete, jiný vlak tu není. Obě
      krajní výhybky vedou v základní poloze na 1. kolej. Odjezdová výhybka má zapnutý samovratný přestavník.
      Pojedete přes ni po hrotu a příští vlak přes ni pojede proti hrotu. Co s ní musíte udělat nebo zařídit?
    key: c
    fact: Výhybka pracuje v samovratném režimu.
    articles: [22, 379, 382]
    because: >-
      Čl. 22: výhybka v samovratném režimu se po odlehlém jazyku pojíždí bez obsluhy. Ručně se staví až při
      vypnuté samovratné činnosti (čl. 382).
- id: s358-vyhybka-v-zakladni-poloze
  seats: [driver]
  options:
    a: Nic, přejedu ji bez kontroly.
    b: Na místě ověřit její polohu a zajištění.
    c: Ověřit ji na místě a zamknout ještě přenosným zámkem.
  cases:
  - text: >-
      V Javorci pojedete proti hrotu přes ručně stavěnou výhybku č. 1, a to v její základní poloze. Poškozena není.
      Od dispečera víte, že ji před půlhodinou odemykal náhradním klíčem za tmy nezkušený strojvedoucí; konec posunu
      i vrácení klíčů ohlásil, ale od té doby přes ni nic nejelo. Vezete cestující a přenosný zámek máte. Co u ní
      musíte nejméně udělat nebo zařídit?
    key: a
    fact: Manipulace s výhybkou řádně skončila.
    articles: [358, 163]
    because: >-
      Čl. 358: výhybka v základní poloze se na místě nekontroluje, nevíte-li o vadném zámku nebo o ztraceném či
      zapomenutém klíči.
  - text: >-
      V Javorci pojedete proti hrotu přes ručně stavěnou výhybku č. 1, a to v její základní poloze. Poškozena není.
      Od dispečera víte, že se včera ztratil její hlavní klíč a může ho mít kdokoli; ranní vlak ji našel v pořádku.
      Vezete cestující a přenosný zámek máte. Co u ní musíte nejméně udělat nebo zařídit?
    key: b
    fact: Hlavní klíč od výhybky je ztracen.
    articles: [358, 147]
    because: >-
      Čl. 358: po zprávě o ztrátě hlavního klíče se ověřuje i výhybka v základní poloze. Přenosný zámek se kvůli
      tomu nepřidává.
  - text: >-
      V Javorci pojedete proti hrotu přes ručně stavěnou výhybku č. 1, a to v její základní poloze. Poškozena není.
      Od dispečera víte, že ji včera rozřízl posunový díl; prohlídka nic nenašla a ranní vlak ji našel v pořádku.
      Vezete cestující a přenosný zámek máte. Co u ní musíte nejméně udělat nebo zařídit?
    key: c
    fact: Výhybka byla rozříznuta.
    articles: [141, 358]
    because: >-
      Čl. 141: rozříznutá výhybka se před každou jízdou ověří na místě a zamkne navíc přenosným výměnovým zámkem.
- id: s359-kdo-odpovida-za-vyhybku
  seats: [driver]
  options:
    a: Já.
    b: Můj průvodčí.
    c: Strojvedoucí protivlaku.
  cases:
  - text: >-
      Křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. Hlavní klíče jste převzali vy. Vjezdovou
      výhybku na váš příkaz přestavil a zamkl váš průvodčí a dal vám pokyn k jízdě. Kdo podle D3 odpovídá za to,
      že vlak nevjede na jinou než určenou kolej?
    key: a
    fact: Jde o vjezd na určenou kolej.
    articles: [349]
    because: >-
      Čl. 349: za to, na kterou kolej vlak vjede, odpovídá strojvedoucí, i když výhybku stavěl někdo jiný.
  - text: >-
      Křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. Hlavní klíče jste převzali vy. Vjezdovou
      výhybku na váš příkaz přestavil a zamkl váš průvodčí a dal vám pokyn k jízdě. Kdo podle D3 odpovídá za to,
      že je výhybka pod vaším vlakem správně přestavena a zajištěna?
    key: b
    fact: Výhybku přestavoval váš průvodčí.
    articles: [359]
    because: >-
      Čl. 359: za přestavení a zajištění odpovídá ten, kdo výhybku přestavoval, ne ten, kdo to nařídil.
  - text: >-
      Křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. Hlavní klíče jste převzali vy. Odjezdovou
      výhybku vám na příkaz dispečera přestavil a zamkl kolega od protivlaku; váš průvodčí vám pak ohlásil
      pohotovost k odjezdu. Kdo podle D3 odpovídá za to, že je výhybka pod vaším vlakem správně přestavena a
      zajištěna?
    key: c
    fact: Výhybku přestavoval strojvedoucí protivlaku.
    articles: [359, 422]
    because: >-
      Čl. 359: odpovídá ten, kdo přestavoval. Dispečer to smí uložit strojvedoucímu vlaku, který odjede později
      (čl. 422).
- id: s360-kam-nejdale
  seats: [driver]
  options:
    a: K nástupišti.
    b: K námezníku na konci koleje.
    c: Kamkoli, jen čelo nesmí opustit dopravnu.
  cases:
  - text: >-
      Vjíždíte s motorovou jednotkou jako vlak s cestujícími do dopravny D3, kde máte ohlašovací povinnost.
      Dopravna má krátké nástupiště a jedinou kolej. Jiný vlak tu není, návěstidla u koleje nejsou a ZDD místo
      zastavení neupravuje. Kam nejdále vás D3 pouští?
    key: a
    fact: Vlak s cestujícími vjíždí do dopravny bez rozvětvení.
    articles: [360]
    because: >-
      Čl. 360: v dopravně bez kolejového rozvětvení zastavuje vlak s cestujícími u nástupiště.
  - text: >-
      Vjíždíte s motorovou jednotkou jako vlak s cestujícími do dopravny D3, kde máte ohlašovací povinnost.
      Dopravna má krátké nástupiště a dvě průjezdné koleje. Jiný vlak tu není, návěstidla u koleje nejsou a ZDD
      místo zastavení neupravuje. Kam nejdále vás D3 pouští?
    key: b
    fact: Dopravna má kolejové rozvětvení.
    articles: [360]
    because: >-
      Čl. 360: v dopravně s rozvětvením je nejzazší mezí konec vjezdové koleje, zde námezník. Jinak to kvůli
      cestujícím může stanovit ZDD.
  - text: >-
      Vjíždíte s motorovou jednotkou jako soupravový vlak do dopravny D3, kde máte ohlašovací povinnost. Dopravna
      má krátké nástupiště a jedinou kolej. Jiný vlak tu není, návěstidla u koleje nejsou a ZDD místo zastavení
      neupravuje. Kam nejdále vás D3 pouští?
    key: c
    fact: Vlak bez cestujících vjíždí do dopravny bez rozvětvení.
    articles: [360]
    because: >-
      Čl. 360: vlaku bez cestujících stačí v takové dopravně zastavit tak, aby z ní čelem nevyjel.
- id: s361-odkud-pokyn
  seats: [driver]
  tags: [practice_only]
  options:
    a: Od dirigujícího dispečera.
    b: Z PND3.
    c: Z TJŘ svého vlaku.
  cases:
  - text: >-
      S pravidelným osobním vlakem budete mít ve Vraněticích delší pobyt na koleji vzdálenější od výpravní budovy.
      Po bližší koleji mezitím pojede jiný vlak. Odkud se podle D3 máte dozvědět, jaké pokyny platí pro zajištění
      bezpečnosti vašich cestujících při jeho jízdě?
    key: a
    fact: Jde o pokyny k bezpečnosti cestujících.
    articles: [361]
    because: >-
      Čl. 361: bezpečnost cestujících zajišťují zaměstnanci dopravce podle pokynů dispečera; PND3 může přidat jen
      bližší údaje.
  - text: >-
      S pravidelným osobním vlakem budete mít ve Vraněticích delší pobyt na koleji vzdálenější od výpravní budovy.
      Po bližší koleji mezitím pojede jiný vlak. Odkud se podle D3 máte dozvědět, zda je kolej, na kterou
      vjíždíte, průjezdná, nebo kusá, a zda na ni výhybky samy vedou?
    key: b
    fact: Jde o uspořádání kolejí a základní polohu výhybek.
    articles: [362, 436]
    because: >-
      Čl. 362: základní polohu výhybek stanoví PND3; tam jsou uvedeny i kusé koleje (čl. 436).
  - text: >-
      S pravidelným osobním vlakem budete mít ve Vraněticích delší pobyt na koleji vzdálenější od výpravní budovy.
      Po bližší koleji mezitím pojede jiný vlak. Odkud se podle D3 máte dozvědět, na kterou kolej máte za pobytu
      jako každý den přestavit soupravu k odjezdu?
    key: c
    fact: Jde o pravidelnou odjezdovou kolej.
    articles: [345]
    because: >-
      Čl. 345: pravidelná odjezdová kolej odlišná od vjezdové je v poznámce pod TJŘ.
- id: s369-kdo-ceka-u-tabulky
  seats: [driver]
  tags: [practice_only]
  options:
    a: Ani jeden z nás.
    b: Já.
    c: Protivlak.
  cases:
  - text: >-
      Křižujete v Javorci, každý na jiné koleji. Výhybky jsou ruční a PND3 současné vjezdy nezmiňuje. Podle GVD
      přijíždíte o tři minuty později než protivlak. Rozkaz nemáte. K dopravně se blížíte oba naráz. Kdo musí
      zastavit před lichoběžníkovou tabulkou?
    key: a
    fact: PND3 současné vjezdy nezakazuje.
    articles: [369]
    because: >-
      Čl. 369: současné vjezdy jsou dovoleny všude, kde je PND3 nezakáže, a to i při ručních výhybkách.
  - text: >-
      Křižujete v Javorci, každý na jiné koleji. Výhybky jsou samovratné a PND3 současné vjezdy zakazuje. Podle
      GVD přijíždíte o tři minuty později než protivlak. Ten veze náklad a má tři minuty zpoždění, vy vezete
      cestující včas. Rozkaz nemáte. K dopravně se blížíte oba naráz. Kdo musí zastavit před lichoběžníkovou
      tabulkou?
    key: b
    fact: Podle GVD jste vlak druhý.
    articles: [394, 17, 369]
    because: >-
      Čl. 394 a 17: vlakem druhým je ten, který má podle GVD přijet později. Zpoždění protivlaku to bez rozkazu
      nemění.
  - text: >-
      Křižujete v Javorci, každý na jiné koleji. Výhybky jsou samovratné a PND3 současné vjezdy zakazuje. Podle
      GVD přijíždíte o tři minuty dříve než protivlak. Ten veze cestující včas, vy vezete náklad a máte tři minuty
      zpoždění. Rozkaz nemáte. K dopravně se blížíte oba naráz. Kdo musí zastavit před lichoběžníkovou tabulkou?
    key: c
    fact: Podle GVD jste vlak první.
    articles: [394, 16, 369]
    because: >-
      Čl. 394 a 16: vlakem prvním zůstáváte i se zpožděním, dokud pořadí nezmění rozkaz. U tabulky zastavuje
      protivlak.
- id: s369-kdo-stavi-vjezd
  seats: [driver]
  tags: [practice_only]
  options:
    a: Já nebo můj doprovod.
    b: Strojvedoucí protivlaku nebo jeho doprovod.
    c: Nikdo, přestavovat se nebude.
  cases:
  - text: >-
      Jedete do Javorce křižovat; protivlak tam podle GVD stojí už deset minut na 1. koleji a vy máte 2. kolej.
      Výhybky jsou ruční a z vaší strany vedou v základní poloze na 1. kolej. Současné vjezdy PND3 nezakazuje. Kdo
      vám má přestavit vjezdovou výhybku?
    key: a
    fact: Současné vjezdy nejsou zakázány a máte kolej mimo základní polohu.
    articles: [369, 348]
    because: >-
      Čl. 369: kde současné vjezdy zakázány nejsou, staví si výhybky každý vlak sám, i když protivlak už stojí v
      dopravně.
  - text: >-
      Jedete do Javorce křižovat; protivlak tam podle GVD stojí už deset minut na 1. koleji a vy máte 2. kolej.
      Výhybky jsou samovratné a z vaší strany vedou v základní poloze na 1. kolej. Současné vjezdy PND3 zakazuje.
      Kdo vám má přestavit vjezdovou výhybku?
    key: b
    fact: Jste vlak druhý v dopravně se zákazem současných vjezdů.
    articles: [396, 397, 369]
    because: >-
      Čl. 396 a 397: cestu pro vlak druhý připraví strojvedoucí vlaku prvního nebo jím pověřený člen doprovodu a
      pak dá pokyn k vjezdu.
  - text: >-
      Jedete do Javorce křižovat; protivlak tam podle GVD stojí už deset minut na 2. koleji a vy máte 1. kolej.
      Výhybky jsou ruční a z vaší strany vedou v základní poloze na 1. kolej. Současné vjezdy PND3 nezakazuje. Kdo
      vám má přestavit vjezdovou výhybku?
    key: c
    fact: Na vaši kolej vede základní poloha.
    articles: [348, 358]
    because: >-
      Čl. 348: protivlak musel po svém vjezdu vrátit výhybky do základní polohy a ta vede na vaši kolej.
- id: s370-misto-zastaveni
  seats: [driver]
  options:
    a: Těsně před návěst Místo zastavení.
    b: Deset metrů před návěst Místo zastavení.
    c: K námezníku na konci koleje.
  cases:
  - text: >-
      Vjíždíte s nákladním vlakem do Vranětic, kde máte ohlašovací povinnost, na 1. kolej, bližší k výpravní
      budově. Současné vjezdy zakázány nejsou. Uprostřed kolejí jsou návěsti Místo zastavení. Proti vám zároveň
      vjíždí osobní vlak s cestujícími na 2. kolej. Kam nejdále podle D3 smíte dojet, než na koleji zastavíte?
    key: a
    fact: Vlak s cestujícími jede na vzdálenější kolej.
    articles: [370]
    because: >-
      Čl. 370: jede-li při křižování vlak s cestujícími na vzdálenější kolej, zastavují před návěstí Místo
      zastavení oba vlaky.
  - text: >-
      Vjíždíte s nákladním vlakem do Vranětic, kde máte ohlašovací povinnost, na 1. kolej, bližší k výpravní
      budově. Současné vjezdy zakázány nejsou. Uprostřed kolejí jsou návěsti Místo zastavení. Proti vám zároveň
      vjíždí nákladní vlak na 1. kolej, o čemž jste oba zpraveni. Kam nejdále podle D3 smíte dojet, než na koleji
      zastavíte?
    key: b
    fact: Jde o současné vjezdy na stejnou kolej.
    articles: [434]
    because: >-
      Čl. 434: od krajní výhybky se jede jako posun, který končí odhadem aspoň 10 m před návěstí Místo zastavení.
  - text: >-
      Vjíždíte s nákladním vlakem do Vranětic, kde máte ohlašovací povinnost, na 1. kolej, bližší k výpravní
      budově. Současné vjezdy zakázány nejsou. Uprostřed kolejí jsou návěsti Místo zastavení. Proti vám zároveň
      vjíždí soupravový vlak na 2. kolej. Kam nejdále podle D3 smíte dojet, než na koleji zastavíte?
    key: c
    fact: Na vzdálenější kolej jede vlak bez cestujících.
    articles: [360, 370]
    because: >-
      Čl. 360: mezí je konec vjezdové koleje. Zastavení podle čl. 370 se váže na vlak s přepravou cestujících.
- id: s371-dva-vlaky-naraz
  seats: [driver]
  tags: [practice_only]
  options:
    a: Žádný z nás.
    b: Jeden z nás.
    c: Oba.
  cases:
  - text: >-
      Do odbočné dopravny D3 Vranětice máte vjet současně s jiným vlakem, protože to jinak nejde. PND3 tam
      současné vjezdy nezakazuje, o setkání oba víte a TJŘ k němu žádné opatření nemá. Přijíždíte každý z jiné
      trati přes totéž zhlaví na sousední koleje; vaše cesty nemají společnou výhybku ani se nekříží. Kdo musí
      kvůli současnému vjezdu dostat zvláštní příkaz v rozkaze?
    key: a
    fact: Jízdní cesty se na zhlaví nekříží ani nestýkají.
    articles: [371, 369]
    because: >-
      Čl. 371: omezení platí jen pro cesty, které se na společném zhlaví kříží nebo stýkají. Jinak jsou současné
      vjezdy dovoleny.
  - text: >-
      Do odbočné dopravny D3 Vranětice máte vjet současně s jiným vlakem, protože to jinak nejde. PND3 tam
      současné vjezdy nezakazuje, o setkání oba víte a TJŘ k němu žádné opatření nemá. Přijíždíte každý z jiné
      trati přes totéž zhlaví na sousední koleje; vaše cesty mají jednu společnou výhybku. Kdo musí kvůli
      současnému vjezdu dostat zvláštní příkaz v rozkaze?
    key: b
    fact: Jízdní cesty se na zhlaví stýkají.
    articles: [371]
    because: >-
      Čl. 371: jednomu z vlaků nařídí dispečer zastavit u lichoběžníkové tabulky a vyžádat si souhlas k vjezdu.
  - text: >-
      Do odbočné dopravny D3 Vranětice máte vjet současně s jiným vlakem, protože to jinak nejde. PND3 tam
      současné vjezdy nezakazuje, o setkání oba víte a TJŘ k němu žádné opatření nemá. Přijíždíte každý přes jiné
      zhlaví, mimořádně na tutéž dlouhou kolej; vaše cesty nemají společnou výhybku. Kdo musí kvůli současnému
      vjezdu dostat zvláštní příkaz v rozkaze?
    key: c
    fact: Oba vlaky vjíždějí na stejnou kolej.
    articles: [434]
    because: >-
      Čl. 434: o mimořádných současných vjezdech na jednu kolej se rozkazem zpravují oba strojvedoucí.
- id: s371-od-tabulky-dal
  seats: [driver]
  options:
    a: Nic, musím zůstat stát.
    b: Vjet až na určenou kolej.
    c: Dojet ke krajní výhybce a tam znovu zastavit.
  cases:
  - text: >-
      S tímto rozkazem stojíte osm minut u lichoběžníkové tabulky Vranětic. Do vašeho zhlaví ústí dvě tratě. Vlak
      17504 už stojí na 1. koleji, vy máte druhou. Dispečer se neozývá. Průvodčí vlaku 17504, zaměstnanec jiného
      dopravce, vám postavil a zamkl cestu a dává ruční návěst Souhlas k posunu. Co nejvíce teď smíte?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "U lichoběžníkové tabulky dopravny D3 Vranětice zastavte a vyžádejte si od dirigujícího dispečera souhlas k vjezdu."
    key: a
    fact: Souhlas k vjezdu vám má dát dispečer.
    articles: [371]
    because: >-
      Čl. 371: po takovém rozkaze dává souhlas k vjezdu jen dispečer. Návěst doprovodu ani uplynulý čas ho
      nenahradí.
  - text: >-
      S tímto rozkazem stojíte dvě minuty u lichoběžníkové tabulky Vranětic. Do vašeho zhlaví ústí dvě tratě. Vlak
      17504 už stojí na 1. koleji, vy máte druhou. Dispečer se neozývá. Průvodčí vlaku 17504, zaměstnanec jiného
      dopravce, vám postavil a zamkl cestu a dává ruční návěst Souhlas k posunu. Co nejvíce teď smíte?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "V dopravně D3 Vranětice vám určuji kolej číslo dvě. Jednejte jako vlak druhý!"
      - "Vlaku číslo 17504 určuji ve Vraněticích kolej číslo jedna."
    key: b
    fact: Jste vlak druhý a dostáváte návěst od doprovodu vlaku prvního.
    articles: [396, 397]
    because: >-
      Čl. 396 a 397: návěst Souhlas k posunu od doprovodu vlaku prvního je pro vlak druhý pokynem k vjezdu.
  - text: >-
      S tímto rozkazem stojíte osm minut u lichoběžníkové tabulky Vranětic. Do vašeho zhlaví ústí jediná trať.
      Vlak 17504 už stojí na 1. koleji, vy máte druhou. Dispečer se neozývá. Od vlaku 17504 vám nikdo návěst ani
      pokyn nedává. Co nejvíce teď smíte?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "V dopravně D3 Vranětice vám určuji kolej číslo dvě. Jednejte jako vlak druhý!"
      - "Vlaku číslo 17504 určuji ve Vraněticích kolej číslo jedna."
    key: c
    fact: Jako vlak druhý čekáte přes pět minut bez pokynu.
    articles: [404]
    because: >-
      Čl. 404: s jinou kolejí a jedinou tratí ve zhlaví smí vlak druhý po pěti minutách dojet podle rozhledových
      poměrů ke krajní výhybce.
- id: s380-komu-oznamit
  seats: [driver]
  options:
    a: Dispečerovi i strojvedoucímu vlaku 17504.
    b: Jen dispečerovi.
    c: Nikomu.
  cases:
  - text: >-
      Stojíte ve Vraněticích a vidíte, že na výhybce se zapnutým samovratným přestavníkem nesvítí návěst Jízda
      zajištěna. PND3 k tomu nic zvláštního nestanoví. Vlak 17504 stojí vedle vás; tuto výhybku má za sebou a už
      přes ni nepojede. Nic po ní nejede. Komu to musíte oznámit vy?
    key: a
    fact: Druhý vlak je v dopravně.
    articles: [380]
    because: >-
      Čl. 380: kdo zhaslou návěst zjistí, zpraví dispečera a strojvedoucí všech vlaků v dopravně, ať přes výhybku
      pojedou, nebo ne.
  - text: >-
      Stojíte ve Vraněticích a vidíte, že na výhybce se zapnutým samovratným přestavníkem nesvítí návěst Jízda
      zajištěna. PND3 k tomu nic zvláštního nestanoví. Vlak 17504 je ještě v sousední dopravně a za deset minut
      pojede přes tuto výhybku proti hrotu. Nic po ní nejede. Komu to musíte oznámit vy?
    key: b
    fact: Druhý vlak v dopravně není.
    articles: [380]
    because: >-
      Čl. 380: sami zpravujete dispečera a vlaky v dopravně. Vlaky, které teprve přijedou, zpraví rozkazem
      dispečer.
  - text: >-
      Stojíte ve Vraněticích a vidíte, že na výhybce se zapnutým samovratným přestavníkem nesvítí návěst Jízda
      zajištěna. PND3 k tomu nic zvláštního nestanoví. Vlak 17504 přes ni právě odjíždí z koleje, na kterou
      výhybka v přednostní poloze neleží. Komu to musíte oznámit vy?
    key: c
    fact: Návěst nesvítí za jízdy po hrotu z odlehlé koleje.
    articles: [380]
    because: >-
      Čl. 380: zhasnutí při jízdě po hrotu z koleje mimo přednostní polohu není závada a nehlásí se.
- id: s380-kdo-zastavi
  seats: [driver]
  options:
    a: Jen já.
    b: Jen protivlak.
    c: Oba.
  cases:
  - text: >-
      Jedete z Olšinek do Studené Lhotky a mezi nimi, ve Vraněticích, křižujete s vlakem, který pokračuje do
      Olšinek. Dispečer ví, že tamní samovratná výhybka na zhlaví k Olšinkám neukazuje návěst Jízda zajištěna.
      Samovratná činnost je zapnuta a zámkem výhybku nikdo nezajistil. Kdo z vás musí dostat rozkaz, aby před ní
      zastavil?
    key: a
    fact: Proti hrotu pojedete výhybku vy.
    articles: [380]
    because: >-
      Čl. 380: zastavení se nařizuje jen vlakům jedoucím proti hrotu. Vy přes ni vjíždíte, protivlak odjíždí po
      hrotu.
  - text: >-
      Jedete z Olšinek do Studené Lhotky a mezi nimi, ve Vraněticích, křižujete s vlakem, který pokračuje do
      Olšinek. Dispečer ví, že tamní samovratná výhybka na zhlaví ke Studené Lhotce neukazuje návěst Jízda
      zajištěna. Samovratná činnost je zapnuta a zámkem výhybku nikdo nezajistil. Kdo z vás musí dostat rozkaz,
      aby před ní zastavil?
    key: b
    fact: Proti hrotu pojede výhybku protivlak.
    articles: [380]
    because: >-
      Čl. 380: zastavení se nařizuje jen vlakům jedoucím proti hrotu. Protivlak přes ni vjíždí, vy odjíždíte po
      hrotu.
  - text: >-
      Jedete z Olšinek do Studené Lhotky a mezi nimi, ve Vraněticích, křižujete s vlakem, který pokračuje do
      Olšinek. Dispečer ví, že tamní samovratná výhybka na zhlaví k Olšinkám návěst Jízda zajištěna ukazuje, ale
      včera se od jejího zámku ztratil hlavní klíč. Samovratná činnost je zapnuta a zámkem výhybku nikdo
      nezajistil. Kdo z vás musí dostat rozkaz, aby před ní zastavil?
    key: c
    fact: Od výhybky se ztratil hlavní klíč.
    articles: [147, 358]
    because: >-
      Čl. 147: při ztrátě hlavního klíče zastavují před výhybkou všechny vlaky, bez ohledu na směr jízdy.
- id: s380-jaky-rozkaz
  seats: [driver]
  options:
    a: Rozkaz, abych před ní zastavil a ověřil ji.
    b: Zprávu o stavu výhybky, bez příkazu zastavit.
    c: O této výhybce nic dostat nemusím.
  cases:
  - text: >-
      Před hodinou bylo ohlášeno, že na krajní samovratné výhybce č. 1 ve Vraněticích nesvítí návěst Jízda
      zajištěna. Výhybka leží na vaši kolej, není poškozena a strojvedoucí předchozího vlaku ji zkontroloval,
      ponechal v samovratném režimu bez zámku a bez potíží projel. Pojedete přes ni při vjezdu. Co vám musí dispečer
      podle D3 dát?
    key: a
    fact: Přes nezamčenou výhybku pojedete proti hrotu.
    articles: [380]
    because: >-
      Čl. 380: každý vlak jedoucí proti hrotu dostane rozkaz zastavit a zjistit, že je výhybka správně přestavena
      a zajištěna.
  - text: >-
      Před hodinou bylo ohlášeno, že na krajní samovratné výhybce č. 1 ve Vraněticích nesvítí návěst Jízda
      zajištěna. Výhybka leží na vaši kolej, není poškozena a strojvedoucí předchozího vlaku ji zamkl přenosným
      výměnovým zámkem. Pojedete přes ni při vjezdu. Co vám musí dispečer podle D3 dát?
    key: b
    fact: Výhybka je zajištěna zámkem.
    articles: [380]
    because: >-
      Čl. 380: je-li výhybka zamčena, zpravují se vlaky jen o poruše samovratné činnosti a o jejím zajištění.
  - text: >-
      Před hodinou bylo ohlášeno, že na krajní samovratné výhybce č. 1 ve Vraněticích nesvítí návěst Jízda
      zajištěna. Výhybka leží na vaši kolej, není poškozena a samovratná činnost zůstala zapnuta; zamčena není.
      Pojedete přes ni s cestujícími při odjezdu. Co vám musí dispečer podle D3 dát?
    key: c
    fact: Přes nezamčenou výhybku pojedete po hrotu.
    articles: [380]
    because: >-
      Čl. 380: u nezamčené výhybky se rozkaz dává jen vlakům, které přes ni pojedou proti hrotu.
- id: s380-pred-samovratnou
  seats: [driver]
  tags: [practice_only]
  options:
    a: Přejedu ji bez zastavení.
    b: Zastavím a zajistím ji tak, jak leží.
    c: Zastavím, přestavím ji a zajistím.
  cases:
  - text: >-
      Vjíždíte do Vranětic, kde současné vjezdy zakázány nejsou. Samovratná vjezdová výhybka leží v přednostní
      poloze na 1. kolej a návěst Jízda zajištěna nesvítí. V TJŘ máte 1. kolej a rozkaz vám oznamuje poruchu její
      samovratné činnosti a zajištění výměnovým zámkem. Co u výhybky uděláte?
    key: a
    fact: Výhybka je podle rozkazu zajištěna zámkem.
    articles: [380, 22]
    because: >-
      Čl. 380: u výhybky zajištěné zámkem se zastavení nenařizuje. Zajištěna je i bez svítící návěsti (čl. 22).
  - text: >-
      Vjíždíte do Vranětic, kde současné vjezdy zakázány nejsou. Samovratná vjezdová výhybka leží v přednostní
      poloze na 1. kolej a návěst Jízda zajištěna nesvítí. V TJŘ máte 1. kolej a rozkaz vám oznamuje poruchu
      její samovratné činnosti a poškození výměnového zámku. Co u výhybky uděláte?
    key: b
    fact: Víte o poškozeném zámku výhybky.
    articles: [358, 380]
    because: >-
      Čl. 358: po zprávě o poškozeném zámku musíte na místě ověřit a zajistit i výhybku v základní poloze. Úleva
      z čl. 380 platí jen pro výhybku zajištěnou zámkem.
  - text: >-
      Vjíždíte do Vranětic, kde současné vjezdy zakázány nejsou. Samovratná vjezdová výhybka leží v přednostní
      poloze na 1. kolej a návěst Jízda zajištěna svítí. V TJŘ máte 1. kolej a rozkaz vám tu kvůli křižování
      určuje kolej číslo dvě. Co u výhybky uděláte?
    key: c
    fact: Máte jinou kolej, než kam vede přednostní poloha.
    articles: [348, 349]
    because: >-
      Čl. 348: svítící návěst neříká, že výhybka vede na vaši kolej. Zastavíte před ní, přestavíte ji a zajistíte.
- id: s382-odjezd-po-hrotu
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nic, smím přes ni odjet.
    b: Přestavit ji a zajistit.
    c: Ověřit ji a zajistit, přestavovat ne.
  cases:
  - text: >-
      Odjíždíte z Vranětic z 1. koleje; přes odjezdovou výhybku pojedete po hrotu. Je samovratná a leží v
      základní poloze na 1. kolej. Jste zpraveni, že má vypnutou samovratnou činnost a je zamčena výměnovým
      zámkem. Co u ní musíte nejméně udělat nebo zařídit?
    key: a
    fact: Výhybka leží na vaši kolej a je zamčena.
    articles: [382, 358]
    because: >-
      Čl. 382: přestavuje se jen při odjezdu z koleje mimo přednostní polohu. Výhybka v základní poloze se na
      místě nekontroluje (čl. 358).
  - text: >-
      Odjíždíte z Vranětic z 2. koleje; přes odjezdovou výhybku pojedete po hrotu. Je samovratná a leží v
      základní poloze na 1. kolej. Jste zpraveni, že má vypnutou samovratnou činnost; zastavení vám nikdo
      nenařídil. Co u ní musíte nejméně udělat nebo zařídit?
    key: b
    fact: Samovratná činnost je vypnuta a výhybka leží na jinou kolej.
    articles: [382]
    because: >-
      Čl. 382: při vypnuté samovratné činnosti smíte z takové koleje odjet až po přestavení výhybky.
  - text: >-
      Odjíždíte z Vranětic z 1. koleje; přes odjezdovou výhybku pojedete po hrotu. Je ruční a leží v základní
      poloze na 1. kolej. Jste zpraveni, že má poškozený výměnový zámek; sama výhybka je v pořádku. Co u ní
      musíte nejméně udělat nebo zařídit?
    key: c
    fact: Víte o poškozeném zámku výhybky.
    articles: [358]
    because: >-
      Čl. 358: po zprávě o vadném zámku se na místě ověřuje a zajišťuje i výhybka v základní poloze, a to i pro
      jízdu po hrotu.
