# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s533-co-chybi
  seats: [driver, ozov]
  options:
    a: Typ vozidla.
    b: Doba potřebná k jízdě.
    c: Žádný, oznámení je úplné.
  cases:
  - text: >-
      Z Olšinek má vyjet váš PMD. Vozidlo spolehlivě ovlivňuje kolejové obvody i počítače náprav. Dispečer se při
      žádosti dozvěděl toto: pojede speciální hnací vozidlo bez vozů, do km 7,0 a zpět, do Vranětic pokračovat
      nebude, vyjede v 10.10 a vrátí se za 30 minut. Který údaj předepsaný v D3 ještě chybí?
    key: a
    fact: Jde o speciální hnací vozidlo a jeho typ nezazněl.
    articles: [533]
    because: >-
      Čl. 533: u speciálního hnacího vozidla se oznamuje i typ.
  - text: >-
      Z Olšinek má vyjet váš PMD. Vozidlo spolehlivě ovlivňuje kolejové obvody i počítače náprav. Dispečer se při
      žádosti dozvěděl toto: pojede samotná lokomotiva, do km 7,0 a zpět, do Vranětic pokračovat nebude, vyjede v
      10.10 a poveze dva zaměstnance. Který údaj předepsaný v D3 ještě chybí?
    key: b
    fact: Zazněl jen čas odjezdu.
    articles: [533]
    because: >-
      Čl. 533: oznamuje se doba potřebná k jízdě. Typ se uvádí jen u speciálního hnacího vozidla.
  - text: >-
      Z Olšinek má vyjet váš PMD. Vozidlo spolehlivě ovlivňuje kolejové obvody i počítače náprav. Dispečer se při
      žádosti dozvěděl toto: pojede samotná lokomotiva, do km 7,0 a zpět, do Vranětic pokračovat nebude, vyjede v
      10.10 a vrátí se za 30 minut. Který údaj předepsaný v D3 ještě chybí?
    key: c
    fact: Jde o lokomotivu a cíl i doba zazněly.
    articles: [533]
    because: >-
      Čl. 533: cíl, doba, další pokračování i druh jízdy byly oznámeny. Typ se u lokomotivy nežádá.
- id: s535-obsah-rozkazu
  seats: [ozov]
  options:
    a: Kolej protijedoucího vlaku (PMD), pořadí vjezdů ne.
    b: Kolej protijedoucího vlaku (PMD) i pořadí vjezdů.
    c: Ani kolej protijedoucího vlaku (PMD), ani pořadí vjezdů.
  cases:
  - text: >-
      Váš PMD pojede z Olšinek do dopravny D3 Vranětice, kde se setká s osobním vlakem opačného směru. Výhybky jsou
      tam ruční a PND3 o současných vjezdech mlčí. Rozkaz už uvádí časy, místo ukončení i vše o vaší vlastní koleji.
      Co v něm podle D3 musí být navíc?
    key: a
    fact: Setkáte se v dopravně D3, kde současné vjezdy nejsou zakázány.
    articles: [535, 369]
    because: >-
      Čl. 535: při setkání v dopravně D3 se uvádí i kolej vlaku. Pořadí jen tam, kde PND3 současné vjezdy zakazuje.
  - text: >-
      Váš PMD pojede z Olšinek do dopravny D3 Vranětice, kde se setká s jiným PMD opačného směru. Výhybky jsou tam
      samovratné a PND3 současné vjezdy zakazuje. Rozkaz už uvádí časy, místo ukončení i vše o vaší vlastní koleji.
      Co v něm podle D3 musí být navíc?
    key: b
    fact: Setkáte se v dopravně D3 se zakázanými současnými vjezdy.
    articles: [535]
    because: >-
      Čl. 535: kolej protijedoucího vlaku nebo PMD se uvádí i při setkání dvou PMD, a při zákazu současných
      vjezdů také pořadí.
  - text: >-
      Váš PMD pojede z Javorce do přilehlé stanice Kamenný Brod, kde se setká s osobním vlakem opačného směru.
      Výhybky jsou tam ruční a vlak přijede z jiné trati téměř zároveň s vámi. Rozkaz už uvádí časy, místo ukončení
      i vše o vaší vlastní koleji. Co v něm podle D3 musí být navíc?
    key: c
    fact: Setkáte se ve stanici, ne v dopravně D3.
    articles: [535]
    because: >-
      Čl. 535: kolej protijedoucího vlaku nebo PMD a pořadí vjezdů patří do rozkazu jen při setkání v dopravně
      D3.
- id: s537-kde-zastavi-pmd
  seats: [shunter, ozov]
  options:
    a: Až na vjezdové koleji.
    b: Před krajní výhybkou.
    c: Před lichoběžníkovou tabulkou.
  cases:
  - text: >-
      Váš PMD se blíží k Javorci, kde jsou současné vjezdy zakázány a ruční výhybky leží v základní poloze na 1.
      kolej. Setkáte se tam s vlakem 17504. Rozkaz vám určil 1. kolej a „Jednejte jako vlak první!“ Na vaší koleji
      stojí na vzdáleném konci vozy, o kterých rozkaz mlčí. Nikdo vám nedává pokyn. Kde musí PMD poprvé zastavit?
    key: a
    fact: PMD je první a výhybky vedou na jeho kolej.
    articles: [537, 395]
    because: >-
      Čl. 537: PMD vjíždí jako vlak a na obsazenou kolej smí bez zpravení. Jako první nemá důvod zastavit u tabulky
      ani u výhybky.
  - text: >-
      Váš PMD se blíží k Javorci, kde jsou současné vjezdy zakázány a ruční výhybky leží v základní poloze na 1.
      kolej. Setkáte se tam s vlakem 17504. Rozkaz vám určil 2. kolej a „Jednejte jako vlak první!“ Vaše kolej je
      prázdná a v dopravně nikdo není. Nikdo vám nedává pokyn. Kde musí PMD poprvé zastavit?
    key: b
    fact: PMD je první, ale výhybky vedou jinam.
    articles: [537, 348]
    because: >-
      Čl. 537: PMD vjíždí jako vlak. S jinou kolejí, než kam vede základní poloha, zastaví podle čl. 348 před krajní
      výhybkou.
  - text: >-
      Váš PMD se blíží k Javorci, kde jsou současné vjezdy zakázány a ruční výhybky leží v základní poloze na 1.
      kolej. Setkáte se tam s vlakem 17504. Rozkaz vám určil 1. kolej a „Jednejte jako vlak druhý!“ Vaše kolej je
      prázdná a vlak 17504 už stojí na sousední. Nikdo vám nedává pokyn. Kde musí PMD poprvé zastavit?
    key: c
    fact: PMD má jednat jako vlak druhý.
    articles: [405, 394, 537]
    because: >-
      Čl. 405: povinnosti vlaku druhého má i PMD. Bez pokynu proto zastaví před tabulkou, i když je cesta volná.
- id: s537-rozkaz-o-vozech
  seats: [driver]
  options:
    a: Jen ráno.
    b: Jen odpoledne.
    c: Ani jednou.
  cases:
  - text: >-
      S lokomotivou jedete ráno do Vranětic a odpoledne do Javorce; pokaždé vjedete na kolej, kde stojí vozy. Ráno
      jedete jako vlak na dopravní kolej, k vozům, které jste tam sami odstavili. Odpoledne jedete jako PMD na
      dopravní kolej, k cizím vozům skrytým v oblouku. PND3 vjezdy na manipulační koleje dovoluje, v TJŘ o vozech
      nic není. Kdy musíte být o vjezdu na obsazenou kolej zpraveni rozkazem?
    key: a
    fact: Jako vlak jedete jen ráno.
    articles: [537, 433]
    because: >-
      Čl. 537: PMD smí na obsazenou kolej bez zpravení. Vlak podle čl. 433 rozkaz potřebuje.
  - text: >-
      S lokomotivou jedete ráno do Vranětic a odpoledne do Javorce; pokaždé vjedete na kolej, kde stojí vozy. Ráno
      jedete jako PMD na manipulační kolej, k cizím vozům skrytým v oblouku. Odpoledne jedete jako vlak na dopravní
      kolej, k vozům, které jste tam sami odstavili. PND3 vjezdy na manipulační koleje dovoluje, v TJŘ o vozech nic
      není. Kdy musíte být o vjezdu na obsazenou kolej zpraveni rozkazem?
    key: b
    fact: Jako vlak jedete jen odpoledne.
    articles: [537, 433]
    because: >-
      Čl. 537: PMD se o obsazené koleji nezpravuje a na manipulační kolej smí vždy. Vlak na obsazenou dopravní kolej
      rozkaz mít musí.
  - text: >-
      S lokomotivou jedete ráno do Vranětic a odpoledne do Javorce; pokaždé vjedete na kolej, kde stojí vozy. Ráno
      jedete jako PMD na dopravní kolej, k cizím vozům skrytým v oblouku. Odpoledne jedete jako vlak na manipulační
      kolej. PND3 vjezdy na manipulační koleje dovoluje, v TJŘ o vozech nic není. Kdy musíte být o vjezdu na
      obsazenou kolej zpraveni rozkazem?
    key: c
    fact: Na dopravní kolej jede PMD, vlak jede na manipulační.
    articles: [537, 435]
    because: >-
      Čl. 537: PMD zpravení nepotřebuje a podle čl. 435 se neprovádí ani u vlaku, jemuž vjezd na manipulační kolej
      dovoluje PND3.
- id: s538-kterym-smerem
  seats: [driver, ozov]
  options:
    a: Jen k Olšinkám.
    b: Jen ke Studené Lhotce.
    c: Ani jedním směrem.
  cases:
  - text: >-
      Váš PMD je připraven ve Vraněticích, mezi dopravnami Olšinky a Studená Lhotka. Směrem k Olšinkám: odjel tam
      vlak, dávno měl dojet, neozývá se a vy byste zjistili proč. Směrem ke Studené Lhotce: oddíl je volný, jeli
      byste jen kilometr a v dopravně je dovolen posun omezený na její obvod. Kterým směrem smí dispečer PMD teď
      dovolit?
    key: a
    fact: K Olšinkám by se zjišťovalo, proč vlak nedojel.
    articles: [538]
    because: >-
      Čl. 538: za vlakem smí PMD jet, aby zjistil, proč neukončil jízdu. K dopravně s dovoleným posunem nesmí, ani
      když je posun omezen.
  - text: >-
      Váš PMD je připraven ve Vraněticích, mezi dopravnami Olšinky a Studená Lhotka. Směrem k Olšinkám: oddíl je
      volný, jeli byste jen kilometr a v dopravně je dovolen posun omezený na její obvod. Směrem ke Studené Lhotce:
      v oddílu uvázl osobní vlak a vy byste jej odvezli. Kterým směrem smí dispečer PMD teď dovolit?
    key: b
    fact: Ke Studené Lhotce by se jelo pro uvázlý vlak.
    articles: [538]
    because: >-
      Čl. 538: odvoz vlaku z trati je výjimkou ze zákazu jízdy za vlakem. Posun v sousední dopravně jízdu PMD k ní
      vylučuje.
  - text: >-
      Váš PMD je připraven ve Vraněticích, mezi dopravnami Olšinky a Studená Lhotka. Směrem k Olšinkám: oddíl je
      volný, jeli byste jen kilometr a v dopravně je dovolen posun omezený na její obvod. Směrem ke Studené Lhotce:
      odjel tam vlak, je už o čtyři kilometry dál a vy byste jeli jen 300 m za tabulku. Kterým směrem smí dispečer
      PMD teď dovolit?
    key: c
    fact: Na jedné straně se posunuje, na druhé jede vlak.
    articles: [538]
    because: >-
      Čl. 538: PMD nesmí k sousední dopravně s dovoleným posunem ani bez zvláštního důvodu za vlakem. Na vzdálenosti
      nezáleží.
- id: s540-kdo-ohlasi-konec
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen prvního.
    b: Jen druhého.
    c: Žádného z nich.
  cases:
  - text: >-
      Dnes vedete dva PMD a oba dojedou celé. První zastaví v dopravně D3 Javorec mezi námezníky, na koleji obsazené
      vozy. Druhý zastaví v přilehlé stanici Kamenný Brod, obsazené výpravčím, mezi námezníky volné koleje. Ukončení
      kterého z nich v té chvíli sami ohlásíte dispečerovi?
    key: a
    fact: První PMD uvolnil námezníky v dopravně D3, druhý skončil ve stanici.
    articles: [540]
    because: >-
      Čl. 540: v dopravně D3 hlásí ukončení strojvedoucí, jakmile je díl celý a námezníky volné. V přilehlé stanici
      je hlásí výpravčí.
  - text: >-
      Dnes vedete dva PMD a oba dojedou celé. První zastaví v dopravně D3 Javorec, s koncem 100 m za lichoběžníkovou
      tabulkou, na krajní výhybce. Druhý zastaví v dopravně D3 Vranětice mezi námezníky, na koleji obsazené vozy.
      Ukončení kterého z nich v té chvíli sami ohlásíte dispečerovi?
    key: b
    fact: Námezníky uvolnil jen druhý PMD.
    articles: [540]
    because: >-
      Čl. 540: nestačí být v obvodu dopravny, díl musí uvolnit námezníky. Jiná vozidla na koleji hlášení nebrání.
  - text: >-
      Dnes vedete dva PMD a oba dojedou celé. První zastaví v dopravně D3 Javorec, s koncem 100 m za lichoběžníkovou
      tabulkou, na krajní výhybce. Druhý zastaví v přilehlé stanici Kamenný Brod, obsazené výpravčím, mezi námezníky
      volné koleje. Ukončení kterého z nich v té chvíli sami ohlásíte dispečerovi?
    key: c
    fact: První PMD neuvolnil námezník, druhý skončil ve stanici.
    articles: [540]
    because: >-
      Čl. 540: před uvolněním námezníků se ukončení hlásit nesmí a v přilehlé stanici je hlásí výpravčí.
