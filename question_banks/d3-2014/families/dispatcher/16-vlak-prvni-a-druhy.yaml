# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d393-kolej-a-poradi
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Vjezdovou kolej i pořadí vjezdů.
    b: Vjezdovou kolej, pořadí vjezdů ne.
    c: Ani vjezdovou kolej, ani pořadí vjezdů.
  cases:
  - text: >-
      Překládáte křižování vlaků 17503 a 17504 ze Studené Lhotky do dopravny Javorec. Výhybky tam mají
      samovratné přestavníky. PND3 tam současné vjezdy nedovoluje. Vlaky tam dojedou čtvrt hodiny po sobě. Co
      jim pro toto křižování v rozkaze určíte?
    key: a
    fact: PND3 v dopravně D3 současné vjezdy zakazuje.
    articles: [393, 316]
    because: >-
      Čl. 393: kde PND3 současné vjezdy zakazuje, musí být určeno pořadí, ať je odstup vlaků jakýkoli. Kolej
      se určuje podle čl. 316.
  - text: >-
      Překládáte křižování vlaků 17503 a 17504 ze Studené Lhotky do dopravny Javorec. Výhybky se tam
      přestavují ručně. PND3 se o současných vjezdech nezmiňuje. Vlaky tam dojedou v téže minutě. Co jim pro
      toto křižování v rozkaze určíte?
    key: b
    fact: PND3 současné vjezdy nezakazuje.
    articles: [369, 393, 316]
    because: >-
      Čl. 369: bez zákazu v PND3 jsou současné vjezdy dovoleny i při ručních výhybkách. Pořadí se proto
      neurčuje, kolej ano (čl. 316).
  - text: >-
      Překládáte křižování vlaků 17503 a 17504 ze Studené Lhotky do přilehlé stanice Kamenný Brod. Výhybky se
      tam přestavují ručně. Staniční řád tam současné vjezdy nedovoluje. Vlaky tam dojedou v téže minutě. Co
      jim pro toto křižování v rozkaze určíte?
    key: c
    fact: Křižování se překládá do přilehlé stanice.
    articles: [316, 393]
    because: >-
      Čl. 316: při přeložení do stanice dispečer kolej ani pořadí neurčuje. Pořadí podle čl. 393 se týká jen
      dopraven D3.
- id: d395-veta-v-rozkaze
  seats: [dispatcher]
  options:
    a: „Jednejte jako vlak první!“
    b: „Před lichoběžníkovou tabulkou dopravny D3 Javorec nezastavujte!“
    c: Žádnou z obou vět; o pořadí ani o tabulce nic nepíšu.
  cases:
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 tam má v TJŘ značku lichoběžníkové tabulky a ještě
      stojí ve Studené Lhotce. Vlak 17504 v Javorci končí, je zpožděn a dojede tam až za pobytu vlaku 17503.
      Jiný vlak tam nebude. Vlak 17503 má vjet bez čekání u tabulky a rozkaz musí přesně odpovídat jeho
      povinnostem v Javorci. Kterou větu použijete?
    key: a
    fact: Vlaky se setkají, jen v opačném pořadí.
    articles: [395, 403]
    because: >-
      Čl. 395: určením za vlak první zároveň odpadá zastavení před tabulkou. Změnu pořadí nařizuje dispečer
      rozkazem (čl. 403).
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 tam má v TJŘ značku lichoběžníkové tabulky a ještě
      stojí ve Studené Lhotce. Vlak 17504 v Javorci skončil; 17503 je zpožděn, a tak už strojvedoucí 17504 s
      vaším dovolením ukončil službu. Jiný vlak tam nebude a 17503 odtud odjede první. Vlak 17503 má vjet bez
      čekání u tabulky a rozkaz musí přesně odpovídat jeho povinnostem v Javorci. Kterou větu použijete?
    key: b
    fact: Strojvedoucí vlaku prvního už ukončil dopravní službu.
    articles: [401, 400]
    because: >-
      Čl. 401: po včas ohlášeném ukončení služby dispečer vlaku druhému rozkazem ruší zastavení před tabulkou.
      Pořadí už není s kým určovat.
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 tam má v TJŘ sloupec Zvláštní opatření prázdný a ještě
      stojí ve Studené Lhotce. Půl hodiny po jeho příjezdu vyjede z Javorce výchozí protivlak 17504, jehož
      strojvedoucí nastupuje dvacet minut před odjezdem. Jiný vlak tam nebude. Vlak 17503 má vjet bez čekání u
      tabulky a rozkaz musí přesně odpovídat jeho povinnostem v Javorci. Kterou větu použijete?
    key: c
    fact: Strojvedoucí výchozího vlaku ještě nenastoupil službu.
    articles: [399, 395]
    because: >-
      Čl. 399: vlak není druhým, když strojvedoucí výchozího vlaku dosud nenastoupil. Bez značky v TJŘ vjede
      bez zastavení i bez rozkazu (čl. 395).
- id: d396-pokyn-pres-dispecera
  seats: [dispatcher]
  options:
    a: Smí se rozjet i bez pokynu k vjezdu.
    b: Pokyn k vjezdu potřebuje a smím mu ho zprostředkovat.
    c: Pokyn k vjezdu potřebuje, ale zprostředkovat ho nesmím.
  cases:
  - text: >-
      Vlak druhý stojí šest minut u lichoběžníkové tabulky Javorce, kam z jeho strany ústí jediná trať. Má
      určenu 2. kolej, vlak první stojí na 1. koleji. Strojvedoucí se navzájem neslyší, vás slyší oba. PND3 tu
      předání pokynu přes dispečera připouští. Všechny hovory se nahrávají. Co platí pro vlak druhý?
    key: a
    fact: Čeká přes pět minut a má jinou kolej než vlak první.
    articles: [404]
    because: >-
      Čl. 404: po pěti minutách bez pokynu smí vlak druhý s jinou vjezdovou kolejí sám pokračovat ke krajní
      výhybce.
  - text: >-
      Vlak druhý stojí devět minut u lichoběžníkové tabulky Javorce, kam z jeho strany ústí jediná trať. Má
      určenu 1. kolej, vlak první stojí na 1. koleji. Strojvedoucí se navzájem neslyší, vás slyší oba. PND3 tu
      předání pokynu přes dispečera připouští. Všechny hovory se nahrávají. Co platí pro vlak druhý?
    key: b
    fact: Má stejnou kolej jako vlak první a PND3 zprostředkování připouští.
    articles: [396, 404]
    because: >-
      Čl. 396: pokyn smí jít přes dispečera, stanoví-li to PND3 a hovory se nahrávají. Na kolej vlaku prvního
      se bez pokynu nesmí ani po pěti minutách (čl. 404).
  - text: >-
      Vlak druhý stojí tři minuty u lichoběžníkové tabulky Javorce, kam z jeho strany ústí jediná trať. Má
      určenu 2. kolej, vlak první stojí na 1. koleji. Strojvedoucí se navzájem neslyší, vás slyší oba. PND3 tu
      předání pokynu přes dispečera nezmiňuje. Všechny hovory se nahrávají. Co platí pro vlak druhý?
    key: c
    fact: Pět minut neuplynulo a PND3 zprostředkování neupravuje.
    articles: [396, 404]
    because: >-
      Čl. 396: samotné nahrávání nestačí, předání přes dispečera musí stanovit PND3. Pět minut podle čl. 404
      ještě neuplynulo.
- id: d398-kdo-vyrozumi
  seats: [dispatcher]
  options:
    a: Strojvedoucí vlaku 17503.
    b: Já sám.
    c: Nikdo, zvlášť se to neoznamuje.
  cases:
  - text: >-
      V Javorci jsou současné vjezdy zakázány a vlak první už odjel. Na setkání s vlakem 17504 tam zůstal vlak
      17503. Spojení máte s oběma. Vlak 17504 už v dopravně stojí také a povinnosti vlaku prvního jste rozkazem
      určili strojvedoucímu vlaku 17503. Kdo o tomto určení podle D3 vyrozumí strojvedoucího vlaku 17504?
    key: a
    fact: Povinnosti vlaku prvního byly určeny rozkazem.
    articles: [398]
    because: >-
      Čl. 398: komu dispečer povinnosti vlaku prvního určil rozkazem, ten to sám přímo oznámí ostatním
      strojvedoucím v dopravně.
  - text: >-
      V Javorci jsou současné vjezdy zakázány a vlak první už odjel. Na setkání s vlakem 17504 tam zůstal vlak
      17503. Spojení máte s oběma. Za pobytu obou vlaků přijede na volnou kolej PMD, pro který připraví vjezd
      strojvedoucí vlaku 17503. Kdo o jízdě tohoto PMD podle D3 vyrozumí strojvedoucího vlaku 17504?
    key: b
    fact: Vlak se v dopravně setká s PMD.
    articles: [534]
    because: >-
      Čl. 534: o PMD zpravuje dispečer rozkazem každý vlak, který se s ním v dopravně D3 setká.
  - text: >-
      V Javorci jsou současné vjezdy zakázány a vlak první už odjel. Na setkání s vlakem 17504 tam zůstal vlak
      17503. Spojení máte s oběma. Dopravní kolej, kterou jste přijíždějícímu vlaku 17504 mimořádně určili
      rozkazem, končí zarážedlem; strojvedoucí vlaku 17503 to vidí z kabiny. Kdo o takovém zakončení koleje
      podle D3 vyrozumí strojvedoucího vlaku 17504?
    key: c
    fact: Jde o to, že dopravní kolej je kusá.
    articles: [436]
    because: >-
      Čl. 436: kusé koleje jsou uvedeny v PND3 a strojvedoucí se o nich zvlášť nezpravují.
- id: d399-ktery-je-druhy
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Vlak 17503.
    b: Vlak 17504.
    c: Žádný z nich.
  cases:
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 má podle GVD příjezd v 9.20 a odjezd v 9.40. Vlak
      17504 odjíždí v 9.35; je tu výchozí, ve sloupci Stihne vlak číslo má uveden vlak 17503 a jeho
      strojvedoucí zahájil službu v 9.05. Dnes má 17503 příjezd včas. Rozkaz k pořadí jste nevydali. Který z
      nich je vlakem druhým?
    key: a
    fact: Strojvedoucí výchozího vlaku zahájil službu v prázdné dopravně.
    articles: [402]
    because: >-
      Čl. 402: strojvedoucí výchozího vlaku má vůči vlakům ze sloupce Stihne vlak číslo povinnosti vlaku
      prvního, i když teprve odjede.
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 má podle GVD příjezd v 9.20 a odjezd v 9.40. Vlak
      17504 odjíždí v 9.35; přijíždí z Kamenného Brodu podle GVD v 9.23 a jede včas. Dnes má 17503 čtyři
      minuty zpoždění, takže dorazí později než on. Rozkaz k pořadí jste nevydali. Který z nich je vlakem
      druhým?
    key: b
    fact: Pořadí podle GVD nebylo rozkazem změněno.
    articles: [17, 394, 403]
    because: >-
      Čl. 17: vlak druhý určuje GVD nebo rozkaz, ne to, kdo skutečně dorazí později. Změnit pořadí může jen
      dispečer rozkazem (čl. 403).
  - text: >-
      V Javorci jsou současné vjezdy zakázány. Vlak 17503 má podle GVD příjezd v 9.20 a odjezd v 9.40. Vlak
      17504 odjíždí v 9.35; je tu výchozí, ve sloupci Stihne vlak číslo má uveden vlak 17503 a jeho
      strojvedoucí zahájí službu v 9.25. Dnes má 17503 příjezd včas. Rozkaz k pořadí jste nevydali. Který z
      nich je vlakem druhým?
    key: c
    fact: Strojvedoucí výchozího vlaku nastoupí až po příjezdu vlaku 17503.
    articles: [399, 17]
    because: >-
      Čl. 399: přijíždějící vlak není druhým, dokud strojvedoucí výchozího vlaku nenastoupil službu. Výchozí
      vlak do dopravny nevjíždí, druhým tedy také není (čl. 17).
- id: d401-komu-rozkaz
  seats: [dispatcher]
  options:
    a: Strojvedoucím vlaků 17505 i 17504.
    b: Nikomu.
    c: Jen strojvedoucímu vlaku 17505.
  cases:
  - text: >-
      Chystáte se dovolit vlaku 17505 jízdu do Javorce, kde jsou současné vjezdy zakázány. Značku
      lichoběžníkové tabulky v TJŘ nemá. Vlak 17504, který v Javorci končí, stojí odstaven na jiné koleji;
      strojvedoucí ohlásil příjezd a zajištění proti ujetí. Komu musíte dát rozkaz, který se týká pořadí
      vjezdů nebo zastavení u tabulky?
    key: a
    fact: Chybí hlášení o ukončení dopravní služby.
    articles: [401]
    because: >-
      Čl. 401: bez hlášení o ukončení služby se pořadí určuje oběma: končící vlak je první, přijíždějící
      druhý.
  - text: >-
      Chystáte se dovolit vlaku 17505 jízdu do Javorce, kde jsou současné vjezdy zakázány. Značku
      lichoběžníkové tabulky v TJŘ nemá. Vlak 17504, který v Javorci končí, stojí odstaven na jiné koleji;
      strojvedoucí ohlásil zajištění proti ujetí a ukončení dopravní služby, ale zůstává na vozidle. Komu
      musíte dát rozkaz, který se týká pořadí vjezdů nebo zastavení u tabulky?
    key: b
    fact: Strojvedoucí končícího vlaku ukončil dopravní službu.
    articles: [401, 399]
    because: >-
      Čl. 401: po odstavení, zajištění a ukončení služby se pořadí neurčuje. Zpravení o obsazené koleji je
      jiná věc.
  - text: >-
      Chystáte se dovolit vlaku 17505 jízdu do Javorce, kde jsou současné vjezdy zakázány. Značku
      lichoběžníkové tabulky v TJŘ má. Vlak 17504, který v Javorci končí, jezdí jen v pracovní dny, jak stojí
      i pod TJŘ vlaku 17505, a dnes je neděle. Komu musíte dát rozkaz, který se týká pořadí vjezdů nebo
      zastavení u tabulky?
    key: c
    fact: Vlak, kvůli němuž je značka v TJŘ, dnes nejede.
    articles: [400]
    because: >-
      Čl. 400: ve dnech, kdy křižující vlak nejede, ruší dispečer zastavení před tabulkou rozkazem.
- id: d401-ukonceni-sluzby
  seats: [dispatcher]
  options:
    a: Smí ji ukončit teď, ale jen když mu to dovolím.
    b: Smí ji ukončit až po vjezdu vlaku 17505.
    c: Smí ji ukončit teď, stačí mi to ohlásit.
  cases:
  - text: >-
      Vlak 17504 skončil v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      strojvedoucí chce ukončit dopravní službu. Vlak 17505 má v TJŘ pro Javorec značku lichoběžníkové tabulky;
      rozkaz jste nevydali. Jede se zpožděním, stojí ve Studené Lhotce a přijede za patnáct minut. Co platí pro
      ukončení služby?
    key: a
    fact: Vlak druhý je zpožděn a ze sousední dopravny neodjel.
    articles: [401]
    because: >-
      Čl. 401: při zpoždění vlaku druhého smí dispečer dovolit dřívější ukončení služby, dostane-li hlášení
      před jeho odjezdem ze sousední dopravny.
  - text: >-
      Vlak 17504 skončil v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      strojvedoucí chce ukončit dopravní službu. Vlak 17505 má v TJŘ pro Javorec značku lichoběžníkové tabulky;
      rozkaz jste nevydali. Jede včas, stojí ve Vraněticích a přijede za pětadvacet minut. Co platí pro ukončení
      služby?
    key: b
    fact: Pořadí určuje TJŘ a vlak druhý jede včas.
    articles: [401]
    because: >-
      Čl. 401: při určeném pořadí končí strojvedoucí vlaku prvního službu až po vjezdu druhého. Výjimka platí
      jen pro zpožděný vlak druhý.
  - text: >-
      Vlak 17504 skončil v Javorci, kde jsou současné vjezdy zakázány. Souprava je odstavena a zajištěna,
      strojvedoucí chce ukončit dopravní službu. Vlak 17505 nemá v TJŘ pro Javorec značku lichoběžníkové
      tabulky; rozkaz jste nevydali. Jede včas, stojí ve Studené Lhotce a přijede za patnáct minut. Co platí pro
      ukončení služby?
    key: c
    fact: Pořadí vjezdů není určeno TJŘ ani rozkazem.
    articles: [401, 399, 20]
    because: >-
      Čl. 401: na vlak druhý se čeká jen při určeném pořadí. Jinak služba končí ohlášením (čl. 20) a 17505
      vlakem druhým nebude (čl. 399).
- id: d403-mimoradny-vlak-poradi
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Pořadí vjezdů mu musím určit rozkazem.
    b: Pořadí vjezdů pro něj platí, ale rozkazem mu je určovat nemusím.
    c: Pořadí vjezdů se pro něj vůbec nestanoví.
  cases:
  - text: >-
      Zvláštní vlak 87511 pojede včas do Javorce, kde jsou současné vjezdy zakázány, na 2. kolej. Jeho TJŘ tam
      uvádí jen časy a kolej. Na 1. koleji bude tou dobou stát vlak 17503 téhož směru, který pak odjede před
      ním. Co platí pro strojvedoucího zvláštního vlaku?
    key: a
    fact: Jde o dostižení, které TJŘ mimořádného vlaku neřeší.
    articles: [403]
    because: >-
      Čl. 403: pořadí se určuje i při dostižení. Neurčuje-li je TJŘ mimořádného vlaku, udělá to dispečer
      rozkazem.
  - text: >-
      Zvláštní vlak 87511 pojede včas do Javorce, kde jsou současné vjezdy zakázány, na 2. kolej. Jeho TJŘ tam
      uvádí časy, kolej, značku lichoběžníkové tabulky a číslo 17504. Na 1. koleji bude tou dobou stát vlak
      17504 opačného směru s cestujícími. Co platí pro strojvedoucího zvláštního vlaku?
    key: b
    fact: Pořadí už určuje TJŘ mimořádného vlaku.
    articles: [403, 394]
    because: >-
      Čl. 403: dispečer určuje pořadí jen tehdy, když je neurčuje už TJŘ mimořádného vlaku. Značka tabulky z
      něj dělá vlak druhý.
  - text: >-
      Zvláštní vlak 87511 pojede včas do Javorce, kde jsou současné vjezdy zakázány, na 2. kolej. Jeho TJŘ tam
      uvádí jen časy a kolej. Na 1. koleji bude tou dobou stát zajištěná souprava vlaku 17504 opačného směru,
      jehož strojvedoucí už ohlásil ukončení dopravní služby. Co platí pro strojvedoucího zvláštního vlaku?
    key: c
    fact: Strojvedoucí dříve přijelého vlaku ukončil službu.
    articles: [399, 401]
    because: >-
      Čl. 399: vlak není druhým, přijíždí-li tam, kde strojvedoucí končícího vlaku už ukončil službu.
- id: d404-kdo-podle-rozhledu
  seats: [dispatcher]
  options:
    a: Jen vlak 17503.
    b: Ani jeden z nich.
    c: Oba vlaky.
  cases:
  - text: >-
      V Javorci křižuje vlak první 17503 s vlakem druhým 17504, každý na své volné průjezdné dopravní koleji.
      Vlak 17503 má zpoždění šest minut, vlak 17504 dvacet minut. Vlak 17504 u tabulky zastaví a za minutu
      dostane pokyn k vjezdu. Odhadujete dobu křižování. Kdo pojede od lichoběžníkové tabulky podle
      rozhledových poměrů?
    key: a
    fact: Vlak první má přes pět minut zpoždění, druhý dostane pokyn.
    articles: [404, 396]
    because: >-
      Čl. 404: vlak první zpožděný o více než pět minut jede podle rozhledových poměrů. Vlak druhý vjíždějící
      na pokyn takto omezen není.
  - text: >-
      V Javorci křižuje vlak první 17503 s vlakem druhým 17504, každý na své volné průjezdné dopravní koleji.
      Vlak 17503 má zpoždění čtyři minuty, vlak 17504 dvacet minut. Vlak 17504 u tabulky ani nezastaví,
      protože mu průvodčí 17503 dává Souhlas k posunu. Odhadujete dobu křižování. Kdo pojede od lichoběžníkové
      tabulky podle rozhledových poměrů?
    key: b
    fact: Vlak první má jen čtyři minuty zpoždění, druhý dostane návěst.
    articles: [404, 396]
    because: >-
      Čl. 404: vlaku prvního se omezení týká až nad pět minut zpoždění, druhého jen při jízdě bez pokynu.
      Návěst Souhlas k posunu je pokynem k vjezdu (čl. 396).
  - text: >-
      V Javorci křižuje vlak první 17503 s vlakem druhým 17504, každý na své volné průjezdné dopravní koleji.
      Vlak 17503 má zpoždění dvanáct minut, vlak 17504 jednu minutu. Vlak 17504 u tabulky zastaví a za šest
      minut se bez pokynu rozjede. Odhadujete dobu křižování. Kdo pojede od lichoběžníkové tabulky podle
      rozhledových poměrů?
    key: c
    fact: Vlak první má přes pět minut zpoždění a druhý jede bez pokynu.
    articles: [404]
    because: >-
      Čl. 404: podle rozhledových poměrů jede vlak druhý, který se pokynu nedočkal, i vlak první zpožděný o
      více než pět minut.
- id: d405-druhy-a-obsazena-kolej
  seats: [dispatcher]
  options:
    a: Jen že má jednat jako vlak druhý.
    b: Jen že pojede na kolej obsazenou vozidly.
    c: Obojí.
  cases:
  - text: >-
      MUV pojede jako PMD do Javorce na 2. dopravní kolej, kde mimořádně stojí dva vozy; její strojvedoucí je
      tam ráno sám odstavil. Na 1. koleji už bude vlak 17504, s nímž se tam setká. PND3 v Javorci současné
      vjezdy zakazuje. Co z údajů o pořadí a o vjezdu na obsazenou kolej musí rozkaz pro MUV obsahovat?
    key: a
    fact: MUV jede jako PMD a současné vjezdy jsou zakázány.
    articles: [405, 537]
    because: >-
      Čl. 405: povinnosti vlaku druhého se PMD vždy nařizují rozkazem. Na obsazenou kolej smí PMD vjet bez
      zpravení (čl. 537).
  - text: >-
      MUV pojede jako zvláštní vlak, bez značek v TJŘ, do Javorce na 2. dopravní kolej, kde mimořádně stojí dva
      vozy; její strojvedoucí je tam ráno sám odstavil. Na 1. koleji už bude vlak 17504, s nímž se tam setká.
      PND3 v Javorci současné vjezdy neomezuje. Co z údajů o pořadí a o vjezdu na obsazenou kolej musí rozkaz
      pro MUV obsahovat?
    key: b
    fact: MUV jede jako vlak a současné vjezdy zakázány nejsou.
    articles: [433, 393]
    because: >-
      Čl. 433: o mimořádném vjezdu na obsazenou kolej se vlak zpravuje rozkazem. Pořadí se určuje jen při
      zákazu současných vjezdů (čl. 393).
  - text: >-
      MUV pojede jako zvláštní vlak, bez značek v TJŘ, do Javorce na 2. dopravní kolej, kde mimořádně stojí dva
      vozy; její strojvedoucí je tam ráno sám odstavil. Na 1. koleji už bude vlak 17504, s nímž se tam setká.
      PND3 v Javorci současné vjezdy zakazuje. Co z údajů o pořadí a o vjezdu na obsazenou kolej musí rozkaz pro
      MUV obsahovat?
    key: c
    fact: MUV jede jako vlak a současné vjezdy jsou zakázány.
    articles: [403, 433]
    because: >-
      Čl. 403: mimořádnému vlaku určí pořadí dispečer rozkazem. Vlak navíc zpraví o vjezdu na obsazenou kolej
      (čl. 433).
- id: d420-klice-a-uvolneni-oddilu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Na hlášení, že je souprava hlavních klíčů úplná.
    b: Na předepsané hlášení příjezdu vlaku.
    c: Na nic, oddíl je uvolněn.
  cases:
  - text: >-
      Při odjezdu vlaku 17504 z Olšinek zůstal hlavní klíč u průvodčího a strojvedoucí splnil, co mu pro ten
      případ D3 ukládá. Vlak už stojí u vás v Lipnově. Sami jste viděli, že přijel celý, s koncovými návěstmi
      a i s průvodčím. Na co ještě čekáte, než budete oddíl za ním považovat za uvolněný?
    key: a
    fact: Vlak přijel do dirigující stanice.
    articles: [420]
    because: >-
      Čl. 420: příjezd s koncovými návěstmi tu nestačí. Oddíl je uvolněn, až strojvedoucí ohlásí úplnou
      soupravu hlavních klíčů.
  - text: >-
      Při odjezdu vlaku 17503 z Javorce zůstal hlavní klíč u průvodčího a strojvedoucí splnil, co mu pro ten
      případ D3 ukládá. Vlak už stojí v Kamenném Brodě, kde slouží výpravčí. Strojvedoucí řekl jemu i vám, že
      dojel celý a soupravu klíčů má úplnou; jiný hovor jste neměli. Na co ještě čekáte, než budete oddíl za ním
      považovat za uvolněný?
    key: b
    fact: Z přilehlé stanice se ozval jen strojvedoucí.
    articles: [421, 260]
    because: >-
      Čl. 421: úplnost klíčů hlásí strojvedoucí výpravčímu a teprve ten ohlásí dispečerovi příjezd. Jeho
      hlášení zatím chybí.
  - text: >-
      Při odjezdu vlaku 17503 z Olšinek zůstal hlavní klíč u průvodčího a strojvedoucí splnil, co mu pro ten
      případ D3 ukládá. Vlak už stojí v dopravně D3 Vranětice. Strojvedoucí vám řekl jen: „Vlak 17503 ve Vraněticích v
      9.25. Novák“. Na co ještě čekáte, než budete oddíl za ním považovat za uvolněný?
    key: c
    fact: Strojvedoucí ohlásil příjezd do dopravny D3.
    articles: [419, 260]
    because: >-
      Čl. 419: příjezd do dopravny D3 smí strojvedoucí ohlásit až s klíči u sebe. Zvláštní hlášení o nich se
      nedává.
- id: d421-komu-hlasit-klice
  seats: [dispatcher]
  options:
    a: Mně.
    b: Výpravčímu v Kamenném Brodě.
    c: Nikomu.
  cases:
  - text: >-
      Vlak 17504 má odjet z Olšinek do dirigující stanice Lipnov. Průvodčí za ním uzamkne výhybky, nastoupí do
      posledního vozu a hlavní klíče předá strojvedoucímu až v příští dopravně. Spojení s vámi i s Kamenným
      Brodem funguje. Komu to musí strojvedoucí před odjezdem ohlásit?
    key: a
    fact: Vlak jede do dirigující stanice.
    articles: [420]
    because: >-
      Čl. 420: před jízdou do dirigující stanice se neúplná souprava hlavních klíčů hlásí dispečerovi.
  - text: >-
      Vlak 17503 má odjet z Javorce do přilehlé stanice Kamenný Brod. Průvodčí za ním uzamkne výhybky,
      nastoupí do posledního vozu a hlavní klíče předá strojvedoucímu až v příští dopravně. Spojení s vámi i s
      Kamenným Brodem funguje. Komu to musí strojvedoucí před odjezdem ohlásit?
    key: b
    fact: Vlak jede do přilehlé stanice.
    articles: [421]
    because: >-
      Čl. 421: před jízdou do přilehlé stanice se to hlásí jejímu výpravčímu, ne dispečerovi.
  - text: >-
      Vlak 17503 má odjet ze Studené Lhotky do dopravny Javorec. Průvodčí za ním uzamkne výhybky, nastoupí do
      posledního vozu a hlavní klíče předá strojvedoucímu až v příští dopravně. Spojení s vámi i s Kamenným
      Brodem funguje. Komu to musí strojvedoucí před odjezdem ohlásit?
    key: c
    fact: Vlak jede do další dopravny D3.
    articles: [419]
    because: >-
      Čl. 419: mezi dopravnami D3 smí klíče vézt člen doprovodu bez hlášení. Strojvedoucí jen neohlásí
      příjezd, dokud je nedostane.
- id: d422-vyhybky-pro-druhy-vlak
  seats: [dispatcher]
  options:
    a: Udělá to sám, ukládat mu to nemusím.
    b: Udělá to, když mu to uložím.
    c: Uložit mu to nemohu, je to na doprovodu vlaku 17504.
  cases:
  - text: >-
      V Javorci křižují vlaky 17503 a 17504. Vlak 17503 přijel dříve a odjede později. Výhybky se přestavují
      ručně a PND3 tu současné vjezdy zakazuje; značku lichoběžníkové tabulky má v TJŘ 17504. Vlak 17503 patří
      jinému dopravci a nemá průvodčího, 17504 má dva. Hodilo by se vám, aby výhybky pro vjezd vlaku 17504
      přestavil a zajistil strojvedoucí vlaku 17503. Co platí?
    key: a
    fact: Jde o vjezd vlaku druhého.
    articles: [396, 397]
    because: >-
      Čl. 396: cestu pro vlak druhý připravuje a pokyn k vjezdu dává doprovod vlaku prvního. Vyplývá to už z
      pořadí v TJŘ.
  - text: >-
      V Javorci křižují vlaky 17503 a 17504. Vlak 17503 přijel dříve a odjede později. Výhybky se přestavují
      ručně a PND3 tu současné vjezdy zakazuje; značku lichoběžníkové tabulky má v TJŘ 17504. Vlak 17503 patří
      jinému dopravci a nemá průvodčího, 17504 má dva. Hodilo by se vám, aby výhybky pro odjezd vlaku 17504
      přestavil a zajistil strojvedoucí vlaku 17503. Co platí?
    key: b
    fact: Jde o odjezd dříve odjíždějícího vlaku.
    articles: [422, 418]
    because: >-
      Čl. 422: pro odjezd si výhybky staví každý sám (čl. 418), dispečer to však může uložit strojvedoucímu
      vlaku, který odjede později.
  - text: >-
      V Javorci křižují vlaky 17503 a 17504. Vlak 17503 přijel dříve a odjede později. Výhybky se přestavují
      ručně a PND3 tu současné vjezdy neomezuje; značku lichoběžníkové tabulky nemá v TJŘ nikdo. Vlak 17503
      patří jinému dopravci a nemá průvodčího, 17504 má dva. Hodilo by se vám, aby výhybky pro vjezd vlaku 17504
      přestavil a zajistil strojvedoucí vlaku 17503. Co platí?
    key: c
    fact: Jde o vjezd v dopravně bez zákazu současných vjezdů.
    articles: [369, 422]
    because: >-
      Čl. 369: kde současné vjezdy zakázány nejsou, zajišťuje si výhybky pro vjezd každý vlak sám. Čl. 422 se
      týká jen odjezdu.
