questions:
- id: q193-01
  kind: multiple
  articles: [193]
  situation: true
  text: "Přebíráte pracoviště dirigujícího dispečera. Co na něm musí být navíc oproti pomůckám výpravčího?"
  options:
  - {text: "Náčrtek celé trati D3", correct: true}
  - {text: "Kopie Zmocnění všech strojvedoucích", why: "Takovou pomůcku předpis nežádá."}
  - {text: "Seznam přejezdů", correct: true}
  - {text: "Svazek rozkazů PvD3 bez průpisu", correct: true}
  - {text: "Náhradní klíče od všech dopraven D3", why: "Mezi pomůcky dispečera nepatří."}
  explanation: "K pomůckám dispečera patří mimo jiné náčrtek trati, seznam přejezdů a svazek PvD3 bez průpisu (čl. 193)."
- id: q193-02
  kind: single
  articles: [193]
  situation: true
  text: "Jako dispečer kontrolujete nový seznam přejezdů. Který předepsaný údaj v něm chybí?"
  exhibit:
    kind: table
    caption: "Seznam přejezdů (výňatek)"
    columns: ["Číslo přejezdu", "Zabezpečení", "Obsluha"]
    rows:
    - ["P9001", "světelné, bez přejezdníku", "samočinně jízdou vlaku"]
  options:
  - {text: "Třída křižující silnice", why: "Druh komunikace se v seznamu nevyžaduje."}
  - {text: "Datum poslední revize", why: "Revize se v tomto seznamu nevedou."}
  - {text: "Kilometrická poloha", correct: true}
  explanation: "Seznam uvádí číslo přejezdu, kilometrickou polohu a způsob zabezpečení i obsluhy (čl. 193)."
- id: q193-03
  kind: single
  articles: [193]
  situation: true
  text: "V Lipnově jste dispečerem i výpravčím a chcete poruchy ze stanice i z trati D3 psát do jediného Záznamníku poruch. Smíte?"
  options:
  - {text: "Ano, stačí, že obě funkce vykonává jeden člověk.", why: "Spojení funkcí samo nestačí."}
  - {text: "Ano, pokud společný záznamník dovoluje PND3.", correct: true}
  - {text: "Ne, trať D3 musí mít vždy vlastní.", why: "PND3 může společný záznamník dovolit."}
  explanation: "Dispečer má Záznamník poruch pro tratě D3; společný s dirigující stanicí může dovolit PND3 (čl. 193)."
- id: q193-04
  kind: single
  articles: [193]
  situation: true
  text: "Nastupujete jako dispečer na pracoviště, kde se hovory z trati D3 píší do běžného telefonního zápisníku, a ne do Telefonního zápisníku D3. Kdy je to v pořádku?"
  options:
  - {text: "Když takový způsob zápisu dovoluje PND3 této trati", correct: true}
  - {text: "Když se všechny hovory současně nahrávají", why: "Nahrávání o druhu zápisníku nerozhoduje."}
  - {text: "Když se to uvede v odevzdávce služby", why: "Dispečeři si to sami dohodnout nemohou."}
  explanation: "Zápis všech předepsaných hovorů do telefonního zápisníku může dispečerovi dovolit PND3 (čl. 193)."
- id: q193-05
  kind: single
  articles: [193]
  text: "Co má jít na náčrtku trati u dirigujícího dispečera znázornit, je-li taková úprava potřebná?"
  options:
  - {text: "Oběhy hnacích vozidel a střídání strojvedoucích", why: "Oběhy jsou věcí dopravce a na náčrtek nepatří."}
  - {text: "Polohu každé výhybky a pohyb souprav klíčů", why: "To náčrtek podle předpisu nezobrazuje."}
  - {text: "Obsazení oddílů a kolejí, výluky a pomalé jízdy", correct: true}
  explanation: "Náčrtek se podle potřeby upraví pro obsazení oddílů a kolejí, výluky, pomalé jízdy a varovné štítky (čl. 193)."
- id: q193-06
  kind: single
  articles: [193]
  text: "Kterou pomůcku musí mít dirigující dispečer jen tehdy, připadá-li její použití v úvahu?"
  options:
  - {text: "Svazek rozkazů PvD3 bez průpisu", why: "Ten potřebuje k diktování a musí ho mít pokaždé."}
  - {text: "Svazek rozkazů PvD3 s jedním průpisem", correct: true}
  - {text: "Jednoduchý náčrtek celé trati", why: "Náčrtek je povinný; podle potřeby se jen upravuje."}
  explanation: "Podmíněný je pouze svazek PvD3 s jedním průpisem (čl. 193)."
- id: q194-01
  kind: single
  articles: [194]
  situation: true
  text: "Jako udržující zaměstnanec potřebujete klíč od telefonního stanoviště na širé trati D3. Kde je stanoveno místo jeho uložení?"
  options:
  - {text: "V PND3 dané trati", correct: true}
  - {text: "V tabulkách traťových poměrů", why: "TTP uložení klíčů neuvádějí."}
  - {text: "V seznamu volacích značek u telefonu", why: "Ten říká, jak se kam dovolat."}
  explanation: "Počet, označení a uložení klíčů od dopraven, stanovišť a telefonů na trati uvádí PND3 (čl. 194)."
- id: q194-02
  kind: single
  articles: [194]
  situation: true
  text: "Píšete do PND3 část o klíčích od dopraven D3 a stanovišť. Co o nich musíte uvést?"
  options:
  - {text: "Počet, výrobce a datum pořízení", why: "Výrobce ani stáří klíčů předpis nežádá."}
  - {text: "Počet, označení a místo uložení", correct: true}
  - {text: "Označení a jména stálých držitelů", why: "Uvádí se místo uložení a počet, ne jména."}
  explanation: "PND3 uvádí, kolik klíčů je, jak jsou označeny a kde jsou uloženy (čl. 194)."
- id: q195-01
  kind: single
  articles: [195]
  situation: true
  text: "Kontrolujete dopravnu D3 s telefonem a u přístroje najdete pomůcky podle soupisu. Co tu chybí?"
  exhibit:
    kind: form
    caption: "Pomůcky nalezené u telefonu"
    lines:
    - "Seznam vlaků pro staniční zaměstnance"
    - "Telefonní zápisník D3"
    - "Seznam volacích značek zapojených hovoren"
  options:
  - {text: "Svazek rozkazů PvD3 bez průpisu", why: "V dopravně musí být svazek s průpisem, aby si strojvedoucí mohl rozkaz odnést."}
  - {text: "Záznamník poruch pro trať D3", why: "Ten má u sebe dispečer."}
  - {text: "Svazek rozkazů PvD3 s jedním průpisem", correct: true}
  explanation: "U telefonu musí být seznam vlaků, Telefonní zápisník D3, svazek PvD3 s jedním průpisem a volací značky (čl. 195)."
- id: q195-02
  kind: single
  articles: [195]
  situation: true
  text: "Připravujete nový Telefonní zápisník D3 k telefonu v Javorci. Trať řídí dirigující stanice Lipnov, nejbližší stanicí je přilehlý Kamenný Brod. Jak zápisník označíte?"
  options:
  - {text: "Razítkem Lipnova a názvem Javorec", correct: true}
  - {text: "Razítkem Kamenného Brodu a názvem Javorec", why: "Nerozhoduje vzdálenost, razítko dává dirigující stanice."}
  - {text: "Razítkem Lipnova a číslem trati", why: "Na pomůcce musí být název dopravny, kde leží."}
  explanation: "Pomůcky nesou razítko dirigující stanice a název dopravny D3, v níž jsou umístěny (čl. 195)."
- id: q195-03
  kind: single
  articles: [195]
  text: "Čím se řídí vybavení dopravny D3, ve které není telefon?"
  options:
  - {text: "Stejným výčtem jako u dopravny s telefonem", why: "Pevný výčet platí jen pro dopravnu s telefonem."}
  - {text: "Tím, co stanoví PND3", correct: true}
  - {text: "Vnitřním předpisem dopravce", why: "Dopravce o vybavení dopraven nerozhoduje."}
  explanation: "Vybavení dopravny D3 bez telefonu určuje PND3 (čl. 195)."
- id: q195-04
  kind: single
  articles: [195]
  situation: true
  text: "Zpracováváte PND3. V jedné dopravně nebude telefon ani seznam vlaků pro staniční zaměstnance. Co kvůli tomu musíte stanovit?"
  options:
  - {text: "Že se v této dopravně nesmějí křižovat osobní vlaky s nákladními", why: "Zákaz křižování z toho neplyne."}
  - {text: "Jak se cestující dozvědí o zpoždění vlaků a o změně nástupiště", why: "Seznam slouží zaměstnancům; nahradit je třeba informace pro strojvedoucího."}
  - {text: "Jak se strojvedoucí dozví časy a koleje pravidelných vlaků, které nemá ve svém SJŘ", correct: true}
  explanation: "Chybí-li seznam vlaků, určí PND3, jak strojvedoucí zjistí příjezdy, odjezdy a koleje pravidelných vlaků mimo svůj SJŘ (čl. 195)."
- id: q195-05
  kind: single
  articles: [195]
  situation: true
  text: "Vezete nákladní vlak a stojíte v dopravně D3 s telefonem. Chcete zjistit pravidelný příjezd a kolej osobního vlaku, který ve svém SJŘ nemáte. Která pomůcka u telefonu k tomu slouží?"
  options:
  - {text: "Seznam vlaků pro staniční zaměstnance", correct: true}
  - {text: "Telefonní zápisník D3", why: "Zachycuje proběhlé hovory, není jízdním řádem."}
  - {text: "Grafikon splněné vlakové dopravy", why: "Ten vede dispečer a v dopravně uložen není."}
  explanation: "Poblíž telefonu v dopravně D3 musí být seznam vlaků pro staniční zaměstnance (čl. 195)."
- id: q195-06
  kind: single
  articles: [195]
  text: "Které pomůcky u telefonu v dopravně D3 musí nést razítko stanice a název dopravny?"
  options:
  - {text: "Všechny předepsané, včetně seznamu volacích značek", correct: true}
  - {text: "Pouze ty, do kterých se píše: zápisník a svazek rozkazů", why: "Označují se i oba seznamy."}
  - {text: "Pouze svazek rozkazů PvD3", why: "Povinnost se neomezuje na rozkazy."}
  explanation: "Razítkem a názvem dopravny se opatřují všechny čtyři pomůcky (čl. 195)."
- id: q196-01
  kind: number
  articles: [196]
  text: "Kolik přenosných návěstidel s návěstí Stůj musí být nejméně uloženo v dopravně D3 s kolejovým rozvětvením, nepovoluje-li PND3 výjimku?"
  answer: "2"
  unit: "ks"
  explanation: "Ukládají se nejméně dvě přenosná návěstidla s návěstí Stůj a jeden přenosný výměnový zámek (čl. 196)."
- id: q196-02
  kind: single
  articles: [196]
  situation: true
  text: "Kontrolujete vybavení dopraven. PND3 žádnou výjimku nepovoluje. Kde vybavení nevyhovuje?"
  exhibit:
    kind: table
    caption: "Výsledek kontroly"
    columns: ["Dopravna", "Kolejové rozvětvení", "Přenosné výměnové zámky", "Návěstidla Stůj"]
    rows:
    - ["Vranětice", "ano", "1", "2"]
    - ["Studená Lhotka", "ne", "0", "0"]
    - ["Javorec", "ano", "2", "1"]
  options:
  - {text: "Ve Vraněticích", why: "Jeden zámek a dvě návěstidla jsou přesně předepsané minimum."}
  - {text: "Ve Studené Lhotce", why: "Dopravny bez kolejového rozvětvení se povinnost netýká."}
  - {text: "V Javorci", correct: true}
  explanation: "Kde je kolejové rozvětvení, musí být aspoň jeden zámek a dvě návěstidla Stůj; v Javorci jedno návěstidlo chybí (čl. 196)."
- id: q196-03
  kind: single
  articles: [196]
  situation: true
  text: "V PND3 chcete povolit, aby v některých dopravnách D3 přenosné výměnové zámky a návěstidla Stůj nebyly. Kde pak musí být uloženy?"
  options:
  - {text: "Na každém hnacím vozidle, které na trať vyjíždí", why: "Na vozidla předpis tuto povinnost nepřenáší."}
  - {text: "Nejméně v dirigující a v přilehlé stanici", correct: true}
  - {text: "Stačí v dirigující stanici", why: "Musí být také v přilehlé stanici."}
  explanation: "Při této výjimce musí být zámky a návěstidla alespoň v dirigující a přilehlé stanici (čl. 196)."
- id: q196-04
  kind: single
  articles: [196]
  situation: true
  text: "Při kontrole dopravny D3 s výhybkami nenajdete žádnou kovovou uzamykatelnou podložku. Je to nedostatek v jejím povinném vybavení?"
  options:
  - {text: "Ano, v každé takové dopravně musí být dvě.", why: "Počet dvě se týká návěstidel Stůj."}
  - {text: "Jen tehdy, když vybavení podložkami ukládá PND3.", correct: true}
  - {text: "Ne, podložky vozí strojvedoucí s sebou na vozidle.", why: "Takové pravidlo předpis nemá a PND3 může podložky v dopravně nařídit."}
  explanation: "Povinnost vybavit dopravnu kovovými uzamykatelnými podložkami může stanovit PND3 (čl. 196)."
- id: q196-05
  kind: single
  articles: [196]
  situation: true
  text: "Vybavujete nákladiště, které na širé trati D3 odbočuje jedinou výhybkou. PND3 výjimku nedává. Co tam musí být nejméně uloženo?"
  options:
  - {text: "Jeden přenosný výměnový zámek a dvě návěstidla Stůj", correct: true}
  - {text: "Dva přenosné výměnové zámky a jedno návěstidlo Stůj", why: "Počty jsou obrácené."}
  - {text: "Nic, povinnost se týká pouze dopraven D3 s výhybkami", why: "Platí i pro jiná místa s kolejovým rozvětvením."}
  explanation: "Stejné minimum jako pro dopravny platí pro všechna místa s kolejovým rozvětvením (čl. 196)."
- id: q196-06
  kind: single
  articles: [196]
  situation: true
  text: "V Javorci potřebujete rychle přenosné návěstidlo s návěstí Stůj. Kde je určeno, na kterém místě v dopravně leží?"
  options:
  - {text: "V předpisu SŽDC D1", why: "D1 místní uložení pomůcek neřeší."}
  - {text: "V poznámce pod vaším TJŘ", why: "Jízdní řád vybavení dopraven nepopisuje."}
  - {text: "V PND3 této trati", correct: true}
  explanation: "Místo uložení přenosných zámků, návěstidel Stůj i podložek stanoví PND3 (čl. 196)."
- id: q197-01
  kind: single
  articles: [197]
  situation: true
  text: "Přebíráte hnací vozidlo s rádiem pro spojení s dirigujícím dispečerem. Co na něm kvůli tomu musí být?"
  options:
  - {text: "Záznamník poruch a svazek rozkazů PvD3", why: "Záznamník poruch vede dispečer; na vozidle musí být zápisník."}
  - {text: "Telefonní zápisník D3 a svazek rozkazů Op", why: "Diktované rozkazy se píší do PvD3."}
  - {text: "Telefonní zápisník D3 a svazek rozkazů PvD3", correct: true}
  explanation: "K rádiu na hnacím vozidle patří Telefonní zápisník D3 a svazek rozkazů PvD3 (čl. 197)."
- id: q197-02
  kind: single
  articles: [197]
  situation: true
  text: "Na trati se všechny rádiové hovory nahrávají. Na vašem vozidle s rádiem je svazek PvD3, ale Telefonní zápisník D3 chybí. Vyhovuje to?"
  options:
  - {text: "Ano, nahrávka zápisník nahrazuje.", why: "Nahrávání může ušetřit zápis, ale povinnou výbavu nemění."}
  - {text: "Ne, zápisník tam musí být i tak.", correct: true}
  - {text: "Ne, chybí zápisník i Záznamník poruch.", why: "Záznamník poruch vede dispečer, na vozidlo nepatří."}
  explanation: "Vozidlo s rádiem pro spojení s dispečerem musí mít zápisník bez ohledu na nahrávání (čl. 197)."
- id: q197-03
  kind: single
  articles: [197]
  text: "Na čem závisí povinnost mít na hnacím vozidle Telefonní zápisník D3 a svazek rozkazů PvD3?"
  options:
  - {text: "Zda má vozidlo rádio pro spojení s dirigujícím dispečerem", correct: true}
  - {text: "Zda má vlak na trati D3 pravidelné křižování", why: "Výbava se neřídí jízdním řádem."}
  - {text: "Zda vozidlo veze vlak s přepravou cestujících", why: "Druh vlaku nerozhoduje."}
  explanation: "Povinnost se váže na vybavení vozidla rádiovým zařízením pro spojení s dispečerem (čl. 197)."
- id: q198-01
  kind: single
  articles: [198]
  situation: true
  text: "Máte jet na trať D3 s vlakem, jehož jediným doprovodem jste vy. Vozidlo nemá rádiové spojení s dispečerem, ale v každé dopravně je telefon. Je podmínka pro takovou jízdu splněna?"
  options:
  - {text: "Ne, rádiové spojení musíte mít vždy.", correct: true}
  - {text: "Ano, telefony v dopravnách stačí.", why: "Pro vlak jen se strojvedoucím telefony rádio nenahradí."}
  - {text: "Ne, chybí vám rozkaz hlásit se z každého telefonu.", why: "Chybějící rádiové spojení žádný rozkaz nenahradí."}
  explanation: "Vlak doprovázený jen strojvedoucím musí mít vždy rádiové spojení s dispečerem (čl. 198)."
- id: q198-02
  kind: single
  articles: [198]
  situation: true
  text: "Plánujete na trať D3 tyto tři vlaky. U kterého z nich vyžaduje už samotné složení doprovodu rádiové spojení s dispečerem?"
  exhibit:
    kind: table
    caption: "Doprovod vlaků"
    columns: ["Vlak", "Druh", "Doprovod"]
    rows:
    - ["17501", "osobní", "strojvedoucí a průvodčí"]
    - ["17503", "soupravový, bez cestujících", "strojvedoucí"]
    - ["17505", "nákladní", "strojvedoucí a dva posunovači"]
  options:
  - {text: "U vlaku 17501", why: "Nerozhodují cestující; strojvedoucí tu není sám."}
  - {text: "U vlaku 17505", why: "Nerozhoduje druh vlaku; doprovod je tříčlenný."}
  - {text: "U vlaku 17503", correct: true}
  explanation: "Rádiové spojení je bezpodmínečně nutné tam, kde vlak doprovází jen strojvedoucí (čl. 198)."
- id: q198-03
  kind: single
  articles: [198]
  text: "Mezi kým musí být rádiové spojení, je-li vlak na trati D3 doprovázen jen strojvedoucím?"
  options:
  - {text: "Mezi vedoucím hnacím vozidlem a dispečerem dopravce", why: "Dispečer dopravce dopravu na trati neřídí."}
  - {text: "Mezi vedoucím hnacím vozidlem a dirigujícím dispečerem", correct: true}
  - {text: "Mezi vedoucím hnacím vozidlem a výpravčím přilehlé stanice", why: "Spojení s výpravčím podmínku nesplní."}
  explanation: "Předpis žádá rádiové spojení vedoucího hnacího vozidla s dirigujícím dispečerem (čl. 198)."
- id: q193-07
  kind: match
  articles: [193, 195, 196]
  text: "Přiřaďte pomůcku k místu, pro které ji předpis žádá."
  pairs:
  - {left: "Seznam přejezdů", right: "Pracoviště dirigujícího dispečera"}
  - {left: "Seznam volacích značek hovoren", right: "U telefonu v dopravně D3"}
  - {left: "Přenosný výměnový zámek", right: "Místo s kolejovým rozvětvením"}
  explanation: "Pomůcky dispečera určuje čl. 193, vybavení u telefonu čl. 195 a vybavení míst s výhybkami čl. 196."
- id: q195-07
  kind: single
  articles: [195]
  situation: true
  text: "Trať D3 se řídí z pracoviště, které není stanicí. Povinnosti přednosty dirigující stanice plní přednosta jiné stanice. Čí razítko dáte na pomůcky u telefonu v dopravně D3?"
  options:
  - {text: "Stanice, jejíž přednosta tyto povinnosti plní", correct: true}
  - {text: "Stanice, která leží k této dopravně D3 nejblíže", why: "Poloha stanice o razítku nerozhoduje."}
  - {text: "Složky OSPD, která telefon v dopravně udržuje", why: "Údržba telefonu s označením pomůcek nesouvisí."}
  explanation: "Pomůcky nesou razítko dirigující stanice, nebo stanice, jejíž přednosta plní povinnosti přednosty dirigující stanice (čl. 195)."
