# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d139-kdo-posoudi-vyhybku
  seats: [dispatcher]
  options:
    a: Strojvedoucí vlaku 17503.
    b: Strojvedoucí vlaku 17504.
    c: Odpovědný zaměstnanec OSPD.
  cases:
  - text: >-
      Ve Vraněticích byla rozříznuta výhybka č. 2. Rozřízl ji vlak 17501, který už odjel. Nikdo ji neprohlédl a
      v dopravně nikdo není. V 9.10 tam dojede končící vlak 17503, v 9.20 vlak 17504, který ji má pojíždět.
      Odpovědný zaměstnanec OSPD tam může být v 9.25. Kdo se má podle D3 výhybkou zabývat jako další, aby se
      přes ni mohlo jet?
    key: a
    fact: Výhybka není prohlédnuta a nejdříve dojede vlak 17503.
    articles: [139]
    because: >-
      Čl. 139: není-li v dopravně nikdo způsobilý, nařídí dispečer prohlídku strojvedoucímu vlaku,
      který tam dojede nejdříve.
  - text: >-
      Ve Vraněticích byla rozříznuta výhybka č. 2. Rozřízl ji vlak 17503, který už stojí ve Studené Lhotce.
      Nikdo ji neprohlédl a v dopravně nikdo není. V 9.10 tam dojede plně obsazený vlak 17504, který ji má
      pojíždět proti hrotu. Odpovědný zaměstnanec OSPD tam může být v 9.25. Kdo se má podle D3 výhybkou zabývat
      jako další, aby se přes ni mohlo jet?
    key: b
    fact: Výhybka není prohlédnuta a nejdříve dojede vlak 17504.
    articles: [139]
    because: >-
      Čl. 139: prohlídku provede strojvedoucí vlaku, který do dopravny dojede nejdříve. Na OSPD se
      čeká až při zjevném poškození.
  - text: >-
      Ve Vraněticích byla rozříznuta výhybka č. 2. Rozřízl ji vlak 17503, který v dopravně stojí. Jeho
      strojvedoucí ji prohlédl: jazyky přiléhají, závěr zaklesává, spojovací tyč je ohnutá; sám by přes ni jel.
      V 9.10 tam dojede vlak 17504, který ji má pojíždět po hrotu. Odpovědný zaměstnanec OSPD tam může být v
      9.25. Kdo se má podle D3 výhybkou zabývat jako další, aby se přes ni mohlo jet?
    key: c
    fact: Při prohlídce se našlo zjevné poškození.
    articles: [142]
    because: >-
      Čl. 142: zjevně poškozenou výhybku lze pojíždět jen se svolením odpovědného zaměstnance OSPD.
- id: d141-podminky-jizdy
  seats: [dispatcher]
  options:
    a: Zastavení a kontrolu na místě; přenosný zámek nutný není.
    b: Zastavení, kontrolu na místě a uzamčení přenosným zámkem.
    c: Svolení odpovědného zaměstnance OSPD.
  cases:
  - text: >-
      Vlak 17504 má v Olšinkách pojíždět výhybku č. 2 po hrotu. Ráno se u ní ztratil hlavní klíč,
      kterým ji může kdokoli odemknout. Strojvedoucí ji prohlédl a žádnou změnu na ní nenašel.
      Výhybka jde přestavit i uzamknout. Co nejméně D3 pro jízdu přes ni vyžaduje?
    key: a
    fact: Ztratil se hlavní klíč.
    articles: [147]
    because: >-
      Čl. 147: při ztrátě klíče vlak zastaví a na místě se ověří poloha a zajištění výhybky.
      Přenosný zámek předepsán není.
  - text: >-
      Vlak 17504 má v Olšinkách pojíždět výhybku č. 2 po hrotu. Ráno ji rozřízl těžký nákladní vlak.
      Strojvedoucí ji prohlédl, žádnou změnu na ní nenašel a závěr zaklesává. Výhybka jde přestavit
      i uzamknout. Co nejméně D3 pro jízdu přes ni vyžaduje?
    key: b
    fact: Výhybka byla rozříznuta bez zjevného poškození.
    articles: [141, 142]
    because: >-
      Čl. 141: před rozříznutou výhybkou se zastavuje a pro každou jízdu se zamyká i přenosným
      výměnovým zámkem. Svolení OSPD je třeba až při zjevném poškození.
  - text: >-
      Vlak 17504 má v Olšinkách pojíždět výhybku č. 2 po hrotu. Ráno o ni zavadil náklad.
      Strojvedoucí ji prohlédl a našel vylomený kousek jazyka; rozříznuta nebyla a závěr zaklesává.
      Výhybka jde přestavit i uzamknout. Co nejméně D3 pro jízdu přes ni vyžaduje?
    key: c
    fact: Výhybka je zjevně poškozena.
    articles: [142]
    because: >-
      Čl. 142: přes zjevně poškozenou výhybku se smí jet jen se svolením odpovědného zaměstnance
      OSPD.
- id: d142-kde-je-treba-svoleni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen ve Vraněticích.
    c: V obou dopravnách.
  cases:
  - text: >-
      Máte potíže se dvěma výhybkami. V Olšinkách dělníci vyměnili zlomený jazyk a hlásí, že je
      výhybka jako nová. Ve Vraněticích vlak výhybku rozřízl; strojvedoucí na ní změny nevidí a
      závěr zaklesává. S odpovědným zaměstnancem OSPD jste o jejich pojíždění dosud nemluvili. Kde
      bez jeho svolení nesmíte nechat vlak přes výhybku jet?
    key: a
    fact: V Olšinkách je výhybka po opravě, ve Vraněticích bez zjevného poškození.
    articles: [142, 141]
    because: >-
      Čl. 142: svolení OSPD je třeba i po opravě výhybky. Rozříznutá výhybka bez zjevného poškození
      se pojíždí na rozkaz a s přenosným zámkem.
  - text: >-
      Máte potíže se dvěma výhybkami. V Olšinkách vlak výhybku rozřízl už podruhé za týden;
      strojvedoucí na ní změny nevidí a závěr zaklesává. Ve Vraněticích strojvedoucí při prohlídce
      našel prasklou stoličku; závěr zaklesává. S odpovědným zaměstnancem OSPD jste o jejich
      pojíždění dosud nemluvili. Kde bez jeho svolení nesmíte nechat vlak přes výhybku jet?
    key: b
    fact: Zjevně poškozena je jen výhybka ve Vraněticích.
    articles: [142, 141]
    because: >-
      Čl. 142: svolení OSPD vyžaduje zjevné poškození. Samo rozříznutí, ani opakované, je
      nevyžaduje.
  - text: >-
      Máte potíže se dvěma výhybkami. V Olšinkách dělníci vyměnili zlomený jazyk a hlásí, že je
      výhybka jako nová. Ve Vraněticích strojvedoucí při prohlídce našel prasklou stoličku; závěr
      zaklesává. S odpovědným zaměstnancem OSPD jste o jejich pojíždění dosud nemluvili. Kde bez
      jeho svolení nesmíte nechat vlak přes výhybku jet?
    key: c
    fact: Jedna výhybka je po opravě, druhá zjevně poškozena.
    articles: [142]
    because: >-
      Čl. 142: svolení odpovědného zaměstnance OSPD je podmínkou jízdy přes zjevně poškozenou
      výhybku i přes výhybku po opravě.
- id: d142-ktery-hovor-zapisu
  seats: [dispatcher]
  options:
    a: Jen první.
    b: Jen druhý.
    c: Oba.
  cases:
  - text: >-
      Záznamové zařízení funguje a vy máte za sebou dva telefonní hovory. V prvním vám odpovědný
      zaměstnanec OSPD ohlásil, že opravenou výhybku lze pojíždět bez omezení. Ve druhém jste
      udržujícímu dovolili odemykat dvacet minut výhybky hlavními klíči. Který z nich musíte sami
      zapsat do Telefonního zápisníku D3?
    key: a
    fact: První hovor je svolení OSPD, druhý svolení k použití hlavních klíčů.
    articles: [142, 121]
    because: >-
      Čl. 142: svolení OSPD zapisuje dispečer vždy, i po opravě. Svolení k použití hlavních klíčů
      píše jen tehdy, když se hovor nezaznamenává.
  - text: >-
      Záznamové zařízení funguje a vy máte za sebou dva telefonní hovory. V prvním vám udržující
      ohlásil konec manipulace s hlavními klíči a uzamčení výhybek. Ve druhém vám odpovědný
      zaměstnanec OSPD ohlásil svolení k pojíždění poškozené výhybky, které si už sám zapsal. Který
      z nich musíte sami zapsat do Telefonního zápisníku D3?
    key: b
    fact: První hovor je konec manipulace, druhý svolení OSPD.
    articles: [142, 121]
    because: >-
      Čl. 142: svolení OSPD zapisuje i dispečer, a to navzdory záznamu. Zaznamenané hlášení o konci
      manipulace psát nemusí.
  - text: >-
      Záznamové zařízení funguje a vy máte za sebou dva telefonní hovory. V prvním vám strojvedoucí
      ohlásil, že náhradní klíč vrátil do skříňky. Ve druhém vám odpovědný zaměstnanec OSPD ohlásil
      svolení k pojíždění poškozené výhybky, které si už sám zapsal. Který z nich musíte sami zapsat
      do Telefonního zápisníku D3?
    key: c
    fact: První hovor se týká náhradního klíče, druhý je svolení OSPD.
    articles: [142, 161]
    because: >-
      Čl. 142: svolení OSPD i hovory o náhradních klíčích zapisuje dispečer i tehdy, když se
      zaznamenávají.
- id: d143-kdo-urci-opatreni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Já jako dirigující dispečer.
    b: Strojvedoucí, který závadu zjistil.
    c: Odpovědný zaměstnanec OSPD.
  cases:
  - text: >-
      V Javorci stojí na manipulační koleji vozy. Strojvedoucí zjistil, že výkolejka před nimi je zjevně
      poškozená. Ohlásil to vám i odpovědnému zaměstnanci OSPD, který je přímo na místě. Kdo má podle D3 určit,
      co se teď musí udělat, aby vozy neujely?
    key: a
    fact: Poškození výkolejky bylo dispečerovi ohlášeno.
    articles: [143]
    because: >-
      Čl. 143: opatření proti ujetí vozidel zařizuje dispečer a jeho pokyny zavazují všechny
      ostatní.
  - text: >-
      V Javorci stojí na manipulační koleji vozy. Strojvedoucí zjistil, že výkolejka před nimi je zjevně
      poškozená. Vám se nedovolal, ohlásil to tedy odpovědnému zaměstnanci OSPD, který je na cestě. Kdo má podle
      D3 určit, co se teď musí udělat, aby vozy neujely?
    key: b
    fact: Poškození výkolejky nelze dispečerovi ohlásit.
    articles: [143]
    because: >-
      Čl. 143: nelze-li poškození ohlásit dispečerovi, přecházejí jeho povinnosti na toho, kdo je
      zavinil nebo zjistil.
  - text: >-
      V Javorci stojí na manipulační koleji vozy. Kryje je neporušená výkolejka. Strojvedoucí zjistil, že
      vjezdová výhybka, přes kterou má jet, je zjevně poškozená. Ohlásil to vám i odpovědnému zaměstnanci OSPD,
      který je na cestě. Kdo má podle D3 určit, co se teď musí udělat, aby se přes ni smělo jet?
    key: c
    fact: Poškozena je výhybka, která se má pojíždět.
    articles: [142]
    because: >-
      Čl. 142: o pojíždění zjevně poškozené výhybky a o jeho podmínkách rozhoduje odpovědný
      zaměstnanec OSPD.
- id: d144-koho-vyrozumet
  seats: [dispatcher]
  options:
    a: Přednostu dirigující stanice.
    b: Odpovědného zaměstnance OSPD.
    c: Přednostu ani OSPD vyrozumět nemusím.
  cases:
  - text: >-
      Ve vaší směně došlo v Olšinkách k této události: udržující si s vaším souhlasem vzal
      zapečetěný náhradní klíč, přezkoušel jím zámek, závadu nenašel a klíč včas vrátil. Žádný vlak
      se nezpozdil a nikdo další o věci zatím neví. Koho o ní musíte podle D3 vyrozumět?
    key: a
    fact: Byl použit náhradní klíč.
    articles: [162]
    because: >-
      Čl. 162: o použití náhradních klíčů informuje dispečer neprodleně přednostu dirigující
      stanice, i když proběhlo bez závad.
  - text: >-
      Ve vaší směně došlo v Olšinkách k této události: strojvedoucí při posunu vlastní chybou ohnul
      výkolejku na prázdné manipulační koleji; dál ji lze sklopit i uzamknout. Žádný vlak se
      nezpozdil a nikdo další o věci zatím neví. Koho o ní musíte podle D3 vyrozumět?
    key: b
    fact: Byla poškozena výkolejka.
    articles: [144]
    because: >-
      Čl. 144: každé poškození výhybky nebo výkolejky musí být co nejdříve ohlášeno odpovědnému
      zaměstnanci OSPD.
  - text: >-
      Ve vaší směně došlo v Olšinkách k této události: strojvedoucí nechal hlavní klíč v zámku
      výhybky, kde byl hodinu bez dozoru; další vlak jej na váš rozkaz vyzvedl. Žádný vlak se
      nezpozdil a nikdo další o věci zatím neví. Koho o ní musíte podle D3 vyrozumět?
    key: c
    fact: Zapomenutý hlavní klíč se našel.
    articles: [146]
    because: >-
      Čl. 146: dispečer zpraví první vlak a postará se o vrácení klíče. Hlášení přednostovi ani OSPD
      předepsáno není.
- id: d145-kdo-rekne-strojvedoucimu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Mně jako dirigujícímu dispečerovi.
    b: Udržujícímu zaměstnanci.
    c: Nikomu.
  cases:
  - text: >-
      Z Vranětic vám volá udržující zaměstnanec. Našel rozříznutou výhybku č. 2; zjevně poškozena
      není. Vlak 17504, který ji bude pojíždět, stojí ve Studené Lhotce. Komu D3 ukládá, aby to teď
      sdělil strojvedoucímu vlaku 17504?
    key: a
    fact: Vlak v dopravně není a pojede přes rozříznutou výhybku.
    articles: [141, 139]
    because: >-
      Čl. 141: vlaky, které mají rozříznutou výhybku pojíždět, zpravuje rozkazem dispečer. Nálezce
      ji hlásí jen strojvedoucímu, který v dopravně je.
  - text: >-
      Z Vranětic vám volá udržující zaměstnanec. Zámek výhybky č. 2 jde neobvykle ztuha, zamknout se
      však dá. Vlak 17504, který ji bude pojíždět, stojí ve Vraněticích a má s vámi rádiové spojení.
      Komu D3 ukládá, aby to teď sdělil strojvedoucímu vlaku 17504?
    key: b
    fact: Vlak stojí v dopravně, kde byla závada zjištěna.
    articles: [145]
    because: >-
      Čl. 145: neobvykle těžký chod zámku oznamuje ten, kdo jej zjistil, dispečerovi i
      strojvedoucímu vlaku, který v dopravně je.
  - text: >-
      Z Vranětic vám volá udržující zaměstnanec. Vzal si s vaším souhlasem zapečetěný náhradní klíč
      od výhybky č. 2 a hlásí jeho vrácení; pečeť zůstává porušená. Vlak 17504, který ji bude
      pojíždět, stojí ve Studené Lhotce. Komu D3 ukládá, aby to teď sdělil strojvedoucímu vlaku
      17504?
    key: c
    fact: Vrácení náhradního klíče bylo ohlášeno.
    articles: [163]
    because: >-
      Čl. 163: strojvedoucí se zpravuje jen tehdy, když hlášení o uschování náhradních klíčů chybí.
- id: d146-komu-zastaveni
  seats: [dispatcher]
  options:
    a: Všem vlakům, které přes ni pojedou proti hrotu.
    b: Všem vlakům, ať přes ni pojedou kterýmkoli směrem.
    c: Jen vlaku, který k ní dojede nejdříve.
  cases:
  - text: >-
      Strojvedoucí vám hlásí potíž se samovratnou výhybkou č. 1 v Olšinkách. Nic přes ni nejede, a
      návěst Jízda zajištěna přesto nesvítí. Zámkem ji nikdo nezajistil. Udržující přijede až zítra
      a vlaky pojedou oběma směry. Komu teď musíte nařídit zastavení před touto výhybkou?
    key: a
    fact: Chybí návěst Jízda zajištěna.
    articles: [380]
    because: >-
      Čl. 380: bez návěsti Jízda zajištěna se zastavení nařizuje vlakům jedoucím proti hrotu.
  - text: >-
      Strojvedoucí vám hlásí potíž se samovratnou výhybkou č. 1 v Olšinkách. Pracuje správně, ale
      náhradní klíč od jejího zámku mu někde vypadl a nenašel se. Hlavní klíč má. Udržující přijede
      až zítra a vlaky pojedou oběma směry. Komu teď musíte nařídit zastavení před touto výhybkou?
    key: b
    fact: Ztratil se náhradní klíč.
    articles: [164, 147]
    because: >-
      Čl. 164: ztráta náhradního klíče se řeší jako ztráta hlavního, zastavují tedy všechny vlaky.
  - text: >-
      Strojvedoucí vám hlásí potíž se samovratnou výhybkou č. 1 v Olšinkách. Pracuje správně, ale
      odjel a hlavní klíč nechal v jejím zámku, kde ho může kdokoli vzít. Udržující přijede až zítra
      a vlaky pojedou oběma směry. Komu teď musíte nařídit zastavení před touto výhybkou?
    key: c
    fact: Hlavní klíč byl zapomenut.
    articles: [146]
    because: >-
      Čl. 146: o zapomenutém klíči se zpravuje první vlak, který na místo dojede. O ztrátu jde, až
      když klíč nenajde.
- id: d147-dokdy-zpravovat
  seats: [dispatcher]
  options:
    a: Rozkaz už nedám žádnému.
    b: Rozkaz dám ještě jednomu.
    c: Rozkaz budu dávat všem.
  cases:
  - text: >-
      Kvůli hlavnímu klíči od výhybky č. 2 v Javorci jste ráno vydali rozkaz k zastavení před ní.
      Klíč byl ztracen. Udržující teď hlásí, že ho našel u silnice a má ho u sebe; u výhybky od rána
      nikdo nebyl. Jak budete postupovat u vlaků, které tam teprve pojedou?
    key: a
    fact: Ztracený klíč byl nalezen.
    articles: [147]
    because: >-
      Čl. 147: povinnost zpravovat vlaky trvá jen do nalezení klíče nebo jeho náhrady jiným typem.
  - text: >-
      Kvůli hlavnímu klíči od výhybky č. 2 v Javorci jste ráno vydali rozkaz k zastavení před ní.
      Klíč tam byl zapomenut. Vlak, který rozkaz dostal, byl pak ještě v Lipnově odřeknut; u výhybky
      od rána nikdo nebyl. Jak budete postupovat u vlaků, které tam teprve pojedou?
    key: b
    fact: K zapomenutému klíči dosud žádný vlak nedojel.
    articles: [146]
    because: >-
      Čl. 146: rozkaz musí mít vlak, který k zapomenutému klíči skutečně dojede nejdříve. Další až
      tehdy, když se klíč nenajde.
  - text: >-
      Kvůli hlavnímu klíči od výhybky č. 2 v Javorci jste ráno vydali rozkaz k zastavení před ní. Klíč tam byl
      zapomenut. Strojvedoucí s rozkazem hlásí, že výhybka je správně přestavena a uzamčena a že v zámku ani
      kolem nic nezůstalo. Souprava je už doplněna stejným klíčem a je opět úplná. Jak budete postupovat u
      vlaků, které tam teprve pojedou?
    key: c
    fact: Zapomenutý klíč se nenašel.
    articles: [146, 147]
    because: >-
      Čl. 146: nenajde-li se zapomenutý klíč, postupuje se jako při ztrátě a zpravují se všechny vlaky. Doplnění
      klíče stejného typu to nemění (čl. 147).
- id: d147-kdo-pujde-k-vyhybce
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Je to jeho úkol a D3 počítá s tím, že jím pověří doprovod.
    b: Je to jeho úkol a D3 u něj s pověřením doprovodu nepočítá.
    c: K výhybce podle D3 nemusí jít on ani nikdo z doprovodu.
  cases:
  - text: >-
      Vlak 17503 pojede v Olšinkách přes výhybku č. 1 v základní poloze. Hlavní klíč od ní se včera
      ztratil a u výhybky byli viděni cizí lidé. Strojvedoucí se vás ptá, zda k výhybce může místo
      sebe poslat vlakvedoucího. Co odpovíte?
    key: a
    fact: Ztratil se hlavní klíč.
    articles: [147]
    because: >-
      Čl. 147: při ztrátě klíče ověřuje polohu a zajištění výhybky strojvedoucí nebo člen doprovodu,
      kterého tím pověří.
  - text: >-
      Vlak 17503 pojede v Olšinkách přes výhybku č. 1 v základní poloze. Předchozí vlak ji krokem rozřízl a
      dosud neproběhla prohlídka, zda závěr zaklesává; v dopravně nikdo není. Strojvedoucí se vás ptá, zda k
      výhybce může místo sebe poslat vlakvedoucího. Co odpovíte?
    key: b
    fact: Rozříznutá výhybka čeká na prohlídku.
    articles: [139]
    because: >-
      Čl. 139: prohlídku rozříznuté výhybky nařizuje dispečer strojvedoucímu a ten ji provádí.
      Pověření doprovodu tu uvedeno není.
  - text: >-
      Vlak 17503 pojede v Olšinkách přes výhybku č. 1 v základní poloze. Před chvílí ji udržující
      odemykal náhradním klíčem; ohlásil jeho vrácení, pečeť však zůstává porušená. Strojvedoucí se
      vás ptá, zda k výhybce může místo sebe poslat vlakvedoucího. Co odpovíte?
    key: c
    fact: Vrácení náhradního klíče bylo ohlášeno.
    articles: [163, 358]
    because: >-
      Čl. 163: kontrola výhybek je předepsána, jen když hlášení o uschování klíčů chybí. Výhybka v
      základní poloze se jinak neověřuje.
- id: d159-kdo-smi-nahradni-klic
  seats: [dispatcher]
  options:
    a: Smí, ale až s mým souhlasem.
    b: Smí i bez mého souhlasu.
    c: Nesmí ani s mým souhlasem.
  cases:
  - text: >-
      Jste dirigující dispečer. V Javorci chce použít náhradní klíč od výhybky č. 3 přednosta dirigující
      stanice, váš nadřízený, který náhradní klíče sám pečetí. Má Zmocnění bez pruhu. Chce při kontrole
      vyzkoušet zámek; na trati není žádný vlak a rádiové spojení s vámi funguje. Co pro něj platí?
    key: a
    fact: Oprávněný zaměstnanec nejedná v nebezpečí z prodlení.
    articles: [159]
    because: >-
      Čl. 159: mimo nebezpečí z prodlení potřebuje souhlas dispečera každý, i přednosta.
  - text: >-
      Jste dirigující dispečer. V Javorci chce použít náhradní klíč od výhybky č. 3 strojvedoucí cizího
      dopravce, kterému se zlomil hlavní klíč. Má Zmocnění bez pruhu. Chce odtáhnout vozy od skladu, na který se
      šíří oheň; na trati není žádný vlak a rádiové spojení s vámi funguje. Co pro něj platí?
    key: b
    fact: Hrozí nebezpečí z prodlení.
    articles: [159]
    because: >-
      Čl. 159: při nebezpečí z prodlení smí oprávněný zaměstnanec použít náhradní klíče bez souhlasu
      dispečera.
  - text: >-
      Jste dirigující dispečer. V Javorci chce použít náhradní klíč od výhybky č. 3 udržující zaměstnanec, který
      má výhybku na starosti. Má Zmocnění s červeným pruhem. Chce při údržbě vyzkoušet zámek; na trati není
      žádný vlak a rádiové spojení s vámi funguje. Co pro něj platí?
    key: c
    fact: Zaměstnanec není oprávněn převzít soupravu hlavních klíčů.
    articles: [159, 43]
    because: >-
      Čl. 159: náhradní klíče smí použít jen ten, kdo smí převzít soupravu hlavních klíčů. Zmocnění
      s červeným pruhem to vylučuje.
- id: d160-co-v-hovoru-chybi
  seats: [dispatcher]
  options:
    a: Ano, údaj, který měl uvést on.
    b: Ano, údaj, který jsem měl určit já.
    c: Ne, hovor byl úplný.
  cases:
  - text: >-
      Udržující zaměstnanec oprávněný převzít soupravu hlavních klíčů se vám řádně ohlásil z
      Olšinek. Požádal o náhradní klíč od výhybky č. 2, protože musí přezkoušet zámek. Souhlasili
      jste s tím, že jej vrátí nejpozději v 10.30. Nic dalšího nezaznělo. Chybělo v hovoru něco, co
      D3 vyžaduje?
    key: a
    fact: Žadatel neuvedl pravděpodobnou dobu použití.
    articles: [160]
    because: >-
      Čl. 160: žadatel oznamuje důvod i pravděpodobnou dobu použití náhradních klíčů. Druhý údaj
      chyběl.
  - text: >-
      Udržující zaměstnanec oprávněný převzít soupravu hlavních klíčů se vám řádně ohlásil z
      Olšinek. Požádal o náhradní klíč od výhybky č. 2 asi na dvacet minut, protože musí přezkoušet
      zámek. Souhlasili jste s tím, že vám vrácení ohlásí. Nic dalšího nezaznělo. Chybělo v hovoru
      něco, co D3 vyžaduje?
    key: b
    fact: Dispečer neurčil lhůtu k vrácení.
    articles: [160]
    because: >-
      Čl. 160: dispečer musí určit, dokdy nejpozději se náhradní klíče vrátí. Odhad žadatele to
      nenahradí.
  - text: >-
      Udržující zaměstnanec oprávněný převzít soupravu hlavních klíčů se vám řádně ohlásil z
      Olšinek. Požádal o použití hlavních klíčů ze své soupravy; proč, neřekl. Dovolili jste mu to v
      Olšinkách do 10.30. Nic dalšího nezaznělo. Chybělo v hovoru něco, co D3 vyžaduje?
    key: c
    fact: Jde o hlavní klíče a místo i doba byly určeny.
    articles: [121]
    because: >-
      Čl. 121: u hlavních klíčů určuje dispečer místo a dobu. Oznámení důvodu je předepsáno jen u
      klíčů náhradních.
- id: d161-ulozeni-klicu
  seats: [dispatcher]
  options:
    a: Je v pořádku.
    b: Chybně naložil s klíčkem od skříňky.
    c: Chybně provedl zápis.
  cases:
  - text: >-
      Strojvedoucí vám z Javorce popisuje, jak naložil s klíči. Před ukončením služby zamkl soupravu
      hlavních klíčů do skříňky. Klíček od skříňky si nechal v kapse a odnese si ho. Vložení zapsal
      jen do zápisníku ve skříňce. Vaše hovory se zaznamenávají. Jak jeho postup posoudíte?
    key: a
    fact: Jde o uložení soupravy hlavních klíčů.
    articles: [123]
    because: >-
      Čl. 123: vložení soupravy se zapisuje do Zápisníku ve skříňce a klíček zůstává u
      strojvedoucího.
  - text: >-
      Strojvedoucí vám z Javorce popisuje, jak naložil s klíči. Náhradní klíč, který byl zapečetěn,
      hned po použití zamkl do skříňky. Klíček od skříňky pověsil zpět na místo určené PND3. Hovory
      s vámi zapsal slovo od slova. Vaše hovory se zaznamenávají. Jak jeho postup posoudíte?
    key: b
    fact: Klíček od skříňky náhradních klíčů není v obálce.
    articles: [161]
    because: >-
      Čl. 161: klíček patří do zalepené obálky s datem, časem a podpisem přes chlopeň.
  - text: >-
      Strojvedoucí vám z Javorce popisuje, jak naložil s klíči. Náhradní klíč, který byl zapečetěn,
      hned po použití zamkl do skříňky. Klíček od skříňky zalepil do obálky s datem, časem a
      podpisem přes chlopeň. Do Telefonního zápisníku D3 zapsal čas a obsah hovorů vlastními slovy.
      Vaše hovory se zaznamenávají. Jak jeho postup posoudíte?
    key: c
    fact: Hovory o náhradním klíči nejsou zapsány doslovně.
    articles: [161]
    because: >-
      Čl. 161: hovory o náhradních klíčích se zapisují doslovně, i když se zaznamenávají.
- id: d162-odevzdavka-sluzby
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen to v Olšinkách.
    b: Jen to v Javorci.
    c: Obě.
  cases:
  - text: >-
      Píšete odevzdávku dopravní služby. Ve dvou dopravnách byly použity zapečetěné náhradní klíče;
      všude jsou zpět ve skříňce a přednosta o tom ví. V Olšinkách to bylo před třemi dny za služby
      kolegy a klíček je v podepsané obálce. V Javorci dnes za vaší služby a přednosta už klíče
      zapečetil. Které použití musíte v odevzdávce uvést?
    key: a
    fact: Znovu zapečetěny jsou jen klíče v Javorci.
    articles: [162]
    because: >-
      Čl. 162: použití se v odevzdávce uvádí do nového zapečetění, bez ohledu na to, v čí směně k
      němu došlo.
  - text: >-
      Píšete odevzdávku dopravní služby. Ve dvou dopravnách byly použity zapečetěné náhradní klíče;
      všude jsou zpět ve skříňce a přednosta o tom ví. V Olšinkách to bylo dnes za vaší služby kvůli
      nehodě a přednosta už klíče zapečetil. V Javorci před týdnem při běžné údržbě a klíček je v
      podepsané obálce. Které použití musíte v odevzdávce uvést?
    key: b
    fact: Znovu zapečetěny jsou jen klíče v Olšinkách.
    articles: [162]
    because: >-
      Čl. 162: uvádějí se jen klíče dosud znovu nezapečetěné. Podepsaná obálka pečeť nenahrazuje.
  - text: >-
      Píšete odevzdávku dopravní služby. Ve dvou dopravnách byly použity zapečetěné náhradní klíče;
      všude jsou zpět ve skříňce a přednosta o tom ví. V Olšinkách to bylo dnes za vaší služby a
      klíček je v podepsané obálce. V Javorci před deseti dny, kolega to tehdy v odevzdávce uvedl a
      klíček je v podepsané obálce. Které použití musíte v odevzdávce uvést?
    key: c
    fact: Klíče nejsou znovu zapečetěny nikde.
    articles: [162]
    because: >-
      Čl. 162: použití se opakuje v každé odevzdávce až do zapečetění, i když lhůta k němu už
      uplynula.
- id: d163-odkdy-bez-rozkazu
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Od 10.05.
    b: Od 10.15.
    c: Od 10.25.
  cases:
  - text: >-
      Udržující v Olšinkách s vaším svolením seřizoval nepoškozenou výhybku a odemykal ji hlavním
      klíčem. V 10.05 vám včas ohlásil konec manipulace a uzamčení výhybek v základní poloze, v
      10.15 uložení klíčů na předepsané místo. V 10.25 odpovědný zaměstnanec OSPD zapsal a ohlásil
      svolení výhybku pojíždět. Odkdy nejdříve tam mohl jet vlak bez rozkazu k zastavení?
    key: a
    fact: Byl použit hlavní klíč a výhybka poškozena nebyla.
    articles: [121, 122]
    because: >-
      Čl. 121: u hlavních klíčů stačí hlášení o skončení manipulace a uzamčení výhybek v základní
      poloze.
  - text: >-
      Udržující v Olšinkách s vaším svolením seřizoval nepoškozenou výhybku a odemykal ji náhradním
      klíčem. V 10.05 vám včas ohlásil konec manipulace a uzamčení výhybek v základní poloze, v
      10.15 uložení klíčů na předepsané místo. V 10.25 odpovědný zaměstnanec OSPD zapsal a ohlásil
      svolení výhybku pojíždět. Odkdy nejdříve tam mohl jet vlak bez rozkazu k zastavení?
    key: b
    fact: Byl použit náhradní klíč a výhybka poškozena nebyla.
    articles: [163]
    because: >-
      Čl. 163: u náhradních klíčů rozhoduje hlášení, že jsou uschovány na předepsaném místě.
  - text: >-
      Udržující v Olšinkách s vaším svolením opravoval poškozenou výhybku a odemykal ji hlavním
      klíčem. V 10.05 vám včas ohlásil konec manipulace a uzamčení výhybek v základní poloze, v
      10.15 uložení klíčů na předepsané místo. V 10.25 odpovědný zaměstnanec OSPD zapsal a ohlásil
      svolení výhybku pojíždět. Odkdy nejdříve tam mohl jet vlak bez rozkazu k zastavení?
    key: c
    fact: Výhybka byla po poškození opravována.
    articles: [142]
    because: >-
      Čl. 142: po opravě se smí výhybka pojíždět až se svolením odpovědného zaměstnance OSPD.
- id: d163-vjezd-a-odjezd
  seats: [dispatcher]
  options:
    a: Oběma vlakům.
    b: Jen vlaku 17504.
    c: Žádnému z nich.
  cases:
  - text: >-
      Ve Vraněticích stojí od noci výchozí vlak 17502, který má odjet do Olšinek. Ze Studené Lhotky
      tam za ním později pojede vlak 17504; o jeho jízdě rozhodujete také teď. Udržující tam směl do
      6.00 použít náhradní klíče. V 5.55 ohlásil uzamčení výhybek v základní poloze a víc nic.
      Kterému vlaku kvůli klíčům D3 předepisuje rozkaz?
    key: a
    fact: Chybí hlášení o uschování náhradních klíčů.
    articles: [163]
    because: >-
      Čl. 163: bez hlášení o uschování náhradních klíčů se rozkazem zpravuje vlak jedoucí do
      dopravny i vlak, který z ní odjíždí.
  - text: >-
      Ve Vraněticích stojí od noci výchozí vlak 17502, který má odjet do Olšinek. Ze Studené Lhotky
      tam za ním později pojede vlak 17504; o jeho jízdě rozhodujete také teď. Udržující tam směl do
      6.00 použít hlavní klíče. V 5.55 ohlásil, že práci brzy dokončí, a víc nic; je 6.10. Kterému
      vlaku kvůli klíčům D3 předepisuje rozkaz?
    key: b
    fact: Chybí hlášení o ukončené manipulaci s hlavními klíči.
    articles: [122]
    because: >-
      Čl. 122: rozkaz k zastavení před krajní výhybkou je předepsán pro vlak, který do dopravny
      jede.
  - text: >-
      Ve Vraněticích stojí od noci výchozí vlak 17502, který má odjet do Olšinek. Ze Studené Lhotky
      tam za ním později pojede vlak 17504; o jeho jízdě rozhodujete také teď. Udržující tam směl do
      6.00 použít hlavní klíče. V 5.55 ohlásil konec manipulace a uzamčení výhybek v základní
      poloze; klíče nevrátil. Kterému vlaku kvůli klíčům D3 předepisuje rozkaz?
    key: c
    fact: Konec manipulace s hlavními klíči byl včas ohlášen.
    articles: [121, 122]
    because: >-
      Čl. 121: u hlavních klíčů se čeká jen na hlášení o konci manipulace a uzamčení výhybek, ne na
      jejich vrácení.
