# Model-written families. Each case cites the articles that its key rests on.
families:
- id: s551-prejezd-se-zavorarem
  seats: [driver]
  options:
    a: Se svolením a s písemným rozkazem.
    b: Se svolením, bez písemného rozkazu.
    c: Neodjedu, svolení mi nemá kdo dát.
  cases:
  - text: >-
      Stojíte s vlakem v Javorci a svolení k odjezdu ještě nemáte. Pojedete do dopravny D3 Studená Lhotka; v oddílu
      je přejezd se závorářem a nic v něm nejede. Dispečer i výpravčí Kamenného Brodu se ozývají, závoráře se nikdo
      nedovolá. Výpravčí potvrzuje volný oddíl. Jak podle D3 odjedete?
    key: a
    fact: Nelze se dorozumět jen se závorářem.
    articles: [551]
    because: >-
      Čl. 551: nelze-li závoráři ohlásit předvídaný odjezd, dostanete rozkaz k jízdě přes přejezd se zvýšenou
      opatrností.
  - text: >-
      Stojíte s vlakem v Javorci a svolení k odjezdu ještě nemáte. Pojedete do přilehlé stanice Kamenný Brod; v
      oddílu je přejezd se závorářem a nic v něm nejede. Výpravčí Kamenného Brodu i závorář se ozývají, dispečera se
      nikdo nedovolá. Výpravčí potvrzuje volný oddíl. Jak podle D3 odjedete?
    key: b
    fact: Jedete do přilehlé stanice a závorář je na příjmu.
    articles: [552]
    because: >-
      Čl. 552: svolení dá výpravčí, když předtím ohlásí závoráři předvídaný odjezd. Rozkaz by diktoval jen bez
      spojení se závorářem.
  - text: >-
      Stojíte s vlakem v Javorci a svolení k odjezdu ještě nemáte. Pojedete do dopravny D3 Studená Lhotka; v oddílu
      je přejezd se závorářem a nic v něm nejede. Výpravčí Kamenného Brodu i závorář se ozývají, dispečera se nikdo
      nedovolá. Výpravčí potvrzuje volný oddíl a je ochoten nadiktovat rozkaz. Jak podle D3 odjedete?
    key: c
    fact: Bez dispečera máte jet do dopravny D3.
    articles: [553, 552]
    because: >-
      Čl. 553: bez svolení vlak odjet nesmí a výpravčí je smí dát jen k jízdě do své stanice.
- id: s552-odjezd-do-stanice
  seats: [driver]
  tags: [practice_only]
  options:
    a: Odjedu, až mi to dovolí výpravčí.
    b: Odjedu, výpravčího žádat nemusím.
    c: Neodjedu, ani kdyby výpravčí souhlasil.
  cases:
  - text: >-
      Stojíte v Javorci a za dvě minuty máte odjet do sousední přilehlé stanice Kamenný Brod. Oddíl je volný.
      Spojení s dispečerem právě úplně vypadlo, výpravčí se ozývá. Vedete osobní vlak plný cestujících. S dispečerem
      jste naposledy mluvili při hlášení příjezdu, jen o něm. Co platí pro váš odjezd?
    key: a
    fact: Vlak ještě nemá svolení k odjezdu.
    articles: [552]
    because: >-
      Čl. 552: bez spojení s dispečerem žádá vlak o svolení do sousední přilehlé stanice přímo jejího výpravčího.
  - text: >-
      Stojíte v Javorci a za dvě minuty máte odjet do sousední přilehlé stanice Kamenný Brod. Oddíl je volný.
      Spojení s dispečerem právě úplně vypadlo, výpravčí se ozývá. Vedete osobní vlak plný cestujících. Dispečer vám
      na hlášení příjezdu a žádost stihl odpovědět celou větou začínající „Ano, vlak“. Co platí pro váš odjezd?
    key: b
    fact: Svolení jste dostali ještě před výpadkem.
    articles: [553, 552, 266]
    because: >-
      Čl. 553: zákaz odjezdu i žádost u výpravčího se týkají vlaku, který si svolení vyžádat nemohl. Vy je už máte.
  - text: >-
      Stojíte v Javorci a za dvě minuty máte odjet do sousední přilehlé stanice Kamenný Brod. Oddíl je volný.
      Spojení s dispečerem právě úplně vypadlo, výpravčí se ozývá. Pojedete se samotnou lokomotivou jako PMD. S
      dispečerem jste naposledy mluvili při hlášení příjezdu, jen o něm. Co platí pro váš odjezd?
    key: c
    fact: Nejde o vlak, ale o PMD.
    articles: [541, 552]
    because: >-
      Čl. 541: za nemožného dorozumění se PMD zahájit nesmí. Postup přes výpravčího platí jen pro vlaky.
- id: s552-co-smi-vypravci
  seats: [driver]
  tags: [practice_only]
  options:
    a: Jen k první.
    b: Jen ke druhé.
    c: K oběma.
  cases:
  - text: >-
      Stojíte s vlakem v Javorci, kde máte ohlašovací povinnost. S dispečerem se nikdo nedorozumí. Výpravčí sousední
      přilehlé stanice Kamenný Brod vám nabízí dvě věci. Zaprvé přeloží vaše křižování z Javorce do své stanice.
      Zadruhé vám dovolí pět minut posunovat na zhlaví směrem k ní. Ke které z nich je podle D3 oprávněn?
    key: a
    fact: Druhou nabídkou je posun v dopravně D3.
    articles: [320, 513, 552]
    because: >-
      Čl. 320: křižování ze sousední dopravny k sobě výpravčí přeložit smí. Posun v dopravně D3 je za nemožného
      dorozumění zakázán; výpravčí zastupuje dispečera jen při odjezdu vlaku.
  - text: >-
      Stojíte s vlakem v Javorci, kde máte ohlašovací povinnost. S dispečerem se nikdo nedorozumí. Výpravčí sousední
      přilehlé stanice Kamenný Brod vám nabízí dvě věci. Zaprvé vám dovolí pět minut posunovat na zhlaví směrem k
      jeho stanici. Zadruhé vám dá svolení k odjezdu do ní. Ke které z nich je podle D3 oprávněn?
    key: b
    fact: První nabídkou je posun v dopravně D3.
    articles: [552, 513]
    because: >-
      Čl. 552: výpravčí smí dát svolení k odjezdu vlaku do své stanice. Zákaz posunu podle čl. 513 tím dotčen není.
  - text: >-
      Stojíte s vlakem v Javorci, kde máte ohlašovací povinnost. S dispečerem se nikdo nedorozumí. Výpravčí sousední
      přilehlé stanice Kamenný Brod vám nabízí dvě věci. Zaprvé přeloží vaše křižování z Javorce do své stanice.
      Zadruhé vám dá svolení k odjezdu do ní. Ke které z nich je podle D3 oprávněn?
    key: c
    fact: Obě nabídky se týkají jízdy vlaku do přilehlé stanice.
    articles: [552, 320]
    because: >-
      Čl. 552: výpravčí dává svolení k odjezdu do své stanice a podle čl. 320 do ní smí ze sousední dopravny
      přeložit i křižování.
