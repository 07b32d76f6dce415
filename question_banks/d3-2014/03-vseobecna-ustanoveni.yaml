questions:
- id: q41-01
  kind: single
  articles: [41]
  text: "Kdo musí pro trať D3 vydat prováděcí nařízení (PND3)?"
  options:
  - {text: "Dopravce, který na trati jezdí nejčastěji.", why: "PND3 není dokument dopravce."}
  - {text: "Složka SŽDC odpovědná za řízení provozu (OSŘP).", correct: true}
  - {text: "Složka SŽDC odpovědná za provozuschopnost dráhy (OSPD).", why: "OSPD odpovídá za provozuschopnost dráhy, PND3 nevydává."}
  explanation: "PND3 vydává pro každou trať D3 OSŘP (čl. 41)."
- id: q41-02
  kind: single
  articles: [41]
  situation: true
  text: "Začínáte sloužit na krátké trati D3 s jedinou dopravnou D3. Můžete počítat s tím, že má vlastní PND3?"
  options:
  - {text: "Ano, musí ho mít každá trať D3.", correct: true}
  - {text: "Ne, vydává se až od dvou dopraven D3.", why: "Počet dopraven nerozhoduje."}
  - {text: "Jen pokud se na ní vlaky pravidelně křižují.", why: "Povinnost vydat PND3 nezávisí na provozu."}
  explanation: "PND3 rozpracovává předpis na místní podmínky a vydává se pro každou trať D3 (čl. 41)."
- id: q42-01
  kind: single
  articles: [42]
  situation: true
  text: "Vyšla změna PND3 trati, na které sloužíte. Čeká vás nová zkouška z PND3?"
  options:
  - {text: "Ano, koná se po každé změně PND3.", why: "Zkouška není automatická."}
  - {text: "Ne, z PND3 se zkouší jen jednou, před prvním nástupem.", why: "Po změně může být nařízena nová."}
  - {text: "Jen pokud o ní rozhodne schvalovatel PND3.", correct: true}
  explanation: "O případné nové zkoušce rozhoduje při změně PND3 jeho schvalovatel (čl. 42)."
- id: q42-02
  kind: single
  articles: [42]
  text: "Kdo při změně PND3 rozhoduje, zda se z něj bude znovu zkoušet?"
  options:
  - {text: "Dirigující dispečer trati s novým PND3.", why: "Dispečer o zkouškách nerozhoduje."}
  - {text: "Ten, kdo prováděcí nařízení schvaluje.", correct: true}
  - {text: "Každý dopravce za své zaměstnance.", why: "Předpis toto rozhodnutí dopravcům nesvěřuje."}
  explanation: "Rozhodnutí patří schvalovateli PND3 (čl. 42)."
- id: q43-01
  kind: single
  articles: [43]
  situation: true
  text: "Nastupujete dopravní službu na trati D3. Zmocnění pro ni máte platné, ale zůstalo doma. Splňujete předpis?"
  options:
  - {text: "Ne, po dobu služby má být uloženo u dispečera.", why: "Zmocnění se dispečerovi neodevzdává, každý je má u sebe."}
  - {text: "Ano, stačí, že je vedeno v evidenci zaměstnavatele.", why: "Evidence nenahrazuje povinnost mít Zmocnění u sebe."}
  - {text: "Ne, musíte ho mít u sebe na pracovišti.", correct: true}
  explanation: "Při dopravní službě musí mít každý platné Zmocnění u sebe, na svém pracovišti (čl. 43)."
- id: q43-02
  kind: single
  articles: [43]
  situation: true
  text: "Zaměstnanec vám předloží Zmocnění s červeným úhlopříčným pruhem přes přední stranu. Co z toho vyplývá?"
  options:
  - {text: "Není oprávněn převzít soupravu hlavních klíčů.", correct: true}
  - {text: "Jeho Zmocnění bylo zrušeno.", why: "Zmocnění s pruhem je platné, jen bez práva na klíče."}
  - {text: "Je v zácviku a slouží pod dozorem.", why: "Pruh o zácviku nic neříká."}
  explanation: "Červený pruh označuje zaměstnance bez oprávnění k převzetí soupravy hlavních klíčů (čl. 43)."
- id: q43-03
  kind: single
  articles: [43]
  situation: true
  text: "Vystavujete Zmocnění zaměstnanci, který nesmí přebírat soupravu hlavních klíčů. Kudy povedete červený pruh?"
  options:
  - {text: "Po přední straně z levého dolního do pravého horního rohu.", correct: true}
  - {text: "Po zadní straně z levého dolního do pravého horního rohu.", why: "Označuje se přední strana."}
  - {text: "Po přední straně z levého horního do pravého dolního rohu.", why: "Pruh vede po opačné úhlopříčce."}
  explanation: "Pruh stoupá přes přední stranu zleva zdola doprava nahoru (čl. 43)."
- id: q43-04
  kind: single
  articles: [43]
  situation: true
  text: "Jste strojvedoucí soukromého dopravce a potřebujete Zmocnění pro trať Lipnov – Kamenný Brod. Kdo vám ho vydá?"
  options:
  - {text: "Výhradně OSŘP, dopravce to dělat nesmí.", why: "Svým zaměstnancům vydává Zmocnění právě dopravce."}
  - {text: "Dirigující dispečer v Lipnově, až trať projedete s pilotem.", why: "Dispečer Zmocnění nevydává."}
  - {text: "Váš dopravce, nebo na základě dohody OSŘP.", correct: true}
  explanation: "Zaměstnancům dopravce vydává Zmocnění dopravce, po dohodě OSŘP (čl. 43)."
- id: q43-05
  kind: single
  articles: [43]
  situation: true
  text: "Pracujete u stavební firmy, která má smlouvu se SŽDC. Vaše činnost na trati D3 vyžaduje Zmocnění. Jak ho získáte?"
  options:
  - {text: "Vydá ho příslušná OSŘP bez zkoušky, na základě smlouvy.", why: "Podmínkou je příslušná odborná zkouška."}
  - {text: "Vydá ho příslušná OSŘP po vykonání odborné zkoušky.", correct: true}
  - {text: "Vydá ho vaše firma po vykonání odborné zkoušky.", why: "Vlastním zaměstnancům vydává Zmocnění dopravce; stavební firma to dělat nemůže."}
  explanation: "Těm, kdo smluvně pracují pro SŽDC, vydává Zmocnění OSŘP na základě odborné zkoušky (čl. 43)."
- id: q43-06
  kind: single
  articles: [43]
  situation: true
  text: "Máte platné Zmocnění pro jinou trať D3, řízenou ze stejné dirigující stanice. Zítra máte samostatně sloužit na trati Lipnov – Kamenný Brod. Stačí vám?"
  options:
  - {text: "Ano, platí pro všechny tratě téže dirigující stanice.", why: "Zmocnění se váže k trati, ne k dirigující stanici."}
  - {text: "Ne, ledaže si před službou přečtete zdejší PND3.", why: "Přečtení PND3 Zmocnění nenahradí."}
  - {text: "Ne, potřebujete ho pro tuto trať.", correct: true}
  explanation: "Zmocnění musí být vydáno pro příslušnou trať (čl. 43)."
- id: q43-07
  kind: single
  articles: [43]
  situation: true
  text: "V OSŘP řešíte firmu, která bude pro SŽDC smluvně pracovat na trati D3. Kdy jejím lidem vydáváte Zmocnění?"
  options:
  - {text: "Jen když ho sjednaná práce vyžaduje.", correct: true}
  - {text: "Vždy, jakmile smlouva zmiňuje trať D3.", why: "Vydává se jen pro práce a činnosti, pro které je vyžadováno."}
  - {text: "Jen když budou přebírat hlavní klíče.", why: "Existuje i Zmocnění bez oprávnění ke klíčům; rozhoduje, zda ho práce vyžaduje."}
  explanation: "Smluvním pracovníkům se Zmocnění vydává, jen je-li pro sjednané práce či činnosti vyžadováno (čl. 43)."
- id: q44-01
  kind: single
  articles: [44]
  situation: true
  text: "Jako strojvedoucí vedoucího hnacího vozidla máte jet odklonem po trati D3, pro kterou nemáte Zmocnění. Za jaké podmínky může vlak jet?"
  options:
  - {text: "Dispečer vám místní poměry popíše v písemném rozkaze.", why: "Rozkaz chybějící Zmocnění nenahradí."}
  - {text: "Pojede s vámi pilot, strojvedoucí se Zmocněním pro tuto trať.", correct: true}
  - {text: "Pojedete celou trať podle rozhledových poměrů.", why: "Pomalá jízda pilota nenahradí."}
  explanation: "Strojvedoucí bez Zmocnění musí dostat průvodce s kvalifikací strojvedoucího a platným Zmocněním pro danou trať (čl. 44)."
- id: q44-02
  kind: single
  articles: [44]
  situation: true
  text: "Vybíráte pilota pro strojvedoucího, který nemá Zmocnění pro trať Lipnov – Kamenný Brod. Koho z tabulky můžete přidělit?"
  exhibit:
    kind: table
    caption: "Zaměstnanci, kteří jsou k dispozici"
    columns: ["Jméno", "Kvalifikace", "Platné Zmocnění pro trať"]
    rows:
    - ["Malá", "vlakvedoucí", "Lipnov – Kamenný Brod"]
    - ["Novák", "strojvedoucí", "jiná trať D3"]
    - ["Beneš", "strojvedoucí", "Lipnov – Kamenný Brod"]
  options:
  - {text: "Beneše nebo Malou.", why: "Malá nemá kvalifikaci strojvedoucího."}
  - {text: "Pouze Beneše.", correct: true}
  - {text: "Beneše nebo Nováka.", why: "Novák nemá Zmocnění pro tuto trať."}
  explanation: "Pilot musí mít zároveň kvalifikaci strojvedoucího a platné Zmocnění pro danou trať (čl. 44)."
- id: q44-03
  kind: single
  articles: [44]
  situation: true
  text: "Jedete jako pilot se strojvedoucím, který nemá pro trať D3 Zmocnění. Které dopravní úkony a povinnosti jsou na vás?"
  options:
  - {text: "Obsluha výhybek; hovory vede strojvedoucí.", why: "Úkony se nedělí, pilot přebírá všechny."}
  - {text: "Žádné, strojvedoucímu pouze radíte.", why: "Pilot není jen rádce."}
  - {text: "Všechny, včetně hovorů s dispečerem a obsluhy výhybek.", correct: true}
  explanation: "Průvodce přebírá všechny dopravní úkony a povinnosti (čl. 44)."
- id: q44-04
  kind: single
  articles: [44]
  text: "Kdo musí přidělit pilota strojvedoucímu, který nemá Zmocnění pro trať D3, na kterou má jet?"
  options:
  - {text: "Dopravce.", correct: true}
  - {text: "Dirigující dispečer.", why: "Dispečer organizuje dopravu, pilota nepřiděluje."}
  - {text: "Přednosta dirigující stanice.", why: "Povinnost nemá provozovatel dráhy."}
  explanation: "Průvodce (pilota) přiděluje dopravce (čl. 44)."
- id: q44-05
  kind: single
  articles: [44]
  situation: true
  text: "Na trať D3 má jet vlak se dvěma lokomotivami a s vlakovou četou. Jako dopravce rozhodujete, zda musíte přidělit pilota. U koho kvůli tomu ověříte Zmocnění?"
  options:
  - {text: "U strojvedoucího vedoucího hnacího vozidla.", correct: true}
  - {text: "U strojvedoucího druhé lokomotivy.", why: "Pravidlo se váže k vedoucímu hnacímu vozidlu."}
  - {text: "U doprovodu jako celku; stačí jedno Zmocnění ve vlaku.", why: "Zmocnění vlakvedoucího chybějící Zmocnění strojvedoucího nenahradí."}
  explanation: "Pilot je nutný, nemá-li Zmocnění strojvedoucí vedoucího hnacího vozidla (čl. 44)."
- id: q45-01
  kind: multiple
  articles: [45]
  text: "Která uspořádání předpis D3 dovoluje?"
  options:
  - {text: "Jedna trať D3 má jinou dirigující stanici ve dne a jinou v noci.", why: "Pro trať se určuje jediná dirigující stanice."}
  - {text: "Jedna trať D3 má dirigující stanici na každém konci.", why: "Trať má jen jednu dirigující stanici."}
  - {text: "Dirigující stanice s řízenou tratí D3 přímo nesousedí.", correct: true}
  - {text: "Dirigující stanicí je pracoviště, které není dopravnou.", correct: true}
  - {text: "Jedna dirigující stanice řídí dvě tratě D3.", correct: true}
  explanation: "Trať má jedinou dirigující stanici; ta může řídit více tratí, nemusí s nimi sousedit a nemusí být dopravnou (čl. 45)."
- id: q45-02
  kind: single
  articles: [45]
  situation: true
  text: "Píšete PND3 pro trať, kterou bude řídit pracoviště provozního dispečera, jež není dopravnou. Co kvůli tomu musíte v PND3 určit?"
  options:
  - {text: "Druhou dirigující stanici, která leží přímo na řízené trati.", why: "Dirigující stanice je vždy jen jedna."}
  - {text: "Dopravnu D3, která bude po dobu provozu obsazena výpravčím.", why: "Dopravna D3 se výpravčím obsadit nesmí."}
  - {text: "Provozní obvod, jehož přednosta bude plnit úkoly přednosty dirigující stanice.", correct: true}
  explanation: "Není-li dirigující stanice dopravnou, určí PND3 provozní obvod, jehož přednosta plní povinnosti jejího přednosty (čl. 45)."
- id: q46-01
  kind: single
  articles: [46]
  situation: true
  text: "Jste výpravčím v dirigující stanici. Dirigujícím dispečerem je váš kolega u vedlejšího stolu. Podle kterých pravidel D3 sloužíte?"
  options:
  - {text: "Podle žádných, na vás se vztahuje jen předpis D1.", why: "D3 se na vás vztahuje jako na výpravčího přilehlé stanice."}
  - {text: "Podle pravidel pro přilehlou stanici.", correct: true}
  - {text: "Podle pravidel pro dispečera, jehož jste zástupcem.", why: "Samostatný výpravčí pravomoci dispečera nemá."}
  explanation: "Není-li dispečer zároveň výpravčím, řídí se výpravčí dirigující stanice ustanoveními pro přilehlou stanici (čl. 46)."
- id: q46-02
  kind: single
  articles: [46]
  text: "V dirigující stanici slouží dirigující dispečer a výpravčí jako dvě osoby. Kde musí být stanoveny jejich vzájemné vztahy?"
  options:
  - {text: "V odevzdávce služby, pro každou směnu zvlášť.", why: "Vztahy se nesjednávají na směnu, stanoví je PND3."}
  - {text: "V tabulkách traťových poměrů.", why: "TTP uvádějí způsob organizování dopravy, ne dělbu práce."}
  - {text: "V prováděcím nařízení pro trať D3.", correct: true}
  explanation: "Vztahy dispečera a výpravčího dirigující stanice stanoví PND3 (čl. 46)."
- id: q47-01
  kind: single
  articles: [47]
  situation: true
  text: "Stojíte s vlakem 17502 v přilehlé stanici Kamenný Brod, kde slouží výpravčí. Spojení funguje. Kdo požádá dirigujícího dispečera o svolení k jízdě do Javorce?"
  options:
  - {text: "Výpravčí Kamenného Brodu.", correct: true}
  - {text: "Nikdo, výpravčí rozhodne sám.", why: "O jízdě na trať D3 výpravčí sám nerozhoduje."}
  - {text: "Vy, stejně jako v dopravně D3.", why: "V obsazené přilehlé stanici vede tyto hovory výpravčí."}
  explanation: "Hovory předepsané strojvedoucímu vede v přilehlé stanici její výpravčí, nestanoví-li předpis pro konkrétní případ jinak (čl. 47)."
- id: q47-02
  kind: single
  articles: [47]
  situation: true
  text: "Jste výpravčím přilehlé stanice a spojení s dispečerem funguje. O čem smíte rozhodnout sami?"
  options:
  - {text: "O přeložení křižování ze sousední dopravny D3 k vám.", why: "Při fungujícím spojení překládá křižování dispečer."}
  - {text: "O posunu uvnitř své stanice, který se tratě D3 nijak netýká.", correct: true}
  - {text: "O odjezdu vlaku na trať D3, jede-li přesně včas.", why: "I včasný vlak potřebuje svolení dispečera."}
  explanation: "Výpravčí přilehlé stanice rozhoduje sám o úkonech ve vlastní stanici a o tom, co mu předpis výslovně dovolí (čl. 47)."
- id: q48-01
  kind: single
  articles: [48]
  text: "Na koho přecházejí v dopravně D3 povinnosti výpravčího?"
  options:
  - {text: "Na dirigujícího dispečera a strojvedoucího.", correct: true}
  - {text: "Na výpravčího nejbližší přilehlé stanice.", why: "Ten odpovídá za svou stanici."}
  - {text: "Na dirigujícího dispečera a vedoucího obsluhy vlaku.", why: "Druhým z dvojice je strojvedoucí."}
  explanation: "O povinnosti výpravčího se v dopravně D3 dělí dispečer a strojvedoucí (čl. 48)."
- id: q48-02
  kind: single
  articles: [48]
  situation: true
  text: "Kolega strojvedoucí tvrdí: „V dopravně D3 jen řídím, práci výpravčího tam dělá celou dispečer.“ Má pravdu?"
  options:
  - {text: "Ne, všechny povinnosti výpravčího tam má strojvedoucí sám.", why: "Dělí se o ně s dirigujícím dispečerem."}
  - {text: "Ano, strojvedoucí je přebírá až při poruše spojení.", why: "Strojvedoucí má svůj díl povinností i za běžného provozu."}
  - {text: "Ne, část povinností výpravčího přechází i na strojvedoucího.", correct: true}
  explanation: "Povinnosti výpravčího přecházejí na dispečera i na strojvedoucího, jak určují další články (čl. 48)."
- id: q49-01
  kind: single
  articles: [49]
  situation: true
  text: "Posuzujete návrh, aby v dopravně D3 Vranětice navazovala další trať D3. Kdy je to přípustné?"
  options:
  - {text: "Když mají dispečeři obou tratí přímé telefonní spojení.", why: "Spojení dvou dispečerů nestačí."}
  - {text: "Když obě tratě řídí jeden dirigující dispečer.", correct: true}
  - {text: "Když se do Vranětic dosadí výpravčí.", why: "Dopravna D3 se výpravčím obsadit nesmí."}
  explanation: "V dopravně D3 na sebe mohou tratě D3 navazovat, jen řídí-li je jeden dispečer (čl. 49)."
- id: q49-02
  kind: single
  articles: [49]
  text: "Dvě tratě D3 řídí dva různí dirigující dispečeři. Kde na sebe smějí navazovat?"
  options:
  - {text: "V kterékoli dopravně D3 s kolejovým rozvětvením.", why: "Styk v dopravně D3 vyžaduje jediného dispečera."}
  - {text: "V dirigující či přilehlé stanici nebo na odbočce.", correct: true}
  - {text: "Nikde, musí mezi nimi ležet úsek trati řízené podle D1.", why: "Ve stanici nebo na odbočce navazovat mohou."}
  explanation: "Tratě D3 na sebe navazují v dirigující nebo přilehlé stanici, popřípadě na odbočce (čl. 49)."
- id: q50-01
  kind: single
  articles: [50]
  situation: true
  text: "Jako dispečer hledáte, kam přeložit křižování. Nejlépe by vyšla dopravna D3 se dvěma volnými kolejemi, kterou ale PND3 pro křižování neurčuje. Smíte ji použít?"
  options:
  - {text: "Ne, ledaže jde o křižování dvou osobních vlaků.", why: "Druh vlaků nerozhoduje, místa ke křižování určuje PND3."}
  - {text: "Ano, zpravíte-li oba vlaky písemným rozkazem.", why: "Rozkaz nenahradí určení dopravny v PND3."}
  - {text: "Ne, musíte vybrat jiné místo.", correct: true}
  explanation: "Křižovat, předjíždět a dostihovat se smí jen v dopravnách D3, které stanoví PND3 (čl. 50)."
- id: q50-02
  kind: single
  articles: [50]
  text: "Může být dopravnou D3 místo s jedinou kolejí, bez výhybek?"
  options:
  - {text: "Ano, určí-li to PND3; její hranice stanoví schvalovatel PND3.", correct: true}
  - {text: "Ano, určí-li to dispečer; její hranice uvede v rozkaze.", why: "Dopravnu nezřizuje dispečer rozkazem."}
  - {text: "Ne, dopravna D3 musí mít alespoň dvě dopravní koleje.", why: "Předpis dopravnu D3 bez kolejového rozvětvení připouští."}
  explanation: "PND3 může určit i dopravnu D3 bez kolejového rozvětvení a její hranice stanoví schvalovatel PND3 (čl. 50)."
- id: q51-01
  kind: single
  articles: [51]
  situation: true
  text: "Jste dirigující dispečer. Na pouť jede tolik lidí, že dopravce žádá o zavedení následu vlaku 17501. Co uděláte?"
  options:
  - {text: "Odmítnete, dokud pro něj není volná nabídková trasa.", why: "Násled nelze zavést, ani když je trasa volná."}
  - {text: "Odmítnete, následy se tu zavádět nesmějí.", correct: true}
  - {text: "Zavedete ho a zpravíte všechny protijedoucí vlaky.", why: "Zpravení zákaz následů neruší."}
  explanation: "Na tratích D3 je zavádění následů zakázáno (čl. 51)."
- id: q51-02
  kind: single
  articles: [51]
  text: "Který z těchto vlaků nelze na trati D3 zavést?"
  options:
  - {text: "Zvláštní vlak.", why: "Zvláštní vlak jet smí, jako mimořádný."}
  - {text: "Rušící vlak.", why: "Rušící vlak jet smí, jako mimořádný."}
  - {text: "Násled vlaku.", correct: true}
  explanation: "Zakázány jsou následy vlaků (čl. 51)."
- id: q52-01
  kind: single
  articles: [52]
  text: "K čemu mají v grafikonu trati D3 sloužit nabídkové trasy?"
  options:
  - {text: "Pro služební vlaky údržby a nepředpokládané jízdy, třeba odklony.", correct: true}
  - {text: "Pro jízdy vlaků v době, kdy neslouží dirigující dispečer.", why: "Bez dispečera vlaky po trati D3 nejezdí."}
  - {text: "Pro následy vlaků, které v grafikonu trati D3 nemají trasu.", why: "Následy jsou na trati D3 zakázány."}
  explanation: "Nabídkové trasy jsou určeny služebním vlakům pro údržbu a vlakům v předem nepředpokládaných případech (čl. 52)."
- id: q52-02
  kind: single
  articles: [52]
  situation: true
  text: "Sestavujete grafikon trati D3. Kolik nabídkových tras do něj podle předpisu zapracujete?"
  options:
  - {text: "Nejméně jednu v každém směru za každé dvě hodiny.", why: "Takový počet předpis nestanoví."}
  - {text: "Žádnou, dokud o ni nepožádá některý dopravce.", why: "Trasy musejí být v GVD připraveny předem."}
  - {text: "Dostatečné množství, číslo stanoveno není.", correct: true}
  explanation: "GVD musí obsahovat dostatečné množství nabídkových tras (čl. 52)."
- id: q53-01
  kind: single
  articles: [53]
  situation: true
  text: "Váš vlak jede podle jednoho TJŘ 80 km po trati D1 a potom 28 km po trati D3. Jaký vzor bude TJŘ mít?"
  options:
  - {text: "Celý bude ve vzoru pro tratě D3.", correct: true}
  - {text: "Každá část bude ve vzoru své trati.", why: "Použije se jediný vzor, ten pro tratě D3."}
  - {text: "Celý bude ve vzoru pro tratě D1, protože ta převažuje.", why: "Délka úseků nerozhoduje."}
  explanation: "Pro společný TJŘ se použije vzor tratí D3 a na styku tratí se rozdělí čarou (čl. 53)."
- id: q53-02
  kind: single
  articles: [53]
  situation: true
  text: "Jedete podle jednoho TJŘ po trati D1 i po trati D3. Jak je v něm vyznačen styk obou tratí?"
  options:
  - {text: "Značkou lichoběžníkové tabulky.", why: "Ta přikazuje zastavit před lichoběžníkovou tabulkou."}
  - {text: "Výraznou vodorovnou čarou.", correct: true}
  - {text: "Zkratkou „pp“ u stanice.", why: "Tato zkratka patří za číslo vlaku a znamená něco jiného."}
  explanation: "TJŘ se na styku tratí výrazně rozdělí vodorovnou čarou (čl. 53)."
- id: q54-01
  kind: single
  articles: [54]
  situation: true
  text: "V TJŘ trati D3 čtete „87551 pp“. Co se o vlaku dozvídáte?"
  options:
  - {text: "Je to pravidelný vlak, který jezdí v pracovní dny.", why: "Zkratka neoznačuje omezení jízdy."}
  - {text: "Je to vlak podle potřeby nebo vlak v nabídkové trase.", correct: true}
  - {text: "Je to vlak s postrkem nebo s přípřeží.", why: "Zkratka se netýká řazení hnacích vozidel."}
  explanation: "Zkratka „pp“ za číslem označuje vlaky podle potřeby a vlaky v nabídkových trasách (čl. 54)."
- id: q54-02
  kind: single
  articles: [54]
  text: "Jak se v TJŘ na trati D3 označí vlak jedoucí v nabídkové trase?"
  options:
  - {text: "Zkratkou „pp“ za číslem.", correct: true}
  - {text: "Zkratkou „nt“ za číslem.", why: "Zvláštní zkratku nemá, sdílí „pp“ s vlaky podle potřeby."}
  - {text: "Zkratkou „pp“ před číslem.", why: "Zkratka se píše za číslo vlaku."}
  explanation: "Vlak v nabídkové trase má za číslem „pp“, stejně jako vlak podle potřeby (čl. 54)."
- id: q55-01
  kind: single
  articles: [55]
  situation: true
  text: "Osobní vlak 17503 z Lipnova skončil v Javorci. Jeho souprava se má jako vlak vrátit do Lipnova. Jaké číslo ponese?"
  options:
  - {text: "Nejbližší volné liché, tedy 17505.", why: "Lichá čísla patří směru z Lipnova."}
  - {text: "Znovu 17503, protože jde o tutéž soupravu.", why: "Číslo se řídí směrem, ne soupravou."}
  - {text: "Sudé, protože pojede opačným směrem.", correct: true}
  explanation: "Jeden směr má lichá čísla a opačný sudá; výjimku mají jen vlečkové vlaky, které neuvolňují traťovou kolej (čl. 55)."
- id: q55-02
  kind: single
  articles: [55]
  text: "Které vlaky mají na trati D3 výjimku z pravidla, že jeden směr má lichá a druhý sudá čísla?"
  options:
  - {text: "Služební vlaky jedoucí v nabídkové trase.", why: "Služební vlaky výjimku nemají."}
  - {text: "Vlečkové vlaky, které uvolňují traťovou kolej.", why: "Výjimku mají naopak ty, které na traťové koleji zůstávají."}
  - {text: "Vlečkové vlaky, které neuvolňují traťovou kolej.", correct: true}
  explanation: "Výjimkou jsou jen vlečkové vlaky neuvolňující traťovou kolej (čl. 55)."
- id: q56-01
  kind: single
  articles: [56]
  situation: true
  text: "Na trati D3 vypadlo spojení. Kolega z jiné trati navrhuje jezdit zatím na povolenku. Jde to?"
  options:
  - {text: "Ano, ale jen do sousední přilehlé stanice.", why: "Povolenky se nepoužívají v žádném úseku trati D3."}
  - {text: "Ne, povolenky se tu nepoužívají nikdy.", correct: true}
  - {text: "Ne, dokud ji nevystaví výpravčí přilehlé stanice.", why: "Na trati D3 ji nemůže vystavit nikdo."}
  explanation: "Na tratích D3 se povolenky nepoužívají (čl. 56)."
- id: q56-02
  kind: single
  articles: [56]
  text: "Co z uvedeného se na tratích D3 nepoužívá?"
  options:
  - {text: "Povolenka.", correct: true}
  - {text: "Rozkaz Op.", why: "Rozkaz k opatrné jízdě se používá i na trati D3."}
  - {text: "Rozkaz V.", why: "Všeobecný rozkaz lze použít v dirigující a přilehlé stanici."}
  explanation: "Povolenky na trať D3 nepatří (čl. 56)."
- id: q57-01
  kind: single
  articles: [57]
  situation: true
  text: "Vedete práce na trati D3 a z jiných tratí jste zvyklí na Výstražný terč. Smíte ho použít tady?"
  options:
  - {text: "Ne, a to na širé trati ani v dopravně D3.", correct: true}
  - {text: "Ano, na širé trati; zakázán je jen v dopravnách.", why: "Zákaz platí pro celou trať D3."}
  - {text: "Ne, použít se smí až při výluce traťové koleje.", why: "Zákaz nemá výjimku ani pro výluky."}
  explanation: "Výstražný terč není na tratích D3 dovoleno používat (čl. 57)."
- id: q57-02
  kind: single
  articles: [57]
  text: "Kterou z těchto věcí předpis na tratích D3 zakazuje používat?"
  options:
  - {text: "Tabulku s křížem.", why: "Ta je při rychlosti nad 60 km/h naopak povinná."}
  - {text: "Přenosnou návěst Stůj.", why: "Přenosná návěstidla s návěstí Stůj patří k vybavení dopraven."}
  - {text: "Výstražný terč.", correct: true}
  explanation: "Zákaz se týká Výstražného terče (čl. 57)."
- id: q58-01
  kind: single
  articles: [58]
  situation: true
  text: "Za jízdy po trati D3 vidíte strom nebezpečně nakloněný ke koleji. Váš vlak projel bez potíží a včas. Co vám předpis ukládá?"
  options:
  - {text: "Ohlásit to přímo pohotovosti OSPD, protože jde o stav dráhy, ne o řízení dopravy.", why: "Strojvedoucí hlásí mimořádnosti dispečerovi, který rozhoduje o dalších jízdách."}
  - {text: "Ohlásit to dirigujícímu dispečerovi, protože stačí i možný vliv na bezpečnost.", correct: true}
  - {text: "Nic, hlásí se až mimořádnost, která provoz opravdu ovlivnila.", why: "Hlásí se i to, co by vliv teprve mít mohlo."}
  explanation: "Strojvedoucí hlásí dispečerovi každou mimořádnost, která má nebo může mít vliv na bezpečnost a pravidelnost (čl. 58)."
- id: q58-02
  kind: single
  articles: [58]
  situation: true
  text: "Jako strojvedoucí odstraňujete závadu na soupravě a potřebujete o mimořádnosti uvědomit dispečera. Smí mu zprávu předat vlakvedoucí?"
  options:
  - {text: "Ano, ale pouze nemá-li mimořádnost vliv na bezpečnost.", why: "Zprostředkovat lze hlášení každé mimořádnosti."}
  - {text: "Ne, mimořádnost musíte vždy ohlásit osobně.", why: "Předpis zprostředkování výslovně dovoluje."}
  - {text: "Ano, hlášení může zprostředkovat jiný zaměstnanec.", correct: true}
  explanation: "Hlášení mimořádnosti může předat i jiný zaměstnanec (čl. 58)."
- id: q59-01
  kind: single
  articles: [59]
  situation: true
  text: "Při práci v dopravně D3 zjistíte, že nefunguje telefon. Nejste strojvedoucí a máte u sebe služební mobil. Co uděláte?"
  options:
  - {text: "Ohlásíte poruchu dirigujícímu dispečerovi.", correct: true}
  - {text: "Zavoláte přímo údržbě, dispečera se to netýká.", why: "Porucha se hlásí dispečerovi, který ji také zapíše."}
  - {text: "Necháte hlášení na strojvedoucím nejbližšího vlaku.", why: "Hlásí ten, kdo poruchu zjistil."}
  explanation: "Poruchu telekomunikačního nebo zabezpečovacího zařízení hlásí dispečerovi každý, kdo ji zjistí (čl. 59)."
- id: q59-02
  kind: multiple
  articles: [59]
  situation: true
  text: "Jako dispečer jste přijali tato hlášení. Která vám předpis D3 ukládá zapsat do Záznamníku poruch?"
  options:
  - {text: "Porucha osvětlení čekárny v dopravně D3.", why: "Nejde o telekomunikační ani zabezpečovací zařízení."}
  - {text: "Porucha telefonu na stanovišti na trati.", correct: true}
  - {text: "Porucha vysílačky na hnacím vozidle.", why: "Hlásí se, ale zápis je předepsán jen pro dopravny D3 a stanoviště."}
  - {text: "Porucha zabezpečovacího zařízení v dopravně D3.", correct: true}
  explanation: "Dispečer zapisuje poruchy telekomunikačního a zabezpečovacího zařízení v dopravnách D3 a na stanovištích (čl. 59)."
- id: q60-01
  kind: single
  articles: [60]
  situation: true
  text: "Jste udržující zaměstnanec a máte v dopravně D3 provést zápis do Telefonního zápisníku D3. Podle PND3 tam žádný uložen není. Kam zápis provedete?"
  options:
  - {text: "Dodatečně do zápisníku v sousední dopravně.", why: "Předpis určuje služební knížku, ne jiný zápisník."}
  - {text: "Do své služební (pracovní) knížky.", correct: true}
  - {text: "Nikam, zápis provede jen dispečer.", why: "Vaše povinnost zapsat neodpadá."}
  explanation: "Není-li zápisník v dopravně podle PND3 uložen, píše jiný zaměstnanec než strojvedoucí do služební knížky (čl. 60)."
- id: q60-02
  kind: single
  articles: [60]
  text: "Pro koho platí pravidlo, že zápis patří do služební knížky, když v dopravně D3 podle PND3 není Telefonní zápisník D3?"
  options:
  - {text: "Pro strojvedoucí, kteří v této dopravně hlásí příjezd.", why: "Strojvedoucích se toto pravidlo netýká."}
  - {text: "Pro zaměstnance, kteří mají zápis nařízen a nejsou strojvedoucími.", correct: true}
  - {text: "Pro dirigujícího dispečera, který s dopravnou hovoří.", why: "Dispečer má vlastní zápisník na svém pracovišti."}
  explanation: "Náhradní zápis do služební knížky se týká jiných zaměstnanců než strojvedoucího (čl. 60)."
- id: q61-01
  kind: single
  articles: [61]
  situation: true
  text: "S nákladním vlakem stojíte v dopravně D3 na spádu 4 ‰. Odcházíte z lokomotivy asi na pět minut k telefonu. Co musíte udělat?"
  options:
  - {text: "Zajistit vlak proti ujetí podle D1.", correct: true}
  - {text: "Zajistit jen lokomotivu, protože spád nepřesahuje 5 ‰.", why: "Hranice je 2,5 ‰."}
  - {text: "Zajistit jen lokomotivu, protože budete pryč méně než 20 minut.", why: "Spád nad 2,5 ‰ stačí sám, bez ohledu na dobu."}
  explanation: "Nákladní vlak na spádu větším než 2,5 ‰ se při odchodu zajišťuje proti ujetí podle D1 (čl. 61)."
- id: q61-02
  kind: multiple
  articles: [61]
  situation: true
  text: "Odcházíte z vedoucího hnacího vozidla kvůli provozně nezbytnému úkonu. Ve kterých případech vám předpis D3 ukládá zajistit vlak proti ujetí podle D1?"
  options:
  - {text: "Nákladní vlak na rovině, odchod asi na 30 minut.", correct: true}
  - {text: "Osobní vlak na spádu 3 ‰, odchod asi na 5 minut.", why: "Toto pravidlo míří na nákladní vlaky; zde platí postup dopravce."}
  - {text: "Nákladní vlak na spádu přesně 2,5 ‰, odchod asi na 10 minut.", why: "Spád není větší než 2,5 ‰ a doba nepřesahuje 20 minut."}
  - {text: "Nákladní vlak na spádu 3 ‰, odchod asi na 2 minuty.", correct: true}
  explanation: "U nákladního vlaku stačí jedna z podmínek: spád nad 2,5 ‰, nebo předpokládaná nepřítomnost nad 20 minut (čl. 61)."
- id: q61-03
  kind: single
  articles: [61]
  situation: true
  text: "Vedete osobní vlak a jdete z motorového vozu obsloužit přejezdové zabezpečovací zařízení. Kdo stanoví, jak při tom hnací vozidlo zajistíte?"
  options:
  - {text: "Dirigující dispečer v rozkaze.", why: "Dispečer způsob zajištění hnacího vozidla neurčuje."}
  - {text: "OSŘP v PND3 dané trati.", why: "PND3 uvádí místa na spádu, způsob zajištění vozidla stanoví dopravce."}
  - {text: "Dopravce, pro kterého vlak vedete.", correct: true}
  explanation: "Způsob zajištění hnacího vozidla při odchodu strojvedoucího musí stanovit dopravce (čl. 61)."
- id: q61-04
  kind: number
  articles: [61]
  situation: true
  text: "S nákladním vlakem stojíte na vodorovné koleji a odcházíte z lokomotivy. Kolik minut nejvýše smí trvat vaše předpokládaná nepřítomnost, aby vám D3 ještě neukládal zajistit vlak podle D1?"
  answer: "20"
  unit: "min"
  explanation: "Povinnost vzniká, předpokládáte-li nepřítomnost delší než 20 minut (čl. 61)."
- id: q61-05
  kind: number
  articles: [61]
  text: "Dopravny D3 ležící na spádu se kvůli zajišťování vlaků uvádějí v PND3. Jakou hodnotu musí spád překročit?"
  answer: "2.5"
  unit: "‰"
  explanation: "V PND3 se uvádějí dopravny D3 a místa s kolejovým rozvětvením na spádu větším než 2,5 ‰ (čl. 61)."
- id: q61-06
  kind: single
  articles: [61]
  situation: true
  text: "Zpracováváte PND3. Dopravna D3 leží z větší části na rovině, jen u jednoho zhlaví je spád 3 ‰. Uvedete ji mezi dopravnami na spádu?"
  options:
  - {text: "Ne, rozhoduje průměrný sklon celé dopravny.", why: "Sklon se neprůměruje."}
  - {text: "Ano, ale jen pokud v ní pravidelně stojí nákladní vlaky.", why: "Uvedení v PND3 na provozu nezávisí."}
  - {text: "Ano, stačí, že na takovém spádu leží její část.", correct: true}
  explanation: "Uvádějí se i dopravny, které leží na spádu větším než 2,5 ‰ jen částečně (čl. 61)."
- id: q62-01
  kind: number
  articles: [62]
  situation: true
  text: "Jedete po trati D3 s dovolenou rychlostí 70 km/h a míjíte tabulku s křížem před dopravnou D3. Kolik metrů zbývá k lichoběžníkové tabulce?"
  answer: "700"
  unit: "m"
  explanation: "Na tratích s rychlostí nad 60 km/h stojí tabulka s křížem 700 m před lichoběžníkovou tabulkou (čl. 62)."
- id: q62-02
  kind: single
  articles: [62]
  text: "Na kterých tratích D3 musí být před lichoběžníkovou tabulkou tabulka s křížem?"
  options:
  - {text: "Kde je dovolena rychlost vyšší než 60 km/h.", correct: true}
  - {text: "Kde jsou v dopravnách zakázány současné vjezdy.", why: "Rozhoduje rychlost, ne způsob vjezdů."}
  - {text: "Kde je dovolena rychlost 50 km/h a vyšší.", why: "Povinnost začíná až nad 60 km/h."}
  explanation: "Tabulka s křížem je povinná při dovolené rychlosti nad 60 km/h (čl. 62)."
- id: q43-08
  kind: single
  articles: [43]
  situation: true
  text: "Jste dispečer na trati Lipnov – Kamenný Brod. Tři zaměstnanci chtějí převzít soupravu hlavních klíčů a předkládají platná Zmocnění podle tabulky. Čí Zmocnění k tomu na vaší trati opravňuje?"
  exhibit:
    kind: table
    caption: "Předložená Zmocnění"
    columns: ["Jméno", "Trať", "Přední strana"]
    rows:
    - ["Malá", "Lipnov – Kamenný Brod", "s červeným pruhem"]
    - ["Novák", "jiná trať D3", "bez pruhu"]
    - ["Dvořák", "Lipnov – Kamenný Brod", "bez pruhu"]
  options:
  - {text: "Dvořákovo i Novákovo, obě jsou bez pruhu.", why: "Novákovo Zmocnění platí pro jinou trať."}
  - {text: "Dvořákovo, protože je pro tuto trať a nemá pruh.", correct: true}
  - {text: "Malé, protože má červený pruh.", why: "Pruh naopak znamená, že klíče převzít nesmí."}
  explanation: "Zmocnění musí být pro příslušnou trať a bez červeného pruhu (čl. 43)."
- id: q44-06
  kind: single
  articles: [44]
  situation: true
  text: "Vezete odklonový vlak po trati D3 bez Zmocnění pro ni, a proto s vámi jede pilot. Zastavili jste ve Vraněticích. Kdo ohlásí příjezd dirigujícímu dispečerovi?"
  options:
  - {text: "Vy, protože řídíte vedoucí hnací vozidlo.", why: "Dopravní úkony přešly na pilota, i když řídíte vy."}
  - {text: "Pilot, protože převzal dopravní úkony a povinnosti.", correct: true}
  - {text: "Kdokoli z vás, podle vzájemné dohody.", why: "Úkony se dohodou nedělí, všechny má pilot."}
  explanation: "Přidělený průvodce přebírá všechny dopravní úkony, tedy i hlášení (čl. 44)."
- id: q47-03
  kind: single
  articles: [47]
  situation: true
  text: "Jste výpravčím přilehlé stanice. Dirigující dispečer vám nařídí zadržet vlak 17504 před odjezdem na trať D3, ačkoli podle vás by křižování stihl. Co uděláte?"
  options:
  - {text: "Vlak zadržíte, jeho pokyny k trati D3 musíte provést.", correct: true}
  - {text: "Vlak vypravíte, ve své stanici rozhodujete sami.", why: "Odjezd na trať D3 není jen věcí vaší stanice."}
  - {text: "Necháte rozhodnout strojvedoucího.", why: "Pokyn dispečera zavazuje vás."}
  explanation: "Výpravčí přilehlé stanice musí provést opatření, která dispečer nařídí pro trať D3 (čl. 47)."
- id: q61-07
  kind: single
  articles: [61]
  situation: true
  text: "S nákladním vlakem stojíte v dopravně D3 na rovině. Odcházíte z lokomotivy na pět minut zkontrolovat přejezdové zabezpečovací zařízení. Jaké zajištění po vás předpis D3 žádá?"
  options:
  - {text: "Zajistit celý vlak podle D1, protože je nákladní.", why: "To je povinné až při spádu nad 2,5 ‰ nebo nepřítomnosti nad 20 minut."}
  - {text: "Žádné, na rovině se do 20 minut nic nezajišťuje.", why: "Hnací vozidlo se zajišťuje i tehdy, podle pravidel dopravce."}
  - {text: "Zajistit hnací vozidlo způsobem, který stanovil váš dopravce.", correct: true}
  explanation: "Není-li překročen spád ani doba, zajišťuje se hnací vozidlo tak, jak určil dopravce (čl. 61)."
- id: q43-09
  kind: multiple
  articles: [43]
  text: "Komu vydává Zmocnění OSŘP, tedy složka SŽDC odpovědná za řízení provozu?"
  options:
  - {text: "Zaměstnanci SŽDC, který složil příslušnou odbornou zkoušku.", correct: true}
  - {text: "Zaměstnanci SŽDC bez zkoušky, má-li dost dlouhou praxi.", why: "Podmínkou je vykonání příslušné odborné zkoušky."}
  - {text: "Zaměstnanci dopravce, je-li to tak dohodnuto.", correct: true}
  - {text: "Každému zaměstnanci dopravce, i bez dohody.", why: "Bez dohody vydává Zmocnění svým zaměstnancům dopravce."}
  explanation: "OSŘP vydává Zmocnění po odborné zkoušce zaměstnancům SŽDC a smluvním pracovníkům, zaměstnancům dopravce jen na základě dohody (čl. 43)."
- id: q45-03
  kind: single
  articles: [45]
  situation: true
  text: "Začínáte sloužit na nové trati D3. Ve kterém dokumentu musí být uvedeno, která stanice je pro ni dirigující?"
  options:
  - {text: "Na vašem Zmocnění pro tuto trať.", why: "Zmocnění uvádí trať, nikoli její dirigující stanici."}
  - {text: "V příloze předpisu D3.", why: "Přílohy obsahují jen vzory tiskopisů."}
  - {text: "V prováděcím nařízení (PND3).", correct: true}
  explanation: "Jedinou dirigující stanici trati uvádí PND3 (čl. 45)."
- id: q50-03
  kind: single
  articles: [50]
  situation: true
  text: "Jste dirigující dispečer. Která setkání vlaků smíte nařídit jen v těch dopravnách D3, které k tomu stanoví PND3?"
  options:
  - {text: "Křižování a předjíždění; dostižení kdekoli.", why: "Omezení platí i pro dostižení."}
  - {text: "Křižování, předjíždění a také dostižení.", correct: true}
  - {text: "Křižování; vlaky téhož směru se smějí setkat kdekoli.", why: "Omezení platí i pro předjíždění a dostižení."}
  explanation: "PND3 určuje dopravny D3 pro křižování, předjíždění i dostižení (čl. 50)."
- id: q58-03
  kind: multiple
  articles: [58]
  text: "Kdo má podle předpisu D3 povinnost hlásit dirigujícímu dispečerovi každou mimořádnost s možným vlivem na bezpečnost a pravidelnost dopravy?"
  options:
  - {text: "Strojvedoucí osobního vlaku.", correct: true}
  - {text: "Přednosta dirigující stanice.", why: "Povinnost je uložena strojvedoucímu a výpravčímu přilehlé stanice."}
  - {text: "Výpravčí přilehlé stanice.", correct: true}
  - {text: "Dispečer dopravce.", why: "Jiný zaměstnanec smí hlášení zprostředkovat, povinnost ale zůstává strojvedoucímu."}
  - {text: "Strojvedoucí nákladního vlaku.", correct: true}
  explanation: "Mimořádnosti hlásí každý strojvedoucí a výpravčí přilehlé stanice (čl. 58)."
