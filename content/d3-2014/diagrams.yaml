# Each is the file diagrams/NAME.svg, shown in the sections of its topics.
diagrams:
- name: dopravna
  caption: "Dopravna D3 se dvěma kolejemi. Význam tabulky a námezníku stanoví předpis D1; značky jsou jen schematické."
  alternative: "Na obou koncích dopravny stojí lichoběžníková tabulka. Za ní následuje záhlaví, zhlaví s výhybkou a dvě dopravní koleje. Mezi kolejemi je u každé výhybky námezník."
  topics: [11, 261, 360]
- name: oddily-a-svoleni
  caption: "Svolení, jízda, hlášení: tak se vlak posouvá z oddílu do oddílu."
  alternative: "Vlak 17501 stojí v Olšinkách a dostane svolení do Vranětic. Během jízdy do jeho oddílu nesmí jiný vlak. Ve Vraněticích ohlásí příjezd, tím je oddíl pro dispečera volný, a na další jízdu potřebuje nové svolení."
  topics: [19, 241, 260, 263]
- name: krizovani
  caption: "Křižování v dopravně, kde jsou současné vjezdy dovoleny."
  alternative: "Vlak 17501 čeká na první koleji, dokud protijedoucí 17502 nevjede celý na druhou. Až po hlášení jeho příjezdu může 17501 dostat svolení do oddílu, ze kterého 17502 přijel."
  topics: [267, 304, 305]
- name: vlak-prvni-a-druhy
  caption: "Vlak první a vlak druhý v dopravně, kde jsou současné vjezdy zakázány."
  alternative: "Vlak první vjede na svou kolej, vlak druhý zastaví před lichoběžníkovou tabulkou. Strojvedoucí prvního mu připraví a zajistí cestu na volnou kolej a teprve pak mu dá pokyn k vjezdu."
  topics: [16, 17, 393, 394, 396]
- name: samovratne-vyhybky
  caption: "Samovratné výhybky vedou každý směr na jinou kolej, aniž je kdo přestavuje."
  alternative: "Lichý vlak vjíždí proti hrotu na první kolej, sudý z druhé strany na druhou. Při odjezdu každý projede po hrotu výhybku postavenou pro opačný směr a ta se za ním sama vrátí."
  topics: [22, 363, 379, 380]
- name: dlouhy-vlak
  caption: "Co strojvedoucí dlouhého vlaku ohlásí, závisí na tom, kde zůstal konec vlaku."
  alternative: "Tři případy. Konec uvolnil zadní námezník: běžné hlášení příjezdu. Konec je mezi tabulkou a námezníkem: hlášení příjezdu s dodatkem o obsazeném zhlaví. Konec je ještě před tabulkou: hlásí se jen obsazení oddílu."
  topics: [18, 475, 476, 477]
- name: hranice-posunu
  caption: "Kam až smí posunový díl."
  alternative: "Při běžném svolení smí díl přesahovat za lichoběžníkovou tabulku, ale nesmí ji minout celý. Je-li posun rozkazem omezen na obvod dopravny, smí nejdále do úrovně tabulky."
  topics: [502, 503, 504, 529]
- name: stitky-klicu
  caption: "Kruhové štítky hlavních klíčů v soupravách."
  alternative: "Na líci kruhového štítku je římské číslo klíče, na rubu velké písmeno soupravy. Soupravy A a B v příkladu mají každá klíče I, II a III."
  topics: [112]
- name: priloha-1
  caption: "Rozkaz PvD3, jak jej podle diktátu sepsal strojvedoucí. Údaje jsou smyšlené, nepoužité části zkrácené."
  alternative: "Rozkaz pro vlak 17501 má vyplněnou část 3: křižování s vlakem 17502 v Javorci, vlastní kolej jedna, vlak první, druhý vlak na kolej dvě. Ostatních deset částí je šikmo škrtnuto. Dole je místo sepsání, datum, číslo dispečerova rozkazu, čas konce hovoru, podpis strojvedoucího a příjmení dispečera."
  topics: [p1, 180, 316]
- name: priloha-2
  caption: "Dvě podoby Zmocnění se smyšlenými údaji."
  alternative: "Obě uvádějí trať, jméno, funkci, organizační složku, číslo služebního průkazu, den vystavení a podpis zkoušejícího. Zmocnění bez oprávnění převzít hlavní klíče má červený pruh z levého dolního do pravého horního rohu."
  topics: [p2, 43]
- name: priloha-3
  caption: "Čtyři smyšlené hovory v Telefonním zápisníku D3. Strana je tu rozdělena na dvě poloviny."
  alternative: "Každý hovor má svůj řádek s časem, místem, číslem vlaku, podpisem a jménem dispečera; datum je jen u prvního. Příjezd v 9.25 je ve sloupci 5, posun povolený do 9.45 ve sloupci 6, jeho konec v 9.40 ve sloupci 7 a svolení k odjezdu v 9.46 do Olšinek ve sloupcích 8 a 9."
  topics: [p3, 220]
- name: priloha-4
  caption: "Dvě smyšlená vydání a vrácení souprav hlavních klíčů."
  alternative: "Strojvedoucí Novák převzal soupravu A pro vlak 17501 a vrátil ji od vlaku 17504. Traťmistr Král převzal soupravu B; místo čísla vlaku má zapsanou funkci a u podpisu čas vydání 10.15."
  topics: [p4, 117]
- name: d1-dalsi-kolej
  caption: "První případ výkladu. Schéma je naše, podle textu; původní obrázky nemáme."
  alternative: "Vlak minul cestové návěstidlo i zhlaví a jeho čelo stojí na další dopravní koleji. Lze jej vypravit návěstí hlavního návěstidla této koleje."
  topics: [vyklad-d1-2963]
- name: d1-stejna-kolej-nebo-zhlavi
  caption: "Druhý případ výkladu ve dvou polohách. Schéma je naše, podle textu."
  alternative: "Čelo vlaku stojí za cestovým návěstidlem, ale ještě na koleji, pro kterou toto návěstidlo platí, nebo na zhlaví. Výprava návěstí hlavního návěstidla není možná."
  topics: [vyklad-d1-2963]
