questions:
- id: q1-01
  kind: single
  articles: [1]
  text: "Jakým druhem dokumentu je SŽDC D3?"
  options:
  - {text: "Společným vnitřním předpisem dopravců na tratích D3.", why: "Předpis nevydávají dopravci, ale SŽDC jako provozovatel dráhy."}
  - {text: "Prováděcí vyhláškou Ministerstva dopravy k zákonu o dráhách.", why: "Vyhláškou je dopravní řád drah; D3 je z něj jen odvozen."}
  - {text: "Vnitřním předpisem provozovatele dráhy, který vychází z právních předpisů.", correct: true}
  explanation: "D3 je vnitřní předpis SŽDC o obsluze dráhy a organizování dopravy, vydaný na základě právních předpisů (čl. 1)."
- id: q1-02
  kind: single
  articles: [1]
  situation: true
  text: "Školíte nového kolegu. Ptá se, jak spolu souvisejí předpis D3 a dopravní řád drah. Co mu odpovíte?"
  options:
  - {text: "D3 je z něj odvozen a přidává další vnitřní pokyny.", correct: true}
  - {text: "D3 je jeho přílohou a vydává ho ministerstvo.", why: "D3 je samostatný vnitřní předpis SŽDC."}
  - {text: "D3 ho na tratích se zjednodušeným řízením nahrazuje.", why: "Vnitřní předpis vyhlášku nenahrazuje, vychází z ní."}
  explanation: "Pravidla D3 vycházejí z dopravního řádu drah a SŽDC je doplňuje vlastními pokyny (čl. 1)."
- id: q2-01
  kind: single
  articles: [2]
  situation: true
  text: "Jako strojvedoucí řešíte na trati D3 provozní situaci, pro kterou předpis D3 nemá žádné odchylné ustanovení. Čím se řídíte?"
  options:
  - {text: "Pouze jízdním řádem svého vlaku.", why: "Jízdní řád pravidla nenahrazuje; kde D3 nemá odchylku, platí D1."}
  - {text: "Předpisem SŽDC D1.", correct: true}
  - {text: "Vlastním úsudkem, protože D1 tu neplatí.", why: "D1 platí i na trati D3, předpis D3 na něj navazuje."}
  explanation: "D3 obsahuje odchylky a platí jen ve spojení s předpisem D1 (čl. 2)."
- id: q2-02
  kind: number
  articles: [2]
  situation: true
  text: "Na jednokolejné trati se vždy jezdilo nejvýše 50 km/h. Po opravě na ní má zůstat provoz podle D3. Jakou nejvyšší rychlost pro ni předpis připouští bez udělení výjimky?"
  answer: "60"
  unit: "km/h"
  explanation: "Obecná hranice je 60 km/h. Vyšší rychlost lze jen ponechat tam, kde byla dovolena už před účinností předpisu (čl. 2)."
- id: q2-03
  kind: single
  articles: [2]
  situation: true
  text: "Na trati D3 byla už před účinností předpisu dovolena rychlost 80 km/h. Posuzujete, zda může zůstat. Jaký je závěr?"
  options:
  - {text: "Nemůže, na každé trati D3 se musí snížit na 60 km/h.", why: "Pro tratě s dříve dovolenou vyšší rychlostí má předpis výjimku."}
  - {text: "Může, dřívější rychlost lze ponechat až do 90 km/h.", correct: true}
  - {text: "Nemůže, ponechat lze nejvýše 70 km/h.", why: "Horní mez pro ponechanou rychlost je 90 km/h."}
  explanation: "Kde se smělo jezdit rychleji než 60 km/h už před účinností předpisu, lze rychlost ponechat, nejvýše 90 km/h (čl. 2)."
- id: q2-04
  kind: single
  articles: [2]
  text: "Kdo povoluje, aby se na trati začala vykonávat dopravní služba podle předpisu D3?"
  options:
  - {text: "Příslušný náměstek generálního ředitele SŽDC.", correct: true}
  - {text: "Drážní úřad na návrh dopravce.", why: "Předpis svěřuje povolení vedení SŽDC."}
  - {text: "Přednosta budoucí dirigující stanice.", why: "Přednosta plní úkoly na trati, o zavedení D3 nerozhoduje."}
  explanation: "Zavedení služby podle D3 povoluje příslušný náměstek generálního ředitele (čl. 2)."
- id: q3-01
  kind: single
  articles: [3]
  situation: true
  text: "Připravujete jízdu po trati, kterou neznáte, a ověřujete, zda se na ní doprava organizuje podle D3. Ve kterém dokumentu to musí být uvedeno?"
  options:
  - {text: "Ve vnitřním předpise vašeho dopravce.", why: "Způsob organizování dopravy neurčuje dopravce; uvádí se v TTP."}
  - {text: "V seznamu tratí v příloze předpisu D3.", why: "Přílohy obsahují vzory tiskopisů, seznam tratí v nich není."}
  - {text: "V tabulkách traťových poměrů.", correct: true}
  explanation: "Způsob organizování drážní dopravy se uvádí v TTP (čl. 3)."
- id: q3-02
  kind: single
  articles: [3]
  text: "Čím se organizuje drážní doprava na trati D3?"
  options:
  - {text: "Dohodou výpravčích dopraven D3.", why: "V dopravnách D3 výpravčí nejsou; dopravu organizuje dirigující dispečer."}
  - {text: "Pokyny, které dává dirigující dispečer.", correct: true}
  - {text: "Domluvou strojvedoucích.", why: "Strojvedoucí si jízdy sami nesjednávají."}
  explanation: "Dopravu na trati D3 organizuje svými pokyny dirigující dispečer (čl. 3)."
- id: q4-01
  kind: single
  articles: [4]
  situation: true
  text: "Zpracováváte za SŽDC smlouvu s dopravcem, který bude vozit dřevo po trati D3. Co musíte ohledně předpisu D3 udělat?"
  options:
  - {text: "Nařídit jeho dodržování přímo ve smlouvě.", correct: true}
  - {text: "Nic, dopravce váže sám od sebe.", why: "Cizí osobu k dodržování váže smlouva a zpracovatel to do ní musí dát."}
  - {text: "Předat dopravci jeho výtisk proti podpisu.", why: "Převzetí výtisku dopravce k dodržování nezaváže."}
  explanation: "Kdo zpracovává smlouvu s uživatelem dopravní cesty na trati D3, musí v ní dodržování předpisu nařídit (čl. 4)."
- id: q4-02
  kind: single
  articles: [4]
  situation: true
  text: "Připravujete smlouvu se živnostníkem, který bude pro SŽDC kácet stromy u trati D3. Práce ovlivní jízdy vlaků. Musí mu smlouva uložit dodržování D3?"
  options:
  - {text: "Ne, ukládá se jen právnickým osobám, ne živnostníkům.", why: "Předpis jmenuje právnické i fyzické osoby."}
  - {text: "Ano, ale jen bude-li sám provozovat dopravu.", why: "Stačí, že jeho práce dopravu nebo dráhu ovlivňuje."}
  - {text: "Ano, povinnost se týká i fyzických osob.", correct: true}
  explanation: "Předpis se smlouvou ukládá i fyzické osobě, jejíž práce pro SŽDC ovlivňuje dráhu nebo dopravu na trati D3 (čl. 4)."
- id: q4-03
  kind: multiple
  articles: [4]
  situation: true
  text: "Máte na stole návrhy smluv SŽDC. Do kterých musíte dát povinnost dodržovat předpis D3?"
  options:
  - {text: "Se spolkem, který bude po trati D3 jako dopravce jezdit s historickým vlakem.", correct: true}
  - {text: "S dopravcem, který bude jezdit výhradně po tratích řízených podle D1.", why: "Dopravní cestu na trati D3 nevyužívá."}
  - {text: "S firmou, která bude za provozu opravovat propustek pod tratí D3.", correct: true}
  - {text: "S firmou, která bude uklízet kanceláře ředitelství mimo dráhu.", why: "Její činnost dráhu ani dopravu na trati D3 neovlivňuje."}
  explanation: "Rozhoduje, zda druhá strana na trati D3 provozuje dopravu, nebo tam svou prací ovlivňuje dráhu či dopravu (čl. 4)."
- id: q4-04
  kind: single
  articles: [4]
  situation: true
  text: "V návrhu smlouvy na opravu koleje trati D3 chybí zmínka o předpisu D3. Kdo má povinnost zajistit, aby smlouva jeho dodržování nařizovala?"
  options:
  - {text: "Zaměstnanec, který tuto smlouvu zpracovává.", correct: true}
  - {text: "Stavbyvedoucí zhotovitele.", why: "Povinnost nemá zhotovitel, ale zpracovatel smlouvy."}
  - {text: "Dirigující dispečer dotčené trati.", why: "Dispečer organizuje dopravu, za obsah smluv neodpovídá."}
  explanation: "Nařídit dodržování předpisu smlouvou musí zaměstnanci, kteří smlouvy zpracovávají (čl. 4)."
- id: q4-05
  kind: single
  articles: [4]
  situation: true
  text: "Dopravce je smlouvou vázán předpisem D3. Namítá, že související dokumenty vydané k předpisu se ho netýkají. Jak to je?"
  options:
  - {text: "Zavazují ho ty, které sám písemně odsouhlasil.", why: "Předpis závaznost nepodmiňuje souhlasem s jednotlivými dokumenty."}
  - {text: "Zavazují ho všechny, stejně jako předpis.", correct: true}
  - {text: "Zavazují jen zaměstnance SŽDC, pro něj jsou doporučením.", why: "Závaznost souvisejících dokumentů se neomezuje na zaměstnance SŽDC."}
  explanation: "Předpis je závazný včetně všech souvisejících dokumentů, které k němu byly vydány (čl. 4)."
- id: q4-06
  kind: single
  articles: [4]
  situation: true
  text: "Jste zaměstnancem SŽDC a udržujete výhybky na trati D3. Dopravu neřídíte, ale vaše práce ji ovlivňuje. Je pro vás předpis D3 závazný?"
  options:
  - {text: "Ne, zavazuje pouze ty, kdo dopravu organizují.", why: "Zavazuje i ty, kdo provozují dráhu a ovlivňují tím dopravu."}
  - {text: "Ano, ale až po uzavření zvláštní smlouvy.", why: "Smlouvou se zavazují cizí osoby, zaměstnance SŽDC váže předpis přímo."}
  - {text: "Ano, podílíte se na provozování dráhy s vlivem na dopravu.", correct: true}
  explanation: "Předpis váže i zaměstnance SŽDC, kteří se podílejí na provozování dráhy a jejichž práce má vliv na dopravu (čl. 4)."
- id: q4-07
  kind: single
  articles: [4]
  situation: true
  text: "Firma bude pro SŽDC na trati D3 měnit pražce v době, kdy nic nejezdí. Práce ovlivní provozování dráhy, jízdy vlaků ne. Jak s předpisem D3 naložíte ve smlouvě?"
  options:
  - {text: "Doporučíte ho, nařídit ho lze jen dopravcům.", why: "Nařizuje se i těm, kdo pro SŽDC vykonávají práce."}
  - {text: "Jeho dodržování nařídíte, vliv na provozování dráhy k tomu stačí.", correct: true}
  - {text: "Vynecháte ho, práce by musela ovlivnit dráhu i dopravu zároveň.", why: "U smluvních prací stačí jeden z obou vlivů."}
  explanation: "U smluvních prací stačí vliv na provozování dráhy, nebo na provozování dopravy (čl. 4)."
- id: q4-08
  kind: single
  articles: [4]
  situation: true
  text: "Jako strojvedoucí SŽDC povedete po trati D3 služební vlak. Na základě čeho pro vás předpis D3 platí?"
  options:
  - {text: "Váže vás přímo jako zaměstnance SŽDC.", correct: true}
  - {text: "Váže vás teprve písemný rozkaz dirigujícího dispečera.", why: "Závaznost předpisu nevzniká rozkazem."}
  - {text: "Váže vás smlouva, kterou musíte uzavřít jako dopravce.", why: "Smluvní cesta se týká cizích osob, ne zaměstnanců SŽDC."}
  explanation: "Předpis je závazný i pro zaměstnance SŽDC, kteří na trati D3 provozují drážní dopravu (čl. 4)."
- id: q4-09
  kind: single
  articles: [4]
  situation: true
  text: "Kolega navrhuje vypustit předpis D3 ze smlouvy na práce v kolejišti dopravny D3. Dělníky prý před začátkem poučí mistr. Můžete návrh přijmout?"
  options:
  - {text: "Ne, ledaže bude na dělníky dohlížet zaměstnanec SŽDC.", why: "Dohled na místě povinnost nařídit předpis smlouvou neruší."}
  - {text: "Ano, pokud dělníci poučení potvrdí podpisem do zápisníku.", why: "Ani podepsané poučení nesplní povinnost nařídit předpis smlouvou."}
  - {text: "Ne, poučení na místě ujednání ve smlouvě nenahradí.", correct: true}
  explanation: "Ovlivňují-li práce dráhu nebo dopravu na trati D3, musí dodržování předpisu nařídit smlouva (čl. 4)."
- id: q5-01
  kind: multiple
  articles: [5]
  situation: true
  text: "Používáte závazné slovní znění, které předpis uvádí na příkladu z jiné trati. Co v něm smíte přizpůsobit?"
  options:
  - {text: "Sloveso, pokud zvolíte jiné se stejným významem.", why: "Slova pokynu se nesmějí nahrazovat ani synonymy."}
  - {text: "Délku věty, pokud se s druhou stranou dobře znáte.", why: "Závazné znění se nezkracuje."}
  - {text: "Číslo vlaku a časový údaj.", correct: true}
  - {text: "Pořadí vjezdů.", correct: true}
  - {text: "Název dopravny i s předložkou.", correct: true}
  explanation: "Mění se jen dosazované údaje, například místa, čísla, časy, příjmení a pořadí vjezdů, spolu s předložkami (čl. 5)."
- id: q5-02
  kind: single
  articles: [5]
  situation: true
  text: "V dopravním hovoru potřebujete uvést název návěsti. Jak s ním smíte zacházet?"
  options:
  - {text: "Smíte ho pouze skloňovat.", correct: true}
  - {text: "Smíte místo něj říct vžitý provozní výraz.", why: "Slang závazné znění nenahrazuje."}
  - {text: "Smíte ho zkrátit, zůstane-li srozumitelný.", why: "Název návěsti je závazným zněním a zkracovat se nesmí."}
  explanation: "Názvy návěstí jsou závazným slovním zněním; jedinou dovolenou změnou je skloňování (čl. 5)."
- id: q5-03
  kind: single
  articles: [5]
  text: "Podle čeho v textu předpisu poznáte závazné slovní znění pokynu?"
  options:
  - {text: "Je vytištěno velkými písmeny.", why: "Velká písmena závazné znění neoznačují."}
  - {text: "Je vytištěno kurzívou a stojí v uvozovkách.", correct: true}
  - {text: "Je vytištěno tučně a podtrženo.", why: "Tučně se tisknou názvy pojmů a návěstí."}
  explanation: "Závazná znění pokynů jsou psána kurzívou v uvozovkách (čl. 5)."
- id: q6-01
  kind: single
  articles: [6]
  situation: true
  text: "Předpis D3 vás odkazuje na předpis D1. Ten se od vydání D3 změnil, D3 zůstal stejný. Které znění D1 použijete?"
  options:
  - {text: "To, které platilo při schválení D3.", why: "Odkaz není vázán na dobu schválení D3."}
  - {text: "To z obou, které je přísnější.", why: "Znění se neporovnávají; použije se platné."}
  - {text: "To, které platí dnes.", correct: true}
  explanation: "Odkaz na jiný dokument vždy míří na jeho platné znění (čl. 6)."
- id: q6-02
  kind: single
  articles: [6]
  text: "U kterých dokumentů znamená odkaz v předpise D3 jejich právě platné znění?"
  options:
  - {text: "Jen u zákonů a vyhlášek, ostatní platí v původním znění.", why: "Pravidlo zahrnuje i jiné předpisy a technické normy."}
  - {text: "U všech, tedy u předpisů, norem i právních předpisů.", correct: true}
  - {text: "Jen u vnitřních předpisů vydaných SŽDC.", why: "Pravidlo zahrnuje i normy a právní předpisy."}
  explanation: "Platné znění se použije u každého dokumentu, na který D3 odkazuje (čl. 6)."
- id: q5-04
  kind: single
  articles: [5]
  situation: true
  text: "Vzor závazného hlášení zní „Vlak 17505 v Lubenci v 9.25. Našinec“. Jste strojvedoucí Malá a s vlakem 17502 jste v 10.14 přijela do Vranětic. Které hlášení závazné znění zachovává?"
  options:
  - {text: "„Vlak 17502 ve Vraněticích v 10.14. Malá“", correct: true}
  - {text: "„Vlak 17502 dojel do Vranětic v 10.14. Malá“", why: "Přidané sloveso mění závazné znění."}
  - {text: "„17502 Vranětice 10.14. Malá“", why: "Závazné znění se nesmí zkracovat."}
  explanation: "Do vzoru se dosadí jen číslo vlaku, dopravna s předložkou, čas a příjmení (čl. 5)."
- id: q2-05
  kind: single
  articles: [2]
  situation: true
  text: "Posuzujete, na které z tratí v tabulce lze podle předpisu zavést zjednodušené řízení drážní dopravy. Všechny mají jednoduché provozní poměry a jejich rychlost se měnit nemá. Která to je?"
  exhibit:
    kind: table
    caption: "Posuzované tratě (smyšlené)"
    columns: ["Trať", "Traťové koleje", "Rychlost před účinností předpisu", "Rychlost dnes"]
    rows:
    - ["Horská", "1", "50 km/h", "60 km/h"]
    - ["Říční", "2", "50 km/h", "50 km/h"]
    - ["Polní", "1", "60 km/h", "80 km/h"]
  options:
  - {text: "Trať Říční, kde se jezdí nejpomaleji.", why: "Je dvoukolejná; D3 je určen pro jednokolejné tratě."}
  - {text: "Trať Polní, protože nepřekračuje 90 km/h.", why: "Rychlost nad 60 km/h lze jen ponechat z doby před účinností předpisu."}
  - {text: "Trať Horská, jednokolejná s dnešní rychlostí 60 km/h.", correct: true}
  explanation: "Trať musí být jednokolejná a s rychlostí do 60 km/h, nejde-li o ponechanou dřívější rychlost (čl. 2)."
- id: q1-03
  kind: multiple
  articles: [1]
  text: "Která tvrzení o předpisu D3 jsou pravdivá?"
  options:
  - {text: "Obsahuje vnitrostátní bezpečnostní předpisy ve smyslu práva EU.", correct: true}
  - {text: "Platí na všech drahách v zemi, ať je provozuje kdokoli.", why: "Týká se drah, jejichž provozovatelem je SŽDC."}
  - {text: "Upravuje obsluhu dráhy a organizování drážní dopravy.", correct: true}
  - {text: "Je přímo použitelným nařízením Evropské unie.", why: "Je to vnitřní předpis SŽDC."}
  explanation: "D3 je vnitřní předpis o obsluze dráhy a organizování dopravy na drahách SŽDC a obsahuje vnitrostátní bezpečnostní předpisy (čl. 1)."
- id: q5-05
  kind: multiple
  articles: [5]
  situation: true
  text: "Čtete předpis D3 a narazíte na slova vytištěná tučně. Co mohou být?"
  options:
  - {text: "Text upravený poslední změnou předpisu.", why: "Změny se tučným písmem nevyznačují."}
  - {text: "Název pojmu, který odstavec vysvětluje.", correct: true}
  - {text: "Údaj, který smíte v hlášení vynechat.", why: "Ze závazného znění se nic nevynechává a tučné písmo to neoznačuje."}
  - {text: "Název některé návěsti.", correct: true}
  explanation: "Tučně se tisknou názvy vysvětlovaných základních pojmů a názvy návěstí (čl. 5)."
