# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d261-co-rici-o-prijezdu
  seats: [dispatcher]
  options:
    a: Číslo vlaku, dopravna a čas příjezdu.
    b: Číslo vlaku a dopravna; čas příjezdu ne.
    c: Nic; o příjezdu mluvit nemusím.
  cases:
  - text: >-
      Strojvedoucí vlaku 17502 z přilehlé stanice Kamenný Brod hlásí z první dopravny D3: „Vlak 17502
      v Javorci v 9.25. Dvořák.“ Odjezd má v 9.28 a další jízdě nic nebrání. Odpovídáte strojvedoucímu.
      Co nejméně v tom musí zaznít o příjezdu vlaku?
    key: a
    fact: Odpovídáte na samotné hlášení příjezdu.
    articles: [261]
    because: >-
      Čl. 261: samotné hlášení příjezdu potvrdíte tak, že je zopakujete i s časem a připojíte „Rozuměl“
      a příjmení.
  - text: >-
      Strojvedoucí vlaku 17502 z přilehlé stanice Kamenný Brod hlásí z první dopravny D3: „Vlak 17502 v Javorci
      v 9.25. Dvořák.“ Odjezd má v 9.28 a další jízdě nic nebrání. Hovor jste vyřídili a teď podáváte hlášení
      výpravčímu. Co nejméně v tom musí zaznít o příjezdu vlaku?
    key: b
    fact: Příjezd hlásíte výpravčímu přilehlé stanice.
    articles: [262]
    because: >-
      Čl. 262: hlášení výpravčímu zní „Vlak 17502 v Javorci“ a příjmení; čas v něm není.
  - text: >-
      Strojvedoucí vlaku 17502 z přilehlé stanice Kamenný Brod hlásí z první dopravny D3: „Vlak 17502
      v Javorci v 9.25. Může odjet vlak 17502 v 9.28 z Javorce do Studené Lhotky? Dvořák.“ Odjezd má v
      9.28 a další jízdě nic nebrání. Odpovídáte strojvedoucímu. Co nejméně v tom musí zaznít o příjezdu
      vlaku?
    key: c
    fact: Na příjezd spojený se žádostí odpovídáte svolením.
    articles: [266]
    because: >-
      Čl. 266: udělené svolení je zároveň potvrzením příjezdu. Zvlášť se příjezd potvrzuje, jen když svolení
      nedáte.
- id: d262-ktere-prijezdy-vypravcimu
  seats: [dispatcher]
  options:
    a: Příjezd obou vlaků.
    b: Příjezd jen jednoho z nich.
    c: Příjezd žádného z nich.
  cases:
  - text: >-
      Javorec leží mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod, kde slouží výpravčí. Z Javorce
      vám postupně ohlásili příjezd strojvedoucí osobního vlaku 17502 z Kamenného Brodu, který v Javorci
      končí, a nákladního vlaku 87502 z Kamenného Brodu, který pokračuje do Lipnova. O svolení zatím nikdo
      nežádá. Co z toho musíte ohlásit výpravčímu?
    key: a
    fact: Oba vlaky přijely z přilehlé stanice.
    articles: [262]
    because: >-
      Čl. 262: výpravčímu hlásíte, že vlak z jeho stanice dojel do první dopravny D3. Tady to platí pro
      oba.
  - text: >-
      Javorec leží mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod, kde slouží výpravčí. Z Javorce
      vám postupně ohlásili příjezd strojvedoucí osobního vlaku 17503 ze Studené Lhotky, který pokračuje
      do Kamenného Brodu, a nákladního vlaku 87502 z Kamenného Brodu, který pokračuje do Lipnova. O svolení
      zatím nikdo nežádá. Co z toho musíte ohlásit výpravčímu?
    key: b
    fact: Z přilehlé stanice přijel jen jeden vlak.
    articles: [262]
    because: >-
      Čl. 262: hlásí se jen příjezd vlaku 87502, který z přilehlé stanice vyjel. Příjezd vlaku jedoucího
      k ní se výpravčímu nehlásí.
  - text: >-
      Javorec leží mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod, kde slouží výpravčí. Z Javorce
      vám postupně ohlásili příjezd strojvedoucí osobního vlaku 17503 ze Studené Lhotky, který pokračuje
      do Kamenného Brodu, a nákladního vlaku 87501 ze Studené Lhotky, který tam pojede za ním. O svolení
      zatím nikdo nežádá. Co z toho musíte ohlásit výpravčímu?
    key: c
    fact: Oba vlaky k přilehlé stanici teprve jedou.
    articles: [262, 269]
    because: >-
      Čl. 262: hlásí se jen příjezd vlaků z přilehlé stanice. U vlaků jedoucích k ní ohlásíte až předvídaný
      odjezd před svolením (čl. 269).
- id: d263-svoleni-tam-a-zpet
  seats: [dispatcher]
  tags: [skips_report, practice_only]
  options:
    a: Jen do Studené Lhotky.
    b: Do Studené Lhotky a zpět jako vlak 17512 do Vranětic.
    c: Do Studené Lhotky a zpět jako vlak 17512 do Olšinek.
  cases:
  - text: >-
      Motorový vůz jede jako vlak 17511 do Studené Lhotky, kde cestující vystoupí, a vrací se jako vlak
      17512. Jiný vlak na trati není a žádný rozkaz strojvedoucí nemá. V 9.08 ohlásil příjezd do Vranětic
      a chce jet dál. Kam mu dáte svolení?
    key: a
    fact: Ohlašovací povinnost je už v dopravně obratu.
    articles: [263]
    because: >-
      Čl. 263: svolení končí v nejbližší dopravně s ohlašovací povinností, zde ve Studené Lhotce.
    exhibit:
      kind: table
      caption: Výpis z TJŘ vlaků 17511 a 17512
      columns: ["Vlak", "Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17511", "Vranětice", "9.08", "9.10", "ohlašovací povinnost"]
      - ["17511", "Studená Lhotka", "9.18", "", "ohlašovací povinnost"]
      - ["17512", "Studená Lhotka", "", "9.26", "ohlašovací povinnost"]
      - ["17512", "Vranětice", "9.34", "9.36", "ohlašovací povinnost"]
      - ["17512", "Olšinky", "9.46", "9.47", "ohlašovací povinnost"]
  - text: >-
      Motorový vůz jede jako vlak 17511 do Studené Lhotky, kde cestující vystoupí, a vrací se jako vlak
      17512. Jiný vlak na trati není a žádný rozkaz strojvedoucí nemá. V 9.08 ohlásil příjezd do Vranětic
      a chce jet dál. Kam mu dáte svolení?
    key: b
    fact: Nejbližší ohlašovací povinnost je při návratu ve Vraněticích.
    articles: [263, 265]
    because: >-
      Čl. 263: svolení sahá vždy až k další ohlašovací povinnosti. Čl. 265 dovoluje zahrnout do něj i
      jízdu zpět pod jiným číslem.
    exhibit:
      kind: table
      caption: Výpis z TJŘ vlaků 17511 a 17512
      columns: ["Vlak", "Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17511", "Vranětice", "9.08", "9.10", "ohlašovací povinnost"]
      - ["17511", "Studená Lhotka", "9.18", "", ""]
      - ["17512", "Studená Lhotka", "", "9.26", ""]
      - ["17512", "Vranětice", "9.34", "9.36", "ohlašovací povinnost"]
      - ["17512", "Olšinky", "9.46", "9.47", "ohlašovací povinnost"]
  - text: >-
      Motorový vůz jede jako vlak 17511 do Studené Lhotky, kde cestující vystoupí, a vrací se jako vlak
      17512. Jiný vlak na trati není a žádný rozkaz strojvedoucí nemá. V 9.08 ohlásil příjezd do Vranětic
      a chce jet dál. Kam mu dáte svolení?
    key: c
    fact: Nejbližší ohlašovací povinnost je při návratu až v Olšinkách.
    articles: [263, 265]
    because: >-
      Čl. 263: ve Studené Lhotce ani při návratu ve Vraněticích se vlak nehlásí, proto jediné svolení
      podle čl. 265 platí až do Olšinek.
    exhibit:
      kind: table
      caption: Výpis z TJŘ vlaků 17511 a 17512
      columns: ["Vlak", "Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
      rows:
      - ["17511", "Vranětice", "9.08", "9.10", "ohlašovací povinnost"]
      - ["17511", "Studená Lhotka", "9.18", "", ""]
      - ["17512", "Studená Lhotka", "", "9.26", ""]
      - ["17512", "Vranětice", "9.34", "9.36", ""]
      - ["17512", "Olšinky", "9.46", "9.47", "ohlašovací povinnost"]
- id: d263-svoleni-k-nakladisti
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen do km 8,0.
    b: Do km 8,0 a zpět do Olšinek.
    c: Rovnou až do Vranětic.
  cases:
  - text: >-
      Vlak 87501 má z Olšinek odjet k nákladišti v km 8,0, kde bude 25 minut manipulovat, a potom pokračuje do
      Vranětic. V Olšinkách i ve Vraněticích má ohlašovací povinnost, z nákladiště je rádiové spojení. Vlak se
      celý uzamkne na koleji nákladiště, jak to PND3 umožňuje, a traťovou kolej uvolní. Kam dáte svolení k
      odjezdu?
    key: a
    fact: Vlak v nákladišti podle PND3 uvolní traťovou kolej.
    articles: [263, 265]
    because: >-
      Čl. 263: svolení může končit v místě s kolejovým rozvětvením, kde PND3 dovoluje traťovou kolej uvolnit.
      Na další jízdu se žádá znovu.
  - text: >-
      Vlak 87501 má z Olšinek odjet k nákladišti v km 8,0, kde bude 70 minut manipulovat, a potom jede do
      Olšinek. V Olšinkách i ve Vraněticích má ohlašovací povinnost, z nákladiště je rádiové spojení. Vlak by se
      celý vešel na kolej nákladiště, PND3 tam však uvolnění traťové koleje nedovoluje. Kam dáte svolení k
      odjezdu?
    key: b
    fact: Vlak traťovou kolej neuvolní a vrací se.
    articles: [263, 265]
    because: >-
      Čl. 263: kde PND3 uvolnění traťové koleje nedovoluje, svolení končit nemůže. Dáte je podle čl. 265
      najednou tam i zpět.
  - text: >-
      Vlak 87501 má z Olšinek odjet k nákladišti v km 8,0, kde bude 70 minut manipulovat, a potom pokračuje do
      Vranětic. V Olšinkách i ve Vraněticích má ohlašovací povinnost, z nákladiště je rádiové spojení. Vlak by
      se celý vešel na kolej nákladiště, PND3 tam však uvolnění traťové koleje nedovoluje. Kam dáte svolení k
      odjezdu?
    key: c
    fact: Vlak traťovou kolej neuvolní a pokračuje.
    articles: [263]
    because: >-
      Čl. 263: bez uvolnění traťové koleje dovoleného v PND3 platí svolení až do další dopravny s ohlašovací
      povinností, ať manipulace trvá jakkoli dlouho.
- id: d264-co-zapsat
  seats: [dispatcher]
  options:
    a: Údaj od strojvedoucího i to, co jsem mu řekl já.
    b: Jen to, co jsem strojvedoucímu řekl já.
    c: Z tohoto hovoru nic.
  cases:
  - text: >-
      Hovory se nenahrávají, grafikon nevedete a dopravu dokumentujete v Telefonním zápisníku D3. Mluvíte
      se strojvedoucím vlaku 17503, který stojí ve Vraněticích. Hlásí příjezd v 9.18 a žádá o odjezd v
      9.20; vy mu dáváte svolení do Studené Lhotky. Co z hovoru patří do zápisníku?
    key: a
    fact: Hovor obsahuje hlášení příjezdu a svolení.
    articles: [264, 219, 220]
    because: >-
      Čl. 264: ze zápisu je vyňata jen žádost. Čas příjezdu i svolení se podle čl. 219 a 220 zapíší.
  - text: >-
      Hovory se nenahrávají, grafikon nevedete a dopravu dokumentujete v Telefonním zápisníku D3. Mluvíte
      se strojvedoucím vlaku 17503, který stojí ve Vraněticích. Po delším pobytu žádá o odjezd v 9.20;
      vy mu dáváte svolení do Studené Lhotky. Co z hovoru patří do zápisníku?
    key: b
    fact: Hovor obsahuje jen žádost a svolení.
    articles: [264, 219]
    because: >-
      Čl. 264: žádost o svolení se nezapisuje; zapíšete pouze své svolení.
  - text: >-
      Hovory se nenahrávají, grafikon nevedete a dopravu dokumentujete v Telefonním zápisníku D3. Mluvíte
      se strojvedoucím vlaku 17503, který stojí ve Vraněticích. Diktujete mu rozkaz PvD3 o přeložení křižování
      do Studené Lhotky; on jej čte zpět a oznamuje jeho číslo. Co z hovoru patří do zápisníku?
    key: c
    fact: Hovor je sepisováním rozkazu.
    articles: [316, 182]
    because: >-
      Čl. 316: číslo rozkazu strojvedoucího se píše do rozkazu. Hovor o sepisování rozkazu se podle čl.
      182 do zápisníku nezapisuje.
- id: d266-co-musi-odpoved-obsahovat
  seats: [dispatcher]
  options:
    a: Jen svolení k odjezdu.
    b: Potvrzení příjezdu a zákaz odjezdu s důvodem.
    c: Jen zákaz odjezdu s důvodem.
  cases:
  - text: >-
      Strojvedoucí volá: „Vlak 17503 ve Vraněticích v 9.12. Může odjet vlak 17503 v 9.20 z Vranětic do
      Studené Lhotky? Dvořák.“ Oddíl je volný, vlak má ve Studené Lhotce určenou 1. kolej. Na 2. koleji
      tam stojí vlak 87501, který má podle TJŘ dostihnout; rozkaz nikdo z nich nemá. Co musí obsahovat
      vaše odpověď?
    key: a
    fact: Jízdě nic nebrání; jde o pravidelné dostižení na jiné koleji.
    articles: [266, 272]
    because: >-
      Čl. 266: svolením potvrdíte i příjezd. Předchozí vlak na jiné koleji jízdě nebrání (čl. 272).
  - text: >-
      Strojvedoucí volá: „Vlak 17503 ve Vraněticích v 9.18. Může odjet vlak 17503 v 9.20 z Vranětic do Studené
      Lhotky? Dvořák.“ Oddíl je volný, vlak má ve Studené Lhotce určenou 1. kolej. Na manipulační koleji za
      uzamčenou výkolejkou tam s vaším svolením do 9.25 posunuje lokomotiva; vlak dojede v 9.29. Co musí
      obsahovat vaše odpověď?
    key: b
    fact: Svolení brání posun a strojvedoucí hlásil i příjezd.
    articles: [266, 265, 503]
    because: >-
      Čl. 266: když svolení nedáte, příjezd potvrdit musíte. Do dopravny s dovoleným posunem jízdu dovolit
      nesmíte (čl. 503).
  - text: >-
      Strojvedoucí volá: „Zde Vranětice, strojvedoucí vlaku 17503. Může odjet vlak 17503 v 9.20 z Vranětic do
      Studené Lhotky? Dvořák.“ Oddíl je volný, vlak má ve Studené Lhotce určenou 1. kolej. Na manipulační koleji
      za uzamčenou výkolejkou tam s vaším svolením do 9.25 posunuje lokomotiva; vlak dojede v 9.29. Co musí
      obsahovat vaše odpověď?
    key: c
    fact: Svolení brání posun a strojvedoucí jen žádal.
    articles: [265, 268, 503]
    because: >-
      Čl. 265: řeknete „Nikoliv čekejte“ a důvod, jímž je dovolený posun (čl. 503). Žádost není hlášením
      příjezdu, není tedy co potvrdit (čl. 268).
- id: d266-cas-zadosti
  seats: [dispatcher]
  options:
    a: Přišla v dovolené době.
    b: Přišla dříve, než D3 dovoluje.
    c: Přišla později, než D3 dovoluje.
  cases:
  - text: >-
      Vlak 17503 stojí od 8.55 ve Vraněticích a příjezd máte ohlášen. S nikým se tu nesetká a trať před
      ním je volná. V 9.14 strojvedoucí volá: „Může odjet vlak 17503 v 9.23 z Vranětic do Studené Lhotky?
      Dvořák.“ Jak jeho žádost posoudíte?
    key: a
    fact: Do odjezdu zbývá devět minut.
    articles: [266]
    because: >-
      Čl. 266: žádat lze jednu až deset minut před odjezdem; devět minut vyhovuje.
  - text: >-
      Vlak 17503 stojí od 8.55 ve Vraněticích a příjezd máte ohlášen. S nikým se tu nesetká a trať před
      ním je volná. V 9.08 strojvedoucí volá: „Může odjet vlak 17503 v 9.19 z Vranětic do Studené Lhotky?
      Dvořák.“ Jak jeho žádost posoudíte?
    key: b
    fact: Do odjezdu zbývá jedenáct minut.
    articles: [266]
    because: >-
      Čl. 266: žádat lze nejdříve deset minut před odjezdem, zde od 9.09.
  - text: >-
      Vlak 17503 stojí od 8.55 ve Vraněticích a příjezd máte ohlášen. S nikým se tu nesetká a trať před
      ním je volná. V 9.17 strojvedoucí volá: „Může odjet vlak 17503 v 9.17 z Vranětic do Studené Lhotky?
      Dvořák.“ Jak jeho žádost posoudíte?
    key: c
    fact: Žádost přišla až v minutě odjezdu.
    articles: [266]
    because: >-
      Čl. 266: žádost má přijít nejméně minutu před dobou odjezdu.
- id: d267-odkdy-cekat-zadost
  seats: [dispatcher]
  options:
    a: Od 9.14.
    b: Od 9.17.
    c: Od 9.20.
  cases:
  - text: >-
      Vlak 17504 čeká od 9.00 v dopravně D3 Javorec na křižování a odjezd má v 9.22. Protijedoucí vlak
      17503 tam celý přijede v 9.14, příjezd vám bude ohlášen v 9.17 a výstup cestujících skončí v 9.20.
      Hovory jdou rádiem a nahrávají se. Odkdy nejdříve vás strojvedoucí smí požádat o svolení pro vlak
      17504?
    key: a
    fact: V dopravně D3 se hovory do místního zápisníku nepíší.
    articles: [267, 266]
    because: >-
      Čl. 267: strojvedoucí smí žádat po příjezdu protijedoucího vlaku. Vy mu ale svolení dáte až po ohlášení
      tohoto příjezdu.
  - text: >-
      Vlak 17504 čeká od 9.00 v přilehlé stanici Kamenný Brod na křižování a odjezd má v 9.22. Protijedoucí
      vlak 17503 tam celý přijede v 9.14, příjezd vám bude ohlášen v 9.17 a výstup cestujících skončí
      v 9.20. Hovory jdou rádiem a nahrávají se. Odkdy nejdříve vás výpravčí smí požádat o svolení pro
      vlak 17504?
    key: b
    fact: Žádá výpravčí přilehlé stanice.
    articles: [267]
    because: >-
      Čl. 267: výpravčí smí žádat teprve poté, co vám příjezd protijedoucího vlaku ohlásil.
  - text: >-
      Vlak 17504 čeká od 9.00 v dopravně D3 Javorec na křižování a odjezd má v 9.30. Protijedoucí vlak
      17503 tam celý přijede v 9.14, příjezd vám bude ohlášen v 9.17 a výstup cestujících skončí v 9.20.
      Hovory jdou rádiem a nahrávají se. Odkdy nejdříve vás strojvedoucí smí požádat o svolení pro vlak
      17504?
    key: c
    fact: Odjezd je až v 9.30.
    articles: [266, 267]
    because: >-
      Čl. 266: ani po příjezdu protijedoucího vlaku nelze žádat dříve než deset minut před odjezdem.
- id: d267-ci-hlaseni-chybi
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Žádné, mám všechna.
    b: Hlášení strojvedoucího vlaku 17503.
    c: Hlášení výpravčího.
  cases:
  - text: >-
      V přilehlé stanici Kamenný Brod slouží výpravčí od 5.00, do té doby má výluku služby a vlaky tam mají
      ohlašovací povinnost. Vlak 17504 tam křižuje s vlakem 17503 z vaší trati. Strojvedoucí vlaku 17503 vám
      rádiem řekl: „Vlak 17503 v Kamenném Brodě v 4.40. Novák“. Hovor se nahrál. Ve 4.42 máte žádost o svolení pro vlak
      17504 do Javorce. Které hlášení předepsané D3 vám ještě chybí?
    key: a
    fact: Za výluky služby výpravčího ohlásil příjezd strojvedoucí toho vlaku.
    articles: [267, 260]
    because: >-
      Čl. 267: příjezd protijedoucího vlaku máte ohlášen. Za výluky dopravní služby výpravčího jej podle
      čl. 260 hlásí strojvedoucí.
  - text: >-
      V přilehlé stanici Kamenný Brod slouží výpravčí od 5.00, do té doby má výluku služby a vlaky tam mají
      ohlašovací povinnost. Vlak 17504 tam křižuje s vlakem 17503 z vaší trati. Strojvedoucí vlaku 17504 vám
      rádiem řekl: „Vlak 17503 v Kamenném Brodě v 4.40. Novák“. Hovor se nahrál. Ve 4.42 máte žádost o svolení pro vlak
      17504 do Javorce. Které hlášení předepsané D3 vám ještě chybí?
    key: b
    fact: Příjezd ohlásil strojvedoucí čekajícího vlaku.
    articles: [267, 260, 261]
    because: >-
      Čl. 267: bez ohlášeného příjezdu svolení dát nesmíte. Za výluky služby výpravčího hlásí podle čl.
      260 a 261 každý strojvedoucí svůj vlak.
  - text: >-
      V přilehlé stanici Kamenný Brod slouží výpravčí od 4.00, do té doby má výluku služby a vlaky tam mají
      ohlašovací povinnost. Vlak 17504 tam křižuje s vlakem 17503 z vaší trati. Strojvedoucí vlaku 17503 vám
      rádiem řekl: „Vlak 17503 v Kamenném Brodě v 4.40. Novák“. Hovor se nahrál. Ve 4.42 máte žádost o svolení pro vlak
      17504 do Javorce. Které hlášení předepsané D3 vám ještě chybí?
    key: c
    fact: Stanice už je obsazena výpravčím.
    articles: [267, 260]
    because: >-
      Čl. 267: z obsazené přilehlé stanice potřebujete hlášení výpravčího. Ten podle čl. 260 hlásí každý
      vlak z trati D3 a strojvedoucí ho nezastoupí.
- id: d267-komu-svoleni-pri-krizovani
  seats: [dispatcher]
  options:
    a: Oběma vlakům.
    b: Jen vlaku 87502.
    c: Žádnému z nich.
  cases:
  - text: >-
      Ve Vraněticích křižuje osobní vlak 17503 od Olšinek s nákladním vlakem 87502 od Studené Lhotky. Oba tam už
      stojí a jiný vlak na trati není. Z Vranětic jste dosud slyšeli jen to, co je v přepisu. Komu smíte dát
      svolení k odjezdu?
    key: a
    fact: Oba strojvedoucí ohlásili příjezd.
    articles: [267, 266]
    because: >-
      Čl. 267: máte ohlášen příjezd obou vlaků. Druhý strojvedoucí jej směl při krátkém pobytu spojit
      se žádostí (čl. 266).
    exhibit:
      kind: form
      caption: Přepis hovorů
      lines:
      - "9.12 „Vlak 17503 ve Vraněticích v 9.12. Dvořák.“ (potvrzeno)"
      - "9.18 „Vlak 87502 ve Vraněticích v 9.18. Může odjet vlak 87502 v 9.20 z Vranětic do Olšinek? Černý.“"
      - "9.19 „Může odjet vlak 17503 v 9.20 z Vranětic do Studené Lhotky? Dvořák.“"
  - text: >-
      Ve Vraněticích křižuje osobní vlak 17503 od Olšinek s nákladním vlakem 87502 od Studené Lhotky. Oba tam už
      stojí a jiný vlak na trati není. Z Vranětic jste dosud slyšeli jen to, co je v přepisu. Komu smíte dát
      svolení k odjezdu?
    key: b
    fact: Dlouhý vlak 87502 neuvolnil traťovou kolej.
    articles: [267, 477, 481]
    because: >-
      Čl. 267: příjezd vlaku 17503 ohlášen máte, vlak 87502 tedy odjet smí. Jeho vlastní hlášení příjezdem
      není (čl. 477), proto 17503 čeká na postup podle čl. 481.
    exhibit:
      kind: form
      caption: Přepis hovorů
      lines:
      - "9.12 „Vlak 17503 ve Vraněticích v 9.12. Dvořák.“ (potvrzeno)"
      - "9.18 „Ve Vraněticích je vlakem 87502 vjezdové zhlaví obsazeno, traťová kolej není uvolněna. Může\
        \ odjet vlak 87502 v 9.20 z Vranětic do Olšinek? Černý.“"
      - "9.19 „Může odjet vlak 17503 v 9.20 z Vranětic do Studené Lhotky? Dvořák.“"
  - text: >-
      Ve Vraněticích křižuje osobní vlak 17503 od Olšinek s nákladním vlakem 87502 od Studené Lhotky. Oba tam už
      stojí a jiný vlak na trati není. Z Vranětic jste dosud slyšeli jen to, co je v přepisu. Komu smíte dát
      svolení k odjezdu?
    key: c
    fact: Oba strojvedoucí se jen představili a žádali.
    articles: [267, 268]
    because: >-
      Čl. 267: svolení při křižování vyžaduje ohlášený příjezd protijedoucího vlaku. Představení ani žádost
      jím nejsou (čl. 268).
    exhibit:
      kind: form
      caption: Přepis hovorů
      lines:
      - "9.18 „Zde Vranětice, strojvedoucí vlaku 87502 Černý. Může odjet vlak 87502 v 9.20 z Vranětic\
        \ do Olšinek? Černý.“"
      - "9.19 „Zde Vranětice, strojvedoucí vlaku 17503 Dvořák. Může odjet vlak 17503 v 9.20 z Vranětic\
        \ do Studené Lhotky? Dvořák.“"
- id: d268-kdy-je-oddil-volny
  seats: [dispatcher]
  options:
    a: Už teď, po tomto hovoru.
    b: Až po jeho dalším hlášení z Vranětic.
    c: Až po jeho hlášení ze Studené Lhotky.
  cases:
  - text: >-
      Nákladní vlak 87501, který se ve Vraněticích nevejde na kolej, se hlásí v každé dopravně. Ve Vraněticích
      nekřižuje ani neposunuje, potom pojede do Studené Lhotky. Strojvedoucí volá poprvé, z telefonu ve
      vranětické služební místnosti: „Vlak 87501 ve Vraněticích v 9.12. Vjezdové zhlaví je vlakem obsazeno,
      konec vlaku je v dopravně. Dvořák.“ Kdy nejdříve smíte mít oddíl Olšinky – Vranětice za uvolněný?
    key: a
    fact: Příjezd je ohlášen a konec vlaku je v dopravně.
    articles: [260, 477]
    because: >-
      Čl. 260: oddíl uvolňuje hlášení příjezdu. Dodatek o obsazeném zhlaví podle čl. 477 na tom nic nemění,
      je-li konec vlaku v dopravně.
  - text: >-
      Nákladní vlak 87501 se hlásí v každé dopravně. Ve Vraněticích nekřižuje ani neposunuje, potom pojede do
      Studené Lhotky. Strojvedoucí volá poprvé, z telefonu ve vranětické služební místnosti: „Zde Vranětice,
      strojvedoucí vlaku 87501. Může odjet vlak 87501 v 9.20 z Vranětic do Studené Lhotky? Dvořák.“ Kdy nejdříve
      smíte mít oddíl Olšinky – Vranětice za uvolněný?
    key: b
    fact: Strojvedoucí jen požádal o svolení.
    articles: [268, 260]
    because: >-
      Čl. 268: žádost nikdy nenahrazuje hlášení příjezdu. To vám strojvedoucí z Vranětic teprve dluží.
  - text: >-
      Nákladní vlak 87501, který se ve Vraněticích nevejde na kolej, se hlásí v každé dopravně. Ve Vraněticích
      nekřižuje ani neposunuje, potom pojede do Studené Lhotky. Strojvedoucí volá poprvé, z telefonu ve
      vranětické služební místnosti: „Ve Vraněticích je vlakem 87501 vjezdové zhlaví obsazeno, traťová kolej
      není uvolněna. Dvořák.“ Kdy nejdříve smíte mít oddíl Olšinky – Vranětice za uvolněný?
    key: c
    fact: Konec dlouhého vlaku zůstal na trati.
    articles: [261, 477, 478]
    because: >-
      Čl. 261: dlouhý vlak se řídí čl. 477 a 478. Z Vranětic příjezd nehlásí a oddíl uvolní až hlášení
      z následující dopravny.
- id: d269-komu-predvidany-odjezd
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Závoráři i výpravčímu.
    b: Jen závoráři.
    c: Zatím nikomu z nich.
  cases:
  - text: >-
      Vlak 17503 jede přes Vranětice (km 11,8), Studenou Lhotku (16,4) a Javorec (22,9) do přilehlé stanice
      Kamenný Brod (28,5), kde slouží výpravčí. Hlásí se v každé dopravně a má 12 minut zpoždění. Jediný
      závorář je v km 23,6. Chystáte svolení k odjezdu z Javorce. Komu musíte předtím ohlásit předvídaný
      odjezd?
    key: a
    fact: Svolení vede přes přejezd závoráře do přilehlé stanice.
    articles: [269]
    because: >-
      Čl. 269: před svolením ohlásíte předvídaný odjezd závorářům, a jede-li vlak do přilehlé stanice,
      také výpravčímu.
  - text: >-
      Vlak 17503 jede přes Vranětice (km 11,8), Studenou Lhotku (16,4) a Javorec (22,9) do přilehlé stanice
      Kamenný Brod (28,5), kde slouží výpravčí. Hlásí se v každé dopravně a má 12 minut zpoždění. Jediný
      závorář je v km 21,9. Chystáte svolení k odjezdu ze Studené Lhotky. Komu musíte předtím ohlásit
      předvídaný odjezd?
    key: b
    fact: Svolení vede přes přejezd závoráře, ale končí v Javorci.
    articles: [269]
    because: >-
      Čl. 269: závorář musí být zpraven před svolením. Výpravčímu se předvídaný odjezd hlásí až před svolením
      do jeho stanice.
  - text: >-
      Vlak 17503 jede přes Vranětice (km 11,8), Studenou Lhotku (16,4) a Javorec (22,9) do přilehlé stanice
      Kamenný Brod (28,5), kde slouží výpravčí. Hlásí se v každé dopravně a má 12 minut zpoždění. Jediný
      závorář je v km 23,6. Chystáte svolení k odjezdu z Vranětic. Komu musíte předtím ohlásit předvídaný
      odjezd?
    key: c
    fact: Svolení končí ve Studené Lhotce, daleko před závorářem i stanicí.
    articles: [269]
    because: >-
      Čl. 269: předvídaný odjezd se váže k jízdě, kterou dovolujete. Ta se závoráře za Javorcem ani přilehlé
      stanice netýká.
- id: d270-co-ma-strojvedouci-hlasit
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Ano, už jen kvůli času uvedenému ve svolení.
    b: Ano, kvůli velikosti změny zpoždění.
    c: Ne, hlásit to nemusí.
  cases:
  - text: >-
      U vlaku 17503 máte ohlášeno zpoždění 12 minut. Dali jste mu svolení k odjezdu z Vranětic v 9.32. Kvůli
      nástupu cestujících odjede až v 9.35, takže zpoždění bude 15 minut. S nikým nekřižuje a žádný vlak na něj
      nečeká. Musí vám strojvedoucí tuto odchylku zvlášť ohlásit?
    key: a
    fact: Vlak nemůže odjet v době, kterou jste stanovili.
    articles: [270]
    because: >-
      Čl. 270: že vlak ve stanovenou dobu neodjede, hlásí strojvedoucí neprodleně; žádná minutová mez
      tu není.
  - text: >-
      U vlaku 17503 máte ohlášeno zpoždění 12 minut. Dali jste mu svolení k odjezdu z Vranětic v 9.32. Odjel v
      9.32 a díky zkrácenému pobytu v další dopravně bude zpoždění už jen 6 minut. S nikým nekřižuje a žádný
      vlak na něj nečeká. Musí vám strojvedoucí tuto odchylku zvlášť ohlásit?
    key: b
    fact: Ohlášené zpoždění se zmenšilo o šest minut.
    articles: [498, 270]
    because: >-
      Čl. 498: hlásí se i zmenšení ohlášeného zpoždění o pět a více minut. Čas ze svolení (čl. 270) vlak
      dodržel.
  - text: >-
      U vlaku 17503 máte ohlášeno zpoždění 12 minut. Dali jste mu svolení k odjezdu z Vranětic v 9.32. Odjel v
      9.32 a kvůli prokluzu kol na trati bude zpoždění už 16 minut. S nikým nekřižuje a žádný vlak na něj
      nečeká. Musí vám strojvedoucí tuto odchylku zvlášť ohlásit?
    key: c
    fact: Vlak odjel podle svolení a zpoždění vzrostlo jen o čtyři minuty.
    articles: [270, 498]
    because: >-
      Čl. 270: stanovená doba odjezdu byla dodržena. Změna ohlášeného zpoždění se podle čl. 498 hlásí
      až od pěti minut.
- id: d272-nasledny-vlak
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jízdu dovolím, rozkaz není třeba.
    b: Jízdu dovolím, ale jen s písemným rozkazem.
    c: Jízdu zatím nedovolím, ani s rozkazem.
  cases:
  - text: >-
      V 9.11 žádá vlak 17505 o svolení z Olšinek do Vranětic. Před ním jede vlak 17503, který má ve Vraněticích
      1. kolej a odjezd v 9.16. Jeho strojvedoucí se odtud ozval jedinkrát: „Vlak 17503 ve Vraněticích
      v 9.08. Dvořák.“ O svolení dosud nežádal. Jak rozhodnete?
    key: a
    fact: Oddíl je volný a následný vlak má poznámku pod TJŘ.
    articles: [272, 271]
    because: >-
      Čl. 272: s poznámkou pod TJŘ smí následný vlak odjet bez dalších opatření, i když předchozí ještě
      stojí na jeho vjezdové koleji.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17505
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.10", "9.12", "1", "ohlašovací povinnost"]
      - ["Vranětice", "9.24", "9.25", "1", "ohlašovací povinnost, poznámka 1"]
      notes:
      - "1) Do Vranětic vjíždějte se zřetelem na předchozí vlak 17503 podle rozhledových poměrů."
  - text: >-
      V 9.11 žádá vlak 17505 o svolení z Olšinek do Vranětic. Před ním jede vlak 17503, který má ve Vraněticích
      1. kolej a odjezd v 9.03. Jeho strojvedoucí se odtud ozval jedinkrát: „Vlak 17503 ve Vraněticích
      v 9.02. Může odjet vlak 17503 v 9.03 z Vranětic do Studené Lhotky? Dvořák.“ Svolení dostal. Jak
      rozhodnete?
    key: b
    fact: Poznámka pod TJŘ chybí a odjezd předchozího vlaku není jistý.
    articles: [272]
    because: >-
      Čl. 272: udělené svolení není jistotou, že vlak dopravnu opustil. Při stejné koleji a bez poznámky
      je nutný rozkaz k vjezdu podle rozhledových poměrů.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17505
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.10", "9.12", "1", "ohlašovací povinnost"]
      - ["Vranětice", "9.24", "9.25", "1", "ohlašovací povinnost"]
  - text: >-
      V 9.11 žádá vlak 17505 o svolení z Olšinek do Vranětic. Před ním jede vlak 17503, který má ve Vraněticích
      1. kolej a odjezd v 9.16. Jeho strojvedoucí se odtud ozval jedinkrát: „Zde Vranětice. Může odjet
      vlak 17503 v 9.16 z Vranětic do Studené Lhotky? Dvořák.“ Svolení zatím nedostal. Jak rozhodnete?
    key: c
    fact: Předchozí vlak neohlásil příjezd.
    articles: [268, 265]
    because: >-
      Čl. 268: žádost není hlášením příjezdu, oddíl tedy uvolněn není. Svolení podle čl. 265 dát nelze
      a nenahradí to poznámka ani rozkaz.
    exhibit:
      kind: table
      caption: TJŘ vlaku 17505
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.10", "9.12", "1", "ohlašovací povinnost"]
      - ["Vranětice", "9.24", "9.25", "1", "ohlašovací povinnost, poznámka 1"]
      notes:
      - "1) Do Vranětic vjíždějte se zřetelem na předchozí vlak 17503 podle rozhledových poměrů."
- id: d272-komu-rozkaz
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Strojvedoucí obou vlaků.
    b: Jen strojvedoucího vlaku 17505.
    c: Ani jednoho z nich.
  cases:
  - text: >-
      Vlak 87501 ohlásil příjezd do Vranětic na 2. kolej. Za ním chcete z Olšinek pustit vlak 17505, který tam
      má 1. kolej. Oba se hlásí v každé dopravně; TJŘ neuvádějí jejich setkání ani žádnou poznámku. Rozhodli
      jste, že vlak 87501 ve Vraněticích počká, až ho 17505 dostihne, a odjede pak první. Koho musíte před
      svolením zpravit rozkazem?
    key: a
    fact: Nařizujete mimořádné dostižení.
    articles: [337, 336]
    because: >-
      Čl. 337: o mimořádném dostižení musí oba strojvedoucí vědět z rozkazu dřív, než dostihujícímu vlaku
      dovolíte jízdu.
  - text: >-
      Vlak 87501 ohlásil příjezd do Vranětic na 1. kolej. Za ním chcete z Olšinek pustit vlak 17505, který
      tam má 1. kolej. Oba se hlásí v každé dopravně; TJŘ neuvádějí jejich setkání ani žádnou poznámku.
      Vlak 87501 má svolení k odjezdu s časem před pěti minutami; od té doby se neozval. Koho musíte před
      svolením zpravit rozkazem?
    key: b
    fact: Kolej je stejná a nemáte jistotu, že předchozí vlak odjel.
    articles: [272]
    because: >-
      Čl. 272: rozkaz k vjezdu se zřetelem na předchozí vlak dostává jen strojvedoucí následného vlaku.
  - text: >-
      Vlak 87501 ohlásil příjezd do Vranětic na 1. kolej. Za ním chcete z Olšinek pustit vlak 17505, který
      tam má 1. kolej. Oba se hlásí v každé dopravně; TJŘ neuvádějí jejich setkání ani žádnou poznámku.
      Vlak 87501 vám před minutou na dotaz potvrdil, že Vranětice celý opustil; do další dopravny ještě
      nedojel. Koho musíte před svolením zpravit rozkazem?
    key: c
    fact: Máte jistotu, že předchozí vlak dopravnu opustil.
    articles: [272]
    because: >-
      Čl. 272: stačí jistota, že předchozí vlak dopravnu opustil. Na jeho příjezd do další dopravny se
      nečeká a rozkaz není třeba.
- id: d272-odkdy-bez-rozkazu
  seats: [dispatcher]
  options:
    a: Od 9.10.
    b: Od 9.14.
    c: Od 9.22.
  cases:
  - text: >-
      Vlak 87501 v 9.10 ohlásí příjezd do Vranětic, kde má 2. kolej. V 9.14 na dotaz řekne, že z Vranětic odjel
      a opustil je, v 9.22 ohlásí příjezd do Studené Lhotky. V Olšinkách čeká následný vlak 17505; do Vranětic
      jede 12 minut, má tam 1. kolej a v TJŘ žádnou poznámku. Od začátku víte, že se vlaky nesetkají. Odkdy
      nejdříve smíte vlaku 17505 dát svolení bez rozkazu?
    key: a
    fact: Předchozí vlak je na jiné koleji.
    articles: [272]
    because: >-
      Čl. 272: oddíl je uvolněn hlášením příjezdu a následný vlak má jinou vjezdovou kolej; nic dalšího
      třeba není.
  - text: >-
      Vlak 87501 v 9.10 ohlásí příjezd do Vranětic, kde má 1. kolej. V 9.14 na dotaz řekne, že z Vranětic odjel
      a opustil je, v 9.22 ohlásí příjezd do Studené Lhotky. V Olšinkách čeká následný vlak 17505; do Vranětic
      jede 12 minut, má tam 1. kolej a v TJŘ žádnou poznámku. Od začátku víte, že se vlaky nesetkají. Odkdy
      nejdříve smíte vlaku 17505 dát svolení bez rozkazu?
    key: b
    fact: Předchozí vlak je na stejné koleji.
    articles: [272]
    because: >-
      Čl. 272: při stejné koleji a bez poznámky potřebujete jistotu, že předchozí vlak dopravnu opustil.
      Tu máte v 9.14.
  - text: >-
      Vlak 87501 v 9.10 ohlásí z Vranětic, kde má 2. kolej, obsazené zhlaví a neuvolněnou traťovou kolej. V 9.14
      na dotaz řekne, že z Vranětic odjel a opustil je, v 9.22 ohlásí příjezd do Studené Lhotky. V Olšinkách
      čeká následný vlak 17505; do Vranětic jede 12 minut, má tam 1. kolej a v TJŘ žádnou poznámku. Od začátku
      víte, že se vlaky nesetkají. Odkdy nejdříve smíte vlaku 17505 dát svolení bez rozkazu?
    key: c
    fact: Dlouhý vlak z Vranětic příjezd neohlásil.
    articles: [265, 477, 478]
    because: >-
      Čl. 265: oddíl musí být volný. U dlouhého vlaku, který nechal konec na trati, to podle čl. 477 a
      478 dokládá až příjezd ohlášený z další dopravny.
