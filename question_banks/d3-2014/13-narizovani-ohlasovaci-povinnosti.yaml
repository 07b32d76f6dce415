questions:
- id: q285-01
  kind: single
  articles: [285]
  text: "Kterými dvěma cestami se podle předpisu D3 nařizuje ohlašovací povinnost konkrétnímu vlaku?"
  options:
  - {text: "Jeho TJŘ nebo rozhodnutím dopravce.", why: "Dopravce ohlašovací povinnost nenařizuje."}
  - {text: "Jeho TJŘ nebo rozhodnutím dirigujícího dispečera.", correct: true}
  - {text: "Návěstí před dopravnou nebo pokynem výpravčího přilehlé stanice.", why: "Návěst pro to neexistuje a výpravčí o ní nerozhoduje."}
  explanation: "Ohlašovací povinnost nařizuje TJŘ nebo dirigující dispečer (čl. 285)."
- id: q285-02
  kind: single
  articles: [285]
  situation: true
  text: "Ve Vraněticích máte podle TJŘ ohlašovací povinnost a křižování. Rozkaz vám oznámil jen to, že protijedoucí vlak je odřeknut. Budete se ve Vraněticích hlásit?"
  exhibit:
    kind: "form"
    caption: "Rozkaz PvD3 pro vlak 17501"
    lines: ["1. Odřeknut: vlak číslo 17502 v trati Kamenný Brod – Lipnov"]
  options:
  - {text: "Ano, povinnost trvá beze změny.", correct: true}
  - {text: "Ne, zanikla spolu s křižováním.", why: "Odpadnutím křižování povinnost sama nezaniká."}
  - {text: "Jen tehdy, přijedu-li se zpožděním.", why: "Ohlašovací povinnost na zpoždění nezávisí."}
  explanation: "Ohlašovací povinnost nařízená TJŘ platí, i když křižování odpadne; sama se neruší (čl. 285)."
- id: q285-03
  kind: single
  articles: [285]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Ve Vraněticích odpadlo křižování a jiný důvod k hlášení tam není. Kterou ohlašovací povinnost strojvedoucího smíte zrušit?"
  options:
  - {text: "Pouze tu, kterou jsem dříve sám nařídil.", why: "Vydání z roku 2014 dovoluje zrušit i povinnost z TJŘ."}
  - {text: "Pouze tu, kterou mu nařizuje TJŘ.", why: "Zrušit lze i dřívější rozhodnutí dispečera."}
  - {text: "Tu z TJŘ i tu, kterou jsem dříve sám nařídil.", correct: true}
  explanation: "V odůvodněném případě mohl dispečer zrušit obojí (čl. 285). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q285-04
  kind: single
  articles: [285]
  situation: true
  text: "V Javorci máte podle TJŘ ohlašovací povinnost. Dispečink vašeho dopravce vám vzkáže, ať se tam kvůli zpoždění hlášením nezdržujete. Co uděláte?"
  options:
  - {text: "Hlášení vynechám, dostanu-li vzkaz písemně.", why: "Ani písemný pokyn dopravce povinnost neruší."}
  - {text: "Hlášení vynechám a dodám je z příští dopravny.", why: "Povinnost v Javorci trvá a odložit ji nelze."}
  - {text: "Ohlásím se, dopravce o tom nerozhoduje.", correct: true}
  explanation: "O ohlašovací povinnosti rozhoduje TJŘ a dirigující dispečer, nikdo jiný (čl. 285)."
- id: q286-01
  kind: single
  articles: [286]
  situation: true
  text: "Jako strojvedoucí si před jízdou procházíte TJŘ. Ve kterém sloupci hledáte značku „Ohlašovací povinnost nařízena“?"
  options:
  - {text: "Ve sloupci Stihne vlak číslo.", why: "Tam jsou čísla vlaků, se kterými se setkáte."}
  - {text: "Ve sloupci Zvláštní opatření.", correct: true}
  - {text: "Ve sloupci Kolej.", why: "Ten uvádí vjezdovou nebo odjezdovou kolej."}
  explanation: "Značka se uvádí ve sloupci Zvláštní opatření (čl. 286)."
- id: q286-02
  kind: single
  articles: [286]
  situation: true
  text: "U Olšinek máte v TJŘ značku „Ohlašovací povinnost nařízena“, ale v rozkaze z Lipnova o ní není ani slovo. Co to znamená?"
  options:
  - {text: "Hlásím se; k povinnosti z TJŘ se rozkaz nevydává.", correct: true}
  - {text: "Nehlásím se; značka platí, jen když ji rozkaz potvrdí.", why: "Značka v TJŘ platí sama."}
  - {text: "Rozkaz je neúplný a před odjezdem ho musím nechat doplnit.", why: "Rozkazem se sdělují jen mimořádné změny."}
  explanation: "Písemný rozkaz je třeba pouze při mimořádné změně ohlašovací povinnosti (čl. 286)."
- id: q286-03
  kind: single
  articles: [286]
  situation: true
  text: "Představte si, že vedete večerní vlak s tímto TJŘ. Co znamená značka u přilehlé stanice Kamenný Brod?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17509 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
    rows: [["Javorec", "22.35", "22.36", "ohlašovací povinnost"], ["Kamenný Brod", "22.44", "", "ohlašovací povinnost"]]
  options:
  - {text: "Příjezd ohlásím osobně výpravčímu v dopravní kanceláři.", why: "Značka se týká hlášení dispečerovi v době, kdy výpravčí neslouží."}
  - {text: "V době výluky dopravní služby výpravčího se odtud hlásím sám.", correct: true}
  - {text: "Připomíná povinnost výpravčího a mne se netýká.", why: "Kvůli povinnosti výpravčího se značka neuvádí."}
  explanation: "U přilehlé stanice je značka jen tehdy, hlásí-li se strojvedoucí při výluce služby výpravčího (čl. 286)."
- id: q286-04
  kind: single
  articles: [286]
  situation: true
  text: "Jste dispečer a mimořádně nařizujete strojvedoucímu ohlašovací povinnost. Jak ho o tom musíte zpravit?"
  options:
  - {text: "Písemným rozkazem.", correct: true}
  - {text: "Ústně v nahrávaném hovoru.", why: "Nahrávka písemný rozkaz nenahrazuje."}
  - {text: "Zápisem v Telefonním zápisníku D3.", why: "Zápis v zápisníku není zpravením strojvedoucího."}
  explanation: "O mimořádně nařízené ohlašovací povinnosti se zpravuje písemným rozkazem (čl. 286)."
- id: q286-05
  kind: single
  articles: [286]
  situation: true
  text: "Jste strojvedoucí a postupujete podle vydání z roku 2014. Ve Vraněticích máte ohlašovací povinnost z TJŘ. Dispečer vám při svolení z Olšinek jen řekne, že se tam dnes hlásit nemusíte. Je povinnost zrušena?"
  options:
  - {text: "Je, pokud se hovor nahrával.", why: "Nahrávka písemný rozkaz nenahrazuje."}
  - {text: "Je, písemně se povinnost jen nařizuje.", why: "Rozkaz je třeba k mimořádnému nařízení i zrušení."}
  - {text: "Není, k tomu bych musel dostat písemný rozkaz.", correct: true}
  explanation: "O mimořádně zrušené ohlašovací povinnosti musel být strojvedoucí zpraven písemným rozkazem (čl. 286). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q287-01
  kind: single
  articles: [287]
  text: "Kde musí být značka „Ohlašovací povinnost nařízena“ uvedena shodně s TJŘ?"
  options:
  - {text: "V tabulkách traťových poměrů.", why: "TTP značky jednotlivých vlaků neobsahují."}
  - {text: "V Telefonním zápisníku D3.", why: "Zápisník slouží k zápisu hovorů."}
  - {text: "V nákresném jízdním řádu.", correct: true}
  explanation: "Značka musí být stejně vyznačena i v NJŘ (čl. 287)."
- id: q287-02
  kind: single
  articles: [287]
  situation: true
  text: "Kontrolujete pomůcky nového grafikonu. Vlak 17503 má u Javorce značku ohlašovací povinnosti v TJŘ, v NJŘ však chybí. Jak to posoudíte?"
  options:
  - {text: "Je to správně, do NJŘ se značí jen křižování.", why: "Značka ohlašovací povinnosti patří i do NJŘ."}
  - {text: "Je to chyba, obě pomůcky se v této značce musí shodovat.", correct: true}
  - {text: "Je to správně, v NJŘ je značka nepovinná.", why: "Shodné uvedení je povinné."}
  explanation: "Značka se v NJŘ uvádí shodně s TJŘ (čl. 287)."
- id: q288-01
  kind: single
  articles: [288]
  situation: true
  text: "Jste dispečer. Vlaku 17502, který jede z Kamenného Brodu přes Javorec, Studenou Lhotku, Vranětice a Olšinky, nařizujete rozkazem ohlašovací povinnost ve dvou dopravnách. Který text je správný?"
  options:
  - {text: "„Ohlašovací povinnost nařízena v dopravnách D3 Olšinky a Vranětice“", why: "Pořadí neodpovídá směru jízdy tohoto vlaku."}
  - {text: "„V dopravnách D3 Vranětice a Olšinky zastavte a ohlaste se dispečerovi“", why: "Znění rozkazu je závazné a nelze je přeformulovat."}
  - {text: "„Ohlašovací povinnost nařízena v dopravnách D3 Vranětice a Olšinky“", correct: true}
  explanation: "Používá se předepsané znění a dopravny se řadí ve směru jízdy (čl. 288)."
- id: q288-02
  kind: single
  articles: [288]
  text: "V jakém pořadí se v rozkaze o nařízení ohlašovací povinnosti uvádějí dopravny D3?"
  options:
  - {text: "Tak, jak jimi vlak postupně pojede.", correct: true}
  - {text: "Vždy směrem od dirigující stanice.", why: "U vlaku jedoucího k dirigující stanici by pořadí bylo obrácené."}
  - {text: "Nejdřív ty, ve kterých se bude křižovat.", why: "Důvod hlášení pořadí neurčuje."}
  explanation: "Dopravny se píší za sebou ve směru jízdy vlaku (čl. 288)."
- id: q288-03
  kind: single
  articles: [288]
  situation: true
  text: "Podle vydání z roku 2014 jste dostali tento rozkaz. V obou dopravnách máte v TJŘ pobyt. Co vám dovoluje?"
  exhibit:
    kind: "form"
    caption: "Rozkaz PvD3 pro vlak 17591"
    lines: ["6. Ohlašovací povinnost zrušena v dopravnách D3 Vranětice a Studená Lhotka", "11. Jiné příkazy: Ve Studené Lhotce můžete projet"]
  options:
  - {text: "Ve Vraněticích zastavím bez hlášení, Studenou Lhotkou smím projet.", correct: true}
  - {text: "Oběma dopravnami smím projet bez zastavení i bez hlášení.", why: "Souhlas k projetí máte jen pro Studenou Lhotku."}
  - {text: "Ve Vraněticích se ohlásím, Studenou Lhotkou smím projet.", why: "Ohlašovací povinnost je zrušena v obou dopravnách."}
  explanation: "Zrušení povinnosti a souhlas k projetí jsou dva různé pokyny (čl. 288). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q288-04
  kind: single
  articles: [288]
  situation: true
  text: "Vedete vlak 17591 a v Lipnově jste převzali tento rozkaz. Co vám ukládá?"
  exhibit:
    kind: "form"
    caption: "Rozkaz PvD3 pro vlak 17591"
    lines: ["6. Ohlašovací povinnost nařízena v dopravnách D3 Olšinky a Vranětice"]
  options:
  - {text: "Hlásit se z jedné z nich podle vlastní volby.", why: "Povinnost platí v každé uvedené dopravně."}
  - {text: "Hlásit se z obou uvedených dopraven.", correct: true}
  - {text: "Hlásit se z nich, jen potkám-li tam jiný vlak.", why: "Rozkaz žádnou takovou podmínku neobsahuje."}
  explanation: "Tímto zněním dispečer nařizuje ohlašovací povinnost ve všech vyjmenovaných dopravnách (čl. 288)."
- id: q288-05
  kind: call
  articles: [288]
  situation: true
  text: "Jste dispečer. Mimořádnému vlaku z Kamenného Brodu do Lipnova ukládáte, aby se hlásil v Olšinkách a v Javorci. Napište větu rozkazu, bez podpisu."
  answer: "Ohlašovací povinnost nařízena v dopravnách D3 Javorec a Olšinky"
  explanation: "Dopravny se řadí ve směru jízdy vlaku, od Kamenného Brodu je tedy první Javorec (čl. 288). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q288-06
  kind: call
  articles: [288]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Vlak z Lipnova do Kamenného Brodu se dnes nemusí hlásit ve Studené Lhotce a ve Vraněticích. Napište větu rozkazu, bez podpisu."
  answer: "Ohlašovací povinnost zrušena v dopravnách D3 Vranětice a Studená Lhotka"
  explanation: "Povinnost se rušila písemným rozkazem, s dopravnami v pořadí jízdy (čl. 288). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q288-07
  kind: call
  articles: [288]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Vlaku rušíte ohlašovací povinnost ve Vraněticích a nemusí tam ani zastavit. Napište větu, kterou mu v rozkaze dovolíte jízdu bez zastavení."
  answer: "Ve Vraněticích můžete projet"
  explanation: "Souhlas k projetí byl samostatnou větou písemného rozkazu (čl. 288). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q289-01
  kind: single
  articles: [289]
  situation: true
  text: "Jste dispečer. Výpravčí v Kamenném Brodě má hodně práce a prosí, aby dnes nemusel hlásit příjezdy včas jedoucích vlaků. Smíte mu vyhovět?"
  options:
  - {text: "Ano, pokud mu to nadiktuji rozkazem.", why: "Výpravčímu ji nelze zrušit žádnou formou."}
  - {text: "Ne, dokud se hovory s ním nenahrávají.", why: "Výpravčímu se povinnost neruší nikdy; nahrávání hovorů na tom nic nemění."}
  - {text: "Ne, výpravčímu se hlášení nikdy neruší.", correct: true}
  explanation: "Výpravčímu obsazené přilehlé stanice se ohlašovací povinnost nikdy neruší (čl. 289)."
- id: q289-02
  kind: single
  articles: [289]
  text: "Kdy lze zrušit ohlašovací povinnost výpravčímu, který slouží v přilehlé stanici?"
  options:
  - {text: "Když ve stanici odpadne křižování.", why: "Odpadlé křižování na povinnosti výpravčího nic nemění."}
  - {text: "Když na trati jezdí jediná souprava.", why: "Ani jediná souprava výjimku nezakládá."}
  - {text: "Nikdy, ať je provoz na trati D3 jakkoli slabý.", correct: true}
  explanation: "Zákaz platí bez výjimky, dokud je stanice výpravčím obsazena (čl. 289)."
- id: q289-03
  kind: single
  articles: [289]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Dispečer vám řekne, že příjezd posledního večerního vlaku z trati D3 už hlásit nemusíte. Vlak právě dojel. Co uděláte?"
  options:
  - {text: "Příjezd ohlásím, takovou úlevu mi dát nemůže.", correct: true}
  - {text: "Příjezd nehlásím, jeho pokyn si ale zapíšu.", why: "Zápis nedovolený pokyn nezhojí."}
  - {text: "Příjezd ohlásím, úlevu by mi musel dát písemným rozkazem.", why: "Výpravčímu nelze ohlašovací povinnost zrušit ani rozkazem."}
  explanation: "Ohlašovací povinnost výpravčího přilehlé stanice dispečer zrušit nesmí (čl. 289)."
- id: q290-01
  kind: multiple
  articles: [290]
  text: "Které okolnosti podle vydání z roku 2014 každá sama vyžadují, aby měl vlak v dopravně D3 ohlašovací povinnost nařízenu už v TJŘ?"
  options:
  - {text: "Zachování povinnosti tam nařizuje PND3.", correct: true}
  - {text: "Má tam uveden vlak ve sloupci Stihne vlak číslo.", correct: true}
  - {text: "Na uvolnění oddílu tímto pravidelným vlakem čeká následný vlak.", correct: true}
  - {text: "Vlak se tam dnes setká s PMD.", why: "Takové setkání řeší dispečer, v TJŘ není."}
  - {text: "Dispečer tam dnes přeložil křižování.", why: "Jednorázová změna se do TJŘ nezapracovává, řeší se rozkazem."}
  explanation: "TJŘ nařizuje hlášení při pravidelném setkání vlaků, kvůli následnému vlaku a podle PND3 (čl. 290). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q290-02
  kind: single
  articles: [290]
  situation: true
  text: "Kontrolujete návrh TJŘ. Ve Vraněticích vlak 17501 jen dostihne vlak 17591, nekřižuje tam. Co musí být u Vranětic doplněno?"
  exhibit:
    kind: "table"
    caption: "Návrh TJŘ vlaku 17501 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Olšinky", "9.13", "9.14", "1", "", "ohlašovací povinnost"], ["Vranětice", "9.25", "9.38", "2", "17591", ""]]
  options:
  - {text: "Nic, značka je povinná jen při křižování.", why: "Stačí jakýkoli vlak ve sloupci Stihne vlak číslo."}
  - {text: "Značka ohlašovací povinnosti, protože tam stihne jiný vlak.", correct: true}
  - {text: "Poznámka, že hlášení nařídí dispečer každý den rozkazem.", why: "U pravidelného setkání musí povinnost nařídit přímo TJŘ."}
  explanation: "Číslo ve sloupci Stihne vlak číslo vyžaduje ohlašovací povinnost v TJŘ (čl. 290)."
- id: q290-03
  kind: single
  articles: [290]
  situation: true
  text: "Sestavujete jízdní řád. Vlak 17503 má z Vranětic odjet, jakmile pravidelný vlak 17501 před ním dojede do Studené Lhotky. Čí hlášení a odkud musí TJŘ kvůli tomu zajistit?"
  options:
  - {text: "Vlaku 17503 ze Studené Lhotky.", why: "Uvolnění oddílu musí ohlásit předchozí vlak."}
  - {text: "Vlaku 17501 ze Studené Lhotky.", correct: true}
  - {text: "Vlaku 17501 až z Kamenného Brodu.", why: "Následný vlak čeká na uvolnění oddílu do Studené Lhotky."}
  explanation: "TJŘ nařídí hlášení tam, kde předchozí vlak uvolňuje oddíl potřebný pro následný vlak (čl. 290)."
- id: q290-04
  kind: single
  articles: [290]
  situation: true
  text: "Sestavujete TJŘ. PND3 nařizuje zachovat ohlašovací povinnost v Olšinkách, váš vlak se tam ale s nikým nesetká a nic za ním nejede. Uvedete mu ji?"
  options:
  - {text: "Ano, ustanovení PND3 k tomu samo stačí.", correct: true}
  - {text: "Ano, ale jen pro dny, kdy jede mimořádný vlak.", why: "Povinnost podle PND3 na jiných vlacích nezávisí."}
  - {text: "Ne, co je v PND3, se do TJŘ nepřenáší.", why: "Právě v tomto případě ji TJŘ nařídit musí."}
  explanation: "Nařizuje-li zachování povinnosti PND3, musí být i v TJŘ (čl. 290)."
- id: q290-05
  kind: single
  articles: [290]
  situation: true
  text: "Sestavujete TJŘ večerního vlaku 17509. Do přilehlé stanice přijede v době výluky dopravní služby výpravčího a na uvolnění oddílu za ním čeká následný vlak. Jak zajistíte, aby se dispečer o příjezdu dozvěděl?"
  options:
  - {text: "Nijak, ve stanici hlásí příjezd každého vlaku výpravčí.", why: "Výpravčí v té době neslouží."}
  - {text: "Nařídím tam v TJŘ hlášení strojvedoucímu.", correct: true}
  - {text: "Nechám to na každodenním rozkazu dispečera.", why: "Pravidelný případ musí řešit přímo TJŘ."}
  explanation: "Důvody pro ohlašovací povinnost v TJŘ platí i pro přilehlou stanici při výluce dopravní služby výpravčího (čl. 290)."
- id: q291-01
  kind: single
  articles: [291]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Překládáte křižování vlaků 17501 a 17502 do Olšinek. Vlak 17501 tam má ohlašovací povinnost v TJŘ, vlak 17502 ne. Co musíte zařídit?"
  options:
  - {text: "Nic, stačí hlášení jednoho z obou vlaků.", why: "V místě křižování ji musí mít každý z vlaků."}
  - {text: "Nic, vzniká sama rozkazem o křižování.", why: "Dispečer ji musí výslovně nařídit."}
  - {text: "Nařídit ji tam vlaku 17502.", correct: true}
  explanation: "Kde se bude křižovat a TJŘ hlášení neukládá, nařídí je dispečer (čl. 291). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q291-02
  kind: multiple
  articles: [291]
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Vlak nemá v dopravně D3 ohlašovací povinnost z TJŘ. Kdy mu ji tam musíte nařídit?"
  options:
  - {text: "Při setkání vlaku s PMD", correct: true}
  - {text: "Když na uvolnění oddílu bude čekat následný PMD", correct: true}
  - {text: "Při výstupu většího počtu cestujících", why: "Počet cestujících mezi důvody, které článek uvádí, není."}
  - {text: "Při střídání dispečerů během pobytu vlaku", why: "Střídání ve službě mezi uvedené důvody nepatří."}
  - {text: "Při předjíždění nebo dostižení", correct: true}
  explanation: "Důvodem je křižování, předjíždění, dostižení, setkání s PMD a čekání následné jízdy na oddíl (čl. 291). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q291-03
  kind: single
  articles: [291]
  situation: true
  text: "Jste dispečer. Vlak 17503 se dnes v Olšinkách setká s PMD. Musí tam mít jeho strojvedoucí ohlašovací povinnost?"
  options:
  - {text: "Ne, vyžaduje ji jen setkání dvou vlaků.", why: "Setkání s PMD je výslovně uvedeným důvodem."}
  - {text: "Ano, ale jen když do Olšinek přijede dřív než PMD.", why: "Na pořadí příjezdů nezáleží."}
  - {text: "Ano, setkání s PMD ji vyžaduje stejně jako křižování vlaků.", correct: true}
  explanation: "V dopravně, kde se vlak setká s PMD, se jeho strojvedoucí hlásit musí (čl. 291)."
- id: q291-04
  kind: single
  articles: [291]
  situation: true
  text: "Jste dispečer. Vlak 17501 bude mimořádně předjížděn ve Vraněticích, kde už má ohlašovací povinnost podle TJŘ. Musíte mu ji nařídit ještě sami?"
  options:
  - {text: "Ne, nařizuji ji jen tam, kde v TJŘ chybí.", correct: true}
  - {text: "Ano, při předjíždění se nařizuje vždy znovu.", why: "Dispečer ji nařizuje jen tam, kde ji TJŘ neukládá."}
  - {text: "Ne, předjížděný vlak se hlásit nemusí.", why: "Hlásit se musí; povinnost už má z TJŘ."}
  explanation: "Dispečer doplňuje ohlašovací povinnost jen tam, kde v TJŘ není (čl. 291)."
- id: q292-01
  kind: single
  articles: [292]
  situation: true
  text: "Zpracováváte PND3. Za dopravnou D3 leží přejezd s PZZ. Ve kterém případě musíte právě kvůli němu nařídit zachování ohlašovací povinnosti?"
  options:
  - {text: "Indikace má dirigující stanice a stav PZZ ukazuje strojvedoucímu přejezdník.", why: "Je-li stav návěstěn přejezdníkem, tento důvod odpadá."}
  - {text: "Indikace má dirigující stanice a přejezdník ani krycí návěstidlo tam není.", correct: true}
  - {text: "PZZ obsluhuje zaměstnanec stanoviště a jeho stav ukazuje krycí návěstidlo.", why: "Krycí návěstidlo má stejný účinek jako přejezdník."}
  explanation: "Hlášení se zachovává před přejezdem ovládaným či kontrolovaným odjinud, jehož stav strojvedoucímu nic nenávěstí (čl. 292)."
- id: q292-02
  kind: single
  articles: [292]
  situation: true
  text: "Představte si, že přejezd v km 8,3 mezi Olšinkami (km 5,2) a Vraněticemi (km 11,8) nemá přejezdník ani krycí návěstidlo a jeho indikace jsou v Lipnově. Kde musí PND3 kvůli němu zachovat hlášení vlakům jedoucím od Kamenného Brodu k Lipnovu?"
  options:
  - {text: "V Olšinkách, hned za přejezdem.", why: "Hlášení za přejezdem už vlak neochrání."}
  - {text: "Ve Vraněticích, před přejezdem.", correct: true}
  - {text: "V Javorci, první dopravně D3 na cestě.", why: "Rozhoduje dopravna, která leží před přejezdem."}
  explanation: "Povinnost se zachovává v dopravně D3 před přejezdem ve směru jízdy (čl. 292)."
- id: q292-03
  kind: single
  articles: [292]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. PND3 zachovává v Olšinkách ohlašovací povinnost kvůli přejezdu. Strojvedoucí má rozkaz jet přes něj se zvýšenou opatrností. Smíte mu hlášení v Olšinkách zrušit?"
  options:
  - {text: "Ano, rozkaz k opatrné jízdě k tomu vždy stačí.", why: "Navíc je třeba výslovné ustanovení PND3."}
  - {text: "Ano, ukazují-li indikace bezporuchový stav.", why: "Stav indikací takové zrušení nedovoluje."}
  - {text: "Jen pokud to PND3 výslovně připouští.", correct: true}
  explanation: "I s rozkazem k opatrné jízdě šlo povinnost zrušit jen podle výslovného ustanovení PND3 (čl. 292). Od 15. srpna 2020 se podle veřejných zdrojů hlásí všude."
  tags: [skips_report]
- id: q293-01
  kind: single
  articles: [293]
  situation: true
  text: "Jste dispečer a podle vydání z roku 2014 zvažujete, že vlaku zrušíte ohlašovací povinnost ve Studené Lhotce a dovolíte mu projet. Má tam pobyt 6 minut a jede včas. S čím musíte počítat?"
  options:
  - {text: "Do další dopravny může dojet dřív, než má v jízdním řádu.", correct: true}
  - {text: "Ušetřený čas musí vystát před příští dopravnou.", why: "Takovou povinnost strojvedoucí nemá."}
  - {text: "Dál smí jet jen podle rozhledových poměrů.", why: "Projetí způsob další jízdy neomezuje."}
  explanation: "Projetím může vzniknout náskok, který dispečer musí vzít v úvahu (čl. 293). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q293-02
  kind: single
  articles: [293]
  text: "Kdy měl dispečer podle vydání z roku 2014 posoudit náskok, který vlak získá projetím dopravny D3?"
  options:
  - {text: "Před udělením souhlasu k projetí.", correct: true}
  - {text: "Při hlášení vlaku z následující dopravny.", why: "To už vlak s náskokem celý úsek projel."}
  - {text: "Až náskok dosáhne pěti minut.", why: "Žádnou takovou hranici článek nemá."}
  explanation: "Náskok se zvažuje před udělením souhlasu (čl. 293). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q293-03
  kind: single
  articles: [293, 294]
  situation: true
  text: "Jste dispečer. Strojvedoucí chce projet Studenou Lhotkou, kde má a dál bude mít ohlašovací povinnost, a získat tím náskok. Ověřili jste, že by náskok žádné jiné jízdě nevadil. Smíte projetí dovolit?"
  options:
  - {text: "Ano, posouzení náskoku je jedinou podmínkou projetí.", why: "Projetí je vyloučeno všude, kde má vlak ohlašovací povinnost."}
  - {text: "Ne, náskok se na trati D3 dovolit nesmí.", why: "Náskok dovolit lze. Projetí brání ohlašovací povinnost."}
  - {text: "Ne, s ohlašovací povinností vlak zastavit musí.", correct: true}
  explanation: "Náskok musí dispečer před souhlasem k projetí zvážit (čl. 293), samo to ale nestačí: kde ohlašovací povinnost trvá, projet nelze (čl. 294)."
- id: q294-01
  kind: single
  articles: [294]
  situation: true
  text: "Jste dispečer. Nákladní vlak má ve Vraněticích ohlašovací povinnost. Strojvedoucí navrhuje, že se ohlásí rádiem za jízdy a nebude zastavovat. Trať před ním je volná. Co odpovíte?"
  options:
  - {text: "Odmítnu, za jízdy se smí hlásit jen osobní vlak.", why: "Kde je ohlašovací povinnost, nesmí projet žádný vlak."}
  - {text: "Dovolím to písemným rozkazem a hlášení ponechám.", why: "Projetí a ohlašovací povinnost se vylučují i v rozkaze."}
  - {text: "Odmítnu, kde se vlak hlásí, tam projet nesmí.", correct: true}
  explanation: "V dopravně D3 s nařízenou ohlašovací povinností nelze projíždění dovolit (čl. 294)."
- id: q294-02
  kind: single
  articles: [294]
  situation: true
  text: "Blížíte se s osobním vlakem ke Studené Lhotce, kde máte ohlašovací povinnost. Nikdo nechce vystoupit a nástupiště je prázdné. Jak pojedete?"
  options:
  - {text: "Projedu krokem a přitom se ohlásím.", why: "I pomalá jízda bez zastavení je projetím."}
  - {text: "Zastavím v dopravně a teprve potom se ohlásím.", correct: true}
  - {text: "Zastavím před lichoběžníkovou tabulkou a ohlásím se odtud.", why: "Před tabulkou je vlak ještě v oddílu a příjezd hlásit nemůže."}
  explanation: "Kde je nařízena ohlašovací povinnost, vlak neprojíždí (čl. 294)."
- id: q294-03
  kind: single
  articles: [294]
  text: "Pro kterou ohlašovací povinnost platí, že vlaku nelze dovolit dopravnou D3 projet?"
  options:
  - {text: "Jen pro tu, která je spojena s křižováním.", why: "Zákaz nezávisí na důvodu hlášení."}
  - {text: "Jen pro tu, kterou má vlak s přepravou cestujících.", why: "Zákaz platí pro všechny druhy vlaků."}
  - {text: "Pro každou, ať plyne z TJŘ, nebo z rozhodnutí dispečera.", correct: true}
  explanation: "Zákaz projíždění platí všude, kde je strojvedoucímu ohlašovací povinnost nařízena (čl. 294)."
