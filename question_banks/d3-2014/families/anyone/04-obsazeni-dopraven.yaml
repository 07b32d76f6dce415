# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v74-posily-na-trati
  seats: [staff]
  options:
    a: Obě opatření.
    b: Jen jedno z nich.
    c: Žádné z nich.
  cases:
  - text: >-
      Na trati D3 se v létě čeká silný provoz. Schvalovatel PND3 stanoví, že v dopravně D3 Olšinky
      bude sloužit výhybkář. A stanoví také, že na stanovišti v km 14 bude závorář. Oba zaměstnanci
      mají potřebné zkoušky. Která z těchto opatření jsou v souladu s D3?
    key: a
    fact: Výhybkáře i závoráře určil schvalovatel PND3.
    articles: [74]
    because: >-
      Čl. 74: dopravnu D3 i stanoviště lze obsadit dopravním zaměstnancem, stanoví-li to schvalovatel
      PND3.
  - text: >-
      Na trati D3 se v létě čeká silný provoz. Schvalovatel PND3 stanoví, že v dopravně D3 Olšinky
      bude sloužit výhybkář. A stanoví také, že v dopravně D3 Javorec bude výpravčí. Oba zaměstnanci
      mají potřebné zkoušky. Která z těchto opatření jsou v souladu s D3?
    key: b
    fact: Jedním z určených zaměstnanců je výpravčí.
    articles: [74]
    because: >-
      Čl. 74: výhybkáře schvalovatel určit smí. Výpravčí v dopravně D3 sloužit nesmí vůbec.
  - text: >-
      Na trati D3 se v létě čeká silný provoz. Dirigující dispečer sám rozhodne, že v dopravně D3
      Olšinky bude sloužit výhybkář. A schvalovatel PND3 stanoví, že v dopravně D3 Javorec bude výpravčí.
      Oba zaměstnanci mají potřebné zkoušky. Která z těchto opatření jsou v souladu s D3?
    key: c
    fact: Výhybkáře určil dispečer a druhým zaměstnancem je výpravčí.
    articles: [74]
    because: >-
      Čl. 74: o obsazení rozhoduje schvalovatel PND3, ne dispečer. Výpravčího do dopravny D3 nesmí
      určit ani on.
- id: v75-kde-je-postup
  options:
    a: V obsluhovacím řádu odbočky; v PND3 být nemusí.
    b: V PND3; v obsluhovacím řádu odbočky být nemusí.
    c: V PND3 i v obsluhovacím řádu odbočky.
  cases:
  - text: >-
      Na odbočce, kde začíná trať D3, slouží výhybkář se způsobilostí strážníka oddílu. Její zařízení
      je závislé na staničním a kousek za ní je na trati D3 přejezd. Kde musí být podle D3 uvedeno,
      v jakém rozsahu má výhybkář znát předpis D3?
    key: a
    fact: Jde o rozsah znalosti předpisu.
    articles: [75]
    because: >-
      Čl. 75: rozsah znalosti D3 pro zaměstnance odbočky patří do jejího obsluhovacího řádu.
  - text: >-
      Na odbočce, kde začíná trať D3, slouží výhybkář se způsobilostí strážníka oddílu. Její zařízení
      je závislé na staničním a kousek za ní je na trati D3 přejezd. Kde musí být podle D3 uvedeno,
      kdo a jak kontroluje činnost zařízení tohoto přejezdu?
    key: b
    fact: Jde o kontrolu přejezdového zařízení.
    articles: [86]
    because: >-
      Čl. 86: obsluhu a kontrolu PZZ stanoví PND3.
  - text: >-
      Na odbočce, kde začíná trať D3, slouží výhybkář se způsobilostí strážníka oddílu. Její zařízení
      je závislé na staničním a kousek za ní je na trati D3 přejezd. Kde musí být podle D3 uvedeno,
      komu a jak výhybkář hlásí, že vlak z trati D3 přijel?
    key: c
    fact: Jde o hlášení příjezdu vlaku.
    articles: [75]
    because: >-
      Čl. 75: způsob hlášení příjezdů musí být v obou dokumentech.
- id: v75-kdo-na-odbocce
  options:
    a: Výpravčí tam být nemusí; slouží tam výhybkář se způsobilostí strážníka oddílu.
    b: Musí tam být výpravčí a jedná jako výpravčí přilehlé stanice.
    c: Musí tam být výpravčí, ale jako výpravčí přilehlé stanice nejedná.
  cases:
  - text: >-
      Z odbočky vychází trať D3 a denně tudy projede šedesát vlaků. Zabezpečovací zařízení odbočky
      je mechanické, závislé na zařízení stanice. Dopravu na trati D3 diriguje zaměstnanec ve vzdáleném
      Lipnově. Co platí pro obsazení odbočky?
    key: a
    fact: Zařízení odbočky je závislé na staničním.
    articles: [75]
    because: >-
      Čl. 75: při závislosti na staničním zařízení se počítá s výhybkářem, který je i strážníkem oddílu.
      Hustota provozu nerozhoduje.
  - text: >-
      Z odbočky vychází trať D3 a denně tudy projede osm vlaků. Zabezpečovací zařízení odbočky je
      elektronické, samostatné, ovládané na místě. Dopravu na trati D3 diriguje zaměstnanec ve vzdáleném
      Lipnově. Co platí pro obsazení odbočky?
    key: b
    fact: Zařízení je nezávislé a odbočka není dirigující stanicí.
    articles: [75]
    because: >-
      Čl. 75: bez závislosti na staničním zařízení patří na odbočku výpravčí a vůči trati D3 má úkoly
      výpravčího přilehlé stanice.
  - text: >-
      Z odbočky vychází trať D3 a denně tudy projede osm vlaků. Zabezpečovací zařízení odbočky je
      elektronické, samostatné, ovládané na místě. Dopravu na trati D3 diriguje ten, kdo toto zařízení
      obsluhuje. Co platí pro obsazení odbočky?
    key: c
    fact: Odbočka je sama dirigující stanicí.
    articles: [75]
    because: >-
      Čl. 75: výpravčí tu být musí. Povinnosti výpravčího přilehlé stanice ale nemá, je-li odbočka
      dirigující stanicí.
