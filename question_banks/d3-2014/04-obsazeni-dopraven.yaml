questions:
- id: q74-01
  kind: single
  articles: [74]
  situation: true
  text: "Schvalujete PND3. Kvůli častému posunu chcete do dopravny D3 Javorec dosadit dopravního zaměstnance. Co smíte stanovit?"
  options:
  - {text: "Obsazení výpravčím podřízeným dispečerovi.", why: "Výpravčí v dopravně D3 sloužit nesmí za žádných podmínek."}
  - {text: "Nic, dopravna D3 musí zůstat vždy neobsazená.", why: "Schvalovatel PND3 může obsazení stanovit."}
  - {text: "Obsazení například výhybkářem, nikdy však výpravčím.", correct: true}
  explanation: "Schvalovatel PND3 může dopravnu D3 obsadit dopravním zaměstnancem, ne však výpravčím (čl. 74)."
- id: q74-02
  kind: single
  articles: [74]
  text: "Kdo může stanovit, že stanoviště na trati D3 bude obsazeno dopravním zaměstnancem?"
  options:
  - {text: "Dopravce, který na trati pravidelně zajišťuje obsluhu.", why: "Obsazení trati není věcí dopravce."}
  - {text: "Schvalovatel PND3 pro provoz na dané trati.", correct: true}
  - {text: "Dirigující dispečer podle situace ve směně.", why: "Dispečer o obsazení stanovišť nerozhoduje."}
  explanation: "Dopravny D3 a stanoviště jsou neobsazené, neurčí-li schvalovatel PND3 jinak (čl. 74)."
- id: q75-01
  kind: single
  articles: [75]
  situation: true
  text: "Plánujete obsazení odbočky, ve které odbočuje trať D3. Její zabezpečovací zařízení je závislé na staničním. Jaká způsobilost zaměstnanci postačí?"
  options:
  - {text: "Způsobilost výhybkáře a současně strážníka oddílu.", correct: true}
  - {text: "Způsobilost závoráře a strážníka oddílu.", why: "Vedle strážníka oddílu je třeba způsobilost výhybkáře."}
  - {text: "Způsobilost výhybkáře, žádná další.", why: "Požadují se obě způsobilosti."}
  explanation: "Na odbočce se závislým zařízením stačí zaměstnanec způsobilý jako výhybkář i strážník oddílu (čl. 75)."
- id: q75-02
  kind: single
  articles: [75]
  situation: true
  text: "Na odbočce odbočuje trať D3. Zabezpečovací zařízení odbočky není závislé na staničním a odbočka není dirigující stanicí. Kým ji musíte obsadit?"
  options:
  - {text: "Výpravčím, který pro první oddíl převezme úlohu dispečera.", why: "Má povinnosti výpravčího přilehlé stanice, ne dispečera."}
  - {text: "Výpravčím s povinnostmi jako v přilehlé stanici.", correct: true}
  - {text: "Výhybkářem a strážníkem oddílu, který zařízení odbočky obslouží.", why: "Ten postačí jen při závislém zabezpečovacím zařízení."}
  explanation: "Bez závislosti zařízení musí na odbočce sloužit výpravčí, vůči trati D3 v roli výpravčího přilehlé stanice (čl. 75)."
- id: q75-03
  kind: multiple
  articles: [75]
  situation: true
  text: "Budete sloužit jako výhybkář a strážník oddílu na odbočce, kde odbočuje trať D3. Co musí být uvedeno v PND3 i v obsluhovacím řádu odbočky?"
  options:
  - {text: "Komu a jak ohlašujete příjezd vlaku z tratě D3.", correct: true}
  - {text: "Kdy za dispečera udělujete svolení k jízdě z dopraven D3.", why: "Takovou pravomoc zaměstnanec odbočky nemá."}
  - {text: "Kdy smíte sami přeložit křižování do první dopravny D3.", why: "Křižování zaměstnanec odbočky nepřekládá."}
  - {text: "Kdo a jak vám ohlašuje příjezd vlaku do první dopravny D3.", correct: true}
  explanation: "Oba dokumenty určují, jak se hlásí příjezd do první dopravny D3 a příjezd z tratě D3 (čl. 75)."
- id: q76-01
  kind: single
  articles: [76]
  situation: true
  text: "Jste dirigující dispečer. Poslední vlak dne dojel do Javorce a příjezd je ohlášen. Strojvedoucí ještě odstavuje soupravu a do rána už nic nepojede. Kdy může začít výluka vaší dopravní služby?"
  options:
  - {text: "Až vám strojvedoucí ohlásí ukončení své dopravní služby.", correct: true}
  - {text: "Jakmile dohled nad ním převezme výpravčí přilehlé stanice.", why: "Takové předání předpis nezná."}
  - {text: "Hned, poslední vlak dojel a příjezd je ohlášen.", why: "Na trati je ještě strojvedoucí s neukončenou dopravní službou."}
  explanation: "Při zahájení výluky služby dispečera nesmí být na trati D3 strojvedoucí, který neukončil dopravní službu (čl. 76)."
- id: q76-02
  kind: single
  articles: [76]
  situation: true
  text: "Na dobu noční výluky dopravní služby dirigujícího dispečera plánujete práce na trati D3. Smí v té době jet PMD?"
  options:
  - {text: "Ano, omezení se týká pouze jízd vlaků, ne posunu.", why: "Týká se vlaků i PMD."}
  - {text: "Ne, v té době smějí jet jen pravidelné vlaky.", why: "Bez dispečera nesmí jet ani pravidelný vlak."}
  - {text: "Ne, v té době nesmí jet vlak ani PMD.", correct: true}
  explanation: "Výluku služby dispečera lze zavést jen na dobu bez vlaků a PMD (čl. 76)."
- id: q77-01
  kind: multiple
  articles: [77]
  situation: true
  text: "Připravujete výluku dopravní služby výpravčího v přilehlé stanici Kamenný Brod. Vlaky z tratě D3 do ní budou dál jezdit. Co musí být splněno?"
  options:
  - {text: "Koleje pro trať D3 jsou od ostatních odděleny odvratnými výhybkami či výkolejkami.", correct: true}
  - {text: "Každý vlak z tratě D3 doprovází vedle strojvedoucího i pilot.", why: "Pilot s výlukou služby výpravčího nesouvisí."}
  - {text: "Je zajištěna bezpečnost cestujících při nástupu a výstupu.", correct: true}
  - {text: "Na stejnou dobu je zavedena výluka služby dirigujícího dispečera.", why: "Když vlaky jezdí, dispečer sloužit musí."}
  - {text: "Potřebná opatření jsou uvedena v PND3 i ve staničním řádu.", correct: true}
  explanation: "Podmínkou je oddělení kolejí, bezpečnost cestujících a zápis opatření v PND3 i SŘ (čl. 77)."
- id: q77-02
  kind: single
  articles: [77]
  situation: true
  text: "V Kamenném Brodě nejsou koleje pro trať D3 odděleny od ostatních odvratnými výhybkami ani výkolejkami. Kdy tam přesto můžete zavést výluku dopravní služby výpravčího?"
  options:
  - {text: "Když v oddílu k Javorci pojedou pouze PMD.", why: "I PMD oddíl obsadí, a koleje pak odděleny být musejí."}
  - {text: "Když vlaky od Javorce pojedou podle rozhledových poměrů.", why: "Pomalá jízda oddělení kolejí nenahradí."}
  - {text: "Když oddíl k Javorci po celou dobu neobsadí žádný vlak ani PMD.", correct: true}
  explanation: "Oddělení kolejí se nevyžaduje, nebude-li během výluky obsazen oddíl mezi stanicí a sousední dopravnou D3 (čl. 77)."
- id: q78-01
  kind: single
  articles: [78]
  situation: true
  text: "Přijíždíte z tratě D3 do Kamenného Brodu v době výluky dopravní služby výpravčího. Máte tam nařízenu ohlašovací povinnost. Jak ji splníte?"
  options:
  - {text: "Ohlásíte se dispečerovi jako v dopravně D3.", correct: true}
  - {text: "Nijak, v době výluky služby výpravčího odpadá.", why: "Právě při výluce služby výpravčího ji strojvedoucímu nařídit lze."}
  - {text: "Ohlásíte se výpravčímu, až znovu nastoupí službu.", why: "Hlášení patří dispečerovi a na výpravčího nečeká."}
  explanation: "Při výluce služby výpravčího může mít strojvedoucí v přilehlé stanici ohlašovací povinnost jako v dopravně D3 (čl. 78)."
- id: q78-02
  kind: single
  articles: [78]
  text: "Kterým strojvedoucím lze nařídit ohlašovací povinnost v přilehlé stanici, když má její výpravčí výluku dopravní služby?"
  options:
  - {text: "Jen těm, kteří z tratě D3 do stanice přijíždějí.", why: "Platí to pro oba směry."}
  - {text: "Strojvedoucím vlaků i PMD, kteří jedou na trať D3 nebo z ní.", correct: true}
  - {text: "Jen strojvedoucím vlaků; na PMD se to nevztahuje.", why: "Předpis jmenuje i PMD."}
  explanation: "Ohlašovací povinnost lze nařídit vlaku i PMD při jízdě na trať D3 i z ní (čl. 78)."
- id: q76-03
  kind: single
  articles: [76]
  situation: true
  text: "Jste dirigující dispečer a ve 23.00 má začít výluka vaší dopravní služby. Do rána nepojede žádný vlak ani PMD. Co vám podle přehledu brání ji zahájit?"
  exhibit:
    kind: table
    caption: "Stav na trati ve 23.00"
    columns: ["Strojvedoucí", "Kde je", "Poslední hlášení"]
    rows:
    - ["Novák", "Javorec", "Vozidla zajištěna na určené dopravní koleji podle PND3, dopravní služba ukončena"]
    - ["Malá", "Vranětice", "Příjezd končícího vlaku ve 22.41"]
  options:
  - {text: "Malá dosud neukončila dopravní službu.", correct: true}
  - {text: "Nic, oba vlaky už dojely.", why: "Příjezd vlaku není ukončením dopravní služby strojvedoucího."}
  - {text: "Novákova vozidla stojí na dopravní koleji.", why: "Řádně odstavená vozidla výluce služby nebrání."}
  explanation: "Výluka služby dispečera nesmí začít, dokud je na trati strojvedoucí s neukončenou dopravní službou (čl. 76)."
- id: q75-04
  kind: single
  articles: [75]
  situation: true
  text: "Nastupujete jako výhybkář a strážník oddílu na odbočku, kde odbočuje trať D3. Ve kterém místním dokumentu musí být uvedeno, v jakém rozsahu máte znát předpis D3?"
  options:
  - {text: "Ve staničním řádu příslušné dirigující stanice.", why: "Rozsah patří do dokumentace samotné odbočky."}
  - {text: "V tabulkách traťových poměrů.", why: "TTP rozsah znalostí neobsahují."}
  - {text: "V obsluhovacím řádu odbočky, na které sloužíte.", correct: true}
  explanation: "Rozsah znalosti předpisu pro tohoto zaměstnance uvádí obsluhovací řád odbočky (čl. 75)."
- id: q74-03
  kind: single
  articles: [74]
  situation: true
  text: "Jedete poprvé do dopravny D3 s ručními výhybkami. PND3 o jejím obsazení nic nestanoví. S kým v ní máte počítat?"
  options:
  - {text: "S výhybkářem, protože v ní jsou ruční výhybky.", why: "Ruční výhybky samy obsazení dopravny nevyžadují."}
  - {text: "S nikým, dopravna není obsazena.", correct: true}
  - {text: "S výpravčím, pokud se tam vlaky právě křižují.", why: "Obsadit dopravnu D3 výpravčím je zakázáno."}
  explanation: "Nestanoví-li schvalovatel PND3 jinak, je dopravna D3 bez dopravních zaměstnanců (čl. 74)."
