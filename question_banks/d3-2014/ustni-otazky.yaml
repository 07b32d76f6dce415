questions:
- id: u4-01
  kind: oral
  articles: [4]
  text: "Kdo všechno se musí předpisem D3 řídit?"
  answer: |-
    – Zaměstnanci SŽDC, kteří na tratích D3 organizují dopravu.
    – Zaměstnanci SŽDC, kteří se podílejí na provozování dráhy a ovlivňují tím dopravu.
    – Zaměstnanci SŽDC, kteří tu sami provozují drážní dopravu.
    – Dopravci, které k tomu váže smlouva.
    – Smluvně zavázaní dodavatelé, jejichž práce ovlivňuje dráhu nebo dopravu.
- id: u4-02
  kind: oral
  articles: [4]
  text: "Připravujete smlouvu s firmou, která bude u trati D3 kácet stromy a ovlivní tím provoz. Co v ní nesmí chybět a proč?"
  answer: |-
    – Smlouva musí nařídit dodržování předpisu D3.
    – Cizí firmu k předpisu váže právě smluvní vztah.
    – Postarat se o to musí zaměstnanec, který smlouvu zpracovává.
- id: u4-03
  kind: oral
  articles: [4]
  text: "Nový dopravce tvrdí, že vnitřní předpis SŽDC se na něj nevztahuje, a už vůbec ne dokumenty vydané k němu. Co mu odpovíte?"
  answer: |-
    – Předpis zavazuje i právnické a fyzické osoby, které na trati D3 jezdí na základě smlouvy se SŽDC a jsou jí k tomu vázány.
    – Závazné jsou i všechny související dokumenty.
    – Zpracovatel smlouvy v ní dodržování předpisu musí nařídit.
- id: u2-01
  kind: oral
  articles: [2, 3]
  text: "Na jakých tratích se jezdí podle D3 a jak se na nich doprava řídí?"
  answer: |-
    – Jednokolejné tratě s jednoduchým provozem.
    – Rychlost do 60 km/h; dříve dovolenou vyšší lze ponechat až do 90 km/h.
    – D3 obsahuje odchylky a platí jen spolu s D1.
    – Dopravu řídí svými pokyny dirigující dispečer.
    – Způsob organizování dopravy uvádějí TTP.
- id: u5-01
  kind: oral
  articles: [5]
  text: "Co je závazné slovní znění a co v něm smíte změnit?"
  answer: |-
    – Pokyn zásadní pro bezpečnost, v předpise kurzívou v uvozovkách; měnit se nesmí.
    – Dosazují se názvy dopraven, příjmení, čísla vlaků a kolejí, označení posunových dílů a návěstidel, kilometry, časy a pořadí vjezdů, včetně předložek.
    – Závazné jsou i názvy návěstí; ty se smějí jen skloňovat.
- id: u570-01
  kind: oral
  articles: [570]
  text: "Zjistíte, že kolej na trati D3 je nesjízdná. Co uděláte vy a co dispečer?"
  answer: |-
    – Učiním opatření k zastavení vlaků a posunových dílů, které se k místu blíží.
    – Polohu místa a způsob krytí ohlásím dirigujícímu dispečerovi i výpravčímu přilehlé stanice.
    – Dispečer co nejrychleji zpraví přednostu dirigující stanice, provozního dispečera, OSPD a podle povahy poruchy další složky.
- id: u581-01
  kind: oral
  articles: [581, 583]
  text: "Kdo smí z předpisu D3 povolit výjimku a kdo jej smí vykládat?"
  answer: |-
    – Výjimky povoluje generální ředitel SŽDC, neříká-li dané ustanovení jinak.
    – Z toho, co plyne z obecně závazných právních předpisů, výjimku dát nelze.
    – Výklad podává kromě soudů jen gestorský útvar.
- id: u16-01
  kind: oral
  articles: [16, 17]
  text: "Vysvětlete, co je vlak první a vlak druhý a kde se tak vlaky rozlišují."
  answer: |-
    – Jen v dopravně D3 se zakázanými současnými vjezdy.
    – Při křižování, předjíždění nebo dostižení.
    – První má přijet dřív, druhý později.
    – Pořadí plyne z GVD nebo z písemného rozkazu.
- id: u22-01
  kind: oral
  articles: [22]
  text: "Kdy je výhybka pro jízdu vlaku zajištěná?"
  answer: |-
    – Vždy musí být správně přestavená.
    – Dále buď uzamčená výměnovým (odtlačným) zámkem, nebo střežená; v obou případech se závěrným hákem svisle.
    – Nebo opatřená uzamykatelným přenosným výměnovým (odtlačným) zámkem, který je zamčený.
    – Samovratná proti hrotu při návěsti Jízda zajištěna; v samovratném režimu po odlehlém jazyku i bez uzamčení.
    – Jinak zabezpečená za podmínek PND3.
- id: u43-01
  kind: oral
  articles: [43]
  text: "Co je Zmocnění, kdo je vydává a co znamená červený pruh?"
  answer: |-
    – Doklad pro určitou trať D3; ve službě je mám platné u sebe nebo na pracovišti.
    – Lidem SŽDC je po odborné zkoušce vydává OSŘP; lidem dodavatelů také, pokud je jejich práce vyžaduje.
    – Lidem dopravce dopravce, nebo po dohodě OSŘP.
    – Pruh značí, že držitel nesmí převzít soupravu hlavních klíčů.
- id: u45-01
  kind: oral
  articles: [45]
  text: "Co víte o dirigující stanici?"
  answer: |-
    – Každá trať D3 má jen jednu, uvedenou v PND3.
    – Jedna stanice může řídit více tratí.
    – Nemusí s tratí sousedit.
    – Může jí být i pracoviště, které není dopravnou; pak PND3 určí PO, jehož přednosta plní povinnosti přednosty.
- id: u58-01
  kind: oral
  articles: [58, 59]
  text: "V dopravně D3 zjistíte poruchu telefonu a strojvedoucí vám řekne o mimořádnosti, která může ohrozit provoz. Kdo co hlásí a zapisuje?"
  answer: |-
    – Poruchu hlásí dirigujícímu dispečerovi ten, kdo ji zjistil.
    – Dispečer ji zapíše do Záznamníku poruch.
    – Mimořádnost musí dispečerovi hlásit strojvedoucí; hlášení mohu zprostředkovat.
- id: u88-01
  kind: oral
  articles: [88]
  text: "PND3 vám nařizuje kontrolu PZS. Jak postupujete při poruchovém a jak při nouzovém stavu?"
  answer: |-
    – Poruchový stav oznámím dispečerovi a dostanu rozkaz k jízdě se zvýšenou opatrností.
    – Nedovolám-li se, jedu přes přejezd jako s rozkazem Op, část A.
    – Nouzový stav oznámím také; nejde-li to, pak nejpozději v nejbližší dopravně s ohlašovací povinností nebo přes výpravčího přilehlé stanice.
    – Při nouzovém stavu jedu bez dalších opatření.
- id: u116-01
  kind: oral
  articles: [116, 117]
  text: "Komu a jak se vydává souprava hlavních klíčů?"
  answer: |-
    – Strojvedoucímu, zaměstnancům údržby, oprav a prohlídek, přednostovi dirigující stanice či zástupci a při výluce zaměstnanci pro řízení sledu; ti předloží Zmocnění s právem na klíče.
    – Také doručovateli určenému v PND3.
    – Proti podpisu v zápisníku: datum, komu, označení soupravy, počet klíčů; mimo strojvedoucího vlaku i čas.
    – Neúplná nebo poškozená souprava se zapíše a nesmí se používat.
- id: u121-01
  kind: oral
  articles: [121]
  text: "Nejste strojvedoucí a potřebujete při práci odemknout výhybku hlavním klíčem. Popište postup."
  answer: |-
    – Vyžádám si svolení dirigujícího dispečera.
    – Platí jen pro určené místo a dobu.
    – Svolení zapíši do Telefonního zápisníku D3.
    – Konec manipulace a uzamčení v základní poloze hned ohlásím a zapíši.
- id: u125-01
  kind: oral
  articles: [125]
  text: "Za co odpovídá strojvedoucí, když opouští dopravnu D3?"
  answer: |-
    – Výhybky a výkolejky jsou uzamčeny v základní poloze.
    – Souprava hlavních klíčů je úplná a klíče nepoškozené a použitelné.
    – Totéž platí po ukončení služby, po posunu a po vjezdu, nebyl-li dovolen posun.
    – Jinak jen tehdy, stanoví-li to předpis nebo dispečer.
- id: u139-01
  kind: oral
  articles: [139]
  text: "Najdete v dopravně D3 rozříznutou výhybku. Co následuje?"
  answer: |-
    – Ohlásím to dirigujícímu dispečerovi a strojvedoucímu vlaku nebo PMD, který tam je.
    – Není-li na místě nikdo způsobilý, nařídí dispečer prohlídku strojvedoucímu, který přijede nejdřív.
    – Při prohlídce se hledají zjevné změny a ověřuje se, že závěr zaklesává.
- id: u147-01
  kind: oral
  articles: [147]
  text: "Ztratil se hlavní klíč. Co to znamená pro provoz?"
  answer: |-
    – Ztráta i nález se ihned hlásí dispečerovi.
    – Ten rozkazem zpravuje všechny vlaky a PMD, dokud se klíč nenajde nebo nenahradí jiným typem.
    – Zastavuje se před každou výhybkou, kterou klíč odemyká.
    – Strojvedoucí nebo pověřený člen doprovodu na místě ověří její polohu a zajištění.
- id: u159-01
  kind: oral
  articles: [159, 160]
  text: "Kdo a za jakých podmínek smí použít náhradní klíče?"
  answer: |-
    – Jen ten, kdo smí převzít soupravu hlavních klíčů.
    – Se souhlasem dispečera, kromě nebezpečí z prodlení.
    – Oznámí důvod a předpokládanou dobu.
    – Dispečer určí nejzazší čas vrácení.
- id: u178-01
  kind: oral
  articles: [178, 179, 182]
  text: "Popište, jak dispečer diktuje strojvedoucímu rozkaz PvD3."
  answer: |-
    – Rádiem jen poté, co strojvedoucí oznámil, že stojí.
    – Dispečer rozkaz nejprve sepíše sám, pak vyzve k sepsání a zvolna diktuje.
    – Strojvedoucí jej přečte a po schválení podepíše.
    – Čísla kolejí a pořadí vjezdu se píší slovy.
- id: u213-01
  kind: oral
  articles: [213]
  text: "Jak se na začátku hovoru ohlásí strojvedoucí, dispečer a výpravčí přilehlé stanice? Předveďte to."
  answer: |-
    – Ohlašuje se před každým hovorem.
    – „Zde Olšinky, strojvedoucí vlaku 17501 Novák“.
    – „Zde dirigující dispečer Sýkora“.
    – „Zde Kamenný Brod, výpravčí Horák“.
- id: u219-01
  kind: oral
  articles: [219, 220]
  text: "Jak se vede Telefonní zápisník D3?"
  answer: |-
    – Zapisují se všechny hovory o dopravní službě, nestanoví-li předpis výjimku.
    – Každý hovor má svůj řádek; více údajů jen z jednoho hovoru o témže vlaku.
    – Datum u prvního zápisu dne a strany, čas u každého.
    – Sloupce 3 a 10 u všech hovorů, sloupec 4 u zápisů o vlacích.
    – Jiná hlášení se píší přes sloupce 5 až 9.
- id: u232-01
  kind: oral
  articles: [232]
  text: "Počítač s grafikonem splněné dopravy má poruchu. Jak jej povedete ručně?"
  answer: |-
    – Do tiskopisu, podle došlých hlášení.
    – Vlaky černou čarou.
    – Posun červenou vodorovnou čarou.
    – PMD hnědou čarou.
    – Výluku koleje modrou vlnovkou.
- id: u247-01
  kind: oral
  articles: [247]
  text: "Kdy a jak se strojvedoucí dozví o mimořádném nebo odřeknutém vlaku, se kterým se má či měl setkat?"
  answer: |-
    – Písemným rozkazem od dispečera, nebo na jeho příkaz od výpravčího přilehlé stanice.
    – Ve své výchozí dopravně.
    – Nejde-li to, nejpozději v poslední dopravně před místem setkání.
- id: u261-01
  kind: oral
  articles: [261]
  text: "Přijeli jste s vlakem 17501 v 9.25 do Vranětic. Kdy a jak ohlásíte příjezd a co uslyšíte?"
  answer: |-
    – Hned, jak se přesvědčím, že celý vlak po zastavení uvolnil zadní námezník.
    – „Vlak 17501 ve Vraněticích v 9.25“ a své příjmení.
    – Dispečer údaje zopakuje a dodá „Rozuměl“ a příjmení.
    – Není-li námezník volný, postupuje se jako u dlouhého vlaku.
- id: u264-01
  kind: oral
  articles: [264, 265, 266]
  text: "Předveďte žádost o svolení k odjezdu a obě možné odpovědi. Kdy smíte žádat?"
  answer: |-
    – 1 až 10 minut před odjezdem.
    – „Může odjet vlak 17501 v 9.28 z Vranětic do Studené Lhotky? Novák“.
    – „Ano, vlak 17501 může odjet v 9.28 z Vranětic do Studené Lhotky. Sýkora“.
    – Nebo „Nikoliv čekejte. Sýkora“ a důvod.
    – Při pobytu do 10 minut lze žádost spojit s hlášením příjezdu.
- id: u267-01
  kind: oral
  articles: [267, 305]
  text: "Máte v dopravně D3 křižovat, je čas odjezdu a protijedoucí vlak nikde. Co smíte a kdo za to odpovídá?"
  answer: |-
    – Nesmím odjet, dokud nedojedou všechny protijedoucí vlaky, které podle jízdního řádu nebo rozkazu dojet měly.
    – O svolení žádám až po příjezdu protijedoucího vlaku.
    – Dispečer je smí dát až po hlášení jeho příjezdu.
    – Odpovídám já jako strojvedoucí a také dispečer.
- id: u268-01
  kind: oral
  articles: [268, 269]
  text: "Strojvedoucí vás jako dispečera žádá o odjezd, ale příjezd neohlásil. Na trati jsou závoráři a vlak pojede do přilehlé stanice. Na co musíte dbát?"
  answer: |-
    – Žádost nikdy nenahrazuje hlášení příjezdu.
    – Před svolením ohlásím předvídaný odjezd závorářům.
    – Předem jej ohlásím i výpravčímu přilehlé stanice.
- id: u272-01
  kind: oral
  articles: [272]
  text: "Kdy smí dispečer pustit následný vlak do dopravny, kam před ním jel jiný, aniž by vydal rozkaz?"
  answer: |-
    – Má-li následný vlak pod TJŘ poznámku o vjezdu se zřetelem na předchozí vlak.
    – Nebo má-li určenou jinou vjezdovou kolej.
    – Nebo je-li jisté, že předchozí vlak dopravnu opustil.
    – Jinak je nutný rozkaz k vjezdu podle rozhledových poměrů.
- id: u315-01
  kind: oral
  articles: [315, 316]
  text: "Jak se překládá křižování do dopravny D3?"
  answer: |-
    – Překládá je dispečer a rozkaz PvD3 dostanou oba strojvedoucí.
    – Rozkaz uvádí číslo protijedoucího vlaku, dopravnu a koleje obou vlaků.
    – Pořadí vjezdu jen tam, kde jsou současné vjezdy zakázány.
    – Strojvedoucí rozkaz přečte a oba si vymění a zapíší čísla rozkazů.
    – Dispečer končí slovy „Správně, konec“.
- id: u348-01
  kind: oral
  articles: [348]
  text: "Současné vjezdy nejsou zakázány a máte určenou jinou kolej, než kam vedou výhybky v základní poloze. Jak vjedete?"
  answer: |-
    – Zastavím před krajní výhybkou.
    – Já nebo určený člen doprovodu výhybky přestavíme a zajistíme.
    – Jedu až po vlastním ověření nebo na jeho pokyn.
    – Po vjezdu se výhybky vrátí do základní polohy a uzamknou, případně zapnou do samovratného režimu.
- id: u380-01
  kind: oral
  articles: [380]
  text: "Před vjezdem proti hrotu zjistíte, že na samovratné výhybce nesvítí Jízda zajištěna. Koho zpravíte a co nařídí dispečer?"
  answer: |-
    – Ihned dispečera a strojvedoucí všech vlaků v dopravně.
    – Vlaky jedoucí proti hrotu dostanou rozkaz zastavit před výhybkou.
    – Dál smějí až po zjištění, že je správně přestavená a zajištěná.
    – Je-li zajištěna zámkem, zpravují se všechny vlaky jen o poruše a o zajištění.
- id: u396-01
  kind: oral
  articles: [396]
  text: "Jste strojvedoucí vlaku prvního. Co musí být splněno, než zavoláte vlak druhý do dopravny?"
  answer: |-
    – Posun je zastaven.
    – U vlaků s cestujícími je podle potřeby označeno místo zastavení.
    – Vjezdová kolej vlaku druhého je volná, nejde-li o vjezd na obsazenou kolej.
    – Výhybky a výkolejky jsou správně postaveny a zajištěny.
    – Pak dám návěst Souhlas k posunu nebo přímý pokyn.
- id: u404-01
  kind: oral
  articles: [404]
  text: "Jako vlak druhý stojíte u lichoběžníkové tabulky už pět minut a pokyn nepřichází. Co smíte?"
  answer: |-
    – Pokračovat smím, jen mám-li jinou kolej než vlak první a do zhlaví ústí jediná traťová kolej.
    – Dojedu ke krajní výhybce nebo k výhybce podle PND3 a zastavím.
    – Výhybky se přestaví a zajistí; ověřím to, nebo dostanu pokyn určeného člena doprovodu.
    – Od tabulky až do zastavení jedu podle rozhledových poměrů.
- id: u435-01
  kind: oral
  articles: [435, 437]
  text: "Jak vjíždí vlak na manipulační kolej?"
  answer: |-
    – Dovoluje to PND3; jinde mimořádně dispečer, jen je-li to nezbytné.
    – Vždy se počítá s obsazenou kolejí; u vjezdu dovoleného v PND3 se o tom zvlášť nezpravuje.
    – Od lichoběžníkové tabulky podle rozhledových poměrů.
    – Po manipulační koleji nejvýše 10 km/h.
- id: u458-01
  kind: oral
  articles: [458, 460]
  text: "Obsluhujete vlečku na širé trati s uvolněním traťové koleje. Popište příjezd a odjezd."
  answer: |-
    – Zastavím před odbočnou výhybkou a zajistím její přestavení.
    – Po vjezdu se výhybky a výkolejky uzamknou v základní poloze; teprve pak hlásím příjezd, uvolnění koleje a uzamčení.
    – Soupravu klíčů mám stále u sebe, kromě výjimek podle PND3.
    – Před odjezdem si vyžádám souhlas; bez něj nesmím odjet ani dovolit manipulaci s výhybkami.
    – Dál jedu až po novém uzamčení v základní poloze.
- id: u476-01
  kind: oral
  articles: [476, 477]
  text: "Přijeli jste s dlouhým vlakem. Co ohlásíte podle toho, kde zůstal jeho konec?"
  answer: |-
    – Uvolnil zadní námezník: běžné hlášení příjezdu.
    – Je v dopravně, ale na zhlaví: příjezd s dodatkem „Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně“.
    – Je před lichoběžníkovou tabulkou: místo příjezdu jen hlášení, že zhlaví je obsazeno a traťová kolej není uvolněna.
    – Poslední hlášení oddíl neuvolňuje.
- id: u498-01
  kind: oral
  articles: [498]
  text: "Kdy a kdo hlásí dispečerovi zpoždění?"
  answer: |-
    – Strojvedoucí a výpravčí přilehlých stanic, případně přes jiného zaměstnance.
    – Od 5 minut, a to i zpoždění teprve očekávané.
    – Znovu, změní-li se ohlášené zpoždění o 5 minut a více kterýmkoli směrem.
- id: u502-01
  kind: oral
  articles: [502, 504, 512]
  text: "Dostali jste svolení k posunu v dopravně D3. Kam až a dokdy smíte posunovat?"
  answer: |-
    – Do času, který určil dispečer.
    – I za lichoběžníkovou tabulku, pokud ji konec dílu nemine; hlídá to zaměstnanec na konci dílu.
    – Omezil-li dispečer posun rozkazem PvD3 na obvod dopravny, nejdále k tabulce.
    – Po uplynutí času se smí jet už jen od tabulky do dopravny; za to odpovídá strojvedoucí.
- id: u503-01
  kind: oral
  articles: [503, 511]
  text: "Jak dispečer chrání posun v dopravně D3 před jinými jízdami?"
  answer: |-
    – Posun nedovolí, dovolil-li už do dopravny jízdu vlaku nebo PMD.
    – Během posunu tam žádnou jízdu nedovolí.
    – Čeká na hlášení o ukončení posunu, i když se nelze dorozumět.
    – Při posunu ve dvou sousedních dopravnách jej aspoň v jedné omezí na obvod dopravny, a to na záhlaví obráceném k té druhé.
- id: u509-01
  kind: oral
  articles: [509, 510]
  text: "Končíte posun, při kterém jste v dopravně D3 odstavili vozy. Co se musí udělat a ohlásit?"
  answer: |-
    – Zaměstnanec řídící posun nejprve zajistí vozy proti ujetí a boční ochranu jízdních cest.
    – Strojvedoucí pak neprodleně ohlásí konec posunu.
    – Při změně oznámí, na které koleji skončil a které dopravní koleje zůstaly obsazené nebo se uvolnily.
- id: u538-01
  kind: oral
  articles: [538, 540]
  text: "Kdy dispečer dovolí PMD a jak PMD končí?"
  answer: |-
    – Ve vhodné přestávce, není-li důležitější než vlak; nejdál do nejbližší dopravny.
    – Ne za vlakem či jiným PMD, leda při pátrání po něm nebo pro jeho odvoz.
    – Ne směrem k sousední dopravně D3, kde je dovolen posun.
    – Konec hlásí strojvedoucí, až díl vjel celý a uvolnil námezníky; v přilehlé stanici výpravčí.
    – Teprve pak smí do oddílu další jízda.
- id: u551-01
  kind: oral
  articles: [551, 552]
  text: "Co se děje, když se dispečer nedovolá závoráři, a co když se strojvedoucí před přilehlou stanicí nedovolá dispečerovi?"
  answer: |-
    – V prvním případě dostane strojvedoucí rozkaz jet přes dotčené přejezdy se zvýšenou opatrností.
    – Ve druhém požádá o svolení přímo výpravčího přilehlé stanice, který jedná jako dispečer.
    – Výpravčí před svolením ohlásí závorářům předvídaný odjezd; nedovolá-li se, nadiktuje rozkaz PvD3.
- id: u513-01
  kind: oral
  articles: [513, 541, 553]
  text: "Stojíte v dopravně D3 a nemůžete se s nikým dorozumět. Co nesmíte a co smíte?"
  answer: |-
    – Vlak bez svolení, o které měl žádat, nesmí odjet.
    – Nesmí se posunovat ani zahájit PMD.
    – Smím popojet mezi námezníky dopravní koleje, abych uvolnil nástupiště nebo získal signál.
    – To neplatí pro vozidla zúčastněná na mimořádné události, dokud není souhlas k odklízení.
- id: u564-01
  kind: oral
  articles: [564, 568]
  text: "Jak na trati D3 začíná a končí výluka koleje?"
  answer: |-
    – Dispečer zjistí, že na koleji není vlak ani PMD, a dá OZOV souhlas k zahájení prací.
    – Po práci OZOV oznámí volnost koleje, provozuschopnost a případná omezení.
    – Zápisem v telefonním zápisníku nebo písemně poslem; na dálku jen při nahrávaném hovoru nebo se zápisem u výpravčího přilehlé stanice, není-li povolen jiný způsob.
    – Výluku pak ukončí dispečer.
