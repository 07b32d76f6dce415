# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s430-o-cem-zpravit
  seats: [driver]
  options:
    a: Jen o té v Olšinkách.
    b: Jen o té v Javorci.
    c: O obou.
  cases:
  - text: >-
      Vedete vlak 17503 a čísla svých vjezdových kolejí znáte. V Olšinkách jedete na volnou 1. kolej a na 3.
      dopravní koleji je odstaven vůz. V Javorci jedete na manipulační kolej, kam PND3 vjezdy dovoluje, a stojí na
      ní vozy. Pod TJŘ o tom nic není. O které z těchto okolností musíte být zpraveni písemným rozkazem?
    key: a
    fact: V Olšinkách je obsazena dopravní kolej, v Javorci manipulační.
    articles: [430, 435]
    because: >-
      Čl. 430: o obsazení dopravní koleje se zpravují i vlaky jedoucí jinam. U vjezdu na manipulační kolej
      dovoleného v PND3 se podle čl. 435 o vozidlech nezpravuje.
  - text: >-
      Vedete vlak 17503 a čísla svých vjezdových kolejí znáte. V Olšinkách jedete na svou pravidelnou 2. kolej,
      která je volná a končí zarážedlem. V Javorci jedete na volnou 1. kolej a na 3. dopravní koleji je odstaven
      vůz. Pod TJŘ o tom nic není. O které z těchto okolností musíte být zpraveni písemným rozkazem?
    key: b
    fact: V Olšinkách jde jen o kusou kolej.
    articles: [436, 430]
    because: >-
      Čl. 436: o vjezdu na kusou kolej se nezpravuje. O obsazení kterékoli dopravní koleje podle čl. 430 ano.
  - text: >-
      Vedete vlak 17503 a čísla svých vjezdových kolejí znáte. V Olšinkách jedete na volnou 1. kolej a na 3.
      dopravní koleji je odstaven vůz. V Javorci jedete na 2. dopravní kolej a na jejím konci je odstaven vůz. Pod
      TJŘ o tom nic není. O které z těchto okolností musíte být zpraveni písemným rozkazem?
    key: c
    fact: V obou dopravnách je obsazena dopravní kolej.
    articles: [430, 433]
    because: >-
      Čl. 430: zpravuje se o obsazení každé dopravní koleje, ať na ni vlak jede, nebo ne.
- id: s430-svoleni-k-obsazeni
  seats: [shunter, ozov]
  options:
    a: Jen u cisterny.
    b: Jen u plošinového vozu.
    c: U žádného z nich.
  cases:
  - text: >-
      Ve Vraněticích posunujete se svolením dispečera, při kterém se o odstavování vozů nemluvilo. Cisternu chcete
      po skončení posunu nechat půl hodiny na 2. dopravní koleji, kam zatím nic nepojede. Plošinový vůz necháte do
      zítřka na 3. dopravní koleji, jak počítá GVD. U kterého vozu potřebujete ještě svolení dispečera k obsazení
      koleje?
    key: a
    fact: Cisterna zůstane na dopravní koleji mimo GVD.
    articles: [430]
    because: >-
      Čl. 430: dopravní kolej lze obsadit podle GVD, jinak jen se svolením dispečera, třeba i nakrátko.
  - text: >-
      Ve Vraněticích posunujete se svolením dispečera, při kterém se o odstavování vozů nemluvilo. Cisternu
      postavíte na 1. dopravní kolej a před koncem posunu ji zase odvezete. Plošinový vůz chcete po skončení posunu
      nechat půl hodiny na 3. dopravní koleji, kam zatím nic nepojede. U kterého vozu potřebujete ještě svolení
      dispečera k obsazení koleje?
    key: b
    fact: Po posunu zůstane na dopravní koleji jen plošinový vůz.
    articles: [430]
    because: >-
      Čl. 430: na obsazení koleje během posunu se článek nevztahuje. Vůz, který na dopravní koleji zůstane, svolení
      vyžaduje.
  - text: >-
      Ve Vraněticích posunujete se svolením dispečera, při kterém se o odstavování vozů nemluvilo. Cisternu
      postavíte na 1. dopravní kolej a před koncem posunu ji zase odvezete. Plošinový vůz necháte do zítřka na 3.
      dopravní koleji, jak počítá GVD. U kterého vozu potřebujete ještě svolení dispečera k obsazení koleje?
    key: c
    fact: Jedna kolej je obsazena jen během posunu, druhá podle GVD.
    articles: [430]
    because: >-
      Čl. 430: svolení není třeba k obsazení během posunu ani k obsazení podle GVD.
- id: s433-kde-rozkaz
  seats: [driver]
  options:
    a: Ještě ve stanici Lipnov.
    b: V poslední dopravně D3 před tím místem.
    c: Až u návěstidla před tím místem.
  cases:
  - text: >-
      S vlakem 17503 stojíte v dirigující stanici Lipnov. Pojedete přes Olšinky, Vranětice, Studenou Lhotku a
      Javorec do přilehlé stanice Kamenný Brod a hlásíte se všude. Dispečer už teď ví, že PZS bez přejezdníku mezi
      Javorcem a Kamenným Brodem má poruchu. Kde nejpozději vás o tom má podle D3 zpravit?
    key: a
    fact: Jde o poruchu PZS, známou před odjezdem ze stanice.
    articles: [90, 433]
    because: >-
      Čl. 90: o poruše PZZ bez přejezdníku se zpravuje v poslední stanici před ním. Poslední dopravna D3 je
      pravidlem u obsazené koleje, zde jen náhradním řešením.
  - text: >-
      S vlakem 17503 stojíte v dirigující stanici Lipnov. Pojedete přes Olšinky, Vranětice, Studenou Lhotku a
      Javorec do přilehlé stanice Kamenný Brod a hlásíte se všude. Dispečer už teď ví, že v Javorci mimořádně
      vjedete na kolej obsazenou vozidly. Kde nejpozději vás o tom má podle D3 zpravit?
    key: b
    fact: Obsazená kolej je v dopravně D3.
    articles: [433]
    because: >-
      Čl. 433: rozkaz k mimořádnému vjezdu na obsazenou kolej se dává v poslední dopravně D3 s ohlašovací
      povinností, tedy ve Studené Lhotce.
  - text: >-
      S vlakem 17503 stojíte v dirigující stanici Lipnov. Pojedete přes Olšinky, Vranětice, Studenou Lhotku a
      Javorec do přilehlé stanice Kamenný Brod a hlásíte se všude. Dispečer už teď ví, že v Kamenném Brodě mimořádně
      vjedete na obsazenou kolej. Kde nejpozději vás o tom má podle D3 zpravit?
    key: c
    fact: Obsazená kolej je v přilehlé stanici.
    articles: [438]
    because: >-
      Čl. 438: o obsazené koleji ve stanici lze vlak zpravit v poslední dopravně D3 s ohlašovací povinností, ale
      také až u vjezdového návěstidla.
- id: s434-kde-konci-jizda
  seats: [driver]
  options:
    a: Před krajní výhybkou.
    b: Nejméně 10 m před návěstí Místo zastavení.
    c: U druhé jednotky, na kterou smím najet.
  cases:
  - text: >-
      Ve Vraněticích se máte na 1. koleji spojit s jinou jednotkou; výhybky tam vedou a jsou zajištěny. Rozkaz zní:
      „Ve Vraněticích pojedete na kolej obsazenou vozidly - současné vjezdy.“ Míjíte lichoběžníkovou tabulku. Kolej
      je prázdná a druhou jednotku ještě nevidíte. Kde nejdále musí skončit jízda, kterou právě konáte?
    key: a
    fact: Při současných vjezdech jedete ještě jako vlak.
    articles: [434]
    because: >-
      Čl. 434: při současném vjezdu na stejnou kolej končí jízda vlaku před krajní výhybkou, i když je kolej zatím
      prázdná. Dál se jede jako posun.
  - text: >-
      Ve Vraněticích se máte na 1. koleji spojit s jinou jednotkou; výhybky tam vedou a jsou zajištěny. Rozkaz
      zní: „Ve Vraněticích pojedete na kolej obsazenou vozidly - současné vjezdy.“ U krajní výhybky jste
      zastavili a znovu se rozjíždíte. Druhá jednotka se pomalu blíží z opačné strany. Kde nejdále musí skončit
      jízda, kterou právě konáte?
    key: b
    fact: Při současných vjezdech už pokračujete jako posun.
    articles: [434]
    because: >-
      Čl. 434: posun od krajní výhybky končí odhadem nejméně 10 m před návěstí Místo zastavení. Najet lze až po
      zastavení obou vlaků.
  - text: >-
      Ve Vraněticích se máte na 1. koleji spojit s jinou jednotkou; výhybky tam vedou a jsou zajištěny. Rozkaz zní:
      „Ve Vraněticích pojedete na kolej obsazenou vozidly.“ Míjíte lichoběžníkovou tabulku. Druhá jednotka stojí za
      návěstí Místo zastavení a sedí v ní cestující. Kde nejdále musí skončit jízda, kterou právě konáte?
    key: c
    fact: Nejde o současné vjezdy.
    articles: [432]
    because: >-
      Čl. 432: při vjezdu na kolej obsazenou vozidly smíte na stojící vozidla najet, abyste je svěsili. Meze z čl.
      434 platí jen pro současné vjezdy.
- id: s434-co-od-dispecera
  seats: [driver]
  options:
    a: Už nic dalšího.
    b: Svolení k posunu.
    c: Písemný rozkaz.
  cases:
  - text: >-
      Ve Vraněticích, kde máte ohlašovací povinnost, se váš vlak spojí na 1. koleji s vlakem 17504. Pod TJŘ máte
      „Pravidelný vjezd na kolej obsazenou vozidly - současné vjezdy“. Svolení jste dostali k jízdě do Vranětic,
      jiné ne. Jízdu vlaku jste ukončili před krajní výhybkou a zahájíte posun; vlak 17504 posunuje proti vám. Co
      ještě potřebujete od dispečera, abyste se na 1. kolej dostali?
    key: a
    fact: Posun je pokračováním současného vjezdu na stejnou kolej.
    articles: [434]
    because: >-
      Čl. 434: od krajní výhybky na určenou kolej se při současných vjezdech posunuje bez zvláštního souhlasu
      dispečera.
  - text: >-
      Ve Vraněticích, kde máte ohlašovací povinnost, se váš vlak spojí na 1. koleji s vlakem 17504. Pod TJŘ máte
      „Pravidelný vjezd na kolej obsazenou vozidly“. Svolení jste dostali k jízdě do Vranětic, jiné ne. Dnes jste na
      rozkaz vjeli na 2. kolej a ohlásili příjezd; vlak 17504 stojí na 1. koleji a nic jiného nejede. Co ještě
      potřebujete od dispečera, abyste se na 1. kolej dostali?
    key: b
    fact: Vjezd už skončil na jiné koleji.
    articles: [502, 434]
    because: >-
      Čl. 502: přestavení na jinou kolej je běžný posun a ten vyžaduje svolení. Výjimka z čl. 434 platí jen pro
      současný vjezd na stejnou kolej.
  - text: >-
      Ve Vraněticích, kde máte ohlašovací povinnost, se váš vlak spojí na 1. koleji s vlakem 17504. Pod TJŘ máte
      „Pravidelný vjezd na kolej obsazenou vozidly“. Svolení k jízdě do Vranětic máte. Ještě stojíte v Olšinkách.
      Vlak 17504 má pár minut zpoždění, takže bude na 1. kolej vjíždět zároveň s vámi. Co ještě potřebujete od
      dispečera, abyste se na 1. kolej dostali?
    key: c
    fact: TJŘ se současnými vjezdy nepočítá.
    articles: [434]
    because: >-
      Čl. 434: poznámka bez dovětku o současných vjezdech nestačí. O mimořádném současném vjezdu na stejnou kolej se
      oba vlaky zpravují rozkazem.
- id: s435-jake-omezeni
  seats: [driver]
  options:
    a: Jen jízdu podle rozhledových poměrů.
    b: Jen rychlost nejvýše 10 km/h na této koleji.
    c: Rozhledové poměry i nejvýše 10 km/h.
  cases:
  - text: >-
      Vedete nákladní vlak, jedete včas, je dobrá viditelnost a s nikým nekřižujete. PND3 dovoluje v Javorci jízdy
      vlaků i po 4. koleji, která je manipulační; ostatní koleje jsou dopravní. Vjíždíte s rozkazem na 2. kolej, na
      které stojí vozy. Které omezení jízdy vám tu ukládá předpis D3?
    key: a
    fact: Vjíždíte na obsazenou dopravní kolej.
    articles: [437]
    because: >-
      Čl. 437: na obsazenou kolej se jede od lichoběžníkové tabulky podle rozhledových poměrů. Mez 10 km/h patří jen
      k manipulační koleji.
  - text: >-
      Vedete nákladní vlak, jedete včas, je dobrá viditelnost a s nikým nekřižujete. PND3 dovoluje v Javorci jízdy
      vlaků i po 4. koleji, která je manipulační; ostatní koleje jsou dopravní. Odjíždíte ze 4. koleje, na které za
      vámi zůstávají vozy. Které omezení jízdy vám tu ukládá předpis D3?
    key: b
    fact: Z manipulační koleje odjíždíte.
    articles: [435, 437]
    because: >-
      Čl. 435: 10 km/h platí na manipulační koleji i při odjezdu. Rozhledové poměry předepisuje čl. 437 jen pro
      vjezd.
  - text: >-
      Vedete nákladní vlak, jedete včas, je dobrá viditelnost a s nikým nekřižujete. PND3 dovoluje v Javorci jízdy
      vlaků i po 4. koleji, která je manipulační; ostatní koleje jsou dopravní. Vjíždíte na 4. kolej, o které víte,
      že je prázdná. Které omezení jízdy vám tu ukládá předpis D3?
    key: c
    fact: Na manipulační kolej vjíždíte.
    articles: [435, 437]
    because: >-
      Čl. 435: na manipulační koleji nesmíte překročit 10 km/h a podle čl. 437 jedete od tabulky podle rozhledových
      poměrů, i když má být prázdná.
- id: s437-kde-rozhled
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen v Olšinkách.
    b: Jen ve Vraněticích.
    c: V žádné z obou dopraven.
  cases:
  - text: >-
      Vedete osobní vlak a jedete včas; současné vjezdy nejsou nikde zakázány a před vámi žádný vlak nejede. V
      Olšinkách vjíždíte jako každý den na volnou dopravní kolej, která je kusá. Ve Vraněticích vjíždíte na volnou
      průjezdnou kolej a zároveň s vámi vjíždí protivlak na sousední. Kde vám D3 ukládá jet už od lichoběžníkové
      tabulky podle rozhledových poměrů?
    key: a
    fact: V Olšinkách je vaše kolej kusá.
    articles: [437]
    because: >-
      Čl. 437: rozhledové poměry platí i pro pravidelný vjezd na volnou kusou kolej. Současný vjezd na různé koleje
      je nevyžaduje.
  - text: >-
      Vedete osobní vlak a jedete včas; současné vjezdy nejsou nikde zakázány a před vámi žádný vlak nejede. V
      Olšinkách vjíždíte na volnou průjezdnou kolej a rozkaz vás zpravil o vozech na sousední. Ve Vraněticích
      vjíždíte jako každý den na volnou dopravní kolej, která je kusá. Kde vám D3 ukládá jet už od lichoběžníkové
      tabulky podle rozhledových poměrů?
    key: b
    fact: Ve Vraněticích je vaše kolej kusá.
    articles: [437]
    because: >-
      Čl. 437: na kusou kolej se vjíždí podle rozhledových poměrů vždy. Vozy na jiné koleji takovou jízdu
      nevyžadují.
  - text: >-
      Vedete osobní vlak a jedete včas; současné vjezdy nejsou nikde zakázány a před vámi žádný vlak nejede. V
      Olšinkách vjíždíte na volnou průjezdnou kolej a rozkaz vás zpravil o vozech na sousední. Ve Vraněticích
      vjíždíte na volnou průjezdnou kolej a zároveň s vámi vjíždí protivlak na sousední. Kde vám D3 ukládá jet už od
      lichoběžníkové tabulky podle rozhledových poměrů?
    key: c
    fact: Obě vaše koleje jsou volné a průjezdné.
    articles: [437]
    because: >-
      Čl. 437: rozhledové poměry se týkají vjezdu na obsazenou, manipulační nebo kusou kolej. Dění na sousední
      koleji mezi tyto důvody nepatří.
