# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d551-zavorar-se-nehlasi
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Svolení dám, ale jen s rozkazem k jízdě se zvýšenou opatrností.
    b: Svolení smím dát bez rozkazu.
    c: Svolení nedám, ani s rozkazem.
  cases:
  - text: >-
      Vlak 17503 žádá z Olšinek (km 5,2) do Vranětic (km 11,8), kde se ohlásí. Oddíl je volný. Nemůžete se
      dovolat do Vranětic ani jedinému závoráři, v km 8,3. Ve Vraněticích byl do 9.00 dovolen posun;
      strojvedoucí se naposledy ozval v 8.58 s jeho ukončením. Je 9.50. Jak rozhodnete?
    key: a
    fact: Závoráři na cestě vlaku nelze ohlásit předvídaný odjezd.
    articles: [551]
    because: >-
      Čl. 551: nelze-li závoráři ohlásit předvídaný odjezd, jede vlak s rozkazem ke zvýšené opatrnosti na jeho
      přejezdech.
  - text: >-
      Vlak 17503 žádá z Olšinek (km 5,2) do Vranětic (km 11,8), kde se ohlásí. Oddíl je volný. Nemůžete se
      dovolat do Vranětic ani jedinému závoráři, v km 3,8. Ve Vraněticích byl do 9.00 dovolen posun;
      strojvedoucí se naposledy ozval v 8.58 s jeho ukončením. Je 9.50. Jak rozhodnete?
    key: b
    fact: Závorářův přejezd už má vlak za sebou.
    articles: [551, 511]
    because: >-
      Čl. 551: rozkaz se týká jen přejezdů, přes které vlak pojede. Ukončení posunu je ohlášeno, jízdě nic
      nebrání.
  - text: >-
      Vlak 17503 žádá z Olšinek (km 5,2) do Vranětic (km 11,8), kde se ohlásí. Oddíl je volný. Nemůžete se
      dovolat do Vranětic ani jedinému závoráři, v km 8,3. Ve Vraněticích byl do 9.00 dovolen posun;
      strojvedoucí se naposledy ozval v 8.58, že už jen zamkne výhybku. Je 9.50. Jak rozhodnete?
    key: c
    fact: Chybí hlášení o ukončení posunu.
    articles: [511]
    because: >-
      Čl. 511: bez hlášení o ukončení posunu nelze vlak do dopravny pustit ani za nemožného dorozumění. Rozkaz
      to nenahradí.
- id: d552-co-smel-vypravci
  seats: [dispatcher]
  options:
    a: Směl obojí.
    b: Směl jen to první.
    c: Nesměl nic z toho.
  cases:
  - text: >-
      Hodinu se vám nikdo nemohl dovolat. Výpravčí přilehlé stanice Kamenný Brod měl spojení se všemi
      strojvedoucími i se sousedním Javorcem a oddíl byl volný. Teď vám hlásí dvě svá rozhodnutí: dovolil
      vlaku 17503 jízdu z Javorce k sobě a rozkazem k sobě přeložil jeho křižování z Javorce. Co z toho podle
      D3 směl?
    key: a
    fact: Přijal vlak z Javorce a přeložil křižování k sobě.
    articles: [552, 320]
    because: >-
      Čl. 552: výpravčí smí dát svolení k jízdě ze sousední dopravny do své stanice a smí tam i přeložit
      křižování (čl. 320).
  - text: >-
      Hodinu se vám nikdo nemohl dovolat. Výpravčí přilehlé stanice Kamenný Brod měl spojení se všemi
      strojvedoucími i se sousedním Javorcem a oddíl byl volný. Teď vám hlásí dvě svá rozhodnutí: dovolil
      vlaku 17503 jízdu z Javorce k sobě a po jeho příjezdu dovolil ve své stanici krátký posun za označník
      směrem k Javorci. Co z toho podle D3 směl?
    key: b
    fact: Přijal vlak z Javorce a dovolil posun za označník.
    articles: [552, 528]
    because: >-
      Čl. 552: svolení vlaku do své stanice dát smí. Posun za označník na trať D3 vyžaduje souhlas dispečera
      (čl. 528).
  - text: >-
      Hodinu se vám nikdo nemohl dovolat. Výpravčí přilehlé stanice Kamenný Brod měl spojení se všemi
      strojvedoucími i se sousedním Javorcem a oddíl byl volný. Teď vám hlásí dvě svá rozhodnutí: dovolil MUV
      jízdu z Javorce k sobě jako PMD a předtím jí dovolil v Javorci přejet na vedlejší kolej. Co z toho podle
      D3 směl?
    key: c
    fact: Dovolil PMD a posun v dopravně D3.
    articles: [541, 513, 552]
    because: >-
      Čl. 541: za nemožného dorozumění se PMD zahájit nesmí a v dopravně D3 se neposunuje (čl. 513). Čl. 552
      platí jen pro vlaky.
- id: d553-odjezd-bez-spojeni
  seats: [dispatcher]
  options:
    a: Smí odjet bez dalšího svolení.
    b: Smí odjet, když mu dá svolení výpravčí.
    c: Nesmí odjet, dokud se nedovolá mně.
  cases:
  - text: >-
      Vlak 87501 do přilehlé stanice Kamenný Brod dokončil manipulaci na nákladišti mezi Javorcem a Kamenným
      Brodem; trvala hodinu a část vozů stála na traťové koleji. Vaše poslední svolení znělo z Javorce do
      Kamenného Brodu. Teď s vámi nemá spojení, dovolá se však výpravčímu stanice, který mu svolení nabízí. Na
      trati nic jiného nejede. Co pro vlak platí?
    key: a
    fact: Vlak na nákladišti traťovou kolej neuvolnil.
    articles: [453, 263]
    because: >-
      Čl. 453: vlak, který traťovou kolej neuvolnil, pokračuje po manipulaci na původní svolení.
  - text: >-
      Vlak 87501 do přilehlé stanice Kamenný Brod dokončil manipulaci v Javorci, poslední dopravně před stanicí,
      a ukončení posunu vám ještě ohlásil. Vaše poslední svolení znělo ze Studené Lhotky do Javorce. Teď s vámi
      nemá spojení, dovolá se však výpravčímu stanice, který mu svolení nabízí. Na trati nic jiného nejede. Co
      pro vlak platí?
    key: b
    fact: Vlak stojí v dopravně D3 sousedící s přilehlou stanicí.
    articles: [552]
    because: >-
      Čl. 552: z dopravny D3 do sousední přilehlé stanice dá za nemožného dorozumění svolení výpravčí.
  - text: >-
      Vlak 87501 do přilehlé stanice Kamenný Brod dokončil manipulaci na nákladišti kilometr před stanicí, kde
      vám předtím ohlásil uvolnění traťové koleje. Vaše poslední svolení znělo z Javorce na nákladiště. Teď s
      vámi nemá spojení, dovolá se však výpravčímu stanice, který mu svolení nabízí. Na trati nic jiného nejede.
      Co pro vlak platí?
    key: c
    fact: Vlak na nákladišti traťovou kolej uvolnil.
    articles: [460, 553]
    because: >-
      Čl. 460: bez souhlasu dispečera vlak z nákladiště odjet nesmí. Výpravčí ho zastupuje jen při odjezdu z
      dopravny D3.
