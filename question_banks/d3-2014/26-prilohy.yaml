questions:
- id: qp1-01
  kind: single
  annexes: [1]
  situation: true
  text: "Sepsali jste rozkaz PvD3, ve kterém je vyplněna jen část o křižování. Co uděláte s ostatními částmi?"
  options:
  - {text: "Šikmo je škrtnete.", correct: true}
  - {text: "Necháte je prázdné pro další rozkaz.", why: "Nevyplněné části se škrtají a nic se do nich nedopisuje."}
  - {text: "Do každé napíšete „neplatí“.", why: "Tiskopis žádá šikmý škrt."}
  explanation: "Podle pokynu na tiskopisu se nevyplněné části škrtají šikmo (příloha 1)."
- id: qp1-02
  kind: single
  annexes: [1]
  situation: true
  text: "Vedete vlak 17501 a máte tento rozkaz. Co se z něj dozvídáte?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501"
    lines:
    - "1. Mimořádně zaveden: vlak číslo 87552 v trati Javorec – Lipnov"
    - "Odřeknut: vlak číslo 17504 v trati Kamenný Brod – Vranětice"
  options:
  - {text: "Vlak 87552 pojede z Javorce do Lipnova; vlak 17504 nepojede v žádném úseku trati.", why: "Odřeknutí je zapsáno jen pro uvedený úsek."}
  - {text: "Vlak 87552 pojede z Javorce do Lipnova; vlak 17504 nepojede z Kamenného Brodu do Vranětic.", correct: true}
  - {text: "Vlak 87552 pojede místo vlaku 17504 a v jeho časech z Kamenného Brodu do Vranětic.", why: "Každý řádek platí samostatně a pro svůj úsek; o náhradě rozkaz nemluví."}
  explanation: "Část 1 uvádí u každého zavedeného a odřeknutého vlaku i úsek, kterého se to týká (příloha 1)."
- id: qp1-03
  kind: single
  annexes: [1]
  situation: true
  text: "Vedete vlak 17502 a máte tento rozkaz. Co pro vás platí v Javorci?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502"
    lines:
    - "2. V dopravně D3 Javorec vám určuji kolej číslo jedna. Jednejte jako vlak druhý!"
    - "Vlaku číslo 87551 určuji v Javorci kolej číslo dvě."
  options:
  - {text: "Jedete na kolej 2 jako vlak druhý.", why: "Kolej dvě je určena vlaku 87551; pořadí není číslo koleje."}
  - {text: "Jedete na kolej 1 jako vlak první.", why: "Číslo koleje pořadí neurčuje; máte jednat jako vlak druhý."}
  - {text: "Jedete na kolej 1 jako vlak druhý.", correct: true}
  explanation: "V části 2 platí pro vás kolej za slovy „vám určuji“ a věta o pořadí; poslední věta patří jinému vlaku (příloha 1)."
- id: qp1-04
  kind: single
  annexes: [1]
  situation: true
  text: "Vedete vlak 17501 a máte tento rozkaz. Na kterou kolej vjedete při křižování?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501"
    lines:
    - "3. S vlakem číslo 17502 křižujete v Javorci, kde vám určuji kolej číslo dvě. Jednejte jako vlak první!"
    - "Vlaku číslo 17502 určuji v Javorci kolej číslo jedna."
    - "10. V dopravně D3 Vranětice vám určuji kolej číslo jedna."
  options:
  - {text: "Na kolej 1 ve Vraněticích.", why: "Část 10 jen určuje kolej; křižování je podle části 3 v Javorci."}
  - {text: "Na kolej 1 v Javorci.", why: "Ta je určena vlaku 17502."}
  - {text: "Na kolej 2 v Javorci.", correct: true}
  explanation: "Část 3 určuje místo křižování, vaši kolej a poté kolej protijedoucího vlaku (příloha 1)."
- id: qp1-05
  kind: single
  annexes: [1]
  situation: true
  text: "Jako dispečer kontrolujete před diktováním svůj rozkaz. Ve Vraněticích jsou současné vjezdy dovoleny. Co je v něm špatně?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17501"
    lines:
    - "3. S vlakem číslo 17502 křižujete ve Vraněticích, kde vám určuji kolej číslo jedna. Jednejte jako vlak první!"
    - "Vlaku číslo 17502 určuji ve Vraněticích kolej číslo dvě."
  options:
  - {text: "Nemá v něm být kolej protijedoucího vlaku.", why: "Kolej druhého vlaku do části 3 patří."}
  - {text: "Nemá v něm být věta o pořadí vjezdu.", correct: true}
  - {text: "Chybí v něm čas křižování.", why: "Část 3 čas křižování neobsahuje."}
  explanation: "Věta „Jednejte jako vlak …!“ se uvádí jen pro dopravnu D3 se zákazem současných vjezdů (příloha 1)."
- id: qp1-06
  kind: single
  annexes: [1]
  situation: true
  text: "Vedete vlak 87551 a dostali jste tento rozkaz. Co se ve Vraněticích stane?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 87551"
    lines:
    - "4. Vlak číslo 17503 předjíždí vlak číslo 87551 ve Vraněticích, kde vám určuji kolej číslo dvě."
    - "Vlaku číslo 17503 určuji ve Vraněticích kolej číslo jedna."
  options:
  - {text: "Vjedete na kolej 2 a vlak 17503 vás předjede.", correct: true}
  - {text: "Vjedete na kolej 1 a vlak 17503 vás předjede.", why: "Slovo „vám“ míří na vlak ze záhlaví rozkazu; máte kolej dvě."}
  - {text: "Vjedete na kolej 2 a předjedete tam vlak 17503.", why: "Předjíždí vlak uvedený na prvním místě, tedy 17503."}
  explanation: "V části 4 stojí nejdřív vlak předjíždějící, pak předjížděný; „vám“ je vlak ze záhlaví (příloha 1)."
- id: qp1-07
  kind: single
  annexes: [1]
  situation: true
  text: "Podle TJŘ máte v Javorci zastavit před lichoběžníkovou tabulkou a pak splnit v dopravně ohlašovací povinnost. Dostanete tento rozkaz. Co mění?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17502"
    lines:
    - "5. Před lichoběžníkovou tabulkou dopravny D3 Javorec nezastavujte!"
  options:
  - {text: "Odpadá zastavení před tabulkou i hlášení příjezdu.", why: "Ohlašovací povinnosti se část 5 netýká."}
  - {text: "Odpadá zastavení před tabulkou i v dopravně.", why: "Část 5 projetí dopravny nedovoluje."}
  - {text: "Odpadá jen zastavení před tabulkou.", correct: true}
  explanation: "Část 5 ruší pouze zastavení před lichoběžníkovou tabulkou uvedené dopravny (příloha 1)."
- id: qp1-08
  kind: multiple
  annexes: [1]
  situation: true
  text: "Vedete vlak 87551 a máte tento rozkaz. Které pokyny z něj pro vás plynou?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 87551"
    lines:
    - "6. Ohlašovací povinnost nařízena v dopravnách D3 Olšinky, Vranětice, Studená Lhotka a Javorec"
    - "8. Jeďte k přejezdům v km 8,3 mezi Olšinkami a Vraněticemi se zvýšenou opatrností!"
    - "10. V dopravně D3 Javorec vám určuji kolej číslo dvě."
  options:
  - {text: "Ve Studené Lhotce se ohlásíte dispečerovi.", correct: true}
  - {text: "V Javorci budete jednat jako vlak druhý.", why: "Rozkaz určuje kolej dvě, o pořadí nic neříká."}
  - {text: "Celý úsek z Olšinek do Vranětic pojedete podle rozhledových poměrů.", why: "Názvy dopraven jen určují polohu přejezdu."}
  - {text: "K přejezdu v km 8,3 pojedete se zvýšenou opatrností.", correct: true}
  - {text: "V Javorci vjedete na druhou kolej.", correct: true}
  explanation: "Platí všechny vyplněné části: ohlašovací povinnost v části 6, přejezd v části 8 a kolej v části 10 (příloha 1)."
- id: qp1-09
  kind: single
  annexes: [1]
  situation: true
  text: "Jste strojvedoucí PMD a máte tento rozkaz. Slova „a zpět“ škrtnuta nejsou. Co vám dovoluje?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3, část 7"
    lines:
    - "7. Jízda PMD z Vranětic do km 14,0 a zpět"
    - "dovolena od 10.15 hod. do 11.00 hod."
  options:
  - {text: "Jet do km 14,0 a vrátit se do Vranětic, obojí do 11.00.", correct: true}
  - {text: "Vyjet kdykoli do 11.00 a vrátit se po skončení práce.", why: "Čas 11.00 je konec dovolené jízdy, ne nejpozdější odjezd."}
  - {text: "Dojet do km 14,0 do 11.00 a teprve potom se vracet.", why: "Časové rozmezí platí pro celou jízdu včetně návratu."}
  explanation: "Část 7 určuje trasu PMD a dobu, po kterou je celá jízda dovolena (příloha 1)."
- id: qp1-10
  kind: single
  annexes: [1]
  situation: true
  text: "Sepisujete část 7 rozkazu PvD3 pro PMD, který pojede z Vranětic do Studené Lhotky a tam skončí. Jak naložíte s předtištěnými slovy „a zpět“?"
  options:
  - {text: "Ponecháte je a návrat zakážete v části 11.", why: "Tiskopis žádá nehodící se slova škrtnout."}
  - {text: "Škrtnete je jako nehodící se.", correct: true}
  - {text: "Ponecháte je pro případ návratu.", why: "Rozkaz by pak dovoloval i jízdu zpět."}
  explanation: "Slova „a zpět“ mají poznámku, že se nehodící škrtá (příloha 1)."
- id: qp1-11
  kind: single
  annexes: [1]
  situation: true
  text: "Představte si porouchaný přejezd přímo v obvodu dopravny D3 Javorec. Jak v části 8 rozkazu PvD3 upravíte předtisk „v km … mezi … a …“?"
  options:
  - {text: "Škrtnete kilometr a název Javorec napíšete na obě volná místa.", why: "Kilometr zůstává a druhé místo se nevyplňuje."}
  - {text: "Škrtnete „mezi“, dopíšete „v dopravně D3“ s názvem a druhé místo nevyplníte.", correct: true}
  - {text: "Předtisk ponecháte a za „mezi“ uvedete obě dopravny sousedící s Javorcem.", why: "U přejezdu v obvodu dopravny se „mezi“ škrtá."}
  explanation: "U PZZ v obvodu dopravny se místo „mezi“ píše „v dopravně D3“ nebo „v ŽST“ a druhý název se vynechá (příloha 1)."
- id: qp1-12
  kind: single
  annexes: [1]
  situation: true
  text: "Vedete vlak 17503 a máte tento rozkaz. S čím musíte počítat?"
  exhibit:
    kind: form
    caption: "Rozkaz PvD3 pro vlak 17503"
    lines:
    - "9. Do Vranětic vjíždějte se zřetelem na předchozí vlak číslo 87551 podle rozhledových poměrů!"
  options:
  - {text: "Ve Vraněticích může být před vámi ještě vlak 87551.", correct: true}
  - {text: "Ve Vraněticích budete s vlakem 87551 křižovat.", why: "Jde o předchozí vlak téhož směru; křižování patří do části 3."}
  - {text: "Před Vraněticemi čekáte na pokyn vlaku 87551.", why: "Část 9 nařizuje jízdu podle rozhledových poměrů, ne čekání na pokyn."}
  explanation: "Část 9 nařizuje vjezd podle rozhledových poměrů kvůli předchozímu vlaku (příloha 1)."
- id: qp1-13
  kind: single
  annexes: [1]
  situation: true
  text: "Jako dispečer určujete mimořádnému vlaku vjezdové koleje ve třech dopravnách D3. S žádným vlakem se v nich nesetká. Která část rozkazu PvD3 se k tomu hodí?"
  options:
  - {text: "Část 2, s kolejí a pořadím vjezdu.", why: "Pojme jedinou dopravnu."}
  - {text: "Část 1, kde se uvádí zavedení vlaku.", why: "Část 1 místo pro koleje nemá."}
  - {text: "Část 10, se čtyřmi řádky pro dopravnu a kolej.", correct: true}
  explanation: "V části 10 lze určit vlastní kolej vlaku až ve čtyřech dopravnách D3 (příloha 1)."
- id: qp1-14
  kind: single
  annexes: [1]
  situation: true
  text: "Dispečer vám do rozkazu PvD3 diktuje: „V Javorci pojedete na kolej obsazenou vozidly“. Kam větu zapíšete?"
  options:
  - {text: "Do části o vjezdu se zřetelem na předchozí vlak.", why: "Ta má vlastní pevný text pro jinou situaci."}
  - {text: "Do části Jiné příkazy.", correct: true}
  - {text: "Do části s určením koleje, místo jejího čísla.", why: "Předtištěné věty se k jinému účelu nepřepisují."}
  explanation: "Tato věta předtištěna není, proto patří do části 11, Jiné příkazy (příloha 1)."
- id: qp1-15
  kind: match
  annexes: [1]
  situation: true
  text: "Jako dispečer vybíráte předtištěnou větu rozkazu PvD3. Přiřaďte k situaci tu správnou."
  pairs:
  - {left: "Dva protijedoucí vlaky se setkají jinde než obvykle", right: "S vlakem číslo … křižujete v …"}
  - {left: "Pravidelný vlak dnes nepojede", right: "Odřeknut: vlak číslo … v trati …"}
  - {left: "Vlak druhý nemá na koho čekat před dopravnou", right: "Před lichoběžníkovou tabulkou dopravny D3 … nezastavujte!"}
  - {left: "Na vjezdové koleji může ještě stát vlak téhož směru", right: "Do … vjíždějte se zřetelem na předchozí vlak číslo …"}
  - {left: "PZZ má poruchu", right: "Jeďte k přejezdům v km … se zvýšenou opatrností!"}
  explanation: "Jde postupně o části 3, 1, 5, 9 a 8 tiskopisu (příloha 1)."
- id: qp1-16
  kind: multiple
  annexes: [1]
  text: "Které údaje mají předtištěné místo ve spodní části rozkazu PvD3?"
  options:
  - {text: "Číslo Zmocnění strojvedoucího.", why: "Zmocnění se v rozkaze neuvádí."}
  - {text: "Podpis strojvedoucího a dirigujícího dispečera (výpravčího).", correct: true}
  - {text: "Označení převzaté soupravy hlavních klíčů.", why: "To patří do zápisníku o použití souprav."}
  - {text: "Kde a kterého dne byl sepsán.", correct: true}
  - {text: "Číslo rozkazu strojvedoucího nebo dirigujícího dispečera.", correct: true}
  explanation: "Dole je místo a datum sepsání, číslo rozkazu, čas a dvě podpisová místa (příloha 1)."
- id: qp2-01
  kind: single
  annexes: [2]
  situation: true
  text: "Kontrolujete nově vystavené Zmocnění. Který povinný údaj na něm chybí?"
  exhibit:
    kind: form
    caption: "ZMOCNĚNÍ k výkonu dopravní služby na trati se zjednodušeným řízením drážní dopravy"
    lines:
    - "Trať: Lipnov – Kamenný Brod"
    - "Jméno a příjmení: Jan Novák"
    - "Funkce, pracovní činnost: strojvedoucí"
    - "Organizační složka: provozní jednotka Lipnov"
    - "Vystaveno dne: 3. 3. 2015"
    - "Razítko a podpis zkoušejícího: otisk razítka, Dvořák"
  options:
  - {text: "Datum konce platnosti.", why: "Vzor uvádí jen datum vystavení."}
  - {text: "Vlastnoruční podpis držitele.", why: "Vzor žádá podpis zkoušejícího, ne držitele."}
  - {text: "Číslo služebního průkazu.", correct: true}
  explanation: "Mezi povinné údaje Zmocnění patří číslo služebního průkazu (příloha 2)."
- id: qp2-02
  kind: single
  annexes: [2]
  situation: true
  text: "Navrhujete pro dopravce tiskopis Zmocnění. Chcete přidat fotografii a kvůli místu vypustit organizační složku. Co vzor dovoluje?"
  options:
  - {text: "Fotografii přidat smíte, organizační složku vypustit ne.", correct: true}
  - {text: "Ani jedno, údaje musejí přesně odpovídat vzoru.", why: "Vzor je minimum, další údaje přidat lze."}
  - {text: "Obojí, pokud zůstane jméno, trať, datum a razítko s podpisem.", why: "Všechny údaje vzoru jsou povinné."}
  explanation: "Tiskopis musí mít nejméně údaje ze vzoru; další nejsou zakázány (příloha 2)."
- id: qp2-03
  kind: single
  annexes: [2]
  situation: true
  text: "Vystavujete Zmocnění a vybíráte jeden ze dvou vzorů. Podle čeho se rozhodnete?"
  options:
  - {text: "Zda zaměstnanec smí převzít hlavní klíče.", correct: true}
  - {text: "Zda pracuje u SŽDC, nebo u dopravce.", why: "Zaměstnavatel o vzoru nerozhoduje."}
  - {text: "Zda zaměstnanec smí řídit hnací vozidlo.", why: "Vzory se nedělí podle profese."}
  explanation: "Vzor a) je pro zaměstnance s oprávněním k převzetí hlavních klíčů, vzor b) pro ostatní (příloha 2)."
- id: qp2-04
  kind: single
  annexes: [2]
  text: "Čí razítko a podpis patří podle vzoru na Zmocnění?"
  options:
  - {text: "Schvalovatele PND3.", why: "Ten Zmocnění z titulu své role nepodepisuje."}
  - {text: "Zkoušejícího.", correct: true}
  - {text: "Dirigujícího dispečera.", why: "Vzor jeho podpis nežádá."}
  explanation: "Vzor končí razítkem a podpisem zkoušejícího (příloha 2)."
- id: qp2-05
  kind: multiple
  annexes: [2]
  situation: true
  text: "Vyplňujete Zmocnění podle vzoru. Které údaje v něm musíte uvést?"
  options:
  - {text: "Datum narození držitele.", why: "Vzor ho neobsahuje."}
  - {text: "Funkci nebo pracovní činnost držitele.", correct: true}
  - {text: "Písmeno přidělené soupravy hlavních klíčů.", why: "Souprava se zapisuje při vydání do zápisníku, ne do Zmocnění."}
  - {text: "Den vystavení.", correct: true}
  - {text: "Trať, pro kterou platí.", correct: true}
  explanation: "Vzor žádá trať, jméno, funkci, organizační složku, číslo služebního průkazu, datum vystavení a razítko s podpisem (příloha 2)."
- id: qp3-01
  kind: single
  annexes: [3]
  situation: true
  text: "Představte si, že se hovory zapisují v Javorci a vy v tamním Telefonním zápisníku D3 čtete tento řádek. Kdy vlak 17501 přijel?"
  exhibit:
    kind: table
    caption: "Telefonní zápisník D3, Javorec (výňatek)"
    columns: ["2 Čas", "4 Vlak čís.", "5 Vlak přijel v", "8 Vlak může odjet v", "9 do"]
    rows:
    - ["9.50", "17501", "9.48", "9.55", "Kamenného Brodu"]
  options:
  - {text: "V 9.48; v 9.55 pak dojel do Kamenného Brodu.", why: "Sloupec 8 je čas dovoleného odjezdu."}
  - {text: "V 9.50; v 9.48 měl přijet podle jízdního řádu.", why: "Sloupec 2 je čas hovoru, sloupec 5 skutečný příjezd."}
  - {text: "V 9.48; v 9.50 se hovořilo a odjet smí v 9.55.", correct: true}
  explanation: "Příjezd je ve sloupci 5, čas hovoru ve sloupci 2 a dovolený odjezd ve sloupci 8 (příloha 3)."
- id: qp3-02
  kind: single
  annexes: [3]
  situation: true
  text: "V 10.25 přebíráte službu dispečera a vidíte tyto poslední zápisy z Javorce. Co z nich víte o posunu?"
  exhibit:
    kind: table
    caption: "Telefonní zápisník D3, Lipnov (výňatek)"
    columns: ["2 Čas", "3 Místo", "4 Vlak čís.", "5 Vlak přijel v", "6 Posun byl povolen do", "7 Posun byl ukončen v"]
    rows:
    - ["9.49", "Javorec", "87551", "9.48", "", ""]
    - ["9.52", "Javorec", "87551", "", "10.20", ""]
  options:
  - {text: "Skončil v 10.20, jak dokládá šestý sloupec.", why: "Sloupec 6 je jen mez svolení; ukončení by bylo ve sloupci 7."}
  - {text: "Byl dovolen do 9.52 a potom prodloužen až do 10.20.", why: "Čas 9.52 je čas hovoru."}
  - {text: "Byl dovolen do 10.20 a jeho ukončení zapsáno není.", correct: true}
  explanation: "Svolení k posunu a jeho ukončení mají každé svůj sloupec; prázdný sloupec 7 ukončení nedokládá (příloha 3)."
- id: qp3-03
  kind: single
  annexes: [3]
  situation: true
  text: "Jako strojvedoucí zapisujete svolení „Ano, vlak 17502 může odjet v 10.05 z Javorce do Studené Lhotky. Sýkora“. Co napíšete do sloupce 9 s nadpisem „do“?"
  options:
  - {text: "Studenou Lhotku.", correct: true}
  - {text: "Lipnov, kde váš vlak končí.", why: "Zapisuje se, kam je jízda dovolena, ne cíl vlaku."}
  - {text: "Čas, do kdy musíte odjet.", why: "U vlaku patří do sloupce 9 místo, ne čas."}
  explanation: "Sloupce 8 a 9 dohromady říkají, kdy a kam může vlak odjet (příloha 3)."
- id: qp3-04
  kind: match
  annexes: [3]
  situation: true
  text: "Zapisujete hovory do Telefonního zápisníku D3. Přiřaďte každý časový údaj ke sloupci, do kterého patří."
  pairs:
  - {left: "Kdy jste s dispečerem mluvili", right: "Čas (2)"}
  - {left: "Kdy vlak dorazil do dopravny", right: "Vlak přijel v (5)"}
  - {left: "Kdy nejpozději musíte přestat posunovat", right: "Posun byl povolen do (6)"}
  - {left: "Kdy jste opravdu přestali posunovat", right: "Posun byl ukončen v (7)"}
  - {left: "Na kdy máte svolení k další jízdě", right: "Vlak může odjet v (8)"}
  explanation: "Zápisník má zvláštní sloupec pro čas hovoru, příjezd, mez posunu, konec posunu a dovolený odjezd (příloha 3)."
- id: qp3-05
  kind: number
  annexes: [3]
  situation: true
  text: "Představte si, že se hovory zapisují v Javorci a vy tam prohlížíte zápisy o posunu. Kolik minut před koncem dovolené doby posun skutečně skončil?"
  exhibit:
    kind: table
    caption: "Telefonní zápisník D3, Javorec (výňatek)"
    columns: ["2 Čas", "4 Vlak čís.", "6 Posun byl povolen do", "7 Posun byl ukončen v"]
    rows:
    - ["13.05", "87552", "13.40", ""]
    - ["13.34", "87552", "", "13.32"]
  answer: "8"
  unit: "min"
  explanation: "Posun byl povolen do 13.40 (sloupec 6) a skončil ve 13.32 (sloupec 7); 13.34 je čas hovoru (příloha 3)."
- id: qp3-06
  kind: single
  annexes: [3]
  situation: true
  text: "Představte si, že se hovory zapisují v Javorci. Ve 14.12 tam přijedete a najdete v zápisníku tento poslední řádek. Co sám o sobě dokládá?"
  exhibit:
    kind: table
    caption: "Telefonní zápisník D3, Javorec (výňatek)"
    columns: ["2 Čas", "4 Vlak čís.", "5 Vlak přijel v", "8 Vlak může odjet v", "9 do"]
    rows:
    - ["13.41", "17505", "", "13.45", "Kamenného Brodu"]
  options:
  - {text: "Že vlak 17505 dojel do Kamenného Brodu.", why: "Sloupec 9 říká jen, kam směl jet."}
  - {text: "Že vlak 17505 dostal svolení odjet ve 13.45.", correct: true}
  - {text: "Že vlak 17505 ve 13.45 skutečně odjel.", why: "Sloupec 8 zachycuje svolení, ne skutečný odjezd."}
  explanation: "Sloupce 8 a 9 zaznamenávají svolení k odjezdu, ne to, co se stalo potom (příloha 3)."
- id: qp3-07
  kind: single
  annexes: [3]
  situation: true
  text: "Jako strojvedoucí jste do Telefonního zápisníku D3 v dopravně zapsali hovor s dispečerem Sýkorou. Co patří do posledního, desátého sloupce?"
  options:
  - {text: "Jméno dispečera a podpis vlakvedoucího.", why: "Podepisuje se strojvedoucí nebo výpravčí."}
  - {text: "Váš podpis a číslo služebního průkazu.", why: "Číslo průkazu se do zápisníku nepíše."}
  - {text: "Váš podpis a jméno dirigujícího dispečera.", correct: true}
  explanation: "Sloupec 10 je pro podpis výpravčího nebo strojvedoucího a jméno dispečera či výpravčího přilehlé stanice (příloha 3)."
- id: qp3-08
  kind: single
  annexes: [3]
  situation: true
  text: "Posun jste skončili v 11.26 a v 11.28 to ohlásili. Kolega váš hovor přepsal do cvičného zápisníku takto. Jakou udělal chybu?"
  exhibit:
    kind: table
    caption: "Telefonní zápisník D3 (cvičný zápis)"
    columns: ["2 Čas", "4 Vlak čís.", "5 Vlak přijel v", "6 Posun byl povolen do", "7 Posun byl ukončen v"]
    rows:
    - ["11.28", "87551", "", "11.26", ""]
  options:
  - {text: "Časy 11.26 a 11.28 měl ve sloupcích navzájem prohodit.", why: "Čas hovoru 11.28 je ve sloupci 2 správně."}
  - {text: "Čas 11.26 měl zapsat o sloupec dál, do sedmého.", correct: true}
  - {text: "Číslo vlaku měl u posunu vynechat.", why: "Číslo vlaku se uvádí i u posunu jeho náležitostí."}
  explanation: "Skutečný konec posunu patří do sloupce 7; sloupec 6 je pro mez svolení (příloha 3)."
- id: qp3-09
  kind: multiple
  annexes: [3]
  text: "Pro které údaje má Telefonní zápisník D3 vlastní sloupec?"
  options:
  - {text: "Datum.", correct: true}
  - {text: "Čas skutečného odjezdu.", why: "Tiskopis má jen sloupec pro čas, kdy vlak odjet může."}
  - {text: "Místo, odkud nebo se kterým se hovoří.", correct: true}
  - {text: "Číslo vlaku.", correct: true}
  - {text: "Číslo vjezdové koleje.", why: "Takový sloupec tiskopis nemá."}
  explanation: "Datum je ve sloupci 1, místo ve sloupci 3 a číslo vlaku ve sloupci 4 (příloha 3)."
- id: qp4-01
  kind: single
  annexes: [4]
  situation: true
  text: "Přebíráte soupravu hlavních klíčů a v zápisníku je ve sloupci s počtem klíčů „5/3“. Co má souprava obsahovat?"
  options:
  - {text: "Pět hlavních klíčů a tři ostatní.", correct: true}
  - {text: "Pět klíčů celkem, z toho tři hlavní.", why: "První číslo není součet, ale počet hlavních klíčů."}
  - {text: "Pět hlavních klíčů a tři náhradní.", why: "Za lomítkem jsou ostatní klíče soupravy, ne náhradní."}
  explanation: "Sloupec uvádí počet hlavních klíčů a za lomítkem počet ostatních (příloha 4)."
- id: qp4-02
  kind: single
  annexes: [4]
  situation: true
  text: "Jako uschovatel zjišťujete ze zápisníku, které soupravy jsou právě venku. Které to jsou?"
  exhibit:
    kind: table
    caption: "Zápisník o použití souprav hlavních klíčů, Lipnov"
    columns: ["Vydána dne", "Vlak číslo", "Označení soupravy", "Počet klíčů", "Přijal", "Vrácena dne", "Vlak číslo (zpět)", "Odevzdal"]
    rows:
    - ["3. 3.", "17501", "A", "4/3", "Novák", "3. 3.", "17502", "Novák"]
    - ["3. 3.", "17503", "B", "4/3", "Malá", "", "", ""]
    - ["3. 3.", "87551", "C", "4/3", "Beneš", "3. 3.", "87552", "Beneš"]
    - ["3. 3.", "17505", "A", "4/3", "Král", "", "", ""]
  options:
  - {text: "Soupravy B a C.", why: "Soupravu C Beneš vrátil."}
  - {text: "Soupravy A a B.", correct: true}
  - {text: "Pouze souprava B.", why: "Souprava A byla po vrácení znovu vydána Královi."}
  explanation: "Venku je souprava, jejíž poslední řádek nemá vyplněnou část „vrácena“ (příloha 4)."
- id: qp4-03
  kind: single
  annexes: [4]
  situation: true
  text: "Jako dispečer vydáváte soupravu hlavních klíčů strojvedoucí Malé. Kdo se podepíše v části zápisníku „vydána (vyňata)“?"
  options:
  - {text: "Vy i Malá, každý do svého sloupce.", why: "Při vydání má tiskopis jediný podpisový sloupec."}
  - {text: "Vy, protože soupravu vydáváte.", why: "Sloupec je nadepsán „Přijal (vyňal)“."}
  - {text: "Malá, protože soupravu přijímá.", correct: true}
  explanation: "Vydání potvrzuje podpisem ten, kdo soupravu přijal nebo vyňal (příloha 4)."
- id: qp4-04
  kind: multiple
  annexes: [4]
  situation: true
  text: "V Lipnově vracíte soupravu hlavních klíčů. Co se vyplňuje v části zápisníku „vrácena (vložena)“?"
  options:
  - {text: "Znovu počet hlavních a ostatních klíčů.", why: "Počty mají sloupec jen v části o vydání."}
  - {text: "Dopravny, kde byly klíče použity.", why: "Takový sloupec zápisník nemá."}
  - {text: "Den vrácení.", correct: true}
  - {text: "Podpis toho, kdo soupravu odevzdal.", correct: true}
  - {text: "Číslo vlaku.", correct: true}
  explanation: "Část o vrácení má tři sloupce: den, číslo vlaku a podpis odevzdávajícího (příloha 4)."
- id: qp4-05
  kind: number
  annexes: [4]
  situation: true
  text: "Přepočítáváte soupravu B, kterou vám vrací strojvedoucí Malá. Kolik klíčů celkem v ní podle zápisníku má být?"
  exhibit:
    kind: table
    caption: "Zápisník o použití souprav hlavních klíčů (část „vydána“)"
    columns: ["Dne", "Vlak číslo", "Označení soupravy", "Počet hlavních klíčů / ostatních klíčů", "Přijal"]
    rows:
    - ["4. 3.", "17501", "A", "4/3", "Novák"]
    - ["4. 3.", "17503", "B", "4/5", "Malá"]
  answer: "9"
  unit: "ks"
  explanation: "Zápis 4/5 znamená čtyři hlavní klíče a pět ostatních, dohromady devět (příloha 4)."
- id: qp4-06
  kind: single
  annexes: [4]
  situation: true
  text: "Soupravu jste v Lipnově převzali 3. března pro vlak 17509. Vracíte ji tam 4. března po příjezdu vlakem 17502. Co patří do části „vrácena“?"
  options:
  - {text: "Datum 4. března, vlak 17502 a váš podpis.", correct: true}
  - {text: "Datum 4. března, vlak 17509 a váš podpis.", why: "Vlak 17509 patří do části o vydání; vrácení má vlastní sloupec pro vlak."}
  - {text: "Datum 3. března, vlak 17502 a podpis dispečera.", why: "Píše se den vrácení a podepisuje ten, kdo odevzdává."}
  explanation: "Vrácení má vlastní datum, číslo vlaku a podpis odevzdávajícího (příloha 4)."
- id: qp4-07
  kind: single
  annexes: [4]
  text: "Který údaj určuje v Zápisníku o použití souprav hlavních klíčů, o kterou z několika souprav jde?"
  options:
  - {text: "Název uschovatele v záhlaví strany.", why: "Jeden uschovatel může mít více souprav."}
  - {text: "Označení soupravy, zapsané při jejím vydání.", correct: true}
  - {text: "Počet klíčů, zapsaný při jejím vrácení.", why: "Počet se píše při vydání a soupravy nerozlišuje."}
  explanation: "Souprava se v části „vydána (vyňata)“ zapisuje svým označením (příloha 4)."
- id: qp3-10
  kind: single
  articles: [220]
  annexes: [3]
  situation: true
  text: "Ohlásili jste dispečerovi ukončení dopravní služby a hovor máte zapsat do Telefonního zápisníku D3. Kam text hlášení patří?"
  options:
  - {text: "Na samostatný řádek, přes sloupce 5 až 9.", correct: true}
  - {text: "Na samostatný řádek, do sloupce 10 k podpisu.", why: "Sloupec 10 je jen pro podpis a jméno."}
  - {text: "Na řádek s příjezdem vlaku, do sloupce 7.", why: "Jiný hovor má mít svůj řádek a sloupec 7 je pro konec posunu."}
  explanation: "Hlášení, pro která není předtisk, se píší přes sloupce 5 až 9 (čl. 220, příloha 3)."
- id: qp1-17
  kind: single
  annexes: [1]
  situation: true
  text: "Představte si porouchaný přejezd v obvodu přilehlé stanice Kamenný Brod. V části 8 rozkazu PvD3 jste škrtli slovo „mezi“. Co místo něj dopíšete?"
  options:
  - {text: "Slova „v dopravně D3“.", why: "Tak se označuje obvod dopravny D3; Kamenný Brod je stanice."}
  - {text: "Slova „v ŽST“.", correct: true}
  - {text: "Slova „před stanicí“.", why: "Takové znění poznámka na tiskopisu nezná a přejezd leží uvnitř stanice."}
  explanation: "U PZZ v obvodu stanice se „mezi“ nahradí slovy „v ŽST“ a druhé místo se nevyplňuje (příloha 1)."
