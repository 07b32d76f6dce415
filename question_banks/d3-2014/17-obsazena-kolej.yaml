questions:
- id: q430-01
  kind: single
  articles: [430]
  situation: true
  text: "Jste dirigující dispečer. Ve Vraněticích jste dovolili odstavit porouchaný vůz na druhé dopravní koleji; v TJŘ o tom nic není. Koho o obsazení koleje zpravíte?"
  options:
  - {text: "Strojvedoucí všech vlaků, ať jedou na kteroukoli kolej.", correct: true}
  - {text: "Strojvedoucí sudých vlaků, které výhybky vedou na druhou kolej.", why: "Zpravují se i vlaky, které pojedou po jiné koleji."}
  - {text: "Strojvedoucí vlaků, které se ve Vraněticích křižují.", why: "Povinnost nezávisí na tom, zda se vlak v dopravně s jiným setká."}
  explanation: "O obsazení kterékoli dopravní koleje musí vědět strojvedoucí všech vlaků, bez ohledu na svou vjezdovou kolej (čl. 430)."
- id: q430-02
  kind: single
  articles: [430]
  situation: true
  text: "Jste strojvedoucí. V Olšinkách nutně potřebujete nechat vadný vůz na dopravní koleji a GVD s tím nepočítá. Co k tomu potřebujete?"
  options:
  - {text: "Souhlas odpovědného zaměstnance OSPD.", why: "O obsazení koleje mimo GVD rozhoduje dirigující dispečer."}
  - {text: "Svolení dirigujícího dispečera.", correct: true}
  - {text: "Stačí vůz zajistit a zapsat to do zápisníku.", why: "Zajištění ani zápis svolení nenahradí."}
  explanation: "Dopravní kolej se smí obsadit v nezbytném případě, a to podle GVD nebo se svolením dirigujícího dispečera (čl. 430)."
- id: q430-03
  kind: multiple
  articles: [430]
  text: "Kterými způsoby může být strojvedoucí platně zpraven o tom, že v dopravně D3 stojí na dopravní koleji odstavené vozy?"
  options:
  - {text: "Ústně při svolení k odjezdu.", why: "Ústní sdělení není zpravením, ani když se hovor nahrává."}
  - {text: "Poznámkou pod TJŘ.", correct: true}
  - {text: "Zápisem v Telefonním zápisníku D3.", why: "Zápisník dokumentuje hovory, strojvedoucího nezpravuje."}
  - {text: "Písemným rozkazem.", correct: true}
  explanation: "Obsazení dopravní koleje se oznamuje písemným rozkazem nebo poznámkou pod TJŘ (čl. 430)."
- id: q430-04
  kind: single
  articles: [430]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 čeká ve Vraněticích na druhé koleji na pravidelné křižování s vlakem 17501, který pojede na první kolej. Musíte vlak 17501 zvlášť zpravit o obsazení druhé koleje?"
  exhibit: {kind: track, caption: "Situace před křižováním", trains: [{number: 17502, at: "Vranětice", track: 2}, {number: 17501, at: "Olšinky", track: 1}]}
  options:
  - {text: "Ano, rozkazem, jako o každém obsazení dopravní koleje.", why: "Obsazení jiným vlakem je z této povinnosti vyňato."}
  - {text: "Ano, ale stačí to říct ústně při svolení k odjezdu.", why: "Zvláštní zpravení o obsazení koleje vlakem předepsáno není, ani ústní."}
  - {text: "Ne, na kolej obsazenou jiným vlakem se tato povinnost nevztahuje.", correct: true}
  explanation: "Pravidla o obsazení dopravních kolejí neplatí pro obsazení jiným vlakem ani během posunu (čl. 430)."
- id: q430-05
  kind: single
  articles: [430]
  situation: true
  text: "Se svolením posunujete v Javorci. Při objíždění necháte vozy pár minut na druhé dopravní koleji a ještě před koncem posunu je odvezete. Potřebujete další svolení k obsazení této koleje?"
  options:
  - {text: "Ne, obsazení během posunu je z tohoto pravidla vyňato.", correct: true}
  - {text: "Ano, jakmile od vozů odvěsíte hnací vozidlo.", why: "Odvěšení nic nemění, stále jde o obsazení během posunu."}
  - {text: "Ano, pokud takové obsazení koleje není uvedeno v GVD pro tento den.", why: "GVD nebo svolení se pro obsazení během posunu nevyžaduje."}
  explanation: "Omezení se netýká dopravních kolejí obsazených během posunu (čl. 430)."
- id: q431-01
  kind: single
  articles: [431]
  situation: true
  text: "Vedete posunovou četu a poprvé odstavujete vozy na dopravní koleji v Javorci. Kde je stanoveno, jak je tam máte zajistit?"
  options:
  - {text: "V poznámce pod TJŘ.", why: "Poznámka může o obsazení koleje zpravit, způsob zajištění ale stanoví PND3."}
  - {text: "V PND3 této trati.", correct: true}
  - {text: "V tabulkách traťových poměrů.", why: "Způsob zajištění odstavených vozidel patří do PND3, ne do TTP."}
  explanation: "Jak se zajišťují vozidla odstavená na dopravních kolejích dopravny D3, určuje PND3 (čl. 431)."
- id: q431-02
  kind: single
  articles: [431]
  situation: true
  text: "Připravujete PND3 pro trať, kde bude souprava nocovat na dopravní koleji dopravny D3. Jak naložíte se způsobem jejího zajištění?"
  options:
  - {text: "Přenecháte jej vnitřnímu předpisu dopravce, který soupravu odstavuje.", why: "Způsob zajištění musí stát v PND3."}
  - {text: "Necháte dispečera, aby jej pokaždé určil rozkazem.", why: "Rozkaz povinné ustanovení PND3 nenahradí."}
  - {text: "Stanovíte jej přímo v PND3, je to jeho povinná součást.", correct: true}
  explanation: "PND3 musí říkat, jak se vozidla odstavená na dopravních kolejích zajišťují (čl. 431)."
- id: q432-01
  kind: single
  articles: [432]
  situation: true
  text: "Vedete vlak 17503 podle tohoto TJŘ. Ve Vraněticích máte přivěsit vůz, který stojí na vaší vjezdové koleji. Smíte na něj při vjezdu najet?"
  exhibit: {kind: table, caption: "TJŘ vlaku 17503 (výňatek)", columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"], rows: [["Olšinky", "10.08", "10.09", "1", "ohlašovací povinnost"], ["Vranětice", "10.19", "10.31", "1", "ohlašovací povinnost; značka vysvětlená pod TJŘ"]], notes: ["Pravidelný vjezd na kolej obsazenou vozidly"]}
  options:
  - {text: "Ano, za podmínek platných pro vjezd na obsazenou kolej.", correct: true}
  - {text: "Ne, musíte zastavit a vyžádat si k najetí svolení k posunu.", why: "Najetí kvůli svěšení je dovoleno už při vjezdu vlaku."}
  - {text: "Ano, ale až po sepsání rozkazu PvD3, který najetí výslovně dovolí.", why: "K najetí za účelem svěšení se rozkaz nevyžaduje."}
  explanation: "Při vjezdu na kolej obsazenou vozidly smíte na stojící vozidla najet kvůli svěšení (čl. 432)."
- id: q432-02
  kind: single
  articles: [432]
  situation: true
  text: "Jste dirigující dispečer. Dopravce by chtěl, aby vlak v Olšinkách mimořádně vjel na kolej s odstavenými vozy. Kdy to smíte dovolit?"
  options:
  - {text: "Kdykoli se vlak na volnou část koleje vejde.", why: "Dostatek místa nestačí, vjezd musí být nezbytný."}
  - {text: "Jen když je to nezbytné.", correct: true}
  - {text: "Jen když má vlak příslušnou značku v TJŘ.", why: "Značka patří k pravidelnému vjezdu; mimořádný se dovoluje bez ní."}
  explanation: "Mimořádný vjezd na kolej obsazenou vozidly je vyhrazen nezbytným případům (čl. 432)."
- id: q432-03
  kind: single
  articles: [432]
  text: "Podle čeho strojvedoucí v TJŘ pozná pravidelný vjezd na kolej obsazenou vozidly?"
  options:
  - {text: "Podle čísla soupravy ve sloupci Stihne vlak číslo.", why: "Tento sloupec uvádí vlaky, se kterými se setkáte."}
  - {text: "Podle čísla koleje uvedeného v závorce ve sloupci Kolej.", why: "Obsazení se vyznačuje značkou ve sloupci Zvláštní opatření."}
  - {text: "Podle značky ve sloupci Zvláštní opatření a vysvětlivky pod TJŘ.", correct: true}
  explanation: "Pravidelný vjezd na obsazenou kolej má značku ve sloupci Zvláštní opatření, vysvětlenou pod TJŘ (čl. 432)."
- id: q432-04
  kind: call
  articles: [432]
  situation: true
  text: "Sestavujete TJŘ vlaku, který bude v Olšinkách každý den vjíždět na kolej se stojícími vozy; žádný jiný vlak tam současně nevjíždí. Napište text, kterým pod TJŘ vysvětlíte značku ve sloupci Zvláštní opatření."
  answer: "Pravidelný vjezd na kolej obsazenou vozidly"
  explanation: "Značka pravidelného vjezdu na obsazenou kolej má pod TJŘ předepsanou vysvětlivku (čl. 432)."
- id: q433-01
  kind: single
  articles: [433]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17501 z Lipnova se hlásí v každé dopravně D3 a v Javorci pojede mimořádně na kolej obsazenou vozidly. Kde strojvedoucího o tomto vjezdu zpravíte?"
  exhibit: {kind: table, caption: "TJŘ vlaku 17501 (výňatek)", columns: ["Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"], rows: [["Lipnov", "", "9.05", ""], ["Olšinky", "9.13", "9.14", "ohlašovací povinnost"], ["Vranětice", "9.25", "9.28", "ohlašovací povinnost"], ["Studená Lhotka", "9.35", "9.36", "ohlašovací povinnost"], ["Javorec", "9.46", "9.48", "ohlašovací povinnost"]]}
  options:
  - {text: "Ve Vraněticích.", why: "Za Vraněticemi se vlak hlásí ještě ve Studené Lhotce; kolejové rozvětvení tu nerozhoduje."}
  - {text: "U lichoběžníkové tabulky Javorce.", why: "Rozkaz musí mít strojvedoucí už z poslední dopravny, kde se hlásí."}
  - {text: "Ve Studené Lhotce.", correct: true}
  explanation: "Zpravuje se v poslední dopravně D3 s ohlašovací povinností před obsazenou kolejí (čl. 433)."
- id: q433-02
  kind: single
  articles: [433]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 pojede z Kamenného Brodu a hned v sousedním Javorci mimořádně vjede na kolej obsazenou vozidly. Kde a jak bude strojvedoucí zpraven?"
  options:
  - {text: "V Kamenném Brodě písemným rozkazem.", correct: true}
  - {text: "V Kamenném Brodě ústně výpravčím.", why: "Předepsán je písemný rozkaz."}
  - {text: "Před Javorcem rádiem za jízdy.", why: "Zpravuje se písemně a už v přilehlé stanici."}
  explanation: "Je-li blíže přilehlá nebo dirigující stanice, dostane strojvedoucí písemný rozkaz v ní (čl. 433)."
- id: q433-03
  kind: single
  articles: [433]
  situation: true
  text: "Jste dirigující dispečer a diktujete rozkaz k mimořádnému vjezdu jednoho vlaku na kolej s odstavenými vozy ve Vraněticích. Které znění je předepsané?"
  options:
  - {text: "„Do Vranětic vjíždějte se zřetelem na odstavená vozidla“", why: "Obrat „se zřetelem na“ patří k jízdě za předchozím vlakem."}
  - {text: "„Ve Vraněticích pojedete na kolej obsazenou vozidly“", correct: true}
  - {text: "„Ve Vraněticích je vaše vjezdová kolej obsazena“", why: "Smysl je podobný, ale závazné znění se měnit nesmí."}
  explanation: "Rozkaz má závazné znění, ve kterém se mění název dopravny (čl. 433)."
- id: q433-04
  kind: call
  articles: [433]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 musí v Olšinkách mimořádně vjet na kolej s odstavenými vozy. Napište větu, kterou o tom strojvedoucího zpravíte v písemném rozkazu (bez podpisu)."
  answer: "V Olšinkách pojedete na kolej obsazenou vozidly"
  explanation: "V předepsané větě se mění jen název dopravny s předložkou (čl. 433)."
- id: q434-01
  kind: single
  articles: [434]
  situation: true
  text: "Jste dirigující dispečer. Dva protijedoucí vlaky je nutné spojit v Javorci, kde PND3 zakazuje současné vjezdy. Smíte jim dovolit současný vjezd na stejnou kolej?"
  options:
  - {text: "Ano, zpravíte-li oba strojvedoucí písemným rozkazem.", why: "Rozkaz zákaz současných vjezdů neruší."}
  - {text: "Ne, ledaže s tím oba strojvedoucí souhlasí.", why: "Souhlas strojvedoucích zákaz současných vjezdů neruší."}
  - {text: "Ne, v této dopravně to možné není.", correct: true}
  explanation: "Současné vjezdy na stejnou kolej lze uskutečnit pouze v dopravnách D3 bez zákazu současných vjezdů (čl. 434)."
- id: q434-02
  kind: single
  articles: [434]
  situation: true
  text: "Vedete vlak 17501 a máte tento rozkaz. Kde končí vaše jízda jako jízda vlaku?"
  exhibit: {kind: form, caption: "Rozkaz PvD3 pro vlak 17501", lines: ["11. Jiné příkazy: Ve Vraněticích pojedete na kolej obsazenou vozidly - současné vjezdy", "Sepsán v: Olšinky"]}
  options:
  - {text: "Před krajní výhybkou Vranětic.", correct: true}
  - {text: "U lichoběžníkové tabulky Vranětic.", why: "Od tabulky jedete podle rozhledových poměrů, ale stále jako vlak."}
  - {text: "U návěsti Místo zastavení.", why: "Na kolej už jedete jako posun a zastavíte před touto návěstí."}
  explanation: "Při současném vjezdu na stejnou kolej končí jízda obou vlaků před krajní výhybkou, dál se jede jako posun (čl. 434)."
- id: q434-03
  kind: number
  articles: [434]
  situation: true
  text: "Vjíždíte do Olšinek současně s protijedoucím vlakem na stejnou kolej. Nejméně kolik metrů (odhadem) před návěstí Místo zastavení musíte jízdu ukončit?"
  answer: "10"
  unit: "m"
  explanation: "Posun na určenou kolej končí nejméně 10 m před návěstí Místo zastavení (čl. 434)."
- id: q434-04
  kind: single
  articles: [434]
  situation: true
  text: "Při současném vjezdu dvou vlaků na stejnou kolej ve Vraněticích jste dojeli ke krajní výhybce. Co platí pro další jízdu na určenou kolej?"
  options:
  - {text: "Je to posun, ke kterému si vyžádáte svolení dispečera.", why: "K tomuto posunu zvláštní souhlas dispečera není třeba."}
  - {text: "Je to posun bez zvláštního souhlasu; výhybky se zajišťují jako pro vlak.", correct: true}
  - {text: "Je to posun bez zvláštního souhlasu; výhybky stačí přestavit.", why: "Výhybky musí být zajištěny stejně jako pro jízdu vlaku."}
  explanation: "Od krajní výhybky jde o posun bez zvláštního souhlasu, ale se zajištěním výhybek jako pro vlak (čl. 434)."
- id: q434-05
  kind: single
  articles: [434]
  situation: true
  text: "Po současném vjezdu na stejnou kolej už stojíte, protijedoucí souprava se ještě pomalu blíží. Máte se s ní svěsit. Kdy na ni smíte najet?"
  options:
  - {text: "Hned, pojedete-li krokem.", why: "Nízká rychlost nestačí, nejprve musí zastavit oba vlaky."}
  - {text: "Jakmile celá uvolní zadní námezník.", why: "Rozhoduje zastavení obou vlaků, ne uvolnění námezníku."}
  - {text: "Až zastaví i ona.", correct: true}
  explanation: "Najetí kvůli svěšení je dovoleno teprve po zastavení obou vlaků (čl. 434)."
- id: q434-06
  kind: multiple
  articles: [434]
  situation: true
  text: "Jste dirigující dispečer a chcete mimořádně dovolit současný vjezd vlaků 17501 a 17502 na stejnou kolej ve Vraněticích. Co musí být splněno?"
  options:
  - {text: "Jde o nezbytný případ.", correct: true}
  - {text: "Oba strojvedoucí dostanou písemný rozkaz.", correct: true}
  - {text: "Každému strojvedoucímu udělíte svolení k posunu.", why: "Posun od krajní výhybky se koná bez zvláštního souhlasu."}
  - {text: "V dopravně nejsou současné vjezdy zakázány.", correct: true}
  - {text: "Určíte, který z vlaků jedná jako vlak první.", why: "Pořadí vjezdů se určuje tam, kde jsou současné vjezdy zakázány."}
  explanation: "Mimořádný současný vjezd na stejnou kolej vyžaduje nezbytnost, dopravnu bez zákazu současných vjezdů a rozkaz pro oba strojvedoucí (čl. 434)."
- id: q434-07
  kind: single
  articles: [434]
  text: "Co tvoří hranici posunovacích obvodů, když dva vlaky vjíždějí současně na stejnou kolej?"
  options:
  - {text: "Návěsti Místo zastavení.", correct: true}
  - {text: "Námezníky krajních výhybek.", why: "Za námezníky obě soupravy pokračují; jejich obvody dělí návěsti Místo zastavení."}
  - {text: "Lichoběžníkové tabulky.", why: "Ty ohraničují dopravnu, ne obvody obou souprav."}
  explanation: "Posunovací obvody obou souprav vymezují návěsti Místo zastavení (čl. 434)."
- id: q434-08
  kind: call
  articles: [434]
  situation: true
  text: "Jste dirigující dispečer. Vlaky 17501 a 17502 musí ve Vraněticích mimořádně vjíždět ve stejnou dobu na tutéž kolej. Napište větu, kterou dostanou oba strojvedoucí v písemném rozkazu (bez podpisu)."
  answer: "Ve Vraněticích pojedete na kolej obsazenou vozidly - současné vjezdy"
  explanation: "Dodatek o současných vjezdech strojvedoucímu říká, že jízda vlaku končí už před krajní výhybkou (čl. 434)."
- id: q434-09
  kind: call
  articles: [434]
  situation: true
  text: "Dva vlaky budou každý den vjíždět do Vranětic ve stejnou dobu na tutéž kolej. Napište text, kterým se pod jejich TJŘ vysvětlí značka ve sloupci Zvláštní opatření."
  answer: "Pravidelný vjezd na kolej obsazenou vozidly - současné vjezdy"
  explanation: "U pravidelných současných vjezdů na stejnou kolej se vysvětlivka značky rozšiřuje o dodatek (čl. 434)."
- id: q434-10
  kind: multiple
  articles: [434]
  situation: true
  text: "Jste dirigující dispečer. Vlaky 17501 z Lipnova a 17502 z Kamenného Brodu se hlásí ve všech dopravnách D3 a v Olšinkách mimořádně vjedou současně na stejnou kolej. Kde který z nich o tom zpravíte?"
  options:
  - {text: "Vlak 17501 v Lipnově.", correct: true}
  - {text: "Vlak 17501 před Olšinkami u tabulky.", why: "Rozkaz musí mít už z dirigující stanice, která Olšinkám předchází."}
  - {text: "Vlak 17502 v Kamenném Brodě.", why: "Blíže než přilehlá stanice jsou dopravny D3, kde se vlak hlásí."}
  - {text: "Vlak 17502 ve Vraněticích.", correct: true}
  explanation: "Každý strojvedoucí dostane rozkaz v poslední dopravně D3, kde se hlásí, nebo ve stanici, je-li blíže (čl. 434)."
- id: q435-01
  kind: number
  articles: [435]
  situation: true
  text: "Odjíždíte s vlakem z manipulační koleje dopravny D3. Jakou nejvyšší rychlostí smíte po této koleji jet?"
  answer: "10"
  unit: "km/h"
  explanation: "Na manipulační koleji platí pro vlak nejvýše 10 km/h při vjezdu i při odjezdu (čl. 435)."
- id: q435-02
  kind: single
  articles: [435]
  situation: true
  text: "Představte si, že PND3 dovoluje v Javorci vjezdy vlaků na manipulační kolej a váš vlak na ni jede. O vozidlech na ní vás nikdo nezpravil. S čím počítáte?"
  options:
  - {text: "S tím, že je volná; jinak byste měli rozkaz.", why: "O obsazení manipulační koleje se v tomto případě nezpravuje."}
  - {text: "S tím, že je obsazená; takové zpravení se tu nedává.", correct: true}
  - {text: "S chybou dispečera; před vjezdem si musíte rozkaz vyžádat.", why: "Dispečer nechyboval, zpravení se neprovádí."}
  explanation: "Vjezd na manipulační kolej dovolený v PND3 se vždy pokládá za vjezd na kolej obsazenou vozidly, a proto se o obsazení nezpravuje (čl. 435)."
- id: q435-03
  kind: single
  articles: [435]
  situation: true
  text: "Jste dirigující dispečer. Dopravna D3 má manipulační kolej, ale PND3 tam vjezdy vlaků na ni neuvádí. Smíte na ni vlak mimořádně poslat?"
  options:
  - {text: "Ne, bez ustanovení v PND3 to nejde nikdy.", why: "V nezbytném případě může dispečer vjezd dovolit i v ostatních dopravnách D3."}
  - {text: "Ano, ale jen v nezbytném případě.", correct: true}
  - {text: "Ano, kdykoli víte, že je volná.", why: "Volnost koleje nestačí, případ musí být nezbytný."}
  explanation: "Kde vjezd na manipulační kolej nedovoluje PND3, smí jej dispečer dovolit mimořádně v nezbytných případech (čl. 435)."
- id: q435-04
  kind: single
  articles: [435]
  situation: true
  text: "Vedete posunovou četu a jedete s nákladním vlakem, který vjíždí na manipulační kolej dopravny D3. Kolej je přehledná a zjevně prázdná. Jak rychle po ní vlak smí jet?"
  options:
  - {text: "Nejvýše 10 km/h, i když je prázdná.", correct: true}
  - {text: "Nejvýše 20 km/h, když je vidět na její konec.", why: "Dobrý výhled limit 10 km/h nezvyšuje."}
  - {text: "Nejvýše 30 km/h, jako při posunu.", why: "Pro vlak na manipulační koleji platí 10 km/h."}
  explanation: "Rychlost 10 km/h se na manipulační koleji nesmí překročit bez ohledu na její obsazení (čl. 435)."
- id: q436-01
  kind: single
  articles: [436]
  situation: true
  text: "Jste dirigující dispečer. Rozkazem měníte vlaku vjezdovou kolej na dopravní kolej, která je kusá a volná. Musíte strojvedoucího zvlášť zpravit o tom, že je kusá?"
  options:
  - {text: "Ano, protože jde o vjezd mimořádný.", why: "Zvlášť se nezpravuje o pravidelném ani o mimořádném vjezdu na kusou kolej."}
  - {text: "Ano, zněním o vjezdu na kolej obsazenou vozidly.", why: "Kolej obsazena není a o kusé koleji se nezpravuje."}
  - {text: "Ne, ani při mimořádném vjezdu; tento údaj je uveden v PND3.", correct: true}
  explanation: "Kusé dopravní koleje uvádí PND3, proto se o vjezdu na ně zvlášť nezpravuje (čl. 436)."
- id: q436-02
  kind: single
  articles: [436]
  text: "Odkud má strojvedoucí vědět, že některá dopravní kolej v dopravně D3 končí zarážedlem?"
  options:
  - {text: "Z rozkazu PvD3.", why: "O kusé koleji se rozkazem zvlášť nezpravuje."}
  - {text: "Ze svolení k odjezdu.", why: "Svolení k odjezdu takový údaj neobsahuje."}
  - {text: "Z PND3.", correct: true}
  explanation: "Že je dopravní kolej kusá, stojí v PND3 (čl. 436)."
- id: q437-01
  kind: single
  articles: [437]
  situation: true
  text: "Vedete vlak 17502 s tímto rozkazem. Odkud musíte jet podle rozhledových poměrů?"
  exhibit: {kind: form, caption: "Rozkaz PvD3 pro vlak 17502", lines: ["11. Jiné příkazy: V Olšinkách pojedete na kolej obsazenou vozidly", "Sepsán v: Vranětice"]}
  options:
  - {text: "Od lichoběžníkové tabulky Olšinek.", correct: true}
  - {text: "Od krajní výhybky Olšinek.", why: "To je pozdě, povinnost začíná už u lichoběžníkové tabulky."}
  - {text: "Od odjezdu z Vranětic, kde byl rozkaz sepsán.", why: "Pro jízdu po širé trati tento rozkaz jízdu podle rozhledových poměrů nenařizuje."}
  explanation: "Při vjezdu na kolej obsazenou vozidly se podle rozhledových poměrů jede od lichoběžníkové tabulky (čl. 437)."
- id: q437-02
  kind: multiple
  articles: [437]
  text: "U kterých vjezdů do dopravny D3 už sám druh nebo stav koleje znamená jízdu podle rozhledových poměrů od lichoběžníkové tabulky?"
  options:
  - {text: "Na manipulační kolej.", correct: true}
  - {text: "Na volnou průběžnou kolej vzdálenější od budovy.", why: "Poloha koleje vůči budově jízdu podle rozhledových poměrů nenařizuje."}
  - {text: "Na kolej obsazenou vozidly.", correct: true}
  - {text: "Na volnou kusou kolej.", correct: true}
  - {text: "Na volnou průběžnou kolej přes samovratnou výhybku.", why: "Samovratný přestavník sám takovou jízdu nevyžaduje."}
  explanation: "Podle rozhledových poměrů se vjíždí na kolej obsazenou vozidly, manipulační a kusou (čl. 437)."
- id: q437-03
  kind: single
  articles: [437]
  situation: true
  text: "Představte si dopravnu D3, kde váš vlak denně vjíždí na volnou kusou dopravní kolej. Žádný rozkaz nemáte. Jak pojedete?"
  options:
  - {text: "Jako na jinou volnou kolej, protože nemáte rozkaz.", why: "Povinnost jet podle rozhledových poměrů plyne přímo z toho, že je kolej kusá."}
  - {text: "Od lichoběžníkové tabulky podle rozhledových poměrů.", correct: true}
  - {text: "Od lichoběžníkové tabulky až k zarážedlu stálou rychlostí 30 km/h.", why: "Předepsána je jízda podle rozhledových poměrů, ne pevná rychlost."}
  explanation: "I pravidelný vjezd na volnou kusou kolej se koná od lichoběžníkové tabulky podle rozhledových poměrů (čl. 437)."
- id: q438-01
  kind: single
  articles: [438]
  situation: true
  text: "Vlak 17501 už odjel z Javorce, když se ukáže, že v přilehlé stanici Kamenný Brod musí mimořádně vjet na obsazenou kolej. Jste tamní výpravčí. Kde lze vlak ještě zpravit?"
  exhibit: {kind: track, caption: "Vlak 17501 na cestě do Kamenného Brodu", trains: [{number: 17501, at: "Javorec", running: true}]}
  options:
  - {text: "U krajní výhybky stanice.", why: "Zpravit se musí už u vjezdového návěstidla."}
  - {text: "U vjezdového návěstidla.", correct: true}
  - {text: "Nikde, musí vyčkat na volnou kolej.", why: "Předpis dovoluje zpravení také u vjezdového návěstidla."}
  explanation: "Vlak se zpraví buď předem v poslední dopravně, kde se hlásí, nebo u vjezdového návěstidla stanice (čl. 438)."
- id: q438-02
  kind: multiple
  articles: [438]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 se hlásí ve všech dopravnách D3 (naposledy ve Vraněticích a pak v Olšinkách) a v Lipnově mimořádně vjede na obsazenou kolej. Která místa předpis pro jeho zpravení určuje?"
  options:
  - {text: "Výchozí stanici Kamenný Brod.", why: "Přilehlá stanice by přicházela v úvahu, kdyby byla blíže."}
  - {text: "Vjezdové návěstidlo Lipnova.", correct: true}
  - {text: "Dopravnu D3 Olšinky.", correct: true}
  - {text: "Dopravnu D3 Vranětice.", why: "Vranětice nejsou poslední dopravnou, kde se vlak hlásí."}
  explanation: "Zpravuje se v poslední dopravně D3 s ohlašovací povinností, nebo u vjezdového návěstidla (čl. 438)."
