# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s139-kdo-posoudi-vyhybku
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Na strojvedoucím vlaku 87501.
    b: Na strojvedoucím vlaku 17502.
    c: Na odpovědném zaměstnanci OSPD.
  cases:
  - text: >-
      Dozvíte se, že výhybka č. 4 v Javorci byla rozříznuta. Vlak 87501 tam přijede v 10.10 a přes ni nepojede; vlak
      17502 tam přijede v 10.30 a pojede přes ni s cestujícími proti hrotu. Zaměstnanec OSPD už vyjel a dorazí v
      10.35. V dopravně je jen cestující, podle něhož je ohnutý jazyk. Na kom teď podle D3 je, aby výhybku posoudil?
    key: a
    fact: Výhybku nikdo způsobilý neprohlédl a první přijede vlak 87501.
    articles: [139]
    because: >-
      Čl. 139: prohlídku nařídí dispečer strojvedoucímu, který do dopravny dojede nejdříve. Nezáleží na tom, zda
      přes výhybku pojede.
  - text: >-
      Dozvíte se, že výhybka č. 4 v Javorci byla rozříznuta. Vlak 87501 tam přijede v 10.33 a přes ni nepojede; vlak
      17502 tam přijede v 10.30 a pojede přes ni s cestujícími proti hrotu. Zaměstnanec OSPD už vyjel a dorazí v
      10.35. V dopravně je jen cestující, podle něhož je ohnutý jazyk. Na kom teď podle D3 je, aby výhybku posoudil?
    key: b
    fact: Výhybku nikdo způsobilý neprohlédl a první přijede vlak 17502.
    articles: [139]
    because: >-
      Čl. 139: není-li v dopravně nikdo způsobilý, prohlédne výhybku strojvedoucí vlaku, který tam dojede nejdříve.
  - text: >-
      Dozvíte se, že výhybka č. 4 v Javorci byla rozříznuta. Vlak 87501 tam stojí a přes ni nepojede; vlak 17502 tam
      přijede v 10.30 a pojede přes ni s cestujícími proti hrotu. Zaměstnanec OSPD už vyjel a dorazí v 10.35.
      Strojvedoucí vlaku 87501 ji prohlédl a podle něho je trochu ohnutý jazyk. Na kom teď podle D3 je, aby výhybku
      posoudil?
    key: c
    fact: Strojvedoucí při prohlídce našel zjevné poškození.
    articles: [142]
    because: >-
      Čl. 142: o pojíždění zjevně poškozené výhybky rozhoduje už jen odpovědný zaměstnanec OSPD.
- id: s139-kdo-smi-overit
  seats: [driver]
  tags: [practice_only]
  options:
    a: Mně, nebo členovi doprovodu, kterého pověřím.
    b: Mně; s pověřením člena doprovodu nepočítá.
    c: Odpovědnému zaměstnanci OSPD.
  cases:
  - text: >-
      Stojíte s prvním ranním vlakem před výhybkou č. 1 v Olšinkách a máte s sebou vlakvedoucího. Nikdo jiný tu teď
      není. Dispečer vám sdělil, že se od ní ztratil hlavní klíč a mohl ji odemknout kdokoli. Než se přes ni pojede,
      musí někdo ověřit její stav. Komu to D3 svěřuje?
    key: a
    fact: Od výhybky se ztratil hlavní klíč.
    articles: [147]
    because: >-
      Čl. 147: o přestavení a zajištění výhybky se přesvědčí strojvedoucí nebo člen doprovodu, kterého tím pověří.
  - text: >-
      Stojíte s prvním ranním vlakem před výhybkou č. 1 v Olšinkách a máte s sebou vlakvedoucího. Nikdo jiný tu teď
      není. Dispečer vám sdělil, že ji v noci rozřízl pracovní stroj a nikdo ji zatím neprohlédl. Než se přes ni
      pojede, musí někdo ověřit její stav. Komu to D3 svěřuje?
    key: b
    fact: Rozříznutá výhybka čeká na prohlídku.
    articles: [139]
    because: >-
      Čl. 139: prohlídku rozříznuté výhybky provádí strojvedoucí. Hledá zjevné změny a zkouší, zda závěr zaklesává.
  - text: >-
      Stojíte s prvním ranním vlakem před výhybkou č. 1 v Olšinkách a máte s sebou vlakvedoucího. Nikdo jiný tu teď
      není. Dispečer vám sdělil, že na ní dělníci v noci vyměnili ohnuté táhlo a odjeli bez dalšího hlášení. Než se
      přes ni pojede, musí někdo ověřit její stav. Komu to D3 svěřuje?
    key: c
    fact: Výhybka je po opravě.
    articles: [142]
    because: >-
      Čl. 142: i po opravě se výhybka smí pojíždět až se svolením odpovědného zaměstnance OSPD.
- id: s140-koho-zpravit
  seats: [driver]
  options:
    a: Dispečera, strojvedoucího vlaku 17502 i svého průvodčího.
    b: Dispečera a strojvedoucího vlaku 17502.
    c: Jen dispečera.
  cases:
  - text: >-
      S vlakem 17501 křižujete ve Vraněticích s vlakem 17502; oba už tu stojíte. Jede s vámi průvodčí, který výhybky
      neobsluhuje. Zjistíte, že výhybka na manipulační kolej, přes kterou žádný z vlaků nepojede, má ohnuté táhlo.
      Koho o tom podle D3 musíte zpravit vy?
    key: a
    fact: Je poškozena výhybka.
    articles: [140]
    because: >-
      Čl. 140: o poškozené výhybce zpravíte dispečera, ostatní strojvedoucí v dopravně a ústně celý svůj doprovod.
  - text: >-
      S vlakem 17501 křižujete ve Vraněticích s vlakem 17502; oba už tu stojíte. Jede s vámi průvodčí, který výhybky
      neobsluhuje. Zjistíte, že na samovratné výhybce bez zjevného poškození nesvítí návěst Jízda zajištěna, ač
      svítit má. Koho o tom podle D3 musíte zpravit vy?
    key: b
    fact: Nesvítí návěst Jízda zajištěna.
    articles: [380]
    because: >-
      Čl. 380: zhaslou návěst oznámíte dispečerovi a strojvedoucím všech vlaků v dopravně. Doprovod článek neuvádí.
  - text: >-
      S vlakem 17501 křižujete ve Vraněticích s vlakem 17502; oba už tu stojíte. Jede s vámi průvodčí, který výhybky
      neobsluhuje. Zjistíte, že traťový telefon ve služební místnosti, který používají oba vlaky, je hluchý a zbývá
      jen rádio. Koho o tom podle D3 musíte zpravit vy?
    key: c
    fact: Jde o poruchu telefonu.
    articles: [59]
    because: >-
      Čl. 59: porucha telekomunikačního zařízení se hlásí dirigujícímu dispečerovi.
- id: s141-co-jeste-treba
  seats: [driver]
  options:
    a: Svolení odpovědného zaměstnance OSPD.
    b: Uzamknout ji navíc přenosným výměnovým zámkem.
    c: Nic dalšího.
  cases:
  - text: >-
      V Javorci stojíte před výhybkou č. 1. Na místě vidíte, že leží správně, je zamčena vlastním výměnovým zámkem,
      závěr zaklesává a nic na ní není poškozeno. Víte, že ráno na ní dělníci dodavatele vyměnili ohnuté táhlo a
      vyzkoušeli ji; rozříznuta nebyla. Nikdo další se k ní nevyjádřil. Přenosný zámek máte s sebou. Co je ještě
      třeba, abyste přes ni směli jet?
    key: a
    fact: Výhybka je po opravě.
    articles: [142]
    because: >-
      Čl. 142: svolení odpovědného zaměstnance OSPD je třeba i po provedené opravě.
  - text: >-
      V Javorci stojíte před výhybkou č. 1. Na místě vidíte, že leží správně, je zamčena vlastním výměnovým zámkem,
      závěr zaklesává a nic na ní není poškozeno. Víte, že ráno ji rozřízl posunový díl a prohlídka strojvedoucího
      nic nenašla. Nikdo další se k ní nevyjádřil. Přenosný zámek máte s sebou. Co je ještě třeba, abyste přes ni
      směli jet?
    key: b
    fact: Výhybka byla rozříznuta, ale není zjevně poškozena.
    articles: [141, 142]
    because: >-
      Čl. 141: rozříznutá výhybka se pro každou jízdu zamyká ještě přenosným zámkem. Svolení OSPD žádá čl. 142 až
      při zjevném poškození.
  - text: >-
      V Javorci stojíte před výhybkou č. 1. Na místě vidíte, že leží správně, je zamčena vlastním výměnovým zámkem,
      závěr zaklesává a nic na ní není poškozeno. Víte, že ráno se od ní ztratil hlavní klíč a může ho mít kdokoli.
      Nikdo další se k ní nevyjádřil. Přenosný zámek máte s sebou. Co je ještě třeba, abyste přes ni směli jet?
    key: c
    fact: Od výhybky se ztratil hlavní klíč.
    articles: [147]
    because: >-
      Čl. 147: při ztrátě klíče stačí přesvědčit se na místě o správném přestavení a zajištění.
- id: s142-svoleni-k-pojizdeni
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Nic, podmínky D3 jsou splněny.
    b: Svolení ještě někoho jiného.
    c: Ještě jeden zápis.
  cases:
  - text: >-
      Čekáte v Javorci, až se bude smět přes výhybku se zjevně ohnutým táhlem; rozříznuta nebyla a oprava bude
      zítra. Odpovědný zaměstnanec OSPD ji prohlédl, dovolil přes ni 5 km/h, zapsal to do Telefonního zápisníku D3 a
      ohlásil dispečerovi. Ten hlášení zapsal, záznamové zařízení mu ale nefunguje. Co ještě chybí, aby bylo svolení
      v pořádku?
    key: a
    fact: Svolil zaměstnanec OSPD a zapsali to oba.
    articles: [142]
    because: >-
      Čl. 142: odpovědný zaměstnanec OSPD může dovolit pojíždění i před opravou a stanovit podmínky. Oba zápisy jsou
      provedeny.
  - text: >-
      Čekáte v Javorci, až se bude smět přes výhybku se zjevně ohnutým táhlem; rozříznuta nebyla a oprava bude
      zítra. Přednosta dirigující stanice ji prohlédl, dovolil přes ni 5 km/h, zapsal to do Telefonního zápisníku D3
      a ohlásil dispečerovi. Ten hlášení zapsal a má je i nahrané. Co ještě chybí, aby bylo svolení v pořádku?
    key: b
    fact: Svolil přednosta, ne zaměstnanec OSPD.
    articles: [142]
    because: >-
      Čl. 142: pojíždět zjevně poškozenou výhybku dovoluje jen odpovědný zaměstnanec OSPD.
  - text: >-
      Čekáte v Javorci, až se bude smět přes výhybku se zjevně ohnutým táhlem; rozříznuta nebyla a oprava bude
      zítra. Odpovědný zaměstnanec OSPD ji prohlédl, dovolil přes ni 5 km/h, zapsal to do Telefonního zápisníku D3 a
      ohlásil dispečerovi. Ten hlášení pouze zopakoval a má je nahrané. Co ještě chybí, aby bylo svolení v pořádku?
    key: c
    fact: Dispečer svolení nezapsal.
    articles: [142]
    because: >-
      Čl. 142: toto svolení zapisuje dispečer vždy, nahrávka zápis nenahradí.
- id: s143-kdo-zabrani-ujeti
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Dirigující dispečer.
    b: Posunovač.
    c: Strojvedoucí vlaku 87501.
  cases:
  - text: >-
      V Javorci se dozvíte o poškozené výkolejce, za níž stojí vozy odstavené vlakem 87501. Jeho strojvedoucí i
      posunovač jsou na místě. Poškodil ji strojvedoucí a sám si toho všiml. S dispečerem se podařilo mluvit jen
      mobilem, rádio nejde. Kdo má podle D3 určit a zařídit opatření proti ujetí vozů?
    key: a
    fact: Poškození bylo dispečerovi ohlášeno.
    articles: [143]
    because: >-
      Čl. 143: opatření proti ujetí zařizuje dispečer a jeho pokyny jsou pro ostatní závazné. Na viníka přechází
      povinnost, jen když nelze podat hlášení.
  - text: >-
      V Javorci se dozvíte o poškozené výkolejce, za níž stojí vozy odstavené vlakem 87501. Jeho strojvedoucí i
      posunovač jsou na místě. Kdo ji poškodil, se neví; všiml si toho posunovač. S dispečerem se nepodařilo
      mluvit rádiem ani mobilem. Kdo má podle D3 určit a zařídit opatření proti ujetí vozů?
    key: b
    fact: Hlášení podat nelze a poškození zjistil posunovač.
    articles: [143]
    because: >-
      Čl. 143: nelze-li poškození ohlásit, přebírá povinnosti dispečera ten, kdo je zavinil nebo zjistil, bez ohledu
      na funkci.
  - text: >-
      V Javorci se dozvíte o poškozené výkolejce, za níž stojí vozy odstavené vlakem 87501. Jeho strojvedoucí i
      posunovač jsou na místě. Poškodil ji strojvedoucí a sám si toho všiml. S dispečerem se nepodařilo mluvit
      rádiem ani mobilem. Kdo má podle D3 určit a zařídit opatření proti ujetí vozů?
    key: c
    fact: Hlášení podat nelze a poškození zavinil i zjistil strojvedoucí.
    articles: [143]
    because: >-
      Čl. 143: bez spojení s dispečerem se o zajištění vozidel postará ten, kdo poškození zavinil nebo zjistil.
- id: s145-komu-oznamit
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Dispečerovi a strojvedoucímu vlaku 87501.
    b: Jen dispečerovi.
    c: Dispečerovi a výpravčímu Kamenného Brodu.
  cases:
  - text: >-
      Jste ve Vraněticích, kde stojí vlak 87501; patří jinému dopravci a pojede dál ke Studené Lhotce. Nic jiného na
      trati není, přilehlou stanicí je Kamenný Brod, kde se vydávají klíče a končí traťový telefon. Zjistili jste,
      že zámek výhybky k Olšinkám, kterou má ten vlak už za sebou, jde odemknout neobvykle ztuha, jinak ale funguje.
      Komu to podle D3 musíte oznámit?
    key: a
    fact: Zámek výhybky jde ztuha.
    articles: [145]
    because: >-
      Čl. 145: těžký chod se oznamuje dispečerovi a také strojvedoucímu vlaku, který je v dopravně, ať jede kamkoli.
  - text: >-
      Jste ve Vraněticích, kde stojí vlak 87501; patří jinému dopravci a pojede dál ke Studené Lhotce. Nic jiného na
      trati není, přilehlou stanicí je Kamenný Brod, kde se vydávají klíče a končí traťový telefon. Zjistili jste,
      že traťový telefon ve služební místnosti je úplně hluchý; kolega z vlaku u něj ještě nebyl. Rádio funguje.
      Komu to podle D3 musíte oznámit?
    key: b
    fact: Nefunguje telefon.
    articles: [59]
    because: >-
      Čl. 59: porucha telekomunikačního zařízení se hlásí dispečerovi.
  - text: >-
      Jste ve Vraněticích, kde stojí vlak 87501; patří jinému dopravci a pojede dál ke Studené Lhotce. Nic jiného na
      trati není, přilehlou stanicí je Kamenný Brod, kde se vydávají klíče a končí traťový telefon. Zjistili jste,
      že na opačné straně, směrem k Olšinkám, se na traťovou kolej sesul svah; místo jste kryli. Komu to podle D3
      musíte oznámit?
    key: c
    fact: Traťová kolej je nesjízdná.
    articles: [570]
    because: >-
      Čl. 570: nesjízdné místo a jeho krytí se hlásí dispečerovi i výpravčímu přilehlé stanice.
- id: s146-co-hlasit
  seats: [shunter, maintainer, ozov]
  options:
    a: Jen dispečerovi.
    b: Dispečerovi i strojvedoucímu vlaku 87501.
    c: Nikomu.
  cases:
  - text: >-
      V Olšinkách jdete kolem zhlaví se samovratnou výhybkou. V dopravně je vlak 87501 jiného dopravce, který tu
      posunuje a samovratnou činnost si vypnul. Všimnete si, že ve štěrku leží hlavní klíč od této výhybky, který tu
      včera někdo zapomněl. Komu to podle D3 musíte ohlásit?
    key: a
    fact: Našli jste zapomenutý hlavní klíč.
    articles: [146]
    because: >-
      Čl. 146: nález zapomenutého klíče hlásí každý zaměstnanec dispečerovi.
  - text: >-
      V Olšinkách jdete kolem zhlaví se samovratnou výhybkou. V dopravně je vlak 87501 jiného dopravce, který tu
      posunuje a samovratnou činnost si vypnul. Všimnete si, že na elektromagnetickém zámku u vlečky, kam vlak
      nezajíždí, nesvítí indikace, která podle PND3 svítit má. Komu to podle D3 musíte ohlásit?
    key: b
    fact: Jde o poruchu indikace zabezpečovacího zařízení.
    articles: [145]
    because: >-
      Čl. 145: i porucha indikace se oznamuje dispečerovi a strojvedoucímu vlaku v dopravně.
  - text: >-
      V Olšinkách jdete kolem zhlaví se samovratnou výhybkou. V dopravně je vlak 87501 jiného dopravce, který tu
      posunuje a samovratnou činnost si vypnul. Všimnete si, že na návěstidle této výhybky, přes kterou se právě
      jezdí, nesvítí návěst Jízda zajištěna. Komu to podle D3 musíte ohlásit?
    key: c
    fact: Návěst nesvítí při vypnuté samovratné činnosti.
    articles: [380]
    because: >-
      Čl. 380: povinnost hlásit zhaslou návěst neplatí, je-li samovratná činnost vypnuta, například při posunu.
- id: s146-ktere-vlaky-zastavi
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Jen ten, který tam dojede nejdříve.
    b: Všechny, ať přes ni pojedou kterýmkoli směrem.
    c: Všechny, které přes ni pojedou proti hrotu.
  cases:
  - text: >-
      Hlásíte dispečerovi, co víte o samovratné výhybce č. 1 v Olšinkách: strojvedoucí u ní nechal hlavní klíč a
      odjel, takže ho může vzít kdokoli. V dopravně teď nikdo není, oprava ani výměna dnes nebude a vlaky pojedou
      oběma směry. Které z nich teď podle D3 dostanou rozkaz před výhybkou zastavit?
    key: a
    fact: Hlavní klíč byl zapomenut.
    articles: [146]
    because: >-
      Čl. 146: o zapomenutém klíči se zpravuje první vlak, který na místo dojede. O ztrátu jde, až když klíč
      nenajde.
  - text: >-
      Hlásíte dispečerovi, co víte o samovratné výhybce č. 1 v Olšinkách: pracuje správně a hlavní klíč je v
      soupravě, jen náhradní někde vypadl a nenašel se. V dopravně teď nikdo není, oprava ani výměna dnes nebude a
      vlaky pojedou oběma směry. Které z nich teď podle D3 dostanou rozkaz před výhybkou zastavit?
    key: b
    fact: Ztratil se náhradní klíč.
    articles: [164, 147]
    because: >-
      Čl. 164: ztráta náhradního klíče se řeší jako ztráta hlavního, takže zastavují všechny vlaky.
  - text: >-
      Hlásíte dispečerovi, co víte o samovratné výhybce č. 1 v Olšinkách: samovratná činnost je zapnuta, zamčena
      není a návěst Jízda zajištěna nesvítí. V dopravně teď nikdo není, oprava ani výměna dnes nebude a vlaky
      pojedou oběma směry. Které z nich teď podle D3 dostanou rozkaz před výhybkou zastavit?
    key: c
    fact: Nesvítí návěst Jízda zajištěna.
    articles: [380]
    because: >-
      Čl. 380: zastavení se nařizuje vlakům, které přes výhybku pojedou proti hrotu.
- id: s147-kde-se-zastavuje
  seats: [driver, maintainer, ozov]
  options:
    a: Jen v Olšinkách.
    b: V Olšinkách i v Javorci.
    c: Ani v jedné z obou dopraven.
  cases:
  - text: >-
      Krajní výhybky č. 1 v Olšinkách a v Javorci mají zámky na týž typ klíče; jiné takové na trati nejsou. Ohlásili
      jste dispečerovi, že náhradní klíč, který směl kolega použít v Olšinkách, má kolega stále v kapse a do skříňky
      ho nevrátil. Kde bude kvůli tomu nejbližší vlak zastavovat před výhybkou?
    key: a
    fact: Náhradní klíč nebyl vrácen, ale není ztracen.
    articles: [163]
    because: >-
      Čl. 163: nevrácený náhradní klíč znamená zastavení před krajní výhybkou té dopravny, kde bylo jeho použití
      dovoleno.
  - text: >-
      Krajní výhybky č. 1 v Olšinkách a v Javorci mají zámky na týž typ klíče; jiné takové na trati nejsou. Ohlásili
      jste dispečerovi, že náhradní klíč se zkratkou Olšinek, který směl kolega použít, mu tam zapadl do sněhu a
      nenašel se. Kde bude kvůli tomu nejbližší vlak zastavovat před výhybkou?
    key: b
    fact: Náhradní klíč se ztratil.
    articles: [147, 164]
    because: >-
      Čl. 147: zastavuje se ve všech dopravnách před výhybkami, které lze ztraceným klíčem odemknout. Podle čl. 164
      to platí i pro náhradní klíč.
  - text: >-
      Krajní výhybky č. 1 v Olšinkách a v Javorci mají zámky na týž typ klíče; jiné takové na trati nejsou. Ohlásili
      jste dispečerovi, že hlavní klíč, který se před týdnem ztratil v Olšinkách, vám tam dnes odevzdal cizí člověk
      a je zpět v soupravě. Kde bude kvůli tomu nejbližší vlak zastavovat před výhybkou?
    key: c
    fact: Ztracený klíč se našel.
    articles: [147]
    because: >-
      Čl. 147: rozkazy k zastavení se vydávají jen do nalezení klíče nebo do jeho náhrady jiným typem.
- id: s147-kdy-opatreni-konci
  seats: [driver, shunter, maintainer, ozov]
  options:
    a: Dál se nařizuje všem vlakům.
    b: Nařizuje se už jen vlakům jedoucím proti hrotu.
    c: Už se nenařizuje žádnému vlaku.
  cases:
  - text: >-
      Od samovratné výhybky č. 1 v Olšinkách se ztratil hlavní klíč a vlaky před ní zastavují. Dnes se dozvíte, že
      udržující dodal do soupravy nový, shodný klíč a zámek přezkoušel. Výhybka je v samovratném režimu a návěst
      Jízda zajištěna svítí. Jak to teď bude se zastavením před ní?
    key: a
    fact: Ztracený klíč nahradil klíč téhož typu.
    articles: [147]
    because: >-
      Čl. 147: opatření končí až nálezem klíče nebo náhradou klíčem jiného typu. Shodný klíč nestačí.
  - text: >-
      Od samovratné výhybky č. 1 v Olšinkách se ztratil hlavní klíč a vlaky před ní zastavují. Dnes se dozvíte, že
      udržující vyměnil zámek i klíče za jiný typ. Výhybka je v samovratném režimu a návěst Jízda zajištěna nesvítí.
      Jak to teď bude se zastavením před ní?
    key: b
    fact: Klíč je nahrazen jiným typem, ale návěst nesvítí.
    articles: [147, 380]
    because: >-
      Čl. 147: náhradou jiným typem opatření pro ztrátu končí. Kvůli zhaslé návěsti zastavují podle čl. 380 vlaky
      jedoucí proti hrotu.
  - text: >-
      Od samovratné výhybky č. 1 v Olšinkách se ztratil hlavní klíč a vlaky před ní zastavují. Dnes se dozvíte, že
      se klíč našel v trávě. Výhybka je pro poruchu přestavníku zamčena výměnovým zámkem a návěst Jízda zajištěna
      nesvítí. Jak to teď bude se zastavením před ní?
    key: c
    fact: Klíč se našel a výhybka je zajištěna zámkem.
    articles: [147, 380]
    because: >-
      Čl. 147: nálezem klíče opatření končí. O poruše samovratné výhybky zajištěné zámkem se podle čl. 380 jen
      zpravuje.
- id: s159-nahradni-klic
  seats: [shunter, maintainer, ozov]
  options:
    a: Smí ho použít hned, i bez souhlasu dispečera.
    b: Smí ho použít, až mu dispečer dá souhlas.
    c: Nesmí ho použít, ani když dispečer souhlasí.
  cases:
  - text: >-
      V Javorci se zlomil hlavní klíč od výhybky a váš kolega, udržující zaměstnanec oprávněný převzít soupravu,
      chce vzít nezapečetěný náhradní. Přes výhybku je nutno odsunout vůz, k němuž se šíří požár trávy. Dispečer
      zatím o ničem neví a právě s někým hovoří. Co pro kolegu a náhradní klíč platí?
    key: a
    fact: Hrozí nebezpečí z prodlení.
    articles: [159]
    because: >-
      Čl. 159: při nebezpečí z prodlení smí oprávněný zaměstnanec použít náhradní klíč bez souhlasu dispečera.
  - text: >-
      V Javorci se zlomil hlavní klíč od výhybky a váš kolega, strojvedoucí oprávněný převzít soupravu, chce vzít
      nezapečetěný náhradní. Přes výhybku má odjet plný osobní vlak, kterému ujedou poslední přípoje. Dispečer zatím
      o ničem neví a nelze se ho dovolat. Co pro kolegu a náhradní klíč platí?
    key: b
    fact: Hrozí jen zpoždění.
    articles: [159]
    because: >-
      Čl. 159: souhlas dispečera potřebuje i strojvedoucí. Zpoždění ani výpadek spojení nejsou nebezpečím z
      prodlení.
  - text: >-
      V Javorci se zlomil hlavní klíč od výhybky a váš kolega, vedoucí posunové čety s platným Zmocněním
      označeným červeným pruhem, chce vzít nezapečetěný náhradní. Přes výhybku se mají přistavit vozy k
      nakládce. Dispečer zatím o ničem neví a je na příjmu. Co pro kolegu a náhradní klíč platí?
    key: c
    fact: Klíč chce použít vedoucí posunové čety.
    articles: [159, 116, 43]
    because: >-
      Čl. 159: náhradní klíče smí použít jen ten, kdo smí převzít soupravu hlavních klíčů. Vedoucí posunové čety
      k nim podle čl. 116 nepatří a pruh na Zmocnění to potvrzuje (čl. 43).
- id: s161-zapis-hovoru
  seats: [driver]
  options:
    a: Musím ho zapsat, a to slovo od slova.
    b: Musím ho zapsat, stačí běžným zápisem.
    c: Zapisovat ho nemusím.
  cases:
  - text: >-
      Stojíte s vlakem ve Vraněticích. Záznamové zařízení u dispečera funguje a nahrává rádio i traťový telefon.
      Voláte mu rádiem a hlásíte, že jste náhradní klíč vrátili do skříňky. Co platí pro zápis tohoto hovoru do
      Telefonního zápisníku D3?
    key: a
    fact: Hovor se týká náhradních klíčů.
    articles: [161]
    because: >-
      Čl. 161: hovory o použití náhradních klíčů se zapisují doslovně, i když se nahrávají.
  - text: >-
      Stojíte s vlakem ve Vraněticích. Záznamové zařízení u dispečera funguje a nahrává rádio i traťový telefon.
      Voláte mu traťovým telefonem a hlásíte, že vlak přijel v 9.25. Co platí pro zápis tohoto hovoru do Telefonního
      zápisníku D3?
    key: b
    fact: Hovor jde po traťovém telefonu.
    articles: [219, 221]
    because: >-
      Čl. 219: hovory o dopravní službě se zapisují. Úleva pro nahrávané hovory v čl. 221 platí jen pro rádio a
      mobilní telefon.
  - text: >-
      Stojíte s vlakem ve Vraněticích. Záznamové zařízení u dispečera funguje a nahrává rádio i traťový telefon.
      Voláte mu rádiem a hlásíte, že jste rozřízli výhybku a ztratili hlavní klíč. Co platí pro zápis tohoto hovoru
      do Telefonního zápisníku D3?
    key: c
    fact: Nahrávaný rádiový hovor se netýká náhradních klíčů.
    articles: [221]
    because: >-
      Čl. 221: nahrávaný rádiový hovor strojvedoucí zapisovat nemusí. Pro hlášení o rozříznutí ani o ztrátě hlavního
      klíče výjimka není.
- id: s161-kam-s-klickem
  seats: [driver]
  tags: [practice_only]
  options:
    a: Uložím ho do zalepené obálky, kterou podepíšu.
    b: Nechám si ho u sebe, mimo soupravu.
    c: Nechám ho v soupravě hlavních klíčů.
  cases:
  - text: >-
      Večer jste v Javorci se souhlasem dispečera použili zapečetěný náhradní klíč a vrátili ho. Pak tu budete
      končit dopravní službu i směnu. Právě jste zamkli skříňku s náhradními klíči. Co uděláte s klíčem, kterým jste
      zamykali?
    key: a
    fact: Zamkli jste skříňku s náhradními klíči.
    articles: [161]
    because: >-
      Čl. 161: klíček patří do zalepené obálky s datem, časem a podpisem přes chlopeň. Potom se vrácení hlásí
      dispečerovi.
  - text: >-
      Večer jste v Javorci se souhlasem dispečera použili zapečetěný náhradní klíč a vrátili ho. Pak tu budete
      končit dopravní službu i směnu. Právě jste zamkli skříňku, do které jste na noc uložili hlavní klíče. Co
      uděláte s klíčem, kterým jste zamykali?
    key: b
    fact: Zamkli jste skříňku se soupravou hlavních klíčů.
    articles: [123]
    because: >-
      Čl. 123: klíček od skříňky s uloženou soupravou má strojvedoucí v úschově u sebe.
  - text: >-
      Večer jste v Javorci se souhlasem dispečera použili zapečetěný náhradní klíč a vrátili ho. Pak tu budete
      končit dopravní službu i směnu. Právě jste zamkli sklad, ve kterém jsou uloženy náhradní klíče. Co uděláte s
      klíčem, kterým jste zamykali?
    key: c
    fact: Zamkli jste místnost s náhradními klíči.
    articles: [110]
    because: >-
      Čl. 110: klíč od místnosti, kde jsou náhradní klíče, je součástí soupravy hlavních klíčů.
- id: s163-co-chybi-k-jizde
  seats: [maintainer, ozov]
  options:
    a: Nic dalšího.
    b: Hlášení, že klíče jsou uloženy na svém místě.
    c: Svolení odpovědného zaměstnance OSPD.
  cases:
  - text: >-
      V Javorci kolega se svolením dispečera promazal a přezkoušel výhybku. Použil soupravu hlavních klíčů, kterou
      má stále v brašně. Včas ohlásil jen to, že skončil a výhybky zamkl v základní poloze. Ptá se vás, co dispečer
      ještě potřebuje, aby tam mohl přes tuto výhybku pustit vlak bez zvláštních opatření. Co to je?
    key: a
    fact: Použil hlavní klíče a nic neopravoval.
    articles: [121, 122]
    because: >-
      Čl. 121: po použití soupravy stačí včas ohlásit konec manipulace a uzamčení výhybek. Na vrácení soupravy se
      nečeká.
  - text: >-
      V Javorci kolega se svolením dispečera promazal a přezkoušel výhybku. Použil náhradní klíč, který už zamkl
      zpět do skříňky. Včas ohlásil jen to, že skončil a výhybky zamkl v základní poloze. Ptá se vás, co dispečer
      ještě potřebuje, aby tam mohl přes tuto výhybku pustit vlak bez zvláštních opatření. Co to je?
    key: b
    fact: Použil náhradní klíč.
    articles: [163]
    because: >-
      Čl. 163: po použití náhradních klíčů musí dispečer dostat hlášení o jejich uschování. Jinak smí jízdu dovolit
      jen s rozkazem.
  - text: >-
      V Javorci kolega se svolením dispečera vyměnil na výhybce ohnuté táhlo. Použil soupravu hlavních klíčů, kterou
      má stále v brašně. Včas ohlásil jen to, že skončil a výhybky zamkl v základní poloze. Ptá se vás, co dispečer
      ještě potřebuje, aby tam mohl přes tuto výhybku pustit vlak bez zvláštních opatření. Co to je?
    key: c
    fact: Opravoval poškozenou výhybku.
    articles: [142]
    because: >-
      Čl. 142: po opravě se výhybka smí pojíždět až se zapsaným a ohlášeným svolením odpovědného zaměstnance OSPD.
