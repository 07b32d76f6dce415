questions:
- id: u2-01
  kind: oral
  articles: [2, 3]
  text: "Na jakých tratích se jezdí podle D3 a jak se na nich doprava řídí?"
  answer: |-
    – Jednokolejné tratě s jednoduchým provozem.
    – Rychlost do 60 km/h; dříve dovolenou vyšší lze ponechat až do 90 km/h.
    ! D3 obsahuje odchylky a platí jen spolu s D1.
    ! Dopravu řídí svými pokyny dirigující dispečer.
    – Způsob organizování dopravy uvádějí TTP.
  follow_up: "Na trati se dosud jezdilo nejvýše 60 km/h. Lze po opravě rychlost zvýšit na 80 km/h a zůstat u D3?"
  follow_up_answer: "Podle čl. 2 ne. Až 90 km/h lze jen ponechat tam, kde byla vyšší rychlost dovolena už před účinností předpisu."
  examiner_note: "Musí zaznít dirigující dispečer a návaznost na D1. Neuznejte, že D3 předpis D1 nahrazuje, ani 90 km/h jako obecnou mez."
- id: u2-02
  kind: oral
  articles: [2, 11]
  text: "Na trati D3 řešíte situaci, o které předpis D3 nic neříká, a navíc narazíte na pojem, který nevysvětluje. Kde budete hledat a proč?"
  answer: |-
    ! V předpisu D1: D3 platí jen v návaznosti na něj.
    ! D3 obsahuje odchylky pro zjednodušené řízení; kde odchylku nemá, platí D1.
    – Pojmy z D1 se používají i v D3, který k nim přidává další.
  follow_up: "Tutéž věc upravují oba předpisy, každý jinak. Podle kterého se na trati D3 postupuje?"
  follow_up_answer: "Podle D3, protože právě on stanoví pro tyto tratě odchylky od D1 (čl. 2)."
  examiner_note: "Uchazeč má oba předpisy chápat jako celek. Neuznejte, že co D3 nezakazuje, je dovoleno."
- id: u3-01
  kind: oral
  articles: [3, 2]
  text: "Máte pracovat na jednokolejné trati, kterou neznáte. Kde ověříte, zda se na ní doprava organizuje podle D3, a čí pokyny tam pak platí?"
  answer: |-
    ! Způsob organizování drážní dopravy je uveden v TTP.
    ! Na trati D3 se doprava organizuje pokyny dirigujícího dispečera.
    – Službu podle D3 lze zavést jen s povolením příslušného náměstka generálního ředitele SŽDC.
  follow_up: "Trať je jednokolejná, s jednoduchým provozem a rychlostí 50 km/h, ale zavedení D3 nikdo nepovolil. Je to trať D3?"
  follow_up_answer: "Není. Vhodné poměry nestačí, zavedení musí povolit příslušný náměstek generálního ředitele (čl. 2)."
  examiner_note: "Musí zaznít TTP a dirigující dispečer. Neuznejte odhad podle vzhledu trati nebo hustoty provozu."
- id: u4-01
  kind: oral
  articles: [4]
  text: "Kdo všechno se musí předpisem D3 řídit?"
  answer: |-
    ! Zaměstnanci SŽDC, kteří na tratích D3 organizují dopravu.
    – Zaměstnanci SŽDC, kteří se podílejí na provozování dráhy a ovlivňují tím dopravu.
    – Zaměstnanci SŽDC, kteří tu sami provozují drážní dopravu.
    ! Dopravci, které k tomu váže smlouva.
    – Smluvně zavázaní dodavatelé, jejichž práce ovlivňuje dráhu nebo dopravu.
  follow_up: "Firma pro SŽDC jen uklízí kanceláře a provoz na trati D3 nijak neovlivňuje. Váže ji předpis také?"
  follow_up_answer: "Ne. Dodavatele váže, jen když jeho práce ovlivňuje provozování dráhy nebo drážní dopravy na trati D3 a zavazuje ho k tomu smlouva (čl. 4 písm. e)."
  examiner_note: "Musí zaznít zaměstnanci SŽDC i ti, které váže smlouva. Odpověď „jen dispečer a strojvedoucí“ nestačí."
- id: u4-02
  kind: oral
  articles: [4]
  text: "Připravujete smlouvu s firmou, která bude u trati D3 kácet stromy a ovlivní tím provoz. Co v ní nesmí chybět a proč?"
  answer: |-
    ! Smlouva musí nařídit dodržování předpisu D3.
    – Cizí firmu k předpisu váže právě smluvní vztah.
    – Postarat se o to musí zaměstnanec, který smlouvu zpracovává.
  follow_up: "Smlouvu neuzavíráte s dodavatelem, ale s dopravcem, který bude po trati jezdit. Mění se něco?"
  follow_up_answer: "Ne. Dodržování předpisu musí zpracovatel nařídit i ve smlouvě s dopravcem (čl. 4 písm. d a závěr článku)."
  examiner_note: "Uchazeč má povinnost přisoudit zpracovateli smlouvy. Neuznejte, že firmu předpis váže sám od sebe a do smlouvy se psát nemusí."
- id: u4-03
  kind: oral
  articles: [4]
  text: "Nový dopravce tvrdí, že vnitřní předpis SŽDC se na něj nevztahuje, a už vůbec ne dokumenty vydané k němu. Co mu odpovíte?"
  answer: |-
    ! Předpis zavazuje i právnické a fyzické osoby, které na trati D3 jezdí na základě smlouvy se SŽDC a jsou jí k tomu vázány.
    ! Závazné jsou i všechny související dokumenty.
    – Zpracovatel smlouvy v ní dodržování předpisu musí nařídit.
  follow_up: "Totéž tvrdí strojvedoucí, který je zaměstnancem SŽDC. Záleží i u něj na smlouvě s dopravcem?"
  follow_up_answer: "Ne. Zaměstnance SŽDC, kteří na trati D3 provozují drážní dopravu, váže předpis přímo (čl. 4 písm. c)."
  examiner_note: "Poslouchejte, zda uchazeč závaznost opře o smlouvu a vztáhne ji i na související dokumenty. Neuznejte, že jsou pro dopravce jen doporučením."
- id: u4-04
  kind: oral
  articles: [4]
  text: "Stavební firma bude opravovat propustek pod tratí D3 a její práce ovlivní provoz. Návrh smlouvy říká jen, že se firmě doporučuje seznámit se s předpisem D3. Stačí to?"
  answer: |-
    ! Nestačí: smlouva musí dodržování předpisu nařídit.
    ! Dodavatele váže k předpisu smluvní vztah, doporučení ho nezaváže.
    – Za nápravu návrhu odpovídá zaměstnanec, který smlouvu zpracovává.
  follow_up: "Vedoucí firmy nabídne, že dodržování předpisu ústně slíbí při předání staveniště. Lze pak ujednání ze smlouvy vypustit?"
  follow_up_answer: "Nelze. Zpracovatel musí dodržování předpisu nařídit přímo smlouvou (čl. 4)."
  examiner_note: "Uchazeč má rozeznat doporučení od závazku. Neuznejte, že ujednání ve smlouvě nahradí školení nebo předání předpisu."
- id: u4-05
  kind: oral
  articles: [4]
  text: "Vegetaci u koleje na trati D3 má pro SŽDC sekat živnostník, který pracuje sám a ovlivní tím provoz. Namítá, že předpis D3 je jen pro firmy a železničáře. Má pravdu?"
  answer: |-
    ! Nemá: smlouvou se k předpisu zavazují právnické i fyzické osoby.
    – Rozhoduje, že jeho práce ovlivňuje provozování dráhy nebo drážní dopravy, ne velikost dodavatele.
    – Zpracovatel mu dodržování předpisu ve smlouvě nařídí.
  follow_up: "Stejnou práci se stejným vlivem na provoz udělá zaměstnanec SŽDC. Z čeho plyne závaznost pro něj?"
  follow_up_answer: "Přímo z předpisu: podílí se na provozování dráhy a jeho práce ovlivňuje drážní dopravu (čl. 4 písm. b)."
  examiner_note: "Musí zaznít fyzická osoba a vliv práce na provoz. Neuznejte výjimku pro malou nebo krátkou zakázku; článek žádnou nemá."
- id: u4-06
  kind: oral
  articles: [4]
  text: "SŽDC chystá tři smlouvy: s dopravcem na jízdy po trati D3, s firmou na výměnu pražců v její koleji a s dodavatelem kancelářských potřeb. Ve kterých musí být nařízeno dodržování předpisu D3 a proč?"
  answer: |-
    ! Ve smlouvě s dopravcem, protože bude na trati D3 provozovat drážní dopravu.
    ! Ve smlouvě na výměnu pražců, protože práce ovlivní provozování dráhy.
    – U kancelářských potřeb to čl. 4 nežádá, dodávka dráhu ani dopravu neovlivňuje.
  follow_up: "Pražce se budou měnit na trati, která tratí D3 není, a provozu na žádné trati D3 se práce nedotkne. Žádá čl. 4 ujednání i teď?"
  follow_up_answer: "Nežádá. Čl. 4 písm. e) se týká prací, které ovlivňují dráhu nebo dopravu na tratích D3."
  examiner_note: "Chtějte u každé smlouvy důvod. Neuznejte, že se předpis týká jen toho, kdo po trati jezdí."
- id: u4-07
  kind: oral
  articles: [4]
  text: "Traťový dělník SŽDC říká: „Vlaky neřídím ani nevypravuji, takže se mě D3 netýká.“ Pracuje přitom v koleji trati D3 a ovlivňuje jízdy vlaků. Jak to je?"
  answer: |-
    ! Předpis ho váže: podílí se na provozování dráhy a jeho práce ovlivňuje drážní dopravu.
    ! Spolu s předpisem ho vážou i související dokumenty k němu vydané.
    – Jako zaměstnanec SŽDC je vázán přímo, bez zvláštního smluvního ujednání.
  follow_up: "Vedle něj dělá totéž pracovník dodavatelské firmy. Co musí SŽDC udělat, aby předpis vázal i tuto firmu?"
  follow_up_answer: "Zpracovatel smlouvy jí musí dodržování předpisu smlouvou nařídit (čl. 4 písm. e a závěr článku)."
  examiner_note: "Rozhoduje vliv práce na dopravu, ne název funkce. Neuznejte, že předpis platí jen pro dopravní zaměstnance."
- id: u5-01
  kind: oral
  articles: [5]
  text: "Co je závazné slovní znění a co v něm smíte změnit?"
  answer: |-
    ! Pokyn zásadní pro bezpečnost, v předpise kurzívou v uvozovkách; měnit se nesmí.
    – Dosazují se názvy dopraven, příjmení, čísla vlaků a kolejí, označení posunových dílů a návěstidel, kilometry, časy a pořadí vjezdů, včetně předložek.
    – Závazné jsou i názvy návěstí; ty se smějí jen skloňovat.
  follow_up: "Řeknete pokyn vlastními slovy, ale se stejným smyslem a se správnými čísly. Je to v pořádku?"
  follow_up_answer: "Není. Závazné slovní znění se měnit nesmí, dosazují se jen vyjmenované údaje (čl. 5 písm. a)."
  examiner_note: "Úplný výčet dosazovaných údajů nevyžadujte. Neuznejte, že stačí zachovat smysl."
- id: u6-01
  kind: oral
  articles: [6, 583]
  text: "Předpis D3 odkazuje na jiný předpis, který byl mezitím změněn. Kolega chce použít znění z doby, kdy D3 vyšel, a o smysl jednoho článku D3 se s vámi pře. Které znění platí a kdo smí podat výklad?"
  answer: |-
    ! Odkaz míří vždy na dokument v platném znění, tedy včetně změn.
    – Výklad D3 smí kromě soudů podat jen jeho gestorský útvar.
  follow_up: "Odkaz nemíří na vnitřní předpis, ale na technickou normu. Platí totéž?"
  follow_up_answer: "Ano. Platné znění se použije u předpisů, technických norem i právních předpisů (čl. 6)."
  examiner_note: "Musí zaznít platné znění. Neuznejte, že závazný výklad podá školitel nebo zkušenější kolega."
- id: u12-01
  kind: oral
  articles: [12]
  text: "Na širé trati D3 odbočuje z traťové koleje vlečka. Není tam dopravna D3, stanice ani odbočka. Jak se takové místo nazývá a podle čeho je poznáte?"
  answer: |-
    ! Je to místo s kolejovým rozvětvením.
    ! Z traťové koleje tam odbočuje jiná kolej, a přitom nejde o dopravnu D3, dirigující či přilehlou stanici ani odbočku.
  follow_up: "Vlečka odbočuje uvnitř dopravny D3. Je i to místo s kolejovým rozvětvením?"
  follow_up_answer: "Není. Dopravna D3 je z tohoto pojmu výslovně vyňata (čl. 12)."
  examiner_note: "Musí zaznít obě části vymezení. Neuznejte, že každé místo s výhybkou je dopravna."
- id: u16-01
  kind: oral
  articles: [16, 17]
  text: "Vysvětlete, co je vlak první a vlak druhý a kde se tak vlaky rozlišují."
  answer: |-
    ! Jen v dopravně D3 se zakázanými současnými vjezdy.
    – Při křižování, předjíždění nebo dostižení.
    – První má přijet dřív, druhý později.
    ! Pořadí plyne z GVD nebo z písemného rozkazu.
  follow_up: "Vlak určený jako druhý dojede k dopravně dřív než vlak první. Stává se tím vlakem prvním?"
  follow_up_answer: "Ne. Rozhoduje, který vlak má přijet dřív podle GVD nebo písemného rozkazu, ne skutečné pořadí (čl. 16 a 17)."
  examiner_note: "Pořadí musí být předem určené. Neuznejte odpověď „první je ten, kdo přijede dřív“."
- id: u22-01
  kind: oral
  articles: [22]
  text: "Kdy je výhybka pro jízdu vlaku zajištěná?"
  answer: |-
    ! Vždy musí být správně přestavená.
    ! Dále buď uzamčená výměnovým (odtlačným) zámkem, nebo střežená; v obou případech se závěrným hákem svisle.
    – Nebo opatřená uzamykatelným přenosným výměnovým (odtlačným) zámkem, který je zamčený.
    ! Výhybka se samovratným přestavníkem je pro jízdu proti hrotu zajištěná návěstí Jízda zajištěna.
    ! Pro jízdu po odlehlém jazyku musí být v režimu samovratné činnosti a nesmí být uzamčena výměnovým (odtlačným) zámkem.
    – Výhybka s jiným zabezpečením je zajištěná za podmínek PND3.
  follow_up: "Výhybka je správně přestavená, hák je svisle, ale zamčená není. Zaměstnanec, který ji střežil, odejde před příjezdem vlaku tam, odkud na ni nevidí. Je zajištěná?"
  follow_up_answer: "Není. Střežená je, jen dokud ji zaměstnanec ze svého stanoviště vidí a může chránit před neoprávněným zásahem, a to až do chvíle, kdy ji vlak mine (čl. 22)."
  examiner_note: "Samotná správná poloha není zajištění. Neuznejte ani, že při jízdě po odlehlém jazyku na uzamčení nezáleží: výhybka uzamčená být nesmí."
- id: u43-01
  kind: oral
  articles: [43]
  text: "Co je Zmocnění, kdo je vydává a co znamená červený pruh?"
  answer: |-
    ! Doklad pro určitou trať D3; ve službě je mám platné u sebe nebo na pracovišti.
    – Lidem SŽDC je po odborné zkoušce vydává OSŘP; lidem dodavatelů také, pokud je jejich práce vyžaduje.
    – Lidem dopravce dopravce, nebo po dohodě OSŘP.
    ! Pruh značí, že držitel nesmí převzít soupravu hlavních klíčů.
  follow_up: "Máte platné Zmocnění bez pruhu, ale pro sousední trať D3. Stačí vám ke službě na této trati?"
  follow_up_answer: "Nestačí. Zmocnění musí platit pro trať, na které dopravní službu konám (čl. 43)."
  examiner_note: "Musí zaznít, že Zmocnění platí pro určitou trať. Neuznejte obrácený význam pruhu, tedy že k převzetí klíčů opravňuje."
- id: u45-01
  kind: oral
  articles: [45]
  text: "Co víte o dirigující stanici?"
  answer: |-
    ! Každá trať D3 má jen jednu, uvedenou v PND3.
    – Jedna stanice může řídit více tratí.
    – Nemusí s tratí sousedit.
    – Může jí být i pracoviště, které není dopravnou; pak PND3 určí PO, jehož přednosta plní povinnosti přednosty.
  follow_up: "Trať je dlouhá a na obou koncích má obsazenou stanici. Mohou být dirigující obě, každá pro svou polovinu?"
  follow_up_answer: "Ne. Jedna trať D3 má jedinou dirigující stanici a uvádí ji PND3 (čl. 45)."
  examiner_note: "Podstatné je, že se trať řídí z jediného místa. Neuznejte, že dirigující je vždy nejbližší obsazená stanice."
- id: u45-02
  kind: oral
  articles: [45]
  text: "Řízení dvou tratí D3 má převzít jedno vzdálené pracoviště, které není dopravnou a s žádnou z nich nesousedí. Je to možné a co musí být v PND3?"
  answer: |-
    ! Možné to je: dirigující stanice smí řídit více tratí, nemusí s nimi sousedit a nemusí být dopravnou.
    ! Každá z tratí má dál jedinou dirigující stanici, kterou uvádí její PND3.
    – PND3 určí PO, jehož přednosta plní povinnosti přednosty dirigující stanice.
  follow_up: "Smí dosavadní dirigující stanice zůstat pro tutéž trať dirigující vedle nového pracoviště?"
  follow_up_answer: "Nesmí. Pro jednu trať D3 se určuje jen jedna dirigující stanice (čl. 45)."
  examiner_note: "Uchazeč nesmí zaměnit „jedna stanice pro více tratí“ s „více stanic pro jednu trať“; to druhé neuznejte."
- id: u48-01
  kind: oral
  articles: [48, 74]
  text: "Přijdete do dopravny D3 a hledáte výpravčího, abyste s ním domluvili svou práci v kolejišti. Najdete ho tam? Kdo plní jeho povinnosti?"
  answer: |-
    ! Nenajdu: obsadit dopravnu D3 výpravčím je zakázáno.
    ! Jeho povinnosti přecházejí na dirigujícího dispečera a strojvedoucího, jak je předpis rozděluje.
    – Jiným dopravním zaměstnancem se dopravna obsazuje, jen stanoví-li to schvalovatel PND3.
  follow_up: "Schvalovatel PND3 rozhodl, že dopravna bude obsazena dopravním zaměstnancem. Může to být výpravčí?"
  follow_up_answer: "Nemůže. Zákaz obsadit dopravnu D3 výpravčím platí i tehdy (čl. 74)."
  examiner_note: "Musí zaznít dirigující dispečer i strojvedoucí. Neuznejte, že v prázdné dopravně nikdo dopravu neřídí."
- id: u58-01
  kind: oral
  articles: [58, 59]
  text: "V dopravně D3 zjistíte poruchu telefonu a strojvedoucí vám řekne o mimořádnosti, která může ohrozit provoz. Kdo co hlásí a zapisuje?"
  answer: |-
    ! Poruchu hlásí dirigujícímu dispečerovi ten, kdo ji zjistil.
    – Dispečer ji zapíše do Záznamníku poruch.
    ! Mimořádnost musí dispečerovi hlásit strojvedoucí; hlášení mohu zprostředkovat.
  follow_up: "Porucha není na telefonu v dopravně, ale na rádiovém zařízení hnacího vozidla. Co se mění?"
  follow_up_answer: "Dirigujícímu dispečerovi se hlásí stejně. Zápis do Záznamníku poruch mu však čl. 59 ukládá jen u zařízení v dopravnách D3 a na stanovištích."
  examiner_note: "Obě hlášení musí dojít dirigujícímu dispečerovi. Neuznejte, že poruchu stačí říct údržbě nebo ji nechat na tom, kdo přijde později."
- id: u58-02
  kind: oral
  articles: [58]
  text: "Strojvedoucí vás požádá, abyste vyřídili, že se nad kolej trati D3 naklání strom. Vlak zatím projel bez potíží. Musí se to hlásit, komu, a smíte to vyřídit vy?"
  answer: |-
    ! Musí: hlásí se každá mimořádnost, která by mohla ovlivnit bezpečnost nebo pravidelnost provozu.
    ! Hlášení patří dirigujícímu dispečerovi.
    – Povinnost má strojvedoucí a výpravčí přilehlé stanice; zprostředkovat hlášení smí i jiný zaměstnanec.
  follow_up: "Strom mezitím spadne přes kolej a vy to vidíte. Stačí pořád jen hlášení dispečerovi?"
  follow_up_answer: "Nestačí. Učiním opatření k zastavení blížících se vlaků a posunových dílů a polohu i krytí místa ohlásím dispečerovi i výpravčímu přilehlé stanice (čl. 570)."
  examiner_note: "Hlásí se už možné ohrožení. Neuznejte, že se čeká, až se něco stane."
- id: u59-01
  kind: oral
  articles: [59]
  seats: [keeper]
  text: "Na svém závorářském stanovišti zjistíte poruchu telefonu. Máte ještě služební mobil. Komu poruchu ohlásíte a kdo ji kam zapíše?"
  answer: |-
    ! Poruchu ohlásím dirigujícímu dispečerovi, protože jsem ji zjistil já.
    – Dispečer ji zapíše do Záznamníku poruch.
    – Stejně se hlásí každá porucha zabezpečovacího zařízení na stanovišti.
  follow_up: "Nefunguje ani mobil a dispečer vám nemůže ohlásit předvídaný odjezd. Jak vlak přes váš přejezd pojede?"
  follow_up_answer: "Se zvýšenou opatrností; dispečer to strojvedoucímu nařídí písemným rozkazem (čl. 551)."
  examiner_note: "Musí zaznít dirigující dispečer. Neuznejte, že se porucha hlásit nemusí, když je náhradní spojení."
- id: u75-01
  kind: oral
  articles: [75]
  text: "Trať D3 odbočuje na odbočce, jejíž zabezpečovací zařízení je závislé na staničním. Kdo tam může sloužit a kde se dočte, jak se hlásí příjezdy vlaků?"
  answer: |-
    ! Stačí zaměstnanec s odbornou způsobilostí výhybkáře a strážníka oddílu.
    ! PND3 a obsluhovací řád odbočky určí, kdo a jak mu hlásí příjezd vlaku do první dopravny D3 a komu a jak on hlásí příjezd vlaku z trati D3.
    – Obsluhovací řád uvádí i rozsah jeho znalosti předpisu D3.
  follow_up: "Zabezpečovací zařízení odbočky na staničním závislé není. Kdo ji musí obsadit?"
  follow_up_answer: "Výpravčí. Není-li odbočka dirigující stanicí, má k trati D3 povinnosti výpravčího přilehlé stanice (čl. 75)."
  examiner_note: "Musí zaznít obě způsobilosti a oba směry hlášení. Neuznejte, že se způsob hlášení domlouvá ve směně."
- id: u86-01
  kind: oral
  articles: [86]
  text: "Na trati D3 se setkáte s přejezdem, který dává výstrahu, ačkoli nic nejede. Kde je stanoven postup a co dalšího tam o přejezdech najdete?"
  answer: |-
    ! V PND3 dané trati.
    ! Stanoví, jak se zjistí poruchový stav nebo nežádoucí výstraha a jak se při nich postupuje.
    – Obsahuje seznam přejezdů s jejich zabezpečením.
    – Určuje, kdo a jak PZZ obsluhuje nebo kontroluje.
  follow_up: "Postup pro stejný typ přejezdu znáte z jiné trati D3. Můžete ho prostě použít?"
  follow_up_answer: "Ne. Obsluhu, kontrolu i postup při poruše uvádí pro své přejezdy PND3 této trati (čl. 86)."
  examiner_note: "Musí zaznít PND3. Neuznejte postup podle zvyku nebo podle jiné trati."
- id: u88-01
  kind: oral
  articles: [88]
  seats: [driver]
  text: "PND3 vám nařizuje kontrolu PZS. Jak postupujete při poruchovém a jak při nouzovém stavu?"
  answer: |-
    ! Poruchový stav oznámím dispečerovi a dostanu rozkaz k jízdě se zvýšenou opatrností.
    ! Nedovolám-li se, jedu přes přejezd jako s rozkazem Op, část A.
    – Nouzový stav oznámím také; nejde-li to, pak nejpozději v nejbližší dopravně s ohlašovací povinností nebo přes výpravčího přilehlé stanice.
    – Při nouzovém stavu jedu bez dalších opatření.
  follow_up: "Indikace neukazuje poruchu, ale výluku PZS. Co uděláte?"
  follow_up_answer: "Pokusím se výluku PZS zrušit. Nejde-li to, postupuji jako při poruchovém stavu: oznámím to dispečerovi, a není-li to možné, jedu jako s rozkazem Op, část A (čl. 88)."
  examiner_note: "Uchazeč nesmí zaměnit poruchový stav s nouzovým. Neuznejte jízdu bez opatření jen proto, že se při poruše nedovolal."
- id: u116-01
  kind: oral
  articles: [116, 117]
  text: "Komu a jak se vydává souprava hlavních klíčů?"
  answer: |-
    ! Strojvedoucímu, zaměstnancům údržby, oprav a prohlídek, přednostovi dirigující stanice či zástupci a při výluce zaměstnanci pro řízení sledu; ti předloží Zmocnění s právem na klíče.
    – Také doručovateli určenému v PND3.
    – Proti podpisu v zápisníku: datum, komu, označení soupravy, počet klíčů; mimo strojvedoucího vlaku i čas.
    ! Neúplná nebo poškozená souprava se zapíše a nesmí se používat.
  follow_up: "O soupravu žádá zaměstnanec údržby, jehož Zmocnění má červený pruh. Dostane ji?"
  follow_up_answer: "Nedostane. Musí se prokázat platným Zmocněním, které k převzetí soupravy opravňuje (čl. 116); Zmocnění s pruhem takové není (čl. 43)."
  examiner_note: "Musí zaznít kontrola Zmocnění a zákaz používat neúplnou soupravu. Neuznejte vydání klíčů jen proto, že uschovatel žadatele zná."
- id: u121-01
  kind: oral
  articles: [121]
  seats: [shunter, maintainer, ozov]
  text: "Nejste strojvedoucí a potřebujete při práci odemknout výhybku hlavním klíčem. Popište postup."
  answer: |-
    ! Vyžádám si svolení dirigujícího dispečera.
    ! Platí jen pro určené místo a dobu.
    – Svolení zapíši do Telefonního zápisníku D3.
    ! Konec manipulace a uzamčení v základní poloze hned ohlásím a zapíši.
  follow_up: "Práce se protáhne a do stanovené doby ji nestihnete. Smíte klíč používat dál?"
  follow_up_answer: "Bez nového svolení ne. Soupravu smím použít jen po dobu, kterou dirigující dispečer stanovil (čl. 121)."
  examiner_note: "Musí zaznít svolení předem a hlášení po uzamčení v základní poloze. Neuznejte, že kdo klíče převzal, smí je použít kdykoli mezi vlaky."
- id: u122-01
  kind: oral
  articles: [122]
  seats: [dispatcher]
  text: "Dovolili jste zaměstnanci údržby použít hlavní klíče v dopravně D3 do 10.30. Je 10.40, neozval se a do dopravny má jet vlak. Co uděláte?"
  answer: |-
    ! Strojvedoucímu nařídím písemným rozkazem zastavit před krajní výhybkou.
    ! Dál smí, až sám nebo prostřednictvím člena doprovodu ověří správné přestavení a uzamčení výhybek a výkolejek.
    – Nezjistí-li se ani po vjezdu, že manipulace skončila, postupuji jako při ztrátě hlavních klíčů.
  follow_up: "Vlak vjel, výhybky byly v pořádku, ale zaměstnanec ani klíče k nalezení nejsou. Co další vlaky?"
  follow_up_answer: "Postupuji jako při ztrátě (čl. 122): všem vlakům a PMD nařizuji písemným rozkazem zastavit před každou výhybkou, kterou lze klíči odemknout, a ověřit ji na místě (čl. 147)."
  examiner_note: "Musí zaznít písemný rozkaz k zastavení. Neuznejte předpoklad, že po uplynutí doby je jistě zamčeno."
- id: u125-01
  kind: oral
  articles: [125]
  text: "Za co odpovídá strojvedoucí, když opouští dopravnu D3?"
  answer: |-
    ! Výhybky a výkolejky jsou uzamčeny v základní poloze.
    ! Souprava hlavních klíčů je úplná a klíče nepoškozené a použitelné.
    – Totéž platí po ukončení služby, po posunu a po vjezdu, nebyl-li dovolen posun.
    – Jinak jen tehdy, stanoví-li to předpis nebo dispečer.
  follow_up: "Dopravnu neopouští vlak, ale PMD. Odpovídá jeho strojvedoucí za totéž?"
  follow_up_answer: "Ano. Čl. 125 platí pro strojvedoucího vlaku i PMD stejně."
  examiner_note: "Musí zaznít základní poloha i uzamčení. Neuznejte, že stačí výhybku přestavit nebo že ji zamkne další vlak."
- id: u139-01
  kind: oral
  articles: [139, 141, 142]
  text: "Najdete v dopravně D3 rozříznutou výhybku. Co následuje?"
  answer: |-
    ! Ohlásím to dirigujícímu dispečerovi a strojvedoucímu vlaku nebo PMD, který tam je.
    – Není-li v dopravně strojvedoucí ani jiný odborně způsobilý zaměstnanec, nařídí dispečer prohlídku strojvedoucímu vlaku, který přijede nejdřív.
    – Při prohlídce se hledají zjevné změny a ověřuje se, že závěr zaklesává.
    ! Vlaky a PMD před výhybkou na písemný rozkaz zastaví a na místě se ověří její přestavení a zajištění; pro každou jízdu včetně posunu musí být navíc uzamčena přenosným výměnovým zámkem.
    ! Zjevně poškozená výhybka se smí pojíždět jen se svolením odpovědného zaměstnance OSPD.
  follow_up: "Prohlídka žádnou změnu neukáže a závěr zaklesává. Smí se přes výhybku jezdit jako dřív?"
  follow_up_answer: "Ne. Rozkaz k zastavení, kontrola na místě i přenosný výměnový zámek platí pro rozříznutou výhybku, i když zjevně poškozená není (čl. 141)."
  examiner_note: "Odpověď nesmí skončit hlášením a prohlídkou. Neuznejte jízdu bez přenosného zámku ani to, že jízdu přes zjevně poškozenou výhybku dovolí dispečer."
- id: u139-02
  kind: oral
  articles: [139]
  text: "Při práci v dopravně D3 si všimnete poškozené výhybky. Na vedlejší koleji stojí vlak. Komu to ohlásíte a co se při prohlídce výhybky zjišťuje?"
  answer: |-
    ! Ohlásím to dirigujícímu dispečerovi i strojvedoucímu vlaku, který v dopravně je.
    – Strojvedoucí při prohlídce zjišťuje zjevné změny proti normálnímu stavu a to, zda závěr zaklesává.
    – Stejně se hlásí rozříznutá výhybka a poškozená výkolejka.
  follow_up: "V dopravně není strojvedoucí ani jiný odborně způsobilý zaměstnanec. Kdo výhybku prohlédne?"
  follow_up_answer: "Strojvedoucí vlaku, který tam dojede nejdříve; nařídí mu to dirigující dispečer (čl. 139)."
  examiner_note: "Musí zaznít oba příjemci hlášení. Neuznejte, že uchazeč sám prohlásí výhybku za sjízdnou; jízdu přes rozříznutou a zjevně poškozenou výhybku omezují čl. 141 a 142."
- id: u141-01
  kind: oral
  articles: [141, 142]
  seats: [driver]
  text: "Máte písemný rozkaz, že výhybka na vjezdu do dopravny D3 byla rozříznuta. Předchozí vlak přes ni už bez potíží přejel. Jak přes ni pojedete vy?"
  answer: |-
    ! Před výhybkou zastavím.
    ! Na místě se přesvědčím, že je správně přestavená a zajištěná; teprve pak jedu.
    ! Pro mou jízdu musí být navíc uzamčena přenosným výměnovým zámkem.
    – Je-li zjevně poškozená, smím přes ni jen se svolením odpovědného zaměstnance OSPD.
  follow_up: "Přes tutéž výhybku budete později jen posunovat. Stačí ji střežit?"
  follow_up_answer: "Nestačí. Přenosným výměnovým zámkem musí být uzamčena pro každou jízdu, tedy i při posunu (čl. 141)."
  examiner_note: "Musí zaznít zastavení, kontrola na místě a přenosný zámek. Neuznejte pohled z kabiny, jízdu krokem ani spoléhání na předchozí vlak."
- id: u141-02
  kind: oral
  articles: [141, 144]
  seats: [dispatcher]
  text: "Strojvedoucí vám ohlásil rozříznutou výhybku v dopravně D3; při prohlídce zjevné poškození nenašel. Mají přes ni jet ještě dva vlaky a PMD. Co zařídíte?"
  answer: |-
    ! Písemný rozkaz dám strojvedoucím všech vlaků i PMD, které přes ni pojedou.
    ! Nařídím jim před výhybkou zastavit a pokračovat až po ověření na místě, že je správně přestavená a zajištěná.
    ! Pro každou jízdu včetně posunu musí být navíc uzamčena přenosným výměnovým zámkem.
    – Zajistím, aby se to co nejdříve dozvěděl odpovědný zaměstnanec OSPD.
  follow_up: "Další strojvedoucí ohlásí, že je jazyk zjevně poškozený. Smíte mu jízdu přes výhybku dovolit sami?"
  follow_up_answer: "Nesmím. Je třeba svolení odpovědného zaměstnance OSPD; to i s podmínkami vždy zapíši do Telefonního zápisníku D3, i když se hovor zaznamenává (čl. 142)."
  examiner_note: "Rozkaz musí dostat všechny dotčené jízdy. Neuznejte zpravení jen prvního vlaku ani ústní upozornění."
- id: u145-01
  kind: oral
  articles: [145]
  seats: [maintainer, shunter, ozov]
  text: "Výměnový zámek v dopravně D3 jde odemknout jen neobvykle ztěžka, ale nakonec funguje. V dopravně stojí vlak. Co uděláte?"
  answer: |-
    ! Oznámím to dirigujícímu dispečerovi; hlásí se už neobvykle těžký chod, nejen porucha.
    ! Oznámím to i strojvedoucímu vlaku, který v dopravně je.
    – Stejně se hlásí poškození zámku a odchylka zabezpečovacího zařízení od správného chodu.
  follow_up: "Totéž zjistíte u výhybky vlečky na širé trati a žádný vlak ani PMD tam není. Hlásíte to?"
  follow_up_answer: "Ano, dirigujícímu dispečerovi. Povinnost platí i v místě s kolejovým rozvětvením; odpadá jen oznámení strojvedoucímu (čl. 145)."
  examiner_note: "Musí zaznít oba příjemci. Neuznejte, že se o zámku, který ještě funguje, nic říkat nemusí."
- id: u147-01
  kind: oral
  articles: [147]
  text: "Ztratil se hlavní klíč. Co to znamená pro provoz?"
  answer: |-
    ! Ztráta i nález se ihned hlásí dispečerovi.
    – Ten rozkazem zpravuje všechny vlaky a PMD, dokud se klíč nenajde nebo nenahradí jiným typem.
    ! Zastavuje se před každou výhybkou, kterou klíč odemyká.
    ! Strojvedoucí nebo pověřený člen doprovodu na místě ověří její polohu a zajištění.
  follow_up: "Ztracený klíč je od ústředního zámku a dá se jím odemknout více výhybek. Stačí zkontrolovat první z nich?"
  follow_up_answer: "Nestačí. Zastavení a kontrola na místě platí pro každou dotčenou výhybku (čl. 147)."
  examiner_note: "Musí zaznít hlášení, zastavení a kontrola na místě. Neuznejte, že se opatření týká jen prvního vlaku nebo že stačí jet pomalu."
- id: u147-02
  kind: oral
  articles: [147]
  text: "Po práci u trati D3 najdete v trávě hlavní klíč, který se před několika dny ztratil. Co uděláte a jak se po dobu ztráty jezdí?"
  answer: |-
    ! Nález neprodleně ohlásím dirigujícímu dispečerovi.
    – Po dobu ztráty dostávají všechny vlaky a PMD písemný rozkaz zastavit před výhybkou, kterou lze klíčem odemknout.
    – Před další jízdou se na místě ověřuje, že je správně přestavená a zajištěná.
  follow_up: "Klíč se nenašel, ale vyrobí se stejný. Končí tím zastavování vlaků?"
  follow_up_answer: "Nekončí. Ztracený klíč se musí najít, nebo nahradit klíčem jiného typu (čl. 147)."
  examiner_note: "Nález se hlásí neprodleně stejně jako ztráta. Neuznejte, že stačí klíč někde odložit nebo odevzdat po směně."
- id: u159-01
  kind: oral
  articles: [159, 160]
  text: "Kdo a za jakých podmínek smí použít náhradní klíče?"
  answer: |-
    ! Jen ten, kdo smí převzít soupravu hlavních klíčů.
    ! Se souhlasem dispečera, kromě nebezpečí z prodlení.
    – Oznámí důvod a předpokládanou dobu.
    – Dispečer určí nejzazší čas vrácení.
  follow_up: "Hrozí nebezpečí z prodlení. Která z podmínek odpadá a která zůstává?"
  follow_up_answer: "Odpadá souhlas dirigujícího dispečera. I tehdy smí náhradní klíče použít jen zaměstnanec oprávněný převzít soupravu hlavních klíčů (čl. 159)."
  examiner_note: "Musí zaznít oprávnění i souhlas dispečera. Neuznejte, že při nebezpečí z prodlení smí klíče vzít kdokoli."
- id: u161-01
  kind: oral
  articles: [161]
  seats: [maintainer, ozov]
  text: "Se souhlasem dispečera jste v dopravně D3 použili zapečetěné náhradní klíče a práce je hotová. Jak klíče vrátíte a co ohlásíte?"
  answer: |-
    ! Ihned je vrátím a uzamknu ve skříňce.
    – Klíček od skříňky zalepím do obálky, napíši na ni datum a čas vrácení a podepíši se přes chlopeň.
    ! Teprve potom ohlásím dirigujícímu dispečerovi vrácení klíčů i klíčku.
    – Hovor zapíši doslovně do Telefonního zápisníku D3.
  follow_up: "Hovor s dispečerem se zaznamenává. Odpadá tím zápis?"
  follow_up_answer: "Neodpadá. Hovory o použití náhradních klíčů se zapisují doslovně i tehdy (čl. 161)."
  examiner_note: "Hlášení musí následovat až po skutečném uložení. Neuznejte, že si uchazeč klíče ponechá na zítřejší práci."
- id: u178-01
  kind: oral
  articles: [178, 179, 182]
  text: "Popište, jak dispečer diktuje strojvedoucímu rozkaz PvD3."
  answer: |-
    ! Rádiem jen poté, co strojvedoucí oznámil, že stojí.
    – Dispečer rozkaz nejprve sepíše sám, pak vyzve k sepsání a zvolna diktuje.
    ! Strojvedoucí jej přečte a po schválení podepíše.
    – Čísla kolejí a pořadí vjezdu se píší slovy.
  follow_up: "Vlak jede, ale jen krokem, a strojvedoucí říká, že psát může. Smí mu dispečer rozkaz diktovat rádiem?"
  follow_up_answer: "Nesmí. Diktovat na hnací vozidlo smí, až mu strojvedoucí oznámí, že vlak stojí (čl. 178)."
  examiner_note: "Musí zaznít, že vlak stojí a že strojvedoucí rozkaz přečte. Neuznejte diktování za jízdy ani potvrzení pouhým „rozumím“."
- id: u213-01
  kind: oral
  articles: [213]
  text: "Jak se na začátku hovoru ohlásí strojvedoucí, dispečer a výpravčí přilehlé stanice? Předveďte to."
  answer: |-
    ! Ohlašuje se před každým hovorem.
    ! „Zde Olšinky, strojvedoucí vlaku 17501 Novák“.
    – „Zde dirigující dispečer Sýkora“.
    – „Zde Kamenný Brod, výpravčí Horák“.
  follow_up: "Strojvedoucí volá znovu po dvou minutách a dispečer ho pozná po hlase. Musí se ohlásit celým zněním?"
  follow_up_answer: "Musí. Účastníci se ohlašují před každým rozhovorem (čl. 213)."
  examiner_note: "U strojvedoucího musí zaznít místo, funkce, číslo vlaku a příjmení; jména a čísla si uchazeč volí sám. Ohlášení bez místa nebo bez čísla vlaku neuznejte."
- id: u213-02
  kind: oral
  articles: [213]
  seats: [keeper]
  text: "Jako závorář voláte ze svého stanoviště dirigujícímu dispečerovi. Předveďte začátek hovoru. Podle čeho poznáte, že mluvíte opravdu s ním?"
  answer: |-
    ! Ohlásím se slovem „Zde“, místem, odkud mluvím, funkcí a příjmením.
    – Dispečer se ohlásí např. „Zde dirigující dispečer Sýkora“.
    – Oba se ohlašujeme před každým rozhovorem.
  follow_up: "Z vašeho stanoviště volá strojvedoucí. Co řekne navíc?"
  follow_up_answer: "Kromě místa, funkce a příjmení také číslo vlaku (čl. 213)."
  examiner_note: "Musí zaznít místo, funkce i příjmení. Neuznejte samotné „haló“ nebo příjmení ani poznávání po hlase."
- id: u219-01
  kind: oral
  articles: [219, 220]
  text: "Jak se vede Telefonní zápisník D3?"
  answer: |-
    ! Zapisují se všechny hovory o dopravní službě, nestanoví-li předpis výjimku.
    – Každý hovor má svůj řádek; více údajů jen z jednoho hovoru o témže vlaku.
    – Datum u prvního zápisu dne a strany, čas u každého.
    – Sloupce 3 a 10 u všech hovorů, sloupec 4 u zápisů o vlacích.
    – Jiná hlášení se píší přes sloupce 5 až 9.
  follow_up: "V jednom hovoru zazní údaje o dvou různých vlacích. Smějí být na jednom řádku?"
  follow_up_answer: "Nesmějí. Společný řádek mohou mít jen údaje z jednoho hovoru, které se týkají stejného vlaku (čl. 220)."
  examiner_note: "Základem je, že se hovory o dopravní službě zapisují; čísla sloupců jsou podrobnost. Neuznejte, že se zapisují jen mimořádnosti."
- id: u220-01
  kind: oral
  articles: [220, 219]
  seats: [operator]
  text: "Vedete Telefonní zápisník D3. Krátce po půlnoci přijdou dva hovory: hlášení příjezdu vlaku a potom zpráva o ukončení dopravní služby jeho strojvedoucího. Jak je zapíšete?"
  answer: |-
    ! Zapíši oba, každý na samostatný řádek.
    – U prvního zápisu po půlnoci uvedu datum, u obou čas.
    – U obou vyplním sloupce 3 a 10, u zápisu o vlaku jeho číslo.
    – Příjezd patří do sloupce podle předtisku, ukončení služby se píše přes sloupce 5 až 9.
  follow_up: "Strojvedoucí v jediném hovoru ohlásí příjezd a dostane pro tentýž vlak svolení k odjezdu. Kolik řádků potřebujete?"
  follow_up_answer: "Stačí jeden: údaje jsou z jednoho hovoru a o stejném vlaku (čl. 220)."
  examiner_note: "Rozhoduje, že jde o dva hovory. Neuznejte dopsání druhého do řádku prvního."
- id: u232-01
  kind: oral
  articles: [232]
  seats: [dispatcher, operator]
  text: "Počítač s grafikonem splněné dopravy má poruchu. Jak jej povedete ručně?"
  answer: |-
    ! Do tiskopisu, podle došlých hlášení.
    – Vlaky černou čarou.
    – Posun červenou vodorovnou čarou.
    – PMD hnědou čarou.
    – Výluku koleje modrou vlnovkou.
  follow_up: "Na trati jsou zcela jednoduché poměry a PND3 dovoluje grafikon nevést. Kam se údaje píší a jak se zaznamená výluka koleje?"
  follow_up_answer: "Do Telefonního zápisníku D3; má-li trať jedinou dopravnu D3, může PND3 dovolit jen dopravní deník. Začátek a trvání výluky se zapíší červeně (čl. 232)."
  examiner_note: "Kreslí se podle došlých hlášení. Neuznejte kreslení podle jízdního řádu ani to, že se do opravy počítače nevede nic."
- id: u247-01
  kind: oral
  articles: [247]
  text: "Kdy a jak se strojvedoucí dozví o mimořádném nebo odřeknutém vlaku, se kterým se má či měl setkat?"
  answer: |-
    ! Písemným rozkazem od dispečera, nebo na jeho příkaz od výpravčího přilehlé stanice.
    – Ve své výchozí dopravně.
    ! Nejde-li to, nejpozději v poslední dopravně před místem setkání.
  follow_up: "Vlak má z dopravny odjet až v době, kdy dispečer už má hlášeno, že mimořádný vlak jízdu ukončil. Musí se o něm strojvedoucí dozvědět?"
  follow_up_answer: "Nemusí; v tomto případě se o jízdě mimořádného vlaku zpravovat nemusí (čl. 247)."
  examiner_note: "Musí zaznít písemný rozkaz, a to před místem setkání. Neuznejte ústní upozornění ani zpravení až v dopravně, kde se vlaky setkají."
- id: u261-01
  kind: oral
  articles: [261]
  seats: [driver]
  text: "Přijeli jste s vlakem 17501 v 9.25 do Vranětic. Kdy a jak ohlásíte příjezd a co uslyšíte?"
  answer: |-
    ! Hned, jak se přesvědčím, že celý vlak po zastavení uvolnil zadní námezník.
    ! „Vlak 17501 ve Vraněticích v 9.25“ a své příjmení.
    – Dispečer údaje zopakuje a dodá „Rozuměl“ a příjmení.
    – Není-li námezník volný, postupuje se jako u dlouhého vlaku.
  follow_up: "Vlak zastavil, ale poslední vůz zadní námezník neuvolnil a uvolnit nemůže. Ohlásíte příjezd stejně?"
  follow_up_answer: "Ne. Běžné hlášení předpokládá uvolněný zadní námezník; jinak postupuji já i dispečer jako při dopravě dlouhých vlaků (čl. 261)."
  examiner_note: "Chtějte závazné znění a předchozí zjištění, že celý vlak uvolnil námezník. Neuznejte hlášení ještě za jízdy."
- id: u263-01
  kind: oral
  articles: [263, 265]
  seats: [driver]
  text: "Stojíte s vlakem 17501 ve Vraněticích, kde máte ohlašovací povinnost. Příjezd jste ohlásili, nekřižujete, cestující nastoupili a je čas odjezdu. Co ještě potřebujete a kam až to platí?"
  answer: |-
    ! Svolení dirigujícího dispečera; dokud je nedostanu, nesmím odjet.
    ! Platí do další dopravny, kde mám ohlašovací povinnost, případně do místa s kolejovým rozvětvením, kde PND3 dovoluje uvolnit traťovou kolej.
    – Zní např. „Ano, vlak 17501 může odjet v 9.28 z Vranětic do Studené Lhotky. Sýkora“.
  follow_up: "Požádali jste, ale spojení se přerušilo dřív, než dispečer odpověděl, a nikomu dalšímu se nedovoláte. Odjedete?"
  follow_up_answer: "Neodjedu. Svolení jsem nedostal (čl. 263) a za nemožného dorozumění vlak bez něj odjet nesmí (čl. 553)."
  examiner_note: "Uchazeč musí bez váhání říct, že bez svolení stojí. Neuznejte čas v jízdním řádu, potvrzení příjezdu ani mlčení dispečera jako svolení."
- id: u263-02
  kind: oral
  articles: [263, 265]
  seats: [dispatcher]
  text: "Strojvedoucí vlaku 17501 ohlásil příjezd do Vranětic a žádá o odjezd v 9.28. Další ohlašovací povinnost má ve Studené Lhotce. Kam až mu dáte svolení, za jaké podmínky a jakými slovy?"
  answer: |-
    ! Svolení dávám do další dopravny s ohlašovací povinností, tedy do Studené Lhotky.
    ! Jen tehdy, jsou-li příslušné prostorové oddíly volné.
    – „Ano, vlak 17501 může odjet v 9.28 z Vranětic do Studené Lhotky“ a své příjmení.
    – Dokud svolení nedostane, nesmí strojvedoucí odjet.
  follow_up: "Předchozí vlak už měl ve Studené Lhotce být, ale příjezd neohlásil. Co odpovíte?"
  follow_up_answer: "„Nikoliv čekejte“ a své příjmení, potom důvod. Nemám ohlášeno uvolnění oddílu, a svolení proto dát nesmím (čl. 260 a 265)."
  examiner_note: "Musí zaznít cíl svolení a volnost oddílů. Neuznejte svolení bez určení cíle ani volnost odhadnutou z jízdní doby."
- id: u264-01
  kind: oral
  articles: [264, 265, 266]
  seats: [driver, station]
  text: "Předveďte žádost o svolení k odjezdu a obě možné odpovědi. Kdy smíte žádat?"
  answer: |-
    – 1 až 10 minut před odjezdem.
    ! „Může odjet vlak 17501 v 9.28 z Vranětic do Studené Lhotky? Novák“.
    ! „Ano, vlak 17501 může odjet v 9.28 z Vranětic do Studené Lhotky. Sýkora“.
    ! Nebo „Nikoliv čekejte. Sýkora“ a důvod.
    – Při pobytu do 10 minut lze žádost spojit s hlášením příjezdu.
  follow_up: "Strojvedoucí ohlásí příjezd spolu se žádostí, ale dispečer odpoví jen „Vlak 17501 ve Vraněticích v 9.25. Rozuměl Sýkora“. Smí vlak odjet?"
  follow_up_answer: "Nesmí. Dispečer potvrdil jen příjezd (čl. 266); svolení k odjezdu má vlastní závazné znění, které začíná „Ano, vlak…“ (čl. 265)."
  examiner_note: "V žádosti i ve svolení musí být číslo vlaku, čas, odkud, kam a příjmení. Neuznejte jako svolení samotné „ano“ nebo „jeďte“."
- id: u267-01
  kind: oral
  articles: [267, 305]
  seats: [driver]
  text: "Máte v dopravně D3 křižovat, je čas odjezdu a protijedoucí vlak nikde. Co smíte a kdo za to odpovídá?"
  answer: |-
    ! Nesmím odjet, dokud nedojedou všechny vlaky opačného směru, které podle jízdního řádu nebo rozkazu dojet měly.
    ! O svolení žádám až po příjezdu vlaku opačného směru.
    ! Zapisují-li se hovory do Telefonního zápisníku D3 uloženého v dopravně, žádám až poté, co jeho strojvedoucí příjezd ohlásil a zapsal.
    – Dispečer smí dát svolení až po hlášení příjezdu tohoto vlaku.
    – Odpovídám já jako strojvedoucí a také dispečer.
  follow_up: "Dispečer vám sám řekne, že můžete odjet, ale vlak opačného směru nepřijel a rozkaz o přeložení křižování nemáte. Odjedete?"
  follow_up_answer: "Neodjedu a dispečera na to upozorním. V dopravně D3 odpovídám za vyčkání vlaku i já (čl. 305) a o přeloženém křižování musím být zpraven písemným rozkazem (čl. 315)."
  examiner_note: "Uchazeč musí zůstat stát a přijmout vlastní odpovědnost. Neuznejte odjezd podle času v jízdním řádu ani odpověď, že křižování hlídá jen dispečer."
- id: u268-01
  kind: oral
  articles: [268, 269]
  seats: [dispatcher]
  text: "Strojvedoucí vás jako dispečera žádá o odjezd, ale příjezd neohlásil. Na trati jsou závoráři a vlak pojede do přilehlé stanice. Na co musíte dbát?"
  answer: |-
    ! Žádost nikdy nenahrazuje hlášení příjezdu.
    ! Před svolením ohlásím předvídaný odjezd závorářům.
    ! Předem jej ohlásím i výpravčímu přilehlé stanice.
  follow_up: "Závoráři se nedovoláte. Smíte vlak přesto pustit?"
  follow_up_answer: "Ano, ale strojvedoucího zpravím písemným rozkazem, aby přes příslušné přejezdy jel se zvýšenou opatrností (čl. 551)."
  examiner_note: "Hlášení předvídaného odjezdu musí předcházet svolení. Neuznejte úvahu „když žádá o odjezd, tak přece přijel“."
- id: u269-01
  kind: oral
  articles: [269, 551]
  seats: [keeper]
  text: "Sloužíte jako závorář na trati D3. Kdo a kdy vám ohlásí předvídaný odjezd vlaku z dopravny D3 a co se stane, když se vám nedovolá?"
  answer: |-
    ! Ohlásí mi ho dirigující dispečer, a to dřív, než dá strojvedoucímu svolení k jízdě.
    ! Nedovolá-li se, nařídí strojvedoucímu písemným rozkazem jízdu přes přejezd se zvýšenou opatrností; vlak tedy může přijet i bez ohlášení.
  follow_up: "Vlak má jet z dopravny D3 do sousední přilehlé stanice a s dispečerem není spojení. Kdo vám předvídaný odjezd ohlásí?"
  follow_up_answer: "Výpravčí této stanice, a to dřív, než dá strojvedoucímu svolení k odjezdu (čl. 552)."
  examiner_note: "Hlášení předchází svolení. Neuznejte úsudek, že když nikdo nevolal, žádný vlak nejede."
- id: u272-01
  kind: oral
  articles: [272]
  text: "Kdy smí dispečer pustit následný vlak do dopravny, kam před ním jel jiný, aniž by vydal rozkaz?"
  answer: |-
    – Má-li následný vlak pod TJŘ poznámku o vjezdu se zřetelem na předchozí vlak.
    – Nebo má-li určenou jinou vjezdovou kolej.
    – Nebo je-li jisté, že předchozí vlak dopravnu opustil.
    ! Jinak je nutný rozkaz k vjezdu podle rozhledových poměrů.
  follow_up: "Předchozí vlak už měl podle jízdního řádu z dopravny odjet, ale dispečer to ověřeno nemá. Kolej je stejná a poznámka pod TJŘ chybí. Co teď?"
  follow_up_answer: "Jistotu nemá, a proto jízdu dovolí jen s písemným rozkazem, např. „Do Vranětic vjíždějte se zřetelem na předchozí vlak 17501 podle rozhledových poměrů“ (čl. 272)."
  examiner_note: "Stačí jedna ze tří podmínek, jinak je nutný rozkaz. Neuznejte odhad podle času ani to, že rozkaz nahrazuje volný prostorový oddíl (čl. 265)."
- id: u304-01
  kind: oral
  articles: [304]
  text: "V dopravně D3 jeden vlak končí jízdu a druhý z ní potom odjíždí do oddílu, odkud první přijel. Jak se takové setkání nazývá a čím se liší od předjíždění a dostižení?"
  answer: |-
    ! Je to křižování: vlaky jsou opačného směru a odjíždějící jede do oddílu, z něhož vjíždějící přijel.
    ! Křižováním je i tehdy, když v dopravně některý z vlaků začíná nebo končí.
    – Předjíždění a dostižení jsou setkání vlaků téhož směru.
  follow_up: "Oba vlaky jedou stejným směrem. Jde pořád o křižování?"
  follow_up_answer: "Ne, setkání vlaků téhož směru je předjíždění nebo dostižení (čl. 304)."
  examiner_note: "Musí zaznít společný prostorový oddíl. Neuznejte, že výchozí nebo končící vlak nekřižuje."
- id: u305-01
  kind: oral
  articles: [305, 267]
  seats: [dispatcher]
  text: "Vlaky 17501 a 17502 mají křižovat ve Vraněticích. Strojvedoucí vlaku 17501 žádá o odjezd, ale příjezd vlaku 17502 ohlášen nemáte. Co uděláte a kdo za vyčkání odpovídá?"
  answer: |-
    ! Svolení nedám, dokud nemám ohlášen příjezd vlaku 17502.
    ! Vlak nesmí odjet před příjezdem vlaků opačného směru, které měly dojet; odpovídám za to na celé trati.
    – V dopravně D3 odpovídá také strojvedoucí, který zatím neměl ani žádat.
  follow_up: "Vlak 17502 má velké zpoždění a dosud stojí v sousední dopravně D3 bez svolení k odjezdu. Co musíte udělat, chcete-li křižovat tam?"
  follow_up_answer: "Přeložit křižování a zpravit strojvedoucí obou vlaků rozkazem PvD3 s určením kolejí, při zakázaných současných vjezdech i pořadí (čl. 315 a 316)."
  examiner_note: "Musí zaznít odmítnutí a vlastní odpovědnost dispečera. Neuznejte úvahu, že by strojvedoucí nežádal, kdyby druhý vlak nepřijel."
- id: u315-01
  kind: oral
  articles: [315, 316]
  text: "Jak se překládá křižování do dopravny D3?"
  answer: |-
    ! Překládá je dispečer a rozkaz PvD3 dostanou oba strojvedoucí.
    ! Rozkaz uvádí číslo protijedoucího vlaku, dopravnu a koleje obou vlaků.
    – Pořadí vjezdu jen tam, kde jsou současné vjezdy zakázány.
    – Strojvedoucí rozkaz přečte a oba si vymění a zapíší čísla rozkazů.
    – Dispečer končí slovy „Správně, konec“.
  follow_up: "Křižování se nepřekládá do dopravny D3, ale do přilehlé stanice. Co v rozkaze nebude?"
  follow_up_answer: "Vjezdová kolej a pořadí vlaků; ty se při přeložení do přilehlé nebo dirigující stanice neurčují (čl. 316)."
  examiner_note: "Musí zaznít dispečer a písemný rozkaz pro oba vlaky. Neuznejte dohodu strojvedoucích ani zpravení jen jednoho z nich."
- id: u348-01
  kind: oral
  articles: [348]
  seats: [driver]
  text: "Současné vjezdy nejsou zakázány a máte určenou jinou kolej, než kam vedou výhybky v základní poloze. Jak vjedete?"
  answer: |-
    ! Zastavím před krajní výhybkou.
    ! Já nebo určený člen doprovodu výhybky přestavíme a zajistíme.
    ! Jedu až po vlastním ověření nebo na jeho pokyn.
    ! Po vjezdu se výhybky vrátí do základní polohy a uzamknou, případně zapnou do samovratného režimu.
  follow_up: "Výhybky vedou v základní poloze právě na vaši kolej a o žádné poruše zámku ani ztrátě či zapomenutí klíče nevíte. Musíte je před vjezdem kontrolovat na místě?"
  follow_up_answer: "Nemusím. Zastavení podle čl. 348 se týká vjezdu na jinou kolej a kontrola na místě se na výhybku pojížděnou v základní poloze v tomto případě nevztahuje (čl. 358)."
  examiner_note: "Poslouchejte pořadí: zastavit, přestavit a zajistit, vjet, vrátit a uzamknout. Neuznejte odpověď, která končí vjezdem."
- id: u349-01
  kind: oral
  articles: [349]
  seats: [driver]
  text: "Podle TJŘ máte v dopravně D3 vjet na první kolej. Při vjezdu vidíte, že výhybka směřuje na druhou, která vypadá volná. Co uděláte a proč?"
  answer: |-
    ! Vlak co nejdříve zastavím.
    ! Odpovídám za to, že vjedu jen na kolej určenou TJŘ nebo dirigujícím dispečerem.
    – To, že jiná kolej vypadá volná, mě k vjezdu na ni neopravňuje.
  follow_up: "Druhou kolej vám předem určil dispečer písemným rozkazem. Která kolej je teď ta určená?"
  follow_up_answer: "Druhá. Změnu vjezdové koleje nařizuje dirigující dispečer písemným rozkazem (čl. 347) a já odpovídám za vjezd na ni (čl. 349)."
  examiner_note: "Jako první musí zaznít zastavení. Neuznejte, že uchazeč opatrně dojede na druhou kolej a změnu ohlásí potom."
- id: u349-02
  kind: oral
  articles: [349, 347]
  seats: [dispatcher]
  text: "Strojvedoucí zastavil před výhybkou dopravny D3, protože nesměřuje na jeho určenou kolej. Navrhuje, že vjede tam, kam vede. V dopravně se má setkat s jiným vlakem. Jak to posoudíte a co musíte udělat, chcete-li kolej změnit?"
  answer: |-
    ! Zastavil správně: smí vjet jen na kolej určenou TJŘ nebo mnou a sám ji změnit nemůže.
    ! Změnu vjezdové koleje nařizuji já a zpravím ho o ní písemným rozkazem.
    ! Písemným rozkazem zpravím i strojvedoucí všech vlaků, které se s ním v dopravně setkají.
  follow_up: "V dopravně se s žádným vlakem nesetká. Stačí mu novou kolej říct rádiem?"
  follow_up_answer: "Nestačí. Strojvedoucí vlaku, který jede na jinou kolej, musí být zpraven písemným rozkazem i tehdy (čl. 347)."
  examiner_note: "Musí zaznít rozkaz pro oba vlaky. Neuznejte ústní „tak tam vjeďte“ ani to, že se o koleji dohodnou strojvedoucí."
- id: u370-01
  kind: oral
  articles: [370]
  seats: [driver]
  text: "S nákladním vlakem vjíždíte při křižování na kolej bližší k výpravní budově, osobní vlak jede na vzdálenější. Současné vjezdy nejsou zakázány. Kde zastavíte a co uděláte, zůstane-li váš konec na vjezdovém zhlaví?"
  answer: |-
    ! Zastavím před návěstí Místo zastavení; stejnou povinnost má i osobní vlak.
    ! Od návěsti se nerozjedu, dokud není zajištěna bezpečnost cestujících.
    ! Popotáhnout k uvolnění zhlaví smím až po zastavení, jako posun a nejdále k přednímu námezníku.
    – Svolení dirigujícího dispečera k tomuto posunu nepotřebuji.
  follow_up: "Váš vlak je také vlakem s přepravou cestujících. Smíte popotáhnout stejně, bez svolení?"
  follow_up_answer: "Nesmím. Popotažení bez svolení dispečera dovoluje čl. 370 jen vlaku bez přepravy cestujících."
  examiner_note: "Musí zaznít zastavení u návěsti a bezpečnost cestujících. Neuznejte projetí návěsti krokem, aby se zhlaví uvolnilo najednou."
- id: u370-02
  kind: oral
  articles: [370]
  seats: [dispatcher]
  text: "V dopravně D3 s povolenými současnými vjezdy necháte křižovat osobní vlak na vzdálenější koleji s nákladním na bližší. Strojvedoucí nákladního se předem ptá, zda smí bez zastavení dojet až k námezníku, aby uvolnil zhlaví. Co mu odpovíte?"
  answer: |-
    ! Nesmí: oba vlaky musí zastavit před návěstí Místo zastavení.
    ! Popotáhnout smí až po zastavení a jen tehdy, je-li zajištěna bezpečnost cestujících.
    – Jede jako posun, nejdále k přednímu námezníku, a mé svolení k tomu nepotřebuje.
  follow_up: "Na bližší kolej nejede nákladní vlak, ale PMD. Musí před návěstí zastavit také?"
  follow_up_answer: "Ano. Povinnost platí pro oba strojvedoucí i při křižování s PMD (čl. 370)."
  examiner_note: "Uchazeč má vědět, že návěst chrání cestující u vzdálenější koleje. Neuznejte, že dispečer může zastavení odpustit."
- id: u380-01
  kind: oral
  articles: [380, 22]
  seats: [driver]
  text: "Blížíte se s vlakem proti hrotu k výhybce se samovratným přestavníkem a návěst Jízda zajištěna nesvítí. Rozkaz o tom nemáte. Co uděláte, koho zpravíte a co nařídí dispečer?"
  answer: |-
    ! Před výhybkou zastavím: bez návěsti Jízda zajištěna ji pro jízdu proti hrotu nemohu považovat za zajištěnou. Dál jedu až po zjištění, že je správně přestavená na určenou kolej a zajištěná.
    ! Neprodleně zpravím dirigujícího dispečera a strojvedoucí všech vlaků v dopravně.
    – Dispečer nařídí písemným rozkazem totéž zastavení a kontrolu všem vlakům, které přes ni pojedou proti hrotu.
    – Je-li výhybka zajištěna výměnovým nebo uzamykatelným přenosným výměnovým zámkem, zpravuje všechny vlaky jen o poruše samovratné činnosti a o zajištění.
  follow_up: "Návěst zhasla jen proto, že jiný vlak právě odjíždí po hrotu z koleje, na kterou výhybka v přednostní poloze nevede. Hlásí se to?"
  follow_up_answer: "Ne. Na zhasnutí návěsti při takové jízdě po hrotu se postup podle čl. 380 nevztahuje."
  examiner_note: "Jako první musí zaznít zastavení; plyne z čl. 22 písm. d), čl. 380 upravuje hlášení a rozkazy. Neuznejte, že uchazeč výhybku opatrně projede a závadu ohlásí potom."
- id: u380-02
  kind: oral
  articles: [380]
  seats: [dispatcher]
  text: "Strojvedoucí vám hlásí, že v dopravně D3 bez zjevného důvodu nesvítí návěst Jízda zajištěna. Výhybka není zajištěna žádným zámkem. Které vlaky zpravíte, jak a o čem?"
  answer: |-
    ! Písemným rozkazem všechny vlaky, které přes výhybku pojedou proti hrotu.
    ! Nařídím jim před výhybkou zastavit a pokračovat až po zjištění, že je přestavená na určenou kolej a zajištěná.
  follow_up: "Výhybka je mezitím zajištěna uzamykatelným přenosným výměnovým zámkem. Co se ve zpravování změní?"
  follow_up_answer: "Zpravuji strojvedoucí všech vlaků, a to jen o poruše samovratné činnosti a o zajištění výhybky (čl. 380)."
  examiner_note: "Musí zaznít rozkaz k zastavení pro každý vlak proti hrotu. Neuznejte pouhé snížení rychlosti ani ústní upozornění."
- id: u380-03
  kind: oral
  articles: [380]
  seats: [maintainer, shunter, ozov]
  text: "Pracujete v dopravně D3 a všimnete si, že u výhybky se samovratným přestavníkem nesvítí Jízda zajištěna. Nic přes ni nejede, samovratná činnost vypnuta není a PND3 takový stav nepopisuje. V dopravně stojí vlak. Co uděláte?"
  answer: |-
    ! Neprodleně zpravím dirigujícího dispečera.
    ! Zpravím i strojvedoucí všech vlaků v dopravně.
    – Vlaky proti hrotu pak na písemný rozkaz před výhybkou zastaví a jedou až po kontrole jejího přestavení a zajištění.
  follow_up: "Návěst nesvítí proto, že je samovratná činnost během posunu vypnuta. Hlásíte to?"
  follow_up_answer: "Ne. Na vypnutou samovratnou činnost se postup podle čl. 380 nevztahuje."
  examiner_note: "Povinnost má každý, kdo stav zjistí. Neuznejte, že se nejdřív hledá závada a hlásí se až podle výsledku."
- id: u394-01
  kind: oral
  articles: [394, 396]
  seats: [driver]
  text: "Blížíte se k dopravně D3, kde křižujete a kde jsou současné vjezdy zakázány. V TJŘ u ní máte značku lichoběžníkové tabulky. Z dopravny vám nikdo nedává návěst ani pokyn a vaše kolej vypadá volná. Co značka znamená a co uděláte?"
  answer: |-
    ! Jsem vlak druhý a zastavím čelem před lichoběžníkovou tabulkou.
    ! Bez zastavení bych směl vjet, kdyby mi doprovod vlaku prvního dával návěst Souhlas k posunu nebo pokyn, který ji nahrazuje; pohled na volnou kolej nestačí.
    – Stejně bych zastavil, kdyby mi jednat jako vlak druhý nařídil písemný rozkaz.
  follow_up: "Značku v TJŘ máte, ale písemný rozkaz vám pro tuto dopravnu říká „Jednejte jako vlak první!“. Zastavíte před tabulkou?"
  follow_up_answer: "Nemusím. Tímto rozkazem se povinnost zastavit před lichoběžníkovou tabulkou ruší (čl. 395)."
  examiner_note: "Musí zaznít zastavení před tabulkou. Neuznejte zastavení až u krajní výhybky ani vjezd proto, že uchazeč přijel dřív než vlak první."
- id: u394-02
  kind: oral
  articles: [394, 393, 403]
  seats: [dispatcher]
  text: "V dopravně D3 se zakázanými současnými vjezdy bude pravidelný vlak křižovat s mimořádným. Ani jeden nemá v TJŘ pořadí vjezdu nebo značku lichoběžníkové tabulky. Jak zajistíte, aby nevjížděly současně?"
  answer: |-
    ! Určím pořadí vjezdů a strojvedoucí o něm zpravím písemným rozkazem.
    ! Rozkaz jednat jako vlak druhý přikazuje zastavit čelem před lichoběžníkovou tabulkou.
    – Při křižování pravidelných vlaků totéž přikazuje značka lichoběžníkové tabulky v TJŘ vlaku druhého.
  follow_up: "Křižují dva pravidelné vlaky a vy kvůli zpoždění obrátíte jejich pořadí. Stačí dát rozkaz tomu, který bude nově první?"
  follow_up_answer: "Nestačí. Jemu rozkaz zastavení před tabulkou ruší, a dosavadní vlak první, který značku nemá, by bez rozkazu také nezastavil; zpravit musím oba (čl. 395 a 403)."
  examiner_note: "Musí zaznít písemný rozkaz a místo, kde vlak druhý zastaví. Neuznejte, že první bude ten, kdo dřív přijede."
- id: u396-01
  kind: oral
  articles: [396]
  seats: [driver]
  text: "Jste strojvedoucí vlaku prvního. Co musí být splněno, než dáte vlaku druhému pokyn k vjezdu do dopravny D3?"
  answer: |-
    ! Posun je zastaven.
    ! U vlaků s cestujícími je podle potřeby označeno místo zastavení.
    ! Vjezdová kolej vlaku druhého je volná, nejde-li o vjezd na obsazenou kolej.
    ! Výhybky a výkolejky jsou správně postaveny a zajištěny.
    – Pak dám návěst Souhlas k posunu nebo přímý pokyn.
  follow_up: "Přestavením výhybek a pokynem k vjezdu pověříte člena doprovodu vlaku. Kdy mu smíte vydat klíče a kdo odpovídá za výhybky?"
  follow_up_answer: "Až je zastaven posun, podle potřeby označeno místo zastavení a vjezdová kolej volná (mimo vjezd na obsazenou kolej). Za přestavení a zajištění odpovídá on a musí je provést před pokynem (čl. 397)."
  examiner_note: "Všechny čtyři podmínky musí být splněny před návěstí. Neuznejte, že se výhybky přestaví, až se vlak druhý rozjede."
- id: u397-01
  kind: oral
  articles: [397, 396]
  seats: [shunter]
  text: "Jste členem doprovodu vlaku prvního. Strojvedoucí vám vydal klíče a nařídil připravit vjezd vlaku druhého a dát mu pokyn. Jak postupujete a za co odpovídáte?"
  answer: |-
    ! Nejprve přestavím a zajistím výhybky a výkolejky pro určenou kolej; za to odpovídám já.
    ! Teprve potom dám návěst Souhlas k posunu nebo přímý pokyn.
    – Klíče smím dostat, až je zastaven posun, podle potřeby označeno místo zastavení a vjezdová kolej volná, nejde-li o vjezd na obsazenou kolej.
  follow_up: "V dopravně se ještě posunuje, i když na jiné koleji. Smí vám strojvedoucí klíče vydat?"
  follow_up_answer: "Nesmí. Zastavení posunu je podmínkou vydání klíčů (čl. 397 a čl. 396 písm. a)."
  examiner_note: "Poslouchejte pořadí: výhybky, potom pokyn. Neuznejte, že za výhybky, které uchazeč přestavil, odpovídá jen strojvedoucí."
- id: u404-01
  kind: oral
  articles: [404]
  seats: [driver]
  text: "Jako vlak druhý stojíte u lichoběžníkové tabulky už pět minut a pokyn nepřichází. Co smíte?"
  answer: |-
    ! Pokračovat smím, jen mám-li jinou kolej než vlak první a do zhlaví ústí jediná traťová kolej.
    ! Dojedu ke krajní výhybce nebo k výhybce podle PND3 a zastavím.
    ! Výhybky se přestaví a zajistí; ověřím to, nebo dostanu pokyn určeného člena doprovodu.
    ! Od tabulky až k místu zastavení na vjezdové koleji jedu podle rozhledových poměrů.
  follow_up: "Máte určenou stejnou vjezdovou kolej jako vlak první. Smíte se po pěti minutách rozjet?"
  follow_up_answer: "Nesmím. Postup po pěti minutách platí jen při jiné vjezdové koleji; zůstanu před lichoběžníkovou tabulkou (čl. 404)."
  examiner_note: "Musí zaznít obě podmínky a zastavení před výhybkou. Neuznejte odpověď „po pěti minutách vjedu“."
- id: u435-01
  kind: oral
  articles: [435, 437]
  text: "Jak vjíždí vlak na manipulační kolej?"
  answer: |-
    – Dovoluje to PND3; jinde mimořádně dispečer, jen je-li to nezbytné.
    ! Vždy se počítá s obsazenou kolejí; u vjezdu dovoleného v PND3 se o tom zvlášť nezpravuje.
    ! Od lichoběžníkové tabulky podle rozhledových poměrů.
    ! Po manipulační koleji nejvýše 10 km/h.
  follow_up: "Vlak z manipulační koleje odjíždí. Platí omezení rychlosti i teď?"
  follow_up_answer: "Ano. Nejvýše 10 km/h se po manipulační koleji jede při vjezdu i při odjezdu (čl. 435)."
  examiner_note: "Musí zaznít rozhledové poměry už od lichoběžníkové tabulky a 10 km/h. Neuznejte, že bez rozkazu lze počítat s volnou kolejí."
- id: u458-01
  kind: oral
  articles: [458, 460]
  seats: [driver]
  text: "Obsluhujete vlečku na širé trati s uvolněním traťové koleje. Popište příjezd a odjezd."
  answer: |-
    – Zastavím před odbočnou výhybkou a zajistím její přestavení.
    ! Po vjezdu se výhybky a výkolejky uzamknou v základní poloze; teprve pak hlásím příjezd, uvolnění koleje a uzamčení.
    – Soupravu klíčů mám stále u sebe, kromě výjimek podle PND3.
    ! Před odjezdem si vyžádám souhlas; bez něj nesmím odjet ani dovolit manipulaci s výhybkami.
    ! Dál jedu až po novém uzamčení v základní poloze.
  follow_up: "Vlečku obsluhujete bez uvolnění traťové koleje. Žádáte o svolení k posunu a co musí být splněno před další jízdou?"
  follow_up_answer: "O svolení k posunu nežádám a jeho konec nehlásím. Dál smím, až jsou výhybky a výkolejky uzamčeny v základní poloze (čl. 453)."
  examiner_note: "Uvolnění se hlásí až po uzamčení a souhlas se žádá před manipulací s výhybkami. Neuznejte, že si uchazeč výhybku přestaví předem."
- id: u476-01
  kind: oral
  articles: [476, 477]
  seats: [driver]
  text: "Přijeli jste s dlouhým vlakem. Co ohlásíte podle toho, kde zůstal jeho konec?"
  answer: |-
    – Uvolnil zadní námezník: běžné hlášení příjezdu.
    ! Je v dopravně, ale na zhlaví: příjezd s dodatkem „Vjezdové zhlaví je vlakem obsazeno, konec vlaku je v dopravně“.
    ! Je před lichoběžníkovou tabulkou: místo příjezdu jen hlášení, že zhlaví je obsazeno a traťová kolej není uvolněna.
    ! Poslední hlášení oddíl neuvolňuje.
  follow_up: "Konec vlaku zůstal před lichoběžníkovou tabulkou, ale při posunu odstavíte vozy a oddíl tím uvolníte. Kdy ohlásíte příjezd?"
  follow_up_answer: "Současně s ukončením posunu; zároveň ohlásím uvolnění zadního námezníku, případně obsazení předního (čl. 480)."
  examiner_note: "Uchazeč musí rozlišit námezník a lichoběžníkovou tabulku. Neuznejte hlášení příjezdu, stojí-li konec vlaku ještě na traťové koleji."
- id: u498-01
  kind: oral
  articles: [498]
  text: "Kdy a kdo hlásí dispečerovi zpoždění?"
  answer: |-
    ! Strojvedoucí a výpravčí přilehlých stanic, případně přes jiného zaměstnance.
    ! Od 5 minut, a to i zpoždění teprve očekávané.
    – Znovu, změní-li se ohlášené zpoždění o 5 minut a více kterýmkoli směrem.
  follow_up: "Bylo ohlášeno zpoždění 12 minut a vlak je zkrátil na 6 minut. Hlásí se znovu?"
  follow_up_answer: "Ano. Hlásí se i zmenšení ohlášeného zpoždění o 5 minut a více (čl. 498)."
  examiner_note: "Musí zaznít mez 5 minut i zpoždění teprve předpokládané. Neuznejte, že se hlásí jen jeho nárůst."
- id: u498-02
  kind: oral
  articles: [498]
  seats: [operator]
  text: "Sloužíte v přilehlé stanici. Vlak na trať D3 ještě nemá čas odjezdu, ale už víte, že kvůli přípoji odjede asi o 7 minut později. Má se to hlásit, komu, a smíte to vyřídit vy?"
  answer: |-
    ! Ano, dirigujícímu dispečerovi: hlásí se i předpokládané zpoždění od 5 minut.
    – Povinnost má výpravčí přilehlé stanice, hlášení ale smím zprostředkovat.
    – Znovu se hlásí změna o 5 minut a více.
  follow_up: "Odhad se zvýší ze 7 na 10 minut. Musí se hlásit znovu?"
  follow_up_answer: "Podle čl. 498 nemusí; ohlášené zpoždění se změnilo o méně než 5 minut."
  examiner_note: "Musí zaznít, že se hlásí už předpoklad. Neuznejte čekání na skutečný odjezd."
- id: u502-01
  kind: oral
  articles: [502, 504, 512]
  seats: [driver, shunter]
  text: "Dostali jste svolení k posunu v dopravně D3. Kam až a dokdy smíte posunovat?"
  answer: |-
    ! Do času, který určil dispečer.
    ! I za lichoběžníkovou tabulku, pokud ji konec dílu nemine; hlídá to zaměstnanec na konci dílu.
    ! Omezil-li dispečer posun rozkazem PvD3 na obvod dopravny, nejdále k tabulce.
    ! Po uplynutí času se smí jet už jen od tabulky do dopravny; za to odpovídá strojvedoucí.
  follow_up: "Svolení omezeno není, ale k přestavení vozů by musel za lichoběžníkovou tabulku vyjet celý posunový díl. Smí?"
  follow_up_answer: "Na svolení k posunu v dopravně nesmí. To platí za tabulku jen potud, pokud ji konec dílu nemine (čl. 502)."
  examiner_note: "Musí zaznít hranice časová i místní. Neuznejte, že se po uplynutí času smí rozdělaný posun dokončit libovolným směrem."
- id: u503-01
  kind: oral
  articles: [503, 511]
  text: "Jak dispečer chrání posun v dopravně D3 před jinými jízdami?"
  answer: |-
    ! Posun nedovolí, dovolil-li už do dopravny jízdu vlaku nebo PMD.
    ! Během posunu tam žádnou jízdu nedovolí.
    ! Čeká na hlášení o ukončení posunu, i když se nelze dorozumět.
    – Při posunu ve dvou sousedních dopravnách jej aspoň v jedné omezí na obvod dopravny, a to na záhlaví obráceném k té druhé.
  follow_up: "Čas určený pro posun uplynul, ale strojvedoucí se neozval. Smí dispečer pustit vlak ze sousední dopravny?"
  follow_up_answer: "Nesmí. Rozhoduje hlášení o ukončení posunu, ne uplynutí času, a to i za nemožného dorozumění (čl. 511)."
  examiner_note: "Zákaz musí zaznít oběma směry: ani posun proti dovolené jízdě, ani jízda do dovoleného posunu. Neuznejte, že stačí posunovat na jiné koleji."
- id: u507-01
  kind: oral
  articles: [507, 508]
  seats: [shunter]
  text: "Při posunu v dopravně D3 máte jet přes výhybku, která je v samovratné činnosti, a návěst Jízda zajištěna nesvítí. Strojvedoucí vás určí ke kontrole. Co ověříte a kdy se smí jet?"
  answer: |-
    ! Před jízdou zkontroluji, že je výhybka správně přestavená a zapnutá do samovratného režimu.
    ! Jet se smí, jen když nezjistím zjevnou závadu, která by jízdě bránila.
    – Samovratnou činnost není třeba vypínat, dokud se výhybka nemusí pro jízdu proti hrotu přestavit.
  follow_up: "Strojvedoucí je zpraven, že samovratná činnost je vypnuta, a pojedete po hrotu z koleje, na kterou výhybka nevede. Smíte ji projet bez přestavení?"
  follow_up_answer: "Nesmíme. Nejprve ji musí strojvedoucí nebo určený člen posunové čety přestavit do správné polohy (čl. 508)."
  examiner_note: "Musí zaznít obě kontroly, a to před jízdou. Neuznejte, že při posunu na návěsti nezáleží."
- id: u509-01
  kind: oral
  articles: [509, 510]
  seats: [driver]
  text: "Končíte posun, při kterém jste v dopravně D3 odstavili vozy. Co se musí udělat a ohlásit?"
  answer: |-
    ! Zaměstnanec řídící posun nejprve zajistí vozy proti ujetí a boční ochranu jízdních cest.
    ! Strojvedoucí pak neprodleně ohlásí konec posunu.
    – Při změně oznámí, na které koleji skončil a které dopravní koleje zůstaly obsazené nebo se uvolnily.
  follow_up: "Posun skončil na stejné koleji, kde začal, a obsazení dopravních kolejí se nezměnilo. Musíte něco hlásit?"
  follow_up_answer: "Ano, ukončení posunu se hlásí neprodleně vždy. Odpadají jen údaje o kolejích (čl. 510)."
  examiner_note: "Zajištění proti ujetí i boční ochrana musí předcházet hlášení. Neuznejte opačné pořadí."
- id: u509-02
  kind: oral
  articles: [509]
  seats: [shunter]
  text: "Řídíte posun v dopravně D3 a právě jste odstavili dva vozy. Strojvedoucí spěchá a chce už hlásit ukončení posunu. Co musíte udělat dřív?"
  answer: |-
    ! Zajistit vozy proti ujetí.
    ! Zajistit boční ochranu jízdních cest výkolejkou, uzamykatelnou výkolejkou nebo uzamykatelnou podložkou.
    ! Ukončení posunu se smí dispečerovi ohlásit až po obojím.
  follow_up: "Vozy mají utaženou ruční brzdu a stojí na rovině. Může boční ochrana odpadnout?"
  follow_up_answer: "Nemůže. Čl. 509 žádá zajištění proti ujetí i boční ochranu a výjimku pro rovinu nemá."
  examiner_note: "Jde o dva různé úkony a musí zaznít oba. Neuznejte, že se vozy zajistí až po hlášení."
- id: u513-01
  kind: oral
  articles: [513, 541, 553]
  seats: [driver]
  text: "Stojíte v dopravně D3 a nemůžete se s nikým dorozumět. Co nesmíte a co smíte?"
  answer: |-
    ! Vlak bez svolení, o které měl žádat, nesmí odjet.
    ! Nesmí se posunovat ani zahájit PMD.
    – Smím popojet mezi námezníky dopravní koleje, abych uvolnil nástupiště nebo získal signál.
    – To neplatí pro vozidla zúčastněná na mimořádné události, dokud není souhlas k odklízení.
  follow_up: "Dispečerovi se nedovoláte, ale výpravčímu sousední přilehlé stanice, kam má váš vlak jet, ano. Co se mění?"
  follow_up_answer: "O svolení k odjezdu požádám přímo jeho a on postupuje jako dirigující dispečer (čl. 552)."
  examiner_note: "Uchazeč musí zůstat v dopravně. Neuznejte odjezd po nějaké době čekání ani jízdu na trať podle rozhledových poměrů."
- id: u516-01
  kind: oral
  articles: [516, 515]
  seats: [shunter]
  text: "Řídíte posun v dopravně D3. Na vzdálenější koleji stojí osobní vlak a vy máte posunovat po koleji mezi ním a výpravní budovou. Za co odpovídáte a od koho znáte podmínky posunu?"
  answer: |-
    ! Odpovídám za to, že cestující budou vhodným způsobem varováni.
    – O svolení k posunu a jeho podmínkách informuje vedoucího posunové čety strojvedoucí.
  follow_up: "Strojvedoucí vám řekne, že dispečer posun omezil rozkazem PvD3 na obvod dopravny. Stačí, že jste to jako vedoucí posunové čety slyšeli?"
  follow_up_answer: "Nestačí. S rozkazem musím být prokazatelně seznámen a podepsat ho vedle strojvedoucího (čl. 504)."
  examiner_note: "Uchazeč musí odpovědnost za varování přijmout sám. Neuznejte, že ji má dispečer nebo doprovod osobního vlaku."
- id: u538-01
  kind: oral
  articles: [538, 540]
  text: "Kdy dispečer dovolí PMD a jak PMD končí?"
  answer: |-
    – Ve vhodné přestávce, není-li důležitější než vlak; nejdál do nejbližší dopravny.
    ! Ne za vlakem či jiným PMD, leda při pátrání po něm nebo pro jeho odvoz.
    ! Ne směrem k sousední dopravně D3, kde je dovolen posun.
    ! Konec hlásí strojvedoucí, až díl vjel celý a uvolnil námezníky; v přilehlé stanici výpravčí.
    ! Teprve pak smí do oddílu další jízda.
  follow_up: "Vlak uvázl na trati a PMD ho má odvézt. Smí jet za ním?"
  follow_up_answer: "Smí. Odvoz vlaku nebo jeho části z trati je výjimkou ze zákazu jízdy PMD za vlakem (čl. 538)."
  examiner_note: "Musí zaznít oba zákazy a to, že oddíl uvolní až hlášení. Neuznejte, že PMD končí uplynutím času v rozkaze."
- id: u551-01
  kind: oral
  articles: [551, 552]
  text: "Co se děje, nemůže-li dirigující dispečer ohlásit závorářům předvídaný odjezd? A co když má vlak odjet z dopravny D3 do sousední přilehlé stanice a s dispečerem se nelze dorozumět?"
  answer: |-
    ! V prvním případě dostane strojvedoucí písemný rozkaz jet přes dotčené přejezdy se zvýšenou opatrností.
    ! Ve druhém požádá o svolení přímo výpravčího této stanice, který jedná jako dispečer; platí to jen pro odjezd do sousední přilehlé stanice.
    ! Výpravčí před svolením ohlásí závorářům předvídaný odjezd; nedovolá-li se, nadiktuje rozkaz PvD3.
  follow_up: "Mezi vlakem a přilehlou stanicí leží ještě jedna dopravna D3. Smí dát svolení k odjezdu výpravčí?"
  follow_up_answer: "Nesmí. Čl. 552 mu to dovoluje jen pro odjezd z dopravny D3, která s jeho stanicí sousedí."
  examiner_note: "Musí zaznít, že stanice s dopravnou sousedí. Neuznejte, že výpravčí při ztrátě spojení přebírá řízení celé trati."
- id: u561-01
  kind: oral
  articles: [561]
  text: "Na trati D3 se chystá výluka. Kolega tvrdí, že povinnosti výpravčího při výluce tu nikdo nemá, protože v dopravnách D3 výpravčí není. Jak to je a podle čeho se výluka organizuje?"
  answer: |-
    ! Povinnosti, které má při výluce výpravčí, má v plném rozsahu dirigující dispečer.
    ! Výluky se i na trati D3 organizují podle předpisů D1 a D7/2.
  follow_up: "Dispečer řídí trať ze vzdáleného pracoviště a na místo výluky nevidí. Má proto povinností méně?"
  follow_up_answer: "Nemá. Čl. 561 na něj povinnosti výpravčího vztahuje v plném rozsahu."
  examiner_note: "Musí zaznít dirigující dispečer. Neuznejte, že zjednodušené řízení znamená výluku bez pravidel D1 a D7/2."
- id: u563-01
  kind: oral
  articles: [563]
  seats: [maintainer, ozov]
  text: "V dopravně D3 bude vyloučena jedna dopravní kolej a vlaky mohou vjíždět přímo na jinou. Jak se znemožní vjezd na vyloučenou kolej a musí se ještě krýt?"
  answer: |-
    ! Výhybky se uzamknou v odvratné poloze.
    ! Použijí se výměnové zámky s typy klíčů, které se na této trati D3 nepoužívají.
    – K přestavení výhybek slouží náhradní klíče; kdo klíče uschová, určí VR.
    – Takto zajištěnou kolej není třeba krýt.
  follow_up: "Výhybky jsou v odvratné poloze, ale zamčené jen běžnými zámky na hlavní klíč. Je kolej zajištěna tak, aby se nemusela krýt?"
  follow_up_answer: "Není. Krytí odpadá jen při uzamčení zámky s typy klíčů na trati D3 nepoužívanými (čl. 563)."
  examiner_note: "Musí zaznít odvratná poloha i odlišný typ klíče. Neuznejte zámek, který odemkne každý strojvedoucí svou soupravou."
- id: u564-01
  kind: oral
  articles: [564, 568]
  text: "Jak na trati D3 začíná a končí výluka koleje?"
  answer: |-
    ! Dispečer zjistí, že na koleji není vlak ani PMD, a dá OZOV souhlas k zahájení prací.
    ! Po práci OZOV oznámí volnost koleje, provozuschopnost a případná omezení.
    – Zápisem v telefonním zápisníku nebo písemně poslem; na dálku jen při nahrávaném hovoru nebo se zápisem u výpravčího přilehlé stanice, není-li povolen jiný způsob.
    – Výluku pak ukončí dispečer.
  follow_up: "Nastal plánovaný čas zahájení výluky, ale na koleji je ještě zpožděný vlak. Smějí práce začít?"
  follow_up_answer: "Nesmějí. Dispečer dá souhlas k zahájení prací, až zjistí, že kolej není obsazena vlakem ani PMD (čl. 564)."
  examiner_note: "Musí zaznít souhlas dispečera na začátku a oznámení OZOV na konci. Neuznejte, že výluka začíná nebo končí sama plánovaným časem."
- id: u566-01
  kind: oral
  articles: [566]
  seats: [ozov]
  text: "Jste zaměstnanec pro řízení sledu. PMD má odjet z dopravny D3 na vyloučenou traťovou kolej a později se vrátit. Co potřebujete od dispečera a co se dokumentuje?"
  answer: |-
    ! Pro odjezd i pro návrat si od dirigujícího dispečera vyžádám svolení k posunu v dopravně D3.
    – Jízda PMD na širou trať a zpět se nedokumentuje.
    – Ostatní posun v této dopravně omezí dispečer směrem k vyloučené koleji na obvod dopravny.
  follow_up: "PMD se vrací ještě během výluky a dopravna vypadá prázdná. Smí vjet bez svolení k posunu?"
  follow_up_answer: "Nesmí. Svolení k posunu v dopravně D3 si musím vyžádat i pro návrat (čl. 566)."
  examiner_note: "Svolení musí zaznít pro oba směry. Neuznejte, že výlukou traťové koleje je volná k jízdám i dopravna."
- id: u568-01
  kind: oral
  articles: [568]
  seats: [ozov]
  text: "Jste OZOV. Práce skončily, kolej je volná, ale jeden přejezd zůstává vypnutý a v místě prací je nutné snížit rychlost. Co a jak oznámíte a kdo výluku ukončí?"
  answer: |-
    ! Dirigujícímu dispečerovi oznámím volnost koleje a provozuschopnost dotčených součástí dráhy.
    ! Oznámím i obě omezení: vypnuté PZZ a sníženou rychlost.
    – Oznamuji zápisem v telefonním zápisníku nebo písemně poslem; telefonem či rádiem jen při zaznamenávaném hovoru nebo se zápisem u výpravčího přilehlé stanice, není-li povolen jiný způsob.
    – Výluku ukončí až dispečer.
  follow_up: "Jste na trati, hovor se nezaznamenává a odchylný způsob oznámení povolen není. Stačí dispečerovi zavolat?"
  follow_up_answer: "Nestačí. Musel bych provést zápis do telefonního zápisníku u výpravčího přilehlé stanice; jinak zbývá oznámení zápisem v telefonním zápisníku nebo písemně poslem (čl. 568)."
  examiner_note: "Omezení musí být součástí oznámení. Neuznejte samotné „skončili jsme“ ani to, že výluku ukončuje OZOV."
- id: u570-01
  kind: oral
  articles: [570]
  text: "Zjistíte, že kolej na trati D3 je nesjízdná. Co uděláte vy a co dispečer?"
  answer: |-
    ! Učiním opatření k zastavení vlaků a posunových dílů, které se k místu blíží.
    ! Polohu místa a způsob krytí ohlásím dirigujícímu dispečerovi i výpravčímu přilehlé stanice.
    – Dispečer co nejrychleji zpraví přednostu dirigující stanice, provozního dispečera, OSPD a podle povahy poruchy další složky.
  follow_up: "Víte, že podle jízdního řádu teď nic nejede. Stačí věc jen ohlásit?"
  follow_up_answer: "Nestačí. Čl. 570 takovou výjimku nemá: učiním opatření k zastavení vlaků a posunových dílů a v hlášení uvedu, jak je místo kryto."
  examiner_note: "Musí zaznít zastavení jízd i oba příjemci hlášení. Neuznejte odpověď, v níž uchazeč jen zatelefonuje a zbytek nechá na dispečerovi."
- id: u570-02
  kind: oral
  articles: [570]
  text: "Po bouřce najdete na trati D3 podemletou kolej a z dálky slyšíte vlak. Kolega chce nejdřív hledat signál a volat dispečerovi. Co uděláte a co bude ve vašem hlášení?"
  answer: |-
    ! Učiním opatření, abych blížící se vlak zastavil; nečekám s tím, až budu mít spojení.
    ! Hlásím dirigujícímu dispečerovi i výpravčímu přilehlé stanice.
    ! Uvedu polohu nesjízdného místa a to, jak jsem je kryl.
  follow_up: "Vlak jste zastavili a dispečer už o všem ví. Musíte ještě někomu volat?"
  follow_up_answer: "Ano, výpravčímu přilehlé stanice. Přednostu dirigující stanice, provozního dispečera a OSPD už zpraví dirigující dispečer (čl. 570)."
  examiner_note: "Zastavit vlak musí ten, kdo nesjízdnost zjistil, ať má jakoukoli funkci. Neuznejte spoléhání na to, že vlak zastaví dispečer."
- id: u581-01
  kind: oral
  articles: [581, 583]
  text: "Kdo smí z předpisu D3 povolit výjimku a kdo jej smí vykládat?"
  answer: |-
    ! Výjimky povoluje generální ředitel SŽDC, neříká-li dané ustanovení jinak.
    ! Z toho, co plyne z obecně závazných právních předpisů, výjimku dát nelze.
    – Výklad podává kromě soudů jen gestorský útvar.
  follow_up: "O výjimku se žádá z ustanovení, které vyplývá z vyhlášky. Může ji generální ředitel povolit?"
  follow_up_answer: "Nemůže. Z toho, co plyne z obecně závazných právních předpisů, se výjimky neudělují (čl. 581)."
  examiner_note: "Uchazeč má odlišit výjimku od výkladu. Neuznejte, že výjimku podle potřeby povolí dispečer nebo nadřízený."
- id: u582-01
  kind: oral
  articles: [582, 581]
  text: "Jedno ustanovení D3 se na vaší trati těžko dodržuje a vedoucí navrhne, že se prostě bude dělat jinak. Ustanovení samo žádnou odchylku nepřipouští. Jaký je správný postup?"
  answer: |-
    ! Bez povolené výjimky se ustanovení musí dodržovat; povolit ji může generální ředitel SŽDC, ne vedoucí.
    – Žádost se zpracuje a výjimka povoluje podle předpisu SŽDC N1.
    – Plyne-li ustanovení z obecně závazného právního předpisu, výjimka možná není.
  follow_up: "Vedoucí se odvolá na výjimku udělenou ještě k předpisu D3 z roku 1997. Platí?"
  follow_up_answer: "Neplatí. S dřívějším předpisem byly zrušeny i všechny vydané výjimky; zůstaly jen Pokyny provozovatele dráhy k zajištění plynulé a bezpečné drážní dopravy (čl. 589)."
  examiner_note: "Číslo předpisu N1 je podrobnost. Neuznejte místní dohodu nebo dlouholetý zvyk jako výjimku."
