# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s196-kde-je-pomucka
  seats: [driver, maintainer, ozov]
  options:
    a: Přímo tam, kde ji potřebuji.
    b: V Lipnově a v Kamenném Brodě.
    c: D3 její uložení nikde nezaručuje.
  cases:
  - text: >-
      Po poškození výhybky potřebujete přenosný uzamykatelný výměnový zámek v neobsazeném nákladišti s kolejovým
      rozvětvením na širé trati. Lipnov je dirigující stanice, Kamenný Brod přilehlá. PND3 povoluje úlevu z
      povinného vybavení jen pro Olšinky a nic navíc nepředepisuje. Kde musí být tato pomůcka podle D3 uložena?
    key: a
    fact: Pro toto místo PND3 úlevu nepovoluje.
    articles: [196]
    because: >-
      Čl. 196: přenosný zámek musí být v každém místě s kolejovým rozvětvením, pro které PND3 nepovolí výjimku.
  - text: >-
      Po poškození výhybky potřebujete přenosný uzamykatelný výměnový zámek v dopravně D3 Olšinky. Lipnov je
      dirigující stanice, Kamenný Brod přilehlá. PND3 povoluje úlevu z povinného vybavení jen pro Olšinky a nic
      navíc nepředepisuje. Kde musí být tato pomůcka podle D3 uložena?
    key: b
    fact: Pro tuto dopravnu PND3 úlevu povoluje.
    articles: [196]
    because: >-
      Čl. 196: kde zámky se svolením PND3 uloženy nejsou, musí být alespoň v dirigující a přilehlé stanici.
  - text: >-
      Po poškození výhybky potřebujete kovovou uzamykatelnou podložku v dopravně D3 Javorec. Lipnov je dirigující
      stanice, Kamenný Brod přilehlá. PND3 povoluje úlevu z povinného vybavení jen pro Olšinky a nic navíc
      nepředepisuje. Kde musí být tato pomůcka podle D3 uložena?
    key: c
    fact: Jde o podložku, kterou PND3 nepředepisuje.
    articles: [196]
    because: >-
      Čl. 196: podložkami se dopravny vybavují, jen když to PND3 stanoví. Povinný je přenosný zámek a návěstidla
      Stůj.
- id: s198-vybaveni-vozidla
  seats: [driver]
  options:
    a: Nic.
    b: Spojení s dispečerem, jaké D3 žádá.
    c: Dokumentace, kterou D3 žádá.
  cases:
  - text: >-
      Přebíráte motorový vůz pro osobní vlak na trať D3, kde je traťový telefon ve všech dopravnách a hovory se
      nahrávají. Pojedete s vlakvedoucím. Vůz rádio nemá. Z tiskopisů a knih pro trať D3 na něm není nic. Co vám
      podle D3 chybí?
    key: a
    fact: Vůz nemá rádio a vlak má další doprovod.
    articles: [198, 197]
    because: >-
      Čl. 198: rádio je nezbytné, jede-li strojvedoucí sám. Zápisník a rozkazy PvD3 předepisuje čl. 197 jen vozidlu
      s rádiem.
  - text: >-
      Přebíráte motorový vůz pro osobní vlak na trať D3, kde je traťový telefon ve všech dopravnách a hovory se
      nahrávají. Pojedete sami. Vůz rádio nemá. Z tiskopisů a knih pro trať D3 na něm je svazek PvD3 a Telefonní
      zápisník D3. Co vám podle D3 chybí?
    key: b
    fact: Vůz nemá rádio a strojvedoucí jede sám.
    articles: [198]
    because: >-
      Čl. 198: vlak doprovázený jen strojvedoucím musí mít rádiové spojení s dispečerem vždy. Telefony v dopravnách
      nestačí.
  - text: >-
      Přebíráte motorový vůz pro osobní vlak na trať D3, kde je traťový telefon ve všech dopravnách a hovory se
      nahrávají. Pojedete s vlakvedoucím. Vůz má rádio pro spojení s dispečerem. Z tiskopisů a knih pro trať D3 na
      něm je svazek PvD3. Co vám podle D3 chybí?
    key: c
    fact: Vůz má rádio, ale ne Telefonní zápisník D3.
    articles: [197]
    because: >-
      Čl. 197: na vozidle s rádiem musí být vedle rozkazů PvD3 také Telefonní zápisník D3, i když se hovory
      nahrávají.
