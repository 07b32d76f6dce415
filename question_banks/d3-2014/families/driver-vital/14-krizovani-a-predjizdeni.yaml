# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s336-co-pisemne
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Stojíte s nákladním vlakem a mluvíte s dispečerem. V Olšinkách vám sděluje, že vlak, který vás tu měl
      podle TJŘ dostihnout, dnes přijede až po vašem odjezdu. V Javorci vám zakazuje odjezd, o který žádáte, protože
      v oddílu před vámi uvázl předchozí vlak. Kde vám to musí dát písemným rozkazem?
    key: a
    fact: V Olšinkách se ruší dostižení, v Javorci se zakazuje odjezd.
    articles:
    - 336
    - 265
    because: 'Čl. 336: i zrušené dostižení se oznamuje písemným rozkazem. Čl. 265: odjezd se zakazuje jen slovy
      „Nikoliv čekejte“ a sdělením důvodu.'
  - text: Stojíte s nákladním vlakem a mluvíte s dispečerem. V Olšinkách vám dovoluje posun, při kterém lokomotiva
      a polovina vozů vyjedou za lichoběžníkovou tabulku. V Javorci vám sděluje, že vlak, který vás tu měl podle
      TJŘ dostihnout, dnes přijede až po vašem odjezdu. Kde vám to musí dát písemným rozkazem?
    key: b
    fact: V Olšinkách se dovoluje posun čelem za tabulku, v Javorci se ruší dostižení.
    articles:
    - 336
    - 502
    because: 'Čl. 336: i zrušené dostižení se oznamuje písemným rozkazem. Čl. 502: čelem za tabulku se smí posunovat
      na běžné svolení k posunu.'
  - text: Stojíte s nákladním vlakem a mluvíte s dispečerem. V Olšinkách vám zakazuje odjezd, o který žádáte, protože
      v oddílu před vámi uvázl předchozí vlak. V Javorci vám dovoluje posun, při kterém lokomotiva a polovina vozů
      vyjedou za lichoběžníkovou tabulku. Kde vám to musí dát písemným rozkazem?
    key: c
    fact: V Olšinkách se zakazuje odjezd, v Javorci se dovoluje posun čelem za tabulku.
    articles:
    - 265
    - 502
    because: 'Čl. 265: odjezd se zakazuje jen slovy „Nikoliv čekejte“ a sdělením důvodu. Čl. 502: čelem za tabulku
      se smí posunovat na běžné svolení k posunu.'
- id: s319-kdy-rozkaz-o-krizovani
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: Podle TJŘ křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. V pondělí vyjede protivlak ze
      své výchozí dopravny až dlouho poté, co do ní dojedete, takže ho cestou vůbec nepotkáte. V úterý se zpozdíte
      tak, že do Vranětic vjedete až po protivlaku, ačkoli podle GVD přijíždíte první; koleje zůstávají. Kdy musíte
      kvůli zpoždění dostat písemný rozkaz?
    key: a
    fact: V pondělí se vlaky nesetkají, v úterý se jen obrátí sled příjezdů.
    articles:
    - 319
    - 369
    - 315
    because: 'Čl. 319: nesetkají-li se vlaky, překládá se křižování rozkazem do výchozí dopravny zpožděného vlaku.
      Čl. 369: při povolených současných vjezdech se pořadí neurčuje a křižování zůstává na místě.'
  - text: Podle TJŘ křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. V pondělí se protivlak opozdí
      o čtyřicet minut a dispečer rozhodne, že na něj ve Vraněticích počkáte; koleje zůstávají. V úterý vyjede protivlak
      ze své výchozí dopravny až dlouho poté, co do ní dojedete, takže ho cestou vůbec nepotkáte. Kdy musíte kvůli
      zpoždění dostat písemný rozkaz?
    key: b
    fact: V pondělí se na protivlak jen čeká, v úterý se vlaky nesetkají.
    articles:
    - 319
    - 315
    because: 'Čl. 319: nesetkají-li se vlaky, překládá se křižování rozkazem do výchozí dopravny zpožděného vlaku.
      Čl. 315: rozkaz se dává při přeložení křižování, a to se tu nepřekládá.'
  - text: Podle TJŘ křižujete ve Vraněticích, kde současné vjezdy zakázány nejsou. V pondělí se zpozdíte tak, že
      do Vranětic vjedete až po protivlaku, ačkoli podle GVD přijíždíte první; koleje zůstávají. V úterý se protivlak
      opozdí o čtyřicet minut a dispečer rozhodne, že na něj ve Vraněticích počkáte; koleje zůstávají. Kdy musíte
      kvůli zpoždění dostat písemný rozkaz?
    key: c
    fact: V pondělí se jen obrátí sled příjezdů, v úterý se na protivlak jen čeká.
    articles:
    - 369
    - 315
    because: 'Čl. 369: při povolených současných vjezdech se pořadí neurčuje a křižování zůstává na místě. Čl. 315:
      rozkaz se dává při přeložení křižování, a to se tu nepřekládá.'
- id: s330-kdy-koleje-v-rozkaze
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: Ani v jeden den.
  cases:
  - text: >-
      Dispečer vám diktuje rozkaz o setkání s nákladním vlakem téhož směru. V pondělí ho nově předjedete v dopravně
      D3 Javorec, kde oba pojedete na různé koleje, přesně podle svých TJŘ. V úterý ho mimořádně dostihnete v
      dopravně D3 Vranětice, kde bude při vašem vjezdu nakládat hned na sousední koleji; koleje máte oba podle TJŘ.
      Kdy v něm musí uvést koleje?
    key: a
    fact: V pondělí jde o předjíždění v dopravně D3, v úterý jde o dostižení beze změny kolejí.
    articles:
    - 330
    - 339
    because: 'Čl. 330: rozkaz o předjíždění v dopravně D3 určuje koleje obou vlaků vždy. Čl. 339: u dostižení se
      koleje uvádějí, jen když se mění.'
  - text: Dispečer vám diktuje rozkaz o setkání s nákladním vlakem téhož směru. V pondělí ho nově předjedete v přilehlé
      stanici Kamenný Brod, kde oba pojedete na jiné koleje než obvykle. V úterý ho nově předjedete v dopravně D3
      Javorec, kde oba pojedete na různé koleje, přesně podle svých TJŘ. Kdy v něm musí uvést koleje?
    key: b
    fact: V pondělí jde o předjíždění ve stanici, v úterý jde o předjíždění v dopravně D3.
    articles:
    - 330
    because: 'Čl. 330: rozkaz o předjíždění v dopravně D3 určuje koleje obou vlaků vždy. Čl. 330: pro přilehlou
      stanici rozkaz kolej neurčuje.'
  - text: >-
      Dispečer vám diktuje rozkaz o setkání s nákladním vlakem téhož směru. V pondělí ho mimořádně dostihnete v
      dopravně D3 Vranětice, kde bude při vašem vjezdu nakládat hned na sousední koleji; koleje máte oba podle TJŘ.
      V úterý ho nově předjedete v přilehlé stanici Kamenný Brod, kde oba pojedete na jiné koleje než obvykle. Kdy v
      něm musí uvést koleje?
    key: c
    fact: V pondělí jde o dostižení beze změny kolejí, v úterý jde o předjíždění ve stanici.
    articles:
    - 339
    - 330
    because: 'Čl. 339: u dostižení se koleje uvádějí, jen když se mění. Čl. 330: pro přilehlou stanici rozkaz kolej
      neurčuje.'
- id: s338-rozkaz-az-pozdeji
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: V oba dny.
  cases:
  - text: 'V Olšinkách žádáte o svolení do Vranětic; hlásíte se všude a koleje se nemění. V pondělí odpadá dostižení:
      vlak, který vás tam měl dostihnout, zatím nevyjel z Lipnova. V úterý odpadá dostižení: vlak, který jste tam
      měli dostihnout, už bude dávno pryč. Kdy smí dispečer nechat rozkaz o této změně až na váš pobyt ve Vraněticích?'
    key: a
    fact: V pondělí odpadá dostižení vašeho vlaku, v úterý odpadá dostižení, při němž jste měli dostihovat.
    articles:
    - 338
    because: 'Čl. 338: kdo měl dostihovat, dostane rozkaz před svolením k jízdě do dopravny dostižení. Čl. 338:
      kdo měl být dostižen, dostane rozkaz nejpozději před svolením k odjezdu z dopravny dostižení.'
  - text: 'V Olšinkách žádáte o svolení do Vranětic; hlásíte se všude a koleje se nemění. V pondělí odpadá dostižení:
      vlak, který jste tam měli dostihnout, už bude dávno pryč. V úterý vás tam mimořádně dostihne vlak, který zatím
      nevyjel z Lipnova. Kdy smí dispečer nechat rozkaz o této změně až na váš pobyt ve Vraněticích?'
    key: b
    fact: V pondělí odpadá dostižení, při němž jste měli dostihovat, v úterý budete mimořádně dostiženi.
    articles:
    - 338
    - 337
    because: 'Čl. 338: kdo měl dostihovat, dostane rozkaz před svolením k jízdě do dopravny dostižení. Čl. 337:
      dostihovaný vlak stačí zpravit před svolením pro vlak, který ho dostihne.'
  - text: 'V Olšinkách žádáte o svolení do Vranětic; hlásíte se všude a koleje se nemění. V pondělí vás tam mimořádně
      dostihne vlak, který zatím nevyjel z Lipnova. V úterý odpadá dostižení: vlak, který vás tam měl dostihnout,
      zatím nevyjel z Lipnova. Kdy smí dispečer nechat rozkaz o této změně až na váš pobyt ve Vraněticích?'
    key: c
    fact: V pondělí budete mimořádně dostiženi, v úterý odpadá dostižení vašeho vlaku.
    articles:
    - 337
    - 338
    because: 'Čl. 337: dostihovaný vlak stačí zpravit před svolením pro vlak, který ho dostihne. Čl. 338: kdo měl
      být dostižen, dostane rozkaz nejpozději před svolením k odjezdu z dopravny dostižení.'
- id: s308-kde-vlak-ve-sloupci
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: Váš vlak začíná v Olšinkách a končí v Javorci; všechny vlaky jsou pravidelné a jezdí denně. V Olšinkách
      zastaví během vaší dopravní služby soupravový vlak s jinou četou, čtyřicet minut mimo čas vaší jízdy. V Javorci
      dělí váš vlak od vlaku opačného směru jen pět minut; oba vozí táž jednotka se stejnou četou. Kde bude zmíněný
      vlak ve vašem sloupci Stihne vlak číslo?
    key: a
    fact: V Olšinkách jede během vaší služby soupravový vlak, v Javorci jde o obrat soupravy.
    articles:
    - 308
    because: 'Čl. 308: obrat týchž vlakových náležitostí se do sloupce nepíše. Čl. 308: rozhoduje doba dopravní
      služby strojvedoucího, ne odstup od příjezdu či odjezdu.'
  - text: Váš vlak začíná v Olšinkách a končí v Javorci; všechny vlaky jsou pravidelné a jezdí denně. V Olšinkách
      dělí váš vlak od vlaku opačného směru jen pět minut; oba vozí táž jednotka se stejnou četou. V Javorci se
      během vaší dopravní služby krátce zastaví nákladní vlak téhož směru, o půl hodiny mimo čas vaší jízdy. Kde
      bude zmíněný vlak ve vašem sloupci Stihne vlak číslo?
    key: b
    fact: V Olšinkách jde o obrat soupravy, v Javorci jede během vaší služby nákladní vlak.
    articles:
    - 308
    because: 'Čl. 308: obrat týchž vlakových náležitostí se do sloupce nepíše. Čl. 308: ve výchozí i konečné dopravně
      se uvádějí i vlaky téhož směru, které tam jedou během dopravní služby strojvedoucího.'
  - text: Váš vlak začíná v Olšinkách a končí v Javorci; všechny vlaky jsou pravidelné a jezdí denně. V Olšinkách
      se během vaší dopravní služby krátce zastaví nákladní vlak téhož směru, o půl hodiny mimo čas vaší jízdy.
      V Javorci zastaví během vaší dopravní služby soupravový vlak s jinou četou, čtyřicet minut mimo čas vaší jízdy.
      Kde bude zmíněný vlak ve vašem sloupci Stihne vlak číslo?
    key: c
    fact: V Olšinkách jede během vaší služby nákladní vlak, v Javorci jede během vaší služby soupravový vlak.
    articles:
    - 308
    because: 'Čl. 308: ve výchozí i konečné dopravně se uvádějí i vlaky téhož směru, které tam jedou během dopravní
      služby strojvedoucího. Čl. 308: rozhoduje doba dopravní služby strojvedoucího, ne odstup od příjezdu či odjezdu.'
- id: s304-kde-jde-o-krizovani
  seats: [driver]
  options:
    a: Jen v pondělí.
    b: Jen v úterý.
    c: V oba dny.
  cases:
  - text: Přijeli jste od Lipnova do odbočné dopravny D3 Javorec. V pondělí tu váš vlak končí. Vlak, který přijel
      z odbočné trati dávno před vámi, pak pokračuje k Lipnovu. V úterý se tu míjíte s vlakem od Kamenného Brodu,
      který tu končí; vy pak pokračujete na odbočnou trať. Kdy jde o křižování?
    key: a
    fact: V pondělí vlak z odbočné trati jede do vašeho oddílu, v úterý nikdo nejede do oddílu, odkud přijel druhý.
    articles:
    - 304
    because: 'Čl. 304: neodjíždí-li žádný z vlaků do oddílu, z něhož přijel druhý, o křižování nejde. Čl. 304: odjíždí-li
      druhý vlak do oddílu, z něhož jste přijeli, je to křižování, i když končíte.'
  - text: Přijeli jste od Lipnova do odbočné dopravny D3 Javorec. V pondělí se tu míjíte s vlakem od Kamenného Brodu,
      který tu končí; vy pak pokračujete na odbočnou trať. V úterý tu váš vlak končí. Jiná jednotka, která tu stála
      přes noc, pak odjíždí jako výchozí vlak k Lipnovu. Kdy jde o křižování?
    key: b
    fact: V pondělí nikdo nejede do oddílu, odkud přijel druhý, v úterý výchozí vlak jede do vašeho oddílu.
    articles:
    - 304
    because: 'Čl. 304: neodjíždí-li žádný z vlaků do oddílu, z něhož přijel druhý, o křižování nejde. Čl. 304: křižovat
      mohou i vlak končící a vlak výchozí.'
  - text: Přijeli jste od Lipnova do odbočné dopravny D3 Javorec. V pondělí tu váš vlak končí. Jiná jednotka, která
      tu stála přes noc, pak odjíždí jako výchozí vlak k Lipnovu. V úterý tu váš vlak končí. Vlak, který přijel
      z odbočné trati dávno před vámi, pak pokračuje k Lipnovu. Kdy jde o křižování?
    key: c
    fact: V pondělí výchozí vlak jede do vašeho oddílu, v úterý vlak z odbočné trati jede do vašeho oddílu.
    articles:
    - 304
    because: 'Čl. 304: křižovat mohou i vlak končící a vlak výchozí. Čl. 304: odjíždí-li druhý vlak do oddílu, z
      něhož jste přijeli, je to křižování, i když končíte.'
