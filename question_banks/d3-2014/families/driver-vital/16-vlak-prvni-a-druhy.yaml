# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s396-kde-uz-dat-pokyn
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: Jste vlak první; výhybky pro vlak druhý jsou přestaveny a zajištěny a místo zastavení označeno. V Olšinkách
      je jeho kolej volná. Z vašeho vlaku na vzdálenější koleji dosud vystupují cestující a váš posun je přerušen.
      V Javorci je jeho kolej volná. Vaše lokomotiva dokončuje posun na manipulační koleji u opačného zhlaví, mimo
      jeho cestu. Kde už mu smíte dát pokyn k vjezdu?
    key: a
    fact: V Olšinkách je posun zastaven a místo zastavení označeno, v Javorci se ještě posunuje.
    articles:
    - 396
    because: 'Čl. 396: před pokynem musí být zastaven posun, ať probíhá kdekoli v dopravně. Čl. 396: stačí posun
      zastavit a označit místo zastavení chránící cestující; na konec výstupu se nečeká.'
  - text: Jste vlak první; výhybky pro vlak druhý jsou přestaveny a zajištěny a místo zastavení označeno. V Olšinkách
      je jeho kolej volná. Vaše lokomotiva dokončuje posun na manipulační koleji u opačného zhlaví, mimo jeho cestu.
      V Javorci stojí na jeho koleji tři odstavené vozy, o kterých má rozkaz. Vaše lokomotiva stojí u vlaku. Kde
      už mu smíte dát pokyn k vjezdu?
    key: b
    fact: V Olšinkách se ještě posunuje, v Javorci jede mimořádně na obsazenou kolej.
    articles:
    - 396
    because: 'Čl. 396: před pokynem musí být zastaven posun, ať probíhá kdekoli v dopravně. Čl. 396: při vjezdu
      na kolej obsazenou vozidly se volnost koleje nevyžaduje.'
  - text: Jste vlak první; výhybky pro vlak druhý jsou přestaveny a zajištěny a místo zastavení označeno. V Olšinkách
      stojí na jeho koleji tři odstavené vozy, o kterých má rozkaz. Vaše lokomotiva stojí u vlaku. V Javorci je
      jeho kolej volná. Z vašeho vlaku na vzdálenější koleji dosud vystupují cestující a váš posun je přerušen.
      Kde už mu smíte dát pokyn k vjezdu?
    key: c
    fact: V Olšinkách jede mimořádně na obsazenou kolej, v Javorci je posun zastaven a místo zastavení označeno.
    articles:
    - 396
    because: 'Čl. 396: při vjezdu na kolej obsazenou vozidly se volnost koleje nevyžaduje. Čl. 396: stačí posun
      zastavit a označit místo zastavení chránící cestující; na konec výstupu se nečeká.'
- id: s399-kde-se-urcuje-poradi
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Přijíždíte do dopravny, kde PND3 zakazuje současné vjezdy. Vaše kolej je volná. V Olšinkách stojí na vedlejší
      koleji vlak vašeho směru, který tu před hodinou skončil; jeho strojvedoucí má dál dopravní službu. V Javorci
      stojí na vedlejší koleji souprava protivlaku, který po vašem příjezdu vyjede do vašeho oddílu; jeho strojvedoucí
      teprve nastoupí. Kde máte být vlakem druhým?
    key: a
    fact: V Olšinkách je strojvedoucí dřívějšího vlaku ve službě, v Javorci strojvedoucí výchozího vlaku ještě nenastoupil.
    articles:
    - 401
    - 399
    because: 'Čl. 401: dokud strojvedoucí končícího vlaku službu neukončí, je přijíždějící vlak vlakem druhým. Čl.
      399: vůči výchozímu vlaku, jehož strojvedoucí dosud není ve službě, vlakem druhým nejste.'
  - text: Přijíždíte do dopravny, kde PND3 zakazuje současné vjezdy. Vaše kolej je volná. V Olšinkách stojí na vedlejší
      koleji protivlak, který tu před čtvrthodinou skončil; jeho strojvedoucí se už dispečerovi odhlásil ze služby.
      V Javorci stojí na vedlejší koleji vlak vašeho směru, který tu před hodinou skončil; jeho strojvedoucí má
      dál dopravní službu. Kde máte být vlakem druhým?
    key: b
    fact: V Olšinkách strojvedoucí končícího vlaku službu ukončil, v Javorci je strojvedoucí dřívějšího vlaku ve
      službě.
    articles:
    - 401
    - 399
    because: 'Čl. 401: dokud strojvedoucí končícího vlaku službu neukončí, je přijíždějící vlak vlakem druhým. Čl.
      399: vůči vlaku, jehož strojvedoucí službu ukončil, vlakem druhým nejste.'
  - text: Přijíždíte do dopravny, kde PND3 zakazuje současné vjezdy. Vaše kolej je volná. V Olšinkách stojí na vedlejší
      koleji souprava protivlaku, který po vašem příjezdu vyjede do vašeho oddílu; jeho strojvedoucí teprve nastoupí.
      V Javorci stojí na vedlejší koleji protivlak, který tu před čtvrthodinou skončil; jeho strojvedoucí se už
      dispečerovi odhlásil ze služby. Kde máte být vlakem druhým?
    key: c
    fact: V Olšinkách strojvedoucí výchozího vlaku ještě nenastoupil, v Javorci strojvedoucí končícího vlaku službu
      ukončil.
    articles:
    - 399
    because: 'Čl. 399: vůči výchozímu vlaku, jehož strojvedoucí dosud není ve službě, vlakem druhým nejste. Čl.
      399: vůči vlaku, jehož strojvedoucí službu ukončil, vlakem druhým nejste.'
- id: s403-kde-poradi-rozkazem
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V žádné z obou dopraven.
  cases:
  - text: Blížíte se k dopravně se zakázanými současnými vjezdy. V Olšinkách máte v TJŘ značku lichoběžníkové tabulky
      kvůli vlaku, který podle poznámky pod TJŘ dnes vůbec nejede. V Javorci značku lichoběžníkové tabulky nemáte,
      máte osm minut zpoždění a protivlak už možná vjíždí; pořadí dispečer nezměnil. Kde potřebujete rozkaz, abyste
      nemuseli zastavit u lichoběžníkové tabulky, ač vám nikdo nedává návěst ani pokyn?
    key: a
    fact: V Olšinkách máte značku kvůli vlaku, který nejede, v Javorci jste zpožděný vlak první.
    articles:
    - 400
    - 395
    - 404
    because: 'Čl. 400: značka zavazuje i ve dnech, kdy druhý vlak nejede; ruší ji až písemný rozkaz. Čl. 395: vlak
      první u tabulky nezastavuje ani při zpoždění, jede od ní podle rozhledových poměrů.'
  - text: Blížíte se k dopravně se zakázanými současnými vjezdy. V Olšinkách značku lichoběžníkové tabulky nemáte
      a vedete mimořádný vlak; pořadí vjezdů určuje TJŘ a protivlak už u své tabulky čeká. V Javorci máte v TJŘ
      značku lichoběžníkové tabulky kvůli vlaku, který podle poznámky pod TJŘ dnes vůbec nejede. Kde potřebujete
      rozkaz, abyste nemuseli zastavit u lichoběžníkové tabulky, ač vám nikdo nedává návěst ani pokyn?
    key: b
    fact: V Olšinkách je pořadí mimořádného vlaku určeno TJŘ, v Javorci máte značku kvůli vlaku, který nejede.
    articles:
    - 400
    - 403
    - 395
    because: 'Čl. 400: značka zavazuje i ve dnech, kdy druhý vlak nejede; ruší ji až písemný rozkaz. Čl. 403: určuje-li
      pořadí TJŘ mimořádného vlaku, rozkaz není třeba.'
  - text: Blížíte se k dopravně se zakázanými současnými vjezdy. V Olšinkách značku lichoběžníkové tabulky nemáte,
      máte osm minut zpoždění a protivlak už možná vjíždí; pořadí dispečer nezměnil. V Javorci značku lichoběžníkové
      tabulky nemáte a vedete mimořádný vlak; pořadí vjezdů určuje TJŘ a protivlak už u své tabulky čeká. Kde potřebujete
      rozkaz, abyste nemuseli zastavit u lichoběžníkové tabulky, ač vám nikdo nedává návěst ani pokyn?
    key: c
    fact: V Olšinkách jste zpožděný vlak první, v Javorci je pořadí mimořádného vlaku určeno TJŘ.
    articles:
    - 395
    - 404
    - 403
    because: 'Čl. 395: vlak první u tabulky nezastavuje ani při zpoždění, jede od ní podle rozhledových poměrů.
      Čl. 403: určuje-li pořadí TJŘ mimořádného vlaku, rozkaz není třeba.'
- id: s418-kde-pokyn-staci
  seats: [driver]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: Průvodčí vám správně přestavil a uzamkl výhybku, přes kterou odjedete proti hrotu. Svolení k odjezdu máte.
      V Olšinkách si klíč dal do kapsy a dává vám ruční návěst pro posun, ačkoli odjíždíte jako vlak. V Javorci
      stojí přímo u výhybky, hlídá klíč zasunutý v jejím zámku a dává vám zřetelnou ruční návěst. Kde dal pokyn
      k jízdě na záhlaví v souladu s D3?
    key: a
    fact: V Olšinkách dává návěst pro posun, v Javorci nemá klíč u sebe.
    articles:
    - 418
    because: 'Čl. 418: před pokynem musí mít ten, kdo výhybku přestavil, její klíč u sebe. Čl. 418: pokyn k jízdě
      vlaku na záhlaví se smí dát ruční návěstí pro posun.'
  - text: Průvodčí vám správně přestavil a uzamkl výhybku, přes kterou odjedete proti hrotu. Svolení k odjezdu máte.
      V Olšinkách stojí přímo u výhybky, hlídá klíč zasunutý v jejím zámku a dává vám zřetelnou ruční návěst. V
      Javorci ho od vlaku nevidíte, klíč si dal do kapsy a jen vám řekne vysílačkou, ať jedete. Kde dal pokyn k
      jízdě na záhlaví v souladu s D3?
    key: b
    fact: V Olšinkách nemá klíč u sebe, v Javorci dává pokyn vysílačkou.
    articles:
    - 418
    because: 'Čl. 418: před pokynem musí mít ten, kdo výhybku přestavil, její klíč u sebe. Čl. 418: s klíčem u sebe
      smí dát pokyn i telekomunikačním zařízením.'
  - text: Průvodčí vám správně přestavil a uzamkl výhybku, přes kterou odjedete proti hrotu. Svolení k odjezdu máte.
      V Olšinkách ho od vlaku nevidíte, klíč si dal do kapsy a jen vám řekne vysílačkou, ať jedete. V Javorci si
      klíč dal do kapsy a dává vám ruční návěst pro posun, ačkoli odjíždíte jako vlak. Kde dal pokyn k jízdě na
      záhlaví v souladu s D3?
    key: c
    fact: V Olšinkách dává pokyn vysílačkou, v Javorci dává návěst pro posun.
    articles:
    - 418
    because: 'Čl. 418: s klíčem u sebe smí dát pokyn i telekomunikačním zařízením. Čl. 418: pokyn k jízdě vlaku
      na záhlaví se smí dát ruční návěstí pro posun.'
