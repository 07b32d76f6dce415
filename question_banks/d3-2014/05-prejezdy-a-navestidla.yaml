questions:
- id: q86-01
  kind: single
  articles: [86]
  situation: true
  text: "Seznamujete se s novou tratí D3. Kde zjistíte, kdo kontroluje činnost jednotlivých přejezdových zabezpečovacích zařízení a jak se u nich pozná porucha?"
  options:
  - {text: "V příloze předpisu D3.", why: "Přílohy jsou jen vzory tiskopisů."}
  - {text: "V PND3 této trati.", correct: true}
  - {text: "V Záznamníku poruch u dispečera.", why: "Tam se zapisují vzniklé poruchy, ne místní postupy."}
  explanation: "Seznam přejezdů, jejich obsluhu, kontrolu a postup při poruše uvádí PND3 (čl. 86)."
- id: q86-02
  kind: multiple
  articles: [86]
  text: "Co musí PND3 uvádět o přejezdech?"
  options:
  - {text: "Přehled poruch za uplynulý rok.", why: "PND3 popisuje postupy, poruchy neeviduje."}
  - {text: "Postup při poruchovém stavu a nežádoucí výstraze.", correct: true}
  - {text: "Jejich seznam a způsob zabezpečení.", correct: true}
  - {text: "Kdo a jak obsluhuje nebo kontroluje jejich PZZ.", correct: true}
  - {text: "Časy, kdy přes ně jedou jednotlivé vlaky.", why: "Jízdní řád přejezdů předpis v PND3 nepožaduje."}
  explanation: "PND3 obsahuje seznam a zabezpečení přejezdů, jejich obsluhu či kontrolu i zjištění a řešení poruch (čl. 86)."
- id: q87-01
  kind: single
  articles: [87]
  situation: true
  text: "PND3 vám v dopravně D3 nařizuje kontrolu PZS na přejezdu, přes který pojedete. Kdy ji provést nemusíte?"
  options:
  - {text: "Když se sami rozhodnete jet přes něj se zvýšenou opatrností.", why: "Je třeba písemný rozkaz, vlastní rozhodnutí nestačí."}
  - {text: "Když ho před chvílí zkontroloval strojvedoucí předchozího vlaku.", why: "Cizí kontrola vaši povinnost neruší."}
  - {text: "Když máte písemný rozkaz jet přes tento přejezd se zvýšenou opatrností.", correct: true}
  explanation: "Obsluha či kontrola PZS odpadá po zpravení písemným rozkazem o opatrné jízdě přes dotčený přejezd (čl. 87)."
- id: q87-02
  kind: single
  articles: [87]
  situation: true
  text: "Představte si, že PND3 vám ve Vraněticích nařizuje kontrolu PZS na dvou přejezdech před vámi, v km 12,4 a v km 13,9. Máte tento rozkaz. Na kterých přejezdech musíte PZS zkontrolovat?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501"
    lines:
    - "8. Jeďte k přejezdům v km 12,4 mezi Vraněticemi a Studenou Lhotkou se zvýšenou opatrností!"
  options:
  - {text: "Jen na přejezdu v km 13,9.", correct: true}
  - {text: "Na žádném, rozkaz nahrazuje obě kontroly.", why: "Rozkaz zbavuje kontroly jen u přejezdu, který uvádí."}
  - {text: "Jen na přejezdu v km 12,4.", why: "Právě u něj kontrola díky rozkazu odpadá."}
  explanation: "Kontrola PZS odpadá jen u přejezdu, pro který máte rozkaz k jízdě se zvýšenou opatrností (čl. 87)."
- id: q87-03
  kind: single
  articles: [87]
  situation: true
  text: "Zpracováváte PND3. V dopravně D3 je skříňka pro kontrolu PZS, určená pro směr jízdy sudých vlaků. Komu musíte kontrolu nařídit?"
  options:
  - {text: "Jen strojvedoucím sudých vlaků, které tam křižují.", why: "Na křižování povinnost nezávisí."}
  - {text: "Strojvedoucím vlaků obou směrů.", why: "Povinnost se váže ke směru, pro který zařízení slouží."}
  - {text: "Strojvedoucím všech sudých vlaků.", correct: true}
  explanation: "Je-li v dopravně zařízení pro obsluhu či kontrolu PZS pro směr jízdy vlaku, musí ji PND3 strojvedoucímu nařídit (čl. 87)."
- id: q88-01
  kind: single
  articles: [88]
  situation: true
  text: "Při kontrole nařízené PND3 zjistíte, že PZS je v nouzovém stavu. Výluka ani anulace indikována není. Co uděláte?"
  options:
  - {text: "Oznámíte to dispečerovi a vyčkáte na rozkaz k jízdě se zvýšenou opatrností.", why: "Rozkaz je třeba při poruše či anulaci, ne v nouzovém stavu."}
  - {text: "Oznámíte to dispečerovi a přes přejezd jedete bez dalších opatření.", correct: true}
  - {text: "Nic nehlásíte, protože přejezd výstrahu stále dává.", why: "Nouzový stav se oznámit musí."}
  explanation: "Nouzový stav se dispečerovi oznamuje, jízdu přes přejezd ale neomezuje (čl. 88)."
- id: q88-02
  kind: single
  articles: [88]
  situation: true
  text: "Při nařízené kontrole zjistíte poruchový stav PZS. Spojení s dispečerem funguje. Jak to bude dál?"
  options:
  - {text: "Poruchu oznámíte a dispečer vám písemně nařídí zvýšenou opatrnost.", correct: true}
  - {text: "Poruchu oznámíte a dispečer vám zvýšenou opatrnost nařídí ústně.", why: "Dispečer vás musí zpravit písemným rozkazem."}
  - {text: "Pojedete se zvýšenou opatrností a poruchu oznámíte až z příští dopravny.", why: "Jde-li to, oznamuje se porucha před jízdou a následuje rozkaz."}
  explanation: "Poruchu oznámíte dispečerovi a ten vás písemným rozkazem zpraví o jízdě se zvýšenou opatrností (čl. 88)."
- id: q88-03
  kind: single
  articles: [88]
  situation: true
  text: "Svolení k odjezdu už máte. Při nařízené kontrole pak zjistíte poruchu PZS, ale dispečerovi se nemůžete dovolat. Jak se zachováte?"
  options:
  - {text: "Zůstanete stát, bez písemného rozkazu k přejezdu nesmíte.", why: "Pro nemožné oznámení poruchy předpis jízdu dovoluje, jako s rozkazem Op."}
  - {text: "Přes přejezd pojedete jako s rozkazem Op, část A.", correct: true}
  - {text: "Pojedete traťovou rychlostí a budete opakovaně houkat.", why: "Musíte jednat jako po zpravení rozkazem Op, část A."}
  explanation: "Nelze-li poruchu oznámit, jednáte na přejezdu, jako byste měli rozkaz Op, část A (čl. 88)."
- id: q88-04
  kind: single
  articles: [88]
  situation: true
  text: "Při nařízené kontrole vidíte z indikace, že PZS není v bezvýlukovém stavu. Co uděláte jako první?"
  options:
  - {text: "Přivoláte udržujícího zaměstnance.", why: "Zrušit výluku se má nejdřív pokusit sám strojvedoucí."}
  - {text: "Vyžádáte si rozkaz k opatrné jízdě.", why: "To přijde na řadu, až když výluku zrušit nelze."}
  - {text: "Pokusíte se výluku zrušit.", correct: true}
  explanation: "Výluku PZS se strojvedoucí nejprve pokusí zrušit (čl. 88)."
- id: q88-05
  kind: single
  articles: [88]
  situation: true
  text: "PND3 vám nařizuje kontrolu PZS a indikace ukazují stav podle tabulky. Spojení funguje. Co uděláte?"
  exhibit:
    kind: table
    caption: "Indikace PZS"
    columns: ["Sledovaný stav", "Zjištění"]
    rows:
    - ["Bezporuchový", "ano"]
    - ["Bezvýlukový", "ano"]
    - ["Bezanulační", "ne"]
  options:
  - {text: "Oznámíte to dispečerovi a pojedete na rozkaz se zvýšenou opatrností.", correct: true}
  - {text: "Oznámíte to dispečerovi a pojedete přes přejezd bez dalších opatření.", why: "Tak se postupuje v nouzovém stavu, ne při anulaci."}
  - {text: "Odjedete bez hlášení, protože PZS nemá poruchu.", why: "PZS musí být i v bezanulačním stavu."}
  explanation: "Není-li PZS v bezanulačním stavu, postupuje se stejně jako při poruše (čl. 88)."
- id: q88-06
  kind: single
  articles: [88]
  situation: true
  text: "Zjistili jste nouzový stav PZS. Svolení k odjezdu už máte, ale dispečerovi se teď nedovoláte. Kdy nejpozději mu stav sami oznámíte?"
  options:
  - {text: "Při ukončení své dopravní služby.", why: "Tak dlouho oznámení čekat nesmí."}
  - {text: "Ještě před jízdou přes přejezd, do té doby musíte stát.", why: "Nouzový stav jízdě nebrání a oznámit ho lze dodatečně."}
  - {text: "V nejbližší dopravně, kde máte ohlašovací povinnost.", correct: true}
  explanation: "Nouzový stav se oznámí nejpozději v nejbližší dopravně s ohlašovací povinností, nebo přes výpravčího přilehlé stanice (čl. 88)."
- id: q88-07
  kind: multiple
  articles: [88]
  situation: true
  text: "Jako dispečer přijímáte od strojvedoucích zprávy z kontroly PZS. Po kterých musíte dát písemný rozkaz k jízdě se zvýšenou opatrností?"
  options:
  - {text: "PZS je v poruchovém stavu.", correct: true}
  - {text: "PZS není v bezanulačním stavu.", correct: true}
  - {text: "PZS je v nouzovém stavu, jinak v pořádku.", why: "V nouzovém stavu se jede bez dalších opatření."}
  - {text: "PZS bylo ve výluce, ta je zrušena a vše je v pořádku.", why: "Po úspěšném zrušení výluky důvod k rozkazu není."}
  - {text: "PZS je ve výluce a zrušit ji nejde.", correct: true}
  explanation: "Rozkaz vyžaduje porucha, anulace a výluka, kterou nelze zrušit (čl. 88)."
- id: q88-08
  kind: match
  articles: [88]
  situation: true
  text: "Kontrolujete PZS a spojení s dispečerem funguje. Přiřaďte ke zjištěnému stavu svůj nejbližší postup."
  pairs:
  - {left: "Pohotovostní stav, bez výluky a anulace", right: "Nic nehlásit a jet běžně"}
  - {left: "Nouzový stav", right: "Oznámit a jet bez dalších opatření"}
  - {left: "Poruchový stav", right: "Oznámit a převzít rozkaz k opatrné jízdě"}
  - {left: "Výluka PZS", right: "Pokusit se tento stav zrušit"}
  explanation: "Každý stav má svůj postup; opatrnou jízdu vyžaduje porucha, nikoli nouzový stav (čl. 88)."
- id: q88-09
  kind: order
  articles: [88]
  situation: true
  text: "Při nařízené kontrole narazíte na výluku PZS, která nepůjde zrušit. Spojení funguje. Seřaďte, co se stane."
  items:
  - "Z indikace zjistíte, že PZS není v bezvýlukovém stavu."
  - "Pokusíte se výluku zrušit."
  - "Oznámíte stav PZS dirigujícímu dispečerovi."
  - "Dispečer vás zpraví písemným rozkazem."
  - "Jedete k přejezdu se zvýšenou opatrností."
  explanation: "Po marném pokusu zrušit výluku následuje oznámení, písemný rozkaz a opatrná jízda (čl. 88)."
- id: q89-01
  kind: multiple
  articles: [89]
  situation: true
  text: "Podle PND3 jste před odjezdem stiskli tlačítko k uzavření PZS. Podle čeho se smíte přesvědčit, že se výstraha spustila?"
  options:
  - {text: "Podle návěsti krycího návěstidla.", correct: true}
  - {text: "Podle návěsti přejezdníku.", correct: true}
  - {text: "Podle aut, která před přejezdem zastavila.", why: "Chování řidičů spuštění výstrahy nedokládá."}
  - {text: "Podle toho, že dispečer dal svolení k odjezdu.", why: "Svolení k odjezdu o uzavření přejezdu nevypovídá."}
  - {text: "Podle indikací zařízení.", correct: true}
  explanation: "Uzavření PZS se ověřuje podle indikací nebo návěsti přejezdníku či krycího návěstidla (čl. 89)."
- id: q89-02
  kind: single
  articles: [89]
  situation: true
  text: "PND3 vám nařizuje spustit výstrahu na přejezdu za dopravnou. Přejezd byl bez poruchy a vy jste právě obsloužili tlačítko. Co vám ještě zbývá?"
  options:
  - {text: "Ověřit, že se přejezd skutečně uzavřel.", correct: true}
  - {text: "Nic, u přejezdu bez poruchy obsluha stačí.", why: "O spuštění výstrahy se musíte přesvědčit."}
  - {text: "Ohlásit obsluhu tlačítka dirigujícímu dispečerovi.", why: "Předpis žádá ověření výstrahy, ne hlášení o obsluze."}
  explanation: "Kdo PZS uzavírá, musí se o spuštění výstrahy přesvědčit (čl. 89)."
- id: q90-01
  kind: single
  articles: [90]
  situation: true
  text: "Jste dispečer a víte o poruše přejezdu bez přejezdníku v km 8,3 mezi Olšinkami a Vraněticemi. Vlak 17501 ještě stojí v dirigující stanici Lipnov a hlásit se bude v každé dopravně D3. Kde ho zpravíte?"
  options:
  - {text: "Rozkazem PvD3 až v Olšinkách, těsně před přejezdem.", why: "Dopravna D3 přichází v úvahu, jen když to ve stanici nejde."}
  - {text: "Písemným rozkazem už v Lipnově.", correct: true}
  - {text: "Rádiem za jízdy mezi Olšinkami a přejezdem.", why: "To je nouzová cesta pro vlak, který už rozkazem zpravit nelze."}
  explanation: "O poruše PZZ bez přejezdníku se zpravuje v poslední stanici před přejezdem (čl. 90)."
- id: q90-02
  kind: single
  articles: [90]
  situation: true
  text: "Jste dispečer a právě jste se dozvěděli o poruše přejezdu bez přejezdníku v km 8,3 mezi Vraněticemi a Olšinkami. Vlak 17502 jede k Lipnovu a hlásí se v každé dopravně D3. Kde a jak ho podle předpisu zpravíte?"
  exhibit: {kind: track, caption: "Poloha vlaku při zjištění poruchy", trains: [{number: 17502, at: "Studená Lhotka", running: true}]}
  options:
  - {text: "Ve Vraněticích, ústně při svolení k odjezdu.", why: "V dopravně D3 se zpravuje rozkazem PvD3."}
  - {text: "V Olšinkách, kde mu nadiktujete rozkaz PvD3.", why: "Do Olšinek přijede až za porouchaným přejezdem."}
  - {text: "Ve Vraněticích, kde mu nadiktujete rozkaz PvD3.", correct: true}
  explanation: "Nelze-li vlak zpravit ve stanici, dostane rozkaz PvD3 v poslední dopravně D3 s ohlašovací povinností před přejezdem (čl. 90)."
- id: q90-03
  kind: single
  articles: [90]
  situation: true
  text: "Jste dispečer. Zpráva o poruše přejezdu bez přejezdníku v km 8,3 mezi Olšinkami a Vraněticemi přišla v situaci na obrázku. Co musíte udělat?"
  exhibit: {kind: track, caption: "Vlak 17501 právě odjel z Olšinek", trains: [{number: 17501, at: "Olšinky", running: true}]}
  options:
  - {text: "Připravit rozkaz PvD3 a nadiktovat ho ve Vraněticích.", why: "Tam vlak dojede až po jízdě přes přejezd."}
  - {text: "Pokusit se strojvedoucího zpravit čímkoli, co máte k dispozici.", correct: true}
  - {text: "Zpravit až další vlaky, protože za jízdy se rozkaz diktovat nesmí.", why: "Jedoucí vlak se musíte pokusit varovat i bez rozkazu."}
  explanation: "Po odjezdu z poslední dopravny se dispečer musí pokusit zpravit strojvedoucího jakýmikoli dostupnými prostředky (čl. 90)."
- id: q90-04
  kind: single
  articles: [90]
  situation: true
  text: "Vlak už odjel z poslední dopravny a blíží se k přejezdu bez přejezdníku, o jehož poruše jste se jako dispečer právě dozvěděli. Strojvedoucí se nehlásí, ale máte telefon na vlakvedoucí. Smíte zprávu poslat přes ni?"
  options:
  - {text: "Ano, i přes člena doprovodu vlaku.", correct: true}
  - {text: "Ne, zprostředkovat ji smí jen výpravčí přilehlé stanice.", why: "Výpravčí je jen jedna z možností; použijete jakýkoli dostupný prostředek."}
  - {text: "Ne, smíte mluvit jen se strojvedoucím.", why: "V této situaci lze informovat i přes jiného zaměstnance."}
  explanation: "Dostupnými prostředky se myslí i zpráva přes jiného zaměstnance, například člena doprovodu (čl. 90)."
- id: q90-05
  kind: single
  articles: [90]
  situation: true
  text: "Údržba vypnula PZZ bez přejezdníku mezi Vraněticemi a Olšinkami. Poruchu nemá. Vlak 17502 ještě stojí v přilehlé stanici Kamenný Brod. Jak jako dispečer postupujete?"
  options:
  - {text: "Zajistíte, aby dostal písemný rozkaz ještě v Kamenném Brodě.", correct: true}
  - {text: "Necháte rozkaz na Vranětice, Kamenný Brod není dirigující.", why: "Poslední stanicí před přejezdem může být i stanice přilehlá."}
  - {text: "Rozkaz nevydáte, zpravuje se pouze o poruše.", why: "O vypnutí se zpravuje stejně jako o poruše."}
  explanation: "I o vypnutí PZZ bez přejezdníku se zpravuje písemně v poslední dirigující nebo přilehlé stanici (čl. 90)."
- id: q98-01
  kind: single
  articles: [98]
  situation: true
  text: "Na širé trati D3 stojí u vlečky hlavní návěstidlo. Potřebujete vědět, kdo ho smí obsluhovat a co dělat při jeho poruše. Kde to musí být uvedeno?"
  options:
  - {text: "V poznámce pod TJŘ vlaku.", why: "TJŘ obsluhu návěstidel nepopisuje."}
  - {text: "V prováděcím nařízení pro danou trať D3.", correct: true}
  - {text: "Ve staničním řádu přilehlé stanice.", why: "Návěstidla na trati D3 popisuje PND3."}
  explanation: "Umístění hlavních návěstidel, jejich obsluhu a postup při poruše uvádí PND3 (čl. 98)."
- id: q98-02
  kind: single
  articles: [98]
  situation: true
  text: "Sestavujete do PND3 přehled umístění hlavních návěstidel a předvěstí. Co do něj nepatří?"
  options:
  - {text: "Hlavní návěstidlo v dopravně D3.", why: "Vynechávají se jen návěstidla dirigující a přilehlé stanice."}
  - {text: "Krycí návěstidlo na širé trati a jeho předvěst.", why: "Hlavní návěstidla na trati se i s předvěstmi uvádějí."}
  - {text: "Vjezdové návěstidlo přilehlé stanice a jeho předvěst.", correct: true}
  explanation: "PND3 neuvádí hlavní návěstidla a předvěsti dirigující a přilehlé stanice (čl. 98)."
- id: q88-10
  kind: single
  articles: [88]
  situation: true
  text: "Před jízdou do přilehlé stanice jste zjistili nouzový stav PZS. Svolení k odjezdu máte, ale dispečerovi se už nedovoláte. Smíte mu zprávu předat přes výpravčího této stanice?"
  options:
  - {text: "Ne, a přes přejezd proto musíte jet jako s rozkazem Op.", why: "Přes výpravčího to oznámit lze; jako s rozkazem Op se jede při neoznámené poruše."}
  - {text: "Ano, a přes přejezd přitom jedete bez dalších opatření.", correct: true}
  - {text: "Ne, stav PZS smíte hlásit pouze přímo.", why: "Oznámení přes výpravčího přilehlé stanice je dovoleno."}
  explanation: "Nouzový stav lze oznámit i prostřednictvím výpravčího přilehlé stanice a jízdu neomezuje (čl. 88)."
- id: q87-04
  kind: single
  articles: [87]
  situation: true
  text: "Představte si dopravnu D3, kde nemáte nařízenu ohlašovací povinnost, ale PND3 vám v ní ukládá kontrolu PZS. Žádný rozkaz nemáte. Musíte ji podle znění z roku 2014 provést?"
  options:
  - {text: "Ano, tato kontrola na hlášení dispečerovi vůbec nezávisí.", correct: true}
  - {text: "Ne, kontroluje se tam, kde se hlásíte.", why: "Povinnost platí i v dopravně bez ohlašovací povinnosti."}
  - {text: "Ne, za vás ji tam provede na dálku dirigující dispečer.", why: "Kontrolu nařízenou strojvedoucímu za něj dispečer nepřebírá."}
  explanation: "Obsluha či kontrola PZS platí i tam, kde ohlašovací povinnost nařízena není (čl. 87). Podle veřejných zdrojů se dnes strojvedoucí hlásí v každé dopravně D3."
  tags: [skips_report]
