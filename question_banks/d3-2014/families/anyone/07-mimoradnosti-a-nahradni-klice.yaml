# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v139-komu-ohlasit
  options:
    a: Dirigujícímu dispečerovi a strojvedoucímu.
    b: Dirigujícímu dispečerovi a výpravčímu přilehlé stanice.
    c: Stačí dirigujícímu dispečerovi.
  cases:
  - text: >-
      Zaměstnanec prochází dopravnou D3 Olšinky, 23 km od přilehlé stanice. Stojí v ní PMD, který
      bude pokračovat po hlavní koleji. Zjistí, že je poškozená výkolejka na manipulační koleji. Komu
      to musí podle D3 sám ohlásit?
    key: a
    fact: Je poškozena výkolejka a v dopravně je PMD.
    articles: [139]
    because: >-
      Čl. 139: poškození výkolejky se hlásí dispečerovi a také strojvedoucímu vlaku nebo PMD, který
      v dopravně je.
  - text: >-
      Zaměstnanec prochází dopravnou D3 Olšinky, 23 km od přilehlé stanice. Žádné vozidlo v ní není,
      nejbližší vlak pojede od dirigující stanice. Zjistí, že za dopravnou je vybočená, nesjízdná
      kolej, a hned ji kryje. Komu to musí podle D3 sám ohlásit?
    key: b
    fact: Kolej je nesjízdná.
    articles: [570]
    because: >-
      Čl. 570: nesjízdné místo se hlásí dispečerovi i výpravčímu přilehlé stanice, bez ohledu na vzdálenost.
  - text: >-
      Zaměstnanec prochází dopravnou D3 Olšinky, 23 km od přilehlé stanice. Stojí v ní vlak, který
      bude pokračovat k přilehlé stanici. Zjistí, že nefunguje telefon ve služební místnosti. Komu
      to musí podle D3 sám ohlásit?
    key: c
    fact: Jde o poruchu telekomunikačního zařízení.
    articles: [59]
    because: >-
      Čl. 59: poruchu telefonu hlásí ten, kdo ji zjistil, dirigujícímu dispečerovi; nikoho dalšího
      článek nejmenuje.
- id: v139-ci-je-to-ukol
  seats: [staff]
  options:
    a: Zaměstnanci, který závady našel.
    b: Strojvedoucímu.
    c: Dirigujícímu dispečerovi.
  cases:
  - text: >-
      Zaměstnanec SŽDC, který nemá zkoušky pro výhybky, najde v dopravně D3 rozříznutou výhybku a
      hluchý telefon. Obojí ohlásí mobilem dirigujícímu dispečerovi. V dopravně stojí vlak s rádiovým
      spojením. Komu D3 ukládá postarat se, aby o výhybce věděli i na hnacím vozidle tohoto vlaku?
    key: a
    fact: Jde o vyrozumění vlaku v dopravně.
    articles: [139]
    because: >-
      Čl. 139: kdo rozříznutí zjistí, ohlásí je sám i strojvedoucímu vlaku, který v dopravně je.
  - text: >-
      Zaměstnanec SŽDC, který nemá zkoušky pro výhybky, najde v dopravně D3 rozříznutou výhybku a
      hluchý telefon. Obojí ohlásí mobilem dirigujícímu dispečerovi. V dopravně stojí vlak s rádiovým
      spojením. Komu D3 ukládá zjistit, zda na výhybce nejsou zjevné změny a zda závěr zaklesává?
    key: b
    fact: Jde o prohlídku výhybky.
    articles: [139]
    because: >-
      Čl. 139: rozříznutou výhybku prohlíží strojvedoucí.
  - text: >-
      Zaměstnanec SŽDC, který nemá zkoušky pro výhybky, najde v dopravně D3 rozříznutou výhybku a
      hluchý telefon. Obojí ohlásí mobilem dirigujícímu dispečerovi. V dopravně stojí vlak s rádiovým
      spojením. Komu D3 ukládá zapsat vadný telefon této dopravny do Záznamníku poruch?
    key: c
    fact: Jde o zápis poruchy.
    articles: [59]
    because: >-
      Čl. 59: zaměstnanec poruchu hlásí, do Záznamníku poruch ji zapisuje dirigující dispečer.
- id: v147-kde-se-zastavuje
  seats: [staff]
  options:
    a: V Olšinkách i v Javorci.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: >-
      V Olšinkách se ztratil hlavní klíč, kterým šlo odemknout výhybku č. 1 v Olšinkách a v Javorci.
      Nenašel se. Údržba přezkoušela zámky v obou dopravnách a do soupravy dodala nový, řádně označený
      klíč téhož typu. Kde musí dispečer vlakům dál nařizovat zastavení před touto výhybkou?
    key: a
    fact: Klíč byl nahrazen klíčem stejného typu.
    articles: [147]
    because: >-
      Čl. 147: opatření končí až nálezem klíče nebo náhradou jiným typem. Do té doby platí pro každou
      výhybku, kterou klíč odemyká.
  - text: >-
      V Olšinkách se ztratil hlavní klíč, kterým šlo odemknout výhybku č. 1 v Olšinkách a v Javorci.
      Nenašel se. Údržba přezkoušela zámky v obou dopravnách a olšinecký vyměnila za zámek s klíčem
      jiného typu. Kde musí dispečer vlakům dál nařizovat zastavení před touto výhybkou?
    key: b
    fact: Ztraceným klíčem lze odemknout už jen výhybku v Javorci.
    articles: [147]
    because: >-
      Čl. 147: zastavuje se před výhybkou, kterou ztracený klíč odemkne, ne tam, kde se ztratil.
  - text: >-
      V Olšinkách se ztratil hlavní klíč, kterým šlo odemknout výhybku č. 1 v Olšinkách a v Javorci.
      Po třech dnech ho přinesl neznámý houbař a nález byl ohlášen. Zámky údržba nepřezkoušela ani
      nevyměnila. Kde musí dispečer vlakům dál nařizovat zastavení před touto výhybkou?
    key: c
    fact: Ztracený klíč se našel.
    articles: [147]
    because: >-
      Čl. 147: nálezem klíče povinnost zpravovat vlaky končí; výměnu zámků článek nežádá.
