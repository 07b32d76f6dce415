# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s395-prvni-zastaveni
  seats: [driver]
  options:
    a: Až na vjezdové koleji.
    b: Před krajní výhybkou.
    c: Před lichoběžníkovou tabulkou.
  cases:
  - text: >-
      Vedete vlak 17503 do Javorce, kde jsou současné vjezdy zakázány a výhybky leží v základní poloze na 1. kolej.
      V TJŘ tu máte značku lichoběžníkové tabulky kvůli vlaku 17504. Rozkaz vám určuje 1. kolej s větou „Jednejte
      jako vlak první!“; vlak 17504 je zpožděn. Bod rozkazu o nezastavení před tabulkou je škrtnut. Nikdo vám nedává
      pokyn. Kde musíte poprvé zastavit?
    key: a
    fact: Rozkaz z vás dělá vlak první a vaše kolej odpovídá základní poloze výhybek.
    articles: [395]
    because: >-
      Čl. 395: určení za vlak první samo ruší zastavení před tabulkou; další věta v rozkazu k tomu není třeba.
  - text: >-
      Vedete vlak 17503 do Javorce, kde jsou současné vjezdy zakázány a výhybky leží v základní poloze na 1. kolej.
      V TJŘ tu máte značku lichoběžníkové tabulky kvůli vlaku 17504. Rozkaz vám určuje 2. kolej s větou „Jednejte
      jako vlak první!“; vlak 17504 je zpožděn. Bod rozkazu o nezastavení před tabulkou je škrtnut. Nikdo vám nedává
      pokyn. Kde musíte poprvé zastavit?
    key: b
    fact: Rozkaz z vás dělá vlak první, ale výhybky leží na jinou kolej.
    articles: [395, 348]
    because: >-
      Čl. 395: zastavení před tabulkou odpadá. Vlak první s jinou kolejí, než kam vede základní poloha, však podle
      čl. 348 zastaví před krajní výhybkou.
  - text: >-
      Vedete vlak 17503 do Javorce, kde jsou současné vjezdy zakázány a výhybky leží v základní poloze na 1. kolej.
      V TJŘ tu máte značku lichoběžníkové tabulky kvůli vlaku 17504. Rozkaz vám určuje 1. kolej a oznamuje, že vlak
      17504 je dnes odřeknut. Víc v něm není a dopravnu vidíte prázdnou. Nikdo vám nedává pokyn. Kde musíte poprvé
      zastavit?
    key: c
    fact: Rozkaz zastavení nezrušil ani z vás neudělal vlak první.
    articles: [394, 400]
    because: >-
      Čl. 394: značka v TJŘ přikazuje zastavit, dokud tuto povinnost nezruší písemný rozkaz. Samo odřeknutí
      protivlaku ji neruší.
- id: s396-jak-dat-pokyn
  seats: [driver]
  options:
    a: Přímo i prostřednictvím dispečera.
    b: Přímo, ale ne prostřednictvím dispečera.
    c: Zatím ani jedním způsobem.
  cases:
  - text: >-
      Jste v Javorci strojvedoucím vlaku prvního. Neposunuje se, kolej pro nákladní vlak druhý je volná a cestující
      tu nejsou. Výhybku jste mu přestavili a hlídáte ji neuzamčenou, se závěrným hákem svisle. Hovory se
      zaznamenávají. PND3 tu zprostředkování pokynu připouští. Jak smíte dát pokyn k vjezdu?
    key: a
    fact: Střežená výhybka má hák svisle a PND3 zprostředkování připouští.
    articles: [396, 22]
    because: >-
      Čl. 396: střežená výhybka s hákem ve svislé poloze je zajištěná. Přes dispečera lze pokyn dát, když to PND3
      stanoví a hovory se zaznamenávají.
  - text: >-
      Jste v Javorci strojvedoucím vlaku prvního. Neposunuje se, kolej pro nákladní vlak druhý je volná a cestující
      tu nejsou. Výhybku jste mu přestavili a hlídáte ji neuzamčenou, se závěrným hákem svisle. Hovory se
      zaznamenávají. PND3 se o předávání pokynu nezmiňuje. Jak smíte dát pokyn k vjezdu?
    key: b
    fact: Výhybka je zajištěna, ale PND3 zprostředkování nestanoví.
    articles: [396, 22]
    because: >-
      Čl. 396: výhybka je zajištěna střežením, pokyn tedy dát smíte. K cestě přes dispečera záznam hovorů nestačí,
      musí ji stanovit PND3.
  - text: >-
      Jste v Javorci strojvedoucím vlaku prvního. Neposunuje se, kolej pro nákladní vlak druhý je volná a cestující
      tu nejsou. Výhybku jste mu přestavili a hlídáte ji neuzamčenou, se závěrným hákem vodorovně. Hovory se
      zaznamenávají. PND3 tu zprostředkování pokynu připouští. Jak smíte dát pokyn k vjezdu?
    key: c
    fact: Závěrný hák střežené výhybky je vodorovně.
    articles: [396, 22]
    because: >-
      Čl. 396: pokyn předpokládá zajištěné výhybky. Střežená výhybka je podle čl. 22 zajištěná jen s hákem ve svislé
      poloze.
- id: s396-kde-nezastavit
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: >-
      V Olšinkách i v Javorci jste podle TJŘ vlakem druhým; žádný rozkaz nemáte. Hovory se zaznamenávají, PND3 k
      pokynům pro vjezd nic nestanoví. Když se blížíte k Olšinkám, průvodčí vlaku prvního vám zřetelně dává ruční
      návěst Souhlas k posunu. Před Javorcem vám dispečer rádiem vyřídí od vlaku prvního, že můžete vjet. Kde smíte
      minout lichoběžníkovou tabulku bez zastavení?
    key: a
    fact: V Javorci přišel pokyn přes dispečera, ač to PND3 nestanoví.
    articles: [396]
    because: >-
      Čl. 396: ruční návěst člena doprovodu vlaku prvního stačí. Pokyn vyřízený dispečerem platí jen tam, kde to
      stanoví PND3.
  - text: >-
      V Olšinkách i v Javorci jste podle TJŘ vlakem druhým; žádný rozkaz nemáte. Hovory se zaznamenávají, PND3 k
      pokynům pro vjezd nic nestanoví. Když se blížíte k Olšinkám, dispečer vám rádiem řekne, že protivlak nejede a
      můžete vjet. Před Javorcem vám průvodčí vlaku prvního zřetelně dává ruční návěst Souhlas k posunu. Kde smíte
      minout lichoběžníkovou tabulku bez zastavení?
    key: b
    fact: V Olšinkách vás dispečer zprostil zastavení jen ústně.
    articles: [396, 400]
    because: >-
      Čl. 396: návěst od doprovodu vlaku prvního vás zastavení zbavuje. Dispečer je podle čl. 400 může zrušit jen
      písemným rozkazem.
  - text: >-
      V Olšinkách i v Javorci jste podle TJŘ vlakem druhým; žádný rozkaz nemáte. Hovory se zaznamenávají, PND3 k
      pokynům pro vjezd nic nestanoví. Když se blížíte k Olšinkám, průvodčí vlaku prvního vám zřetelně dává ruční
      návěst Souhlas k posunu. Před Javorcem vám strojvedoucí vlaku prvního sám rádiem řekne, že můžete vjet. Kde
      smíte minout lichoběžníkovou tabulku bez zastavení?
    key: c
    fact: Oba pokyny přišly přímo od doprovodu vlaku prvního.
    articles: [396]
    because: >-
      Čl. 396: platí ruční návěst Souhlas k posunu i přímo daný pokyn, který ji nahrazuje.
- id: s397-klice-a-pokyn
  seats: [driver, shunter]
  options:
    a: Dát vlaku druhému pokyn k vjezdu.
    b: Vydat pověřenému klíče od výhybek, pokyn ještě ne.
    c: Zatím ani vydat klíče, ani dát pokyn.
  cases:
  - text: >-
      Váš vlak je v Javorci vlakem prvním a neposunuje se. Vjezd osobního vlaku druhého má obstarat člen vašeho
      doprovodu. Vlak druhý má rozkaz k vjezdu na obsazenou 2. kolej; stojí na ní cisterny. Místo zastavení, které
      je tu kvůli cestujícím nutno označit, označeno je. Výhybky jsou zamčeny v poloze na 2. kolej. Dispečer se
      právě neozývá. Co nejvíce je teď dovoleno?
    key: a
    fact: Vjezd na obsazenou kolej je nařízen a ostatní podmínky jsou splněny.
    articles: [396, 397]
    because: >-
      Čl. 396: volnost koleje se u vjezdu na kolej obsazenou vozidly nevyžaduje. Ostatní podmínky splněny jsou,
      pokyn tedy lze dát.
  - text: >-
      Váš vlak je v Javorci vlakem prvním a neposunuje se. Vjezd osobního vlaku druhého má obstarat člen vašeho
      doprovodu. Vlak druhý má rozkaz k vjezdu na obsazenou 2. kolej; stojí na ní cisterny. Místo zastavení, které
      je tu kvůli cestujícím nutno označit, označeno je. Výhybky jsou zamčeny v poloze na 1. kolej. Dispečer se
      právě neozývá. Co nejvíce je teď dovoleno?
    key: b
    fact: Zbývá už jen přestavit a zajistit výhybky.
    articles: [397, 396]
    because: >-
      Čl. 397: podmínky pro vydání klíčů jsou splněny, obsazení koleje při takovém vjezdu nevadí. Pokyn smí
      následovat až po přestavení a zajištění výhybek.
  - text: >-
      Váš vlak je v Javorci vlakem prvním a neposunuje se. Vjezd osobního vlaku druhého má obstarat člen vašeho
      doprovodu. Vlak druhý jede podle TJŘ na 2. kolej, která je volná. Místo zastavení, které je tu kvůli
      cestujícím nutno označit, se označí za chvíli. Výhybky jsou zamčeny v poloze na 1. kolej. Dispečer se právě
      neozývá. Co nejvíce je teď dovoleno?
    key: c
    fact: Potřebné místo zastavení ještě není označeno.
    articles: [397, 396]
    because: >-
      Čl. 397: označení místa zastavení je podmínkou už pro vydání klíčů, nejen pro pokyn k vjezdu.
- id: s398-kdo-vyrozumi
  seats: [driver, shunter]
  options:
    a: Strojvedoucí vlaku 87501.
    b: Dirigující dispečer.
    c: Nikomu to uloženo není.
  cases:
  - text: >-
      Váš vlak 87501 stojí v Javorci, kde jsou současné vjezdy zakázány. Vlak první odtud už odjel. Jeho povinnosti
      určil dispečer písemným rozkazem strojvedoucímu vašeho vlaku, který ze zbylých vlaků přijel později. Kdo o tom
      musí podle D3 uvědomit strojvedoucího vlaku 17504, který stojí na 1. koleji?
    key: a
    fact: Povinnosti vlaku prvního byly určeny rozkazem.
    articles: [398]
    because: >-
      Čl. 398: kdo dostal povinnosti vlaku prvního rozkazem, sám přímo vyrozumí ostatní strojvedoucí v dopravně.
  - text: >-
      Váš vlak 87501 stojí v Javorci, kde jsou současné vjezdy zakázány. Vlak první odtud už odjel. Se svolením
      dispečera tu mimořádně necháte na 3. dopravní koleji dva vozy a odjedete. Kdo o tom musí podle D3 uvědomit
      strojvedoucího vlaku 17504, který večer přijede na 1. kolej?
    key: b
    fact: Na dopravní koleji zůstanou vozy.
    articles: [430]
    because: >-
      Čl. 430: o obsazené dopravní koleji se zpravují všechny vlaky, ať jedou na kteroukoli kolej; není-li to v TJŘ,
      pak písemným rozkazem dispečera.
  - text: >-
      Váš vlak 87501 stojí v Javorci, kde jsou současné vjezdy zakázány. Vlak první odtud už odjel. Jeho povinnosti
      přešly bez rozkazu na strojvedoucího vašeho vlaku, který ze zbylých vlaků přijel dříve. Kdo o tom musí podle
      D3 uvědomit strojvedoucího vlaku 17504, který stojí na 1. koleji?
    key: c
    fact: Povinnosti vlaku prvního přešly samy podle pořadí příjezdů.
    articles: [398]
    because: >-
      Čl. 398: vyrozumění ostatních je předepsáno jen tomu, komu povinnosti určil rozkaz. Při přechodu podle pořadí
      příjezdů se neukládá.
- id: s399-role-vlaku
  seats: [driver]
  tags: [practice_only]
  options:
    a: Povinnosti vlaku prvního.
    b: Povinnosti vlaku druhého.
    c: Ani jedny z nich.
  cases:
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Váš vlak 17505 tu nemá v TJŘ značku lichoběžníkové tabulky. Jízdu tu
      začínáte; službu jste zahájili v prázdné dopravně a odjedete v 10.30. Vlak 17504, který máte ve sloupci Stihne
      vlak číslo, tu v 10.20 jízdu končí. Které povinnosti vám podle D3 vůči vlaku 17504 připadnou?
    key: a
    fact: Váš vlak je výchozí a službu jste zahájili v prázdné dopravně.
    articles: [402]
    because: >-
      Čl. 402: strojvedoucí výchozího vlaku má povinnosti vlaku prvního vůči vlakům ze sloupce Stihne vlak číslo.
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Váš vlak 17505 tu nemá v TJŘ značku lichoběžníkové tabulky. Žádáte
      sem o svolení na 1. kolej a dispečer vám je chce dát hned. Vlak 17504 tu před hodinou skončil na 2. koleji;
      jeho strojvedoucí ohlásil odstavení a zajištění soupravy, nic víc. Které povinnosti vám podle D3 vůči vlaku
      17504 připadnou?
    key: b
    fact: Strojvedoucí končícího vlaku neohlásil ukončení dopravní služby.
    articles: [401]
    because: >-
      Čl. 401: dokud není ohlášeno i ukončení dopravní služby, musí dispečer určit pořadí vjezdů a přijíždějící vlak
      je vlakem druhým.
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Váš vlak 17505 tu nemá v TJŘ značku lichoběžníkové tabulky. Žádáte
      sem o svolení na 1. kolej. Vlak 17504 tu před deseti minutami skončil na 2. koleji; jeho strojvedoucí ohlásil
      odstavení a zajištění soupravy i ukončení dopravní služby a sedí dál na stanovišti. Které povinnosti vám podle
      D3 vůči vlaku 17504 připadnou?
    key: c
    fact: Strojvedoucí končícího vlaku už ukončil dopravní službu.
    articles: [399, 401]
    because: >-
      Čl. 399: po ukončení dopravní služby strojvedoucího končícího vlaku nejste vlakem druhým a pořadí vjezdů se
      neurčuje.
- id: s401-konec-sluzby
  seats: [driver]
  options:
    a: Už teď, i bez zvláštního dovolení.
    b: Už teď, ale jen dovolí-li to dispečer.
    c: Až po vjezdu vlaku 17505.
  cases:
  - text: >-
      S vlakem 17504 jste skončili v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      jak dovoluje PND3. Později sem přijede vlak 17505; pořadí vjezdů neurčuje TJŘ ani rozkaz. Má 15 minut zpoždění
      a je teprve ve Vraněticích, dvě dopravny od vás. Kdy nejdříve smíte ukončit dopravní službu?
    key: a
    fact: Pořadí vjezdů není určeno.
    articles: [401, 399]
    because: >-
      Čl. 401: čekat na další vlak musí jen strojvedoucí, který je podle TJŘ nebo rozkazu vlakem prvním. Po ukončení
      vaší služby nebude vlak 17505 vlakem druhým.
  - text: >-
      S vlakem 17504 jste skončili v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      jak dovoluje PND3. Později sem přijede vlak 17505; podle TJŘ je vůči vám vlakem druhým. Má 15 minut zpoždění a
      je teprve ve Vraněticích, dvě dopravny od vás. Kdy nejdříve smíte ukončit dopravní službu?
    key: b
    fact: Vlak druhý je zpožděn a ze sousední dopravny ještě neodjel.
    articles: [401]
    because: >-
      Čl. 401: při zpoždění vlaku druhého smí dispečer dřívější konec služby dovolit, dostane-li hlášení dřív, než
      ten vlak opustí sousední dopravnu.
  - text: >-
      S vlakem 17504 jste skončili v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      jak dovoluje PND3. Později sem přijede vlak 17505; podle TJŘ je vůči vám vlakem druhým. Jede včas a je teprve
      ve Vraněticích, dvě dopravny od vás. Kdy nejdříve smíte ukončit dopravní službu?
    key: c
    fact: Vlak druhý jede včas.
    articles: [401]
    because: >-
      Čl. 401: vlak první končí službu až po vjezdu vlaku druhého. Výjimku smí dispečer dovolit jen při jeho
      zpoždění.
- id: s402-kdo-stavi-vjezd
  seats: [driver]
  options:
    a: Já, strojvedoucí vlaku 17506.
    b: Strojvedoucí vlaku 87501.
    c: Strojvedoucí vlaku 17503.
  cases:
  - text: >-
      V Javorci začínáte jízdu s vlakem 17506; dopravní službu jste zahájili v 10.00. Ve sloupci Stihne vlak číslo
      máte vlak 87501, který tu stojí od 10.08, a vlak 17503, který přijede v 10.20. Současné vjezdy tu PND3
      zakazuje. Rozkaz nikdo nemá. Kdo má zařídit přestavení výhybek pro vjezd vlaku 17503?
    key: a
    fact: Službu jste zahájili dříve, než přijel jiný vlak.
    articles: [402, 396]
    because: >-
      Čl. 402: strojvedoucí výchozího vlaku má vůči vlakům ze sloupce Stihne vlak číslo povinnosti vlaku prvního,
      tedy i přípravu vjezdu.
  - text: >-
      V Javorci začínáte jízdu s vlakem 17506; dopravní službu jste zahájili v 10.00. Ve sloupci Stihne vlak číslo
      máte vlak 87501, který tu stojí od 9.52, a vlak 17503, který přijede v 10.20. Současné vjezdy tu PND3
      zakazuje. Rozkaz nikdo nemá. Kdo má zařídit přestavení výhybek pro vjezd vlaku 17503?
    key: b
    fact: Při zahájení vaší služby už v dopravně stál jiný vlak.
    articles: [402, 396]
    because: >-
      Čl. 402: kdo zahájí službu, když už v dopravně je jiný vlak, vlakem prvním není. Vjezd připraví strojvedoucí
      vlaku, který tu byl dříve.
  - text: >-
      V Javorci začínáte jízdu s vlakem 17506; dopravní službu jste zahájili v 10.00. Ve sloupci Stihne vlak číslo
      máte vlak 87501, který tu stojí od 9.52, a vlak 17503, který přijede v 10.20. Současné vjezdy tu PND3
      neupravuje. Rozkaz nikdo nemá. Kdo má zařídit přestavení výhybek pro vjezd vlaku 17503?
    key: c
    fact: Současné vjezdy nejsou zakázány.
    articles: [393, 369]
    because: >-
      Čl. 393: vlak první se určuje jen tam, kde PND3 současné vjezdy zakazuje. Jinde si podle čl. 369 výhybky
      zajišťuje každý strojvedoucí sám.
- id: s403-odkud-poradi
  seats: [driver]
  tags: [practice_only]
  options:
    a: Tabelární jízdní řád.
    b: Písemný rozkaz dispečera.
    c: Nic, pořadí se neurčuje.
  cases:
  - text: >-
      Vedete mimořádný vlak; toto křižování je se všemi značkami zapracováno v TJŘ obou vlaků. V Javorci se setkáte
      s osobním vlakem 17504; nikdo nemá zpoždění ani náskok. Výhybky tu jsou ruční. PND3 tu současné vjezdy
      zakazuje. Co určí, kdo z vás vjede jako první?
    key: a
    fact: Pořadí už je v TJŘ mimořádného vlaku.
    articles: [403]
    because: >-
      Čl. 403: mimořádnému vlaku určuje pořadí vjezdů dispečer jen tehdy, když je neurčuje už jeho TJŘ.
  - text: >-
      Jedete jako PMD, stejně jako každý den tohoto týdne. V Javorci se setkáte s osobním vlakem 17504; nikdo nemá
      zpoždění ani náskok. Výhybky tu mají samovratné přestavníky. PND3 tu současné vjezdy zakazuje. Co určí, kdo z
      vás vjede jako první?
    key: b
    fact: Jde o PMD a současné vjezdy jsou zakázány.
    articles: [405, 393]
    because: >-
      Čl. 405: povinnosti vlaku prvního nebo druhého dostává PMD vždy písemným rozkazem. Druh výhybek na tom nic
      nemění.
  - text: >-
      Jedete jako PMD, o kterém se rozhodlo až dnes. V Javorci se setkáte s osobním vlakem 17504; nikdo nemá
      zpoždění ani náskok. Výhybky tu jsou ruční. PND3 tu současné vjezdy neupravuje. Co určí, kdo z vás vjede jako
      první?
    key: c
    fact: PND3 současné vjezdy nezakazuje.
    articles: [393, 369]
    because: >-
      Čl. 393: pořadí se určuje jen tam, kde PND3 současné vjezdy zakazuje. Jinak jsou podle čl. 369 dovoleny, i s
      ručními výhybkami.
- id: s404-cekani-u-tabulky
  seats: [driver]
  options:
    a: Vjet bez dalšího zastavení na svou kolej.
    b: Dojet ke krajní výhybce a před ní zastavit.
    c: Nic, musím dál stát u tabulky.
  cases:
  - text: >-
      Jako vlak druhý stojíte dvě minuty u lichoběžníkové tabulky Javorce. Máte 2. kolej, vlak první vidíte na 1.
      koleji. Odbočná trať, po níž dnes nic nejede, ústí do vašeho zhlaví. Dispečer ani druhý strojvedoucí se
      neozvali; průvodčí vlaku prvního vám dává ruční návěst Souhlas k posunu. Co nejvíce teď smíte?
    key: a
    fact: Člen doprovodu vlaku prvního dává návěst Souhlas k posunu.
    articles: [396, 397]
    because: >-
      Čl. 396: tato návěst je pokynem k vjezdu a smí se dát až po zajištění výhybek. Doba čekání ani počet traťových
      kolejí pak nerozhodují.
  - text: >-
      Jako vlak druhý stojíte šest minut u lichoběžníkové tabulky Javorce. Máte 2. kolej, vlak první vidíte na 1.
      koleji. Třetí trať, odbočná a dnes hodně pojížděná, ústí do opačného zhlaví. Dispečer ani druhý strojvedoucí
      se neozvali; průvodčí vlaku prvního stojí u své soupravy. Co nejvíce teď smíte?
    key: b
    fact: Uplynulo pět minut, máte jinou kolej a do zhlaví ústí jediná trať.
    articles: [404]
    because: >-
      Čl. 404: po pěti minutách bez pokynu smíte podle rozhledových poměrů ke krajní výhybce, kde zastavíte a cestu
      si zajistíte.
  - text: >-
      Jako vlak druhý stojíte čtrnáct minut u lichoběžníkové tabulky Javorce. Máte 2. kolej, vlak první vidíte na 1.
      koleji. Odbočná trať, po níž dnes nic nejede, ústí do vašeho zhlaví. Dispečer ani druhý strojvedoucí se
      neozvali; průvodčí vlaku prvního stojí u své soupravy. Co nejvíce teď smíte?
    key: c
    fact: Do vjezdového zhlaví ústí dvě traťové koleje.
    articles: [404]
    because: >-
      Čl. 404: bez pokynu lze po pěti minutách pokračovat jen tam, kde do vjezdového zhlaví vede jediná traťová
      kolej.
- id: s404-rozhled-pri-zpozdeni
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: >-
      V Olšinkách i v Javorci jsou současné vjezdy zakázány a vjíždíte tam na volnou průjezdnou dopravní kolej. V
      Olšinkách křižujete jako vlak první se zpožděním 7 minut. V Javorci budete jako vlak první předjížděni a
      zpoždění máte už 12 minut. Kde vám D3 ukládá jet od lichoběžníkové tabulky podle rozhledových poměrů?
    key: a
    fact: V Javorci jde o předjíždění, ne o křižování.
    articles: [404]
    because: >-
      Čl. 404: rozhledové poměry jsou vlaku prvnímu se zpožděním nad 5 minut předepsány při křižování, nikoli při
      předjíždění.
  - text: >-
      V Olšinkách i v Javorci jsou současné vjezdy zakázány a vjíždíte tam na volnou průjezdnou dopravní kolej. V
      Olšinkách křižujete jako vlak druhý se zpožděním 9 minut a pokyn k vjezdu dostanete hned. V Javorci křižujete
      jako vlak první se zpožděním 6 minut. Kde vám D3 ukládá jet od lichoběžníkové tabulky podle rozhledových
      poměrů?
    key: b
    fact: Zpožděným vlakem prvním jste jen v Javorci.
    articles: [404]
    because: >-
      Čl. 404: podle rozhledových poměrů jede vlak první zpožděný při křižování o více než 5 minut. Vlaku druhému,
      který dostal pokyn, to uloženo není.
  - text: >-
      V Olšinkách i v Javorci jsou současné vjezdy zakázány a vjíždíte tam na volnou průjezdnou dopravní kolej. V
      Olšinkách křižujete včas jako vlak druhý a od tabulky se rozjedete po 6 minutách bez pokynu. V Javorci
      křižujete jako vlak první se zpožděním 6 minut. Kde vám D3 ukládá jet od lichoběžníkové tabulky podle
      rozhledových poměrů?
    key: c
    fact: Jednou vjíždíte bez pokynu, podruhé jako zpožděný vlak první.
    articles: [404]
    because: >-
      Čl. 404: rozhledové poměry platí pro vlak druhý, který jede bez pokynu, i pro vlak první, který má při
      křižování přes 5 minut zpoždění.
- id: s418-klice-pred-odjezdem
  seats: [ozov]
  options:
    a: Jen od výhybky č. 3.
    b: Jen od výhybky č. 4.
    c: Od obou výhybek.
  cases:
  - text: >-
      Ve Vraněticích jste pro odjezd pracovního vlaku přestavili ruční výhybky č. 3 a č. 4. Výhybka č. 3 se
      nepojíždí; je odvratná a musí být uzamčena. Výhybka č. 4 je krajní a vlak přes ni pojede po hrotu. Od
      které z nich musíte mít klíč u sebe, než se vlak smí rozjet na záhlaví?
    key: a
    fact: Výhybka č. 3 je odvratná, č. 4 se pojíždí po hrotu.
    articles: [418]
    because: >-
      Čl. 418: u sebe je třeba mít klíče od zamykaných odvratných výhybek a výhybek pojížděných proti hrotu. Pro
      jízdu po hrotu to předepsáno není.
  - text: >-
      Ve Vraněticích jste pro odjezd pracovního vlaku přestavili ruční výhybky č. 3 a č. 4. Výhybka č. 3 leží
      hned před vlakem a ten přes ni pojede po hrotu. Výhybka č. 4 musí být uzamčena a vlak přes ni pojede proti
      hrotu. Od které z nich musíte mít klíč u sebe, než se vlak smí rozjet na záhlaví?
    key: b
    fact: Proti hrotu se pojíždí jen výhybka č. 4.
    articles: [418]
    because: >-
      Čl. 418: klíč se vyžaduje od výhybky pojížděné proti hrotu, od výhybky pojížděné po hrotu ne.
  - text: >-
      Ve Vraněticích jste pro odjezd pracovního vlaku přestavili ruční výhybky č. 3 a č. 4. Výhybka č. 3 se
      nepojíždí; je odvratná a musí být uzamčena. Výhybka č. 4 musí být uzamčena a vlak přes ni pojede proti
      hrotu. Od které z nich musíte mít klíč u sebe, než se vlak smí rozjet na záhlaví?
    key: c
    fact: Jedna výhybka je odvratná, druhá se pojíždí proti hrotu.
    articles: [418]
    because: >-
      Čl. 418: před pokynem k jízdě je nutné mít klíče od výhybek pojížděných proti hrotu i od odvratných, které se
      zamykají.
- id: s419-kdy-vratit-klice
  seats: [shunter]
  tags: [skips_report]
  options:
    a: Ve Vraněticích.
    b: Ve Studené Lhotce.
    c: V Javorci.
  cases:
  - text: >-
      Po odjezdu vašeho vlaku z Olšinek zamkl člen doprovodu výhybky a hlavní klíče si nechal. Následují dopravny
      Vranětice, Studená Lhotka a Javorec. Ohlašovací povinnost je až ve Studené Lhotce, výhybky se budou
      přestavovat až v Javorci. Vlak staví ve všech třech dopravnách, v první jen na půl minuty. Kde nejpozději se
      musí klíče vrátit strojvedoucímu?
    key: a
    fact: Vlak poprvé zastaví ve Vraněticích.
    articles: [419]
    because: >-
      Čl. 419: klíče se odevzdávají nejpozději v dopravně, kde vlak nejdříve zastaví, i když se v ní nehlásí.
  - text: >-
      Po odjezdu vašeho vlaku z Olšinek zamkl člen doprovodu výhybky a hlavní klíče si nechal. Následují dopravny
      Vranětice, Studená Lhotka a Javorec. Ohlašovací povinnost je až v Javorci a tam se budou i přestavovat
      výhybky. Vlak staví na zastávce před Vraněticemi a pak až ve Studené Lhotce a v Javorci. Kde nejpozději se
      musí klíče vrátit strojvedoucímu?
    key: b
    fact: První dopravnou, kde vlak zastaví, je Studená Lhotka.
    articles: [419]
    because: >-
      Čl. 419: rozhoduje první zastavení v dopravně, ne zastávka ani ohlašovací povinnost.
  - text: >-
      Po odjezdu vašeho vlaku z Olšinek zamkl člen doprovodu výhybky a hlavní klíče si nechal. Následují dopravny
      Vranětice, Studená Lhotka a Javorec. Ohlašovací povinnost je až v Javorci, výhybky se už přestavovat nebudou.
      Vlak staví na zastávkách těsně před Vraněticemi a před Studenou Lhotkou a pak až v Javorci. Kde nejpozději se
      musí klíče vrátit strojvedoucímu?
    key: c
    fact: První dopravnou, kde vlak zastaví, je Javorec.
    articles: [419]
    because: >-
      Čl. 419: zastávka není dopravna, a tak stačí klíče odevzdat v Javorci, dříve než se ohlásí příjezd.
- id: s420-komu-hlasit-klice
  seats: [driver]
  options:
    a: Dirigujícímu dispečerovi.
    b: Výpravčímu Kamenného Brodu.
    c: Nemusím to hlásit nikomu.
  cases:
  - text: >-
      Odjíždíte z Olšinek do sousedního Lipnova. Průvodčí za vlakem zamkne výhybky a nastoupí do posledního vozu,
      odkud k vám nelze projít; hlavní klíče vám předá až po příjezdu. Spojení funguje, Lipnov je stanice dirigující
      a Kamenný Brod přilehlá, obsazená výpravčím. Komu to musíte před odjezdem ohlásit?
    key: a
    fact: Vlak jede do dirigující stanice.
    articles: [420]
    because: >-
      Čl. 420: před jízdou do dirigující stanice se dispečerovi hlásí, že strojvedoucí nebude mít všechny hlavní
      klíče u sebe.
  - text: >-
      Odjíždíte z Javorce do sousedního Kamenného Brodu. Průvodčí za vlakem zamkne výhybky a nastoupí do posledního
      vozu, odkud k vám nelze projít; hlavní klíče vám předá až po příjezdu. Spojení funguje, Lipnov je stanice
      dirigující a Kamenný Brod přilehlá, obsazená výpravčím. Komu to musíte před odjezdem ohlásit?
    key: b
    fact: Vlak jede do přilehlé stanice.
    articles: [421]
    because: >-
      Čl. 421: před jízdou do přilehlé stanice patří toto hlášení jejímu výpravčímu.
  - text: >-
      Odjíždíte z Javorce do sousední dopravny D3 Studená Lhotka. Průvodčí za vlakem zamkne výhybky a nastoupí do
      posledního vozu, odkud k vám nelze projít; hlavní klíče vám předá až po příjezdu. Spojení funguje, Lipnov je
      stanice dirigující a Kamenný Brod přilehlá, obsazená výpravčím. Komu to musíte před odjezdem ohlásit?
    key: c
    fact: Vlak jede do dopravny D3.
    articles: [419, 420, 421]
    because: >-
      Čl. 419: člen doprovodu smí mít klíče u sebe do příští dopravny, kde vlak zastaví. Hlášení předem se žádá jen
      při jízdě do dirigující nebo přilehlé stanice.
- id: s422-vyhybky-pro-protivlak
  seats: [driver]
  options:
    a: Jen pro jeho vjezd.
    b: Jen pro jeho odjezd.
    c: Pro žádnou z nich.
  cases:
  - text: >-
      V Javorci křižujete s vlakem 17504, který odjede dříve než vy. Ruční výhybky je třeba přestavit pro jeho vjezd
      i odjezd. Současné vjezdy jsou tu zakázány a vy jste vlak první. Dispečer vám k výhybkám nic neuložil. Pro
      kterou jízdu vlaku 17504 je podle D3 obsluha výhybek na vás?
    key: a
    fact: Jste vlak první a dispečer vám nic dalšího neuložil.
    articles: [396, 418]
    because: >-
      Čl. 396: vlak první připravuje vjezd vlaku druhého. Odjezd si podle čl. 418 zajišťuje každý strojvedoucí sám.
  - text: >-
      V Javorci křižujete s vlakem 17504, který odjede dříve než vy. Ruční výhybky je třeba přestavit pro jeho vjezd
      i odjezd. Současné vjezdy tu zakázány nejsou a vy jste přijeli dříve. Dispečer vám k výhybkám uložil vše, co
      mu D3 při křižování uložit dovoluje. Pro kterou jízdu vlaku 17504 je podle D3 obsluha výhybek na vás?
    key: b
    fact: Současné vjezdy jsou dovoleny a dispečer využil svého oprávnění.
    articles: [422, 369]
    because: >-
      Čl. 422: později odjíždějícímu lze uložit výhybky pro odjezd dřívějšího vlaku. Vjezd si tu podle čl. 369
      zajišťuje každý sám.
  - text: >-
      V Javorci křižujete s vlakem 17504, který odjede dříve než vy. Ruční výhybky je třeba přestavit pro jeho vjezd
      i odjezd. Současné vjezdy tu zakázány nejsou a vy jste přijeli dříve. Dispečer vám k výhybkám nic neuložil.
      Pro kterou jízdu vlaku 17504 je podle D3 obsluha výhybek na vás?
    key: c
    fact: Současné vjezdy jsou dovoleny a dispečer vám nic neuložil.
    articles: [418, 369]
    because: >-
      Čl. 418: bez příkazu dispečera si výhybky pro odjezd obstará strojvedoucí odjíždějícího vlaku, a podle čl. 369
      tu i pro vjezd.
