questions:
- id: q533-01
  kind: multiple
  articles: [533]
  situation: true
  text: "Jste strojvedoucí a chcete vyjet z Olšinek jako PMD. Co oznámíte dirigujícímu dispečerovi?"
  options:
  - {text: "Jakou dobu na jízdu potřebujete.", correct: true}
  - {text: "Zda budete pokračovat do sousední dopravny.", correct: true}
  - {text: "Kam až budete posunovat.", correct: true}
  - {text: "Na kterou kolej jste si určili návrat.", why: "Vjezdovou kolej si neurčujete, stanoví ji dispečer."}
  - {text: "Označení své soupravy hlavních klíčů.", why: "To mezi oznamované údaje nepatří."}
  explanation: "Oznamuje se cíl, potřebná doba, případné pokračování do sousední dopravny a údaje o vozidle (čl. 533)."
- id: q533-02
  kind: single
  articles: [533]
  situation: true
  text: "Žádáte z Vranětic o PMD se speciálním hnacím vozidlem. Co o vozidle dispečerovi řeknete v každém případě?"
  options:
  - {text: "Že jde o SHV, a jeho hmotnost.", why: "U SHV se uvádí typ, ne hmotnost."}
  - {text: "Že jde o hnací vozidlo; druh se nerozlišuje.", why: "Rozlišuje se hnací vozidlo, posunový díl a SHV."}
  - {text: "Že jde o SHV, a jeho typ.", correct: true}
  explanation: "Strojvedoucí oznámí druh jízdy a u SHV také typ (čl. 533)."
- id: q533-03
  kind: single
  articles: [533]
  situation: true
  text: "Chystáte PMD z dopravny D3 s lehkým vozidlem, které spolehlivě neovlivňuje počítače náprav. Jak s touto vlastností naložíte?"
  options:
  - {text: "Neuvádíte ji, dispečer ji pozná z typu vozidla.", why: "Oznamuje se výslovně, vedle typu."}
  - {text: "Sami ji oznámíte dispečerovi spolu s ostatními údaji o jízdě.", correct: true}
  - {text: "Oznámíte ji, až když se přejezd před vámi neuzavře.", why: "Dispečer ji musí znát před jízdou."}
  explanation: "Nespolehlivé ovlivňování kolejových obvodů nebo počítačů náprav oznamuje strojvedoucí předem (čl. 533)."
- id: q533-04
  kind: single
  articles: [533]
  situation: true
  text: "Jste dirigující dispečer. Strojvedoucí z Olšinek oznamuje, že chce jako PMD se samotnou lokomotivou do km 9,0, do Vranětic nepokračuje a vrátí se. Který povinný údaj vynechal?"
  options:
  - {text: "Dobu potřebnou k jízdě.", correct: true}
  - {text: "Řadu lokomotivy.", why: "Typ se povinně uvádí u SHV."}
  - {text: "Rychlost, kterou pojede.", why: "Rychlost mezi oznamované údaje nepatří."}
  explanation: "K oznámení patří i doba potřebná pro uskutečnění jízdy (čl. 533)."
- id: q534-01
  kind: single
  articles: [534]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17501 se v Javorci, kde jsou současné vjezdy zakázány, setká s PMD. Co kromě zprávy o PMD uvedete v rozkazu pro vlak?"
  options:
  - {text: "Vjezdové koleje; vlak je před PMD vždy první.", why: "Pořadí není dáno samo, musíte je určit."}
  - {text: "Vjezdové koleje a také pořadí vjezdů do dopravny.", correct: true}
  - {text: "Pořadí vjezdů; koleje si strojvedoucí dohodnou.", why: "Koleje určuje dispečer tímto rozkazem."}
  explanation: "Rozkaz určí vjezdové koleje a při zákazu současných vjezdů i pořadí (čl. 534)."
- id: q534-02
  kind: single
  articles: [534]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 se s PMD setká ve Vraněticích, kde jsou současné vjezdy dovoleny. Jak jeho strojvedoucího zpravíte?"
  options:
  - {text: "Písemným rozkazem s vjezdovými kolejemi, bez pořadí vjezdů.", correct: true}
  - {text: "Písemným rozkazem s vjezdovými kolejemi a s pořadím vjezdů.", why: "Pořadí se určuje, kde PND3 současné vjezdy zakazuje."}
  - {text: "Ústně při svolení k odjezdu, pokud se mu nemění kolej.", why: "O setkání s PMD se zpravuje vždy písemně."}
  explanation: "O PMD se zpravuje písemně a určují se koleje; pořadí jen při zákazu současných vjezdů (čl. 534)."
- id: q534-03
  kind: single
  articles: [534]
  situation: true
  text: "Jste dirigující dispečer a dovolujete PMD z Olšinek do Vranětic. Koho z přehledu o něm musíte zpravit písemným rozkazem?"
  exhibit: {kind: table, caption: "Ostatní jízdy", columns: ["Jízda", "Vztah k dovolovanému PMD"], rows: [["vlak 17502", "setká se s ním ve Vraněticích"], ["PMD s jeřábem", "setká se s ním v Olšinkách"], ["vlak 17505", "pojede až po jeho ukončení, nikde se nesetkají"]]}
  options:
  - {text: "Strojvedoucí vlaků 17502 a 17505.", why: "Vlak 17505 se s PMD nesetká, zato druhý PMD ano."}
  - {text: "Pouze strojvedoucího vlaku 17502.", why: "Zpravují se i strojvedoucí jiných PMD."}
  - {text: "Strojvedoucí vlaku 17502 a PMD s jeřábem.", correct: true}
  explanation: "Rozkaz dostanou strojvedoucí všech vlaků i PMD, které se s PMD v dopravně D3 setkají (čl. 534)."
- id: q535-01
  kind: multiple
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer a píšete rozkaz pro PMD z Olšinek na trať a zpět. S nikým se nesetká. Co v rozkazu určíte?"
  options:
  - {text: "Pořadí vjezdů do Olšinek.", why: "Pořadí se určuje při setkání v dopravně se zákazem současných vjezdů."}
  - {text: "Místo ukončení PMD.", correct: true}
  - {text: "Čas začátku a ukončení PMD.", correct: true}
  - {text: "Vjezdovou kolej v Olšinkách.", correct: true}
  - {text: "Vjezdovou kolej nejbližšího dalšího vlaku.", why: "Uvádí se jen u vlaku, se kterým se PMD setká."}
  explanation: "Rozkaz obsahuje oba časy, místo ukončení a vjezdovou kolej PMD (čl. 535)."
- id: q535-02
  kind: single
  articles: [535]
  situation: true
  text: "Stojíte s PMD v dopravně D3 Vranětice. Čím je vám uděleno svolení k odjezdu?"
  options:
  - {text: "Samostatnou větou „Ano, PMD může odjet“ po sepsání rozkazu.", why: "Svolením je už samo sepsání rozkazu."}
  - {text: "Svolením k posunu v dopravně.", why: "To k jízdě PMD na trať v provozu neopravňuje."}
  - {text: "Sepsáním písemného rozkazu.", correct: true}
  explanation: "Z dopravny D3 dostává PMD svolení k odjezdu sepsáním písemného rozkazu (čl. 535)."
- id: q535-03
  kind: single
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer. PMD chce z Javorce do km 26,0, tedy směrem k sousední přilehlé stanici Kamenný Brod, a zpět. Co musí předcházet vašemu svolení?"
  options:
  - {text: "Nic dalšího, protože PMD do stanice nevjede.", why: "Rozhoduje směr jízdy k přilehlé stanici."}
  - {text: "Sjednání PMD s výpravčím Kamenného Brodu, i když do stanice nedojede.", correct: true}
  - {text: "Nic dalšího, výpravčímu stačí jízdu oznámit po odjezdu.", why: "PMD se s výpravčím sjednává předem."}
  explanation: "PMD z nejbližší dopravny D3 směrem k přilehlé stanici lze dovolit až po sjednání s jejím výpravčím (čl. 535)."
- id: q535-04
  kind: single
  articles: [535]
  situation: true
  text: "Jste strojvedoucí PMD v přilehlé stanici Kamenný Brod a máte jet na trať D3. Jak se k vám svolení dostane?"
  options:
  - {text: "Udělí je dispečer přes výpravčího, který vás zpraví písemným rozkazem.", correct: true}
  - {text: "Udělí je výpravčí sám a dispečerovi to potom ohlásí.", why: "O PMD na trati D3 rozhoduje dirigující dispečer."}
  - {text: "Udělí vám je dispečer ústně rádiem, bez výpravčího.", why: "Svolení jde přes výpravčího a s písemným rozkazem."}
  explanation: "Svolení k PMD z přilehlé stanice dává dispečer prostřednictvím výpravčího (čl. 535)."
- id: q535-05
  kind: single
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer a kontrolujete rozkaz pro PMD. V Javorci, kde jsou současné vjezdy zakázány, se PMD setká s vlakem 17502. Co v rozkazu chybí?"
  exhibit: {kind: form, caption: "Rozkaz PvD3 pro posun mezi dopravnami (výňatek)", lines: ["2. V dopravně D3 Javorec vám určuji kolej číslo jedna.", "Vlaku číslo 17502 určuji v Javorci kolej číslo dvě.", "7. Jízda PMD ze Studené Lhotky do Javorce dovolena od 10.05 hod. do 10.30 hod."]}
  options:
  - {text: "Čas příjezdu vlaku 17502.", why: "Časy druhého vlaku se v rozkazu uvádět nemusí."}
  - {text: "Místo ukončení PMD.", why: "To v rozkazu je: Javorec."}
  - {text: "Pořadí vjezdů.", correct: true}
  explanation: "Při setkání v dopravně se zákazem současných vjezdů musí rozkaz uvést i pořadí vjezdů (čl. 535)."
- id: q535-06
  kind: single
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer. PMD se ve Vraněticích setká s vlakem 17501. Které vjezdové koleje napíšete do rozkazu pro PMD?"
  options:
  - {text: "Kolej PMD i kolej vlaku 17501.", correct: true}
  - {text: "Kolej PMD; kolej vlaku patří jen do rozkazu pro vlak.", why: "Strojvedoucí PMD se musí dozvědět i kolej vlaku."}
  - {text: "Žádnou, vede-li tam samovratná výhybka.", why: "Vjezdová kolej PMD se určuje bez ohledu na druh výhybek."}
  explanation: "Při setkání se v rozkazu uvádí také vjezdová kolej vlaku nebo jiného PMD (čl. 535)."
- id: q535-08
  kind: call
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer a dovolujete posun mezi dopravnami z Olšinek do Vranětic v době od 10.00 do 10.30. Napište příslušnou předtištěnou větu rozkazu PvD3 (bez vjezdové koleje a bez podpisu)."
  answer: "Jízda PMD z Olšinek do Vranětic dovolena od 10.00 hod. do 10.30 hod."
  explanation: "Část 7 rozkazu PvD3 určuje, odkud, kam, odkdy a dokdy PMD jede; vjezdová kolej se určuje další větou (čl. 535)."
- id: q535-09
  kind: call
  articles: [535]
  situation: true
  text: "Jste dirigující dispečer. PMD má v době od 13.05 do 13.50 dojet z Olšinek do km 7,4 a vrátit se. Napište příslušnou předtištěnou větu rozkazu PvD3 (bez vjezdové koleje a bez podpisu)."
  answer: "Jízda PMD z Olšinek do km 7,4 a zpět dovolena od 13.05 hod. do 13.50 hod."
  explanation: "Vrací-li se PMD, slova „a zpět“ se v části 7 rozkazu neškrtají a čas ukončení platí pro návrat (čl. 535)."
- id: q535-10
  kind: single
  articles: [535]
  situation: true
  text: "Stojíte s PMD v přilehlé stanici Kamenný Brod a výpravčí vám předal písemný rozkaz pro jízdu do Javorce. Čím se řídí váš odjezd ze stanice?"
  options:
  - {text: "Pravidlem, že svolením je sepsání rozkazu.", why: "To platí pro odjezd PMD z dopravny D3."}
  - {text: "Ustanoveními předpisu SŽDC D1.", correct: true}
  - {text: "Ústním pokynem dirigujícího dispečera.", why: "Dispečer dává svolení přes výpravčího; odjezd ze stanice upravuje D1."}
  explanation: "Při odjezdu PMD z přilehlé nebo dirigující stanice se postupuje podle předpisu SŽDC D1 (čl. 535)."
- id: q536-01
  kind: single
  articles: [536]
  text: "Co se podle vydání D3 z roku 2014 psalo v písemném rozkazu pro posun mezi dopravnami na místo čísla vlaku?"
  options:
  - {text: "Číslo hnacího vozidla.", why: "Číslo vozidla číslo vlaku nenahrazovalo."}
  - {text: "Zkratka „PMD“.", correct: true}
  - {text: "Slovo „posun“.", why: "Předepsána byla zkratka PMD."}
  explanation: "Místo čísla vlaku se uvádělo „PMD“ (čl. 536). Podle veřejných zdrojů dostaly PMD čísla Výnosem 1/2016."
  tags: [superseded]
- id: q536-02
  kind: single
  articles: [536]
  situation: true
  text: "Do Vranětic jste dojeli jako vlak 17501, který tam skončil. Dál pojedete jako posun mezi dopravnami. Kolega radí napsat do záhlaví nového rozkazu „pro vlak 17501“. Je to správně?"
  options:
  - {text: "Ano, číslo zůstává vozidlu až do konce směny.", why: "Vlak 17501 skončil, nová jízda se označuje jako PMD."}
  - {text: "Ne, kolonka pro číslo vlaku zůstane prázdná.", why: "Kolonka se vyplňuje označením PMD."}
  - {text: "Ne, z označení musí být zřejmé, že jde o PMD.", correct: true}
  explanation: "V písemných rozkazech stojí na místě čísla vlaku označení PMD (čl. 536). Podle veřejných zdrojů mají PMD od Výnosu 1/2016 i vlastní čísla."
- id: q537-01
  kind: single
  articles: [537]
  situation: true
  text: "Vracíte se s PMD z trati do Javorce. Podle jakých podmínek do dopravny vjíždíte?"
  options:
  - {text: "Podle podmínek pro vjezd vlaku.", correct: true}
  - {text: "Podle podmínek pro posun v dopravně, s novým svolením.", why: "Vjezd PMD se řídí pravidly pro vlak."}
  - {text: "Vždy jako vlak druhý, až na pokyn.", why: "Pořadí vjezdů určuje při setkání dispečer; PMD může být i první."}
  explanation: "Vjezd i odjezd PMD v dopravně D3 se koná podle podmínek pro vlak (čl. 537)."
- id: q537-02
  kind: single
  articles: [537]
  situation: true
  text: "Rozkaz vám pro PMD určuje v Olšinkách druhou kolej, o vozidlech na ní nic neříká. Při vjezdu na ní vidíte odstavené vozy. Smíte na ni vjet?"
  options:
  - {text: "Ne, nejdřív si vyžádáte rozkaz o obsazené koleji.", why: "PMD takové zpravení k vjezdu nepotřebuje."}
  - {text: "Ano, PMD smí na kolej obsazenou vozidly i bez zpravení rozkazem.", correct: true}
  - {text: "Ne, přestavíte si výhybku na volnou první kolej.", why: "Určenou kolej sami měnit nesmíte."}
  explanation: "Vjezd PMD na kolej obsazenou vozidly je dovolen bez zpravení písemným rozkazem (čl. 537)."
- id: q537-03
  kind: single
  articles: [537]
  situation: true
  text: "Jste dirigující dispečer. PMD chce skončit na manipulační koleji dopravny D3, pro kterou PND3 vjezdy vlaků na tuto kolej nedovoluje. Je to možné?"
  options:
  - {text: "Ano, ale jen v nezbytném případě.", why: "Toto omezení platí pro vlaky."}
  - {text: "Ano, u PMD je to dovoleno vždy.", correct: true}
  - {text: "Ne, musí skončit na dopravní koleji.", why: "PMD smí na manipulační kolej přímo."}
  explanation: "Vjezd PMD na manipulační kolej i odjezd z ní je dovolen vždy (čl. 537)."
- id: q537-04
  kind: multiple
  articles: [537]
  text: "Které úlevy má PMD v dopravně D3 oproti vlaku?"
  options:
  - {text: "Vjezdovou kolej si volí jeho strojvedoucí.", why: "Ani PMD si kolej nevybírá."}
  - {text: "Z manipulační koleje smí odjet vždy.", correct: true}
  - {text: "Nemusí mít pro vjezd zajištěné výhybky.", why: "Podmínky vjezdu jsou stejné jako pro vlak."}
  - {text: "Na kolej obsazenou vozidly smí bez zpravení rozkazem.", correct: true}
  explanation: "Až na obsazenou a manipulační kolej platí pro PMD podmínky jako pro vlak (čl. 537)."
- id: q538-01
  kind: single
  articles: [538]
  situation: true
  text: "Jste dirigující dispečer. Traťový stroj chce jako PMD z Olšinek přes Vranětice a Studenou Lhotku do Javorce. Celá trať je dvě hodiny volná. Kam nejdále mu teď jízdu dovolíte?"
  options:
  - {text: "Do Vranětic.", correct: true}
  - {text: "Do Studené Lhotky.", why: "Nejbližší dopravnou jsou Vranětice."}
  - {text: "Do Javorce.", why: "Ani volná trať nedovoluje poslat PMD přes více oddílů."}
  explanation: "PMD se dovoluje vždy nejdále do nejbližší dopravny (čl. 538)."
- id: q538-02
  kind: single
  articles: [538]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17501 právě odjel z Olšinek do Vranětic. Traťmistr chce hned za ním vyjet jako PMD na běžnou prohlídku do km 7,0. Dovolíte to?"
  exhibit: {kind: track, caption: "Situace v 9.15; PMD čeká v Olšinkách", trains: [{number: 17501, at: "Olšinky", running: true}]}
  options:
  - {text: "Ano, s rozkazem k jízdě podle rozhledových poměrů.", why: "Rozkaz zákaz jízdy za vlakem neruší."}
  - {text: "Ne, za vlakem nesmí PMD vyjet za žádným účelem.", why: "Smí za ním zjistit, proč neukončil jízdu, nebo jej odvézt z trati."}
  - {text: "Ne, kvůli prohlídce trati PMD za vlakem jet nesmí.", correct: true}
  explanation: "PMD smí za vlakem jen zjišťovat, proč neukončil jízdu, nebo jej odvézt z trati (čl. 538)."
- id: q538-03
  kind: multiple
  articles: [538]
  text: "Za jakým účelem smí PMD vyjet za vlakem, který ještě neuvolnil prostorový oddíl?"
  options:
  - {text: "Využít krátkou přestávku k údržbě.", why: "Údržba mezi výjimky nepatří."}
  - {text: "Odvézt uvázlý vlak z trati.", correct: true}
  - {text: "Odvézt z trati část vlaku.", correct: true}
  - {text: "Dovézt strojvedoucímu zapomenutý hlavní klíč.", why: "Ani doručení klíče jízdu za vlakem nedovoluje."}
  - {text: "Zjistit, proč vlak neukončil jízdu.", correct: true}
  explanation: "Výjimkami jsou zjištění neukončené jízdy a odvoz vlaku, PMD nebo jeho části (čl. 538)."
- id: q538-04
  kind: single
  articles: [538]
  situation: true
  text: "Jste dirigující dispečer. Ve Vraněticích (km 11,8) je dovolen posun, omezený na obvod dopravny. PMD chce z Olšinek jen do km 7,0 směrem k Vraněticím a zpět. Jak rozhodnete?"
  options:
  - {text: "Nedovolíte jej, protože o něm strojvedoucí ve Vraněticích nemá rozkaz.", why: "Rozkaz by nepomohl, jízdu tím směrem vylučuje sám dovolený posun."}
  - {text: "Nedovolíte jej, protože míří k dopravně s dovoleným posunem.", correct: true}
  - {text: "Dovolíte jej, protože tamní posun nesmí za tabulku.", why: "Zákaz nerozlišuje omezený a neomezený posun."}
  explanation: "PMD nesmí jet směrem k sousední dopravně D3, v níž je dovolen posun (čl. 538)."
- id: q538-05
  kind: single
  articles: [538]
  situation: true
  text: "Jste dirigující dispečer. PMD se nevejde do vlakové přestávky a zdržel by osobní vlak, který ještě nemá svolení k odjezdu. Smíte dát PMD přednost?"
  options:
  - {text: "Ne, vlak má před PMD přednost vždy.", why: "Důležitější PMD lze dovolit i mimo vhodnou přestávku."}
  - {text: "Ano, zpozdí-li se vlak nejvýše o pět minut.", why: "Rozhoduje důležitost jízdy, ne délka zpoždění."}
  - {text: "Ano, je-li jeho jízda důležitější než jízda vlaku.", correct: true}
  explanation: "PMD patří do vhodné vlakové přestávky, ledaže je důležitější než vlak (čl. 538)."
- id: q538-06
  kind: single
  articles: [538]
  situation: true
  text: "Jste dirigující dispečer. Jeden PMD jede z Vranětic do Studené Lhotky. Druhý stroj chce za ním ke stejné plánované práci jako samostatný PMD; výluka není. Smíte mu jízdu teď dovolit?"
  options:
  - {text: "Ne, zákaz platí i pro jízdu za jiným PMD.", correct: true}
  - {text: "Ano, zakázána je pouze jízda za vlakem.", why: "Zákaz se týká jízdy za vlakem i za PMD."}
  - {text: "Ne, za jiným PMD smí až po deseti minutách.", why: "Časový odstup nestačí, první PMD musí oddíl uvolnit."}
  explanation: "Za jiným PMD se smí jet jen kvůli zjištění neukončené jízdy nebo odvozu z trati (čl. 538)."
- id: q539-01
  kind: single
  articles: [539]
  situation: true
  text: "Dostali jste svolení k PMD z Olšinek do Vranětic od 10.05 do 10.50. Hovory se nenahrávají. Co zapíšete do sloupce 9 Telefonního zápisníku D3?"
  options:
  - {text: "Vranětice a čas 10.05.", why: "Do sloupce 9 patří čas, do kdy je PMD dovolen."}
  - {text: "Vranětice a čas 10.50.", correct: true}
  - {text: "Vranětice, bez času.", why: "U PMD se k místu připisuje i čas."}
  explanation: "Ve sloupci 9 je místo a čas, do kdy je PMD dovolen (čl. 539)."
- id: q539-02
  kind: single
  articles: [539]
  situation: true
  text: "Hovory se nenahrávají a svolení k PMD máte zapsáno v Telefonním zápisníku D3. Právě jste ohlásili ukončení PMD. Co s tímto hlášením?"
  options:
  - {text: "Nezapisujete je, dokumentuje je dispečer.", why: "Ukončení PMD zapisuje i strojvedoucí."}
  - {text: "Vyznačíte je přeškrtnutím rozkazu PvD3.", why: "Ukončení patří do Telefonního zápisníku D3."}
  - {text: "Zapíšete je do zápisníku stejným způsobem jako svolení.", correct: true}
  explanation: "Strojvedoucí zapisuje svolení k PMD i jeho ukončení (čl. 539)."
- id: q539-03
  kind: single
  articles: [539]
  text: "Do kterého sloupce Telefonního zápisníku D3 psal strojvedoucí podle vydání z roku 2014 zkratku PMD?"
  options:
  - {text: "Do sloupce 4, určeného pro číslo vlaku.", correct: true}
  - {text: "Do sloupce 3, k místu, odkud se hovoří.", why: "Zkratka nahrazovala číslo vlaku ve sloupci 4."}
  - {text: "Do sloupce 9, namísto názvu cílového místa.", why: "Sloupec 9 obsahuje místo a čas."}
  explanation: "Zkratka PMD stála ve sloupci 4 místo čísla vlaku (čl. 539). Podle veřejných zdrojů dostaly PMD čísla Výnosem 1/2016."
  tags: [superseded]
- id: q540-01
  kind: single
  articles: [540]
  situation: true
  text: "Vracíte se s PMD se dvěma vozy do Olšinek. Kdy smíte ohlásit jeho ukončení?"
  options:
  - {text: "Jakmile poslední vůz mine lichoběžníkovou tabulku.", why: "Díl musí uvolnit i námezníky."}
  - {text: "Jakmile hnací vozidlo zastaví na určené koleji.", why: "Zastavení nedokládá, že je díl celý a námezníky volné."}
  - {text: "Až se přesvědčíte, že díl vjel celý a uvolnil námezníky.", correct: true}
  explanation: "Ukončení PMD se hlásí po ověření celistvosti dílu a volnosti námezníků (čl. 540)."
- id: q540-02
  kind: single
  articles: [540]
  situation: true
  text: "S PMD jste dojeli z Javorce do přilehlé stanice Kamenný Brod, kde slouží výpravčí. Kdo ohlásí dirigujícímu dispečerovi ukončení PMD?"
  options:
  - {text: "Výpravčí.", correct: true}
  - {text: "Vy jako strojvedoucí.", why: "Strojvedoucí hlásí ukončení v dopravně D3."}
  - {text: "Vedoucí posunové čety.", why: "V přilehlé stanici je to úkol výpravčího."}
  explanation: "V přilehlé stanici hlásí ukončení PMD výpravčí po splnění podmínek předpisu SŽDC D1 (čl. 540)."
- id: q540-03
  kind: single
  articles: [540]
  situation: true
  text: "Jste dirigující dispečer. PMD měl podle tohoto rozkazu skončit, ale strojvedoucí se neozval. V 11.05 žádá vlak 17502 o odjezd z Vranětic do Olšinek. Co uděláte?"
  exhibit: {kind: form, caption: "Rozkaz PvD3 pro posun mezi dopravnami (výňatek)", lines: ["7. Jízda PMD z Olšinek do km 9,0 a zpět dovolena od 10.05 hod. do 10.50 hod.", "10. V dopravně D3 Olšinky vám určuji kolej číslo jedna."]}
  options:
  - {text: "Svolení dáte, protože čas PMD už uplynul.", why: "Uplynulý čas nedokládá, že je oddíl volný."}
  - {text: "Svolení nedáte, dokud vám strojvedoucí neohlásí ukončení PMD.", correct: true}
  - {text: "Svolení nedáte, dokud od konce dovolené doby neuplyne 30 minut.", why: "Žádná lhůta hlášení o ukončení PMD nenahradí."}
  explanation: "Další jízdu do oddílu lze dovolit teprve po ohlášeném ukončení PMD (čl. 540)."
- id: q540-04
  kind: single
  articles: [540]
  situation: true
  text: "S PMD jste zastavili ve Vraněticích. Díl je celý, ale poslední vozík ještě stojí přes námezník. Dispečer se ptá, zda je PMD ukončen. Co odpovíte?"
  options:
  - {text: "Že ještě ne; ukončení ohlásíte po odstavení a zajištění vozidel.", why: "Podmínkou je celý díl a volné námezníky, ne odstavení vozidel."}
  - {text: "Že ještě ne; ukončení ohlásíte po uvolnění námezníku.", correct: true}
  - {text: "Že ano, s dodatkem o obsazeném vjezdovém zhlaví.", why: "Dodatek patří k dlouhému vlaku; PMD musí námezníky uvolnit."}
  explanation: "Bez uvolněných námezníků se ukončení PMD hlásit nesmí (čl. 540)."
- id: q541-01
  kind: single
  articles: [541]
  situation: true
  text: "Ve Vraněticích chcete vyjet jako PMD k práci 500 m za dopravnou. Nikomu se nelze dovolat a další vlak má jet až za dvě hodiny. Co uděláte?"
  options:
  - {text: "Vyjedete podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů zákaz zahájení PMD neruší."}
  - {text: "Vyčkáte, až četa pracovní místo kryje návěstí Stůj.", why: "Krytí místa svolení nenahradí, PMD nelze bez dorozumění zahájit."}
  - {text: "Vyčkáte na obnovení spojení a na rozkaz.", correct: true}
  explanation: "Za nemožného dorozumění se PMD nesmí zahájit (čl. 541)."
- id: q541-02
  kind: single
  articles: [541]
  text: "Jakou výjimku má zákaz zahájit posun mezi dopravnami za nemožného dorozumění?"
  options:
  - {text: "Žádnou, zákaz platí pro každý PMD.", correct: true}
  - {text: "Jízdu na trať za rádiovým signálem.", why: "Za signálem se smí popojet jen v dopravně mezi námezníky."}
  - {text: "Jízdu pro uvázlý vlak.", why: "To je výjimka ze zákazu jízdy za vlakem, ne z tohoto zákazu."}
  explanation: "Zahájení PMD je za nemožného dorozumění zakázáno bez výjimky (čl. 541)."
- id: q541-03
  kind: single
  articles: [541]
  situation: true
  text: "Vedete četu, která má jet z Olšinek jako PMD. Rádio nefunguje, ale strojvedoucí se dispečerovi dovolal traťovým telefonem a sepsal rozkaz, který jízdu od této chvíle dovoluje. Smí PMD vyjet?"
  options:
  - {text: "Ano, dorozumění možné je a rozkaz je svolením.", correct: true}
  - {text: "Ne, porucha rádia znamená nemožné dorozumění.", why: "Strojvedoucí se s dispečerem dorozuměl telefonem."}
  - {text: "Ano, ale celou cestu jen rychlostí chůze.", why: "Takové omezení předpis D3 kvůli poruše rádia neukládá."}
  explanation: "PMD se nesmí zahájit za nemožného dorozumění (čl. 541). Tady spojení je a svolení bylo uděleno sepsáním rozkazu (čl. 535)."
- id: q533-05
  kind: order
  articles: [533, 535, 540]
  situation: true
  text: "Jedete jako strojvedoucí PMD z Olšinek do Vranětic. Seřaďte kroky."
  items:
  - "Oznámit dispečerovi cíl, potřebnou dobu a druh vozidla"
  - "Sepsat písemný rozkaz"
  - "Odjet z Olšinek"
  - "Ověřit, že díl vjel do Vranětic celý a uvolnil námezníky"
  - "Ohlásit ukončení PMD"
  explanation: "Po oznámení (čl. 533) následuje rozkaz, který je svolením (čl. 535); ukončení se hlásí až po kontrole (čl. 540)."
- id: q535-07
  kind: match
  articles: [535, 540]
  text: "Přiřaďte k situaci při PMD úkon, který k ní patří."
  pairs:
  - {left: "Odjezd z dopravny D3", right: "Svolením je sepsání rozkazu"}
  - {left: "Odjezd z přilehlé stanice", right: "Rozkazem zpraví strojvedoucího výpravčí"}
  - {left: "Ukončení v dopravně D3", right: "Dispečerovi hlásí strojvedoucí"}
  - {left: "Ukončení v přilehlé stanici", right: "Dispečerovi hlásí výpravčí"}
  explanation: "V dopravně D3 jedná s dispečerem strojvedoucí, v přilehlé stanici výpravčí (čl. 535, čl. 540)."
