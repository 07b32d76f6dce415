# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d533-zadost-o-pmd
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Typ vozidla.
    b: Zda bude pokračovat do sousední dopravny.
    c: Nic, oznámení je úplné.
  cases:
  - text: >-
      Strojvedoucí v Olšinkách vás žádá o PMD směrem k Vraněticím. Říká, že pojede se speciálním hnacím vozidlem
      do km 9,0, že se odtud vrátí a že potřebuje čtyřicet minut. Vše, s čím pojede, spolehlivě ovlivňuje
      kolejové obvody i počítače náprav. Co vám musí ještě oznámit?
    key: a
    fact: Jede speciální hnací vozidlo.
    articles: [533]
    because: >-
      Čl. 533: u speciálního hnacího vozidla se oznamuje i jeho typ.
  - text: >-
      Strojvedoucí v Olšinkách vás žádá o PMD směrem k Vraněticím. Říká, že pojede s posunovým dílem taženým
      lokomotivou do km 9,0, že tam složí pražce a že potřebuje čtyřicet minut. Vše, s čím pojede, spolehlivě
      ovlivňuje kolejové obvody i počítače náprav. Co vám musí ještě oznámit?
    key: b
    fact: Neřekl, kam pojede po práci.
    articles: [533]
    because: >-
      Čl. 533: oznamuje se i to, zda PMD bude pokračovat do sousední dopravny. Typ se uvádí jen u speciálního
      hnacího vozidla.
  - text: >-
      Strojvedoucí v Olšinkách vás žádá o PMD směrem k Vraněticím. Říká, že pojede se samotným hnacím vozidlem,
      lokomotivou, do km 9,0, že se odtud vrátí a že potřebuje čtyřicet minut. Vše, s čím pojede, spolehlivě
      ovlivňuje kolejové obvody i počítače náprav. Co vám musí ještě oznámit?
    key: c
    fact: Jede lokomotiva a cíl, doba i návrat jsou oznámeny.
    articles: [533]
    because: >-
      Čl. 533: zaznělo místo, doba, návrat i druh jízdy. Typ se uvádí jen u speciálního hnacího vozidla.
- id: d534-koho-zpravit-o-pmd
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Oba vlaky.
    b: Jen vlak 17503.
    c: Ani jeden z nich.
  cases:
  - text: >-
      PMD pojede z Olšinek do km 9,0 a zpět. Po návratu v 9.40 hned zajede na vlečku a ukončí službu. Vlak
      17503 bude od 9.30 stát v Olšinkách a pojede pak do Vranětic. Vlak 17504 bude od 9.30 připraven v
      Olšinkách a v 9.55 odjede opačným směrem, do Lipnova. Které vlaky musíte o PMD zpravit rozkazem?
    key: a
    fact: S PMD se v Olšinkách setkají oba vlaky.
    articles: [534]
    because: >-
      Čl. 534: zpravují se všechny vlaky, které se s PMD v dopravně D3 setkají, i když po něm do oddílu
      nepojedou.
  - text: >-
      PMD pojede z Olšinek do km 9,0 a zpět. Po návratu v 9.40 hned zajede na vlečku a ukončí službu. Vlak
      17503 bude od 9.30 stát v Olšinkách a tam končí. Vlak 17504 bude od 9.30 čekat ve Vraněticích a v 9.55
      pojede oddílem, kde PMD pracoval. Které vlaky musíte o PMD zpravit rozkazem?
    key: b
    fact: S PMD se v dopravně setká jen vlak 17503.
    articles: [534]
    because: >-
      Čl. 534: rozhoduje setkání v dopravně D3. Vlak, který jen čeká na opačném konci oddílu, se nezpravuje.
  - text: >-
      PMD pojede z Olšinek do km 9,0 a zpět. Po návratu v 9.40 hned zajede na vlečku a ukončí službu. Vlak
      17503 přijede do Olšinek z Lipnova v 10.05. Vlak 17504 bude od 9.30 čekat ve Vraněticích a v 9.55 pojede
      oddílem, kde PMD pracoval. Které vlaky musíte o PMD zpravit rozkazem?
    key: c
    fact: S PMD se v dopravně nesetká žádný vlak.
    articles: [534]
    because: >-
      Čl. 534: zpravují se jen vlaky, které se s PMD v dopravně D3 setkají. Pozdější jízda týmž oddílem
      důvodem není.
- id: d535-co-chybi-v-rozkaze
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Nic, rozkaz je úplný.
    b: Údaj o vjezdové koleji.
    c: Údaj o pořadí vjezdů.
  cases:
  - text: >-
      Píšete rozkaz pro PMD z Olšinek do Vranětic, kde se setká s vlakem 17504; dorazí tam oba v téže minutě.
      PND3 tam současné vjezdy nezmiňuje. V rozkaze už máte začátek, konec a místo ukončení PMD, setkání s
      vlakem a koleje pro PMD i pro vlak. Co musíte doplnit?
    key: a
    fact: Obě koleje jsou uvedeny a současné vjezdy zakázány nejsou.
    articles: [535]
    because: >-
      Čl. 535: pořadí se uvádí jen tam, kde jsou současné vjezdy zakázány. Ostatní údaje rozkaz má.
  - text: >-
      Píšete rozkaz pro PMD z Olšinek do Vranětic, kde se setká s vlakem 17504; dorazí tam oba v téže minutě.
      PND3 tam současné vjezdy nezmiňuje. V rozkaze už máte začátek, konec a místo ukončení PMD, setkání s
      vlakem a to, že PMD vjede na 2. kolej; vlak jede na svou pravidelnou. Co musíte doplnit?
    key: b
    fact: V rozkaze není kolej vlaku.
    articles: [535]
    because: >-
      Čl. 535: při setkání musí rozkaz pro PMD uvést i vjezdovou kolej vlaku.
  - text: >-
      Píšete rozkaz pro PMD z Olšinek do Vranětic, kde se setká s vlakem 17504; dorazí tam PMD o dvacet minut
      dříve. PND3 tam současné vjezdy zakazuje. V rozkaze už máte začátek, konec a místo ukončení PMD, setkání
      s vlakem a koleje pro PMD i pro vlak. Co musíte doplnit?
    key: c
    fact: Současné vjezdy jsou v dopravně zakázány.
    articles: [535, 405]
    because: >-
      Čl. 535: při zákazu současných vjezdů se pořadí uvádí vždy, bez ohledu na časový odstup.
- id: d535-sjednani-pmd
  seats: [dispatcher]
  options:
    a: PMD dovolím rozkazem, s nikým ho sjednávat nemusím.
    b: PMD teď dovolit nesmím.
    c: PMD dovolím rozkazem, ale až po sjednání s výpravčím.
  cases:
  - text: >-
      Strojvedoucí MUV žádá v Javorci (km 22,9) o PMD do km 17,0 a zpět. S Javorcem sousedí Studená Lhotka (km
      16,4) a přilehlá stanice Kamenný Brod (km 28,5). Je dlouhá vlaková přestávka a oba oddíly jsou volné. Ve
      Vraněticích (km 11,8) je dovolen posun bez omezení. Výpravčí o žádosti neví. Jak smíte rozhodnout?
    key: a
    fact: PMD jede ke Studené Lhotce, kde se neposunuje.
    articles: [535, 538]
    because: >-
      Čl. 535: sjednává se jen PMD směrem k přilehlé stanici. Posun ve vzdálenější dopravně nevadí (čl. 538).
  - text: >-
      Strojvedoucí MUV žádá v Javorci (km 22,9) o PMD do km 21,9 a zpět. S Javorcem sousedí Studená Lhotka (km
      16,4) a přilehlá stanice Kamenný Brod (km 28,5). Je dlouhá vlaková přestávka a oba oddíly jsou volné. Ve
      Studené Lhotce je dovolen posun, omezený na obvod dopravny. Výpravčí o žádosti neví. Jak smíte rozhodnout?
    key: b
    fact: PMD jede k sousední dopravně, kde je dovolen posun.
    articles: [538]
    because: >-
      Čl. 538: k sousední dopravně D3 s dovoleným posunem PMD jet nesmí. Omezení posunu na tom nic nemění.
  - text: >-
      Strojvedoucí MUV žádá v Javorci (km 22,9) o PMD do km 23,4 a zpět. S Javorcem sousedí Studená Lhotka (km
      16,4) a přilehlá stanice Kamenný Brod (km 28,5). Je dlouhá vlaková přestávka a oba oddíly jsou volné. Ve
      Studené Lhotce je dovolen posun, omezený na obvod dopravny. Výpravčí o žádosti neví. Jak smíte rozhodnout?
    key: c
    fact: PMD jede směrem k přilehlé stanici.
    articles: [535]
    because: >-
      Čl. 535: PMD směrem k přilehlé stanici se s výpravčím sjednává, i když do ní nedojede.
- id: d538-rozsah-pmd
  seats: [dispatcher]
  options:
    a: Smím mu vyhovět v celém rozsahu.
    b: Smím mu dovolit jen část požadované cesty.
    c: Teď mu nesmím dovolit nic.
  cases:
  - text: >-
      Strojvedoucí v Olšinkách (km 5,2) žádá o PMD až do Vranětic, aby zjistil, co je s vlakem 17503. Na trati
      následují Vranětice (km 11,8) a Studená Lhotka (km 16,4). Vlak 17503 odjel z Olšinek do Vranětic před
      čtyřiceti minutami a dosud se neozval. Nikde se neposunuje a jiný vlak dvě hodiny nepojede. Jak
      rozhodnete?
    key: a
    fact: PMD jede zjistit, proč vlak neukončil jízdu.
    articles: [538]
    because: >-
      Čl. 538: jízda za vlakem je výjimečně dovolena, má-li zjistit, proč vlak nedojel.
  - text: >-
      Strojvedoucí v Olšinkách (km 5,2) žádá o PMD do km 12,5, aby tam složil materiál. Na trati následují
      Vranětice (km 11,8) a Studená Lhotka (km 16,4). Vlak 17503 odjel z Olšinek do Vranětic před čtyřiceti
      minutami a už dojel do Kamenného Brodu. Nikde se neposunuje a jiný vlak dvě hodiny nepojede. Jak
      rozhodnete?
    key: b
    fact: Cíl PMD leží za nejbližší dopravnou.
    articles: [538]
    because: >-
      Čl. 538: PMD se dovoluje vždy nejdále do nejbližší dopravny, i při volné trati.
  - text: >-
      Strojvedoucí v Olšinkách (km 5,2) žádá o PMD do km 6,0, aby tam složil materiál. Na trati následují
      Vranětice (km 11,8) a Studená Lhotka (km 16,4). Vlak 17503 odjel z Olšinek do Vranětic před osmi minutami
      a rádiem potvrdil, že celý a bez závad minul km 11. Nikde se neposunuje a jiný vlak dvě hodiny nepojede.
      Jak rozhodnete?
    key: c
    fact: Vlak před PMD ještě neuvolnil oddíl.
    articles: [538]
    because: >-
      Čl. 538: PMD za vlakem dovolen není, ani na krátký úsek. Výjimky platí jen pro hledání nebo odvoz vlaku.
- id: d540-ukonceni-pmd
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Hned.
    b: Až po dalším hlášení, a to od strojvedoucího PMD.
    c: Až po dalším hlášení, a to od výpravčího.
  cases:
  - text: >-
      PMD jel z Kamenného Brodu, s rozkazem od tamního výpravčího, do Javorce. Jeho strojvedoucí vám
      nahrávaným hovorem ohlásil, že PMD skončil, dojel celý a uvolnil námezníky. Nikdo jiný se neozval. Vlak
      17503 čeká v Javorci na jízdu do přilehlé stanice Kamenný Brod. Kdy smíte oddíl považovat za uvolněný?
    key: a
    fact: Ukončení v dopravně D3 ohlásil strojvedoucí PMD.
    articles: [540]
    because: >-
      Čl. 540: v dopravně D3 hlásí ukončení strojvedoucí PMD a tím je oddíl volný.
  - text: >-
      PMD jel z Kamenného Brodu, s rozkazem od tamního výpravčího, do Javorce. Strojvedoucí vlaku 17503, který
      ho má před očima, vám nahrávaným hovorem ohlásil, že PMD skončil, dojel celý a uvolnil námezníky. Nikdo
      jiný se neozval. Vlak 17503 čeká v Javorci na jízdu do přilehlé stanice Kamenný Brod. Kdy smíte oddíl
      považovat za uvolněný?
    key: b
    fact: Ukončení ohlásil strojvedoucí jiného vlaku.
    articles: [540]
    because: >-
      Čl. 540: ukončení musí ohlásit strojvedoucí PMD sám. Dřív další jízdu do oddílu dovolit nelze.
  - text: >-
      PMD jel z Javorce, s rozkazem od vás, do Kamenného Brodu. Jeho strojvedoucí vám nahrávaným hovorem
      ohlásil, že PMD skončil, dojel celý a uvolnil námezníky. Nikdo jiný se neozval. Vlak 17503 čeká v
      Javorci na jízdu do přilehlé stanice Kamenný Brod. Kdy smíte oddíl považovat za uvolněný?
    key: c
    fact: PMD skončil v přilehlé stanici.
    articles: [540]
    because: >-
      Čl. 540: ukončení PMD v přilehlé stanici hlásí její výpravčí.
