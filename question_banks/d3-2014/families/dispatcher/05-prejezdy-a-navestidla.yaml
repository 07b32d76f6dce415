# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d87-ktera-pzs-kontroluje
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Obě.
    b: Jen jedno z nich.
    c: Žádné.
  cases:
  - text: >-
      PND3 ukládá strojvedoucím ve Vraněticích kontrolu PZS v km 10,1 a v km 8,3. Vlak 17502 tam
      stojí před odjezdem do Olšinek. O PZS v km 8,3 jste mu oznámili, že je v nouzovém stavu. Pro
      přejezd v km 10,1 má rozkaz k pomalé jízdě 10 km/h. Strojvedoucí se ptá, která PZS musí
      zkontrolovat. Co odpovíte?
    key: a
    fact: Rozkaz k jízdě se zvýšenou opatrností nemá pro žádný přejezd.
    articles: [87]
    because: >-
      Čl. 87: kontroly PZS zbavuje jen písemný rozkaz k jízdě přes daný přejezd se zvýšenou
      opatrností. Ten strojvedoucí nemá.
  - text: >-
      PND3 ukládá strojvedoucím ve Vraněticích kontrolu PZS v km 10,1 a v km 8,3. Vlak 17502 tam
      stojí před odjezdem do Olšinek. O PZS v km 8,3 jste mu oznámili, že je v nouzovém stavu. Pro
      přejezd v km 10,1 má rozkaz k jízdě se zvýšenou opatrností. Strojvedoucí se ptá, která PZS
      musí zkontrolovat. Co odpovíte?
    key: b
    fact: Rozkaz k jízdě se zvýšenou opatrností má pro jeden přejezd.
    articles: [87]
    because: >-
      Čl. 87: kontrola odpadá jen u přejezdu uvedeného v rozkaze k jízdě se zvýšenou opatrností. PZS
      v km 8,3 kontrolovat musí.
  - text: >-
      PND3 ukládá strojvedoucím ve Vraněticích kontrolu PZS v km 10,1 a v km 8,3. Vlak 17502 tam
      stojí před odjezdem do Olšinek. O PZS v km 8,3 jste mu oznámili, že střídavě hlásí poruchu.
      Pro přejezdy v km 10,1 a 8,3 má rozkaz k jízdě se zvýšenou opatrností. Strojvedoucí se ptá,
      která PZS musí zkontrolovat. Co odpovíte?
    key: c
    fact: Rozkaz k jízdě se zvýšenou opatrností má pro oba přejezdy.
    articles: [87]
    because: >-
      Čl. 87: kdo má pro přejezd rozkaz k jízdě se zvýšenou opatrností, jeho PZS obsluhovat ani
      kontrolovat nemusí.
- id: d88-hlaseny-stav-pzs
  seats: [dispatcher]
  options:
    a: Zpravím ho rozkazem o jízdě se zvýšenou opatrností.
    b: Nechám ho jet přes přejezd bez dalších opatření.
    c: Nejprve se má sám pokusit tento stav zrušit.
  cases:
  - text: >-
      Strojvedoucí vlaku 17502 právě podle PND3 zkontroloval ve Vraněticích indikace PZS v km 8,3 a hned vám
      volá, že PZS je v anulaci; jiná indikace se od obvyklého stavu neliší. Přejezd nemá přejezdník a je na
      rušné silnici. Před chvílí přes něj projel protivlak a výstraha fungovala. Jaký je podle D3 další krok?
    key: a
    fact: PZS je v anulaci.
    articles: [88]
    because: >-
      Čl. 88: není-li PZS v bezanulačním stavu, postupuje se jako při poruše a dispečer vydá rozkaz
      k jízdě se zvýšenou opatrností.
  - text: >-
      Strojvedoucí vlaku 17502 právě podle PND3 zkontroloval ve Vraněticích indikace PZS v km 8,3 a hned vám
      volá, že PZS je v nouzovém stavu; jiná indikace se od obvyklého stavu neliší. Přejezd nemá přejezdník a je
      na rušné silnici. Před chvílí přes něj projel protivlak a výstraha fungovala. Jaký je podle D3 další krok?
    key: b
    fact: PZS je v nouzovém stavu.
    articles: [88]
    because: >-
      Čl. 88: nouzový stav se dispečerovi jen oznamuje. Jízdu přes přejezd neomezuje.
  - text: >-
      Strojvedoucí vlaku 17502 právě podle PND3 zkontroloval ve Vraněticích indikace PZS v km 8,3 a hned vám
      volá, že PZS je ve výluce; jiná indikace se od obvyklého stavu neliší. Přejezd nemá přejezdník a je na
      rušné silnici. Před chvílí přes něj projel protivlak a výstraha fungovala. Jaký je podle D3 další krok?
    key: c
    fact: PZS je ve výluce.
    articles: [88]
    because: >-
      Čl. 88: výluku PZS se strojvedoucí nejdříve pokusí zrušit. Rozkaz následuje, až když se to
      nepodaří.
- id: d88-dodatecne-hlaseni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Postupoval podle předpisu.
    b: Chyboval ve způsobu jízdy přes přejezd.
    c: Chyboval jen v tom, kdy to oznámil.
  cases:
  - text: >-
      Strojvedoucí vlaku 17502 vám při hlášení příjezdu do Olšinek oznamuje, že při předepsané
      kontrole ve Vraněticích zjistil u PZS v km 8,3 nouzový stav. Svolení k odjezdu už měl a
      spojení s vámi v tu chvíli nefungovalo. Přes přejezd jel traťovou rychlostí. Jak jeho postup
      posoudíte?
    key: a
    fact: Nouzový stav nebylo možné oznámit hned.
    articles: [88]
    because: >-
      Čl. 88: nelze-li nouzový stav oznámit hned, stačí to v nejbližší dopravně s ohlašovací
      povinností. Přes přejezd se jede bez opatření.
  - text: >-
      Strojvedoucí vlaku 17502 vám při hlášení příjezdu do Olšinek oznamuje, že při předepsané
      kontrole ve Vraněticích zjistil u PZS v km 8,3 trvající anulaci. Svolení k odjezdu už měl a
      spojení s vámi v tu chvíli nefungovalo. Přes přejezd jel traťovou rychlostí. Jak jeho postup
      posoudíte?
    key: b
    fact: PZS bylo v anulaci.
    articles: [88]
    because: >-
      Čl. 88: kdo nemůže anulaci oznámit, musí přes přejezd jet, jako by měl rozkaz Op, část A.
  - text: >-
      Strojvedoucí vlaku 17502 vám při hlášení příjezdu do Olšinek oznamuje, že při předepsané
      kontrole ve Vraněticích zjistil u PZS v km 8,3 nouzový stav. Svolení k odjezdu už měl a
      spojení s vámi fungovalo po celou dobu. Přes přejezd jel traťovou rychlostí. Jak jeho postup
      posoudíte?
    key: c
    fact: Nouzový stav bylo možné oznámit hned.
    articles: [88]
    because: >-
      Čl. 88: odložit oznámení nouzového stavu do další dopravny lze, jen když dříve podat nejde.
      Jízda bez opatření chybou nebyla.
- id: d90-kde-zpravit-o-poruse
  seats: [dispatcher]
  options:
    a: Hned tam, kde právě stojí.
    b: Až ve Studené Lhotce.
    c: Až ve Vraněticích.
  cases:
  - text: >-
      Vlak 17502 jede po trase Kamenný Brod (přilehlá stanice, km 28,5), Javorec (22,9), Studená Lhotka (16,4),
      Vranětice (11,8), Olšinky (5,2) a hlásí se všude. Právě stojí v Kamenném Brodě, když se dozvíte o poruše
      PZS bez přejezdníku v km 8,3. Strojvedoucí tu má deset minut pobytu a je na příjmu; dál má pobyty
      minutové. Kde ho má podle D3 zastihnout rozkaz?
    key: a
    fact: Vlak je ještě ve stanici.
    articles: [90]
    because: >-
      Čl. 90: o poruše PZZ bez přejezdníku se zpravuje v poslední stanici před ním. Dopravna D3
      přichází na řadu, jen když to ve stanici nejde.
  - text: >-
      Vlak 17502 jede po trase Kamenný Brod (přilehlá stanice, km 28,5), Javorec (22,9), Studená Lhotka (16,4),
      Vranětice (11,8), Olšinky (5,2) a hlásí se všude. Právě stojí v Javorci, když se dozvíte o poruše PZS bez
      přejezdníku v km 14,2. Strojvedoucí tu má deset minut pobytu a je na příjmu; dál má pobyty minutové. Kde
      ho má podle D3 zastihnout rozkaz?
    key: b
    fact: Vlak stanici opustil a přejezd leží za Studenou Lhotkou.
    articles: [90]
    because: >-
      Čl. 90: nelze-li už zpravit ve stanici, zpravuje se v poslední dopravně D3 s ohlašovací
      povinností před přejezdem, zde ve Studené Lhotce.
  - text: >-
      Vlak 17502 jede po trase Kamenný Brod (přilehlá stanice, km 28,5), Javorec (22,9), Studená Lhotka (16,4),
      Vranětice (11,8), Olšinky (5,2) a hlásí se všude. Právě stojí v Javorci, když se dozvíte o poruše PZS bez
      přejezdníku v km 8,3. Strojvedoucí tu má deset minut pobytu a je na příjmu; dál má pobyty minutové. Kde ho
      má podle D3 zastihnout rozkaz?
    key: c
    fact: Vlak stanici opustil a přejezd leží za Vraněticemi.
    articles: [90]
    because: >-
      Čl. 90: nelze-li už zpravit ve stanici, zpravuje se v poslední dopravně D3 s ohlašovací
      povinností před přejezdem, zde ve Vraněticích.
- id: d90-vlak-uz-odjel
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Pokusit se strojvedoucího zpravit třeba přes průvodčího.
    b: Nadiktovat strojvedoucímu rozkaz PvD3 v příští dopravně.
    c: Strojvedoucího o tom zpravovat nemusím.
  cases:
  - text: >-
      Vlak 17502 se hlásí ve Studené Lhotce (km 16,4), Vraněticích (11,8) i Olšinkách (5,2). Právě
      odjel z Vranětic, když se dozvíte, že PZS bez přejezdníku v km 8,3 je v poruchovém stavu.
      Rádio na jedoucím vlaku neodpovídá, průvodčí má mobil, telefony v dopravnách fungují. Co vám
      D3 ukládá?
    key: a
    fact: Vlak opustil poslední dopravnu před porouchaným PZS.
    articles: [90]
    because: >-
      Čl. 90: po odjezdu z poslední dopravny, kde šlo vlak zpravit, musí dispečer zkusit jakýkoli
      dostupný prostředek, i člena doprovodu.
  - text: >-
      Vlak 17502 se hlásí ve Studené Lhotce (km 16,4), Vraněticích (11,8) i Olšinkách (5,2). Právě
      odjel ze Studené Lhotky, když se dozvíte, že PZS bez přejezdníku v km 8,3 je v poruchovém
      stavu. Rádio na jedoucím vlaku neodpovídá, průvodčí má mobil, telefony v dopravnách fungují.
      Co vám D3 ukládá?
    key: b
    fact: Před přejezdem se vlak ještě bude hlásit.
    articles: [90]
    because: >-
      Čl. 90: vlak se před přejezdem ještě hlásí ve Vraněticích, proto tam dostane rozkaz PvD3.
  - text: >-
      Vlak 17502 se hlásí ve Studené Lhotce (km 16,4), Vraněticích (11,8) i Olšinkách (5,2). Právě
      odjel z Vranětic, když se dozvíte, že PZS bez přejezdníku v km 8,3 je v nouzovém stavu. Rádio
      na jedoucím vlaku neodpovídá, průvodčí má mobil, telefony v dopravnách fungují. Co vám D3
      ukládá?
    key: c
    fact: PZS je jen v nouzovém stavu.
    articles: [88, 90]
    because: >-
      Čl. 88: nouzový stav není stavem poruchovým a přes přejezd se při něm jede bez opatření.
- id: d90-ktere-prejezdy-do-rozkazu
  seats: [dispatcher]
  options:
    a: Jen přejezd v km 6,4.
    b: Jen přejezd v km 8,3.
    c: Oba přejezdy.
  cases:
  - text: >-
      Strojvedoucímu vlaku 17503 chystáte rozkaz k jízdě se zvýšenou opatrností. V úseku před ním
      jsou dvě PZS bez přejezdníku, obě kontroluje z dopravny podle PND3. PZS v km 6,4 zůstává v
      anulaci. PZS v km 8,3 přešlo po výpadku sítě do nouzového stavu. Které přejezdy v rozkaze být
      musí?
    key: a
    fact: V km 6,4 je anulace, v km 8,3 nouzový stav.
    articles: [88]
    because: >-
      Čl. 88: anulace vyžaduje rozkaz k jízdě se zvýšenou opatrností, nouzový stav nikoli.
  - text: >-
      Strojvedoucímu vlaku 17503 chystáte rozkaz k jízdě se zvýšenou opatrností. V úseku před ním
      jsou dvě PZS bez přejezdníku, obě kontroluje z dopravny podle PND3. PZS v km 6,4 je už třetí
      hodinu v nouzovém stavu. PZS v km 8,3 udržující plánovaně vypnul. Které přejezdy v rozkaze být
      musí?
    key: b
    fact: V km 6,4 je nouzový stav, PZS v km 8,3 je vypnuto.
    articles: [90, 88]
    because: >-
      Čl. 90: o vypnutém PZZ se zpravuje stejně jako o porouchaném. Nouzový stav rozkaz nevyžaduje.
  - text: >-
      Strojvedoucímu vlaku 17503 chystáte rozkaz k jízdě se zvýšenou opatrností. V úseku před ním
      jsou dvě PZS bez přejezdníku, obě kontroluje z dopravny podle PND3. PZS v km 6,4 zůstává v
      anulaci. PZS v km 8,3 je ve výluce, kterou strojvedoucí zrušit nedokázal. Které přejezdy v
      rozkaze být musí?
    key: c
    fact: V km 6,4 je anulace, v km 8,3 nezrušená výluka.
    articles: [88]
    because: >-
      Čl. 88: rozkaz vyžaduje anulace i výluka PZS, kterou se nepodařilo zrušit.
