# Model-written. `forms` are the other spellings that lessons link; an abbreviation with no
# article stands only in the regulation's list of abbreviations, scope table or annexes.
terms:
- term: trať D3
  article: 3
  definition: "Jednokolejná trať se zjednodušeným řízením drážní dopravy: jízdy na ní řídí svými pokyny dirigující dispečer."
  forms: [tratě D3, trati D3, tratí D3, tratím D3, tratích D3, tratěmi D3]
- term: dirigující dispečer
  article: 241
  definition: "Řídí provoz na celé trati D3. Vychází přitom z toho, co mu ohlásí strojvedoucí a výpravčí přilehlých stanic."
  forms: [dirigujícího dispečera, dirigujícímu dispečerovi, dirigujícím dispečerovi, dirigujícím dispečerem, dirigující dispečeři, dirigujících dispečerů, dirigujícím dispečerům, dirigující dispečery, dirigujících dispečerech, dirigujícími dispečery]
- term: dirigující stanice
  article: 45
  definition: "Místo, odkud se doprava na trati D3 organizuje. Trať má jen jednu a jmenuje ji PND3; nemusí s tratí přímo sousedit."
  forms: [dirigující stanici, dirigující stanicí, dirigujících stanic, dirigujícím stanicím, dirigujících stanicích, dirigujícími stanicemi]
- term: přilehlá stanice
  article: 47
  definition: "Stanice, která na trať D3 navazuje, ale neřídí ji. Její výpravčí se ve věcech trati D3 řídí pokyny dirigujícího dispečera."
  forms: [přilehlé stanice, přilehlé stanici, přilehlou stanici, přilehlou stanicí, přilehlých stanic, přilehlým stanicím, přilehlých stanicích, přilehlými stanicemi]
- term: dopravna D3
  article: 48
  definition: "Dopravna bez výpravčího. O jeho povinnosti se v ní dělí dirigující dispečer se strojvedoucím."
  forms: [dopravny D3, dopravně D3, dopravnu D3, dopravnou D3, dopraven D3, dopravnám D3, dopravnách D3, dopravnami D3]
- term: místo s kolejovým rozvětvením
  article: 12
  definition: "Z traťové koleje tu odbočuje další kolej, a přitom nejde o dopravnu D3, odbočku ani o dirigující či přilehlou stanici."
  forms: [místa s kolejovým rozvětvením, místu s kolejovým rozvětvením, místě s kolejovým rozvětvením, místem s kolejovým rozvětvením, míst s kolejovým rozvětvením, místům s kolejovým rozvětvením, místech s kolejovým rozvětvením, místy s kolejovým rozvětvením]
- term: výchozí dopravna
  article: 13
  definition: "Dopravna, kde vlak svou jízdu začíná; také dirigující nebo přilehlá stanice, kde na trať D3 přechází z jiné trati."
  forms: [výchozí dopravny, výchozí dopravně, výchozí dopravnu, výchozí dopravnou, výchozích dopraven, výchozím dopravnám, výchozích dopravnách, výchozími dopravnami]
- term: mezilehlá dopravna
  article: 14
  definition: "Dopravna D3, která pro daný vlak není začátkem ani koncem jízdy."
  forms: [mezilehlé dopravny, mezilehlé dopravně, mezilehlou dopravnu, mezilehlou dopravnou, mezilehlých dopraven, mezilehlým dopravnám, mezilehlých dopravnách, mezilehlými dopravnami]
- term: konečná dopravna
  article: 15
  definition: "Dopravna, kde vlak svou jízdu končí; také dirigující nebo přilehlá stanice, odkud pokračuje po jiné trati."
  forms: [konečné dopravny, konečné dopravně, konečnou dopravnu, konečnou dopravnou, konečných dopraven, konečným dopravnám, konečných dopravnách, konečnými dopravnami]
- term: vlak první
  article: 16
  definition: "Ze dvou vlaků, které se setkají v dopravně D3 se zákazem současných vjezdů, ten, který má podle GVD nebo písemného rozkazu přijet dřív."
  forms: [vlaku prvního, vlaku prvnímu, vlaku prvním, vlakem prvním]
- term: vlak druhý
  article: 17
  definition: "Vlak, který má podle GVD nebo písemného rozkazu přijet do dopravny D3 se zákazem současných vjezdů až po vlaku prvním. Zastaví před lichoběžníkovou tabulkou, nedostane-li už předtím návěst nebo pokyn k vjezdu (čl. 396)."
  forms: [vlaku druhého, vlaku druhému, vlaku druhém, vlakem druhým]
- term: dlouhý vlak
  article: 18
  definition: "Vlak, který se svou skutečnou délkou nevejde na svou vjezdovou kolej v dané dopravně D3."
  forms: [dlouhého vlaku, dlouhému vlaku, dlouhém vlaku, dlouhým vlakem, dlouhé vlaky, dlouhých vlaků, dlouhým vlakům, dlouhých vlacích, dlouhými vlaky]
- term: ohlašovací povinnost
  article: 19
  definition: "Povinnost hlásit dispečerovi příjezd a uvolnění prostorového oddílu a žádat o svolení k další jízdě."
  forms: [ohlašovací povinnosti, ohlašovací povinností]
- term: ukončení dopravní služby
  article: 20
  definition: "Chvíle, kdy strojvedoucí dispečerovi ohlásí konec služby spolu s tím, že po posunu uvolnil dopravní kolej, nebo že na ní (dovoluje-li to PND3) vozidla odstavil a zajistil."
  forms: [ukončením dopravní služby]
- term: zahájení dopravní služby
  article: 21
  definition: "Chvíle, kdy strojvedoucí požádá o svolení k posunu na dopravní kolej před odjezdem, nebo přímo k zahájení služby, pokud tam hnací vozidlo už stojí."
  forms: [zahájením dopravní služby]
- term: zajištěná výhybka
  article: 22
  definition: "Správně přestavená výhybka, která je navíc zabezpečena jedním ze způsobů čl. 22, například uzamčena nebo střežena se závěrným hákem ve svislé poloze."
  forms: [zajištěné výhybky, zajištěné výhybce, zajištěnou výhybku, zajištěnou výhybkou, zajištěných výhybek, zajištěným výhybkám, zajištěných výhybkách, zajištěnými výhybkami]
- term: střežená výhybka
  article: 22
  definition: "Výhybka, na kterou zaměstnanec ze svého místa vidí a může zabránit cizímu zásahu, dokud ji vlak nemine (u odvratné výhybky dokud nemine tu, kterou kryje)."
  forms: [střežené výhybky, střežené výhybce, střeženou výhybku, střeženou výhybkou, střežených výhybek, střeženým výhybkám, střežených výhybkách, střeženými výhybkami]
- term: zajištěná výkolejka
  article: 23
  definition: "Výkolejka ve správné poloze, která je uzamčená výkolejkovým zámkem, nebo střežená."
  forms: [zajištěné výkolejky, zajištěné výkolejce, zajištěnou výkolejku, zajištěnou výkolejkou, zajištěných výkolejek, zajištěným výkolejkám, zajištěných výkolejkách, zajištěnými výkolejkami]
- term: přednosta dirigující stanice
  article: 24
  definition: "Přednosta toho provozního obvodu, pod který dirigující stanice spadá."
  forms: [přednosty dirigující stanice, přednostovi dirigující stanice, přednostu dirigující stanice, přednostou dirigující stanice]
- term: mimořádný vlak
  article: 25
  definition: "Společný název pro vlak rušící, podle potřeby, v nabídkové trase a zvláštní."
  forms: [mimořádného vlaku, mimořádnému vlaku, mimořádném vlaku, mimořádným vlakem, mimořádné vlaky, mimořádných vlaků, mimořádným vlakům, mimořádných vlacích, mimořádnými vlaky]
- term: Zmocnění
  article: 43
  definition: "Doklad pro výkon dopravní služby na určité trati D3; ve službě jej musíte mít u sebe nebo na pracovišti. Červený pruh značí, že držitel nesmí převzít soupravu hlavních klíčů."
  forms: [Zmocněním, Zmocněních, Zmocněními]
- term: pilot
  article: 44
  definition: "Průvodce s kvalifikací strojvedoucího a platným Zmocněním. Přebírá dopravní úkony a povinnosti za strojvedoucího, který Zmocnění pro trať nemá."
  forms: [pilota, pilotovi, pilotem]
- term: nabídková trasa
  article: 52
  definition: "Trasa připravená v GVD do zásoby, například pro služební vlaky nebo odklony. Vlak v ní je mimořádný."
  forms: [nabídkové trasy, nabídkovou trasu, nabídkovou trasou, nabídkových tras, nabídkovým trasám, nabídkových trasách, nabídkovými trasami, nabídkové trase]
- term: Záznamník poruch
  article: 59
  definition: "Kniha, do níž dispečer zapisuje ohlášené poruchy sdělovacího a zabezpečovacího zařízení v dopravnách D3 a na stanovištích."
  forms: [Záznamníku poruch, Záznamníkem poruch]
- term: tabulka s křížem
  article: 62
  definition: "Stojí 700 m před lichoběžníkovou tabulkou tam, kde se smí jet rychleji než 60 km/h."
  forms: [tabulky s křížem, tabulce s křížem, tabulku s křížem, tabulkou s křížem]
- term: výluka dopravní služby
  article: 76
  definition: "Doba, kdy dispečer nebo výpravčí nevykonává službu. U dirigujícího dispečera je možná, jen když po celou tu dobu nepojede žádný vlak ani PMD a všichni strojvedoucí službu ukončili."
  forms: [výluky dopravní služby, výluce dopravní služby, výluku dopravní služby, výlukou dopravní služby]
- term: přejezdník
  article: 89
  definition: "Návěstidlo, podle kterého strojvedoucí pozná stav zabezpečovacího zařízení přejezdu. D3 tento pojem používá, ale nevymezuje."
  forms: [přejezdníku, přejezdníkem, přejezdníky, přejezdníků, přejezdníkům, přejezdnících]
- term: rozkaz Op
  article: 173
  definition: "Rozkaz k opatrné jízdě. Tiskopis je žlutý, nebo bílý se žlutým pruhem."
  forms: [rozkazu Op, rozkazem Op]
- term: výměnový zámek
  article: 102
  definition: "Mechanický zámek, kterým se výhybka uzamyká v dané poloze pro jízdu vlaků."
  forms: [výměnového zámku, výměnovému zámku, výměnovém zámku, výměnovým zámkem, výměnové zámky, výměnových zámků, výměnovým zámkům, výměnových zámcích, výměnovými zámky]
- term: odvratná výhybka
  article: 103
  definition: "Výhybka, která ujíždějící vozidla odvede stranou od dopravní koleje. D3 tento pojem používá, ale nevymezuje."
  forms: [odvratné výhybky, odvratné výhybce, odvratnou výhybku, odvratnou výhybkou, odvratných výhybek, odvratným výhybkám, odvratných výhybkách, odvratnými výhybkami]
- term: výkolejka
  article: 103
  definition: "Zařízení na kolejnici, které nepustí vozidla z manipulační koleje k dopravní. D3 tento pojem používá, ale nevymezuje."
  forms: [výkolejky, výkolejce, výkolejku, výkolejkou, výkolejek, výkolejkám, výkolejkách, výkolejkami]
- term: základní poloha
  article: 104
  definition: "Poloha výhybky předepsaná v PND3. Do ní se výhybka po použití vrací a v ní se zamyká."
  forms: [základní polohy, základní polohu, základní polohou, základní poloze]
- term: hlavní klíč
  article: 109
  definition: "Klíč pro běžnou obsluhu zámků výhybek a výkolejek. V soupravě má kruhový štítek s římským číslem a písmenem soupravy."
  forms: [hlavního klíče, hlavnímu klíči, hlavním klíči, hlavním klíčem, hlavní klíče, hlavních klíčů, hlavním klíčům, hlavních klíčích, hlavními klíči]
- term: souprava hlavních klíčů
  article: 109
  definition: "Sada hlavních a dalších potřebných klíčů pro trať D3. Vydává se proti podpisu; počet souprav a jejich uložení určuje PND3."
  forms: [soupravy hlavních klíčů, soupravě hlavních klíčů, soupravu hlavních klíčů, soupravou hlavních klíčů, souprav hlavních klíčů, soupravám hlavních klíčů, soupravách hlavních klíčů, soupravami hlavních klíčů]
- term: uschovatel
  article: 114
  definition: "Ten, kdo má soupravy hlavních klíčů v úschově a vydává je. Kromě dispečera a výpravčích přilehlých stanic jím může být jen ten, koho určí PND3."
  forms: [uschovatele, uschovateli, uschovatelem, uschovatelé, uschovatelů, uschovatelům]
- term: Zápisník o použití souprav hlavních klíčů
  article: 117
  definition: "Kniha, ve které se podpisem stvrzuje každé převzetí a vrácení soupravy. Vzor je v příloze 4."
  forms: [Zápisníku o použití souprav hlavních klíčů, Zápisníkem o použití souprav hlavních klíčů]
- term: rozříznutí výhybky
  article: 139
  definition: "Násilné přestavení výhybky koly vozidla, které přes ni jelo po hrotu z nesprávné koleje. Hlásí se dispečerovi. D3 tento pojem používá, ale nevymezuje."
  forms: [rozříznutím výhybky, rozříznutá výhybka, rozříznuté výhybky, rozříznuté výhybce, rozříznutou výhybku, rozříznutou výhybkou, rozříznutých výhybek, rozříznutým výhybkám, rozříznutých výhybkách, rozříznutými výhybkami]
- term: náhradní klíč
  article: 159
  definition: "Záložní klíč od zámku výhybky nebo výkolejky. Použít jej smí jen ten, kdo smí převzít soupravu hlavních klíčů. Potřebuje souhlas dispečera, ledaže jde o nebezpečí z prodlení."
  forms: [náhradního klíče, náhradnímu klíči, náhradním klíči, náhradním klíčem, náhradní klíče, náhradních klíčů, náhradním klíčům, náhradních klíčích, náhradními klíči]
- term: rozkaz PvD3
  article: 173
  definition: "Příkaz vlaku pro trať se zjednodušeným řízením drážní dopravy: bílý tiskopis, do něhož se píší i rozkazy diktované strojvedoucímu. Vzor je v příloze 1."
  forms: [rozkazu PvD3, rozkazem PvD3, rozkazy PvD3, rozkazů PvD3, rozkazům PvD3, rozkazech PvD3]
- term: rozkaz Pv
  article: 176
  definition: "Příkaz vlaku, kterým strojvedoucí zpravuje člena doprovodu. Na pokyn dispečera nahradí rozkaz PvD3, který strojvedoucí mimořádně nemá."
  forms: [rozkazu Pv, rozkazem Pv]
- term: závazné slovní znění
  article: 5
  definition: "Předepsaná věta, kterou nesmíte měnit. Dosazují se jen jména, čísla, místa, časy a podobné údaje se svými předložkami."
  forms: [závazného slovního znění, závaznému slovnímu znění, závazném slovním znění, závazným slovním zněním, závazná slovní znění, závazných slovních znění, závazných slovních zněních, závaznými slovními zněními]
- term: Telefonní zápisník D3
  article: 219
  definition: "Kniha o deseti sloupcích, do které se zapisují hovory o dopravní službě. Vzor je v příloze 3."
  forms: [Telefonního zápisníku D3, Telefonnímu zápisníku D3, Telefonním zápisníku D3, Telefonním zápisníkem D3]
- term: záznamové zařízení
  article: 221
  definition: "Nahrává hovory. Zaznamenávané rádiové hovory strojvedoucí zapisovat nemusí; hovory o použití náhradních klíčů však zapisuje vždy (čl. 161)."
  forms: [záznamového zařízení, záznamovému zařízení, záznamovém zařízení, záznamovým zařízením]
- term: grafikon splněné vlakové dopravy
  article: 232
  definition: "Dispečerův záznam skutečného provozu. Ručně se kreslí vlaky černě, posun červeně, PMD hnědě a výluky modrou vlnovkou."
  forms: [grafikonu splněné vlakové dopravy, grafikonem splněné vlakové dopravy]
- term: prostorový oddíl
  article: 241
  definition: "Jeden z úseků trati, po kterých se vlaky vypravují. Jeho hranice uvádí PND3; svolení k jízdě lze dát jen do volného oddílu."
  forms: [prostorového oddílu, prostorovému oddílu, prostorovém oddílu, prostorovým oddílem, prostorové oddíly, prostorových oddílů, prostorovým oddílům, prostorových oddílech, prostorovými oddíly, prostorovém oddíle]
- term: odřeknutý vlak
  article: 247
  definition: "Vlak, který proti jízdnímu řádu nepojede. Strojvedoucí, kteří se s ním měli setkat, o tom dostanou písemný rozkaz."
  forms: [odřeknutého vlaku, odřeknutému vlaku, odřeknutém vlaku, odřeknutým vlakem, odřeknuté vlaky, odřeknutých vlaků, odřeknutým vlakům, odřeknutých vlacích, odřeknutými vlaky]
- term: svolení k odjezdu
  article: 265
  definition: "Dispečerovo „Ano, vlak … může odjet …“. Bez něj vlak nesmí opustit dopravnu, v níž má ohlašovací povinnost."
  forms: [svolením k odjezdu]
- term: předvídaný odjezd
  article: 269
  definition: "Zpráva o očekávaném odjezdu vlaku. Dispečer ji dává závorářům a při jízdě do přilehlé stanice jejímu výpravčímu ještě před svolením k jízdě."
  forms: [předvídaného odjezdu, předvídanému odjezdu, předvídaném odjezdu, předvídaným odjezdem]
- term: závorář
  article: 269
  definition: "Zaměstnanec, který obsluhuje závory přejezdu. O jízdě vlaku se dozví z předvídaného odjezdu."
  forms: [závoráře, závoráři, závorářem, závorářů, závorářům, závorářích]
- term: následný vlak
  article: 272
  definition: "Vlak jedoucí stejným směrem za jiným. Může-li být jeho vjezdová kolej ještě obsazena předchozím vlakem, musí o tom vědět z TJŘ nebo z rozkazu."
  forms: [následného vlaku, následnému vlaku, následném vlaku, následným vlakem, následné vlaky, následných vlaků, následným vlakům, následných vlacích, následnými vlaky]
- term: jízda podle rozhledových poměrů
  article: 437
  definition: "Jízda tak pomalá, aby vlak zastavil před vozidly, která strojvedoucí před sebou uvidí. D3 tento pojem používá, ale nevymezuje."
  forms: [jízdy podle rozhledových poměrů, jízdě podle rozhledových poměrů, jízdu podle rozhledových poměrů, jízdou podle rozhledových poměrů, podle rozhledových poměrů]
- term: křižování
  article: 304
  definition: "Setkání protijedoucích vlaků v dopravně, po němž jeden odjede do oddílu, ze kterého druhý přijel."
  forms: [křižováním]
- term: předjíždění
  article: 304
  definition: "Setkání dvou vlaků stejného směru, při němž se jejich pořadí vymění. Rozdíl proti dostižení D3 nevymezuje."
  forms: [předjížděním]
- term: dostižení
  article: 304
  definition: "Setkání dvou vlaků stejného směru, při němž následný vlak dostihne předchozí, ale nepředjede ho. Rozdíl proti předjíždění D3 nevymezuje."
  forms: [dostižením]
- term: Stihne vlak číslo
  article: 308
  definition: "Sloupec TJŘ s čísly pravidelných vlaků, se kterými se vlak v dané dopravně setká."
- term: přeložení křižování
  article: 315
  definition: "Přesun křižování do jiné dopravny. Nařizuje jej dispečer (výjimku má čl. 320) a oba strojvedoucí dostanou písemný rozkaz."
  forms: [přeložením křižování, přeložené křižování, přeloženého křižování, přeloženému křižování, přeloženém křižování, přeloženým křižováním]
- term: změna sledu vlaků
  article: 329
  definition: "Jiné pořadí vlaků stejného směru, než se plánovalo. Oba strojvedoucí o něm dostanou písemný rozkaz."
  forms: [změny sledu vlaků, změně sledu vlaků, změnu sledu vlaků, změnou sledu vlaků]
- term: vjezdová kolej
  article: 345
  definition: "Kolej, na kterou má vlak v dopravně vjet. Určuje ji TJŘ nebo dispečer rozkazem."
  forms: [vjezdové koleje, vjezdové koleji, vjezdovou kolej, vjezdovou kolejí, vjezdových kolejí, vjezdovým kolejím, vjezdových kolejích, vjezdovými kolejemi]
- term: krajní výhybka
  article: 348
  definition: "První výhybka dopravny, ke které vlak přijede z trati. D3 tento pojem používá, ale nevymezuje."
  forms: [krajní výhybky, krajní výhybce, krajní výhybku, krajní výhybkou, krajních výhybek, krajním výhybkám, krajních výhybkách, krajními výhybkami]
- term: současné vjezdy
  article: 369
  definition: "Vjezdy více vlaků do téže dopravny D3 ve stejnou dobu. Jsou dovoleny, pokud je PND3 nezakáže."
  forms: [současných vjezdů, současným vjezdům, současných vjezdech, současnými vjezdy, současný vjezd, současného vjezdu, současnému vjezdu, současném vjezdu, současným vjezdem]
- term: Místo zastavení
  article: 370
  definition: "Návěst, před kterou musí při křižování zastavit oba vlaky (PMD), pokud vlak s přepravou cestujících jede na vzdálenější kolej. Při současném vjezdu na stejnou kolej dělí posunovací obvody (čl. 434)."
- term: samovratný přestavník
  article: 379
  definition: "Zařízení, které výhybku po projetí vozidel po hrotu samo vrátí do přednostní polohy. D3 tento pojem používá, ale nevymezuje."
  forms: [samovratného přestavníku, samovratnému přestavníku, samovratném přestavníku, samovratným přestavníkem, samovratné přestavníky, samovratných přestavníků, samovratným přestavníkům, samovratných přestavnících, samovratnými přestavníky, samovratná výhybka, samovratné výhybky, samovratné výhybce, samovratnou výhybku, samovratnou výhybkou, samovratných výhybek, samovratným výhybkám, samovratných výhybkách, samovratnými výhybkami]
- term: přednostní poloha
  article: 379
  definition: "Poloha, do níž se samovratná výhybka sama vrací. Musí vést na určenou kolej."
  forms: [přednostní polohy, přednostní polohu, přednostní polohou, přednostní poloze]
- term: Jízda zajištěna
  article: 380
  definition: "Návěst na světelném návěstidle samovratné výhybky. Dokládá, že výhybka je pro jízdu proti hrotu zajištěná. Nesvítí-li a výhybka není zajištěna jinak (čl. 22), musí vlak jedoucí proti hrotu před výhybkou zastavit."
- term: proti hrotu
  article: 380
  definition: "Směr jízdy od začátku výhybky k místu, kde se koleje rozbíhají; o další cestě rozhoduje její poloha. D3 tento pojem používá, ale nevymezuje."
- term: po hrotu
  article: 380
  definition: "Směr jízdy z jedné ze sbíhajících se kolejí k začátku výhybky. D3 tento pojem používá, ale nevymezuje."
- term: lichoběžníková tabulka
  article: 394
  definition: "Stojí na hranici dopravny D3. Zastavuje před ní vlak druhý a podle ní se určují meze posunu i poloha konce dlouhého vlaku."
  forms: [lichoběžníkové tabulky, lichoběžníkové tabulce, lichoběžníkovou tabulku, lichoběžníkovou tabulkou, lichoběžníkových tabulek, lichoběžníkovým tabulkám, lichoběžníkových tabulkách, lichoběžníkovými tabulkami]
- term: Souhlas k posunu
  article: 396
  definition: "Ruční návěst pro posun. Na trati D3 jí také doprovod vlaku prvního dovoluje vlaku druhému vjezd do dopravny."
- term: námezník
  article: 261
  definition: "Značka mezi sbíhajícími se kolejemi, po kterou lze kolej obsadit bez ohrožení sousední. Příjezd se hlásí, až celý vlak uvolní zadní námezník. D3 tento pojem používá, ale nevymezuje."
  forms: [námezníku, námezníkem, námezníky, námezníků, námezníkům, námeznících]
- term: zhlaví
  article: 477
  definition: "Část dopravny s výhybkami, kde se koleje rozvětvují. D3 tento pojem používá, ale nevymezuje."
  forms: [zhlavím]
- term: záhlaví
  article: 503
  definition: "Kolej mezi krajní výhybkou a hranicí dopravny. D3 tento pojem používá, ale nevymezuje."
  forms: [záhlavím]
- term: dopravní kolej
  article: 430
  definition: "Kolej pro vjezdy a odjezdy vlaků. Jinak než vlakem nebo během posunu se smí v dopravně D3 obsadit jen v nezbytných případech, se svolením dispečera nebo podle GVD."
  forms: [dopravní koleje, dopravní koleji, dopravní kolejí, dopravních kolejí, dopravním kolejím, dopravních kolejích, dopravními kolejemi]
- term: manipulační kolej
  article: 435
  definition: "Kolej pro nakládku a odstavování. Vlak po ní jede nejvýše 10 km/h a při vjezdu vždy počítá s tím, že je obsazená."
  forms: [manipulační koleje, manipulační koleji, manipulační kolejí, manipulačních kolejí, manipulačním kolejím, manipulačních kolejích, manipulačními kolejemi]
- term: kusá kolej
  article: 436
  definition: "Kolej, která na jednom konci nikam nepokračuje. Vlak na ni vjíždí od lichoběžníkové tabulky podle rozhledových poměrů."
  forms: [kusé koleje, kusé koleji, kusou kolej, kusou kolejí, kusých kolejí, kusým kolejím, kusých kolejích, kusými kolejemi]
- term: vlečka
  article: 448
  definition: "Dráha, která vede z trati nebo dopravny do podniku. D3 tento pojem používá, ale nevymezuje."
  forms: [vlečky, vlečce, vlečku, vlečkou, vleček, vlečkám, vlečkách, vlečkami]
- term: nákladiště
  article: 448
  definition: "Místo na širé trati s kolejí pro nakládku a vykládku. D3 tento pojem používá, ale nevymezuje."
  forms: [nákladišti, nákladištěm, nákladišť, nákladištím, nákladištích]
- term: náskok
  article: 492
  definition: "Jízda dříve, než stanoví jízdní řád. Dispečer s ní souhlasí tím, že dá svolení k odjezdu."
  forms: [náskoku, náskokem]
- term: posunový díl
  article: 502
  definition: "Vozidla, kterými se právě posunuje. Jeho konec nesmí při posunu v dopravně D3 minout lichoběžníkovou tabulku."
  forms: [posunového dílu, posunovému dílu, posunovém dílu, posunovým dílem, posunové díly, posunových dílů, posunovým dílům, posunových dílech, posunovými díly]
- term: obvod dopravny
  article: 503
  definition: "Prostor dopravny D3 až po úroveň jejích lichoběžníkových tabulek."
  forms: [obvodu dopravny, obvodem dopravny, obvodě dopravny]
- term: označník
  article: 528
  definition: "Návěstidlo, které ve stanici vymezuje běžný posun směrem k trati. K posunu za něj na trať D3 potřebuje výpravčí přilehlé stanice souhlas dispečera."
  forms: [označníku, označníkem]
- term: posun mezi dopravnami
  article: 535
  definition: "Jízda na širou trať nebo do sousední dopravny, která není vlakem. Dispečer ji dovoluje písemným rozkazem, nejdál do nejbližší dopravny; jízdy na vyloučenou kolej upravuje čl. 566."
  forms: [posunu mezi dopravnami, posunem mezi dopravnami]
- term: nemožné dorozumění
  article: 553
  definition: "Stav, kdy se nelze spojit s tím, s kým je třeba mluvit. Vlak, který si proto nemůže vyžádat svolení, nesmí odjet."
  forms: [nemožného dorozumění, nemožnému dorozumění, nemožném dorozumění, nemožným dorozuměním]
- term: výluka koleje
  article: 564
  definition: "Dočasné vyřazení koleje z provozu, zpravidla kvůli pracím. Než začne, dispečer zjistí, že na koleji není vlak ani PMD."
  forms: [výluky koleje, výluce koleje, výluku koleje, výlukou koleje]
- term: gestorský útvar
  article: 583
  definition: "Útvar, který má předpis na starosti. Vedle soudů jej smí vykládat jen on."
  forms: [gestorského útvaru, gestorskému útvaru, gestorském útvaru, gestorským útvarem]
- term: DŘD
  abbreviation: true
  article: 1
  definition: "Dopravní řád drah, tedy vyhláška č. 173/1995 Sb."
- term: GVD
  abbreviation: true
  article: 52
  definition: "Grafikon vlakové dopravy: plán jízd všech vlaků."
- term: HZS
  abbreviation: true
  definition: "Hasičská záchranná služba SŽDC."
- term: NJŘ
  abbreviation: true
  article: 287
  definition: "Nákresný jízdní řád."
- term: OŘ
  abbreviation: true
  definition: "Oblastní ředitelství."
- term: OS
  abbreviation: true
  definition: "Organizační složka."
- term: OSPD
  abbreviation: true
  article: 142
  definition: "Složka SŽDC, která odpovídá za provozuschopnost dráhy, případně organizace pověřená údržbou."
- term: OSŘP
  abbreviation: true
  article: 41
  definition: "Složka SŽDC, která odpovídá za řízení provozu. Vydává PND3 a také Zmocnění; lidem dopravce je však vydává jen po dohodě."
- term: OZOV
  abbreviation: true
  article: 567
  definition: "Odpovědný zástupce objednavatele výluky."
- term: PMD
  abbreviation: true
  article: 533
  definition: "Posun mezi dopravnami."
- term: PND3
  abbreviation: true
  article: 41
  definition: "Prováděcí nařízení pro trať D3: rozpracovává předpis na místní poměry jedné trati."
- term: PO
  abbreviation: true
  article: 24
  definition: "Provozní obvod."
- term: PZS
  abbreviation: true
  article: 87
  definition: "Přejezdové zabezpečovací zařízení světelné."
- term: PZZ
  abbreviation: true
  article: 86
  definition: "Přejezdové zabezpečovací zařízení."
- term: SJŘ
  abbreviation: true
  article: 195
  definition: "Sešitový jízdní řád."
- term: SŘ
  abbreviation: true
  article: 77
  definition: "Staniční řád."
- term: SŽDC
  abbreviation: true
  article: 1
  definition: "Správa železniční dopravní cesty, státní organizace; vydavatel předpisu."
- term: TJŘ
  abbreviation: true
  article: 53
  definition: "Tabelární jízdní řád: jízdní řád jednoho vlaku v podobě tabulky."
- term: TTP
  abbreviation: true
  article: 3
  definition: "Tabulky traťových poměrů."
- term: VR
  abbreviation: true
  article: 563
  definition: "Výlukový rozkaz kteréhokoli typu."
- term: ZDD
  abbreviation: true
  article: 230
  definition: "Základní dopravní dokumentace."
- term: ŽST
  abbreviation: true
  definition: "Železniční stanice."
- term: pp
  abbreviation: true
  article: 54
  definition: "Podle potřeby. V TJŘ stojí za číslem vlaku podle potřeby nebo vlaku v nabídkové trase."
