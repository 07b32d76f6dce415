# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s286-kdo-zada-o-svoleni
  seats: [driver]
  options:
    a: Já u dirigujícího dispečera.
    b: Výpravčí u dirigujícího dispečera.
    c: Já u výpravčího.
  cases:
  - text: >-
      Podle TJŘ máte za pět minut odjet z Kamenného Brodu do Javorce. Kamenný Brod je přilehlá stanice, Javorec
      sousední dopravna D3. Výpravčího jste před chvílí potkali na nástupišti. Vaše rádio je v pořádku a dispečer je
      na příjmu. Kdo a u koho požádá o svolení k odjezdu vašeho vlaku?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17502"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Kamenný Brod", "4.12", "4.20", "", "", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího v Kamenném Brodě: 20.00–4.30."
    key: a
    fact: Odjíždíte za výluky dopravní služby výpravčího.
    articles: [286, 260]
    because: >-
      Čl. 286: značka u přilehlé stanice platí pro dobu výluky dopravní služby; tehdy žádá dispečera strojvedoucí.
  - text: >-
      Podle TJŘ máte za pět minut odjet z Kamenného Brodu do Javorce. Kamenný Brod je přilehlá stanice, Javorec
      sousední dopravna D3. Výpravčího jste před chvílí potkali na nástupišti. Vaše rádio je v pořádku a dispečer je
      na příjmu. Kdo a u koho požádá o svolení k odjezdu vašeho vlaku?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17502"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Kamenný Brod", "4.42", "4.50", "", "", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího v Kamenném Brodě: 20.00–4.30."
    key: b
    fact: Výluka dopravní služby už skončila.
    articles: [286, 260]
    because: >-
      Čl. 286 a 260: je-li stanice obsazena, žádá o svolení vždy výpravčí, i když má strojvedoucí v TJŘ značku.
  - text: >-
      Podle TJŘ máte za pět minut odjet z Javorce do Kamenného Brodu. Kamenný Brod je přilehlá stanice, Javorec
      sousední dopravna D3. Vaše rádio je v pořádku a dispečer se nikomu neozývá. Kdo a u koho požádá o svolení k
      odjezdu vašeho vlaku?
    exhibit:
      kind: table
      caption: "Výňatek z TJŘ vlaku 17501"
      columns: ["Dopravna", "Příjezd", "Odjezd", "Kolej", "Stihne vlak číslo", "Zvláštní opatření"]
      rows:
      - ["Javorec", "4.42", "4.50", "1", "", "ohlašovací povinnost"]
      notes:
      - "Výluka dopravní služby výpravčího v Kamenném Brodě: 20.00–4.30."
    key: c
    fact: Jedete do obsazené přilehlé stanice a s dispečerem není spojení.
    articles: [552]
    because: >-
      Čl. 552: za nemožného dorozumění s dispečerem žádá strojvedoucí ze sousední dopravny D3 přímo výpravčího
      přilehlé stanice.
- id: s286-jak-se-dozvite
  seats: [driver]
  tags: [skips_report]
  options:
    a: Musí mi dát písemný rozkaz.
    b: Stačí, když to zazní v dopravním hovoru.
    c: Nemusí mi to sdělovat vůbec.
  cases:
  - text: >-
      Stojíte s nákladním vlakem v Olšinkách a žádáte o svolení k odjezdu. Žádné vaše setkání s jiným vlakem se
      nemění. Dispečer chce, abyste se mu dnes ohlásili také z Vranětic, kde stejně zastavujete, ale značku v TJŘ
      nemáte. Co nejméně musí dispečer udělat, abyste to věděli?
    key: a
    fact: Ohlašovací povinnost se nařizuje mimořádně.
    articles: [286, 288]
    because: >-
      Čl. 286: o mimořádně nařízené ohlašovací povinnosti musí být strojvedoucí zpraven písemným rozkazem.
  - text: >-
      Stojíte s nákladním vlakem v Olšinkách a žádáte o svolení k odjezdu. Žádné vaše setkání s jiným vlakem se
      nemění. Dispečer chce, abyste dnes do Vranětic odjeli o pětadvacet minut dříve, než máte v TJŘ. Co nejméně
      musí dispečer udělat, abyste to věděli?
    key: b
    fact: Jde o jízdu s náskokem.
    articles: [492]
    because: >-
      Čl. 492: souhlas s náskokem je obsažen už ve svolení k odjezdu.
  - text: >-
      Stojíte s nákladním vlakem v Olšinkách a žádáte o svolení k odjezdu. Žádné vaše setkání s jiným vlakem se
      nemění. Ve Vraněticích máte rozkazem mimořádně určenu volnou 3. dopravní kolej. Ta končí zarážedlem, což v
      rozkaze nestojí. Co nejméně musí dispečer udělat, abyste to věděli?
    key: c
    fact: Jde o vjezd na kusou kolej.
    articles: [436]
    because: >-
      Čl. 436: kusé koleje uvádí PND3, a proto se o nich nezpravuje ani při mimořádném vjezdu.
- id: s288-zruseni-a-projeti
  seats: [driver]
  tags: [skips_report, practice_only]
  options:
    a: Zastavit a ohlásit se.
    b: Zastavit, hlásit se nemusím.
    c: Nemusím ani zastavit.
  cases:
  - text: >-
      Vedete nákladní vlak. Ve Vraněticích máte v TJŘ pobyt a ohlašovací povinnost, práci ani jiný vlak tam dnes
      nemáte. Kontrolu PZS v km 12,4 vám PND3 neukládá. V Olšinkách jste sepsali tento rozkaz. Dispečer dodal,
      že se z Vranětic hlásit nemusíte a můžete tam projet. Co musíte ve Vraněticích nejméně udělat?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 87501"
      lines:
      - "Jeďte k přejezdům v km 12,4 mezi Vraněticemi a Studenou Lhotkou se zvýšenou opatrností!"
    key: a
    fact: Zrušení ohlašovací povinnosti v rozkaze není.
    articles: [286, 288]
    because: >-
      Čl. 286: ohlašovací povinnost lze mimořádně zrušit jen písemným rozkazem. Do té doby platí TJŘ.
  - text: >-
      Vedete nákladní vlak. Ve Vraněticích máte v TJŘ pobyt a ohlašovací povinnost, práci ani jiný vlak tam dnes
      nemáte. Kontrolu PZS v km 12,4 vám PND3 neukládá. V Olšinkách jste sepsali tento rozkaz. Svolení máte do
      Studené Lhotky. Co musíte ve Vraněticích nejméně udělat?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 87501"
      lines:
      - "Ohlašovací povinnost zrušena v dopravnách D3 Vranětice."
      - "Jeďte k přejezdům v km 12,4 mezi Vraněticemi a Studenou Lhotkou se zvýšenou opatrností!"
    key: b
    fact: Rozkaz ruší ohlašovací povinnost, ale projetí nedovoluje.
    articles: [288]
    because: >-
      Čl. 288: zrušení ohlašovací povinnosti ještě není souhlasem k projetí; ten musí být v rozkaze uveden zvlášť.
  - text: >-
      Vedete nákladní vlak. Ve Vraněticích máte v TJŘ pobyt a ohlašovací povinnost, práci ani jiný vlak tam dnes
      nemáte. Kontrolu PZS v km 12,4 vám PND3 ukládá ve Vraněticích. V Olšinkách jste sepsali tento rozkaz.
      Svolení máte do Studené Lhotky. Co musíte ve Vraněticích nejméně udělat?
    exhibit:
      kind: form
      caption: "Rozkaz PvD3 pro vlak 87501"
      lines:
      - "Ohlašovací povinnost zrušena v dopravnách D3 Vranětice."
      - "Jeďte k přejezdům v km 12,4 mezi Vraněticemi a Studenou Lhotkou se zvýšenou opatrností!"
      - "Ve Vraněticích můžete projet."
    key: c
    fact: Rozkaz dovoluje projetí a nařizuje opatrnou jízdu přes přejezd.
    articles: [288, 87]
    because: >-
      Čl. 288: rozkaz ruší hlášení a dovoluje projet. Kontrola PZS odpadá, protože máte přes přejezd nařízenu
      zvýšenou opatrnost (čl. 87).
- id: s292-zruseni-pred-prejezdem
  seats: [driver]
  tags: [skips_report]
  options:
    a: Smí, i bez rozkazu k opatrné jízdě přes přejezd.
    b: Smí, ale jen s rozkazem k opatrné jízdě přes přejezd.
    c: Nesmí, ani s rozkazem k opatrné jízdě přes přejezd.
  cases:
  - text: >-
      Ve Vraněticích vám odpadlo křižování a rádi byste se tam nehlásili. Hned za dopravnou je přejezd s PZZ,
      jehož indikace jsou v dirigující stanici. Krycí návěstidlo nemá, přejezdník ano. PND3 rušení ohlašovací
      povinnosti ve Vraněticích nezmiňuje. Smí vám ji dispečer zrušit?
    key: a
    fact: Stav PZZ návěstí přejezdník.
    articles: [292, 285]
    because: >-
      Čl. 292: zachování ohlašovací povinnosti se týká jen PZZ bez přejezdníku či krycího návěstidla. Zde ji
      dispečer zrušit může (čl. 285).
  - text: >-
      Ve Vraněticích vám odpadlo křižování a rádi byste se tam nehlásili. Hned za dopravnou je přejezd s PZZ,
      jehož indikace jsou v dirigující stanici. Krycí návěstidlo nemá, přejezdník také ne. PND3 rušení ohlašovací
      povinnosti ve Vraněticích připouští za podmínek D3. Smí vám ji dispečer zrušit?
    key: b
    fact: Přejezdník chybí a PND3 zrušení výslovně připouští.
    articles: [292]
    because: >-
      Čl. 292: před takovým přejezdem lze povinnost zrušit jen při rozkazu k jízdě se zvýšenou opatrností a s
      výslovnou oporou v PND3.
  - text: >-
      Ve Vraněticích vám odpadlo křižování a rádi byste se tam nehlásili. Hned za dopravnou je přejezd s PZZ,
      jehož indikace jsou v dirigující stanici. Krycí návěstidlo nemá, přejezdník také ne. PND3 rušení ohlašovací
      povinnosti ve Vraněticích nezmiňuje. Smí vám ji dispečer zrušit?
    key: c
    fact: Přejezdník chybí a PND3 zrušení nepřipouští výslovně.
    articles: [292]
    because: >-
      Čl. 292: sám rozkaz k opatrné jízdě nestačí; zrušení musí výslovně dovolovat PND3.
