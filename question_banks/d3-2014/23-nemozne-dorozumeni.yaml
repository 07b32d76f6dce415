questions:
- id: q551-01
  kind: single
  articles: [551]
  situation: true
  text: "Jste dispečer na trati se závorářem. Vlak žádá o odjezd, oddíl je volný, ale závoráři se nemůžete dovolat s předvídaným odjezdem. Jak vlak vypravíte?"
  options:
  - {text: "S ústním upozorněním, že závory na jeho přejezdech mohou být otevřené.", why: "Předepsán je písemný rozkaz."}
  - {text: "S písemným rozkazem k jízdě přes jeho přejezdy se zvýšenou opatrností.", correct: true}
  - {text: "Nijak, až do obnovení spojení se závorářem musí vlak zůstat v dopravně.", why: "S rozkazem k opatrné jízdě vlak jet smí."}
  explanation: "Nelze-li závorářům ohlásit předvídaný odjezd, nařídí dispečer rozkazem jízdu se zvýšenou opatrností (čl. 551)."
- id: q551-02
  kind: single
  articles: [551]
  situation: true
  text: "Jste dispečer. Závorář nebere telefon, ale vlak jede přesně podle jízdního řádu, který závorář dobře zná. Je rozkaz pro strojvedoucího nutný?"
  options:
  - {text: "Ne, včas jedoucí vlak závorář očekává.", why: "Znalost jízdního řádu ohlášení nenahrazuje."}
  - {text: "Ano, ale až při zpoždění od pěti minut.", why: "Rozkaz je nutný i u vlaku, který jede včas."}
  - {text: "Ano, závoráři nebyl ohlášen předvídaný odjezd.", correct: true}
  explanation: "Rozkaz je nutný vždy, když předvídaný odjezd závoráři ohlásit nelze (čl. 551)."
- id: q551-03
  kind: single
  articles: [551]
  situation: true
  text: "Představte si mezi Vraněticemi a Studenou Lhotkou dva závoráře. Jako dispečer jste předvídaný odjezd hlásili s výsledkem podle tabulky. Pro které přejezdy musíte nařídit zvýšenou opatrnost?"
  exhibit:
    kind: "table"
    caption: "Ohlášení předvídaného odjezdu"
    columns: ["Stanoviště", "Obsluhuje přejezdy", "Výsledek"]
    rows: [["první", "km 12,6", "hlášení přijato"], ["druhé", "km 14,2 a km 14,9", "nelze se dovolat"]]
  options:
  - {text: "Pro přejezdy v km 14,2 a km 14,9.", correct: true}
  - {text: "Jen pro bližší přejezd v km 14,2.", why: "Nezpravený závorář obsluhuje oba přejezdy."}
  - {text: "Pro všechny tři přejezdy v oddílu.", why: "Závorář u km 12,6 předvídaný odjezd dostal."}
  explanation: "Rozkaz se týká přejezdů, jejichž závoráři předvídaný odjezd nedostali (čl. 551)."
- id: q551-04
  kind: single
  articles: [551]
  situation: true
  text: "Jste strojvedoucí. Dispečer vám řekl, že se nedovolal závoráři, a bude diktovat rozkaz. Co vám v něm podle předpisu nařídí?"
  options:
  - {text: "Zastavit u stanoviště a závoráře vyhledat.", why: "Vyhledání závoráře předpis neukládá."}
  - {text: "Jet celým oddílem podle rozhledových poměrů.", why: "Opatření se týká přejezdů, ne celého oddílu."}
  - {text: "Jet přes dotčené přejezdy se zvýšenou opatrností.", correct: true}
  explanation: "Rozkaz nařizuje jízdu přes příslušné přejezdy se zvýšenou opatrností (čl. 551)."
- id: q551-05
  kind: single
  articles: [551]
  situation: true
  text: "Jste závorář a porouchal se vám telefon, takže vás dispečer nezastihne. Co z toho podle předpisu plyne pro vlaky přes váš přejezd?"
  options:
  - {text: "Žádný nepojede, dokud nebude telefon opraven.", why: "Porucha spojení se závorářem dopravu nezastavuje."}
  - {text: "Mohou jet dál, s rozkazem ke zvýšené opatrnosti.", correct: true}
  - {text: "Pojedou jen pravidelné vlaky, a to přesně v časech jízdního řádu.", why: "Takové omezení předpis nestanoví; vlak může přijet i jindy."}
  explanation: "Vlaky jezdí i bez ohlášeného předvídaného odjezdu, strojvedoucí k tomu dostanou písemný rozkaz (čl. 551)."
- id: q551-06
  kind: single
  articles: [551]
  situation: true
  text: "Jako dispečer jste strojvedoucímu v nahrávaném hovoru řekli, že závorář o vlaku neví, a on to zopakoval. Splnili jste tím svou povinnost?"
  options:
  - {text: "Ne, musím ho zpravit písemným rozkazem.", correct: true}
  - {text: "Ano, nahrávka má stejnou váhu jako rozkaz.", why: "Záznam hovoru písemný rozkaz nenahrazuje."}
  - {text: "Ne, musím mu jízdu přes přejezd úplně zakázat.", why: "Vlak jet smí, potřebuje ale písemný rozkaz."}
  explanation: "Jízda se zvýšenou opatrností se tu nařizuje písemným rozkazem (čl. 551)."
- id: q552-01
  kind: single
  articles: [552]
  situation: true
  text: "S vlakem 17501 stojíte v Javorci a máte pokračovat do sousední přilehlé stanice Kamenný Brod. Dispečerovi se nelze nijak dovolat, výpravčímu ano. Co smíte udělat?"
  options:
  - {text: "Oznámit výpravčímu, že odjíždím, a vyjet.", why: "Oznámení nestačí, musíte dostat jeho svolení."}
  - {text: "Pouze čekat, svolení smí dát vždy jen dispečer.", why: "Pro jízdu do sousední přilehlé stanice dá svolení její výpravčí."}
  - {text: "Požádat o svolení k odjezdu přímo výpravčího.", correct: true}
  explanation: "Za nemožného dorozumění s dispečerem žádá strojvedoucí přímo výpravčího sousední přilehlé stanice (čl. 552)."
- id: q552-02
  kind: single
  articles: [552]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a s dispečerem se nikdo nedorozumí. Oba zobrazené vlaky jedou k vám a jejich strojvedoucí vás žádají o svolení do nejbližší dopravny. Komu je smíte dát?"
  exhibit:
    kind: "track"
    caption: "Situace v 10.05"
    trains: [{"number": 17501, "at": "Javorec", "track": 1}, {"number": 17503, "at": "Vranětice", "track": 1}]
  options:
  - {text: "Jen vlaku 17501 z Javorce.", correct: true}
  - {text: "Oběma, každý pojede do jiného oddílu.", why: "O jízdě mezi dvěma dopravnami D3 výpravčí nerozhoduje."}
  - {text: "Žádnému, musí počkat na dispečera.", why: "Vlaku ze sousední dopravny D3 do své stanice svolení dát smíte."}
  explanation: "Výpravčí zastupuje dispečera jen při jízdě ze sousední dopravny D3 do své stanice (čl. 552)."
- id: q552-03
  kind: order
  articles: [552]
  situation: true
  text: "Představte si závoráře mezi Javorcem a Kamenným Brodem. S dispečerem se nelze dorozumět a vlak má jet z Javorce do stanice. Seřaďte kroky."
  items:
  - "Strojvedoucí požádá o svolení výpravčího v Kamenném Brodě."
  - "Výpravčí ohlásí závoráři předvídaný odjezd."
  - "Výpravčí dá strojvedoucímu svolení."
  - "Vlak odjede z Javorce."
  explanation: "Také výpravčí musí ohlásit předvídaný odjezd závorářům dřív, než dá svolení (čl. 552)."
- id: q552-04
  kind: single
  articles: [552]
  situation: true
  text: "Jste výpravčí přilehlé stanice a za nemožného dorozumění s dispečerem vyřizujete žádost vlaku ze sousední dopravny D3. Závoráři v tomto úseku se nedovoláte. Co uděláte před udělením svolení?"
  options:
  - {text: "Varuji ho ústně, rozkazy diktuje jen dispečer.", why: "V tomto případě diktuje rozkaz výpravčí."}
  - {text: "Nadiktuji strojvedoucímu rozkaz PvD3.", correct: true}
  - {text: "Sepíšu rozkaz a předám mu ho po příjezdu.", why: "Po příjezdu by už měl přejezd za sebou."}
  explanation: "Není-li dorozumění se závoráři možné, nadiktuje výpravčí strojvedoucímu rozkaz PvD3 (čl. 552)."
- id: q552-05
  kind: single
  articles: [552]
  situation: true
  text: "V Javorci vám dispečer na žádost o odjezd do Kamenného Brodu odpověděl „Nikoliv čekejte“. Spojení s ním funguje. Výpravčí v Kamenném Brodě má pro vás volnou kolej. Smíte požádat o svolení jeho?"
  options:
  - {text: "Ne, to lze jen při nemožném dorozumění s dispečerem.", correct: true}
  - {text: "Ano, o jízdě do své stanice rozhoduje on.", why: "Dokud se lze s dispečerem dorozumět, dává svolení on."}
  - {text: "Ne, na výpravčího se nesmím obrátit za žádných okolností.", why: "Za nemožného dorozumění s dispečerem to dovoleno je."}
  explanation: "Výpravčí dává svolení jen za nemožného dorozumění s dispečerem (čl. 552)."
- id: q552-06
  kind: single
  articles: [552]
  situation: true
  text: "Jste výpravčí Dvořák v Kamenném Brodě. S dispečerem se nelze dorozumět a strojvedoucí vás žádá o odjezd vlaku 17501 v 9.46 z Javorce do Kamenného Brodu. Oddíl je volný a závoráři v něm nejsou. Jak budete postupovat?"
  options:
  - {text: "Dám mu svolení, ale vždy jen rozkazem PvD3.", why: "Rozkaz se diktuje, když se nelze dorozumět se závoráři."}
  - {text: "Dovolím mu jízdu pouze jako posun mezi dopravnami.", why: "Vlak jede dál jako vlak, na svolení k odjezdu."}
  - {text: "Dám mu svolení stejným způsobem, jakým by je dal dispečer.", correct: true}
  explanation: "Výpravčí v této situaci postupuje stejně jako dirigující dispečer (čl. 552)."
- id: q552-07
  kind: single
  articles: [552]
  situation: true
  text: "Jste závorář mezi poslední dopravnou D3 a přilehlou stanicí. Dispečer ztratil spojení a vlak má jet z dopravny D3 do stanice. Kdo vám ohlásí předvídaný odjezd?"
  options:
  - {text: "Strojvedoucí, jakmile dostane svolení.", why: "Hlášení je úkolem výpravčího a svolení předchází."}
  - {text: "Výpravčí, ještě než dá vlaku svolení.", correct: true}
  - {text: "Výpravčí, jakmile vlak odjede.", why: "Předvídaný odjezd musíte dostat před udělením svolení."}
  explanation: "Povinnost ohlásit předvídaný odjezd přebírá výpravčí přilehlé stanice (čl. 552)."
- id: q552-08
  kind: multiple
  articles: [552]
  text: "Co musí platit, aby strojvedoucí směl žádat o svolení k odjezdu z dopravny D3 přímo výpravčího přilehlé stanice?"
  options:
  - {text: "S dirigujícím dispečerem se nelze dorozumět.", correct: true}
  - {text: "Vlak veze cestující.", why: "Postup platí pro každý vlak."}
  - {text: "Vlak má jet do této stanice a ta s dopravnou sousedí.", correct: true}
  - {text: "Vlak má zpoždění nejméně deset minut.", why: "Zpoždění podmínkou není."}
  explanation: "Podmínkou je nemožné dorozumění s dispečerem a jízda do sousední přilehlé stanice (čl. 552)."
- id: q552-09
  kind: single
  articles: [552, 553]
  situation: true
  text: "S vlakem 17502 stojíte v Javorci, kde máte ohlašovací povinnost, a míříte do Studené Lhotky. S dispečerem se nelze dorozumět. Výpravčí z Kamenného Brodu vám nabízí, že svolení dá on. Smíte na ně odjet?"
  options:
  - {text: "Ano, Javorec s jeho stanicí přímo sousedí.", why: "Rozhoduje, kam vlak jede; Studená Lhotka není přilehlá stanice."}
  - {text: "Ne, jeho svolení by platilo jen pro jízdu do jeho stanice.", correct: true}
  - {text: "Ne, výpravčí by mi k tomu musel nadiktovat rozkaz PvD3.", why: "Jízdu do jiné dopravny D3 nemůže výpravčí dovolit ani rozkazem."}
  explanation: "Výpravčí dává svolení jen k jízdě do své stanice (čl. 552); jinak vlak bez spojení neodjede (čl. 553)."
- id: q552-10
  kind: call
  articles: [552]
  situation: true
  text: "Jste výpravčí Horák v Kamenném Brodě. S dispečerem se nelze dorozumět a strojvedoucí vás žádá o odjezd vlaku 17503 v 11.15 z Javorce do vaší stanice. Oddíl je volný, závoráři v něm nejsou a jízdě nic nebrání. Napište svou odpověď."
  answer: "Ano, vlak 17503 může odjet v 11.15 z Javorce do Kamenného Brodu. Horák"
  explanation: "Výpravčí postupuje stejně jako dispečer (čl. 552), takže svolení dává předepsaným zněním (čl. 265)."
- id: q553-01
  kind: single
  articles: [553]
  situation: true
  text: "Ve Vraněticích máte ohlašovací povinnost a máte pokračovat do Studené Lhotky. Dispečerovi se nelze nijak dovolat. Jedete včas a podle TJŘ proti vám nic nejede. Co uděláte?"
  options:
  - {text: "Odjedu v čase podle TJŘ a ohlásím se z příští dopravny.", why: "Jízdní řád svolení nenahrazuje; proti vám může jet mimořádný vlak."}
  - {text: "Vyžádám si svolení od výpravčího v Kamenném Brodě.", why: "Výpravčí smí dovolit jen jízdu ze sousední dopravny D3 do své stanice."}
  - {text: "Zůstanu v dopravně, dokud svolení nezískám.", correct: true}
  explanation: "Nelze-li si svolení vyžádat, vlak z dopravny odjet nesmí (čl. 553)."
- id: q553-02
  kind: single
  articles: [553]
  situation: true
  text: "V Olšinkách se už 40 minut marně snažíte vyžádat svolení k jízdě do Vranětic a cestující naléhají. Po jaké době smíte odjet bez něj?"
  options:
  - {text: "Po žádné, bez svolení neodjedu nikdy.", correct: true}
  - {text: "Po hodině od pravidelného odjezdu.", why: "Předpis žádnou čekací lhůtu nestanoví."}
  - {text: "Po dvojnásobku jízdní doby.", why: "Uplynulý čas nezaručí, že je oddíl volný."}
  explanation: "Zákaz odjezdu za nemožného dorozumění není časově omezen (čl. 553)."
- id: q553-03
  kind: single
  articles: [553]
  situation: true
  text: "Představte si, že jste s vlakem uvolnili traťovou kolej v nákladišti na širé trati. Po nakládce si nemůžete vyžádat svolení k odjezdu, protože nefunguje žádné spojení. Smíte vyjet?"
  options:
  - {text: "Ano, zákaz odjezdu platí pouze v dopravnách.", why: "Vztahuje se i na místa s kolejovým rozvětvením."}
  - {text: "Ne, zákaz platí i v místě s kolejovým rozvětvením.", correct: true}
  - {text: "Ne, vyjet smím až v čase podle jízdního řádu.", why: "Ani v pravidelném čase se bez svolení neodjíždí."}
  explanation: "Bez svolení nesmí vlak odjet ani z místa s kolejovým rozvětvením (čl. 553)."
- id: q553-04
  kind: single
  articles: [553]
  situation: true
  text: "Ve Vraněticích jste se vykřižovali s vlakem 17502. Ani jeden z vás se nedovolá dispečerovi. Kolega navrhuje, ať oba odjedete, protože každý právě uvolnil oddíl tomu druhému. Jak se zachováte?"
  exhibit:
    kind: "track"
    caption: "Situace v 9.28"
    trains: [{"number": 17501, "at": "Vranětice", "track": 1}, {"number": 17502, "at": "Vranětice", "track": 2}]
  options:
  - {text: "Odmítnu, stát musíme oba.", correct: true}
  - {text: "Odmítnu, odjet smí jen ten, kdo přijel dřív.", why: "Bez svolení nesmí odjet žádný z obou vlaků."}
  - {text: "Souhlasím, ověříme-li si, že oba vlaky jsou celé.", why: "Do uvolněného oddílu už mohla být dovolena jiná jízda."}
  explanation: "Ani po křižování nelze bez vyžádaného svolení odjet (čl. 553)."
- id: q553-05
  kind: single
  articles: [553]
  situation: true
  text: "Jste výpravčí v Kamenném Brodě a máte vypravit vlak 17504 do Javorce. Svolení ještě nemáte a s dispečerem se nelze dorozumět. Podle vašich zápisů je oddíl volný. Co uděláte?"
  options:
  - {text: "Vlak vypravím, krajní oddíl teď řídím sám.", why: "Svolení smíte dát jen vlaku, který jede z dopravny D3 k vám."}
  - {text: "Vlak nevypravím, dokud mi volnost oddílu nepotvrdí někdo z Javorce.", why: "Potvrzení z dopravny D3 svolení dispečera nenahradí."}
  - {text: "Vlak nevypravím, dokud svolení dispečera nedostanu.", correct: true}
  explanation: "Zákaz odjezdu bez svolení platí pro každou dopravnu, tedy i pro přilehlou stanici (čl. 553)."
- id: q553-06
  kind: single
  articles: [553]
  situation: true
  text: "V Javorci máte ohlašovací povinnost a chcete odjet do Kamenného Brodu. Nedovoláte se dispečerovi ani tamnímu výpravčímu. Jak to dopadne s odjezdem?"
  options:
  - {text: "Odjedu, protože stanici kryje vjezdové návěstidlo.", why: "Návěstidlo nechrání před vlakem, který už je v oddílu."}
  - {text: "Neodjedu hned, ale po dvaceti minutách už smím.", why: "Žádná čekací lhůta odjezd bez svolení nedovoluje."}
  - {text: "Neodjedu, nemám si od koho vyžádat svolení.", correct: true}
  explanation: "Není-li možné vyžádat si svolení od nikoho, vlak neodjede (čl. 553)."
- id: q553-07
  kind: single
  articles: [553]
  situation: true
  text: "Ve Studené Lhotce vám selhalo rádio, ale dispečerovi jste se dovolali služebním mobilem. Přijal hlášení příjezdu a dal vám svolení. Vlak doprovází i vlakvedoucí. Brání vám v odjezdu pravidlo o nemožném dorozumění?"
  options:
  - {text: "Ano, svolení platí jen tehdy, zazní-li rádiem.", why: "Rádio má přednost, ale není jediným dovoleným spojením."}
  - {text: "Ne, svolení jsem si vyžádal a mám je.", correct: true}
  - {text: "Ano, dokud mi svolení nepotvrdí rozkazem.", why: "Svolení k odjezdu vlaku se rozkazem nepotvrzuje."}
  explanation: "Zákaz platí, jen když si svolení vyžádat nelze; tady se to podařilo (čl. 553)."
