# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s260-kdo-hlasi-prijezd
  seats: [driver]
  tags: [practice_only]
  options:
    a: Já sám.
    b: Výpravčí Kamenného Brodu.
    c: Strojvedoucí protivlaku.
  cases:
  - text: >-
      S vlakem 87501 jste zastavili v dopravně D3 Javorec, kde čeká protivlak. V TJŘ tu máte značku ohlašovací
      povinnosti a rádiem se dispečera dovoláte. Výpravčí přilehlé stanice Kamenný Brod je ve službě. Váš vlak je
      celý a zadní námezník uvolnil; protivlak přijel o deset minut dříve a už se ohlásil. Kdo ohlásí dispečerovi
      váš příjezd?
    key: a
    fact: Vlak je v dopravně D3 a uvolnil zadní námezník.
    articles: [260, 261]
    because: >-
      Čl. 260: v dopravně D3 s ohlašovací povinností hlásí každý strojvedoucí příjezd svého vlaku sám.
  - text: >-
      S vlakem 87501 jste zastavili v Kamenném Brodě, kde čeká protivlak. V TJŘ tu máte značku ohlašovací
      povinnosti a rádiem se dispečera dovoláte. Výpravčí přilehlé stanice Kamenný Brod je ve službě. Váš vlak je
      celý a zadní námezník uvolnil; protivlak přijel o deset minut dříve. Kdo ohlásí dispečerovi váš příjezd?
    key: b
    fact: Vlak dojel do přilehlé stanice obsazené výpravčím.
    articles: [260, 286]
    because: >-
      Čl. 260: z obsazené přilehlé stanice hlásí příjezd vždy výpravčí. Značka v TJŘ tam strojvedoucího zavazuje
      jen za výluky dopravní služby (čl. 286).
  - text: >-
      S vlakem 87501 jste zastavili v dopravně D3 Javorec, kde čeká protivlak. V TJŘ tu máte značku ohlašovací
      povinnosti a rádiem se dispečera dovoláte. Výpravčí přilehlé stanice Kamenný Brod je ve službě. Váš vlak je
      celý, ale dlouhý; jeho konec mine lichoběžníkovou tabulku, až se znovu rozjedete. Kdo ohlásí dispečerovi váš
      příjezd?
    key: c
    fact: Dlouhý vlak uvolní při křižování oddíl až svým odjezdem.
    articles: [481, 261]
    because: >-
      Čl. 481: uvolní-li dlouhý vlak při křižování oddíl teprve odjezdem, ohlásí jeho příjezd strojvedoucí vlaku
      opačného směru.
- id: s261-kdy-nejdrive-prijezd
  seats: [driver]
  tags: [practice_only]
  options:
    a: V 9.14.
    b: V 9.16.
    c: V 9.18.
  cases:
  - text: >-
      V 9.13 zastavíte ve Vraněticích, kde máte ohlašovací povinnost a křižujete. Průvodčí v předchozí dopravně
      zamykal výhybky. Hlavní klíče vám podal už za jízdy. V 9.14 zjistíte, že celý vlak uvolnil zadní námezník, v
      9.16 přijede protivlak a v 9.18 skončí výstup cestujících. Kdy nejdříve smíte ohlásit svůj příjezd?
    key: a
    fact: Klíče už máte a v 9.14 víte, že vlak uvolnil námezník.
    articles: [261]
    because: >-
      Čl. 261: příjezd se hlásí hned po zjištění, že celý stojící vlak uvolnil zadní námezník. Na protivlak ani na
      cestující se nečeká.
  - text: >-
      V 9.13 zastavíte ve Vraněticích, kde máte ohlašovací povinnost a křižujete. Průvodčí v předchozí dopravně
      zamykal výhybky. V 9.14 zjistíte, že celý vlak uvolnil zadní námezník, v 9.16 skončí výstup cestujících a
      průvodčí vám podá hlavní klíče, v 9.18 přijede protivlak. Kdy nejdříve smíte ohlásit svůj příjezd?
    key: b
    fact: Hlavní klíče dostanete zpět v 9.16.
    articles: [419, 261]
    because: >-
      Čl. 419: dokud vám člen doprovodu nevrátí hlavní klíče, příjezd hlásit nesmíte. Na protivlak se s hlášením
      nečeká.
  - text: >-
      V 9.13 zastavíte ve Vraněticích, kde máte ohlašovací povinnost a křižujete. Průvodčí v předchozí dopravně
      zamykal výhybky. V 9.14 zjistíte, že celý vlak uvolnil zadní námezník, v 9.16 přijede protivlak, v 9.18
      skončí výstup cestujících a průvodčí vám podá hlavní klíče. Kdy nejdříve smíte ohlásit svůj příjezd?
    key: c
    fact: Hlavní klíče dostanete zpět v 9.18.
    articles: [419, 261]
    because: >-
      Čl. 419: uvolněný námezník nestačí, dokud má hlavní klíče u sebe člen doprovodu.
- id: s262-komu-hlasit
  seats: [driver]
  options:
    a: Jen dirigujícímu dispečerovi.
    b: Jen výpravčímu Kamenného Brodu.
    c: Dispečerovi i výpravčímu Kamenného Brodu.
  cases:
  - text: >-
      Stojíte v Javorci, dopravně D3 sousedící s přilehlou stanicí Kamenný Brod. Ohlašovací povinnost jste tu měli
      nařízenu; dovoláte se dispečera i výpravčího. Přijeli jste z Kamenného Brodu, odkud má za vámi hned vyjet
      další vlak. Oddíl jste právě uvolnili. Komu to podle D3 musíte ohlásit vy?
    key: a
    fact: Jde o příjezd do první dopravny D3 za přilehlou stanicí.
    articles: [262, 260]
    because: >-
      Čl. 262: strojvedoucí hlásí příjezd dispečerovi a teprve ten ho předá výpravčímu přilehlé stanice.
  - text: >-
      Stojíte v Javorci, dopravně D3 sousedící s přilehlou stanicí Kamenný Brod. Ohlašovací povinnost jste tu měli
      nařízenu; dovoláte se dispečera i výpravčího. Pojedete do Kamenného Brodu. Jeden hlavní klíč nebudete mít
      cestou u sebe, zůstane u průvodčího v posledním voze. Komu to podle D3 musíte ohlásit vy?
    key: b
    fact: Do přilehlé stanice pojedete bez jednoho hlavního klíče u sebe.
    articles: [421]
    because: >-
      Čl. 421: před jízdou do přilehlé stanice se to hlásí jejímu výpravčímu; ten pak s hlášením příjezdu počká,
      až bude souprava úplná.
  - text: >-
      Stojíte v Javorci, dopravně D3 sousedící s přilehlou stanicí Kamenný Brod. Ohlašovací povinnost jste tu měli
      nařízenu; dovoláte se dispečera i výpravčího. Přijeli jste z Kamenného Brodu. Těsně za vaším vlakem se na
      trať sesul svah a kolej je nesjízdná. Komu to podle D3 musíte ohlásit vy?
    key: c
    fact: Zjistili jste nesjízdnou kolej.
    articles: [570]
    because: >-
      Čl. 570: polohu nesjízdného místa a opatření k jeho krytí hlásí ten, kdo je zjistil, dispečerovi i
      výpravčímu přilehlé stanice.
- id: s263-co-chybi-k-odjezdu
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nic, smím odjet.
    b: Svolení k odjezdu.
    c: Písemný rozkaz.
  cases:
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili a výhybky pro odjezd do Studené Lhotky jsou v pořádku.
      Pojedete jako PMD. Dispečer vám nadiktoval rozkaz s dobou jízdy, která už začala, s cílem i vjezdovou kolejí
      a skončil slovy „Správně, konec“. Nic dalšího jste nedostali. Co vám ještě chybí k odjezdu?
    key: a
    fact: Jedete jako PMD a rozkaz je sepsán.
    articles: [535]
    because: >-
      Čl. 535: pro PMD z dopravny D3 je svolením k odjezdu už sepsaný rozkaz.
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili a výhybky pro odjezd do Studené Lhotky jsou v pořádku.
      Pojedete jako vlak 87501. Dispečer vám nadiktoval rozkaz, že křižujete až ve Studené Lhotce, určil v něm
      koleje a skončil slovy „Správně, konec“. Nic dalšího jste nedostali. Co vám ještě chybí k odjezdu?
    key: b
    fact: Jedete jako vlak a máte jen rozkaz o křižování.
    articles: [263, 315]
    because: >-
      Čl. 263: z dopravny s ohlašovací povinností vlak bez svolení neodjede. Rozkaz o přeloženém křižování
      svolením není.
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili a výhybky pro odjezd do Studené Lhotky jsou v pořádku.
      Pojedete jako vlak 87501. Dispečer řekl, že vás tu vlak 17503 dnes nedostihne, ač to máte v TJŘ, a
      pokračoval: „Ano, vlak 87501 může odjet v 9.40 z Vranětic do Studené Lhotky. Novák.“ Nic dalšího jste
      nedostali. Co vám ještě chybí k odjezdu?
    key: c
    fact: Zrušení dostižení vám dispečer jen řekl.
    articles: [336, 338]
    because: >-
      Čl. 336 a 338: zrušení dostižení se dává písemným rozkazem, a to dřív než svolení k odjezdu z dopravny, kde
      k němu mělo dojít.
- id: s264-co-zapsat
  seats: [driver]
  options:
    a: Nemusím zapsat nic.
    b: Zapíšu odpověď dispečera, svou žádost ne.
    c: Zapíšu svou žádost i odpověď dispečera.
  cases:
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili už dříve. Teď voláte dispečera rádiem z hnacího vozidla.
      Záznamové zařízení funguje. Žádáte o svolení k odjezdu s náskokem dvaceti minut a dispečer vám vyhoví. Co z
      tohoto hovoru musíte zapsat do Telefonního zápisníku D3?
    key: a
    fact: Rádiový hovor o odjezdu se nahrává.
    articles: [221, 264]
    because: >-
      Čl. 221: nahrávané rádiové hovory strojvedoucí zapisovat nemusí, a to ani svolení k odjezdu.
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili už dříve. Teď voláte dispečera rádiem z hnacího vozidla.
      Záznamové zařízení má poruchu. Žádáte o svolení k odjezdu s náskokem dvaceti minut a dispečer vám vyhoví. Co
      z tohoto hovoru musíte zapsat do Telefonního zápisníku D3?
    key: b
    fact: Hovor o odjezdu se nenahrává.
    articles: [264, 221]
    because: >-
      Čl. 264: žádost o svolení k odjezdu se nezapisuje nikdy. Nenahrané svolení se zapíše do zápisníku na vozidle
      (čl. 221).
  - text: >-
      Stojíte ve Vraněticích, příjezd jste ohlásili už dříve. Teď voláte dispečera rádiem z hnacího vozidla.
      Záznamové zařízení funguje. Žádáte o souhlas s použitím náhradních klíčů na dvacet minut a dispečer vám
      vyhoví. Co z tohoto hovoru musíte zapsat do Telefonního zápisníku D3?
    key: c
    fact: Hovor se týká náhradních klíčů.
    articles: [161]
    because: >-
      Čl. 161: hovory o náhradních klíčích se zapisují doslovně, i když se nahrávají.
- id: s264-pred-jizdou-zpet
  seats: [driver]
  options:
    a: Nic, smím se rozjet.
    b: Jen požádat o svolení k odjezdu.
    c: Ohlásit příjezd a požádat o svolení k odjezdu.
  cases:
  - text: >-
      V Olšinkách jste dostali svolení: „Ano, vlak 87501 může odjet v 10.14 z Olšinek do km 9,6 a zpět do Olšinek.
      Novák.“ Dojeli jste tam, podle plánu dvě hodiny nakládali přímo na traťové koleji a teď se chystáte vrátit pod stejným číslem.
      Ohlašovací povinnost máte ve všech dopravnách D3 a od Olšinek jste s dispečerem nemluvili. Co vám D3 před
      rozjezdem ukládá?
    key: a
    fact: Svolení znělo do kilometru a zpět.
    articles: [265, 264]
    because: >-
      Čl. 265: jedno svolení může platit pro jízdu na trať i zpět. Místo obratu není dopravnou s ohlašovací
      povinností.
  - text: >-
      V Olšinkách jste dostali svolení: „Ano, vlak 87501 může odjet v 10.14 z Olšinek do km 9,6. Novák.“ Dojeli jste
      tam, podle plánu dvě hodiny nakládali přímo na traťové koleji a teď se chystáte vrátit jako vlak 87502. Ohlašovací povinnost máte ve
      všech dopravnách D3 a od Olšinek jste s dispečerem nemluvili. Co vám D3 před rozjezdem ukládá?
    key: b
    fact: Svolení znělo jen do kilometru na širé trati.
    articles: [264, 260]
    because: >-
      Čl. 264: o jízdu z kilometru zpět se v tomto případě žádá zvlášť. Hlášení příjezdu ukládá čl. 260 v
      dopravnách, ne na širé trati.
  - text: >-
      V Olšinkách jste dostali svolení: „Ano, vlak 87501 může odjet v 10.14 z Olšinek do Vranětic. Novák.“ Dojeli
      jste tam a hned se chystáte vrátit jako vlak 87502. Ohlašovací povinnost máte ve všech dopravnách D3 a od
      Olšinek jste s dispečerem nemluvili. Co vám D3 před rozjezdem ukládá?
    key: c
    fact: Obracíte v dopravně D3 s ohlašovací povinností.
    articles: [260, 263]
    because: >-
      Čl. 260: v dopravně s ohlašovací povinností se hlásí příjezd a žádá o svolení k další jízdě.
- id: s266-prvni-hovor
  seats: [driver]
  options:
    a: Příjezd ohlásím, o svolení zatím žádat nesmím.
    b: Příjezd ohlásím a o svolení smím hned žádat.
    c: Příjezd neohlásím, o svolení smím hned žádat.
  cases:
  - text: >-
      Přesně podle TJŘ jste zastavili ve Vraněticích a ihned voláte dispečera. S žádným vlakem se tu nesetkáte a
      nemáte tu žádnou práci; odjedete v pravidelném čase. Vlak je celý a uvolnil zadní námezník. Oddíl před vámi je
      volný a dispečer rád vyřídí vše naráz. Co platí pro tento hovor?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 87501"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.32", "1", "", "ohlašovací povinnost"]
    key: a
    fact: Pobyt trvá dvanáct minut.
    articles: [266, 261]
    because: >-
      Čl. 266: žádost lze k hlášení příjezdu připojit jen při pobytu do deseti minut; dřív než deset minut před
      odjezdem se nežádá.
  - text: >-
      Přesně podle TJŘ jste zastavili ve Vraněticích a ihned voláte dispečera. S žádným vlakem se tu nesetkáte a
      nemáte tu žádnou práci; odjedete v pravidelném čase. Vlak je celý, ale dlouhý: lichoběžníkovou tabulku jeho
      konec minul, zadní námezník ne. Oddíl před vámi je volný a dispečer rád vyřídí vše naráz. Co platí pro tento
      hovor?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 87501"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.29", "1", "", "ohlašovací povinnost"]
    key: b
    fact: Pobyt je devět minut a konec vlaku je v dopravně.
    articles: [266, 477]
    because: >-
      Čl. 266: při pobytu do deseti minut lze obojí spojit. Dlouhý vlak s koncem v dopravně příjezd hlásí a
      doplní, že obsadil zhlaví (čl. 477).
  - text: >-
      Přesně podle TJŘ jste zastavili ve Vraněticích a ihned voláte dispečera. S žádným vlakem se tu nesetkáte a
      nemáte tu žádnou práci; odjedete v pravidelném čase. Vlak je celý, ale dlouhý: jeho konec neminul zadní
      námezník ani lichoběžníkovou tabulku. Oddíl před vámi je volný a dispečer rád vyřídí vše naráz. Co platí pro
      tento hovor?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 87501"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.29", "1", "", "ohlašovací povinnost"]
    key: c
    fact: Konec dlouhého vlaku zůstal před lichoběžníkovou tabulkou.
    articles: [478, 266]
    because: >-
      Čl. 478: bez křižování ohlásí takový vlak místo příjezdu obsazení oddílu a vyžádá si souhlas k další jízdě.
- id: s266-odpoved-dispecera
  seats: [driver]
  tags: [practice_only]
  options:
    a: Nic, odpověď je úplná.
    b: Potvrzení mého příjezdu.
    c: Důvod jeho rozhodnutí.
  cases:
  - text: >-
      Hlásíte: „Vlak 17503 ve Vraněticích v 9.25. Může odjet vlak 17503 v 9.28 z Vranětic do Studené Lhotky?
      Dvořák.“ Dispečer řekne jen: „Ano, vlak 17503 může odjet v 9.28 z Vranětic do Studené Lhotky. Novák.“ Co vám
      podle D3 ještě dluží?
    key: a
    fact: Dispečer svolení udělil.
    articles: [266]
    because: >-
      Čl. 266: udělené svolení je při spojeném hovoru zároveň potvrzením příjezdu.
  - text: >-
      Hlásíte: „Vlak 17503 ve Vraněticích v 9.25. Může odjet vlak 17503 v 9.28 z Vranětic do Studené Lhotky?
      Dvořák.“ Dispečer řekne jen: „Nikoliv čekejte. Novák. Ve Studené Lhotce se totiž posunuje.“ Co vám podle
      D3 ještě dluží?
    key: b
    fact: Dispečer odjezd zakázal a o příjezdu nic neřekl.
    articles: [266, 265]
    because: >-
      Čl. 266: když dispečer svolení nedá, musí příjezd potvrdit zvlášť.
  - text: >-
      Hlásíte: „Vlak 17503 ve Vraněticích v 9.25. Může odjet vlak 17503 v 9.28 z Vranětic do Studené Lhotky?
      Dvořák.“ Dispečer řekne jen: „Vlak 17503 ve Vraněticích v 9.25. Rozuměl Novák. Nikoliv čekejte. Novák.“ Co
      vám podle D3 ještě dluží?
    key: c
    fact: Dispečer příjezd potvrdil a odjezd bez vysvětlení zakázal.
    articles: [265]
    because: >-
      Čl. 265: po zákazu odjezdu dispečer oznámí, proč vlak odjet nesmí.
- id: s267-kdy-nejdrive-zadat
  seats: [driver]
  tags: [practice_only]
  options:
    a: V 9.15.
    b: V 9.18.
    c: V 9.20.
  cases:
  - text: >-
      Od 9.05 stojíte ve Vraněticích a příjezd jste ohlásili. Křižující vlak přijede celý v 9.15; jeho
      strojvedoucí ohlásí a zapíše příjezd v 9.18 a v 9.20 skončí přestup cestujících. Odjezd máte v 9.22.
      Záznamové zařízení má poruchu; oba voláte rádiem a zapisujete na svých vozidlech. Kdy nejdříve smíte požádat
      o svolení k odjezdu?
    key: a
    fact: Hovory se zapisují na vozidlech a odjezd je v 9.22.
    articles: [267, 266]
    because: >-
      Čl. 267: k žádosti stačí příjezd protivlaku. Na jeho hlášení a zápis se čeká jen u zápisníku uloženého v
      dopravně.
  - text: >-
      Od 9.05 stojíte ve Vraněticích a příjezd jste ohlásili. Křižující vlak přijede celý v 9.15; jeho
      strojvedoucí ohlásí a zapíše příjezd v 9.18 a v 9.20 skončí přestup cestujících. Odjezd máte v 9.22. Rádio
      má poruchu; oba voláte traťovým telefonem a zapisujete ve služební místnosti. Kdy nejdříve smíte požádat o
      svolení k odjezdu?
    key: b
    fact: Hovory se zapisují v dopravně a odjezd je v 9.22.
    articles: [267, 266]
    because: >-
      Čl. 267: píše-li se do zápisníku v dopravně, žádá se až po hlášení a zápisu strojvedoucího protivlaku.
  - text: >-
      Od 9.05 stojíte ve Vraněticích a příjezd jste ohlásili. Křižující vlak přijede celý v 9.15; jeho
      strojvedoucí ohlásí a zapíše příjezd v 9.18 a v 9.20 skončí přestup cestujících. Odjezd máte v 9.30. Rádio
      má poruchu; oba voláte traťovým telefonem a zapisujete ve služební místnosti. Kdy nejdříve smíte požádat o
      svolení k odjezdu?
    key: c
    fact: Odjezd je až v 9.30.
    articles: [266, 267]
    because: >-
      Čl. 266: žádat lze nejdříve deset minut před odjezdem, i když je křižování hotovo dřív.
- id: s267-zadost-a-svoleni
  seats: [driver]
  options:
    a: Žádat smím a dispečer mi smí vyhovět.
    b: Žádat smím, dispečer mi ale vyhovět nesmí.
    c: Žádat ještě nesmím.
  cases:
  - text: >-
      Křižujete v Olšinkách, svůj příjezd jste ohlásili a za tři minuty máte odjet. Protivlak už stojí celý vedle
      vás a námezník uvolnil. Hovory vedete rádiem bez záznamu a píšete je na vozidlech. Kolega příjezd ohlásil,
      ale ještě ho nezapsal. Jak je to teď se svolením k vašemu odjezdu?
    key: a
    fact: Protivlak je ohlášen a zápisníky jsou na vozidlech.
    articles: [267]
    because: >-
      Čl. 267: dispečer potřebuje hlášení příjezdu protivlaku, a to má. Zápis je podmínkou jen u zápisníku
      uloženého v dopravně.
  - text: >-
      Křižujete v Olšinkách, svůj příjezd jste ohlásili a za tři minuty máte odjet. Protivlak už stojí celý vedle
      vás a námezník uvolnil. Hovory vedete rádiem bez záznamu a píšete je na vozidlech. Kolega příjezd ještě
      neohlásil ani nezapsal. Jak je to teď se svolením k vašemu odjezdu?
    key: b
    fact: Protivlak přijel, ale není ohlášen; zápisníky jsou na vozidlech.
    articles: [267]
    because: >-
      Čl. 267: žádat smíte po příjezdu protivlaku, svolení však dispečer dá až po jeho ohlášení.
  - text: >-
      Křižujete v Olšinkách, svůj příjezd jste ohlásili a za tři minuty máte odjet. Protivlak už stojí celý vedle
      vás a námezník uvolnil. Hovory vedete telefonem bez záznamu a píšete je ve služební místnosti. Kolega
      příjezd ohlásil, ale ještě ho nezapsal. Jak je to teď se svolením k vašemu odjezdu?
    key: c
    fact: V zápisníku uloženém v dopravně chybí zápis protivlaku.
    articles: [267]
    because: >-
      Čl. 267: u zápisníku v dopravně musí žádosti předcházet hlášení protivlaku i jeho zápis.
- id: s270-co-hlasit-po-svoleni
  seats: [driver]
  options:
    a: Jen změnu času odjezdu.
    b: Jen změnu zpoždění.
    c: Nemusím hlásit nic.
  cases:
  - text: >-
      Stojíte s nákladním vlakem ve Vraněticích. V TJŘ máte odjezd v 9.40, svolení zní na 9.22 a rozjedete se v
      9.24. Zpoždění jste dosud žádné nehlásili a do Studené Lhotky dojedete s náskokem. Co teď musíte dispečerovi
      ohlásit?
    key: a
    fact: Neodjedete v čase, který stanovil dispečer.
    articles: [270]
    because: >-
      Čl. 270: rozhoduje doba stanovená dispečerem, ne TJŘ. Že ji nedodržíte, hlásíte neprodleně a bez ohledu na
      počet minut.
  - text: >-
      Stojíte s nákladním vlakem ve Vraněticích. V TJŘ máte odjezd v 9.10, svolení zní na 9.22 a rozjedete se v
      9.22. Ohlásili jste dvanáct minut zpoždění; teď zjišťujete, že ve Studené Lhotce jich budete mít sedm. Co teď
      musíte dispečerovi ohlásit?
    key: b
    fact: Ohlášené zpoždění se zmenší o pět minut.
    articles: [498, 270]
    because: >-
      Čl. 498: hlásí se i předpokládané zmenšení ohlášeného zpoždění, jde-li aspoň o pět minut. Stanovený čas
      odjezdu dodržíte.
  - text: >-
      Stojíte s nákladním vlakem ve Vraněticích. V TJŘ máte odjezd v 9.10, svolení zní na 9.22 a rozjedete se v
      9.22. Ohlásili jste dvanáct minut zpoždění; teď zjišťujete, že ve Studené Lhotce jich budete mít šestnáct,
      tedy přes čtvrt hodiny. Co teď musíte dispečerovi ohlásit?
    key: c
    fact: Odjedete ve stanovený čas a zpoždění vzroste o čtyři minuty.
    articles: [498, 270]
    because: >-
      Čl. 498: změna už ohlášeného zpoždění se hlásí až od pěti minut. Čas ze svolení dodržíte, čl. 270 se tedy
      neuplatní.
- id: s271-vjezd-za-vlakem
  seats: [driver]
  options:
    a: Bez zastavení, podle rozhledových poměrů.
    b: Bez zastavení a bez zvláštního omezení.
    c: Se zastavením před lichoběžníkovou tabulkou.
  cases:
  - text: >-
      Blížíte se k Vraněticím, kam před vámi jel vlak 87501. Výhybky tam v základní poloze vedou na vaši
      průjezdnou kolej. Současné vjezdy tam PND3 nezakazuje. Dispečer vám při svolení řekl, že vlak 87501 už z
      Vranětic odjel. Rozkaz nemáte. Jak vám D3 ukládá vjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.22", "1", "", "ohlašovací povinnost; 1)"]
      notes:
      - "1) Do Vranětic vjíždějte se zřetelem na předchozí vlak 87501 podle rozhledových poměrů."
    key: a
    fact: Pod TJŘ je poznámka o předchozím vlaku.
    articles: [271]
    because: >-
      Čl. 271: poznámka pod TJŘ ukládá vjezd podle rozhledových poměrů. Sdělení, že předchozí vlak odjel, ji
      neruší.
  - text: >-
      Blížíte se k Vraněticím, kam před vámi jel vlak 87501. Výhybky tam v základní poloze vedou na vaši
      průjezdnou kolej. Současné vjezdy tam PND3 nezakazuje. Dispečer vám při svolení řekl, že vlak 87501 tam
      stojí na 2. koleji a nakládá. Rozkaz nemáte. Jak vám D3 ukládá vjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.22", "1", "87501", "ohlašovací povinnost"]
    key: b
    fact: Předchozí vlak je na jiné koleji a současné vjezdy nejsou zakázány.
    articles: [272, 369]
    because: >-
      Čl. 272: má-li následný vlak jinou vjezdovou kolej než předchozí, jede bez dalších opatření.
  - text: >-
      Blížíte se k Vraněticím, kam před vámi jel vlak 87501. Výhybky tam v základní poloze vedou na vaši
      průjezdnou kolej. Současné vjezdy tam PND3 zakazuje. Dispečer vám při svolení řekl, že vlak 87501 tam stojí
      na 2. koleji a nakládá. Rozkaz vám potvrdil 1. kolej s větou „Jednejte jako vlak druhý!“ Nikdo vám nedává
      návěst ani pokyn. Jak vám D3 ukládá vjet?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17503"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Olšinky", "9.08", "9.10", "1", "", "ohlašovací povinnost"]
      - ["Vranětice", "9.20", "9.22", "1", "", "ohlašovací povinnost"]
    key: c
    fact: Rozkaz vás určil jako vlak druhý.
    articles: [394, 330]
    because: >-
      Čl. 394: vlak druhý zastavuje před lichoběžníkovou tabulkou, i když jede za vlakem téhož směru a na jinou
      kolej.
- id: s272-jizda-za-vlakem
  seats: [driver]
  tags: [practice_only]
  options:
    a: Stačí mi svolení k odjezdu.
    b: Potřebuji svolení a k němu písemný rozkaz.
    c: Jet teď nemohu ani s písemným rozkazem.
  cases:
  - text: >-
      S vlakem 17503 chcete z Olšinek do Vranětic na 1. kolej. Před vámi tam jel vlak 87501; ohlašovací povinnost
      tam máte oba. Pod TJŘ o něm poznámku nemáte. Ohlásil příjezd na 2. kolej a stále tam stojí; podle TJŘ ho tam
      předjíždíte. Co nejméně potřebujete k odjezdu?
    key: a
    fact: Předchozí vlak ohlásil příjezd a stojí na jiné koleji.
    articles: [272]
    because: >-
      Čl. 272: oddíl je volný a máte jinou vjezdovou kolej, další opatření proto nejsou třeba.
  - text: >-
      S vlakem 17503 chcete z Olšinek do Vranětic na 1. kolej. Před vámi tam jel vlak 87501; ohlašovací povinnost
      tam máte oba. Pod TJŘ o něm poznámku nemáte. Ohlásil příjezd na 1. kolej, dostal svolení dál a před třemi
      minutami měl odjet; od té doby se neozval. Co nejméně potřebujete k odjezdu?
    key: b
    fact: Kolej je stejná a odjezd předchozího vlaku není jistý.
    articles: [272]
    because: >-
      Čl. 272: bez poznámky, jiné koleje nebo jistoty o odjezdu předchozího vlaku musíte dostat rozkaz k vjezdu
      podle rozhledových poměrů.
  - text: >-
      S vlakem 17503 chcete z Olšinek do Vranětic na 1. kolej. Před vámi tam jel vlak 87501; ohlašovací povinnost
      tam máte oba. Pod TJŘ máte poznámku, že se zřetelem na něj vjíždíte podle rozhledových poměrů. Měl přijet
      před čtvrthodinou a dávno pokračovat; od Olšinek se neozval. Co nejméně potřebujete k odjezdu?
    key: c
    fact: Předchozí vlak neohlásil příjezd.
    articles: [265, 260, 272]
    because: >-
      Čl. 265: svolení se dává jen do volného oddílu. Poznámka ani rozkaz o rozhledových poměrech chybějící
      hlášení příjezdu nenahradí.
