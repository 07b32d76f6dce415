# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s174-ktery-svazek
  seats: [driver]
  options:
    a: PvD3 bez průpisu.
    b: PvD3 s průpisem.
    c: Rozkaz Pv.
  cases:
  - text: >-
      Máte sepsat rozkaz, který se týká přeloženého křižování. Dopravce o tiskopisech nic zvláštního nerozhodl a
      všechny svazky jsou na svých místech. Píšete na stanovišti vlaku stojícího na zastávce a obsah vám rádiem
      diktuje dispečer. Jede s vámi vlakvedoucí a cestou vás vystřídá kolega. Který tiskopis použijete?
    key: a
    fact: Diktovaný rozkaz píšete na hnacím vozidle.
    articles: [174]
    because: >-
      Čl. 174: na hnacím vozidle se používá svazek PvD3 bez průpisu a rozkaz v něm zůstává.
  - text: >-
      Máte sepsat rozkaz, který se týká přeloženého křižování. Dopravce o tiskopisech nic zvláštního nerozhodl a
      všechny svazky jsou na svých místech. Píšete ve služební místnosti v Olšinkách a obsah vám telefonem diktuje
      dispečer. Jedete bez doprovodu a nikdo vás nestřídá. Který tiskopis použijete?
    key: b
    fact: Diktovaný rozkaz píšete u telefonu v dopravně D3.
    articles: [174, 195]
    because: >-
      Čl. 174: v dopravně D3 se píše do tamního svazku PvD3 s jedním průpisem. Prvopis zůstává ve svazku.
  - text: >-
      Máte sepsat rozkaz, který se týká přeloženého křižování. Dopravce o tiskopisech nic zvláštního nerozhodl a
      všechny svazky jsou na svých místech. Píšete na stanovišti vlaku stojícího v Olšinkách a obsah je určen vašemu
      vlakvedoucímu. Cestou vás nikdo nestřídá. Který tiskopis použijete?
    key: c
    fact: Zpravujete člena doprovodu vlaku.
    articles: [176]
    because: >-
      Čl. 176: člena doprovodu vlaku zpravuje strojvedoucí rozkazem Pv.
- id: s176-misto-pvd3
  seats: [driver]
  options:
    a: Rozkaz Op.
    b: Rozkaz Pv.
    c: Žádný jiný.
  cases:
  - text: >-
      Máte být zpraveni o jízdě se zvýšenou opatrností k přejezdu v km 19,4. Stojíte v přilehlé stanici Kamenný Brod
      a rozkaz vám vydá výpravčí. Svazek rozkazů PvD3 má k dispozici; tiskopisy Op a Pv po ruce jsou. Který tiskopis
      lze podle D3 použít místo rozkazu PvD3?
    key: a
    fact: Rozkaz se vydává v přilehlé stanici.
    articles: [175]
    because: >-
      Čl. 175: v dirigující a přilehlé stanici lze vedle PvD3 použít také rozkazy V, Op a V PMD.
  - text: >-
      Máte být zpraveni o jízdě se zvýšenou opatrností k přejezdu v km 19,4. Stojíte v dopravně D3 Javorec a rozkaz
      vám nadiktuje dispečer. Svazek rozkazů PvD3 vám došel a jiný tu není; tiskopisy Op a Pv po ruce jsou. Který
      tiskopis lze podle D3 použít místo rozkazu PvD3?
    key: b
    fact: Rozkaz se diktuje a PvD3 není k dispozici.
    articles: [176]
    because: >-
      Čl. 176: chybí-li mimořádně PvD3, může dispečer nařídit sepsání rozkazu Pv.
  - text: >-
      Máte být zpraveni o jízdě se zvýšenou opatrností k přejezdu v km 19,4. Stojíte v dopravně D3 Javorec a rozkaz
      vám nadiktuje dispečer. Svazek rozkazů PvD3 má poslední list a ten byste si rádi nechali na křižování;
      tiskopisy Op a Pv po ruce jsou. Který tiskopis lze podle D3 použít místo rozkazu PvD3?
    key: c
    fact: Rozkaz se diktuje a PvD3 k dispozici je.
    articles: [174, 176]
    because: >-
      Čl. 174: diktovaný rozkaz se píše na PvD3. Rozkaz Pv je náhradou jen tehdy, když PvD3 k dispozici není.
- id: s178-kdy-smi-diktovat
  seats: [driver]
  options:
    a: Nic, smí diktovat hned.
    b: Musím mu nejprve něco oznámit.
    c: Musí nejprve sám něco sepsat.
  cases:
  - text: >-
      Váš vlak stojí a dispečer vám chce traťovým telefonem do služební místnosti v Olšinkách nadiktovat rozkaz
      PvD3. Jeho znění má ve svém svazku PvD3. Že vlak stojí, jste mu výslovně neřekli. Tiskopis máte připraven a
      oba jste se řádně představili. Co musí podle D3 diktování ještě předcházet?
    key: a
    fact: Diktuje se telefonem do dopravny.
    articles: [178, 179]
    because: >-
      Čl. 178: oznámení, že vlak stojí, je podmínkou jen při diktování rádiem na hnací vozidlo. Svůj rozkaz už
      dispečer sepsal.
  - text: >-
      Váš vlak stojí a dispečer vám chce rádiem na stanoviště nadiktovat rozkaz PvD3. Jeho znění má ve svém svazku
      PvD3. Vlak sleduje kamerou u nástupiště v Olšinkách. Tiskopis máte připraven a hovor zatím tvořilo řádné
      představení obou. Co musí podle D3 diktování ještě předcházet?
    key: b
    fact: Diktuje se rádiem a vy jste neoznámili, že vlak stojí.
    articles: [178]
    because: >-
      Čl. 178: rádiem na hnací vozidlo se smí diktovat až poté, co strojvedoucí sám oznámí, že stojí.
  - text: >-
      Váš vlak stojí a dispečer vám chce rádiem na stanoviště nadiktovat rozkaz PvD3. Celé znění si už napsal do
      Telefonního zápisníku D3 a odtud je bude číst. Že vlak stojí na širé trati, ví od vás. Tiskopis máte připraven
      a oba jste se řádně představili. Co musí podle D3 diktování ještě předcházet?
    key: c
    fact: Dispečer má text v zápisníku, svůj rozkaz PvD3 ještě nesepsal.
    articles: [179]
    because: >-
      Čl. 179: dispečer sepíše rozkaz PvD3 nejprve sám a teprve potom jeho sepsání nařídí.
- id: s180-co-v-rozkaze-chybi
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nic.
    b: Čas ukončení hovoru.
    c: Podpis ještě někoho dalšího.
  cases:
  - text: >-
      Kontrolujete závěr rozkazu PvD3, který vám po rádiové domluvě osobně předává dispečer v Lipnově. Je v něm
      číslo rozkazu, název dopravny, datum, podpis dispečera a váš podpis. Co v něm podle D3 ještě musí být?
    key: a
    fact: Rozkaz vydává přímo dispečer.
    articles: [180]
    because: >-
      Čl. 180: vydává-li rozkaz sám dispečer, čas ukončení hovoru se neuvádí.
  - text: >-
      Kontrolujete závěr rozkazu PvD3, který jste podle diktátu dispečera sepsali v Javorci za přítomnosti
      vlakvedoucího. Je v něm číslo rozkazu, název dopravny, datum, příjmení dispečera psané vaší rukou a váš
      podpis. Co v něm podle D3 ještě musí být?
    key: b
    fact: Rozkaz jste sepsali podle diktátu.
    articles: [180]
    because: >-
      Čl. 180: příjmení dispečera píšete sami, k datu ale musíte doplnit i čas, kdy rozhovor skončil.
  - text: >-
      Kontrolujete závěr rozkazu PvD3, který vám přinesl staniční dozorce v Kamenném Brodě a dispečer ho tam
      diktoval. Je v něm číslo rozkazu, název dopravny, datum, čas 9.12, příjmení dispečera s doložkou „zr“ a váš
      podpis. Co v něm podle D3 ještě musí být?
    key: c
    fact: Rozkaz sepsal výpravčí přilehlé stanice.
    articles: [180]
    because: >-
      Čl. 180: výpravčí přilehlé stanice připojuje za příjmení dispečera doložku „zr“ a také svůj podpis.
- id: s182-co-slovy
  seats: [driver]
  options:
    a: Žádný.
    b: Právě jeden.
    c: Právě dva.
  cases:
  - text: >-
      Dispečer vám diktuje rozkaz PvD3 a vy jste si jeho obsah poznamenali stranou takto: „V Javorci zastavte před
      výhybkou číslo 2. Přes ni jeďte rychlostí nejvýše 5 km/h.“ Kolik z číselných údajů musíte podle D3 do rozkazu
      vypsat slovy?
    key: a
    fact: Rozkaz uvádí jen číslo výhybky a rychlost.
    articles: [182]
    because: >-
      Čl. 182: slovy se vypisují čísla kolejí a pořadí vjezdu. Číslo výhybky ani rychlost k nim nepatří.
  - text: >-
      Dispečer vám diktuje rozkaz PvD3 a vy jste si jeho obsah poznamenali stranou takto: „V Javorci vám určuji
      kolej číslo 2. Před výhybkou číslo 1 zastavte.“ Kolik z číselných údajů musíte podle D3 do rozkazu vypsat
      slovy?
    key: b
    fact: Rozkaz uvádí číslo koleje a číslo výhybky.
    articles: [182]
    because: >-
      Čl. 182: slovy se píše číslo koleje, číslo výhybky nikoli.
  - text: >-
      Dispečer vám diktuje rozkaz PvD3 a vy jste si jeho obsah poznamenali stranou takto: „S vlakem číslo 17502
      křižujete v Javorci v 9.40, kde vám určuji kolej číslo 2. Jednejte jako vlak 1.“ Kolik z číselných údajů
      musíte podle D3 do rozkazu vypsat slovy?
    key: c
    fact: Rozkaz uvádí číslo koleje a pořadí vjezdu.
    articles: [182]
    because: >-
      Čl. 182: slovy se píše číslo koleje i pořadí vjezdu. Číslo vlaku a čas zůstávají číslicemi.
