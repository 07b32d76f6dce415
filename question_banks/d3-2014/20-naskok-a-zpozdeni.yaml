questions:
- id: q492-01
  kind: single
  articles: [492]
  situation: true
  text: "S nákladním vlakem máte z Vranětic odjet v 10.40. Požádali jste o dřívější odjezd a slyšíte: „Ano, vlak 17591 může odjet v 10.25 z Vranětic do Studené Lhotky. Sýkora“. Co ještě potřebujete k jízdě s náskokem?"
  options:
  - {text: "Rozkaz PvD3, který náskok výslovně dovolí.", why: "K samotnému náskoku se rozkaz nevyžaduje."}
  - {text: "Další hovor, v němž dispečer náskok potvrdí.", why: "Zvláštní souhlas se nedává."}
  - {text: "Nic, souhlas je obsažen ve svolení.", correct: true}
  explanation: "Souhlas k jízdě s náskokem dává dispečer udělením svolení k odjezdu (čl. 492)."
- id: q492-02
  kind: single
  articles: [492]
  situation: true
  text: "Jste dispečer a chcete, aby nákladní vlak odjel z Olšinek o 12 minut dřív. Setkání s jinými vlaky se tím nemění. Jak strojvedoucímu náskok dovolíte?"
  options:
  - {text: "Dám mu svolení k odjezdu na dřívější čas.", correct: true}
  - {text: "Dám svolení na pravidelný čas a odjezd nechám na něm.", why: "Svolení na pravidelný čas náskok nedovoluje."}
  - {text: "Zavedu jeho vlak jako mimořádný.", why: "Kvůli náskoku se vlak znovu nezavádí."}
  explanation: "Náskok se dovoluje svolením k odjezdu z dopravny D3 (čl. 492)."
- id: q492-03
  kind: single
  articles: [492]
  situation: true
  text: "Máte svolení odjet z Javorce v 11.30, což je i čas z jízdního řádu. V 11.24 jste připraveni. Smíte vyjet hned?"
  options:
  - {text: "Ano, oddíl je už vyhrazen pro můj vlak.", why: "Svolení zní na 11.30 a souhlas k náskoku neobsahuje."}
  - {text: "Ne, k tomu bych potřeboval svolení na dřívější čas.", correct: true}
  - {text: "Ne, náskok lze dovolit jen rozkazem PvD3.", why: "Souhlas k náskoku se dává svolením k odjezdu."}
  explanation: "S náskokem lze odjet jen tehdy, dovolí-li to dispečer svolením k odjezdu (čl. 492)."
- id: q492-04
  kind: single
  articles: [492]
  text: "Kdo dává strojvedoucímu souhlas, aby z dopravny D3 odjel před časem uvedeným v jízdním řádu?"
  options:
  - {text: "Dispečer jeho dopravce.", why: "Dopravce o jízdě do oddílu nerozhoduje."}
  - {text: "Dirigující dispečer.", correct: true}
  - {text: "Výpravčí stanice, kde vlak končí.", why: "S výpravčím jedná dirigující dispečer, souhlas strojvedoucímu dává sám."}
  explanation: "Souhlas k náskoku dává dirigující dispečer (čl. 492)."
- id: q493-01
  kind: single
  articles: [493]
  situation: true
  text: "Jste dispečer. Vlak 17591 je v Olšinkách připraven o 20 minut dřív a celá trať je volná. Kam nejdál mu teď smíte jízdu s náskokem dovolit?"
  exhibit:
    kind: "table"
    caption: "TJŘ vlaku 17591 (výňatek)"
    columns: ["Dopravna", "Příjezd", "Odjezd", "Stihne vlak číslo", "Zvláštní opatření"]
    rows: [["Olšinky", "9.50", "10.20", "", "ohlašovací povinnost"], ["Vranětice", "10.32", "10.40", "", "ohlašovací povinnost"], ["Studená Lhotka", "10.49", "10.50", "", "ohlašovací povinnost"], ["Javorec", "11.02", "11.30", "17506", "ohlašovací povinnost"]]
  options:
  - {text: "Do Javorce, kde má nejbližší křižování.", why: "Náskok nelze dovolit přes dopravny s ohlašovací povinností."}
  - {text: "Do Studené Lhotky, poslední dopravny před křižováním.", why: "Hranicí je už první dopravna, kde se vlak hlásí."}
  - {text: "Do Vranětic, kde má nejbližší ohlašovací povinnost.", correct: true}
  explanation: "Náskok se dovoluje nejdále do dopravny s nařízenou ohlašovací povinností (čl. 493)."
- id: q493-02
  kind: single
  articles: [493]
  situation: true
  text: "Jste dispečer. Vlak 17591 by z Javorce dojel do přilehlé stanice Kamenný Brod o 15 minut dřív. Co musíte kvůli náskoku udělat?"
  options:
  - {text: "Sjednat jízdu s tamním výpravčím podle předpisu SŽDC D1.", correct: true}
  - {text: "Uložit strojvedoucímu, ať si vjezd domluví sám.", why: "Jízdu sjednává dispečer."}
  - {text: "Nic, o náskoku rozhoduji až do stanice sám.", why: "Náskok do přilehlé stanice se s výpravčím sjednává."}
  explanation: "Jízdu s náskokem do přilehlé stanice sjedná dispečer s jejím výpravčím podle SŽDC D1 (čl. 493)."
- id: q493-03
  kind: single
  articles: [493]
  situation: true
  text: "Jako dispečer určujete dopravnu, do které vlaku dovolíte jízdu s náskokem. K čemu musíte přihlédnout vedle jeho vlastního TJŘ?"
  options:
  - {text: "K ohlašovací povinnosti plynoucí z jízdy dalších vlaků.", correct: true}
  - {text: "K tomu, aby náskok nikde na trati nepřekročil deset minut.", why: "Nejvyšší náskok článek nestanoví."}
  - {text: "K tomu, aby měl vlak v cílové dopravně D3 pobyt aspoň pět minut.", why: "Délka pobytu podmínkou není."}
  explanation: "Při určení dopravny se bere ohled i na ohlašovací povinnost vyvolanou jinými vlaky (čl. 493)."
- id: q493-04
  kind: single
  articles: [493]
  situation: true
  text: "Z Olšinek jste směli odjet s náskokem 15 minut a dojeli jste do Vranětic, kde máte ohlašovací povinnost. Platí souhlas s náskokem i dál?"
  options:
  - {text: "Ano, až do konečné dopravny vlaku.", why: "Náskok se nedovoluje dál než do dopravny s ohlašovací povinností."}
  - {text: "Ne, tady už musím vždy vyčkat pravidelného odjezdu.", why: "Dispečer může náskok dovolit i pro další úsek."}
  - {text: "Ne, o dalším úseku rozhodne dispečer znovu.", correct: true}
  explanation: "Dovolení náskoku končí nejpozději v dopravně s ohlašovací povinností (čl. 493)."
- id: q493-05
  kind: single
  articles: [493]
  situation: true
  text: "Jste výpravčí přilehlé stanice. Kdo s vámi sjedná, že vlak z trati D3 přijede s náskokem, a podle čeho?"
  options:
  - {text: "Strojvedoucí z poslední dopravny D3 podle PND3.", why: "Strojvedoucí náskok s výpravčím nesjednává."}
  - {text: "Dirigující dispečer podle předpisu SŽDC D1.", correct: true}
  - {text: "Dispečer dopravce podle smlouvy o provozování dopravy.", why: "Sjednání je úkolem dirigujícího dispečera."}
  explanation: "Náskok do přilehlé stanice sjednává dirigující dispečer postupem z SŽDC D1 (čl. 493)."
- id: q498-01
  kind: number
  articles: [498]
  text: "Od kolika minut musí strojvedoucí hlásit dirigujícímu dispečerovi zpoždění vlaku?"
  answer: "5"
  unit: "min"
  explanation: "Hlásí se zpoždění, které dosáhlo 5 minut a více (čl. 498)."
- id: q498-02
  kind: single
  articles: [498]
  situation: true
  text: "Ohlásili jste zpoždění 12 minut. Díky zkráceným pobytům máte teď už jen 6 minut. Musíte to dispečerovi hlásit?"
  options:
  - {text: "Ne, hlásí se jen růst zpoždění.", why: "Hlásí se i zmenšení o 5 minut a více."}
  - {text: "Ano, hlásí se každá změna, i o minutu.", why: "Hlásí se až změna o 5 minut nebo více."}
  - {text: "Ano, změna dosáhla aspoň pěti minut.", correct: true}
  explanation: "Hlásí se i zmenšení už ohlášeného zpoždění o 5 minut nebo více (čl. 498)."
- id: q498-03
  kind: multiple
  articles: [498]
  situation: true
  text: "Vedete vlak 17501 a jeho zpoždění se vyvíjí podle tabulky. Hlásíte je přesně tehdy, kdy musíte, a předem jste je nečekali. Ve kterých dopravnách to bude?"
  exhibit:
    kind: "table"
    caption: "Zpoždění vlaku 17501"
    columns: ["Dopravna", "Zpoždění"]
    rows: [["Olšinky", "3 min"], ["Vranětice", "5 min"], ["Studená Lhotka", "8 min"], ["Javorec", "11 min"]]
  options:
  - {text: "V Olšinkách", why: "Tři minuty hranice nedosahují."}
  - {text: "Ve Studené Lhotce", why: "Proti ohlášeným 5 minutám je rozdíl jen 3 minuty."}
  - {text: "Ve Vraněticích", correct: true}
  - {text: "V Javorci", correct: true}
  explanation: "Poprvé se hlásí při 5 minutách a znovu v Javorci, kde je rozdíl proti ohlášené hodnotě 6 minut (čl. 498)."
- id: q498-04
  kind: single
  articles: [498]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě. Vlak 17504 má odjet na trať D3 za čtvrt hodiny, ale už víte, že kvůli přípoji odjede asi o 10 minut později. Kdy to ohlásíte dispečerovi?"
  options:
  - {text: "Pět minut po pravidelném odjezdu.", why: "Na vznik zpoždění se nečeká, hlásí se i předpokládané."}
  - {text: "Už teď, hlásí se i zpoždění, které teprve předpokládám.", correct: true}
  - {text: "Po odjezdu vlaku, až budu znát přesný údaj.", why: "Dispečer potřebuje odhad předem."}
  explanation: "Výpravčí přilehlé stanice hlásí i předpokládané zpoždění od 5 minut (čl. 498)."
- id: q498-05
  kind: single
  articles: [498]
  situation: true
  text: "Odstraňujete závadu na vozidle a čekáte zpoždění asi 15 minut. Smí je za vás dispečerovi ohlásit vlakvedoucí?"
  options:
  - {text: "Ano, hlášení může předat i jiný zaměstnanec.", correct: true}
  - {text: "Ne, zpoždění hlásí vždy osobně strojvedoucí.", why: "Toto hlášení lze zprostředkovat."}
  - {text: "Ano, ale jen když mu k tomu vydám písemný rozkaz.", why: "Rozkaz k tomu třeba není."}
  explanation: "Hlášení o zpoždění může zprostředkovat jiný zaměstnanec (čl. 498)."
- id: q498-06
  kind: number
  articles: [498]
  situation: true
  text: "Ohlásili jste zpoždění 7 minut a to dál roste. Při jakém celkovém zpoždění vám vznikne povinnost hlásit je znovu?"
  answer: "12"
  unit: "min"
  explanation: "Nové hlášení je nutné při změně o 5 minut proti ohlášené hodnotě, tedy při 12 minutách (čl. 498)."
- id: q498-07
  kind: single
  articles: [498]
  situation: true
  text: "Do Olšinek jste přijeli přesně o 5 minut později. S nikým se na trati nekřižujete. Musíte zpoždění hlásit?"
  options:
  - {text: "Ano, povinnost začíná právě pěti minutami.", correct: true}
  - {text: "Ne, hlásí se až zpoždění větší než pět minut.", why: "Hranice 5 minut se počítá včetně."}
  - {text: "Ne, bez křižování se nehlásí.", why: "Povinnost na křižování nezávisí."}
  explanation: "Hlásí se každé zpoždění, které dosáhlo 5 minut (čl. 498)."
- id: q498-08
  kind: single
  articles: [498]
  situation: true
  text: "Ve Vraněticích jste ohlásili zpoždění 8 minut. Ve Studené Lhotce máte 11 minut a další růst nečekáte. Musíte vedle běžného příjezdu hlásit i nové zpoždění?"
  options:
  - {text: "Ne, zpoždění se hlásí jen jednou.", why: "Při změně o 5 minut a více se hlásí znovu."}
  - {text: "Ano, nad pět minut se hlásí každá změna.", why: "Znovu se hlásí až změna o 5 minut nebo více."}
  - {text: "Ne, změnilo se jen o tři minuty.", correct: true}
  explanation: "Už ohlášené zpoždění se hlásí znovu při změně o 5 minut nebo více (čl. 498)."
- id: q498-09
  kind: single
  articles: [498]
  text: "Komu ukládá předpis D3 hlásit zpoždění vlaků dirigujícímu dispečerovi?"
  options:
  - {text: "Pouze strojvedoucím vlaků s přepravou cestujících.", why: "Povinnost platí pro všechny vlaky a mají ji i výpravčí."}
  - {text: "Strojvedoucím a výpravčím přilehlých stanic.", correct: true}
  - {text: "Strojvedoucím a závorářům.", why: "Závorář může hlášení nanejvýš zprostředkovat."}
  explanation: "Zpoždění hlásí strojvedoucí a výpravčí přilehlých stanic (čl. 498)."
