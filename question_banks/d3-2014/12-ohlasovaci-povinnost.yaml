questions:
- id: q260-01
  kind: single
  articles: [260]
  situation: true
  text: "Jste strojvedoucí vlaku 17501. Do Olšinek, kde máte ohlašovací povinnost, jste přijeli včas a s nikým se tu nekřižujete. Co vyřídíte s dirigujícím dispečerem?"
  options:
  - {text: "Vyžádám si svolení k odjezdu; příjezd se hlásí při zpoždění.", why: "Příjezd se hlásí i u vlaku, který jede včas."}
  - {text: "Ohlásím čas příjezdu; o svolení se žádá při křižování.", why: "O svolení žádáte, i když se s nikým nekřižujete."}
  - {text: "Ohlásím čas příjezdu a vyžádám si svolení k odjezdu.", correct: true}
  explanation: "Ohlašovací povinnost zahrnuje hlášení příjezdu i žádost o svolení k odjezdu, bez ohledu na zpoždění a křižování (čl. 260)."
- id: q260-02
  kind: single
  articles: [260]
  situation: true
  text: "Vlak 17501 přijel z trati D3 do přilehlé stanice Kamenný Brod, kde slouží výpravčí. Kdo ohlásí příjezd dirigujícímu dispečerovi?"
  options:
  - {text: "Strojvedoucí, stejně jako v dopravnách D3.", why: "V obsazené přilehlé stanici má tuto povinnost výpravčí."}
  - {text: "Výpravčí, a to vždy, u každého vlaku.", correct: true}
  - {text: "Výpravčí, jen čeká-li další vlak.", why: "Výpravčí hlásí každý vlak, i když na uvolnění oddílu nikdo nečeká."}
  explanation: "Výpravčí obsazené přilehlé stanice hlásí příjezd každého vlaku z trati D3 (čl. 260)."
- id: q260-03
  kind: single
  articles: [260]
  situation: true
  text: "Představte si, že v Kamenném Brodě je výluka dopravní služby výpravčího a váš vlak tam má nařízenu ohlašovací povinnost. Jako strojvedoucí jste tam právě dojeli. Jak se dispečer dozví o příjezdu?"
  options:
  - {text: "Ohlásím mu ho neprodleně sám, stejně jako z dopravny D3.", correct: true}
  - {text: "Ohlásí mu ho výpravčí, až znovu nastoupí službu.", why: "Hlášení nesnese odklad a při výluce služby výpravčího je na strojvedoucím."}
  - {text: "Z mé žádosti o odjezd zpátečního vlaku.", why: "Příjezd se hlásí neprodleně a žádost ho nenahrazuje."}
  explanation: "V přilehlé stanici s výlukou dopravní služby výpravčího plní nařízenou ohlašovací povinnost strojvedoucí (čl. 260)."
- id: q260-04
  kind: single
  articles: [260]
  situation: true
  text: "S vlakem 17503 jste zastavili v Javorci, kde máte ohlašovací povinnost a pobyt 35 minut. Vlak je celý a zadní námezník volný. Kdy ohlásíte příjezd?"
  options:
  - {text: "Neprodleně po příjezdu.", correct: true}
  - {text: "Do deseti minut po zastavení vlaku.", why: "Desetiminutová lhůta pro hlášení příjezdu neexistuje."}
  - {text: "Spolu se žádostí o svolení k odjezdu.", why: "Dispečer by po většinu pobytu musel mít oddíl za vámi za obsazený."}
  explanation: "Příjezd a uvolnění oddílu se hlásí neprodleně, ať je pobyt jakkoli dlouhý (čl. 260)."
- id: q260-05
  kind: multiple
  articles: [260]
  text: "Co všechno patří k ohlašovací povinnosti strojvedoucího v dopravně D3?"
  options:
  - {text: "Ohlásit uvolnění prostorového oddílu", correct: true}
  - {text: "Ohlásit předvídaný odjezd závorářům", why: "To je úkol dirigujícího dispečera."}
  - {text: "Ohlásit po rozjezdu čas každého odjezdu", why: "Hlášení skutečného odjezdu součástí ohlašovací povinnosti není."}
  - {text: "Požádat o svolení k odjezdu", correct: true}
  - {text: "Ohlásit čas příjezdu", correct: true}
  explanation: "Strojvedoucí hlásí čas příjezdu a uvolnění oddílu a žádá o svolení k odjezdu (čl. 260)."
- id: q260-06
  kind: single
  articles: [260]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vlak 17502 je připraven k odjezdu na trať D3 a žádný protijedoucí vlak nečekáte. Jak se získá svolení k odjezdu?"
  options:
  - {text: "Požádá o ně strojvedoucí rádiem přímo z vozidla.", why: "V obsazené přilehlé stanici žádá výpravčí."}
  - {text: "Požádám o ně dirigujícího dispečera já.", correct: true}
  - {text: "Do první dopravny D3 je udělím sám.", why: "O jízdě do oddílu trati D3 rozhoduje dirigující dispečer."}
  explanation: "O svolení k odjezdu z obsazené přilehlé stanice na trať D3 žádá dispečera její výpravčí (čl. 260)."
- id: q260-07
  kind: single
  articles: [260]
  situation: true
  text: "Jste strojvedoucí vlaku 17501 a právě jste dojeli do Javorce, poslední dopravny D3 před Kamenným Brodem. Máte tu ohlašovací povinnost a všechna spojení fungují. Komu ohlásíte příjezd?"
  options:
  - {text: "Výpravčímu v Kamenném Brodě.", why: "Hlášení patří dispečerovi, i když je přilehlá stanice blíž."}
  - {text: "Strojvedoucímu následného vlaku.", why: "Strojvedoucí si uvolnění oddílu mezi sebou nepředávají."}
  - {text: "Dirigujícímu dispečerovi v Lipnově.", correct: true}
  explanation: "Z každé dopravny D3 se příjezd hlásí dirigujícímu dispečerovi (čl. 260)."
- id: q261-01
  kind: call
  articles: [261]
  situation: true
  text: "Jste strojvedoucí Novák. S vlakem 17501 jste v 9.25 zastavili ve Vraněticích, vlak je celý a uvolnil zadní námezník. Už jste se představili. Napište samotné hlášení příjezdu."
  answer: "Vlak 17501 ve Vraněticích v 9.25. Novák"
  explanation: "Hlášení obsahuje číslo vlaku, dopravnu, čas příjezdu a příjmení (čl. 261)."
- id: q261-02
  kind: call
  articles: [261]
  situation: true
  text: "Jste dirigující dispečer Sýkora a slyšíte: „Vlak 17504 v Olšinkách v 10.42. Malá“. Napište, jak hlášení potvrdíte."
  answer: "Vlak 17504 v Olšinkách v 10.42. Rozuměl Sýkora"
  explanation: "Dispečer zopakuje vlak, dopravnu i čas a připojí „Rozuměl“ se svým příjmením (čl. 261)."
- id: q261-03
  kind: single
  articles: [261]
  situation: true
  text: "Vjíždíte s vlakem 17501 do Vranětic, kde máte ohlašovací povinnost. Kdy nejdříve smíte ohlásit příjezd?"
  options:
  - {text: "Ještě za jízdy, jakmile konec vlaku mine lichoběžníkovou tabulku.", why: "Příjezd se hlásí až po zastavení a rozhoduje zadní námezník."}
  - {text: "Po zastavení, když vím, že čelo vlaku stojí před předním námezníkem.", why: "Poloha čela nic neříká o tom, kde je konec vlaku."}
  - {text: "Po zastavení, když vím, že celý vlak uvolnil zadní námezník.", correct: true}
  explanation: "Příjezd se hlásí ihned po zjištění, že celý vlak po zastavení uvolnil zadní námezník (čl. 261)."
- id: q261-04
  kind: single
  articles: [261]
  situation: true
  text: "S nákladním vlakem jste zastavili v Olšinkách na konci vjezdové koleje. Poslední vůz přesahuje zadní námezník a popojet už nelze. Jak budete postupovat?"
  options:
  - {text: "Ohlásím příjezd běžným zněním a nic nedodám.", why: "Běžné hlášení by dispečera ujistilo, že je zadní námezník volný."}
  - {text: "Já i dispečer se budeme řídit pravidly pro dlouhé vlaky.", correct: true}
  - {text: "Dispečerovi se ozvu až z příští dopravny.", why: "Dispečer se o obsazeném zhlaví musí dozvědět a vy potřebujete jeho svolení."}
  explanation: "Nelze-li zadní námezník uvolnit, platí pro oba kapitola o dopravě dlouhých vlaků (čl. 261)."
- id: q261-05
  kind: single
  articles: [261]
  situation: true
  text: "Jste strojvedoucí Malá. Vlak 17502 měl do Javorce přijet v 8.40, zastavil tam v 8.43 a dispečerovi jste se dovolali v 8.44. Které hlášení je správné?"
  options:
  - {text: "„Vlak 17502 v Javorci v 8.43. Malá“", correct: true}
  - {text: "„Vlak 17502 v Javorci v 8.44. Malá“", why: "Hlásí se čas příjezdu, ne čas hovoru."}
  - {text: "„Vlak 17502 v Javorci v 8.40. Malá“", why: "Hlásí se skutečný příjezd, ne údaj z jízdního řádu."}
  explanation: "V hlášení zazní čas, kdy vlak do dopravny opravdu přijel (čl. 261)."
- id: q261-06
  kind: single
  articles: [261]
  situation: true
  text: "Jste dirigující dispečer. Strojvedoucí vám předepsaným zněním ohlásil příjezd a o nic dalšího nežádá. Jak odpovíte?"
  options:
  - {text: "Zopakuji vlak, dopravnu i čas a dodám „Rozuměl“ a příjmení.", correct: true}
  - {text: "Řeknu „Rozuměl“ a příjmení, údaje už znovu neopakuji.", why: "Bez zopakování by se nepřišlo na přeslechnutý údaj."}
  - {text: "Zopakuji vlak a dopravnu, vynechám čas a zakončím slovy „Správně, konec“.", why: "Čas do potvrzení patří a těmito slovy končí diktování rozkazu."}
  explanation: "Potvrzení opakuje celé hlášení a končí slovem „Rozuměl“ s příjmením dispečera (čl. 261)."
- id: q261-07
  kind: single
  articles: [261]
  situation: true
  text: "Jste výpravčí Dvořák v Kamenném Brodě. Vlak 17503 k vám v 11.05 dojel celý z trati D3. Jak to ohlásíte dispečerovi?"
  options:
  - {text: "„Vlak 17503 v Kamenném Brodě. Dvořák“", why: "Chybí čas příjezdu."}
  - {text: "„Trať z Javorce je volná od 11.05. Dvořák“", why: "Znění není předepsané a chybí v něm číslo vlaku."}
  - {text: "„Vlak 17503 v Kamenném Brodě v 11.05. Dvořák“", correct: true}
  explanation: "Výpravčí přilehlé stanice hlásí příjezd stejným zněním jako strojvedoucí (čl. 261)."
- id: q261-08
  kind: order
  articles: [261]
  text: "Seřaďte, co následuje při příjezdu vlaku do dopravny D3 s ohlašovací povinností."
  items:
  - "Vlak zastaví."
  - "Strojvedoucí se přesvědčí, že celý stojící vlak uvolnil zadní námezník."
  - "Strojvedoucí ohlásí příjezd."
  - "Dispečer hlášení zopakuje a potvrdí."
  explanation: "Hlásí se až po zastavení a ověření konce vlaku; dispečer pak příjem potvrdí (čl. 261)."
- id: q261-09
  kind: single
  articles: [261]
  situation: true
  text: "Zastavili jste ve Vraněticích, ale v mlze nevidíte na konec vlaku a nevíte, zda je za zadním námezníkem. Podle délky soupravy by tam být měl. Co uděláte?"
  options:
  - {text: "Ohlásím příjezd hned a konec vlaku si ověřím potom.", why: "Dispečer by mezitím mohl jednat podle neověřené zprávy."}
  - {text: "Nejdřív si to ověřím, potom ohlásím příjezd.", correct: true}
  - {text: "Nejdřív požádám dispečera, ať mi námezník potvrdí.", why: "Dispečer na místo nevidí. Přesvědčit se musí strojvedoucí."}
  explanation: "Před hlášením se strojvedoucí musí přesvědčit, že celý vlak uvolnil zadní námezník; odhad nestačí (čl. 261)."
- id: q262-01
  kind: single
  articles: [262]
  situation: true
  text: "Vlak 17502 odjel z přilehlé stanice Kamenný Brod a dojel do Javorce, první dopravny D3. Od koho se to dozví výpravčí v Kamenném Brodě?"
  options:
  - {text: "Od strojvedoucího tohoto vlaku.", why: "Strojvedoucí hlásí příjezd dispečerovi, který zprávu předá."}
  - {text: "Od nikoho, řídí se jízdní dobou.", why: "Příjezd do první dopravny D3 se výpravčímu hlásí."}
  - {text: "Od dirigujícího dispečera.", correct: true}
  explanation: "Příjezd vlaku z přilehlé stanice do první dopravny D3 hlásí jejímu výpravčímu dispečer (čl. 262)."
- id: q262-02
  kind: call
  articles: [262]
  situation: true
  text: "Jste dirigující dispečer Sýkora. Vlak 17502 z Kamenného Brodu vám ohlásil příjezd do Javorce v 8.43. Napište hlášení, které o tom dáte výpravčímu v Kamenném Brodě."
  answer: "Vlak 17502 v Javorci. Sýkora"
  explanation: "Hlášení pro výpravčího obsahuje vlak, dopravnu a příjmení, čas se v něm neuvádí (čl. 262)."
- id: q262-03
  kind: single
  articles: [262]
  situation: true
  text: "Jste výpravčí Dvořák v Kamenném Brodě. Dispečer vám říká: „Vlak 17504 v Javorci. Sýkora“. Co odpovíte?"
  options:
  - {text: "„Vlak 17504 v Javorci. Rozuměl Dvořák“", correct: true}
  - {text: "„Rozuměl, trať je volná. Dvořák“", why: "Potvrzení musí zopakovat číslo vlaku a dopravnu."}
  - {text: "„Ano, vlak 17504 může odjet z Javorce. Dvořák“", why: "Výpravčí zprávu jen potvrzuje, o další jízdě nerozhoduje."}
  explanation: "Výpravčí zopakuje vlak a dopravnu a připojí „Rozuměl“ s příjmením (čl. 262)."
- id: q262-04
  kind: single
  articles: [262]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17502 jede z Kamenného Brodu do Lipnova a hlásí se ve všech dopravnách D3. Který jeho příjezd musíte ohlásit výpravčímu v Kamenném Brodě?"
  options:
  - {text: "Příjezd do každé dopravny D3, kterou má na cestě.", why: "Výpravčímu se hlásí příjezd do první dopravny D3, další ne."}
  - {text: "Jen příjezd do Javorce, první dopravny D3 na jeho cestě.", correct: true}
  - {text: "Jen příjezd do Lipnova, kde jeho jízda končí.", why: "Výpravčí má dostat zprávu už o příjezdu do první dopravny D3."}
  explanation: "Dispečer hlásí přilehlé stanici příjezd jejího vlaku do první dopravny D3 (čl. 262)."
- id: q262-05
  kind: single
  articles: [262]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Vlak 17502 jede z Kamenného Brodu podle TJŘ ve výňatku. Kdy ohlásíte výpravčímu jeho příjezd do Javorce?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17502 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
    rows: [["Kamenný Brod", "", "8.32", ""], ["Javorec", "8.40", "8.41", ""], ["Studená Lhotka", "8.50", "8.51", ""], ["Vranětice", "8.58", "9.00", "ohlašovací povinnost"]]
  options:
  - {text: "V 8.40, kdy má vlak podle TJŘ do Javorce přijet.", why: "Čas v jízdním řádu příjezd nedokládá."}
  - {text: "Až vlak dojede celý do Lipnova.", why: "Zprávu dáte už po hlášení z nejbližší dopravny s ohlašovací povinností."}
  - {text: "Až mi strojvedoucí ohlásí příjezd do Vranětic.", correct: true}
  explanation: "Nehlásí-li se vlak v první dopravně D3, čeká se na hlášení z nejbližší dopravny, kde se hlásí (čl. 262). Od 15. srpna 2020 se podle veřejných zdrojů hlásí všude."
  tags: [skips_report]
- id: q262-06
  kind: single
  articles: [262]
  situation: true
  text: "Jste dispečer. Vlak 17504 z Kamenného Brodu se má hlásit v Javorci. Měl tam být před třemi minutami, ale zatím se neozval. Výpravčí se na něj ptá. Kdy mu příjezd do Javorce ohlásíte?"
  options:
  - {text: "Hned, protože jízdní doba už uplynula.", why: "Vlak mohl zůstat stát na trati."}
  - {text: "Až ho budu mít sám ohlášen.", correct: true}
  - {text: "Až mi ohlásí, že z Javorce zase odjel.", why: "Výpravčímu se předává příjezd do první dopravny D3, na odjezd se nečeká."}
  explanation: "Dispečer předává výpravčímu skutečný příjezd vlaku, o kterém ví z hlášení (čl. 262)."
- id: q262-07
  kind: call
  articles: [262]
  situation: true
  text: "Jste výpravčí Dvořák v Kamenném Brodě a slyšíte od dispečera: „Vlak 17506 v Javorci. Sýkora“. Napište, jak hlášení potvrdíte."
  answer: "Vlak 17506 v Javorci. Rozuměl Dvořák"
  explanation: "Výpravčí zopakuje vlak a dopravnu a připojí „Rozuměl“ s příjmením; čas nezazní (čl. 262)."
- id: q262-08
  kind: single
  articles: [262]
  situation: true
  text: "Jste dispečer v Lipnově a postupujete podle vydání z roku 2014. Vlak z Kamenného Brodu nemá ohlašovací povinnost v žádné dopravně D3. Kdy dáte výpravčímu v Kamenném Brodě zprávu o jeho příjezdu?"
  options:
  - {text: "Až uplyne jeho jízdní doba do Javorce.", why: "Jízdní doba příjezd nedokládá."}
  - {text: "Až vlak dojede celý do Lipnova.", correct: true}
  - {text: "Vůbec, o takovém vlaku se zpráva nedává.", why: "Zpráva se odkládá, ale neodpadá."}
  explanation: "Nehlásí-li se vlak cestou nikde, čeká dispečer se zprávou, až dojede celý do dirigující stanice (čl. 262). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q263-01
  kind: single
  articles: [263]
  situation: true
  text: "Stojíte s vlakem 17501 ve Vraněticích, kde máte ohlašovací povinnost. Nastal čas odjezdu, ale dispečer na vaši žádost řekl jen „moment“ a vyřizuje jiný hovor. Co uděláte?"
  options:
  - {text: "Zůstanu stát, dokud svolení nedostanu.", correct: true}
  - {text: "Odjedu včas, protože mi odjezd nezakázal.", why: "K odjezdu potřebujete svolení; nestačí, že nezazněl zákaz."}
  - {text: "Zůstanu stát, po čase odjezdu už potřebuji rozkaz PvD3.", why: "I opožděný odjezd se dovoluje běžným svolením."}
  explanation: "Z dopravny s ohlašovací povinností se bez svolení dispečera neodjíždí (čl. 263)."
- id: q263-02
  kind: single
  articles: [263]
  situation: true
  text: "Jste strojvedoucí vlaku 17501 a ve Vraněticích máte ohlašovací povinnost. Protijedoucí vlak 17502 právě přijel celý a jeho strojvedoucí na vás volá, že trať za ním je volná. Smíte odjet?"
  options:
  - {text: "Ještě ne, kolega mi to musí potvrdit zápisem.", why: "Ani zápis kolegy odjezd nedovoluje; potřebujete svolení dispečera."}
  - {text: "Ano, jakmile kolega ohlásí svůj příjezd.", why: "Jeho hlášení umožní dispečerovi svolení dát, samo jím ale není."}
  - {text: "Ještě ne, potřebuji k tomu svolení dirigujícího dispečera.", correct: true}
  explanation: "Ani po křižování se neodjíždí dřív, než dá svolení dispečer (čl. 263)."
- id: q263-03
  kind: single
  articles: [263]
  situation: true
  text: "Jste dirigující dispečer. Vlak 17501 stojí v Olšinkách a má TJŘ podle výňatku. Až do Kamenného Brodu nic jiného nejede. Kam mu dáte svolení k jízdě?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17501 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Olšinky", "9.13", "9.14", "", "ohlašovací povinnost"], ["Vranětice", "9.25", "9.28", "", "ohlašovací povinnost"], ["Studená Lhotka", "9.35", "9.36", "", "ohlašovací povinnost"], ["Javorec", "9.45", "9.46", "", "ohlašovací povinnost"]]
  options:
  - {text: "Do Vranětic, kde se má příště hlásit.", correct: true}
  - {text: "Do Javorce, poslední dopravny D3.", why: "Svolení nesmí vést přes dopravny, kde má vlak ohlašovací povinnost."}
  - {text: "Do Kamenného Brodu, když je celá trať volná.", why: "Volná trať dosah svolení neprodlužuje."}
  explanation: "Svolení se dává do další dopravny, ve které má vlak ohlašovací povinnost (čl. 263)."
- id: q263-04
  kind: single
  articles: [263]
  situation: true
  text: "Jste dispečer a postupujete podle vydání z roku 2014. Vlak 17503 žádá o odjezd z Olšinek. Hlásit se má až v Javorci, ve Vraněticích a ve Studené Lhotce ne. Oddíly jsou volné. Kam zní svolení?"
  options:
  - {text: "Do Vranětic, dál si strojvedoucí požádá znovu.", why: "Ve Vraněticích se tento vlak nehlásí, svolení tam tedy nekončí."}
  - {text: "Až do Javorce, jedním svolením přes všechny tři oddíly.", correct: true}
  - {text: "Do Studené Lhotky, nejvýše přes dva oddíly.", why: "Počet oddílů článek neomezuje."}
  explanation: "Svolení sahá do další dopravny s ohlašovací povinností (čl. 263). Od 15. srpna 2020 se podle veřejných zdrojů vlak hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q263-05
  kind: single
  articles: [263]
  situation: true
  text: "Představte si nákladiště na širé trati, kam má vlak zajet a uvolnit tam traťovou kolej. Jste dispečer. Za jaké podmínky může vaše svolení k jízdě končit v tomto nákladišti?"
  options:
  - {text: "Strojvedoucí mi potvrdí, že se tam celý vlak vejde.", why: "Délka koleje nestačí, uvolnění traťové koleje musí dovolovat PND3."}
  - {text: "Uvolnění traťové koleje tam dovoluje PND3.", correct: true}
  - {text: "Pobyt tam nepřesáhne deset minut.", why: "Délka pobytu o tom nerozhoduje."}
  explanation: "Svolení může vést i do místa s kolejovým rozvětvením, kde PND3 dovoluje uvolnit traťovou kolej (čl. 263)."
- id: q263-06
  kind: single
  articles: [263]
  situation: true
  text: "V Olšinkách máte ohlašovací povinnost. Dispečer vám řekl: „Vlak 17501 v Olšinkách v 9.13. Rozuměl Sýkora“. Nic dalšího nezaznělo. Co to znamená pro váš odjezd v 9.14?"
  options:
  - {text: "Mohu odjet, slovem „Rozuměl“ dal dispečer souhlas.", why: "Tím pouze potvrdil příjem hlášení."}
  - {text: "Odjet nesmím, chybí mi k tomu rozkaz PvD3.", why: "Chybí svolení, ne rozkaz. Svolení k odjezdu se dává předepsanou větou."}
  - {text: "Svolení zatím nemám a odjet nesmím.", correct: true}
  explanation: "Potvrzení příjezdu není svolení k odjezdu a bez svolení odjet nesmíte (čl. 263)."
- id: q263-07
  kind: single
  articles: [263]
  situation: true
  text: "Vedete vlak 17501 se svolením z Olšinek do Vranětic, kde máte ohlašovací povinnost. Ve Vraněticích nikdo nečeká a z rádia víte, že proti vám nic nejede. Jak daleko smíte na toto svolení dojet?"
  options:
  - {text: "Do Vranětic; na další úsek si vždy musím vyžádat svolení nové.", correct: true}
  - {text: "Do Studené Lhotky, pojedu-li podle rozhledových poměrů.", why: "Jízda podle rozhledových poměrů svolení nenahrazuje."}
  - {text: "Do první dopravny, kde mám podle TJŘ křižování.", why: "Svolení končí v dopravně s ohlašovací povinností, i když tam křižování není."}
  explanation: "Svolení platí do další dopravny s ohlašovací povinností a z ní se bez nového neodjíždí (čl. 263)."
- id: q264-01
  kind: call
  articles: [264]
  situation: true
  text: "Jste strojvedoucí Novák, vlak 17501. Příjezd do Vranětic už máte potvrzen a v 9.28 chcete odjet do Studené Lhotky. Napište žádost o svolení k odjezdu."
  answer: "Může odjet vlak 17501 v 9.28 z Vranětic do Studené Lhotky? Novák"
  explanation: "V žádosti zazní vlak, čas odjezdu, odkud, kam a příjmení (čl. 264)."
- id: q264-02
  kind: single
  articles: [264]
  situation: true
  text: "Jste výpravčí Dvořák a v 8.32 chcete vypravit vlak 17502 z Kamenného Brodu do Javorce. Jak požádáte dispečera?"
  options:
  - {text: "„Přijmete vlak 17502 s odjezdem z Kamenného Brodu v 8.32 do Javorce? Dvořák“", why: "Výpravčí vlak dispečerovi nenabízí, žádá o svolení předepsanou otázkou."}
  - {text: "„Vlak 17502 odjede v 8.32 z Kamenného Brodu do Javorce. Dvořák“", why: "To je oznámení, ne žádost o svolení."}
  - {text: "„Může odjet vlak 17502 v 8.32 z Kamenného Brodu do Javorce? Dvořák“", correct: true}
  explanation: "Výpravčí přilehlé stanice žádá stejným zněním jako strojvedoucí (čl. 264)."
- id: q264-03
  kind: multiple
  articles: [264]
  text: "Které údaje zazní v předepsané žádosti o svolení k odjezdu?"
  options:
  - {text: "Číslo odjezdové koleje", why: "Kolej se v žádosti neuvádí."}
  - {text: "Odkud a kam vlak pojede", correct: true}
  - {text: "Předpokládaný čas příjezdu do cíle", why: "Žádost obsahuje jen čas odjezdu."}
  - {text: "Čas odjezdu", correct: true}
  - {text: "Číslo vlaku", correct: true}
  explanation: "Žádost uvádí vlak, čas odjezdu, výchozí a cílové místo a končí příjmením (čl. 264)."
- id: q264-04
  kind: single
  articles: [264]
  situation: true
  text: "Jste strojvedoucí, záznamové zařízení nefunguje a hovory zapisujete. Právě jste se dispečera zeptali, zda můžete odjet. Jak se tato žádost zapisuje?"
  options:
  - {text: "Nezapisuje se vůbec.", correct: true}
  - {text: "Doslovně na samostatný řádek.", why: "Žádost je z povinnosti zápisu vyňata."}
  - {text: "Jen tehdy, když ji dispečer zamítne.", why: "Žádost se nezapisuje, ať je odpověď jakákoli."}
  explanation: "Samotná žádost o svolení k odjezdu se nezapisuje (čl. 264)."
- id: q264-05
  kind: single
  articles: [264]
  situation: true
  text: "Jste strojvedoucí Malá. S vlečkovým vlakem 17591 máte v 10.14 vyjet z Olšinek ke smyšlené vlečce v km 7,4 a bez uvolnění traťové koleje se pod stejným číslem vrátit. Která žádost je správná?"
  options:
  - {text: "„Může odjet vlak 17591 v 10.14 z Olšinek směrem do Vranětic a zpět? Malá“", why: "Chybí kilometr, kde se vlak obrátí, i cíl zpáteční jízdy."}
  - {text: "„Může odjet vlak 17591 v 10.14 z Olšinek do km 7,4 a zpět do Olšinek? Malá“", correct: true}
  - {text: "„Může odjet vlak 17591 z Olšinek do km 7,4 s návratem do hodiny? Malá“", why: "Chybí čas odjezdu a návrat není vyjádřen předepsanými slovy."}
  explanation: "Při jízdě na širou trať s návratem se uvede kilometr i dopravna, kam se vlak vrátí (čl. 264)."
- id: q264-06
  kind: single
  articles: [264]
  situation: true
  text: "Vlak 17593 skončil jízdu v km 14,1 a zpět do Vranětic pojedete ve 13.20 jako vlak 17594. Svolení jste měli jen pro cestu tam. Jste strojvedoucí Malá. Co řeknete dispečerovi?"
  options:
  - {text: "„Může odjet vlak 17593 ve 13.20 z km 14,1 zpět do Vranětic? Malá“", why: "Žádá se pro vlak, který pojede, tedy 17594."}
  - {text: "„Vlak 17594 se ve 13.20 vrací z km 14,1 do Vranětic. Malá“", why: "Návrat nestačí oznámit, musíte o svolení požádat."}
  - {text: "„Může odjet vlak 17594 ve 13.20 z km 14,1 do Vranětic? Malá“", correct: true}
  explanation: "Pro vlak, který začíná jízdu na trati, se jako výchozí místo uvede kilometr (čl. 264)."
- id: q264-07
  kind: single
  articles: [264]
  situation: true
  text: "Jako dispečer slyšíte: „Může odjet vlak 17503 z Olšinek do Vranětic? Novák“. Co v žádosti proti předepsanému znění chybí?"
  options:
  - {text: "Čas, kdy má vlak odjet.", correct: true}
  - {text: "Číslo vjezdové koleje.", why: "Kolej do žádosti nepatří."}
  - {text: "Nic, znění je úplné.", why: "Za číslem vlaku má zaznít čas odjezdu."}
  explanation: "Každé předepsané znění žádosti obsahuje čas odjezdu (čl. 264)."
- id: q264-08
  kind: call
  articles: [264]
  situation: true
  text: "Jste strojvedoucí Novák. S vlečkovým vlakem 17595 chcete v 11.20 vyjet z Vranětic do km 13,6, obsloužit tam smyšlenou vlečku bez uvolnění traťové koleje a pod stejným číslem se do Vranětic vrátit. Napište žádost o svolení."
  answer: "Může odjet vlak 17595 v 11.20 z Vranětic do km 13,6 a zpět do Vranětic? Novák"
  explanation: "Žádost o jízdu na širou trať s návratem uvádí kilometr i dopravnu, kam se vlak vrátí (čl. 264)."
- id: q264-09
  kind: call
  articles: [264]
  situation: true
  text: "Jste strojvedoucí Novák. Váš vlak 17596 začíná jízdu na trati v km 19,5 a v 15.10 má odjet do Studené Lhotky. Napište žádost o svolení."
  answer: "Může odjet vlak 17596 v 15.10 z km 19,5 do Studené Lhotky? Novák"
  explanation: "Začíná-li vlak jízdu na trati, zazní místo výchozí dopravny kilometr (čl. 264)."
- id: q264-10
  kind: call
  articles: [264]
  situation: true
  text: "Jste strojvedoucí Malá a postupujete podle vydání z roku 2014. S vlakem 17505 chcete v 6.10 odjet z Olšinek do Vranětic, kde se nehlásíte, a jako vlak 17506 se vrátit do Olšinek. Napište žádost o obě jízdy."
  answer: "Může odjet vlak 17505 v 6.10 z Olšinek do Vranětic a zpět jako vlak 17506 do Olšinek? Malá"
  explanation: "Společná žádost uvádí i číslo a cíl zpátečního vlaku (čl. 264). Od 15. srpna 2020 se podle veřejných zdrojů hlásí v každé dopravně D3."
  tags: [skips_report]
- id: q265-01
  kind: call
  articles: [265]
  situation: true
  text: "Jste dirigující dispečer Sýkora a slyšíte: „Může odjet vlak 17502 v 9.02 z Vranětic do Olšinek? Malá“. Všechny podmínky jsou splněny. Napište svolení."
  answer: "Ano, vlak 17502 může odjet v 9.02 z Vranětic do Olšinek. Sýkora"
  explanation: "Svolení začíná slovem „Ano“ a uvádí vlak, čas, odkud, kam a příjmení dispečera (čl. 265)."
- id: q265-02
  kind: call
  articles: [265]
  situation: true
  text: "Jste dirigující dispečer Sýkora. Vlak 17501 žádá o odjezd z Olšinek, ale oddíl před ním je obsazen. Napište předepsaná slova, kterými odjezd zakážete (bez důvodu)."
  answer: "Nikoliv čekejte. Sýkora"
  explanation: "Zákaz má pevné znění; důvod dispečer oznámí až po něm (čl. 265)."
- id: q265-03
  kind: single
  articles: [265]
  situation: true
  text: "Jste dispečer Sýkora. Vlak 17501 žádá o odjezd z Olšinek do Vranětic. Jak za zobrazené situace odpovíte?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.12"
    trains: [{"number": 17501, "at": "Olšinky", "track": 1}, {"number": 17502, "at": "Vranětice", "running": true}]
  options:
  - {text: "„Ano, vlak 17501 může odjet po příjezdu vlaku 17502. Sýkora“", why: "Podmíněné svolení předpis nezná a oddíl není volný."}
  - {text: "„Nikoliv čekejte. Sýkora“ a potom sdělím důvod.", correct: true}
  - {text: "„Vlak 17501 nemůže odjet z Olšinek do Vranětic. Sýkora“", why: "Zákaz má jiné, závazné znění; toto se dá snadno zaměnit se svolením."}
  explanation: "Oddíl je obsazen vlakem 17502, proto dispečer odjezd předepsanými slovy zakáže a oznámí důvod (čl. 265)."
- id: q265-04
  kind: single
  articles: [265]
  situation: true
  text: "Jako dirigující dispečer jste právě řekli strojvedoucímu „Nikoliv čekejte“ a své příjmení. Co musí následovat?"
  options:
  - {text: "Nadiktuji mu zákaz rozkazem PvD3.", why: "K zákazu odjezdu se písemný rozkaz nesepisuje."}
  - {text: "Oznámím mu, proč odjet nesmí.", correct: true}
  - {text: "Nic, důvod se nesděluje.", why: "Důvod zákazu dispečer oznámit musí."}
  explanation: "Po zákazu odjezdu dispečer oznámí jeho důvod (čl. 265)."
- id: q265-05
  kind: single
  articles: [265]
  situation: true
  text: "Vedete vlak 17501 a požádali jste o odjezd z Olšinek. Z rádia se ozve: „Ano, vlak 17503 může odjet v 9.14 z Javorce do Kamenného Brodu. Sýkora“. Co z toho pro vás plyne?"
  options:
  - {text: "Nic mi to nedovoluje, na vlastní svolení musím dál čekat.", correct: true}
  - {text: "Smím odjet, odpověď začala slovem „Ano“.", why: "Svolení platí pro vlak a úsek, které v něm zazněly."}
  - {text: "Smím odjet, až vlak 17503 ohlásí příjezd do Kamenného Brodu.", why: "Ani příjezd jiného vlaku vám svolení nenahradí."}
  explanation: "Svolení jmenuje konkrétní vlak, čas a úsek; pro jiný vlak neplatí (čl. 265)."
- id: q265-06
  kind: single
  articles: [265]
  situation: true
  text: "Jste dispečer. Vlak 17503 žádá o odjezd z Olšinek do Vranětic. Před ním jede stejným směrem vlak 17501, který příjezd do Vranětic ještě neohlásil. Smíte svolení dát?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.22"
    trains: [{"number": 17503, "at": "Olšinky", "track": 1}, {"number": 17501, "at": "Olšinky", "running": true}]
  options:
  - {text: "Ano, s rozkazem k vjezdu podle rozhledových poměrů.", why: "Tento rozkaz řeší kolej v dopravně, obsazený oddíl neuvolní."}
  - {text: "Ne, až deset minut po odjezdu vlaku 17501.", why: "Rozhoduje uvolnění oddílu, ne časový odstup."}
  - {text: "Ne, oddíl není volný.", correct: true}
  explanation: "Svolení lze dát jen do volných prostorových oddílů, i když vlaky jedou stejným směrem (čl. 265)."
- id: q265-07
  kind: single
  articles: [265]
  situation: true
  text: "Jste dispečer Sýkora a chcete vyhovět žádosti vlaku 17593 o jízdu ve 12.45 z Vranětic do km 14,1. Která odpověď je správná?"
  options:
  - {text: "„Ano, vlak 17593 může odjet ve 12.45 z Vranětic do km 14,1. Sýkora“", correct: true}
  - {text: "„Ano, souhlasím s odjezdem vlaku 17593 tak, jak jste žádal. Sýkora“", why: "Ve svolení musí zaznít čas i úsek."}
  - {text: "„Vlak 17593 ve 12.45 z Vranětic do km 14,1, trať je volná. Rozuměl Sýkora“", why: "Slovem „Rozuměl“ se potvrzuje hlášení, svolení se jím nedává."}
  explanation: "I při jízdě do kilometru dispečer vysloví celé předepsané svolení (čl. 265)."
- id: q265-08
  kind: match
  articles: [265, 261, 264]
  text: "Přiřaďte ke slovům hovor, ve kterém zazní."
  pairs:
  - {left: "„Může odjet vlak…“", right: "žádost o svolení"}
  - {left: "„Ano, vlak…“", right: "svolení k odjezdu"}
  - {left: "„Nikoliv čekejte.“", right: "zákaz odjezdu"}
  - {left: "„… Rozuměl Sýkora“", right: "potvrzení příjezdu"}
  explanation: "Každý hovor má vlastní znění: potvrzení příjezdu (čl. 261), žádost (čl. 264), svolení a zákaz (čl. 265)."
- id: q265-09
  kind: call
  articles: [265]
  situation: true
  text: "Jste dispečer Sýkora a strojvedoucí vlečkového vlaku žádá: „Může odjet vlak 17597 v 8.05 z Olšinek do km 6,8 a zpět do Olšinek? Novák“. Jízdě nic nebrání. Napište svolení."
  answer: "Ano, vlak 17597 může odjet v 8.05 z Olšinek do km 6,8 a zpět do Olšinek. Sýkora"
  explanation: "Ve svolení zazní celá cesta, tedy i kilometr obratu a návrat (čl. 265)."
- id: q266-01
  kind: number
  articles: [266]
  text: "Kolik minut před dobou odjezdu vlaku smí strojvedoucí nejdříve požádat o svolení k odjezdu?"
  answer: "10"
  unit: "min"
  explanation: "Žádat lze v rozmezí 1 až 10 minut před dobou odjezdu (čl. 266)."
- id: q266-02
  kind: multiple
  articles: [266]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a vlak 17504 má odjet v 10.30. Žádný protijedoucí vlak nečekáte. Ve které časy smíte požádat o svolení k odjezdu?"
  options:
  - {text: "V 10.26", correct: true}
  - {text: "V 10.29", correct: true}
  - {text: "V 10.20", correct: true}
  - {text: "V 10.18", why: "To je 12 minut před odjezdem; nejdříve lze žádat 10 minut předem."}
  - {text: "V 10.15", why: "To je 15 minut před odjezdem, tedy příliš brzy."}
  explanation: "Také výpravčí přilehlé stanice žádá 1 až 10 minut před dobou odjezdu (čl. 266)."
- id: q266-03
  kind: call
  articles: [266]
  situation: true
  text: "Jste strojvedoucí Novák. S vlakem 17501 jste v 9.13 přijeli do Olšinek a v 9.15 chcete odjet do Vranětic. Nekřižujete se. Napište hlášení příjezdu spojené se žádostí o svolení."
  answer: "Vlak 17501 v Olšinkách v 9.13. Může odjet vlak 17501 v 9.15 z Olšinek do Vranětic? Novák"
  explanation: "Při pobytu do 10 minut lze obojí spojit; příjmení zazní jednou, na konci (čl. 266)."
- id: q266-04
  kind: single
  articles: [266]
  situation: true
  text: "Vedete vlak 17503 včas podle výňatku z TJŘ a nikde se nekřižujete. Kde smíte spojit hlášení příjezdu se žádostí o svolení k odjezdu?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17503 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Zvláštní opatření"]
    rows: [["Olšinky", "10.08", "10.10", "ohlašovací povinnost"], ["Vranětice", "10.20", "10.30", "ohlašovací povinnost"], ["Studená Lhotka", "10.37", "10.49", "ohlašovací povinnost"]]
  options:
  - {text: "Pouze v Olšinkách.", why: "Pobyt přesně 10 minut ve Vraněticích podmínku ještě splňuje."}
  - {text: "Ve všech třech uvedených dopravnách.", why: "Ve Studené Lhotce trvá pobyt 12 minut."}
  - {text: "V Olšinkách a ve Vraněticích.", correct: true}
  explanation: "Spojit hovory lze tam, kde pobyt není delší než 10 minut (čl. 266)."
- id: q266-05
  kind: single
  articles: [266]
  situation: true
  text: "Jedním hovorem jste ohlásili příjezd a požádali o odjezd. Dispečer odpověděl úplným svolením, ale příjezd nezopakoval. Co uděláte?"
  options:
  - {text: "Před odjezdem si vyžádám zvláštní potvrzení příjezdu.", why: "Zvláštní potvrzení je nutné jen tehdy, když dispečer svolení nedá."}
  - {text: "Ve stanovený čas odjedu, svolením potvrdil i příjezd.", correct: true}
  - {text: "Odjedu a tento příjezd ohlásím znovu z příští dopravny.", why: "Příjezd je už potvrzen, opakovat ho netřeba."}
  explanation: "Svolení v odpovědi na spojený hovor je zároveň potvrzením příjezdu (čl. 266)."
- id: q266-06
  kind: single
  articles: [266]
  situation: true
  text: "Jste dispečer. Strojvedoucí jedním hovorem hlásí příjezd a žádá o odjezd, vy ho ale pustit nemůžete. Co musí vaše odpověď obsahovat kromě zákazu a jeho důvodu?"
  options:
  - {text: "Potvrzení ohlášeného příjezdu.", correct: true}
  - {text: "Výzvu, aby příjezd ohlásil později znovu.", why: "Hlášení příjezdu platí a je třeba je potvrdit hned."}
  - {text: "Nic, zákaz potvrzuje i příjezd.", why: "Příjezd potvrzuje pouze udělené svolení, zákaz ne."}
  explanation: "Nedá-li dispečer svolení, musí příjezd potvrdit samostatně (čl. 266)."
- id: q266-07
  kind: single
  articles: [266]
  situation: true
  text: "Do Javorce, kde máte ohlašovací povinnost, jste přijeli v 11.00 a odjíždíte v 11.25. Nekřižujete se. Jak hovory rozvrhnete?"
  options:
  - {text: "Příjezd ohlásím hned a rovnou požádám i o svolení.", why: "Pobyt je delší než 10 minut, na žádost je příliš brzy."}
  - {text: "Příjezd i žádost vyřídím najednou v 11.15.", why: "Hlášení příjezdu se odkládat nesmí."}
  - {text: "Příjezd ohlásím hned, o svolení požádám mezi 11.15 a 11.24.", correct: true}
  explanation: "Při pobytu nad 10 minut jsou hovory dva a žádá se 1 až 10 minut před odjezdem (čl. 266)."
- id: q266-08
  kind: single
  articles: [266]
  situation: true
  text: "Představte si Kamenný Brod neobsazený při výluce dopravní služby výpravčího. Jako strojvedoucí tam máte ohlašovací povinnost a 8 minut po příjezdu se vracíte na trať D3. Smíte ohlásit příjezd a požádat o odjezd jedním hovorem?"
  options:
  - {text: "Ne, spojený hovor je dovolen pouze v dopravnách D3.", why: "Je dovolen i v přilehlé stanici neobsazené při výluce služby výpravčího."}
  - {text: "Ano, stejně jako při krátkém pobytu v dopravně D3.", correct: true}
  - {text: "Ano, ale jen se zvláštním povolením v písemném rozkaze.", why: "Žádné zvláštní povolení k tomu třeba není."}
  explanation: "Spojený hovor je při pobytu do 10 minut možný i v neobsazené přilehlé stanici (čl. 266)."
- id: q266-09
  kind: number
  articles: [266]
  situation: true
  text: "Vlak má odjet v 9.28. Kolik minut před dobou odjezdu končí rozmezí, ve kterém předpis dovoluje žádat o svolení k odjezdu?"
  answer: "1"
  unit: "min"
  explanation: "Rozmezí pro žádost začíná 10 minut a končí 1 minutu před dobou odjezdu (čl. 266)."
- id: q267-01
  kind: single
  articles: [267]
  situation: true
  text: "Jste strojvedoucí vlaku 17501 a ve Vraněticích křižujete s vlakem 17502. Hovory jdou rádiem a nahrávají se. Kdy nejdříve smíte za zobrazené situace požádat o svolení k odjezdu?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.25"
    trains: [{"number": 17501, "at": "Vranětice", "track": 1}, {"number": 17502, "at": "Studená Lhotka", "running": true}]
  options:
  - {text: "Až protijedoucí vlak přijede.", correct: true}
  - {text: "Až protijedoucí vlak zase odjede.", why: "Stačí jeho příjezd; tím oddíl před vámi opustil."}
  - {text: "Jakmile protijedoucí vlak uvidím před dopravnou.", why: "Vlak, který se teprve blíží, ještě obsazuje oddíl."}
  explanation: "Při křižování smí strojvedoucí žádat až po příjezdu vlaku opačného směru (čl. 267)."
- id: q267-02
  kind: single
  articles: [267]
  situation: true
  text: "Představte si trať, kde se hovory zapisují do Telefonního zápisníku D3 uloženého v dopravně. Vlak, se kterým křižujete, právě zastavil vedle vás. Kdy nejdříve smíte požádat o svolení k odjezdu?"
  options:
  - {text: "Až jeho strojvedoucí příjezd ohlásí, zápis počká.", why: "Podmínkou je hlášení i zápis."}
  - {text: "Až jeho strojvedoucí příjezd ohlásí a provede o tom zápis.", correct: true}
  - {text: "Hned, stačí, že ho vidím stát celý v dopravně.", why: "Kde se zapisuje do zápisníku v dopravně, samotný příjezd nestačí."}
  explanation: "Při zápisech do zápisníku v dopravně se čeká, až druhý strojvedoucí příjezd ohlásí a zapíše (čl. 267)."
- id: q267-03
  kind: single
  articles: [267]
  situation: true
  text: "Jste dispečer. Ve Vraněticích křižují vlaky 17501 a 17502. Strojvedoucí vlaku 17501 žádá o odjezd, ale příjezd vlaku 17502 vám nikdo neohlásil. Podle jízdního řádu už tam být má. Který postup předpis žádá?"
  options:
  - {text: "Svolení nedám, dokud vlak 17502 z Vranětic zase neodjede.", why: "Podmínkou je ohlášený příjezd protijedoucího vlaku, ne jeho odjezd."}
  - {text: "Svolení dám s dovětkem, že platí po příjezdu vlaku 17502.", why: "Podmíněné svolení předpis nepřipouští."}
  - {text: "Svolení nedám, dokud příjezd vlaku 17502 nemám ohlášen.", correct: true}
  explanation: "Dispečer smí při křižování dát svolení až po ohlášení příjezdu vlaku opačného směru (čl. 267)."
- id: q267-04
  kind: single
  articles: [267]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vlak 17504 má odjet na trať D3 tři minuty po příjezdu vlaku 17501 z Javorce. Kdy smíte požádat o svolení k jeho odjezdu?"
  options:
  - {text: "Jakmile protijedoucí vlak mine vjezdové návěstidlo stanice.", why: "Nejdřív musí přijet a vy musíte jeho příjezd ohlásit."}
  - {text: "Až dispečerovi ohlásím příjezd protijedoucího vlaku.", correct: true}
  - {text: "Jakmile dostanu jeho předvídaný odjezd.", why: "To má protijedoucí vlak celý oddíl teprve před sebou."}
  explanation: "Výpravčí žádá až poté, co ohlásil příjezd vlaku opačného směru (čl. 267)."
- id: q267-05
  kind: single
  articles: [267]
  situation: true
  text: "S vlakem 17501 jste přijeli do Vranětic na křižování jako první, pobyt máte 4 minuty. Vlak 17502 tu ještě není. Co teď řeknete dispečerovi?"
  options:
  - {text: "Jen ohlásím příjezd, se žádostí počkám.", correct: true}
  - {text: "Ohlásím příjezd a zároveň požádám o odjezd.", why: "Krátký pobyt neruší povinnost počkat se žádostí na protijedoucí vlak."}
  - {text: "Zatím nic, obojí vyřídím až po křižování.", why: "Vlastní příjezd musíte ohlásit ihned."}
  explanation: "Na vlak opačného směru se čeká se žádostí, ne s hlášením vlastního příjezdu (čl. 267)."
- id: q267-06
  kind: single
  articles: [267]
  situation: true
  text: "S vlakem 17502 jste přijeli do Vranětic, kde už stojí vlak 17501, se kterým křižujete. Pobyt máte 2 minuty, hovory jdou rádiem a nahrávají se. Smíte o svolení požádat hned při hlášení příjezdu?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.27"
    trains: [{"number": 17501, "at": "Vranětice", "track": 1}, {"number": 17502, "at": "Vranětice", "track": 2}]
  options:
  - {text: "Ano, to bych směl, i kdyby tu vlak 17501 nebyl.", why: "Před příjezdem vlaku opačného směru byste žádat nesměli."}
  - {text: "Ne, při křižování se hovory nikdy nespojují.", why: "Takový zákaz neexistuje; rozhoduje příjezd vlaku opačného směru."}
  - {text: "Ano, protijedoucí vlak už do dopravny přijel.", correct: true}
  explanation: "Podmínka pro žádost je splněna, protože vlak opačného směru už přijel (čl. 267)."
- id: q267-07
  kind: order
  articles: [267]
  situation: true
  text: "Jste dispečer. Seřaďte, co se musí stát, aby vlak 17504 mohl odjet z Kamenného Brodu, kde čeká na protijedoucí vlak 17501."
  items:
  - "Vlak 17501 dojede do Kamenného Brodu."
  - "Výpravčí ohlásí příjezd vlaku 17501."
  - "Výpravčí požádá o svolení pro vlak 17504."
  - "Dispečer dá svolení k odjezdu vlaku 17504."
  explanation: "Žádost i svolení smějí přijít až po ohlášení příjezdu vlaku opačného směru (čl. 267)."
- id: q267-08
  kind: single
  articles: [267]
  situation: true
  text: "Jako dispečer máte z Olšinek ohlášen příjezd vlaku 17501 i vlaku 17502, které se tam křižují. Oba teď žádají o odjezd, oddíly jsou volné a nic jiného jízdě nebrání. Komu smíte dát svolení?"
  options:
  - {text: "Oběma, protože příjezd protijedoucího vlaku mám pro každý z nich.", correct: true}
  - {text: "Jen tomu, který přijel dřív; druhému až po jeho odjezdu.", why: "Každý jede do jiného volného oddílu a předpis takové čekání nežádá."}
  - {text: "Žádnému, dokud mi oba neohlásí, že se navzájem vidí.", why: "Takové hlášení předpis nezná."}
  explanation: "Podmínkou svolení je ohlášený příjezd vlaku opačného směru, a ten je u obou splněn (čl. 267)."
- id: q267-09
  kind: single
  articles: [267]
  text: "Při křižování v dopravně D3 hlídají příjezd protijedoucího vlaku dva lidé. Co přesně potřebuje dirigující dispečer, než dá svolení k odjezdu?"
  options:
  - {text: "Uplynutí pravidelné jízdní doby protijedoucího vlaku.", why: "Jízdní doba příjezd nedokládá."}
  - {text: "Hlášení strojvedoucího o příjezdu protijedoucího vlaku.", correct: true}
  - {text: "Slib čekajícího strojvedoucího, že neodjede před jeho příjezdem.", why: "Slib hlášení příjezdu nenahrazuje."}
  explanation: "Dispečer se smí opřít jen o ohlášený příjezd vlaku opačného směru (čl. 267)."
- id: q268-01
  kind: single
  articles: [268]
  situation: true
  text: "Jste dispečer. Vlak 17501 měl svolení z Olšinek do Vranětic a jeho první hovor od té doby zní: „Může odjet vlak 17501 v 9.28 z Vranětic do Studené Lhotky? Novák“. Jak pohlížíte na oddíl Olšinky – Vranětice?"
  options:
  - {text: "Je volný, vlak zjevně dojel.", why: "Ze žádosti se příjezd vyvozovat nesmí."}
  - {text: "Je obsazený, dokud vlak z Vranětic neodjede.", why: "Oddíl uvolňuje hlášení příjezdu, odjezd o něm nerozhoduje."}
  - {text: "Je obsazený, dokud vlak neohlásí příjezd.", correct: true}
  explanation: "Samotná žádost o svolení není nikdy hlášením příjezdu (čl. 268)."
- id: q268-02
  kind: single
  articles: [268]
  text: "Kdy smí dirigující dispečer přijmout samotnou žádost o svolení k odjezdu místo hlášení příjezdu?"
  options:
  - {text: "Když pobyt vlaku nepřesahuje deset minut.", why: "Při krátkém pobytu lze hovory spojit, hlášení příjezdu ale zaznít musí."}
  - {text: "Nikdy, příjezd musí být výslovně ohlášen.", correct: true}
  - {text: "Když se hovor nahrává.", why: "Záznam chybějící hlášení nedoplní."}
  explanation: "Zákaz považovat žádost za ohlášení příjezdu nemá výjimku (čl. 268)."
- id: q268-03
  kind: single
  articles: [268]
  situation: true
  text: "Jste dispečer. Vlak 17502 čeká ve Vraněticích na křižování s vlakem 17501. Ten se odtud ozve pouze žádostí o odjezd. Vzápětí žádá vlak 17502 o odjezd do Olšinek. Co uděláte?"
  options:
  - {text: "Nechám ho čekat a od vlaku 17501 si vyžádám hlášení příjezdu.", correct: true}
  - {text: "Pustím ho, protože oba vlaky už volaly z Vranětic.", why: "Místo hovoru nedokládá, že vlak 17501 dojel celý."}
  - {text: "Nechám ho čekat a od vlaku 17501 si vyžádám zopakování žádosti.", why: "Ani opakovaná žádost o odjezd není hlášením příjezdu."}
  explanation: "Dokud vlak 17501 příjezd neohlásí, oddíl do Olšinek uvolněn není (čl. 268)."
- id: q268-04
  kind: single
  articles: [268]
  situation: true
  text: "Jste dispečer a čekáte na zprávu, že vlak 17503 uvolnil oddíl do Olšinek. Který hovor vám ji dává?"
  options:
  - {text: "„Zde Olšinky, strojvedoucí vlaku 17503 Malá. Může odjet vlak 17503 v 10.10 z Olšinek do Vranětic? Malá“", why: "Představení s názvem dopravny ani žádost nejsou hlášením příjezdu."}
  - {text: "„Může odjet vlak 17503 v 10.10 z Olšinek do Vranětic? Jedeme včas. Malá“", why: "Poznámka o včasné jízdě z žádosti hlášení příjezdu neudělá."}
  - {text: "„Vlak 17503 v Olšinkách v 10.08. Může odjet vlak 17503 v 10.10 z Olšinek do Vranětic? Malá“", correct: true}
  explanation: "Příjezd musí v hovoru výslovně zaznít, samotná žádost nestačí (čl. 268)."
- id: q268-05
  kind: single
  articles: [268]
  text: "Proč dispečerovi nestačí jako doklad o příjezdu, že strojvedoucí z dopravny žádá o odjezd?"
  options:
  - {text: "Žádost neobsahuje číslo vlaku ani dopravnu.", why: "Obojí v žádosti zazní; chybí v ní zpráva o uvolnění oddílu."}
  - {text: "Žádost neříká, zda vlak dojel celý.", correct: true}
  - {text: "Žádost se podává ještě za jízdy před dopravnou.", why: "O další jízdu se žádá z dopravny; o konci vlaku ale žádost nic neříká."}
  explanation: "Že vlak dojel celý, stvrzuje teprve hlášení příjezdu (čl. 261). Samotná žádost se za ně považovat nesmí (čl. 268)."
- id: q269-01
  kind: single
  articles: [269]
  situation: true
  text: "Jste dispečer. Vlak 17501 žádá v Javorci o odjezd do přilehlé stanice Kamenný Brod a oddíl je volný. V jakém pořadí budete volat?"
  options:
  - {text: "Nejdřív svolení strojvedoucímu, hned potom předvídaný odjezd výpravčímu.", why: "Výpravčí musí o vlaku vědět před udělením svolení."}
  - {text: "Dám svolení a výpravčímu zavolá sám strojvedoucí.", why: "Předvídaný odjezd hlásí dispečer."}
  - {text: "Nejdřív předvídaný odjezd výpravčímu, potom svolení strojvedoucímu.", correct: true}
  explanation: "Před svolením k jízdě do přilehlé stanice ohlásí dispečer předvídaný odjezd jejímu výpravčímu (čl. 269)."
- id: q269-02
  kind: single
  articles: [269]
  situation: true
  text: "Představte si, že mezi Olšinkami a Vraněticemi obsluhuje přejezd závorář. Jste dispečer a vlak žádá o odjezd z Olšinek. Kdy závoráři ohlásíte předvídaný odjezd?"
  options:
  - {text: "Dřív, než dám svolení.", correct: true}
  - {text: "Ihned po udělení svolení.", why: "Vlak by mohl odjet, aniž by se podařilo závoráře zastihnout."}
  - {text: "V okamžiku, kdy má vlak odjet.", why: "Rozhoduje okamžik svolení, ne odjezdu."}
  explanation: "Závoráři musí dostat předvídaný odjezd před svolením k jízdě (čl. 269)."
- id: q269-03
  kind: single
  articles: [269]
  situation: true
  text: "Jste závorář na trati D3 a všechna spojení fungují. Kdo vám ohlásí předvídaný odjezd vlaku ze sousední dopravny D3?"
  options:
  - {text: "Dirigující dispečer, než vlaku dovolí jízdu.", correct: true}
  - {text: "Strojvedoucí, než se s vlakem rozjede.", why: "Strojvedoucí závorářům předvídaný odjezd nehlásí."}
  - {text: "Závorář z předchozího stanoviště.", why: "Ohlásit předvídaný odjezd je povinností dispečera."}
  explanation: "Předvídaný odjezd hlásí závorářům dirigující dispečer před udělením svolení (čl. 269)."
- id: q269-04
  kind: multiple
  articles: [269]
  situation: true
  text: "Představte si závoráře mezi Javorcem a Kamenným Brodem. Jako dispečer se chystáte dovolit vlaku 17503 jízdu z Javorce do Kamenného Brodu. Komu musíte předtím ohlásit předvídaný odjezd?"
  options:
  - {text: "Závoráři v tomto úseku", correct: true}
  - {text: "Strojvedoucímu následného vlaku", why: "Ten se řídí vlastním svolením, předvídaný odjezd nedostává."}
  - {text: "Výpravčímu v Kamenném Brodě", correct: true}
  - {text: "Přednostovi dirigující stanice", why: "Tomu se předvídané odjezdy nehlásí."}
  explanation: "Před svolením se předvídaný odjezd hlásí závorářům a při jízdě do přilehlé stanice i jejímu výpravčímu (čl. 269)."
- id: q269-05
  kind: single
  articles: [269]
  situation: true
  text: "Jste dispečer. Vlak 17501 žádá o odjezd z Olšinek do Vranětic; jeho jízda končí až v přilehlé stanici Kamenný Brod a hlásí se v každé dopravně D3. Závoráři na trati nejsou. Musí tomuto svolení předcházet předvídaný odjezd pro Kamenný Brod?"
  options:
  - {text: "Ano, výpravčímu se hlásí odjezd z každé dopravny D3.", why: "Hlásí se před svolením, které vede do jeho stanice."}
  - {text: "Ne, ten ohlásím až před svolením k jízdě z Javorce.", correct: true}
  - {text: "Ne, u pravidelného vlaku se výpravčímu nikdy nehlásí.", why: "Před svolením do přilehlé stanice se hlásí i pravidelný vlak."}
  explanation: "Výpravčímu se předvídaný odjezd hlásí před svolením k jízdě do jeho stanice (čl. 269)."
- id: q269-06
  kind: single
  articles: [269]
  situation: true
  text: "Jste dispečer na trati se závoráři. Osobní vlak jede přesně na čas jako každý den a žádá o odjezd do úseku s jejich přejezdy. Je předvídaný odjezd nutný?"
  options:
  - {text: "Ne, hlásí se až při zpoždění od pěti minut.", why: "Povinnost na zpoždění nezávisí."}
  - {text: "Ano, ale u včasného vlaku stačí až po svolení.", why: "Předvídaný odjezd svolení předchází i u včasného vlaku."}
  - {text: "Ano, hlásím ho vždy, a to ještě před udělením svolení.", correct: true}
  explanation: "Závorářům se předvídaný odjezd hlásí před každým svolením k jízdě, která se jich týká (čl. 269)."
- id: q270-01
  kind: single
  articles: [270]
  situation: true
  text: "Máte svolení odjet s vlakem 17501 z Olšinek v 9.14. Těsně před odjezdem nejdou zavřít dveře a oprava potrvá asi tři minuty. Co uděláte?"
  options:
  - {text: "Nic, hlásí se až zdržení od pěti minut.", why: "Pět minut je hranice pro hlášení zpoždění; nemožnost odjet ve stanovené době se hlásí bez ní."}
  - {text: "Vyčkám, až se dispečer ozve s novým časem.", why: "Dispečer o zdržení neví, ozvat se musíte vy."}
  - {text: "Neprodleně to ohlásím dispečerovi.", correct: true}
  explanation: "Nemůže-li vlak odjet v době stanovené dispečerem, hlásí se to neprodleně (čl. 270)."
- id: q270-02
  kind: single
  articles: [270]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a máte svolení k odjezdu vlaku 17502 v 8.32. Strojvedoucí vám řekne, že nemůže nastartovat. Kdo a kdy uvědomí dispečera?"
  options:
  - {text: "Já, a to bez odkladu.", correct: true}
  - {text: "Já, až bude známo, kdy vlak odjede.", why: "Na odhad nového času se nečeká."}
  - {text: "Strojvedoucí při hlášení z Javorce.", why: "Z přilehlé stanice to hlásí výpravčí, a to neprodleně."}
  explanation: "V přilehlé stanici ohlásí nemožnost odjet ve stanovené době neprodleně výpravčí (čl. 270)."
- id: q270-03
  kind: single
  articles: [270]
  text: "Od jakého zdržení musí strojvedoucí dispečerovi ohlásit, že nemůže odjet v době uvedené ve svolení?"
  options:
  - {text: "Od pěti minut po stanovené době.", why: "To je hranice pro hlášení zpoždění, tady neplatí."}
  - {text: "Žádná hranice stanovena není, hlásí to vždy.", correct: true}
  - {text: "Od deseti minut po stanovené době.", why: "Deset minut se týká toho, kdy lze o svolení žádat."}
  explanation: "Povinnost vzniká už tím, že vlak ve stanovené době odjet nemůže (čl. 270)."
- id: q270-04
  kind: single
  articles: [270]
  situation: true
  text: "Vedete zpožděný vlak. Podle TJŘ jste měli z Vranětic odjet v 9.28, dispečer vám dal svolení na 9.40. Se kterým časem porovnáváte, zda musíte hlásit, že nemůžete odjet ve stanovené době?"
  options:
  - {text: "S časem 9.28 z jízdního řádu.", why: "Rozhoduje doba, kterou stanovil dispečer."}
  - {text: "S časem 9.40, který zazněl ve svolení.", correct: true}
  - {text: "S časem 9.50, kdy svolení po deseti minutách propadá.", why: "Takovou lhůtu platnosti předpis nestanoví."}
  explanation: "Hlásí se, že vlak nemůže odjet v době stanovené dirigujícím dispečerem (čl. 270)."
- id: q270-05
  kind: single
  articles: [270]
  situation: true
  text: "V Javorci máte svolení k odjezdu v 9.46, ale nástup skupiny s koly se zjevně protáhne. Víte, že proti vám nic nejede, a ztrátu cestou dojedete. Musíte volat dispečerovi?"
  options:
  - {text: "Ne, pokud do příští dopravny přijedu včas.", why: "Rozhoduje odjezd ve stanovené době, ne příjezd."}
  - {text: "Ano, ale až po rozjezdu, kdy budu znát skutečný čas.", why: "Hlásí se neprodleně, ne dodatečně."}
  - {text: "Ano, hned; počítá s tím, že odjedu v čase, který mi určil.", correct: true}
  explanation: "Každou nemožnost odjet ve stanovené době je třeba neprodleně ohlásit (čl. 270)."
- id: q271-01
  kind: single
  articles: [271]
  situation: true
  text: "Vedete vlak 17503 s tímto TJŘ a máte svolení z Olšinek do Vranětic. Jak pojedete?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17503 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Zvláštní opatření"]
    rows: [["Olšinky", "9.29", "9.30", "1", "ohlašovací povinnost"], ["Vranětice", "9.40", "9.42", "1", "ohlašovací povinnost; značka s poznámkou"]]
    notes: ["Do Vranětic vjíždějte se zřetelem na předchozí vlak 17501 podle rozhledových poměrů"]
  options:
  - {text: "Při vjezdu tak, abych zastavil před vlakem na své koleji.", correct: true}
  - {text: "Před lichoběžníkovou tabulkou zastavím a počkám na pokyn k vjezdu.", why: "Poznámka zastavení před tabulkou nenařizuje."}
  - {text: "Bez omezení, svolení dispečera poznámku pod jízdním řádem ruší.", why: "Svolení se týká oddílu; kolej v dopravně může být obsazena."}
  explanation: "Poznámka ukládá vjezd podle rozhledových poměrů, protože na vjezdové koleji může být předchozí vlak (čl. 271)."
- id: q271-02
  kind: single
  articles: [271]
  situation: true
  text: "Kontrolujete jízdní řád. Oba vlaky se hlásí všude a ve Vraněticích mají kolej 1. Musí mít vlak 17503 poznámku o vjezdu do Vranětic se zřetelem na předchozí vlak?"
  exhibit:
    kind: "table"
    caption: "Časy podle GVD"
    columns: ["Vlak", "Olšinky odjezd", "Vranětice příjezd", "Vranětice odjezd", "Studená Lhotka příjezd"]
    rows: [["17501", "9.14", "9.25", "9.28", "9.35"], ["17503", "9.30", "9.40", "9.42", "9.49"]]
  options:
  - {text: "Ano, v 9.30 vlak 17501 ještě nedojel do Studené Lhotky.", correct: true}
  - {text: "Ne, v 9.30 už vlak 17501 z Vranětic odjel.", why: "Nestačí, že odjel; musel by už dojet do následující dopravny s ohlašovací povinností."}
  - {text: "Ne, v 9.40 už bude vlak 17501 dávno ve Studené Lhotce.", why: "Rozhoduje okamžik odjezdu následného vlaku, ne jeho příjezdu."}
  explanation: "Poznámka je nutná, pokud při odjezdu následného vlaku předchozí ještě nedojel do následující dopravny s ohlašovací povinností (čl. 271)."
- id: q271-03
  kind: single
  articles: [271]
  situation: true
  text: "Posuzujete GVD. Vlaky 17505 a 17507 se hlásí všude a ve Vraněticích mají stejnou kolej. Který z nich musí mít poznámku o vjezdu do Vranětic se zřetelem na předchozí vlak?"
  exhibit:
    kind: "table"
    caption: "Časy podle GVD"
    columns: ["Vlak", "Olšinky odjezd", "Vranětice příjezd", "Vranětice odjezd", "Studená Lhotka příjezd"]
    rows: [["17505", "11.00", "11.10", "11.12", "11.19"], ["17507", "11.24", "11.34", "11.36", "11.43"]]
  options:
  - {text: "Vlak 17507, protože jede jako druhý na tutéž vjezdovou kolej.", why: "Stejná kolej sama nestačí, předchozí vlak už dojel do další dopravny."}
  - {text: "Oba, protože jejich odstup je kratší než 30 minut.", why: "Žádný pevný odstup článek nestanoví a poznámka se týká jen následného vlaku."}
  - {text: "Žádný, v 11.24 už předchozí vlak dojel do Studené Lhotky.", correct: true}
  explanation: "Při odjezdu vlaku 17507 předchozí vlak kolej neobsazuje a už dojel do následující dopravny, takže poznámka nutná není (čl. 271)."
- id: q271-04
  kind: single
  articles: [271]
  text: "Kde strojvedoucí zjistí, že má podle grafikonu pravidelně vjíždět do dopravny se zřetelem na předchozí vlak?"
  options:
  - {text: "Z čísla uvedeného ve sloupci Stihne vlak číslo.", why: "Tento sloupec uvádí setkání vlaků, způsob vjezdu nenařizuje."}
  - {text: "Ze značky ve sloupci Zvláštní opatření a z poznámky pod TJŘ.", correct: true}
  - {text: "Z rozkazu, který pokaždé dostane ve výchozí stanici.", why: "Pravidelný případ je zapracován přímo v TJŘ."}
  explanation: "Značka stojí ve sloupci Zvláštní opatření a vysvětlena je pod TJŘ (čl. 271)."
- id: q271-05
  kind: multiple
  articles: [271]
  text: "Vlak podle GVD právě odjíždí k příští dopravně D3; všechny vlaky se hlásí všude. Ve kterých případech musí mít v TJŘ poznámku o vjezdu se zřetelem na předchozí vlak?"
  options:
  - {text: "Předchozí vlak z jeho vjezdové koleje odjel a do další dopravny už dojel.", why: "Tím důvod pro poznámku pominul."}
  - {text: "Předchozí vlak z jeho vjezdové koleje odjel a je na cestě do další dopravny.", correct: true}
  - {text: "Předchozí vlak ještě stojí na jeho vjezdové koleji.", correct: true}
  - {text: "Předchozí vlak stojí na jiné koleji, než na kterou sám pojede.", why: "Poznámka se týká jen vlastní vjezdové koleje."}
  explanation: "Poznámka je nutná, dokud předchozí vlak vjezdovou kolej obsazuje nebo z ní ještě nedojel do další dopravny s ohlašovací povinností (čl. 271)."
- id: q271-06
  kind: single
  articles: [271]
  text: "Dva vlaky téhož směru jedou podle GVD těsně za sebou na stejnou kolej. Který má mít v TJŘ značku s poznámkou o vjezdu podle rozhledových poměrů?"
  options:
  - {text: "Ten, který jede vpředu.", why: "Předchozí vlak před sebou překážku nemá."}
  - {text: "Ten, který má nižší číslo.", why: "Rozhoduje pořadí jízdy, ne číslo vlaku."}
  - {text: "Ten, který jede vzadu.", correct: true}
  explanation: "Poznámka varuje následný vlak před předchozím vlakem na jeho vjezdové koleji (čl. 271)."
- id: q272-01
  kind: single
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17501 ohlásil příjezd do Vranětic a stojí tam. Vlak 17503 žádá o odjezd z Olšinek, ve Vraněticích má kolej 1 a pod TJŘ žádnou poznámku. Jak mu smíte jízdu dovolit?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.26"
    trains: [{"number": 17501, "at": "Vranětice", "track": 1}, {"number": 17503, "at": "Olšinky", "track": 1}]
  options:
  - {text: "S písemným rozkazem k vjezdu se zřetelem na předchozí vlak.", correct: true}
  - {text: "S ústním upozorněním, že na jeho koleji stojí předchozí vlak.", why: "Strojvedoucí musí být zpraven písemným rozkazem."}
  - {text: "Bez dalších opatření, protože prostorový oddíl je už volný.", why: "Volný oddíl nestačí, když je obsazena vjezdová kolej."}
  explanation: "Není-li splněna žádná ze tří podmínek, je nutný písemný rozkaz k vjezdu podle rozhledových poměrů (čl. 272)."
- id: q272-02
  kind: multiple
  articles: [272]
  text: "Oddíl je volný. Která z okolností sama stačí, aby dispečer dovolil jízdu následného vlaku do dopravny D3 bez písemného rozkazu?"
  options:
  - {text: "Dispečer má jistotu, že předchozí vlak dopravnu opustil.", correct: true}
  - {text: "Předchozí vlak už dostal svolení k odjezdu z této dopravny.", why: "Svolení neznamená, že vlak opravdu odjel."}
  - {text: "Předchozímu vlaku už uplynul čas pravidelného odjezdu z této dopravny.", why: "Čas v jízdním řádu jistotu nedává."}
  - {text: "Následný vlak tam má určenu jinou kolej, než na které stojí předchozí.", correct: true}
  - {text: "Následný vlak má pod TJŘ poznámku o vjezdu se zřetelem na předchozí vlak.", correct: true}
  explanation: "Stačí jedna ze tří podmínek: poznámka pod TJŘ, jiná kolej, nebo jistota o odjezdu (čl. 272)."
- id: q272-03
  kind: single
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17501 už ohlásil příjezd do Studené Lhotky. Vlak 17503 žádá o odjezd z Olšinek do Vranětic na kolej, kterou předtím použil vlak 17501. Poznámku pod TJŘ nemá. Potřebuje kvůli předchozímu vlaku rozkaz?"
  options:
  - {text: "Ano, bez poznámky pod TJŘ je rozkaz nutný vždy.", why: "Poznámka je jen jedna ze tří rovnocenných podmínek."}
  - {text: "Ne, mám jistotu, že předchozí vlak dopravnu opustil.", correct: true}
  - {text: "Ne, ale musím ho na předchozí vlak upozornit ústně.", why: "Při splněné podmínce se žádné další opatření nežádá."}
  explanation: "Hlášení ze Studené Lhotky dává jistotu, že vlak 17501 Vranětice opustil, a dalších opatření není třeba (čl. 272)."
- id: q272-04
  kind: single
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17501 měl svolení odjet z Vranětic v 9.28; teď je 9.31 a nic dalšího o něm nevíte. Vlak 17503 bez poznámky pod TJŘ žádá o jízdu do Vranětic na stejnou kolej. Smíte ho pustit bez rozkazu?"
  options:
  - {text: "Ano, čas stanovený k odjezdu už uplynul.", why: "Vlak se mohl zdržet; uplynulý čas jistotu nedává."}
  - {text: "Ne, nevím jistě, že předchozí vlak odjel.", correct: true}
  - {text: "Ne, a nesmím ho pustit ani s písemným rozkazem.", why: "S rozkazem k vjezdu podle rozhledových poměrů jízdu dovolit smíte."}
  explanation: "Bez jistoty o odjezdu, jiné koleje nebo poznámky pod TJŘ je nutný písemný rozkaz (čl. 272)."
- id: q272-05
  kind: single
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17501 ohlásil příjezd a stojí ve Vraněticích na koleji 1. Následný vlak 17503 tam má podle TJŘ kolej 2 a dostižení je v TJŘ obou vlaků. Co musíte kvůli předchozímu vlaku udělat před svolením z Olšinek?"
  options:
  - {text: "Nic dalšího, jiná vjezdová kolej stačí.", correct: true}
  - {text: "Nadiktovat rozkaz k vjezdu podle rozhledových poměrů.", why: "Při jiné vjezdové koleji se tento rozkaz nevyžaduje."}
  - {text: "Počkat, až předchozí vlak z Vranětic odjede.", why: "Na odjezd není třeba čekat, jede-li následný vlak na jinou kolej."}
  explanation: "Má-li následný vlak určenu jinou vjezdovou kolej, lze jízdu dovolit bez dalších opatření (čl. 272)."
- id: q272-06
  kind: single
  articles: [272]
  situation: true
  text: "Jste strojvedoucí vlaku 17503 v Olšinkách a právě jste sepsali tento rozkaz. S čím musíte počítat?"
  exhibit:
    kind: "form"
    caption: "Rozkaz PvD3 pro vlak 17503"
    lines: ["9. Do Vranětic vjíždějte se zřetelem na předchozí vlak číslo 17501 podle rozhledových poměrů!"]
  options:
  - {text: "Vlak 17501 může ještě jet přede mnou po širé trati.", why: "Do obsazeného oddílu dispečer svolení dát nesmí; rozkaz se týká vjezdu."}
  - {text: "Vlak 17501 mám v dopravně předjet po sousední koleji.", why: "Předjíždění se nařizuje jiným zněním."}
  - {text: "Vlak 17501 může ještě stát v dopravně na mé vjezdové koleji.", correct: true}
  explanation: "Rozkaz se dává, když není vyloučeno, že předchozí vlak obsazuje vjezdovou kolej následného (čl. 272)."
- id: q272-07
  kind: single
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17501 ohlásil příjezd do Vranětic a dosud tam stojí. Následný vlak 17503 jede na stejnou kolej a pod TJŘ má poznámku o vjezdu se zřetelem na vlak 17501. Jak mu dovolíte jízdu z Olšinek?"
  options:
  - {text: "Svolením, až poznámku zopakuji v rozkaze PvD3.", why: "Poznámka pod TJŘ stačí sama."}
  - {text: "Běžným svolením, rozkaz není třeba.", correct: true}
  - {text: "Svolením, až mu změním vjezdovou kolej.", why: "Podmínky nemusí být splněny současně, stačí jedna."}
  explanation: "S poznámkou pod TJŘ smí dispečer jízdu následného vlaku dovolit bez dalších opatření (čl. 272)."
- id: q272-08
  kind: single
  articles: [272]
  situation: true
  text: "Jako dispečer musíte kvůli vlaku 17501, který možná ještě stojí ve Vraněticích, zpravit následný vlak 17503. Které znění rozkazu použijete?"
  options:
  - {text: "„Z Olšinek do Vranětic jeďte za předchozím vlakem 17501 se zvýšenou opatrností“", why: "Zvýšená opatrnost se nařizuje k přejezdům; toto znění předpis nezná."}
  - {text: "„Před lichoběžníkovou tabulkou dopravny D3 Vranětice vyčkejte odjezdu předchozího vlaku 17501“", why: "Předepsán je vjezd podle rozhledových poměrů, ne čekání na trati."}
  - {text: "„Do Vranětic vjíždějte se zřetelem na předchozí vlak 17501 podle rozhledových poměrů“", correct: true}
  explanation: "Znění rozkazu je závazné, mění se v něm jen dopravna a číslo vlaku (čl. 272)."
- id: q272-09
  kind: call
  articles: [272]
  situation: true
  text: "Jste dispečer. Vlak 17505 ohlásil příjezd do Olšinek a možná tam ještě stojí. Z Lipnova posíláte na stejnou kolej vlak 17507, který pod TJŘ žádnou poznámku nemá. Napište větu rozkazu, bez podpisu."
  answer: "Do Olšinek vjíždějte se zřetelem na předchozí vlak 17505 podle rozhledových poměrů"
  explanation: "Bez poznámky pod TJŘ, jiné koleje nebo jistoty o odjezdu předchozího vlaku je nutný rozkaz v tomto znění (čl. 272)."
