# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v110-co-je-v-souprave
  seats: [shunter, maintainer, ozov]
  options:
    a: Oba klíče.
    b: Jen jeden z nich.
    c: Žádný z nich.
  cases:
  - text: >-
      Přebíráte soupravu hlavních klíčů a ověřujete, zda je úplná. Na trati D3 se používá mimo jiné
      klíč od ovládací skříňky PZS a klíč od místnosti s náhradními klíči. Které z těchto klíčů do
      soupravy podle D3 patří?
    key: a
    fact: Jde o klíče od skříňky PZS a od místnosti s náhradními klíči.
    articles: [110]
    because: >-
      Čl. 110: v soupravě jsou i klíče od skříněk PZS a od místností, kde jsou uloženy náhradní klíče.
  - text: >-
      Přebíráte soupravu hlavních klíčů a ověřujete, zda je úplná. Na trati D3 se používá mimo jiné
      hlavní klíč od výkolejky, držený v kontrolním zámku výhybky, a klíč od uzamykatelných kovových
      podložek. Které z těchto klíčů do soupravy podle D3 patří?
    key: b
    fact: Jeden klíč je držen v kontrolním zámku, druhý je od podložek.
    articles: [110, 109]
    because: >-
      Čl. 110: klíč od podložek v soupravě být musí. Klíč držený v kontrolním zámku v ní podle čl.
      109 není.
  - text: >-
      Přebíráte soupravu hlavních klíčů a ověřujete, zda je úplná. Na trati D3 se používá mimo jiné
      hlavní klíč od výkolejky, držený v kontrolním zámku výhybky, a hlavní klíč od výhybky, držený
      v ústředním zámku. Které z těchto klíčů do soupravy podle D3 patří?
    key: c
    fact: Oba klíče jsou drženy v zámcích.
    articles: [109]
    because: >-
      Čl. 109: hlavní klíče držené v kontrolních, ústředních nebo elektromagnetických zámcích se do
      souprav nedávají.
- id: v111-typy-klicu
  seats: [maintainer, ozov]
  options:
    a: Jen první.
    b: Jen druhý.
    c: Oba.
  cases:
  - text: >-
      Při výměně zámků na trati D3 posuzujete dva návrhy; PND3 k tomu nic zvláštního nestanoví. Podle
      prvního odemkne týž hlavní klíč jednu výhybku v Olšinkách a jednu výkolejku v Javorci. Podle
      druhého odemkne týž hlavní klíč přímo obě krajní výhybky ve Vraněticích. Který návrh předpisu
      D3 vyhovuje?
    key: a
    fact: Týž typ je jednou ve dvou dopravnách, podruhé dvakrát v jedné.
    articles: [111]
    because: >-
      Čl. 111: typ klíče se má opakovat v různých dopravnách, v jedné však smí patřit jen jediné výhybce
      nebo výkolejce.
  - text: >-
      Při výměně zámků na trati D3 posuzujete dva návrhy; PND3 k tomu nic zvláštního nestanoví. Podle
      prvního bude závislostní klíč v Olšinkách stejného typu jako klíč ze soupravy, který se užívá
      jen v Javorci. Podle druhého odemkne jediný klíč všechny přenosné výměnové zámky na trati. Který
      návrh předpisu D3 vyhovuje?
    key: b
    fact: Závislostní klíč se shoduje s klíčem ze soupravy.
    articles: [111]
    because: >-
      Čl. 111: závislostní klíč nesmí mít typ žádného klíče ze soupravy. Přenosné zámky naopak mají
      mít na celé trati klíč stejný.
  - text: >-
      Při výměně zámků na trati D3 posuzujete dva návrhy; PND3 k tomu nic zvláštního nestanoví. Podle
      prvního odemkne týž hlavní klíč jednu výhybku v Olšinkách a jednu výkolejku v Javorci. Podle
      druhého odemkne jediný klíč všechny přenosné výměnové zámky na trati. Který návrh předpisu D3
      vyhovuje?
    key: c
    fact: Typ se opakuje jen mezi dopravnami a u přenosných zámků.
    articles: [111]
    because: >-
      Čl. 111: obojí předpis přímo žádá, aby bylo klíčů v soupravě co nejméně.
- id: v116-komu-vydat-soupravu
  seats: [shunter, maintainer, ozov]
  options:
    a: Ano, ale jen když předloží Zmocnění opravňující k převzetí klíčů.
    b: Ano, a Zmocněním se prokazovat nemusí.
    c: Ne, ani když předloží Zmocnění opravňující k převzetí klíčů.
  cases:
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice. Před vámi žádá výpravčího o soupravu hlavních
      klíčů přednosta dirigující stanice, který jde na kontrolu dopraven D3. Výpravčí ho dobře zná.
      Smí mu soupravu vydat?
    key: a
    fact: Žádá přednosta dirigující stanice.
    articles: [116]
    because: >-
      Čl. 116: přednosta soupravu dostat smí, ale i on se prokazuje Zmocněním.
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice. Před vámi žádá výpravčího o soupravu hlavních
      klíčů staniční dělník, který ji podle PND3 nosí strojvedoucím k vlaku. Výpravčí ho dobře zná.
      Smí mu soupravu vydat?
    key: b
    fact: Žádá zaměstnanec určený k doručování.
    articles: [116]
    because: >-
      Čl. 116: doručovatel určený v PND3 je jediný z příjemců, u něhož se Zmocnění nežádá.
  - text: >-
      Čekáte v dopravní kanceláři přilehlé stanice. Před vámi žádá výpravčího o soupravu hlavních
      klíčů vedoucí posunové čety, který s ní chce v dopravně D3 posunovat; PND3 se o něm nezmiňuje.
      Výpravčí ho dobře zná. Smí mu soupravu vydat?
    key: c
    fact: Žádá vedoucí posunové čety.
    articles: [116]
    because: >-
      Čl. 116: vedoucí posunové čety mezi těmi, komu se souprava vydává, není. Pro posun ji přebírá
      strojvedoucí.
- id: v119-kdo-smi-predat
  seats: [shunter, maintainer, ozov]
  options:
    a: Výpravčí i staniční dělník.
    b: Jen výpravčí.
    c: Ani jeden z nich.
  cases:
  - text: >-
      V přilehlé stanici má soupravy hlavních klíčů v úschově výpravčí; k jejich doručování určuje
      PND3 staničního dělníka. Vedle vás čeká na soupravu strojvedoucí cizího dopravce s platným Zmocněním
      bez pruhu. Kdo mu ji smí předat?
    key: a
    fact: Soupravu přebírá oprávněný strojvedoucí.
    articles: [119, 116]
    because: >-
      Čl. 119: strojvedoucímu s oprávněním ji smí předat doručovatel a podle čl. 116 i výpravčí.
  - text: >-
      V přilehlé stanici má soupravy hlavních klíčů v úschově výpravčí; k jejich doručování určuje
      PND3 staničního dělníka. Vedle vás čeká na soupravu zaměstnanec SŽDC pro řízení sledu při výluce
      s platným Zmocněním bez pruhu. Kdo mu ji smí předat?
    key: b
    fact: Soupravu přebírá oprávněný zaměstnanec, který není strojvedoucím.
    articles: [119, 116]
    because: >-
      Čl. 119: doručovatel předává soupravu jedině strojvedoucímu. Ostatním oprávněným ji vydává uschovatel.
  - text: >-
      V přilehlé stanici má soupravy hlavních klíčů v úschově výpravčí; k jejich doručování určuje
      PND3 staničního dělníka. Vedle vás čeká na soupravu udržující zaměstnanec SŽDC s platným Zmocněním
      s červeným pruhem. Kdo mu ji smí předat?
    key: c
    fact: Zmocnění k převzetí klíčů neopravňuje.
    articles: [116, 43]
    because: >-
      Čl. 116: příjemce se musí prokázat Zmocněním, které k převzetí opravňuje; to s pruhem takové
      není.
- id: v121-kdo-zapisuje
  seats: [maintainer, ozov]
  options:
    a: Jen já.
    b: Jen dirigující dispečer.
    c: Já i dirigující dispečer.
  cases:
  - text: >-
      Máte převzatou soupravu hlavních klíčů a pracujete na trati D3. Všechny telefonní hovory s dirigujícím
      dispečerem se nahrávají. Dispečer vám telefonem do dopravny dovolí použít hlavní klíče do 11.30.
      Kdo to musí zapsat do Telefonního zápisníku D3?
    key: a
    fact: Jde o nahrávané svolení k použití hlavních klíčů.
    articles: [121]
    because: >-
      Čl. 121: svolení zapisuje ten, kdo o ně žádal. Dispečer jen tehdy, když se hovor nenahrává.
  - text: >-
      Máte převzatou soupravu hlavních klíčů a pracujete na trati D3. Všechny telefonní hovory s dirigujícím
      dispečerem se nahrávají. Dispečer vám ve své kanceláři přikáže vrátit hlavní klíče do 11.30.
      Kdo to musí zapsat do Telefonního zápisníku D3?
    key: b
    fact: Příkaz k vrácení soupravy je dán osobně.
    articles: [120]
    because: >-
      Čl. 120: osobně daný příkaz zapíše dispečer; vy jeho zápis jen podepíšete.
  - text: >-
      Máte převzatou soupravu hlavních klíčů a pracujete na trati D3. Všechny telefonní hovory s dirigujícím
      dispečerem se nahrávají. Dispečer vám telefonem do dopravny dovolí použít náhradní klíče do
      11.30. Kdo to musí zapsat do Telefonního zápisníku D3?
    key: c
    fact: Jde o náhradní klíče.
    articles: [161]
    because: >-
      Čl. 161: hovory o použití náhradních klíčů zapisují doslovně obě strany, i když se nahrávají.
