# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v562-co-se-kryje
  seats: [ozov]
  options:
    a: Jen dopravní kolej v Olšinkách.
    b: Jen traťová kolej.
    c: Ani dopravní, ani traťová kolej.
  cases:
  - text: >-
      Jako OZOV zahajujete výluku. V dopravně D3 Olšinky je vyloučena 2. dopravní kolej, po 1. koleji
      se jezdí. Výhybky jsou uzamčeny v odvratné poloze svými stálými zámky na hlavní klíče. Zároveň
      je vyloučena celá traťová kolej do Vranětic. Co se musí krýt?
    key: a
    fact: Zámky jsou na běžné klíče a traťová kolej je vyloučena celá.
    articles: [562, 563]
    because: >-
      Čl. 562: dopravní kolej se kryje jako ve stanici, protože není uzamčena zámky cizího typu. Celá
      vyloučená traťová kolej se v dopravně nekryje.
  - text: >-
      Jako OZOV zahajujete výluku. V dopravně D3 Olšinky je vyloučena 2. dopravní kolej, po 1. koleji
      se jezdí. Výhybky jsou uzamčeny v odvratné poloze zámky s typem klíče, jaký se na trati nepoužívá.
      Zároveň je vyloučena traťová kolej do Vranětic, a to od km 8,0. Co se musí krýt?
    key: b
    fact: Zámky jsou cizího typu a traťová kolej je vyloučena zčásti.
    articles: [562, 563]
    because: >-
      Čl. 562: začátek vyloučené části na širé trati se kryje. Dopravní kolej zajištěnou podle čl.
      563 krýt netřeba.
  - text: >-
      Jako OZOV zahajujete výluku. V dopravně D3 Olšinky je vyloučena 2. dopravní kolej, po 1. koleji
      se jezdí. Výhybky jsou uzamčeny v odvratné poloze zámky s typem klíče, jaký se na trati nepoužívá.
      Zároveň je vyloučena celá traťová kolej do Vranětic. Co se musí krýt?
    key: c
    fact: Zámky jsou cizího typu a traťová kolej je vyloučena celá.
    articles: [563, 562]
    because: >-
      Čl. 563: takto uzamčená dopravní kolej se nekryje a vyloučená traťová kolej se podle čl. 562
      v dopravnách D3 nekryje také.
- id: v563-ktere-klice
  seats: [maintainer, ozov]
  options:
    a: Náhradní klíče.
    b: Klíče typu, který se na této trati nepoužívá.
    c: Klíče ze soupravy hlavních klíčů.
  cases:
  - text: >-
      V dopravně D3 Javorec pracujete se svolením dispečera na výhybce č. 1, uzamčené v základní poloze
      na 1. kolej. Tato kolej bude vyloučena a vlaky pojedou přímo na 2. kolej. Potřebujete výhybku
      uvolnit, aby šla přestavit. Které klíče jsou k tomu podle D3 určeny?
    key: a
    fact: Výhybka se kvůli výluce přestavuje do odvratné polohy.
    articles: [563]
    because: >-
      Čl. 563: k přestavení do odvratné polohy se berou náhradní klíče.
  - text: >-
      V dopravně D3 Javorec pracujete se svolením dispečera na výhybce č. 1, uzamčené v základní poloze
      na 1. kolej. Tato kolej bude vyloučena a vlaky pojedou přímo na 2. kolej. Po přestavení potřebujete
      výhybku zajistit. Které klíče jsou k tomu podle D3 určeny?
    key: b
    fact: Výhybka se kvůli výluce zamyká v odvratné poloze.
    articles: [563]
    because: >-
      Čl. 563: v odvratné poloze se zamyká zámkem, jehož typ klíče se na trati nevyskytuje.
  - text: >-
      V dopravně D3 Javorec pracujete se svolením dispečera na výhybce č. 1, uzamčené v základní poloze
      na 1. kolej. Ve vlakové přestávce ji prohlížíte. Potřebujete výhybku uvolnit, aby šla přestavit,
      a pak ji vrátit. Které klíče jsou k tomu podle D3 určeny?
    key: c
    fact: Jde o běžnou prohlídku bez výluky.
    articles: [116, 121]
    because: >-
      Čl. 116: pro údržbu a prohlídky se vydává souprava hlavních klíčů; použít ji lze podle čl. 121
      se svolením dispečera.
- id: v564-kdo-pri-vyluce
  seats: [ozov]
  options:
    a: Obojí mně.
    b: Obojí dirigujícímu dispečerovi.
    c: Jedno mně, druhé dirigujícímu dispečerovi.
  cases:
  - text: >-
      Jste OZOV při výluce traťové koleje na trati D3 a jste přímo na místě; dirigující dispečer sedí
      o dvacet kilometrů dál. Je třeba po skončení prací oznámit, že kolej je volná, a sdělit, jaké
      snížení rychlosti si její stav žádá. Komu to D3 ukládá?
    key: a
    fact: Jde o oznámení volnosti a omezení jízdy.
    articles: [568]
    because: >-
      Čl. 568: volnost, provozuschopnost i případná omezení oznamuje dispečerovi OZOV.
  - text: >-
      Jste OZOV při výluce traťové koleje na trati D3 a jste přímo na místě; dirigující dispečer sedí
      o dvacet kilometrů dál. Je třeba před pracemi zjistit, že na koleji není vlak ani PMD, a po
      nich výluku ukončit. Komu to D3 ukládá?
    key: b
    fact: Jde o zjištění před výlukou a o její ukončení.
    articles: [564, 568]
    because: >-
      Čl. 564: zda kolej není obsazena, zjišťuje dispečer. Podle čl. 568 také výluku ukončuje on.
  - text: >-
      Jste OZOV při výluce traťové koleje na trati D3 a jste přímo na místě; dirigující dispečer sedí
      o dvacet kilometrů dál. Je třeba před pracemi zjistit, že na koleji není vlak ani PMD, a po
      nich oznámit, že kolej je volná. Komu to D3 ukládá?
    key: c
    fact: Jde o zjištění před výlukou a o oznámení volnosti po ní.
    articles: [564, 568]
    because: >-
      Čl. 564: před výlukou zjišťuje obsazení koleje dispečer; po ní oznamuje volnost podle čl. 568
      OZOV.
- id: v566-jizda-za-vyluky
  seats: [ozov]
  options:
    a: Svolení k posunu v dopravně D3, bez omezení na její obvod.
    b: Písemný rozkaz, který určí čas a místo ukončení jízdy.
    c: Svolení k posunu, vždy omezené směrem k Vraněticím na obvod dopravny.
  cases:
  - text: >-
      Řídíte sled při výluce traťové koleje Olšinky – Vranětice; kolej Olšinky – Lipnov vyloučena
      není. V dopravně D3 Olšinky stojí pracovní stroj, který má odjet jako PMD šest kilometrů směrem
      k Vraněticím a tam pracovat. Co k tomu musí dát dirigující dispečer?
    key: a
    fact: PMD odjíždí na vyloučenou kolej.
    articles: [566]
    because: >-
      Čl. 566: k odjezdu PMD na vyloučenou kolej si zaměstnanec pro řízení sledu vyžádá svolení k
      posunu v dopravně. Omezení na obvod se týká jen ostatního posunu.
  - text: >-
      Řídíte sled při výluce traťové koleje Olšinky – Vranětice; kolej Olšinky – Lipnov vyloučena
      není. V dopravně D3 Olšinky stojí pracovní stroj, který má odjet jako PMD jeden kilometr směrem
      k Lipnovu a vrátit se. Co k tomu musí dát dirigující dispečer?
    key: b
    fact: PMD odjíždí na kolej, která vyloučena není.
    articles: [535]
    because: >-
      Čl. 535: na provozovanou kolej se PMD dovoluje písemným rozkazem s časy a místem ukončení.
  - text: >-
      Řídíte sled při výluce traťové koleje Olšinky – Vranětice; kolej Olšinky – Lipnov vyloučena
      není. V dopravně D3 Olšinky stojí pracovní stroj, který má objet své vozy přes vranětické zhlaví
      a zůstat v Olšinkách. Co k tomu musí dát dirigující dispečer?
    key: c
    fact: Jde o ostatní posun vedle vyloučené koleje.
    articles: [566]
    because: >-
      Čl. 566: ostatní posun musí dispečer směrem k vyloučené traťové koleji pokaždé omezit na obvod
      dopravny.
- id: v568-jak-oznamit-konec
  seats: [ozov]
  options:
    a: Jen první.
    b: Jen druhý.
    c: Oba.
  cases:
  - text: >-
      Jako OZOV máte dirigujícímu dispečerovi oznámit volnost a provozuschopnost koleje po výluce.
      Žádný odchylný způsob povolen není. První možnost je poslat mu po dělníkovi písemnou zprávu.
      Druhá je zavolat nenahrávanou linkou z dopravny D3 a hovor tam zapsat do zápisníku. Který způsob
      D3 připouští?
    key: a
    fact: Nabízí se posel a nenahrávaný hovor se zápisem v dopravně D3.
    articles: [568]
    because: >-
      Čl. 568: písemná zpráva poslem stačí. U nenahrávaného hovoru musí být zápis u výpravčího přilehlé
      stanice, ne v dopravně D3.
  - text: >-
      Jako OZOV máte dirigujícímu dispečerovi oznámit volnost a provozuschopnost koleje po výluce.
      Žádný odchylný způsob povolen není. První možnost je zavolat nenahrávanou linkou z dopravny
      D3 a hovor tam zapsat do zápisníku. Druhá je zavolat mobilem z trati na nahrávanou linku a nic
      nepsat. Který způsob D3 připouští?
    key: b
    fact: Nabízí se nenahrávaný hovor z dopravny D3 a nahrávaný hovor.
    articles: [568]
    because: >-
      Čl. 568: nahrávaný hovor stačí sám. Zápis v dopravně D3 nahrávku nenahradí.
  - text: >-
      Jako OZOV máte dirigujícímu dispečerovi oznámit volnost a provozuschopnost koleje po výluce.
      Žádný odchylný způsob povolen není. První možnost je poslat mu po dělníkovi písemnou zprávu.
      Druhá je zavolat nenahrávanou linkou z přilehlé stanice a hovor zapsat do zápisníku výpravčího.
      Který způsob D3 připouští?
    key: c
    fact: Nabízí se posel a nenahrávaný hovor se zápisem v přilehlé stanici.
    articles: [568]
    because: >-
      Čl. 568: přípustná je písemná zpráva poslem i hovor zapsaný u výpravčího přilehlé stanice.
