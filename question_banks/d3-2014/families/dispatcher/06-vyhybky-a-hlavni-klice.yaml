# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d116-vydani-a-pouziti
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Vydám ji; k použití klíčů ode mne zvláštní svolení nepotřebuje.
    b: Nevydám ji; klíče za něj musí převzít někdo jiný.
    c: Vydám ji; klíče smí použít jen tam a tak dlouho, jak mu dovolím.
  cases:
  - text: >-
      V Lipnově vás žádá o soupravu hlavních klíčů člověk, který bude v Javorci přestavovat výhybku.
      Je to strojvedoucí cizího dopravce, kterého vidíte poprvé. Má platné Zmocnění pro tuto trať
      bez pruhu, vydané jeho dopravcem. Jak rozhodnete?
    key: a
    fact: Žádá strojvedoucí oprávněný soupravu převzít.
    articles: [116, 121, 43]
    because: >-
      Čl. 116: strojvedoucímu s platným Zmocněním se souprava vydá. Jako jediný k jejímu použití
      svolení nepotřebuje.
  - text: >-
      V Lipnově vás žádá o soupravu hlavních klíčů člověk, který bude v Javorci přestavovat výhybku.
      Je to udržující zaměstnanec, který jede na pravidelnou prohlídku. Má platné Zmocnění pro tuto
      trať s červeným pruhem, vydané OSŘP. Jak rozhodnete?
    key: b
    fact: Jeho Zmocnění k převzetí soupravy neopravňuje.
    articles: [116, 43]
    because: >-
      Čl. 116: soupravu dostane jen ten, koho k tomu Zmocnění opravňuje. Červený pruh toto oprávnění
      vylučuje.
  - text: >-
      V Lipnově vás žádá o soupravu hlavních klíčů člověk, který bude v Javorci přestavovat výhybku.
      Je to přednosta dirigující stanice, tedy váš nadřízený. Má platné Zmocnění pro tuto trať bez
      pruhu, vydané OSŘP. Jak rozhodnete?
    key: c
    fact: Žádá oprávněný zaměstnanec, který není strojvedoucím.
    articles: [121, 116]
    because: >-
      Čl. 121: i přednosta smí soupravu použít jen se svolením dispečera, na určeném místě a po
      určenou dobu.
- id: d116-kdo-se-prokazuje
  seats: [dispatcher]
  options:
    a: Smím, i když mi Zmocnění nepředloží.
    b: Smím, jen když mi předloží Zmocnění opravňující k převzetí.
    c: Nesmím, ani když mi Zmocnění předloží.
  cases:
  - text: >-
      Do dopravní kanceláře v Lipnově si přišel pro soupravu hlavních klíčů staniční dozorce. Chce
      ji odnést strojvedoucímu vlaku 17503; PND3 určuje k doručování souprav staničního dozorce.
      Osobně ho znáte a souprava je úplná. Za jaké podmínky mu ji smíte vydat?
    key: a
    fact: Soupravu si bere zaměstnanec určený k doručování.
    articles: [116]
    because: >-
      Čl. 116: zmocněním se prokazují všichni příjemci kromě zaměstnance, kterého PND3 určuje k
      doručování souprav.
  - text: >-
      Do dopravní kanceláře v Lipnově si přišel pro soupravu hlavních klíčů přednosta dirigující
      stanice. Chce s ní odjet vlakem 17503 na kontrolu; PND3 určuje k doručování souprav staničního
      dozorce. Osobně ho znáte a souprava je úplná. Za jaké podmínky mu ji smíte vydat?
    key: b
    fact: Soupravu si bere přednosta dirigující stanice.
    articles: [116]
    because: >-
      Čl. 116: přednosta soupravu dostat smí, ale i on se musí prokázat Zmocněním, které ho k
      převzetí opravňuje.
  - text: >-
      Do dopravní kanceláře v Lipnově si přišel pro soupravu hlavních klíčů vlakvedoucí. Chce ji
      odnést strojvedoucímu svého vlaku 17503; PND3 určuje k doručování souprav staničního dozorce.
      Osobně ho znáte a souprava je úplná. Za jaké podmínky mu ji smíte vydat?
    key: c
    fact: Vlakvedoucí není určen k doručování.
    articles: [116, 118]
    because: >-
      Čl. 116: vlakvedoucí mezi dovolené příjemce nepatří, pokud mu doručování neukládá PND3.
- id: d117-zapis-o-vydani
  seats: [dispatcher]
  options:
    a: Ani čas, ani funkci.
    b: Čas i funkci.
    c: Čas ano, funkci ne.
  cases:
  - text: >-
      V Lipnově vydáváte soupravu hlavních klíčů strojvedoucímu zvláštního vlaku, který ji vrátí až
      zítra. Do Zápisníku o použití souprav hlavních klíčů už je zapsáno datum, označení soupravy a
      počet klíčů a příjemce se podepsal. Musí zápis obsahovat i čas vydání a jeho funkci?
    key: a
    fact: Příjemcem je strojvedoucí vlaku.
    articles: [117]
    because: >-
      Čl. 117: u strojvedoucího vlaku se čas vydání ani funkce nezapisují.
  - text: >-
      V Lipnově vydáváte soupravu hlavních klíčů zástupci přednosty dirigující stanice, který ji
      vrátí za hodinu. Do Zápisníku o použití souprav hlavních klíčů už je zapsáno datum, označení
      soupravy a počet klíčů a příjemce se podepsal. Musí zápis obsahovat i čas vydání a jeho
      funkci?
    key: b
    fact: Příjemcem je zástupce přednosty.
    articles: [117, 116]
    because: >-
      Čl. 117: čas se uvádí u každého, kdo není strojvedoucím vlaku. Přednosta a jeho zástupce píší
      místo čísla vlaku svou funkci.
  - text: >-
      V Lipnově vydáváte soupravu hlavních klíčů strojvedoucímu dopravce, který pojede jen jako PMD
      a vrátí ji za hodinu. Do Zápisníku o použití souprav hlavních klíčů už je zapsáno datum,
      označení soupravy a počet klíčů a příjemce se podepsal. Musí zápis obsahovat i čas vydání a
      jeho funkci?
    key: c
    fact: Příjemce je strojvedoucí, ale nevede vlak.
    articles: [117, 116]
    because: >-
      Čl. 117: čas se vynechává jen u strojvedoucího vlaku. Funkci strojvedoucí nezapisuje.
- id: d117-neuplna-souprava
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Soupravu vydat smím, rozkazy vydávat musím.
    b: Soupravu vydat nesmím, rozkazy vydávat nemusím.
    c: Soupravu vydat nesmím a rozkazy vydávat musím.
  cases:
  - text: >-
      Strojvedoucí vám v Lipnově vrací soupravu hlavních klíčů B. Včera se z ní ztratil hlavní klíč
      č. II a nenašel se. Udržující ji dnes doplnil novým klíčem téhož typu. Za hodinu byste ji
      potřebovali pro další vlak. Co platí pro tuto soupravu a pro rozkazy k zastavení před
      výhybkami?
    key: a
    fact: Souprava je úplná, ztracený typ klíče se však dál používá.
    articles: [147, 117]
    because: >-
      Čl. 147: úplná souprava se používat smí. Vlaky se ale zpravují, dokud se klíč nenajde nebo
      není nahrazen jiným typem.
  - text: >-
      Strojvedoucí vám v Lipnově vrací soupravu hlavních klíčů B. Dnes se z ní ztratil klíč od
      místnosti s telefonem a nenašel se. Všechny vlaky mají rádiové spojení. Za hodinu byste ji
      potřebovali pro další vlak. Co platí pro tuto soupravu a pro rozkazy k zastavení před
      výhybkami?
    key: b
    fact: Chybí klíč, kterým nelze odemknout výhybku.
    articles: [117, 110, 147]
    because: >-
      Čl. 117: i klíč od místnosti patří do soupravy a neúplná souprava se používat nesmí. Rozkazy
      se váží jen ke ztrátě klíče od výhybek.
  - text: >-
      Strojvedoucí vám v Lipnově vrací soupravu hlavních klíčů B. Dnes se z ní ztratil hlavní klíč
      č. II a nenašel se. Podle strojvedoucího nejspíš vypadl na mostě do řeky. Za hodinu byste ji
      potřebovali pro další vlak. Co platí pro tuto soupravu a pro rozkazy k zastavení před
      výhybkami?
    key: c
    fact: Chybí hlavní klíč.
    articles: [117, 147]
    because: >-
      Čl. 117: neúplná souprava se používat nesmí. O ztrátě hlavního klíče se zpravují všechny
      vlaky, ať se ztratil kdekoli.
- id: d119-doruceni-a-zapisnik
  seats: [dispatcher]
  options:
    a: Proti podpisu u mne; Zápisník o použití souprav zůstane v kanceláři.
    b: Spolu se Zápisníkem o použití souprav, který se mi hned vrátí.
    c: Tímto způsobem je předat nesmím.
  cases:
  - text: >-
      PND3 určuje v Lipnově k doručování souprav hlavních klíčů staničního dozorce. Dozorce je ve službě.
      Udržující zaměstnanec ho obešel a chce přímo od vás samostatný klíč od ovládací skříňky PZS. Příjemce má
      Zmocnění, které ho opravňuje k převzetí souprav. Jak klíče předáte?
    key: a
    fact: Udržující přebírá samostatný klíč osobně.
    articles: [117]
    because: >-
      Čl. 117: také samostatné klíče se vydávají na podpis v Zápisníku o použití souprav hlavních
      klíčů.
  - text: >-
      PND3 určuje v Lipnově k doručování souprav hlavních klíčů staničního dozorce. Dozorce si přišel pro
      soupravu, kterou chce odnést strojvedoucímu čekajícímu na vzdálené koleji. Příjemce má Zmocnění, které ho opravňuje k převzetí souprav. Jak klíče předáte?
    key: b
    fact: Doručovatel nese soupravu strojvedoucímu.
    articles: [119]
    because: >-
      Čl. 119: doručovatel bere se soupravou i Zápisník, dá jej strojvedoucímu podepsat a neprodleně
      jej vrátí.
  - text: >-
      PND3 určuje v Lipnově k doručování souprav hlavních klíčů staničního dozorce. Dozorce si přišel pro
      soupravu, kterou chce odnést udržujícímu zaměstnanci čekajícímu na nástupišti. Příjemce má Zmocnění, které ho opravňuje k převzetí souprav. Jak klíče předáte?
    key: c
    fact: Doručovatel nese soupravu někomu jinému než strojvedoucímu.
    articles: [119]
    because: >-
      Čl. 119: doručovatel smí soupravu předat pouze strojvedoucímu.
- id: d120-prikaz-k-odevzdani
  seats: [dispatcher]
  options:
    a: Rozkaz PvD3.
    b: Zápis do Telefonního zápisníku D3.
    c: Nemusím psát nic.
  cases:
  - text: >-
      Potřebujete, aby souprava hlavních klíčů C byla do 14.00 odevzdána v Kamenném Brodě. Má ji
      strojvedoucí, který právě stojí u vás v dopravní kanceláři. Záznamové zařízení funguje. Co při
      tomto příkazu musíte sami napsat?
    key: a
    fact: Příkaz dostává strojvedoucí.
    articles: [120]
    because: >-
      Čl. 120: místo a dobu odevzdání soupravy nařizuje dispečer strojvedoucímu rozkazem PvD3, i
      když s ním mluví osobně.
  - text: >-
      Potřebujete, aby souprava hlavních klíčů C byla do 14.00 odevzdána v Kamenném Brodě. Má ji
      udržující zaměstnanec, který právě stojí u vás v dopravní kanceláři. Záznamové zařízení
      funguje. Co při tomto příkazu musíte sami napsat?
    key: b
    fact: Jiný zaměstnanec dostává příkaz osobně.
    articles: [120]
    because: >-
      Čl. 120: osobně daný příkaz zapíše dispečer do Telefonního zápisníku D3 a zaměstnanec zápis
      podepíše.
  - text: >-
      Potřebujete, aby souprava hlavních klíčů C byla do 14.00 odevzdána v Kamenném Brodě. Má ji
      udržující zaměstnanec, který s vámi právě mluví telefonem z Javorce. Záznamové zařízení
      funguje. Co při tomto příkazu musíte sami napsat?
    key: c
    fact: Jiný zaměstnanec dostává příkaz zaznamenaným hovorem.
    articles: [120]
    because: >-
      Čl. 120: telefonický příkaz zapisuje příjemce. Dispečer jej píše, jen když se hovor
      nezaznamenává.
- id: d122-kde-naridit-zastaveni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Před výhybkou č. 1.
    b: Před výhybkou č. 3.
    c: Před žádnou z nich.
  cases:
  - text: >-
      Vlak 17503 pojede ve Vraněticích přes krajní výhybku č. 1 a dál přes výhybku č. 3, obě proti
      hrotu. Udržující tam směl do 10.00 použít hlavní klíče, aby promazal výhybku č. 3. Je 10.15 a
      neozval se. Kde mu musíte rozkazem nařídit zastavení?
    key: a
    fact: Chybí hlášení o ukončené manipulaci.
    articles: [122]
    because: >-
      Čl. 122: bez včasného hlášení o ukončené manipulaci se zastavení nařizuje před krajní
      výhybkou, ať se pracovalo na kterékoli.
  - text: >-
      Vlak 17503 pojede ve Vraněticích přes krajní výhybku č. 1 a dál přes výhybku č. 3, obě proti
      hrotu. Strojvedoucí předchozího vlaku tam v 10.00 nechal hlavní klíč, který odemyká jen
      výhybku č. 3. Je 10.15 a nikdo tam od té doby nebyl. Kde mu musíte rozkazem nařídit zastavení?
    key: b
    fact: V dopravně zůstal zapomenutý hlavní klíč.
    articles: [146]
    because: >-
      Čl. 146: při zapomenutém klíči zastavuje první vlak před dotčenou výhybkou.
  - text: >-
      Vlak 17503 pojede ve Vraněticích přes krajní výhybku č. 1 a dál přes výhybku č. 3, obě proti
      hrotu. U samovratné výhybky č. 3 od 10.00 nesvítí návěst Jízda zajištěna. Udržující ji
      zajistil přenosným výměnovým zámkem, ohlásil to a odjel bez opravy. Kde mu musíte rozkazem
      nařídit zastavení?
    key: c
    fact: Porouchaná samovratná výhybka je zajištěna zámkem.
    articles: [380]
    because: >-
      Čl. 380: je-li samovratná výhybka zajištěna zámkem, vlaky se zpravují jen o poruše a o
      zajištění. Zastavení se nenařizuje.
- id: d122-co-zjistil-prvni-vlak
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Rozkaz k zastavení dostanou až do odvolání všechny.
    b: Rozkaz k zastavení dostane už jen ten nejbližší.
    c: Rozkaz k zastavení nedostane žádný.
  cases:
  - text: >-
      Udržující neohlásil včas konec manipulace s hlavními klíči v Olšinkách. Vlak 17503 tam na váš
      rozkaz zastavil před krajní výhybkou, vjel a výhybky našel uzamčené v základní poloze.
      Udržující ani jeho nářadí už v dopravně nejsou, v zámcích žádný klíč nezůstal a telefon
      nebere. Co platí pro další vlaky?
    key: a
    fact: Ukončení manipulace se nepodařilo zjistit.
    articles: [122, 147]
    because: >-
      Čl. 122: nezjistí-li se ani po vjezdu, že manipulace skončila, postupuje se jako při ztrátě
      hlavních klíčů a zpravují se všechny vlaky.
  - text: >-
      Udržující neohlásil včas konec manipulace s hlavními klíči v Olšinkách. Vlak 17503 tam na váš
      rozkaz zastavil před krajní výhybkou, vjel a výhybky našel uzamčené v základní poloze.
      Udržující vám pak konec manipulace ohlásil. Strojvedoucí ale z Vranětic volá, že v Olšinkách
      nechal na lavičce vlastní hlavní klíč. Co platí pro další vlaky?
    key: b
    fact: Strojvedoucí v dopravně zapomněl hlavní klíč.
    articles: [146]
    because: >-
      Čl. 146: o zapomenutém klíči se zpravuje první vlak, který do dopravny dojede.
  - text: >-
      Udržující neohlásil včas konec manipulace s hlavními klíči v Olšinkách. Vlak 17503 tam na váš
      rozkaz zastavil před krajní výhybkou, vjel a výhybky našel uzamčené v základní poloze.
      Udržující vám pak konec manipulace ohlásil, o hodinu později, než měl. Zůstává v Olšinkách a
      soupravu si nechává u sebe do večera. Co platí pro další vlaky?
    key: c
    fact: Ukončení manipulace bylo dodatečně ohlášeno.
    articles: [122, 121]
    because: >-
      Čl. 122: manipulace prokazatelně skončila a výhybky jsou uzamčeny, důvod k rozkazům tedy
      pominul. Držení soupravy jím není.
- id: d123-souprava-po-sluzbe
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Celou soupravu hlavních klíčů.
    b: Jen klíček od skříňky se soupravou.
    c: Nic; soupravu předá uschovateli.
  cases:
  - text: >-
      Strojvedoucí odstavil vozidla v dopravně D3 Javorec. Směnu má na šest hodin přerušenou a jde
      spát do penzionu v obci. Ve služební místnosti je uzamykatelná skříňka. Ptá se vás, co si smí
      odnést s sebou. Co nejvíce mu D3 dovoluje?
    key: a
    fact: Směna je jen přerušena.
    articles: [123]
    because: >-
      Čl. 123: po dobu přerušení směny smí mít strojvedoucí soupravu hlavních klíčů u sebe.
  - text: >-
      Strojvedoucí odstavil vozidla v dopravně D3 Javorec. Ukončí dopravní službu i směnu a na dva
      dny jede domů. Ve služební místnosti je uzamykatelná skříňka. Ptá se vás, co si smí odnést s
      sebou. Co nejvíce mu D3 dovoluje?
    key: b
    fact: Strojvedoucí končí službu v dopravně D3.
    articles: [123]
    because: >-
      Čl. 123: před ukončením služby v dopravně D3 uloží soupravu do skříňky a klíček od ní si
      ponechá v úschově.
  - text: >-
      Strojvedoucí odstavil vozidla v dálkově řízené přilehlé stanici Kamenný Brod, kde trvale
      slouží dozorce výhybek, podle PND3 uschovatel. Ukončí směnu a ráno tam zase nastoupí. Ve
      služební místnosti je uzamykatelná skříňka. Ptá se vás, co si smí odnést s sebou. Co nejvíce
      mu D3 dovoluje?
    key: c
    fact: Přilehlá stanice je trvale obsazena.
    articles: [123, 117]
    because: >-
      Čl. 123: ukládání do skříňky lze v přilehlé stanici dovolit, jen když není trvale obsazena.
      Zde se souprava vrací uschovateli.
