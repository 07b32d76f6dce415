# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d305-kdo-odpovida
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen já.
    b: Já a strojvedoucí.
    c: Já a výpravčí.
  cases:
  - text: >-
      Vlak 17503 stojí v dirigující stanici Lipnov a podle GVD tam křižuje s vlakem 17502, který má zpoždění a
      je ještě na trati. Strojvedoucí má TJŘ a o křižování ví. Vy jste dirigující dispečer. Kdo podle D3
      odpovídá za to, že vlak neodjede před příjezdem protijedoucího?
    key: a
    fact: Vlak odjíždí z dirigující stanice.
    articles: [305]
    because: >-
      Čl. 305: v dirigující stanici odpovídá dirigující dispečer. Strojvedoucímu je tato odpovědnost uložena
      v dopravnách D3.
  - text: >-
      Vlak 17503 stojí v Javorci, poslední dopravně D3 před obsazenou přilehlou stanicí, a podle GVD tam křižuje
      s vlakem 17504 z této stanice, který má zpoždění a je ještě na trati. Strojvedoucí má TJŘ a o křižování
      ví. Vy jste dirigující dispečer. Kdo podle D3 odpovídá za to, že vlak neodjede před příjezdem
      protijedoucího?
    key: b
    fact: Vlak odjíždí z dopravny D3.
    articles: [305]
    because: >-
      Čl. 305: dispečer odpovídá na celé trati a v dopravně D3 vedle něj strojvedoucí.
  - text: >-
      Vlak 17504 stojí v obsazené přilehlé stanici Kamenný Brod a podle GVD tam křižuje s vlakem 17503, který má
      zpoždění a je ještě na trati. Strojvedoucí má TJŘ a o křižování ví. Vy jste dirigující dispečer. Kdo podle
      D3 odpovídá za to, že vlak neodjede před příjezdem protijedoucího?
    key: c
    fact: Vlak odjíždí z přilehlé stanice.
    articles: [305]
    because: >-
      Čl. 305: v přilehlé stanici odpovídá výpravčí, a dirigující dispečer také.
- id: d305-co-brani-svoleni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Kvůli vlaku 17504.
    b: Kvůli vlaku 87501.
    c: Kvůli žádnému z nich.
  cases:
  - text: >-
      Vlak 17503 žádá o svolení z Vranětic do Studené Lhotky, kde PND3 současné vjezdy nezakazuje. Předchozí
      vlak 87501 tam stojí na 1. koleji před odjezdem a jediným jeho hovorem odtud bylo hlášení příjezdu.
      Protijedoucí vlak 17504 má hodinu zpoždění, stojí tři dopravny daleko a bez vašeho svolení nevyjede.
      Rozkaz nikdo nemá. Kvůli kterému vlaku teď svolení dát nesmíte?
    key: a
    fact: Křižování ve Vraněticích nebylo přeloženo rozkazem.
    articles: [305, 315]
    because: >-
      Čl. 305: vlak čeká na protijedoucí vlak podle GVD, ať je jakkoli daleko. Uvolní ho až rozkaz o přeloženém
      křižování (čl. 315).
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.20", "1", "17504"]
      - ["Studená Lhotka", "9.32", "1", ""]
      notes:
      - "Do Studené Lhotky vjíždějte se zřetelem na předchozí vlak 87501 podle rozhledových poměrů."
  - text: >-
      Vlak 17503 žádá o svolení z Vranětic do Studené Lhotky, kde PND3 současné vjezdy nezakazuje. Předchozí
      vlak 87501 tam stojí na 1. koleji před odjezdem a jediným jeho hovorem odtud byla žádost o svolení.
      Protijedoucí vlak 17504 jede včas, má svolení z Javorce do Studené Lhotky na 2. kolej a dojede tam v 9.24.
      Rozkaz nikdo nemá. Kvůli kterému vlaku teď svolení dát nesmíte?
    key: b
    fact: Předchozí vlak neohlásil příjezd.
    articles: [268, 265]
    because: >-
      Čl. 268: žádost o svolení neuvolňuje oddíl. Pravidelné křižování až ve Studené Lhotce odjezdu nebrání.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.20", "1", ""]
      - ["Studená Lhotka", "9.32", "1", "17504"]
      notes:
      - "Do Studené Lhotky vjíždějte se zřetelem na předchozí vlak 87501 podle rozhledových poměrů."
  - text: >-
      Vlak 17503 žádá o svolení z Vranětic do Studené Lhotky, kde PND3 současné vjezdy nezakazuje. Předchozí
      vlak 87501 tam stojí na 1. koleji před odjezdem a jediným jeho hovorem odtud bylo hlášení příjezdu.
      Protijedoucí vlak 17504 jede včas, má svolení z Javorce do Studené Lhotky na 2. kolej a dojede tam v 9.24.
      Rozkaz nikdo nemá. Kvůli kterému vlaku teď svolení dát nesmíte?
    key: c
    fact: Křižuje se až v další dopravně a oddíl je uvolněn.
    articles: [305, 272]
    because: >-
      Čl. 305: ve Vraněticích vlak na nikoho nečeká. Jízdu za předchozím vlakem kryje poznámka pod TJŘ
      (čl. 272).
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.20", "1", ""]
      - ["Studená Lhotka", "9.32", "1", "17504"]
      notes:
      - "Do Studené Lhotky vjíždějte se zřetelem na předchozí vlak 87501 podle rozhledových poměrů."
- id: d307-odjezd-bez-druheho-vlaku
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Svolení dám, rozkaz není třeba.
    b: Svolení dám, ale až po písemném rozkazu.
    c: Svolení zatím nedám, ani s rozkazem.
  cases:
  - text: >-
      Je sobota. Vlak 87501 žádá v 9.28 o svolení z Vranětic do Studené Lhotky. PND3 současné vjezdy nikde
      nezakazuje a proti vlaku nic nejede. Vlak 17505 téhož směru ho má podle GVD ve Vraněticích předjet.
      Dnes do Vranětic nepřijel a strojvedoucímu jste o něm nic neřekl. Jak rozhodnete?
    key: a
    fact: Předjíždějící vlak dnes podle TJŘ nejede.
    articles: [307, 308]
    because: >-
      Čl. 307: čeká se jen na předjíždění, které se má konat. Že vlak 17505 v sobotu nejede, ví strojvedoucí
      z poznámky pod TJŘ (čl. 308).
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "17505"]
      - ["Studená Lhotka", "9.41", "9.42", "1", ""]
      notes:
      - "Vlak 17505 jede v pracovní dny."
  - text: >-
      Je sobota. Vlak 87501 žádá v 9.28 o svolení z Vranětic do Studené Lhotky. PND3 současné vjezdy nikde
      nezakazuje a proti vlaku nic nejede. Vlak 17505 téhož směru ho má podle GVD ve Vraněticích jen dostihnout
      a skončit tam. Dnes stojí zpožděný v Lipnově a strojvedoucímu jste to rádiem řekl. Jak rozhodnete?
    key: b
    fact: Pravidelné dostižení odpadá.
    articles: [338, 336]
    because: >-
      Čl. 338: i o zrušeném dostižení musí strojvedoucí dostat rozkaz dřív, než mu dovolíte z dopravny
      odjet.
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "17505"]
      - ["Studená Lhotka", "9.41", "9.42", "1", ""]
      notes:
      - "Vlak 17505 jede denně."
  - text: >-
      Je sobota. Vlak 87501 žádá v 9.28 o svolení z Vranětic do Studené Lhotky. PND3 současné vjezdy nikde
      nezakazuje a proti vlaku nic nejede. Vlak 17505 téhož směru ho má podle GVD ve Vraněticích předjet.
      Dnes odtud odjel v 9.12, jízdní dobu má osm minut a od té doby se neozval. Jak rozhodnete?
    key: c
    fact: Předjíždějící vlak ještě neuvolnil oddíl.
    articles: [265, 307]
    because: >-
      Čl. 265: předjíždění se sice uskutečnilo, ale bez hlášení příjezdu vlaku 17505 není oddíl volný.
      Rozkaz to nenahradí.
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "17505"]
      - ["Studená Lhotka", "9.41", "9.42", "1", ""]
      notes:
      - "Vlak 17505 jede denně a hlásí se v každé dopravně."
- id: d307-kde-nejpozdeji-zpravit
  seats: [dispatcher]
  options:
    a: Už v Lipnově.
    b: Ještě v Olšinkách.
    c: Až ve Vraněticích.
  cases:
  - text: >-
      Vlak 87501 stojí ve výchozím Lipnově a pojede přes Olšinky a Vranětice; hlásí se všude. Už teď víte,
      že ve Vraněticích nebude křižovat s vlakem 17504, protože ten je odřeknut. Koleje se nemění a současné
      vjezdy nejsou nikde zakázány. Kde nejpozději musí podle D3 dostat jeho strojvedoucí rozkaz?
    key: a
    fact: Vlak, s nímž se měl setkat, je odřeknut.
    articles: [247]
    because: >-
      Čl. 247: o odřeknutém vlaku se strojvedoucí zpravuje ve výchozí dopravně. Později jen tehdy, když
      to tam možné není.
  - text: >-
      Vlak 87501 stojí ve výchozím Lipnově a pojede přes Olšinky a Vranětice; hlásí se všude. Už teď víte,
      že ve Vraněticích nedostihne vlak 17503, protože ten odtud odjede dříve. Koleje se nemění a současné
      vjezdy nejsou nikde zakázány. Kde nejpozději musí podle D3 dostat jeho strojvedoucí rozkaz?
    key: b
    fact: Vlak měl jiný vlak dostihnout.
    articles: [338]
    because: >-
      Čl. 338: dostihující vlak musí mít rozkaz před svolením k jízdě do dopravny, kde mělo k dostižení
      dojít.
  - text: >-
      Vlak 87501 stojí ve výchozím Lipnově a pojede přes Olšinky a Vranětice; hlásí se všude. Už teď víte,
      že ho ve Vraněticích nepředjede vlak 17505, protože ten má velké zpoždění. Koleje se nemění a současné
      vjezdy nejsou nikde zakázány. Kde nejpozději musí podle D3 dostat jeho strojvedoucí rozkaz?
    key: c
    fact: Vlak měl být předjet.
    articles: [307]
    because: >-
      Čl. 307: rozkaz o změně nebo zrušení předjíždění je podmínkou odjezdu předjížděného vlaku z dopravny,
      kde měl být předjet.
- id: d308-odkud-vi-o-vlaku
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Stačí sloupec Stihne vlak číslo v jeho TJŘ.
    b: Musím ho o něm zpravit písemným rozkazem.
    c: TJŘ ho neuvádí a rozkaz také nedávám.
  cases:
  - text: >-
      Vlak 17511 začíná jízdu v dopravně D3 Vranětice; strojvedoucí je tam ve službě od 8.40 a odjíždí v 9.20 do
      Studené Lhotky. Odtud v 9.05 včas přijede a v 9.25 bude do Olšinek pokračovat pravidelný vlak 17510, který
      jezdí jen v pátek a má vlastní soupravu. Jak má být strojvedoucí vlaku 17511 o tomto vlaku zpraven?
    key: a
    fact: Jde o pravidelný vlak s jinou soupravou.
    articles: [308]
    because: >-
      Čl. 308: ve výchozí dopravně D3 uvádí sloupec pravidelné vlaky od zahájení služby do odjezdu; omezení
      jízdy je v poznámce.
  - text: >-
      Vlak 17511 začíná jízdu v dopravně D3 Vranětice; strojvedoucí je tam ve službě od 8.40 a odjíždí v 9.20 do
      Studené Lhotky. Odtud v 9.05 včas přijede a v 9.25 bude do Olšinek pokračovat vlak podle potřeby 87510,
      který je zakreslen v GVD, jezdí téměř denně a má vlastní soupravu. Jak má být strojvedoucí vlaku 17511 o
      tomto vlaku zpraven?
    key: b
    fact: Vlak podle potřeby je mimořádný vlak.
    articles: [247, 25, 308]
    because: >-
      Čl. 247: o mimořádném vlaku se zpravuje rozkazem a vlak podle potřeby jím je (čl. 25). Sloupec podle
      čl. 308 uvádí vlaky pravidelné.
  - text: >-
      Vlak 17511 začíná jízdu v dopravně D3 Vranětice; strojvedoucí je tam ve službě od 8.40 a odjíždí
      v 9.20 do Studené Lhotky. Odtud v 9.05 včas přijede a ve Vraněticích skončí pravidelný vlak 17510,
      který jezdí denně a jehož náležitosti vždy přecházejí na vlak 17511. Jak má být strojvedoucí vlaku
      17511 o tomto vlaku zpraven?
    key: c
    fact: Jde o obrat téže soupravy.
    articles: [308]
    because: >-
      Čl. 308: vlaky vedené ve všech dnech stejnými náležitostmi se ve výchozí a konečné dopravně do sloupce
      nepíší.
- id: d315-kdo-preklada
  seats: [dispatcher]
  options:
    a: Já; dohoda s výpravčím se nevyžaduje.
    b: Já, ale až po dohodě s výpravčím.
    c: Výpravčí sám, bez mého příkazu.
  cases:
  - text: >-
      Vlak 17504 stojí v přilehlé stanici Kamenný Brod, protijedoucí 17503 ve Studené Lhotce. Javorec
      je dopravna D3 sousedící se stanicí. Křižování je třeba přeložit z Kamenného Brodu do Javorce. Výpravčí
      se dovolá oběma strojvedoucím; vám nejde rádio, ale telefonem se dovoláte všem. Kdo křižování přeloží?
    key: a
    fact: Křižování se překládá z přilehlé stanice na trať.
    articles: [315, 316, 318]
    because: >-
      Čl. 315: křižování překládá dispečer, i z přilehlé stanice na trať (čl. 316). Dohodu žádá čl. 318
      jen při přeložení do stanice.
  - text: >-
      Vlak 17504 stojí v přilehlé stanici Kamenný Brod, protijedoucí 17503 v Javorci. Javorec je dopravna
      D3 sousedící se stanicí. Křižování je třeba přeložit z Javorce do Kamenného Brodu. Výpravčí se dovolá
      oběma strojvedoucím; vám nejde rádio, ale telefonem se dovoláte všem. Kdo křižování přeloží?
    key: b
    fact: Křižování se překládá do přilehlé stanice a spojení máte.
    articles: [318, 315]
    because: >-
      Čl. 318: do přilehlé stanice překládáte křižování vy, po předchozí dohodě s jejím výpravčím.
  - text: >-
      Vlak 17504 stojí v přilehlé stanici Kamenný Brod, protijedoucí 17503 v Javorci. Javorec je dopravna
      D3 sousedící se stanicí. Křižování je třeba přeložit z Javorce do Kamenného Brodu. Výpravčí se dovolá
      oběma strojvedoucím; vám nejde rádio a telefon vypadl také. Kdo křižování přeloží?
    key: c
    fact: S dispečerem se nelze dorozumět.
    articles: [320]
    because: >-
      Čl. 320: za nemožného dorozumění s vámi smí výpravčí přeložit křižování ze sousední dopravny D3
      k sobě do stanice.
- id: d316-co-urcit-v-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Vjezdové koleje i pořadí vjezdů.
    b: Vjezdové koleje, pořadí vjezdů ne.
    c: Ani vjezdové koleje, ani pořadí vjezdů.
  cases:
  - text: >-
      Křižování osobních vlaků 17503 a 17504 překládáte z Olšinek do dopravny D3 Vranětice. Výhybky tam
      mají samovratné přestavníky a PND3 tam současné vjezdy nedovoluje. Vlak 17504 tam dojede asi o čtvrt
      hodiny dříve než 17503. Co kromě místa křižování určíte v rozkazech PvD3?
    key: a
    fact: V dopravně D3 jsou současné vjezdy zakázány.
    articles: [316]
    because: >-
      Čl. 316: v dopravně D3 určíte koleje obou vlaků, a kde jsou současné vjezdy zakázány, také pořadí.
  - text: >-
      Křižování osobních vlaků 17503 a 17504 překládáte z Olšinek do dopravny D3 Vranětice. Výhybky se
      tam přestavují ručně a PND3 se o současných vjezdech nezmiňuje. Vlak 17504 tam dojede asi o minutu
      dříve než 17503. Co kromě místa křižování určíte v rozkazech PvD3?
    key: b
    fact: PND3 v dopravně D3 současné vjezdy nezakazuje.
    articles: [316, 369]
    because: >-
      Čl. 316: pořadí se určuje jen při zákazu současných vjezdů. Bez zákazu v PND3 jsou dovoleny, i s
      ručními výhybkami (čl. 369).
  - text: >-
      Křižování osobních vlaků 17503 a 17504 překládáte z Javorce do přilehlé stanice Kamenný Brod. Výhybky
      se tam přestavují ručně a současné vjezdy tam nejsou dovoleny. Vlak 17504 tam dojede asi o minutu
      dříve než 17503. Co kromě místa křižování určíte v rozkazech PvD3?
    key: c
    fact: Křižování se překládá do přilehlé stanice.
    articles: [316]
    because: >-
      Čl. 316: při přeložení do přilehlé nebo dirigující stanice se kolej ani pořadí v rozkazu neurčuje.
- id: d316-dalsi-krok-diktovani
  seats: [dispatcher]
  options:
    a: Strojvedoucí mi oznámí číslo svého rozkazu.
    b: Já mu oznámím číslo svého rozkazu.
    c: Řeknu „Správně, konec“.
  cases:
  - text: >-
      Strojvedoucímu vlaku 17503, který stojí v Olšinkách, jste nadiktovali rozkaz PvD3 o přeložení křižování do
      Vranětic. Přečetl vám ho celý bez chyby, včetně čísel vlaků a kolejí. Na svolení už netrpělivě čeká. Co má
      v hovoru následovat jako první?
    key: a
    fact: Strojvedoucí rozkaz teprve přečetl.
    articles: [316]
    because: >-
      Čl. 316: po přečtení rozkazu oznámí číslo nejprve strojvedoucí.
  - text: >-
      Strojvedoucímu vlaku 17503, který stojí v Olšinkách, jste nadiktovali rozkaz PvD3 o přeložení křižování do
      Vranětic. Přečetl vám ho celý bez chyby a dodal, že ho má pod číslem 14; to jste si zapsali. Na svolení už
      netrpělivě čeká. Co má v hovoru následovat jako první?
    key: b
    fact: Strojvedoucí už své číslo oznámil.
    articles: [316]
    because: >-
      Čl. 316: po čísle strojvedoucího oznámíte číslo svého rozkazu vy; hovor končí až potom.
  - text: >-
      Strojvedoucímu vlaku 17503, který stojí v Olšinkách, jste nadiktovali rozkaz PvD3 o přeložení křižování do
      Vranětic. Přečetl vám ho celý bez chyby, řekl „čtrnáct“, vy „třicet dva“ a oba jste si údaj zapsali. Na
      svolení už netrpělivě čeká. Co má v hovoru následovat jako první?
    key: c
    fact: Čísla rozkazů jsou vyměněna.
    articles: [316]
    because: >-
      Čl. 316: po výměně a zápisu čísel obou rozkazů hovor ukončíte slovy „Správně, konec“.
- id: d317-co-chybi-k-prelozeni
  seats: [dispatcher]
  options:
    a: Nic, postup je úplný.
    b: Hlášení výpravčího o zpravení strojvedoucího.
    c: Předchozí dohoda s výpravčím.
  cases:
  - text: >-
      Překládáte křižování z Kamenného Brodu do Javorce. Strojvedoucího vlaku 17503 jste zpravili sami. Rozkaz
      pro vlak 17504 jste rovnou nadiktovali výpravčímu přilehlé stanice Kamenný Brod; přečetl ho, vyměnili jste
      si čísla a pak zavolal, že ho strojvedoucí převzal. O ničem jiném jste spolu nemluvili. Co podle D3 v
      postupu chybí?
    key: a
    fact: Křižování jde ze stanice na trať a zpravení je ohlášeno.
    articles: [317, 316, 318]
    because: >-
      Čl. 317: výpravčí zpravení ohlásil. Předchozí dohoda se podle čl. 318 týká jen přeložení do jeho
      stanice.
  - text: >-
      Překládáte křižování z Kamenného Brodu do Javorce. Strojvedoucího vlaku 17503 jste zpravili sami. Rozkaz
      pro vlak 17504 jste rovnou nadiktovali výpravčímu přilehlé stanice Kamenný Brod; přečetl ho, vyměnili jste
      si čísla a potvrdil, že ho podepsal a strojvedoucí stojí u něj. O ničem jiném jste spolu nemluvili. Co
      podle D3 v postupu chybí?
    key: b
    fact: Výpravčí potvrdil jen sepsání rozkazu.
    articles: [317, 249]
    because: >-
      Čl. 317: výpravčí musí ohlásit, že strojvedoucí je zpraven. Do té doby jednáte, jako by zpraven
      nebyl (čl. 249).
  - text: >-
      Překládáte křižování z Javorce do Kamenného Brodu. Strojvedoucího vlaku 17503 jste zpravili sami. Rozkaz
      pro vlak 17504 jste rovnou nadiktovali výpravčímu přilehlé stanice Kamenný Brod; přečetl ho, vyměnili jste
      si čísla a pak zavolal, že ho strojvedoucí převzal. O ničem jiném jste spolu nemluvili. Co podle D3 v
      postupu chybí?
    key: c
    fact: Křižování jde do přilehlé stanice.
    articles: [318]
    because: >-
      Čl. 318: přeložení křižování do přilehlé stanice musíte s výpravčím dohodnout předem.
- id: d319-vlaky-se-nesetkaji
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Že se jejich setkání ruší, bez náhradního místa.
    b: Že se jejich setkání překládá do Olšinek.
    c: Že se jejich setkání překládá do Javorce.
  cases:
  - text: >-
      Vlak 17511 jede z Olšinek do Javorce. Ve Vraněticích má ve sloupci Stihne vlak číslo vlak 87511, který
      jede také z Olšinek do Javorce a má ho ve Vraněticích dostihnout. Vlak 87511 je však tak zpožděn, že
      vyjede, až když 17511 jízdu ukončí. Na trati se tak vůbec nepotkají. O čem zpravíte oba strojvedoucí?
    key: a
    fact: Odpadá dostižení.
    articles: [336, 339]
    because: >-
      Čl. 336: dostižení se ruší rozkazem oběma strojvedoucím, slovy „nebudete dostižen“ a „nedostihnete“
      (čl. 339).
  - text: >-
      Vlak 17511 jede z Olšinek do Javorce. Ve Vraněticích má ve sloupci Stihne vlak číslo vlak 87512,
      který jede z Javorce do Olšinek. Vlak 17511 je však tak zpožděn, že vyjede, až když 87512 jízdu
      ukončí. Na trati se tak vůbec nepotkají. O čem zpravíte oba strojvedoucí?
    key: b
    fact: Odpadá křižování a zpožděný vlak vyjíždí z Olšinek.
    articles: [319]
    because: >-
      Čl. 319: křižování se neruší, ale překládá do výchozí dopravny zpožděného vlaku, zde do Olšinek.
  - text: >-
      Vlak 17511 jede z Olšinek do Javorce. Ve Vraněticích má ve sloupci Stihne vlak číslo vlak 87512,
      který jede z Javorce do Olšinek. Vlak 87512 je však tak zpožděn, že vyjede, až když 17511 jízdu
      ukončí. Na trati se tak vůbec nepotkají. O čem zpravíte oba strojvedoucí?
    key: c
    fact: Odpadá křižování a zpožděný vlak vyjíždí z Javorce.
    articles: [319]
    because: >-
      Čl. 319: křižování se neruší, ale překládá do výchozí dopravny zpožděného vlaku, zde do Javorce.
- id: d319-koho-zpravit
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Strojvedoucí obou vlaků.
    b: Jen strojvedoucího vlaku 17503.
    c: Ani jednoho z nich.
  cases:
  - text: >-
      Je středa a vlak 17503 jede včas do Javorce. Protijedoucí vlak 87512 z Javorce ve Vraněticích nepotká:
      ten vyjede o tři hodiny později, kdy už bude souprava vlaku 17503 dávno odstavena, a jeho strojvedoucí
      nastoupí až tehdy. PND3 současné vjezdy nikde nezakazuje. Koho o tom musíte zpravit písemným rozkazem?
    key: a
    fact: Protijedoucí vlak pojede, ale velmi zpožděn.
    articles: [319]
    because: >-
      Čl. 319: i když se vlaky vůbec nesetkají, zpravíte oba strojvedoucí o křižování přeloženém do výchozí
      dopravny zpožděného vlaku.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1", ""]
      - ["Vranětice", "9.16", "9.20", "1", "87512"]
      notes:
      - "Vlak 87512 jede v pondělí, ve středu a v pátek."
  - text: >-
      Je středa a vlak 17503 jede včas do Javorce. Protijedoucí vlak 87512 z Javorce ve Vraněticích nepotká:
      dopravce ho dnes pro nedostatek zátěže nepotřebuje, takže byl odřeknut. PND3 současné vjezdy nikde
      nezakazuje. Koho o tom musíte zpravit písemným rozkazem?
    key: b
    fact: Protijedoucí vlak je odřeknut.
    articles: [247]
    because: >-
      Čl. 247: o odřeknutém vlaku zpravíte rozkazem strojvedoucího, který se s ním měl setkat.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1", ""]
      - ["Vranětice", "9.16", "9.20", "1", "87512"]
      notes:
      - "Vlak 87512 jede v pondělí, ve středu a v pátek."
  - text: >-
      Je středa a vlak 17503 jede včas do Javorce. Protijedoucí vlak 87512 z Javorce ve Vraněticích nepotká:
      dopravce pro něj dnes nemá zátěž a o jeho jízdu nepožádal. PND3 současné vjezdy nikde nezakazuje.
      Koho o tom musíte zpravit písemným rozkazem?
    key: c
    fact: Protijedoucí vlak ve středu podle TJŘ nejezdí.
    articles: [308, 305]
    because: >-
      Čl. 308: omezení jízdy je v poznámce pod TJŘ. Ve středu se podle GVD nekřižuje, není tedy nač čekat
      (čl. 305) ani co měnit.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17503
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
      rows:
      - ["Olšinky", "9.05", "9.06", "1", ""]
      - ["Vranětice", "9.16", "9.20", "1", "87512"]
      notes:
      - "Vlak 87512 jede v úterý, ve čtvrtek a v sobotu."
- id: d320-opatreni-vypravciho
  seats: [dispatcher]
  options:
    a: Směl, bylo to v jeho pravomoci.
    b: Nesměl; změnu tohoto druhu provést smí, ale jen opačným směrem.
    c: Nesměl; změnu tohoto druhu nesmí provést žádným směrem.
  cases:
  - text: >-
      Půl hodiny s vámi nebylo žádné spojení. Výpravčí přilehlé stanice Kamenný Brod se dovolal oběma
      strojvedoucím a o výpadku jim řekl. Se stanicí sousedí Javorec, za ním je Studená Lhotka. Teď vám hlásí,
      že rozkazem přeložil křižování vlaků 17503 a 17504 z Javorce do Kamenného Brodu. Ničím jste ho nepověřili
      a PND3 mu pravomoci nerozšiřuje. Směl to udělat?
    key: a
    fact: Přeložil křižování ze sousední dopravny k sobě.
    articles: [320]
    because: >-
      Čl. 320: právě tuto změnu smí výpravčí za nemožného dorozumění s dispečerem provést sám.
  - text: >-
      Půl hodiny s vámi nebylo žádné spojení. Výpravčí přilehlé stanice Kamenný Brod se dovolal oběma
      strojvedoucím a o výpadku jim řekl. Se stanicí sousedí Javorec, za ním je Studená Lhotka. Teď vám hlásí,
      že rozkazem přeložil křižování vlaků 17503 a 17504 z Kamenného Brodu do Javorce. Ničím jste ho nepověřili
      a PND3 mu pravomoci nerozšiřuje. Směl to udělat?
    key: b
    fact: Přeložil křižování ze své stanice na trať.
    articles: [320, 315]
    because: >-
      Čl. 320: výpravčí smí křižování přeložit jen ze sousední dopravny D3 do vlastní stanice, nikoli
      opačně.
  - text: >-
      Půl hodiny s vámi nebylo žádné spojení. Výpravčí přilehlé stanice Kamenný Brod se dovolal oběma
      strojvedoucím a o výpadku jim řekl. Se stanicí sousedí Javorec, za ním je Studená Lhotka. Teď vám hlásí,
      že rozkazem přeložil vjezd vlaku 17503 v Javorci z 1. koleje, kde hrozilo zdržení, na volnou 2. kolej.
      Ničím jste ho nepověřili a PND3 mu pravomoci nerozšiřuje. Směl to udělat?
    key: c
    fact: Změnil vjezdovou kolej v dopravně D3.
    articles: [347, 320]
    because: >-
      Čl. 347: změnu vjezdové koleje nařizuje dirigující dispečer. Výjimka z čl. 320 se na ni nevztahuje.
- id: d330-kontrola-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Nic, text je úplný a správný.
    b: Musím do něj ještě něco doplnit.
    c: Musím z něj něco vypustit.
  cases:
  - text: >-
      Měníte místo předjíždění a před diktováním si čtete sepsaný rozkaz. Oba vlaky se hlásí v každé dopravně.
      PND3 zakazuje současné vjezdy jen ve Vraněticích; Kamenný Brod je přilehlá stanice. Co je třeba
      s textem udělat?
    key: a
    fact: Předjíždí se v přilehlé stanici.
    articles: [330]
    because: >-
      Čl. 330: při předjíždění v přilehlé nebo dirigující stanici se kolej ani pořadí neurčuje; uvedené
      místo stačí.
    exhibit:
      kind: form
      caption: Rozkaz PvD3 pro vlak 17505
      lines:
      - "Vlak číslo 17505 předjíždí vlak číslo 87501 v Kamenném Brodě."
  - text: >-
      Měníte místo předjíždění a před diktováním si čtete sepsaný rozkaz. Oba vlaky se hlásí v každé dopravně.
      PND3 zakazuje současné vjezdy jen ve Vraněticích; Kamenný Brod je přilehlá stanice. Co je třeba
      s textem udělat?
    key: b
    fact: V rozkazu není kolej druhého vlaku.
    articles: [330]
    because: >-
      Čl. 330: strojvedoucí se z rozkazu musí dozvědět i kolej určenou vlaku, který předjíždí.
    exhibit:
      kind: form
      caption: Rozkaz PvD3 pro vlak 17505
      lines:
      - "Vlak číslo 17505 předjíždí vlak číslo 87501 ve Vraněticích, kde vám určuji kolej číslo jedna."
      - "Jednejte jako vlak druhý!"
  - text: >-
      Měníte místo předjíždění a před diktováním si čtete sepsaný rozkaz. Oba vlaky se hlásí v každé dopravně.
      PND3 zakazuje současné vjezdy jen ve Vraněticích; Kamenný Brod je přilehlá stanice. Co je třeba
      s textem udělat?
    key: c
    fact: Rozkaz určuje pořadí v dopravně bez zákazu současných vjezdů.
    articles: [330]
    because: >-
      Čl. 330: věta „Jednejte jako vlak druhý!“ patří jen do dopravny se zakázanými současnými vjezdy,
      a tou Javorec není.
    exhibit:
      kind: form
      caption: Rozkaz PvD3 pro vlak 17505
      lines:
      - "Vlak číslo 17505 předjíždí vlak číslo 87501 v Javorci, kde vám určuji kolej číslo jedna."
      - "Jednejte jako vlak druhý!"
      - "Vlaku číslo 87501 určuji v Javorci kolej číslo dvě."
- id: d330-veta-o-poradi
  seats: [dispatcher]
  options:
    a: „Jednejte jako vlak první!“
    b: „Jednejte jako vlak druhý!“
    c: Žádnou z těchto vět.
  cases:
  - text: >-
      Osobní vlak 17505 má dostat přednost před nákladním vlakem 87501 a pokračovat jako první. Předjíždění
      proto nařizujete do dopravny D3 Vranětice, kde mají výhybky samovratné přestavníky a současné vjezdy
      jsou zakázány. Kterou větu dáte do rozkazu pro vlak 87501?
    key: a
    fact: Rozkaz je pro předjížděný vlak, který přijede dříve.
    articles: [330, 16]
    because: >-
      Čl. 330: pořadí se týká vjezdu, ne odjezdu. Předjížděný vlak přijíždí dříve, je tedy vlakem prvním
      (čl. 16).
  - text: >-
      Osobní vlak 17505 má dostat přednost před nákladním vlakem 87501 a pokračovat jako první. Předjíždění
      proto nařizujete do dopravny D3 Vranětice, kde mají výhybky samovratné přestavníky a současné vjezdy
      jsou zakázány. Kterou větu dáte do rozkazu pro vlak 17505?
    key: b
    fact: Rozkaz je pro předjíždějící vlak, který přijede později.
    articles: [330, 17]
    because: >-
      Čl. 330: předjíždějící vlak vjíždí později, a jedná proto jako vlak druhý, i když odjede první.
  - text: >-
      Osobní vlak 17505 má dostat přednost před nákladním vlakem 87501 a pokračovat jako první. Předjíždění
      proto nařizujete do přilehlé stanice Kamenný Brod, kde se výhybky přestavují ručně a současné vjezdy jsou
      zakázány. Osobní vlak tam dojede šest minut po nákladním. Kterou větu dáte do rozkazu pro vlak 17505?
    key: c
    fact: Předjíždí se v přilehlé stanici.
    articles: [330]
    because: >-
      Čl. 330: v přilehlé ani dirigující stanici se pořadí vlaků rozkazem neurčuje.
- id: d330-koleje-v-rozkazu
  seats: [dispatcher]
  options:
    a: Kolej jeho vlaku i kolej vlaku 87501.
    b: Jen kolej jeho vlaku.
    c: Žádnou kolej.
  cases:
  - text: >-
      Podle TJŘ má v dopravně D3 Vranětice vlak 17505 kolej číslo jedna a vlak 87501, který jede před
      ním, kolej číslo dvě. Překládáte tam jejich předjíždění. Oba vlaky necháváte na kolejích podle TJŘ.
      Které koleje musíte uvést v rozkazu pro strojvedoucího vlaku 17505?
    key: a
    fact: Jde o změnu místa předjíždění.
    articles: [330]
    because: >-
      Čl. 330: rozkaz o předjíždění v dopravně D3 určuje koleje obou vlaků, i když se proti TJŘ nemění.
  - text: >-
      Podle TJŘ má v dopravně D3 Vranětice vlak 17505 kolej číslo jedna a vlak 87501, který jede před
      ním, kolej číslo dvě. Rušíte tam jejich dostižení. Vlak 87501 necháváte na koleji podle TJŘ, vlak
      17505 po jeho odjezdu vezmete na tutéž kolej. Které koleje musíte uvést v rozkazu pro strojvedoucího
      vlaku 17505?
    key: b
    fact: Se změnou v dostižení se mění jen kolej vlaku 17505.
    articles: [339, 347]
    because: >-
      Čl. 339: u dostižení se uvádějí jen změny vjezdových kolejí, a ta je zde jediná.
  - text: >-
      Podle TJŘ má v dopravně D3 Vranětice vlak 17505 kolej číslo jedna a vlak 87501, který jede před
      ním, kolej číslo dvě. Nařizujete tam jejich mimořádné dostižení. Oba vlaky necháváte na kolejích
      podle TJŘ. Které koleje musíte uvést v rozkazu pro strojvedoucího vlaku 17505?
    key: c
    fact: Jde o dostižení beze změny kolejí.
    articles: [339]
    because: >-
      Čl. 339: rozkaz o dostižení uvádí koleje jen tehdy, když se kvůli němu mění.
- id: d331-kam-predjizdeni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: O předjíždění přeloženém do Olšinek.
    b: O předjíždění přeloženém do Vranětic.
    c: O ničem, rozkaz není třeba.
  cases:
  - text: >-
      Vlak 87511 začíná jízdu v Olšinkách. Vlak 17505 z Lipnova jede přes Olšinky a Vranětice a má ho
      podle GVD předjet ve Studené Lhotce. Vlak 87511 má hodinu zpoždění, 17505 jede včas. Vlak 87511
      tak pojede celou cestu až za ním a nikde ho nepotká. O čem strojvedoucí zpravíte?
    key: a
    fact: Předjížděný vlak vyjede z Olšinek až za předjíždějícím.
    articles: [331]
    because: >-
      Čl. 331: jede-li zpožděný vlak už od začátku vzadu, přeloží se předjíždění do jeho výchozí dopravny.
  - text: >-
      Vlak 87511 začíná jízdu ve Vraněticích. Vlak 17505 z Lipnova jede přes Olšinky a Vranětice a má
      ho podle GVD předjet ve Studené Lhotce. Vlak 87511 má hodinu zpoždění, 17505 jede včas. Vlak 87511
      tak pojede celou cestu až za ním a nikde ho nepotká. O čem strojvedoucí zpravíte?
    key: b
    fact: Předjížděný vlak vyjede z Vranětic až za předjíždějícím.
    articles: [331]
    because: >-
      Čl. 331: předjíždění se přeloží do výchozí dopravny zpožděného vlaku a zpraví se oba strojvedoucí,
      i když se nepotkají.
  - text: >-
      Vlak 87511 začíná jízdu v Olšinkách. Vlak 17505 z Lipnova jede přes Olšinky a Vranětice a má ho
      podle GVD předjet ve Studené Lhotce. Vlak 87511 má hodinu zpoždění, 17505 také. Pojedou ve sledu
      i po kolejích podle GVD a jiný vlak nepotkají. O čem strojvedoucí zpravíte?
    key: c
    fact: Sled vlaků ani místo předjíždění se nemění.
    articles: [329, 331]
    because: >-
      Čl. 329: rozkazem se zpravuje o změně sledu vlaků. Samo zpoždění obou vlaků místo předjíždění nemění.
- id: d337-kdo-pred-svolenim
  seats: [dispatcher]
  options:
    a: Oba strojvedoucí.
    b: Jen ten, kterému svolení dávám.
    c: Zatím ani jeden z nich.
  cases:
  - text: >-
      Vlak 87501 jede před vlakem 17505; oba se hlásí v každé dopravně a koleje se jim nemění. Rozhodli jste o
      jejich mimořádném dostižení ve Vraněticích. Současné vjezdy tam zakázány nejsou. Chystáte svolení pro vlak
      17505 z Olšinek do Vranětic, zatímco 87501 tam už stojí na jiné koleji a odjede až za hodinu. Kdo už v tu
      chvíli musí mít rozkaz o této změně?
    key: a
    fact: Dostihující vlak má jet do dopravny mimořádného dostižení.
    articles: [337]
    because: >-
      Čl. 337: před tímto svolením musí být o mimořádném dostižení zpraveni oba strojvedoucí.
  - text: >-
      Vlak 87501 jede před vlakem 17505; oba se hlásí v každé dopravně a koleje se jim nemění. Rozhodli jste o
      zrušení jejich dostižení ve Vraněticích. Současné vjezdy tam zakázány nejsou. Chystáte svolení pro vlak
      87501 z Vranětic dál, zatímco 17505 už stojí v sousedních Olšinkách, kde o svolení dosud nežádal. Kdo už v
      tu chvíli musí mít rozkaz o této změně?
    key: b
    fact: Vlak, který měl být dostižen, má z dopravny odjet.
    articles: [338]
    because: >-
      Čl. 338: před odjezdem musí mít rozkaz vlak, který měl být dostižen. Druhému stačí před svolením
      do Vranětic.
  - text: >-
      Vlak 87501 jede před vlakem 17505; oba se hlásí v každé dopravně a koleje se jim nemění. Rozhodli jste o
      zrušení jejich dostižení ve Vraněticích. Současné vjezdy tam zakázány nejsou. Chystáte svolení pro vlak
      87501 z Olšinek do Vranětic, zatímco 17505 je ještě v Lipnově. Kdo už v tu chvíli musí mít rozkaz o této
      změně?
    key: c
    fact: Vlak, který měl být dostižen, do dopravny teprve jede.
    articles: [338]
    because: >-
      Čl. 338: vlak 87501 musí mít rozkaz až před odjezdem z Vranětic a vlak 17505 před svolením do nich.
      Ani jedno ještě nenastalo.
- id: d338-lhuta-pro-rozkaz
  seats: [dispatcher]
  options:
    a: Před svolením pro vlak 87501 k jízdě do Vranětic.
    b: Před svolením pro vlak 17503 k jízdě do Vranětic.
    c: Před svolením pro vlak 17503 k odjezdu z Vranětic.
  cases:
  - text: >-
      Z Lipnova pojede přes Olšinky a Vranětice nejprve vlak 17503 a za ním vlak 87501. Oba se hlásí v
      každé dopravně, koleje se nemění a pořadí vjezdů se neurčuje. Ve Vraněticích nařizujete jejich mimořádné
      dostižení. Kdy nejpozději o tom musíte zpravit strojvedoucího vlaku 17503?
    key: a
    fact: Jeho vlak bude mimořádně dostižen.
    articles: [337]
    because: >-
      Čl. 337: pro oba strojvedoucí je mezí svolení, které dáte dostihujícímu vlaku k jízdě do dopravny
      dostižení.
  - text: >-
      Z Lipnova pojede přes Olšinky a Vranětice nejprve vlak 87501 a za ním vlak 17503. Oba se hlásí v
      každé dopravně, koleje se nemění a pořadí vjezdů se neurčuje. Ve Vraněticích rušíte jejich pravidelné
      dostižení. Kdy nejpozději o tom musíte zpravit strojvedoucího vlaku 17503?
    key: b
    fact: Jeho vlak měl jiný vlak dostihnout.
    articles: [338]
    because: >-
      Čl. 338: vlak, který měl dostihnout, zpravíte před svolením k jeho jízdě do této dopravny.
  - text: >-
      Z Lipnova pojede přes Olšinky a Vranětice nejprve vlak 17503 a za ním vlak 87501. Oba se hlásí v
      každé dopravně, koleje se nemění a pořadí vjezdů se neurčuje. Ve Vraněticích rušíte jejich pravidelné
      dostižení. Kdy nejpozději o tom musíte zpravit strojvedoucího vlaku 17503?
    key: c
    fact: Jeho vlak měl být dostižen.
    articles: [338]
    because: >-
      Čl. 338: vlak, který měl být dostižen, stačí zpravit před svolením k odjezdu z této dopravny.
- id: d339-obsah-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Větu o dostižení a údaj o vjezdové koleji.
    b: Jen větu o dostižení.
    c: Nic, rozkaz nedostane.
  cases:
  - text: >-
      Vlak 87501 má 20 minut zpoždění. Ve Vraněticích, kde současné vjezdy nejsou zakázány, vjede na svou
      kolej a dostihne ho tam vlak 17505. Ten má v TJŘ 1. kolej a pojede na 3. kolej. Co musí dostat v
      rozkazu strojvedoucí vlaku 87501?
    key: a
    fact: Dostižení je mimořádné a druhému vlaku se mění kolej.
    articles: [339, 336]
    because: >-
      Čl. 339: o změně vjezdové koleje se spolu s dostižením zpravují oba strojvedoucí, i ten, jehož kolej
      zůstává.
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "", "ohlašovací povinnost"]
  - text: >-
      Vlak 87501 má 20 minut zpoždění. Ve Vraněticích, kde současné vjezdy nejsou zakázány, vjede na svou
      kolej a dostihne ho tam vlak 17505. Ten má v TJŘ 1. kolej a pojede na 1. kolej. Co musí dostat v
      rozkazu strojvedoucí vlaku 87501?
    key: b
    fact: Dostižení je mimořádné a koleje se nemění.
    articles: [339, 336]
    because: >-
      Čl. 339: mimořádné dostižení se oznámí větou „budete dostižen“; koleje se připojují jen při jejich
      změně.
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "", "ohlašovací povinnost"]
  - text: >-
      Vlak 87501 má 15 minut zpoždění. Ve Vraněticích, kde současné vjezdy nejsou zakázány, vjede na svou
      kolej a dostihne ho tam vlak 17505. Ten má v TJŘ 1. kolej a pojede na 1. kolej. Co musí dostat v
      rozkazu strojvedoucí vlaku 87501?
    key: c
    fact: Dostižení je uvedeno v TJŘ a koleje se nemění.
    articles: [336, 308]
    because: >-
      Čl. 336: rozkaz se dává o změně v dostižení. To, které TJŘ uvádí ve sloupci Stihne vlak číslo, změnou
      není.
    exhibit:
      kind: table
      caption: TJŘ vlaku 87501
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Vranětice", "9.05", "9.30", "2", "17505", "ohlašovací povinnost"]
