# Model-written families. Each case cites the articles that its key rests on.
families:
- id: v12-misto-s-rozvetvenim
  options:
    a: Obě místa.
    b: Jen jedno z nich.
    c: Žádné z nich.
  cases:
  - text: >-
      Na trati D3 jsou dvě místa s výhybkami: zastávka s nákladištěm o jediné kusé koleji a místo
      na širé trati, kde odbočuje vlečka pily. Některá pravidla D3 platí pro „místo s kolejovým rozvětvením“.
      Které z obou míst tento pojem označuje?
    key: a
    fact: Jde o nákladiště a o vlečku na širé trati.
    articles: [12]
    because: >-
      Čl. 12: na obou místech odbočuje z traťové koleje jiná kolej a ani jedno není dopravnou D3,
      stanicí či odbočkou.
  - text: >-
      Na trati D3 jsou dvě místa s výhybkami: odbočka, kde se z traťové koleje odděluje jiná trať, a místo na širé
      trati, kde odbočuje vlečka pily. Některá pravidla D3 platí pro „místo s kolejovým rozvětvením“. Které z obou
      míst tento pojem označuje?
    key: b
    fact: Jde o odbočku a o vlečku na širé trati.
    articles: [12]
    because: >-
      Čl. 12: odbočka je z pojmu vyňata, odbočení vlečky ze širé trati do něj patří.
  - text: >-
      Na trati D3 jsou dvě místa s výhybkami: tříkolejná dopravna D3 Javorec a odbočka, kde se odděluje
      jiná trať. Některá pravidla D3 platí pro „místo s kolejovým rozvětvením“. Které z obou míst
      tento pojem označuje?
    key: c
    fact: Jde o dopravnu D3 a o odbočku.
    articles: [12]
    because: >-
      Čl. 12: pojem nezahrnuje dopravny D3 ani odbočky, i když se v nich koleje větví.
- id: v13-vychozi-a-konecna
  seats: [staff]
  options:
    a: Výchozí dopravnou.
    b: Mezilehlou dopravnou D3.
    c: Konečnou dopravnou.
  cases:
  - text: >-
      Vlak jede po celou cestu pod jedním číslem. Do přilehlé stanice Kamenný Brod přijede po hlavní
      trati a pokračuje po trati D3. Pobyt tu má minutu a nikdo se nestřídá. Čím je pro něj toto místo
      podle pojmů předpisu D3?
    key: a
    fact: Vlak ve stanici přechází na trať D3.
    articles: [13]
    because: >-
      Čl. 13: výchozí dopravnou je i stanice, kde vlak z jiné trati vstupuje na trať D3.
  - text: >-
      Vlak jede po celou cestu pod jedním číslem. Do dopravny D3 Javorec přijede po trati D3 a po
      úvrati pokračuje dál. Pobyt tu má hodinu, mění se lokomotiva i strojvedoucí. Čím je pro něj
      toto místo podle pojmů předpisu D3?
    key: b
    fact: Vlak v dopravně D3 nezačíná ani nekončí.
    articles: [14]
    because: >-
      Čl. 14: dopravna D3, kde vlak jízdu nezačíná ani nekončí, je mezilehlá, ať je pobyt jakýkoli.
  - text: >-
      Vlak jede po celou cestu pod jedním číslem. Do dirigující stanice Lipnov přijede po trati D3
      a pokračuje po hlavní trati. Pobyt tu má minutu a nikdo se nestřídá. Čím je pro něj toto místo
      podle pojmů předpisu D3?
    key: c
    fact: Vlak ve stanici opouští trať D3.
    articles: [15]
    because: >-
      Čl. 15: konečnou dopravnou je i stanice, ze které vlak jede dál po jiné trati.
- id: v16-prvni-nebo-druhy
  seats: [staff]
  options:
    a: Vlakem prvním.
    b: Vlakem druhým.
    c: Ani prvním, ani druhým.
  cases:
  - text: >-
      V dopravně D3, kde jsou současné vjezdy zakázány, křižují vlaky 17501 a 17502. Podle GVD má
      17501 přijet v 9.10 a 17502 v 9.14. Ve skutečnosti se 17501 přiblíží o deset minut později než
      17502. Žádný rozkaz vydán nebyl. Čím je vlak 17501?
    key: a
    fact: Současné vjezdy jsou zakázány a vlak má podle GVD přijet dříve.
    articles: [16]
    because: >-
      Čl. 16: pořadí dává GVD nebo rozkaz, ne skutečný příjezd.
  - text: >-
      V dopravně D3, kde jsou současné vjezdy zakázány, křižují vlaky 17501 a 17502. Podle GVD má
      17501 přijet v 9.18 a 17502 v 9.14. Ve skutečnosti se 17501 přiblíží o deset minut dříve než
      17502. Žádný rozkaz vydán nebyl. Čím je vlak 17501?
    key: b
    fact: Současné vjezdy jsou zakázány a vlak má podle GVD přijet později.
    articles: [17]
    because: >-
      Čl. 17: vlakem druhým zůstává ten, který má přijet později, i když je u dopravny dřív.
  - text: >-
      V dopravně D3, kde jsou současné vjezdy dovoleny, křižují vlaky 17501 a 17502. Podle GVD má
      17501 přijet v 9.10 a 17502 v 9.14. Ve skutečnosti se 17501 přiblíží o deset minut dříve než
      17502. Žádný rozkaz vydán nebyl. Čím je vlak 17501?
    key: c
    fact: Současné vjezdy zakázány nejsou.
    articles: [16, 17]
    because: >-
      Čl. 16: o vlaku prvním a druhém se mluví jen v dopravně, kde jsou současné vjezdy zakázány.
- id: v19-co-je-ohlasovaci-povinnost
  options:
    a: Oba hovory.
    b: Jen jeden z nich.
    c: Žádný z nich.
  cases:
  - text: >-
      Strojvedoucí volal během směny dirigujícímu dispečerovi dvakrát. Poprvé jen žádal o svolení
      k jízdě do prostorového oddílu, podruhé hlásil příjezd do přilehlé stanice, kde měl výpravčí
      výluku služby. Které z těchto hovorů jsou plněním toho, čemu D3 říká ohlašovací povinnost?
    key: a
    fact: Jde o žádost o svolení k jízdě a o příjezd do neobsazené přilehlé stanice.
    articles: [19]
    because: >-
      Čl. 19: pojem zahrnuje žádost o svolení k jízdě i hlášení příjezdu do přilehlé stanice za výluky
      služby výpravčího.
  - text: >-
      Strojvedoucí volal během směny dirigujícímu dispečerovi dvakrát. Poprvé hlásil příjezd do dopravny
      D3 a uvolnění oddílu, podruhé hlásil z téže dopravny ukončení posunu. Které z těchto hovorů
      jsou plněním toho, čemu D3 říká ohlašovací povinnost?
    key: b
    fact: Jde o příjezd a o ukončení posunu.
    articles: [19]
    because: >-
      Čl. 19: příjezd s uvolněním oddílu do pojmu patří, hlášení o posunu ne.
  - text: >-
      Strojvedoucí volal během směny dirigujícímu dispečerovi dvakrát. Poprvé hlásil z dopravny D3 ukončení posunu a
      uvolnění dopravních kolejí, podruhé hlásil z téže dopravny, že jeho vlak odjede o deset minut později. Které z
      těchto hovorů jsou plněním toho, čemu D3 říká ohlašovací povinnost?
    key: c
    fact: Jde o zpoždění a o ukončení posunu.
    articles: [19]
    because: >-
      Čl. 19: ohlašovací povinností je jen hlášení příjezdu s uvolněním oddílu nebo žádost o svolení
      k jízdě. Jiná povinná hlášení se tak nenazývají.
- id: v21-kdo-je-ve-sluzbe
  seats: [staff]
  options:
    a: Jen strojvedoucí v Olšinkách.
    b: Jen strojvedoucí v Javorci.
    c: Oba strojvedoucí.
  cases:
  - text: >-
      Ve dvou dopravnách D3 stojí hnací vozidla. Strojvedoucí v Olšinkách ráno požádal dispečera o
      posun z manipulační na dopravní kolej, nic jiného nehlásil a svolení ještě nemá. Strojvedoucí
      v Javorci ráno nastoupil směnu, vyzvedl hlavní klíče a zkouší brzdu, dispečerovi zatím nevolal.
      Který z nich je právě teď v dopravní službě, jak ji vymezuje D3?
    key: a
    fact: V Olšinkách už padla žádost o posun, v Javorci žádná.
    articles: [21]
    because: >-
      Čl. 21: služba začíná žádostí o svolení k posunu pro obsazení dopravní koleje; zvlášť se nehlásí.
      Nástup směny jejím zahájením není.
  - text: >-
      Ve dvou dopravnách D3 stojí hnací vozidla. Strojvedoucí v Olšinkách ráno nastoupil směnu, vyzvedl
      hlavní klíče a zkouší brzdu, dispečerovi zatím nevolal. Strojvedoucí v Javorci večer odstavil
      vozidlo, ohlásil dispečerovi jen ukončení posunu a odešel na nocleh. Který z nich je právě teď
      v dopravní službě, jak ji vymezuje D3?
    key: b
    fact: V Olšinkách služba nezačala, v Javorci nebyl ohlášen její konec.
    articles: [20, 21]
    because: >-
      Čl. 20: služba končí, až když strojvedoucí ohlásí i její ukončení. Začíná podle čl. 21 až žádostí
      u dispečera.
  - text: >-
      Ve dvou dopravnách D3 stojí hnací vozidla. Strojvedoucí v Olšinkách ráno požádal dispečera o
      posun z manipulační na dopravní kolej, nic jiného nehlásil a svolení ještě nemá. Strojvedoucí
      v Javorci večer odstavil vozidlo, ohlásil dispečerovi jen ukončení posunu a odešel na nocleh.
      Který z nich je právě teď v dopravní službě, jak ji vymezuje D3?
    key: c
    fact: V Olšinkách padla žádost o posun a v Javorci nebyl ohlášen konec služby.
    articles: [21, 20]
    because: >-
      Čl. 21: žádostí o posun služba začala. Druhému podle čl. 20 neskončila, protože její ukončení
      neohlásil.
- id: v22-ktera-je-zajistena
  seats: [staff]
  options:
    a: Jen výhybka č. 1.
    b: Jen výhybka č. 2.
    c: Obě výhybky.
  cases:
  - text: >-
      Vlak má v dopravně D3 pojíždět dvě výhybky. Výhybka č. 1 je správně přestavena, neuzamčena,
      závěrný hák zámku má svisle a zaměstnanec ji střeží. Výhybka č. 2 je správně přestavena a nestřežena,
      výměnový zámek má uzamčený s hákem vodorovně. Která z nich je podle D3 zajištěná?
    key: a
    fact: Střežená výhybka má hák svisle, uzamčená vodorovně.
    articles: [22]
    because: >-
      Čl. 22: střežení i uzamčení výměnovým zámkem platí jen se závěrným hákem ve svislé poloze.
  - text: >-
      Vlak má v dopravně D3 pojíždět dvě výhybky. Výhybka č. 1 je správně přestavena, neuzamčena, závěrný hák
      zámku má vodorovně a zaměstnanec ji střeží. Výhybka č. 2 je v samovratné činnosti, neuzamčena a
      nestřežena, a vlak přes ni pojede po odlehlém jazyku. Která z nich je podle D3 zajištěná?
    key: b
    fact: Střežená výhybka má hák vodorovně, druhá je v samovratné činnosti.
    articles: [22]
    because: >-
      Čl. 22: samotné střežení bez svislého háku nestačí. Neuzamčená výhybka v samovratné činnosti
      pojížděná po odlehlém jazyku za zajištěnou platí.
  - text: >-
      Vlak má v dopravně D3 pojíždět dvě výhybky. Výhybka č. 1 je správně přestavena, neuzamčena, závěrný hák
      zámku má svisle a zaměstnanec ji střeží. Výhybka č. 2 je v samovratné činnosti, neuzamčena a nestřežena, a
      vlak přes ni pojede po odlehlém jazyku. Která z nich je podle D3 zajištěná?
    key: c
    fact: Střežená výhybka má hák svisle, druhá je v samovratné činnosti.
    articles: [22]
    because: >-
      Čl. 22: zajištěná je střežená výhybka se svislým hákem i neuzamčená výhybka v samovratné činnosti
      pojížděná po odlehlém jazyku.
- id: v25-mimoradny-vlak
  seats: [staff]
  options:
    a: Obě.
    b: Jen jedna z nich.
    c: Žádná z nich.
  cases:
  - text: >-
      Po trati D3 se dnes uskuteční dvě jízdy, které tu včera nebyly: rušící vlak, jehož trasa je zakreslena v
      grafikonu, a vlak podle potřeby, který jezdí skoro každý týden. Které z nich jsou podle D3 jízdou
      mimořádného vlaku?
    key: a
    fact: Jede rušící vlak a vlak podle potřeby.
    articles: [25]
    because: >-
      Čl. 25: rušící vlak i vlak podle potřeby jsou mimořádné, i když mají trasu předem.
  - text: >-
      Po trati D3 se dnes uskuteční dvě jízdy, které tu včera nebyly: vlak v nabídkové trase z grafikonu
      a narychlo sjednaný PMD k odstranění poruchy. Které z nich jsou podle D3 jízdou mimořádného
      vlaku?
    key: b
    fact: Jede vlak v nabídkové trase a PMD.
    articles: [25]
    because: >-
      Čl. 25: vlak v nabídkové trase je mimořádný. PMD ve výčtu není, není to vlak.
  - text: >-
      Po trati D3 se dnes uskuteční dvě jízdy, které tu včera nebyly: pravidelný vlak, který jezdí jen o třech
      svátcích v roce, a narychlo sjednaný PMD k odstranění poruchy. Které z nich jsou podle D3 jízdou
      mimořádného vlaku?
    key: c
    fact: Jede pravidelný vlak s omezením jízdy a PMD.
    articles: [25]
    because: >-
      Čl. 25: mimořádné jsou jen vlaky rušící, podle potřeby, v nabídkové trase a zvláštní.
