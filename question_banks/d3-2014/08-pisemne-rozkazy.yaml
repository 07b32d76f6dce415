questions:
- id: q173-01
  kind: match
  articles: [173]
  text: "Přiřaďte ke zkratce rozkazu jeho název."
  pairs:
  - {left: "PvD3", right: "Příkaz vlaku pro trať se zjednodušeným řízením drážní dopravy"}
  - {left: "V", right: "Všeobecný rozkaz"}
  - {left: "Op", right: "Rozkaz k opatrné jízdě"}
  - {left: "V PMD", right: "Všeobecný rozkaz pro posun mezi dopravnami"}
  explanation: "Na tratích D3 se používají rozkazy PvD3, V, V PMD, Op a Pv (čl. 173)."
- id: q173-02
  kind: single
  articles: [173]
  situation: true
  text: "Výpravčí v Kamenném Brodě vám podává bílý tiskopis se žlutým pruhem. Jaký rozkaz dostáváte?"
  options:
  - {text: "Všeobecný rozkaz pro PMD", why: "Rozkaz V PMD je bílý bez pruhu."}
  - {text: "Příkaz vlaku PvD3", why: "Rozkaz PvD3 je bílý s předtiskem pro trať D3."}
  - {text: "Rozkaz k opatrné jízdě", correct: true}
  explanation: "Rozkaz Op je žlutý, nebo bílý se žlutým pruhem; ostatní rozkazy jsou bílé (čl. 173)."
- id: q173-03
  kind: single
  articles: [173]
  situation: true
  text: "Objednáváte pro trať tiskopisy rozkazu PvD3. V jakém provedení se používají?"
  options:
  - {text: "Bílé, ve svazcích s jedním nebo se dvěma průpisy", why: "Svazek PvD3 se dvěma průpisy předpis nezná."}
  - {text: "Bílé, ve svazcích s jedním průpisem nebo bez průpisu", correct: true}
  - {text: "Žluté, jako volné listy bez průpisu", why: "Žlutý je rozkaz Op a PvD3 se vede ve svazcích."}
  explanation: "Rozkaz PvD3 je bílý a jeho svazky mají jeden průpis, nebo žádný (čl. 173)."
- id: q173-04
  kind: multiple
  articles: [173]
  text: "Které písemné rozkazy patří mezi ty, které předpis vyjmenovává pro tratě D3?"
  options:
  - {text: "Rozkaz Op", correct: true}
  - {text: "Rozkaz Pv", correct: true}
  - {text: "Rozkaz Z", why: "Ve výčtu rozkazů pro tratě D3 není."}
  - {text: "Rozkaz V PMD", correct: true}
  - {text: "Rozkaz OpD3", why: "Takový tiskopis předpis nezavádí."}
  explanation: "Výčet tvoří rozkazy PvD3, V, V PMD, Op a Pv (čl. 173)."
- id: q174-01
  kind: single
  articles: [174]
  situation: true
  text: "Dispečer vám na stojící hnací vozidlo nadiktoval rozkaz PvD3. Píšete do svazku bez průpisu. Co se sepsaným listem uděláte?"
  options:
  - {text: "Necháte ho ve svazku.", correct: true}
  - {text: "Vyjmete ho a připnete si ho před sebe.", why: "Ze svazku bez průpisu se rozkaz nevyjímá."}
  - {text: "Vyjmete ho a v cíli odevzdáte výpravčímu.", why: "List se neodevzdává, zůstává ve svazku."}
  explanation: "Rozkaz sepsaný do svazku bez průpisu se z něj nevyjímá (čl. 174)."
- id: q174-02
  kind: single
  articles: [174]
  situation: true
  text: "Rozkaz PvD3 sepisujete podle diktátu u telefonu ve služební místnosti dopravny D3. Co si odnesete na hnací vozidlo?"
  options:
  - {text: "Prvopis; podepsaný průpis zůstane ve svazku v dopravně", why: "Je to naopak, ve svazku zůstává prvopis."}
  - {text: "Nic; rozkaz se tu píše bez průpisu", why: "V dopravně D3 se používá svazek s jedním průpisem."}
  - {text: "Průpis; podepsaný prvopis zůstane ve svazku", correct: true}
  explanation: "V dopravně D3 se píše s průpisem. Strojvedoucí si ho bere a převzetí podepíše na prvopisu (čl. 174)."
- id: q174-03
  kind: single
  articles: [174]
  situation: true
  text: "Dispečer vám diktuje pokyn, pro který v rozkazu PvD3 není předtištěná věta. Kam ho zapíšete?"
  options:
  - {text: "Do části Jiné příkazy téhož rozkazu PvD3", correct: true}
  - {text: "Do nejpodobnější věty, kterou upravíte", why: "Předtisk se nepřepisuje, pro volný text je zvláštní část."}
  - {text: "Na samostatný rozkaz V", why: "Diktovaný rozkaz se píše do PvD3."}
  explanation: "Text, který není předtištěn, patří do části Jiné příkazy (čl. 174)."
- id: q174-04
  kind: single
  articles: [174]
  situation: true
  text: "Jako dispečer chcete vydat jediný rozkaz PvD3 pro vlaky 17501 a 17503. Podmínky pro rozkazy V jsou splněny. Smíte to s těmito pokyny udělat?"
  exhibit:
    kind: table
    caption: "Pokyny, které chcete do rozkazu uvést"
    columns: ["Pokyn", "Týká se vlaku"]
    rows:
    - ["jízda k přejezdu v km 8,3 se zvýšenou opatrností", "17501 i 17503"]
    - ["změna vjezdové koleje ve Vraněticích", "17503"]
  options:
  - {text: "Ano, když u změny koleje připíšete číslo vlaku 17503.", why: "Společný rozkaz nesmí obsahovat pokyn jen pro některý z vlaků."}
  - {text: "Ne, všechny pokyny by musely platit pro oba vlaky.", correct: true}
  - {text: "Ne, rozkaz PvD3 se vždy vydává jen pro jeden vlak.", why: "Pro více vlaků vydán být může, platí-li pro ně vše."}
  explanation: "Rozkaz PvD3 pro více vlaků je možný, jen když veškeré pokyny platí pro všechny (čl. 174)."
- id: q174-05
  kind: multiple
  articles: [174]
  text: "Ve kterých případech se používá svazek rozkazů PvD3 s jedním průpisem, nerozhodl-li dopravce nic zvláštního?"
  options:
  - {text: "Strojvedoucí sepisuje rozkaz na hnacím vozidle.", why: "Na vozidle se používá svazek bez průpisu."}
  - {text: "Dispečer si píše rozkaz, který bude diktovat do dopravny D3.", why: "Diktovaný rozkaz se v dirigující stanici píše bez průpisu."}
  - {text: "Dispečer předává rozkaz strojvedoucímu v dirigující stanici.", correct: true}
  - {text: "Výpravčí vydává rozkaz strojvedoucímu v přilehlé stanici.", correct: true}
  - {text: "Strojvedoucí sepisuje rozkaz u telefonu v dopravně D3.", correct: true}
  explanation: "Průpis je potřeba tam, kde svazek zůstává na místě a strojvedoucí si rozkaz odnáší (čl. 174)."
- id: q174-06
  kind: single
  articles: [174]
  situation: true
  text: "Jako zástupce dopravce chcete, aby vaši strojvedoucí měli na hnacích vozidlech rozkazy PvD3 s průpisem. Je to možné?"
  options:
  - {text: "Ano, ale musí to nejdříve povolit PND3 každé pojížděné trati.", why: "Rozhodnutí je na dopravci."}
  - {text: "Ne, na vozidle smí být jen svazek bez průpisu.", why: "Dopravce může rozhodnout jinak."}
  - {text: "Ano, stanovíte-li jim postupy, jak s rozkazy zacházet.", correct: true}
  explanation: "Dopravce smí průpis zavést i na vozidlech, musí však určit postupy pro manipulaci s rozkazy (čl. 174)."
- id: q174-07
  kind: single
  articles: [174]
  situation: true
  text: "V dirigující stanici připravujete rozkaz PvD3 a opakující se text máte na nálepce. Smíte ji použít?"
  options:
  - {text: "Ano, v části Jiné příkazy, za podmínek D1 pro rozkazy V.", correct: true}
  - {text: "Ano, v kterékoli části, pokud ji opatříte razítkem.", why: "Nálepky jsou dovoleny jen v části Jiné příkazy."}
  - {text: "Ne, nálepky jsou vyhrazeny pro rozkazy V.", why: "Předpis je připouští i v rozkazu PvD3."}
  explanation: "V části Jiné příkazy lze nálepky používat za podmínek, které D1 stanoví pro rozkazy V (čl. 174)."
- id: q174-08
  kind: single
  articles: [174]
  situation: true
  text: "V Lipnově vám dispečer podává průpis rozkazu PvD3. Jak potvrdíte, že jste ho převzali?"
  options:
  - {text: "Podpisem v Telefonním zápisníku D3", why: "Převzetí se potvrzuje přímo v rozkazu."}
  - {text: "Podpisem na prvopisu", correct: true}
  - {text: "Opisem do vlastního svazku", why: "Hotový průpis se neopisuje."}
  explanation: "Převzetí průpisu stvrzuje strojvedoucí podpisem na prvopisu, který zůstává ve svazku (čl. 174)."
- id: q175-01
  kind: single
  articles: [175]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a máte strojvedoucího před odjezdem na trať D3 zpravit o jízdě k přejezdu se zvýšenou opatrností. Smíte mu předat rozkaz Op?"
  options:
  - {text: "Ne, pro jízdu na trať D3 platí jedině rozkaz PvD3.", why: "Ve stanici jsou dovoleny také rozkazy V, Op a V PMD."}
  - {text: "Ano, ale jen když vám došly tiskopisy PvD3.", why: "Použití rozkazu Op na nedostatku tiskopisů nezávisí."}
  - {text: "Ano, v přilehlé stanici lze vedle PvD3 použít i rozkaz Op.", correct: true}
  explanation: "V dirigující i přilehlé stanici lze strojvedoucího zpravit také rozkazy V, Op a V PMD (čl. 175)."
- id: q175-02
  kind: single
  articles: [175]
  text: "Kde lze strojvedoucího vlaku na trati D3 zpravit rozkazem V?"
  options:
  - {text: "V dirigující i v přilehlé stanici", correct: true}
  - {text: "Pouze v dirigující stanici", why: "Stejnou možnost má i přilehlá stanice."}
  - {text: "V každé dopravně D3, ve které je telefon", why: "Do dopravny D3 se diktuje rozkaz PvD3."}
  explanation: "Rozkazy V, Op a V PMD slouží ke zpravení v dirigující nebo přilehlé stanici (čl. 175)."
- id: q175-03
  kind: single
  articles: [175]
  situation: true
  text: "V Lipnově dostanete jako strojvedoucí PMD pokyny pro jízdu na trať D3 na rozkazu V PMD. Máte trvat na přepsání do rozkazu PvD3?"
  options:
  - {text: "Ano, V PMD platí jen mimo tratě D3.", why: "Pro zpravení v dirigující stanici se používat smí."}
  - {text: "Ne, tento rozkaz je tu přípustný.", correct: true}
  - {text: "Ano, V PMD smí vydat jen přilehlá stanice.", why: "Smí ho vydat i stanice dirigující."}
  explanation: "Rozkaz V PMD patří k rozkazům, kterými lze zpravovat v dirigující nebo přilehlé stanici (čl. 175)."
- id: q176-01
  kind: single
  articles: [176]
  situation: true
  text: "Jako strojvedoucí potřebujete písemně zpravit vlakvedoucího svého vlaku. Který tiskopis použijete?"
  options:
  - {text: "Rozkaz PvD3", why: "Tím se zpravuje strojvedoucí."}
  - {text: "Rozkaz Pv", correct: true}
  - {text: "Rozkaz V", why: "Tím se zpravuje strojvedoucí ve stanici."}
  explanation: "Člena doprovodu vlaku zpravuje strojvedoucí rozkazem Pv (čl. 176)."
- id: q176-02
  kind: single
  articles: [176]
  situation: true
  text: "Dispečer vám chce ve Vraněticích nadiktovat rozkaz, ale vy mimořádně nemáte k dispozici žádný tiskopis PvD3. Jak to lze vyřešit?"
  options:
  - {text: "Dispečer vám nařídí sepsat rozkaz Pv.", correct: true}
  - {text: "Rozkaz přijmete ústně, protože se hovor nahrává.", why: "Nahrávka písemný rozkaz nenahrazuje."}
  - {text: "Text si zapíšete do Telefonního zápisníku D3.", why: "Zápisník není náhradním tiskopisem rozkazu."}
  explanation: "Chybí-li strojvedoucímu mimořádně rozkaz PvD3, může mu dispečer nařídit sepsání rozkazu Pv (čl. 176)."
- id: q176-03
  kind: single
  articles: [176]
  text: "Kdo rozhoduje o tom, že strojvedoucí, kterému chybí tiskopis PvD3, sepíše diktovaný rozkaz na tiskopis Pv?"
  options:
  - {text: "Strojvedoucí sám, bez ohlášení", why: "Náhradní tiskopis si strojvedoucí nevolí sám."}
  - {text: "Dispečer dopravce", why: "Dopravce do sepisování rozkazu nevstupuje."}
  - {text: "Dirigující dispečer, který mu to nařídí", correct: true}
  explanation: "Sepsání rozkazu Pv místo PvD3 nařizuje dirigující dispečer (čl. 176)."
- id: q177-01
  kind: single
  articles: [177]
  situation: true
  text: "Kolegové běžně říkají Studené Lhotce jen „Lhotka“. Kdy smíte tento tvar napsat do rozkazu?"
  options:
  - {text: "Když ho tak dispečer sám nadiktuje", why: "Ani dispečer nesmí užívat zkratku, kterou PND3 neuvádí."}
  - {text: "Když na trati není jiná dopravna podobného jména", why: "Jednoznačnost sama nestačí."}
  - {text: "Když ho povoluje PND3", correct: true}
  explanation: "Zkrácené názvy musí povolit a vyjmenovat PND3 (čl. 177)."
- id: q177-02
  kind: single
  articles: [177]
  situation: true
  text: "Řídíte z jedné stanice dvě tratě D3 a PND3 stanoví pro každou samostatné svazky rozkazů. Podle čeho svazky rozlišíte?"
  options:
  - {text: "Podle barvy tiskopisů", why: "Barva označuje druh rozkazu, ne trať."}
  - {text: "Podle písmenného indexu u razítka", correct: true}
  - {text: "Podle lichých a sudých čísel rozkazů", why: "Takové dělení předpis nezavádí."}
  explanation: "Samostatné svazky pro jednotlivé tratě se odlišují písmenným indexem u razítka (čl. 177)."
- id: q177-03
  kind: multiple
  articles: [177]
  situation: true
  text: "Představte si, že PND3 obsahuje tento výňatek. Která použití názvu jsou správná?"
  exhibit:
    kind: table
    caption: "Zkrácené názvy povolené pro hovory, hlášení, zprávy a rozkazy"
    columns: ["Dopravna", "Zkrácený název"]
    rows:
    - ["Studená Lhotka", "Lhotka"]
  options:
  - {text: "„Lhotka“ v hlášení příjezdu", correct: true}
  - {text: "„Brod“ v rozkazu PvD3", why: "Pro Kamenný Brod PND3 žádný zkrácený název nepovoluje."}
  - {text: "„Lhotka“ v rozkazu PvD3", correct: true}
  - {text: "„Studená“ v dopravním hovoru", why: "Tento tvar PND3 neuvádí."}
  explanation: "Používat lze jen zkrácené názvy uvedené v PND3, zato v hovorech, hlášeních, zprávách i rozkazech (čl. 177)."
- id: q178-01
  kind: single
  articles: [178]
  situation: true
  text: "Jste dispečer a potřebujete rádiem nadiktovat rozkaz vlaku 17501. Podle jízdního řádu má právě stát v Olšinkách. Kdy smíte začít?"
  options:
  - {text: "Až vám strojvedoucí oznámí, že vlak stojí", correct: true}
  - {text: "Až strojvedoucí přejde k telefonu v dopravně", why: "Rádiem diktovat lze, jakmile strojvedoucí oznámí, že vlak stojí."}
  - {text: "Hned, pobyt plyne z jízdního řádu", why: "Jízdní řád o skutečné poloze vlaku nevypovídá."}
  explanation: "Rádiem na hnací vozidlo se diktuje jen po oznámení strojvedoucího, že vlak stojí (čl. 178)."
- id: q178-02
  kind: single
  articles: [178]
  situation: true
  text: "Při posunu v Javorci jste zastavili a dispečerovi oznámili, že posunový díl stojí. Posun ještě ukončen není. Smí vám teď rádiem nadiktovat rozkaz?"
  options:
  - {text: "Ne, nejdřív musíte ohlásit ukončení posunu.", why: "Posun končit nemusí, díl jen musí stát."}
  - {text: "Ano, stačí vaše oznámení, že díl stojí.", correct: true}
  - {text: "Ne, při posunu se diktuje jen k telefonu v dopravně.", why: "Rádiem lze diktovat i na hnací vozidlo posunového dílu."}
  explanation: "Rádiem se diktuje, když strojvedoucí oznámí, že vlak nebo posunový díl stojí (čl. 178). Za jízdy to nejde ani krokem."
- id: q178-03
  kind: multiple
  articles: [178]
  situation: true
  text: "Jste dirigující dispečer. Kterými způsoby můžete strojvedoucího zpravit písemným rozkazem?"
  options:
  - {text: "Telefonem mu nařídíte, aby rozkaz sepsal.", correct: true}
  - {text: "Pošlete mu znění rozkazu textovou zprávou.", why: "Takový způsob zpravení předpis neuvádí."}
  - {text: "Nadiktujete rozkaz průvodčímu, který mu ho donese.", why: "Průvodčí rozkaz pro strojvedoucího nesepisuje."}
  - {text: "Rozkaz mu sami předáte.", correct: true}
  - {text: "Vyzvete k sepsání výpravčího přilehlé stanice.", correct: true}
  explanation: "Dispečer zpravuje sám, přes výpravčího přilehlé stanice, nebo nařídí sepsání strojvedoucímu (čl. 178)."
- id: q178-04
  kind: single
  articles: [178]
  situation: true
  text: "Vlak 17502 stojí v Kamenném Brodě a vy jako dispečer v Lipnově potřebujete jeho strojvedoucího zpravit rozkazem. Rádio na vozidle se neozývá. Co můžete udělat?"
  options:
  - {text: "Požádat výpravčího, aby obsah vyřídil ústně", why: "Ústní vzkaz není písemný rozkaz."}
  - {text: "Nadiktovat rozkaz později, za jízdy k Javorci", why: "Na jedoucí vozidlo se diktovat nesmí."}
  - {text: "Vyzvat výpravčího v Kamenném Brodě, aby rozkaz sepsal", correct: true}
  explanation: "Jednou z cest zpravení je sepsání rozkazu výpravčím přilehlé stanice na výzvu dispečera (čl. 178)."
- id: q179-01
  kind: order
  articles: [179]
  text: "Seřaďte kroky při diktování rozkazu PvD3 strojvedoucímu."
  items:
  - "Dispečer rozkaz sám sepíše."
  - "Dispečer vyzve strojvedoucího k sepsání."
  - "Dispečer zvolna diktuje obsah."
  - "Strojvedoucí obsah přečte."
  - "Dispečer přečtený obsah schválí."
  - "Strojvedoucí rozkaz podepíše."
  explanation: "Dispečer má text napsaný dřív, než vyzve k sepsání; příjemce ho přečte a podepisuje až po schválení (čl. 179)."
- id: q179-02
  kind: single
  articles: [179]
  situation: true
  text: "Jste dispečer, vlak má zpoždění a vy mu potřebujete nadiktovat rozkaz PvD3. Kdy rozkaz sepíšete vy sami?"
  options:
  - {text: "Dříve, než strojvedoucímu nařídíte sepsání", correct: true}
  - {text: "Během diktování, současně se strojvedoucím", why: "Text musí být hotový ještě před výzvou."}
  - {text: "Podle toho, co vám potom strojvedoucí přečte", why: "Neměli byste s čím přečtený text porovnat."}
  explanation: "Dispečer sepisuje rozkaz PvD3 sám ještě před tím, než jeho sepsání nařídí (čl. 179)."
- id: q179-03
  kind: single
  articles: [179]
  situation: true
  text: "Dopsali jste rozkaz PvD3, který vám dispečer nadiktoval, a všemu jste dobře rozuměli. Co následuje?"
  options:
  - {text: "Rozkaz podepíšete a potom ho přečtete dispečerovi.", why: "Podepisuje se až schválený text."}
  - {text: "Potvrdíte slovem „rozumím“ a rozkaz podepíšete.", why: "Bez přečtení se přeslechnutí neodhalí."}
  - {text: "Obsah přečtete dispečerovi a po schválení rozkaz podepíšete.", correct: true}
  explanation: "Strojvedoucí obsah přečte a podepisuje teprve po schválení (čl. 179)."
- id: q179-04
  kind: single
  articles: [179]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a dispečer vám diktuje rozkaz PvD3 pro vlak 17502. Musíte mu obsah přečíst?"
  options:
  - {text: "Ano, stejně jako strojvedoucí.", correct: true}
  - {text: "Ne, přečte mu ho až strojvedoucí.", why: "Čte ten, kdo rozkaz podle diktátu sepsal."}
  - {text: "Jen když se hovor nenahrává.", why: "Nahrávání na povinnosti nic nemění."}
  explanation: "Přečtení a podpis po schválení platí pro strojvedoucího i výpravčího přilehlé stanice (čl. 179)."
- id: q179-05
  kind: single
  articles: [179]
  situation: true
  text: "Jako dispečer máte sepsán tento rozkaz. Strojvedoucí vám po nadiktování čte: „V dopravně D3 Vranětice vám určuji kolej číslo jedna.“ Co uděláte?"
  exhibit:
    kind: form
    caption: "Vámi sepsaný rozkaz PvD3 pro vlak 17501 (výňatek)"
    lines:
    - "10. V dopravně D3 Vranětice vám určuji kolej číslo dvě."
  options:
  - {text: "Znění schválíte a správnou kolej mu připomenete při svolení k odjezdu.", why: "Strojvedoucí by odjel s chybným písemným rozkazem."}
  - {text: "Znění neschválíte, dokud se nebude shodovat s vaším.", correct: true}
  - {text: "Znění schválíte, za zápis odpovídá on.", why: "Přečtení rozkazu slouží právě k tomu, abyste chybu zachytili."}
  explanation: "Strojvedoucí má sepsat to, co dispečer napsal a nadiktoval; podepsat smí až schválený obsah (čl. 179)."
- id: q180-01
  kind: single
  articles: [180]
  situation: true
  text: "Dispečer vám začal diktovat rozkaz PvD3 v 9.12, rozhovor skončil v 9.16 a odjet máte v 9.20. Který čas do rozkazu zapíšete?"
  options:
  - {text: "9.12", why: "Začátek rozhovoru se neuvádí."}
  - {text: "9.16", correct: true}
  - {text: "9.20", why: "Čas odjezdu se sem nepíše."}
  explanation: "Do rozkazu patří datum a čas, kdy rozhovor skončil (čl. 180)."
- id: q180-02
  kind: single
  articles: [180]
  situation: true
  text: "Jste strojvedoucí Novák a rozkaz PvD3 vám nadiktoval dispečer Sýkora. Co bude ve vašem rozkazu na místě pro podpis dirigujícího dispečera?"
  options:
  - {text: "Příjmení Sýkora, napsané vaší rukou", correct: true}
  - {text: "Nic, dispečer se podepíše dodatečně", why: "Místo se nenechává prázdné."}
  - {text: "Příjmení Sýkora s doložkou „zr“ a vaším podpisem", why: "Doložku „zr“ připojuje výpravčí přilehlé stanice."}
  explanation: "Strojvedoucí na toto místo napíše příjmení zaměstnance, který sepsání nařídil (čl. 180)."
- id: q180-03
  kind: single
  articles: [180]
  situation: true
  text: "Jste výpravčí Horák v Kamenném Brodě a sepsali jste rozkaz PvD3 podle diktátu dispečera Sýkory. Jak vyplníte místo pro podpis dispečera?"
  options:
  - {text: "Napíšete „Horák“, doložku „zr“ a číslo rozkazu.", why: "Před doložkou musí stát příjmení dispečera."}
  - {text: "Jen se podepíšete, rozkaz vydáváte vy.", why: "Z rozkazu musí být vidět, kdo ho nařídil."}
  - {text: "Napíšete „Sýkora“, doložku „zr“ a podepíšete se.", correct: true}
  explanation: "Výpravčí přilehlé stanice připojí za příjmení dispečera doložku „zr“ a svůj podpis (čl. 180)."
- id: q180-04
  kind: single
  articles: [180]
  situation: true
  text: "Stojíte v Olšinkách a dispečer z Lipnova vám nadiktoval rozkaz o křižování ve Vraněticích. Hovor skončil v 8.14. Co je v zápatí vašeho rozkazu špatně?"
  exhibit:
    kind: form
    caption: "Zápatí rozkazu PvD3 pro vlak 17501"
    lines:
    - "Sepsán v: Lipnově, dne 12. 3."
    - "8 h. 14 min."
    - "Strojvedoucí: Novák (podpis)"
    - "Dirigující dispečer (výpravčí): Sýkora"
  options:
  - {text: "Místo sepsání, mají to být Olšinky.", correct: true}
  - {text: "Místo sepsání, mají to být Vranětice.", why: "Neuvádí se dopravna, které se pokyn týká."}
  - {text: "Za příjmením Sýkora chybí doložka „zr“.", why: "Strojvedoucí tuto doložku nepíše."}
  explanation: "V rozkazu se uvádí dopravna, ve které byl sepsán (čl. 180)."
- id: q180-05
  kind: single
  articles: [180]
  situation: true
  text: "Jako dirigující dispečer vydáváte v Lipnově rozkaz PvD3 strojvedoucímu přímo do ruky. Co uvedete jako čas ukončení hovoru?"
  options:
  - {text: "Čas, kdy strojvedoucí rozkaz podepsal.", why: "Čas podpisu se místo něj nepíše."}
  - {text: "Nic, tento údaj se zde nevyplňuje.", correct: true}
  - {text: "Čas pravidelného odjezdu vlaku.", why: "Odjezd s tímto údajem nesouvisí."}
  explanation: "Vydává-li rozkaz PvD3 dirigující dispečer, čas ukončení hovoru neuvádí (čl. 180)."
- id: q181-01
  kind: single
  articles: [181]
  situation: true
  text: "Z Lipnova jste jako dispečer nadiktovali strojvedoucímu do Olšinek rozkaz o změně koleje v Javorci. Název které dopravny doplníte na předepsané místo v zápatí svého rozkazu?"
  options:
  - {text: "Lipnov", why: "Neuvádí se, odkud jste diktovali."}
  - {text: "Javorec", why: "Javorec patří do textu pokynu, ne do zápatí."}
  - {text: "Olšinky", correct: true}
  explanation: "Kdo sepsání nařídil, uvede dopravnu, do níž byl rozkaz diktován (čl. 181)."
- id: q181-02
  kind: multiple
  articles: [181]
  situation: true
  text: "Jako dispečer jste dokončili diktování rozkazu PvD3 strojvedoucímu. Co doplníte do svého rozkazu?"
  options:
  - {text: "Datum a čas skončení rozhovoru", correct: true}
  - {text: "Číslo Zmocnění strojvedoucího", why: "Takový údaj se do rozkazu nepíše."}
  - {text: "Příjmení strojvedoucího", correct: true}
  - {text: "Doložku „zr“", why: "Tu píše výpravčí přilehlé stanice do svého rozkazu."}
  - {text: "Svůj podpis", correct: true}
  explanation: "Diktující doplní příjmení příjemce, dopravnu, kam diktoval, datum a čas konce hovoru a podepíše se (čl. 181)."
- id: q181-03
  kind: single
  articles: [181]
  situation: true
  text: "Jste dispečer Sýkora. Rozkaz pro vlak 17502 se strojvedoucí Malou jste nadiktovali výpravčímu Horákovi do Kamenného Brodu. Čí příjmení napíšete do svého rozkazu jako příjmení toho, kdo rozkaz přijal?"
  options:
  - {text: "Výpravčího Horáka, který rozkaz sepsal", correct: true}
  - {text: "Strojvedoucí Malé, pro kterou je rozkaz určen", why: "S ní jste nehovořili; rozkaz sepisoval výpravčí."}
  - {text: "Žádné, doplní se až po předání", why: "Příjmení se zapisuje podle toho, komu jste diktovali."}
  explanation: "Diktující zapíše příjmení strojvedoucího nebo výpravčího přilehlé stanice podle toho, komu sepsání nařídil (čl. 181)."
- id: q181-04
  kind: single
  articles: [181]
  situation: true
  text: "Rozkaz PvD3 jste jako dispečer sepsali v 10.02. Strojvedoucímu jste začali diktovat v 10.08 a rozhovor skončil v 10.11. Jaký časový údaj do vašeho rozkazu patří?"
  options:
  - {text: "10.02, sepsání rozkazu", why: "V tu chvíli ještě nikdo zpraven nebyl."}
  - {text: "10.11, konec rozhovoru", correct: true}
  - {text: "10.08, výzva k sepsání", why: "Začátek diktování se neuvádí."}
  explanation: "Také diktující zapisuje čas, kdy rozhovor skončil (čl. 181)."
- id: q182-01
  kind: single
  articles: [182]
  situation: true
  text: "Před podpisem si kontrolujete sepsaný rozkaz. Co je v něm zapsáno nesprávně?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501 (výňatek)"
    lines:
    - "3. S vlakem číslo 17502 křižujete v Javorci, kde vám určuji kolej číslo jedna. Jednejte jako vlak první!"
    - "Vlaku číslo 17502 určuji v Javorci kolej číslo 2."
  options:
  - {text: "Číslo vlaku 17502 má být vypsáno slovy.", why: "Čísla vlaků se slovy nevypisují."}
  - {text: "Číslo vaší koleje má být zapsáno číslicí.", why: "Slovo „jedna“ je správně."}
  - {text: "Číslo koleje pro vlak 17502 má být vypsáno slovem.", correct: true}
  explanation: "Slovy se vypisují všechna čísla kolejí, tedy i kolej druhého vlaku (čl. 182)."
- id: q182-02
  kind: multiple
  articles: [182]
  text: "Které údaje se v písemném rozkazu na trati D3 musí vypsat slovy?"
  options:
  - {text: "Kilometrická poloha přejezdu", why: "Pro kilometry tato povinnost neplatí."}
  - {text: "Číslo koleje", correct: true}
  - {text: "Číslo křižujícího vlaku", why: "Číslo vlaku se píše číslicemi."}
  - {text: "Pořadí vjezdu do dopravny D3", correct: true}
  - {text: "Čas skončení rozhovoru", why: "Čas se píše číslicemi."}
  explanation: "Slovy se píší čísla kolejí a pořadí vjezdu vlaků (čl. 182)."
- id: q182-03
  kind: single
  articles: [182]
  situation: true
  text: "Jako dispečer jste nadiktovali běžný rozkaz PvD3 o změně vjezdové koleje. Zapíšete tento rozhovor také do Telefonního zápisníku D3?"
  options:
  - {text: "Ano, a to doslovně celý text rozkazu.", why: "Obsah dokládá samotný rozkaz."}
  - {text: "Ano, ale jen když se hovor nenahrává.", why: "Nezapisuje se bez ohledu na nahrávání."}
  - {text: "Ne, takový rozhovor se nezapisuje.", correct: true}
  explanation: "Rozhovory o sepisování rozkazů se do telefonních zápisníků nepíší, pokud to předpis pro určitý případ nenařizuje (čl. 182)."
- id: q182-04
  kind: single
  articles: [182]
  situation: true
  text: "Dispečer vám diktuje, že v Javorci pojedete na druhou kolej a budete vlakem druhým. Jak údaje doplníte do předtisku?"
  options:
  - {text: "Kolej číslo „2“, jednejte jako vlak „druhý“", why: "Slovem musí být i číslo koleje."}
  - {text: "Kolej číslo „dvě“, jednejte jako vlak „druhý“", correct: true}
  - {text: "Kolej číslo „dvě“, jednejte jako vlak „2.“", why: "Slovem musí být i pořadí vjezdu."}
  explanation: "Číslo koleje i pořadí vjezdu se vypisují slovy (čl. 182)."
- id: q180-06
  kind: match
  articles: [180, 181]
  text: "Kdo provede při diktování rozkazu PvD3 který zápis?"
  pairs:
  - {left: "Strojvedoucí, který píše podle diktátu", right: "Uvede příjmení dispečera bez doložky"}
  - {left: "Výpravčí přilehlé stanice, který píše podle diktátu", right: "Za příjmení dispečera připojí „zr“ a podpis"}
  - {left: "Dispečer, který diktuje", right: "Uvede příjmení toho, kdo podle diktátu psal"}
  explanation: "Každá strana zapíše příjmení té druhé; výpravčí přidává doložku „zr“ (čl. 180, čl. 181)."
- id: q174-09
  kind: single
  articles: [174]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a nastal případ, kdy rozkaz diktujete strojvedoucímu do Javorce vy. Strojvedoucí má všechny tiskopisy. Který rozkaz použijete?"
  options:
  - {text: "Rozkaz PvD3, stejně jako by to udělal dispečer", correct: true}
  - {text: "Rozkaz V, protože PvD3 diktuje jen dispečer", why: "PvD3 se používá i tehdy, když diktuje výpravčí přilehlé stanice."}
  - {text: "Rozkaz Pv, protože nejste dispečer", why: "Pv je náhradou jen při chybějícím tiskopisu PvD3."}
  explanation: "Diktuje-li strojvedoucímu dispečer nebo výpravčí přilehlé stanice, používá se rozkaz PvD3 (čl. 174)."
- id: q174-10
  kind: single
  articles: [174]
  situation: true
  text: "Jako dispečer v Lipnově budete rozkaz PvD3 diktovat strojvedoucímu do Vranětic. Do kterého svazku ho sepíšete vy?"
  options:
  - {text: "Bez průpisu, list v něm zůstane", correct: true}
  - {text: "S průpisem, ten mu pošlete dalším vlakem", why: "Strojvedoucí si rozkaz sepisuje sám, průpis se neposílá."}
  - {text: "Bez průpisu, list pak vyjmete a založíte", why: "Sepsaný rozkaz se ze svazku nevyjímá."}
  explanation: "Je-li rozkaz diktován, používá se v dirigující stanici svazek bez průpisu a rozkaz v něm zůstává (čl. 174)."
