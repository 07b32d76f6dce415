questions:
- id: q102-01
  kind: single
  articles: [102]
  situation: true
  text: "Připravujete zabezpečení nákladiště na širé trati D3. Odbočuje ručně přestavovanou výhybkou a dopravnou není. Musí mít tato výhybka výměnový zámek?"
  options:
  - {text: "Ne, zámky se vyžadují pouze uvnitř dopraven D3.", why: "Povinnost se týká i míst s kolejovým rozvětvením."}
  - {text: "Ano, ale jen jezdí-li přes ni vlaky s cestujícími.", why: "Na druhu vlaků povinnost nezávisí."}
  - {text: "Ano, stejně jako ruční výhybka v dopravně D3.", correct: true}
  explanation: "Ruční výhybky musí jít pro jízdu vlaků uzamknout v dopravnách D3 i v místech s kolejovým rozvětvením (čl. 102)."
- id: q102-02
  kind: single
  articles: [102]
  situation: true
  text: "Jako strojvedoucí řešíte v Olšinkách obsluhu výhybky se samovratným přestavníkem. Předpisy Z1 a D3 upravují tutéž věc odlišně. Čím se řídíte?"
  options:
  - {text: "Předpisem D3; Z1 platí tam, kde D3 nestanoví jinak.", correct: true}
  - {text: "Předpisem Z1; D3 se týká jen výhybek přestavovaných ručně.", why: "D3 má pro samovratné výhybky vlastní ustanovení a ta mají přednost."}
  - {text: "Tím z nich, který nabyl účinnosti později.", why: "Přednost neurčuje datum, dává ji výslovně D3."}
  explanation: "Pro samovratné výhybky platí Z1, pokud D3 nemá odchylné ustanovení (čl. 102)."
- id: q103-01
  kind: multiple
  articles: [103]
  text: "Čím lze v dopravně D3 zabezpečit manipulační kolej, aby z ní vozidla neujela na kolej dopravní?"
  options:
  - {text: "Výkolejkou", correct: true}
  - {text: "Přenosným návěstidlem s návěstí Stůj", why: "Návěst ujíždějící vůz nezastaví."}
  - {text: "Odvratnou výhybkou zamčenou v odvratné poloze", correct: true}
  - {text: "Uzamykatelnou kovovou podložkou", correct: true}
  - {text: "Dřevěným klínem pod krajním vozem", why: "Klín mezi prostředky k zabezpečení manipulační koleje nepatří."}
  explanation: "Přípustné jsou tři prostředky: zamčená odvratná výhybka, výkolejka a uzamykatelná kovová podložka (čl. 103)."
- id: q103-02
  kind: single
  articles: [103]
  situation: true
  text: "Při prohlídce dopravny D3 zjistíte, že výkolejka na manipulační koleji a příslušná výhybka v dopravní koleji mají každá svůj zámek a dají se odemykat nezávisle. Vyhovuje to?"
  options:
  - {text: "Ano, jsou-li oba klíče v soupravě hlavních klíčů.", why: "Uložení klíčů v soupravě závislost nenahradí."}
  - {text: "Ne, mezi výhybkou a výkolejkou musí být závislost kontrolním zámkem.", correct: true}
  - {text: "Ne, obě se musí odemykat klíčem stejného typu.", why: "Vyžaduje se závislost, nikoli shodný klíč."}
  explanation: "Výhybku v dopravní koleji musí s výkolejkou nebo odvratnou výhybkou vázat kontrolní zámek (čl. 103)."
- id: q104-01
  kind: single
  articles: [104]
  situation: true
  text: "Před první směnou na trati si chcete ověřit základní polohu výhybek v Javorci a čísla jejich klíčů. Kde jsou tyto údaje stanoveny?"
  options:
  - {text: "V poznámkách pod TJŘ vlaku", why: "TJŘ určuje vlaku koleje, seznam výhybek a klíčů neobsahuje."}
  - {text: "V Zápisníku o použití souprav hlavních klíčů", why: "Zápisník eviduje vydávání a vracení souprav."}
  - {text: "V PND3 této trati", correct: true}
  explanation: "Seznam výhybek se základní polohou, zajištěním a údaji o klíči je v PND3 (čl. 104)."
- id: q104-02
  kind: multiple
  articles: [104]
  situation: true
  text: "Zpracováváte do PND3 seznam výhybek. Které údaje k nim podle předpisu D3 musíte uvést?"
  options:
  - {text: "Základní polohu", correct: true}
  - {text: "Datum poslední prohlídky", why: "Prohlídky se v tomto seznamu nevedou."}
  - {text: "Jméno udržujícího zaměstnance", why: "Seznam popisuje výhybky, ne kdo je udržuje."}
  - {text: "Způsob zajištění", correct: true}
  - {text: "Číslo a typ klíče", correct: true}
  explanation: "PND3 u výhybek uvádí základní polohu, zajištění a číslo i typ klíče (čl. 104)."
- id: q109-01
  kind: single
  articles: [109]
  situation: true
  text: "Přebíráte soupravu hlavních klíčů. Klíč od jedné výkolejky v ní není, protože je v dopravně držen v kontrolním zámku. Je souprava kvůli tomu neúplná?"
  options:
  - {text: "Není, takto držený klíč se do soupravy nezařazuje.", correct: true}
  - {text: "Je, souprava musí mít klíč od každé výkolejky na trati.", why: "Klíče držené v kontrolních zámcích jsou z tohoto pravidla vyňaty."}
  - {text: "Je, dokud k ní nedostanete klíč náhradní.", why: "Náhradní klíče se do soupravy nedoplňují a tento klíč v ní být nemá."}
  explanation: "V soupravě jsou ty hlavní klíče, které nedrží kontrolní, ústřední nebo elektromagnetický zámek (čl. 109)."
- id: q109-02
  kind: single
  articles: [109]
  text: "Co určuje, kolik souprav hlavních klíčů trať D3 má a kolik hlavních klíčů je v každé z nich?"
  options:
  - {text: "Vnitřní předpis každého dopravce", why: "Dopravce o počtu souprav ani klíčů nerozhoduje."}
  - {text: "Prováděcí nařízení vydané pro danou trať D3", correct: true}
  - {text: "Denní příkaz dirigujícího dispečera", why: "Dispečer řídí oběh souprav, jejich počet je dán předem."}
  explanation: "Počet souprav, jejich uložení i počet hlavních klíčů stanoví PND3 (čl. 109)."
- id: q109-03
  kind: single
  articles: [109]
  situation: true
  text: "Na trati jsou krycí návěstidla obsluhovaná ze stavědlového přístroje. Klíč od přístroje není držen v žádném zámku. Kde ho jako strojvedoucí najdete?"
  options:
  - {text: "Ve své soupravě hlavních klíčů", correct: true}
  - {text: "V zapečetěné obálce u přístroje", why: "Tento klíč se na místě v obálce nenechává, vozí se s ostatními hlavními klíči."}
  - {text: "U nejbližšího závoráře", why: "Závorář tento klíč strojvedoucím nevydává."}
  explanation: "Klíč od stavědlového přístroje krycích návěstidel patří do soupravy, není-li držen v zámku (čl. 109)."
- id: q110-01
  kind: multiple
  articles: [110]
  text: "Které z těchto klíčů musí být v soupravě hlavních klíčů, jsou-li taková zařízení na trati?"
  options:
  - {text: "Klíč od ovládacích skříněk PZS", correct: true}
  - {text: "Klíč od venkovního objektu s telefonem", correct: true}
  - {text: "Náhradní klíče od výhybek", why: "V soupravě je klíč od místnosti, kde jsou náhradní klíče uloženy, nikoli ony samy."}
  - {text: "Klíč od zámků kovových podložek", correct: true}
  - {text: "Klíč od dopravní kanceláře dispečera", why: "Pracoviště dirigujícího dispečera se soupravou neodemyká."}
  explanation: "Souprava obsahuje mimo jiné klíče k telefonům, k ovládání PZS a k zámkům podložek (čl. 110)."
- id: q110-02
  kind: single
  articles: [110]
  situation: true
  text: "V Javorci máte jako strojvedoucí nasadit přenosný výměnový zámek, který je uložen v zamčené místnosti. Kde vezmete klíč od místnosti a klíč od zámku?"
  options:
  - {text: "Od místnosti v soupravě, od zámku mezi náhradními klíči.", why: "Také klíč od přenosných zámků musí být v soupravě."}
  - {text: "Oba vám musí přivézt zaměstnanec OSPD.", why: "Souprava je vybavena tak, abyste na nikoho čekat nemuseli."}
  - {text: "Oba máte v soupravě hlavních klíčů.", correct: true}
  explanation: "V soupravě je klíč od místnosti s přenosnými výměnovými zámky i klíč od těchto zámků (čl. 110)."
- id: q111-01
  kind: single
  articles: [111]
  situation: true
  text: "Kontrolujete návrh zámků pro trať D3 s ručními výhybkami. Co je v tabulce v rozporu s předpisem?"
  exhibit:
    kind: table
    caption: "Návrh výměnových zámků"
    columns: ["Dopravna", "Výhybka", "Typ klíče ze soupravy"]
    rows:
    - ["první", "1", "21"]
    - ["první", "2", "34"]
    - ["druhá", "1", "21"]
    - ["druhá", "2", "21"]
  options:
  - {text: "Typ 21 se opakuje v první i ve druhé dopravně.", why: "Opakovat typy v různých dopravnách předpis přímo žádá."}
  - {text: "Typ 21 odemyká ve druhé dopravně dvě výhybky.", correct: true}
  - {text: "První dopravna potřebuje dva různé typy klíčů.", why: "To je správně, každá výhybka v dopravně má mít svůj typ."}
  explanation: "Typy klíčů se po trati opakují, ale v jedné dopravně smí jeden typ patřit k zámku jediné výhybky nebo výkolejky (čl. 111)."
- id: q111-02
  kind: single
  articles: [111]
  situation: true
  text: "Vybíráte typ klíče pro zámek, který vytváří závislost mezi výhybkou a výkolejkou. Jaký typ zvolíte?"
  options:
  - {text: "Takový, který se neshoduje s žádným klíčem v soupravě hlavních klíčů", correct: true}
  - {text: "Některý z typů v soupravě, aby v ní klíčů nepřibývalo", why: "Klíčem ze soupravy by pak šla závislost obejít."}
  - {text: "Stejný, jaký mají přenosné výměnové zámky", why: "I tento klíč je v soupravě, shoda je proto zakázána."}
  explanation: "Klíč od zámku, který zprostředkovává závislost, se typem musí lišit od všech klíčů soupravy (čl. 111)."
- id: q111-03
  kind: single
  articles: [111]
  text: "PND3 o klíčích k přenosným výměnovým zámkům nic zvláštního neříká. Jaké tyto klíče musí být?"
  options:
  - {text: "Odlišné pro každou dopravnu D3", why: "Tím by klíčů v soupravě přibývalo, předpis chce opak."}
  - {text: "Stejné pro celou trať D3", correct: true}
  - {text: "Odlišné pro každou soupravu", why: "Přenosný zámek musí jít odemknout klíčem z kterékoli soupravy."}
  explanation: "Nestanoví-li PND3 jinak, jsou klíče k přenosným výměnovým zámkům na celé trati jednotné, stejně jako klíče k podložkám (čl. 111)."
- id: q112-01
  kind: single
  articles: [112]
  situation: true
  text: "V Javorci jste našli klíč s tímto štítkem a popisujete ho dispečerovi. O jaký klíč jde?"
  exhibit:
    kind: form
    caption: "Kruhový štítek nalezeného klíče"
    lines:
    - "Líc: III"
    - "Rub: B"
  options:
  - {text: "O hlavní klíč typu B ze třetí soupravy", why: "Soupravy se rozlišují písmenem, římské číslo označuje klíč."}
  - {text: "O náhradní klíč od třetí výhybky na zhlaví označeném B", why: "Kruhový štítek s římským číslem a písmenem mají klíče ze soupravy."}
  - {text: "O hlavní klíč číslo III, který patří do soupravy B", correct: true}
  explanation: "Římské číslo na líci označuje klíč, velké písmeno na rubu soupravu (čl. 112)."
- id: q112-02
  kind: match
  articles: [112]
  text: "Přiřaďte k prvkům štítku hlavního klíče jejich význam."
  pairs:
  - {left: "Kruhový tvar", right: "Jde o hlavní klíč vozený v soupravě"}
  - {left: "Římské číslo na líci", right: "Odlišuje klíče uvnitř jedné soupravy"}
  - {left: "Velké písmeno na rubu", right: "Odlišuje jednotlivé soupravy od sebe"}
  - {left: "Zkratka doplněná podle potřeby", right: "Udává trať"}
  explanation: "Klíče v soupravách mají kruhový štítek, vpředu římské číslo, vzadu písmeno soupravy a případně zkratku trati (čl. 112)."
- id: q112-03
  kind: single
  articles: [112]
  situation: true
  text: "Pro trať se zřizuje druhá souprava hlavních klíčů. Jak označíte její první klíč?"
  options:
  - {text: "Na líci I, na rubu B", correct: true}
  - {text: "Na líci II, na rubu A", why: "Tak je označen druhý klíč první soupravy."}
  - {text: "Na líci 1, na rubu II", why: "Klíče se číslují římsky a soupravy se značí písmeny."}
  explanation: "Klíče se číslují od I na líci, soupravy se značí od A na rubu; druhá souprava je tedy B (čl. 112)."
- id: q113-01
  kind: single
  articles: [113]
  situation: true
  text: "Objednáváte štítek pro klíč od výhybky, který je v základní poloze držen v ústředním zámku dopravny D3. Jaký štítek to bude?"
  options:
  - {text: "Kruhový, s římským číslem a písmenem soupravy", why: "Tak se značí klíče v soupravách; držený klíč do žádné nepatří."}
  - {text: "Stejný jako na tratích, kde se služba podle předpisu D3 nevykonává", correct: true}
  - {text: "Kruhový, se zkratkou dopravny místo písmene", why: "Takové značení předpis nezavádí."}
  explanation: "Klíče držené v mechanických, elektromagnetických nebo ústředních zámcích se značí jako mimo tratě D3 (čl. 113)."
- id: q113-02
  kind: single
  articles: [113]
  text: "Který klíč má na trati D3 stejný štítek, jaký by měl na trati, kde se podle předpisu D3 neslouží?"
  options:
  - {text: "Výsledný klíč ústředního zámku zařazený do soupravy klíčů", why: "Klíč v soupravě má zvláštní kruhový štítek podle D3."}
  - {text: "Klíč od výhybky, který vozí strojvedoucí", why: "Vozí se v soupravě, a má proto kruhový štítek podle D3."}
  - {text: "Klíč od výkolejky držený v elektromagnetickém zámku", correct: true}
  explanation: "Běžné štítky zůstávají klíčům, které v základní poloze drží zámek na místě (čl. 113)."
- id: q114-01
  kind: single
  articles: [114]
  situation: true
  text: "Dopravce chce mít soupravu hlavních klíčů uloženou ve své provozovně. Co k tomu potřebuje?"
  options:
  - {text: "Dovolení v PND3 a vlastní předpis o uložení a předávání", correct: true}
  - {text: "Souhlas dirigujícího dispečera zapsaný v Telefonním zápisníku D3", why: "Uložení u dopravce nedovoluje dispečer, ale PND3."}
  - {text: "Jen platná Zmocnění všech svých strojvedoucích", why: "Zmocnění opravňuje k převzetí, místo úschovy nezakládá."}
  explanation: "Uložení u dopravce musí dovolit PND3; místo a prokazatelné předávání i vracení pak upraví vnitřní předpis dopravce (čl. 114)."
- id: q114-02
  kind: single
  articles: [114]
  situation: true
  text: "Spravujete soupravy uložené u dopravce. Kdo od vás smí soupravu převzít pro jízdu vlaku?"
  options:
  - {text: "Strojvedoucí nebo vlakvedoucí", why: "Vlakvedoucímu dopravce soupravu předávat nesmí."}
  - {text: "Výhradně strojvedoucí", correct: true}
  - {text: "Každý zaměstnanec se Zmocněním", why: "Samotné Zmocnění nestačí, rozhoduje i funkce."}
  explanation: "Soupravy uložené u dopravce se pro provoz předávají výhradně strojvedoucím (čl. 114)."
- id: q114-03
  kind: single
  articles: [114]
  situation: true
  text: "Do provozovny dopravce přijde zaměstnanec OSPD a chce uloženou soupravu k přezkoušení. Má platné Zmocnění s oprávněním ji převzít. Co jako zástupce dopravce uděláte?"
  options:
  - {text: "Odmítnete, není to váš strojvedoucí.", why: "Pro kontrolu, výměnu a přezkoušení musí dopravce předání umožnit."}
  - {text: "Vyžádáte si nejdřív písemný rozkaz dispečera.", why: "Rozkaz se nevyžaduje, stačí příslušné Zmocnění."}
  - {text: "Předání soupravy mu umožníte.", correct: true}
  explanation: "Zaměstnanci OSPD a přednostovi dirigující stanice či jeho zástupci s příslušným Zmocněním musí dopravce soupravu ke kontrole zpřístupnit (čl. 114)."
- id: q115-01
  kind: single
  articles: [115]
  situation: true
  text: "Do PND3 doplňujete dalšího uschovatele souprav, který není dispečerem ani výpravčím. Co o něm musí PND3 stanovit?"
  options:
  - {text: "Jakou odbornou způsobilost pro tuto činnost potřebuje", correct: true}
  - {text: "Že smí soupravy vydávat jen za přítomnosti výpravčího", why: "Takový dohled předpis nevyžaduje."}
  - {text: "Že si ke každému vydání vyžádá souhlas dispečera", why: "Vydání se potvrzuje v zápisníku; takový souhlas předpis nežádá."}
  explanation: "U jiného uschovatele než dispečera nebo výpravčího přilehlé stanice určuje PND3 odbornou způsobilost (čl. 115)."
- id: q115-02
  kind: single
  articles: [115]
  text: "U kterého uschovatele souprav hlavních klíčů musí PND3 zvlášť předepsat odbornou způsobilost?"
  options:
  - {text: "U výpravčího, který slouží v přilehlé stanici", why: "Výpravčí přilehlé stanice je z tohoto požadavku vyňat."}
  - {text: "U dirigujícího dispečera, který řídí více tratí", why: "Dirigujícího dispečera se požadavek netýká bez ohledu na počet tratí."}
  - {text: "U dozorce výhybek, kterému je úschova svěřena", correct: true}
  explanation: "Způsobilost se v PND3 stanoví pro každého uschovatele kromě dirigujícího dispečera a výpravčího přilehlé stanice (čl. 115)."
- id: q116-01
  kind: multiple
  articles: [116]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Komu z těchto lidí smíte vydat soupravu hlavních klíčů? Všichni ukázali platné Zmocnění s oprávněním k převzetí a nikdo z nich není určen k doručování."
  options:
  - {text: "Zaměstnanci, který jede na prohlídku výhybek", correct: true}
  - {text: "Průvodčímu osobního vlaku", why: "Průvodčí by ji mohl dostat jen jako doručovatel určený PND3."}
  - {text: "Zástupci přednosty dirigující stanice", correct: true}
  - {text: "Vedoucímu posunové čety dopravce", why: "Mezi příjemci není; klíče přebírá strojvedoucí."}
  - {text: "Zaměstnanci pro řízení sledu při výluce", correct: true}
  explanation: "Soupravu smí dostat strojvedoucí, zaměstnanec provádějící údržbu, opravu či prohlídku, přednosta dirigující stanice či jeho zástupce, zaměstnanec pro řízení sledu při výluce a doručovatel určený PND3 (čl. 116)."
- id: q116-02
  kind: single
  articles: [116]
  situation: true
  text: "Jste dirigující dispečer. Přednosta dirigující stanice chce soupravu hlavních klíčů na kontrolu trati, ale Zmocnění u sebe nemá. Vydáte mu ji?"
  options:
  - {text: "Ano, přednostovi stačí podpis v zápisníku.", why: "Podpis prokázání Zmocněním nenahrazuje."}
  - {text: "Ne, také on se musí prokázat Zmocněním s oprávněním k převzetí.", correct: true}
  - {text: "Ne, přednosta mezi možné příjemce nepatří.", why: "Patří mezi ně, pokud se prokáže."}
  explanation: "Přednosta i jeho zástupce se prokazují platným Zmocněním stejně jako strojvedoucí (čl. 116)."
- id: q116-03
  kind: single
  articles: [116]
  text: "U koho předpis při vydání soupravy hlavních klíčů nežádá, aby se prokázal Zmocněním opravňujícím k jejímu převzetí?"
  options:
  - {text: "U zaměstnance, kterého PND3 určuje k doručování", correct: true}
  - {text: "U zaměstnance, který při výluce zajišťuje řízení sledu", why: "Ten se prokázat musí."}
  - {text: "U zaměstnance, který jede opravit poruchu", why: "Ani oprava poruchy není výjimkou."}
  explanation: "Povinnost prokázat se mají všichni příjemci kromě doručovatele určeného PND3 (čl. 116)."
- id: q116-04
  kind: single
  articles: [116]
  situation: true
  text: "Jste výpravčí přilehlé stanice. Udržující zaměstnanec jede na prohlídku výhybek, žádá soupravu hlavních klíčů a předloží platné Zmocnění pro tuto trať bez červeného pruhu. Smíte mu ji vydat?"
  options:
  - {text: "Ne, údržbě ji vydává jen dirigující dispečer.", why: "Soupravu smějí vydat i výpravčí přilehlých stanic a další uschovatelé."}
  - {text: "Ano, ale až předloží i písemný rozkaz dispečera.", why: "Rozkaz třeba není. Svolení dispečera bude potřebovat až k použití klíčů."}
  - {text: "Ano, proti podpisu v zápisníku.", correct: true}
  explanation: "Zaměstnanec při prohlídce patří mezi možné příjemce a Zmocnění bez pruhu ho k převzetí opravňuje (čl. 116 a 43). Převzetí podepíše (čl. 117)."
- id: q117-01
  kind: single
  articles: [117]
  situation: true
  text: "Jako dispečer kontrolujete zápis o vydání soupravy udržujícímu zaměstnanci. Co v něm chybí?"
  exhibit:
    kind: table
    caption: "Zápisník o použití souprav hlavních klíčů (výňatek)"
    columns: ["Dne", "Vlak číslo", "Označení soupravy", "Počet hlavních / ostatních klíčů", "Přijal, podpis"]
    rows:
    - ["12. 3.", "návěstní technik", "B", "2 / 6", "Dvořák"]
  options:
  - {text: "Číslo vlaku, kterým na místo pojede", why: "Udržující zaměstnanec píše do tohoto sloupce funkci, což udělal."}
  - {text: "Čas vydání uvedený u podpisu", correct: true}
  - {text: "Název dopravny, kde bude pracovat", why: "Místo práce se do tohoto zápisníku nepíše."}
  explanation: "Nepřebírá-li soupravu strojvedoucí vlaku, patří k podpisu i čas vydání (čl. 117)."
- id: q117-02
  kind: single
  articles: [117]
  situation: true
  text: "Přebíráte soupravu hlavních klíčů jako zaměstnanec pro řízení sledu při výluce. Co napíšete v zápisníku do sloupce Vlak číslo?"
  options:
  - {text: "Číslo výlukového rozkazu", why: "Číslo rozkazu se do zápisníku neuvádí."}
  - {text: "Zkratku PMD", why: "Sloupec má v tomto případě ukázat, v jaké funkci klíče přebíráte."}
  - {text: "Svou funkci", correct: true}
  explanation: "Udržující zaměstnanci, přednosta či zástupce a zaměstnanec pro řízení sledu zapisují místo čísla vlaku funkci (čl. 117)."
- id: q117-03
  kind: single
  articles: [117]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vrácená souprava má jeden hlavní klíč ohnutý. Další vlak nemá mít křižování a výhybky nejspíš obsluhovat nebude. Co se soupravou uděláte?"
  options:
  - {text: "Závadu zapíšete na nejbližší volný řádek zápisníku a soupravu do nápravy nevydáte.", correct: true}
  - {text: "Závadu zapíšete a soupravu vydáte, strojvedoucího na klíč upozorníte.", why: "Soupravu s poškozeným hlavním klíčem nelze používat ani s upozorněním."}
  - {text: "Závadu zapíšete do Záznamníku poruch a soupravu vydáte až se souhlasem dispečera.", why: "Závada patří do zápisníku o použití souprav a souhlas dispečera opravu klíče nenahradí."}
  explanation: "Závada se poznamená do zápisníku a souprava je mimo použití, dokud není úplná a všechny hlavní klíče v pořádku (čl. 117)."
- id: q117-04
  kind: single
  articles: [117]
  text: "Kdo odpovídá za to, že je souprava úplná a její hlavní klíče neporušené a použitelné?"
  options:
  - {text: "Pouze uschovatel, který ji naposledy vydal z úschovy", why: "Převzetím vzniká odpovědnost i příjemci."}
  - {text: "Uschovatel i zaměstnanec, který ji převzal", correct: true}
  - {text: "Zaměstnanec OSPD, který ji přezkoušel", why: "Přezkoušení nezbavuje odpovědnosti ty, kdo soupravu drží."}
  explanation: "Za soupravu odpovídá ten, kdo je pověřen úschovou, i ten, kdo ji převzal (čl. 117)."
- id: q117-05
  kind: single
  articles: [117]
  situation: true
  text: "Jako uschovatel vydáváte udržujícímu zaměstnanci jen samostatný klíč od ovládací skříňky PZS. Jak vydání doložíte?"
  options:
  - {text: "Poznámkou v Záznamníku poruch u příslušného přejezdu", why: "Záznamník poruch k evidenci klíčů neslouží."}
  - {text: "Nijak, evidují se jen klíče od výhybek a výkolejek", why: "Evidence se vztahuje i na samostatné klíče."}
  - {text: "Potvrzením v Zápisníku o použití souprav hlavních klíčů", correct: true}
  explanation: "Pro samostatné klíče od dopraven, stanovišť, skříněk PZS a telefonních objektů platí stejná pravidla jako pro soupravy (čl. 117)."
- id: q117-06
  kind: single
  articles: [117]
  situation: true
  text: "Jste strojvedoucí vlaku 17502 a v Lipnově vracíte soupravu, jejíž převzetí jste podepsali v Kamenném Brodě. Podepisujete se znovu?"
  options:
  - {text: "Ne, vrácení svým podpisem potvrzuje jen uschovatel.", why: "Vrácení podepisuje zaměstnanec, který soupravu odevzdává."}
  - {text: "Ano, v zápisníku se podpisem potvrzuje i vrácení.", correct: true}
  - {text: "Ano, ale jen když je některý klíč poškozen.", why: "Podpis se vyžaduje při každém vrácení."}
  explanation: "Zaměstnanec potvrzuje podpisem přijetí i vrácení soupravy (čl. 117)."
- id: q118-01
  kind: single
  articles: [118]
  situation: true
  text: "Stojíte s vlakem 17502 v Kamenném Brodě před odjezdem na trať D3. PND3 k doručování souprav nikoho dalšího neurčuje a nic zvláštního neukládá. Jak se k vám souprava dostane?"
  options:
  - {text: "Doručí vám ji výpravčí.", correct: true}
  - {text: "Dojdete si pro ni do dopravní kanceláře.", why: "Vyzvednutí by vám muselo uložit PND3."}
  - {text: "Přinese ji obsluha vlaku.", why: "Obsluha vlaku doručuje, jen když to stanoví PND3."}
  explanation: "V přilehlé stanici doručuje soupravu výpravčí nebo zaměstnanec stanice určený PND3 (čl. 118)."
- id: q118-02
  kind: single
  articles: [118]
  text: "Kdy může PND3 uložit strojvedoucímu, aby si soupravu hlavních klíčů ve stanici vyzvedával sám?"
  options:
  - {text: "Když má vlak ve stanici pobyt delší než deset minut", why: "Délka pobytu podmínkou není."}
  - {text: "Když ji nemůže doručit dispečer, výpravčí ani určený zaměstnanec stanice", correct: true}
  - {text: "Když jde o nákladní vlak nebo o vlak bez cestujících", why: "Na druhu vlaku nezáleží."}
  explanation: "Vyzvednutí strojvedoucím nebo doručení obsluhou vlaku je náhradní řešení pro případ, že doručení ze stanice není možné (čl. 118)."
- id: q119-01
  kind: order
  articles: [119]
  situation: true
  text: "PND3 vás určuje k doručování souprav hlavních klíčů. Seřaďte své kroky."
  items:
  - "Vyzvednete si u výpravčího zápisník."
  - "Převezmete soupravu."
  - "Předložíte soupravu a zápisník strojvedoucímu k podpisu."
  - "Vrátíte zápisník výpravčímu."
  explanation: "Zápisník si berete ještě před soupravou a po podpisu strojvedoucího ho neprodleně vracíte (čl. 119)."
- id: q119-02
  kind: single
  articles: [119]
  situation: true
  text: "Doručujete soupravu k vlaku 17502. Strojvedoucí si odskočil a vlakvedoucí, který má Zmocnění s oprávněním k převzetí klíčů, nabízí, že ji vezme. Co uděláte?"
  options:
  - {text: "Počkáte a předáte ji pouze strojvedoucímu.", correct: true}
  - {text: "Předáte ji vlakvedoucímu proti podpisu v zápisníku.", why: "Doručovatel smí soupravu předat jedině strojvedoucímu."}
  - {text: "Počkáte, až předání vlakvedoucímu schválí výpravčí.", why: "Ani se souhlasem výpravčího ji doručovatel nesmí dát nikomu jinému než strojvedoucímu."}
  explanation: "Doručovatel předává soupravu pouze strojvedoucímu s platným Zmocněním, které ho k převzetí opravňuje (čl. 119)."
- id: q119-03
  kind: single
  articles: [119]
  situation: true
  text: "Jako určený doručovatel jste předali soupravu a strojvedoucí se podepsal do zápisníku. Kam zápisník patří teď?"
  options:
  - {text: "Na hnací vozidlo k soupravě", why: "Zápisník s vlakem neodjíždí."}
  - {text: "K vám, do konce vaší směny", why: "Ponechat si ho nesmíte, vrací se hned."}
  - {text: "Neprodleně zpět k výpravčímu", correct: true}
  explanation: "Po podpisu strojvedoucího vrací doručovatel zápisník neprodleně výpravčímu (čl. 119)."
- id: q120-01
  kind: single
  articles: [120]
  situation: true
  text: "Jste dirigující dispečer. Chcete, aby strojvedoucí vlaku 17501 odevzdal soupravu hlavních klíčů v 10.15 v Kamenném Brodě. Hovory se nahrávají. Jak mu to nařídíte?"
  options:
  - {text: "Ústním příkazem po rádiu", why: "Ani nahrávaný hovor u strojvedoucího rozkaz nenahradí."}
  - {text: "Rozkazem PvD3", correct: true}
  - {text: "Zápisem v Telefonním zápisníku D3", why: "Tak se příkaz dává ostatním zaměstnancům."}
  explanation: "Místo a dobu odevzdání soupravy nařizuje dispečer strojvedoucímu rozkazem PvD3 (čl. 120)."
- id: q120-02
  kind: single
  articles: [120]
  situation: true
  text: "Jste udržující zaměstnanec. Dispečer vám nahrávaným telefonním hovorem nařídí, kde a kdy máte odevzdat soupravu. Kdo musí příkaz zapsat do Telefonního zápisníku D3?"
  options:
  - {text: "Jen vy, dispečer nemusí", correct: true}
  - {text: "Jen dispečer, vy nemusíte", why: "Je to naopak: nahrávka zbavuje zápisu dispečera."}
  - {text: "Nikdo, stačí nahrávka", why: "Přejímající zaměstnanec zapisuje i nahrávaný příkaz."}
  explanation: "Příjemce příkaz zapíše pokaždé, dispečer jen tehdy, když se hovor nezaznamenává (čl. 120)."
- id: q120-03
  kind: single
  articles: [120]
  situation: true
  text: "Jako dispečer osobně předáváte soupravu zaměstnanci údržby a nařizujete mu vrátit ji do 14.00 v Lipnově. Jak příkaz doložíte?"
  options:
  - {text: "Sepíšete rozkaz PvD3 a zaměstnanci vydáte průpis.", why: "Rozkazem PvD3 se tento příkaz dává strojvedoucím."}
  - {text: "Připíšete ho do Zápisníku o použití souprav hlavních klíčů a sami ho podepíšete.", why: "Příkaz patří do Telefonního zápisníku D3 a podepisuje ho příjemce."}
  - {text: "Zapíšete ho do Telefonního zápisníku D3 a zaměstnanec zápis podepíše.", correct: true}
  explanation: "Osobně daný příkaz zapisuje dispečer do Telefonního zápisníku D3 a přejímající ho podepíše (čl. 120)."
- id: q120-04
  kind: single
  articles: [120]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Dispečer vám přikáže poslat soupravu B nejbližším vlakem do Lipnova, vy byste si ji raději nechali v záloze. Co platí?"
  options:
  - {text: "Příkaz dispečera k návratu soupravy je pro vás závazný.", correct: true}
  - {text: "O soupravách ve své úschově rozhodujete sami.", why: "Oběh souprav může dispečer řídit i u výpravčího přilehlé stanice."}
  - {text: "Zavazuje vás, až když ho dostanete rozkazem PvD3.", why: "Rozkazem PvD3 se takový příkaz dává strojvedoucím, ostatním osobně nebo telekomunikačním zařízením."}
  explanation: "Dispečer smí výpravčím i dalším uschovatelům dávat závazné příkazy k návratu a doručení souprav (čl. 120)."
- id: q121-01
  kind: single
  articles: [121]
  situation: true
  text: "Jste udržující zaměstnanec, soupravu jste řádně převzali a v Javorci potřebujete odemknout výhybku. Podle jízdního řádu dvě hodiny nic nepojede. Co ještě potřebujete?"
  options:
  - {text: "Nic dalšího, opravňuje vás podpis v zápisníku", why: "Převzetí soupravy ještě není svolením k jejímu použití."}
  - {text: "Písemný rozkaz PvD3, který vám nadiktuje dirigující dispečer", why: "Svolení se nedává rozkazem, zapisuje se do Telefonního zápisníku D3."}
  - {text: "Svolení dirigujícího dispečera s určením místa a doby", correct: true}
  explanation: "Každý kromě strojvedoucího smí soupravu použít jen se svolením dispečera, na určeném místě a po stanovenou dobu (čl. 121)."
- id: q121-02
  kind: single
  articles: [121]
  situation: true
  text: "Jako udržující zaměstnanec máte tento zápis. V 10.00 jste v Javorci hotovi, vše jste zamkli a ohlásili. Smíte v 10.20 použít soupravu ve Vraněticích?"
  exhibit:
    kind: form
    caption: "Váš zápis svolení dispečera"
    lines:
    - "9.10 Použití soupravy hlavních klíčů B dovoleno v dopravně D3 Javorec do 11.00. Sýkora"
  options:
  - {text: "Ano, do 11.00 platí svolení na celé trati.", why: "Svolení platí jen v místě, které dispečer určil."}
  - {text: "Ano, ale až s novým svolením pro Vranětice.", correct: true}
  - {text: "Ne, nejprve musíte soupravu vrátit a znovu převzít.", why: "Vracet ji nemusíte, chybí vám jen svolení pro jiné místo."}
  explanation: "Svolení je vázáno na určenou dopravnu i na dobu; pro jinou dopravnu potřebujete další (čl. 121)."
- id: q121-03
  kind: single
  articles: [121]
  situation: true
  text: "Při údržbě v Javorci máte svolení použít hlavní klíče do 12.00. V 11.20 jste skončili a výhybky zamkli v základní poloze. Kdy to ohlásíte dispečerovi?"
  options:
  - {text: "Ve 12.00, s koncem svolení", why: "Na konec stanovené doby se nečeká."}
  - {text: "Hned teď", correct: true}
  - {text: "Při vracení soupravy", why: "Dispečer potřebuje zprávu o výhybkách neprodleně."}
  explanation: "Skončení manipulace a uzamčení v základní poloze se hlásí neprodleně (čl. 121)."
- id: q121-04
  kind: single
  articles: [121]
  situation: true
  text: "Záznamové zařízení má poruchu. Jako dispečer dáváte telefonem udržujícímu zaměstnanci svolení použít soupravu. Kdo svolení zapíše do Telefonního zápisníku D3?"
  options:
  - {text: "Vy i zaměstnanec, který o svolení žádá", correct: true}
  - {text: "Pouze zaměstnanec, který žádá", why: "To by stačilo u nahrávaného hovoru."}
  - {text: "Pouze vy jako dispečer", why: "Žadatel zapisuje svolení pokaždé."}
  explanation: "Žadatel zapisuje svolení vždy, dispečer tehdy, když hovor není zaznamenáván (čl. 121)."
- id: q122-01
  kind: single
  articles: [122]
  situation: true
  text: "Jste dispečer. Údržba měla v Javorci ukončit práci s hlavními klíči v 10.30, je 10.40 a nehlásí se. Vlak 17503 žádá ve Studené Lhotce o odjezd do Javorce. Co mu nařídíte?"
  options:
  - {text: "Písemným rozkazem vjet do Javorce podle rozhledových poměrů", why: "Opatrná jízda neověří, zda je výhybka zamčená."}
  - {text: "Ústně zastavit u lichoběžníkové tabulky Javorce", why: "Je nutný písemný rozkaz a zastavuje se před krajní výhybkou."}
  - {text: "Písemným rozkazem zastavit před krajní výhybkou v Javorci", correct: true}
  explanation: "Chybí-li ve stanovené době hlášení, nařídí dispečer písemným rozkazem zastavení před krajní výhybkou (čl. 122)."
- id: q122-02
  kind: single
  articles: [122]
  situation: true
  text: "S tímto rozkazem jste zastavili před krajní výhybkou v Javorci. Smíte kontrolu výhybek přenechat vlakvedoucímu?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17503"
    lines:
    - "11. Jiné příkazy: V Javorci nebylo ohlášeno ukončení manipulace a uzamčení výhybek. Zastavte před krajní výhybkou."
  options:
  - {text: "Ne, přestavení i uzamčení musíte vždy ověřit osobně.", why: "Předpis dovoluje ověření prostřednictvím člena doprovodu."}
  - {text: "Ano, pokud s tím předem souhlasí dirigující dispečer.", why: "Souhlas dispečera k tomu potřeba není."}
  - {text: "Ano, můžete ji nařídit členovi doprovodu vlaku.", correct: true}
  explanation: "Strojvedoucí se přesvědčí osobně nebo prostřednictvím člena doprovodu vlaku, kterému to nařídí (čl. 122)."
- id: q122-03
  kind: single
  articles: [122]
  situation: true
  text: "Údržba neohlásila konec práce s hlavními klíči v Javorci. Strojvedoucí po vjezdu hlásí, že výhybky jsou zamčené, ale nikoho nezastihl a nelze zjistit, zda manipulace skončila. Jak budete jako dispečer postupovat?"
  options:
  - {text: "Jako po řádném ukončení manipulace", why: "Zamčené výhybky nedokazují, že je držitel klíčů znovu neodemkne."}
  - {text: "Jako při ztrátě hlavních klíčů", correct: true}
  - {text: "Jako při rozříznutí výhybky", why: "Nic nenasvědčuje rozříznutí; nejisté je, co se děje s klíči."}
  explanation: "Nelze-li ani po vjezdu zjistit ukončení manipulace, postupuje se jako při ztrátě hlavních klíčů (čl. 122)."
- id: q123-01
  kind: single
  articles: [123]
  situation: true
  text: "Jste strojvedoucí a večer ukončíte dopravní službu v dopravně D3. Co uděláte se soupravou hlavních klíčů?"
  options:
  - {text: "Ještě před ukončením služby ji zamknete do skříňky ve služební místnosti.", correct: true}
  - {text: "Zamknete ji na stanovišti odstaveného hnacího vozidla.", why: "Vozidlo není místem pro uložení soupravy."}
  - {text: "Ohlásíte ukončení služby a potom ji zamknete do skříňky.", why: "Souprava musí být uložena dříve, než službu ukončíte."}
  explanation: "Před ukončením dopravní služby v dopravně D3 se souprava ukládá do uzamykatelné skříňky ve služební místnosti (čl. 123)."
- id: q123-02
  kind: single
  articles: [123]
  situation: true
  text: "V Javorci máte jako strojvedoucí přerušení směny, po kterém pokračujete dalším vlakem. Smíte si soupravu hlavních klíčů nechat u sebe?"
  options:
  - {text: "Ne, při každém odchodu z dopravny patří do skříňky.", why: "Pro přerušení směny platí výjimka."}
  - {text: "Ano, ale jen na rozkaz PvD3.", why: "Žádný rozkaz k tomu nepotřebujete."}
  - {text: "Ano, při přerušení směny to předpis dovoluje.", correct: true}
  explanation: "Při přerušení směny si strojvedoucí soupravu může ponechat (čl. 123)."
- id: q123-03
  kind: multiple
  articles: [123]
  situation: true
  text: "Na konci dopravní služby ukládáte v dopravně D3 soupravu do skříňky. Co k tomu patří?"
  options:
  - {text: "Klíček od skříňky zalepíte do podepsané obálky.", why: "Obálka se používá u skříňky náhradních klíčů."}
  - {text: "Vložení zapíšete do zápisníku uloženého ve skříňce.", correct: true}
  - {text: "Klíček od skříňky si necháte u sebe.", correct: true}
  - {text: "Zápisník si odnesete na hnací vozidlo.", why: "Zápisník zůstává ve skříňce."}
  - {text: "Po nástupu služby zapíšete také vyjmutí.", correct: true}
  explanation: "Vložení i vyjmutí se píše do zápisníku ve skříňce a klíček opatruje strojvedoucí (čl. 123)."
- id: q123-04
  kind: single
  articles: [123]
  text: "Ve které přilehlé stanici může PND3 dovolit, aby strojvedoucí ukládal soupravu do skříňky jako v dopravně D3?"
  options:
  - {text: "V dálkově řízené, kde trvale slouží jen dozorce výhybek", why: "Stanice nesmí být trvale obsazena žádným dopravním zaměstnancem."}
  - {text: "V dálkově řízené, kde trvale neslouží žádný dopravní zaměstnanec", correct: true}
  - {text: "V místně řízené, kde má výpravčí na starosti více tratí", why: "Podmínkou je dálkové řízení stanice."}
  explanation: "Musí být splněno obojí: dálkové řízení a žádné trvalé obsazení dopravním zaměstnancem (čl. 123)."
- id: q124-01
  kind: single
  articles: [124]
  situation: true
  text: "Ve Vraněticích vás na vlaku střídá jiný strojvedoucí. Jak mu předáte soupravu hlavních klíčů?"
  options:
  - {text: "Osobně, na vzájemné potvrzení", correct: true}
  - {text: "Osobně, stačí ústní upozornění", why: "Předání musí být vzájemně potvrzeno."}
  - {text: "Výhradně přes dirigujícího dispečera", why: "Přímé předání mezi strojvedoucími je dovoleno."}
  explanation: "Strojvedoucí si mohou soupravu předat osobně, a to na vzájemné potvrzení (čl. 124)."
- id: q124-02
  kind: single
  articles: [124]
  text: "Kde musí být stanoveny podrobnosti osobního předávání soupravy hlavních klíčů mezi dvěma strojvedoucími?"
  options:
  - {text: "V prováděcím nařízení pro trať D3", why: "Tuto věc předpis svěřuje dopravci, ne PND3."}
  - {text: "Ve vnitřním předpisu dopravce", correct: true}
  - {text: "Ve staničním řádu", why: "Staniční řád střídání strojvedoucích neupravuje."}
  explanation: "Podrobnosti předání mezi strojvedoucími určuje dopravce svým vnitřním předpisem (čl. 124)."
- id: q125-01
  kind: single
  articles: [125]
  situation: true
  text: "Odjíždíte z druhé koleje v Javorci. Víte, že příští protijedoucí vlak má vjet také na druhou kolej. Dispečer k výhybkám nic neurčil. V jaké poloze necháte odjezdovou výhybku?"
  options:
  - {text: "Zamčenou na druhou kolej, pro příští vlak", why: "Odchylku si strojvedoucí sám určit nemůže."}
  - {text: "Odemčenou, ale v základní poloze na první kolej", why: "Samotné přestavení nestačí, výhybka musí být i zamčená."}
  - {text: "Zamčenou v základní poloze, na první kolej", correct: true}
  explanation: "Po odjezdu musí být výhybky uzamčeny v základní poloze, neurčí-li předpis nebo dispečer jinak (čl. 125)."
- id: q125-02
  kind: multiple
  articles: [125]
  text: "Ve kterých chvílích odpovídá strojvedoucí za to, že jsou výhybky zamčené v základní poloze a souprava je úplná?"
  options:
  - {text: "Po odjezdu z místa s kolejovým rozvětvením", correct: true}
  - {text: "V průběhu dovoleného posunu v dopravně D3", why: "Při posunu se výhybky přestavují; základní poloha se žádá po jeho ukončení."}
  - {text: "Po ukončení posunu v dopravně D3", correct: true}
  - {text: "Po ukončení své dopravní služby", correct: true}
  explanation: "Odpovědnost platí po odjezdu, po ukončení služby, po ukončení posunu a po vjezdu do dopravny, kde posun dovolen nebyl, pokud předpis nebo dispečer neurčí jinak (čl. 125)."
- id: q125-03
  kind: single
  articles: [125]
  situation: true
  text: "Vjeli jste s vlakem na druhou kolej v Javorci a budete tu stát 40 minut. Posun dovolen není a dispečer k výhybkám nic neurčil. Co platí pro výhybku, přes kterou jste vjeli?"
  options:
  - {text: "Odpovídáte za to, že bude už po vjezdu zamčená v základní poloze.", correct: true}
  - {text: "Do základní polohy ji stačí zamknout těsně před odjezdem.", why: "Odpovědnost vzniká už po vjezdu, není-li dovolen posun."}
  - {text: "Zůstane směrem k vašemu vlaku, dokud stojíte v dopravně.", why: "Vedla by další jízdu na obsazenou kolej."}
  explanation: "Nebyl-li v dopravně dovolen posun, odpovídá strojvedoucí za základní polohu a uzamčení již po vjezdu (čl. 125)."
- id: q125-04
  kind: single
  articles: [125]
  situation: true
  text: "Jako strojvedoucí PMD odjíždíte z Javorce, kde se pro vás přestavovala výhybka. Kdo odpovídá za to, že po odjezdu zůstane zamčená v základní poloze?"
  options:
  - {text: "Vy, stejně jako strojvedoucí vlaku", correct: true}
  - {text: "Dirigující dispečer, který PMD dovolil", why: "Dispečer jízdu dovoluje, za zamčení na místě ručí strojvedoucí."}
  - {text: "Strojvedoucí nejbližšího dalšího vlaku", why: "Ten se naopak spoléhá, že výhybka zamčená je."}
  explanation: "Odpovědnost za výhybky a soupravu má strojvedoucí vlaku i PMD (čl. 125)."
- id: q125-05
  kind: single
  articles: [125]
  text: "Kdo může určit, že po odjezdu vlaku z dopravny D3 nezůstane výhybka zamčená v základní poloze, když to předpis sám nestanoví?"
  options:
  - {text: "Strojvedoucí vlaku", why: "Strojvedoucí za základní polohu odpovídá, výjimku si dát nemůže."}
  - {text: "Výpravčí přilehlé stanice", why: "O výhybkách v dopravně D3 nerozhoduje."}
  - {text: "Dirigující dispečer", correct: true}
  explanation: "Odchylku připouští jen předpis D3 nebo určení dirigujícího dispečera (čl. 125)."
- id: q117-07
  kind: match
  articles: [117, 123, 124, 120]
  text: "Přiřaďte k události se soupravou hlavních klíčů způsob, jakým se doloží."
  pairs:
  - {left: "Výpravčí vydává soupravu strojvedoucímu", right: "Podpis příjemce v zápisníku uschovatele"}
  - {left: "Strojvedoucí končí službu v dopravně D3", right: "Zápis v zápisníku uloženém ve skříňce"}
  - {left: "Dva strojvedoucí se střídají na vlaku", right: "Vzájemné potvrzení podle předpisu dopravce"}
  - {left: "Dispečer určuje strojvedoucímu místo odevzdání", right: "Rozkaz PvD3"}
  explanation: "Každý pohyb soupravy má svůj doklad: vydání čl. 117, příkaz dispečera čl. 120, uložení čl. 123 a střídání čl. 124."
- id: q121-05
  kind: single
  articles: [121, 122]
  situation: true
  text: "Údržba má svolení použít hlavní klíče v Javorci do 10.30. Dispečer má v zápisníku jen tyto hovory a další neproběhly. V 10.35 chce dovolit jízdu vlaku do Javorce. Musí strojvedoucího zpravit rozkazem?"
  exhibit:
    kind: table
    caption: "Hovory s údržbou v Javorci"
    columns: ["Čas", "Obsah"]
    rows:
    - ["9.40", "Použití soupravy B dovoleno do 10.30"]
    - ["10.20", "Údržba hlásí: za pět minut skončíme a zamkneme"]
  options:
  - {text: "Ne, údržba konec práce ohlásila už v 10.20.", why: "Ohlásila jen záměr; hlásí se až hotová práce a zamčené výhybky."}
  - {text: "Ano, hlášení o skončení a uzamčení dosud nedostal.", correct: true}
  - {text: "Ano, první vlak po údržbě dostává rozkaz i po řádném hlášení.", why: "Po včasném hlášení o skončení práce a uzamčení by rozkaz třeba nebyl."}
  explanation: "Hlásí se skutečné skončení manipulace a uzamčení (čl. 121). Bez tohoto hlášení následuje rozkaz k zastavení před krajní výhybkou (čl. 122)."
- id: q102-03
  kind: single
  articles: [102]
  situation: true
  text: "Ruční výhybka v dopravně D3 se v pravidelném provozu nepřestavuje. Správce navrhuje nechat ji bez zámku. Jak návrh posoudíte?"
  options:
  - {text: "Nevyhovuje, výměnový zámek musí mít, aby šla pro jízdu vlaků uzamknout.", correct: true}
  - {text: "Vyhovuje, pokud se přes ni jezdí pouze po hrotu.", why: "Směr jízdy výjimku nezakládá."}
  - {text: "Nevyhovuje, musí místo zámku dostat samovratný přestavník.", why: "Přestavník se nevyžaduje, ruční výhybka potřebuje zámek."}
  explanation: "Ručně přestavované výhybky se opatřují výměnovými, případně dalšími mechanickými zámky (čl. 102)."
- id: q114-04
  kind: single
  articles: [114]
  situation: true
  text: "Provozovatel nákladiště na trati D3 nabízí, že jeho zaměstnanec bude mít v úschově jednu soupravu hlavních klíčů. Na čem závisí, zda se smí stát uschovatelem?"
  options:
  - {text: "Zda s tím souhlasí dispečer ve službě", why: "Dispečer uschovatele neustanovuje."}
  - {text: "Zda ho k tomu určí PND3", correct: true}
  - {text: "Zda má uzamykatelnou skříňku", why: "Vhodné uložení z nikoho uschovatele nedělá."}
  explanation: "Vedle dispečera a výpravčích přilehlých stanic smějí mít soupravy v úschově jen uschovatelé určení PND3 (čl. 114)."
- id: q117-08
  kind: multiple
  articles: [117]
  situation: true
  text: "Jako výpravčí vydáváte soupravu strojvedoucímu vlaku 17502. Které údaje musí zápis obsahovat?"
  options:
  - {text: "Datum vydání", correct: true}
  - {text: "Označení soupravy", correct: true}
  - {text: "Dopravny, kde se klíče použijí", why: "Místa použití se do zápisníku nepíší."}
  - {text: "Počet klíčů v soupravě", correct: true}
  - {text: "Čas vydání u podpisu", why: "Čas se píše, jen když příjemcem není strojvedoucí vlaku."}
  explanation: "Zapisuje se datum, příjemce, označení soupravy a počet klíčů; čas jen u jiných příjemců než strojvedoucích vlaků (čl. 117)."
- id: q118-03
  kind: single
  articles: [118]
  situation: true
  text: "PND3 ukládá ve stanici doručování souprav určenému zaměstnanci stanice a jiný způsob nestanoví. Přijeli jste z trati D3 a máte soupravu vrátit. Jak se dostane k uschovateli?"
  options:
  - {text: "Odnesete ji sami, doručuje se jen při vydání.", why: "Při vracení se postupuje obdobně jako při vydání."}
  - {text: "Necháte ji na vozidle pro další směnu.", why: "Tím by souprava vrácena nebyla."}
  - {text: "Převezme ji od vás tento zaměstnanec.", correct: true}
  explanation: "Vracení soupravy probíhá obdobně jako její doručení (čl. 118)."
- id: q119-04
  kind: single
  articles: [119, 43]
  situation: true
  text: "Jako určený doručovatel přinesete soupravu strojvedoucímu. Ukáže vám Zmocnění opravňující k převzetí klíčů, které však platí pro jinou trať. Předáte mu ji?"
  options:
  - {text: "Ne, s takovým Zmocněním mu ji smí vydat jen výpravčí osobně.", why: "Zmocnění pro jinou trať nestačí ani u výpravčího."}
  - {text: "Ne, bez platného Zmocnění pro tuto trať ji dostat nesmí.", correct: true}
  - {text: "Ano, pokud převzetí podepíše v zápisníku.", why: "Podpis platné Zmocnění nenahradí."}
  explanation: "Doručovatel smí předat soupravu jen strojvedoucímu s platným Zmocněním, které ho k jejímu převzetí opravňuje (čl. 119). Zmocnění platí pro určitou trať (čl. 43)."
- id: q111-04
  kind: multiple
  articles: [111]
  situation: true
  text: "Navrhujete zámky pro trať D3. K čemu smí v jedné dopravně D3 patřit jeden typ klíče ze soupravy?"
  options:
  - {text: "K výměnovému zámku jediné výhybky.", correct: true}
  - {text: "K zámkům obou krajních výhybek.", why: "V jedné dopravně patří typ klíče k zámku jediné výhybky."}
  - {text: "K ústřednímu zámku.", correct: true}
  - {text: "K zámku výhybky a zároveň k zámku výkolejky.", why: "Typ klíče smí patřit jen k jedné výhybce nebo jedné výkolejce."}
  - {text: "Ke stavědlovému přístroji krycích návěstidel.", correct: true}
  explanation: "V jedné dopravně slouží typ klíče pro zámek jedné výhybky či výkolejky, pro ústřední zámek, případně pro stavědlový přístroj krycích návěstidel (čl. 111)."
- id: q120-05
  kind: single
  articles: [120]
  situation: true
  text: "Záznamové zařízení má poruchu. Jako dispečer telefonem nařizujete udržujícímu zaměstnanci, kde a kdy odevzdá soupravu. Kdo příkaz zapíše do Telefonního zápisníku D3?"
  options:
  - {text: "Zaměstnanec; vy ho zapisovat nemusíte.", why: "To platí, jen když se hovor zaznamenává."}
  - {text: "Vy i zaměstnanec, každý u sebe.", correct: true}
  - {text: "Vy; zaměstnanec zápis později podepíše.", why: "Podpisem se stvrzuje příkaz daný osobně; telefonický si příjemce zapisuje sám."}
  explanation: "Příjemce zapisuje telefonický příkaz pokaždé, dispečer tehdy, když se hovor nezaznamenává (čl. 120)."
- id: q121-06
  kind: multiple
  articles: [121]
  situation: true
  text: "Jako udržující zaměstnanec jste v Javorci se svolením dispečera použili hlavní klíče a teď končíte. Hovory se nahrávají. Co je vaší povinností?"
  options:
  - {text: "Zamknout výhybky v základní poloze.", correct: true}
  - {text: "Vyčkat u výhybky na průjezd prvního vlaku.", why: "To předpis neukládá; rozhoduje hlášení dispečerovi."}
  - {text: "Neprodleně ohlásit skončení práce a uzamčení.", correct: true}
  - {text: "Sepsat o skončení práce rozkaz PvD3.", why: "Hlášení se nedokládá rozkazem, ale zápisem."}
  - {text: "Hlášení si zapsat, přestože se nahrává.", correct: true}
  explanation: "Skončení manipulace a uzamčení v základní poloze se hlásí neprodleně a zaměstnanec je zapisuje i při nahrávání (čl. 121)."
- id: q125-06
  kind: multiple
  articles: [125]
  situation: true
  text: "Jako strojvedoucí jste odjeli z Javorce, kde se pro vás přestavovala výhybka. Dispečer nic zvláštního neurčil. Za co teď odpovídáte?"
  options:
  - {text: "Výhybky jsou zamčené v základní poloze.", correct: true}
  - {text: "Výhybky jsou připravené na kolej příštího vlaku.", why: "Mají zůstat v základní poloze, ať další vlak jede kamkoli."}
  - {text: "Převzatá souprava hlavních klíčů je úplná.", correct: true}
  - {text: "Náhradní klíče v dopravně mají neporušenou pečeť.", why: "Za pečeti náhradních klíčů strojvedoucí po odjezdu neručí."}
  - {text: "Hlavní klíče jsou neporušené a použitelné.", correct: true}
  explanation: "Po odjezdu ručíte za uzamčení v základní poloze i za úplnost soupravy a stav hlavních klíčů (čl. 125)."
