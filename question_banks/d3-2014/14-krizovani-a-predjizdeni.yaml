questions:
- id: q304-01
  kind: single
  articles: [304]
  situation: true
  text: "Váš vlak 17503 začíná jízdu ve Vraněticích a pojede ke Studené Lhotce. Před jeho odjezdem má od Studené Lhotky přijet jiná souprava jako vlak 17502, který ve Vraněticích končí. Jde o křižování?"
  options:
  - {text: "Ano, odjedete do oddílu, ze kterého druhý vlak přijel.", correct: true}
  - {text: "Ne, ke křižování musí oba vlaky z dopravny pokračovat dál.", why: "Křižující vlaky mohou být v dopravně i výchozí nebo končící."}
  - {text: "Ano, ale jen pokud oba vlaky vezou cestující.", why: "Druh vlaků o křižování nerozhoduje."}
  explanation: "Podle čl. 304 rozhoduje opačný směr a společný prostorový oddíl. Nevadí, že vlaky v dopravně začínají nebo končí."
- id: q304-02
  kind: single
  articles: [304]
  situation: true
  text: "Stojíte s vlakem 87501 ve Vraněticích. Z Olšinek za vámi na vedlejší kolej přijede vlak 17503 a oba budete pokračovat ke Kamennému Brodu. Jak se takové setkání nazývá?"
  options:
  - {text: "Křižování, protože vlaky stojí na různých kolejích.", why: "Křižují jen vlaky opačného směru; na kolejích nezáleží."}
  - {text: "Předjíždění nebo dostižení, podle toho, jak vlaky pojedou dál.", correct: true}
  - {text: "Křižování, protože oba přijely z téhož oddílu.", why: "Při křižování jeden vlak odjíždí do oddílu, ze kterého druhý přijel."}
  explanation: "Vlaky téhož směru se podle čl. 304 předjíždějí nebo dostihují."
- id: q304-03
  kind: single
  articles: [304]
  text: "Čím může být určeno pravidelné křižování?"
  options:
  - {text: "Jen grafikonem, mimořádný vlak pravidelně křižovat nemůže.", why: "Pravidelné křižování může určit i jízdní řád mimořádného vlaku."}
  - {text: "Grafikonem nebo jízdním řádem mimořádného vlaku.", correct: true}
  - {text: "Grafikonem nebo ustálenou dohodou dopravců.", why: "Dohoda dopravců žádné křižování neurčuje."}
  explanation: "Pravidelné křižování, předjíždění i dostižení vyplývá podle čl. 304 z GVD, případně z jízdního řádu mimořádného vlaku."
- id: q304-04
  kind: multiple
  articles: [304]
  text: "Kde všude se setkání protijedoucích vlaků, z nichž jeden odjede do oddílu uvolněného druhým, nazývá křižováním? Vyberte všechna taková místa."
  options:
  - {text: "Na nákladišti na širé trati.", why: "Nákladiště není dopravnou D3 ani stanicí."}
  - {text: "V dirigující stanici.", correct: true}
  - {text: "Na vlečce odbočující ze širé trati.", why: "Vlečku vymezení křižování nezahrnuje."}
  - {text: "V dopravně D3.", correct: true}
  - {text: "V přilehlé stanici.", correct: true}
  explanation: "Čl. 304 mluví o setkání v dopravně D3 a v dirigující nebo přilehlé stanici."
- id: q305-01
  kind: single
  articles: [305]
  situation: true
  text: "Vedete vlak 17501 a ve Vraněticích máte křižovat s vlakem 17502. Nastal čas vašeho odjezdu, protivlak tu není a žádný rozkaz nemáte. Co uděláte?"
  exhibit:
    kind: track
    caption: "Situace v čase odjezdu vlaku 17501"
    trains: [{number: 17501, at: "Vranětice", track: 1}, {number: 17502, at: "Studená Lhotka", running: true}]
  options:
  - {text: "Zůstanete stát, dokud vlak 17502 nepřijede.", correct: true}
  - {text: "Po pěti minutách čekání vyjedete podle rozhledových poměrů.", why: "Žádná čekací doba odjezd proti očekávanému vlaku nedovoluje."}
  - {text: "Zůstanete stát, dokud vám dispečer ústně nedovolí odjet bez křižování.", why: "Ústní pokyn křižování nepřekládá, k tomu je třeba písemný rozkaz."}
  explanation: "Čl. 305 zakazuje odjet před příjezdem všech protivlaků, které měly dojet dřív."
- id: q305-02
  kind: single
  articles: [305]
  situation: true
  text: "Vedete vlak 17501, v TJŘ nemáte pro Vranětice žádné setkání a dostali jste tento rozkaz. Ve Vraněticích právě zastavil vlak 17502, jiný vlak tam nebyl. Je podmínka vyčkání protivlaků splněna?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501 (výňatek)"
    lines: ["3. S vlakem číslo 17502 křižujete ve Vraněticích, kde vám určuji kolej číslo jedna. Vlaku číslo 17502 určuji ve Vraněticích kolej číslo dvě.", "11. Jiné příkazy: S vlakem číslo 87502 křižujete ve Vraněticích, kde vám určuji kolej číslo jedna. Vlaku číslo 87502 určuji ve Vraněticích kolej číslo dvě."]
  options:
  - {text: "Je, závazná je předtištěná část rozkazu.", why: "Část Jiné příkazy zavazuje stejně jako předtisk."}
  - {text: "Není, chybí k tomu ještě další rozkaz.", why: "Další rozkaz třeba není. Chybí příjezd vlaku 87502."}
  - {text: "Není, musí dojet ještě vlak 87502.", correct: true}
  explanation: "Podle čl. 305 musí dojet všechny protivlaky, tedy i druhý vlak uvedený v rozkazu PvD3."
- id: q305-03
  kind: single
  articles: [305]
  text: "Kdo odpovídá za to, že vlak neodjede z dopravny D3 dřív, než přijede vlak, se kterým tam křižuje?"
  options:
  - {text: "Dirigující dispečer sám, protože uděluje svolení.", why: "V dopravně D3 odpovídá vedle dispečera také strojvedoucí."}
  - {text: "Strojvedoucí sám, protože je na místě.", why: "Dispečer odpovídá na celé trati D3."}
  - {text: "Dirigující dispečer i strojvedoucí odjíždějícího vlaku.", correct: true}
  explanation: "Čl. 305 ukládá odpovědnost dispečerovi na celé trati a v dopravnách D3 navíc strojvedoucímu."
- id: q305-04
  kind: single
  articles: [305]
  situation: true
  text: "Jste výpravčí v přilehlé stanici Kamenný Brod. Vlak 17504 má odjet na trať D3 až po příjezdu vlaku 17501. Kdo odpovídá za to, že neodjede dřív?"
  options:
  - {text: "Jen vy, dispečerova odpovědnost končí před stanicí.", why: "Dispečer odpovídá i v přilehlé stanici."}
  - {text: "Strojvedoucí obou vlaků.", why: "Strojvedoucím je tato odpovědnost určena v dopravnách D3."}
  - {text: "Vy a zároveň dirigující dispečer.", correct: true}
  explanation: "V přilehlé stanici odpovídají podle čl. 305 výpravčí a dirigující dispečer."
- id: q305-05
  kind: single
  articles: [305]
  situation: true
  text: "Podle TJŘ křižujete v Olšinkách s vlakem 17504, který dnes jede a dosud nepřijel. Dispečer vám přesto řekne, že můžete odjet; o křižování se nezmíní a rozkaz nediktuje. Jak se zachováte?"
  options:
  - {text: "Neodjedete a dispečera na chybějící protivlak upozorníte.", correct: true}
  - {text: "Odjedete, svolením přešla odpovědnost na dispečera.", why: "Vaše odpovědnost v dopravně D3 trvá vedle dispečerovy."}
  - {text: "Neodjedete, dokud dispečer svolení nezopakuje v nahrávaném hovoru.", why: "Ani opakované svolení nenahradí příjezd protivlaku nebo rozkaz o přeložení."}
  explanation: "Podle čl. 305 odpovídá strojvedoucí za vyčkání protivlaku i tehdy, když se dispečer zmýlí."
- id: q305-06
  kind: multiple
  articles: [305]
  text: "Ze kterých podkladů vyplývá, které protijedoucí vlaky musí dojet před vaším odjezdem? Vyberte všechny."
  options:
  - {text: "Z grafikonu vlakové dopravy.", correct: true}
  - {text: "Ze Zápisníku o použití souprav hlavních klíčů.", why: "Zápisník eviduje klíče, setkání vlaků neurčuje."}
  - {text: "Z domluvy s protijedoucím strojvedoucím.", why: "Domluva strojvedoucích povinnost čekat nezakládá ani neruší."}
  - {text: "Z jízdního řádu mimořádného vlaku.", correct: true}
  - {text: "Z rozkazu PvD3.", correct: true}
  explanation: "Čl. 305 jmenuje GVD, jízdní řád mimořádného vlaku a rozkaz PvD3."
- id: q305-07
  kind: single
  articles: [305]
  situation: true
  text: "Vedete vlak 17501 a ve Vraněticích čekáte na vlak 17502. Z opačného směru přijede vlak, ale zjistíte, že má číslo 87502. Co to znamená pro váš odjezd?"
  options:
  - {text: "Křižování je splněno, protože oddíl opustil protijedoucí vlak.", why: "Dojet musí právě ty vlaky, se kterými křižujete, ne libovolný protivlak."}
  - {text: "Na vlak 17502 čekáte dál.", correct: true}
  - {text: "Čekáte už jen na odjezd vlaku 87502.", why: "Odjezd jiného vlaku nic nemění, dojet musí vlak 17502."}
  explanation: "Čl. 305 vyžaduje příjezd všech určených protivlaků. Vlak 17502 může jet hned za tím, který přijel."
- id: q305-08
  kind: single
  articles: [305]
  text: "Kde odpovídá dirigující dispečer za to, že vlak vyčká příjezdu protivlaků?"
  options:
  - {text: "Na trati D3 a v dirigující stanici, v přilehlé stanici nikoli.", why: "V přilehlé stanici odpovídá spolu s výpravčím."}
  - {text: "Na celé trati D3 včetně dirigující a přilehlé stanice.", correct: true}
  - {text: "V obou stanicích, v dopravnách D3 nikoli.", why: "V dopravnách D3 odpovídá spolu se strojvedoucím."}
  explanation: "Odpovědnost dispečera podle čl. 305 pokrývá celou trať i obě stanice."
- id: q306-01
  kind: single
  articles: [306]
  situation: true
  text: "Po zastavení ve Vraněticích zjistíte, že vašemu vlaku 87501 chybí poslední vůz. Vedle stojí vlak 17502 připravený odjet do oddílu, odkud jste přijeli. Co je vaší povinností?"
  options:
  - {text: "Všemi prostředky zabránit odjezdu vlaku 17502.", correct: true}
  - {text: "Neohlásit příjezd; víc dělat nemusíte, zbytek je na dispečerovi.", why: "Mlčení nestačí, odjezdu musíte bránit aktivně."}
  - {text: "Požádat kolegu z vlaku 17502, ať jede opatrně a vůz vyhlíží.", why: "Protivlak nemá odjet vůbec."}
  explanation: "Nedojel-li vlak celý, musí jeho strojvedoucí podle čl. 306 udělat vše, aby protivlak neodjel."
- id: q306-02
  kind: single
  articles: [306]
  situation: true
  text: "Přijeli jste do Olšinek na křižování. Vlak je celý, ale jeho konec zůstal stát přes zadní námezník. Musíte bránit odjezdu protivlaku?"
  options:
  - {text: "Ne, tuto povinnost máte jen při roztržení vlaku.", why: "Povinnost vzniká i při samotném neuvolnění zadního námezníku."}
  - {text: "Ano, ale až když vám to uloží dispečer.", why: "Zasáhnout musíte sami, bez čekání na pokyn."}
  - {text: "Ano, neuvolněný námezník je k tomu dostatečný důvod.", correct: true}
  explanation: "Čl. 306 platí v obou případech: vlak nedojel celý, nebo neuvolnil zadní námezník."
- id: q306-03
  kind: single
  articles: [306]
  text: "Kdy ukládá předpis D3 strojvedoucímu neúplného vlaku bránit odjezdu protivlaku také v přilehlé stanici?"
  options:
  - {text: "V době poruchy záznamového zařízení.", why: "Záznam hovorů s touto povinností nesouvisí."}
  - {text: "Když tam bylo křižování přeloženo rozkazem.", why: "Nezáleží na tom, zda je křižování pravidelné, nebo přeložené."}
  - {text: "V době výluky dopravní služby výpravčího.", correct: true}
  explanation: "Čl. 306 se vztahuje na dopravny D3 a na přilehlou stanici při výluce dopravní služby výpravčího."
- id: q306-04
  kind: multiple
  articles: [306]
  situation: true
  text: "Křižujete v dopravně D3. Ve kterých situacích musíte udělat vše pro to, aby protijedoucí vlak neodjel? Vyberte všechny."
  options:
  - {text: "Stojíte mezi námezníky na koleji vzdálenější od budovy.", why: "Vlak stojící celý mezi námezníky odjezdu nepřekáží."}
  - {text: "Přijeli jste s více než pětiminutovým zpožděním.", why: "Zpoždění vlaku, který dojel celý, protivlak neohrožuje."}
  - {text: "Část vašeho vlaku zůstala na trati.", correct: true}
  - {text: "Váš poslední vůz neminul zadní námezník.", correct: true}
  explanation: "Důvody podle čl. 306 jsou dva: neúplný vlak a neuvolněný zadní námezník."
- id: q307-01
  kind: single
  articles: [307]
  situation: true
  text: "S vlakem 87501 máte být v Olšinkách předjeti vlakem 17503. Ten má půl hodiny zpoždění. Co potřebujete, abyste směli odjet před ním?"
  options:
  - {text: "Ústní sdělení dispečera v zaznamenávaném hovoru.", why: "Záznam hovoru písemný rozkaz nenahrazuje."}
  - {text: "Souhlas strojvedoucího předjíždějícího vlaku.", why: "Strojvedoucí o sledu vlaků nerozhodují."}
  - {text: "Písemný rozkaz o změně nebo zrušení předjíždění.", correct: true}
  explanation: "Neuskutečnilo-li se předjíždění, dovoluje čl. 307 odjezd jen po zpravení písemným rozkazem."
- id: q307-02
  kind: single
  articles: [307]
  situation: true
  text: "Vlak 17503 vás ve Vraněticích podle jízdního řádu předjel. Potřebujete ke svému odjezdu ještě písemný rozkaz o předjíždění?"
  options:
  - {text: "Ano, rozkazem se potvrzuje, že předjíždění proběhlo.", why: "Rozkaz se vydává o změně nebo zrušení, ne jako potvrzení."}
  - {text: "Ne, předjíždění se uskutečnilo.", correct: true}
  - {text: "Ne, a odpadá i svolení dispečera k odjezdu.", why: "Předjetí svolení k odjezdu nenahrazuje."}
  explanation: "Čl. 307 dává dvě rovnocenné možnosti: uskutečněné předjíždění, nebo rozkaz. Svolení k odjezdu je samostatná podmínka."
- id: q307-03
  kind: single
  articles: [307]
  situation: true
  text: "Vedete vlak 87501 a stojíte ve Vraněticích. Je 10.35, vlak 17503 ještě nepřijel a žádný rozkaz nemáte. Co platí?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 87501 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
    rows: [["Olšinky", "9.52", "9.54", "1", ""], ["Vranětice", "10.06", "10.30", "2", "17503"]]
    notes: ["Vlak 17503 má podle svého TJŘ ve Vraněticích příjezd v 10.15 a odjezd v 10.16."]
  options:
  - {text: "Musíte dál čekat, protože vás vlak 17503 dosud nepředjel.", correct: true}
  - {text: "Čekat nemusíte, vyčkává se jen na protivlaky.", why: "Také předjížděný vlak musí vyčkat, dokud nemá rozkaz o změně."}
  - {text: "Musíte čekat na ústní zprávu dispečera, že předjíždění odpadá.", why: "Ústní zpráva nestačí, předjíždění se ruší písemným rozkazem."}
  explanation: "Z časů plyne, že vlak 87501 je předjížděn. Bez předjetí nebo rozkazu podle čl. 307 odjet nesmí."
- id: q308-01
  kind: single
  articles: [308]
  situation: true
  text: "Ve výchozí dopravně D3 Vranětice zahajujete dopravní službu v 6.10 a odjíždíte v 6.40. Všechny vlaky v přehledu jsou pravidelné, jedou denně a mají jiné soupravy. Které budou pro Vranětice ve vašem sloupci Stihne vlak číslo?"
  exhibit:
    kind: table
    caption: "Vlaky ve Vraněticích"
    columns: ["Vlak", "Příjezd", "Odjezd"]
    rows: [["17500", "5.50", "5.52"], ["87501", "5.58", "6.15"], ["17502", "6.30", "6.32"], ["17504", "7.20", "7.22"]]
  options:
  - {text: "Vlaky 87501 a 17502.", correct: true}
  - {text: "Pouze vlak 17502.", why: "Vlak 87501 v dopravně po zahájení vaší služby ještě stojí."}
  - {text: "Vlaky 17500, 87501 a 17502.", why: "Vlak 17500 odjel před zahájením vaší dopravní služby."}
  explanation: "Ve výchozí dopravně D3 se podle čl. 308 počítá doba od zahájení dopravní služby do odjezdu."
- id: q308-02
  kind: single
  articles: [308]
  situation: true
  text: "Váš vlak končí v Javorci v 18.00 a dopravní službu tam ukončujete v 18.25. V 18.15 přijíždí jiný pravidelný vlak s vlastní soupravou; oba jezdí denně. Najdete ho ve svém sloupci Stihne vlak číslo?"
  options:
  - {text: "Ne, uvádějí se jen vlaky přítomné při vašem příjezdu.", why: "Uvádějí se i vlaky, které přijedou do ukončení služby."}
  - {text: "Ano, přijede před ukončením vaší dopravní služby.", correct: true}
  - {text: "Ano, ale jen jede-li opačným směrem než vy.", why: "Uvádějí se vlaky obou směrů."}
  explanation: "V konečné dopravně D3 zahrnuje sloupec podle čl. 308 vlaky až do ukončení dopravní služby strojvedoucího."
- id: q308-03
  kind: single
  articles: [308]
  text: "Které vlaky uvádí TJŘ pravidelného vlaku ve sloupci Stihne vlak číslo u mezilehlé dopravny D3?"
  options:
  - {text: "Pravidelné vlaky obou směrů, se kterými se tam setká.", correct: true}
  - {text: "Pravidelné vlaky, s nimiž křižuje, nikoli vlaky téhož směru.", why: "Uvádějí se všechna setkání, tedy i předjíždění a dostižení."}
  - {text: "Pravidelné i mimořádné vlaky, které tam může potkat.", why: "Sloupec obsahuje pravidelné vlaky."}
  explanation: "Pro mezilehlou dopravnu D3 se podle čl. 308 vypisují všechna setkání s pravidelnými vlaky."
- id: q308-04
  kind: single
  articles: [308]
  situation: true
  text: "Je sobota a vedete vlak 17505. Se kterými vlaky se podle TJŘ dnes setkáte?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17505 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
    rows: [["Olšinky", "12.08", "12.11", "1", "87502 1)"], ["Vranětice", "12.21", "12.24", "1", "17506"], ["Javorec", "12.42", "12.48", "1", "17508 2)"]]
    notes: ["1) jede v pracovní dny", "2) jede v sobotu a v neděli"]
  options:
  - {text: "S vlakem 87502 v Olšinkách a s vlakem 17508 v Javorci.", why: "Vlak 87502 v sobotu nejede, zato vlak 17506 jede."}
  - {text: "S vlakem 17506 ve Vraněticích a s vlakem 17508 v Javorci.", correct: true}
  - {text: "Jen s vlakem 17508, u vlaku 17506 dny jízdy chybějí.", why: "Vlak bez poznámky jede ve všech dnech, kdy jedete vy."}
  explanation: "Omezení jízdy stojí podle čl. 308 v poznámce pod TJŘ. Chybí-li, jede uvedený vlak pokaždé, když jedete vy."
- id: q308-05
  kind: single
  articles: [308]
  situation: true
  text: "Váš vlak jezdí jen v pracovní dny. Ve sloupci Stihne vlak číslo máte vlak 17504 bez jakékoli poznámky. Co z toho vyčtete?"
  options:
  - {text: "Vlak 17504 jede určitě také o všech víkendech a svátcích.", why: "O dnech, kdy váš vlak nejede, chybějící poznámka nic neříká."}
  - {text: "Vlak 17504 jede, jen když ho dispečer zavede.", why: "Ve sloupci jsou pravidelné vlaky."}
  - {text: "Vlak 17504 jede v každý den, kdy jedete vy.", correct: true}
  explanation: "Omezení se podle čl. 308 vynechává, pokud uvedený vlak jezdí po všechny dny jízdy vašeho vlaku."
- id: q308-06
  kind: multiple
  articles: [308]
  text: "Které pravidelné vlaky se do sloupce Stihne vlak číslo nepíší? Vyberte všechny."
  options:
  - {text: "Vlak, se kterým křižujete jen v pátek, ačkoli vy jezdíte denně.", why: "Uvede se, s omezením jízdy v poznámce."}
  - {text: "Vlak, na který v konečné dopravně D3 každý den přechází vaše souprava.", correct: true}
  - {text: "Vlak jedoucí jen v neděli, když váš vlak jede jen v pracovní dny.", correct: true}
  - {text: "Vlak téhož směru, který vás v mezilehlé dopravně D3 předjíždí.", why: "Předjíždění je setkání, a proto se uvádí."}
  explanation: "Čl. 308 vynechává vlaky s navzájem se vylučujícím omezením jízdy a každodenní obrat soupravy."
- id: q308-07
  kind: single
  articles: [308]
  situation: true
  text: "Pod TJŘ čtete u křižujícího vlaku poznámku „Stihne od 1. VII. do 31. VIII.“ Co vyjadřuje?"
  options:
  - {text: "Období, kdy na něj čekáte, jen pokud jede včas.", why: "Poznámka vymezuje dny setkání, ne podmínku včasné jízdy."}
  - {text: "Období, kdy je z něj zaručen přestup cestujících.", why: "Sloupec ani poznámka se netýkají přípojů."}
  - {text: "Období, kdy se s ním v dopravně setkáváte.", correct: true}
  explanation: "Slovo „Stihne“ uvozuje podle čl. 308 období setkání, které nejde popsat omezením jízdy."
- id: q308-08
  kind: single
  articles: [308]
  text: "Mohou být ve sloupci Stihne vlak číslo uvedeny pravidelné vlaky i v TJŘ mimořádného vlaku?"
  options:
  - {text: "Mohou, podle stejných zásad jako v TJŘ pravidelného vlaku.", correct: true}
  - {text: "Nemohou, jeho setkání určuje vždy až rozkaz.", why: "TJŘ mimořádného vlaku pravidelné vlaky uvádět může."}
  - {text: "Mohou, ale pouze ve výchozí a konečné dopravně.", why: "Takové omezení předpis nemá."}
  explanation: "Čl. 308 dovoluje vyplnit sloupec stejným způsobem i mimořádným vlakům."
- id: q308-09
  kind: single
  articles: [308]
  situation: true
  text: "Váš denně jezdící vlak končí v dopravně D3. Před ukončením vaší služby z ní denně odjíždí pravidelný vlak 17510: v pracovní dny s vaší soupravou, o víkendu s jinou. Vynechá se ze sloupce Stihne vlak číslo jako obrat soupravy?"
  options:
  - {text: "Ano, náležitosti jsou stejné po většinu dnů v týdnu.", why: "Většina dnů nestačí, shoda musí platit pro všechny."}
  - {text: "Ne, náležitosti nejsou stejné ve všech dnech.", correct: true}
  - {text: "Ano, odjíždějící vlaky se v konečné dopravně nepíší.", why: "Uvádějí se i vlaky, které do ukončení služby odjedou."}
  explanation: "Výjimka pro obrat soupravy platí podle čl. 308 jen při stejných náležitostech ve všech dnech jízdy."
- id: q315-01
  kind: single
  articles: [315]
  situation: true
  text: "Čekáte v Olšinkách na zpožděný vlak 17502. Jeho strojvedoucí vám rádiem navrhne, že na vás počká ve Vraněticích. Spojení s dispečerem funguje. Je tím křižování přeloženo?"
  options:
  - {text: "Není, přeložit je může výhradně dirigující dispečer.", correct: true}
  - {text: "Je, pokud si dohodu oba zapíšete do Telefonního zápisníku D3.", why: "Zápis nedává strojvedoucím pravomoc křižování překládat."}
  - {text: "Není, dohodu musí ještě schválit výpravčí přilehlé stanice.", why: "Výpravčí dohody strojvedoucích neschvaluje, křižování překládá dispečer."}
  explanation: "Podle čl. 315 překládá křižování dispečer a zpravuje o tom písemným rozkazem."
- id: q315-02
  kind: single
  articles: [315]
  situation: true
  text: "Jako dirigující dispečer překládáte křižování vlaků 17501 a 17502 z Vranětic do Olšinek. Kdo musí dostat písemný rozkaz?"
  options:
  - {text: "Strojvedoucí vlaku 17502, který pojede dál.", why: "Změnu musí písemně znát i strojvedoucí, který bude čekat."}
  - {text: "Strojvedoucí obou vlaků.", correct: true}
  - {text: "Strojvedoucí vlaku 17501, který bude čekat.", why: "Změnu musí písemně znát i strojvedoucí, který pojede dál."}
  explanation: "Čl. 315 žádá zpravení obou strojvedoucích."
- id: q315-03
  kind: single
  articles: [315]
  situation: true
  text: "Jste dirigující dispečer a všechny hovory se nahrávají. Jakou formou zpravíte strojvedoucí o přeloženém křižování?"
  options:
  - {text: "Ústním pokynem, který vám oba doslova zopakují.", why: "Zopakovaný ústní pokyn není písemný rozkaz."}
  - {text: "Svolením k jízdě až do nového místa křižování.", why: "Svolení k jízdě zpravení o přeložení nenahrazuje."}
  - {text: "Písemným rozkazem, stejně jako kdyby se nenahrávalo.", correct: true}
  explanation: "Čl. 315 předepisuje písemný rozkaz a pro nahrávané hovory výjimku nedává."
- id: q315-04
  kind: single
  articles: [315]
  text: "Kdo může místo dirigujícího dispečera zpravit strojvedoucího o křižování, které dispečer přeložil?"
  options:
  - {text: "Strojvedoucí druhého z vlaků, má-li už sám rozkaz.", why: "Strojvedoucí se o přeložení navzájem nezpravují."}
  - {text: "Vedoucí obsluhy vlaku, má-li Zmocnění.", why: "Zmocnění takovou pravomoc nedává."}
  - {text: "Výpravčí přilehlé stanice, je-li mu to nařízeno.", correct: true}
  explanation: "Čl. 315 připouští, aby povinnost zpravit strojvedoucího dostal výpravčí přilehlé stanice."
- id: q316-01
  kind: order
  articles: [316]
  situation: true
  text: "Dispečer vám právě nadiktoval rozkaz PvD3 o přeloženém křižování. Seřaďte zbytek hovoru."
  items:
  - "Přečtete dispečerovi sepsaný rozkaz."
  - "Oznámíte číslo svého rozkazu."
  - "Dispečer oznámí číslo svého rozkazu."
  - "Dispečer řekne „Správně, konec“."
  explanation: "Podle čl. 316 následuje po přečtení výměna čísel, kterou začíná strojvedoucí. Hovor končí dispečer."
- id: q316-02
  kind: single
  articles: [316]
  situation: true
  text: "Jako dispečer překládáte křižování do Olšinek, kde současné vjezdy zakázány nejsou. Co strojvedoucímu vedle místa křižování a čísla protivlaku určíte?"
  options:
  - {text: "Jeho kolej a kolej protivlaku.", correct: true}
  - {text: "Jeho kolej a pořadí vjezdu obou vlaků.", why: "Pořadí se určuje jen při zakázaných současných vjezdech a chybí kolej protivlaku."}
  - {text: "Koleje obou vlaků a pořadí jejich vjezdu.", why: "V Olšinkách se věta o pořadí neuvádí."}
  explanation: "Rozkaz podle čl. 316 obsahuje koleje obou vlaků; věta o pořadí patří jen k dopravně se zákazem současných vjezdů."
- id: q316-03
  kind: single
  articles: [316]
  situation: true
  text: "Jste dispečer a před diktováním kontrolujete svůj rozkaz. V Javorci jsou současné vjezdy zakázány. Co ve znění chybí?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501 (výňatek)"
    lines: ["3. S vlakem číslo 17502 křižujete v Javorci, kde vám určuji kolej číslo jedna.", "Vlaku číslo 17502 určuji v Javorci kolej číslo dvě.", "Sýkora"]
  options:
  - {text: "Název dopravny, kde se mělo křižovat původně.", why: "Původní místo předepsané znění neobsahuje."}
  - {text: "Věta, zda má strojvedoucí jednat jako vlak první, či druhý.", correct: true}
  - {text: "Předpokládaný čas příjezdu protijedoucího vlaku.", why: "Čas příjezdu protivlaku do znění nepatří."}
  explanation: "V dopravně D3 se zakázanými současnými vjezdy obsahuje rozkaz podle čl. 316 i pořadí vjezdu."
- id: q316-04
  kind: single
  articles: [316]
  situation: true
  text: "Vedete vlak 17502 a máte tento rozkaz. Kam v Javorci vjedete a jak budete jednat?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502 (výňatek)"
    lines: ["3. S vlakem číslo 17503 křižujete v Javorci, kde vám určuji kolej číslo dvě. Jednejte jako vlak první!", "Vlaku číslo 17503 určuji v Javorci kolej číslo jedna."]
  options:
  - {text: "Na kolej 1 jako vlak první.", why: "Kolej číslo jedna je určena vlaku 17503."}
  - {text: "Na kolej 2 jako vlak druhý.", why: "Číslo koleje s pořadím nesouvisí; rozkaz z vás dělá vlak první."}
  - {text: "Na kolej 2 jako vlak první.", correct: true}
  explanation: "Ve znění podle čl. 316 je vaše kolej za slovy „vám určuji“ a věta o pořadí platí vám."
- id: q316-05
  kind: match
  articles: [316]
  text: "Přiřaďte k novému místu křižování, co dispečer v rozkazu o přeložení určuje."
  pairs:
  - {left: "Dopravna D3 s povolenými současnými vjezdy", right: "Koleje, ale ne pořadí"}
  - {left: "Dopravna D3 se zakázanými současnými vjezdy", right: "Koleje i pořadí"}
  - {left: "Přilehlá nebo dirigující stanice", right: "Ani koleje, ani pořadí"}
  explanation: "Podle čl. 316 se koleje určují v dopravnách D3 a pořadí jen při zákazu současných vjezdů."
- id: q316-06
  kind: single
  articles: [316]
  situation: true
  text: "Jste dispečer. Strojvedoucí bezchybně přečetl rozkaz o přeloženém křižování a vyměnili jste si čísla rozkazů. Kterými slovy hovor ukončíte?"
  options:
  - {text: "„Správně, konec“.", correct: true}
  - {text: "„Rozuměl Sýkora“.", why: "Tak se potvrzuje například hlášení příjezdu."}
  - {text: "„Souhlasí, konec“.", why: "Závazné znění nelze nahradit slovem podobného významu."}
  explanation: "Čl. 316 předepisuje dispečerovi slova „Správně, konec“."
- id: q316-07
  kind: single
  articles: [316]
  situation: true
  text: "Píšete na hnacím vozidle rozkaz PvD3 číslo 14 o přeloženém křižování. Dispečer vám oznámí, že jeho rozkaz má číslo 37. Co s tímto údajem uděláte?"
  options:
  - {text: "Přepíšete číslo svého rozkazu na 37, aby se obě shodovala.", why: "Každý rozkaz si své číslo ponechává; oznámené se k němu připisuje."}
  - {text: "Potvrdíte ho ústně, čísla si píše jen dispečer.", why: "Oznámené číslo zapisují oba."}
  - {text: "Zapíšete 37 na předepsané místo svého rozkazu.", correct: true}
  explanation: "Podle čl. 316 si strojvedoucí i dispečer zapíší číslo, které jim druhý oznámil."
- id: q316-08
  kind: single
  articles: [316]
  situation: true
  text: "Křižování mělo být v přilehlé stanici Kamenný Brod a vy je jako dispečer překládáte do Javorce, kde jsou současné vjezdy zakázány. Určíte v rozkazech koleje a pořadí vjezdu?"
  options:
  - {text: "Ne, u křižování ze stanice se neurčuje ani jedno.", why: "Koleje a pořadí odpadají při přeložení do stanice, ne ze stanice."}
  - {text: "Ano, obojí, jako při přeložení mezi dvěma dopravnami D3.", correct: true}
  - {text: "Jen koleje, pořadí stanoví výpravčí z Kamenného Brodu.", why: "Pořadí v dopravně D3 patří do dispečerova rozkazu."}
  explanation: "Z přilehlé stanice na trať D3 se křižování podle čl. 316 překládá běžným způsobem."
- id: q316-09
  kind: single
  articles: [316]
  situation: true
  text: "Jako dispečer překládáte křižování z Olšinek do dirigující stanice Lipnov. Jak v rozkazu naložíte s vjezdovou kolejí a pořadím vlaků?"
  options:
  - {text: "Neuvedete ani jedno.", correct: true}
  - {text: "Uvedete kolej, pořadí vynecháte.", why: "Ve stanici se rozkazem neurčuje ani kolej."}
  - {text: "Uvedete pořadí, kolej vynecháte.", why: "Pořadí se určuje jen v dopravně D3 se zákazem současných vjezdů."}
  explanation: "Při přeložení do dirigující nebo přilehlé stanice se podle čl. 316 kolej ani pořadí neurčují."
- id: q317-01
  kind: single
  articles: [317]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Podle dispečerova diktátu jste sepsali rozkaz o přeloženém křižování a strojvedoucí ho převzal. Co ještě musíte udělat?"
  options:
  - {text: "Vyzvat strojvedoucího, ať rozkaz přečte dispečerovi.", why: "Rozkaz čte dispečerovi ten, kdo ho sepsal, tedy vy."}
  - {text: "Ohlásit dispečerovi, že je strojvedoucí zpraven.", correct: true}
  - {text: "Nadiktovat totéž strojvedoucímu protivlaku.", why: "Zpravujete jen vlak, u kterého vám to dispečer nařídil."}
  explanation: "Čl. 317 ukládá výpravčímu ohlásit, že zpravení proběhlo."
- id: q317-02
  kind: single
  articles: [317]
  situation: true
  text: "Jako dispečer jste rozkaz o přeloženém křižování nadiktovali výpravčímu přilehlé stanice. Ten vám oznámil číslo svého rozkazu. Kam je zapíšete?"
  options:
  - {text: "Do svého rozkazu, do části Jiné příkazy.", why: "Pro toto číslo se použije kolonka čísla rozkazu strojvedoucího."}
  - {text: "Do Telefonního zápisníku D3, k číslu vlaku.", why: "Číslo patří přímo do rozkazu."}
  - {text: "Do svého rozkazu, na místo pro číslo rozkazu strojvedoucího.", correct: true}
  explanation: "Podle čl. 317 se číslo rozkazu výpravčího píše tam, kam jinak číslo rozkazu strojvedoucího."
- id: q317-03
  kind: single
  articles: [317]
  situation: true
  text: "Jste výpravčí Malá a dispečer Sýkora vám nadiktoval rozkaz PvD3 o přeloženém křižování. Kam se podepíšete?"
  options:
  - {text: "Za příjmení Sýkora.", correct: true}
  - {text: "Místo příjmení Sýkora.", why: "Příjmení dispečera v rozkazu zůstává."}
  - {text: "Do kolonky strojvedoucího.", why: "Ta je určena strojvedoucímu."}
  explanation: "Výpravčí se podle čl. 317 podepisuje za příjmení dirigujícího dispečera; čl. 180 k tomu žádá doložku „zr“."
- id: q317-04
  kind: single
  articles: [317]
  situation: true
  text: "Jako dispečer chcete, aby strojvedoucího v Kamenném Brodě zpravil o přeloženém křižování výpravčí. Jak vznikne text rozkazu?"
  options:
  - {text: "Sdělíte nové místo křižování a výpravčí text sestaví sám.", why: "Text diktuje dispečer, výpravčí ho nesestavuje."}
  - {text: "Nadiktujete ho výpravčímu podle stejných zásad jako strojvedoucímu.", correct: true}
  - {text: "Výpravčí ho opíše z rozkazu protijedoucího vlaku.", why: "Každý vlak má vlastní znění a dispečer je diktuje."}
  explanation: "Podle čl. 317 dispečer text rozkazu PvD3 výpravčímu nadiktuje."
- id: q318-01
  kind: single
  articles: [318]
  situation: true
  text: "Jako dispečer chcete přeložit křižování z Javorce do přilehlé stanice Kamenný Brod. Čím začnete?"
  options:
  - {text: "Rozkazem pro vlak, který čeká v Javorci.", why: "Rozkazy přicházejí až po dohodě s výpravčím."}
  - {text: "Dohodou s tamním výpravčím.", correct: true}
  - {text: "Žádostí o souhlas provozního dispečera.", why: "Jeho souhlas předpis k přeložení nežádá."}
  explanation: "Do přilehlé stanice se křižování podle čl. 318 překládá po předchozí dohodě s výpravčím."
- id: q318-02
  kind: single
  articles: [318]
  text: "Jakou úlohu má výpravčí přilehlé stanice, když se do ní při fungujícím spojení překládá křižování?"
  options:
  - {text: "Křižování přeloží sám a dispečerovi to neprodleně oznámí.", why: "Překládá dispečer, i když jde o přilehlou stanici."}
  - {text: "Vezme na vědomí přeložení, o kterém už strojvedoucí mají rozkaz.", why: "Dohoda musí přeložení předcházet."}
  - {text: "Dispečer se s ním předem dohodne a pak křižování přeloží.", correct: true}
  explanation: "Čl. 318 ponechává přeložení dispečerovi, ale podmiňuje je předchozí dohodou."
- id: q318-03
  kind: single
  articles: [318]
  situation: true
  text: "Jste dispečer. Které z těchto přeložení křižování vám předpis výslovně ukládá předem dohodnout s výpravčím přilehlé stanice Kamenný Brod?"
  options:
  - {text: "Z Vranětic do Kamenného Brodu.", correct: true}
  - {text: "Z Olšinek do Javorce.", why: "Javorec se stanicí jen sousedí; dohoda se týká přeložení do ní."}
  - {text: "Z Javorce do Vranětic.", why: "Přeložení mezi dopravnami D3 dohodu s výpravčím nevyžaduje."}
  explanation: "Dohoda podle čl. 318 je nutná, má-li se nově křižovat v přilehlé stanici."
- id: q319-01
  kind: single
  articles: [319]
  situation: true
  text: "Jste dispečer. Vlak 17503 vyjede z výchozího Lipnova tak pozdě, že vlak 17502, s nímž měl křižovat ve Vraněticích, do Lipnova mezitím dojede a skončí tam. O čem strojvedoucí zpravíte?"
  options:
  - {text: "O tom, že křižování bez náhrady odpadá.", why: "Křižování se neruší, ale překládá do výchozí dopravny zpožděného vlaku."}
  - {text: "O křižování přeloženém do Lipnova.", correct: true}
  - {text: "O křižování přeloženém do Kamenného Brodu.", why: "To je výchozí dopravna vlaku jedoucího včas, ne zpožděného."}
  explanation: "Podle čl. 319 se křižování přeloží do výchozí dopravny zpožděného vlaku."
- id: q319-02
  kind: single
  articles: [319]
  situation: true
  text: "Kvůli velkému zpoždění se vlak 17504 na trati vůbec nesetká s vlakem 17501, který má ve sloupci Stihne vlak číslo. Koho jako dispečer zpravíte o přeloženém křižování?"
  options:
  - {text: "Jen strojvedoucího vlaku 17501, aby zbytečně nečekal.", why: "Křižování má v TJŘ i zpožděný vlak."}
  - {text: "Strojvedoucího zpožděného vlaku i vlaku jedoucího včas.", correct: true}
  - {text: "Nikoho, vlaky se nepotkají, a nehrozí tedy srážka.", why: "Bez zpravení pro oba platí původní křižování."}
  explanation: "Čl. 319 žádá zpravit strojvedoucí obou vlaků."
- id: q319-03
  kind: single
  articles: [319]
  situation: true
  text: "Jste dispečer. Vlak 87501 pojede s takovým náskokem, že dojede do cíle dřív, než vyjede protivlak z jeho sloupce Stihne vlak číslo. Jak to vyřešíte?"
  options:
  - {text: "Jako při zpoždění: oba zpravíte o přeloženém křižování.", correct: true}
  - {text: "Souhlasem k jízdě s náskokem, ten křižování zruší sám.", why: "Souhlas k náskoku zpravení o přeloženém křižování nenahrazuje."}
  - {text: "Zpravíte vlak s náskokem, protivlak jede podle svého TJŘ.", why: "Protivlak by podle svého TJŘ čekal na vlak, který už jízdu skončil; zpravují se oba."}
  explanation: "Postup čl. 319 se obdobně použije i při jízdě s náskokem."
- id: q320-01
  kind: single
  articles: [320]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Dispečera se nelze dovolat, se strojvedoucími spojení máte. Sousední dopravnou D3 je Javorec, dál leží Vranětice. Které přeložení křižování smíte provést?"
  options:
  - {text: "Z Kamenného Brodu do Javorce.", why: "Ze stanice na trať výpravčí křižování překládat nesmí."}
  - {text: "Z Vranětic do Kamenného Brodu.", why: "Vranětice nejsou sousední dopravnou."}
  - {text: "Z Javorce do Kamenného Brodu.", correct: true}
  explanation: "Čl. 320 dovoluje jediný směr: ze sousední dopravny D3 do vlastní stanice."
- id: q320-02
  kind: single
  articles: [320]
  situation: true
  text: "Jako výpravčí přilehlé stanice překládáte za nemožného dorozumění s dispečerem křižování do své stanice. Co přitom musíte strojvedoucímu oznámit?"
  options:
  - {text: "Že přebíráte řízení celé trati D3.", why: "Řízení trati na výpravčího nepřechází."}
  - {text: "Že do stanice pojede podle rozhledových poměrů.", why: "Takovou jízdu předpis s přeložením nespojuje."}
  - {text: "Že se s dirigujícím dispečerem nelze dorozumět.", correct: true}
  explanation: "Podle čl. 320 se strojvedoucí musí dozvědět, že dorozumění s dispečerem není možné."
- id: q320-03
  kind: multiple
  articles: [320]
  text: "Co všechno musí platit, aby směl křižování přeložit sám výpravčí přilehlé stanice? Vyberte všechny podmínky."
  options:
  - {text: "Překládá se ze sousední dopravny D3 do jeho stanice.", correct: true}
  - {text: "Lze se dorozumět se strojvedoucím.", correct: true}
  - {text: "Zpoždění jednoho z vlaků přesáhlo 10 minut.", why: "Výše zpoždění podmínkou není."}
  - {text: "S přeložením souhlasil přednosta dirigující stanice.", why: "Souhlas přednosty předpis nežádá."}
  - {text: "Nelze se dorozumět s dirigujícím dispečerem.", correct: true}
  explanation: "Čl. 320 spojuje tři podmínky: chybí spojení s dispečerem, je spojení se strojvedoucím a křižování jde do vlastní stanice."
- id: q320-04
  kind: single
  articles: [320]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a nedovoláte se dispečerovi ani strojvedoucímu vlaku 17501, který čeká v Javorci na křižování. Smíte křižování přeložit k sobě?"
  options:
  - {text: "Ne, chybí dorozumění se strojvedoucím.", correct: true}
  - {text: "Ano, když protivlak zadržíte ve stanici.", why: "Zadržení protivlaku dorozumění se strojvedoucím nenahradí."}
  - {text: "Ne, výpravčí to nesmí za žádných okolností.", why: "Kdyby se se strojvedoucím dorozuměl, přeložit by směl."}
  explanation: "Čl. 320 dovoluje přeložení jen výpravčímu, který se se strojvedoucím dorozumí."
- id: q329-01
  kind: single
  articles: [329]
  situation: true
  text: "Jako dispečer chcete, aby osobní vlak 17503 mimořádně předjel nákladní vlak 87501. Jak to strojvedoucím nařídíte?"
  options:
  - {text: "Předjížděnému písemně, předjíždějícímu ústně.", why: "Písemný rozkaz musí dostat i předjíždějící vlak."}
  - {text: "Pořadím, v jakém jim udělíte svolení k odjezdu.", why: "Svolení k odjezdu rozkaz o změně sledu nenahrazuje."}
  - {text: "Oběma písemným rozkazem.", correct: true}
  explanation: "O změně sledu se podle čl. 329 zpravují oba strojvedoucí písemným rozkazem."
- id: q329-02
  kind: single
  articles: [329]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. V sousedním Javorci má vlak 17503 předjet vlak 87501. S dispečerem se dorozumět nelze, s oběma strojvedoucími ano. Smíte předjíždění přeložit?"
  options:
  - {text: "Ano, ale jen z Javorce do své vlastní stanice.", correct: true}
  - {text: "Ano, do kterékoli dopravny D3 s volnou kolejí.", why: "Výpravčí smí změnu nařídit jen do vlastní stanice."}
  - {text: "Ne, bez dispečera lze překládat jen křižování.", why: "Obdobná výjimka platí i pro změnu sledu."}
  explanation: "Čl. 329 dovoluje výpravčímu změnu sledu ze sousední dopravny D3 do jeho stanice."
- id: q329-03
  kind: single
  articles: [329]
  text: "Kdo na trati D3 nařizuje změnu sledu vlaků, když všechna spojení fungují?"
  options:
  - {text: "Výpravčí stanice, do níž oba vlaky směřují.", why: "Výpravčí to smí jen za nemožného dorozumění s dispečerem."}
  - {text: "Dirigující dispečer, i když jde o přilehlou stanici.", correct: true}
  - {text: "Dispečer dopravce, patří-li mu oba vlaky.", why: "Dopravce sled vlaků nenařizuje."}
  explanation: "Změna sledu je podle čl. 329 věcí dirigujícího dispečera."
- id: q329-04
  kind: single
  articles: [329]
  situation: true
  text: "Jste výpravčí přilehlé stanice a spojení s dispečerem nefunguje. Chtěli byste přeložit předjíždění ze sousední dopravny D3 k sobě, ale dovoláte se jen jednomu ze dvou strojvedoucích. Co platí?"
  options:
  - {text: "Změnu nařídit nesmíte, potřebujete spojení s oběma.", correct: true}
  - {text: "Změnu nařídit nesmíte, bez dispečera by to nešlo ani s oběma.", why: "Při spojení s oběma strojvedoucími byste ji do své stanice nařídit směli."}
  - {text: "Změnu nařídit smíte, druhého zpravíte po příjezdu.", why: "Dodatečné zpravení podmínku dorozumění nesplní."}
  explanation: "Čl. 329 podmiňuje výjimku dorozuměním výpravčího se strojvedoucími dotčených vlaků."
- id: q329-05
  kind: single
  articles: [329]
  situation: true
  text: "Jste dispečer a měníte sled dvou vlaků. Jeden stojí v Javorci, druhý v přilehlé stanici Kamenný Brod. Musíte rozkaz diktovat oběma strojvedoucím sami?"
  options:
  - {text: "Ne, zpravení vlaku ve stanici mohu nařídit výpravčímu.", correct: true}
  - {text: "Ne, vlaku ve stanici stačí ústní vzkaz po výpravčím.", why: "I přes výpravčího se zpravuje písemným rozkazem."}
  - {text: "Ano, výpravčí smí zpravovat jen o přeloženém křižování.", why: "Výpravčímu lze nařídit i zpravení o změně sledu."}
  explanation: "O změně sledu zpravuje oba strojvedoucí dispečer, není-li to nařízeno výpravčímu přilehlé stanice (čl. 329)."
- id: q330-01
  kind: single
  articles: [330]
  situation: true
  text: "Vedete vlak 17503 a sepsali jste tento rozkaz. Co vás v Javorci čeká?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17503 (výňatek)"
    lines: ["4. Vlak číslo 17503 předjíždí vlak číslo 87501 v Javorci, kde vám určuji kolej číslo jedna. Jednejte jako vlak druhý!", "Vlaku číslo 87501 určuji v Javorci kolej číslo dvě."]
  options:
  - {text: "Po koleji 2 předjedete vlak stojící na koleji 1.", why: "Vám je určena kolej číslo jedna; „druhý“ je pořadí vjezdu."}
  - {text: "Po koleji 1 předjedete vlak stojící na koleji 2.", correct: true}
  - {text: "Na koleji 1 vyčkáte, až vás předjede vlak 87501.", why: "Předjíždí vlak jmenovaný na začátku věty, tedy váš."}
  explanation: "Znění podle čl. 330 jmenuje nejprve předjíždějící vlak a vaši kolej uvádí za slovy „vám určuji“."
- id: q330-02
  kind: single
  articles: [330]
  text: "Kdy se do rozkazu o změně místa předjíždění píše věta „Jednejte jako vlak druhý!“?"
  options:
  - {text: "Pokaždé, když rozkaz dostává předjíždějící vlak.", why: "Při povolených současných vjezdech se věta vynechává."}
  - {text: "Když předjíždějící vlak pojede na druhou kolej.", why: "Pořadí vjezdu s číslem koleje nesouvisí."}
  - {text: "Jen pro dopravnu D3, kde jsou současné vjezdy zakázány.", correct: true}
  explanation: "Čl. 330 váže větu o pořadí na zákaz současných vjezdů."
- id: q330-03
  kind: multiple
  articles: [330]
  situation: true
  text: "Jako dispečer nařizujete předjíždění do přilehlé stanice Kamenný Brod. Které údaje v rozkazu uvedete? Vyberte všechny."
  options:
  - {text: "Vjezdové koleje obou vlaků.", why: "Ve stanici se vjezdová kolej rozkazem neurčuje."}
  - {text: "Název stanice, kde se předjíždí.", correct: true}
  - {text: "Číslo předjížděného vlaku.", correct: true}
  - {text: "Pořadí vjezdu obou vlaků.", why: "Ve stanici se pořadí neurčuje."}
  - {text: "Číslo předjíždějícího vlaku.", correct: true}
  explanation: "Při předjíždění v dirigující nebo přilehlé stanici odpadají podle čl. 330 koleje i pořadí."
- id: q330-04
  kind: single
  articles: [330]
  situation: true
  text: "Přeložili jste jako dispečer předjíždění do Vranětic a strojvedoucí předjíždějícího vlaku už rozkaz má. Co dostane strojvedoucí předjížděného vlaku?"
  options:
  - {text: "Ústní pokyn, aby ve Vraněticích vyčkal.", why: "I on musí být zpraven písemným rozkazem."}
  - {text: "Rozkaz jen se svou vlastní kolejí.", why: "Znění obsahuje i předjíždění a kolej druhého vlaku."}
  - {text: "Obdobný rozkaz s kolejemi obou vlaků.", correct: true}
  explanation: "Strojvedoucí předjížděného vlaku se podle čl. 330 zpravuje obdobně jako předjíždějící."
- id: q330-05
  kind: single
  articles: [330]
  situation: true
  text: "Jste dispečer Sýkora. Vlak 17505 nově předjede vlak 87503 v Olšinkách, kde jsou současné vjezdy povoleny. Jak začne rozkaz pro vlak 17505?"
  options:
  - {text: "„V Olšinkách dostihnete vlak 87503 a odjedete před ním, určuji vám…“", why: "Pro předjíždění platí jiné znění než pro dostižení."}
  - {text: "„Vlak číslo 17505 předjíždí vlak číslo 87503 v Olšinkách, kde vám určuji…“", correct: true}
  - {text: "„S vlakem číslo 87503 měníte sled v Olšinkách, kde vám určuji…“", why: "Takové znění předpis nezná."}
  explanation: "Čl. 330 předepisuje větu, která jmenuje předjíždějící vlak, předjížděný vlak a dopravnu."
- id: q330-06
  kind: call
  articles: [330]
  situation: true
  text: "Jste dispečer Sýkora. Vlak 17505 nově předjede vlak 87503 ve Vraněticích, kde jsou současné vjezdy povoleny. Vlak 17505 pojede na kolej 1, vlak 87503 na kolej 2. Napište znění rozkazu pro vlak 17505 včetně svého příjmení."
  answer: "Vlak číslo 17505 předjíždí vlak číslo 87503 ve Vraněticích, kde vám určuji kolej číslo jedna. Vlaku číslo 87503 určuji ve Vraněticích kolej číslo dvě. Sýkora"
  explanation: "Při povolených současných vjezdech věta o pořadí odpadá (čl. 330). Koleje se píší slovy (čl. 182)."
- id: q331-01
  kind: single
  articles: [331]
  situation: true
  text: "Jste dispečer. Vlak 87501 měl být předjet vlakem 17503 ve Vraněticích, ale zpozdil se a už ze svých výchozích Olšinek pojede za ním. Vlak 17503 vyjíždí z Lipnova. Kam předjíždění přeložíte?"
  options:
  - {text: "Do Olšinek.", correct: true}
  - {text: "Do Lipnova.", why: "Lipnov je výchozí dopravnou vlaku, který jede včas."}
  - {text: "Do Kamenného Brodu.", why: "Nepřekládá se do cíle, ale tam, kde zpožděný vlak začíná."}
  explanation: "Podle čl. 331 se předjíždění překládá do výchozí dopravny zpožděného vlaku."
- id: q331-02
  kind: single
  articles: [331]
  situation: true
  text: "Zpožděný nákladní vlak pojede už z výchozí dopravny za osobním vlakem, který ho měl cestou předjet. Koho o tom jako dispečer zpravíte?"
  options:
  - {text: "Strojvedoucího nákladního vlaku, druhého se to netýká.", why: "I předjíždějící vlak má setkání v TJŘ a musí o změně vědět."}
  - {text: "Oba strojvedoucí, a to jako o přeloženém předjíždění.", correct: true}
  - {text: "Oba strojvedoucí, a to jako o mimořádném dostižení.", why: "Vlaky se nedostihnou; předjíždění se překládá."}
  explanation: "Čl. 331 ukládá zpravit oba strojvedoucí o předjíždění přeloženém do výchozí dopravny zpožděného vlaku."
- id: q331-03
  kind: multiple
  articles: [331]
  text: "Jste dispečer a dva vlaky se mají podle TJŘ předjíždět ve Vraněticích. Ve kterých případech zpravíte oba strojvedoucí o přeloženém předjíždění? Vyberte všechny."
  options:
  - {text: "Předjížděný vlak je zpožděn a vyjede až za předjíždějícím.", correct: true}
  - {text: "Předjížděný vlak jede s náskokem a do cíle dorazí dřív.", correct: true}
  - {text: "Předjíždějící vlak má takové zpoždění, že se s předjížděným nesetká.", correct: true}
  - {text: "Oba vlaky mají stejné zpoždění a ve Vraněticích se předjedou později.", why: "Místo předjíždění se nemění, není tedy co překládat."}
  explanation: "Postup čl. 331 platí pro zpoždění předjížděného vlaku a obdobně pro zpoždění předjíždějícího i pro náskok."
- id: q336-01
  kind: single
  articles: [336]
  text: "Co předpis rozumí změnou v dostižení?"
  options:
  - {text: "Obrácení pořadí dvou vlaků téhož směru.", why: "To je změna sledu vlaků."}
  - {text: "Přesun setkání protivlaků do jiné dopravny.", why: "To je přeložení křižování."}
  - {text: "Mimořádné dostižení nebo zrušení dostižení.", correct: true}
  explanation: "Podle čl. 336 dostižení buď mimořádně přibude, nebo se zruší."
- id: q336-02
  kind: single
  articles: [336]
  situation: true
  text: "Jste dispečer. Vlak 17503 je zpožděn, takže pravidelné dostižení vlaku 87501 ve Vraněticích rušíte. Je k tomu třeba písemný rozkaz?"
  options:
  - {text: "Ano, dostanou ho strojvedoucí obou dotčených vlaků.", correct: true}
  - {text: "Ne, písemně se nařizuje jen mimořádné dostižení.", why: "Také zrušení je změnou v dostižení."}
  - {text: "Ano, ale jen pro vlak, který měl být dostižen.", why: "Zpravují se oba strojvedoucí."}
  explanation: "O každé změně v dostižení se podle čl. 336 zpravují oba strojvedoucí písemně."
- id: q336-03
  kind: single
  articles: [336]
  situation: true
  text: "Stojíte s vlakem 87501 déle v Javorci a je zřejmé, že vás tam mimořádně dostihne vlak 17503. Kdo takové dostižení nařizuje?"
  options:
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Výpravčí sousední přilehlé stanice.", why: "Změnu v dostižení předpis výpravčímu nesvěřuje."}
  - {text: "Vy jako strojvedoucí vlaku prvního.", why: "Strojvedoucí setkání vlaků nenařizuje."}
  explanation: "Změnu v dostižení nařizuje podle čl. 336 dirigující dispečer."
- id: q337-01
  kind: single
  articles: [337]
  situation: true
  text: "Jste dispečer. Vlak 17503 žádá o jízdu do Vranětic, kde mimořádně dostihne vlak 87501. Jeho strojvedoucí rozkaz má, strojvedoucího vlaku 87501 jste se zatím nedovolali. Dáte souhlas?"
  exhibit:
    kind: track
    caption: "Situace při žádosti vlaku 17503"
    trains: [{number: 17503, at: "Olšinky", track: 1}, {number: 87501, at: "Vranětice", track: 2}]
  options:
  - {text: "Ano, stojící vlak zpravíte během jízdy vlaku 17503.", why: "Oba musí být zpraveni už před souhlasem."}
  - {text: "Ne, nejdřív musí být zpraven i on.", correct: true}
  - {text: "Ne, dokud vlak 87501 z Vranětic neodjede.", why: "Stačí oba zpravit; při dostižení dostižený vlak v dopravně zůstává."}
  explanation: "Čl. 337 žádá zpravení obou strojvedoucích před souhlasem k jízdě dostihujícího vlaku."
- id: q337-02
  kind: single
  articles: [337]
  text: "Dokdy nejpozději musí oba strojvedoucí vědět o mimořádném dostižení?"
  options:
  - {text: "Než dostihující vlak dostane souhlas k jízdě do dopravny dostižení.", correct: true}
  - {text: "Než dostihující vlak dojede k lichoběžníkové tabulce dopravny dostižení.", why: "To už by jel se souhlasem, který měl přijít až po zpravení."}
  - {text: "Než dostižený vlak dostane souhlas k odjezdu z dopravny dostižení.", why: "Tato lhůta patří ke zrušení dostižení."}
  explanation: "Rozhodným okamžikem je podle čl. 337 souhlas k jízdě dostihujícího vlaku."
- id: q337-03
  kind: single
  articles: [337]
  situation: true
  text: "Vlak 87502 už stojí ve Vraněticích, když jako dispečer zjistíte, že ho tam mimořádně dostihne vlak 17504. Ten čeká v Javorci a souhlas k další jízdě nemá. Lze ještě oba strojvedoucí zpravit včas?"
  options:
  - {text: "Ne, vlak 87502 měl rozkaz dostat před vjezdem do Vranětic.", why: "Lhůta se neváže k jízdě vlaku, který bude dostižen."}
  - {text: "Ano, stačí to stihnout před souhlasem k jízdě vlaku 17504 do Vranětic.", correct: true}
  - {text: "Ne, oba měli rozkaz dostat už ve výchozí dopravně.", why: "U mimořádného dostižení stačí zpravení před souhlasem dostihujícímu vlaku."}
  explanation: "Podle čl. 337 je zpravení včasné, dokud dostihující vlak nemá souhlas k jízdě do dopravny dostižení."
- id: q338-01
  kind: single
  articles: [338]
  situation: true
  text: "Jako dispečer rušíte dostižení ve Vraněticích. Dokdy nejpozději zpravíte strojvedoucího vlaku 87501, který tam měl být dostižen?"
  options:
  - {text: "Před souhlasem k jeho jízdě do Vranětic.", why: "Tato lhůta platí pro vlak, který měl dostihnout."}
  - {text: "Při hlášení jeho příjezdu do další dopravny.", why: "To je pozdě, zpraven musí být před souhlasem k odjezdu."}
  - {text: "Před souhlasem k jeho odjezdu z Vranětic.", correct: true}
  explanation: "Vlak, který měl být dostižen, se podle čl. 338 zpraví před souhlasem k odjezdu z dopravny dostižení."
- id: q338-02
  kind: single
  articles: [338]
  situation: true
  text: "Zpožděný vlak 17503 už ve Vraněticích nedostihne vlak 87501. Stojí v Olšinkách a žádá vás jako dispečera o jízdu do Vranětic. Kdy ho o zrušeném dostižení zpravíte?"
  options:
  - {text: "Ve Vraněticích, před souhlasem k odjezdu.", why: "Tak pozdě lze zpravit jen vlak, který měl být dostižen."}
  - {text: "Za jízdy, než mine lichoběžníkovou tabulku.", why: "Zpravení musí předcházet souhlasu k jízdě."}
  - {text: "Teď, ještě před souhlasem k této jízdě.", correct: true}
  explanation: "Vlak, který měl dostihnout, se podle čl. 338 zpraví před souhlasem k jízdě do dopravny dostižení."
- id: q337-04
  kind: match
  articles: [337, 338]
  text: "Přiřaďte, před kterým souhlasem musí dispečer zpravit strojvedoucího. Dopravnou se míní ta, které se dostižení týká."
  pairs:
  - {left: "Dostižení se ruší, zpravuje se předchozí vlak", right: "Před souhlasem k odjezdu tohoto vlaku z dopravny"}
  - {left: "Dostižení se ruší, zpravuje se následný vlak", right: "Před souhlasem k jízdě tohoto vlaku do dopravny"}
  - {left: "Dostižení je mimořádné, zpravuje se předchozí vlak", right: "Před souhlasem k jízdě vlaku za ním do dopravny"}
  explanation: "U mimořádného dostižení rozhoduje souhlas dostihujícímu vlaku (čl. 337), u zrušeného má každý vlak vlastní lhůtu (čl. 338)."
- id: q339-01
  kind: single
  articles: [339]
  situation: true
  text: "Jste dispečer. Vlak 17503 mimořádně dostihne ve Vraněticích vlak 87501. Kterou větu nadiktujete strojvedoucímu vlaku 87501?"
  options:
  - {text: "„Ve Vraněticích budete dostižen vlakem 17503“.", correct: true}
  - {text: "„Ve Vraněticích dostihnete vlak 17503“.", why: "To by znamenalo, že vlak 87501 jede vzadu."}
  - {text: "„Ve Vraněticích vyčkejte příjezdu vlaku 17503“.", why: "Takové znění předpis pro dostižení nemá."}
  explanation: "Vlak, který bude dostižen, se podle čl. 339 zpravuje slovy „budete dostižen“."
- id: q339-02
  kind: single
  articles: [339]
  situation: true
  text: "Kvůli mimořádnému dostižení musí dostihující vlak vjet na jinou kolej, než má v TJŘ. Koho a kdy o změně koleje jako dispečer zpravíte?"
  options:
  - {text: "Strojvedoucího dostihujícího vlaku, současně se změnou v dostižení.", why: "O změně koleje musí vědět oba."}
  - {text: "Oba strojvedoucí, současně se změnou v dostižení.", correct: true}
  - {text: "Oba strojvedoucí, až dostihující vlak zastaví před dopravnou.", why: "Změna koleje se oznamuje zároveň s dostižením."}
  explanation: "Čl. 339 spojuje zpravení o změně kolejí se zpravením o dostižení a ukládá je pro oba vlaky."
- id: q339-03
  kind: match
  articles: [339]
  text: "Přiřaďte k větě z rozkazu, co pro strojvedoucího znamená."
  pairs:
  - {left: "„V Olšinkách budete dostižen vlakem 17505“", right: "Jedete vpředu a setkání přibylo"}
  - {left: "„V Olšinkách nebudete dostižen vlakem 17505“", right: "Jedete vpředu a setkání se ruší"}
  - {left: "„V Olšinkách dostihnete vlak 87503“", right: "Jedete vzadu a setkání přibylo"}
  - {left: "„V Olšinkách nedostihnete vlak 87503“", right: "Jedete vzadu a setkání se ruší"}
  explanation: "Znění v čl. 339 rozlišují vlak dostižený a dostihující; zápor znamená zrušené dostižení."
- id: q339-04
  kind: single
  articles: [339]
  situation: true
  text: "Vedete vlak 17504 a máte tento rozkaz. S čím budete ve Vraněticích počítat?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17504 (výňatek)"
    lines: ["2. V dopravně D3 Vranětice vám určuji kolej číslo jedna. Vlaku číslo 87502 určuji ve Vraněticích kolej číslo dvě.", "11. Jiné příkazy: Ve Vraněticích dostihnete vlak 87502."]
  options:
  - {text: "Na kolej 2 tam přijede vlak, který jede za vámi.", why: "To by rozkaz zněl „budete dostižen“."}
  - {text: "Na koleji 2 tam bude vlak, který máte předjet.", why: "Dostižení samo předjíždění nenařizuje."}
  - {text: "Na koleji 2 tam bude vlak, který jede před vámi.", correct: true}
  explanation: "Slovem „dostihnete“ se podle čl. 339 zpravuje dostihující vlak, zároveň se změnou kolejí."
- id: q339-05
  kind: call
  articles: [339]
  situation: true
  text: "Jste dispečer. Vlak 87502 se zdrží v Olšinkách a mimořádně tam za ním přijede vlak 17504; sled se nemění. Napište větu rozkazu o tomto setkání pro vlak 87502."
  answer: "V Olšinkách budete dostižen vlakem 17504"
  explanation: "Vlak, který bude dostižen, se o mimořádném dostižení zpravuje slovy „budete dostižen“ (čl. 339)."
- id: q339-06
  kind: call
  articles: [339]
  situation: true
  text: "Než jako dispečer pustíte vlak 17506 do Vranětic, musíte ho zpravit, že tam proti jízdnímu řádu ještě bude vlak 87504 téhož směru. Předjíždět ho nebude. Kterou větu mu nadiktujete?"
  answer: "Ve Vraněticích dostihnete vlak 87504"
  explanation: "Dostihující vlak se o mimořádném dostižení zpravuje slovem „dostihnete“ (čl. 339)."
- id: q339-07
  kind: call
  articles: [339]
  situation: true
  text: "Jste dispečer. Vlak 17505 měl v Javorci dostihnout vlak 87503, ale je zpožděn a dostižení rušíte. Napište větu rozkazu pro vlak 87503."
  answer: "V Javorci nebudete dostižen vlakem 17505"
  explanation: "Vlak, který měl být dostižen, se o zrušeném dostižení zpravuje slovy „nebudete dostižen“ (čl. 339)."
- id: q339-08
  kind: call
  articles: [339]
  situation: true
  text: "Opožděný vlak 17507 žádá o jízdu do Olšinek, kde měl podle TJŘ dostihnout vlak 87505. Ten už odtud odjel. Kterou větou jako dispečer zpravíte vlak 17507 o zrušeném dostižení?"
  answer: "V Olšinkách nedostihnete vlak 87505"
  explanation: "Vlak, který měl dostihnout, se o zrušeném dostižení zpravuje slovem „nedostihnete“ (čl. 339)."
- id: q305-09
  kind: single
  articles: [305]
  situation: true
  text: "Jste dispečer a zároveň výpravčí v Lipnově. Vlak 17503 má podle grafikonu odjet až po příjezdu vlaku 17502. Ten je zpožděn a dosud stojí ve Vraněticích; křižování jste zatím nepřeložili. Smí vlak 17503 odjet?"
  exhibit:
    kind: track
    caption: "Situace v čase odjezdu vlaku 17503"
    trains: [{number: 17503, at: "Lipnov"}, {number: 17502, at: "Vranětice", track: 2}]
  options:
  - {text: "Ano, do Olšinek, protože tento oddíl je volný.", why: "Volný oddíl nestačí, dokud není křižování přeloženo."}
  - {text: "Ne, a nepomůže ani přeložení křižování.", why: "Po řádném přeložení by důvod čekat v Lipnově odpadl."}
  - {text: "Ne, dokud křižování platí v Lipnově, musí na vlak 17502 čekat.", correct: true}
  explanation: "Zákaz odjezdu podle čl. 305 platí i v dirigující stanici a odpovídá za něj dispečer."
- id: q307-04
  kind: single
  articles: [307]
  situation: true
  text: "Čekáte s vlakem 87502 ve Vraněticích na předjetí. Dispečer vám nadiktoval rozkaz, že se předjíždění ruší, a dal vám svolení k odjezdu. Musíte ještě čekat?"
  options:
  - {text: "Ano, dokud vám zrušení nepotvrdí druhý strojvedoucí.", why: "Potvrzení druhého strojvedoucího se nevyžaduje."}
  - {text: "Ne, rozkaz o zrušení má stejný účinek jako uskutečněné předjetí.", correct: true}
  - {text: "Ano, předjíždění lze jen přeložit, ne zrušit.", why: "Předpis počítá se změnou i se zrušením."}
  explanation: "Po písemném zpravení o zrušení předjíždění smí vlak podle čl. 307 odjet."
- id: q308-10
  kind: single
  articles: [308]
  situation: true
  text: "Sestavujete TJŘ. Vlak 87501 jede jen v pracovní dny a vlak 17512 jen v sobotu; podle časů by se potkaly v Olšinkách. Jak vlak 17512 uvedete ve sloupci Stihne vlak číslo vlaku 87501?"
  options:
  - {text: "Neuvedete ho, protože nikdy nejedou v týž den.", correct: true}
  - {text: "Uvedete ho s poznámkou, že jede v sobotu.", why: "Vlak, jehož omezení se s vaším vylučuje, se neuvádí vůbec."}
  - {text: "Uvedete ho bez poznámky, pro případ mimořádného zavedení.", why: "Bez poznámky by to znamenalo setkání v každý den jízdy."}
  explanation: "Vlaky s navzájem se vylučujícím omezením jízdy se podle čl. 308 do sloupce nepíší."
- id: q316-10
  kind: single
  articles: [316]
  situation: true
  text: "Dopsali jste poslední větu rozkazu o přeloženém křižování, který vám dispečer diktoval, a všemu jste rozuměli. Co uděláte jako první?"
  options:
  - {text: "Přečtete mu celý rozkaz tak, jak jste ho zapsali.", correct: true}
  - {text: "Zopakujete mu jen nové místo křižování.", why: "Čte se celý sepsaný rozkaz."}
  - {text: "Potvrdíte příjem slovy „Správně, konec“.", why: "Těmito slovy končí hovor dispečer, a to až po přečtení."}
  explanation: "Podle čl. 316 strojvedoucí sepsaný rozkaz dispečerovi přečte, teprve pak se vyměňují čísla."
- id: q316-11
  kind: call
  articles: [316]
  situation: true
  text: "Jste dispečer Sýkora a překládáte křižování do Javorce, kde jsou současné vjezdy zakázány. Vlak 17503 tam bude vlakem prvním na koleji 1, vlak 17504 pojede na kolej 2. Napište znění rozkazu pro vlak 17503 včetně svého příjmení."
  answer: "S vlakem číslo 17504 křižujete v Javorci, kde vám určuji kolej číslo jedna. Jednejte jako vlak první! Vlaku číslo 17504 určuji v Javorci kolej číslo dvě. Sýkora"
  explanation: "Rozkaz uvádí protivlak, dopravnu, vlastní kolej, pořadí a kolej protivlaku (čl. 316). Koleje a pořadí se píší slovy (čl. 182)."
- id: q316-12
  kind: call
  articles: [316]
  situation: true
  text: "Jste dispečer Sýkora. Po dohodě s výpravčím překládáte křižování vlaků 17505 a 17506 do přilehlé stanice Kamenný Brod. Napište znění rozkazu pro vlak 17505 včetně svého příjmení."
  answer: "S vlakem číslo 17506 křižujete v Kamenném Brodě. Sýkora"
  explanation: "Při přeložení do stanice se kolej ani pořadí neurčují (čl. 316)."
- id: q316-13
  kind: call
  articles: [316]
  situation: true
  text: "Jste dispečer. Strojvedoucí vám rozkaz o přeloženém křižování přečetl bez chyby a oznámili jste si čísla rozkazů. Napište slova, kterými hovor ukončíte."
  answer: "Správně, konec"
  explanation: "Hovor o přeloženém křižování končí těmito slovy dirigující dispečer (čl. 316)."
- id: q319-04
  kind: single
  articles: [319]
  situation: true
  text: "Vedete včas vlak 17502 do Lipnova a ve Vraněticích máte podle TJŘ křižovat s vlakem 17503. Dostali jste tento rozkaz. Co z něj plyne?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502 (výňatek)"
    lines: ["3. S vlakem číslo 17503 křižujete v Lipnově.", "Sýkora"]
  options:
  - {text: "Na vlak 17503 čekáte dál, v konečné dopravně křižovat nelze.", why: "Právě do konečné dopravny včas jedoucího vlaku se takové křižování překládá."}
  - {text: "Na vlak 17503 cestou nečekáte, z Lipnova vyjede až po vašem příjezdu.", correct: true}
  - {text: "Vlak 17503 je odřeknut a dnes vůbec nepojede.", why: "Rozkaz křižování překládá, vlak neodříká."}
  explanation: "Nesetkají-li se vlaky kvůli zpoždění, překládá se křižování podle čl. 319 do výchozí dopravny zpožděného vlaku."
- id: q320-05
  kind: single
  articles: [320]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vlak 17502 se u vás zdrží a vlak 17501 na něj čeká v Javorci. Dispečer je na spojení, jen má hodně práce. Smíte křižování přeložit do své stanice sami?"
  options:
  - {text: "Ano, do vlastní stanice smíte překládat kdykoli.", why: "Výjimka platí jen za nemožného dorozumění s dispečerem."}
  - {text: "Ne, to smíte jen při nemožném dorozumění s ním.", correct: true}
  - {text: "Ne, ledaže s tím souhlasí oba strojvedoucí.", why: "Souhlas strojvedoucích vám pravomoc nedává."}
  explanation: "Základní podmínkou čl. 320 je nemožné dorozumění s dirigujícím dispečerem."
