# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v2-trat-a-rychlost
  options:
    a: Lze, a to i s rychlostí 80 km/h.
    b: Lze, ale jen se sníženou rychlostí.
    c: Nelze, ani se sníženou rychlostí.
  cases:
  - text: >-
      Posuzuje se jednokolejná trať s jednoduchými provozními poměry. Rychlost 80 km/h je na ní dovolena od roku
      1999, od té doby se nemodernizovala. Přejezdy jsou většinou jen s výstražnými kříži. Lze na ní bez výjimky
      řídit dopravu podle D3?
    key: a
    fact: Vyšší rychlost byla dovolena už před účinností předpisu.
    articles: [2]
    because: >-
      Čl. 2: kde se před účinností předpisu jezdilo rychleji než 60 km/h, smí rychlost zůstat, nejvýše
      90 km/h.
  - text: >-
      Posuzuje se jednokolejná trať s jednoduchými provozními poměry. Rychlost 80 km/h umožnila modernizace v roce
      2016, do té doby se jezdilo padesátkou. Přejezdy jsou všechny se světelným zařízením. Lze na ní bez výjimky
      řídit dopravu podle D3?
    key: b
    fact: Rychlost se zvýšila až za účinnosti předpisu.
    articles: [2]
    because: >-
      Čl. 2: mezí je 60 km/h. Vyšší rychlost lze jen ponechat z dřívějška, ne ji nově zavést.
  - text: >-
      Posuzuje se dvoukolejná trať s jednoduchými provozními poměry. Rychlost 80 km/h je na ní dovolena od roku 1999
      a jezdí tu tři páry vlaků denně. Přejezdy jsou všechny se světelným zařízením. Lze na ní bez výjimky řídit
      dopravu podle D3?
    key: c
    fact: Trať je dvoukolejná.
    articles: [2]
    because: >-
      Čl. 2: zjednodušené řízení je určeno jen pro jednokolejné tratě.
- id: v3-kde-je-to-uvedeno
  seats: [staff]
  options:
    a: V tabulkách traťových poměrů (TTP).
    b: V prováděcím nařízení (PND3).
    c: V předpisu SŽDC D1.
  cases:
  - text: >-
      Nový zaměstnanec se seznamuje s tratí Lipnov – Kamenný Brod, která je tratí D3. Potřebuje si
      ověřit, jakým způsobem se na ní organizuje drážní doprava. Ve kterém dokumentu to má podle D3
      být uvedeno?
    key: a
    fact: Hledá se způsob organizování dopravy.
    articles: [3]
    because: >-
      Čl. 3: způsob organizování drážní dopravy je údajem TTP.
  - text: >-
      Nový zaměstnanec se seznamuje s tratí Lipnov – Kamenný Brod, která je tratí D3. Potřebuje si
      ověřit, která ze stanic je pro ni stanicí dirigující. Ve kterém dokumentu to má podle D3 být
      uvedeno?
    key: b
    fact: Hledá se dirigující stanice.
    articles: [45]
    because: >-
      Čl. 45: jedinou dirigující stanici trati uvádí PND3.
  - text: >-
      Nový zaměstnanec se seznamuje s tratí Lipnov – Kamenný Brod, která je tratí D3. Potřebuje si ověřit, jak
      zní definice pojmu prostorový oddíl, který D3 používá. Ve kterém dokumentu to má podle D3 být uvedeno?
    key: c
    fact: Hledá se pojem, který D3 sám nevysvětluje.
    articles: [11]
    because: >-
      Čl. 11: D3 přebírá pojmy z D1 a vysvětluje jen ty, které přidává.
- id: v4-cim-je-vazan
  seats: [staff]
  options:
    a: Váže ho přímo, bez ohledu na smlouvu.
    b: Váže ho, a to až prostřednictvím smlouvy.
    c: Neváže ho přímo ani prostřednictvím smlouvy.
  cases:
  - text: >-
      Zaměstnanec SŽDC z jiného obvodu má jediný den jezdit po trati s měřicím vozidlem. Tato činnost
      ovlivňuje drážní dopravu na trati D3. Jeho pracovní smlouva se SŽDC se o předpisu D3 nezmiňuje.
      Váže ho předpis D3 podle svého ustanovení o závaznosti?
    key: a
    fact: Jde o vlastního zaměstnance SŽDC.
    articles: [4]
    because: >-
      Čl. 4: zaměstnance SŽDC, který na trati D3 provozuje drážní dopravu, váže předpis sám. Smlouva
      je třeba jen u cizích osob.
  - text: >-
      Dopravce s licencí a osvědčením má celý rok jezdit po trati s osobními vlaky. Tato činnost ovlivňuje
      drážní dopravu na trati D3. Jeho smlouva se SŽDC uvádí D3 mezi předpisy, které má dodržovat.
      Váže ho předpis D3 podle svého ustanovení o závaznosti?
    key: b
    fact: Jde o dopravce a smlouva mu D3 ukládá.
    articles: [4]
    because: >-
      Čl. 4: D3 je vnitřní předpis. Dopravce jím zavazuje teprve smlouva se SŽDC, licence sama ne.
  - text: >-
      Zhotovitel s odborně způsobilými lidmi má celý měsíc měnit na trati pražce. Tato činnost ovlivňuje
      drážní dopravu na trati D3. Jeho smlouva se SŽDC se o předpisu D3 nezmiňuje. Váže ho předpis
      D3 podle svého ustanovení o závaznosti?
    key: c
    fact: Jde o zhotovitele a smlouva o D3 mlčí.
    articles: [4]
    because: >-
      Čl. 4: cizí osobu váže D3, jen když ji k tomu zaváže smlouva. Proto to tam měl její zpracovatel
      napsat; tato smlouva je vadná.
- id: v4-zamestnanec-a-firma
  options:
    a: Jen pro firmu.
    b: Jen pro traťového dělníka.
    c: Pro firmu i pro traťového dělníka.
  cases:
  - text: >-
      U trati D3 čistí příkopy traťový dělník SŽDC a vedle něj cizí firma. Práce obou ovlivňuje provozování
      dráhy, na drážní dopravu ale vliv nemá. Firma pracuje pro SŽDC a ve smlouvě má D3 uveden jako
      závazný. Dělník dopravu neorganizuje ani neprovozuje. Pro koho je při této práci předpis D3
      závazný?
    key: a
    fact: Práce ovlivňuje dráhu, ne však dopravu.
    articles: [4]
    because: >-
      Čl. 4: u smluvní firmy stačí vliv na provozování dráhy. Zaměstnance SŽDC, který dráhu provozuje,
      váže D3, až když jeho práce ovlivňuje dopravu.
  - text: >-
      U trati D3 čistí příkopy traťový dělník SŽDC a vedle něj cizí firma. Práce obou ovlivňuje provozování dráhy i
      drážní dopravy. Firma má smlouvu s obcí a v ní má D3 uveden jako závazný; jinou neuzavřela. Dělník dopravu
      neorganizuje ani neprovozuje. Pro koho je při této práci předpis D3 závazný?
    key: b
    fact: Firma nemá smlouvu se SŽDC.
    articles: [4]
    because: >-
      Čl. 4: dělník ovlivňuje dopravu, a je tedy vázán. Cizí firmu může k D3 zavázat jen smluvní vztah
      se SŽDC.
  - text: >-
      U trati D3 čistí příkopy traťový dělník SŽDC a vedle něj cizí firma. Práce obou ovlivňuje provozování
      dráhy i drážní dopravy. Firma pracuje pro SŽDC a ve smlouvě má D3 uveden jako závazný. Dělník
      dopravu neorganizuje ani neprovozuje. Pro koho je při této práci předpis D3 závazný?
    key: c
    fact: Práce ovlivňuje dopravu a firmě ukládá D3 smlouva se SŽDC.
    articles: [4]
    because: >-
      Čl. 4: dělníka váže předpis přímo, protože ovlivňuje dopravu; firmu váže přes smlouvu.
- id: v4-ktera-smlouva
  seats: [staff]
  options:
    a: Jen ve smlouvě se živnostníkem.
    b: Jen ve smlouvě s dopravcem.
    c: V obou smlouvách.
  cases:
  - text: >-
      SŽDC chystá dvě smlouvy. Dopravce bude denně zajíždět po hlavní trati do přilehlé stanice trati
      D3, posunovat tam a vracet se. Živnostník bez zaměstnanců bude pro SŽDC jeden den čistit propustek
      na trati D3; ovlivní tím provozování dráhy, jízdy vlaků ne. Ve které z nich musí zpracovatel
      nařídit dodržování předpisu D3?
    key: a
    fact: Dopravce na trať D3 nevjede, živnostník na ní ovlivní provozování dráhy.
    articles: [4]
    because: >-
      Čl. 4: dopravce se zavazuje, jen když využívá dopravní cestu na trati D3. U prací stačí vliv
      na provozování dráhy, i když je dělá fyzická osoba.
  - text: >-
      SŽDC chystá dvě smlouvy. Dopravce bude mít na trati D3 jedinou jízdu, a to s najatým pilotem.
      Živnostník bez zaměstnanců bude pro SŽDC celý rok denně uklízet služební místnosti dopraven
      D3; na provozování dráhy ani dopravy to vliv mít nebude. Ve které z nich musí zpracovatel nařídit
      dodržování předpisu D3?
    key: b
    fact: Dopravce na trať D3 vjede, živnostník provoz neovlivní.
    articles: [4]
    because: >-
      Čl. 4: na počtu jízd dopravce nezáleží. Práce bez vlivu na provozování dráhy a dopravy důvodem
      k závazku není.
  - text: >-
      SŽDC chystá dvě smlouvy. Dopravce bude mít na trati D3 jedinou jízdu, a to s najatým pilotem.
      Živnostník bez zaměstnanců bude pro SŽDC jeden den čistit propustek na trati D3; ovlivní tím
      provozování dráhy, jízdy vlaků ne. Ve které z nich musí zpracovatel nařídit dodržování předpisu
      D3?
    key: c
    fact: Dopravce na trať D3 vjede a živnostník na ní ovlivní provozování dráhy.
    articles: [4]
    because: >-
      Čl. 4: zavázat se musí každý dopravce na trati D3 i každý, kdo tam prací pro SŽDC ovlivní provozování
      dráhy.
- id: v4-kdo-pochybil
  options:
    a: Jen zpracovatel smlouvy.
    b: Jen vedoucí prací.
    c: Zpracovatel smlouvy i vedoucí prací.
  cases:
  - text: >-
      Firma opravuje pro SŽDC kolej na trati D3 a ovlivňuje tím dopravu. Smlouva uvádí technické normy, ale D3 ani
      PND3 ne. Vedoucí prací, kterým je sám majitel firmy, má zkoušku z D3 a vědomě nedodrží postup podle
      prováděcího nařízení k D3 (PND3). Kdo nesplnil povinnost, kterou pro něj zakládá ustanovení o závaznosti D3?
    key: a
    fact: Smlouva o D3 mlčí a chyboval člověk z firmy.
    articles: [4]
    because: >-
      Čl. 4: zpracovatel měl dodržování D3 smlouvou nařídit. Bez toho toto ustanovení cizí firmu neváže.
  - text: >-
      Firma opravuje pro SŽDC kolej na trati D3 a ovlivňuje tím dopravu. Smlouva ukládá dodržovat technické normy a
      D3, o PND3 se nezmiňuje. Vedoucí prací, kterým je sám majitel firmy, má zkoušku z D3 a vědomě nedodrží postup
      podle prováděcího nařízení k D3 (PND3). Kdo nesplnil povinnost, kterou pro něj zakládá ustanovení o závaznosti
      D3?
    key: b
    fact: Smlouva D3 ukládá.
    articles: [4]
    because: >-
      Čl. 4: zpracovatel svou povinnost splnil. S předpisem jsou závazné i dokumenty k němu vydané,
      tedy také PND3.
  - text: >-
      Firma opravuje pro SŽDC kolej na trati D3 a ovlivňuje tím dopravu. Smlouva uvádí technické normy, ale D3 ani
      PND3 ne. Vedoucí prací, kterým je traťmistr SŽDC, má zkoušku z D3 a vědomě nedodrží postup podle prováděcího
      nařízení k D3 (PND3). Kdo nesplnil povinnost, kterou pro něj zakládá ustanovení o závaznosti D3?
    key: c
    fact: Smlouva o D3 mlčí a chyboval zaměstnanec SŽDC.
    articles: [4]
    because: >-
      Čl. 4: traťmistra váže D3 i s PND3 přímo. Zpracovatel navíc opomněl zavázat firmu.
- id: v5-co-lze-zmenit
  options:
    a: Jen první.
    b: Jen druhá.
    c: Obě.
  cases:
  - text: >-
      D3 tiskne kurzívou v uvozovkách pokyn „V Kasejovicích pojedete na kolej obsazenou vozidly“ a
      tučně název návěsti Souhlas k posunu. Ve službě zazní dvě obměny. První: „Ve Studené Lhotce
      pojedete na kolej obsazenou vozidly“. Druhá: „Vyčkejte návěsti Svolení k posunu“. Která je přípustná?
    key: a
    fact: Mění se název dopravny s předložkou a slovo v názvu návěsti.
    articles: [5]
    because: >-
      Čl. 5: název dopravny se mění i s předložkou. Název návěsti se smí jen skloňovat.
  - text: >-
      D3 tiskne kurzívou v uvozovkách pokyn „V Kasejovicích pojedete na kolej obsazenou vozidly“ a
      tučně název návěsti Souhlas k posunu. Ve službě zazní dvě obměny. První: „V Javorci vjedete
      na kolej obsazenou vozidly“. Druhá: „Vyčkejte Souhlasu k posunu“. Která je přípustná?
    key: b
    fact: Mění se sloveso pokynu a pád názvu návěsti.
    articles: [5]
    because: >-
      Čl. 5: sloveso mezi měnitelné údaje nepatří, i když smysl zůstal. Skloňovat název návěsti dovoleno
      je.
  - text: >-
      D3 tiskne kurzívou v uvozovkách pokyn „V Kasejovicích pojedete na kolej obsazenou vozidly“ a
      tučně název návěsti Souhlas k posunu. Ve službě zazní dvě obměny. První: „Ve Studené Lhotce
      pojedete na kolej obsazenou vozidly“. Druhá: „Vyčkejte Souhlasu k posunu“. Která je přípustná?
    key: c
    fact: Mění se jen název dopravny s předložkou a pád názvu návěsti.
    articles: [5]
    because: >-
      Čl. 5: obě změny předpis připouští: název dopravny s předložkou i skloňování názvu návěsti.
