# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s502-cim-za-tabulku
  seats: [driver]
  options:
    a: Svolení k posunu.
    b: Písemný rozkaz k PMD.
    c: Svolení k odjezdu.
  cases:
  - text: >-
      Z Olšinek potřebujete vyjet směrem k Vraněticím a hned se vrátit. Výluka není, trať je volná a ohlašovací
      povinnost tu máte. Jedete se soupravou dlouhou celkem 260 m, bez čísla vlaku, a čelem zajedete 220 m za
      lichoběžníkovou tabulku. Co k tomu od dispečera nejméně potřebujete?
    key: a
    fact: Konec dílu zůstane v obvodu dopravny.
    articles: [502]
    because: >-
      Čl. 502: svolení k posunu platí i za tabulku, pokud ji nemine konec posunového dílu.
  - text: >-
      Z Olšinek potřebujete vyjet směrem k Vraněticím a hned se vrátit. Výluka není, trať je volná a ohlašovací
      povinnost tu máte. Jedete s MUV dlouhou 12 m, bez čísla vlaku, a čelem zajedete 40 m za lichoběžníkovou
      tabulku. Co k tomu od dispečera nejméně potřebujete?
    key: b
    fact: Tabulku mine celý díl.
    articles: [502, 535]
    because: >-
      Čl. 502: jakmile tabulku mine i konec dílu, svolení k posunu nestačí. Jde o PMD, který se dovoluje písemným
      rozkazem.
  - text: >-
      Z Olšinek potřebujete vyjet směrem k Vraněticím a hned se vrátit. Výluka není, trať je volná a ohlašovací
      povinnost tu máte. Jedete s MUV dlouhou 12 m jako vlak 87196 podle TJŘ a čelem zajedete 600 m za
      lichoběžníkovou tabulku. Co k tomu od dispečera nejméně potřebujete?
    key: c
    fact: Jde o jízdu vlaku na trať a zpět.
    articles: [264, 265, 502]
    because: >-
      Čl. 264: i vlak jedoucí jen do určeného kilometru a zpět žádá o svolení k odjezdu. Svolení k posunu na takovou
      jízdu nestačí.
- id: s502-kdo-odpovida
  seats: [driver]
  options:
    a: Posunovač.
    b: Strojvedoucí.
    c: Vedoucí posunové čety.
  cases:
  - text: >-
      Ve Vraněticích posunujete s taženým dílem. Posun řídí vedoucí posunové čety, strojvedoucí je na lokomotivě a
      posunovač jede na posledním voze. Dohodli se, že čas hlídá vedoucí čety a na lidi u kolejí dává pozor
      posunovač. Dispečer dovolil posun do 10.20 a jinak jej neomezil. Kdo podle D3 odpovídá za to, že díl při
      vytahování na trať nezajede dál, než svolení k posunu dovoluje?
    key: a
    fact: Jde o to, aby konec dílu neminul lichoběžníkovou tabulku.
    articles: [502]
    because: >-
      Čl. 502: za to, že konec dílu nemine tabulku, odpovídá zaměstnanec na konci dílu.
  - text: >-
      Ve Vraněticích posunujete s taženým dílem. Posun řídí vedoucí posunové čety, strojvedoucí je na lokomotivě a
      posunovač jede na posledním voze. Dohodli se, že čas hlídá vedoucí čety a na lidi u kolejí dává pozor
      posunovač. Dispečer dovolil posun do 10.20 a jinak jej neomezil. Kdo podle D3 odpovídá za to, že se díl po
      10.20 nepohne směrem, kterým už nesmí?
    key: b
    fact: Jde o pohyb po uplynutí stanovené doby.
    articles: [512]
    because: >-
      Čl. 512: po stanovené době se smí jet jen od tabulky do dopravny a za to odpovídá vždy strojvedoucí.
  - text: >-
      Ve Vraněticích posunujete s taženým dílem. Posun řídí vedoucí posunové čety, strojvedoucí je na lokomotivě a
      posunovač jede na posledním voze. Dohodli se, že čas hlídá vedoucí čety a na lidi u kolejí dává pozor
      posunovač. Dispečer dovolil posun do 10.20 a jinak jej neomezil. Kdo podle D3 odpovídá za to, že lidé u
      osobního vlaku budou varováni, než díl projede mezi ním a výpravní budovou?
    key: c
    fact: Jde o varování cestujících.
    articles: [516]
    because: >-
      Čl. 516: varování cestujících při posunu po koleji bližší k budově je věcí zaměstnance řídícího posun.
- id: s504-co-podepsat
  seats: [driver, shunter, ozov]
  options:
    a: Jen u ranního.
    b: Jen u odpoledního.
    c: U žádného z nich.
  cases:
  - text: >-
      Ve Vraněticích dnes posunujete dvakrát, pokaždé s posunovou četou. Ráno dispečer dovolí posun na hodinu a jen
      v obvodu dopravny. Odpoledne jej dovolí na deset minut a díl bude zajíždět čelem za lichoběžníkovou tabulku. U
      kterého posunu musí vedoucí posunové čety potvrdit podmínky svým podpisem?
    key: a
    fact: Ranní posun je omezen na obvod dopravny.
    articles: [504, 515]
    because: >-
      Čl. 504: omezení na obvod dopravny se nařizuje rozkazem PvD3, který vedoucí čety podepisuje. O běžném svolení
      ho strojvedoucí jen informuje.
  - text: >-
      Ve Vraněticích dnes posunujete dvakrát, pokaždé s posunovou četou. Ráno dispečer dovolí posun na deset minut,
      hned za odjíždějícím osobním vlakem. Odpoledne jej dovolí na hodinu a jen v obvodu dopravny. U kterého posunu
      musí vedoucí posunové čety potvrdit podmínky svým podpisem?
    key: b
    fact: Odpolední posun je omezen na obvod dopravny.
    articles: [504, 515]
    because: >-
      Čl. 504: podpis vedoucího čety patří na rozkaz omezující posun na obvod dopravny. Posun za odjíždějícím vlakem
      rozkaz nevyžaduje.
  - text: >-
      Ve Vraněticích dnes posunujete dvakrát, pokaždé s posunovou četou. Ráno dispečer dovolí posun na deset minut,
      hned za odjíždějícím osobním vlakem. Odpoledne jej dovolí na hodinu a díl bude zajíždět čelem za
      lichoběžníkovou tabulku. U kterého posunu musí vedoucí posunové čety potvrdit podmínky svým podpisem?
    key: c
    fact: Ani jeden posun není omezen na obvod dopravny.
    articles: [515, 504]
    because: >-
      Čl. 515: o svolení a jeho podmínkách strojvedoucí vedoucího čety jen informuje. Podepisuje se pouze rozkaz s
      omezením na obvod dopravny.
- id: s505-bez-svoleni
  seats: [driver]
  tags: [skips_report]
  options:
    a: Jen v Olšinkách.
    b: Jen v Javorci.
    c: V obou dopravnách.
  cases:
  - text: >-
      S manipulačním vlakem budete posunovat v Olšinkách a v Javorci; spojení funguje. V Olšinkách nemáte ohlašovací
      povinnost, pravidelný odjezd je v 9.20 a s jedním vozem budete hotovi v 9.23. V Javorci ji také nemáte, odjezd
      je v 11.40 a s deseti vozy skončíte v 11.30. Kde potřebujete svolení dispečera k posunu?
    key: a
    fact: V Olšinkách by posun přesáhl čas odjezdu.
    articles: [505, 502]
    because: >-
      Čl. 505: kde není ohlašovací povinnost, lze posunovat bez svolení, ale jen tak, aby vlak odjel v pravidelném
      čase.
  - text: >-
      S manipulačním vlakem budete posunovat v Olšinkách a v Javorci; spojení funguje. V Olšinkách nemáte ohlašovací
      povinnost, pravidelný odjezd je v 9.20 a s deseti vozy budete hotovi v 9.10. V Javorci ji máte, odjezd je v
      11.40 a s jedním vozem skončíte v 11.10. Kde potřebujete svolení dispečera k posunu?
    key: b
    fact: Ohlašovací povinnost máte jen v Javorci a oba posuny stihnete.
    articles: [505, 502]
    because: >-
      Čl. 505: bez svolení smíte posunovat jen v dopravně bez ohlašovací povinnosti, stihnete-li pravidelný odjezd.
  - text: >-
      S manipulačním vlakem budete posunovat v Olšinkách a v Javorci; spojení funguje. V Olšinkách máte ohlašovací
      povinnost, pravidelný odjezd je v 9.20 a s jedním vozem budete hotovi v 9.00. V Javorci ji nemáte, odjezd je v
      11.40 a s jedním vozem skončíte v 11.43. Kde potřebujete svolení dispečera k posunu?
    key: c
    fact: V Olšinkách se hlásíte a v Javorci nestihnete odjezd.
    articles: [505, 502]
    because: >-
      Čl. 505: výjimka vyžaduje obojí, dopravnu bez ohlašovací povinnosti i včasný odjezd. V každé z dopraven jedna
      podmínka chybí.
- id: s506-co-brani-posunu
  seats: [driver, shunter, ozov]
  options:
    a: Žádný z nich.
    b: Vlak 17503.
    c: Vlak 17505.
  cases:
  - text: >-
      V Olšinkách potřebujete tři minuty posunovat na zhlaví k Vraněticím. Vlak 17503 právě odjíždí k Vraněticím a
      jeho konec je mezi krajní výhybkou a lichoběžníkovou tabulkou. Vlak 17505 stojí v sousedním Lipnově, k vám má
      přijet za 14 minut a jízdu dosud dovolenu nemá. Který vlak teď brání tomu, abyste si vyžádali a dostali
      svolení k posunu?
    key: a
    fact: Odjíždějící vlak uvolnil zhlaví a další jízda dovolena není.
    articles: [506, 503]
    because: >-
      Čl. 506: o svolení lze žádat, jakmile celý vlak uvolní odjezdové zhlaví. Není třeba čekat, až opustí dopravnu.
  - text: >-
      V Olšinkách potřebujete tři minuty posunovat na zhlaví k Lipnovu. Vlak 17503 právě odjíždí k Vraněticím a jeho
      konec minul námezník a blíží se ke krajní výhybce. Vlak 17505 stojí v sousedním Lipnově, k vám má přijet za 14
      minut a jízdu dosud dovolenu nemá. Který vlak teď brání tomu, abyste si vyžádali a dostali svolení k posunu?
    key: b
    fact: Odjíždějící vlak je ještě na zhlaví.
    articles: [506]
    because: >-
      Čl. 506: o svolení se smí žádat až po uvolnění odjezdového zhlaví celým vlakem; článek nerozlišuje, na které
      straně se má posunovat.
  - text: >-
      V Olšinkách potřebujete tři minuty posunovat na zhlaví k Vraněticím. Vlak 17503 právě odjíždí k Vraněticím a
      jeho konec je mezi krajní výhybkou a lichoběžníkovou tabulkou. Vlak 17505 stojí v sousedním Lipnově, k vám má
      přijet za 18 minut a jízdu už dovolenu má. Který vlak teď brání tomu, abyste si vyžádali a dostali svolení k
      posunu?
    key: c
    fact: Do dopravny už je dovolena jízda jiného vlaku.
    articles: [503, 506]
    because: >-
      Čl. 503: po dovolení jízdy vlaku do dopravny v ní dispečer posun dovolit nesmí. Vlak 17503 už nevadí, zhlaví
      uvolnil.
- id: s507-samovratna-pri-posunu
  seats: [driver]
  options:
    a: Přestavit ji ručně.
    b: Zkontrolovat její polohu a režim.
    c: Nic, lze přes ni rovnou jet.
  cases:
  - text: >-
      Ve Vraněticích posunujete přes výhybku se samovratným přestavníkem. Leží v přednostní poloze na 1. kolej a
      nevidíte na ní žádnou závadu. Pojedete po hrotu z 2. koleje; podle rozkazu je samovratná činnost vypnuta.
      Návěst Jízda zajištěna nesvítí. Před chvílí přes ni bez potíží projel vlak. Co u ní D3 před jízdou nejméně
      vyžaduje?
    key: a
    fact: Samovratná činnost je vypnuta a jedete z jiné než přednostní koleje.
    articles: [508]
    because: >-
      Čl. 508: při vypnuté samovratné činnosti se z koleje, na kterou výhybka neleží, smí jet po hrotu až po jejím
      přestavení.
  - text: >-
      Ve Vraněticích posunujete přes výhybku se samovratným přestavníkem. Leží v přednostní poloze na 1. kolej a
      nevidíte na ní žádnou závadu. Pojedete proti hrotu na 1. kolej; samovratnou činnost nikdo nevypínal. Návěst
      Jízda zajištěna nesvítí. Před chvílí přes ni bez potíží projel vlak. Co u ní D3 před jízdou nejméně vyžaduje?
    key: b
    fact: Výhybka je v samovratné činnosti, ale návěst nesvítí.
    articles: [507]
    because: >-
      Čl. 507: zkontroluje se správné přestavení a zapnutí samovratného režimu. Bez zjevné závady se pak smí jet.
  - text: >-
      Ve Vraněticích posunujete přes výhybku se samovratným přestavníkem. Leží v přednostní poloze na 1. kolej a
      nevidíte na ní žádnou závadu. Pojedete po hrotu z 2. koleje a celý díl výhybku mine; samovratnou činnost nikdo
      nevypínal. Návěst Jízda zajištěna svítí. Před chvílí přes ni bez potíží projel vlak. Co u ní D3 před jízdou
      nejméně vyžaduje?
    key: c
    fact: Výhybka je v samovratné činnosti a návěst svítí.
    articles: [507]
    because: >-
      Čl. 507: samovratnou činnost není třeba při posunu vypínat, dokud se výhybka nemusí přestavit pro jízdu proti
      hrotu. Kontrola se žádá jen při zhaslé návěsti.
- id: s509-kdo-po-posunu
  seats: [driver]
  options:
    a: Vedoucímu posunové čety.
    b: Strojvedoucímu.
    c: Posunovači.
  cases:
  - text: >-
      V Javorci končíte posun, který řídil vedoucí posunové čety. Posunovač při něm nosil hlavní klíče, přestavoval
      výhybky a odvěsil dva vozy, které tu zůstanou. Strojvedoucí neopustil lokomotivu a ukončení posunu teprve
      ohlásí. Komu D3 ukládá odpovědnost za to, že odvěšené vozy neujedou a jízdní cesty jsou před nimi z boku
      chráněny?
    key: a
    fact: Jde o zajištění odstavených vozidel.
    articles: [509]
    because: >-
      Čl. 509: vozidla i boční ochranu zajišťuje zaměstnanec řídící posun, a to před ohlášením konce posunu.
  - text: >-
      V Javorci končíte posun, který řídil vedoucí posunové čety. Posunovač při něm nosil hlavní klíče, přestavoval
      výhybky a odvěsil dva vozy, které tu zůstanou. Strojvedoucí neopustil lokomotivu a ukončení posunu teprve
      ohlásí. Komu D3 ukládá odpovědnost za to, že v soupravě po posunu žádný hlavní klíč nechybí a žádný není
      poškozen?
    key: b
    fact: Jde o úplnost soupravy hlavních klíčů.
    articles: [125]
    because: >-
      Čl. 125: za úplnost a použitelnost převzaté soupravy odpovídá i po ukončení posunu strojvedoucí.
  - text: >-
      V Javorci končíte posun, který řídil vedoucí posunové čety. Posunovač při něm nosil hlavní klíče, přestavoval
      výhybky a odvěsil dva vozy, které tu zůstanou. Strojvedoucí neopustil lokomotivu a ukončení posunu teprve
      ohlásí. Komu D3 ukládá odpovědnost za to, že výhybky byly pro jednotlivé jízdy dílu ve správné poloze?
    key: c
    fact: Jde o správné přestavení výhybek.
    articles: [359]
    because: >-
      Čl. 359: za správné přestavení výhybky odpovídá ten, kdo ji přestavoval, ne ten, kdo posun řídí.
- id: s510-hlaseni-konce
  seats: [driver]
  options:
    a: Jen jeho ukončení.
    b: Jeho ukončení a stav kolejí.
    c: Vůbec nic.
  cases:
  - text: >-
      Dokončili jste posun. Vlak stojí na stejné koleji jako před ním a výhybky jsou uzamčeny v základní poloze.
      Posunovali jste se svolením v Javorci a na dosud prázdné manipulační koleji jste nechali pět zajištěných vozů.
      Co musíte o posunu ohlásit dispečerovi?
    key: a
    fact: Obsazení dopravních kolejí se nezměnilo.
    articles: [510]
    because: >-
      Čl. 510: ukončení posunu se hlásí vždy. Údaj o kolejích se přidává při změně koleje nebo obsazení dopravních
      kolejí, a manipulační mezi ně nepatří.
  - text: >-
      Dokončili jste posun. Vlak stojí na stejné koleji jako před ním a výhybky jsou uzamčeny v základní poloze.
      Posunovali jste se svolením v Javorci a přivěsili vůz z 2. dopravní koleje; v dopravně po vás nic nezůstane.
      Co musíte o posunu ohlásit dispečerovi?
    key: b
    fact: Uvolnili jste dopravní kolej.
    articles: [510]
    because: >-
      Čl. 510: změní-li se obsazení dopravních kolejí, hlásí se s ukončením posunu i to, které se uvolnily.
  - text: >-
      Dokončili jste posun. Vlak stojí na stejné koleji jako před ním a výhybky jsou uzamčeny v základní poloze.
      Posunovali jste na nákladišti v km 14,0 a nechali tam pět zajištěných vozů; zbytek vlaku čekal na traťové
      koleji. Co musíte o posunu ohlásit dispečerovi?
    key: c
    fact: Šlo o obsluhu nákladiště bez uvolnění traťové koleje.
    articles: [453, 510]
    because: >-
      Čl. 453: při obsluze bez uvolnění traťové koleje se ukončení posunu nehlásí. Čl. 510 platí pro posun v
      dopravně D3.
- id: s512-kterym-smerem
  seats: [driver, shunter, ozov]
  options:
    a: K trati i do dopravny.
    b: Jen směrem do dopravny.
    c: Ani jedním směrem.
  cases:
  - text: >-
      Posunový díl dlouhý 150 m stojí ve Vraněticích na záhlaví, čelem už 90 m za lichoběžníkovou tabulkou. Posun
      byl dovolen do 10.20, bez omezení rozkazem. Je 10.12, spojení funguje a v sousední dopravně čeká vlak. Kterým
      směrem se teď díl smí pohnout o 30 m?
    key: a
    fact: Doba neuplynula a konec dílu tabulku nemine.
    articles: [502]
    because: >-
      Čl. 502: svolení platí i za tabulku, dokud ji nemine konec dílu. Ten je od ní ještě 60 m.
  - text: >-
      Posunový díl dlouhý 150 m stojí ve Vraněticích na záhlaví, čelem ještě 90 m před lichoběžníkovou tabulkou.
      Posun byl dovolen do 10.20, bez omezení rozkazem. Je 10.21, spojení funguje a příští vlak jede až v poledne.
      Kterým směrem se teď díl smí pohnout o 30 m?
    key: b
    fact: Stanovená doba posunu uplynula.
    articles: [512]
    because: >-
      Čl. 512: neukončený posun se po stanovené době smí pohybovat už jen od tabulky do dopravny.
  - text: >-
      Posunový díl dlouhý 150 m stojí ve Vraněticích uprostřed dlouhé dopravní koleje. Posun byl dovolen do 10.20,
      bez omezení rozkazem. Je 10.12. Díl byl právě účastníkem drobné mimořádné události, zůstal pojízdný a chcete
      ji ohlásit; spojení tu není, o kus dál signál bývá. Kterým směrem se teď díl smí pohnout o 30 m?
    key: c
    fact: Díl byl zúčastněn na mimořádné události.
    articles: [513]
    because: >-
      Čl. 513: bez spojení se neposunuje a popojet za signálem nesmějí vozidla zúčastněná na mimořádné události,
      dokud není souhlas k odklizovacím pracím.
- id: s513-ktery-pohyb
  seats: [driver]
  options:
    a: Jen pohyb dopředu.
    b: Jen pohyb dozadu.
    c: Žádný z nich.
  cases:
  - text: >-
      Stojíte se soupravou v Javorci a s dispečerem se nelze nijak dorozumět. Nic se nestalo a nic jiného tu nejede.
      Uvažujete o dvou pohybech. Dopředu: 120 m po dopravní koleji k námezníku, aby se uvolnilo nástupiště. Dozadu:
      20 m za námezník na zhlaví, kde bývá rádiový signál. Který z nich D3 dovoluje?
    key: a
    fact: Mezi námezníky zůstane jen pohyb dopředu.
    articles: [513]
    because: >-
      Čl. 513: uvolnit nástupiště popojetím mezi námezníky se smí. Za námezník nelze ani kvůli signálu.
  - text: >-
      Stojíte se soupravou v Javorci a s dispečerem se nelze nijak dorozumět. Nic se nestalo a nic jiného tu nejede.
      Uvažujete o dvou pohybech. Dopředu: 10 m po dopravní koleji, aby vůz stál u místa vykládky. Dozadu: 120 m po
      téže koleji k námezníku, kde bývá signál mobilního telefonu. Který z nich D3 dovoluje?
    key: b
    fact: Dovolený účel má jen pohyb dozadu.
    articles: [513]
    because: >-
      Čl. 513: popojet lze jen kvůli nástupišti nebo signálu. Vykládka výjimkou není, ani na pár metrů.
  - text: >-
      Stojíte se soupravou v Javorci a s dispečerem se nelze nijak dorozumět. Nic se nestalo a nic jiného tu nejede.
      Uvažujete o dvou pohybech. Dopředu: přes výhybku na volnou sousední kolej, aby se uvolnilo nástupiště. Dozadu:
      20 m za námezník na zhlaví, kde bývá rádiový signál. Který z nich D3 dovoluje?
    key: c
    fact: Oba pohyby vedou za námezník.
    articles: [513]
    because: >-
      Čl. 513: oba účely článek zná, ale jen pro popojetí na dopravní koleji mezi námezníky.
- id: s514-soucasny-posun
  seats: [driver, shunter]
  options:
    a: Jen posun MUV.
    b: Jen posun lokomotivy.
    c: Oba posuny.
  cases:
  - text: >-
      Ve Vraněticích posunujete na zhlaví k Olšinkám; rozkaz vám posun omezil na obvod dopravny. Ve stejné době
      chtějí posunovat ještě dva strojvedoucí. MUV v sousedních Olšinkách, čelem svého dílu i za lichoběžníkovou
      tabulku směrem k vám. Lokomotiva ve Vraněticích na opačném zhlaví, kam vůbec nezajíždíte. Který z těchto
      posunů smí probíhat zároveň s vaším?
    key: a
    fact: Lokomotiva by posunovala v téže dopravně.
    articles: [514, 503]
    because: >-
      Čl. 514: v jedné dopravně se nesmí posunovat na více místech. V sousední ano, protože podle čl. 503 stačí
      omezit jeden z obou posunů.
  - text: >-
      Ve Vraněticích posunujete na zhlaví k Olšinkám; rozkaz vám posun omezil na obvod dopravny. Ve stejné době
      chtějí posunovat ještě dva strojvedoucí. MUV ve Vraněticích jen po manipulační koleji za uzamčenou výkolejkou.
      Lokomotiva na vlečce odbočující z Vranětic, kam zajela dříve a posun v dopravně ukončila. Který z těchto
      posunů smí probíhat zároveň s vaším?
    key: b
    fact: MUV by posunovala v téže dopravně.
    articles: [514, 468]
    because: >-
      Čl. 514: svolení k posunu má v dopravně vždy jediný strojvedoucí, a to platí i pro manipulační kolej. Posun na
      vlečce svolení nepotřebuje.
  - text: >-
      Ve Vraněticích posunujete na zhlaví k Olšinkám; rozkaz vám posun omezil na obvod dopravny. Ve stejné době
      chtějí posunovat ještě dva strojvedoucí. MUV v sousedních Olšinkách, čelem svého dílu i za lichoběžníkovou
      tabulku směrem k vám. Lokomotiva na vlečce odbočující z Vranětic, kam zajela dříve a posun v dopravně
      ukončila. Který z těchto posunů smí probíhat zároveň s vaším?
    key: c
    fact: Ani jeden další posun není ve vaší dopravně.
    articles: [514, 503, 468]
    because: >-
      Čl. 514: zákaz se týká jen téže dopravny. Pro sousední stačí vaše omezení na obvod a vlastní posun na vlečce
      je bez svolení.
- id: s516-kdo-chrani-cestujici
  seats: [driver]
  tags: [practice_only]
  options:
    a: Mně, z mého vlastního podnětu.
    b: Zaměstnancům dopravce na pokyn dispečera.
    c: Nikomu nic zvláštního neukládá.
  cases:
  - text: >-
      Ve Vraněticích stojí na 2. koleji osobní vlak a lidé nastupují. Koleje se číslují od výpravní budovy,
      nástupiště je mezi 1. a 2. kolejí. Jste na lokomotivě sami a budete ji přestavovat po 1. koleji; posun si
      řídíte. Komu D3 výslovně ukládá postarat se kvůli této jízdě o cestující?
    key: a
    fact: Posunujete po koleji bližší k budově.
    articles: [516]
    because: >-
      Čl. 516: při posunu po koleji bližší k výpravní budově odpovídá za varování cestujících zaměstnanec řídící
      posun, tedy vy.
  - text: >-
      Ve Vraněticích stojí na 2. koleji osobní vlak a lidé nastupují. Koleje se číslují od výpravní budovy,
      nástupiště je mezi 1. a 2. kolejí. Jste na lokomotivě sami a odjedete s ní jako vlak po 1. koleji. Komu D3
      výslovně ukládá postarat se kvůli této jízdě o cestující?
    key: b
    fact: Po koleji bližší k budově jede vlak.
    articles: [361, 516]
    because: >-
      Čl. 361: při jízdě vlaku po bližší koleji zajišťují bezpečnost cestujících zaměstnanci dopravce podle pokynů
      dispečera. Čl. 516 platí jen pro posun.
  - text: >-
      Ve Vraněticích stojí na 2. koleji osobní vlak a lidé nastupují. Koleje se číslují od výpravní budovy,
      nástupiště je mezi 1. a 2. kolejí. Jste na lokomotivě sami a budete ji přestavovat po 3. koleji; posun si
      řídíte. Komu D3 výslovně ukládá postarat se kvůli této jízdě o cestující?
    key: c
    fact: Posunujete po koleji vzdálenější od budovy.
    articles: [516]
    because: >-
      Čl. 516: zvláštní povinnost varovat cestující se váže jen k posunu po koleji bližší k výpravní budově.
- id: s529-rozsah-posunu
  seats: [driver, shunter, ozov]
  options:
    a: Posun i za lichoběžníkovou tabulku.
    b: Posun jen po lichoběžníkovou tabulku.
    c: Teď vůbec žádný posun.
  cases:
  - text: >-
      V Olšinkách chcete tři minuty posunovat na záhlaví k sousednímu Lipnovu, dirigující stanici vzdálené pět
      kilometrů. Hodilo by se vám zajet čelem dílu za lichoběžníkovou tabulku. V Lipnově se posunuje na zhlaví
      směrem k vám, nejdále po označník. Nic jiného se na trati neděje. Jaký posun vám dispečer smí nejvýše dovolit?
    key: a
    fact: V Lipnově není dovolen posun za označník.
    articles: [529, 502]
    because: >-
      Čl. 529: omezení na obvod dopravny vyžaduje až posun za označník. Jinak svolení podle čl. 502 platí i za
      tabulku.
  - text: >-
      V Olšinkách chcete tři minuty posunovat na záhlaví k sousednímu Lipnovu, dirigující stanici vzdálené pět
      kilometrů. Hodilo by se vám zajet čelem dílu za lichoběžníkovou tabulku. V Lipnově je dovolen posun směrem k
      vám, asi 50 m za označník. Nic jiného se na trati neděje. Jaký posun vám dispečer smí nejvýše dovolit?
    key: b
    fact: V Lipnově je dovolen posun za označník.
    articles: [529]
    because: >-
      Čl. 529: při posunu za označník v sousední stanici smí dispečer dovolit posun na záhlaví k ní jen v obvodu
      dopravny.
  - text: >-
      V Olšinkách chcete tři minuty posunovat na záhlaví k sousednímu Lipnovu, dirigující stanici vzdálené pět
      kilometrů. Hodilo by se vám zajet čelem dílu za lichoběžníkovou tabulku. Z Vranětic, tedy z opačné strany, má
      k vám svolení vlak 17502; přijede za 18 minut. Nic jiného se na trati neděje. Jaký posun vám dispečer smí
      nejvýše dovolit?
    key: c
    fact: Do dopravny je dovolena jízda vlaku.
    articles: [503]
    because: >-
      Čl. 503: jakmile je do dopravny dovolena jízda vlaku, nelze v ní dovolit žádný posun, ani na opačném zhlaví.
