# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v581-kdo-povoli
  seats: [staff]
  options:
    a: Generální ředitel SŽDC.
    b: Příslušný náměstek generálního ředitele.
    c: Nikdo ze SŽDC.
  cases:
  - text: >-
      Oblastní ředitelství chce na jednokolejné trati s jednoduchými poměry na jeden měsíc drobnou odchylku od
      pravidla D3, které je jen vnitřní věcí SŽDC. Návrh má řádně zpracovaný a bezpečnost doloženou. Kdo mu to
      může povolit?
    key: a
    fact: Jde o výjimku z vnitřního pravidla.
    articles: [581]
    because: >-
      Čl. 581: výjimky povoluje generální ředitel, pokud dané ustanovení neříká něco jiného.
  - text: >-
      Oblastní ředitelství chce na jednokolejné trati s jednoduchými poměry natrvalo opustit řízení dopravy
      podle D1 a zavést službu podle D3. Návrh má řádně zpracovaný a bezpečnost doloženou. Kdo mu to může
      povolit?
    key: b
    fact: Jde o zavedení služby podle D3.
    articles: [2]
    because: >-
      Čl. 2: zavedení služby podle D3 povoluje příslušný náměstek generálního ředitele.
  - text: >-
      Oblastní ředitelství chce na jednokolejné trati s jednoduchými poměry na jeden měsíc drobnou odchylku od
      pravidla D3, které je převzato z dopravního řádu drah. Návrh má řádně zpracovaný a bezpečnost doloženou.
      Kdo mu to může povolit?
    key: c
    fact: Pravidlo vyplývá z právního předpisu.
    articles: [581, 1]
    because: >-
      Čl. 581: z toho, co plyne z obecně závazného právního předpisu, výjimku udělit nelze. Dopravní
      řád drah je vyhláška.
- id: v589-starsi-dokumenty
  options:
    a: Jen první.
    b: Jen druhý.
    c: Žádný z nich.
  cases:
  - text: >-
      Po 1. červenci 2013, kdy nabyl účinnosti nynější D3, leží na pracovišti dva dokumenty z roku 2011, které se
      týkají zjednodušeného řízení. První je Pokyn provozovatele dráhy k zajištění plynulé a bezpečné drážní
      dopravy, druhý výjimka udělená generálním ředitelem na dobu neurčitou a jmenovitě neodvolaná. Který z nich
      podle nového předpisu platí dál?
    key: a
    fact: První dokument je Pokyn provozovatele dráhy.
    articles: [589]
    because: >-
      Čl. 589: dřívější výjimky zanikly všechny. Zrušení se nedotklo jen Pokynů provozovatele dráhy.
  - text: >-
      Po 1. červenci 2013, kdy nabyl účinnosti nynější D3, leží na pracovišti dva dokumenty z roku 2011, které se
      týkají zjednodušeného řízení. První je výnos odboru řízení provozu o bezpečnosti při křižování, který novému
      D3 neodporuje, druhý Pokyn provozovatele dráhy k zajištění plynulé a bezpečné drážní dopravy. Který z nich
      podle nového předpisu platí dál?
    key: b
    fact: Druhý dokument je Pokyn provozovatele dráhy.
    articles: [589]
    because: >-
      Čl. 589: vztažné výnosy byly zrušeny, Pokyny provozovatele dráhy zůstaly.
  - text: >-
      Po 1. červenci 2013, kdy nabyl účinnosti nynější D3, leží na pracovišti dva dokumenty z roku 2011, které se
      týkají zjednodušeného řízení. První je výnos odboru řízení provozu o bezpečnosti při křižování, který novému
      D3 neodporuje, druhý výjimka udělená generálním ředitelem na dobu neurčitou a jmenovitě neodvolaná. Který z
      nich podle nového předpisu platí dál?
    key: c
    fact: Jde o výnos a o výjimku.
    articles: [589]
    because: >-
      Čl. 589: se starým předpisem skončily i vztažné výnosy a všechny výjimky, také ty bez časového
      omezení.
