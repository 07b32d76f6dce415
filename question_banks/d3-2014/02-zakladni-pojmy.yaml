questions:
- id: q11-01
  kind: single
  articles: [11]
  situation: true
  text: "Při studiu D3 narazíte na odborný výraz, který jeho kapitola Základní pojmy nevysvětluje. Ze kterého předpisu D3 pojmy přebírá?"
  options:
  - {text: "Z dopravního a návěstního předpisu D1.", correct: true}
  - {text: "Z předpisu Zam1 o způsobilosti.", why: "Zam1 řeší způsobilost; pojmy se přebírají z D1."}
  - {text: "Z vnitřního předpisu dopravce.", why: "Význam pojmů si dopravci neurčují."}
  explanation: "D3 používá pojmy předpisu D1 a přidává k nim vlastní (čl. 11)."
- id: q11-02
  kind: single
  articles: [11]
  text: "Jaký je vztah základních pojmů předpisu D3 k pojmům předpisu D1?"
  options:
  - {text: "Pojmy z D1 platí pouze v dirigující a přilehlé stanici.", why: "Používají se v celém předpise D3 bez omezení místa."}
  - {text: "Pojmy z D3 na trati D3 všechny pojmy z D1 nahrazují.", why: "D3 pojmy z D1 nenahrazuje, používá je."}
  - {text: "Pojmy z D1 platí dál a D3 k nim přidává další.", correct: true}
  explanation: "Vlastní pojmy D3 doplňují pojmy z D1 (čl. 11)."
- id: q12-01
  kind: single
  articles: [12]
  situation: true
  text: "Představte si, že jedete s vlakem kolem těchto tří míst. Které z nich je podle D3 „místem s kolejovým rozvětvením“?"
  options:
  - {text: "Dopravna D3 se dvěma kolejemi a ručními výhybkami.", why: "Dopravna D3 je z tohoto pojmu vyloučena, i když výhybky má."}
  - {text: "Nákladiště na širé trati, kde z traťové koleje odbočuje kusá kolej.", correct: true}
  - {text: "Odbočka, ve které se od trati odděluje jiná trať.", why: "Odbočka je z tohoto pojmu výslovně vyloučena."}
  explanation: "Pojem označuje odbočení z traťové koleje mimo dopravny D3, stanice a odbočky (čl. 12)."
- id: q12-02
  kind: single
  articles: [12]
  situation: true
  text: "Javorec je dopravna D3 se dvěma kolejemi. Kolega ho označí za „místo s kolejovým rozvětvením“. Použil pojem správně?"
  options:
  - {text: "Ne, musel by mít nejméně tři dopravní koleje.", why: "Počet kolejí nerozhoduje."}
  - {text: "Ne, dopravny D3 pod tento pojem nepatří.", correct: true}
  - {text: "Ano, patří sem každé místo s výhybkou.", why: "Dopravny D3, stanice a odbočky pod pojem nespadají."}
  explanation: "Místem s kolejovým rozvětvením není dopravna D3, dirigující ani přilehlá stanice, ani odbočka (čl. 12)."
- id: q13-01
  kind: single
  articles: [13]
  situation: true
  text: "Váš vlak vyjel ze vzdálené stanice na trati D1, přijel do přilehlé stanice Kamenný Brod a pokračuje po trati D3 přes Javorec do Lipnova. Co je podle D3 jeho výchozí dopravnou?"
  options:
  - {text: "Přilehlá stanice Kamenný Brod.", correct: true}
  - {text: "Stanice na trati D1, ze které vyjel.", why: "U vlaku z jiné trati je výchozí ta stanice, kde přechází na trať D3."}
  - {text: "Javorec jako první dopravna D3 na cestě.", why: "V Javorci vlak jízdu nezačíná, je pro něj mezilehlý."}
  explanation: "Výchozí dopravnou je i dirigující nebo přilehlá stanice, kam vlak přijel z jiné trati a odkud pokračuje po trati D3 (čl. 13)."
- id: q13-02
  kind: single
  articles: [13]
  situation: true
  text: "Vlak 17505 začíná jízdu v dopravně D3 Vranětice a jede do Kamenného Brodu. Jeho souprava přijela předtím jako jiný vlak z Lipnova. Která dopravna je pro vlak 17505 výchozí?"
  options:
  - {text: "Lipnov, protože odtud přijela jeho souprava.", why: "Rozhoduje jízda vlaku, ne oběh soupravy."}
  - {text: "Žádná, výchozí může být jen stanice.", why: "Výchozí může být i dopravna D3."}
  - {text: "Vranětice, protože tam tento vlak začíná jízdu.", correct: true}
  explanation: "Dopravna D3, kde vlak začíná jízdu, je jeho výchozí dopravnou (čl. 13)."
- id: q14-01
  kind: multiple
  articles: [14]
  situation: true
  text: "Vedete vlak 17503 podle tohoto jízdního řádu. Které dopravny jsou pro něj mezilehlými dopravnami D3?"
  exhibit:
    kind: table
    caption: "Jízda vlaku 17503 (celá trasa)"
    columns: ["Dopravna", "Příjezd", "Odjezd"]
    rows:
    - ["Olšinky", "", "10.12"]
    - ["Vranětice", "10.23", "10.45"]
    - ["Studená Lhotka", "10.53", "10.54"]
    - ["Javorec", "11.05", ""]
  options:
  - {text: "Vranětice", correct: true}
  - {text: "Olšinky", why: "V Olšinkách vlak jízdu začíná."}
  - {text: "Studená Lhotka", correct: true}
  - {text: "Javorec", why: "V Javorci vlak jízdu končí."}
  explanation: "Mezilehlá je dopravna D3, kde vlak jízdu nezačíná ani nekončí; délka pobytu nerozhoduje (čl. 14)."
- id: q14-02
  kind: single
  articles: [14]
  text: "Co rozhoduje o tom, zda je dopravna D3 pro vlak mezilehlá?"
  options:
  - {text: "Že v ní jeho jízda nezačíná ani nekončí.", correct: true}
  - {text: "Že leží mezi dvěma jinými dopravnami D3.", why: "Poloha nerozhoduje; i tam může vlak začínat nebo končit."}
  - {text: "Že v ní nemá žádné křižování ani předjíždění.", why: "Setkání s jiným vlakem na věci nic nemění."}
  explanation: "Mezilehlost se posuzuje podle jízdy konkrétního vlaku (čl. 14)."
- id: q15-01
  kind: single
  articles: [15]
  situation: true
  text: "Jedete z Lipnova přes Javorec do přilehlé stanice Kamenný Brod a odtud týmž vlakem dál po trati D1. Co je podle D3 vaší konečnou dopravnou?"
  options:
  - {text: "Javorec, poslední dopravna D3 na vaší cestě.", why: "V Javorci vlak nekončí ani nepřechází na jinou trať."}
  - {text: "Cílová stanice vašeho vlaku na trati D1.", why: "Pro D3 je konečná stanice, odkud vlak pokračuje po jiné trati."}
  - {text: "Kamenný Brod, kde trať D3 opouštíte.", correct: true}
  explanation: "Konečnou dopravnou je i dirigující nebo přilehlá stanice, ze které vlak jede dál po jiné trati (čl. 15)."
- id: q15-02
  kind: single
  articles: [15]
  text: "Může být konečnou dopravnou vlaku dopravna D3 uprostřed trati?"
  options:
  - {text: "Ne, konečnou může být jen stanice.", why: "Konečnou může být i dopravna D3."}
  - {text: "Ano, pokud v ní tento vlak končí svou jízdu.", correct: true}
  - {text: "Ne, musí ležet na konci trati.", why: "Rozhoduje konec jízdy vlaku, ne konec trati."}
  explanation: "Konečnou dopravnou je každá dopravna D3, kde vlak končí jízdu (čl. 15)."
- id: q16-01
  kind: single
  articles: [16]
  situation: true
  text: "V Javorci jsou současné vjezdy zakázány a křižují se tam tyto dva vlaky. Žádný rozkaz pořadí nezměnil. Který je vlakem prvním?"
  exhibit:
    kind: table
    caption: "Křižování v Javorci podle GVD"
    columns: ["Vlak", "Druh", "Příjezd", "Odjezd"]
    rows:
    - ["17501", "osobní", "9.53", "9.55"]
    - ["87502", "nákladní", "9.46", "9.58"]
  options:
  - {text: "Vlak 17501, protože má dříve odjet.", why: "Pořadí se řídí příjezdem, ne odjezdem."}
  - {text: "Vlak 17501, protože přepravuje cestující.", why: "Druh vlaku pořadí neurčuje."}
  - {text: "Vlak 87502, protože má dříve přijet.", correct: true}
  explanation: "Vlak první je ten, který má podle GVD nebo písemného rozkazu přijet dříve (čl. 16)."
- id: q16-02
  kind: single
  articles: [16]
  situation: true
  text: "Křižujete ve Vraněticích, kde jsou současné vjezdy dovoleny. Podle GVD přijedete o tři minuty dříve než protijedoucí vlak. Jste „vlakem prvním“ ve smyslu předpisu?"
  options:
  - {text: "Ne, pojem platí jen tam, kde jsou současné vjezdy zakázány.", correct: true}
  - {text: "Ne, pojem se používá jen při předjíždění.", why: "Používá se při křižování, předjíždění i dostižení."}
  - {text: "Ano, je jím při každém křižování vlak s dřívějším příjezdem.", why: "V dopravně s dovolenými současnými vjezdy se vlak první a druhý nerozlišují."}
  explanation: "O vlaku prvním se mluví jen v dopravně D3 se zákazem současných vjezdů (čl. 16)."
- id: q17-01
  kind: single
  articles: [17]
  situation: true
  text: "Podle GVD máte do Javorce, kde jsou současné vjezdy zakázány, přijet až po vlaku 17501. Ten je zpožděn a vy se k dopravně blížíte dřív. Rozkaz jste nedostali. Kterým vlakem jste?"
  options:
  - {text: "Vlakem prvním, protože přijíždíte dřív.", why: "Rozhoduje, kdo má přijet dříve podle GVD nebo rozkazu, ne skutečnost."}
  - {text: "Stále vlakem druhým.", correct: true}
  - {text: "Ani jedním, zpožděním pořadí zaniklo.", why: "Zpoždění samo pořadí neruší."}
  explanation: "Vlak druhý je ten, který má podle GVD nebo písemného rozkazu přijet později (čl. 17)."
- id: q17-02
  kind: single
  articles: [17]
  text: "Z čeho může vyplývat, že je váš vlak v dopravně D3 se zákazem současných vjezdů vlakem druhým?"
  options:
  - {text: "Z grafikonu vlakové dopravy nebo z písemného rozkazu.", correct: true}
  - {text: "Ze sudého čísla vlaku nebo z jeho nižší důležitosti.", why: "Číslo ani druh vlaku o pořadí nerozhodují."}
  - {text: "Z domluvy obou strojvedoucích po rádiu.", why: "Strojvedoucí si pořadí neurčují."}
  explanation: "Pozdější příjezd vlaku druhého stanoví GVD nebo písemný rozkaz (čl. 17)."
- id: q18-01
  kind: single
  articles: [18]
  situation: true
  text: "Váš vlak skutečně měří 150 m. Představte si koleje o délkách podle tabulky. Kde je dlouhým vlakem?"
  exhibit:
    kind: table
    caption: "Délky kolejí (smyšlené pro tuto otázku)"
    columns: ["Dopravna", "Kolej 1", "Kolej 2", "Vaše vjezdová kolej"]
    rows:
    - ["Olšinky", "170 m", "130 m", "1"]
    - ["Vranětice", "140 m", "190 m", "1"]
    - ["Javorec", "120 m", "110 m", "1"]
  options:
  - {text: "Jen v Javorci.", why: "Ve Vraněticích je delší kolej 2, ale váš vlak vjíždí na kolej 1 o délce 140 m."}
  - {text: "V Olšinkách, ve Vraněticích i v Javorci.", why: "V Olšinkách se na svou kolej 1 o délce 170 m vejde."}
  - {text: "Ve Vraněticích a v Javorci.", correct: true}
  explanation: "Skutečná délka vlaku se porovnává s délkou jeho vjezdové koleje v každé dopravně D3 zvlášť (čl. 18)."
- id: q18-02
  kind: single
  articles: [18]
  text: "S čím porovnáte skutečnou délku vlaku, abyste zjistili, zda je v dopravně D3 dlouhým vlakem?"
  options:
  - {text: "Se vzdáleností mezi lichoběžníkovými tabulkami.", why: "Vlak může být dlouhý, i když se do obvodu dopravny vejde."}
  - {text: "S délkou jeho vjezdové koleje.", correct: true}
  - {text: "S délkou nejdelší dopravní koleje v dopravně.", why: "Rozhoduje kolej, na kterou vlak vjíždí."}
  explanation: "Dlouhý je vlak, který je delší než jeho vjezdová kolej v dané dopravně D3 (čl. 18)."
- id: q19-01
  kind: multiple
  articles: [19]
  text: "Které hovory patří pod pojem ohlašovací povinnost?"
  options:
  - {text: "Hlášení poruchy telefonu v dopravně D3.", why: "Porucha se hlásí, ale pod tento pojem nepatří."}
  - {text: "Hlášení příjezdu do dopravny D3 a uvolnění prostorového oddílu.", correct: true}
  - {text: "Žádost o svolení k jízdě do prostorového oddílu tratě D3.", correct: true}
  - {text: "Žádost o svolení k posunu uvnitř dopravny D3.", why: "Svolení k posunu není svolením k jízdě do prostorového oddílu."}
  explanation: "Ohlašovací povinnost tvoří hlášení příjezdu s uvolněním oddílu a žádost o svolení k jízdě do oddílu (čl. 19)."
- id: q19-02
  kind: single
  articles: [19]
  text: "Kdy spadá podle definice pod ohlašovací povinnost i hlášení příjezdu do přilehlé stanice, stejně jako do dopravny D3?"
  options:
  - {text: "Když stanice není obsazena při výluce dopravní služby výpravčího.", correct: true}
  - {text: "Když vlak přijede do stanice se zpožděním nad pět minut.", why: "Zpoždění s tímto pojmem nesouvisí."}
  - {text: "Když vlak ve stanici končí jízdu a nepokračuje jinam.", why: "Rozhoduje obsazení stanice, ne konec jízdy."}
  explanation: "Definice staví vedle dopravny D3 přilehlou stanici neobsazenou při výluce dopravní služby výpravčího (čl. 19)."
- id: q20-01
  kind: single
  articles: [20]
  situation: true
  text: "Soupravu necháváte přes noc na určené dopravní koleji v dopravně D3, jak dovoluje PND3. Zastavíte ve 22.02, ve 22.10 ji zajistíte, ve 22.14 ohlásíte dispečerovi zajištění a ukončení služby a ve 22.30 vám končí směna. Kdy jste ukončili dopravní službu?"
  options:
  - {text: "Ve 22.30, s koncem směny.", why: "Konec směny a ukončení dopravní služby jsou různé věci."}
  - {text: "Ve 22.10, zajištěním vozidel proti ujetí.", why: "Samotné zajištění nestačí, musí být ohlášeno."}
  - {text: "Ve 22.14, hlášením dispečerovi.", correct: true}
  explanation: "Dopravní služba končí okamžikem hlášení dirigujícímu dispečerovi (čl. 20)."
- id: q20-02
  kind: single
  articles: [20]
  situation: true
  text: "Po posledním vlaku jste v dopravně D3 posunem uvolnili dopravní kolej a soupravu odstavili na manipulační. Co ohlásíte dispečerovi, aby vám skončila dopravní služba?"
  options:
  - {text: "Ukončení posunu; služba tím skončí sama.", why: "Ukončení dopravní služby se musí ohlásit také."}
  - {text: "Ukončení posunu a ukončení dopravní služby.", correct: true}
  - {text: "Ukončení dopravní služby; posun už se nehlásí.", why: "Součástí hlášení je i ukončení posunu."}
  explanation: "Po uvolnění dopravní koleje se hlásí ukončení posunu i ukončení dopravní služby (čl. 20)."
- id: q20-03
  kind: single
  articles: [20]
  situation: true
  text: "Chcete ukončit dopravní službu a nechat zajištěná vozidla na určené dopravní koleji v dopravně D3. Který dokument to musí dovolovat?"
  options:
  - {text: "Vaše Zmocnění pro tuto trať.", why: "Zmocnění o odstavování vozidel nic neříká."}
  - {text: "Vnitřní předpis vašeho dopravce.", why: "O odstavení na dopravní koleji dopravce nerozhoduje."}
  - {text: "Prováděcí nařízení pro tuto trať (PND3).", correct: true}
  explanation: "Ukončit službu s vozidly odstavenými na dopravní koleji lze, dovoluje-li to PND3 (čl. 20)."
- id: q21-01
  kind: single
  articles: [21]
  situation: true
  text: "Ráno nastupujete v dopravně D3. Motorový vůz stojí na manipulační koleji a před odjezdem ho musíte přistavit na dopravní. Jak zahájíte dopravní službu?"
  options:
  - {text: "Vůz přistavíte a pak požádáte o svolení k odjezdu.", why: "Služba začíná už žádostí o posun a bez ní přistavovat nesmíte."}
  - {text: "Požádáte dispečera o svolení k posunu, nic dalšího nehlásíte.", correct: true}
  - {text: "Nejprve zvlášť ohlásíte zahájení služby, potom požádáte o posun.", why: "Samostatné ohlášení zahájení služby se v tomto případě neprovádí."}
  explanation: "Žádost o svolení k posunu pro obsazení dopravní koleje je sama zahájením dopravní služby (čl. 21)."
- id: q21-02
  kind: single
  articles: [21]
  situation: true
  text: "Vaše hnací vozidlo nocovalo v dopravně D3 na dopravní koleji, ze které ráno odjedete. Kterým okamžikem vám začne dopravní služba?"
  options:
  - {text: "Když dispečera požádáte o svolení k jejímu zahájení.", correct: true}
  - {text: "Když vyjmete soupravu hlavních klíčů ze skříňky.", why: "Vyjmutí klíčů službu nezahajuje."}
  - {text: "Když od dispečera dostanete svolení k odjezdu prvního vlaku.", why: "Služba začíná dřív, žádostí o svolení k jejímu zahájení."}
  explanation: "Stojí-li hnací vozidlo na dopravní koleji, začíná služba žádostí o svolení k jejímu zahájení (čl. 21)."
- id: q22-01
  kind: single
  articles: [22]
  situation: true
  text: "V Javorci jste správně přestavili ruční výhybku s výměnovým zámkem pro vjezd vlaku. Zámek nezamknete, ale budete u výhybky stát a střežit ji. Co ještě musí platit, aby byla zajištěná?"
  options:
  - {text: "Závěrný hák je ve vodorovné poloze.", why: "Předpis požaduje polohu svislou."}
  - {text: "Závěrný hák je ve svislé poloze.", correct: true}
  - {text: "Nic, při střežení na háku nezáleží.", why: "Střežení nahrazuje uzamčení, ne přeložení háku."}
  explanation: "Střežená výhybka je zajištěná, jen má-li zároveň závěrný hák přeložený do svislé polohy (čl. 22)."
- id: q22-02
  kind: single
  articles: [22]
  situation: true
  text: "Blížíte se proti hrotu k samovratné výhybce ve Vraněticích. Žádným zámkem uzamčena není a nikdo ji nestřeží. Co vám dokládá, že je zajištěná?"
  options:
  - {text: "Pohled na jazyky, které přiléhají správným směrem.", why: "Správné přestavení je jen první podmínka zajištění."}
  - {text: "Svolení dispečera k jízdě do Vranětic.", why: "Svolení k jízdě o stavu výhybky nic nedokládá."}
  - {text: "Návěst Jízda zajištěna na jejím světelném návěstidle.", correct: true}
  explanation: "Samovratná výhybka pojížděná proti hrotu je zajištěná, je-li správně přestavena a ukazuje návěst Jízda zajištěna (čl. 22)."
- id: q22-03
  kind: single
  articles: [22]
  situation: true
  text: "Střežíte pojížděnou výhybku, přes kterou právě vjíždí vlak. Kdy nejdříve smíte střežení ukončit?"
  options:
  - {text: "Až ji vlak mine.", correct: true}
  - {text: "Jakmile na ni najede hnací vozidlo.", why: "Výhybku je třeba chránit i pod jedoucím vlakem."}
  - {text: "Až strojvedoucí ohlásí příjezd dispečerovi.", why: "Střežení není vázáno na hlášení; končí dřív, minutím výhybky."}
  explanation: "Pojížděná výhybka se střeží, dokud ji vlak nemine (čl. 22)."
- id: q22-04
  kind: single
  articles: [22]
  situation: true
  text: "Střežíte odvratnou výhybku, po které vlak sám nepojede. Do kdy musí střežení trvat?"
  options:
  - {text: "Dokud vlak nemine výhybku, kterou tato odvratná kryje.", correct: true}
  - {text: "Dokud vlak nemine lichoběžníkovou tabulku na vjezdu.", why: "To ještě může mít krytou výhybku před sebou."}
  - {text: "Dokud čelo vlaku nedojede na úroveň vašeho stanoviště.", why: "Rozhoduje minutí kryté výhybky, ne poloha vašeho stanoviště."}
  explanation: "Odvratná výhybka se střeží, dokud vlak nemine výhybku, kterou kryje (čl. 22)."
- id: q22-05
  kind: single
  articles: [22]
  situation: true
  text: "Výhybka je správně přestavená, hák je svisle, zámek není uzamčen. Vidíte na ni z okna služební místnosti, ale kdyby ji chtěl někdo přestavit, zabránit byste mu nedokázali. Je zajištěná?"
  options:
  - {text: "Ne, neuzamčená výhybka není zajištěná nikdy.", why: "Řádně střežená výhybka s hákem svisle zajištěná je i bez uzamčení."}
  - {text: "Ne, při střežení ji musíte vidět i moci chránit.", correct: true}
  - {text: "Ano, ke střežení stačí, že na ni nepřetržitě vidíte.", why: "Musíte ji také dokázat chránit před neoprávněným zásahem."}
  explanation: "Střežená je výhybka, kterou ze svého stanoviště vidíte a můžete chránit proti neoprávněným zásahům (čl. 22)."
- id: q22-06
  kind: multiple
  articles: [22]
  situation: true
  text: "Kontrolujete několik správně přestavených výhybek. Které jsou pro jízdu vlaku zajištěné?"
  options:
  - {text: "Nestřežená výhybka s nasazeným, ale neuzamčeným přenosným zámkem.", why: "Přenosný zámek musí být uzamčen."}
  - {text: "Neuzamčená a nestřežená samovratná výhybka se zhaslým návěstidlem, pojížděná proti hrotu.", why: "Pro jízdu proti hrotu chybí návěst Jízda zajištěna."}
  - {text: "Výhybka s nasazeným a uzamčeným přenosným výměnovým zámkem.", correct: true}
  - {text: "Výhybka uzamčená výměnovým zámkem, s hákem ve svislé poloze.", correct: true}
  explanation: "Vedle správného přestavení je třeba jeden z uznaných způsobů zajištění, například uzamčený výměnový zámek nebo uzamčený přenosný výměnový zámek (čl. 22)."
- id: q22-07
  kind: single
  articles: [22]
  situation: true
  text: "Odjíždíte z Olšinek přes samovratnou výhybku po odlehlém jazyku. Kdy se považuje za zajištěnou?"
  options:
  - {text: "Je-li v režimu samovratné činnosti a je uzamčena výměnovým zámkem.", why: "Zámek by jazykům nedovolil pohyb; výhybka uzamčena být nesmí."}
  - {text: "Má-li samovratnou činnost vypnutou a někdo ji po dobu jízdy střeží.", why: "Jízda po odlehlém jazyku předpokládá zapnutou samovratnou činnost."}
  - {text: "Je-li v režimu samovratné činnosti a není uzamčena výměnovým zámkem.", correct: true}
  explanation: "Samovratná výhybka pojížděná po odlehlém jazyku je zajištěná, je-li v samovratném režimu a neuzamčená (čl. 22)."
- id: q22-08
  kind: single
  articles: [22]
  situation: true
  text: "Představte si dopravnu D3, kde výhybka nemá výměnové ani odtlačné zámky ani samovratný přestavník, ale jiné zabezpečení. Kde najdete podmínky, za kterých je zajištěná?"
  options:
  - {text: "V PND3 dané trati.", correct: true}
  - {text: "V poznámce pod TJŘ vlaku.", why: "Podmínky zajištění se v TJŘ neuvádějí."}
  - {text: "V předpise svého dopravce.", why: "Zajištění výhybek neurčuje dopravce."}
  explanation: "U výhybky s jiným zabezpečením stanoví podmínky zajištění PND3 (čl. 22)."
- id: q23-01
  kind: single
  articles: [23]
  situation: true
  text: "Pro jízdu vlaku jste správně sklopili výkolejku. Co z uvedeného stačí, aby byla zajištěná?"
  options:
  - {text: "Zkontrolovat ji pohledem a odejít.", why: "Bez uzamčení ji musíte střežit, dokud ji vlak nemine."}
  - {text: "Ohlásit její polohu dirigujícímu dispečerovi.", why: "Hlášením se výkolejka nezajistí."}
  - {text: "Uzamknout ji výkolejkovým zámkem, nebo ji střežit.", correct: true}
  explanation: "Správně přestavená výkolejka musí být uzamčená, nebo střežená (čl. 23)."
- id: q23-02
  kind: single
  articles: [23]
  situation: true
  text: "Střežíte neuzamčenou výkolejku v poloze na kolejnici. Chrání vlak jedoucí po sousední koleji. Kdy nejdříve smíte odejít?"
  options:
  - {text: "Až vlak dostane svolení k odjezdu z dopravny.", why: "Svolením jízda kolem kryté výhybky teprve začíná."}
  - {text: "Až vlak mine výhybku, kterou výkolejka kryje.", correct: true}
  - {text: "Hned, v této poloze se nestřeží.", why: "Neuzamčená výkolejka se střeží v obou polohách."}
  explanation: "Výkolejka na kolejnici se střeží, dokud vlak nemine výhybku, kterou kryje (čl. 23)."
- id: q24-01
  kind: single
  articles: [24]
  situation: true
  text: "Představte si, že dirigující stanice Lipnov a přilehlá stanice Kamenný Brod patří do různých provozních obvodů (PO). Máte informovat „přednostu dirigující stanice“ o události u Kamenného Brodu. Kdo to je?"
  options:
  - {text: "Dirigující dispečer, který právě slouží v Lipnově.", why: "Dispečer přednostou není."}
  - {text: "Přednosta PO, do kterého patří Kamenný Brod.", why: "Nerozhoduje místo události, ale dirigující stanice."}
  - {text: "Přednosta PO, do kterého patří Lipnov.", correct: true}
  explanation: "Přednostou dirigující stanice je přednosta PO, kam tato stanice patří (čl. 24)."
- id: q24-02
  kind: single
  articles: [24]
  text: "Koho předpis D3 myslí přednostou dirigující stanice?"
  options:
  - {text: "Služebně nejstaršího z dirigujících dispečerů.", why: "Dispečer přednostou není, ať slouží jakkoli dlouho."}
  - {text: "Přednostu provozního obvodu, pod který stanice spadá.", correct: true}
  - {text: "Ředitele oblastního ředitelství, které trať spravuje.", why: "Pojem míří na přednostu provozního obvodu."}
  explanation: "Jde o přednostu PO, v jehož obvodu dirigující stanice leží (čl. 24)."
- id: q25-01
  kind: multiple
  articles: [25]
  situation: true
  text: "Jako dirigující dispečer máte dnes na trati tyto vlaky. Které jsou podle D3 mimořádné?"
  options:
  - {text: "Vlak jedoucí v nabídkové trase.", correct: true}
  - {text: "Rušící vlak.", correct: true}
  - {text: "Pravidelný vlak zpožděný o hodinu.", why: "Zpožděním se vlak mimořádným nestává."}
  - {text: "Zvláštní vlak.", correct: true}
  - {text: "Pravidelný vlak, který jezdí jen v sobotu a dnes jede podle plánu.", why: "Omezení jízdy z pravidelného vlaku mimořádný nedělá."}
  explanation: "Mimořádné jsou vlaky rušící, podle potřeby, v nabídkové trase a zvláštní (čl. 25)."
- id: q25-02
  kind: single
  articles: [25]
  situation: true
  text: "Povedete vlak podle potřeby. Jeho trasa je předem vytištěna v jízdním řádu. Jak se na něj předpis D3 dívá?"
  options:
  - {text: "Vždy jako na mimořádný vlak.", correct: true}
  - {text: "Jako na mimořádný jen tehdy, když jede zpožděn.", why: "Mimořádný je bez ohledu na zpoždění."}
  - {text: "Jako na pravidelný vlak, protože má jízdní řád.", why: "Vytištěná trasa z něj pravidelný vlak nedělá."}
  explanation: "Vlak podle potřeby patří mezi mimořádné vlaky (čl. 25)."
- id: q22-09
  kind: single
  articles: [22]
  situation: true
  text: "Samovratná výhybka má poruchu a návěst Jízda zajištěna nesvítí. Správně jste ji přestavili, nasadili na ni uzamykatelný přenosný výměnový zámek a uzamkli ho. Je teď zajištěná pro jízdu proti hrotu?"
  options:
  - {text: "Ne, bez návěsti Jízda zajištěna zajištěná být nemůže.", why: "Návěst je jen jednou z možností; stačí splnit jednu."}
  - {text: "Ne, musel by ji po celou dobu jízdy ještě někdo střežit a vidět na ni.", why: "Výhybka s uzamčeným přenosným zámkem se střežit nemusí."}
  - {text: "Ano, uzamčený přenosný zámek je samostatný způsob zajištění.", correct: true}
  explanation: "Správně přestavená výhybka je zajištěná, splní-li kterýkoli z uznaných způsobů (čl. 22)."
- id: q22-10
  kind: single
  articles: [22]
  situation: true
  text: "Váš vlak má v Javorci vjet na kolej 2. Krajní výhybka je uzamčena výměnovým zámkem s hákem svisle, ale směřuje na kolej 1. Je pro vaši jízdu zajištěná?"
  options:
  - {text: "Ne, uzamčenou výhybku musí při vjezdu ještě někdo střežit.", why: "Střežení je jiný způsob zajištění, ne doplněk zámku. Tady chybí správná poloha."}
  - {text: "Ne, k zajištění patří i správné přestavení pro danou jízdu.", correct: true}
  - {text: "Ano, je uzamčena a závěrný hák je ve svislé poloze.", why: "Uzamčení nestačí, není-li výhybka správně přestavena."}
  explanation: "První podmínkou zajištěné výhybky je správné přestavení (čl. 22)."
- id: q18-03
  kind: match
  articles: [18, 13, 14, 15]
  situation: true
  text: "Vlak 87551 o délce 150 m jede z Lipnova do Javorce, kde končí. Představte si, že jeho vjezdová kolej měří v Olšinkách 140 m a všude jinde 200 m. Přiřaďte k místům, co o nich pro tento vlak platí."
  pairs:
  - {left: "Lipnov", right: "Výchozí dopravna"}
  - {left: "Olšinky", right: "Mezilehlá dopravna D3, kde je dlouhým vlakem"}
  - {left: "Vranětice", right: "Mezilehlá dopravna D3, kde není dlouhým vlakem"}
  - {left: "Javorec", right: "Konečná dopravna"}
  explanation: "Role dopravny se řídí začátkem a koncem jízdy (čl. 13, čl. 14, čl. 15), dlouhý vlak délkou vjezdové koleje (čl. 18)."
- id: q17-03
  kind: multiple
  articles: [17]
  situation: true
  text: "Podle GVD máte do dopravny D3 přijet později než jiný vlak, se kterým se tam setkáte. Ve kterých případech jste vlakem druhým?"
  options:
  - {text: "Křižujete s ním a současné vjezdy jsou zakázány.", correct: true}
  - {text: "Křižujete s ním a současné vjezdy jsou dovoleny.", why: "Pojem se používá jen v dopravně D3 se zákazem současných vjezdů."}
  - {text: "Předjíždíte ho a současné vjezdy jsou zakázány.", correct: true}
  - {text: "Předjíždíte ho a současné vjezdy jsou dovoleny.", why: "Bez zákazu současných vjezdů se vlak první a druhý nerozlišují."}
  - {text: "Dostihnete ho a současné vjezdy jsou zakázány.", correct: true}
  explanation: "Vlakem druhým je ten, který má podle GVD nebo písemného rozkazu přijet později. Platí to při křižování, předjíždění i dostižení, ale jen tam, kde jsou současné vjezdy zakázány (čl. 17)."
- id: q23-03
  kind: multiple
  articles: [23]
  situation: true
  text: "Střežíte sklopenou, neuzamčenou výkolejku, přes kterou pojede vlak. Co musí platit, aby byla střežená?"
  options:
  - {text: "Ze svého stanoviště na ni vidíte.", correct: true}
  - {text: "Držíte ji po celou dobu jízdy rukou.", why: "Stačí ji vidět a moci ji chránit ze svého stanoviště."}
  - {text: "Dokážete zabránit tomu, aby ji někdo přestavil.", correct: true}
  - {text: "Máte ke střežení písemný rozkaz dispečera.", why: "Rozkaz mezi podmínky střežení nepatří."}
  - {text: "Vytrváte, dokud ji vlak nemine.", correct: true}
  explanation: "Sklopenou výkolejku musíte vidět a moci chránit před neoprávněným zásahem, dokud ji vlak nemine (čl. 23)."
