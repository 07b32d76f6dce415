questions:
- id: q345-01
  kind: single
  articles: [345]
  situation: true
  text: "Vedete pravidelný vlak 87501; poznámka pod TJŘ platí pro všechny dny jeho jízdy. Na kterou kolej ve Vraněticích vjedete a ze které odjedete?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 87501 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej"]
    rows: [["Olšinky", "9.52", "9.54", "1"], ["Vranětice", "10.06", "10.50", "1 a)"]]
    notes: ["a) kolej 2"]
  options:
  - {text: "Vjedete na kolej 2 a odjedete z koleje 1.", why: "Ve sloupci stojí vjezdová kolej, v poznámce odjezdová."}
  - {text: "Vjedete na kolej 1 a odjedete z koleje 2.", correct: true}
  - {text: "Vjedete na kolej 1 a odjedete z ní; kolej 2 je záložní.", why: "Záložní koleje se v TJŘ neuvádějí."}
  explanation: "Liší-li se obě koleje pravidelně, je podle čl. 345 vjezdová ve sloupci Kolej a odjezdová v poznámce."
- id: q345-02
  kind: single
  articles: [345]
  situation: true
  text: "Váš pravidelný vlak začíná jízdu v dopravně D3 Javorec. Ve sloupci Kolej má u Javorce číslo 2. Co číslo udává?"
  options:
  - {text: "Kolej, ze které odjíždíte.", correct: true}
  - {text: "Kolej, na kterou přijel předchozí vlak vaší soupravy.", why: "Vjezd předchozího vlaku je v jeho vlastním TJŘ."}
  - {text: "Kolej, na kterou vjedete v příští dopravně.", why: "Každá dopravna má kolej na svém řádku."}
  explanation: "Ve výchozí dopravně D3 uvádí sloupec Kolej podle čl. 345 odjezdovou kolej."
- id: q345-03
  kind: single
  articles: [345]
  situation: true
  text: "Je neděle, vedete vlak 17505 a nemáte žádný rozkaz. Které vjezdové koleje pro vás platí?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17505 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej"]
    rows: [["Vranětice", "12.21", "12.24", "1 a)"], ["Studená Lhotka", "12.31", "12.32", "1"], ["Javorec", "12.42", "12.48", "1 b)"]]
    notes: ["a) v sobotu vjezd i odjezd kolej 2", "b) v sobotu a v neděli vjezd i odjezd kolej 2"]
  options:
  - {text: "Ve Vraněticích i v Javorci kolej 2.", why: "Poznámka k Vraněticím platí jen v sobotu."}
  - {text: "Ve Vraněticích kolej 1, v Javorci kolej 2.", correct: true}
  - {text: "Ve Vraněticích i v Javorci kolej 1.", why: "Poznámka k Javorci mění kolej i v neděli a rozkaz k tomu není třeba."}
  explanation: "Kolej odlišná v některé dny se podle čl. 345 uvádí poznámkou pod TJŘ."
- id: q345-04
  kind: single
  articles: [345]
  text: "U kterých dopraven D3 má pravidelný vlak v TJŘ uvedenu vjezdovou kolej?"
  options:
  - {text: "U každé, do které vjíždí.", correct: true}
  - {text: "U těch, kde se setká s jiným vlakem.", why: "Kolej se uvádí i tam, kde k setkání nedochází."}
  - {text: "U těch, kde se musí přestavovat výhybky.", why: "Kolej se uvádí i při vjezdu přes výhybky v základní poloze."}
  explanation: "Podle čl. 345 je vjezdová kolej ve sloupci Kolej u každé dopravny D3."
- id: q346-01
  kind: single
  articles: [346]
  situation: true
  text: "Povedete mimořádný vlak z Lipnova do Kamenného Brodu a jeho TJŘ koleje neobsahuje. Jak se dozvíte vjezdové koleje v dopravnách D3?"
  options:
  - {text: "Postupně, vždy ústně při svolení k jízdě do další dopravny.", why: "Koleje se oznamují rozkazem, a to už ve výchozí dopravně."}
  - {text: "Z PND3, platí pro vás koleje určené vašemu směru.", why: "Mimořádnému vlaku musí koleje určit dispečer."}
  - {text: "Z rozkazu PvD3, který dostanete už v Lipnově.", correct: true}
  explanation: "Nejsou-li koleje v TJŘ, oznámí je dispečer podle čl. 346 rozkazem PvD3 ve výchozí dopravně."
- id: q346-02
  kind: single
  articles: [346]
  situation: true
  text: "Jste dispečer. Mimořádný vlak 87503 má koleje ve svém TJŘ. Ve Vraněticích se setká s vlakem 17504, jehož TJŘ se o něm nezmiňuje. Oznámíte strojvedoucímu vlaku 17504 kolej mimořádného vlaku?"
  options:
  - {text: "Ne, kolej uvedená v TJŘ se už neoznamuje.", why: "Strojvedoucí vlaku 17504 ji ve svém TJŘ nemá."}
  - {text: "Jen když se tím mění kolej vlaku 17504.", why: "Oznamuje se bez ohledu na to, zda se jeho kolej mění."}
  - {text: "Ano, rozkazem PvD3, přestože ji mimořádný vlak v TJŘ má.", correct: true}
  explanation: "Čl. 346 žádá zpravit vlaky, které o mimořádném vlaku nevědí ze svého TJŘ, i když on sám koleje v TJŘ má."
- id: q346-03
  kind: single
  articles: [346]
  situation: true
  text: "Vedete mimořádný vlak a v jeho TJŘ máte vjezdové koleje pro všechny dopravny D3. Nic se na nich nemění. Musí vám je dispečer určit ještě rozkazem?"
  options:
  - {text: "Nemusí, platí koleje z TJŘ.", correct: true}
  - {text: "Musí, u mimořádného vlaku jsou jen orientační.", why: "Koleje v TJŘ mimořádného vlaku jsou plnohodnotným určením."}
  - {text: "Nemusí, mimořádný vlak si kolej volí sám.", why: "Kolej si strojvedoucí nevolí, je vázán svým TJŘ."}
  explanation: "Podle čl. 346 určuje dispečer koleje mimořádnému vlaku tehdy, když v TJŘ nejsou."
- id: q346-04
  kind: single
  articles: [346]
  text: "Kterým dalším strojvedoucím oznamuje dispečer koleje mimořádného vlaku v dopravnách D3?"
  options:
  - {text: "Těm, kteří jedou opačným směrem, i když se s ním nikde nesetkají.", why: "Rozhoduje setkání v dopravně, ne směr."}
  - {text: "Těm, kteří pojedou na stejnou kolej po jeho odjezdu.", why: "Pozdější použití koleje není setkání."}
  - {text: "Těm, kteří se s ním tam setkají a nevědí o něm ze svého TJŘ.", correct: true}
  explanation: "Čl. 346 se týká všech vlaků, které se s mimořádným vlakem setkají a nejsou o něm zpraveny svým TJŘ."
- id: q347-01
  kind: multiple
  articles: [347]
  situation: true
  text: "Jako dispečer měníte vlaku 87501 vjezdovou kolej ve Vraněticích. Komu o tom dáte písemný rozkaz? Vyberte všechny."
  options:
  - {text: "Strojvedoucímu vlaku 17504, který s ním křižuje až v Javorci.", why: "Ve Vraněticích se s ním nesetká."}
  - {text: "Strojvedoucímu vlaku 17503, který ho tam předjíždí.", correct: true}
  - {text: "Strojvedoucímu vlaku 17505, který přijede hodinu po jeho odjezdu.", why: "S vlakem 87501 se v dopravně nesetká."}
  - {text: "Strojvedoucímu vlaku 87501.", correct: true}
  - {text: "Strojvedoucímu vlaku 17502, který tam s ním křižuje.", correct: true}
  explanation: "Podle čl. 347 se zpravuje dotčený vlak a všechny vlaky, které se s ním v této dopravně setkají."
- id: q347-02
  kind: single
  articles: [347]
  situation: true
  text: "Máte v Javorci určenu kolej 2, ale kvůli nakládce by se vám víc hodila kolej 1. Žádný jiný vlak tam nebude. Co potřebujete, abyste na ni směli vjet?"
  options:
  - {text: "Ústní souhlas dispečera, když se s nikým nesetkáte.", why: "Písemný rozkaz je nutný i pro jediný vlak v dopravně."}
  - {text: "Písemný rozkaz dirigujícího dispečera o změně koleje.", correct: true}
  - {text: "Přesvědčit se na místě, že je kolej volná.", why: "Volnost koleje vám nedává právo ji změnit."}
  explanation: "Změnu vjezdové koleje nařizuje podle čl. 347 dispečer písemným rozkazem."
- id: q347-03
  kind: single
  articles: [347]
  situation: true
  text: "Vedete vlak 17502 a vaše kolej v Olšinkách zůstává podle TJŘ. Dispečer tam ale mění kolej vlaku, se kterým se setkáte. Jak se to máte dozvědět?"
  options:
  - {text: "Rádiem od jeho strojvedoucího.", why: "Zpravení je povinností dispečera a má písemnou formu."}
  - {text: "Nijak, vaše kolej se nemění.", why: "Zpravují se i vlaky, které se s dotčeným vlakem setkají."}
  - {text: "Písemným rozkazem.", correct: true}
  explanation: "Čl. 347 ukládá dát rozkaz i strojvedoucím, jejichž vlastní kolej se nemění."
- id: q347-04
  kind: call
  articles: [347]
  situation: true
  text: "Jste dispečer a vlaku 87503 měníte v Javorci vjezdovou kolej z 1 na 2. S nikým se tam nesetká. Napište předtištěnou větu rozkazu PvD3, kterou mu kolej určíte."
  answer: "V dopravně D3 Javorec vám určuji kolej číslo dvě."
  explanation: "Změna vjezdové koleje se nařizuje písemným rozkazem (čl. 347) a číslo koleje se píše slovem (čl. 182)."
- id: q347-05
  kind: call
  articles: [347]
  situation: true
  text: "Jste dispečer a vlak 87501 posíláte v Olšinkách na kolej 2. Napište předtištěnou větu rozkazu PvD3, kterou o jeho koleji zpravíte vlak, který se tam s ním setká."
  answer: "Vlaku číslo 87501 určuji v Olšinkách kolej číslo dvě."
  explanation: "O změně koleje se písemně zpravují i vlaky, které se s dotčeným vlakem setkají (čl. 347). Číslo koleje se píše slovem (čl. 182)."
- id: q348-01
  kind: order
  articles: [348]
  situation: true
  text: "Jako vlak první máte v Javorci určenu kolej 2, výhybky vedou v základní poloze na kolej 1. Jste na vlaku sami. Seřaďte své úkony."
  items:
  - "Zastavíte před krajní výhybkou."
  - "Přestavíte výhybku na kolej 2 a zajistíte ji."
  - "Vjedete na určenou kolej."
  - "Vrátíte výhybku do základní polohy."
  - "Uzamknete výhybku v základní poloze."
  explanation: "Čl. 348 předepisuje zastavení, přestavení se zajištěním, vjezd a návrat výhybky do uzamčené základní polohy."
- id: q348-02
  kind: single
  articles: [348]
  situation: true
  text: "Vedete lichý vlak a v Olšinkách, kde jsou současné vjezdy povoleny, máte tento rozkaz. Výhybka vede v základní poloze na kolej 1. Kde musíte při vjezdu poprvé zastavit?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 87501 (výňatek)"
    lines: ["10. V dopravně D3 Olšinky vám určuji kolej číslo dvě."]
  options:
  - {text: "Před krajní výhybkou.", correct: true}
  - {text: "Před lichoběžníkovou tabulkou.", why: "Tam zastavuje vlak druhý; pro přestavení se zastavuje před krajní výhybkou."}
  - {text: "Na koleji 1, odkud se přestavíte posunem.", why: "Na jinou než určenou kolej vjet nesmíte."}
  explanation: "Při vjezdu na jinou kolej, než kam vede základní poloha, se podle čl. 348 zastavuje před krajní výhybkou."
- id: q348-03
  kind: single
  articles: [348]
  situation: true
  text: "Stojíte před krajní výhybkou a poslali jste vlakvedoucího, aby ji přestavil na vaši kolej a zajistil. Z kabiny na výhybku dobře nevidíte. Kdy se smíte rozjet?"
  options:
  - {text: "Až jeho práci sami zkontrolujete, jeho pokyn nestačí.", why: "Pokyn určeného člena doprovodu osobní kontrolu nahrazuje."}
  - {text: "Jakmile vám vlakvedoucí dá pokyn k další jízdě.", correct: true}
  - {text: "Až přestavení výhybky ohlásíte dispečerovi.", why: "Takové hlášení vjezd nepodmiňuje."}
  explanation: "Čl. 348 dovoluje pokračovat po osobní kontrole, nebo po pokynu určeného člena doprovodu."
- id: q348-04
  kind: single
  articles: [348]
  situation: true
  text: "Ve Vraněticích jste samovratnou výhybku ručně přestavili a vjeli na určenou kolej 2. Co s výhybkou za vlakem uděláte?"
  options:
  - {text: "Necháte ji zajištěnou na kolej 2 až do svého odjezdu.", why: "Další vlak by navedla na vaši kolej; vrací se po vjezdu."}
  - {text: "Necháte ji být, do základní polohy se vrátí sama.", why: "Po ručním přestavení ji musíte vrátit a samovratný režim zapnout."}
  - {text: "Vrátíte ji do základní polohy a zapnete do samovratného režimu.", correct: true}
  explanation: "Po vjezdu se podle čl. 348 výhybky vracejí do základní polohy a uzamykají, případně zapínají do samovratného režimu."
- id: q348-05
  kind: single
  articles: [348]
  situation: true
  text: "Jako vlak první máte podle TJŘ v Javorci kolej 2, ačkoli základní poloha vede na kolej 1. Už zdálky vidíte, že krajní výhybka na kolej 2 směřuje. Musíte před ní zastavit?"
  options:
  - {text: "Ne, stačí ji přejet podle rozhledových poměrů.", why: "Pomalá jízda nenahradí zastavení a jistotu, že je výhybka zajištěna."}
  - {text: "Ano, ale jen když ji z kabiny nevidíte celou.", why: "Zastavení na výhledu nezávisí."}
  - {text: "Ano, při vjezdu na tuto kolej před ní zastavujete vždy.", correct: true}
  explanation: "Čl. 348 nařizuje zastavit vždy. Zdálky nepoznáte, zda je výhybka zajištěna."
- id: q348-06
  kind: multiple
  articles: [348]
  text: "Které vlaky musí zastavit před krajní výhybkou a postarat se o její přestavení, mají-li jinou kolej, než kam vede základní poloha? Vyberte všechny."
  options:
  - {text: "Dříve přijíždějící vlak v dopravně s povolenými současnými vjezdy.", correct: true}
  - {text: "Vlak druhý, kterému dal doprovod vlaku prvního pokyn k vjezdu.", why: "Tomu už výhybky postavil a zajistil doprovod vlaku prvního."}
  - {text: "Vlak první v dopravně se zakázanými současnými vjezdy.", correct: true}
  - {text: "Později přijíždějící vlak v dopravně s povolenými současnými vjezdy.", correct: true}
  explanation: "Čl. 348 platí pro vlak první a pro všechny vlaky v dopravně bez zákazu současných vjezdů."
- id: q349-01
  kind: single
  articles: [349]
  situation: true
  text: "Vjíždíte do Javorce, kde máte určenu kolej 1. Všimnete si, že výhybka před vámi vede na kolej 2, která je prázdná. Co uděláte?"
  options:
  - {text: "Vjedete na kolej 2 podle rozhledových poměrů.", why: "Ani pomalu nesmíte na kolej, která vám není určena."}
  - {text: "Co nejdříve zastavíte.", correct: true}
  - {text: "Zpomalíte a voláte dispečera.", why: "Během hovoru byste vjeli na nesprávnou kolej. Nejdřív se zastavuje."}
  explanation: "Nesměřují-li výhybky na určenou kolej, čl. 349 přikazuje co nejdříve zastavit."
- id: q349-02
  kind: single
  articles: [349]
  text: "Kdo odpovídá za to, že vlak vjede v dopravně D3 na určenou kolej?"
  options:
  - {text: "Dispečer, který kolej určil.", why: "Dispečer kolej určuje, za vjezd na ni ale odpovídá strojvedoucí."}
  - {text: "Strojvedoucí tohoto vlaku.", correct: true}
  - {text: "Vedoucí obsluhy vlaku.", why: "Obsluze vlaku tato odpovědnost svěřena není."}
  explanation: "Čl. 349 ukládá odpovědnost za vjezd na správnou kolej strojvedoucímu."
- id: q349-03
  kind: single
  articles: [349]
  situation: true
  text: "Podle TJŘ máte ve Vraněticích kolej 1. Kolega z vlaku, který tam stojí, vám rádiem radí, ať jedete raději na kolej 2. Kam smíte vjet?"
  options:
  - {text: "Jen na kolej 1, dokud vám dispečer neurčí jinou.", correct: true}
  - {text: "Na kolej 2, kolega vidí situaci na místě.", why: "Jiný strojvedoucí vám kolej určit nemůže."}
  - {text: "Na žádnou, dokud vám dispečer kolej nepotvrdí.", why: "Rada kolegy určenou kolej neruší, kolej z TJŘ platí dál."}
  explanation: "Podle čl. 349 platí jen kolej určená TJŘ nebo dirigujícím dispečerem."
- id: q358-01
  kind: single
  articles: [358]
  situation: true
  text: "Vjíždíte do Javorce jako jediný vlak na kolej 1, kam vedou ruční výhybky v základní poloze. O žádné závadě nevíte a rozkaz nemáte. Musíte krajní výhybku zkontrolovat na místě?"
  options:
  - {text: "Ne, pojíždíte ji v základní poloze.", correct: true}
  - {text: "Ano, ruční výhybka se kontroluje před každou jízdou.", why: "Pro základní polohu platí výjimka i u ručních výhybek."}
  - {text: "Ne, výhybky v základní poloze se nekontrolují nikdy.", why: "Po zprávě o vadném zámku nebo ztraceném klíči se kontrolují i ony."}
  explanation: "Výhybka pojížděná v základní poloze je z povinnosti podle čl. 358 vyňata."
- id: q358-02
  kind: multiple
  articles: [358]
  situation: true
  text: "Pojedete přes výhybku v základní poloze. Po kterých zprávách ji přesto musíte nejdřív zkontrolovat na místě a zajistit? Vyberte všechny."
  options:
  - {text: "V dopravně má poruchu traťový telefon.", why: "Porucha telefonu zajištění výhybky neohrožuje."}
  - {text: "Její hlavní klíč se ztratil.", correct: true}
  - {text: "Její mechanický zámek je poškozen.", correct: true}
  - {text: "Ráno ji přestavoval jiný vlak a řádně ji uzamkl.", why: "Řádně uzamčená základní poloha kontrolu nevyžaduje."}
  - {text: "Její hlavní klíč někdo zapomněl v dopravně.", correct: true}
  explanation: "Výjimka v čl. 358 padá při poruše či poškození zámku a při ztrátě či zapomenutí hlavního klíče."
- id: q358-03
  kind: single
  articles: [358]
  situation: true
  text: "Vedete PMD a máte projet výhybku v jiné než základní poloze. Co musí jízdě přes ni předcházet?"
  options:
  - {text: "Kontrola polohy na místě; zajišťuje se jen pro vlaky.", why: "Zajištění je nutné i pro PMD."}
  - {text: "Kontrola výměnového návěstidla z kabiny.", why: "Přesvědčit se je třeba na místě."}
  - {text: "Kontrola polohy přímo u výhybky a její zajištění.", correct: true}
  explanation: "Čl. 358 platí pro vlak i PMD: nejprve kontrola na místě a zajištění, potom jízda."
- id: q358-04
  kind: single
  articles: [358]
  situation: true
  text: "Byli jste vyrozuměni o poruše zámku výhybky, přes kterou pojedete. Smíte její kontrolou a zajištěním někoho pověřit?"
  options:
  - {text: "Ne, při poruše zámku to musíte udělat osobně.", why: "Předpis pověření dovoluje i v tomto případě."}
  - {text: "Ano, obojí můžete nařídit členovi doprovodu vlaku.", correct: true}
  - {text: "Zajištěním ano, ale polohu musíte na místě ověřit sami.", why: "Nařídit lze oba úkony."}
  explanation: "Podle čl. 358 může strojvedoucí kontrolu i zajištění uložit členovi doprovodu."
- id: q359-01
  kind: single
  articles: [359]
  situation: true
  text: "Jste vlakvedoucí a na příkaz strojvedoucího jste v Javorci přestavili výhybku. Kdo odpovídá za její správné přestavení a zajištění?"
  options:
  - {text: "Vy, protože jste ji přestavovali.", correct: true}
  - {text: "Strojvedoucí, protože úkon nařídil.", why: "Za přestavení a zajištění odpovídá ten, kdo je provedl."}
  - {text: "Vy za polohu, strojvedoucí za zajištění.", why: "Odpovědnost se takto nedělí."}
  explanation: "Čl. 359 váže odpovědnost na zaměstnance, který výhybku přestavoval."
- id: q359-02
  kind: single
  articles: [359]
  situation: true
  text: "Na trati, kde ze širé trati odbočuje vlečka, přestavil posunovač Dvořák při obsluze výkolejku. Klíče mu půjčil strojvedoucí Novák a jízdu dovolil dispečer Sýkora. Kdo odpovídá za správné přestavení a zajištění výkolejky pro tuto jízdu?"
  options:
  - {text: "Posunovač Dvořák.", correct: true}
  - {text: "Strojvedoucí Novák.", why: "Půjčením klíčů se odpovědnost za provedený úkon nepřebírá."}
  - {text: "Dispečer Sýkora.", why: "Dispečer s výkolejkou nemanipuloval."}
  explanation: "Čl. 359 platí také pro výkolejky a pro místa s kolejovým rozvětvením."
- id: q359-03
  kind: single
  articles: [359]
  text: "Za co odpovídá zaměstnanec, který v dopravně D3 přestavil výhybku?"
  options:
  - {text: "Za její polohu, zajištění je věcí držitele klíčů.", why: "Odpovídá i za zajištění."}
  - {text: "Za její správnou polohu i za to, že je v ní zajištěna.", correct: true}
  - {text: "Za její zajištění, polohu ověřuje dispečer.", why: "Odpovídá i za správné přestavení."}
  explanation: "Odpovědnost podle čl. 359 zahrnuje přestavení i zajištění."
- id: q360-01
  kind: single
  articles: [360]
  situation: true
  text: "Vjíždíte do Vranětic, kde máte ohlašovací povinnost a s nikým se nesetkáte. Na konci vaší koleje je námezník, za ním výhybka a dál lichoběžníková tabulka pro opačný směr. ZDD nic zvláštního nestanoví. Kam nejdál smíte dojet?"
  options:
  - {text: "Ke středu výhybky.", why: "To už byste minuli námezník na konci vjezdové koleje."}
  - {text: "K lichoběžníkové tabulce.", why: "V dopravně s výhybkami končí vjezdová kolej dřív."}
  - {text: "K námezníku.", correct: true}
  explanation: "Podle čl. 360 musí vlak zastavit na konci vjezdové koleje, zde nejdál u námezníku."
- id: q360-02
  kind: single
  articles: [360]
  situation: true
  text: "S osobním vlakem přijíždíte do Studené Lhotky, dopravny D3 bez výhybek, kde máte ohlašovací povinnost. Kde zastavíte?"
  options:
  - {text: "U nástupiště, s čelem vlaku uvnitř dopravny.", correct: true}
  - {text: "Kdekoli, kde zůstane v dopravně alespoň konec vlaku.", why: "V dopravně musí zůstat čelo a osobní vlak musí k nástupišti."}
  - {text: "Před lichoběžníkovou tabulkou, odkud se ohlásíte.", why: "Tam byste do dopravny ještě nevjeli."}
  explanation: "Čl. 360 žádá, aby čelo dopravnu neopustilo a vlak s přepravou cestujících stál u nástupiště."
- id: q360-03
  kind: single
  articles: [360]
  situation: true
  text: "Vedete nákladní vlak a máte se ohlásit z dopravny D3 bez kolejového rozvětvení. Co musíte při zastavení dodržet?"
  options:
  - {text: "Hnací vozidlo musí stát u nástupiště.", why: "Zastavení u nástupiště je předepsáno vlakům s přepravou cestujících."}
  - {text: "Střed vlaku musí být před budovou.", why: "Takové pravidlo předpis nemá."}
  - {text: "Čelo vlaku nesmí z dopravny vyjet.", correct: true}
  explanation: "V dopravně bez rozvětvení je podle čl. 360 mezí pro čelo vlaku hranice dopravny."
- id: q360-04
  kind: single
  articles: [360]
  situation: true
  text: "Na trati, kde to PND3 dovoluje, vjíždíte s vlakem na manipulační kolej. Na jejím konci je výkolejka a několik metrů za ní námezník. Kde nejdál zastavíte?"
  options:
  - {text: "Před výkolejkou, i kdyby k námezníku zbývalo místo.", correct: true}
  - {text: "U námezníku, stejně jako na dopravní koleji.", why: "Na manipulační koleji musíte zastavit už před výkolejkou."}
  - {text: "Těsně za výkolejkou, aby kryla vlak.", why: "Výkolejku na konci vjezdové koleje přejet nesmíte."}
  explanation: "Při vjezdu na manipulační kolej je podle čl. 360 mezí také výkolejka."
- id: q360-05
  kind: multiple
  articles: [360]
  text: "Co může na konci vjezdové koleje určovat nejzazší místo zastavení vlaku s ohlašovací povinností? Vyberte všechny možnosti."
  options:
  - {text: "Návěstidlo s návěstí Konec vlakové cesty.", correct: true}
  - {text: "Hrot jazyka výhybky.", correct: true}
  - {text: "Tabulka s křížem.", why: "Ta stojí na trati před dopravnou, konec vjezdové koleje neoznačuje."}
  - {text: "Hlavní návěstidlo zakazující jízdu.", correct: true}
  - {text: "Zarážedlo.", correct: true}
  explanation: "Čl. 360 jmenuje hlavní návěstidlo, Konec vlakové cesty, námezník, hrot jazyka a zarážedlo."
- id: q360-06
  kind: single
  articles: [360]
  text: "Čím může být kvůli nástupu a výstupu cestujících stanoveno jiné nejzazší místo zastavení na vjezdové koleji?"
  options:
  - {text: "Pokynem vedoucího obsluhy vlaku.", why: "Obsluha vlaku tuto mez měnit nemůže."}
  - {text: "Základní dopravní dokumentací.", correct: true}
  - {text: "Vnitřním předpisem dopravce.", why: "Odchylku stanoví dokumentace provozovatele dráhy, ne dopravce."}
  explanation: "Čl. 360 připouští odchylku stanovenou v ZDD."
- id: q361-01
  kind: single
  articles: [361]
  situation: true
  text: "Váš osobní vlak stojí v dopravně D3 na vzdálenější koleji a po koleji blíž k výpravní budově má jet jiný vlak. Kdo na místě zajišťuje bezpečnost cestujících?"
  options:
  - {text: "Zaměstnanec vyslaný z dirigující stanice.", why: "Předpis tuto činnost svěřuje zaměstnancům dopravce."}
  - {text: "Výpravčí přilehlé stanice pomocí rozhlasu.", why: "Výpravčímu přilehlé stanice tento úkol nepatří."}
  - {text: "Zaměstnanci dopravce podle pokynů dirigujícího dispečera.", correct: true}
  explanation: "Podle čl. 361 se o cestující starají zaměstnanci dopravce na základě dispečerových pokynů."
- id: q361-02
  kind: single
  articles: [361]
  situation: true
  text: "Jste dispečer. V dopravně D3 bude stát vlak s přepravou cestujících a po koleji mezi ním a výpravní budovou pojede nákladní vlak. Jaký je váš podíl na ochraně cestujících?"
  options:
  - {text: "Zakážete nástup a výstup po celou dobu pobytu.", why: "Takový plošný zákaz předpis neukládá."}
  - {text: "Dáte pokyny zaměstnancům dopravce.", correct: true}
  - {text: "Žádný, dopravce jedná bez vašich pokynů.", why: "Zaměstnanci dopravce jednají právě podle vašich pokynů."}
  explanation: "Čl. 361 předpokládá pokyny dispečera, které zaměstnanci dopravce provedou."
- id: q361-03
  kind: single
  articles: [361]
  text: "Který dokument může podle předpisu D3 upřesnit ochranu cestujících při jízdě vlaku po koleji bližší k výpravní budově dopravny D3?"
  options:
  - {text: "Prováděcí nařízení pro trať D3.", correct: true}
  - {text: "Tabulky traťových poměrů.", why: "Předpis v této věci na TTP neodkazuje."}
  - {text: "Seznam vlaků pro staniční zaměstnance.", why: "Předpis v této věci na seznam vlaků neodkazuje."}
  explanation: "Bližší údaje může podle čl. 361 stanovit PND3."
- id: q362-01
  kind: single
  articles: [362]
  situation: true
  text: "Připravujete se na službu na nové trati D3 a potřebujete znát základní polohu výhybek v jejích dopravnách. Kde je stanovena?"
  options:
  - {text: "V PND3 této trati.", correct: true}
  - {text: "V poznámkách pod TJŘ.", why: "TJŘ určuje koleje vlaku, ne základní polohu výhybek."}
  - {text: "V příloze předpisu D3.", why: "Předpis místní poměry jednotlivých dopraven neobsahuje."}
  explanation: "Základní polohu výhybek stanoví podle čl. 362 PND3."
- id: q362-02
  kind: single
  articles: [362]
  situation: true
  text: "Nový kolega tvrdí, že ve všech dopravnách D3 patří kolej 1 lichému směru a kolej 2 sudému. Co mu odpovíte?"
  options:
  - {text: "Má pravdu, vyplývá to přímo z předpisu D3.", why: "Předpis žádné jednotné rozdělení kolejí nemá."}
  - {text: "Neplatí to, koleje pro směry volí dispečer na začátku směny.", why: "Rozdělení podle směrů je dáno dokumentací, ne volbou na směnu."}
  - {text: "Neplatí to obecně, koleje pro směry stanoví v každé dopravně PND3.", correct: true}
  explanation: "Určení kolejí pro jednotlivé směry je podle čl. 362 věcí PND3."
- id: q363-01
  kind: single
  articles: [363]
  situation: true
  text: "V Javorci vidíte, že krajní výhybky jsou z obou stran uzamčeny na kolej 1. Může to být řádná základní poloha?"
  options:
  - {text: "Ne, z každé strany musí vést na jinou kolej.", why: "To je jen jedna ze dvou přípustných možností."}
  - {text: "Ano, z obou tratí smějí vést na stejnou kolej.", correct: true}
  - {text: "Ano, ale jen v dopravně, kde se nikdy nekřižuje.", why: "Takovou podmínku předpis neklade."}
  explanation: "Čl. 363 připouští základní polohu na různé koleje i na tutéž kolej."
- id: q363-02
  kind: multiple
  articles: [363]
  text: "Jak smí být v průjezdné dopravně D3 určena základní poloha výhybek? Vyberte všechny možnosti."
  options:
  - {text: "Na kolej, která je v danou chvíli volná.", why: "Základní poloha na obsazení kolejí nezávisí."}
  - {text: "Z každé traťové koleje na jinou kolej.", correct: true}
  - {text: "Na kolej, ze které naposledy odjel vlak.", why: "Základní poloha je stálá, po každém vlaku se nemění."}
  - {text: "Z obou traťových kolejí na stejnou kolej.", correct: true}
  explanation: "Čl. 363 zná dvě uspořádání: na různé koleje, nebo na stejnou."
- id: q363-03
  kind: single
  articles: [363]
  situation: true
  text: "Máte křižovat v dopravně D3, kterou dobře neznáte, a víte jen, že její výhybky jsou v základní poloze. Plyne z toho, že vás navedou na jinou kolej než protivlak?"
  options:
  - {text: "Ano, k tomu základní poloha v každé dopravně slouží.", why: "Základní poloha může vést oba směry na jednu kolej."}
  - {text: "Ano, pokud jsou obě krajní výhybky uzamčeny.", why: "Uzamčení neříká nic o tom, kam výhybky vedou."}
  - {text: "Ne, mohou z obou stran mířit na tutéž kolej.", correct: true}
  explanation: "Podle čl. 363 jsou možná obě uspořádání, takže musíte znát to místní."
- id: q369-01
  kind: single
  articles: [369]
  situation: true
  text: "Budete křižovat v dopravně D3 s ručními výhybkami. PND3 se o současných vjezdech do ní nezmiňuje. Jsou povoleny?"
  options:
  - {text: "Ne, PND3 by je muselo výslovně povolit.", why: "Je to naopak: povoleny jsou, dokud je PND3 nezakáže."}
  - {text: "Ano, protože je PND3 nezakazuje.", correct: true}
  - {text: "Ano, ale jen pro vlaky bez cestujících.", why: "Povolení se na druh vlaků neváže."}
  explanation: "Současné vjezdy jsou podle čl. 369 zásadně povoleny bez ohledu na samovratné přestavníky."
- id: q369-02
  kind: single
  articles: [369]
  situation: true
  text: "Do dopravny D3 s povolenými současnými vjezdy přijíždíte později než protivlak. Pro vjezd na vaši kolej je třeba přestavit výhybku. Kdo se o to postará?"
  options:
  - {text: "Strojvedoucí protivlaku, protože přijel jako první.", why: "Povinnosti vlaku prvního existují jen při zákazu současných vjezdů."}
  - {text: "Vy, každý si zajišťuje výhybky pro svůj vlak.", correct: true}
  - {text: "Ten, na kom se rádiem dohodnete.", why: "Předpis ukládá tuto povinnost každému pro jeho vlak."}
  explanation: "Kde současné vjezdy zakázány nejsou, zajišťuje si podle čl. 369 přestavení každý strojvedoucí sám."
- id: q369-03
  kind: single
  articles: [369]
  text: "Který důvod pro zákaz současných vjezdů uvádí předpis jako příklad?"
  options:
  - {text: "Dvě traťové koleje ústí v úvraťové dopravně do jedné výhybky.", correct: true}
  - {text: "Dopravna nemá výhybky se samovratnými přestavníky.", why: "Samovratné přestavníky pro povolení rozhodující nejsou."}
  - {text: "Dopravna leží na konci trati a je neprůjezdná.", why: "I v koncové dopravně jsou současné vjezdy zásadně povoleny."}
  explanation: "Čl. 369 jmenuje úvraťovou (odbočnou) dopravnu se dvěma tratěmi zaústěnými do jedné výhybky."
- id: q369-04
  kind: single
  articles: [369]
  situation: true
  text: "Na trati, která končí neprůjezdnou dopravnou D3 bez zákazu současných vjezdů, z ní máte odjet s PMD. Je v ní ještě jiný vlak a dispečer nic zvláštního neuložil. Kdo zajistí přestavení výhybek pro váš odjezd?"
  options:
  - {text: "Strojvedoucí vlaku, protože PMD výhybky neobsluhuje.", why: "Strojvedoucí PMD má stejnou povinnost jako strojvedoucí vlaku."}
  - {text: "Ten, kdo do koncové dopravny přijel dřív.", why: "Pro koncové dopravny žádná odchylka neplatí."}
  - {text: "Vy, pravidlo platí i pro PMD a pro koncovou dopravnu.", correct: true}
  explanation: "Čl. 369 se vztahuje na vjezd i odjezd, na vlaky i PMD a plně také na koncové dopravny D3."
- id: q369-05
  kind: single
  articles: [369]
  text: "Čím se v dopravně D3 zakazují současné vjezdy?"
  options:
  - {text: "Ustanovením PND3.", correct: true}
  - {text: "Vypnutím samovratné činnosti.", why: "Povolení na samovratných přestavnících nezávisí."}
  - {text: "Dohodou dopravců na trati.", why: "Dopravci o způsobu vjezdů nerozhodují."}
  explanation: "Zákaz může podle čl. 369 v odůvodněných případech stanovit PND3."
- id: q370-01
  kind: single
  articles: [370]
  situation: true
  text: "V dopravně D3 s povolenými současnými vjezdy vjíždíte s nákladním vlakem na kolej bližší k výpravní budově. Křižujete s osobním vlakem, který jede na vzdálenější kolej. Kdo musí zastavit před návěstí Místo zastavení?"
  options:
  - {text: "Jen osobní vlak, protože veze cestující.", why: "Cestující ohrožuje právě vlak na bližší koleji."}
  - {text: "Vy i strojvedoucí osobního vlaku.", correct: true}
  - {text: "Jen vy, protože jedete blíž k budově.", why: "Povinnost mají oba vlaky."}
  explanation: "Jede-li vlak s přepravou cestujících při křižování na vzdálenější kolej, zastavují podle čl. 370 před návěstí oba."
- id: q370-02
  kind: single
  articles: [370]
  situation: true
  text: "Při křižování jste s nákladním vlakem zastavili před návěstí Místo zastavení, ale konec zůstal ve vjezdovém zhlaví. Bezpečnost cestujících je zajištěna. Smíte popotáhnout?"
  options:
  - {text: "Ano, ale až vám dispečer dá svolení k posunu.", why: "K tomuto posunu se svolení nevyžaduje."}
  - {text: "Ne, až do odjezdu protivlaku musíte zůstat stát.", why: "Popotažení pro uvolnění zhlaví je dovoleno."}
  - {text: "Ano, jako posun, a to bez svolení dispečera.", correct: true}
  explanation: "Čl. 370 dovoluje vlaku bez přepravy cestujících popotáhnout po zastavení jako posun bez svolení."
- id: q370-03
  kind: single
  articles: [370]
  situation: true
  text: "Po zastavení u návěsti Místo zastavení popotahujete s nákladním vlakem, abyste uvolnili vjezdové zhlaví. Kam nejdál smíte?"
  options:
  - {text: "K hrotu odjezdové výhybky.", why: "Tím byste přední námezník minuli."}
  - {text: "K přednímu námezníku.", correct: true}
  - {text: "Ke konci nástupiště.", why: "Nástupiště mezí tohoto posunu není."}
  explanation: "Popotažení končí podle čl. 370 nejdál u předního námezníku."
- id: q370-04
  kind: single
  articles: [370]
  situation: true
  text: "Váš nákladní vlak stojí před návěstí Místo zastavení a koncem blokuje zhlaví. Přes vaši kolej právě přecházejí lidé k osobnímu vlaku a nikdo na ně nedohlíží. Co uděláte?"
  options:
  - {text: "Vyčkáte, dokud nebude jejich bezpečnost zajištěna.", correct: true}
  - {text: "Zahoukáte a popotáhnete krokem, zhlaví má přednost.", why: "Bez zajištěné bezpečnosti cestujících se rozjet nesmíte."}
  - {text: "Vyčkáte, dokud vám dispečer nedá svolení k posunu.", why: "Svolení k tomuto posunu třeba není a cestující by neochránilo."}
  explanation: "Čl. 370 zakazuje jízdu od návěsti, dokud není zajištěna bezpečnost cestujících."
- id: q370-05
  kind: single
  articles: [370]
  situation: true
  text: "Vedete nákladní vlak a křižujete s osobním, který jede na vzdálenější kolej. Víte, že při zastavení u návěsti Místo zastavení neuvolníte zhlaví. Na nástupišti nikdo není. Jak vjedete?"
  options:
  - {text: "Návěst pomalu minete a zastavíte u námezníku.", why: "Popotažení je dovoleno až po zastavení vlaku."}
  - {text: "Nejdřív před návěstí zastavíte a teprve potom popotáhnete.", correct: true}
  - {text: "Zastavíte, jakmile konec uvolní zhlaví.", why: "Tím byste návěst minuli bez zastavení."}
  explanation: "Podle čl. 370 se před návěstí zastavuje i tehdy, když bude nutné popotažení."
- id: q370-06
  kind: single
  articles: [370]
  text: "Ve které dopravně D3 nemusí být návěsti Místo zastavení umístěny?"
  options:
  - {text: "V té, která má samovratné výhybky na obou zhlavích.", why: "Druh výhybek cestující nechrání."}
  - {text: "V té, kde se podle grafikonu křižují výhradně osobní vlaky.", why: "Právě tam návěsti chrání přecházející cestující."}
  - {text: "V té, která neslouží k nástupu a výstupu cestujících.", correct: true}
  explanation: "Čl. 370 dovoluje návěsti vynechat tam, kde se nenastupuje a nevystupuje."
- id: q370-07
  kind: single
  articles: [370]
  text: "Podle čeho se v dopravně D3 volí poloha návěstí Místo zastavení?"
  options:
  - {text: "Aby vlak na bližší koleji neohrozil cestující u vlaku na vzdálenější.", correct: true}
  - {text: "Aby každý vlak po zastavení uvolnil zadní námezník.", why: "Delší vlak může u návěsti zůstat koncem ve zhlaví."}
  - {text: "Aby hnací vozidla obou vlaků stála co nejblíž služebnímu telefonu v budově.", why: "Poloha telefonu kritériem není."}
  explanation: "Návěsti mají podle čl. 370 chránit cestující před vlakem vjíždějícím blíž k výpravní budově."
- id: q371-01
  kind: single
  articles: [371]
  situation: true
  text: "Jste dispečer trati, kde do dopravny D3 s povolenými současnými vjezdy ústí na jednom zhlaví dvě tratě. Z první jste už jízdu dovolili. Z druhé musí současně jet další vlak a jejich cesty se na zhlaví stýkají. Co uděláte?"
  options:
  - {text: "Nařídíte oběma vlakům rozkazem vjezd podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů současný pohyb přes společné zhlaví nedovoluje."}
  - {text: "Určíte každému jinou vjezdovou kolej a jízdu dovolíte.", why: "Různé koleje neodstraní styk cest na zhlaví."}
  - {text: "Nařídíte mu rozkazem zastavit u lichoběžníkové tabulky a žádat o souhlas k vjezdu.", correct: true}
  explanation: "Podle čl. 371 musí jeden z vlaků dostat písemný rozkaz zastavit u tabulky a vyžádat si souhlas."
- id: q371-02
  kind: single
  articles: [371]
  situation: true
  text: "Zastavili jste podle tohoto rozkazu u lichoběžníkové tabulky. Vidíte, že vlak z druhé trati už stojí u nástupiště. Kdy smíte vjet?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 (výňatek, smyšlená odbočná dopravna)"
    lines: ["11. Jiné příkazy: U lichoběžníkové tabulky dopravny D3 Dubina zastavte a vyžádejte si od dirigujícího dispečera souhlas k vjezdu."]
  options:
  - {text: "Až vám to na vaši žádost dovolí dispečer.", correct: true}
  - {text: "Po pěti minutách, podle rozhledových poměrů.", why: "Pětiminutová lhůta patří vlaku druhému, tento rozkaz neruší."}
  - {text: "Na ruční návěst doprovodu stojícího vlaku.", why: "Rozkaz žádá souhlas dispečera."}
  explanation: "Při postupu podle čl. 371 dává souhlas k vjezdu dirigující dispečer."
- id: q371-03
  kind: single
  articles: [371]
  situation: true
  text: "Jako dispečer držíte rozkazem vlak u lichoběžníkové tabulky, protože přes totéž zhlaví vjíždí vlak z druhé trati. Kdy smíte čekajícímu vlaku dát souhlas k vjezdu?"
  options:
  - {text: "Až vjíždějící vlak ohlásí příjezd.", correct: true}
  - {text: "Až čekající strojvedoucí uvidí volné zhlaví.", why: "Jeho pozorování hlášení příjezdu nenahrazuje."}
  - {text: "Až uplyne jízdní doba vjíždějícího vlaku.", why: "Čas není důkazem, že vlak zhlaví uvolnil."}
  explanation: "Čl. 371 váže souhlas na hlášení příjezdu vlaku, který do dopravny vjel."
- id: q371-04
  kind: multiple
  articles: [371]
  situation: true
  text: "Jako dispečer jste dovolili odjezd vlaku přes zhlaví, na němž se jeho cesta kříží s vjezdem z druhé trati. Jak smíte zjistit, že dopravnu opustil, než pustíte vlak z druhé trati? Vyberte všechny způsoby."
  options:
  - {text: "Dotazem u strojvedoucího odjíždějícího vlaku.", correct: true}
  - {text: "Z toho, že neohlásil žádné zdržení.", why: "Mlčení není bezpečné zjištění."}
  - {text: "Z času, na který jste mu odjezd dovolili.", why: "Dovolený čas neříká, zda vlak skutečně odjel."}
  - {text: "Z hlášení jeho příjezdu do následující dopravny.", correct: true}
  explanation: "Čl. 371 uznává dotaz u odjíždějícího strojvedoucího a hlášení příjezdu do další dopravny."
- id: q371-05
  kind: single
  articles: [371]
  situation: true
  text: "Jste dispečer. Do dopravny D3 s povolenými současnými vjezdy ústí na jednom zhlaví dvě tratě. Cesty dvou přijíždějících vlaků se nikde nekříží ani nestýkají a PND3 nic dalšího nestanoví. Musí jeden z nich čekat u lichoběžníkové tabulky?"
  options:
  - {text: "Musí, rozhoduje už samo společné zhlaví.", why: "Omezení platí jen pro cesty, které se kříží nebo stýkají."}
  - {text: "Musí, pokud některý z nich veze cestující.", why: "Přeprava cestujících v tomto pravidle roli nehraje."}
  - {text: "Nemusí, oběma můžete jízdu dovolit.", correct: true}
  explanation: "Zákaz v čl. 371 se týká jen jízdních cest, které se na zhlaví kříží nebo stýkají."
- id: q371-06
  kind: single
  articles: [371]
  situation: true
  text: "Jste dispečer. Do odbočné dopravny D3 bez zákazu současných vjezdů jste z jedné trati dovolili jízdu PMD. Z druhé žádá o jízdu vlak, jehož cesta se na společném zhlaví s cestou PMD kříží. Smíte ji dovolit bez dalších opatření?"
  options:
  - {text: "Ano, PMD musí dát vlaku na zhlaví přednost.", why: "Na přednost se spoléhat nelze, jízdy musí oddělit dispečer."}
  - {text: "Ne, dovolená jízda PMD tomu brání stejně jako jízda vlaku.", correct: true}
  - {text: "Ne, vlak nesmí ze sousední dopravny vyjet ani s písemným rozkazem.", why: "S rozkazem zastavit u lichoběžníkové tabulky a žádat o souhlas vyjet smí."}
  explanation: "Čl. 371 chrání společné zhlaví při jízdě vlaků i PMD."
- id: q379-01
  kind: single
  articles: [379]
  text: "Kam musí v dopravně D3 směřovat samovratná výhybka v přednostní poloze?"
  options:
  - {text: "Na kolej v přímém směru.", why: "Určenou kolejí může být i kolej v odbočném směru."}
  - {text: "Na kolej u výpravní budovy.", why: "Poloha budovy přednostní polohu neurčuje."}
  - {text: "Na určenou kolej.", correct: true}
  explanation: "Čl. 379 žádá, aby přednostní poloha vedla na určenou kolej."
- id: q379-02
  kind: single
  articles: [379]
  situation: true
  text: "V Olšinkách je pro liché vlaky od Lipnova určena kolej 1 a pro sudé od Vranětic kolej 2. Kontrolujete samovratné výhybky na obou zhlavích. Jaká přednostní poloha je správná?"
  options:
  - {text: "Od Lipnova na kolej 2, od Vranětic na kolej 1.", why: "Tak by výhybky vyhovovaly odjezdům, ale vjíždějící vlaky by vedly špatně."}
  - {text: "Od Lipnova na kolej 1, od Vranětic na kolej 2.", correct: true}
  - {text: "Na obou zhlavích na kolej 1.", why: "Sudé vlaky by nevjely na určenou kolej."}
  explanation: "Podle čl. 379 vede každá výhybka v přednostní poloze na kolej určenou vlakům, které přes ni vjíždějí."
- id: q380-01
  kind: single
  articles: [380]
  situation: true
  text: "Za pobytu ve Vraněticích zjistíte, že u samovratné výhybky bez zjevné příčiny nesvítí návěst Jízda zajištěna. V dopravně stojí ještě jeden vlak. Koho zpravíte?"
  options:
  - {text: "Dispečera i strojvedoucího druhého vlaku, a to neprodleně.", correct: true}
  - {text: "Dispečera; druhý vlak zpraví on sám.", why: "Strojvedoucí vlaků v dopravně zpravuje ten, kdo závadu zjistil."}
  - {text: "Udržujícího zaměstnance a po něm dispečera.", why: "Přednost má dispečer a strojvedoucí v dopravně."}
  explanation: "Čl. 380 ukládá neprodleně zpravit dispečera a strojvedoucí všech vlaků v dopravně."
- id: q380-02
  kind: single
  articles: [380]
  situation: true
  text: "Jste dispečer. V Olšinkách nesvítí Jízda zajištěna u výhybky na zhlaví od Lipnova a výhybka není zajištěna zámkem. Kterým vlakům nařídíte před ní zastavit?"
  options:
  - {text: "Všem, které přes ni pojedou po hrotu, tedy směrem do Lipnova.", why: "Zastavení se nařizuje pro jízdu proti hrotu."}
  - {text: "Všem, které přes ni pojedou proti hrotu, tedy od Lipnova.", correct: true}
  - {text: "Prvnímu vlaku, který k ní dojede.", why: "Rozkaz dostávají všechny vlaky jedoucí proti hrotu."}
  explanation: "Podle čl. 380 dostanou písemný rozkaz strojvedoucí všech vlaků, které přes výhybku pojedou proti hrotu."
- id: q380-03
  kind: single
  articles: [380]
  situation: true
  text: "Podle rozkazu jste zastavili před samovratnou výhybkou, u které nesvítí Jízda zajištěna. Kdy smíte pokračovat proti hrotu?"
  options:
  - {text: "Až zjistíte, že jazyk přiléhá; zajištění není třeba.", why: "Výhybka musí být také zajištěna."}
  - {text: "Hned po zastavení, pojedete-li přes ni rychlostí nejvýše 10 km/h.", why: "Nízká rychlost kontrolu a zajištění nenahrazuje."}
  - {text: "Až zjistíte, že vede na určenou kolej a je v té poloze zajištěna.", correct: true}
  explanation: "Čl. 380 dovoluje další jízdu po zjištění správného přestavení a zajištění."
- id: q380-04
  kind: single
  articles: [380]
  situation: true
  text: "Jste dispečer. Porouchaná samovratná výhybka ve Vraněticích je už zajištěna uzamykatelným přenosným výměnovým zámkem. O čem budete strojvedoucí zpravovat?"
  options:
  - {text: "O tom, že před výhybkou musí zastavit a prohlédnout ji.", why: "U výhybky zajištěné zámkem se zastavení podle tohoto pravidla nenařizuje."}
  - {text: "Pouze o poruše samovratné činnosti a o zajištění výhybky.", correct: true}
  - {text: "O ničem, zamčená výhybka se pojíždí jako každá jiná v základní poloze.", why: "O poruše i zajištění musí vědět všichni strojvedoucí."}
  explanation: "Je-li výhybka zajištěna zámkem, zpravují se podle čl. 380 všechny vlaky jen o poruše a o zajištění."
- id: q380-05
  kind: multiple
  articles: [380]
  text: "Kdy se nesvítící návěst Jízda zajištěna neřeší jako porucha samovratné výhybky? Vyberte všechny případy."
  options:
  - {text: "Vozidla jedou po hrotu z koleje, kam přednostní poloha nevede.", correct: true}
  - {text: "Předchozí vlak přes výhybku projel bez potíží.", why: "Právě po něm se výhybka nemusela vrátit."}
  - {text: "Samovratná činnost je kvůli posunu vypnuta.", correct: true}
  - {text: "Výhybka se z kabiny jeví správně přestavená.", why: "Zdání správné polohy návěst nenahrazuje."}
  - {text: "Návěst nesvítí v souladu s PND3.", correct: true}
  explanation: "Čl. 380 vyjímá jízdu po hrotu z koleje, kam přednostní poloha nevede, dále vypnutou samovratnou činnost a případy podle PND3."
- id: q380-06
  kind: single
  articles: [380]
  situation: true
  text: "V Olšinkách sledujete protivlak, který odjíždí po hrotu z koleje, na niž samovratná výhybka v přednostní poloze nevede. Návěst Jízda zajištěna během jeho jízdy zhasne a po ní se znovu rozsvítí. Co uděláte?"
  options:
  - {text: "Ohlásíte dispečerovi poruchu návěstidla.", why: "Zhasnutí při této jízdě poruchou není."}
  - {text: "Zajistíte výhybku přenosným zámkem.", why: "Fungující samovratnou výhybku není důvod zamykat."}
  - {text: "Nic, jde o běžnou činnost výhybky.", correct: true}
  explanation: "Na zhasnutí při takové jízdě po hrotu se čl. 380 nevztahuje."
- id: q380-07
  kind: single
  articles: [380]
  text: "Dispečer má na pracovišti indikaci přednostní polohy samovratných výhybek. Za jakých podmínek se podle ní postupuje obdobně jako podle návěsti Jízda zajištěna?"
  options:
  - {text: "Připouští-li to vyjádření OSPD a je-li to uvedeno v ZDD.", correct: true}
  - {text: "Přezkouší-li ji dispečer při každém převzetí služby.", why: "Vlastní zkouška dispečera použitelnost indikace nezakládá."}
  - {text: "Souhlasí-li s tím dopravci a nahrávají-li se všechny hovory.", why: "Dopravci ani záznam hovorů o tom nerozhodují."}
  explanation: "Čl. 380 žádá vyjádření příslušné složky OSPD a zápis těchto skutečností v ZDD."
- id: q380-08
  kind: single
  articles: [380]
  situation: true
  text: "Jste traťový dělník se Zmocněním a v dopravně D3 vidíte, že u samovratné výhybky bez důvodu nesvítí Jízda zajištěna. Máte povinnost to hlásit?"
  options:
  - {text: "Ano, má ji každý zaměstnanec, který to zjistí.", correct: true}
  - {text: "Ne, návěsti výhybek hlídají strojvedoucí.", why: "Povinnost není omezena na strojvedoucí."}
  - {text: "Ano, ale stačí to po skončení práce svému vedoucímu.", why: "Zpravit je třeba neprodleně dispečera a vlaky v dopravně."}
  explanation: "Podle čl. 380 hlásí chybějící návěst ten, kdo ji zjistil."
- id: q381-01
  kind: single
  articles: [381]
  text: "Samovratná výhybka je trvale opatřena výměnovými zámky. Co musí umožňovat závěrné háky zámků pro přednostní polohu?"
  options:
  - {text: "Uzamčení ve vodorovné poloze.", correct: true}
  - {text: "Samočinné zaklesnutí po každé jízdě.", why: "Zaklesnutý hák by samovratné činnosti bránil."}
  - {text: "Sejmutí bez použití klíče.", why: "Předpis žádá uzamykatelnost, ne snímatelnost."}
  explanation: "Čl. 381 předepisuje háky uzamykatelné vodorovně."
- id: q381-02
  kind: single
  articles: [381]
  situation: true
  text: "Připravujete změnu, po níž bude vlak 87501 v Olšinkách pravidelně vjíždět na kolej 2, ačkoli samovratná výhybka vede v přednostní poloze na kolej 1. Čím musí být výhybka vybavena?"
  options:
  - {text: "Druhým světelným návěstidlem pro opačnou polohu.", why: "Další návěstidlo předpis nežádá."}
  - {text: "Ničím navíc, je-li v dopravně přenosný zámek.", why: "Pro pravidelné vjezdy musí mít zámky výhybka sama."}
  - {text: "Také výměnovými zámky pro opačnou polohu.", correct: true}
  explanation: "Pravidelné vjezdy mimo přednostní polohu vyžadují podle čl. 381 výměnové zámky pro opačnou polohu."
- id: q381-03
  kind: single
  articles: [381]
  text: "Kdy musí mít samovratná výhybka výměnové zámky i pro polohu opačnou k přednostní?"
  options:
  - {text: "Když se přes ni pravidelně odjíždí po hrotu z vedlejší koleje.", why: "Takový odjezd je běžnou samovratnou činností."}
  - {text: "Když se pravidelně vjíždí na jinou kolej, než kam přednostní poloha vede.", correct: true}
  - {text: "Když v dopravně pravidelně křižují vlaky s přepravou cestujících.", why: "Křižování samo přestavení do opačné polohy nevyžaduje."}
  explanation: "Podmínkou v čl. 381 jsou pravidelné vjezdy na jinou kolej."
- id: q382-01
  kind: single
  articles: [382]
  situation: true
  text: "Stojíte s vlakem 17501 v Olšinkách na koleji 1. Odjezdová výhybka vede v přednostní poloze na kolej 2 a byli jste zpraveni, že její samovratná činnost je vypnuta. Jak odjedete?"
  exhibit:
    kind: track
    caption: "Situace před odjezdem"
    trains: [{number: 17501, at: "Olšinky", track: 1}]
  options:
  - {text: "Jako jindy, po hrotu si ji vlak přestaví sám.", why: "Při vypnuté samovratné činnosti byste ji rozřízli."}
  - {text: "Až bude výhybka přestavena na kolej 1.", correct: true}
  - {text: "Krokem a se členem doprovodu stojícím u výhybky.", why: "Pomalá jízda ani dohled přestavení nenahradí."}
  explanation: "Čl. 382 dovoluje jízdu až po přestavení výhybky do správné polohy."
- id: q382-02
  kind: single
  articles: [382]
  situation: true
  text: "Víte o vypnuté samovratné činnosti a pro váš odjezd je třeba výhybku přestavit. Kdo to udělá?"
  options:
  - {text: "Udržující zaměstnanec, který činnost vypnul.", why: "Přestavení pro odjezd je věcí doprovodu vlaku."}
  - {text: "Výhradně vy, pověřit nikoho nesmíte.", why: "Určit člena doprovodu smíte."}
  - {text: "Vy, nebo člen doprovodu vlaku, kterého určíte.", correct: true}
  explanation: "Podle čl. 382 přestavuje strojvedoucí nebo jím určený člen doprovodu."
- id: q382-03
  kind: single
  articles: [382]
  situation: true
  text: "Byli jste zpraveni o vypnutí samovratné činnosti odjezdové výhybky. Ta stojí v přednostní poloze a vede právě na kolej, ze které odjíždíte. Musíte ji před odjezdem přestavovat?"
  options:
  - {text: "Ne, přestavuje se při odjezdu z koleje, kam přednostní poloha nevede.", correct: true}
  - {text: "Ano, na zkoušku do opačné polohy a zpět.", why: "Zkušební přestavení předpis nežádá."}
  - {text: "Ano, po vypnutí se odjíždí jen přes opačnou polohu.", why: "Opačná poloha by pro vaši kolej byla nesprávná."}
  explanation: "Povinnost z čl. 382 vzniká jen při odjezdu z koleje, na kterou výhybka v přednostní poloze nesměřuje."
- id: q348-07
  kind: single
  articles: [348]
  situation: true
  text: "Pro vjezd na určenou kolej musíte přestavit výhybku a v cestě leží také výkolejka. Co je třeba udělat, než se od krajní výhybky rozjedete?"
  options:
  - {text: "Výhybku přestavit, výkolejku sklopit a obě v této poloze zajistit.", correct: true}
  - {text: "Výhybku přestavit a zajistit, výkolejku stačí sklopit.", why: "Zajištěna musí být i výkolejka."}
  - {text: "Výhybku přestavit a výkolejku sklopit, zajistí se až po vjezdu.", why: "Zajištění musí jízdě předcházet."}
  explanation: "Čl. 348 žádá před další jízdou přestavit a zajistit výhybky i výkolejky."
- id: q348-08
  kind: single
  articles: [348]
  situation: true
  text: "Vjeli jste v Javorci na kolej 2 přes výhybku, kterou přestavil vlakvedoucí. Kdo ji smí vrátit do základní polohy a uzamknout?"
  options:
  - {text: "Jen vy, uzamčení svěřit nelze.", why: "I vrácení a uzamčení smí provést určený člen doprovodu."}
  - {text: "Vy, nebo vámi určený člen doprovodu.", correct: true}
  - {text: "Až strojvedoucí vlaku, který přes ni pojede příště.", why: "Výhybka se vrací hned po vašem vjezdu."}
  explanation: "Podle čl. 348 vrací a zamyká výhybky strojvedoucí nebo člen doprovodu, kterého určil."
- id: q370-08
  kind: single
  articles: [370]
  situation: true
  text: "Vedete PMD a v dopravně D3 s povolenými současnými vjezdy křižujete s osobním vlakem, který jede na vzdálenější kolej. Platí pro vás návěst Místo zastavení?"
  options:
  - {text: "Ne, je určena vlakům, PMD dojede k námezníku.", why: "Povinnost zastavit má i strojvedoucí PMD."}
  - {text: "Ano, zastavíte před ní stejně jako vlak.", correct: true}
  - {text: "Ano, ale jen když osobní vlak už stojí.", why: "Nezáleží na tom, kdo přijel dřív."}
  explanation: "Čl. 370 ukládá zastavit před návěstí oběma strojvedoucím, i když je jedním z nich strojvedoucí PMD."
- id: q370-09
  kind: single
  articles: [370]
  text: "Který vlak smí při křižování po zastavení u návěsti Místo zastavení popotáhnout bez svolení dispečera, aby uvolnil vjezdové zhlaví?"
  options:
  - {text: "Vlak, který do dopravny vjel dřív.", why: "Pořadí příjezdu nerozhoduje."}
  - {text: "Vlak s přepravou cestujících na bližší koleji.", why: "Toto popotažení je dovoleno vlaku bez přepravy cestujících."}
  - {text: "Vlak bez přepravy cestujících.", correct: true}
  explanation: "Posun bez svolení dovoluje čl. 370 vlaku bez přepravy cestujících."
- id: q371-07
  kind: order
  articles: [371]
  situation: true
  text: "Jste dispečer a dvě tratě se v odbočné dopravně D3 stýkají na jednom zhlaví. Seřaďte postup, když oba vlaky musí k dopravně jet současně a vlak 17501 má vjet dřív než vlak 27601."
  items:
  - "Vlak 27601 dostane rozkaz zastavit u lichoběžníkové tabulky."
  - "Vlaku 27601 dovolíte jízdu ze sousední dopravny."
  - "Vlak 17501, který jel současně s ním, ohlásí příjezd."
  - "Vlaku 27601 dáte souhlas k vjezdu."
  explanation: "Podle čl. 371 podmiňuje současnou jízdu písemný rozkaz a souhlas k vjezdu přichází až po hlášení příjezdu druhého z vlaků."
- id: q380-09
  kind: match
  articles: [380]
  text: "Přiřaďte k situaci u samovratné výhybky, co následuje."
  pairs:
  - {left: "Návěst Jízda zajištěna bez důvodu nesvítí, výhybka není zamčena", right: "Rozkaz zastavit pro vlaky jedoucí proti hrotu"}
  - {left: "Porouchaná výhybka je zajištěna výměnovým zámkem", right: "Zpravení všech vlaků jen o poruše a zajištění"}
  - {left: "Návěst nesvítí, protože je při posunu vypnuta samovratná činnost", right: "Žádné hlášení ani rozkaz"}
  explanation: "Čl. 380 rozlišuje nezajištěnou výhybku, výhybku zajištěnou zámkem a případy, kdy návěst svítit nemá."
- id: q360-07
  kind: single
  articles: [360]
  situation: true
  text: "S nákladním vlakem vjíždíte do dopravny, kde máte ohlašovací povinnost. Na konci vjezdové koleje stojí návěstidlo s návěstí Konec vlakové cesty a 30 metrů za ním je námezník. ZDD odchylku nestanoví. Kam nejdál smíte dojet?"
  options:
  - {text: "K námezníku, návěst platí pro osobní vlaky.", why: "Návěst omezuje každý vjíždějící vlak."}
  - {text: "Za návěstidlo, pokud jinak neuvolníte zadní námezník.", why: "Délka vlaku nedovoluje tuto návěst při vjezdu minout."}
  - {text: "Před návěstidlo s návěstí Konec vlakové cesty.", correct: true}
  explanation: "Čl. 360 přikazuje zastavit nejdál před návěstí Konec vlakové cesty."
