# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s87-ktera-pzs-kontrolovat
  seats: [driver]
  tags: [practice_only]
  options:
    a: Obě PZS.
    b: Jen PZS v km 12,4.
    c: Žádné z nich.
  cases:
  - text: >-
      Stojíte s vlakem 17501 ve Vraněticích. PND3 vám tu pro váš směr ukládá kontrolu PZS v km 12,4 a v km 13,9. Obě
      zařízení jsou zapnuta. Kvůli pracím u silnice máte z Lipnova rozkaz jet přes přejezd v km 13,9 rychlostí
      nejvýše 10 km/h. Která PZS musíte před odjezdem zkontrolovat?
    key: a
    fact: Rozkaz nařizuje jen pomalou jízdu.
    articles: [87]
    because: >-
      Čl. 87: kontroly vás zbavuje pouze rozkaz k jízdě se zvýšenou opatrností. Pomalá jízda takový účinek nemá.
  - text: >-
      Stojíte s vlakem 17501 ve Vraněticích. PND3 vám tu pro váš směr ukládá kontrolu PZS v km 12,4 a v km 13,9. Obě
      zařízení jsou zapnuta. Kvůli pracím u silnice máte z Lipnova rozkaz jet k přejezdu v km 13,9 se zvýšenou
      opatrností. Která PZS musíte před odjezdem zkontrolovat?
    key: b
    fact: Zvýšená opatrnost je nařízena u jednoho přejezdu.
    articles: [87]
    because: >-
      Čl. 87: u přejezdu, ke kterému máte rozkazem nařízenu zvýšenou opatrnost, kontrola odpadá. U druhého trvá.
  - text: >-
      Stojíte s vlakem 17501 ve Vraněticích. PND3 vám tu pro váš směr ukládá kontrolu PZS v km 12,4 a v km 13,9. Obě
      zařízení jsou zapnuta. Kvůli pracím u silnice máte z Lipnova rozkaz jet k přejezdům v km 12,4 a 13,9 se
      zvýšenou opatrností. Která PZS musíte před odjezdem zkontrolovat?
    key: c
    fact: Zvýšená opatrnost je nařízena u obou přejezdů.
    articles: [87]
    because: >-
      Čl. 87: rozkaz ke zvýšené opatrnosti se týká obou přejezdů, takže nemusíte kontrolovat ani jedno PZS.
- id: s88-pzs-indikace
  seats: [driver]
  tags: [practice_only]
  options:
    a: Smím jet bez rozkazu, ale se zvýšenou opatrností.
    b: Smím jet až s rozkazem, a to se zvýšenou opatrností.
    c: Smím jet bez rozkazu a bez omezení.
  cases:
  - text: >-
      Stojíte s vlakem 17502 ve Vraněticích a svolení do Olšinek už máte. PND3 vám tu ukládá kontrolu PZS v km 8,3.
      Indikace ukazuje poruchový stav. Rádio ani telefon teď nefungují. Co platí pro jízdu přes přejezd?
    key: a
    fact: PZS je v poruše a dispečera se nelze dovolat.
    articles: [88]
    because: >-
      Čl. 88: kdo poruchu nemůže oznámit, jede přes přejezd, jako by měl rozkaz Op, část A.
  - text: >-
      Stojíte s vlakem 17502 ve Vraněticích a svolení do Olšinek už máte. PND3 vám tu ukládá kontrolu PZS v km 8,3.
      Indikace ukazuje trvající anulaci, poruchu nikoli. Rádio funguje, telefon ne. Co platí pro jízdu přes přejezd?
    key: b
    fact: PZS je v anulaci a spojení s dispečerem je.
    articles: [88]
    because: >-
      Čl. 88: anulace se oznamuje stejně jako porucha a dispečer vydá rozkaz k jízdě se zvýšenou opatrností.
  - text: >-
      Stojíte s vlakem 17502 ve Vraněticích a svolení do Olšinek už máte. PND3 vám tu ukládá kontrolu PZS v km 8,3.
      Indikace ukazuje nouzový stav. Rádio ani telefon teď nefungují. Co platí pro jízdu přes přejezd?
    key: c
    fact: PZS je v nouzovém stavu.
    articles: [88]
    because: >-
      Čl. 88: nouzový stav jízdu přes přejezd neomezuje. Bez spojení ho oznámíte dodatečně.
- id: s88-prvni-krok
  seats: [driver]
  options:
    a: Pokusím se ten stav sám zrušit.
    b: Oznámím to dispečerovi a sepíšu rozkaz, který mi nadiktuje.
    c: Oznámím to dispečerovi a rozkaz k přejezdu nečekám.
  cases:
  - text: >-
      V Javorci vám PND3 ukládá obsluhu a kontrolu PZS v km 23,6. Žádný rozkaz k tomuto přejezdu nemáte, spojení s
      dispečerem funguje. Je mlha a před chvílí jste u přejezdu posunovali. Otevřete skříňku s ovládacími tlačítky a
      z indikací zjistíte, že PZS je ve výluce. Jak podle D3 postupujete?
    key: a
    fact: PZS je ve výluce.
    articles: [88]
    because: >-
      Čl. 88: výluku PZS zkusí strojvedoucí nejprve zrušit. Jako poruchu ji řeší, teprve když to nejde.
  - text: >-
      V Javorci vám PND3 ukládá obsluhu a kontrolu PZS v km 23,6. Žádný rozkaz k tomuto přejezdu nemáte, spojení s
      dispečerem funguje. Je mlha a před chvílí jste u přejezdu posunovali. Otevřete skříňku s ovládacími tlačítky a
      z indikací zjistíte, že PZS je v anulaci. Jak podle D3 postupujete?
    key: b
    fact: PZS je v anulaci.
    articles: [88]
    because: >-
      Čl. 88: anulaci strojvedoucí oznámí a dispečer ho zpraví rozkazem o jízdě se zvýšenou opatrností. Pokus o
      zrušení je předepsán jen u výluky PZS.
  - text: >-
      V Javorci vám PND3 ukládá obsluhu a kontrolu PZS v km 23,6. Žádný rozkaz k tomuto přejezdu nemáte, spojení s
      dispečerem funguje. Je mlha a před chvílí jste u přejezdu posunovali. Otevřete skříňku s ovládacími tlačítky a
      z indikací zjistíte, že PZS je v nouzovém stavu. Jak podle D3 postupujete?
    key: c
    fact: PZS je v nouzovém stavu.
    articles: [88]
    because: >-
      Čl. 88: nouzový stav se dispečerovi oznamuje, ale přes přejezd se jede bez dalších opatření.
- id: s89-o-cem-se-presvedcit
  seats: [driver]
  tags: [practice_only]
  options:
    a: O stavu PZS i o tom, že dává výstrahu.
    b: O stavu PZS; o výstraze ne.
    c: O ničem z toho.
  cases:
  - text: >-
      Odjíždíte z Olšinek k přejezdu v km 5,6. Skříňka v dopravně má indikace stavu PZS i výstrahy. PND3 vám tu
      ukládá PZS obsloužit a uzavřít. V rozkaze máte nařízenu zvýšenou opatrnost k přejezdu v km 6,5. O čem se u
      tohoto PZS musíte podle D3 přesvědčit?
    key: a
    fact: PND3 ukládá PZS uzavřít a rozkaz se týká jiného přejezdu.
    articles: [89, 88]
    because: >-
      Čl. 89: kdo PZS uzavírá, ověří si spuštění výstrahy. Stav PZS se podle čl. 88 ověřuje při každé nařízené
      obsluze.
  - text: >-
      Odjíždíte z Olšinek k přejezdu v km 5,6. Skříňka v dopravně má indikace stavu PZS i výstrahy. PND3 vám tu
      ukládá kontrolu PZS, které se spouští jízdou vlaku. V rozkaze máte nařízenu zvýšenou opatrnost k přejezdu v km
      6,5. O čem se u tohoto PZS musíte podle D3 přesvědčit?
    key: b
    fact: PND3 ukládá jen kontrolu a rozkaz se týká jiného přejezdu.
    articles: [88, 89]
    because: >-
      Čl. 88: při kontrole se ověřuje, že PZS není v poruše, výluce ani anulaci. Výstrahu ověřuje podle čl. 89 ten,
      kdo má PZS uzavřít.
  - text: >-
      Odjíždíte z Olšinek k přejezdu v km 5,6. Skříňka v dopravně má indikace stavu PZS i výstrahy. PND3 vám tu
      ukládá PZS obsloužit a uzavřít. V rozkaze máte nařízenu zvýšenou opatrnost k přejezdu v km 5,6. O čem se u
      tohoto PZS musíte podle D3 přesvědčit?
    key: c
    fact: K tomuto přejezdu je nařízena zvýšená opatrnost.
    articles: [87]
    because: >-
      Čl. 87: s rozkazem ke zvýšené opatrnosti u tohoto přejezdu nemusíte PZS obsluhovat ani kontrolovat.
- id: s90-kde-dostanete-rozkaz
  seats: [driver]
  options:
    a: V Lipnově.
    b: V Olšinkách.
    c: Ve Vraněticích.
  cases:
  - text: >-
      Vlak 17501 odjíždí z dirigující stanice Lipnov v 8.00, v Olšinkách (km 5,2) stojí od 8.08 do 8.18 a ve
      Vraněticích (km 11,8) minutu v 8.28. Jedete včas, ohlašovací povinnost máte v obou. PZZ bez přejezdníku v km
      13,9 má poruchu; dispečer to ví od 7.45. Kde vás má podle D3 zpravit?
    key: a
    fact: Dispečer o poruše ví ještě před odjezdem ze stanice.
    articles: [90]
    because: >-
      Čl. 90: o poruše PZZ se zpravuje v poslední stanici před ním, tedy v dirigující nebo přilehlé. Dopravna D3
      přichází na řadu, jen když to nejde.
  - text: >-
      Vlak 17501 odjíždí z dirigující stanice Lipnov v 8.00, v Olšinkách (km 5,2) stojí od 8.08 do 8.18 a ve
      Vraněticích (km 11,8) minutu v 8.28. Jedete včas, ohlašovací povinnost máte v obou. PZZ bez přejezdníku v km
      11,1 má poruchu; dispečer to ví od 8.02. Kde vás má podle D3 zpravit?
    key: b
    fact: Vlak už ze stanice odjel a přejezd leží před Vraněticemi.
    articles: [90]
    because: >-
      Čl. 90: ve stanici to už nejde, a tak rozkaz dostanete v poslední dopravně D3 s ohlašovací povinností před
      přejezdem, v Olšinkách.
  - text: >-
      Vlak 17501 odjíždí z dirigující stanice Lipnov v 8.00, v Olšinkách (km 5,2) stojí od 8.08 do 8.18 a ve
      Vraněticích (km 11,8) minutu v 8.28. Jedete včas, ohlašovací povinnost máte v obou. PZZ bez přejezdníku v km
      13,9 má poruchu; dispečer to ví od 8.02. Kde vás má podle D3 zpravit?
    key: c
    fact: Vlak už ze stanice odjel a přejezd leží za Vraněticemi.
    articles: [90]
    because: >-
      Čl. 90: ve stanici to už nejde. Rozkaz patří do poslední dopravny D3 s ohlašovací povinností před přejezdem,
      ne do nejbližší.
- id: s90-zprava-za-jizdy
  seats: [driver]
  tags: [practice_only]
  options:
    a: Zkusit mě zpravit jakkoli, třeba přes průvodčího.
    b: Zpravit mě rozkazem PvD3 v dopravně D3.
    c: Zpravovat mě o tom nemusí.
  cases:
  - text: >-
      S vlakem 17502 jste právě odjeli z Javorce (km 22,9). Ohlašovací povinnost máte ve Studené Lhotce (km 16,4) i
      ve Vraněticích (km 11,8). Dispečer se teď dozvěděl, že PZS bez přejezdníku v km 17,2 je v poruchovém stavu. Co
      mu vůči vám ukládá D3?
    key: a
    fact: Před porouchaným PZS už není žádná dopravna.
    articles: [90]
    because: >-
      Čl. 90: vlak už opustil poslední dopravnu, kde mohl dostat rozkaz. Dispečer proto zkouší všechny dostupné
      prostředky, i jiného zaměstnance.
  - text: >-
      S vlakem 17502 jste právě odjeli z Javorce (km 22,9). Ohlašovací povinnost máte ve Studené Lhotce (km 16,4) i
      ve Vraněticích (km 11,8). Dispečer se teď dozvěděl, že PZS bez přejezdníku v km 15,7 je v poruchovém stavu. Co
      mu vůči vám ukládá D3?
    key: b
    fact: Před porouchaným PZS je ještě dopravna s ohlašovací povinností.
    articles: [90]
    because: >-
      Čl. 90: před přejezdem se ještě ohlásíte ze Studené Lhotky a tam dostanete rozkaz PvD3.
  - text: >-
      S vlakem 17502 jste právě odjeli z Javorce (km 22,9). Ohlašovací povinnost máte ve Studené Lhotce (km 16,4) i
      ve Vraněticích (km 11,8). Dispečer se teď dozvěděl, že PZS bez přejezdníku v km 17,2 je v nouzovém stavu. Co
      mu vůči vám ukládá D3?
    key: c
    fact: PZS je jen v nouzovém stavu.
    articles: [88, 90]
    because: >-
      Čl. 88: nouzový stav není poruchový a přes přejezd se jede bez opatření. Zpravení podle čl. 90 se týká poruchy
      nebo vypnutí.
- id: s98-kde-je-postup
  seats: [driver]
  options:
    a: V PND3.
    b: V předpise Z1.
    c: Ve vnitřním předpise dopravce.
  cases:
  - text: >-
      Poprvé pojedete sami po trati D3 do Javorce, kde vás vystřídá kolega. Před směnou si chcete ověřit, jak
      postupovat, když pro poruchu nepůjde obsloužit krycí návěstidlo na širé trati. Kde to máte podle D3 hledat?
    key: a
    fact: Jde o poruchu hlavního návěstidla na trati D3.
    articles: [98]
    because: >-
      Čl. 98: obsluhu hlavních návěstidel na trati D3 i postup při jejich poruše stanoví PND3.
  - text: >-
      Poprvé pojedete sami po trati D3 do Javorce, kde vás vystřídá kolega. Před směnou si chcete ověřit, jak se
      přesvědčit o uzamčení výhybek v dopravně, odkud udržující neohlásil konec manipulace. Kde to máte podle D3
      hledat?
    key: b
    fact: Jde o způsob kontroly výhybek po neukončené manipulaci.
    articles: [122]
    because: >-
      Čl. 122: přestavení a uzamčení výhybek se v tomto případě ověřuje podle předpisu Z1.
  - text: >-
      Poprvé pojedete sami po trati D3 do Javorce, kde vás vystřídá kolega. Před směnou si chcete ověřit, jak přesně
      si s ním v dopravně potvrdíte předání soupravy hlavních klíčů této trati. Kde to máte podle D3 hledat?
    key: c
    fact: Jde o osobní předání soupravy mezi strojvedoucími.
    articles: [124]
    because: >-
      Čl. 124: podrobnosti osobního předání soupravy mezi strojvedoucími určuje dopravce svým vnitřním předpisem.
