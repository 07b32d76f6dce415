# Model-written families. Each case cites the articles that its key rests on.
families:
- id: d502-kam-smi-posun
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Čelem i za lichoběžníkovou tabulku.
    b: Čelem nejdále k lichoběžníkové tabulce.
    c: Tímto směrem už vůbec ne.
  cases:
  - text: >-
      Strojvedoucímu jste v Javorci dovolili posun do 10.25. O tom, kam až smí, jste mu nic neřekli ani
      nenapsali. Je 10.22, nejbližší vlak pojede v 11.30. Posunový díl stojí na zhlaví ke Kamennému Brodu a
      strojvedoucí potřebuje vytáhnout vozy dál směrem k trati. Kam až smí podle uděleného svolení?
    key: a
    fact: Svolení platí a není omezeno.
    articles: [502]
    because: >-
      Čl. 502: neomezené svolení platí i za tabulku, pokud ji nemine konec posunového dílu.
  - text: >-
      Strojvedoucímu jste v Javorci dovolili posun do 10.45. Rozkaz mu dovoluje celý obvod dopravny, nic víc. Je
      10.22, nejbližší vlak pojede v 11.30. Posunový díl stojí na zhlaví ke Kamennému Brodu a strojvedoucí
      potřebuje vytáhnout vozy dál směrem k trati. Kam až smí podle uděleného svolení?
    key: b
    fact: Posun je omezen na obvod dopravny.
    articles: [503, 504]
    because: >-
      Čl. 503: obvod dopravny končí v úrovni lichoběžníkové tabulky.
  - text: >-
      Strojvedoucímu jste v Javorci dovolili posun do 10.20. Rozkaz mu dovoluje celý obvod dopravny, nic víc. Je
      10.22, nejbližší vlak pojede v 11.30. Posunový díl stojí na zhlaví ke Kamennému Brodu a strojvedoucí
      potřebuje vytáhnout vozy dál směrem k trati. Kam až smí podle uděleného svolení?
    key: c
    fact: Stanovená doba posunu uplynula.
    articles: [512]
    because: >-
      Čl. 512: po stanovené době se smí posunový díl pohybovat už jen od tabulky do dopravny.
- id: d503-co-nejvice-dovolit
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Posun na obou stranách i za lichoběžníkovou tabulku.
    b: Posun, ale na jedné straně jen po lichoběžníkovou tabulku.
    c: Žádný posun.
  cases:
  - text: >-
      Strojvedoucí v Olšinkách, které leží mezi dirigující stanicí Lipnov a Vraněticemi, žádá o tři minuty
      posunu na obou zhlavích. Ve Vraněticích se právě posunuje na zhlaví k Olšinkám; tam jste posun omezili
      na obvod dopravny. Nic jiného se na trati neděje. Co nejvíce mu smíte dovolit?
    key: a
    fact: V sousední dopravně už je posun omezen.
    articles: [503]
    because: >-
      Čl. 503: při posunu v sousedních dopravnách stačí omezení v jedné z nich.
  - text: >-
      Strojvedoucí v Olšinkách, které leží mezi dirigující stanicí Lipnov a Vraněticemi, žádá o tři minuty
      posunu na obou zhlavích. V pět kilometrů vzdáleném Lipnově jste dovolili posun za označník směrem na
      trať D3. Nic jiného se na trati neděje. Co nejvíce mu smíte dovolit?
    key: b
    fact: V sousední stanici se posunuje za označník.
    articles: [529]
    because: >-
      Čl. 529: v sousední dopravně se pak posun na příslušném záhlaví musí omezit na její obvod.
  - text: >-
      Strojvedoucí v Olšinkách, které leží mezi dirigující stanicí Lipnov a Vraněticemi, žádá o tři minuty
      posunu na obou zhlavích. Vlaku 17502 jste dali svolení z Vranětic do Olšinek; odjede ale až za osm minut
      a dalších deset pojede. Nic jiného se na trati neděje. Co nejvíce mu smíte dovolit?
    key: c
    fact: Do dopravny je už dovolena jízda vlaku.
    articles: [503]
    because: >-
      Čl. 503: jakmile je do dopravny dovolena jízda, posun v ní dovolit nelze. Časová rezerva ani omezení
      nepomohou.
- id: d504-jak-naridit
  seats: [dispatcher]
  options:
    a: Stačí to říci při hovoru.
    b: Rozkaz; vedle strojvedoucího ho podepíše i vedoucí posunové čety.
    c: Rozkaz; vedoucí posunové čety ho nepodepisuje.
  cases:
  - text: >-
      Strojvedoucí vlaku 87501 bude ve Vraněticích posunovat s posunovou četou. Hovory se nahrávají. Při
      udělení svolení k posunu mu potřebujete sdělit, že smí i za lichoběžníkovou tabulku, ale musí skončit do
      10.20, protože pak pojede osobní vlak. Jakou formu pro to D3 nejméně vyžaduje?
    key: a
    fact: Určuje se jen doba posunu.
    articles: [502, 515]
    because: >-
      Čl. 502: čas určuje dispečer ve svolení, rozkaz k tomu předepsán není. Vedoucího čety informuje
      strojvedoucí (čl. 515).
  - text: >-
      Strojvedoucí vlaku 87501 bude ve Vraněticích posunovat s posunovou četou. Hovory se nahrávají. Při
      udělení svolení k posunu mu potřebujete sdělit, že směrem k Olšinkám nemá vyjíždět z obvodu dopravny,
      což stejně neplánoval. Jakou formu pro to D3 nejméně vyžaduje?
    key: b
    fact: Posun se omezuje na obvod dopravny.
    articles: [504]
    because: >-
      Čl. 504: omezení se nařizuje rozkazem PvD3 a podepisuje ho i vedoucí posunové čety.
  - text: >-
      Strojvedoucí vlaku 87501 bude ve Vraněticích posunovat s posunovou četou. Hovory se nahrávají. Při udělení
      svolení k posunu mu potřebujete sdělit, že jeho křižování s vlakem 17504 překládáte do Studené Lhotky a
      četa mu tam bude přestavovat výhybky na jinou kolej. Jakou formu pro to D3 nejméně vyžaduje?
    key: c
    fact: Překládá se křižování.
    articles: [316, 504]
    because: >-
      Čl. 316: přeložené křižování se nařizuje rozkazem strojvedoucímu. Podpis vedoucího čety žádá čl. 504 jen
      u omezení posunu.
- id: d505-posun-bez-svoleni
  seats: [dispatcher]
  tags: [skips_report, practice_only]
  options:
    a: Smí posunovat i bez mého svolení.
    b: Smí posunovat, jen když mu dám svolení.
    c: Posunovat nesmí a svolení mu dát nemohu.
  cases:
  - text: >-
      Jste dirigující dispečer. Vlak 87501 stojí v Olšinkách, kde nemá ohlašovací povinnost. Strojvedoucí chce
      přes obě zhlaví objet soupravu a přivěsit pět vozů a stihne to do pravidelného odjezdu. Spojení funguje.
      Vlak 17504 čeká ve Studené Lhotce na křižování s ním. Co platí pro tento posun?
    key: a
    fact: Vlak v dopravně nemá ohlašovací povinnost.
    articles: [505]
    because: >-
      Čl. 505: bez ohlašovací povinnosti smí strojvedoucí posunovat bez svolení, odjede-li včas.
  - text: >-
      Jste dirigující dispečer. Vlak 87501 stojí v Olšinkách, kde má ohlašovací povinnost. Strojvedoucí chce jen
      odstavit poslední vůz a stihne to do pravidelného odjezdu. Spojení funguje. Vlak 17504 čeká ve Studené
      Lhotce na křižování s ním. Co platí pro tento posun?
    key: b
    fact: Vlak má v dopravně ohlašovací povinnost.
    articles: [502, 505]
    because: >-
      Čl. 502: posun se zahajuje se svolením dispečera. Výjimka čl. 505 platí jen bez ohlašovací povinnosti.
  - text: >-
      Jste dirigující dispečer. Vlak 87501 stojí v Olšinkách, kde má ohlašovací povinnost. Strojvedoucí chce jen
      odstavit poslední vůz a stihne to do pravidelného odjezdu. Spojení funguje. Vlak 17504 má svolení ze
      Studené Lhotky do Olšinek a přijede dvacet minut po skončení posunu. Co platí pro tento posun?
    key: c
    fact: Do dopravny je dovolena jízda jiného vlaku.
    articles: [503]
    because: >-
      Čl. 503: po dovolení jízdy do dopravny v ní posun dovolit nelze, ani při velké časové rezervě.
- id: d506-za-odjizdejicim-vlakem
  seats: [dispatcher]
  options:
    a: Jakmile celý vlak 17503 uvolní odjezdové zhlaví.
    b: Jakmile bezpečně vím, že vlak 17503 opustil dopravnu.
    c: Jakmile vlak 17503 ohlásí příjezd do Studené Lhotky.
  cases:
  - text: >-
      Z Vranětic, kde nejsou současné vjezdy zakázány, právě odjíždí vlak 17503 do Studené Lhotky. Do jeho
      odjezdového zhlaví ústí i odbočná trať. Jiný strojvedoucí chce přes totéž zhlaví posunovat za vlakem, a
      to čelem až za lichoběžníkovou tabulku. Kdy nejdříve lze jeho žádosti vyhovět?
    key: a
    fact: Za odjíždějícím vlakem se má posunovat.
    articles: [506]
    because: >-
      Čl. 506: o posun lze žádat, jakmile celý odjíždějící vlak uvolní zhlaví. Za to, že ho posun neohrozí,
      odpovídá strojvedoucí posunového dílu.
  - text: >-
      Z Vranětic, kde nejsou současné vjezdy zakázány, právě odjíždí vlak 17503 do Studené Lhotky. Do jeho
      odjezdového zhlaví ústí i odbočná trať. Jiný strojvedoucí chce přes totéž zhlaví vjet s vlakem z odbočné
      trati; stojí u její lichoběžníkové tabulky a cesty obou vlaků se stýkají. Kdy nejdříve lze jeho žádosti
      vyhovět?
    key: b
    fact: Přes stejné zhlaví má vjet vlak z druhé trati.
    articles: [371]
    because: >-
      Čl. 371: jízdu z druhé trati smí dispečer dovolit, až bezpečně zjistí, že odjíždějící vlak dopravnu
      opustil; stačí dotaz u jeho strojvedoucího.
  - text: >-
      Z Vranětic, kde nejsou současné vjezdy zakázány, právě odjíždí vlak 17503 do Studené Lhotky. Do jeho
      odjezdového zhlaví ústí i odbočná trať. Jiný strojvedoucí chce přes totéž zhlaví vyjet jako PMD za
      vlakem, jen k přejezdu dvě stě metrů za lichoběžníkovou tabulkou. Kdy nejdříve lze jeho žádosti vyhovět?
    key: c
    fact: Za vlakem má jet PMD.
    articles: [538, 260]
    because: >-
      Čl. 538: PMD za vlakem jet nesmí, ani na krátkou vzdálenost. Oddíl se uvolní až hlášením příjezdu.
- id: d510-hlaseni-o-ukonceni
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Nic, hlášení je úplné.
    b: Číslo koleje, na které posun skončil.
    c: Že jsou vozidla zajištěna proti ujetí.
  cases:
  - text: >-
      Strojvedoucí začal v Javorci posunovat na 1. dopravní koleji a odstavil tři vozy na manipulační kolej.
      Skončil s lokomotivou na 1. dopravní koleji, odkud za hodinu odjede. Ohlásil vám jen ukončení posunu. Co
      vám měl podle D3 ještě říci?
    key: a
    fact: Posun skončil tam, kde začal, a služba pokračuje.
    articles: [510, 509]
    because: >-
      Čl. 510: kolej se hlásí jen při změně. Vozy se musí před hlášením zajistit (čl. 509), hlásit se to ale
      nemusí.
  - text: >-
      Strojvedoucí začal v Javorci posunovat na 1. dopravní koleji a odstavil tři vozy na manipulační kolej.
      Skončil s lokomotivou na 2. dopravní koleji, odkud za hodinu odjede. Ohlásil vám jen ukončení posunu. Co
      vám měl podle D3 ještě říci?
    key: b
    fact: Posun skončil na jiné koleji, než kde začal.
    articles: [510]
    because: >-
      Čl. 510: skončí-li posun na jiné koleji, oznamuje se s jeho ukončením i tato kolej.
  - text: >-
      Strojvedoucí začal v Javorci posunovat na 1. dopravní koleji a odstavil tři vozy na manipulační kolej.
      Skončil s lokomotivou na 1. dopravní koleji, kde ji podle PND3 smí nechat do rána. Ohlásil vám jen
      ukončení posunu a dopravní služby. Co vám měl podle D3 ještě říci?
    key: c
    fact: Strojvedoucí končí službu s vozidlem na dopravní koleji.
    articles: [20, 510]
    because: >-
      Čl. 20: při odstavení na dopravní koleji se s ukončením služby hlásí i zajištění proti ujetí. Kolej se
      nezměnila, čl. 510 ji hlásit neukládá.
- id: d511-vlak-po-posunu
  seats: [dispatcher]
  options:
    a: Svolení dám, rozkaz kvůli tomu není třeba.
    b: Svolení dám, ale jen s rozkazem.
    c: Svolení nedám, ani s rozkazem.
  cases:
  - text: >-
      Vlak 17503 žádá z Olšinek do Vranětic na volnou 1. kolej; současné vjezdy tam zakázány nejsou. Ve
      Vraněticích jste dovolili posun. Tamní strojvedoucí hlásí, že posun v dopravně ukončil a se všemi vozy
      bude ještě hodinu posunovat na vlečce, která z ní odbočuje a vede podél 1. koleje. Výhybky jsou uzamčeny v
      základní poloze. Jak rozhodnete?
    key: a
    fact: Posun v dopravně je ukončen, pokračuje jen na vlečce.
    articles: [511, 468]
    because: >-
      Čl. 511: po ohlášeném ukončení posunu smí vlak jet. Vlastní posun na vlečce není posunem v dopravně (čl.
      468).
  - text: >-
      Vlak 17503 žádá z Olšinek do Vranětic na volnou 1. kolej; současné vjezdy tam zakázány nejsou. Ve
      Vraněticích jste dovolili posun. Tamní strojvedoucí hlásí, že posun ukončil, stojí na vlečce a jeden
      zajištěný vůz nechal s vaším svolením na 2. dopravní koleji. Výhybky jsou uzamčeny v základní poloze.
      Jak rozhodnete?
    key: b
    fact: Po posunu zůstala obsazena dopravní kolej.
    articles: [430, 511]
    because: >-
      Čl. 430: o obsazené dopravní koleji se zpravují všechny vlaky, i ty, které jedou na jinou.
  - text: >-
      Vlak 17503 žádá z Olšinek do Vranětic na volnou 1. kolej; současné vjezdy tam zakázány nejsou. Ve
      Vraněticích jste dovolili posun. Tamní strojvedoucí hlásí, že stojí se všemi vozy na manipulační koleji za
      uzamčenou výkolejkou, klíče má u sebe a vlak může jet; s posunem zatím počká. Výhybky jsou uzamčeny v
      základní poloze. Jak rozhodnete?
    key: c
    fact: Ukončení posunu ohlášeno nebylo.
    articles: [511, 503]
    because: >-
      Čl. 511: vlak smí dostat svolení až po hlášení o ukončení posunu. Pouhé přerušení nestačí.
- id: d513-pohyb-bez-spojeni
  seats: [dispatcher]
  options:
    a: Směl to udělat bez jakéhokoli svolení.
    b: Směl to udělat, jen když mu to dovolil výpravčí.
    c: Nesměl to udělat, ani kdyby mu to výpravčí dovolil.
  cases:
  - text: >-
      Půl hodiny s vámi nebylo spojení. Strojvedoucí vlaku 17503 v Javorci, kde má ohlašovací povinnost, se
      dovolal jen výpravčímu sousední přilehlé stanice Kamenný Brod. Od vás žádné svolení neměl. Teď vám
      hlásí, že mezitím popojel o šedesát metrů po dopravní koleji mezi námezníky, aby uvolnil nástupiště. Jak
      to posoudíte?
    key: a
    fact: Popojel kvůli uvolnění nástupiště.
    articles: [513]
    because: >-
      Čl. 513: popojetí mezi námezníky pro uvolnění nástupiště je výjimkou ze zákazu posunu za nemožného
      dorozumění.
  - text: >-
      Půl hodiny s vámi nebylo spojení. Strojvedoucí vlaku 17503 v Javorci, kde má ohlašovací povinnost, se
      dovolal jen výpravčímu sousední přilehlé stanice Kamenný Brod. Od vás žádné svolení neměl. Teď vám
      hlásí, že mezitím odjel s cestujícími do Kamenného Brodu. Jak to posoudíte?
    key: b
    fact: Odjel s vlakem do sousední přilehlé stanice.
    articles: [552]
    because: >-
      Čl. 552: svolení k odjezdu do své stanice dává za nemožného dorozumění její výpravčí.
  - text: >-
      Půl hodiny s vámi nebylo spojení. Strojvedoucí vlaku 17503 v Javorci, kde má ohlašovací povinnost, se
      dovolal jen výpravčímu sousední přilehlé stanice Kamenný Brod. Od vás žádné svolení neměl. Teď vám
      hlásí, že mezitím popojel o dvacet metrů po dopravní koleji mezi námezníky, aby přivěsil odstavený vůz.
      Jak to posoudíte?
    key: c
    fact: Popojel kvůli přivěšení vozu.
    articles: [513]
    because: >-
      Čl. 513: popojet se smí jen kvůli nástupišti nebo signálu. Jiný posun je zakázán a výpravčí ho dovolit
      nemůže.
- id: d514-kolika-strojvedoucim
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Oběma zároveň.
    b: Jen jednomu z nich.
    c: Ani jednomu.
  cases:
  - text: >-
      O pět minut posunu žádají dva strojvedoucí. Jeden je ve Vraněticích, druhý v sousední Studené Lhotce a
      oba potřebují zhlaví obrácená k sobě. Jste připraveni nařídit jakékoli potřebné omezení. Vlak 17503
      stojí v Olšinkách, do Vranětic má odjet za deset minut a svolení ještě nemá. Komu teď smíte posun
      dovolit?
    key: a
    fact: Každý strojvedoucí je v jiné dopravně.
    articles: [503]
    because: >-
      Čl. 503: v sousedních dopravnách se smí posunovat současně, omezí-li se posun aspoň v jedné na její
      obvod.
  - text: >-
      O pět minut posunu žádají dva strojvedoucí. Oba jsou ve Vraněticích, každý na opačném zhlaví, a jejich
      cesty se nikde nestýkají. Jste připraveni nařídit jakékoli potřebné omezení. Vlak 17503 stojí v
      Olšinkách, do Vranětic má odjet za deset minut a svolení ještě nemá. Komu teď smíte posun dovolit?
    key: b
    fact: Oba jsou v téže dopravně.
    articles: [514]
    because: >-
      Čl. 514: v jedné dopravně dostane svolení k posunu vždy jen jeden strojvedoucí.
  - text: >-
      O pět minut posunu žádají dva strojvedoucí. Oba jsou ve Vraněticích, každý na opačném zhlaví, a jejich
      cesty se nikde nestýkají. Jste připraveni nařídit jakékoli potřebné omezení. Vlak 17503 stojí v
      Olšinkách, do Vranětic má odjet za deset minut a svolení už má. Komu teď smíte posun dovolit?
    key: c
    fact: Do dopravny už je dovolena jízda vlaku.
    articles: [503]
    because: >-
      Čl. 503: po dovolení jízdy do dopravny v ní nelze dovolit žádný posun.
- id: d528-posun-za-oznacnik
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Můj souhlas potřebuje a smím ho dát.
    b: Můj souhlas potřebuje, ale dát ho nesmím.
    c: Můj souhlas nepotřebuje.
  cases:
  - text: >-
      Výpravčí přilehlé stanice Kamenný Brod chce posunovat za označník směrem k Javorci. Žádný vlak na trati
      D3 nejede. V sousedním Javorci, vzdáleném přes pět kilometrů, jste dovolili posun: dlouhý díl tam
      opakovaně vytahuje proti Kamennému Brodu, podle rozkazu až k lichoběžníkové tabulce. Co pro výpravčího
      platí?
    key: a
    fact: Posun v Javorci je na této straně omezen.
    articles: [529, 528]
    because: >-
      Čl. 529: souhlasu brání jen posun, který na obvod dopravny omezen není. Bez souhlasu dispečera výpravčí
      za označník na trať D3 nesmí (čl. 528).
  - text: >-
      Výpravčí přilehlé stanice Kamenný Brod chce posunovat za označník směrem k Javorci. Žádný vlak na trati
      D3 nejede. V sousedním Javorci, vzdáleném přes pět kilometrů, jste dovolili posun: lokomotiva tam jen
      přestavuje vůz u skladiště uprostřed dopravny, takže jste ani nepsali rozkaz. Co pro výpravčího platí?
    key: b
    fact: Posun v Javorci nebyl omezen rozkazem.
    articles: [529, 504]
    because: >-
      Čl. 529: při neomezeném posunu v sousední dopravně se posun za označník dovolit nesmí. Omezení vzniká
      jen rozkazem (čl. 504).
  - text: >-
      Výpravčí přilehlé stanice Kamenný Brod chce posunovat za označník na zhlaví odvráceném od Javorce, k
      hlavní trati. Žádný vlak na trati D3 nejede. V sousedním Javorci, vzdáleném přes pět kilometrů, jste
      dovolili posun: dlouhý díl tam opakovaně vytahuje proti Kamennému Brodu, i za lichoběžníkovou tabulku.
      Co pro výpravčího platí?
    key: c
    fact: Posun za označník nesměřuje na trať D3.
    articles: [528, 47]
    because: >-
      Čl. 528: souhlas dispečera je třeba jen směrem na trať D3. O úkonech ve vlastní stanici rozhoduje
      výpravčí (čl. 47).
- id: d529-kde-omezit-posun
  seats: [dispatcher]
  tags: [practice_only]
  options:
    a: Jen na záhlaví ke Kamennému Brodu.
    b: Na obou záhlavích.
    c: Na žádném záhlaví.
  cases:
  - text: >-
      Dovolujete běžný posun v Javorci, mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod. Ve Studené
      Lhotce se posunuje na obou zhlavích, s omezením na obvod dopravny směrem k Javorci. Výpravčímu v
      Kamenném Brodě jste dali souhlas k posunu za označník. Kde musíte posun v Javorci omezit na obvod
      dopravny?
    key: a
    fact: V přilehlé stanici se posunuje za označník a ve Lhotce je posun k Javorci omezen.
    articles: [529, 503]
    because: >-
      Čl. 529: proti posunu za označník je omezení nutné. Směrem ke Lhotce stačí to, které už platí tam (čl.
      503).
  - text: >-
      Dovolujete běžný posun v Javorci, mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod. Ve Studené
      Lhotce se posunuje na obou zhlavích, s omezením na obvod dopravny směrem k Vraněticím. Traťová kolej do
      Kamenného Brodu je vyloučena; pracuje se až u stanice a za označník se tam neposunuje. Kde musíte posun
      v Javorci omezit na obvod dopravny?
    key: b
    fact: Jedna traťová kolej je vyloučena a ve Lhotce posun k Javorci omezen není.
    articles: [566, 503]
    because: >-
      Čl. 566: směrem k vyloučené koleji se posun omezuje vždy. Ke Lhotce také, protože tam příslušné záhlaví
      omezeno není (čl. 503).
  - text: >-
      Dovolujete běžný posun v Javorci, mezi Studenou Lhotkou a přilehlou stanicí Kamenný Brod. Ve Studené
      Lhotce se posunuje na obou zhlavích, s omezením na obvod dopravny směrem k Javorci. Do Kamenného Brodu
      právě jede vlak 17503, který před dvěma minutami opustil Javorec. Kde musíte posun v Javorci omezit na
      obvod dopravny?
    key: c
    fact: Ve Lhotce je posun k Javorci omezen a druhým směrem jen odjel vlak.
    articles: [503, 506]
    because: >-
      Čl. 503: stačí omezení v jedné ze sousedních dopraven. Kvůli odjíždějícímu vlaku D3 omezení neukládá
      (čl. 506).
