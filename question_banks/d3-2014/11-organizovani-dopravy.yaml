questions:
- id: q241-01
  kind: single
  articles: [241]
  situation: true
  text: "Jste dirigující dispečer a rozhodujete o další jízdě. Z čeho vycházíte, když určujete, kde vlaky právě jsou?"
  options:
  - {text: "Z hlášení strojvedoucích a výpravčích přilehlých stanic.", correct: true}
  - {text: "Z časů v nákresném jízdním řádu, nehlásí-li nikdo zpoždění.", why: "Jízdní řád je plán, skutečnou polohu vlaku nedokládá."}
  - {text: "Z času posledního svolení a pravidelné jízdní doby.", why: "Výpočet hlášení nenahrazuje."}
  explanation: "Dispečer organizuje dopravu podle hlášení strojvedoucích a výpravčích přilehlých stanic (čl. 241)."
- id: q241-02
  kind: single
  articles: [241]
  text: "Jak se na trati D3 udržuje odstup mezi vlaky, které jedou za sebou?"
  options:
  - {text: "Vypravují se nejméně deset minut po sobě.", why: "Časový odstup jízdu v oddílech nenahrazuje."}
  - {text: "Vypravují se v prostorových oddílech.", correct: true}
  - {text: "Zadní vlak jede podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů prostorové oddíly nenahrazuje."}
  explanation: "Vlaky se vypravují v prostorových oddílech (čl. 241)."
- id: q241-03
  kind: single
  articles: [241]
  situation: true
  text: "Jako strojvedoucí se seznamujete s novou tratí D3. Kde je podle předpisu uvedeno, čím jsou ohraničeny její prostorové oddíly?"
  options:
  - {text: "V mém Zmocnění pro tuto trať.", why: "Zmocnění uvádí trať, její oddíly ne."}
  - {text: "V rozkaze PvD3 z výchozí dopravny.", why: "Ohraničení oddílů je trvalý údaj, rozkazem se nesděluje."}
  - {text: "V prováděcím nařízení pro tuto trať.", correct: true}
  explanation: "Ohraničení prostorových oddílů uvádí PND3 (čl. 241)."
- id: q241-04
  kind: single
  articles: [241]
  situation: true
  text: "Dva strojvedoucí se rádiem domluvili, že si kvůli zpoždění sami upraví pořadí jízd mezi Olšinkami a Vraněticemi. Jste jedním z nich. Kdo o tom ve skutečnosti rozhoduje?"
  options:
  - {text: "My dva, pokud se shodneme.", why: "Strojvedoucí podávají hlášení, dopravu neorganizují."}
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Strojvedoucí vlaku, který jede včas.", why: "Včasná jízda právo řídit dopravu nedává."}
  explanation: "Dopravu na trati D3 organizuje dirigující dispečer (čl. 241)."
- id: q242-01
  kind: single
  articles: [242]
  situation: true
  text: "Vedete vlak 17501 z Olšinek a před padlým stromem zjistíte, že se musíte vrátit. Kdo splní povinnosti, které má při nepředvídaném návratu podle SŽDC D1 výpravčí?"
  options:
  - {text: "Já, protože Olšinky nejsou obsazeny.", why: "Na strojvedoucího tyto povinnosti nepřecházejí."}
  - {text: "Výpravčí přilehlé stanice.", why: "Ten je může převzít jen při návratu do své stanice."}
  - {text: "Dirigující dispečer, a to všechny.", correct: true}
  explanation: "Při nepředvídaném návratu plní povinnosti výpravčího dirigující dispečer (čl. 242)."
- id: q242-02
  kind: multiple
  articles: [242]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Ve kterých případech můžete převzít povinnosti spojené s nepředvídaným návratem vlaku z trati D3?"
  options:
  - {text: "Vlak se vrací ke mně a s dispečerem se nelze dorozumět.", correct: true}
  - {text: "Vlak se vrací do Javorce a s dispečerem se nelze dorozumět.", why: "Převzít je lze jen při návratu do přilehlé stanice."}
  - {text: "Vlak se vrací ke mně a požádal mě o to strojvedoucí, ač je dispečer dostupný.", why: "Žádost strojvedoucího příkaz dispečera nenahrazuje."}
  - {text: "Vlak se vrací ke mně a dispečer mi to přikázal.", correct: true}
  explanation: "Výpravčí smí návrat do své stanice převzít při nemožném dorozumění s dispečerem nebo na jeho příkaz (čl. 242)."
- id: q242-03
  kind: single
  articles: [242]
  situation: true
  text: "S vlakem 17502 se nepředvídaně vracíte z trati do Vranětic, odkud jste před chvílí odjeli. Kdo stanoví podmínky vašeho vjezdu?"
  options:
  - {text: "Dispečer, s ohledem na jiné vlaky, PMD a posun.", correct: true}
  - {text: "Nikdo, platí pro mě dál původní kolej z TJŘ.", why: "Situace v dopravně se mohla změnit a podmínky určuje dispečer."}
  - {text: "Strojvedoucí vlaku, který tam mezitím přijel.", why: "Podmínky návratu jiný strojvedoucí neurčuje."}
  explanation: "Podmínky vjezdu vracejícího se vlaku do dopravny D3 stanoví dirigující dispečer (čl. 242)."
- id: q242-04
  kind: single
  articles: [242]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vlak 17502 se k vám musí z trati nečekaně vrátit. Spojení s dispečerem funguje a žádný příkaz vám nedal. Kdo plní povinnosti výpravčího při návratu vlaku?"
  options:
  - {text: "Já, protože jsem vlak na trať vypravil.", why: "Samo vypravení vlaku vám tyto povinnosti nedává."}
  - {text: "Já, stojí-li vlak blíž k mé stanici než k Javorci.", why: "Vzdálenost nerozhoduje."}
  - {text: "Dispečer, dokud jimi nepověří mě.", correct: true}
  explanation: "Bez příkazu dispečera a při fungujícím spojení zůstávají povinnosti dispečerovi (čl. 242)."
- id: q243-01
  kind: single
  articles: [243]
  situation: true
  text: "Jste výpravčí přilehlé stanice, která nemá žádné technické zařízení pro sjednávání jízd. Jak sjednáte jízdu vlaku na trať D3?"
  options:
  - {text: "Textovou zprávou dirigujícímu dispečerovi.", why: "Jiný prostředek než telefon musí být k tomu určen a schválen."}
  - {text: "Telefonicky s dirigujícím dispečerem.", correct: true}
  - {text: "Rádiem se strojvedoucím v první dopravně D3.", why: "Jízda se sjednává s dispečerem."}
  explanation: "Bez určeného a schváleného zařízení se jízda sjednává telefonicky (čl. 243)."
- id: q243-02
  kind: single
  articles: [243]
  situation: true
  text: "Představte si, že jako dispečer sjednáváte jízdy s přilehlou stanicí schváleným technickým zařízením. Co k jeho obsluze ještě patří?"
  options:
  - {text: "Ohlášení předvídaného odjezdu telekomunikačním zařízením.", correct: true}
  - {text: "Písemný rozkaz pro strojvedoucího každého vlaku.", why: "Sjednání jízdy rozkaz nevyžaduje."}
  - {text: "Nic, zařízení nahrazuje všechny hovory.", why: "Předvídaný odjezd se hlásí i při použití zařízení."}
  explanation: "Sjednání technickým zařízením doplňuje ohlášení předvídaného odjezdu (čl. 243)."
- id: q243-03
  kind: single
  articles: [243]
  text: "Kde musí být uvedeny podmínky, za nichž dispečer a výpravčí sjednávají jízdy vlaků technickým zařízením?"
  options:
  - {text: "V základní dopravní dokumentaci.", correct: true}
  - {text: "V poznámce pod TJŘ každého vlaku.", why: "TJŘ slouží strojvedoucímu a sjednávání jízd neupravuje."}
  - {text: "Ve smlouvě s dopravcem.", why: "Jde o postup dispečera a výpravčího, který patří do ZDD."}
  explanation: "Podmínky tohoto způsobu sjednávání stanoví ZDD (čl. 243)."
- id: q247-01
  kind: single
  articles: [247]
  situation: true
  text: "Jste dispečer. Už před odjezdem vlaku 17501 z výchozího Lipnova víte, že se v Javorci setká s mimořádným vlakem, a nic nebrání vydat rozkaz. Kde strojvedoucího zpravíte?"
  options:
  - {text: "Až ve Studené Lhotce.", why: "Poslední dopravna před setkáním je náhradní řešení, když to ve výchozí nejde."}
  - {text: "Hned v Lipnově.", correct: true}
  - {text: "Po příjezdu do Javorce.", why: "V místě setkání už je pozdě."}
  explanation: "O mimořádných vlacích se strojvedoucí zpravuje ve výchozí dopravně svého vlaku (čl. 247)."
- id: q247-02
  kind: single
  articles: [247]
  situation: true
  text: "Jste dispečer. Vlak 17501 už je na cestě z Lipnova, když se dozvíte o mimořádném vlaku 17592. Křižovat budou v Javorci. Kde nejpozději musíte strojvedoucího vlaku 17501 zpravit?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17501 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
    rows: [["Lipnov", "", "9.05", ""], ["Olšinky", "9.13", "9.14", "ohlašovací povinnost"], ["Vranětice", "9.25", "9.28", "ohlašovací povinnost"], ["Studená Lhotka", "9.35", "9.36", "ohlašovací povinnost"], ["Javorec", "9.45", "9.46", "ohlašovací povinnost"]]
  options:
  - {text: "V Javorci, dřív než požádá o další svolení.", why: "Zpraven musí být ještě před dopravnou, kde se vlaky setkají."}
  - {text: "U lichoběžníkové tabulky před Javorcem.", why: "Nejzazším místem je předchozí dopravna."}
  - {text: "Ve Studené Lhotce, před jízdou do místa křižování.", correct: true}
  explanation: "Nelze-li zpravit ve výchozí dopravně, stane se tak nejpozději v poslední dopravně před místem setkání (čl. 247)."
- id: q247-03
  kind: single
  articles: [247]
  situation: true
  text: "Jste dispečer. Vlak 17502, se kterým měl vlak 17501 podle jízdního řádu křižovat ve Vraněticích, je dnes odřeknut. Jak se to dozví strojvedoucí vlaku 17501?"
  options:
  - {text: "Z ústního dovětku ke svolení, až bude z Vranětic odjíždět.", why: "O odřeknutém vlaku se zpravuje písemným rozkazem a dříve."}
  - {text: "Nijak, vlak, který nejede, ho nemůže ohrozit.", why: "Zpravuje se i o odřeknutých vlacích, se kterými se měl setkat."}
  - {text: "Z písemného rozkazu, pokud možno už ve výchozí dopravně.", correct: true}
  explanation: "O odřeknutém vlaku, se kterým se měl setkat, dostane strojvedoucí písemný rozkaz (čl. 247)."
- id: q247-04
  kind: single
  articles: [247]
  situation: true
  text: "Jste dispečer. Mimořádný vlak 17592 měl podle svého jízdního řádu skončit jízdu dřív, než vyjede vlak 17503. Má ale zpoždění a oba se setkají v Olšinkách. Zpravíte o něm vlak 17503?"
  options:
  - {text: "Ano, ústně; v jízdním řádu setkání není.", why: "I při setkání způsobeném zpožděním je nutný písemný rozkaz."}
  - {text: "Ano, písemně; rozhoduje i skutečná situace.", correct: true}
  - {text: "Ne, stačí zpravit strojvedoucího mimořádného vlaku.", why: "O mimořádném vlaku musí vědět ten, kdo se s ním setká."}
  explanation: "Zpravuje se o mimořádných vlacích, s nimiž se vlak setká podle jízdního řádu i podle skutečné situace (čl. 247)."
- id: q247-05
  kind: single
  articles: [247]
  situation: true
  text: "Jste dispečer. Mimořádný vlak 17591 vám už ohlásil ukončení jízdy. Teprve potom má ze své výchozí dopravny odjet vlak 17504. Musíte jeho strojvedoucího o vlaku 17591 zpravit?"
  options:
  - {text: "Ne, hlášení o ukončení jízdy už mám.", correct: true}
  - {text: "Ano, zpravují se vždy všechny vlaky téhož dne.", why: "Po ohlášeném ukončení jízdy zpravení nutné není."}
  - {text: "Ne, ale musím mu to říct při svolení.", why: "Předpis v tomto případě nežádá ani ústní zprávu."}
  explanation: "Vlaky odjíždějící po hlášení o ukončení jízdy mimořádného vlaku se o něm zpravovat nemusí (čl. 247)."
- id: q247-06
  kind: multiple
  articles: [247]
  situation: true
  text: "Vedete mimořádný vlak a čekáte ve výchozí dopravně na rozkaz. O kterých vlacích v něm musíte být zpraveni jako o zavedených nebo odřeknutých?"
  options:
  - {text: "O jiném mimořádném vlaku, se kterým mám křižovat", correct: true}
  - {text: "O odřeknutém vlaku, se kterým jsem se měl podle jízdního řádu setkat", correct: true}
  - {text: "O mimořádném vlaku, který mě má předjet", correct: true}
  - {text: "O mimořádném vlaku, jehož ukončení jízdy už má dispečer ohlášeno", why: "O něm zpravení nutné není."}
  - {text: "O odřeknutém vlaku, se kterým jsem se setkat neměl", why: "Takové odřeknutí se vaší jízdy netýká."}
  explanation: "I strojvedoucí mimořádného vlaku se zpravuje o mimořádných a odřeknutých vlacích, s nimiž se má nebo měl setkat (čl. 247)."
- id: q247-07
  kind: single
  articles: [247]
  situation: true
  text: "S vlakem 17504 vyjíždíte z přilehlé stanice Kamenný Brod. Kdo vás tu smí zpravit o mimořádném vlaku na trati D3?"
  options:
  - {text: "Dispečer, nebo na jeho příkaz zdejší výpravčí.", correct: true}
  - {text: "Výhradně dispečer, výpravčí to udělat nesmí.", why: "Dispečer může zpravení přikázat výpravčímu přilehlé stanice."}
  - {text: "Strojvedoucí mimořádného vlaku, až se s ním setkám.", why: "Zpravení musí přijít předem a písemným rozkazem."}
  explanation: "Zpravuje dirigující dispečer nebo na jeho příkaz výpravčí přilehlé stanice (čl. 247)."
- id: q247-08
  kind: call
  articles: [247]
  situation: true
  text: "Jste dispečer. Z Lipnova do Javorce dnes pojede navíc vlak 87501. Napište větu první části rozkazu PvD3, kterou o tom zpravíte protijedoucí vlak."
  answer: "Mimořádně zaveden: vlak číslo 87501 v trati Lipnov – Javorec."
  explanation: "O mimořádném vlaku se zpravuje písemným rozkazem (čl. 247); věta je předtištěna v rozkaze PvD3."
- id: q247-09
  kind: call
  articles: [247]
  situation: true
  text: "Jste dispečer. Pravidelný vlak 17504 z Kamenného Brodu do Lipnova dnes nepojede. Napište větu první části rozkazu PvD3 pro vlak, který se s ním měl setkat."
  answer: "Odřeknut: vlak číslo 17504 v trati Kamenný Brod – Lipnov."
  explanation: "O odřeknutém vlaku se zpravuje písemným rozkazem (čl. 247); věta je předtištěna v rozkaze PvD3."
- id: q248-01
  kind: single
  articles: [248]
  situation: true
  text: "Jste dispečer a zavádíte mimořádný vlak, jehož TJŘ žádná setkání s jinými vlaky neuvádí. Jak se strojvedoucí dozví, kde bude křižovat?"
  options:
  - {text: "Řeknu mu to vždy při svolení k odjezdu.", why: "Ústní sdělení nestačí."}
  - {text: "Určím mu to písemným rozkazem.", correct: true}
  - {text: "Vyčte to ze seznamu vlaků v dopravně.", why: "Místa křižování mu musí určit dispečer."}
  explanation: "Neurčuje-li setkání TJŘ, určí je mimořádnému vlaku dispečer písemným rozkazem (čl. 248)."
- id: q248-02
  kind: multiple
  articles: [248]
  situation: true
  text: "Jako dispečer jste zavedli mimořádný vlak. O kterých změnách proti TJŘ, které z toho plynou, musíte zpravit strojvedoucí dotčených vlaků?"
  options:
  - {text: "O jménu strojvedoucího mimořádného vlaku", why: "To není údaj TJŘ a nesděluje se."}
  - {text: "O změně ohlašovací povinnosti", correct: true}
  - {text: "O hmotnosti mimořádného vlaku", why: "Hmotnost cizího vlaku jejich TJŘ nemění."}
  - {text: "O jiné vjezdové nebo odjezdové koleji", correct: true}
  - {text: "O jiném pořadí vjezdů", correct: true}
  explanation: "Zpravuje se o změnách pořadí vjezdů, kolejí a ohlašovací povinnosti (čl. 248)."
- id: q248-03
  kind: single
  articles: [248]
  situation: true
  text: "Jste dispečer. Pravidelný vlak 17503 bude ve Vraněticích nově křižovat s mimořádným vlakem. Jakým způsobem strojvedoucí o křižování zpravíte?"
  options:
  - {text: "Stačí uvést, že je mimořádný vlak zaveden.", why: "Zpráva o zavedení neříká, kde a na kterých kolejích se vlaky setkají."}
  - {text: "Stejně, jako kdybych měnil sled vlaků.", why: "Tento způsob platí pro předjíždění."}
  - {text: "Stejně, jako kdybych křižování překládal z jiné dopravny.", correct: true}
  explanation: "O křižování s mimořádným vlakem se zpravuje jako o přeloženém křižování (čl. 248)."
- id: q248-04
  kind: single
  articles: [248]
  situation: true
  text: "Jste dispečer. Mimořádný vlak 17592 má ve svém TJŘ křižování v Olšinkách s vlakem 17503 a oba jedou včas. Musíte strojvedoucímu vlaku 17592 určit místo tohoto křižování rozkazem?"
  options:
  - {text: "Ano, mimořádnému vlaku se určuje vždy.", why: "Rozkaz je nutný, jen když setkání neurčuje TJŘ."}
  - {text: "Ne, místo křižování mu už určuje jeho TJŘ.", correct: true}
  - {text: "Ne, ale musím mu je potvrdit ústně.", why: "K údaji z TJŘ se žádné ústní potvrzení nepředepisuje."}
  explanation: "Místa setkání se mimořádnému vlaku určují rozkazem jen tehdy, nejsou-li v jeho TJŘ (čl. 248)."
- id: q248-05
  kind: single
  articles: [248]
  situation: true
  text: "Jste dispečer. Kvůli odřeknutí vlaku 17502 pojede vlak 17503 v Javorci na jinou kolej, než má v TJŘ. Stačí jeho strojvedoucího zpravit o odřeknutí?"
  options:
  - {text: "Ne, musím ještě nechat vydat nový TJŘ.", why: "Změna se řeší zpravením strojvedoucího, nový TJŘ se nevydává."}
  - {text: "Ano, o kolejích se zpravuje jen při zavedení vlaku navíc.", why: "Povinnost platí pro zavedení i odřeknutí."}
  - {text: "Ne, musím ho zpravit také o změně vjezdové koleje.", correct: true}
  explanation: "Dispečer zpravuje i o změnách údajů TJŘ, které z odřeknutí plynou (čl. 248)."
- id: q248-06
  kind: single
  articles: [248]
  situation: true
  text: "Jste dispečer. Mimořádný vlak 17591 v Olšinkách předjede pravidelný vlak 87501 a žádný z nich to nemá v TJŘ. Jak strojvedoucí o předjíždění zpravíte?"
  options:
  - {text: "Oba rozkazem, jako při změně sledu vlaků.", correct: true}
  - {text: "Oba rozkazem, jako při mimořádném dostižení.", why: "Dostižení předjíždění nenařizuje; použije se rozkaz o změně sledu."}
  - {text: "Pravidelný vlak větou o zavedení, mimořádný nijak.", why: "Věta o zavedení neurčuje místo ani koleje a zpraveni musí být oba."}
  explanation: "O předjíždění vzniklém zavedením vlaku se zpravuje stejně jako o změně sledu vlaků (čl. 248)."
- id: q249-01
  kind: single
  articles: [249]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Na příkaz dispečera jste strojvedoucímu vlaku 17504 předali rozkaz o mimořádném vlaku a on převzetí podepsal. Co ještě musíte udělat?"
  options:
  - {text: "Ohlásit dispečerovi, že strojvedoucí byl zpraven.", correct: true}
  - {text: "Nic, podpis na rozkaze je dostatečný doklad.", why: "Dispečer podpis nevidí a potřebuje vaše hlášení."}
  - {text: "Uložit strojvedoucímu, ať zpravení potvrdí z Javorce.", why: "Hlášení je povinností výpravčího."}
  explanation: "Výpravčí musí dispečerovi ohlásit, že strojvedoucího zpravil (čl. 249)."
- id: q249-02
  kind: single
  articles: [249]
  situation: true
  text: "Jste dispečer. Před čtvrt hodinou jste výpravčímu v Kamenném Brodě nadiktovali rozkaz pro vlak 17504. Od té doby se neozval. Z čeho vycházíte?"
  options:
  - {text: "Strojvedoucí zpraven není, dokud mi rozkaz sám nepřečte.", why: "Zpravení potvrzuje výpravčí, strojvedoucí rozkaz dispečerovi nečte."}
  - {text: "Strojvedoucí zpraven není, dokud mi to výpravčí neohlásí.", correct: true}
  - {text: "Strojvedoucí je zpraven, jinak by výpravčí volal.", why: "Mlčení se za potvrzení považovat nesmí."}
  explanation: "Bez hlášení výpravčího jedná dispečer, jako by strojvedoucí zpraven nebyl (čl. 249)."
- id: q249-03
  kind: single
  articles: [249]
  situation: true
  text: "Jako dispečer jste zpravení strojvedoucího přikázali výpravčímu přilehlé stanice. Po které jeho zprávě smíte strojvedoucího považovat za zpraveného?"
  options:
  - {text: "Že rozkaz sepsal a právě ho nese k vlaku.", why: "Rozkaz se ke strojvedoucímu ještě nedostal."}
  - {text: "Že vlak je připraven a může odjet.", why: "O zpravení tato zpráva nic neříká."}
  - {text: "Že strojvedoucí vlaku už rozkaz převzal a je zpraven.", correct: true}
  explanation: "Rozhoduje hlášení, že zpravení už proběhlo (čl. 249)."
- id: q250-01
  kind: single
  articles: [250]
  situation: true
  text: "Jste dispečer a z Lipnova má vyjet mimořádný vlak 17591. Výpravčí v Kamenném Brodě už je o něm zpraven. Strojvedoucí jediného protijedoucího vlaku 17502 je ve službě a zpraven ještě není; setkat se mají ve Vraněticích. Smíte odjezd dovolit?"
  exhibit:
    kind: "track"
    caption: "Situace v 8.44"
    trains: [{"number": 17591, "at": "Lipnov"}, {"number": 17502, "at": "Javorec", "track": 1}]
  options:
  - {text: "Ne, nejdřív musím zpravit jeho strojvedoucího.", correct: true}
  - {text: "Ano, do Olšinek, protože ten oddíl je volný.", why: "Volný oddíl nestačí; podmínka platí už pro odjezd z výchozí dopravny."}
  - {text: "Ne, musím počkat, až vlak 17502 dojede do Lipnova.", why: "Podmínkou je zpravení jeho strojvedoucího a výpravčího přilehlé stanice, ne dojetí vlaku do Lipnova."}
  explanation: "Před odjezdem mimořádného vlaku z výchozí dopravny musí být zpraveni strojvedoucí všech vlaků opačného směru i výpravčí přilehlé stanice, odkud tyto vlaky jedou. Výjimečně lze odložit jen zpravení strojvedoucího, který ještě nenastoupil službu nebo nedojel do přilehlé či dirigující stanice (čl. 250)."
- id: q250-02
  kind: single
  articles: [250]
  situation: true
  text: "Jste dispečer a chystáte odjezd mimořádného vlaku z Lipnova. Protijedoucí vlaky pojedou z Kamenného Brodu a jejich strojvedoucí už jste zpravili přímo. Kdo ještě musí o jeho jízdě vědět, než odjezd dovolíte?"
  options:
  - {text: "Provozní dispečer pro tuto oblast.", why: "Jeho zpravení podmínkou odjezdu není."}
  - {text: "Výpravčí v Kamenném Brodě.", correct: true}
  - {text: "Nikdo další, strojvedoucí stačí.", why: "Zpraven musí být i výpravčí stanice, odkud protijedoucí vlaky jedou."}
  explanation: "Podmínkou je i zpravení výpravčího přilehlé stanice, ze které jedou vlaky opačného směru (čl. 250)."
- id: q250-03
  kind: multiple
  articles: [250]
  text: "Kdy smí dispečer výjimečně dovolit odjezd mimořádného vlaku z výchozí dopravny, ačkoli strojvedoucí vlaku opačného směru ještě není zpraven?"
  options:
  - {text: "Jeho vlak je na trati D3, ale nelze se mu dovolat.", why: "Nemožné spojení mezi výjimky nepatří."}
  - {text: "Tento strojvedoucí dosud nenastoupil službu.", correct: true}
  - {text: "Jeho vlak je na trati D3 ještě o tři dopravny dál.", why: "Vzdálenost výjimku nezakládá."}
  - {text: "Jeho vlak dosud nedojel z jiné trati do přilehlé stanice.", correct: true}
  explanation: "Výjimka platí pro strojvedoucího před nástupem služby a pro vlak, který ještě nedojel do přilehlé nebo dirigující stanice. Zpravit ho je pak nutné ihned po nástupu nebo příjezdu (čl. 250)."
- id: q250-04
  kind: single
  articles: [250]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Mimořádný vlak z Lipnova už jede a dispečer vám uložil zpravit o něm vlak 17504. Ten k vám právě přijel z jiné trati a na trať D3 pokračuje za 25 minut. Kdy se o zpravení postaráte?"
  options:
  - {text: "Ihned po jeho příjezdu.", correct: true}
  - {text: "Až budu žádat o svolení k jeho odjezdu.", why: "Zpravení se neodkládá, má proběhnout ihned."}
  - {text: "Až mimořádný vlak dojede do Javorce.", why: "Poloha mimořádného vlaku lhůtu neurčuje."}
  explanation: "Odložené zpravení se provede ihned po příjezdu vlaku do stanice (čl. 250)."
- id: q250-05
  kind: single
  articles: [250]
  situation: true
  text: "Jste dispečer. Mimořádnému vlaku jste výjimečně dovolili odjezd, protože strojvedoucí protijedoucího vlaku ještě nebyl ve službě. Ten teď v Javorci zahajuje dopravní službu a mimořádný vlak je stále na cestě. Co uděláte?"
  options:
  - {text: "Zpravím ho v poslední dopravně před setkáním.", why: "Po nástupu služby se zpravuje ihned."}
  - {text: "Nic, výjimkou povinnost zpravit ho zanikla.", why: "Výjimka zpravení jen odkládá."}
  - {text: "Postarám se, aby byl o mimořádném vlaku zpraven hned teď.", correct: true}
  explanation: "Strojvedoucí musí být zpraven ihned po nástupu do dopravní služby (čl. 250)."
- id: q250-06
  kind: single
  articles: [250]
  situation: true
  text: "Jste dispečer. Proti mimořádnému vlaku 17591 pojedou tři vlaky a žádný z jejich strojvedoucích zatím není zpraven. Koho z nich musíte zpravit ještě před jeho odjezdem, využijete-li dovolených výjimek?"
  exhibit:
    kind: "table"
    caption: "Vlaky opačného směru"
    columns: ["Vlak", "Stav"]
    rows: [["17502", "stojí ve Vraněticích"], ["17504", "stojí v Kamenném Brodě, strojvedoucí je ve službě"], ["17506", "výchozí z Javorce, strojvedoucí ještě nenastoupil"]]
  options:
  - {text: "Strojvedoucí vlaků 17502 a 17504.", correct: true}
  - {text: "Jen strojvedoucího vlaku 17502.", why: "Vlak 17504 už v přilehlé stanici je, výjimka se na něj nevztahuje."}
  - {text: "Strojvedoucí vlaků 17502 a 17506.", why: "Odložit lze zpravení vlaku 17506, ne vlaku 17504."}
  explanation: "Odklad je možný jen u strojvedoucího, který nenastoupil, a u vlaku, který ještě nedojel do přilehlé či dirigující stanice. Předem musí být zpraven také výpravčí přilehlé stanice (čl. 250)."
