questions:
- id: q393-01
  kind: single
  articles: [393]
  text: "Ve kterých dopravnách D3 musí být pro setkání vlaků určeno pořadí vjezdů?"
  options:
  - {text: "Ve všech, kde se podle grafikonu pravidelně křižuje.", why: "Při povolených současných vjezdech se pořadí neurčuje."}
  - {text: "Ve všech, které mají ruční výhybky.", why: "Rozhoduje zákaz v PND3, ne druh výhybek."}
  - {text: "V těch, kde PND3 zakazuje současné vjezdy.", correct: true}
  explanation: "Čl. 393 váže pořadí vjezdů na zákaz současných vjezdů v PND3."
- id: q393-02
  kind: single
  articles: [393]
  situation: true
  text: "Budete křižovat v Javorci, kde jsou současné vjezdy zakázány. Co se z určeného pořadí vjezdů dozvíte?"
  options:
  - {text: "Zda máte jednat jako strojvedoucí vlaku prvního, nebo druhého.", correct: true}
  - {text: "Zda pojedete na první, nebo na druhou kolej.", why: "Kolej se určuje zvlášť a s pořadím nesouvisí."}
  - {text: "Zda budete z dopravny odjíždět dřív než protivlak.", why: "Pořadí se týká vjezdu, ne odjezdu."}
  explanation: "Určit pořadí vjezdů znamená podle čl. 393 přidělit roli vlaku prvního nebo druhého."
- id: q393-03
  kind: single
  articles: [393]
  situation: true
  text: "S osobním vlakem se blížíte k dopravně se zakázanými současnými vjezdy, kde křižujete s nákladním. Podle čeho je jeden z vás vlakem prvním?"
  options:
  - {text: "Podle toho, kdo dřív dojede k tabulce.", why: "Skutečný příjezd k tabulce role nerozděluje."}
  - {text: "Podle předem určeného pořadí.", correct: true}
  - {text: "Podle druhu vlaku, osobní má přednost.", why: "Druh vlaku sám o roli nerozhoduje."}
  explanation: "Podle čl. 393 musí být pořadí vjezdů určeno; strojvedoucí si je neodvozují sami."
- id: q394-01
  kind: single
  articles: [394]
  situation: true
  text: "Vedete vlak 17502, nemáte žádný rozkaz a z Javorce vám nikdo nedává návěst ani pokyn. Co při příjezdu k Javorci uděláte?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17502 (výňatek, značky jsou vypsány slovy)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Kamenný Brod", "", "9.32", "", "", ""], ["Javorec", "9.42", "9.46", "2", "17501", "lichoběžníková tabulka, ohlašovací povinnost"]]
  options:
  - {text: "Dojedete ke krajní výhybce a zastavíte před ní.", why: "Značka přikazuje zastavit už před tabulkou."}
  - {text: "Zastavíte před lichoběžníkovou tabulkou.", correct: true}
  - {text: "Od tabulky pojedete podle rozhledových poměrů.", why: "Značka nařizuje zastavení, ne jízdu podle rozhledových poměrů."}
  explanation: "Značka lichoběžníkové tabulky označuje podle čl. 394 vlak druhý a přikazuje zastavit před tabulkou."
- id: q394-02
  kind: single
  articles: [394]
  situation: true
  text: "V TJŘ si chcete ověřit, zda jste při pravidelném křižování vlakem druhým. Co budete hledat?"
  options:
  - {text: "Číslici 2 ve sloupci Kolej.", why: "Číslo koleje pořadí vjezdu nevyjadřuje."}
  - {text: "Číslo protivlaku ve sloupci Stihne vlak číslo.", why: "To má v TJŘ vlak první i druhý."}
  - {text: "Značku lichoběžníkové tabulky ve sloupci Zvláštní opatření.", correct: true}
  explanation: "Vlak druhý má podle čl. 394 značku ve sloupci Zvláštní opatření."
- id: q394-03
  kind: single
  articles: [394]
  text: "Při kterých setkáních pravidelných vlaků v dopravně se zakázanými současnými vjezdy má vlak druhý v TJŘ značku lichoběžníkové tabulky?"
  options:
  - {text: "Při křižování, předjíždění i dostižení.", correct: true}
  - {text: "Jen při křižování, kdy jedou proti sobě.", why: "Značka se uvádí i při setkání vlaků téhož směru."}
  - {text: "Při křižování a předjíždění, při dostižení ne.", why: "Dostižení je zahrnuto také."}
  explanation: "Čl. 394 platí pro všechny tři druhy setkání."
- id: q394-04
  kind: single
  articles: [394]
  situation: true
  text: "Rozkaz vám pro Javorec ukládá „Jednejte jako vlak druhý!“. O zastavení v něm nic není a pokyn k vjezdu zatím nemáte. Kde má stát čelo vašeho vlaku?"
  options:
  - {text: "Mezi tabulkou a krajní výhybkou.", why: "Čelo nesmí tabulku minout."}
  - {text: "Před lichoběžníkovou tabulkou.", correct: true}
  - {text: "U návěsti Místo zastavení.", why: "To už byste vjeli do dopravny."}
  explanation: "Povinnost jednat jako vlak druhý v sobě podle čl. 394 zahrnuje zastavení před tabulkou."
- id: q395-01
  kind: single
  articles: [395]
  situation: true
  text: "V TJŘ máte u Javorce značku lichoběžníkové tabulky a dostali jste tento rozkaz. Musíte před tabulkou zastavit?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502 (výňatek)"
    lines: ["2. V dopravně D3 Javorec vám určuji kolej číslo jedna. Jednejte jako vlak první!", "Vlaku číslo 17501 určuji v Javorci kolej číslo dvě.", "5. (škrtnuto)"]
  options:
  - {text: "Ne, určením za vlak první je tato povinnost zrušena.", correct: true}
  - {text: "Ano, rozkaz by musel výslovně říkat „nezastavujte“.", why: "Zvláštní věta není třeba, stačí určení za vlak první."}
  - {text: "Ne, ale o souhlas k vjezdu musíte za jízdy požádat dispečera.", why: "Vlak první žádný další souhlas k vjezdu nepotřebuje."}
  explanation: "Podle čl. 395 ruší rozkaz jednat jako vlak první i povinnost zastavit před tabulkou."
- id: q395-02
  kind: single
  articles: [395]
  situation: true
  text: "Křižujete v Javorci, kde jsou současné vjezdy zakázány. Značku lichoběžníkové tabulky v TJŘ nemáte, rozkaz také ne a jedete včas. Jak se zachováte u tabulky?"
  options:
  - {text: "Můžete ji minout bez zastavení.", correct: true}
  - {text: "Zastavíte a vyčkáte na návěst Souhlas k posunu.", why: "Na návěst čeká vlak druhý, tím nejste."}
  - {text: "Můžete ji minout až na pokyn protivlaku.", why: "Pokyn k vjezdu dává vlak první druhému, ne naopak."}
  explanation: "Vlak bez značky a bez rozkazu jednat jako druhý smí podle čl. 395 vjet bez zastavení před tabulkou."
- id: q395-03
  kind: single
  articles: [395]
  situation: true
  text: "Do Javorce jezdíte podle TJŘ bez značky lichoběžníkové tabulky. Dnes máte písemný rozkaz jednat tam jako vlak druhý. Co platí, nedostanete-li pokyn k vjezdu?"
  options:
  - {text: "TJŘ: bez značky před tabulkou nezastavujete.", why: "Rozkaz má před TJŘ přednost."}
  - {text: "Obojí: tabulku minete a zastavíte u výhybky.", why: "Vlak druhý zastavuje už před tabulkou."}
  - {text: "Rozkaz: před tabulkou musíte zastavit jako vlak se značkou.", correct: true}
  explanation: "Vjezd bez zastavení dovoluje čl. 395 jen vlaku, kterému dispečer nenařídil jednat jako druhý."
- id: q395-04
  kind: single
  articles: [395]
  situation: true
  text: "Na trati, kde máte značku lichoběžníkové tabulky u dvou dopraven, vám dispečer rozkazem určil, že v bližší z nich jednáte jako vlak první. Kde vám povinnost zastavit před tabulkou zůstává?"
  options:
  - {text: "U žádné z obou dopraven.", why: "Rozkaz ruší zastavení jen v dopravně, které se týká."}
  - {text: "U obou, značky platí dál.", why: "V bližší dopravně je zastavení rozkazem zrušeno."}
  - {text: "Jen u vzdálenější dopravny.", correct: true}
  explanation: "Zrušení podle čl. 395 se vztahuje k dopravně, v níž máte jednat jako vlak první."
- id: q396-01
  kind: single
  articles: [396]
  situation: true
  text: "Jako vlak druhý se blížíte k Javorci. Člen doprovodu vlaku prvního vám dává zřetelně ruční návěst Souhlas k posunu. Musíte před lichoběžníkovou tabulkou zastavit?"
  options:
  - {text: "Ano, návěst platí až pro stojící vlak.", why: "Nepochybně zpozorovaná návěst povinnost zastavit snímá."}
  - {text: "Ne, smíte rovnou vjet.", correct: true}
  - {text: "Ne, pokud vjezd potvrdí i dispečer; jinak ano.", why: "Potvrzení dispečera se nevyžaduje."}
  explanation: "Čl. 396 dovoluje vlaku druhému nezastavit, dostává-li tuto návěst od doprovodu vlaku prvního."
- id: q396-02
  kind: single
  articles: [396]
  situation: true
  text: "Jako vlak druhý vidíte v šeru u krajní výhybky postavu, která snad mává. Nejste si jisti, kdo to je a zda jde o návěst. Co uděláte?"
  options:
  - {text: "Vjedete podle rozhledových poměrů.", why: "Nejasná návěst vjezd nedovoluje ani opatrně."}
  - {text: "Zastavíte před lichoběžníkovou tabulkou jako bez návěsti.", correct: true}
  - {text: "Zastavíte před krajní výhybkou a ověříte si, kdo to je.", why: "Bez nepochybné návěsti musíte zastavit už před tabulkou."}
  explanation: "Zastavení odpadá podle čl. 396 jen při návěsti, kterou lze zpozorovat nepochybně."
- id: q396-03
  kind: multiple
  articles: [396]
  situation: true
  text: "Vedete vlak první a chcete dát vlaku druhému pokyn k běžnému vjezdu na volnou kolej. Co musí být splněno? Vyberte všechny podmínky."
  options:
  - {text: "Posun je zastaven.", correct: true}
  - {text: "Vlak druhý už stojí před lichoběžníkovou tabulkou.", why: "Pokyn lze dát i vlaku, který se teprve blíží."}
  - {text: "Máte od dispečera svolení k vlastnímu odjezdu.", why: "Svolení k odjezdu s vjezdem vlaku druhého nesouvisí."}
  - {text: "Výhybky a výkolejky jsou správně postaveny a zajištěny.", correct: true}
  - {text: "U vlaků s přepravou cestujících je podle potřeby označeno místo zastavení.", correct: true}
  explanation: "Čl. 396 žádá zastavený posun, podle potřeby označené místo zastavení, volnou kolej a zajištěné výhybky."
- id: q396-04
  kind: single
  articles: [396]
  situation: true
  text: "PND3 dovoluje dávat v dopravně pokyn k vjezdu vlaku druhého přes dispečera. Dnes má ale záznamové zařízení poruchu. Jak jako strojvedoucí vlaku prvního pokyn dáte?"
  options:
  - {text: "Přes dispečera, hovor si oba doslova zapíšete.", why: "Zápis nefunkční záznam v tomto případě nenahradí."}
  - {text: "Přes dispečera, PND3 platí i při poruše.", why: "Při poruše záznamu se podle tohoto ustanovení PND3 postupovat nesmí."}
  - {text: "Ruční návěstí nebo přímo, bez dispečera.", correct: true}
  explanation: "Čl. 396 vylučuje pokyn přes dispečera po dobu poruchy záznamového zařízení."
- id: q396-05
  kind: single
  articles: [396]
  text: "Kdy smí strojvedoucí vlaku prvního předat pokyn k vjezdu vlaku druhého prostřednictvím dispečera?"
  options:
  - {text: "Jen stanoví-li to pro dopravnu PND3 a všechny hovory se nahrávají.", correct: true}
  - {text: "Kdykoli se hovory nahrávají, PND3 to uvádět nemusí.", why: "Dopravnu i podmínky musí stanovit PND3."}
  - {text: "Kdykoli není od výhybky vidět k lichoběžníkové tabulce.", why: "Špatný výhled sám tento postup nedovoluje."}
  explanation: "Podle čl. 396 je třeba záznam veškerých hovorů a zároveň ustanovení v PND3."
- id: q396-06
  kind: single
  articles: [396]
  situation: true
  text: "Vedete vlak první. Na koleji vlaku druhého stojí dva vozy a vlak druhý tam má v TJŘ pravidelný vjezd na kolej obsazenou vozidly. Ostatní podmínky jsou splněny. Smíte mu dát pokyn k vjezdu?"
  options:
  - {text: "Ne, nejdřív musíte vozy z jeho koleje přestavit jinam.", why: "Vjezd na obsazenou kolej je z podmínky volnosti vyňat."}
  - {text: "Ano, při takovém vjezdu kolej volná být nemusí.", correct: true}
  - {text: "Ano, ale jen prostřednictvím dispečera.", why: "Pokyn dává i v tomto případě přímo vlak první."}
  explanation: "Podmínka volné koleje v čl. 396 neplatí pro pravidelný ani mimořádný vjezd na kolej obsazenou vozidly."
- id: q396-07
  kind: single
  articles: [396]
  situation: true
  text: "Jste strojvedoucí vlaku prvního a vše je pro vjezd připraveno. Se strojvedoucím vlaku druhého máte přímé rádiové spojení. Musíte přesto dávat ruční návěst?"
  options:
  - {text: "Musíte, pokyn smí návěst pouze doplnit.", why: "Přímý pokyn návěst plně nahrazuje."}
  - {text: "Musíte, pokud PND3 přímý pokyn výslovně nedovoluje.", why: "Ustanovení PND3 je třeba jen pro pokyn přes dispečera."}
  - {text: "Nemusíte, návěst lze nahradit přímým pokynem.", correct: true}
  explanation: "Čl. 396 staví pokyn daný přímo na roveň návěsti Souhlas k posunu."
- id: q396-08
  kind: single
  articles: [396]
  situation: true
  text: "Stojíte v Javorci jako vlak první a vlak 17502 se blíží. Výhybku jste na jeho volnou kolej 2 přestavili, ale ještě není zajištěna. Smíte mu už dát pokyn k vjezdu?"
  exhibit:
    kind: track
    caption: "Situace před vjezdem vlaku druhého"
    trains: [{number: 17501, at: "Javorec", track: 1}, {number: 17502, at: "Kamenný Brod", running: true}]
  options:
  - {text: "Ne, nejprve ji zajistíte.", correct: true}
  - {text: "Ano, zajistit ji stihnete, než k ní dojede.", why: "Podmínky musí platit už ve chvíli pokynu."}
  - {text: "Ne, nejprve musí zastavit u tabulky.", why: "Na zastavení čekat nemusíte; překážkou je nezajištěná výhybka."}
  explanation: "Pokyn smí podle čl. 396 přijít až po postavení i zajištění výhybek."
- id: q396-09
  kind: single
  articles: [396]
  text: "Kterou ruční návěst dává člen doprovodu vlaku prvního jako pokyn k vjezdu vlaku druhého?"
  options:
  - {text: "Souhlas k posunu.", correct: true}
  - {text: "Souhlas k odjezdu.", why: "Pro vjezd vlaku druhého je určena jiná návěst."}
  - {text: "Přiblížit.", why: "Tato posunová návěst pro vjezd vlaku druhého předepsána není."}
  explanation: "Čl. 396 předepisuje ruční návěst Souhlas k posunu."
- id: q397-01
  kind: multiple
  articles: [397]
  situation: true
  text: "Vedete vlak první a chcete přípravou vjezdu vlaku druhého pověřit vlakvedoucí. Co musí platit, než jí vydáte klíče? Vyberte všechny podmínky."
  options:
  - {text: "Výhybky už jsou přestaveny na kolej vlaku druhého.", why: "Právě k jejich přestavení klíče dostává."}
  - {text: "Je podle potřeby označeno místo zastavení pro vlaky s přepravou cestujících.", correct: true}
  - {text: "Kolej vlaku druhého je volná, nejde-li o vjezd na obsazenou kolej.", correct: true}
  - {text: "V dopravně je zastaven posun.", correct: true}
  - {text: "Dispečer vydání klíčů výslovně schválil.", why: "Souhlas dispečera se k tomu nevyžaduje."}
  explanation: "Čl. 397 podmiňuje vydání klíčů prvními třemi podmínkami pro pokyn k vjezdu."
- id: q397-02
  kind: order
  articles: [397]
  situation: true
  text: "Jste vlakvedoucí vlaku prvního a strojvedoucí vás pověřil přípravou vjezdu vlaku druhého. Seřaďte své úkony."
  items:
  - "Převezmete od strojvedoucího klíče."
  - "Přestavíte výhybku na určenou kolej."
  - "Zajistíte výhybku."
  - "Dáte vlaku druhému pokyn k vjezdu."
  explanation: "Podle čl. 397 musí přestavení i zajištění předcházet pokynu k vjezdu."
- id: q397-03
  kind: single
  articles: [397]
  situation: true
  text: "Jako strojvedoucí vlaku prvního jste řádně vydali klíče členovi doprovodu, aby připravil vjezd vlaku druhého. Kdo odpovídá za to, že výhybky povedou na určenou kolej a budou zajištěny?"
  options:
  - {text: "Vy, odpovědnost přenést nelze.", why: "Za tuto podmínku odpovídá ten, kdo byl úkony pověřen."}
  - {text: "Pověřený člen doprovodu.", correct: true}
  - {text: "Strojvedoucí vlaku druhého.", why: "Ten výhybky nepřestavuje a jede na pokyn."}
  explanation: "Čl. 397 ukládá odpovědnost za přestavení a zajištění pověřenému členovi doprovodu."
- id: q397-04
  kind: single
  articles: [397]
  situation: true
  text: "Vedete vlak první. Posun je zastaven, místo zastavení je označeno a vjezdová kolej pro vlak druhý je volná. Smíte vlakvedoucímu vedle obsluhy výhybek svěřit i samotný pokyn k vjezdu vlaku druhého?"
  options:
  - {text: "Ne, pokyn musíte dát vždy osobně.", why: "Pokyn lze členovi doprovodu nařídit také."}
  - {text: "Ano, ale až po něm výhybky zkontrolujete.", why: "Vaše následná kontrola se nevyžaduje."}
  - {text: "Ano, dá ho sám, jakmile výhybky přestaví a zajistí.", correct: true}
  explanation: "Podle čl. 397 lze členovi doprovodu nařídit přestavení, zajištění i pokyn k vjezdu. Klíče mu smíte vydat, až když je zastaven posun, podle potřeby označeno místo zastavení a volná vjezdová kolej (nejde-li o vjezd na kolej obsazenou vozidly)."
- id: q398-01
  kind: single
  articles: [398]
  situation: true
  text: "Představte si dopravnu D3 se třemi kolejemi a zakázanými současnými vjezdy. Vlak první 17501 právě odjel, čeká se ještě další vlak a dispečer nic nenařídil. Kdo má teď povinnosti vlaku prvního?"
  exhibit:
    kind: table
    caption: "Vlaky v dopravně"
    columns: ["Vlak", "Příjezd", "Odjezd", "Kolej"]
    rows: [["17501", "10.02", "10.16", "1"], ["87502", "10.07", "10.50", "3"], ["17504", "10.13", "10.35", "2"]]
  options:
  - {text: "Strojvedoucí vlaku 17504, který odjede nejdřív.", why: "Rozhoduje pořadí příjezdu, ne odjezdu."}
  - {text: "Strojvedoucí vlaku 17504, který přijel poslední.", why: "Povinnosti přecházejí na vlak, který dojel nejdříve."}
  - {text: "Strojvedoucí vlaku 87502, který ze zbylých přijel nejdřív.", correct: true}
  explanation: "Bez rozkazu přebírá podle čl. 398 povinnosti ten ze zbylých vlaků, který dojel nejdříve."
- id: q398-02
  kind: single
  articles: [398]
  situation: true
  text: "Dispečer vám písemným rozkazem uložil převzít po odjezdu vlaku prvního jeho povinnosti. V dopravně stojí ještě jiný vlak, který přijel před vámi. Co musíte udělat?"
  options:
  - {text: "Přímo o tom vyrozumět jeho strojvedoucího.", correct: true}
  - {text: "Přenechat povinnosti jemu, protože přijel dřív.", why: "Rozkaz dispečera má před pořadím příjezdu přednost."}
  - {text: "Nic dalšího, ostatní zpravuje dispečer.", why: "Vyrozumět ostatní je vaší povinností."}
  explanation: "Strojvedoucí určený rozkazem to podle čl. 398 sám oznámí ostatním strojvedoucím v dopravně."
- id: q398-03
  kind: single
  articles: [398]
  situation: true
  text: "Jste dispečer a chcete, aby po odjezdu vlaku prvního převzal jeho povinnosti jiný strojvedoucí než ten, který ze zbylých přijel nejdřív. Jak to zařídíte?"
  options:
  - {text: "Vzkazem po odjíždějícím strojvedoucím.", why: "Povinnosti se nařizují písemně."}
  - {text: "Písemným rozkazem.", correct: true}
  - {text: "Ústním pokynem při hlášení příjezdu.", why: "Ústní pokyn k tomu nestačí."}
  explanation: "Čl. 398 dovoluje určit jiného strojvedoucího písemným rozkazem."
- id: q399-01
  kind: single
  articles: [399]
  situation: true
  text: "Přijíždíte do Javorce, kde jsou současné vjezdy zakázány a kde před hodinou skončil jiný vlak. Jeho souprava je odstavena a strojvedoucí už ukončil dopravní službu. Jste vůči němu vlakem druhým?"
  options:
  - {text: "Ano, dokud jeho souprava stojí v dopravně.", why: "Rozhoduje ukončená dopravní služba, ne přítomnost soupravy."}
  - {text: "Ne, a značku lichoběžníkové tabulky kvůli němu v TJŘ nemáte.", correct: true}
  - {text: "Ne, ale před lichoběžníkovou tabulkou kvůli němu zastavit musíte.", why: "Zastavení před tabulkou je povinností vlaku druhého, tím nejste."}
  explanation: "Podle čl. 399 není druhým vlak, který přijíždí po ukončení služby strojvedoucího končícího vlaku."
- id: q399-02
  kind: multiple
  articles: [399]
  text: "Ve kterých případech není vlak přijíždějící do dopravny se zakázanými současnými vjezdy vlakem druhým? Vyberte všechny."
  options:
  - {text: "Vlak, který tam přijel dříve a čeká na předjetí, jede stejným směrem.", why: "Pořadí se určuje i vlakům téhož směru."}
  - {text: "Strojvedoucí vlaku, který tam později začíná, ještě nenastoupil dopravní službu.", correct: true}
  - {text: "Strojvedoucí vlaku, který tam dříve skončil, už ukončil dopravní službu.", correct: true}
  - {text: "Vlak, který tam dříve skončil, stojí na jiné koleji a jeho strojvedoucí je dál ve službě.", why: "Jiná kolej výjimku nezakládá."}
  - {text: "Vlak, který tam později začíná, pojede se stejnými vlakovými náležitostmi.", correct: true}
  explanation: "Čl. 399 vyjímá případy, kdy strojvedoucí jiného vlaku už dopravní službu ukončil nebo ji ještě nenastoupil, a vlaky vedené stejnými náležitostmi."
- id: q399-03
  kind: single
  articles: [399]
  situation: true
  text: "Váš vlak 17507 končí v Javorci a s toutéž soupravou i strojvedoucím odtud pojede vlak 17508. Jiný vlak tam není. Budete mít kvůli vlaku 17508 v TJŘ značku lichoběžníkové tabulky?"
  options:
  - {text: "Ano, výchozí vlak je vždy vlakem prvním.", why: "Pro obrat téže soupravy to neplatí."}
  - {text: "Ano, ale dispečer vám ji každý den zruší rozkazem.", why: "Značka se v tomto případě vůbec neuvádí."}
  - {text: "Ne, při stejných náležitostech nejste vlak druhý.", correct: true}
  explanation: "Jsou-li oba vlaky vedeny stejnými náležitostmi, značka se podle čl. 399 neuvádí."
- id: q400-01
  kind: single
  articles: [400]
  situation: true
  text: "Je neděle, vedete vlak 17502 a nemáte žádný rozkaz. Z Javorce nikdo nedává návěst. Jak se zachováte u lichoběžníkové tabulky?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17502 (výňatek, značky jsou vypsány slovy)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Javorec", "9.42", "9.46", "1", "87501 1)", "lichoběžníková tabulka, ohlašovací povinnost"]]
    notes: ["1) jede v pracovní dny"]
  options:
  - {text: "Nezastavíte, značka platí jen v pracovní dny.", why: "Značka platí, dokud ji dispečer nezruší rozkazem."}
  - {text: "Zastavíte, povinnost vám nikdo nezrušil.", correct: true}
  - {text: "Zastavíte, jen vidíte-li v dopravně vlak.", why: "Vlastní pozorování rozkaz nenahrazuje."}
  explanation: "Ve dnech, kdy vlak první nejede, ruší zastavení podle čl. 400 až písemný rozkaz dispečera."
- id: q400-02
  kind: single
  articles: [400]
  situation: true
  text: "Jste dispečer. Vlak 17502 má u Javorce značku lichoběžníkové tabulky kvůli vlaku, který dnes podle svého omezení nejede. Jiný důvod k zastavení není. Co uděláte?"
  options:
  - {text: "Zrušíte mu povinnost zastavit písemným rozkazem.", correct: true}
  - {text: "Řeknete mu při svolení k jízdě, ať nezastavuje.", why: "Zrušení musí být písemné."}
  - {text: "Nic, strojvedoucí si omezení jízdy přečte pod svým TJŘ.", why: "Poznámka o omezení povinnost zastavit neruší."}
  explanation: "Čl. 400 ukládá dispečerovi v takový den zastavení rozkazem zrušit."
- id: q400-03
  kind: single
  articles: [400]
  text: "Vlak druhý jezdí denně, pravidelný vlak první jen v pátek. Jak je to se značkou lichoběžníkové tabulky v TJŘ vlaku druhého?"
  options:
  - {text: "Není tam a v pátek se zastavení nařizuje rozkazem.", why: "Značka se uvádí i kvůli vlaku, který jede jen někdy."}
  - {text: "Je tam a v ostatní dny pozbývá platnosti sama od sebe.", why: "Sama platnosti nepozbývá."}
  - {text: "Je tam a v ostatní dny se zastavení ruší rozkazem.", correct: true}
  explanation: "Podle čl. 400 se značka uvede vždy, pokud se omezení jízdy obou vlaků nevylučují."
- id: q400-04
  kind: single
  articles: [400]
  situation: true
  text: "Jste dispečer. Křižování jste z Javorce přeložili jinam, takže vlak 17502 se značkou lichoběžníkové tabulky tam nikoho nepotká. Jak naložíte s jeho povinností zastavit?"
  options:
  - {text: "Rozkazem ji zrušíte, jako vždy, když k zastavení není důvod.", correct: true}
  - {text: "Ponecháte ji, ruší se jen ve dnech, kdy vlak první nejede.", why: "Ruší se pokaždé, když pro zastavení není důvod."}
  - {text: "Nijak, přeložením křižování zanikla sama.", why: "Zastavení je třeba zrušit výslovně."}
  explanation: "Čl. 400 žádá zrušit zastavení písemným rozkazem vždy, když ztratilo důvod."
- id: q401-01
  kind: multiple
  articles: [401]
  situation: true
  text: "Jste dispečer. V Javorci, kde jsou současné vjezdy zakázány, skončil vlak 17509 a má tam jet vlak bez značky lichoběžníkové tabulky. Co musíte mít ohlášeno, abyste mu jízdu dovolili bez určení pořadí? Vyberte vše."
  options:
  - {text: "Souprava je zajištěna proti ujetí.", correct: true}
  - {text: "Souprava je odstavena i s hnacím vozidlem.", correct: true}
  - {text: "Strojvedoucí ukončil dopravní službu.", correct: true}
  - {text: "Strojvedoucí bude čekat u krajní výhybky.", why: "Po ukončení služby už vjezd nepřipravuje."}
  - {text: "Strojvedoucí odevzdal klíče v dirigující stanici.", why: "Odevzdání klíčů ve stanici podmínkou není."}
  explanation: "Čl. 401 vyžaduje odstavení, zajištění proti ujetí a ohlášené ukončení dopravní služby."
- id: q401-02
  kind: single
  articles: [401]
  situation: true
  text: "Jste dispečer. Vlak 17509 skončil v Javorci, kde jsou současné vjezdy zakázány, ale jeho strojvedoucí dopravní službu ještě neukončil. Potřebujete tam poslat vlak 17510, který značku lichoběžníkové tabulky nemá. Jak to uděláte?"
  exhibit:
    kind: track
    caption: "Situace před odjezdem vlaku 17510"
    trains: [{number: 17509, at: "Javorec", track: 1}, {number: 17510, at: "Kamenný Brod"}]
  options:
  - {text: "Určíte vlak 17510 jako první a vlak 17509 jako druhý.", why: "Prvním je vlak, který už v dopravně jízdu ukončil."}
  - {text: "Určíte vlak 17509 jako první a vlak 17510 jako druhý.", correct: true}
  - {text: "Pořadí neurčíte, vlaku 17510 nařídíte jízdu podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů určení pořadí nenahrazuje."}
  explanation: "Bez hlášení o ukončení služby musí dispečer podle čl. 401 určit pořadí oběma strojvedoucím."
- id: q401-03
  kind: single
  articles: [401]
  situation: true
  text: "Váš vlak skončil v Javorci a podle TJŘ jste vlakem prvním. Souprava je odstavena a zajištěna, vlak druhý jede včas a přijede za deset minut. Kdy nejdříve smíte ukončit dopravní službu?"
  options:
  - {text: "Hned, protože souprava je zajištěna.", why: "Povinnosti vlaku prvního trvají do vjezdu vlaku druhého."}
  - {text: "Až po odjezdu vlaku druhého.", why: "Vyčkat musíte na jeho vjezd, ne na odjezd."}
  - {text: "Až po vjezdu vlaku druhého.", correct: true}
  explanation: "Je-li pořadí určeno, končí strojvedoucí vlaku prvního podle čl. 401 službu až po vjezdu vlaku druhého."
- id: q401-04
  kind: single
  articles: [401]
  situation: true
  text: "Jako dispečer chcete kvůli velkému zpoždění vlaku druhého dovolit strojvedoucímu končícího vlaku prvního, aby službu ukončil dřív. Dokdy musíte mít jeho hlášení o ukončení?"
  options:
  - {text: "Než vlak druhý odjede ze sousední dopravny.", correct: true}
  - {text: "Než vlak druhý dojede k lichoběžníkové tabulce.", why: "To je pozdě, vlak už by jel s tím, že dostane pokyn k vjezdu."}
  - {text: "Než vlak druhý vyjede ze své výchozí dopravny.", why: "Tak brzy to předpis nežádá, rozhoduje sousední dopravna."}
  explanation: "Čl. 401 žádá hlášení ještě před odjezdem vlaku druhého ze sousední dopravny."
- id: q401-05
  kind: single
  articles: [401]
  situation: true
  text: "Jste dispečer. Strojvedoucí vlaku prvního s vaším svolením ukončil v Javorci službu; zpožděný vlak druhý ještě stojí v sousední dopravně. Co platí o jeho zastavení před lichoběžníkovou tabulkou?"
  options:
  - {text: "Odpadlo samo ukončením služby.", why: "Povinnost trvá, dokud ji nezruší rozkaz."}
  - {text: "Můžete mu je zrušit, a to písemným rozkazem.", correct: true}
  - {text: "Zrušit je nelze, musí vyčkat pět minut.", why: "Po včasném hlášení je zrušit lze."}
  explanation: "Po ohlášeném ukončení služby smí dispečer podle čl. 401 zastavení rozkazem zrušit."
- id: q401-06
  kind: single
  articles: [401]
  situation: true
  text: "Jste strojvedoucí končícího vlaku prvního a dozvíte se, že vlak druhý má hodinu zpoždění. Chtěli byste službu ukončit před jeho příjezdem. Je to možné?"
  options:
  - {text: "Ano, pokud vám to dovolí dispečer.", correct: true}
  - {text: "Ano, stačí se domluvit s jeho strojvedoucím.", why: "Dřívější ukončení dovoluje dispečer."}
  - {text: "Ne, na jeho vjezd musíte počkat vždy.", why: "Při zpoždění vlaku druhého existuje výjimka."}
  explanation: "Čl. 401 dovoluje dispečerovi při zpoždění vlaku druhého svolit k dřívějšímu ukončení služby. Hlášení o něm ale musí dostat dřív, než vlak druhý odjede ze sousední dopravny."
- id: q402-01
  kind: single
  articles: [402]
  situation: true
  text: "V 5.10 zahajujete dopravní službu v Javorci, kde jsou současné vjezdy zakázány a žádný jiný vlak tam není. Jakou roli máte vůči vlaku 17501?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17500 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo"]
    rows: [["Javorec", "", "5.32", "2", "17501"], ["Studená Lhotka", "5.42", "5.43", "1", ""]]
  options:
  - {text: "Máte povinnosti vlaku druhého, protože odjíždíte až po jeho příjezdu.", why: "Výchozí vlak je v dopravně dřív, a je tedy první."}
  - {text: "Žádnou, pořadí se týká jen vjíždějících vlaků.", why: "Povinnosti vlaku prvního má i vlak výchozí."}
  - {text: "Máte povinnosti vlaku prvního a připravíte mu vjezd.", correct: true}
  explanation: "Strojvedoucí výchozího vlaku je podle čl. 402 první vůči vlakům ze sloupce Stihne vlak číslo."
- id: q402-02
  kind: single
  articles: [402]
  situation: true
  text: "Zahajujete dopravní službu u výchozího vlaku v dopravně se zakázanými současnými vjezdy. Už v ní stojí jiný vlak, který čeká na křižování. Dispečer nic neměnil. Přebíráte povinnosti vlaku prvního?"
  options:
  - {text: "Ne, protože v dopravně už jiný vlak je.", correct: true}
  - {text: "Ano, výchozí vlak je má za všech okolností.", why: "Přítomnost jiného vlaku při zahájení služby je výjimkou."}
  - {text: "Ne, výchozí vlak je nemá nikdy.", why: "Zpravidla je má; zde platí výjimka kvůli přítomnému vlaku."}
  explanation: "Čl. 402 vyjímá strojvedoucího, který zahájí službu v době, kdy je v dopravně jiný vlak."
- id: q402-03
  kind: single
  articles: [402]
  situation: true
  text: "Do dopravny se zakázanými současnými vjezdy jste přijeli s končícím vlakem v době, kdy tam už stál jiný vlak. Ten tam stojí dál a vy se chystáte na svůj výchozí vlak. Stáváte se tím vlakem prvním?"
  options:
  - {text: "Ano, změnou čísla vlaku se pořadí počítá znovu.", why: "Změna čísla z vás vlak první nedělá."}
  - {text: "Ne, přijeli jste do dopravny, ve které se už nacházel jiný vlak.", correct: true}
  - {text: "Ano, vůči vlakům ze sloupce Stihne vlak číslo.", why: "Toto pravidlo má právě pro váš případ výjimku."}
  explanation: "Druhá výjimka v čl. 402 se týká příjezdu s předchozím vlakem do dopravny, kde je jiný vlak."
- id: q402-04
  kind: single
  articles: [402]
  text: "Vůči kterým vlakům má strojvedoucí výchozího vlaku povinnosti vlaku prvního?"
  options:
  - {text: "Jen vůči protijedoucím vlakům, se kterými křižuje.", why: "Sloupec zahrnuje i vlaky téhož směru."}
  - {text: "Vůči všem, které ten den do dopravny přijedou.", why: "Povinnost se týká jen vlaků uvedených v jeho TJŘ."}
  - {text: "Vůči těm, které má ve sloupci Stihne vlak číslo.", correct: true}
  explanation: "Rozsah povinností určuje podle čl. 402 sloupec Stihne vlak číslo. Neplatí to, byl-li v dopravně jiný vlak už při zahájení služby nebo při příjezdu s končícím vlakem. Změny určí dispečer."
- id: q402-05
  kind: single
  articles: [402]
  situation: true
  text: "Jako strojvedoucí výchozího vlaku máte v Javorci povinnosti vlaku prvního vůči vlaku 17501. Dnes by se hodilo, aby je měl někdo jiný. Kdo takovou změnu určí?"
  options:
  - {text: "Vy, po dohodě se strojvedoucím vlaku 17501.", why: "Strojvedoucí si role mezi sebou neurčují."}
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Výpravčí sousední přilehlé stanice.", why: "O povinnostech v dopravně D3 výpravčí nerozhoduje."}
  explanation: "Změny v povinnostech strojvedoucího výchozího vlaku určuje dirigující dispečer (čl. 402)."
- id: q403-01
  kind: single
  articles: [403]
  situation: true
  text: "Jste dispečer. Mimořádný vlak bude v Javorci, kde jsou současné vjezdy zakázány, křižovat s pravidelným. Jeho TJŘ pořadí vjezdů neřeší. Co platí?"
  options:
  - {text: "Mimořádný vlak je automaticky druhý.", why: "Žádné automatické pořadí předpis nestanoví."}
  - {text: "Pořadí si strojvedoucí dohodnou rádiem.", why: "Určuje je dispečer, ne strojvedoucí."}
  - {text: "Pořadí určíte vy písemným rozkazem.", correct: true}
  explanation: "Neurčuje-li pořadí TJŘ mimořádného vlaku, učiní to podle čl. 403 dispečer."
- id: q403-02
  kind: multiple
  articles: [403]
  text: "Kdy dispečer podle potřeby určuje, mění nebo ruší pořadí vjezdů? Vyberte všechny důvody, které předpis jmenuje."
  options:
  - {text: "Vlak je zpožděn nebo jede s náskokem.", correct: true}
  - {text: "Na vlaku se vystřídají strojvedoucí.", why: "Střídání na pořadí vjezdů vliv nemá."}
  - {text: "Záznamové zařízení má poruchu.", why: "Porucha záznamu pořadí nemění."}
  - {text: "Pravidelný vlak je zaveden v den, kdy nemá jet.", correct: true}
  - {text: "Pravidelný vlak je odřeknut.", correct: true}
  explanation: "Čl. 403 jmenuje zpoždění, náskok, odřeknutí a zavedení vlaku mimo jeho dny jízdy."
- id: q403-03
  kind: single
  articles: [403]
  situation: true
  text: "Podle TJŘ jste v Javorci vlakem druhým. Z rádia zaslechnete, že vlak první má 20 minut zpoždění, takže tam budete dřív. Mění se tím vaše role?"
  options:
  - {text: "Ne, pořadí z TJŘ nesmí změnit ani dispečer.", why: "Dispečer je při zpoždění změnit může."}
  - {text: "Ne, změnit ji může až písemný rozkaz dispečera.", correct: true}
  - {text: "Ano, při zpoždění nad pět minut se role obracejí.", why: "Pět minut role neobrací, jen dovoluje zvláštní postup vjezdu."}
  explanation: "Při zpoždění mění pořadí podle čl. 403 dispečer a zpravuje o tom písemným rozkazem."
- id: q403-04
  kind: single
  articles: [403]
  situation: true
  text: "Jste dispečer. Mimořádný vlak má pořadí vjezdu do Javorce určeno už ve svém TJŘ a vše jede včas. Musíte mu je určovat znovu?"
  options:
  - {text: "Ne, platí pořadí z jeho TJŘ.", correct: true}
  - {text: "Ano, mimořádnému vlaku je určujete vždy vy.", why: "Dispečer je určuje, jen když není dáno TJŘ."}
  - {text: "Ano, má-li být vlakem prvním.", why: "Na přidělené roli nezáleží."}
  explanation: "Podle čl. 403 určuje dispečer pořadí mimořádnému vlaku tehdy, není-li v jeho TJŘ."
- id: q404-01
  kind: number
  articles: [404]
  situation: true
  text: "Jako vlak druhý jste zastavili před lichoběžníkovou tabulkou. Máte jinou kolej než vlak první a do zhlaví ústí jediná trať. Kolik minut musíte marně čekat na pokyn k vjezdu, než smíte pokračovat ke krajní výhybce?"
  answer: "5"
  unit: "min"
  explanation: "Čl. 404 dovoluje pokračovat, nepřijde-li pokyn do 5 minut."
- id: q404-02
  kind: multiple
  articles: [404]
  situation: true
  text: "Jako vlak druhý stojíte před tabulkou přes pět minut bez pokynu. Co musí platit, abyste směli pokračovat sami? Vyberte všechny podmínky."
  options:
  - {text: "Do vjezdového zhlaví ústí jen jedna traťová kolej.", correct: true}
  - {text: "Dispečer vám dal souhlas k vjezdu.", why: "Tento postup souhlas dispečera nevyžaduje."}
  - {text: "Máte určenu jinou vjezdovou kolej než vlak první.", correct: true}
  - {text: "Dopravna má samovratné výhybky.", why: "Druh výhybek podmínkou není."}
  - {text: "Vlak první už stojí v dopravně.", why: "Postup počítá i s tím, že vlak první teprve přijede."}
  explanation: "Čl. 404 klade dvě podmínky: různé vjezdové koleje a jedinou traťovou kolej ve zhlaví."
- id: q404-03
  kind: order
  articles: [404]
  situation: true
  text: "Vedete vlak druhý, máte v Javorci kolej 2 a vlak první kolej 1; do zhlaví ústí jediná trať. Seřaďte postup, když pokyn k vjezdu nepřichází."
  items:
  - "Zastavíte před lichoběžníkovou tabulkou."
  - "Pět minut čekáte na pokyn k vjezdu."
  - "Dojedete ke krajní výhybce a zastavíte."
  - "Přestavíte a zajistíte výhybku."
  - "Vjedete na určenou kolej."
  explanation: "Čl. 404 vede od marného čekání přes zastavení u výhybky a její zajištění k vjezdu."
- id: q404-04
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak druhý vjíždíte po pěti minutách marného čekání sami. Kde musíte jet podle rozhledových poměrů?"
  options:
  - {text: "Od lichoběžníkové tabulky ke krajní výhybce.", why: "Povinnost trvá i za výhybkou."}
  - {text: "Od krajní výhybky k místu zastavení na vjezdové koleji.", why: "Povinnost začíná už u tabulky."}
  - {text: "Od lichoběžníkové tabulky až k místu zastavení na vjezdové koleji.", correct: true}
  explanation: "Podle čl. 404 se celá cesta od tabulky do zastavení jede podle rozhledových poměrů."
- id: q404-05
  kind: single
  articles: [404]
  situation: true
  text: "Jste vlak druhý a máte určenu tutéž vjezdovou kolej jako vlak první. Před tabulkou stojíte už osm minut bez pokynu. Smíte popojet ke krajní výhybce?"
  options:
  - {text: "Ne, čekáte dál.", correct: true}
  - {text: "Ano, podle rozhledových poměrů.", why: "Při stejné koleji se pětiminutový postup použít nesmí."}
  - {text: "Ne, až po deseti minutách.", why: "Při stejné koleji nedovoluje vjezd bez pokynu žádná lhůta."}
  explanation: "Vjezd bez pokynu dovoluje čl. 404 jen při jiné vjezdové koleji, než má vlak první."
- id: q404-06
  kind: single
  articles: [404]
  situation: true
  text: "Představte si odbočnou dopravnu, do jejíhož vjezdového zhlaví ústí dvě tratě. Jako vlak druhý máte jinou kolej než vlak první a u tabulky čekáte šest minut. Smíte vjet bez pokynu?"
  options:
  - {text: "Ne, brání tomu druhá traťová kolej ve zhlaví.", correct: true}
  - {text: "Ano, různé vjezdové koleje k tomu stačí.", why: "Musí být splněna i podmínka jediné traťové koleje."}
  - {text: "Ne, se dvěma tratěmi se čeká deset minut.", why: "Delší lhůta neexistuje, postup se tu použít nesmí vůbec."}
  explanation: "Čl. 404 lze použít jen tam, kde do vjezdového zhlaví ústí jedna traťová kolej."
- id: q404-07
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak první přijíždíte na křižování do Javorce se zpožděním 8 minut. Jak pojedete od lichoběžníkové tabulky?"
  options:
  - {text: "Běžně, protože vlak druhý musí čekat na váš pokyn.", why: "Po pěti minutách může vlak druhý za stanovených podmínek vjet i bez pokynu."}
  - {text: "Podle rozhledových poměrů, s tím, že vlak druhý už může vjíždět.", correct: true}
  - {text: "Až po zastavení a pokynu od vlaku druhého.", why: "Zpoždění z vás vlak druhý nedělá."}
  explanation: "Vlak první zpožděný o více než 5 minut jede podle čl. 404 od tabulky podle rozhledových poměrů."
- id: q404-08
  kind: single
  articles: [404]
  situation: true
  text: "Vedete vlak první a do Javorce vjíždíte na křižování. Při kterém z těchto zpoždění vám poprvé vzniká povinnost jet od tabulky podle rozhledových poměrů?"
  options:
  - {text: "5 minut.", why: "Zpoždění musí být větší než 5 minut."}
  - {text: "11 minut.", why: "Povinnost vzniká už po překročení 5 minut."}
  - {text: "6 minut.", correct: true}
  explanation: "Hranicí v čl. 404 je zpoždění více než 5 minut."
- id: q404-09
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak první se zpožděním 10 minut vjíždíte na kolej bližší k výpravní budově. Na vzdálenější koleji už stojí protivlak: lokomotiva, za ní služební vůz bez cestujících a dva osobní vozy. Kam nejdál smí dojet vaše čelo?"
  options:
  - {text: "Na úroveň konce jeho posledního osobního vozu.", why: "Zatarasili byste cestujícím přístup k vlaku."}
  - {text: "Na úroveň čela jeho prvního osobního vozu.", correct: true}
  - {text: "K námezníku na konci své vjezdové koleje.", why: "Zpožděný vlak první musí zastavit dřív."}
  explanation: "Mezí je podle čl. 404 čelo prvního vozidla určeného k přepravě cestujících."
- id: q404-10
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak druhý jste po pěti minutách dojeli ke krajní výhybce a poslali k ní vlakvedoucího. Ten ji přestavil, zajistil a dává vám pokyn k další jízdě. Stačí to?"
  options:
  - {text: "Ano, pokyn určeného člena doprovodu stačí.", correct: true}
  - {text: "Ne, výhybku musíte ještě sami prohlédnout.", why: "Osobní kontrola a pokyn jsou rovnocenné možnosti."}
  - {text: "Ano, a dál už nemusíte jet podle rozhledových poměrů.", why: "Podle rozhledových poměrů jedete až do zastavení na vjezdové koleji."}
  explanation: "Čl. 404 dovoluje svěřit výhybky členovi doprovodu a pokračovat na jeho pokyn."
- id: q404-11
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak druhý jste pět minut marně čekali a podmínky pro vjezd bez pokynu splňujete. Krajní výhybka podle všeho vede na vaši kolej a PND3 jinou výhybku neurčuje. Musíte před ní zastavit?"
  options:
  - {text: "Ano, zastavení před ní je součástí postupu.", correct: true}
  - {text: "Ne, zastavuje se jen kvůli přestavení.", why: "Zastavit musíte bez ohledu na to, jak se poloha jeví."}
  - {text: "Ano, ale jen pokud vezete cestující.", why: "Zastavení platí pro každý vlak druhý, který takto vjíždí."}
  explanation: "Podle čl. 404 vlak druhý zastaví před krajní výhybkou, případně před výhybkou určenou PND3."
- id: q405-01
  kind: single
  articles: [405]
  situation: true
  text: "Povedete PMD do Javorce, kde jsou současné vjezdy zakázány a kde se setkáte s vlakem. Jak zjistíte, zda jednáte jako první, nebo druhý?"
  options:
  - {text: "Nijak, PMD jedná vždy jako vlak druhý.", why: "PMD může dostat kteroukoli z obou rolí."}
  - {text: "Z ústního pokynu strojvedoucího tohoto vlaku.", why: "Roli nařizuje dispečer, a to písemně."}
  - {text: "Z písemného rozkazu dirigujícího dispečera.", correct: true}
  explanation: "Strojvedoucímu PMD určuje povinnosti podle čl. 405 vždy písemný rozkaz dispečera."
- id: q405-02
  kind: single
  articles: [405]
  situation: true
  text: "Jste dispečer. PMD dojede do Javorce dřív než osobní vlak, se kterým se tam setká. Můžete strojvedoucímu PMD uložit povinnosti vlaku prvního?"
  options:
  - {text: "Ne, ty smí mít jen strojvedoucí vlaku.", why: "Povinnosti vlaku prvního může mít i strojvedoucí PMD."}
  - {text: "Ano, vždy písemným rozkazem.", correct: true}
  - {text: "Ano, u PMD k tomu stačí ústní pokyn.", why: "I pro PMD je nutný písemný rozkaz."}
  explanation: "Čl. 405 vztahuje obě role i na PMD a žádá písemný rozkaz."
- id: q418-01
  kind: single
  articles: [418]
  situation: true
  text: "Máte odjet z Javorce z koleje 2 a je třeba přestavit odjezdovou výhybku. V dopravně zůstává jiný vlak; dispečer nic zvláštního neuložil. Čí je to úkol?"
  options:
  - {text: "Strojvedoucího, který přijel jako vlak první.", why: "Vlak první připravuje vjezd, ne cizí odjezd."}
  - {text: "Váš, případně člena doprovodu, kterému to nařídíte.", correct: true}
  - {text: "Strojvedoucího, který v dopravně zůstává.", why: "Tomu by to musel uložit dispečer."}
  explanation: "Výhybky pro odjezd obsluhuje podle čl. 418 strojvedoucí odjíždějícího vlaku nebo jím pověřený člen doprovodu."
- id: q418-02
  kind: multiple
  articles: [418]
  situation: true
  text: "Jako člen doprovodu jste přestavili výhybky pro odjezd. Které klíče musíte mít u sebe, než dáte pokyn k jízdě? Vyberte všechny."
  options:
  - {text: "Od odvratných výhybek, které musí být uzamčeny.", correct: true}
  - {text: "Od výkolejek, které je nutné zajistit sklopené.", correct: true}
  - {text: "Od služební místnosti s traťovým telefonem.", why: "Tento klíč zajištění cesty nedokládá."}
  - {text: "Od výhybek pojížděných proti hrotu, které musí být uzamčeny.", correct: true}
  - {text: "Od skříňky s náhradními klíči v dopravně.", why: "Náhradní klíče se k běžnému odjezdu nepoužívají."}
  explanation: "Čl. 418 žádá klíče od uzamykaných výhybek proti hrotu, odvratných výhybek a sklopených výkolejek."
- id: q418-03
  kind: single
  articles: [418]
  situation: true
  text: "Jste vlakvedoucí, výhybky pro odjezd jsou zajištěny a potřebné klíče máte u sebe. Jak dáte strojvedoucímu pokyn k jízdě na záhlaví?"
  options:
  - {text: "Výhradně ruční návěstí, vysílačka se nepřipouští.", why: "Telekomunikační zařízení použít lze."}
  - {text: "Písemným rozkazem Pv, který strojvedoucí podepíše.", why: "K tomuto pokynu se rozkaz nesepisuje."}
  - {text: "Ruční návěstí pro posun, nebo telekomunikačním zařízením.", correct: true}
  explanation: "Čl. 418 připouští oba způsoby: ruční návěst pro posun i telekomunikační zařízení."
- id: q418-04
  kind: single
  articles: [418]
  situation: true
  text: "Jako člen doprovodu jste pro odjezd přestavili výhybku pojížděnou proti hrotu, která musí být uzamčena. Klíč je ještě v zámku. Smíte dát pokyn k jízdě?"
  options:
  - {text: "Ne, klíč musíte mít u sebe.", correct: true}
  - {text: "Ano, pokud na zámek po celou dobu vidíte.", why: "U výhybky, která musí být uzamčena, dohled nestačí."}
  - {text: "Ne, klíč musí mít nejdřív strojvedoucí.", why: "Před pokynem má mít klíč u sebe ten, kdo výhybku přestavoval."}
  explanation: "Podle čl. 418 má ten, kdo přestavoval, klíče u sebe ještě před pokynem k jízdě."
- id: q419-01
  kind: single
  articles: [419]
  situation: true
  text: "Jste vlakvedoucí. Za odjíždějícím vlakem jste uzamkli výhybku v základní poloze a nastoupili do posledního vozu. Kdy nejpozději předáte hlavní klíče strojvedoucímu?"
  options:
  - {text: "Ještě než se vlak rozjede ze záhlaví na trať.", why: "Klíče si po uzamčení smíte dočasně ponechat."}
  - {text: "Po příjezdu do dopravny, kde bude znovu třeba přestavovat.", why: "Lhůta nezávisí na tom, kdy budou klíče potřeba."}
  - {text: "Po příjezdu do první dopravny, kde vlak zastaví.", correct: true}
  explanation: "Čl. 419 dovoluje nechat si klíče nejdéle do dopravny, ve které vlak nejdříve zastaví."
- id: q419-02
  kind: single
  articles: [419]
  situation: true
  text: "Zastavili jste celí ve Studené Lhotce. Hlavní klíče z Javorce má ještě vlakvedoucí, který vám vysílačkou potvrdil, že je nese. Kdy ohlásíte příjezd?"
  options:
  - {text: "Až vám klíče odevzdá.", correct: true}
  - {text: "Hned, jeho potvrzení stačí.", why: "Klíče musí být skutečně odevzdány."}
  - {text: "Až z příští dopravny.", why: "Příjezd hlásíte zde, jakmile klíče dostanete."}
  explanation: "Strojvedoucí smí podle čl. 419 ohlásit příjezd do dopravny D3 až po převzetí klíčů."
- id: q419-03
  kind: single
  articles: [419]
  text: "Kdy si smí člen doprovodu při odjezdu vlaku ponechat hlavní klíče na cestu u sebe?"
  options:
  - {text: "Když výhybky vrátil do základní polohy, i bez uzamčení.", why: "Výhybky musí být také uzamčeny."}
  - {text: "Když výhybky vrátil do základní polohy a uzamkl je.", correct: true}
  - {text: "Když mu to dispečer dovolil rozkazem.", why: "Rozkaz k tomu předpis nežádá."}
  explanation: "Podmínkou v čl. 419 je přestavení výhybek do základní polohy a jejich uzamčení."
- id: q420-01
  kind: single
  articles: [420]
  situation: true
  text: "Odjíždíte z Olšinek do dirigující stanice Lipnov. Jeden hlavní klíč poveze člen doprovodu na konci vlaku. Kdy to ohlásíte dispečerovi?"
  options:
  - {text: "Za jízdy, než dojedete k vjezdovému návěstidlu.", why: "Hlášení musí předcházet odjezdu."}
  - {text: "Po příjezdu do Lipnova, při vracení soupravy klíčů.", why: "Dispečer by mezitím mohl považovat oddíl za volný."}
  - {text: "Ještě před odjezdem z Olšinek.", correct: true}
  explanation: "Čl. 420 žádá ohlásit to dispečerovi před odjezdem z dopravny D3."
- id: q420-02
  kind: single
  articles: [420]
  situation: true
  text: "Jste dispečer v Lipnově. Strojvedoucí vám z Olšinek ohlásil, že nebude mít u sebe všechny hlavní klíče. Teď vidíte jeho vlak přijet s koncovými návěstmi. Je oddíl uvolněn?"
  exhibit:
    kind: track
    caption: "Situace po příjezdu vlaku 17502"
    trains: [{number: 17502, at: "Lipnov"}, {number: 17503, at: "Lipnov"}]
  options:
  - {text: "Ano, koncové návěsti dokládají, že vlak je celý.", why: "Celistvost vlaku v tomto případě nestačí."}
  - {text: "Ne, až strojvedoucí ohlásí úplnou soupravu hlavních klíčů.", correct: true}
  - {text: "Ne, až strojvedoucí dojde podepsat vrácení klíčů do zápisníku.", why: "Stačí jeho hlášení o úplné soupravě, vracet ji nemusí."}
  explanation: "Podle čl. 420 uvolňuje oddíl až hlášení strojvedoucího o úplné soupravě klíčů."
- id: q420-03
  kind: single
  articles: [420]
  situation: true
  text: "Představte si nákladiště mezi Olšinkami a dirigující stanicí. Po obsluze z něj pojedete do Lipnova a klíč od výkolejky zůstane u posunovače na posledním voze. Musíte to před odjezdem hlásit?"
  options:
  - {text: "Ne, hlásí se jen klíče od výhybek.", why: "Povinnost se týká i klíčů od výkolejek."}
  - {text: "Ano, ale stačí to říct vedoucímu posunové čety.", why: "Hlášení musí dostat dirigující dispečer."}
  - {text: "Ano, dispečerovi, stejně jako z dopravny D3.", correct: true}
  explanation: "Čl. 420 zahrnuje klíče od výkolejek i odjezd z nákladiště nebo vlečky."
- id: q421-01
  kind: single
  articles: [421]
  situation: true
  text: "Odjíždíte z Javorce do přilehlé stanice Kamenný Brod a nebudete mít u sebe všechny hlavní klíče. Komu to musíte před odjezdem ohlásit?"
  options:
  - {text: "Výpravčímu v Kamenném Brodě.", correct: true}
  - {text: "Dirigujícímu dispečerovi v Lipnově.", why: "Tomu se to hlásí při jízdě do dirigující stanice."}
  - {text: "Strojvedoucímu protivlaku.", why: "Jiný strojvedoucí o uvolnění oddílu nerozhoduje."}
  explanation: "Při jízdě do přilehlé stanice je adresátem podle čl. 421 její výpravčí."
- id: q421-02
  kind: single
  articles: [421]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Strojvedoucí vám z Javorce oznámil, že nemá u sebe všechny hlavní klíče. Vlak právě dojel celý. Kdy ohlásíte jeho příjezd dispečerovi?"
  options:
  - {text: "Ihned, jakmile uvidíte koncové návěsti.", why: "Po takovém oznámení koncové návěsti nestačí."}
  - {text: "Ihned, a úplnost klíčů doplníte dalším hovorem.", why: "Dispečer by mezitím mohl oddíl obsadit."}
  - {text: "Až vám strojvedoucí ohlásí, že má soupravu klíčů úplnou.", correct: true}
  explanation: "Čl. 421 zakazuje ohlásit příjezd před hlášením strojvedoucího o úplné soupravě."
- id: q421-03
  kind: single
  articles: [421]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Strojvedoucí vám před odjezdem z Javorce ohlásil, že jeden hlavní klíč poveze vlakvedoucí. Po příjezdu vám vlakvedoucí řekne, že klíč má. Smíte už příjezd ohlásit dispečerovi?"
  options:
  - {text: "Ano, klíč prokazatelně přijel s vlakem.", why: "Rozhoduje hlášení strojvedoucího, že má soupravu úplnou."}
  - {text: "Ne, klíč musím nejdřív sám převzít a zapsat.", why: "Převzetí klíčů výpravčím článek nežádá."}
  - {text: "Ne, úplnou soupravu mi musí ohlásit strojvedoucí.", correct: true}
  explanation: "Výpravčí čeká, až mu strojvedoucí ohlásí, že má soupravu hlavních klíčů úplnou (čl. 421)."
- id: q420-04
  kind: match
  articles: [420, 421]
  text: "Strojvedoucí nemůže mít za jízdy u sebe všechny hlavní klíče. Přiřaďte, co kdo udělá."
  pairs:
  - {left: "Strojvedoucí jedoucí do dirigující stanice", right: "Před odjezdem to ohlásí dispečerovi"}
  - {left: "Strojvedoucí jedoucí do přilehlé stanice", right: "Před odjezdem to ohlásí výpravčímu"}
  - {left: "Dispečer, k němuž vlak přijel", right: "Zatím nepovažuje oddíl za uvolněný"}
  - {left: "Výpravčí přilehlé stanice, k němuž vlak přijel", right: "Zatím neohlásí příjezd vlaku"}
  explanation: "Čl. 420 a čl. 421 odkládají uvolnění oddílu, dokud strojvedoucí neohlásí úplnou soupravu."
- id: q422-01
  kind: single
  articles: [422]
  situation: true
  text: "Jste dispečer. V Javorci křižují vlaky 17502 a 87501; nákladní 87501 odjede o dvacet minut později. Co smíte uložit jeho strojvedoucímu?"
  options:
  - {text: "Aby dal vlaku 17502 místo vás svolení k odjezdu.", why: "Svolení k odjezdu na strojvedoucího přenést nelze."}
  - {text: "Aby přestavil a zajistil výhybky pro odjezd vlaku 17502.", correct: true}
  - {text: "Aby za vlak 17502 požádal o jízdu a převzal za něj písemné rozkazy.", why: "Rozkazy přebírá strojvedoucí vlaku, kterému jsou určeny."}
  explanation: "Čl. 422 dovoluje uložit později odjíždějícímu strojvedoucímu přípravu výhybek pro dřívější vlak."
- id: q422-02
  kind: single
  articles: [422]
  situation: true
  text: "S nákladním vlakem jste v Javorci předjížděni. Kdo vám může uložit, abyste předjíždějícímu vlaku postavili a zajistili výhybky pro odjezd?"
  options:
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Strojvedoucí předjíždějícího vlaku.", why: "Ten úkony nařizuje jen doprovodu svého vlaku."}
  - {text: "Nikdo, jde to jen při křižování.", why: "Možnost platí i při předjíždění."}
  explanation: "Podle čl. 422 to při křižování i předjíždění může uložit dispečer."
- id: q422-03
  kind: single
  articles: [422]
  text: "Kterému strojvedoucímu může dispečer při křižování uložit, aby připravil výhybky pro odjezd druhého z vlaků?"
  options:
  - {text: "Tomu, jehož vlak přijel jako první.", why: "Rozhoduje pořadí odjezdů, ne příjezdů."}
  - {text: "Tomu, jehož vlak odjíždí později.", correct: true}
  - {text: "Tomu, jehož vlak neveze cestující.", why: "Druh vlaku nerozhoduje."}
  explanation: "Čl. 422 míří na strojvedoucího později odjíždějícího vlaku."
- id: q396-10
  kind: single
  articles: [396]
  situation: true
  text: "Jako vlak první v Javorci ještě odstavujete vůz na opačném zhlaví, než kterým přijede vlak druhý. Jeho kolej je volná a výhybky jsou zajištěny. Smíte mu nechat dát návěst k vjezdu?"
  options:
  - {text: "Ano, posunujete na jiném zhlaví.", why: "Posun musí být zastaven bez ohledu na místo."}
  - {text: "Ne, dokud posun nezastavíte.", correct: true}
  - {text: "Ne, dokud to nedovolí dispečer.", why: "Překážkou je probíhající posun; svolení dispečera ji neodstraní."}
  explanation: "První podmínkou návěsti nebo pokynu podle čl. 396 je zastavený posun."
- id: q396-11
  kind: single
  articles: [396]
  situation: true
  text: "Váš osobní vlak stojí jako první na vzdálenější koleji a lidé k němu chodí přes kolej vlaku druhého. Na co kvůli nim musíte myslet, než dáte pokyn k vjezdu?"
  options:
  - {text: "Všichni musí nejprve nastoupit a dveře se musí zavřít.", why: "Ukončení nástupu podmínkou pokynu není."}
  - {text: "Dispečer musí vlaku druhému nadiktovat rozkaz k opatrné jízdě.", why: "Takový rozkaz předpis nežádá."}
  - {text: "Místo zastavení musí být označeno tak, aby jim nic nehrozilo.", correct: true}
  explanation: "Čl. 396 žádá u vlaků s přepravou cestujících podle potřeby označit místo zastavení."
- id: q400-05
  kind: single
  articles: [400]
  text: "Kdy pravidelný vlak nemá v TJŘ značku lichoběžníkové tabulky, ačkoli podle časů přijíždí do dopravny se zakázanými současnými vjezdy jako druhý?"
  options:
  - {text: "Když se omezení jízdy obou vlaků navzájem vylučují.", correct: true}
  - {text: "Když vlak první jede jen jeden den v týdnu.", why: "I kvůli jedinému společnému dni se značka uvádí."}
  - {text: "Když má každý z vlaků určenu jinou vjezdovou kolej.", why: "Různé koleje pořadí vjezdů neruší."}
  explanation: "Podle čl. 400 značka chybí, pokud oba vlaky nikdy nejedou v týž den."
- id: q400-06
  kind: call
  articles: [400]
  situation: true
  text: "Jste dispečer. Vlak 17504 má u Javorce v TJŘ značku lichoběžníkové tabulky, ale vlak první dnes nejede. Napište předtištěnou větu rozkazu PvD3, kterou mu zastavení zrušíte."
  answer: "Před lichoběžníkovou tabulkou dopravny D3 Javorec nezastavujte!"
  explanation: "Není-li k zastavení důvod, ruší je dispečer písemným rozkazem (čl. 400)."
- id: q404-12
  kind: single
  articles: [404]
  situation: true
  text: "Vedete vlak druhý 17502 a před lichoběžníkovou tabulkou Javorce jste zastavili v 9.43. Máte jinou kolej než vlak první, do zhlaví ústí jediná trať a pokyn k vjezdu nepřichází. Kdy nejdřív smíte pokračovat ke krajní výhybce?"
  exhibit:
    kind: table
    caption: "TJŘ vlaku 17502 (výňatek, značky jsou vypsány slovy)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Javorec", "9.40", "9.46", "2", "17501", "lichoběžníková tabulka, ohlašovací povinnost"]]
  options:
  - {text: "V 9.45.", why: "Lhůta běží od skutečného zastavení, ne od příjezdu podle TJŘ."}
  - {text: "V 9.48.", correct: true}
  - {text: "V 9.51.", why: "Lhůta se nepočítá od pravidelného odjezdu."}
  explanation: "Pět minut podle čl. 404 se čeká od zastavení před tabulkou."
- id: q404-13
  kind: single
  articles: [404]
  situation: true
  text: "Jako vlak druhý smíte po pěti minutách bez pokynu pokračovat. PND3 pro tento případ určuje v dopravně výhybku číslo 2, která leží až za krajní výhybkou. Kam smíte dojet?"
  options:
  - {text: "Před výhybku číslo 2, kde zastavíte.", correct: true}
  - {text: "Nejdál před krajní výhybku, PND3 to měnit nemůže.", why: "Předpis dovoluje, aby výhybku určilo PND3."}
  - {text: "Přes obě výhybky rovnou na vjezdovou kolej.", why: "Před určenou výhybkou je nutné zastavit."}
  explanation: "Čl. 404 dovoluje dojet ke krajní výhybce, nebo k výhybce určené PND3."
- id: q418-05
  kind: single
  articles: [418]
  situation: true
  text: "Na trati s nákladištěm jste dokončili obsluhu a pro odjezd vlaku je třeba přestavit a zajistit výhybku. Kdo to má na starosti?"
  options:
  - {text: "Přepravce, který v nákladišti nakládal.", why: "Přepravce výhybky pro odjezd vlaku neobsluhuje."}
  - {text: "Zaměstnanec, kterého pošle dirigující stanice.", why: "Předpis svěřuje výhybky doprovodu odjíždějícího vlaku."}
  - {text: "Strojvedoucí vlaku, stejně jako v dopravně D3.", correct: true}
  explanation: "Čl. 418 platí i pro odjezd z místa s kolejovým rozvětvením; úkon lze nařídit členovi doprovodu."
