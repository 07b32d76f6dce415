questions:
- id: q211-01
  kind: single
  articles: [211]
  situation: true
  text: "Jste strojvedoucí v dopravně D3. Funguje nahrávané rádiové spojení, traťový telefon i služební mobil. Čím se s dispečerem spojíte přednostně?"
  options:
  - {text: "Rádiem se záznamem hovorů.", correct: true}
  - {text: "Traťovým telefonem v dopravně.", why: "Přednost má rádio ve spojení se záznamovým zařízením."}
  - {text: "Služebním mobilním telefonem.", why: "Mobil před nahrávaným rádiem přednost nemá."}
  explanation: "Přednostně se používá rádiové spojení se záznamovým zařízením (čl. 211)."
- id: q211-02
  kind: single
  articles: [211]
  situation: true
  text: "Vedete vlakovou lokomotivu a před vás byla přivěšena přípřež. PND3 o vlacích s více hnacími vozidly nic neříká. Kdo bude vést dopravní hovory s dispečerem?"
  options:
  - {text: "Já, protože s vlakem jedu po celé jeho trase.", why: "Bez ustanovení v PND3 zůstávají povinnosti strojvedoucímu vedoucího vozidla."}
  - {text: "Kolega na přípřeži, protože řídí vedoucí hnací vozidlo.", correct: true}
  - {text: "Ten z nás, na kom se před odjezdem dohodneme.", why: "Přesunout povinnosti může PND3, ne dohoda strojvedoucích."}
  explanation: "Dispečer je ve spojení se strojvedoucím vedoucího hnacího vozidla, neurčí-li PND3 jinak (čl. 211)."
- id: q211-03
  kind: multiple
  articles: [211]
  text: "PND3 svěřuje při jízdě s přípřeží část dopravních povinností strojvedoucímu druhého činného vozidla. Co v něm pak musí být určeno?"
  options:
  - {text: "Znění rozkazu, kterým dispečer povinnosti pokaždé předá", why: "Rozdělení plyne přímo z PND3, rozkaz článek nežádá."}
  - {text: "Způsob, jak se strojvedoucí mezi sebou dorozumívají", correct: true}
  - {text: "Jmenný seznam strojvedoucích, kteří tak smějí jezdit", why: "Článek žádný jmenný seznam nežádá."}
  - {text: "Povinnosti každého ze strojvedoucích", correct: true}
  explanation: "PND3 musí rozdělit povinnosti a určit vzájemnou komunikaci strojvedoucích (čl. 211)."
- id: q211-04
  kind: single
  articles: [211]
  text: "Na koho může PND3 u vlaku s více hnacími vozidly přenést některé dopravní povinnosti strojvedoucího vedoucího vozidla?"
  options:
  - {text: "Na strojvedoucího, který doprovází nečinné vozidlo ve vlaku.", why: "Musí jít o strojvedoucího činného hnacího vozidla."}
  - {text: "Na strojvedoucího následného vlaku.", why: "Vozidlo musí být zařazeno v témže vlaku."}
  - {text: "Na strojvedoucího jiného činného vozidla ve vlaku.", correct: true}
  explanation: "Povinnosti lze svěřit strojvedoucímu jiného činného hnacího vozidla zařazeného do vlaku (čl. 211)."
- id: q212-01
  kind: multiple
  articles: [212]
  text: "Na trati D3 je zřízen traťový telefon. Která místa do něj musí být zapojena?"
  options:
  - {text: "Místa s kolejovým rozvětvením", correct: true}
  - {text: "Všechny přejezdy se světelným zařízením", why: "Samotný přejezd se zapojovat nemusí."}
  - {text: "Všechny dopravny D3", correct: true}
  - {text: "Stanoviště závorářů", correct: true}
  - {text: "Všechny zastávky", why: "Zastávka bez rozvětvení mezi povinně zapojenými místy není."}
  explanation: "Zapojují se dopravny D3, přilehlé stanice, odbočky, místa s kolejovým rozvětvením a stanoviště závorářů (čl. 212)."
- id: q212-02
  kind: single
  articles: [212]
  situation: true
  text: "Představte si, že se na trati zřizuje traťový telefon a vy kontrolujete návrh. Chybí v něm Studená Lhotka, neobsazená dopravna D3 bez výhybek. Je to v pořádku?"
  options:
  - {text: "Ne, zapojena musí být každá dopravna D3.", correct: true}
  - {text: "Ano, zapojují se jen dopravny, kde se křižuje.", why: "Povinnost platí pro všechny dopravny D3."}
  - {text: "Ne, ale zapojit se musí, až když bude obsazena.", why: "Zapojuje se i neobsazená dopravna D3."}
  explanation: "Je-li traťové telefonní spojení zřízeno, patří do něj všechny dopravny D3 (čl. 212)."
- id: q212-03
  kind: single
  articles: [212]
  situation: true
  text: "Jste závorář na trati D3 s traťovým telefonem. Musí do něj být zapojeno i vaše stanoviště?"
  options:
  - {text: "Ano, ale jen leží-li v obvodu dopravny D3.", why: "Zapojují se všechna stanoviště závorářů bez ohledu na polohu."}
  - {text: "Ano, stejně jako dopravny D3 a přilehlé stanice.", correct: true}
  - {text: "Ne, stačí mi spojení se sousedním závorářem.", why: "Stanoviště musí být přímo v traťovém spojení."}
  explanation: "Stanoviště závorářů patří mezi povinně zapojená místa (čl. 212)."
- id: q213-01
  kind: call
  articles: [213]
  situation: true
  text: "Jste strojvedoucí Novák, stojíte s vlakem 17501 ve Vraněticích a voláte dispečerovi. Napište, jak se na začátku hovoru představíte."
  answer: "Zde Vranětice, strojvedoucí vlaku 17501 Novák"
  explanation: "Strojvedoucí uvede místo, funkci s číslem vlaku a příjmení (čl. 213)."
- id: q213-02
  kind: single
  articles: [213]
  situation: true
  text: "Jste dirigující dispečer Sýkora v Lipnově a přijímáte hovor z trati. Jak se ohlásíte?"
  options:
  - {text: "„Zde Lipnov, výpravčí Sýkora“", why: "Takto se hlásí výpravčí přilehlé stanice, dispečer uvádí svou funkci."}
  - {text: "„Zde dirigující stanice Lipnov, slyším“", why: "Chybí funkce i příjmení."}
  - {text: "„Zde dirigující dispečer Sýkora“", correct: true}
  explanation: "Dispečer se ohlašuje funkcí a příjmením (čl. 213)."
- id: q213-03
  kind: single
  articles: [213]
  situation: true
  text: "Jste výpravčí Dvořák v přilehlé stanici Kamenný Brod a voláte dirigujícímu dispečerovi. Kterými slovy začnete?"
  options:
  - {text: "„Zde výpravčí přilehlé stanice Dvořák“", why: "Chybí název stanice."}
  - {text: "„Zde Kamenný Brod, výpravčí Dvořák“", correct: true}
  - {text: "„Zde přilehlá stanice Kamenný Brod, Dvořák“", why: "Chybí služební funkce a znění neodpovídá předepsanému."}
  explanation: "Výpravčí přilehlé stanice uvede její název, funkci a příjmení (čl. 213)."
- id: q213-04
  kind: single
  articles: [213]
  situation: true
  text: "Před třemi minutami jste z Javorce hlásili příjezd a teď voláte témuž dispečerovi znovu kvůli odjezdu. Musíte se na začátku hovoru opět ohlásit?"
  options:
  - {text: "Stačí říct číslo vlaku, místo už dispečer zná.", why: "Zkrácené ohlášení předpis nezná."}
  - {text: "Ne, ohlašuji se jen při prvním hovoru z dopravny.", why: "Účastníci se ohlašují před každým rozhovorem."}
  - {text: "Ano, celým zněním jako před každým rozhovorem.", correct: true}
  explanation: "Účastníci se ohlašují předepsaným zněním před každým rozhovorem (čl. 213)."
- id: q213-05
  kind: single
  articles: [213]
  situation: true
  text: "Jste traťový pracovník a voláte dispečerovi ze širé trati. Co o sobě musíte na začátku hovoru říct?"
  options:
  - {text: "Odkud volám, svou služební funkci a příjmení.", correct: true}
  - {text: "Své příjmení a číslo svého Zmocnění.", why: "Zmocnění se neuvádí, zato chybí místo a funkce."}
  - {text: "Svou služební funkci, příjmení a zaměstnavatele.", why: "Chybí místo, odkud voláte."}
  explanation: "Kdo volá z trati, uvede místo, služební funkci a příjmení (čl. 213)."
- id: q213-06
  kind: call
  articles: [213]
  situation: true
  text: "Jste dirigující dispečer Sýkora a přijímáte hovor z Olšinek. Napište, jak se ohlásíte."
  answer: "Zde dirigující dispečer Sýkora"
  explanation: "Dispečer uvádí funkci a příjmení, místo ne (čl. 213)."
- id: q213-07
  kind: call
  articles: [213]
  situation: true
  text: "Jste výpravčí Dvořák v Kamenném Brodě a volá vám dispečer. Napište, jak se ohlásíte."
  answer: "Zde Kamenný Brod, výpravčí Dvořák"
  explanation: "Výpravčí přilehlé stanice uvede její název, funkci a příjmení (čl. 213)."
- id: q219-01
  kind: single
  articles: [219]
  text: "Které hovory se podle základního pravidla zapisují do Telefonního zápisníku D3?"
  options:
  - {text: "Všechny o dopravní službě, pokud předpis nestanoví výjimku.", correct: true}
  - {text: "Pouze hlášení příjezdu a svolení k odjezdu.", why: "Zapisují se i ostatní hovory o dopravní službě."}
  - {text: "Pouze ty, které se týkají odchylek od jízdního řádu.", why: "Zapisují se i hovory o pravidelné dopravě."}
  explanation: "Zapisuje se vše, co se týká dopravní služby, není-li pro daný případ stanoveno jinak (čl. 219)."
- id: q219-02
  kind: single
  articles: [219]
  situation: true
  text: "Z nenahrávaného traťového telefonu jste s dispečerem vyřídili hovor o dopravní službě. Předpis o zápisu takového hovoru nic zvláštního neříká. Zapíšete ho?"
  options:
  - {text: "Jen když mi to dispečer výslovně nařídí.", why: "Povinnost plyne přímo z předpisu."}
  - {text: "Ne, stačí, že si ho zapíše dispečer.", why: "Takovou obecnou výjimku předpis nedává."}
  - {text: "Ano, do Telefonního zápisníku D3.", correct: true}
  explanation: "Není-li stanovena výjimka, hovor o dopravní službě se zapisuje (čl. 219)."
- id: q219-03
  kind: single
  articles: [219]
  situation: true
  text: "Kolega vám radí nezapisovat nenahrávané hovory, když všechny vlaky jedou včas. O co by se takové vynechání zápisu muselo opírat?"
  options:
  - {text: "O ústní souhlas dispečera, který má právě službu.", why: "Dispečer povinnost zápisu prominout nemůže."}
  - {text: "O výjimku, kterou pro ten případ stanoví předpis D3.", correct: true}
  - {text: "O ustálenou praxi na dané trati.", why: "Zvyk výjimku z předpisu nezakládá."}
  explanation: "Od zápisu lze upustit jen v případech, které určuje předpis; včasná jízda mezi ně nepatří (čl. 219)."
- id: q220-01
  kind: single
  articles: [220]
  situation: true
  text: "Vedete Telefonní zápisník D3. V 9.25 jste zapsali příjezd vlaku 17501 a v 9.40 dostanete v dalším hovoru svolení k jeho odjezdu. Kam svolení zapíšete?"
  options:
  - {text: "Na řádek s příjezdem, jde o stejný vlak.", why: "Stejný vlak nestačí, údaje by musely zaznít v jednom hovoru."}
  - {text: "Na řádek s příjezdem, není-li pod ním jiný zápis.", why: "Každý hovor má vlastní řádek, i když následuje hned po předchozím."}
  - {text: "Na nový řádek, jde o jiný hovor.", correct: true}
  explanation: "Na jeden řádek patří více údajů jen z téhož hovoru a o témže vlaku (čl. 220)."
- id: q220-02
  kind: single
  articles: [220]
  situation: true
  text: "Jako dispečer jste v jednom hovoru s výpravčím přijali příjezd vlaku 17501 a dali svolení vlaku 17504. Jak to zapíšete do Telefonního zápisníku D3?"
  options:
  - {text: "Na jeden řádek, byl to jeden hovor.", why: "Společný řádek je možný jen pro údaje o stejném vlaku."}
  - {text: "Na dva řádky, každý vlak zvlášť.", correct: true}
  - {text: "Na jeden řádek, s čísly ve zlomku.", why: "Zlomek slouží ve sloupci 9 pro jízdu tam a zpět."}
  explanation: "Údaje na jednom řádku musí být z jednoho hovoru a zároveň o jednom vlaku (čl. 220)."
- id: q220-03
  kind: multiple
  articles: [220]
  text: "Kdy se v Telefonním zápisníku D3 vyplňuje sloupec 1 s datem?"
  options:
  - {text: "U prvního zápisu na každé straně", correct: true}
  - {text: "U prvního zápisu o každém vlaku", why: "Nový vlak důvodem k zápisu data není."}
  - {text: "U každého zápisu bez výjimky", why: "U každého zápisu se vyplňuje čas ve sloupci 2."}
  - {text: "U prvního zápisu po změně data", correct: true}
  explanation: "Datum se píše po jeho změně a na začátku každé strany (čl. 220)."
- id: q220-04
  kind: single
  articles: [220]
  situation: true
  text: "Představte si vlečku v km 7,4. S vlečkovým vlakem 17591 máte svolení jet z Olšinek do km 7,4 a zpět do Olšinek. Jak vyplníte sloupec 9 Telefonního zápisníku D3?"
  options:
  - {text: "Zlomkem: nahoře km 7,4, dole Olšinky.", correct: true}
  - {text: "Zlomkem: nahoře Olšinky, dole km 7,4.", why: "V čitateli je místo, kde končí jízda tam."}
  - {text: "Jen názvem Olšinky, kde celá jízda skončí.", why: "Chybělo by, kam až smí vlak dojet."}
  explanation: "V čitateli je konec jízdy tam, ve jmenovateli dopravna, kam vlak smí zpět (čl. 220)."
- id: q220-05
  kind: single
  articles: [220]
  situation: true
  text: "Jste strojvedoucí a do Telefonního zápisníku D3 zapisujete, že jste ohlásili ukončení dopravní služby. Předtisk pro to sloupec nemá. Kam text napíšete?"
  options:
  - {text: "Na samostatný řádek přes sloupce 5 až 9.", correct: true}
  - {text: "Do sloupce 10 k podpisu u posledního hovoru.", why: "Každý zápis má svůj řádek a sloupec 10 k tomu neslouží."}
  - {text: "Pod tabulku na dolní okraj strany.", why: "Jiná hlášení se píší do řádků tabulky."}
  explanation: "Jiná hlášení a zprávy se zapisují přes sloupce 5 až 9 (čl. 220)."
- id: q220-06
  kind: single
  articles: [220]
  situation: true
  text: "Kontrolujete zápisník uložený na hnacím vozidle; výňatek ukazuje sloupce 1 až 5 na začátku nové strany. Který zápis je neúplný?"
  exhibit:
    kind: "table"
    caption: "Telefonní zápisník D3 (výňatek)"
    columns: ["1 Dne", "2 Čas", "3 Místo odkud / se kterým", "4 Vlak číslo", "5 Přijel v"]
    rows: [["12. 5.", "9.13", "Olšinky / Lipnov", "17501", "9.13"], ["", "9.25", "Vranětice / Lipnov", "17501", "9.25"], ["", "9.35", "Studená Lhotka / Lipnov", "", "9.35"]]
  options:
  - {text: "Zápis z 9.25, protože v něm chybí datum.", why: "Datum se píše jen po jeho změně a u prvního zápisu na straně."}
  - {text: "Zápis z 9.35, protože v něm chybí číslo vlaku.", correct: true}
  - {text: "Žádný, opakující se údaje se znovu nepíší.", why: "Číslo vlaku patří do každého zápisu, který se vlaku týká."}
  explanation: "Sloupec 4 se vyplňuje u všech zápisů o vlacích (čl. 220)."
- id: q220-07
  kind: single
  articles: [220]
  situation: true
  text: "Chcete si v Telefonním zápisníku D3 zkrátit název Studená Lhotka ve sloupcích 3 a 9. Smíte?"
  options:
  - {text: "Ano, jakoukoli zkratkou, kterou vysvětlím na první straně.", why: "Použít lze pouze zkratky z PND3."}
  - {text: "Ne, názvy se musí na každé trati vypisovat celé.", why: "PND3 může zkratky v těchto sloupcích dovolit."}
  - {text: "Jen dovoluje-li to PND3, a to zkratkou, kterou uvádí.", correct: true}
  explanation: "Zkratky ve sloupcích 3 a 9 dovoluje a vyjmenovává PND3 (čl. 220)."
- id: q220-08
  kind: single
  articles: [220]
  text: "Ve kterém Telefonním zápisníku D3 se do sloupce 3 píše i název místa, odkud se hovoří?"
  options:
  - {text: "V tom, který je uložen v dopravně D3.", why: "Zápisník v dopravně své místo nemění, údaj se v něm nevyplňuje."}
  - {text: "V tom, který je na hnacím vozidle.", correct: true}
  - {text: "V každém bez rozdílu.", why: "Údaj se vyplňuje jen v zápisníku na vozidle."}
  explanation: "Místo, odkud se hovoří, se uvádí jen v zápisníku na hnacím vozidle (čl. 220)."
- id: q220-09
  kind: match
  articles: [220]
  situation: true
  text: "Vedete Telefonní zápisník D3. Přiřaďte ke sloupcům, kdy je vyplníte."
  pairs:
  - {left: "Datum (sloupec 1)", right: "po změně dne a na začátku každé strany"}
  - {left: "Čas (sloupec 2)", right: "u každého zápisu, i když nejde o hovor"}
  - {left: "Místo a podpis (sloupce 3 a 10)", right: "u každého hovoru"}
  - {left: "Vlak (sloupec 4)", right: "u zápisů o jízdě vlaku i o posunu jeho náležitostí"}
  explanation: "Čas patří ke všem zápisům, místo a podpis ke všem hovorům a číslo vlaku i k posunu vlakových náležitostí (čl. 220)."
- id: q220-10
  kind: single
  articles: [220]
  situation: true
  text: "Postupujete podle vydání z roku 2014. Máte svolení z Olšinek do Studené Lhotky, kde se nehlásíte, a zpět do Vranětic. Co zapíšete do sloupce 9 Telefonního zápisníku D3?"
  options:
  - {text: "Zlomek: nahoře Studená Lhotka, dole Olšinky.", why: "Dole je dopravna, kam smíte zpět, ne ta, odkud jste vyjeli."}
  - {text: "Jen Studenou Lhotku, zlomek je pro širou trať.", why: "Zlomek se píše i při obratu v dopravně D3 bez ohlašovací povinnosti."}
  - {text: "Zlomek: nahoře Studená Lhotka, dole Vranětice.", correct: true}
  explanation: "Také při obratu v dopravně D3 bez ohlašovací povinnosti se píše zlomek: místo obratu nad cíl zpáteční jízdy (čl. 220). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q221-01
  kind: single
  articles: [221]
  situation: true
  text: "Jste strojvedoucí. Příjezd jste ohlásili rádiem a hovor zachytilo záznamové zařízení. Musíte ho zapsat?"
  options:
  - {text: "Ne, nahraný hovor zapisovat nemusím.", correct: true}
  - {text: "Ano, do zápisníku na hnacím vozidle.", why: "Tam se zapisují hovory, které se nenahrávají."}
  - {text: "Ano, do zápisníku uloženého v dopravně.", why: "Rádiové hovory se do zápisníku v dopravně nepíší."}
  explanation: "Zaznamenávané rádiové hovory strojvedoucí zapisovat nemusí (čl. 221). Výjimkou jsou hovory o použití náhradních klíčů (čl. 161)."
- id: q221-02
  kind: single
  articles: [221]
  situation: true
  text: "V Olšinkách vám dispečer oznámil poruchu záznamového zařízení. Rádio funguje. Jak naložíte s dalšími hovory?"
  options:
  - {text: "Nechám jejich zápis na dispečerovi.", why: "Nenahrávané hovory zapisuje i strojvedoucí."}
  - {text: "Zapíšu je souhrnně do zápisníku v konečné dopravně.", why: "Rádiové hovory patří do zápisníku na vedoucím hnacím vozidle."}
  - {text: "Budu je psát do Telefonního zápisníku D3 na vedoucím vozidle.", correct: true}
  explanation: "Bez záznamu zapisuje strojvedoucí rádiové hovory do zápisníku na vedoucím hnacím vozidle (čl. 221)."
- id: q221-03
  kind: single
  articles: [221]
  situation: true
  text: "Jste dispečer a zjistíte, že se hovory přestaly nahrávat. Na trati jsou dva vlaky a jeden PMD. Které strojvedoucí informujete?"
  options:
  - {text: "Strojvedoucí obou vlaků, PMD se to netýká.", why: "Informaci musí dostat i strojvedoucí PMD."}
  - {text: "Strojvedoucí obou vlaků i PMD.", correct: true}
  - {text: "Jen ty, kterým budu diktovat rozkaz.", why: "Porucha mění povinnost zápisu pro všechny."}
  explanation: "O poruše záznamového zařízení se informují strojvedoucí všech vlaků a PMD (čl. 221)."
- id: q221-04
  kind: single
  articles: [221]
  situation: true
  text: "Svolení k odjezdu jste jako strojvedoucí dostali mobilním telefonem a hovor se nenahrával. Kam ho zapíšete?"
  options:
  - {text: "Do Telefonního zápisníku D3 na vedoucím vozidle.", correct: true}
  - {text: "Nikam, dokladem je seznam volání v mobilním telefonu.", why: "Seznam volání nezachycuje obsah hovoru a zápis nenahrazuje."}
  - {text: "Do rozkazu PvD3, části Jiné příkazy.", why: "Svolení k odjezdu vlaku se zapisuje do zápisníku."}
  explanation: "Pro mobilní telefon platí totéž co pro rádio (čl. 221)."
- id: q222-01
  kind: match
  articles: [222]
  situation: true
  text: "Jste výpravčí přilehlé stanice, kde se podle PND3 Telefonní zápisník D3 nepoužívá. Přiřaďte k hovorům, jak je zapíšete."
  pairs:
  - {left: "Hlásím příjezd vlaku do své stanice", right: "daná odhláška v dopravním deníku"}
  - {left: "Dostávám svolení k odjezdu", right: "přijetí v dopravním deníku"}
  - {left: "Dostávám zprávu o příjezdu do první dopravny D3", right: "došlá odhláška v dopravním deníku"}
  - {left: "Hovor, pro který není sloupec", right: "zápis v telefonním zápisníku"}
  explanation: "Tři hovory mají své sloupce v dopravním deníku, ostatní patří do telefonního zápisníku (čl. 222)."
- id: q222-02
  kind: single
  articles: [222]
  situation: true
  text: "Nastupujete jako výpravčí do přilehlé stanice. Kde zjistíte, zda máte hovory s dispečerem psát do Telefonního zápisníku D3, nebo do dopravního deníku?"
  options:
  - {text: "V tabulkách traťových poměrů.", why: "Způsob dokumentace hovorů určuje PND3."}
  - {text: "V sešitovém jízdním řádu.", why: "Jízdní řád dokumentaci hovorů neupravuje."}
  - {text: "V prováděcím nařízení pro trať D3.", correct: true}
  explanation: "Způsob dokumentace hovorů výpravčího přilehlé stanice stanoví PND3 (čl. 222)."
- id: q222-03
  kind: single
  articles: [222]
  situation: true
  text: "Představte si, že jako výpravčí v Kamenném Brodě zapisujete podle PND3 do dopravního deníku. Dispečer hlásí: „Vlak 17502 v Javorci. Sýkora“. Jak to zapíšete?"
  options:
  - {text: "Jako došlou odhlášku.", correct: true}
  - {text: "Jako danou odhlášku.", why: "Tak se zapisuje vaše hlášení o příjezdu do vlastní stanice."}
  - {text: "Jako přijetí dalšího vlaku.", why: "Jako přijetí se zapisuje svolení k odjezdu."}
  explanation: "Zpráva o příjezdu do první dopravny D3 je v deníku došlou odhláškou (čl. 222)."
- id: q223-01
  kind: single
  articles: [223]
  situation: true
  text: "Jako závorář přecházíte na stanoviště na trati D3. Podle čeho budete dokumentovat předvídané odjezdy?"
  options:
  - {text: "Podle pravidel pro sloupce Telefonního zápisníku D3.", why: "Pro závoráře předpis D3 odkazuje na SŽDC D1."}
  - {text: "Podle předpisu SŽDC (ČD) Z1.", why: "Ten se týká obsluhy zabezpečovacích zařízení."}
  - {text: "Podle předpisu SŽDC D1.", correct: true}
  explanation: "Závorář dokumentuje i na trati D3 podle předpisu SŽDC D1 (čl. 223)."
- id: q223-02
  kind: single
  articles: [223]
  text: "Co na trati D3 dokumentuje závorář podle předpisu SŽDC D1?"
  options:
  - {text: "Jen předvídané odjezdy, hovory ne.", why: "Odkaz na SŽDC D1 platí i pro hovory."}
  - {text: "Předvídané odjezdy i hovory, které vede.", correct: true}
  - {text: "Nic, zápisy za něj vede dispečer.", why: "Závorář vede vlastní dokumentaci."}
  explanation: "Podle SŽDC D1 dokumentuje závorář předvídané odjezdy i hovory (čl. 223)."
- id: q230-01
  kind: single
  articles: [230]
  situation: true
  text: "Jste nový dispečer a máte vést grafikon splněné vlakové dopravy v počítači. Co k tomu musíte mít?"
  options:
  - {text: "Podpis, že jsem si přečetl návod k obsluze.", why: "Seznámení s návodem zkoušku nenahrazuje."}
  - {text: "Osvědčení od dodavatele programu.", why: "Dodavatel dodává návod; předepsána je zkouška praktické způsobilosti."}
  - {text: "Zkoušku praktické způsobilosti.", correct: true}
  explanation: "K vedení grafikonu výpočetní technikou je nutná zkouška praktické způsobilosti (čl. 230)."
- id: q230-02
  kind: single
  articles: [230]
  situation: true
  text: "Jako dispečer potřebujete opravit údaj ve splněném grafikonu vedeném v počítači. Kde je stanoveno, jak se to dělá?"
  options:
  - {text: "V příloze předpisu D3 se vzorem grafikonu.", why: "Takovou přílohu předpis nemá."}
  - {text: "V návodu od dodavatele, který je součástí ZDD.", correct: true}
  - {text: "V poznámkách k nákresnému jízdnímu řádu dané trati.", why: "Jízdní řád obsluhu programu nepopisuje."}
  explanation: "Vedení i úpravu grafikonu určuje návod k obsluze zařazený do ZDD (čl. 230)."
- id: q230-03
  kind: single
  articles: [230]
  situation: true
  text: "Na pracovišti máte funkční počítač pro splněný grafikon i potřebnou zkoušku, ale raději kreslíte na papír. Jak máte grafikon vést?"
  options:
  - {text: "V počítači, to je předepsaný způsob.", correct: true}
  - {text: "Podle své volby, oba způsoby jsou rovnocenné.", why: "Grafikon se vede zásadně výpočetní technikou."}
  - {text: "Na papíře a po směně ho přepsat.", why: "Papír je řešení pro poruchu nebo chybějící zařízení."}
  explanation: "Splněný grafikon se vede zásadně výpočetní technikou (čl. 230)."
- id: q231-01
  kind: single
  articles: [231]
  situation: true
  text: "Kolega si napsal přehlednou aplikaci pro splněný grafikon a nabízí vám ji do služby. Kdy v ní smíte grafikon vést?"
  options:
  - {text: "Až ji schválí příslušný odbor SŽDC.", correct: true}
  - {text: "Až ji schválí přednosta dirigující stanice.", why: "Programy neschvaluje přednosta, ale příslušný odbor SŽDC."}
  - {text: "Až se měsíc osvědčí v provozu.", why: "Zkušební provoz schválení programu nenahradí."}
  explanation: "Používat se smějí pouze programy schválené příslušným odborem SŽDC (čl. 231)."
- id: q231-02
  kind: single
  articles: [231]
  text: "V jakém programu je dovoleno vést grafikon splněné vlakové dopravy?"
  options:
  - {text: "V každém, který umí výsledek vytisknout.", why: "Možnost tisku o přípustnosti programu nerozhoduje."}
  - {text: "Pouze v takovém, který má schválení od odboru SŽDC.", correct: true}
  - {text: "Pouze v takovém, který odsouhlasili dopravci.", why: "Dopravci programy neschvalují."}
  explanation: "Rozhoduje schválení příslušným odborem SŽDC (čl. 231)."
- id: q232-01
  kind: match
  articles: [232]
  text: "Dispečer kreslí splněný grafikon do tiskopisu. Přiřaďte, čím co vyznačí."
  pairs:
  - {left: "Jízda vlaku", right: "černá čára"}
  - {left: "Doba posunu v dopravně", right: "červená vodorovná čára"}
  - {left: "Doba povolení PMD", right: "hnědá čára"}
  - {left: "Výluka koleje", right: "modrá vlnovka"}
  explanation: "Každý druh obsazení má v tiskopisu vlastní barvu (čl. 232)."
- id: q232-02
  kind: single
  articles: [232]
  situation: true
  text: "Jste dispečer a počítač se splněným grafikonem přestal fungovat. PND3 žádnou úlevu nedává. Jak budete pokračovat?"
  options:
  - {text: "Zakreslím do tiskopisu jízdy předem podle jízdního řádu.", why: "Kreslí se skutečnost podle hlášení, ne plán."}
  - {text: "Do opravy počítače grafikon nepovedu.", why: "Při poruše se grafikon vede ručně."}
  - {text: "Budu kreslit do tiskopisu podle došlých hlášení.", correct: true}
  explanation: "Při poruše se jízdy, posun, PMD i výluky zakreslují do tiskopisu podle hlášení (čl. 232)."
- id: q232-03
  kind: single
  articles: [232]
  situation: true
  text: "Jste dispečer na trati, kde podle PND3 splněný grafikon nevedete. Začíná výluka koleje. Jak ji zaznamenáte v Telefonním zápisníku D3?"
  options:
  - {text: "Modře zapíšu čas jejího začátku a trvání.", why: "Modrá vlnovka patří do grafikonu, zápis je červený."}
  - {text: "Červeně zapíšu až čas jejího ukončení.", why: "Zapisuje se začátek a trvání výluky."}
  - {text: "Červeně zapíšu čas jejího začátku a trvání.", correct: true}
  explanation: "Bez grafikonu se začátek a trvání výluky píší červeně do zápisníku nebo dopravního deníku (čl. 232)."
- id: q232-04
  kind: single
  articles: [232]
  text: "Na které trati může PND3 dovolit, aby dispečer zapisoval údaje jen do dopravního deníku?"
  options:
  - {text: "Na trati s jedinou dopravnou D3.", correct: true}
  - {text: "Na trati bez přilehlé stanice.", why: "Rozhoduje počet dopraven D3."}
  - {text: "Na trati, kde se všechny hovory nahrávají.", why: "Nahrávání hovorů tuto úlevu nezakládá."}
  explanation: "Samotný dopravní deník může stačit tam, kde je pouze jedna dopravna D3 (čl. 232)."
- id: q232-05
  kind: single
  articles: [232]
  situation: true
  text: "Dirigujete trať se třemi dopravnami D3 a zcela jednoduchými dopravními poměry. Kdy smíte místo splněného grafikonu jen zapisovat údaje do Telefonního zápisníku D3?"
  options:
  - {text: "Když je na trati jediná souprava.", why: "Ani při slabém provozu si úlevu nemůžete dát sami."}
  - {text: "Když to dovoluje PND3.", correct: true}
  - {text: "Když to zapíšu do odevzdávky služby.", why: "Zápis v odevzdávce dovolení v PND3 nenahradí."}
  explanation: "Nevést grafikon může za zcela jednoduchých poměrů dovolit PND3 (čl. 232)."
- id: q233-01
  kind: single
  articles: [233]
  situation: true
  text: "Jako dispečer potřebujete připravit papírové tiskopisy splněného grafikonu. Kde najdete jejich vzor?"
  options:
  - {text: "V přílohách předpisu D3.", why: "Přílohy obsahují rozkaz, Zmocnění a dva zápisníky, grafikon ne."}
  - {text: "V základní dopravní dokumentaci.", correct: true}
  - {text: "V sešitovém jízdním řádu trati.", why: "Jízdní řád vzor tiskopisu neobsahuje."}
  explanation: "Vzor tiskopisu grafikonu stanoví ZDD (čl. 233)."
- id: q233-02
  kind: single
  articles: [233]
  text: "Musí mít papírový splněný grafikon určenou podobu?"
  options:
  - {text: "Ano, řídí se vzorem, který stanoví ZDD.", correct: true}
  - {text: "Ano, řídí se jednotným vzorem z předpisu D3.", why: "Předpis D3 vzor neobsahuje a odkazuje na ZDD."}
  - {text: "Ne, rozvrhne si ho každý dispečer.", why: "Vzor je stanoven, dispečer si ho nevolí."}
  explanation: "Podobu tiskopisu určuje základní dopravní dokumentace (čl. 233)."
