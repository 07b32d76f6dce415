# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s305-kdo-odpovida
  seats: [driver]
  tags: [practice_only]
  options:
    a: Já i dispečer.
    b: Dispečer, já ne.
    c: Já, dispečer ne.
  cases:
  - text: >-
      Vedete vlak 17503 a v dopravně D3 Olšinky máte podle TJŘ křižovat s vlakem 17504. Dispečer o obou vlacích
      ví a spojení funguje. Kdo podle D3 odpovídá za to, že odtud neodjedete před příjezdem vlaku 17504?
    key: a
    fact: Jde o odjezd z dopravny D3.
    articles: [305]
    because: >-
      Čl. 305: dispečer za to odpovídá na celé trati a v dopravně D3 spolu s ním strojvedoucí.
  - text: >-
      Vedete vlak 17503 a v dirigující stanici Lipnov máte podle TJŘ křižovat s vlakem 17504. Dispečer o obou
      vlacích ví a spojení funguje. Kdo podle D3 odpovídá za to, že odtud neodjedete před příjezdem vlaku 17504?
    key: b
    fact: Jde o odjezd z dirigující stanice.
    articles: [305]
    because: >-
      Čl. 305: strojvedoucímu se tato odpovědnost ukládá v dopravnách D3; v dirigující stanici ji nese dispečer.
  - text: >-
      Vedete vlak 17503 a v dopravně D3 Olšinky máte podle TJŘ křižovat s vlakem 17504. Dispečer o obou vlacích
      ví a spojení funguje. Kdo podle D3 odpovídá za to, že tam vjedete právě na kolej, kterou vám dispečer
      určil rozkazem?
    key: c
    fact: Jde o vjezd na určenou kolej.
    articles: [349]
    because: >-
      Čl. 349: za vjezd na určenou kolej odpovídá strojvedoucí, ať ji určil TJŘ, nebo dispečer.
- id: s305-kvuli-komu-cekat
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen kvůli vlaku 17504.
    b: Jen kvůli vlaku 87502.
    c: Kvůli oběma vlakům.
  cases:
  - text: >-
      Je úterý, státní svátek, 9.26, a stojíte ve Vraněticích. Žádný jiný vlak tu není a rozkaz nemáte. Sudé vlaky
      jezdí proti vám. Dispečer se zmínil, že vlak 17504 má půl hodiny zpoždění; o vlaku 87502 neřekl nic. Kvůli
      kterému vlaku nesmíte odjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.26", "1", "17504 1), 87502 2)", "ohlašovací povinnost"]
      notes:
      - "1) Jede denně, ve Vraněticích končí."
      - "2) Jede v pracovní dny."
    key: a
    fact: Vlak 87502 ve svátek nejede.
    articles: [305, 308]
    because: >-
      Čl. 305: čeká se na vlaky, které měly podle GVD dojet. Vlak 87502 dnes podle poznámky nejede; zpoždění vlaku
      17504 křižování nemění.
  - text: >-
      Je středa po státním svátku, 9.26, a stojíte ve Vraněticích. Žádný jiný vlak tu není a rozkaz nemáte. Sudé
      vlaky jezdí proti vám. Dispečer se zmínil, že oba sudé vlaky mají půl hodiny zpoždění. Kvůli kterému vlaku
      nesmíte odjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.26", "1", "17504 1), 87502 2)", "ohlašovací povinnost"]
      notes:
      - "1) Jede denně, ve Vraněticích je výchozí; souprava se přistavuje z místního depa."
      - "2) Jede v pracovní dny, ve Vraněticích končí."
    key: b
    fact: Vlak 17504 ve Vraněticích teprve začíná jízdu.
    articles: [305, 308]
    because: >-
      Čl. 305: odjezdu brání jen protivlaky, které sem měly dojet. Končící vlak 87502 k nim patří, výchozí vlak
      17504 ne.
  - text: >-
      Je středa po státním svátku, 9.26, a stojíte ve Vraněticích. Žádný jiný vlak tu není a rozkaz nemáte. Sudé
      vlaky jezdí proti vám. Dispečer se zmínil, že vlak 87502 nechá čekat v Javorci; o vlaku 17504 neřekl nic.
      Kvůli kterému vlaku nesmíte odjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.26", "1", "17504 1), 87502 2)", "ohlašovací povinnost"]
      notes:
      - "1) Jede denně, ve Vraněticích končí."
      - "2) Jede v pracovní dny."
    key: c
    fact: Oba vlaky dnes jedou a křižování nikdo rozkazem nepřeložil.
    articles: [305, 315]
    because: >-
      Čl. 305: musí dojet všechny protivlaky podle GVD, i končící. Křižování se překládá písemným rozkazem, ne
      zmínkou v hovoru (čl. 315).
- id: s305-rozkaz-a-svoleni
  seats: [driver]
  tags: [practice_only]
  options:
    a: Smím odjet hned.
    b: Musím vyčkat vlaku 17504.
    c: Musím vyčkat vlaku 87502.
  cases:
  - text: >-
      S vlakem 17503 stojíte v Javorci, před přilehlou stanicí Kamenný Brod. V TJŘ tu máte křižování s vlakem
      17504; žádný vlak tu ještě není. Dispečer se nikomu neozývá. Výpravčí vám to oznámil, sám nadiktoval
      rozkaz, dodal, že vlaky 17504 i 87502 drží u sebe, a dal vám svolení k odjezdu do své stanice. Tento
      rozkaz máte jako jediný. Co platí pro váš odjezd?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Kamenném Brodě."
    key: a
    fact: Křižování přeložil do své stanice výpravčí za nemožného dorozumění.
    articles: [320, 552, 305]
    because: >-
      Čl. 320: bez spojení s dispečerem smí výpravčí přeložit křižování ze sousední dopravny k sobě. Dá i svolení
      k odjezdu (čl. 552).
  - text: >-
      S vlakem 17503 stojíte v Javorci, před přilehlou stanicí Kamenný Brod. V TJŘ tu máte křižování s vlakem
      17504; žádný vlak tu ještě není. Dispečer vám nadiktoval rozkaz, dodal, že vlaky 17504 i 87502 drží v
      Kamenném Brodě, a dal vám svolení k odjezdu. Tento rozkaz máte jako jediný. Co platí pro váš odjezd?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "Mimořádně zaveden: vlak číslo 87502 v trati Kamenný Brod – Lipnov."
      - "S vlakem číslo 87502 křižujete v Kamenném Brodě."
    key: b
    fact: Rozkaz se křižování s vlakem 17504 netýká.
    articles: [305, 315]
    because: >-
      Čl. 305: svolení vás nezbavuje povinnosti vyčkat protivlaku z TJŘ. Křižování s vlakem 17504 žádný rozkaz
      nepřeložil.
  - text: >-
      S vlakem 17503 stojíte v Javorci, před přilehlou stanicí Kamenný Brod. V TJŘ tu máte křižování s vlakem
      17504; žádný vlak tu ještě není. Rozkaz máte už z Lipnova. Dispečer teď řekl, že vlaky 17504 i 87502 drží
      v Kamenném Brodě, a dal vám svolení k odjezdu. Tento rozkaz máte jako jediný. Co platí pro váš odjezd?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "Mimořádně zaveden: vlak číslo 87502 v trati Kamenný Brod – Lipnov."
      - "S vlakem číslo 17504 křižujete v Kamenném Brodě."
      - "S vlakem číslo 87502 křižujete v Javorci, kde vám určuji kolej číslo jedna. Vlaku číslo 87502 určuji v Javorci kolej číslo dvě."
    key: c
    fact: Rozkaz určuje v Javorci další křižování.
    articles: [305]
    because: >-
      Čl. 305: vyčkat je třeba i vlaku, který měl dojet podle rozkazu PvD3. Svolení ani ústní sdělení to nemění.
- id: s306-vuci-protivlaku
  seats: [driver]
  options:
    a: Musím zabránit jeho odjezdu.
    b: Musím jen zpravit jeho strojvedoucího.
    c: Vůči němu mi neukládá nic.
  cases:
  - text: >-
      Zastavili jste v přilehlé stanici Kamenný Brod, kde čeká protivlak připravený k odjezdu. Váš vlak je celý a
      zadní námezník o dva metry neuvolnil. Výpravčí má výluku dopravní služby; protivlak o svolení k odjezdu
      dosud nežádal. Co vám D3 ukládá vůči protivlaku?
    key: a
    fact: Námezník není uvolněn a stanice je bez výpravčího.
    articles: [306]
    because: >-
      Čl. 306: za výluky dopravní služby to je jako v dopravně D3; kdo neuvolnil zadní námezník, musí všemi
      prostředky zabránit odjezdu protivlaku.
  - text: >-
      Zastavili jste v dopravně D3 Javorec, kde čeká protivlak připravený k odjezdu. Váš vlak je celý a zadní
      námezník uvolnil. Na samovratné výhybce, přes kterou protivlak odjede po hrotu, se za vámi nerozsvítila
      návěst Jízda zajištěna, ač je zapnuta. Co vám D3 ukládá vůči protivlaku?
    key: b
    fact: Námezník je uvolněn, jen nesvítí návěst Jízda zajištěna.
    articles: [380, 306]
    because: >-
      Čl. 380: o zhaslé návěsti zpravíte dispečera a strojvedoucí v dopravně. Bránit odjezdu ukládá čl. 306 jen u
      neúplného vlaku nebo neuvolněného námezníku.
  - text: >-
      Zastavili jste v přilehlé stanici Kamenný Brod, kde čeká protivlak připravený k odjezdu. Váš vlak je celý a
      zadní námezník o dva metry neuvolnil. Výpravčí je ve službě a vjezd sledoval; protivlak svolení k odjezdu
      dosud nemá. Co vám D3 ukládá vůči protivlaku?
    key: c
    fact: Přilehlá stanice je obsazena výpravčím.
    articles: [306, 305]
    because: >-
      Čl. 306: tato povinnost strojvedoucího platí v přilehlé stanici jen za výluky dopravní služby. Jinak tam za
      odjezd protivlaku odpovídají výpravčí a dispečer (čl. 305).
- id: s307-odjezd-predjizdeneho
  seats: [driver]
  tags: [practice_only]
  options:
    a: Stačí mi svolení k odjezdu.
    b: Potřebuji svolení a k němu písemný rozkaz.
    c: Jet teď nemohu ani s písemným rozkazem.
  cases:
  - text: >-
      S vlakem 87501 stojíte ve Vraněticích, kde vás má podle TJŘ předjet vlak 17503. Oba se hlásíte v každé
      dopravně. Ve Studené Lhotce máte každý jinou kolej a nesetkáte se tam. Vlak 17503 má 40 minut zpoždění a
      odjel odtud před osmi minutami; ze Studené Lhotky se už ohlásil. Co nejméně potřebujete k odjezdu?
    key: a
    fact: Předjíždění se uskutečnilo a oddíl je volný.
    articles: [307, 272]
    because: >-
      Čl. 307: po uskutečněném předjíždění rozkaz není třeba, i když proběhlo se zpožděním. Oddíl je volný a kolej
      máte jinou.
  - text: >-
      S vlakem 87501 stojíte ve Vraněticích, kde vás má podle TJŘ předjet vlak 17503. Oba se hlásíte v každé
      dopravně. Ve Studené Lhotce máte každý jinou kolej a nesetkáte se tam. Vlak 17503 má 40 minut zpoždění a
      ještě ani nevyjel z Lipnova; trať před vámi je volná. Co nejméně potřebujete k odjezdu?
    key: b
    fact: Předjíždění se neuskutečnilo.
    articles: [307]
    because: >-
      Čl. 307: před předjetím smíte odjet jen s písemným rozkazem, který předjíždění mění nebo ruší.
  - text: >-
      S vlakem 87501 stojíte ve Vraněticích, kde vás má podle TJŘ předjet vlak 17503. Oba se hlásíte v každé
      dopravně. Ve Studené Lhotce máte každý jinou kolej a nesetkáte se tam. Vlak 17503 má 40 minut zpoždění a
      odjel odtud před dvaceti minutami; do Studené Lhotky to má šest minut a zatím se neozval. Co nejméně
      potřebujete k odjezdu?
    key: c
    fact: Předjíždějící vlak neohlásil uvolnění oddílu.
    articles: [265, 260, 307]
    because: >-
      Čl. 265: svolení lze dát jen do volného oddílu. Uplynulá jízdní doba hlášení příjezdu nenahrazuje.
- id: s308-kdo-je-ve-sloupci
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen osobní vlak.
    b: Jen nákladní vlak.
    c: Oba vlaky.
  cases:
  - text: >-
      Chystáte se na směnu a čtete TJŘ svého vlaku. Ve Vraněticích, mezilehlé dopravně, dostihnete pravidelný
      osobní vlak téhož směru. Pravidelný nákladní vlak opačného směru tam končí, ale přijede až z odbočné trati
      pět minut po vašem odjezdu. Všechny vlaky jezdí denně. Který z těch dvou má být u této dopravny D3 ve
      sloupci Stihne vlak číslo?
    key: a
    fact: V mezilehlé dopravně se setkáte jen s osobním vlakem.
    articles: [308]
    because: >-
      Čl. 308: v mezilehlé dopravně se uvádějí pravidelné vlaky, se kterými se tam setkáte, i když jedou stejným
      směrem.
  - text: >-
      Chystáte se na směnu a čtete TJŘ svého vlaku. V Javorci končíte. Pravidelný osobní vlak odtud vyjede opačným
      směrem deset minut po vašem příjezdu, vždy s vaší soupravou a s vámi. Mezitím přijede pravidelný nákladní
      vlak vašeho směru. Všechny vlaky jezdí denně. Který z těch dvou má být u této dopravny D3 ve sloupci Stihne
      vlak číslo?
    key: b
    fact: Osobní vlak je obratem vaší soupravy.
    articles: [308]
    because: >-
      Čl. 308: v konečné dopravně se uvádějí vlaky do konce vaší dopravní služby, ne však vlak vedený stále týmiž
      náležitostmi.
  - text: >-
      Chystáte se na směnu a čtete TJŘ svého vlaku. V Javorci zahajujete dopravní službu v 5.00 a odjíždíte v
      5.40. Pravidelný nákladní vlak vašeho směru odtud odjede už v 5.10, pravidelný osobní vlak opačného směru
      přijede v 5.35 s jinou soupravou. Všechny vlaky jezdí denně. Který z těch dvou má být u této dopravny D3 ve
      sloupci Stihne vlak číslo?
    key: c
    fact: Oba vlaky jsou ve výchozí dopravně po zahájení vaší služby.
    articles: [308]
    because: >-
      Čl. 308: ve výchozí dopravně se uvádějí všechny pravidelné vlaky od zahájení vaší dopravní služby do
      odjezdu.
- id: s308-odkud-o-vlaku-vite
  seats: [driver]
  tags: [practice_only]
  options:
    a: Ze sloupce Stihne vlak číslo.
    b: Z písemného rozkazu.
    c: Odnikud, uveden být nemusí.
  cases:
  - text: >-
      Váš vlak končí v dopravně D3 Javorec ve 21.00. Podle plánu směny ohlásíte ukončení dopravní služby ve 21.25
      a na odstaveném vozidle zůstanete do 21.45. Ve 21.15 tam včas přijede pravidelný vlak téhož směru, který tu
      také končí. Odkud se o něm máte dozvědět?
    key: a
    fact: Pravidelný vlak přijede před koncem vaší dopravní služby.
    articles: [308]
    because: >-
      Čl. 308: v konečné dopravně patří do sloupce i pravidelné vlaky, které přijedou, než ukončíte dopravní
      službu.
  - text: >-
      Váš vlak končí v dopravně D3 Javorec ve 21.00. Podle plánu směny ohlásíte ukončení dopravní služby ve 21.25
      a na odstaveném vozidle zůstanete do 21.45. Ve 21.15 tam včas přijede mimořádný vlak téhož směru, který má
      vlastní TJŘ a v něm váš vlak uveden. Odkud se o něm máte dozvědět?
    key: b
    fact: Setkáte se s mimořádným vlakem.
    articles: [247, 308]
    because: >-
      Čl. 247: o mimořádném vlaku, se kterým se setkáte, vás zpraví rozkaz. Sloupec Stihne vlak číslo uvádí vlaky
      pravidelné.
  - text: >-
      Váš vlak končí v dopravně D3 Javorec ve 21.00. Podle plánu směny ohlásíte ukončení dopravní služby ve 21.10
      a na odstaveném vozidle zůstanete do 21.45. Ve 21.15 tam včas přijede pravidelný vlak opačného směru, který
      pokračuje do oddílu, odkud jste přijeli. Odkud se o něm máte dozvědět?
    key: c
    fact: Vlak přijede až po ukončení vaší dopravní služby.
    articles: [308]
    because: >-
      Čl. 308: pro konečnou dopravnu rozhoduje ukončení dopravní služby, ne to, zda v ní ještě jste.
- id: s316-co-v-rozkaze-chybi
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nechybí nic.
    b: Údaj o koleji.
    c: Pořadí vjezdů.
  cases:
  - text: >-
      Vedete vlak 17503 a dispečer vám překládá křižování s vlakem 17504 do přilehlé stanice Kamenný Brod.
      Výpravčí je ve službě a výhybky se tam přestavují ručně. Oba vlaky tam mají přijet ve stejnou minutu.
      Nadiktoval vám tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Kamenném Brodě."
    key: a
    fact: Křižování se překládá do přilehlé stanice.
    articles: [316]
    because: >-
      Čl. 316: při přeložení do přilehlé nebo dirigující stanice se neurčuje kolej ani pořadí.
  - text: >-
      Vedete vlak 17503 a dispečer vám překládá křižování s vlakem 17504 do dopravny D3 Javorec. Výhybky se tam
      přestavují ručně a PND3 se o současných vjezdech nezmiňuje. Oba vlaky tam mají přijet ve stejnou minutu.
      Nadiktoval vám tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo jedna."
    key: b
    fact: Rozkaz neuvádí kolej protivlaku; současné vjezdy zakázány nejsou.
    articles: [316, 369]
    because: >-
      Čl. 316: rozkaz určuje kolej vám i protivlaku. Pořadí se uvádí jen tam, kde PND3 současné vjezdy zakazuje.
  - text: >-
      Vedete vlak 17503 a dispečer vám překládá křižování s vlakem 17504 do dopravny D3 Javorec. Výhybky tam mají
      samovratné přestavníky a PND3 současné vjezdy zakazuje. Oba vlaky tam mají přijet ve stejnou minutu.
      Nadiktoval vám tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo jedna."
      - "Vlaku číslo 17504 určuji v Javorci kolej číslo dvě."
    key: c
    fact: V dopravně jsou současné vjezdy zakázány.
    articles: [316]
    because: >-
      Čl. 316: kde jsou současné vjezdy zakázány, musí rozkaz říci, zda jednáte jako vlak první, nebo druhý.
- id: s316-po-sepsani-rozkazu
  seats: [driver]
  options:
    a: Já oznámím dispečerovi číslo rozkazu.
    b: Dispečer oznámí číslo rozkazu mně.
    c: Dispečerovi se ozve výpravčí, já nemusím.
  cases:
  - text: >-
      Stojíte v přilehlé stanici Kamenný Brod, výpravčí je ve službě. Dispečer překládá vaše křižování z Javorce
      do Studené Lhotky. Rozkaz PvD3 nadiktoval rádiem vám. Sepsali jste ho a bez chyby mu ho přečetli. Co má
      podle D3 následovat jako první?
    key: a
    fact: Diktovaný rozkaz jste právě přečetli.
    articles: [316]
    because: >-
      Čl. 316: po přečtení rozkazu oznamuje své číslo nejdřív strojvedoucí, potom dispečer.
  - text: >-
      Stojíte v přilehlé stanici Kamenný Brod, výpravčí je ve službě. Dispečer překládá vaše křižování z Javorce
      do Studené Lhotky. Rozkaz PvD3 nadiktoval rádiem vám. Sepsali jste ho, bez chyby mu ho přečetli a řekli, pod
      jakým číslem ho vedete. Co má podle D3 následovat jako první?
    key: b
    fact: Rozkaz jste přečetli a své číslo oznámili.
    articles: [316]
    because: >-
      Čl. 316: po vašem čísle oznámí dispečer číslo svého rozkazu; zapíšete je a on hovor ukončí.
  - text: >-
      Stojíte v přilehlé stanici Kamenný Brod, výpravčí je ve službě. Dispečer překládá vaše křižování z Javorce
      do Studené Lhotky. Rozkaz PvD3 už máte sepsaný a očíslovaný z dopravní kanceláře. Převzetí jste podepsali a
      rádio k dispečerovi vám funguje. Co má podle D3 následovat jako první?
    key: c
    fact: Rozkaz vám předal výpravčí.
    articles: [317]
    because: >-
      Čl. 317: zpravuje-li strojvedoucího výpravčí, ohlásí dispečerovi on, že se tak stalo.
- id: s319-vlaky-se-nepotkaji
  seats: [driver]
  tags: [practice_only]
  options:
    a: Dostanu rozkaz o křižování v Olšinkách.
    b: Dostanu rozkaz o křižování v Javorci.
    c: Rozkaz o křižování nedostanu.
  cases:
  - text: >-
      Vedete vlak 17503 z Olšinek do Javorce. Ve Vraněticích máte ve sloupci Stihne vlak číslo protivlak 17504 z
      Javorce do Olšinek; podle poznámky jede v pracovní dny. Je středa a vy vyjedete tak pozdě, že protivlak už
      bude hodinu odstaven. Na trati se tak nepotkáte. Co má následovat?
    key: a
    fact: Zpožděn je váš vlak.
    articles: [319]
    because: >-
      Čl. 319: křižování se neruší, ale překládá do výchozí dopravny zpožděného vlaku, tedy do Olšinek.
  - text: >-
      Vedete vlak 17503 z Olšinek do Javorce. Ve Vraněticích máte ve sloupci Stihne vlak číslo protivlak 17504 z
      Javorce do Olšinek; podle poznámky jede v pracovní dny. Je středa a protivlak vyjede tak pozdě, že váš vlak
      už bude hodinu odstaven. Na trati se tak nepotkáte. Co má následovat?
    key: b
    fact: Zpožděn je protivlak.
    articles: [319]
    because: >-
      Čl. 319: i když se vlaky nesetkají, oba dostanou rozkaz o křižování ve výchozí dopravně zpožděného vlaku,
      tedy v Javorci.
  - text: >-
      Vedete vlak 17503 z Olšinek do Javorce. Ve Vraněticích máte ve sloupci Stihne vlak číslo protivlak 17504 z
      Javorce do Olšinek; podle poznámky jede v pracovní dny. Je sobota a vy vyjedete s hodinovým zpožděním. Na
      trati se tak nepotkáte. Co má následovat?
    key: c
    fact: Protivlak v sobotu nejede.
    articles: [308, 305, 319]
    because: >-
      Čl. 308: omezení jízdy v poznámce říká, že dnes toto křižování není. Není tedy co překládat.
- id: s320-prelozeni-vypravcim
  seats: [driver]
  options:
    a: Smí to.
    b: Nesmí; brání tomu, odkud a kam překládá.
    c: Nesmí; brání tomu stav spojení s dispečerem.
  cases:
  - text: >-
      S vlakem 17503 stojíte v Javorci, poslední dopravně D3 před přilehlou stanicí Kamenný Brod. Dispečera se
      nedovoláte, výpravčího ano. Výpravčí se dispečera nedovolá také a chce z vlastního rozhodnutí přeložit vaše
      křižování z Javorce do Kamenného Brodu. Smí to udělat?
    key: a
    fact: Dispečer je nedostupný a křižování jde do stanice výpravčího.
    articles: [320]
    because: >-
      Čl. 320: za nemožného dorozumění s dispečerem smí výpravčí přeložit křižování ze sousední dopravny D3 k
      sobě.
  - text: >-
      S vlakem 17503 stojíte v Javorci, poslední dopravně D3 před přilehlou stanicí Kamenný Brod. Dispečera se
      nedovoláte, výpravčího ano. Výpravčí se dispečera nedovolá také a chce z vlastního rozhodnutí přeložit vaše
      křižování z Kamenného Brodu do Javorce. Smí to udělat?
    key: b
    fact: Křižování by šlo ze stanice na trať D3.
    articles: [320, 315]
    because: >-
      Čl. 320: výjimka platí jen směrem do vlastní stanice. Na trať D3 překládá křižování výhradně dispečer (čl.
      315).
  - text: >-
      S vlakem 17503 stojíte v Javorci, poslední dopravně D3 před přilehlou stanicí Kamenný Brod. Dispečera se
      nedovoláte, výpravčího ano. Výpravčí se dispečera dovolá a chce z vlastního rozhodnutí přeložit vaše
      křižování z Javorce do Kamenného Brodu. Smí to udělat?
    key: c
    fact: Výpravčí má s dispečerem spojení.
    articles: [315, 320]
    because: >-
      Čl. 315: křižování překládá jen dispečer. Výpravčí to smí sám, jen když se s ním nemůže dorozumět (čl. 320).
- id: s329-kdo-zmeni-sled
  seats: [driver]
  options:
    a: Dirigující dispečer.
    b: Výpravčí Kamenného Brodu.
    c: V tuto chvíli nikdo.
  cases:
  - text: >-
      Trať vede přes dopravny D3 Studená Lhotka a Javorec do přilehlé stanice Kamenný Brod. Váš vlak má být předjet
      v Javorci, ale hodilo by se to až v Kamenném Brodě. Vy i strojvedoucí předjíždějícího vlaku se dovoláte jen
      výpravčího. Ten má telefonní spojení s Lipnovem, kde sídlí dispečer. Změnu sám navrhuje a má volné koleje. Kdo
      ji teď může nařídit?
    key: a
    fact: Výpravčí se s dispečerem dorozumí.
    articles: [329]
    because: >-
      Čl. 329: změnu sledu nařizuje dispečer; výpravčí o ní může strojvedoucí jen zpravit.
  - text: >-
      Trať vede přes dopravny D3 Studená Lhotka a Javorec do přilehlé stanice Kamenný Brod. Váš vlak má být předjet
      v Javorci, ale hodilo by se to až v Kamenném Brodě. Vy i strojvedoucí předjíždějícího vlaku se dovoláte jen
      výpravčího. Ten nemá žádné spojení s Lipnovem, kde sídlí dispečer. Změnu sám navrhuje a má volné koleje. Kdo
      ji teď může nařídit?
    key: b
    fact: Dispečer je nedostupný a předjíždí se v sousední dopravně.
    articles: [329]
    because: >-
      Čl. 329: bez spojení s dispečerem může výpravčí přeložit předjíždění ze sousední dopravny D3 do své stanice.
  - text: >-
      Trať vede přes dopravny D3 Studená Lhotka a Javorec do přilehlé stanice Kamenný Brod. Váš vlak má být předjet
      ve Studené Lhotce, ale hodilo by se to až v Kamenném Brodě. Vy i strojvedoucí předjíždějícího vlaku se
      dovoláte jen výpravčího. Ten nemá žádné spojení s Lipnovem, kde sídlí dispečer. Změnu sám navrhuje a má volné
      koleje. Kdo ji teď může nařídit?
    key: c
    fact: Dispečer je nedostupný a dopravna se stanicí nesousedí.
    articles: [329]
    because: >-
      Čl. 329: oprávnění výpravčího sahá jen do sousední dopravny D3, tou Studená Lhotka není.
- id: s330-co-rozkaz-urci
  seats: [driver]
  tags: [practice_only]
  options:
    a: Koleje obou vlaků i pořadí vjezdů.
    b: Koleje obou vlaků, pořadí vjezdů ne.
    c: Ani koleje, ani pořadí vjezdů.
  cases:
  - text: >-
      S vlakem 17503 máte předjet nákladní vlak 87501 a dispečer mění místo předjíždění. Nově to bude v dopravně
      D3 Javorec, kde jsou výhybky samovratné a PND3 zakazuje současné vjezdy. Nákladní vlak tam bude stát dávno
      před vámi. Co vám má rozkaz kromě místa určit?
    key: a
    fact: V dopravně D3 jsou současné vjezdy zakázány.
    articles: [330]
    because: >-
      Čl. 330: při zákazu současných vjezdů se určuje pořadí i vlakům téhož směru, spolu s oběma kolejemi.
  - text: >-
      S vlakem 17503 máte předjet nákladní vlak 87501 a dispečer mění místo předjíždění. Nově to bude v dopravně
      D3 Javorec, kde se výhybky přestavují ručně a PND3 o současných vjezdech mlčí. Nákladní vlak tam bude stát
      dávno před vámi. Co vám má rozkaz kromě místa určit?
    key: b
    fact: Současné vjezdy v dopravně D3 zakázány nejsou.
    articles: [330, 369]
    because: >-
      Čl. 330: rozkaz určí koleje obou vlaků; věta o vlaku druhém patří jen do dopraven se zakázanými současnými
      vjezdy.
  - text: >-
      S vlakem 17503 máte předjet nákladní vlak 87501 a dispečer mění místo předjíždění. Nově to bude v přilehlé
      stanici Kamenný Brod, kde se výhybky přestavují ručně a výpravčí je ve službě. Nákladní vlak tam bude stát
      dávno před vámi. Co vám má rozkaz kromě místa určit?
    key: c
    fact: Předjíždí se v přilehlé stanici.
    articles: [330]
    because: >-
      Čl. 330: pro předjíždění v přilehlé nebo dirigující stanici se kolej ani pořadí neurčuje.
- id: s331-predjizdeni-odpadne
  seats: [driver]
  tags: [practice_only]
  options:
    a: Dostanu rozkaz o předjíždění v Lipnově.
    b: Dostanu rozkaz o předjíždění v Olšinkách.
    c: Rozkaz o předjíždění nedostanu.
  cases:
  - text: >-
      Vedete vlak 17503 z Lipnova přes Olšinky a Vranětice. Ve Studené Lhotce máte podle TJŘ předjet vlak 87501,
      který začíná jízdu v Lipnově. Vy jedete včas, on je zpožděn a vyjede až hodinu po vás. Cestou ho vůbec
      nepotkáte. Co má následovat?
    key: a
    fact: Zpožděný vlak vyjede z Lipnova až za vámi.
    articles: [331]
    because: >-
      Čl. 331: předjíždění se rozkazem pro oba vlaky překládá do výchozí dopravny zpožděného vlaku, zde do
      Lipnova.
  - text: >-
      Vedete vlak 17503 z Lipnova přes Olšinky a Vranětice. Ve Studené Lhotce máte podle TJŘ předjet vlak 87501,
      který začíná jízdu v Olšinkách. Vy jedete včas, on je zpožděn a vyjede až hodinu po vás; jeho souprava je
      ještě na vlečce. Cestou ho vůbec nepotkáte. Co má následovat?
    key: b
    fact: Zpožděný vlak vyjede z Olšinek až za vámi.
    articles: [331]
    because: >-
      Čl. 331: předjíždění neodpadá, ale překládá se do výchozí dopravny zpožděného vlaku, zde do Olšinek.
  - text: >-
      Vedete vlak 17503 z Lipnova přes Olšinky a Vranětice. Ve Studené Lhotce máte podle TJŘ předjet vlak 87501,
      který začíná jízdu v Olšinkách. Oba jste zpožděni o hodinu; on vyjede před vámi a dojedete ho až ve
      Studené Lhotce. Co má následovat?
    key: c
    fact: Sled vlaků ani místo předjíždění se nemění.
    articles: [331, 329]
    because: >-
      Čl. 331: překládá se jen tehdy, když zpoždění změní sled vlaků. Zde dojde k předjíždění tam, kde je má TJŘ.
- id: s338-dokdy-rozkaz
  seats: [driver]
  tags: [practice_only]
  options:
    a: Před svolením vlaku 17503 k jízdě do Vranětic.
    b: Před svolením vlaku 87501 k odjezdu z Vranětic.
    c: Před svolením vlaku 17503 k odjezdu z Vranětic.
  cases:
  - text: >-
      Vlak 87501 stojí ve Vraněticích, vlak 17503 za ním v Olšinkách; oba budou pokračovat do Javorce. Vy vedete
      vlak 87501. Podle TJŘ se tu setkat nemáte, dnes vás ale vlak 17503 ve Vraněticích dostihne. Dokdy nejpozději
      o tom musíte dostat rozkaz?
    key: a
    fact: Budete mimořádně dostiženi.
    articles: [337]
    because: >-
      Čl. 337: o mimořádném dostižení musí oba strojvedoucí vědět dřív, než dostihující vlak dostane souhlas k
      jízdě do této dopravny.
  - text: >-
      Vlak 87501 stojí ve Vraněticích, vlak 17503 za ním v Olšinkách; oba budou pokračovat do Javorce. Vy vedete
      vlak 87501. Podle TJŘ vás má vlak 17503 ve Vraněticích dostihnout, dnes k tomu ale nedojde. Dokdy nejpozději
      o tom musíte dostat rozkaz?
    key: b
    fact: Ruší se dostižení vašeho vlaku.
    articles: [338]
    because: >-
      Čl. 338: vlak, který měl být dostižen, se o zrušení zpraví před souhlasem k jeho odjezdu z dopravny
      dostižení.
  - text: >-
      Vlak 17503 stojí v Olšinkách, vlak 87501 za ním v Lipnově; oba budou pokračovat přes Vranětice do Javorce.
      Vy vedete vlak 17503. Podle TJŘ vás má vlak 87501 ve Vraněticích dostihnout, dnes k tomu ale nedojde.
      Dokdy nejpozději o tom musíte dostat rozkaz?
    key: c
    fact: Ruší se dostižení vlaku 17503, který do Vranětic teprve pojede.
    articles: [338]
    because: >-
      Čl. 338: vlaku, který měl být dostižen, stačí zrušení oznámit před souhlasem k odjezdu z dopravny
      dostižení, i když do ní teprve jede.
- id: s339-rozkaz-o-dostizeni
  seats: [driver]
  options:
    a: Nechybí nic.
    b: Údaj o koleji.
    c: Pořadí vjezdů.
  cases:
  - text: >-
      S vlakem 17503 mimořádně dostihnete ve Vraněticích vlak 87501. V TJŘ tam máte 1. kolej, on 2. kolej, a tak
      to zůstane. Ohlašovací povinnost tam podle TJŘ máte oba. Současné vjezdy tam PND3 nezakazuje. Dispečer vám
      nadiktoval tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "Ve Vraněticích dostihnete vlak 87501."
    key: a
    fact: Koleje se nemění a současné vjezdy nejsou zakázány.
    articles: [339]
    because: >-
      Čl. 339: stačí věta o dostižení. O kolejích se zpravuje, jen když se kvůli němu mění.
  - text: >-
      S vlakem 17503 mimořádně dostihnete ve Vraněticích vlak 87501. V TJŘ tam máte 1. kolej, on také, dnes ale
      pojede na 2. kolej. Ohlašovací povinnost tam podle TJŘ máte oba. Současné vjezdy tam PND3 nezakazuje.
      Dispečer vám nadiktoval tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "Ve Vraněticích dostihnete vlak 87501."
    key: b
    fact: Dostiženému vlaku se mění vjezdová kolej.
    articles: [339, 347]
    because: >-
      Čl. 339: o změně vjezdových kolejí se zpravují oba vlaky, i ten, jehož kolej zůstává.
  - text: >-
      S vlakem 17503 mimořádně dostihnete ve Vraněticích vlak 87501. V TJŘ tam máte 1. kolej, on 2. kolej, a tak
      to zůstane. Ohlašovací povinnost tam podle TJŘ máte oba. Současné vjezdy tam PND3 zakazuje. Dispečer vám
      nadiktoval tento text. Co v něm podle D3 chybí?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 17503"
      lines:
      - "Ve Vraněticích dostihnete vlak 87501."
    key: c
    fact: V dopravně jsou současné vjezdy zakázány.
    articles: [393, 403, 339]
    because: >-
      Čl. 393: při zákazu současných vjezdů musí být určeno pořadí, a to i při dostižení. Dispečer je oznámí
      rozkazem (čl. 403).
